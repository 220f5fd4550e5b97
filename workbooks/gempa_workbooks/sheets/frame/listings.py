"""The long tables of the variant that is shown: its hinges, its member forces and its curve."""

from dataclasses import replace

from gempa.catalogue import frames as q
from gempa.text import Text
from gempa_addin.functions.frames import CURVE_POINTS
from gempa_workbooks.document import SAME_CALL, Book, Column, Sheet
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.frame import calls
from gempa_workbooks.sheets.frame.wording import KINDS

_ROWS_PER_STOREY, _LEAST_ROWS = 6, 250
_HINGE_COLUMNS = {
    "key": q.kind,
    "storey": q.storey,
    "line": q.line,
    "end": q.end,
    "step": q.step,
    "displacement": q.roof,
    "base_shear": q.base_shear,
    "rotation": q.rotation,
    "state": q.state,
}


def _titled(book: Book, tab: Text, title: Text) -> Sheet:
    sheet = book.sheet(tab, title)
    sheet.section(title)
    return sheet


def _rows(book: Book) -> int:
    return max(_LEAST_ROWS, _ROWS_PER_STOREY * book.storeys)


def _warn_if_full(sheet: Sheet, last_cell: str) -> None:
    sheet.warning(
        f'{last_cell}<>""',
        Text(
            "The frame has more rows of results than this sheet, so the tables and the drawing "
            "are incomplete. Make the workbook with a larger --storeys.",
            "Baris hasil portal melebihi lembar ini, sehingga tabel dan gambarnya tidak lengkap. "
            "Buat buku kerja dengan --storeys yang lebih besar.",
        ),
    )


def list_hinges(book: Book) -> None:
    rows = _rows(book)
    calls_in_turn = [calls.state("hinges"), *[SAME_CALL] * (len(_HINGE_COLUMNS) - 1)]
    book.work.table(
        [
            Column(f"headed_{name}", quantity, engine=call)
            for (name, quantity), call in zip(_HINGE_COLUMNS.items(), calls_in_turn, strict=True)
        ],
        rows + 1,
    )
    sheet = _titled(
        book,
        Text("Hinges", "Sendi"),
        Text("Hinges in the order formed", "Urutan terbentuknya sendi plastis"),
    )
    sheet.note(
        Text(
            "Step, δ and V are those at which a hinge formed or a strut crushed. θp and the state "
            "are those at the displacement shown on the frame sheet. End i is the foot or left.",
            "Langkah, δ, dan V adalah saat sendi terbentuk atau strut hancur. θp dan kondisi "
            "diambil pada perpindahan yang tampil di lembar portal. Ujung i adalah kaki atau kiri.",
        )
    )
    _warn_if_full(sheet, f"[hinge_key@{rows}]")
    sheet.table(
        [
            Column("hinge_kind", q.kind, translated("[hinge_key]", KINDS), out=True),
            *(
                Column(
                    f"hinge_{name}",
                    quantity,
                    f'IF([headed_{name}@+1]="","",[headed_{name}@+1])',
                    hidden=name == "key",
                    out=name != "key",
                )
                for name, quantity in _HINGE_COLUMNS.items()
            ),
        ],
        rows,
        is_listing=True,
    )


def list_forces(book: Book) -> None:
    rows = _rows(book)
    sheet = _titled(book, Text("Forces", "Gaya batang"), Text("Member forces", "Gaya batang"))
    sheet.note(
        Text(
            "At the displacement shown on the frame sheet. Compression and sagging are positive; a "
            "column sags with its right face in tension. A wall's N is its strut's, and its V the "
            "storey shear that it takes. The rigid floor carries a beam's N.",
            "Pada perpindahan yang tampil di lembar portal. Tekan dan momen lapangan positif; pada "
            "kolom, momen positif menarik sisi kanan. N dinding adalah gaya strutnya, dan V geser "
            "tingkat yang dipikulnya. N balok dipikul lantai kaku.",
        )
    )
    _warn_if_full(sheet, f"[force_key@{rows}]")
    items = {
        "storey": q.storey,
        "line": q.line,
        "N": q.N,
        **{f"V{end}": replace(q.V, symbol=f"V{end}") for end in "ij"},
        **{f"M{end}": replace(q.M, symbol=f"M{end}") for end in "ij"},
        **{f"state_{e}": replace(q.state, label=Text(f"State {e}", f"Kondisi {e}")) for e in "ij"},
    }
    sheet.table(
        [
            Column("force_kind", q.kind, translated("[force_key]", KINDS), out=True),
            Column("force_key", q.kind, engine=calls.state("kind"), hidden=True),
            *(
                Column(f"force_{item}", quantity, engine=calls.state(item), out=True)
                for item, quantity in items.items()
            ),
        ],
        rows,
        is_listing=True,
    )
    sheet.hidden("frame_forces_whole", f'IF([force_key@{rows}?]="",TRUE,"")')


def list_curve(book: Book) -> None:
    sheet = _titled(book, Text("Curve", "Kurva"), Text("Capacity curve", "Kurva kapasitas"))
    sheet.note(
        Text(
            f"The curve is straight between events. Of more than {CURVE_POINTS} events, those that "
            "best keep its shape are listed.",
            f"Kurva linear di antara dua langkah. Bila ada lebih dari {CURVE_POINTS} langkah, "
            "ditampilkan titik yang paling mewakili bentuk kurva.",
        )
    )
    sheet.table(
        [
            Column("frame_point", q.point, "IF([frame_displacement]>=0,[#]-1)"),
            Column("frame_displacement", q.roof, engine=calls.pushover("curve"), out=True),
            Column("frame_base_shear", q.base_shear, engine=SAME_CALL, out=True),
        ],
        CURVE_POINTS,
        is_listing=True,
    )
