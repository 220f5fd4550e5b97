' The workbooks whose formulas wait to be linked and calculated: one that has just opened, or one
' with a call that could not reach Python. Excel would keep what such a call gave, for good.
Option Explicit
Option Private Module

Private waiting As New Collection
Private toldOfPython As Boolean

' It asks nothing of Excel, which may refuse everything while a workbook leaves Protected View.
Public Sub GempaQueue(ByVal book As Object)
    If Not IsAmong(book, waiting) Then waiting.Add book
End Sub

' Little of a workbook can be changed during an event. If Excel refuses this too, the next asks again.
Public Sub GempaAttendSoon()
    On Error GoTo notYet
    If waiting.Count > 0 Or Not GempaHasHelp Then Application.OnTime Now, "'" & ThisWorkbook.Name & "'!GempaAttend"
notYet:
End Sub

' For an event that comes often.
Public Sub GempaRetrySoon()
    If waiting.Count > 0 And Python.MayStart() Then GempaAttendSoon
End Sub

Public Sub GempaAttend()
    Dim book As Workbook, due As Collection, refused As Long
    On Error GoTo notYet
    If ActiveWorkbook Is Nothing Then Exit Sub    ' a window in Protected View is in front
    GempaRegisterHelp
    Set due = waiting
    Set waiting = New Collection
    For Each book In Application.Workbooks    ' one that has been closed drops out
        If IsAmong(book, due) Then Attend book, refused
    Next book
    If refused > 0 Then GempaTell refused & GempaSay( _
        " formulas could not be linked to Gempa. Unprotect their sheets, then press Repair links.", _
        " rumus tidak dapat ditautkan ke Gempa. Buka proteksi lembarnya, lalu tekan Perbaiki tautan."), vbExclamation
notYet:
End Sub

Private Sub Attend(ByVal book As Workbook, ByRef refused As Long)
    Dim noPython As String
    On Error GoTo failed
    GempaRepair book, False, refused
    Exit Sub
failed:
    If Err.Source = "Gempa" Then noPython = Err.Description
    If noPython <> "" Or Err.Number = 1004 Then GempaQueue book
    If noPython <> "" And Not toldOfPython Then
        toldOfPython = True
        GempaTell noPython, vbCritical
    End If
End Sub

Private Function IsAmong(ByVal book As Object, ByVal books As Collection) As Boolean
    Dim other As Variant
    For Each other In books
        If other Is book Then IsAmong = True
    Next other
End Function
