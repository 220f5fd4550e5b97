"""What the standard permits on conditions. Each is off until it is chosen."""

from gempa.catalogue import allowances as q
from gempa.catalogue import building, elf, site
from gempa.sni1726.allowances import (
    CAP,
    CAP_SHARE,
    CAP_STOREYS,
    ORDINARY_RISKS,
    SHORT_PERIOD,
    SHORT_SPAN,
    SOFT_CLASSES,
    TA_SHARE,
    Condition,
)
from gempa.sni1726.category import NEAR_FAULT_S1
from gempa.sni1726.distribution import MAX_PLAN
from gempa.sni1726.elf import HIGH_S1
from gempa.sni1726.irregularity import Irregularity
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
    Sheet,
)
from gempa_workbooks.sheets import checks, switches, vertical
from gempa_workbooks.sheets.allowances import drift, overturning
from gempa_workbooks.sheets.allowances.choosing import offer
from gempa_workbooks.sheets.answers import NO, YES, is_one_of
from gempa_workbooks.sheets.building import STOREY_COUNT

_TA = "MAX([Ta_x],[Ta_y])"
_LONGEST = f"MAX({_TA},N([in_T_model_x]),N([in_T_model_y]))"
"""Not the period used, which depends on the site class that an allowance may change."""


def _was_asked(allowance: str) -> str:
    return f"[{allowance}_used?]<>{DASH}"


def _liquefaction(book: Book, sheet: Sheet) -> None:
    allowed = offer(
        book,
        sheet,
        "liquefaction",
        q.liquefaction,
        {Condition.SHORT_PERIOD: f"ROUND({_LONGEST},10)<={SHORT_PERIOD}"},
        hint=Text(
            "Not for sensitive clay, collapsible soil or peat",
            "Bukan untuk lempung sensitif, tanah mudah runtuh, atau gambut",
        ),
    )
    sheet.step("liquefaction_period", q.longest_period, _LONGEST, when=_was_asked("liquefaction"))
    if "in_liquefiable" in book.inputs:
        sheet.hidden("not_waived", f'IF(AND([in_liquefiable]="yes",NOT({allowed})),"yes","no")')
        sheet.stand_in("liquefies", "not_waived")


def _table_8(book: Book, sheet: Sheet) -> None:
    allowed = offer(
        book,
        sheet,
        "table_8",
        q.table_8,
        {
            Condition.FAR_FROM_FAULTS: f"ROUND([in_S1],10)<{NEAR_FAULT_S1}",
            Condition.SHORT_TA: f"ROUND({_TA}/[Ts],10)<{TA_SHARE}",
            Condition.ON_PLATEAU: f"ROUND({_LONGEST}/[Ts],10)<1",
            Condition.STIFF_DIAPHRAGMS: f"ROUND([in_flexible_span],10)<={SHORT_SPAN:g}",
        },
    )
    rigid = Text("For Table 8 alone; 0 if all are rigid", "Untuk Tabel 8 saja; 0 bila semua kaku")
    span = Number(0, MAX_PLAN)
    book.inputs.add(Field("in_flexible_span", q.flexible_span, span, Blank.SKIPS, rigid))
    sheet.step("table_8_period", q.longest_period, _LONGEST, when=_was_asked("table_8"))
    given = f"[SDS],[SD1],[in_S1],[in_risk_category],{_TA},{_LONGEST},[in_flexible_span]"
    table = Text("Table 8", "Tabel 8")
    engine = f"SNI_SDC_SHORT({given})"
    sheet.step("short_category", site.SDC, "[SDC]", shown=table, engine=engine, when=allowed)


def _cap(book: Book, sheet: Sheet) -> None:
    found, absent = (f"COUNTIF([type_status:],{status})" for status in (YES, NO))
    regular = f'IF({found}>0,FALSE,IF({absent}={len(Irregularity)},TRUE,""))'
    storeys, T = f"{STOREY_COUNT}+N([in_mezzanines])", "MAX([T_x],[T_y])"
    soft = is_one_of("[in_site_class]", SOFT_CLASSES)
    allowed = offer(
        book,
        sheet,
        "SDS_cap",
        q.cap,
        {
            Condition.REGULAR: regular,
            Condition.LOW: f"{storeys}<={CAP_STOREYS}",
            Condition.SHORT_PERIOD: f"ROUND({T},10)<={SHORT_PERIOD}",
            Condition.REDUNDANT: "IF([rho]>1,FALSE,[rho_is_earned?])",
            Condition.FIRM_SITE: f'IF([in_site_class]={DASH},"",NOT({soft}))',
            Condition.ORDINARY_RISK: is_one_of("[in_risk_category]", ORDINARY_RISKS),
        },
    )
    none = Text("For the cap on SDS; blank means none", "Untuk batas SDS; kosong berarti tidak ada")
    count = Number(0, 100, whole=True)
    book.inputs.add(Field("in_mezzanines", q.mezzanines, count, Blank.ALLOWED, none))
    sheet.step("cap_storeys", building.storeys, storeys, when=_was_asked("SDS_cap"))
    sheet.step("cap_period", elf.T, T, when=_was_asked("SDS_cap"))
    given = f"[SDS],[in_site_class],[in_risk_category],{storeys},{T},[rho],[test_SDS_cap_regular]"
    sheet.step(
        "capped_SDS",
        q.capped_SDS,
        f"MIN([SDS],MAX({CAP:g},{CAP_SHARE}*[SDS]))",
        shown=f"min([SDS]; max({CAP:g}; {CAP_SHARE} × [SDS]))",
        engine=f"SNI_SDS_CAP({given})",
        when=allowed,
        out=True,
    )
    sheet.hidden("SDS_used", f"IF({allowed},[capped_SDS],[SDS])", site.SDS)
    sheet.stand_in("SDS_for_Cs", "SDS_used")
    if not book.has(vertical.PART):
        sheet.stand_in("SDS_for_Ev", "SDS_used")


def _uncapped_forces(book: Book, x: str) -> None:
    """A 3D model shows whether the building is regular, so its forces may not rest on the cap."""
    T, near_fault = f"[T_{x}]", f"IF(ROUND([in_S1],10)>={HIGH_S1},0.5*[in_S1],0)"
    reduced = f"MAX(MIN([SDS],[SD1]/{T},[SD1]*[TL_used]/{T}^2),{near_fault})*[Ie]/[R_{x}]"
    book.work.hidden(f"uncapped_V_{x}", f"MAX({reduced},0.044*[SDS]*[Ie],0.01)*[W_{x}]")
    forces = Column(f"uncapped_Fx_{x}", elf.Fx, f"[Cvx_{x}]*[uncapped_V_{x}]")
    book.work.table([forces], book.storeys)
    book.work.stand_in(f"model_forces_{x}", forces.name)


def build(book: Book) -> None:
    title = Text("Allowances", "Keringanan")
    book.inputs.section(Text("Allowances (optional)", "Keringanan (opsional)"), Belongs.DESIGN)
    sheet = book.sheet(title, Text("Allowances of the standard", "Keringanan menurut standar"))
    _liquefaction(book, sheet)
    _table_8(book, sheet)
    _cap(book, sheet)
    for x in DIRECTIONS:
        _uncapped_forces(book, x)
    overturning.add_steps(book, sheet)
    drift.add_steps(book, sheet)


PART = Part("allowances", build, needs=(checks.PART, switches.ALLOWANCES), exports="allowed_*")
