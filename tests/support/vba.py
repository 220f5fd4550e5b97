"""Running the add-in's own VBA, in pyOpenVBA's interpreter and its model of Excel.

What that model lacks (DLL calls, files, dialogs, links, events) is stood in for here, and
`vba_cells` lets its cells call the wrappers. It needs no pytest, so that the test under Wine can
use it with the real DLL. Where Excel is reported to be awkward, or may be, so is this:

- A workbook is calculated while it opens, with the Standard toolbar disabled (xlwings issue 1574).
- On leaving Protected View, the object model fails with error 1004 until the workbook is activated
  (Microsoft, "Object Model calls may fail from WorkbookOpen event when exiting Protected View").
- A category of functions has at most 32 characters (MS-OI29500, 2.1.575).
- `MsgBox` and `InputBox` show only what the system's code page has.
"""

import re
from functools import partial
from pathlib import Path

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.apps.excel import Application, ExcelApplication, Workbook
from pyopenvba.apps.excel._model import Workbooks
from pyopenvba.formula._values import ExcelError
from pyopenvba.interpreter._objects import MemberSpec, VBAObject
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAInt, error

from gempa_addin.hosts import settings
from support.vba_cells import Cells

VALUE_ERROR, NOT_AVAILABLE = VBAErrorValue(2015), VBAErrorValue(2042)
_COM_ERRORS = -2146828288

_WINDOWS = """
Private Function StrPtr(ByVal words As String) As String
    StrPtr = words
End Function
Private Function LoadLibraryW(ByVal dllPath As String) As Long
    LoadLibraryW = Application.Windows32.Load(dllPath)
End Function
Private Function XLPyDLLActivateAuto(ByRef server As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
    XLPyDLLActivateAuto = Application.Windows32.Activate(commandLine, mode)
    If XLPyDLLActivateAuto = 0 Then Set server = Application.Windows32 Else server = Application.Windows32.Failure
End Function
Private Function MessageBoxW(ByVal owner As Long, ByVal words As String, ByVal title As String, ByVal style As Long) As Long
    MessageBoxW = MsgBox(words, style, title)
End Function
Public Function SettingsText() As String
    SettingsText = Application.Windows32.SettingsText
End Function
"""  # noqa: E501
_ANSI_DIALOGS = """
Public Function AnsiMsgBox(ByVal words As String, ByVal style As Long, ByVal title As String) As Long
    AnsiMsgBox = MsgBox(Application.Windows32.Ansi(words), style, title)
End Function
Public Function AnsiInputBox(ByVal words As String, ByVal title As String) As String
    AnsiInputBox = InputBox(Application.Windows32.Ansi(words), title)
End Function
"""  # noqa: E501


class StandIn(VBAObject):
    """An object whose members are the given values or functions."""

    def __init__(self, **members):
        self.members = {name.lower(): member for name, member in members.items()}

    def vba_get(self, name, args=(), named=None):
        member = self.members[name.lower()]
        return member(*args) if callable(member) else member


def over_com(value):
    """A VBA value as pywin32 delivers it."""
    if isinstance(value, VBAArray):
        if value.dimensions == 1:
            return tuple(map(over_com, value.elements()))
        rows, columns = (range(low, high + 1) for low, high in value.bounds)
        return tuple(tuple(over_com(value.get([i, j])) for j in columns) for i in rows)
    if isinstance(value, VBAErrorValue):
        return _COM_ERRORS + value.number
    if isinstance(value, ExcelError):
        return _COM_ERRORS + (2042 if value.name == "#N/A" else 2015)
    assert not isinstance(value, VBAObject), "no object may go to Python"
    return None if value is EMPTY else int(value) if isinstance(value, VBAInt) else value


def to_vba(value):
    if not isinstance(value, list | tuple):
        return EMPTY if value is None else value
    if not (value and isinstance(value[0], list | tuple)):
        return VBAArray([(0, len(value) - 1)], items=list(map(to_vba, value)))
    items = [to_vba(cell) for column in zip(*value, strict=True) for cell in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=items)


class Excel:
    """`dll` has `load(path)`, `activate(command)`, which gives the server, and `deactivate`."""

    def __init__(self, addin, dll):
        self.dll, self.server, self.failure = dll, None, ""
        self.is_opening = self.is_protected = False
        self.caller, self.cells, self._timers = None, Cells(self), []
        self.answers, self.log, self.links = {}, [], []
        self.app = ExcelApplication.open(addin, with_vba=False)
        self.app.application._this_workbook = self.addin = self.app.workbook
        self.app.application.owner = self
        self.book = self.app.add_workbook()
        self.sheet = self.app.sheet(1)
        with ExcelFile(addin) as package:
            for module in package.vba_project().modules:
                if module.name.startswith("Gempa"):
                    kind = "standard" if module.kind is VBAModuleKind.standard else "class"
                    self.app.add_module(_runnable(module.source), name=module.name, kind=kind)
            self._events = _callable_events(package.get_module("ThisWorkbook"))
        self.app.add_module(self._events, name="AddinEvents")
        self.app.add_module(_ANSI_DIALOGS, name="AnsiDialogs")

    def open(self, path, *, bound=False, protected=False):
        """With `bound`, as Excel saved it for this user. `protected` presses Enable Editing."""
        self.book = self.app.open_workbook(path)
        self.sheet = self.app.sheet(1)
        if bound:
            self.links = [self.addin.vba_get("FullName")]
        self.is_opening = True
        self.cells.load(self.book, bound)
        self.is_protected = protected
        self.happen("WorkbookOpen", self.book)
        self.is_opening = self.is_protected = False
        self.happen("WorkbookActivate", self.book)

    def happen(self, event, *arguments):
        """Raise one of the application's events, and then be idle unless a workbook is opening."""
        if f"Sub host_{event}(" in self._events:
            self.app.run(f"host_{event}", *arguments)
        while self._timers and not self.is_opening:
            self.app.run(self._timers.pop(0).removeprefix("'gempa.xlam'!"))

    def pretend_open(self, path):
        """For a button, which only copies the active workbook."""
        self.book.path, self.book.name = str(path.parent), path.name

    def range(self, address):
        return self.sheet.sheet.vba_get("Range", [address])

    def put(self, row, column, value):
        """Type a value, a column or a table into cells, and give their range."""
        rows = value if isinstance(value, list | tuple) else [value]
        rows = [line if isinstance(line, list | tuple) else [line] for line in rows]
        corner = self.sheet.sheet.vba_get("Cells", [row, column])
        block = corner.vba_get("Resize", [len(rows), len(rows[0])])
        as_typed = [[_typed(cell) for cell in line] for line in rows]
        block.vba_set("Value2", to_vba(as_typed))
        return block

    def call(self, name, *arguments):
        """Call a wrapper with each argument in cells, as a formula would. None is omitted."""
        self.sheet.sheet.vba_get("UsedRange").vba_get("ClearContents")
        ranges = [
            MISSING if value is None else self.put(1, 1 + 40 * place, value)
            for place, value in enumerate(arguments)
        ]
        return self.app.run(name, *ranges)

    def press(self, tag):
        self.app.run("GempaButton", StandIn(Tag=tag))

    @property
    def messages(self):
        return [prompt for _, prompt, _, _ in self.app.dialogs]

    def _activate(self, command, mode):
        if mode == -1:
            self.dll.deactivate(command)
            return 0
        try:
            self.server = self.dll.activate(command)
        except OSError as failure:
            self.failure = str(failure)
            return 1
        return 0

    def _call_server(self, method, *arguments):
        arguments = tuple(map(over_com, arguments))
        try:
            return to_vba(getattr(self.server, method)(*arguments))
        except Exception as failure:
            raise error(440, str(failure)) from None

    def _settings_text(self):
        path = settings.folder() / settings.FILE_NAME
        return path.read_text(encoding="locale") if path.exists() else ""

    def member(self, name, target, arguments):
        """One of the members of Excel that the model lacks."""
        self.log.append((name, *arguments))
        answer = {
            "Windows32": lambda: StandIn(
                Load=lambda path: int(self.dll.load(path)),
                Activate=self._activate,
                CallUDF=partial(self._call_server, "CallUDF"),
                Str=partial(self._call_server, "Str"),
                Failure=lambda: self.failure,
                SettingsText=self._settings_text,
                Ansi=lambda words: words.encode("cp1252", "replace").decode("cp1252"),
            ),
            "CommandBars": lambda: StandIn(Controls=lambda _: StandIn(Enabled=not self.is_opening)),
            "Caller": lambda: self.caller or self.range("A1"),
            "Hwnd": lambda: 1,
            "OnTime": lambda: self._timers.append(arguments[1]),
            "MacroOptions": lambda: _refuse_a_long_category(arguments[2]),
            "IsAddin": lambda: target is self.addin,
            "LinkSources": lambda: to_vba(self.links or None),
            "SaveCopyAs": lambda: Path(arguments[0]).write_bytes(self._file(target).read_bytes()),
        }.get(name)
        return answer() if answer else to_vba(self.answers.get(name))

    @staticmethod
    def _file(book):
        return Path(book.path, book.name)

    def calls_of(self, name):
        return [arguments for member, *arguments in self.log if member == name]


def _typed(cell):
    if isinstance(cell, str) and cell and not cell.startswith(("=", "#")):
        return f"'{cell}"
    return float(cell) if type(cell) is int else cell


def _refuse_a_long_category(category):
    if len(category) > 32:
        raise error(1004, "Method 'MacroOptions' of object '_Application' failed")


def _callable_events(source):
    """The interpreter connects no `WithEvents`, so the handlers become a standard module."""
    source = re.sub(r"(?m)^Attribute .*$", "", source).replace("WithEvents ", "")
    return source.replace("Private Sub", "Public Sub")


def _runnable(source):
    """The module with its calls into Windows replaced; all else runs as it is shipped."""
    source = re.sub(r"\b(MsgBox|InputBox)\b", r"Ansi\1", source)
    if "Declare PtrSafe" not in source:
        return source
    source = re.sub(r"(?m)^Private Declare .*$", "", source)
    return re.sub(r"(?s)Public Function SettingsText.*?End Function", "", source) + _WINDOWS


def _lend(owner, name, *parameters):
    def getter(target, *arguments):
        application = target if isinstance(target, Application) else target.application
        return application.owner.member(name, target, arguments)

    owner.vba_add_member(
        MemberSpec(name, "method", getter, parameters=parameters, varargs=not parameters)
    )


for _name in (
    "Windows32",
    "CommandBars",
    "Caller",
    "Hwnd",
    "OnTime",
    "GetOpenFilename",
    "GetSaveAsFilename",
):
    _lend(Application, _name)
_lend(Application, "MacroOptions", "Macro", "Description", "Category", "ArgumentDescriptions")
for _name in ("IsAddin", "LinkSources", "ChangeLink", "SaveCopyAs", "FollowHyperlink"):
    _lend(Workbook, _name)


def _unless_protected(owner):
    get = owner.vba_get

    def guarded(target, *arguments, **named):
        application = target if isinstance(target, Application) else target.application
        if getattr(application, "owner", None) and application.owner.is_protected:
            raise error(1004, "Application-defined or object-defined error")
        return get(target, *arguments, **named)

    owner.vba_get = guarded


_unless_protected(Application)
_unless_protected(Workbook)

# The model is slow to open a large workbook.
Workbooks._vba_members["open"] = MemberSpec(
    "Open",
    "method",
    lambda books, path: books.application.owner.log.append(("Open", path)),
    varargs=True,
)
