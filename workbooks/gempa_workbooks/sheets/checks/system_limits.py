"""Whether the system is permitted, the frames of a dual system, and the redundancy factor."""

from dataclasses import replace

from gempa.catalogue import building as q
from gempa.catalogue import drift
from gempa.sni1726 import system_limits
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.sni1726.system_limits import FRAME_SHARE, RAISED_LIMITS, Permission
from gempa.sni1726.systems import NO_LIMIT, NOT_PERMITTED, all_systems
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Field,
    Number,
    Sheet,
    sentence,
    words,
)
from gempa_workbooks.sheets.answers import YES_NO, is_one_of, translated
from gempa_workbooks.sheets.checks.irregularity import has, may_have
from gempa_workbooks.sheets.directions import fields_xy

HIGH_CATEGORY = '[SDC]>="D"'
MOMENT_FRAME = 'LEFT([system],1)="C"'

_PERMISSIONS = {
    Permission.PERMITTED.value: Text("permitted", "diizinkan"),
    Permission.TOO_TALL.value: Text("too tall", "terlalu tinggi"),
    Permission.NOT_PERMITTED.value: Text("not permitted", "tidak diizinkan"),
}
_PERMITTED, _TOO_TALL, _NOT_PERMITTED = map(words, _PERMISSIONS.values())


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Checks on the system (optional)", "Pemeriksaan sistem (opsional)"), Belongs.DESIGN
    )
    default = Text(
        "Blank: 1.3 in categories D to F, else 1", "Kosong: 1,3 pada KDS D–F, selain itu 1"
    )
    conditions = Text(
        "No plane takes over 60 % of the force",
        "Tidak ada bidang yang memikul lebih dari 60 % gaya",
    )
    dual = Text("For a dual system", "Untuk sistem ganda")
    book.inputs.add(
        Field("in_rho", drift.rho, Number(*RHO_RANGE), Blank.ALLOWED, default),
        Field("in_raised_limit", q.raised, YES_NO, Blank.ALLOWED, conditions),
        *fields_xy("in_frame_shear", q.frame_shear, Number(0), Blank.SKIPS, dual, Belongs.MODEL),
    )


def add_redundancy(sheet: Sheet) -> None:
    least, greatest = RHO_RANGE
    sheet.section(Text("Redundancy", "Redundansi"))
    by_category = Text("Design category [SDC]", "KDS [SDC]")
    sheet.step(
        "rho",
        drift.rho,
        f"IF(ISNUMBER([in_rho]),[in_rho],IF({HIGH_CATEGORY},{greatest},{least}))",
        shown=("ISNUMBER([in_rho])", Text("As typed", "Sesuai masukan"), by_category),
        engine="IF(ISNUMBER([in_rho]),[in_rho],SNI_RHO([SDC]))",
        out=True,
    )
    lowered = f"AND({HIGH_CATEGORY},[rho]<{greatest})"
    sheet.hidden("torsion_allows_rho", f'IF({has("H1b")},0,IF({may_have("H1b")},"",1))')
    sheet.verdict(
        "rho_ok",
        q.rho_ok,
        "[torsion_allows_rho]=1",
        shown=Text("No extreme torsional irregularity", "Tanpa ketidakberaturan torsi berlebihan"),
        when=lowered,
        asks="in_irregular_H1",
        out=True,
    )
    sheet.warning(
        lowered,
        Text(
            "ρ = [rho] in category [SDC] holds only if condition a or b of 7.3.4.2 is met.",
            "ρ = [rho] pada KDS [SDC] hanya berlaku bila syarat a atau b pada 7.3.4.2 dipenuhi.",
        ),
    )


def add_limits(sheet: Sheet) -> None:
    sheet.section(Text("Limits on the system", "Batasan sistem struktur"))
    _height_limit(sheet)
    _dual_system(sheet)
    _plain_words(sheet)


def _height_limit(sheet: Sheet) -> None:
    raised = f'AND([in_raised_limit]="yes",NOT({has("H1b")}))'
    raisable = f"AND({raised},{HIGH_CATEGORY},{is_one_of('[system]', system_limits.RAISABLE)})"
    tabulated = 'INDEX([systems_limits:],MATCH([system],[systems_id:],0),FIND([SDC],"BCDEF"))'
    higher = f'IF([SDC]="F",{RAISED_LIMITS["F"]:g},{RAISED_LIMITS["D"]:g})'
    sheet.step(
        "height_limit",
        replace(q.height_limit, decimals=None),
        f'IF([SDC]="A","{NO_LIMIT}",IF({raisable},{higher},{tabulated}))',
        shown=(
            Text(
                "[system] in category [SDC]; TB: no limit, TI: not permitted",
                "[system] pada KDS [SDC]; TB: tidak dibatasi, TI: tidak diizinkan",
            )
        ),
    )
    within = f'OR([height_limit]="{NO_LIMIT}",ROUND([hn],10)<=N([height_limit]))'
    sheet.step(
        "system_limit",
        q.system_limit,
        f'IF([height_limit]="{NOT_PERMITTED}",{_NOT_PERMITTED},'
        f"IF({within},{_PERMITTED},{_TOO_TALL}))",
        shown="[hn]",
        engine=translated(f"SNI_SYSTEM_LIMIT([system],[SDC],[hn],{raised})", _PERMISSIONS),
    )
    needs_raise = f"IF({raisable},ROUND([hn],10)>N({tabulated}),FALSE)"
    unproven = f"AND({needs_raise},[system_limit]={_PERMITTED},{may_have('H1b')})"
    sheet.verdict(
        "system_ok",
        q.system_ok,
        f"[system_limit]={_PERMITTED}",
        ratio=f"IF(ISNUMBER([height_limit]),[hn]/[height_limit],{DASH})",
        when=f'IF({unproven},"",[SDC]<>"A")',
        out=True,
    )
    sheet.warning(
        unproven,
        Text(
            "The higher height limit holds only with no H1b: type Δmax/Δavg, or declare H1.",
            "Kenaikan batas tinggi hanya berlaku tanpa H1b: isi Δmax/Δavg, atau nyatakan H1.",
        ),
    )


def _dual_system(sheet: Sheet) -> None:
    dual = is_one_of("LEFT([system],1)", sorted({s.id[0] for s in all_systems() if s.is_dual}))
    sheet.step(
        "frame_share",
        q.frame_share,
        "[in_frame_shear]/[V]",
        shown="[in_frame_shear] / [V]",
        engine='SNI_DUAL([in_frame_shear],[V],"share")',
        when=dual,
    )
    sheet.verdict(
        "dual_ok",
        q.dual_ok,
        f"ROUND([frame_share],10)>={FRAME_SHARE}",
        ratio=f"IF([frame_share]>0,{FRAME_SHARE}/[frame_share],{DASH})",
        shown=f"[frame_share] ≥ {FRAME_SHARE}",
        asks="in_frame_shear",
        when=dual,
        out=True,
    )


def _plain_words(sheet: Sheet) -> None:
    banned = Text(
        "System [system] is not permitted in design category [SDC].",
        "Sistem [system] tidak diizinkan pada KDS [SDC].",
    )
    too_tall = Text(
        "System [system] is limited to [height_limit] m in design category [SDC]; hn is [hn] m.",
        "Sistem [system] dibatasi [height_limit] m pada KDS [SDC], sedangkan hn = [hn] m.",
    )
    footnote = Text(
        " A footnote of Table 12 has an exception for light or one-storey buildings.",
        " Catatan Tabel 12 memuat pengecualian untuk bangunan ringan atau satu tingkat.",
    )
    excepted = [s.id for s in all_systems() if system_limits.EXCEPTIONS.intersection(s.footnotes)]
    sheet.message(
        f'IF([system_limit]={_PERMITTED},"",'
        f"IF([system_limit]={_TOO_TALL},{sentence(too_tall)},{sentence(banned)})"
        f'&IF({is_one_of("[system]", excepted)},{words(footnote)},""))'
    )
