"""The top of every sheet: its title, the project's entries, and the state of the workbook."""

from dataclasses import replace

from gempa.catalogue import summary as q
from gempa.clauses import DAGGER
from gempa.text import Text, joined
from gempa_workbooks.document.formulas import AGREES, DOUBTED, WANTED, WRONG, sentence
from gempa_workbooks.document.sheet import Work
from gempa_workbooks.render.look import Look
from gempa_workbooks.render.xlsx import style, twins
from gempa_workbooks.render.xlsx.grid import TITLE_ROWS, Grid, calculated
from gempa_workbooks.render.xlsx.places import Area
from gempa_workbooks.render.xlsx.style import Highlight, Style
from gempa_workbooks.render.xlsx.summary import OUT_OF_SIGHT

_CAPTION = Style(size=8, colour=style.GREY, fill="pale", shrink=True)
_ENTRY = Style(size=9, fill="pale", shrink=True)
_STATES = (
    (
        "[wrong_inputs]>0",
        WRONG,
        Text(
            "Wrong inputs: [wrong_inputs]. The Summary lists them.",
            "Masukan salah: [wrong_inputs]. Lihat Ringkasan.",
        ),
    ),
    (
        "[mismatches]>0",
        WRONG,
        Text(
            "Values that differ from the engine: [mismatches].",
            "Nilai yang berbeda dari program: [mismatches].",
        ),
    ),
    (
        "[gempa_withdrawn]>0",
        WRONG,
        Text(
            "An input has changed, so engine results are withdrawn. Undo, or use gempa new --from.",
            "Masukan berubah, sehingga hasil tersimpan tidak berlaku. Batalkan, atau pakai gempa "
            "new --from.",
        ),
    ),
    (
        "[missing_inputs]>0",
        WANTED,
        Text(
            "Inputs still to be typed: [missing_inputs].",
            "Masukan yang belum diisi: [missing_inputs].",
        ),
    ),
    (
        "[failed_checks]>0",
        WRONG,
        Text(
            "Design checks that fail: [failed_checks]. See the Summary.",
            "Pemeriksaan tidak memenuhi: [failed_checks]. Lihat Ringkasan.",
        ),
    ),
    (
        "SUM([input_doubted:])>0",
        DOUBTED,
        Text(
            "An input looks wrong. See the Summary.",
            "Ada masukan yang tidak wajar. Lihat Ringkasan.",
        ),
    ),
    (
        '[engine]=""',
        WANTED,
        Text(
            "No add-in: the engine has not checked these values.",
            "Tanpa add-in: nilai belum diperiksa oleh program.",
        ),
    ),
)
"""The first that holds is shown."""
_AGREED = Text("[compared] values agree with the engine.", "[compared] nilai cocok dengan program.")
_FURTHER = (
    ("[warnings]>0", Text(" Warnings: [warnings].", " Peringatan: [warnings].")),
    (
        f'[{OUT_OF_SIGHT}]<>""',
        Text(
            " Some results are hidden: see the Summary.", " Ada hasil tersembunyi: lihat Ringkasan."
        ),
    ),
    (
        "[gempa_frozen]",
        Text(" Engine results are stored values.", " Hasil program berupa nilai tersimpan."),
    ),
)
_DAGGER = Text(
    f"{DAGGER} Not yet compared with the printed standard",
    f"{DAGGER} Belum dicocokkan dengan naskah standar",
)


def add_state(work: Work) -> None:
    state = sentence(joined(" ", AGREES, _AGREED))
    for condition, mark, text in reversed(_STATES):
        state = f"IF({condition},{sentence(joined(' ', mark, text))},{state})"
    further = (f'IF({condition},{sentence(text)},"")' for condition, text in _FURTHER)
    work.unguarded("state", "&".join((state, *further)))


def place_title_block(grid: Grid, look: Look, has_dagger: bool) -> None:
    width = grid.width
    grid.heights |= {1: 28, TITLE_ROWS: 17}
    grid.put(1, 1, grid.title, style.TITLE, width - 6)
    owner = Style(bold=True, colour="primary", align="right", shrink=True)
    grid.put(1, width - 5, look.firm or "SNI 1726:2019", owner, 4 if look.logo else 6)
    spans = (width - 8, 3, 2)
    for number, (name, quantity) in enumerate(q.TITLE_ENTRIES.items()):
        row, place = 2 + number // 3, number % 3
        column = 1 + sum(spans[:place]) + place
        grid.put(row, column, quantity.label, _CAPTION)
        grid.put(row, column + 1, calculated(f"[in_{name}]"), _ENTRY, spans[place])
    state = Style(size=9, colour=style.GOOD, shrink=True)
    grid.put(TITLE_ROWS, 1, calculated("[state]"), state, width - 4 * has_dagger)
    if has_dagger:
        aside = replace(state, colour=style.GREY, align="right")
        grid.put(TITLE_ROWS, width - 3, _DAGGER, aside, 4)
    corner = Area(TITLE_ROWS, 1)
    twins.alarm_on_wrong(grid, corner)
    cautious = f'OR(LEFT({corner})="{WANTED}",LEFT({corner})="{DOUBTED}")'
    grid.highlights.append((corner, cautious, Highlight(style.CAUTION)))
