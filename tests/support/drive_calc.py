"""Runs in LibreOffice's Python and does to a live Calc what each line of JSON asks."""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

_NUMBERS_AND_TEXT = 1 | 2 | 4  # of com.sun.star.sheet.CellFlags


def _properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def _values(block):
    return [
        [block.getCellByPosition(j, i).String if v is None else v for j, v in enumerate(row)]
        for i, row in enumerate(block.getDataArray())
    ]


class Calc:
    def __init__(self, pipe):
        create = uno.getComponentContext().ServiceManager.createInstance
        resolver = create("com.sun.star.bridge.UnoUrlResolver")
        while True:
            try:
                office = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ServiceManager")
                break
            except NoConnectException:
                time.sleep(0.1)
        self.office = office
        self.desktop, self.document = self._service("frame.Desktop"), None

    def _service(self, name):
        return self.office.createInstance(f"com.sun.star.{name}")

    def configure(self, node, name, value):
        settings = self._service("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess", _properties(nodepath=node)
        )
        settings.setPropertyValue(name, value)
        settings.commitChanges()

    def open(self, url, hidden=True):
        if self.document:
            self.document.close(True)
        options = _properties(Hidden=hidden)
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, options)

    def save(self, url):
        self.document.storeToURL(url, _properties(FilterName="Calc MS Excel 2007 XML"))

    def press(self, sheet, address, command, arguments):
        """Select cells and give a command of the menus. The answer is how much can be undone."""
        view = self.document.CurrentController
        view.select(self.document.Sheets.getByName(sheet).getCellRangeByName(address))
        self._service("sheet.GlobalSheetSettings").ReplaceCellsWarning = False  # "Yes, paste"
        self._service("frame.DispatchHelper").executeDispatch(
            view.Frame, f".uno:{command}", "", 0, _properties(**arguments)
        )
        return len(self.document.UndoManager.AllUndoActionTitles)

    def is_in_view(self, sheet, address):
        block = self.document.Sheets.getByName(sheet).getCellRangeByName(address)
        parts, whole = block.queryVisibleCells().RangeAddresses, block.RangeAddress
        rows = {row for part in parts for row in range(part.StartRow, part.EndRow + 1)}
        return len(rows) == whole.EndRow - whole.StartRow + 1

    def typed(self, sheet):
        """Row, column and value, from 1, of each cell that is no formula. It calculates nothing."""
        found = []
        for block in self.document.Sheets.getByName(sheet).queryContentCells(_NUMBERS_AND_TEXT):
            corner = block.RangeAddress
            for i, row in enumerate(block.getDataArray(), corner.StartRow + 1):
                found += [(i, j, value) for j, value in enumerate(row, corner.StartColumn + 1)]
        return found

    def shown(self, sheet, address):
        return _values(self.document.Sheets.getByName(sheet).getCellRangeByName(address))

    def visible_sheets(self):
        return [sheet.Name for sheet in self.document.Sheets if sheet.IsVisible]

    def results(self):
        """The rows of each `out_` name."""
        names = (name for name in self.document.NamedRanges.ElementNames if name[:4] == "out_")
        blocks = {name: self._range(name) for name in names}
        return {name: _values(block) if block else [["#REF!"]] for name, block in blocks.items()}

    def recalculate(self, everything=True):
        self.document.calculateAll() if everything else self.document.calculate()

    def _range(self, name):
        if self.document.NamedRanges.hasByName(name):
            return self.document.NamedRanges.getByName(name).ReferredCells
        return self.document.Sheets.getByIndex(0).getCellRangeByName(name)

    def type(self, name, entry):
        self._range(name).getCellByPosition(0, 0).Formula = entry

    def read(self, name):
        """Rows of values; an error is its text."""
        return _values(self._range(name))

    def errors(self):
        found = (
            sheet.queryFormulaCells(4).RangeAddressesAsString for sheet in self.document.Sheets
        )
        return list(filter(None, found))

    def quit(self):
        self.desktop.terminate()


calc = Calc(sys.argv[1])
for line in sys.stdin:
    task, *arguments = json.loads(line)
    print(json.dumps(getattr(calc, task)(*arguments)), flush=True)
