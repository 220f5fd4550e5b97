' What the wrappers call: cells go to Python, and a failure comes back as a real error.
Option Explicit
Option Private Module

Public Const GEMPA_RELEASE As String = "%RELEASE%"
Public Const GEMPA_UDFS As String = "gempa_addin.hosts.udfs"

' A formula can call any function of a standard module, private or not, but none of a class. So
' whatever starts a program, names a Python module or opens a file is in a class.
Public Python As New GempaPython

Public Function GempaSay(ByVal english As String, ByVal indonesian As String) As String
    GempaSay = IIf(LCase$(Python.Setting("LANGUAGE")) = "en", english, indonesian)
End Function

Public Function GempaCall(ByVal functionName As String, ByVal arguments As Variant) As Variant
    On Error GoTo failed
    GempaCall = WithRealErrors(Answer(functionName, arguments))
    Exit Function
failed:
    If Err.Source = "Gempa" Then TryAgainLater
    GempaCall = CVErr(xlErrValue)
End Function

Public Function GempaVolatile(ByVal functionName As String, ByVal arguments As Variant) As Variant
    Application.Volatile
    GempaVolatile = GempaCall(functionName, arguments)
End Function

' After the function's own arguments come the workbook's folder, the language and the calling cell.
Private Function Answer(ByVal functionName As String, ByVal arguments As Variant) As Variant
    Dim values() As Variant, count As Long, i As Long
    count = UBound(arguments) + 1
    ReDim values(count + 2)
    For i = 0 To count - 1
        values(i) = ValueOf(arguments(i))
    Next i
    values(count + 1) = GempaSay("en", "id")
    If TypeName(Application.Caller) = "Range" Then
        values(count) = Application.Caller.Worksheet.Parent.Path
        values(count + 2) = Application.Caller.Address(True, True, xlA1, True)
    End If
    Answer = Python.Ask(GEMPA_UDFS, functionName, values)
End Function

Public Function GempaWhy(ByVal arguments As Variant) As Variant
    On Error GoTo failed
    If TypeName(arguments(0)) = "Range" Then
        GempaWhy = Explained(arguments(0).Cells(1, 1), ValueOf(arguments(1)))
    Else
        GempaWhy = Answer("GEMPA_WHY", arguments)
    End If
    Exit Function
failed:
    GempaWhy = Left$(Err.Description, 1000)
    If Err.Source = "Gempa" Then TryAgainLater
End Function

' Python did not start. Excel would keep the error until an argument changed, and some have none.
Private Sub TryAgainLater()
    If TypeName(Application.Caller) = "Range" Then GempaQueue Application.Caller.Worksheet.Parent
End Sub

Private Function Explained(ByVal cell As Range, ByVal language As Variant) As Variant
    Dim source As Range, formulaText As String, references As Variant, values As Variant, i As Long
    Set source = FormulaCell(cell)
    If source.HasFormula Then formulaText = source.Formula
    references = Split(Python.Ask(GEMPA_UDFS, "references", Array(formulaText)), vbLf)
    values = Array()
    If UBound(references) >= 0 Then ReDim values(UBound(references))
    For i = 0 To UBound(references)
        values(i) = ValueOf(cell.Worksheet.Evaluate(references(i)))
    Next i
    Explained = Python.Ask(GEMPA_UDFS, "explain", Array(cell.Value2, formulaText, values, language, cell.Worksheet.Parent.Path, GempaSay("en", "id")))
End Function

' A spilled cell has its formula in another. Older releases of Excel know no spilling.
Private Function FormulaCell(ByVal cell As Object) As Range
    Set FormulaCell = cell
    On Error GoTo done
    If cell.HasSpill Then Set FormulaCell = cell.SpillParent
done:
End Function

' Value2, because Value rounds a cell that has a currency format.
Private Function ValueOf(Optional ByVal argument As Variant) As Variant
    Dim used As Range, lastRow As Long
    If TypeName(argument) <> "Range" Then
        If Not IsMissing(argument) Then ValueOf = argument
    ElseIf argument.Areas.Count > 1 Then
        ValueOf = CVErr(xlErrRef)
    ElseIf argument.Rows.Count = argument.Worksheet.Rows.Count Then
        Set used = argument.Worksheet.UsedRange
        lastRow = used.Row + used.Rows.Count - 1
        ValueOf = argument.Resize(lastRow).Value2
    Else
        ValueOf = argument.Value2
    End If
End Function

' COM carries no error value from Python, so an entry with no value comes as text.
Private Function WithRealErrors(ByVal result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        If IsAbsent(result) Then result = CVErr(xlErrNA)
    ElseIf HasTwoAxes(result) Then
        For i = LBound(result, 1) To UBound(result, 1)
            For j = LBound(result, 2) To UBound(result, 2)
                If IsAbsent(result(i, j)) Then result(i, j) = CVErr(xlErrNA)
            Next j
        Next i
    Else
        For i = LBound(result) To UBound(result)
            If IsAbsent(result(i)) Then result(i) = CVErr(xlErrNA)
        Next i
    End If
    WithRealErrors = result
End Function

Private Function IsAbsent(ByVal entry As Variant) As Boolean
    If VarType(entry) = vbString Then IsAbsent = (entry = "#N/A")
End Function

Private Function HasTwoAxes(ByRef table As Variant) As Boolean
    On Error Resume Next
    HasTwoAxes = (UBound(table, 2) >= LBound(table, 2))
End Function
