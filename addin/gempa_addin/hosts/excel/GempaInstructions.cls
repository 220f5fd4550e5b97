' Each thing that a button's Python side can ask of Excel.
Option Explicit

Public Function Done(ByVal action As String, ByVal words As String, ByVal filePath As String, ByVal fileFilter As String) As Variant
    Dim refused As Long, mended As Long
    Done = False
    Select Case action
        Case "tell"
            Tell words, vbInformation
        Case "confirm"
            Done = (Tell(words, vbYesNo + vbQuestion + vbDefaultButton2) = vbYes)
        Case "ask"
            Done = InputBox(words, "Gempa")
        Case "pick_files"
            Done = Application.GetOpenFilename(fileFilter, 1, words, , True)
        Case "save_as"
            Done = Application.GetSaveAsFilename(filePath, fileFilter, 1, words)
        Case "open"
            Application.Workbooks.Open filePath
        Case "browse"
            ThisWorkbook.FollowHyperlink filePath
        Case "active"
            If Not ActiveWorkbook Is Nothing Then Done = ActiveWorkbook.FullName
        Case "copy_active"
            ActiveWorkbook.SaveCopyAs filePath
        Case "repair"
            mended = GempaRepair(ActiveWorkbook, True, refused)
            Done = Array(mended, refused)
        Case "relabel"
            GempaRelabel
    End Select
End Function

Public Function Tell(ByVal words As String, ByVal style As Long) As Long
    Dim system32 As New GempaWindows
    Tell = system32.Message(words, style)
End Function
