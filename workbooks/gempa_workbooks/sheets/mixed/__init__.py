"""A second system in one direction: beside the first, or under it."""

from gempa.catalogue import elf as elf_q
from gempa.catalogue import mixed as q
from gempa.levels import MAX_HEIGHT
from gempa.sni1726.mixed import ROOF_SHARE, ROOF_STOREYS
from gempa.sni1726.system_limits import RAISABLE, RAISED_LIMITS
from gempa.sni1726.systems import NO_LIMIT
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    Number,
    Part,
    Rule,
    Sheet,
    Weight,
    value_of,
)
from gempa_workbooks.sheets import checks, switches
from gempa_workbooks.sheets.answers import YES, answer, is_one_of
from gempa_workbooks.sheets.building import SYSTEMS, from_top, of_system
from gempa_workbooks.sheets.checks.irregularity import may_have
from gempa_workbooks.sheets.directions import fields_xy
from gempa_workbooks.sheets.elf import Cs_call, Cs_steps

_MIXED, _STACKED = "[is_mixed]", "[is_stacked]"
_IS_UPPER = "[h]>[in_transition]+1E-6"


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Mixed systems (optional)", "Kombinasi sistem (opsional)"), Belongs.DESIGN
    )
    book.inputs.note(
        Text(
            "Each direction may have a second system: beside the one typed above, or under it. A "
            "dual system has a row of its own in Table 12, and needs neither.",
            "Tiap arah dapat memiliki sistem kedua: di samping sistem yang diisi di atas, atau di "
            "bawahnya. Sistem ganda memiliki baris sendiri di Tabel 12, dan tidak diisi di sini.",
        )
    )
    both = Text("cannot go with a system beside", "tidak dapat bersama sistem di samping")
    below = (
        Field(
            f"in_system_below_{x}",
            q.below,
            SYSTEMS,
            Blank.ALLOWED,
            rules=[Rule(f'TRIM([entry_in_system_beside_{x}])<>""', both)],
            heading=x.upper(),
        )
        for x in DIRECTIONS
    )
    matches = 'COUNTIFS([in_elevation:],">"&([this]-1E-6),[in_elevation:],"<"&([this]+1E-6))'
    no_level = Rule(
        f"AND(COUNT([in_elevation:])>0,OR({matches}=0,[this]>MAX([in_elevation:])-1E-6))",
        Text(
            "is not the elevation of a level under the roof", "bukan elevasi lantai di bawah atap"
        ),
    )
    book.inputs.add(
        *fields_xy("in_system_beside", q.beside, SYSTEMS, Blank.ALLOWED),
        *below,
        Field(
            "in_transition",
            q.transition,
            Number(most=MAX_HEIGHT),
            Blank.ALLOWED,
            rules=[no_level],
            required_when='TRIM([entry_in_system_below_x]&[entry_in_system_below_y])<>""',
        ),
    )


def _second(column: str) -> str:
    return of_system(column, "[second]")


def _systems(sheet: Sheet) -> None:
    sheet.section(Text("The two systems", "Kedua sistem"))
    sheet.hidden("is_stacked", f"[in_system_below]<>{DASH}")
    sheet.hidden("is_mixed", f"OR({_STACKED},[in_system_beside]<>{DASH})")
    sheet.hidden("second_name", f'IF({_MIXED},{_second("label")},"")')
    chosen = f"IF({_STACKED},[in_system_below],[in_system_beside])"
    sheet.step("second", q.second, chosen, shown=value_of("second_name"))
    table = Text("Table 12", "Tabel 12")
    for name, quantity, system in (
        ("first", q.R_first, "[in_system]"),
        ("second", q.R_second, "[second]"),
    ):
        twin = f'SNI_SYSTEM({system},"R")'
        R = of_system("R", system)
        sheet.step(f"R_{name}", quantity, R, shown=table, engine=twin, when=_MIXED)
    # Asked by position, since a level may lie a hair off the elevation that is typed.
    above = '[in_elevation:],">"&([in_transition]+1E-6)'
    sheet.step("upper_storeys", q.upper_storeys, f"COUNTIF({above})", when=_STACKED)
    sheet.step("upper_share", q.upper_share, f"SUMIF({above},[in_weight:])/[W]", when=_STACKED)
    sheet.step(
        "light_roof",
        q.light_roof,
        answer(f"AND([upper_storeys]<={ROOF_STOREYS},ROUND([upper_share],10)<={ROOF_SHARE})"),
        shown=Text("At most two storeys and 10 % of W", "Paling banyak dua tingkat dan 10 % W"),
        when=_STACKED,
    )


def _call(item: str) -> str:
    start = "SNI_MIXED([in_system],[second]"
    stacked = f'{start},"below","{item}",[upper_storeys],[upper_share])'
    return f'IF({_STACKED},{stacked},{start},"beside","{item}"))'


def _factors(sheet: Sheet) -> None:
    sheet.section(Text("Factors of the building", "Faktor untuk gedung"))
    lower_wins = f"IF([light_roof]={YES},TRUE,[R_second]<=[R_first])"
    # Two rows of Table 12. They differ only for systems side by side with the same R.
    for name, takes_second in (
        ("governing_row", lower_wins),
        ("tied_row", f"IF({_STACKED},{lower_wins},[R_second]<[R_first])"),
    ):
        row = f"MATCH(IF({takes_second},[second],[in_system]),[systems_id:],0)"
        sheet.hidden(name, f"IF({_MIXED},{row},{DASH})")
    shown = (
        f"[light_roof]={YES}",
        Text("Of the system under the roof structure", "Dari sistem di bawah struktur atap"),
        Text("Of the system with the least R", "Dari sistem dengan R terkecil"),
    )
    for name in ("R", "Omega0", "Cd"):
        column = f"[systems_{name}:]"
        formula = f"MAX(INDEX({column},[governing_row]),INDEX({column},[tied_row]))"
        quantity = getattr(q, name)
        sheet.step(f"mixed_{name}", quantity, formula, shown=shown, engine=_call(name), when=_MIXED)
    sheet.warning(
        _MIXED,
        Text(
            "Direction {x} has the systems [in_system] and [second], so the building is analysed "
            "with R = [mixed_R] (7.2.3).",
            "Arah {x} memakai sistem [in_system] dan [second], sehingga gedung dianalisis dengan "
            "R = [mixed_R] (7.2.3).",
        ).format(x=sheet.scope.direction.upper()),
        Weight.REMARK,
    )


def _height_limit(sheet: Sheet) -> None:
    tabulated = 'INDEX([systems_limits:],MATCH([second],[systems_id:],0),FIND([SDC],"BCDEF"))'
    declared = f'[in_raised_limit]="yes",NOT({may_have("H1b")}),[SDC]>="D"'
    sheet.hidden("is_raised", f"AND({declared},{is_one_of('[second]', RAISABLE)})")
    higher = f'IF([SDC]="F",{RAISED_LIMITS["F"]:g},{RAISED_LIMITS["D"]:g})'
    sheet.hidden("higher_limit", higher)
    sheet.step(
        "second_limit",
        q.height_limit,
        f'IF([SDC]="A","{NO_LIMIT}",IF([is_raised],[higher_limit?],{tabulated}))',
        shown=Text(
            "In category [SDC]; TB: no limit, TI: not permitted",
            "Pada KDS [SDC]; TB: tidak dibatasi, TI: tidak diizinkan",
        ),
        when=_MIXED,
    )
    sheet.verdict(
        "second_system_ok",
        q.second_ok,
        f'OR([second_limit]="{NO_LIMIT}",ROUND([hn],10)<=N([second_limit]))',
        ratio=f"IF(ISNUMBER([second_limit]),[hn]/[second_limit],{DASH})",
        shown=Text("For the whole height, [hn] m", "Untuk seluruh tinggi, [hn] m"),
        when=f'AND({_MIXED},[SDC]<>"A")',
        out=True,
    )


def _own_factors(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Each part with its own R", "Tiap bagian dengan R sendiri"))
    Cs, shown = Cs_steps(sheet, "upper", "[T]", "[R_first]", when=_STACKED)
    twin = Cs_call("[T]", "[R_first]")
    sheet.step("upper_Cs", q.upper_Cs, Cs, shown=shown, engine=twin, when=_STACKED)
    roof = f"[light_roof]={YES}"
    sheet.step(
        "handed_down",
        q.handed_down,
        f"IF({roof},1,MAX(1,[R_first]/[R_second]))",
        shown=(roof, q.light_roof.label, "max(1; [R_first] / [R_second])"),
        engine=_call("handed_down"),
        when=_STACKED,
        out=True,
    )
    foot = 'SUMIF([h:],">"&([in_transition]+1E-6),[own_force:?])'
    sheet.step("upper_shear", q.reaction, f"IF([upper_Cs]>0,{foot})", when=_STACKED, out=True)
    ratios = (f"[upper_Cs]*{of_system(name)}/([elf_Cs]*[{name}])" for name in ("Cd", "Omega0"))
    sheet.hidden("upper_excess", f'IF({_STACKED},MAX({",".join(ratios)}),"")', q.handed_down)
    sheet.warning(
        "ROUND([upper_excess],10)>1",
        Text(
            "In direction {x}, the upper part's own R, Cd and Ω0 give it up to [upper_excess] "
            "times the drift or the overstrength force of the other sheets: check it with those "
            "factors.",
            "Pada arah {x}, R, Cd, dan Ω0 bagian atas sendiri memberi simpangan atau gaya kuat "
            "lebih sampai [upper_excess] kali nilai di lembar lain: periksa bagian itu dengan "
            "faktor tersebut.",
        ).format(x=sheet.scope.direction.upper()),
    )
    own = f"[part_force]*IF({_IS_UPPER},[upper_Cs]/[elf_Cs],1)"
    added = f"IF({_IS_UPPER},0,([handed_down]-1)*[upper_shear])"
    sheet.table(
        [
            Column("part_level", elf_q.storey, f'IF({_STACKED},[level],"")'),
            Column("part_h", elf_q.elevation, f'IF({_STACKED},[h],"")'),
            Column("part_force", elf_q.Fx, f'IF({_STACKED},[Fx],"")'),
            Column("own_force", q.own_force, own),
            Column(
                "part_shear",
                q.design_shear,
                f'IF([own_force]="","",{from_top("own_force")}+{added})',
                out=True,
            ),
        ],
        book.storeys,
        caption=Text("Storey shears of the two parts", "Geser tingkat kedua bagian"),
    )


def build(book: Book) -> None:
    _inputs(book)
    for x in DIRECTIONS:
        sheet = book.sheet(Text("Mixed", "Campuran"), Text("Mixed systems", "Kombinasi sistem"), x)
        _systems(sheet)
        _factors(sheet)
        _height_limit(sheet)
        _own_factors(book, sheet)
        # The rows of Table 18 for frames are for those that resist all of the force.
        unlike = f"{of_system('structure')}<>{_second('structure')}"
        sheet.hidden("shared_structure", f'IF({_MIXED},IF({unlike},"other",""),"")')
        book.inputs.feed(f"in_period_structure_{x}", f"[shared_structure_{x}]")


PART = Part(
    "mixed",
    build,
    needs=(checks.PART, switches.MIXED),
    exports="is_mixed is_stacked mixed_* second R_first R_second",
)
