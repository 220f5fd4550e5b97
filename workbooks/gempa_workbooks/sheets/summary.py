"""The Summary: headline results, every design check with failures first, and the messages."""

from collections.abc import Iterator
from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.text import Text, joined
from gempa_workbooks.layout import DASH, FAIL, PASS, Book, Column, Sheet, style, twins, words
from gempa_workbooks.layout.book import DIRECTIONS
from gempa_workbooks.layout.formulas import WANTED, WRONG, Formula, Place, guarded
from gempa_workbooks.layout.grid import Area
from gempa_workbooks.layout.sheet import NOT_CHECKED, Verdict, colour_verdicts

RESULTS, CHECKS, MESSAGES = "gempa_results", "gempa_checks", "gempa_messages"
"""Names of the Summary's lists, by which the command line reads them from any workbook."""

_MOST_MESSAGES = 12


def _text(en: str, id: str) -> Quantity:
    return Quantity("", Text(en, id), decimals=None)


_CHECK, _CLAUSE = _text("Check", "Pemeriksaan"), _text("Clause", "Pasal")
_VERDICT = _text("Verdict", "Hasil")
_COUNTS = {
    "missing_inputs": Text("Inputs still to be typed", "Masukan yang belum diisi"),
    "wrong_inputs": Text("Inputs that are wrong", "Masukan yang salah"),
    "compared": Text("Values compared with the engine", "Nilai yang dibandingkan dengan mesin"),
    "mismatches": Text("Values that differ from the engine", "Nilai yang berbeda dari mesin"),
    "hand_mismatches": Text("Your values that differ", "Nilai Anda yang berbeda"),
    "failed_checks": Text("Design checks that fail", "Pemeriksaan desain yang gagal"),
}
_RATIO = Quantity("", Text("Ratio", "Rasio"))


def _clause(quantity: Quantity) -> str:
    return quantity.clause.marked if quantity.clause else ""


def _headline_places(book: Book, name: str) -> Iterator[tuple[str, Place]]:
    for found in (name, *(f"{name}_{direction}" for direction in DIRECTIONS)):
        if found in book.names.places:
            yield found, book.names.places[found]


def _results(book: Book, sheet: Sheet) -> None:
    grid = sheet.grid
    head = grid.band(Text("Results", "Hasil"))
    for column, heading in (
        (7, Text("Symbol", "Simbol")),
        (12, Text("Unit", "Satuan")),
        (13, _CLAUSE.label),
    ):
        grid.put(head, column, heading, style.SECTION_HEADING, 2 if column == 13 else 1)
    for column, heading in ((8, Text("X, or both", "X, atau keduanya")), (10, Text("Y", "Y"))):
        grid.put(head, column, heading, replace(style.SECTION_HEADING, align="right"), 2)
    for name in book.headlines:
        row = grid.take()
        grid.paint(row, 1, grid.width, style.LABEL)
        for column, (found, place) in zip((8, 10), _headline_places(book, name), strict=False):
            quantity = place.quantity
            assert quantity is not None
            look = replace(style.VALUE.showing(quantity), align="right")
            grid.put(row, column, Formula(f"[{found}]"), look, 2)
            grid.cells[row, 1] = (quantity.label, replace(style.LABEL, wrap=False))
            grid.put(row, 7, quantity.symbol or None, style.SYMBOL)
            grid.put(row, 12, quantity.unit or None, style.ASIDE)
            grid.cells[row, 13] = (_clause(quantity) or None, style.ASIDE)
        grid.merged.append(Area(row, 13, 1, 2))
    book.names.publish(RESULTS, Place(grid.tab, head + 1, 1, len(book.headlines), grid.width))


def _in_scope(verdict: Verdict) -> str:
    return f"{verdict.name}_{verdict.scope}" if verdict.scope else verdict.name


def _checks(book: Book, sheet: Sheet, verdicts: list[Verdict]) -> None:
    labels = [
        joined(", ", v.quantity.label, v.scope.upper()) if v.scope else v.quantity.label
        for v in verdicts
    ]
    undecided = f"IF([all_verdicts]={words(NOT_CHECKED)},2,3)"
    order = f"[#]+1000*IF([all_verdicts]={FAIL},0,IF([all_verdicts]={PASS},1,{undecided}))"
    book.work.table(
        [
            Column("all_checks", _CHECK, values=labels),
            Column("all_clauses", _CLAUSE, values=[_clause(v.quantity) or "–" for v in verdicts]),
            Column("all_verdicts", _VERDICT, [f"[{_in_scope(v)}]" for v in verdicts]),
            Column("all_ratios", _RATIO, values=[]),
            Column("all_order", _RATIO, order),
        ],
        len(verdicts),
    )
    ratios = book.names.find("all_ratios")
    for row, verdict in enumerate(verdicts, start=ratios.row):
        decided = f"OR([{verdict.name}?]={PASS},[{verdict.name}?]={FAIL})"
        ratio = guarded(f"IF({decided},{verdict.ratio or DASH},{DASH})", DASH)
        book.work.grid.put(row, ratios.column, Formula(ratio, scope=verdict.scope))

    def sorted_by_verdict(column: str) -> str:
        return f"INDEX([{column}:?],MOD(SMALL([all_order:?],[#]),1000))"

    sheet.section(Text("Design checks", "Pemeriksaan desain"))
    sheet.table(
        [
            Column("listed_check", _CHECK, sorted_by_verdict("all_checks"), span=8),
            Column("listed_ratio", _RATIO, sorted_by_verdict("all_ratios"), span=2),
            Column("listed_verdict", _VERDICT, sorted_by_verdict("all_verdicts"), span=2),
            Column("listed_clause", _CLAUSE, sorted_by_verdict("all_clauses"), span=2),
        ],
        len(verdicts),
    )
    listed = book.names.find("listed_verdict")
    colour_verdicts(sheet.grid, Area(listed.row, listed.column, len(verdicts)))
    failed = f"${Area(listed.row, listed.column).corner}={FAIL}"
    sheet.grid.highlights.append(
        (Area(listed.row, 1, len(verdicts), sheet.grid.width), failed, style.ALARM)
    )
    book.names.publish(CHECKS, replace(listed, column=1, columns=sheet.grid.width))


def _counts(book: Book, sheet: Sheet, sheets: list[Sheet], has_verdicts: bool) -> None:
    with_engine = ",".join(twins.engine_band(other.grid).address() for other in sheets)
    by_hand = ",".join(twins.hand_band(other.grid).address() for other in sheets)
    formulas = {
        "missing_inputs": f'COUNTIF({book.inputs.body.address()},"{WANTED} *")',
        "wrong_inputs": f'COUNTIF({book.inputs.body.address()},"{WRONG} *")',
        "compared": f"COUNT({with_engine})",
        "mismatches": f"SUM({with_engine})",
        "hand_mismatches": f"SUM({by_hand})",
        "failed_checks": f"COUNTIF([all_verdicts:?],{FAIL})" if has_verdicts else "0",
    }
    grid = sheet.grid
    grid.band(Text("State of the calculation", "Status perhitungan"))
    for name, formula in formulas.items():
        quantity = Quantity("", _COUNTS[name], decimals=0)
        row = grid.take()
        grid.paint(row, 1, grid.width, style.LABEL)
        grid.put(row, 1, quantity.label, style.LABEL, 7)
        grid.put(row, 8, Formula(formula), style.VALUE.showing(quantity), 2)
        place = Place(grid.tab, row, 8, quantity=quantity, constant=True)
        book.names.add(name, place)
        book.names.publish(f"out_{name}", place)
        if name != "compared":
            grid.highlights.append((Area(row, 8), f"{Area(row, 8).corner}>0", style.ALARM))


def _messages(book: Book, sheet: Sheet, names: list[str]) -> None:
    # The same sentence often stands on the sheets of both directions.
    repeats = "SUMPRODUCT(--([all_messages:@?]=[all_messages]))"
    book.work.table(
        [
            Column("all_messages", _CHECK, [f'[{name}?]&""' for name in names]),
            Column("message_order", _RATIO, f'IF({repeats}=1,[#],"")'),
        ],
        len(names),
    )
    book.names.publish(MESSAGES, book.names.find("all_messages"))
    sheet.section(Text("Messages", "Catatan"))
    for number in range(1, min(len(names), _MOST_MESSAGES) + 1):
        nth = f"INDEX([all_messages:?],SMALL([message_order:?],{number}))"
        sheet.message(f'IF(COUNT([message_order:?])<{number},"",{nth})', lines=2, in_summary=False)


def add_summary(book: Book) -> None:
    sheets = [*book.sheets, book.work]
    verdicts = [verdict for other in sheets for verdict in other.verdicts]
    messages = ["remarks", *(name for other in sheets for name in other.warnings)]
    book.work.hidden("remarks", "[in_remarks]")
    sheet = book.sheet(Text("Summary", "Ringkasan"), Text("Summary", "Ringkasan"))
    if book.headlines:
        _results(book, sheet)
    if verdicts:
        _checks(book, sheet, verdicts)
    _counts(book, sheet, sheets, bool(verdicts))
    _messages(book, sheet, messages)
