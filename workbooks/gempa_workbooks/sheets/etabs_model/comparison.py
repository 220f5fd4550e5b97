"""Our results beside those that were typed or imported, flagged where they part."""

from collections.abc import Iterator
from dataclasses import dataclass

from gempa.catalogue import Quantity, drift, elf, modal
from gempa.catalogue import etabs_model as q
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import DIRECTIONS, Book, Column, Sheet
from gempa_workbooks.document.formulas import AGREES, DOUBTED
from gempa_workbooks.sheets.directions import along
from gempa_workbooks.sheets.etabs_model.calls import MODEL
from gempa_workbooks.sheets.space.results import MODES

_PERIODS, _WEIGHTS, _RESPONSES = 2, 1, 10
"""In per cent: how far ours may lie from ETABS' unremarked."""
_APART = Text(
    "{what}: Gempa's analysis of the model is up to [{name}_widest] % from the typed or imported "
    "values, beyond the usual {tolerance} %. The checks use those values. See that they are of "
    "this model, and that ETABS meshed all of it.",
    "{what}: analisis Gempa atas model berselisih sampai [{name}_widest] % dari nilai yang diisi "
    "atau diimpor, melebihi {tolerance} % yang lazim. Pemeriksaan memakai nilai tersebut. Pastikan "
    "nilainya berasal dari model ini, dan ETABS membuat mesh seluruhnya.",
)


@dataclass(frozen=True)
class _Rows:
    """What tells the rows of a table apart, and how many there are."""

    quantity: Quantity
    label: str
    count: int


@dataclass(frozen=True)
class _Compared:
    """A row is in use where both formulas give a number above 0."""

    name: str
    quantity: Quantity
    tolerance: float
    rows: _Rows
    ours: str | list[str]
    theirs: str | list[str]

    @property
    def flagged(self) -> str:
        return f'COUNTIF([{self.name}_flag:?],"{DOUBTED}")'


def add_sheet(book: Book) -> None:
    title = Text("Gempa's results beside ETABS'", "Hasil Gempa dan hasil ETABS")
    sheet = book.sheet(Text("Comparison", "Perbandingan"), title)
    sheet.note(
        Text(
            "A row appears where ETABS' value has been typed or imported. Base shears are those of "
            "CQC at g·Ie/R, and need the run's scale factor. Gempa's drifts are under static "
            "forces that give the storey shears of the drift check.",
            "Baris muncul bila nilai ETABS-nya sudah diisi atau diimpor. Gaya geser dasar adalah "
            "hasil CQC pada g·Ie/R, dan memerlukan faktor skala analisisnya. Simpangan Gempa "
            "dihitung dengan gaya statik yang menghasilkan gaya geser tingkat pada pemeriksaan "
            "simpangan.",
        )
    )
    every = list(_comparisons(book))
    for compared in every:
        _add_table(sheet, compared)
    count = "+".join(compared.flagged for compared in every)
    sheet.hidden("building_differences", f"IF([building_T1]>0,{count})", q.differences, out=True)


def _comparisons(book: Book) -> Iterator[_Compared]:
    levels, modes = _Rows(elf.storey, "[level]", book.storeys), _Rows(modal.mode, "[#]", MODES)
    axes = _Rows(q.direction, 'IF([#]=1,"X","Y")', len(DIRECTIONS))
    yield _Compared(
        "weights", elf.weight, _WEIGHTS, levels, "[building_weight]", "[entry_in_weight]"
    )
    yield _Compared(
        "main_periods",
        q.main_period,
        _PERIODS,
        axes,
        [f"[building_period_{x}]" for x in DIRECTIONS],
        [f"[entry_in_T_model_{x}]" for x in DIRECTIONS],
    )
    yield _Compared("periods", modal.T, _PERIODS, modes, "[building_T]", "[entry_in_mode_period]")
    yield _Compared(
        "base_shears",
        drift.V_dynamic,
        _RESPONSES,
        axes,
        [f"[shaken_Vt_{x}@1]" for x in DIRECTIONS],
        [f"N([entry_in_V_dynamic_{x}])*{G}*[Ie]/[R_{x}]/[in_case_factor_{x}]" for x in DIRECTIONS],
    )
    for x in DIRECTIONS:
        calls = {item: MODEL.under(f"case_force_{x}", x, item) for item in ("drift", "edge_drift")}
        alike = [
            Column(f"like_{item}_{x}", drift.drift, engine=call) for item, call in calls.items()
        ]
        book.work.table(alike, book.storeys)
        is_typed = f"COUNT([entry_in_drift_{x}:?],[entry_in_displacement_{x}:?])>0"
        yield _Compared(
            f"drifts_{x.upper()}",
            along(elf.elastic_drift, x),
            _RESPONSES,
            levels,
            f'1000*ABS(IF([in_drift_place_{x}]="edge",[like_edge_drift_{x}],[like_drift_{x}]))',
            f'IF({is_typed},[elastic_drift_{x}],"")',
        )


def _add_table(sheet: Sheet, compared: _Compared) -> None:
    name, quantity, rows = compared.name, compared.quantity, compared.rows
    sheet.section(quantity.label)
    gaps, ours, theirs = f"[{name}_gap:?]", f"[{name}_ours]", f"[{name}_theirs]"
    sheet.hidden(f"{name}_widest", f"MAX(MAX({gaps}),-MIN({gaps}))", q.gap)
    apart = _APART.format(what=quantity.label, name=name, tolerance=compared.tolerance)
    sheet.warning(f"{compared.flagged}>0", apart)
    label = f'IF(AND(N({theirs})>0,{ours}>0),{rows.label},"")'
    flag = f'IF(ABS([{name}_gap])<={compared.tolerance},"{AGREES}","{DOUBTED}")'
    sheet.table(
        [
            Column(f"{name}_label", rows.quantity, label, heading=rows.quantity.label, span=3),
            *(
                Column(f"{name}_by_{who}", quantity, f'IF([{name}_label]<>"",{value})', heading=who)
                for who, value in (("Gempa", ours), ("ETABS", theirs))
            ),
            Column(f"{name}_gap", q.gap, f"100*([{name}_by_Gempa]/[{name}_by_ETABS]-1)"),
            Column(f"{name}_flag", q.flag, flag),
            Column(f"{name}_ours", quantity, compared.ours, hidden=True),
            Column(f"{name}_theirs", quantity, compared.theirs, hidden=True),
        ],
        rows.count,
    )
