"""The values that a file holds, as its last program left them."""

from collections.abc import Mapping

import formualizer

from gempa_workbooks.xlsx import package, sheet_xml
from gempa_workbooks.xlsx.structure import sheet_parts
from gempa_workbooks.xlsx.values import Value, from_raw


class SavedValues:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self._sheets = sheet_parts(parts)
        values_only = {
            part: sheet_xml.without_formulas(sheet_xml.decode(parts[part])).encode()
            for part in self._sheets.values()
        }
        data = package.pack({**parts, **values_only}, compressed=False)
        self._model = formualizer.load_workbook_bytes(data)

    def value(self, sheet: str, row: int, column: int) -> Value:
        return (
            from_raw(self._model.get_value(sheet, row, column)) if sheet in self._sheets else None
        )
