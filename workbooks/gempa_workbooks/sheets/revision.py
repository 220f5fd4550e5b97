"""What has changed since the revision before: verdicts, inputs and results, old and new."""

from collections.abc import Sequence
from itertools import groupby

from gempa.catalogue import irregularity
from gempa.catalogue import summary as q
from gempa.text import Text, joined
from gempa_workbooks.document import FAIL, PASS, Book, Column, Part, Sheet
from gempa_workbooks.document.fields import column_of
from gempa_workbooks.document.formulas import NOT_APPLICABLE
from gempa_workbooks.document.history import Change, ChangedColumn, Changes, Held, Revision
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.checks.irregularity import DEGREES, STANDINGS

_PAIRS_IN_A_TABLE = 3
_OUT_OF_DATE = Text(
    "Results have changed since the list of revisions was made. The report makes it afresh, and "
    "so does gempa new --from.",
    "Hasil telah berubah sejak daftar revisi dibuat. Laporan menyusunnya ulang, begitu pula gempa "
    "new --from.",
)


def build(book: Book) -> None:
    if not (revision := book.revision):
        return
    sheet = book.sheet(
        Text("Revision", "Revisi"),
        Text("Changes since the previous revision", "Perubahan dari revisi sebelumnya"),
    )
    sheet.note(_compared_with(revision))
    _watch(book, sheet, revision)
    if revision.verdicts:
        sheet.section(Text("Checks that turned", "Hasil pemeriksaan yang berubah"))
        _singles(sheet, "verdict", revision.verdicts)
    _declarations(book, sheet)
    _changes(sheet, "input", Text("Inputs that changed", "Masukan yang berubah"), revision.inputs)
    _changes(sheet, "result", Text("Results that changed", "Hasil yang berubah"), revision.results)


def _compared_with(revision: Revision) -> Text:
    previous = revision.previous
    mark = next(iter(previous.cells.get("in_revision", ())), None)
    named = Text(", revision {mark}", ", revisi {mark}").format(
        mark=f"{mark:g}" if isinstance(mark, float) else mark
    )
    return Text(
        "The old values are those of {file}{named}. A result that differs by less than its last "
        "printed digit is not listed. Where old and new are both empty, that row has not changed.",
        "Nilai lama diambil dari {file}{named}. Hasil yang selisihnya lebih kecil dari angka "
        "terakhir yang ditampilkan tidak dicantumkan. Bila nilai lama dan baru sama-sama kosong, "
        "baris itu tidak berubah.",
    ).format(file=previous.file, named="" if mark is None else named)


def _watch(book: Book, sheet: Sheet, revision: Revision) -> None:
    """The lists are constants. A result that is blank may only be waiting for the add-in."""
    if not revision.current:
        return

    def differs(now: str) -> str:
        number = f"ABS({now}-N([listed]))>1E-6*ABS({now})"
        verdict = f"AND(OR({now}={PASS},{now}={FAIL}),{now}<>[listed])"
        return f"IFERROR(IF(IF(ISNUMBER({now}),{number},{verdict}),1,0),0)"

    book.work.unguarded_table(
        [
            Column("listed", q.text, values=[*revision.current.values()]),
            Column("differs", q.count, [*map(differs, revision.current)]),
        ],
        len(revision.current),
    )
    sheet.warning("SUM([differs:])>0", _OUT_OF_DATE)


def _declarations(book: Book, sheet: Sheet) -> None:
    """Those that were carried over, each with its answer and standing as they are now."""
    if "in_declarations" not in book.inputs or not book.entries.get("in_declarations"):
        return
    families = [
        x for x in irregularity.MEANINGS if column_of(book.entries.get(f"in_irregular_{x}"))
    ]
    if not families:
        return
    labels = [joined(" ", x, irregularity.FAMILIES[x].label) for x in families]
    answers = [translated(f"[in_irregular_{x}]", DEGREES.options) for x in families]
    standing = f'IFERROR({translated("[in_declarations]", STANDINGS.options)},"")'
    sheet.section(
        Text("Declared irregularities, carried over", "Pernyataan ketidakberaturan yang dibawa")
    )
    sheet.table(
        [
            Column("declared_type", irregularity.kind, values=labels, span=6),
            Column("declared_answer", irregularity.present, answers, span=2),
            Column("declared_standing", q.standing, standing, span=3),
        ],
        len(families),
    )


def _changes(sheet: Sheet, name: str, title: Text, changes: Changes) -> None:
    if not changes:
        return
    sheet.section(title)
    if changes.singles:
        _singles(sheet, name, changes.singles)
    for number, (_, alike) in enumerate(groupby(changes.columns, key=lambda column: column.key)):
        columns = [*alike]
        for start in range(0, len(columns), _PAIRS_IN_A_TABLE):
            _pairs(sheet, f"{name}{number}_{start}", columns[start : start + _PAIRS_IN_A_TABLE])


def _singles(sheet: Sheet, name: str, changes: Sequence[Change]) -> None:
    sheet.table(
        [
            Column(f"{name}_place", q.place, values=[x.place for x in changes], span=2),
            Column(f"{name}_label", q.changed, values=[x.label for x in changes], span=5),
            Column(f"{name}_unit", q.unit, values=[x.unit or None for x in changes]),
            Column(f"{name}_old", q.old, values=[_or_dash(x.old) for x in changes], span=3),
            Column(f"{name}_new", q.new, values=[_or_dash(x.new) for x in changes], span=3),
        ],
        len(changes),
    )


def _or_dash(value: Held | Text) -> float | str | Text:
    return NOT_APPLICABLE if value is None else value


def _pairs(sheet: Sheet, name: str, changed: Sequence[ChangedColumn]) -> None:
    """Old beside new, for a few columns that have the same kind of row."""
    fullest = sorted(changed, key=lambda column: -len(column.rows))
    keys = [*dict.fromkeys(row[0] for column in fullest for row in column.rows)]
    columns = [Column(f"{name}_key", changed[0].key, values=keys, span=2)]
    for at, column in enumerate(changed):
        for side, age in enumerate((q.old, q.new), start=1):
            cells = {row[0]: _or_dash(row[side]) for row in column.rows}
            heading = joined(": ", column.label, Text(*map(str.lower, age.label)))
            values = [cells.get(key) for key in keys]
            columns.append(
                Column(
                    f"{name}_{at}_{side}", column.quantity, values=values, heading=heading, span=2
                )
            )
    sheet.table(columns, len(keys), caption=joined("; ", *(column.label for column in changed)))


PART = Part("revision", build)
