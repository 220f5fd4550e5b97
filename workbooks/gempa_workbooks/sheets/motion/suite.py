"""The records that a workbook holds: their inputs, and what the sheets that use them share.

A row of the Input table (`in_record_name`, `in_record_dt`, `in_record_factor`) goes with a column
of the data sheet (`in_record_1`, ...). `[record_data:]` is all those columns together.
`[suite_data:]` is the same, or else what the matching sheet makes of them.
"""

from collections.abc import Sequence

from gempa.catalogue import motion as q
from gempa.records.record import DT_RANGE
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Rule,
    Series,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.document.fields import Entries, column_of
from gempa_workbooks.document.formulas import guarded

SUITE = "[suite_data:],[in_record_dt:]"
RECORDED_DATA, SHOWN_DATA = (f"INDEX([{x}_data:],0,[shown_record])" for x in ("record", "suite"))
SHOWN = f"{SHOWN_DATA},[shown_dt]"
"""Arguments for a worksheet function: all the records, or the one that the charts show."""

GREY = "A9B1BA"
"""For one record among many."""

_MEASURES = ("PGA", "PGV", "PGD", "arias", "duration")
"""The first rows of the table that GM_MEASURES gives."""
_BLANK_RECORDS, _BLANK_ROWS = 6, 2000
_DT_RULES = (
    Rule(
        "[record_samples]<2",
        Text("its column on the data sheet is empty", "kolomnya di lembar data kosong"),
    ),
    Rule(
        "NOT([record_unbroken])",
        Text("its data has a gap, text or an error", "datanya memuat sel kosong, teks, atau galat"),
    ),
    Rule(
        '[record_data_fault]<>""',
        Text(
            "its data cannot be read; see the data sheet", "datanya tak terbaca; lihat lembar data"
        ),
    ),
    Rule(
        "AND([#]=[records_count],SUMPRODUCT(--([record_samples:]>0))>[#])",
        Text("the data sheet has more records than this table", "lembar data memuat rekaman lain"),
    ),
)


def data_name(number: int) -> str:
    return f"in_record_{number}"


def stored_count(entries: Entries) -> int:
    """How many records the entries have a row or a column for."""
    numbered = (name.removeprefix("in_record_") for name in entries)
    return max(
        0,
        *(len(column_of(entries.get(f"in_record_{part}"))) for part in ("name", "dt", "factor")),
        *(int(number) for number in numbered if number.isdecimal()),
    )


def numbers(book: Book) -> range:
    """Of the records that the workbook has room for, from 1."""
    return range(1, (stored_count(book.entries) or _BLANK_RECORDS) + 1)


def rows(book: Book) -> int:
    """Of the data sheet."""
    lengths = (len(column_of(book.entries.get(data_name(number)))) for number in numbers(book))
    return max(lengths) or _BLANK_ROWS


def _sorted_apart(book: Book) -> list[Rule]:
    """A row that has changed places would give its time step to another record's data."""
    names = [str(name or "") for name in column_of(book.entries.get("in_record_name"))]
    if len({*names} - {""}) < 2:
        return []
    made = [name or "?" for name in names] + ["?"] * (len(numbers(book)) - len(names))
    book.work.table([Column("record_as_made", q.record, values=made)], len(made))
    typed = '[typed_in_record_name]&""'
    moved = f"AND({typed}<>[record_as_made],SUMPRODUCT(--([record_as_made:]={typed}))>0)"
    message = Text(
        "belongs to another column of the data sheet. Put the rows back, or rename the record",
        "milik kolom lain di lembar data. Kembalikan urutan baris, atau ganti nama rekamannya",
    )
    return [Rule(moved, message)]


def add_inputs(book: Book) -> None:
    book.inputs.section(Text("Ground motions", "Gerak tanah"), Belongs.SITE)
    book.inputs.note(
        Text(
            "A row for each column of the data sheet; the two components of a pair are neighbours. "
            "Leave the factors blank to have them worked out.",
            "Satu baris untuk tiap kolom lembar data; dua komponen sepasang diletakkan berurutan. "
            "Kosongkan faktor agar dihitung.",
        )
    )
    book.inputs.numbered(
        "records",
        [
            Field("in_record_name", q.record, FreeText(), Blank.ALLOWED, span=5),
            Field(
                "in_record_dt", q.dt, Number(*DT_RANGE), rules=[*_DT_RULES, *_sorted_apart(book)]
            ),
            Field(
                "in_record_factor", q.factor, Number(most=1000), Blank.SKIPS, belongs=Belongs.MODEL
            ),
        ],
        len(numbers(book)),
    )
    no_such = Rule("[this]>[records_count]", Text("there is no such record", "rekaman tidak ada"))
    hint = Text("Its number. Blank means 1", "Nomornya. Kosong berarti 1")
    book.inputs.add(
        Field(
            "in_shown_record", q.record_shown, Number(1, whole=True), Blank.ALLOWED, hint, [no_such]
        )
    )
    book.work.hidden("shown_record", "MAX(1,N([in_shown_record]))", q.record_shown)
    book.work.hidden("shown_dt", "INDEX([in_record_dt:],[shown_record])", q.dt)
    recorded = "INDEX([record_samples:],[shown_record])"
    # Rotation makes the shorter component of a pair as long as the other.
    book.work.hidden(
        "shown_samples", f"MAX({recorded},COUNT({SHOWN_DATA.replace(':]', ':?]')}))", q.samples
    )


def add_data_sheet(book: Book) -> None:
    sheet = book.sheet(Text("Record data", "Data rekaman"), Text("Record data", "Data rekaman"))
    sheet.note(
        Text(
            "Accelerations in g, unscaled, from time 0. Names and time steps are on Input.",
            "Percepatan dalam g, belum diskalakan, dari waktu 0. Nama dan langkah waktu di Input.",
        )
    )
    fields = [Field(data_name(n), q.acceleration, heading=f"No. {n}") for n in numbers(book)]
    sheet.message("[said_record_data]", Weight.HINT)
    book.inputs.data(sheet, "record_data", fields, rows(book))

    def each(name: str, formula: str) -> Column:
        return Column(name, q.samples, [formula.replace("@", f"[{f.name}:?]") for f in fields])

    ends = "ISNUMBER(INDEX(@,COUNT(@))),NOT(ISNUMBER(INDEX(@,COUNT(@)+1)))"
    book.work.table(
        [
            each("record_samples", "IFERROR(COUNT(@),0)"),
            each("record_unbroken", f"IFERROR(AND(COUNTA(@)=COUNT(@),{ends}),FALSE)"),
        ],
        len(fields),
    )
    book.work.table([Column("sample_index", q.samples, values=range(rows(book)))], rows(book))
    time, last = "[sample_index:]", "([shown_samples]-1)"
    add_array(book, "shown_time", f"IF({time}<{last},{time},{last})*[shown_dt]", rows(book), "0")


def take_from(book: Book, *, adjusted: bool) -> None:
    """Settles what `[suite_data:]`, `[suite_PGA]` and each `[suite_record_<n>:]` stand for."""
    for name in ("data", "PGA"):
        book.work.alias(f"suite_{name}", f"{'adjusted' if adjusted else 'record'}_{name}")
    for n in numbers(book):
        book.work.alias(f"suite_record_{n}", f"record_adjusted_{n}" if adjusted else data_name(n))


def add_array(book: Book, name: str, formula: str, height: int, blank: str, width: int = 1) -> None:
    """An array on the hidden sheet, which is `blank` while anything that it reads is."""
    book.work.array(name, guarded(formula, blank), q.ratio, height, width)


def add_result(book: Book, name: str, call: str, height: int, width: int = 1) -> None:
    """An engine's array on the hidden sheet, blank while there is none."""
    filled = f'IF([engine]="","",IFERROR(GEMPA_FILL({call},{height},{width}),""))'
    add_array(book, name, filled, height, '""', width)


def measured(book: Book, name: str, columns: Sequence[str]) -> dict[str, list[str]]:
    """For each of GM_MEASURES' items, a formula for each record. One call gives them all."""
    for n, column in enumerate(columns, start=1):
        call = f"GM_MEASURES({column},[in_record_dt@{n}])"
        add_result(book, f"{name}_of_{n}", call, len(_MEASURES), 2)
    return {
        item: [f"[{name}_of_{n}_2@{row}]" for n in range(1, len(columns) + 1)]
        for row, item in enumerate(_MEASURES, start=1)
    }


def may_collapse(call: str) -> str:
    """LibreOffice passes on no array that holds an error, so #N/A goes as text."""
    return f'IFERROR({call},"#N/A")'


def trace(book: Book, name: str, column: str) -> str:
    """Names a copy of a history for a chart, in which unused rows repeat the last number."""
    last = f"INDEX([{column}:],COUNT([{column}:]))"
    add_array(book, name, f"IFERROR([{column}:]+0,{last})", rows(book), "0")
    return name


def against_time(label: Text | str, name: str) -> Series:
    return Series(label, "shown_time", name, "thin", complete=True)


def say_which(sheet: Sheet) -> None:
    shown = words(Text("Record shown: ", "Rekaman yang ditampilkan: "))
    sheet.message(f"{shown}&INDEX([record_label:],[shown_record])", Weight.HINT)
    sheet.prose(
        Text(
            "The record that is shown here is no. [shown_record].",
            "Rekaman yang ditampilkan di sini adalah nomor [shown_record].",
        )
    )


def name_column(name: str) -> Column:
    """The first column of a table with a row for each record."""
    label = '[#]&"  "&IF([in_record_dt]>0,[in_record_name],"")'
    return Column(name, q.record, label, span=4)
