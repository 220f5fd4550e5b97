"""A chart that Word can edit: the same drawing as on a sheet, with its points in a workbook."""

from itertools import zip_longest

import openpyxl
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml.ns import nsmap, qn
from docx.parts.document import DocumentPart
from docx.shared import Cm
from lxml import etree
from openpyxl.chart.data_source import NumData, NumVal

from gempa.text import Language, say
from gempa_workbooks.render.look import Look
from gempa_workbooks.render.word.blocks import Plot
from gempa_workbooks.render.word.file.markup import escaped
from gempa_workbooks.render.xlsx.drawing import draw
from gempa_workbooks.render.xlsx.places import Area, Place
from gempa_workbooks.xlsx.markup import parse, serialised
from gempa_workbooks.xlsx.saving import as_bytes

_SHEET, _LETTERS = "Data", "800"
_NUMBER_FORMATS = {"id": "[$-421]General", "en": "[$-409]General"}
"""LibreOffice takes an axis's decimal mark from this. Word takes it from Windows."""


def add_chart(document: DocumentPart, plot: Plot, look: Look, language: Language) -> str:
    """Put it in the package, and return the link to it."""
    package = document.package
    assert package is not None
    book_name = package.next_partname("/word/embeddings/chart%d.xlsx")
    book = Part(book_name, CONTENT_TYPE.SML_SHEET, _workbook(plot, language), package)
    chart_name = package.next_partname("/word/charts/chart%d.xml")
    chart = Part(chart_name, CONTENT_TYPE.DML_CHART, b"", package)
    space = parse(_drawn(plot, look, language))
    link = chart.relate_to(book, RELATIONSHIP_TYPE.PACKAGE)
    etree.SubElement(space, qn("c:externalData"), {qn("r:id"): link})
    chart._blob = serialised(space)
    return document.relate_to(chart, RELATIONSHIP_TYPE.CHART)


def drawing(link: str, number: int, name: str, width: float, height: float) -> str:
    return (
        f'<w:r><w:drawing><wp:inline><wp:extent cx="{Cm(width)}" cy="{Cm(height)}"/>'
        f'<wp:docPr id="{number}" name="Chart {number}" descr="{escaped(name)}"/>'
        f'<a:graphic><a:graphicData uri="{nsmap["c"]}"><c:chart r:id="{link}"/>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def _workbook(plot: Plot, language: Language) -> bytes:
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title = _SHEET
    sheet.append([x for series in plot.chart.series for x in (None, say(series.label, language))])
    for row in zip_longest(*plot.points, fillvalue=(None, None)):
        sheet.append([number for point in row for number in point])
    return as_bytes(book)


def _drawn(plot: Plot, look: Look, language: Language) -> bytes:
    # LibreOffice loses a series whose range is shorter than a later one's.
    rows = max(map(len, plot.points))
    places = [
        (Place(_SHEET, 2, column, rows), Place(_SHEET, 2, column + 1, rows))
        for column in range(1, 2 * len(plot.points), 2)
    ]
    chart = draw(plot.chart, places, Area(1, 1), language, look)
    if not plot.chart.title:
        chart.title = None
    for axis in (chart.x_axis, chart.y_axis):
        if axis.numFmt is not None:
            axis.numFmt.formatCode = _NUMBER_FORMATS[language]
    for series, points in zip(chart.series, plot.points, strict=True):
        for source, numbers in zip(
            (series.xVal, series.yVal), zip(*points, strict=True), strict=True
        ):
            cached = [NumVal(at, v=f"{number:.9g}") for at, number in enumerate(numbers)]
            source.numRef.numCache = NumData("General", rows, cached)
    space = chart._write()  # type: ignore[attr-defined]
    # Without this, Word gives a chart of one series that series' name as a title.
    for font in space.iter("{*}defRPr", "{*}rPr"):
        font.set("sz", _LETTERS)
    if not plot.chart.title:
        space.find("chart").insert(0, etree.Element("autoTitleDeleted", val="1"))
    return serialised(space)
