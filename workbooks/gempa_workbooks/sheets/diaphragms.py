"""The class of the diaphragms, and the forces on them, their connections and their collectors."""

from gempa.catalogue import building, elf
from gempa.catalogue import walls as q
from gempa.sni1726.diaphragms import (
    DECKS,
    FLEXIBLE_RATIO,
    RIGID_ASPECT,
    STIFF_GROUPS,
    Deck,
    DiaphragmClass,
)
from gempa.sni1726.distribution import MAX_PLAN
from gempa.sni1726.irregularity import Irregularity
from gempa.sni1726.restrictions import OVERSTRONG_COLLECTORS
from gempa.text import Text
from gempa_workbooks.document import (
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets import distribution
from gempa_workbooks.sheets.answers import is_one_of, translated
from gempa_workbooks.sheets.checks.irregularity import has, may_have
from gempa_workbooks.sheets.directions import fields_xy

_DECKS = Choice({deck.value: label for deck, label in DECKS.items()})
_CLASSES = {
    DiaphragmClass.RIGID.value: Text("rigid", "kaku"),
    DiaphragmClass.SEMI_RIGID.value: Text("semi-rigid", "semikaku"),
    DiaphragmClass.FLEXIBLE.value: Text("flexible", "fleksibel"),
}
_RIGID, _SEMI_RIGID, _FLEXIBLE = map(words, _CLASSES.values())
_IN_PLAN = [kind for kind in Irregularity if kind.startswith("H")]
_OVERSTRONG = is_one_of("[SDC]", OVERSTRONG_COLLECTORS)
_PRECAST = f'AND([in_deck]="{Deck.PRECAST}",{_OVERSTRONG})'


def _inputs(book: Book) -> None:
    book.inputs.section(Text("Diaphragms (optional)", "Diafragma (opsional)"), Belongs.MODEL)
    length, movement = Number(most=MAX_PLAN), Number(most=5000)
    loaded = Text("For the load in that direction", "Untuk beban pada arah tersebut")
    optional = Text("Optional, to show it flexible", "Opsional, untuk membuktikan fleksibel")
    share = Text("Optional: a fraction of the level's force", "Opsional: pecahan dari gaya lantai")
    book.inputs.add(
        Field("in_deck", q.deck, _DECKS, Blank.SKIPS, belongs=Belongs.DESIGN),
        *fields_xy("in_diaphragm_span", q.span, length, Blank.SKIPS, loaded),
        *fields_xy("in_diaphragm_depth", q.depth, length, Blank.SKIPS),
        *fields_xy("in_diaphragm_deflection", q.deflection, movement, Blank.ALLOWED, optional),
        *(
            Field(
                f"in_support_drift_{x}",
                q.support_drift,
                movement,
                Blank.ALLOWED,
                heading=x.upper(),
                required_when=f"ISNUMBER([entry_in_diaphragm_deflection_{x}])",
            )
            for x in DIRECTIONS
        ),
        *fields_xy("in_collector_share", q.collector_share, Number(most=1), Blank.SKIPS, share),
    )
    book.inputs.note(
        Text(
            "Ft: the force that a diaphragm passes from the system above it to another line under "
            "it, from your analysis, without ρ or Ω0. Blank means none.",
            "Ft: gaya yang dipindahkan diafragma dari sistem di atasnya ke garis lain di bawahnya, "
            "dari analisis Anda, tanpa ρ atau Ω0. Kosong berarti tidak ada.",
        )
    )
    transfers = [
        Field(f"in_transfer_{x}", q.transfer, Number(0), Blank.ALLOWED, heading=f"Ft {x.upper()}")
        for x in DIRECTIONS
    ]
    book.inputs.storey_table("transfers", transfers)


def _class(sheet: Sheet) -> None:
    sheet.section(Text("Class", "Klasifikasi"))
    L, d = "[in_diaphragm_span]", "[in_diaphragm_depth]"
    own, supports = "[in_diaphragm_deflection]", "[in_support_drift]"
    sheet.step("aspect", q.aspect, f"{L}/{d}", shown=f"{L} / {d}")
    measured = f"ISNUMBER({own})"
    ratio = f"{own}/{supports}"
    sheet.step("flexibility", q.flexibility, ratio, shown=f"{own} / {supports}", when=measured)
    found, unknown = (",".join(map(test, _IN_PLAN)) for test in (has, may_have))
    slender = f"ROUND([aspect],10)>{RIGID_ASPECT:g}"
    rigid = f'IF(OR({slender},{found}),{_SEMI_RIGID},IF(OR({unknown}),"",{_RIGID}))'
    on_walls = is_one_of("LEFT([system],1)", STIFF_GROUPS)
    sheet.hidden("class_if_concrete", rigid)
    sheet.hidden("class_if_light", f"IF(AND([aspect]>0,{on_walls}),{_FLEXIBLE},{_SEMI_RIGID})")
    drift = f'IF({measured},{supports},"")'
    call = f"SNI_DIAPHRAGM_CLASS([in_deck],{L},{d},[system],[types_found:],{own},{drift})"
    sheet.step(
        "diaphragm_class",
        q.diaphragm_class,
        f"IF(ROUND(N([flexibility]),10)>{FLEXIBLE_RATIO:g},{_FLEXIBLE},"
        f'IF([in_deck]="{Deck.LIGHT}",[class_if_light],[class_if_concrete?]))',
        shown=Text(
            "Rigid: concrete, L/d ≤ 3, regular plan. Flexible: δ/Δ > 2, or a light deck on walls",
            "Kaku: beton, L/d ≤ 3, denah beraturan. Fleksibel: δ/Δ > 2, atau dek ringan pada "
            "dinding",
        ),
        engine=translated(call, _CLASSES),
        out=True,
    )
    sheet.warning(
        f"[diaphragm_class]={_SEMI_RIGID}",
        Text(
            "The diaphragms are neither rigid nor flexible in direction {x}: the model must hold "
            "their stiffness.",
            "Diafragma tidak tergolong kaku maupun fleksibel pada arah {x}: kekakuannya harus "
            "dimodelkan.",
        ).format(x=sheet.scope.direction.upper()),
    )


def _factors(sheet: Sheet) -> None:
    sheet.section(Text("Factors", "Pengali"))
    sheet.hidden("is_overstrong", _OVERSTRONG)
    sheet.hidden("is_designed", f'IF({_PRECAST},"",TRUE)')
    offset = f'IF({has("H4")},[Omega0],IF({may_have("H4")},"",1))'
    sheet.step(
        "transfer_factor",
        q.transfer_factor,
        f"IF([is_designed],{offset})",
        shown=Text(
            "Ω0 with irregularity H4; else 1", "Ω0 bila ada ketidakberaturan H4; selain itu 1"
        ),
    )
    sheet.step(
        "increase",
        q.increase,
        "IF([is_designed],[connection_factor])",
        shown=Text("Never on a force that has Ω0", "Tidak dikenakan pada gaya yang memuat Ω0"),
    )
    x = sheet.scope.direction.upper()
    for condition, text, weight in (
        (
            _PRECAST,
            Text(
                "✗ Precast diaphragms in categories C to F need 7.10.3, which Gempa does not have. "
                "No design force is given.",
                "✗ Diafragma pracetak pada KDS C–F harus mengikuti 7.10.3, yang tidak tersedia di "
                "Gempa. Gaya desain tidak dihitung.",
            ),
            Weight.WARNING,
        ),
        (
            f"AND([is_designed],{has('H4')},SUM([transfer:])=0)",
            Text(
                "The building has an offset (H4), but no transfer force is typed in direction {x}.",
                "Gedung memiliki pergeseran (H4), tetapi gaya transfer arah {x} tidak diisi.",
            ).format(x=x),
            Weight.WARNING,
        ),
        (
            'OR([transfer_factor?]="",[increase?]="")',
            Text(
                "This sheet needs the floor construction, and each irregularity found or ruled "
                "out.",
                "Lembar ini memerlukan konstruksi lantai, dan kepastian tiap ketidakberaturan.",
            ),
            Weight.HINT,
        ),
    ):
        sheet.warning(condition, text, weight)


def _storeys(book: Book, sheet: Sheet) -> None:
    def call(item: str) -> str:
        building = "[Fx:],[in_weight:],[in_elevation:],[SDS],[Ie],[SDC],[types_found:],[Omega0]"
        return f'SNI_DIAPHRAGM({building},"{item}",[transfer:])'

    sheet.section(Text("Design forces at each level", "Gaya desain tiap lantai"))
    sheet.note(
        Text(
            "Fd = max(Fx; Fpx) + kt × Ft. Connections: Fs = kc × max(Fx; Fpx) + max(kt; kc) × Ft. "
            "Collectors in C to F: Fk = max(Ω0 × Fx; Ω0 × Fpx,0; kc × Fpx,min) + max(kt; kc) × Ft. "
            "Fx is that of ELF. No force here includes ρ.",
            "Fd = max(Fx; Fpx) + kt × Ft. Sambungan: Fs = kc × max(Fx; Fpx) + max(kt; kc) × Ft. "
            "Kolektor pada KDS C–F: Fk = max(Ω0 × Fx; Ω0 × Fpx,0; kc × Fpx,min) + max(kt; kc) × "
            "Ft. Fx diambil dari ELF. Semua gaya ini belum memuat ρ.",
        )
    )
    inertial, passed_on = "MAX([own_Fx],[own_Fpx])", "[passed_on]"
    overstrong = "MAX([Omega0]*[own_Fx],[Omega0]*[Fpx_basic],[increase]*[Fpx_min])"
    transferred = "IF([transfer]=0,0,[transfer]*[transfer_factor?])"
    forces = {
        "diaphragm": f'IFERROR({inertial}+{transferred},"")',
        "connection": f"[increase]*{inertial}+{passed_on}",
        "collector": f"IF([is_overstrong],{overstrong},{inertial})+{passed_on}",
    }
    sheet.table(
        [
            Column("diaphragm_level", elf.storey, "IF([is_designed],[level])"),
            Column("own_Fx", elf.Fx, "IF([is_designed],[Fx])"),
            Column("own_Fpx", building.Fpx, "IF([is_designed],[Fpx])"),
            Column("transfer", q.transfer, "IF([is_designed],N([in_transfer]))"),
            Column(
                "passed_on", q.transfer, "MAX([transfer_factor],[increase])*[transfer]", hidden=True
            ),
            *(
                Column(
                    f"{name}_force",
                    getattr(q, name),
                    formula,
                    call(name),
                    out=True,
                    main=name == "collector",
                )
                for name, formula in forces.items()
            ),
            Column(
                "one_collector", q.one_collector, "[in_collector_share]*[collector_force]", out=True
            ),
        ],
        book.storeys,
    )


def build(book: Book) -> None:
    _inputs(book)
    for x in DIRECTIONS:
        title = Text("Diaphragms and collectors", "Diafragma dan kolektor")
        sheet = book.sheet(Text("Diaphragm", "Diafragma"), title, x)
        _class(sheet)
        _factors(sheet)
        _storeys(book, sheet)
    book.summary.warning(
        "AND([is_designed_x],MIN([in_elevation:])<=0)",
        Text(
            "A diaphragm at or under the base is given its transfer force alone. Add its inertia, "
            "and the shear that it passes to the basement's walls.",
            "Diafragma pada atau di bawah dasar hanya diberi gaya transfernya. Tambahkan "
            "inersianya, dan gaya geser yang diteruskannya ke dinding besmen.",
        ),
        Weight.REMARK,
    )


PART = Part("diaphragms", build, needs=(distribution.PART,))
