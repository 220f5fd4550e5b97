' Excel saves the add-in's full path into formulas, so a colleague's workbook points at a file that
' is not here. A workbook that Excel has never saved names the functions with no link at all.
Option Explicit
Option Private Module

' What the names of the functions begin with.
Private Const FAMILIES As String = "%FAMILIES%"

' Returns how many formulas were entered again, and counts in `refused` those that could not be.
' Unless `thorough`, a formula that is already bound to this add-in is left alone.
' A workbook with any call is then calculated again, since IFERROR can hide one that once failed.
Public Function GempaRepair(ByVal book As Workbook, ByVal thorough As Boolean, ByRef refused As Long) As Long
    Dim sheet As Worksheet, locks As New Collection, found As New Collection, foreign As New Collection
    Dim item As Variant, wasSaved As Boolean, calculation As Long, events As Boolean, alerts As Boolean, hasCalls As Boolean
    If Not IsLinked(book, foreign) Then thorough = True
    For Each sheet In book.Worksheets
        If FindCalls(sheet, thorough, found) Then hasCalls = True
    Next sheet
    If Not hasCalls And foreign.Count = 0 Then Exit Function
    Python.Reach    ' without it, the saved values are better than errors

    wasSaved = book.Saved
    calculation = Application.Calculation
    events = Application.EnableEvents
    alerts = Application.DisplayAlerts
    On Error Resume Next    ' whatever happens, the settings and the locks are put back
    Application.Calculation = xlCalculationManual
    Application.EnableEvents = False
    Application.DisplayAlerts = False
    For Each sheet In book.Worksheets
        If sheet.ProtectContents Then OpenLock sheet, locks
    Next sheet
    For Each item In foreign
        book.ChangeLink item, ThisWorkbook.FullName, xlLinkTypeExcelLinks
    Next item
    For Each item In found
        If EnteredAgain(item) Then GempaRepair = GempaRepair + 1 Else refused = refused + 1
    Next item
    For Each item In locks
        item(0).Protect "", item(1), True, item(2), False, item(3), item(4), item(5), item(6), item(7), item(8), item(9), item(10), item(11), item(12), item(13)
    Next item
    For Each sheet In book.Worksheets
        MarkForCalculation sheet
    Next sheet
    Application.DisplayAlerts = alerts
    Application.EnableEvents = events
    Application.Calculation = calculation
    If wasSaved Then book.Saved = True
End Function

' This works on a hidden or protected sheet too, and changes no formula.
Private Sub MarkForCalculation(ByVal sheet As Worksheet)
    If Not sheet.EnableCalculation Then Exit Sub
    sheet.EnableCalculation = False
    sheet.EnableCalculation = True
End Sub

' True where the workbook links to this add-in and to no other copy of it.
Private Function IsLinked(ByVal book As Workbook, ByVal foreign As Collection) As Boolean
    Dim links As Variant, link As Variant, own As Boolean
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then Exit Function
    For Each link In links
        If LCase$(link) = LCase$(ThisWorkbook.FullName) Then
            own = True
        ElseIf LCase$("\" & link) Like "*[\/]gempa.xlam" Then
            foreign.Add link
        End If
    Next link
    IsLinked = own And foreign.Count = 0
End Function

' True where the sheet calls any function of ours. Those that need repair are added to `found`.
Private Function FindCalls(ByVal sheet As Worksheet, ByVal thorough As Boolean, ByVal found As Collection) As Boolean
    Dim formulaCells As Range, area As Range, texts As Variant, i As Long, j As Long
    Set formulaCells = CellsToSearch(sheet)
    If formulaCells Is Nothing Then Exit Function
    For Each area In formulaCells.Areas
        texts = FormulasOf(area)
        For i = 1 To UBound(texts, 1)
            For j = 1 To UBound(texts, 2)
                If CallsGempa(texts(i, j)) Then
                    FindCalls = True
                    If NeedsRepair(area.Cells(i, j), thorough) Then found.Add area.Cells(i, j)
                End If
            Next j
        Next i
    Next area
End Function

' SpecialCells fails where there is no formula, and on a protected sheet.
Private Function CellsToSearch(ByVal sheet As Worksheet) As Range
    On Error Resume Next
    If sheet.ProtectContents Then
        Set CellsToSearch = sheet.UsedRange
    Else
        Set CellsToSearch = sheet.Cells.SpecialCells(xlCellTypeFormulas)
    End If
End Function

' Always two axes. Formulas that their sheet hides read as empty.
Private Function FormulasOf(ByVal area As Range) As Variant
    Dim texts As Variant, one(1 To 1, 1 To 1) As Variant
    On Error Resume Next
    texts = area.Formula
    If IsArray(texts) Then
        FormulasOf = texts
    Else
        one(1, 1) = texts
        FormulasOf = one
    End If
End Function

' Decided here, so that opening an unrelated workbook does not start Python.
Private Function CallsGempa(ByVal formulaText As Variant) As Boolean
    Dim family As Variant
    If VarType(formulaText) <> vbString Then Exit Function
    If InStr(formulaText, "_") = 0 Then Exit Function
    For Each family In Split(FAMILIES)
        If UCase$(formulaText) Like "=*" & family & "_*(*" Then CallsGempa = True
    Next family
End Function

Private Function NeedsRepair(ByVal cell As Range, ByVal thorough As Boolean) As Boolean
    If Not cell.HasFormula Then Exit Function
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Function
    End If
    If Not thorough And InStr(1, cell.Formula, "_xludf.", vbTextCompare) = 0 Then
        If Not IsError(cell.Value2) Then Exit Function
        If cell.Value2 <> CVErr(xlErrName) Then Exit Function
    End If
    NeedsRepair = (Repaired(cell.Formula) <> "")
End Function

Private Function Repaired(ByVal formulaText As String) As String
    Repaired = Python.Ask(GEMPA_UDFS, "repaired", Array(formulaText))
End Function

' Each kind of formula goes back the way it came, so that none gains or loses its array meaning.
Private Function EnteredAgain(ByVal cell As Object) As Boolean
    Dim formulaText As String
    If cell.Worksheet.ProtectContents Then
        If cell.Locked Then Exit Function
    End If
    On Error GoTo failed
    If cell.HasArray Then
        formulaText = Repaired(cell.Formula)
        If Not EnteredAsArray(cell.CurrentArray, formulaText) Then
            If Not EnteredByReplacing(cell, formulaText) Then Exit Function
        End If
    ElseIf HasDynamicArrays(cell) Then
        cell.Formula2 = Repaired(cell.Formula2)
    Else
        cell.Formula = Repaired(cell.Formula)
    End If
    EnteredAgain = True
failed:
End Function

Private Function EnteredAsArray(ByVal block As Range, ByVal formulaText As String) As Boolean
    On Error GoTo failed
    block.FormulaArray = formulaText
    EnteredAsArray = True
failed:
End Function

' FormulaArray takes 255 characters at most, and Replace any number. A space goes in after the name
' of a function and comes out again: the changed text is the proof that Excel has read it anew.
Private Function EnteredByReplacing(ByVal cell As Range, ByVal formulaText As String) As Boolean
    Dim opening As String, family As Variant, before As String
    If InStr(1, cell.Formula, "_xludf.", vbTextCompare) > 0 Then
        For Each family In Split(FAMILIES)
            ReplaceIn cell, "_xludf." & family & "_", family & "_"
        Next family
    End If
    opening = Python.Ask(GEMPA_UDFS, "first_call", Array(formulaText)) & "("
    before = cell.Formula
    ReplaceIn cell, opening, opening & " "
    If Len(cell.Formula) = Len(before) Then Exit Function
    ReplaceIn cell, opening & " ", opening
    EnteredByReplacing = (UCase$(cell.Formula) = UCase$(formulaText))
End Function

' Excel keeps these options in the user's Find dialog, so they are the ones that it starts with.
Private Sub ReplaceIn(ByVal cell As Range, ByVal oldText As String, ByVal newText As String)
    cell.CurrentArray.Replace oldText, newText, xlPart, xlByRows, False
End Sub

Private Function HasDynamicArrays(ByVal cell As Object) As Boolean
    On Error Resume Next
    HasDynamicArrays = (cell.Formula2 <> "")
End Function

' Only a lock with no password opens. What it allowed is noted in the order that Protect takes.
Private Sub OpenLock(ByVal sheet As Worksheet, ByVal locks As Collection)
    Dim allowed As Variant
    On Error GoTo locked
    With sheet.Protection
        allowed = Array(sheet, sheet.ProtectDrawingObjects, sheet.ProtectScenarios, _
            .AllowFormattingCells, .AllowFormattingColumns, .AllowFormattingRows, _
            .AllowInsertingColumns, .AllowInsertingRows, .AllowInsertingHyperlinks, _
            .AllowDeletingColumns, .AllowDeletingRows, .AllowSorting, .AllowFiltering, .AllowUsingPivotTables)
    End With
    sheet.Unprotect ""
    locks.Add allowed
locked:
End Sub
