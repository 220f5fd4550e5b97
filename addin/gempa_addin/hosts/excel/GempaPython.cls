' Starting Python and calling it.
Option Explicit

Private system32 As New GempaWindows
Private server As Object
Private startedBy As String
Private settings As String
Private startFailure As String
Private nextAttempt As Date
Private restarts As Long

Public Function Setting(ByVal key As String) As String
    Dim entry As Variant, lead As String
    If settings = "" Then settings = system32.SettingsText()
    lead = """" & key & ""","""
    For Each entry In Split(settings, vbLf)
        If UCase$(Left$(entry, Len(lead))) = lead And Len(entry) > Len(lead) Then
            Setting = Mid$(entry, Len(lead) + 1, Len(entry) - Len(lead) - 1)
        End If
    Next entry
End Function

Public Sub ForgetSettings()
    settings = ""
    startFailure = ""
End Sub

' Windows would search the workbook's folder for a program or a DLL with no full path.
Private Function FullPathSetting(ByVal key As String) As String
    Dim found As String
    found = Setting(key)
    If Not (found Like "?:\*" Or found Like "\\*") Then
        Err.Raise 1000, "Gempa", "gempa.conf: " & key & GempaSay(" is not a full path", " bukan lokasi lengkap")
    End If
    FullPathSetting = found
End Function

' No shell takes part, and -P keeps the current folder off sys.path whatever the settings say.
' The DLL gives each distinct line a class of its own, and a dead server may still hold the last one.
Private Function CommandLine() As String
    CommandLine = """" & FullPathSetting("INTERPRETER_WIN") & """ " & Setting("INTERPRETER_OPTIONS") & _
        " -P -m gempa_addin.hosts.server $(CLSID) " & restarts
End Function

' After a failed start the next try waits, or each cell of a workbook would take its turn.
Public Function MayStart() As Boolean
    MayStart = (startFailure = "" Or Now >= nextAttempt)
End Function

Private Sub Start()
    If Not MayStart() Then Err.Raise 1000, "Gempa", startFailure
    On Error GoTo failed
    startedBy = CommandLine()
    Set server = system32.Connect(FullPathSetting("DLL_FOLDER"), startedBy)
    Exit Sub
failed:
    startFailure = Err.Description
    startFailure = GempaSay( _
        "Python did not start. Run 'Gempa doctor' from the Start menu, which also looks for a security rule that stops Excel from starting it. ", _
        "Python gagal dijalankan. Jalankan 'Gempa doctor' dari menu Start, yang juga mencari aturan keamanan yang menghalangi Excel menjalankannya. ") & startFailure
    nextAttempt = Now + TimeSerial(0, 0, 30)
    settings = ""
    Err.Raise 1000, "Gempa", startFailure
End Sub

' Raises an error where Python cannot be started.
Public Sub Reach()
    If server Is Nothing Then Start
End Sub

' No workbook goes with the call: xlwings would look in it for code.
Public Function Ask(ByVal pythonModule As String, ByVal task As String, ByVal arguments As Variant) As Variant
    Dim refusal As String
    Reach
    On Error GoTo failed
    Ask = server.CallUDF(pythonModule, task, arguments)
    Exit Function
failed:
    refusal = Err.Description
    If IsAlive() Then Err.Raise 1001, "Python", refusal
    Set server = Nothing
    system32.Disconnect startedBy
    restarts = restarts + 1
    Start
    Ask = server.CallUDF(pythonModule, task, arguments)
End Function

Private Function IsAlive() As Boolean
    On Error GoTo dead
    IsAlive = (server.Str("alive") = "alive")
dead:
End Function
