"""The storey tables of a modal sheet: a block of columns for each response, one for each mode.

Each block is one array formula, written as the matrix product that it is. A formula in every
cell would double the time that the default workbook takes to write.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from gempa.catalogue import Quantity, drift, elf
from gempa.catalogue import modal as q
from gempa.text import Text
from gempa.units import MM_PER_M, G
from gempa_workbooks.document import DASH, FAIL, PASS, SAME_CALL, Book, Column, Sheet

SHOWN_MODES = 5
MODES = range(1, SHOWN_MODES + 1)

BUILDING = "[in_weight:],[in_elevation:],[in_stiffness:]"
ANALYSIS = f"{BUILDING},[spectrum:],[R],[Ie],[Cd]"

_RANK = "[modal_rank:?]"
_AT_OR_ABOVE = f"--({_RANK}<=TRANSPOSE({_RANK}))"
_AT_OR_BELOW = f"--({_RANK}>=TRANSPOSE({_RANK}))"
_ONES = "{" + ";".join("1" for _ in MODES) + "}"


def zeroed(name: str) -> str:
    """A column or block with 0 in its unused cells, since MMULT takes only numbers."""
    return f'IF([{name}:]="",0,[{name}:])'


def where(name: str, formula: str) -> str:
    """Blank wherever the column or block `name` is."""
    return f'IF([{name}:]="","",{formula})'


def _levels(name: str) -> Column:
    return Column(name, elf.storey, where("modal_shape_1", "[level:]"), array=1)


def _per_mode(name: str, quantity: Quantity, symbol: str, formula: str) -> list[Column]:
    first = Column(f"{name}_1", quantity, formula, heading=f"{symbol}1", array=SHOWN_MODES)
    return [first, *(Column(f"{name}_{n}", quantity, heading=f"{symbol}{n}") for n in MODES[1:])]


def name_blocks(sheet: Sheet, *names: str) -> None:
    for name in names:
        sheet.block(name, f"{name}_1", f"{name}_{SHOWN_MODES}")


def add_ranks(book: Book) -> None:
    """Each row's storey number, with 0 for an unused row and for one at or below the base."""
    rank = 'IF([storey_rank:?]="",0,IF([storey_rank:?]>0,[storey_rank:?],0))'
    numbers = Column("mode_numbers", q.mode, values=range(1, book.storeys + 1))
    book.work.table([Column("modal_rank", q.mode, rank, array=1), numbers], book.storeys)


def shapes_and_proof(book: Book, sheet: Sheet) -> None:
    sheet.section(
        Text("Mode shapes, and K·φ beside ω²·M·φ", "Bentuk ragam, dan K·φ di samping ω²·M·φ"),
        in_report=False,
    )
    # D turns the displacements of the levels into the drifts of the storeys, and K = Dᵀ·k·D.
    own = f"({_RANK}=TRANSPOSE({_RANK}))"
    D, transposed = (f"{own}-({_RANK}{step}=TRANSPOSE({_RANK}))" for step in ("-1", "+1"))
    springs = f"IF({_RANK}>0,[in_stiffness:],0)*MMULT({D},{zeroed('modal_shape')})"
    sheet.array("modal_springs", springs, q.elastic_force, book.storeys, SHOWN_MODES)
    elastic = f"({_RANK}>0)*MMULT({transposed},[modal_springs:])"
    inertia = f"TRANSPOSE([modal_omega:])^2*[in_weight:]/{G}*[modal_shape:]"
    calls = [f"MODAL_SHAPES({BUILDING},{SHOWN_MODES})", *[SAME_CALL] * (SHOWN_MODES - 1)]
    sheet.table(
        [
            _levels("modal_shape_level"),
            *(
                Column(name, quantity, where("modal_shape_1", f"[{source}:]"), array=1)
                for name, quantity, source in (
                    ("modal_h", elf.elevation, "in_elevation"),
                    ("modal_w", elf.weight, "in_weight"),
                    ("modal_K", elf.stiffness, "in_stiffness"),
                )
            ),
            *(
                Column(f"modal_shape_{n}", q.shape, engine=call, heading=f"φ{n}")
                for n, call in zip(MODES, calls, strict=True)
            ),
            *_per_mode("modal_elastic", q.elastic_force, "K·φ", where("modal_shape", elastic)),
            *_per_mode("modal_inertia", q.inertia_force, "ω²M·φ", where("modal_shape", inertia)),
        ],
        book.storeys,
    )
    name_blocks(sheet, "modal_shape", "modal_elastic", "modal_inertia")


@dataclass(frozen=True)
class _Response:
    item: str
    """As MODAL_CQC names it."""
    quantity: Quantity
    symbol: str
    per_mode: str
    working: str

    @property
    def name(self) -> str:
        return f"modal_{self.item}"

    def by_engine(self, modes: int | None = None) -> str:
        """By CQC of so many modes, or of all. The caller pads it to the table's rows."""
        return f'MODAL_CQC({ANALYSIS},"{self.item}"{f",{modes}" if modes else ""})'

    @property
    def to_unit(self) -> str:
        return f"{MM_PER_M:g}*" if self.quantity.unit == "mm" else ""

    def columns(self) -> list[Column]:
        name, peaks = self.name, zeroed(self.name)
        coupled = f"MMULT({peaks},{zeroed('modal_rho')})"
        rules = {
            "SRSS": f"MMULT({peaks}^2,{_ONES})^0.5",
            "CQC": f"MMULT({coupled}*{peaks},{_ONES})^0.5",
            "ABS": f"MMULT(({peaks}^2)^0.5,{_ONES})",
        }
        twin = self.to_unit + self.by_engine(SHOWN_MODES)
        return [
            *_per_mode(name, self.quantity, self.symbol, where("modal_shape", self.per_mode)),
            *(
                Column(
                    f"{name}_{rule}",
                    self.quantity,
                    where("modal_shape_1", formula),
                    twin if rule == "CQC" else None,
                    heading=f"{self.symbol} {rule}",
                    main=rule == "CQC",
                    array=1,
                )
                for rule, formula in rules.items()
            ),
        ]


_FORCE, _SHEAR, _MOMENT, _DRIFT, _DISPLACEMENT = _RESPONSES = (
    _Response(
        "force",
        elf.Fx,
        "F",
        "[in_weight:]*[modal_shape:]*TRANSPOSE([modal_Gamma:]*[modal_A:])",
        "F = w·φ·Γ·A",
    ),
    _Response("shear", elf.Vx, "V", f"MMULT({_AT_OR_ABOVE},{zeroed('modal_force')})", "V = ΣF"),
    _Response(
        "overturning",
        elf.Mx,
        "M",
        f"MMULT({_AT_OR_ABOVE},{zeroed('modal_shear')}*IF({_RANK}>0,[storey_height:?],0))",
        "M = ΣV·hsx",
    ),
    _Response(
        "drift",
        drift.drift,
        "Δ",
        f"IF({_RANK}>0,{MM_PER_M:g}*[modal_shear:]/[in_stiffness:]*[Cd]/[Ie],0)",
        "Δ = V/K × Cd/Ie",
    ),
    _Response(
        "displacement",
        q.design_displacement,
        "δ",
        f"MMULT({_AT_OR_BELOW},{zeroed('modal_drift')})",
        "δ = ΣΔ",
    ),
)


def modal_responses(book: Book, sheet: Sheet) -> None:
    """Each response in each mode shown, then combined by the three rules."""
    pages: Sequence[Sequence[_Response]] = ((_FORCE, _SHEAR), (_DRIFT, _DISPLACEMENT), (_MOMENT,))
    for page in pages:
        title = Text(
            "Each mode, before scaling: {working}", "Tiap ragam, sebelum diskalakan: {working}"
        )
        working = ";  ".join(response.working for response in page)
        sheet.section(title.format(working=working), in_report=page is pages[0])
        columns = [column for response in page for column in response.columns()]
        sheet.table([_levels(f"{page[0].name}_level"), *columns], book.storeys, hand=False)
        name_blocks(sheet, *(response.name for response in page))


def design_responses(book: Book, sheet: Sheet) -> None:
    """By CQC of every mode: the sheet's own where it shows them all, and else the engine's."""
    sheet.section(
        Text(
            "Design values: CQC of every mode, scaled",
            "Nilai desain: CQC semua ragam, setelah diskalakan",
        )
    )

    def design(response: _Response, scale: str) -> Column:
        name = response.name
        every = f"{response.to_unit}[{name}_every:]"
        scaled = f"[{scale}]*IF([modal_count]>{SHOWN_MODES},{every},[{name}_CQC:])"
        formula = where("modal_shape_1", scaled)
        return Column(f"{name}_scaled", response.quantity, formula, array=1, out=True)

    rows = "modal_drift_scaled"
    allowed = f"{MM_PER_M:g}*[drift_limit]*[storey_height:]"
    ratio = f"IF({_RANK}>0,[{rows}:]/[modal_drift_allowed:],0)"
    verdict = f"IF({_RANK}>0,IF([modal_drift_ratio:]<=1+1E-10,{PASS},{FAIL}),{DASH})"
    sheet.table(
        [
            _levels("modal_design_level"),
            *(design(response, "modal_scale") for response in (_FORCE, _SHEAR, _MOMENT)),
            *(design(response, "modal_drift_scale") for response in (_DISPLACEMENT, _DRIFT)),
            Column("modal_drift_allowed", drift.allowed, where(rows, allowed), array=1, out=True),
            Column("modal_drift_ratio", drift.utilisation, where(rows, ratio), array=1),
            Column("modal_drift_verdict", q.storey_drift_ok, where(rows, verdict), array=1),
            *(
                Column(f"{r.name}_every", r.quantity, engine=r.by_engine(), hidden=True)
                for r in _RESPONSES
            ),
        ],
        book.storeys,
    )
