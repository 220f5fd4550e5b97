"""Where each imported input came from, and whether it has been typed over since."""

from collections.abc import Sequence

from gempa.catalogue import summary as q
from gempa.text import Text
from gempa_workbooks.document import Book, Column, Part, words
from gempa_workbooks.document.history import Held, Origin

_AS_IMPORTED, _TYPED_OVER = Text("as imported", "sesuai impor"), Text("typed over", "telah diubah")


def build(book: Book) -> None:
    provenance = book.history.provenance
    origins = [x for x in provenance.origins if all(name in book.inputs for name in x.given)]
    if not origins:
        return
    sheet = book.sheet(
        Text("Sources", "Sumber"), Text("Sources of the model's data", "Sumber data model")
    )
    files = [*dict.fromkeys(origin.file for origin in origins)]
    sheet.section(Text("Imported inputs", "Masukan hasil impor"))
    for assumption in provenance.assumptions:
        sheet.note(assumption)
    sheet.table(
        [
            Column("imported", q.imported_input, values=[x.what for x in origins], span=3),
            Column(
                "table", q.source_table, values=[f"{x.table}: {x.column}" for x in origins], span=5
            ),
            Column(
                "case", q.load_case, values=[" + ".join(x.cases) or None for x in origins], span=2
            ),
            Column("unit", q.unit, values=[x.unit or None for x in origins]),
            Column("file", q.file_number, values=[files.index(x.file) + 1 for x in origins]),
            Column(
                "import_state", q.standing, [_state(book, x) for x in origins], span=2, out=True
            ),
            Column("typed_over", q.text, _listed(), hidden=True),
        ],
        len(origins),
    )
    lead = Text("Typed over since the import: ", "Masukan yang diubah setelah impor: ")
    listed = f"MID([typed_over@{len(origins)}],4,999)"
    sheet.message(f'IF({listed}="","",{words(lead)}&{listed}&".")', lines=2)

    sheet.section(Text("Files", "Berkas sumber"))
    sheet.table(
        [
            Column("file_number", q.file_number, values=range(1, len(files) + 1)),
            Column("file_name", q.file_name, values=[file.name for file in files], span=5),
            Column("file_date", q.file_date, values=[file.saved for file in files], span=2),
            Column("file_hash", q.file_hash, values=[file.sha256 for file in files], span=6),
        ],
        len(files),
    )


def _listed() -> str:
    return f'[typed_over@-1]&IF([import_state]={words(_TYPED_OVER)},"; "&[imported],"")'


def _state(book: Book, origin: Origin) -> str:
    counts = [_differences(book, name, cells) for name, cells in origin.given.items()]
    return f"IF(SUM({','.join(counts)})=0,{words(_AS_IMPORTED)},{words(_TYPED_OVER)})"


def _differences(book: Book, name: str, imported: Sequence[Held]) -> str:
    """Keeps what was imported, and names the count of cells that now hold something else."""
    entered, kept = book.inputs.as_entered(name), name.removeprefix("in_")
    rows = book.rows_of(entered)
    book.work.table([Column(f"given_{kept}_cells", q.text, values=imported[:rows])], rows)
    # As text, so that a blank is not a zero.
    unlike = f'SUMPRODUCT(--([{entered}:]&""<>[given_{kept}_cells:]&""))'
    book.work.unguarded(f"unlike_{kept}_cells", f"IFERROR({unlike},1)", constant=True)
    return f"[unlike_{kept}_cells]"


PART = Part("sources", build)
