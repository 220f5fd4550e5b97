"""Whether Table 12 permits the system, in one direction."""

from dataclasses import replace

from gempa.catalogue import building as q
from gempa.sni1726 import system_limits
from gempa.sni1726.system_limits import RAISED_LIMITS, Permission
from gempa.sni1726.systems import NO_LIMIT, NOT_PERMITTED, all_systems
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Field,
    Sheet,
    sentence,
    words,
)
from gempa_workbooks.sheets.answers import YES_NO, answer, is_one_of, translated
from gempa_workbooks.sheets.checks.irregularity import has, may_have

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
    conditions = Text(
        "No plane takes over 60 % of the force",
        "Tidak ada bidang yang memikul lebih dari 60 % gaya",
    )
    book.inputs.add(Field("in_raised_limit", q.raised, YES_NO, Blank.ALLOWED, conditions))


def add_limits(sheet: Sheet) -> None:
    sheet.section(Text("Limits on the system", "Batasan sistem struktur"))
    _height_limit(sheet)
    _plain_words(sheet)


def _height_limit(sheet: Sheet) -> None:
    raised, raisable, tabulated = "[claims_raise]", "[is_raised]", "[table_limit]"
    listed = is_one_of("[system]", system_limits.RAISABLE)
    row = "MATCH([system],[systems_id:],0)"
    sheet.hidden("claims_raise", f'AND([in_raised_limit]="yes",NOT({has("H1b")}))')
    sheet.hidden("is_raised", f"AND({raised},{HIGH_CATEGORY},{listed})")
    sheet.hidden(
        "table_limit",
        f'IF([SDC]="A","{NO_LIMIT}",INDEX([systems_limits:],{row},FIND([SDC],"BCDEF")))',
    )
    higher = f'IF([SDC]="F",{RAISED_LIMITS["F"]:g},{RAISED_LIMITS["D"]:g})'
    sheet.step(
        "height_limit",
        replace(q.height_limit, decimals=None),
        f"IF({raisable},{higher},{tabulated})",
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
        engine=translated(f"SNI_SYSTEM_LIMIT([system],[SDC],[hn],{answer(raised)})", _PERMISSIONS),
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
