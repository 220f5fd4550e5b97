' The ribbon, and the help in the Function Wizard.
Option Explicit
Option Private Module

Private Const PYTHON_SIDE As String = "%RIBBON%"

Private ribbon As Object
Public GempaHasHelp As Boolean

Public Sub GempaRibbonLoaded(ByVal loadedRibbon As Object)
    Set ribbon = loadedRibbon
End Sub

Public Sub GempaTabVisible(ByVal control As Object, ByRef visible As Variant)
    visible = (control.Tag = GempaSay("en", "id"))
End Sub

' Python asks for one thing at a time, and is given the answer to each.
Public Sub GempaButton(ByVal control As Object)
    Dim request As Variant, instructions As New GempaInstructions
    On Error GoTo failed
    Python.ForgetSettings
    Application.StatusBar = GempaSay("Gempa is working...", "Gempa sedang bekerja...")
    request = Awaited("press", control.Tag)
    Do While IsArray(request)
        request = Awaited("reply", instructions.Done(request(0), request(1), request(2), request(3)))
    Loop
    Application.StatusBar = False
    GempaAttendSoon
    Exit Sub
failed:
    Application.DisplayAlerts = True
    GempaTell Right$(Err.Description, 1000), vbCritical
    Application.StatusBar = False
End Sub

' After a minute Excel would keep asking whether to go on waiting for "another application".
Private Function Awaited(ByVal task As String, ByVal argument As Variant) As Variant
    Application.DisplayAlerts = False
    Awaited = Python.Ask(PYTHON_SIDE, task, Array(argument))
    Application.DisplayAlerts = True
End Function

Public Sub GempaTell(ByVal words As String, ByVal style As Long)
    Dim instructions As New GempaInstructions
    instructions.Tell words, style
End Sub

Public Sub GempaRelabel()
    Python.ForgetSettings
    If Not ribbon Is Nothing Then ribbon.Invalidate
End Sub

' The add-in's own sheet has a row for each function and language: language, name, category,
' help, and the help of each argument. Excel refuses this until a workbook is on show.
Public Sub GempaRegisterHelp()
    Dim table As Variant, i As Long
    If GempaHasHelp Or ActiveWorkbook Is Nothing Then Exit Sub
    table = ThisWorkbook.Worksheets(1).UsedRange.Value2
    For i = 1 To UBound(table, 1)
        If table(i, 1) = GempaSay("en", "id") Then
            If Described(table, i) Then GempaHasHelp = True
        End If
    Next i
    ThisWorkbook.Saved = True
End Sub

Private Function Described(ByRef table As Variant, ByVal i As Long) As Boolean
    Dim macro As String, helps() As String, count As Long, j As Long
    On Error GoTo failed
    macro = "'" & ThisWorkbook.Name & "'!" & table(i, 2)
    For j = 5 To UBound(table, 2)
        If table(i, j) <> "" Then
            ReDim Preserve helps(count)
            helps(count) = table(i, j)
            count = count + 1
        End If
    Next j
    If count = 0 Then
        Application.MacroOptions Macro:=macro, Description:=table(i, 4), Category:=table(i, 3)
    Else
        Application.MacroOptions Macro:=macro, Description:=table(i, 4), Category:=table(i, 3), ArgumentDescriptions:=helps
    End If
    Described = True
failed:
End Function
