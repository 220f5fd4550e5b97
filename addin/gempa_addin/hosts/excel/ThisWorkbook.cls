Option Explicit

Private WithEvents host As Application

Private Sub Workbook_Open()
    Dim book As Workbook
    Set host = Application
    On Error GoTo notYet
    For Each book In Application.Workbooks
        GempaQueue book
    Next book
    GempaAttendSoon
notYet:
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    GempaQueue Wb
    GempaAttendSoon
End Sub

Private Sub host_WorkbookActivate(ByVal Wb As Workbook)
    GempaAttendSoon
End Sub

Private Sub host_SheetActivate(ByVal Sh As Object)
    GempaRetrySoon
End Sub
