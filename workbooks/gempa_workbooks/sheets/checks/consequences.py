"""What follows from the building's irregularities.

A rule is in force if a type that brings it is found, and stays undecided while such a type is not
checked.
"""

from typing import NamedTuple

from gempa.catalogue import irregularity as q
from gempa.catalogue import summary
from gempa.clauses import Clause, sni2019
from gempa.sni1726 import restrictions
from gempa.sni1726.irregularity import Irregularity
from gempa.sni1726.restrictions import ELF_HEIGHT, ELF_PERIOD_RATIO, ELF_STOREYS, WEAK_STOREY_LIMIT
from gempa.text import Text
from gempa_workbooks.document import Column, Sheet, Work
from gempa_workbooks.sheets.answers import NO, YES, answer, is_one_of
from gempa_workbooks.sheets.building import STOREY_COUNT
from gempa_workbooks.sheets.checks.irregularity import UNDECIDED, listed, listing

_HEIGHT = "ROUND(MAX([in_elevation:]),10)"
_BUILDING = "[types_found:],[SDC],[in_elevation:]"
_NO_DYNAMIC_RUN = "COUNT([in_V_dynamic_x?],[in_V_dynamic_y?])<2"


class _Consequence(NamedTuple):
    rule: restrictions.Rule
    clause: Clause
    en: str
    id: str
    only_if: str = "TRUE"


_DYNAMIC = (
    "Design by a dynamic analysis: ELF is not permitted",
    "Desain dengan analisis dinamik: prosedur statik ekivalen tidak diizinkan",
)
_CONSEQUENCES = {
    "prohibited": _Consequence(
        restrictions.PROHIBITED,
        sni2019.prohibited,
        "Change the structure: this type is prohibited in its design category",
        "Ubah struktur: tipe ini tidak diizinkan pada KDS bangunan ini",
    ),
    "limited": _Consequence(
        restrictions.LIMITED_IN_HEIGHT,
        sni2019.weak_storey,
        "Keep to two storeys and 9 m, unless the weak storey resists Ω0 times its force",
        "Batasi sampai dua tingkat dan 9 m, kecuali tingkat lemah mampu menahan Ω0 kali gayanya",
    ),
    "no_elf": _Consequence(
        restrictions.ELF_RULED_OUT,
        sni2019.procedure,
        *_DYNAMIC,
        "AND([elf_is_tested],NOT([is_lofty]))",
    ),
    "no_tall_elf": _Consequence(
        restrictions.TALL_ELF_RULED_OUT,
        sni2019.procedure,
        *_DYNAMIC,
        "AND([elf_is_tested],[is_lofty])",
    ),
    "model_in_3d": _Consequence(
        restrictions.MODEL_IN_3D,
        sni2019.model_in_3d,
        "Analyse a three-dimensional model, for the static forces too",
        "Gunakan model tiga dimensi, juga untuk analisis statik",
    ),
    "irregular_plan": _Consequence(
        restrictions.IRREGULAR_PLAN,
        sni2019.model_in_3d,
        "Model the stiffness of the floors: a concrete slab may not simply be taken as rigid",
        "Modelkan kekakuan diafragma: pelat beton tidak boleh langsung dianggap kaku",
    ),
    "accidental_torsion": _Consequence(
        restrictions.ACCIDENTAL_TORSION,
        sni2019.accidental_torsion,
        "Include the accidental eccentricity of 5 % in the design forces and drifts",
        "Sertakan eksentrisitas tak terduga 5 % pada gaya desain dan simpangan",
    ),
    "amplified_torsion": _Consequence(
        restrictions.AMPLIFIED_TORSION,
        sni2019.amplified_torsion,
        "Multiply the accidental torsion of each level by Ax",
        "Kalikan momen torsi tak terduga tiap lantai dengan Ax",
    ),
    "edge_drift": _Consequence(
        restrictions.EDGE_DRIFT,
        sni2019.edge_drift,
        "Check storey drift at the edges, not at the mass centre",
        "Periksa simpangan antar tingkat di tepi struktur, bukan di pusat massa",
    ),
    "full_rho": _Consequence(
        restrictions.EXTREME_TORSION, sni2019.earned_redundancy, "Take ρ = 1.3", "Gunakan ρ = 1,3"
    ),
    "no_condition_b": _Consequence(
        restrictions.IRREGULAR_PLAN,
        sni2019.earned_redundancy,
        "Earn ρ = 1 by condition a alone: condition b needs a regular plan",
        "Buktikan ρ = 1 hanya dengan syarat a: syarat b memerlukan denah beraturan",
        "[tests_redundancy?]=TRUE",
    ),
    "no_raise": _Consequence(
        restrictions.EXTREME_TORSION,
        sni2019.raised_limits,
        "Keep to the height limit of Table 12: it may not be raised",
        "Ikuti batas tinggi Tabel 12: batas tersebut tidak boleh dinaikkan",
        '[in_raised_limit?]="yes"',
    ),
    "orthogonal": _Consequence(
        restrictions.ORTHOGONAL,
        sni2019.nonparallel,
        "Combine 100 % of the earthquake in one direction with 30 % in the other",
        "Kombinasikan 100 % gaya gempa satu arah dengan 30 % arah tegak lurusnya",
    ),
    "connections": _Consequence(
        restrictions.STRONGER_CONNECTIONS,
        sni2019.connections,
        "Add 25 % to the forces in diaphragm connections, and to collector forces that lack Ω0",
        "Tambahkan 25 % pada gaya sambungan diafragma, dan pada gaya kolektor tanpa Ω0",
    ),
    "overstrength": _Consequence(
        restrictions.OVERSTRENGTH,
        sni2019.discontinuity,
        "Design the members that carry a discontinuous wall or frame for Ω0",
        "Desain elemen pendukung dinding atau rangka yang tidak menerus dengan Ω0",
    ),
    "transfer": _Consequence(
        restrictions.TRANSFER_OVERSTRENGTH,
        sni2019.diaphragm,
        "Multiply the transfer forces in the diaphragm by Ω0",
        "Kalikan gaya transfer pada diafragma dengan Ω0",
    ),
}


def add_steps(sheet: Sheet) -> None:
    _rules(sheet)
    sheet.section(Text("What follows", "Konsekuensi"))
    _prohibition(sheet)
    _procedure(sheet)
    _detailing(sheet)
    _in_plain_words(sheet)


def _rules(sheet: Sheet) -> None:
    """For each rule, the categories in which each type brings it, and what that comes to here."""
    columns = []
    for name, consequence in _CONSEQUENCES.items():
        rule = consequence.rule
        categories = ["".join(c for c in rule if kind in rule[c]) or "·" for kind in Irregularity]
        brings = f"AND([type_status]={YES},ISNUMBER(FIND([SDC],[rule_{name}])))"
        columns += [
            Column(f"rule_{name}", q.kind, values=categories),
            listing(f"by_{name}", brings),
        ]
        for state, status in (("found", YES), ("open", UNDECIDED)):
            count = f'COUNTIFS([type_status:],{status},[rule_{name}:],"*"&[SDC]&"*")'
            sheet.hidden(f"{name}_{state}", count)
    Work.table(sheet, columns, len(Irregularity))


def _decided(found: str, unknown: str, if_found: str = YES, if_not: str = NO) -> str:
    return f'IF({found}>0,{if_found},IF({unknown}>0,"",{if_not}))'


def _in_force(rule: str, if_found: str = YES, if_not: str = NO) -> str:
    return _decided(f"[{rule}_found]", f"[{rule}_open]", if_found, if_not)


def _prohibition(sheet: Sheet) -> None:
    storeys, height = WEAK_STOREY_LIMIT
    sheet.hidden("is_past_limit", f"IF(OR({STOREY_COUNT}>{storeys},{_HEIGHT}>{height:g}),1,0)")
    found, unknown = (f"[prohibited_{x}]+[is_past_limit]*[limited_{x}]" for x in ("found", "open"))
    sheet.step(
        "prohibited",
        q.prohibited,
        _decided(found, unknown),
        shown=Text(
            "V5b; in E and F also H1b, V1b and V5a", "V5b; pada KDS E–F juga H1b, V1b, dan V5a"
        ),
        engine=answer(f'SNI_RESTRICTIONS({_BUILDING},"prohibited")<>"-"'),
    )
    could_ban, could_limit = (
        f'COUNTIF([rule_{rule}:],"*"&[SDC]&"*")' for rule in ("prohibited", "limited")
    )
    sheet.verdict(
        "irregularity_ok",
        q.irregularity_ok,
        f"[prohibited]={NO}",
        when=f"{could_ban}+[is_past_limit]*{could_limit}>0",
        asks="in_irregular_V5",
        out=True,
    )


def _procedure(sheet: Sheet) -> None:
    T = "MAX([T_x],[T_y])"
    small = f"AND({is_one_of('[in_risk_category]', ('I', 'II'))},{STOREY_COUNT}<={ELF_STOREYS})"
    sheet.hidden("elf_is_tested", f'AND([SDC]>="D",NOT({small}))')
    sheet.hidden("is_lofty", f"{_HEIGHT}>{ELF_HEIGHT}")
    sheet.hidden("is_slow", f"IF(ROUND({T}/[Ts],10)>={ELF_PERIOD_RATIO},1,0)")
    against = "IF([is_lofty],[is_slow]+[no_tall_elf_found],[no_elf_found])"
    sheet.hidden("against_elf", f"IF([elf_is_tested],{against},0)")
    sheet.hidden(
        "open_on_elf", "IF([elf_is_tested],IF([is_lofty],[no_tall_elf_open],[no_elf_open]),0)"
    )
    sheet.step(
        "elf_permitted",
        q.elf_permitted,
        _decided("[against_elf]", "[open_on_elf]", NO, YES),
        shown=Text(
            "Table 16. Above 48.8 m: regular, and T < 3.5 Ts",
            "Tabel 16. Di atas 48,8 m: beraturan, dan T < 3,5 Ts",
        ),
        engine=answer(f"SNI_ELF_PERMITTED({_BUILDING},[in_risk_category],{T},[Ts])"),
    )
    sheet.verdict(
        "procedure_ok",
        q.procedure_ok,
        f"[elf_permitted]={YES}",
        shown=Text("Not needed with a dynamic analysis", "Tidak perlu bila ada analisis dinamik"),
        when=_NO_DYNAMIC_RUN,
        asks="in_V_dynamic",
        out=True,
    )
    sheet.warning(
        f"AND([elf_permitted]={NO},{_NO_DYNAMIC_RUN})",
        Text(
            "Table 16 does not permit ELF here: design needs a dynamic analysis. The ELF forces "
            "are still shown, as the base to which it is scaled.",
            "Menurut Tabel 16, prosedur gaya lateral ekivalen tidak diizinkan untuk struktur "
            "ini, sehingga diperlukan analisis dinamik. Gaya statik tetap dihitung sebagai acuan "
            "penskalaan.",
        ),
    )


def _detailing(sheet: Sheet) -> None:
    Omega0 = "MAX([Omega0_x],[Omega0_y])"
    sheet.step(
        "collector_factor",
        q.collector_factor,
        f"IF({is_one_of('[SDC]', restrictions.OVERSTRONG_COLLECTORS)},{Omega0},1)",
        shown=Text(
            "Ω0 in C to F, the greater of X and Y; on Fx and on Fpx,0",
            "Ω0 pada KDS C–F, terbesar dari X dan Y; pada Fx dan Fpx,0",
        ),
        engine=f'SNI_RESTRICTIONS({_BUILDING},"collector_factor",{Omega0})',
        out=True,
    )
    sheet.step(
        "connection_factor",
        q.connection_factor,
        _in_force("connections", str(restrictions.CONNECTION_FACTOR), "1"),
        shown=Text(
            "Also on Fpx,min, the least collector force, which lacks Ω0",
            "Juga pada Fpx,min, gaya kolektor terkecil, yang tanpa Ω0",
        ),
        engine=f'SNI_RESTRICTIONS({_BUILDING},"connection_factor")',
        out=True,
    )
    for name in (
        "overstrength",
        "accidental_torsion",
        "amplified_torsion",
        "edge_drift",
        "model_in_3d",
        "orthogonal",
    ):
        rule = _CONSEQUENCES[name].rule
        types = ", ".join(sorted({kind for kinds in rule.values() for kind in kinds}))
        engine = answer(f'SNI_RESTRICTIONS({_BUILDING},"{name}")')
        shown = Text("With {types}", "Bila ada {types}").format(types=types)
        sheet.step(
            name, getattr(q, name), _in_force(name), shown=shown, engine=engine, in_report=False
        )


def _in_plain_words(sheet: Sheet) -> None:
    """Only those in force, without gaps."""
    every = _CONSEQUENCES.values()
    causes = [f'IF({one.only_if},{listed(f"by_{name}")},"")' for name, one in _CONSEQUENCES.items()]
    Work.table(
        sheet,
        [
            Column("rule_words", q.consequence, values=[Text(one.en, one.id) for one in every]),
            Column("rule_clause", summary.clause, values=[sheet.cite(one.clause) for one in every]),
            Column("rule_cause", q.cause, causes),
            Column("rule_row", summary.count, 'IF([rule_cause]="","",[#])'),
            Column(
                "rule_shown", summary.count, 'IF([#]>COUNT([rule_row:]),"",SMALL([rule_row:],[#]))'
            ),
        ],
        len(every),
    )
    sheet.table(
        [
            Column(
                "consequence", q.consequence, "INDEX([rule_words:],[rule_shown])", span=10, out=True
            ),
            Column("consequence_cause", q.cause, "INDEX([rule_cause:],[rule_shown])", span=2),
            Column(
                "consequence_clause", summary.clause, "INDEX([rule_clause:],[rule_shown])", span=2
            ),
        ],
        len(every),
    )
