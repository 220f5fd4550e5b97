"""The redundancy factor of each direction, and the evidence that 7.3.4.2 asks for a lower one."""

from gempa.catalogue import Quantity, building, drift, elf
from gempa.catalogue import model_results as q
from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.sni1726.irregularity import THRESHOLDS, Irregularity
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.sni1726.redundant_storeys import (
    GREATEST_LOSS,
    LEAST_BAYS,
    TESTED_SHARE,
)
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    NOT_CHECKED,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    Number,
    Sheet,
    words,
)
from gempa_workbooks.sheets.answers import NO, YES, answer
from gempa_workbooks.sheets.building import from_top
from gempa_workbooks.sheets.checks.irregularity import has, may_have
from gempa_workbooks.sheets.checks.system_limits import HIGH_CATEGORY
from gempa_workbooks.sheets.directions import along, fields_xy

_LEAST, _GREATEST = RHO_RANGE
_NOT_MET, _OPEN = words(Text("not met", "tidak terpenuhi")), words(NOT_CHECKED)
_UNKNOWN = 0.5
"""Between a test that fails and one that holds."""
_IN_PLAN = [kind for kind in Irregularity if kind.startswith("H")]


def add_inputs(book: Book) -> None:
    book.inputs.section(Text("Redundancy (optional)", "Redundansi (opsional)"), Belongs.DESIGN)
    default = Text(
        "Blank: 1, but 1.3 in D to F without the evidence below",
        "Kosong: 1, tetapi 1,3 pada KDS D–F tanpa bukti di bawah",
    )
    own = Text("Blank: as above", "Kosong: seperti di atas")
    factor = Number(*RHO_RANGE)
    book.inputs.add(
        Field("in_rho", drift.rho, factor, Blank.ALLOWED, default),
        *fields_xy("in_rho", drift.rho, factor, Blank.ALLOWED, own),
    )
    book.inputs.note(
        Text(
            "For ρ = 1, each storey with over 35 % of the base shear needs condition a or b. "
            "a: remove the worst brace, beam's end moments, slender wall or cantilever base; type "
            "the fraction of the storey's strength that is lost (0 if it has no such element), and "
            "the torsion ratio then. b: type the fewest bays of resisting frame on any side; a "
            "wall counts as its length over the storey height.",
            "Untuk ρ = 1, tiap tingkat yang menahan lebih dari 35 % gaya geser dasar harus "
            "memenuhi syarat a atau b. a: hilangkan satu bresing, tahanan momen kedua ujung satu "
            "balok, dinding langsing, atau dasar kolom kantilever yang paling menentukan; isi "
            "reduksi kuat tingkat sebagai pecahan (0 bila elemen tersebut tidak ada) dan rasio "
            "torsinya. b: isi jumlah bentang penahan gaya paling sedikit pada satu sisi; dinding "
            "dihitung sebagai panjang dibagi tinggi tingkat.",
        )
    )
    removal = (
        Field(
            f"{name}_{x}", quantity, kind, Blank.ALLOWED, heading=f"{quantity.symbol} {x.upper()}"
        )
        for x in DIRECTIONS
        for name, quantity, kind in (
            ("in_strength_loss", q.loss, Number(0, 1)),
            ("in_torsion_after", q.torsion_after, Number(1, MAX_EDGE_RATIO)),
        )
    )
    bays = Field("in_perimeter_bays", q.perimeter_bays, Number(0, 1000), Blank.ALLOWED)
    book.inputs.storey_table("redundancy", [*removal, bays])


def add_steps(sheet: Sheet) -> None:
    sheet.section(Text("Redundancy", "Redundansi"))
    for x in DIRECTIONS:
        _factor(sheet, x)
    both = [f"[rho_along_{x}]" for x in DIRECTIONS]
    greater = Text("The greater of the two", "Yang terbesar dari kedua arah")
    sheet.step("rho", drift.rho, f"MAX({','.join(both)})", shown=greater, out=True, in_report=False)

    lowered = [f"AND({HIGH_CATEGORY},{rho}<{_GREATEST})" for rho in both]
    proofs = [
        f"IF({claim},[redundant_{x}?],{YES})" for claim, x in zip(lowered, DIRECTIONS, strict=True)
    ]
    failed, proven = (",".join(f"{proof}={word}" for proof in proofs) for word in (NO, YES))
    sheet.hidden("rho_is_earned", f'IF(OR({failed}),FALSE,IF(AND({proven}),TRUE,""))')
    sheet.verdict(
        "rho_ok",
        building.rho_ok,
        "[rho_is_earned]",
        shown=Text(
            "Needs no H1b, and a or b in each storey over 35 %",
            "Harus tanpa H1b, dan memenuhi a atau b pada tiap tingkat di atas 35 %",
        ),
        when=f"OR({','.join(lowered)})",
        asks="in_strength_loss",
        out=True,
    )
    sheet.warning(
        f"AND(OR({','.join(lowered)}),[rho_is_earned?]<>TRUE)",
        Text(
            "ρ under 1.3 is used, but 7.3.4.2 is not shown to be met: the Redundancy sheet has "
            "each storey, and H1b must be ruled out.",
            "ρ kurang dari 1,3 dipakai, padahal pemenuhan 7.3.4.2 belum terbukti: lihat tiap "
            "tingkat pada lembar Redundansi, dan pastikan tidak ada H1b.",
        ),
    )


def _factor(sheet: Sheet, x: str) -> None:
    failed = f"OR({has('H1b')},COUNTIF([condition_{x}:?],{_NOT_MET})>0)"
    unknown = f'{may_have("H1b")},[condition_{x}@1?]="",COUNTIF([condition_{x}:?],{_OPEN})>0'
    sheet.hidden(f"redundant_{x}", f'IF({failed},{NO},IF(OR({unknown}),"",{YES}))')
    sheet.hidden(f"typed_rho_{x}", f"IF(ISNUMBER([in_rho_{x}]),[in_rho_{x}],[in_rho])")
    typed, earned = f"[typed_rho_{x}]", f"[redundant_{x}?]={YES}"
    met = answer(f'IF([condition_{x}@1?]="",FALSE,{_call(x, "met")})')
    twists = answer(may_have("H1b"))
    by_rule = (
        f"AND({HIGH_CATEGORY},{earned})",
        Text("7.3.4.2 is met", "Syarat 7.3.4.2 terpenuhi"),
        Text("Design category [SDC]", "KDS [SDC]"),
    )
    sheet.step(
        f"rho_along_{x}",
        along(drift.rho, x),
        f"IF(ISNUMBER({typed}),{typed},IF(AND({HIGH_CATEGORY},NOT({earned})),{_GREATEST},{_LEAST}))",
        shown=(f"ISNUMBER({typed})", Text("As typed", "Sesuai masukan"), by_rule),
        engine=f"IF(ISNUMBER({typed}),{typed},SNI_RHO([SDC],{met},{twists}))",
        out=f"rho_{x}",
    )


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("Redundancy", "Redundansi"), Text("Evidence of redundancy", "Pembuktian redundansi")
    )
    names = [f"{name}_{x}" for x in DIRECTIONS for name in ("in_strength_loss", "in_torsion_after")]
    evidence = ",".join(f"[{name}:?]" for name in (*names, "in_perimeter_bays"))
    claimed = f"MIN({_GREATEST},[typed_rho_x],[typed_rho_y])<{_GREATEST}"
    sheet.hidden("tests_redundancy", f"AND({HIGH_CATEGORY},OR({claimed},COUNT({evidence})>0))")
    found, unknown = (",".join(map(test, _IN_PLAN)) for test in (has, may_have))
    sheet.hidden("plan_holds", f"IF(OR({found}),0,IF(OR({unknown}),{_UNKNOWN},1))")
    sheet.hidden("regular_plan", f'IF([plan_holds]={_UNKNOWN},"",[plan_holds]=1)')
    framed = _tested("[tested_bays]", f">={LEAST_BAYS}")

    sheet.section(Text("Conditions a and b, storey by storey", "Syarat a dan b per tingkat"))
    sheet.note(
        Text(
            "A storey is tested where Vx/V is over 0.35. Condition a: without one element, at most "
            "0.33 of its strength is lost (rV), and Δmax/Δavg′ is at most 1.4. Condition b: "
            "the plan has no horizontal irregularity, and each side has at least two bays (nb).",
            "Tingkat diperiksa bila Vx/V lebih dari 0,35. Syarat a: tanpa satu elemen, reduksi "
            "kuat tingkat (rV) paling besar 0,33 dan Δmax/Δavg′ paling besar 1,4. Syarat b: "
            "denah tanpa ketidakberaturan horizontal, dan tiap sisi memiliki sedikitnya dua "
            "bentang (nb).",
        )
    )
    sheet.table(
        [
            Column("tested_level", elf.storey, 'IF([tests_redundancy],[level],"")'),
            Column("tested_bays", q.perimeter_bays, _echo("in_perimeter_bays")),
            *(column for x in DIRECTIONS for column in _columns(x)),
            Column("meets_b", q.condition, f"MIN({framed},[plan_holds])", hidden=True),
        ],
        book.storeys,
        hand=False,
    )


def _call(x: str, item: str) -> str:
    evidence = f"[in_strength_loss_{x}:?],[in_torsion_after_{x}:?],[in_perimeter_bays:?]"
    storeys = f"[tested_shear_{x}:],[in_elevation:]"
    return f'SNI_REDUNDANCY({storeys},"{item}",{evidence},[regular_plan?])'


def _echo(name: str) -> str:
    return f'IF([tested_level]="","",[{name}])'


def _tested(value: str, comparison: str) -> str:
    """A formula for 1 where it holds and 0 where it fails. MIN is then "and", and MAX "or"."""
    return f"IF(ISNUMBER({value}),IF(ROUND({value},10){comparison},1,0),{_UNKNOWN})"


def _columns(x: str) -> list[Column]:
    def heading(quantity: Quantity) -> Text:
        return joined(" ", quantity.symbol or quantity.label, x.upper())

    # ELF's shares come from Cvx, not from V, which may itself depend on ρ (7.8.1.3).
    shears = f"in_storey_shear_{x}"
    typed = f"[{shears}?]/SUMIF([storey_rank:],1,[{shears}:?])"
    share = f"IF([filled_{shears}],{typed},{from_top(f'Cvx_{x}')})"
    usable = f'AND([tested_level]<>"",[filled_{shears}]=[usable_{shears}])'
    loss, ratio = f"[loss_{x}]", f"[ratio_after_{x}]"
    within = _tested(ratio, f"<={THRESHOLDS[Irregularity.H1b]}")
    steady = f"IF(AND({loss}=0,{ratio}={DASH}),1,{within})"
    strong = _tested(loss, f"<={GREATEST_LOSS}")
    a, b = f"[meets_a_{x}]", "[meets_b]"
    unmet = f"IF({a}+{b}=0,{_NOT_MET},{_OPEN})"
    met = f'IF({a}=1,"a",IF({b}=1,"b",{unmet}))'
    return [
        Column(f"carried_{x}", q.shear_share, f'IF({usable},{share},"")', hidden=True),
        Column(
            f"shear_share_{x}",
            q.shear_share,
            f"IF([storey_rank]<1,0,[carried_{x}])",
            _call(x, "share"),
            heading=heading(q.shear_share),
            out=True,
        ),
        Column(f"loss_{x}", q.loss, _echo(f"in_strength_loss_{x}"), heading=heading(q.loss)),
        Column(
            f"ratio_after_{x}",
            q.torsion_after,
            _echo(f"in_torsion_after_{x}"),
            heading=heading(q.torsion_after),
        ),
        Column(
            f"condition_{x}",
            q.condition,
            f"IF(ROUND([shear_share_{x}],10)>{TESTED_SHARE},{met},{DASH})",
            heading=heading(q.condition),
            span=2,
            out=True,
        ),
        Column(f"meets_a_{x}", q.condition, f"MIN({strong},{steady})", hidden=True),
        Column(
            f"tested_shear_{x}", elf.Vx, f"IF([filled_{shears}],[{shears}?],[Vx_{x}?])", hidden=True
        ),
    ]
