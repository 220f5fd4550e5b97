' The calls into Windows and into xlwings' DLL (BSD licence, (C) Zoomer Analytics LLC).
' None of xlwings' own VBA is here: it lets a workbook, or a file beside one, name the interpreter.
Option Explicit

#If Win64 Then
Private Const DLL_NAME As String = "xlwings64-%XLWINGS%.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-%XLWINGS%.dll" (ByRef server As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Const DLL_NAME As String = "xlwings32-%XLWINGS%.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-%XLWINGS%.dll" (ByRef server As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
Private Declare PtrSafe Function MessageBoxW Lib "user32" (ByVal owner As LongPtr, ByVal words As LongPtr, ByVal title As LongPtr, ByVal style As Long) As Long

Private loaded As Boolean

' The COM server. The DLL starts it when first asked.
Public Function Connect(ByVal dllFolder As String, ByVal commandLine As String) As Object
    Dim dllPath As String, server As Variant
    ' Loaded by its full path first, or Windows would look for it in the workbook's folder.
    dllPath = dllFolder & "\" & DLL_NAME
    If Not loaded Then loaded = (LoadLibraryW(StrPtr(dllPath)) <> 0)
    If Not loaded Then Err.Raise 1000, "Gempa", GempaSay("Cannot load ", "Tidak dapat memuat ") & dllPath
    If XLPyDLLActivateAuto(server, commandLine, 1) <> 0 Then Err.Raise 1000, "Gempa", CStr(server)
    Set Connect = server
End Function

Public Sub Disconnect(ByVal commandLine As String)
    Dim unused As Variant
    XLPyDLLActivateAuto unused, commandLine, -1
End Sub

' VBA's own box shows only the letters of the system's code page, and reports hold Greek ones.
Public Function Message(ByVal words As String, ByVal style As Long) As Long
    Message = MessageBoxW(Application.Hwnd, StrPtr(words), StrPtr("Gempa"), style)
End Function

' The text of the user's own settings file, or nothing.
Public Function SettingsText() As String
    Dim handle As Integer, textLine As String
    On Error GoTo absent
    handle = FreeFile
    Open Environ("USERPROFILE") & "\.gempa\gempa.conf" For Input As #handle
    Do Until EOF(handle)
        Line Input #handle, textLine
        SettingsText = SettingsText & textLine & vbLf
    Loop
    Close #handle
absent:
End Function
