"""The number format of each of a workbook's cell styles."""

from collections.abc import Mapping

from defusedxml.ElementTree import fromstring
from openpyxl.styles.numbers import BUILTIN_FORMATS


def number_formats(parts: Mapping[str, bytes]) -> list[str]:
    styles = fromstring(parts.get("xl/styles.xml", b"<_/>"))
    codes = BUILTIN_FORMATS | {
        int(entry.attrib["numFmtId"]): entry.get("formatCode", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("{*}cellXfs/{*}xf")]
