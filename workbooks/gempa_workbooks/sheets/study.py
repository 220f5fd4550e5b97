"""The design spectrum of a site study, as a table that replaces that of 6.4 everywhere."""

from dataclasses import replace

from gempa.catalogue import location as q
from gempa.catalogue import site
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726.period import MAX_PERIOD
from gempa.sni1726.study import (
    LEAST_SHARE,
    PEAK_SHARE,
    SD1_PERIODS,
    SDS_PERIODS,
    STIFF_CLASSES,
    STIFF_SD1_END,
)
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Rule,
    Series,
    Sheet,
    Weight,
)
from gempa_workbooks.sheets import spectrum, switches
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.interpolation import interpolation
from gempa_workbooks.sheets.spectrum import general_Sa, site_row, with_least_Fa

_ROWS = 100
_TAIL = 12
"""Points that carry the table on as 1/T, to the longest period that a building may have."""
_LIKE_MCE = 1.4
"""A spectrum that is nowhere under so many times the general one may lack its factor of 2/3."""

_COUNT = "[study_points_count]"
_PERIOD_RULES = (
    Rule("AND([#]=1,[this]<>0)", Text("must be 0, to start the table", "harus 0, awal tabel")),
    Rule(
        "AND([#]>1,[this]<=N([this@-1]))",
        Text("is not longer than the period before", "tidak lebih besar dari periode sebelumnya"),
    ),
    Rule(
        f"AND([#]={_COUNT},[this]<{SDS_PERIODS[1]:g})",
        Text("ends the table; it must reach 5 s", "mengakhiri tabel; harus sampai 5 detik"),
    ),
)
_STARTS_AT_ITS_PEAK = Rule(
    f"AND([#]=1,{_COUNT}>1,SUMPRODUCT(--([this:]>[this]),--ISNUMBER([this:]))=0)",
    Text("is the peak, but Sa rises from T = 0", "adalah puncak, padahal Sa naik dari T = 0"),
)


def _inputs(book: Book) -> None:
    title = Text("Site study (optional)", "Analisis spesifik-situs (opsional)")
    book.inputs.section(title, Belongs.SITE)
    book.inputs.add(Field("in_study_source", q.study_source, FreeText(), Blank.SKIPS))
    book.inputs.note(
        Text(
            "The study's design spectrum (2/3 of MCER, 5 % damping), from 0 to at least 5 s. The "
            "site class, Ss and S1 are still needed, for its lower limit.",
            "Spektrum desain hasil analisis (2/3 MCER, redaman 5 %), dari 0 sampai sedikitnya 5 "
            "detik. Kelas situs, Ss, dan S1 tetap diperlukan, untuk batas bawahnya.",
        )
    )
    fields = [
        Field("in_study_T", site.period, Number(0, MAX_PERIOD / 2), rules=_PERIOD_RULES),
        Field("in_study_Sa", site.Sa, Number(most=MAX_ACCELERATION), rules=[_STARTS_AT_ITS_PEAK]),
    ]
    book.inputs.listing("study_points", fields, _ROWS)


def _studied(T: str) -> str:
    row = f"MATCH({T},[study_T:?],1)"
    return f"(INDEX([study_start:?],{row})+INDEX([study_slope:?],{row})*{T})"


def _replace_the_spectrum(book: Book) -> None:
    work = book.work
    work.unguarded("has_study", f"{_COUNT}>0")
    usable = "AND([usable_in_study_T],[usable_in_study_Sa])"
    work.unguarded("uses_study", f'IF([has_study],IF({usable},TRUE,""),FALSE)')
    work.hidden("last_T", "MAX([in_study_T:])", site.period)
    tail = f"[last_T]*({MAX_PERIOD:g}/[last_T])^(([#]-{_COUNT})/{_TAIL})"
    periods = f'IF([#]<={_COUNT},INDEX([in_study_T:],[#]),IF([#]<={_COUNT}+{_TAIL},{tail},""))'
    Sa = f"INDEX([in_study_Sa:],MIN([#],{_COUNT}))*IF([#]<={_COUNT},1,[last_T]/[study_T])"
    slope = "([study_Sa@+1]-[study_Sa])/([study_T@+1]-[study_T])"
    work.table(
        [
            Column("study_T", site.period, periods, out=True),
            Column("study_Sa", site.Sa, Sa, out=True),
            Column("study_slope", site.Sa, f"IF(N([study_T@+1])>0,{slope},0)"),
            Column("study_start", site.Sa, "[study_Sa]-[study_slope]*[study_T]"),
            Column("at_peak", site.period, "IF([study_Sa]>=[peak_Sa]*(1-1E-9),[study_T],0)"),
        ],
        book.rows_of("in_study_T") + _TAIL,
    )
    work.define("design_Sa", f"IF([uses_study],{_studied('[this]')},{general_Sa('[this]')})")
    work.hidden("peak_Sa", "IF([uses_study],MAX([study_Sa:?]),[SDS?])", site.SDS)
    work.hidden("peak_end", "IF([uses_study],MAX([at_peak:?]),[Ts?])", site.Ts)
    work.stand_in("plateau_Sa", "peak_Sa")
    work.stand_in("plateau_end", "peak_end")
    spectrum.add_argument(book, "spectrum")


def _general(sheet: Sheet) -> None:
    sheet.section(Text("From the tables; SF as SE", "Menurut tabel; SF sebagai SE"))
    soft = 'IF([in_site_class]="SF","SE",[in_site_class])'
    sheet.hidden("has_tables", f"AND([uses_study],[in_site_class]<>{DASH},ISNUMBER([in_Ss]))")
    known = "[has_tables]"
    for F, mapped, design, table in (("Fa", "Ss", "SDS", 6), ("Fv", "S1", "SD1", 7)):
        name, quantity = f"general_{F}", getattr(site, F)
        formula, shown = interpolation(
            sheet,
            name,
            quantity,
            table=f"{F}_table",
            row=site_row(F, special_as_soft=True),
            at=f"in_{mapped}",
            source=Text(f"Table {table}", f"Tabel {table}"),
            when=known,
        )
        given = f"({soft},[in_{mapped}])"
        formula = with_least_Fa(formula) if F == "Fa" else formula
        sheet.step(name, quantity, formula, shown=shown, engine=f"SNI_{F}{given}", when=known)
        sheet.step(
            f"general_{design}",
            getattr(q, f"general_{design}"),
            f'IF({known},2/3*[{name}]*[in_{mapped}],"")',
            shown=f"2/3 × [{name}] × [in_{mapped}]",
            engine=f"SNI_{design}{given}",
        )
        by_tables = f"IF([has_study],[general_{design}?],[{design}?])"
        sheet.hidden(f"tabled_{design}", by_tables, getattr(site, design))
        sheet.stand_in(f"{design}_by_tables", f"tabled_{design}")
    sheet.hidden("general_Ts", "[general_SD1]/[general_SDS]")
    sheet.hidden("general_T0", "0.2*[general_Ts]")


def _general_Sa(T: str) -> str:
    return f"IF([general_T0]>0,{general_Sa(T, 'general_')})"


def _call(item: str) -> str:
    return (
        f'SNI_STUDY([in_study_T:],[in_study_Sa:],[in_site_class],[in_Ss],[in_S1],"{item}",[in_TL])'
    )


def _read_off(sheet: Sheet, name: str, T: str, where: Text) -> str:
    """A row with the study's Sa at a period that may lie between its points."""
    quantity = replace(site.Sa, label=Text("Sa of the study", "Sa spesifik-situs"), clause=None)
    sheet.step(name, quantity, f'IF([uses_study],{_studied(T)},"")', shown=where, minor=True)
    return f"[{name}]"


def _at(period: float | str) -> Text:
    if isinstance(period, str):
        return Text("At {T} s", "Pada {T} detik").format(T=period)
    return Text(f"At {period:g} s", f"Pada {period:g} detik".replace(".", ","))


def _parameters(sheet: Sheet) -> None:
    sheet.section(Text("From the study", "Menurut analisis spesifik-situs"))
    sheet.prose(
        Text(
            "The design spectrum is that of this site study: [in_study_source].",
            "Spektrum desain diambil dari analisis spesifik-situs berikut: [in_study_source].",
        )
    )
    stiff = is_one_of("[in_site_class]", STIFF_CLASSES)
    sheet.hidden(
        "SD1_end",
        f"IF({stiff},{STIFF_SD1_END:g},{SD1_PERIODS[1]:g})",
        replace(site.period, decimals=0),
    )
    ends = ",".join(
        _read_off(sheet, f"SDS_end_{n}", f"{T:g}", _at(T)) for n, T in enumerate(SDS_PERIODS)
    )
    sheet.step("peak", q.peak, f"MAX([for_SDS:],{ends})")
    ends = ",".join(
        f"{T}*{_read_off(sheet, f'SD1_end_{n}', T, _at(T))}"
        for n, T in enumerate((f"{SD1_PERIODS[0]:g}", "[SD1_end]"))
    )
    span = Text("From 1 to [SD1_end] s", "Dari 1 sampai [SD1_end] detik")
    sheet.step("velocity", q.velocity, f"MAX([for_SD1:],{ends})", shown=span)
    for name, own, shown in (
        ("SDS", f"{PEAK_SHARE}*[peak]", f"{PEAK_SHARE} × [peak]"),
        ("SD1", "[velocity]", "[velocity]"),
    ):
        sheet.step(
            f"study_{name}",
            getattr(q, f"study_{name}"),
            f"MAX({own},{LEAST_SHARE}*[general_{name}])",
            shown=f"max({shown}; {LEAST_SHARE} × [general_{name}])",
            engine=_call(name),
            out=True,
        )


def _lower_limit(sheet: Sheet) -> None:
    corners = []
    for corner in ("T0", "Ts"):
        sheet.hidden(f"corner_{corner}", f"MIN([general_{corner}],[last_T])", site.period)
        T = f"[corner_{corner}]"
        studied = _read_off(sheet, f"studied_at_{corner}", T, _at(T))
        sheet.step(f"general_at_{corner}", q.general_Sa, _general_Sa(T), shown=_at(T), minor=True)
        corners.append(f"{studied}/[general_at_{corner}]")
    least = f"MIN([point_share:],{','.join(corners)})"
    sheet.step("study_share", q.share, least, engine=_call("share"), out=True)
    sheet.verdict(
        "study_ok",
        q.study_ok,
        f"ROUND([study_share],10)>={LEAST_SHARE}",
        ratio=f"{LEAST_SHARE}/[study_share]",
        shown=f"[study_share] ≥ {LEAST_SHARE}",
        when="[has_study]",
        asks="in_Ss",
        out=True,
    )
    sheet.warning(
        "[uses_study]",
        Text(
            "A site study's spectrum replaces that of 6.4. Past its last period, [last_T] s, it is "
            "taken to fall as 1/T.",
            "Spektrum spesifik-situs menggantikan spektrum 6.4. Setelah periode terakhirnya, "
            "[last_T] detik, spektrum diasumsikan turun sebanding 1/T.",
        ),
        Weight.REMARK,
    )
    sheet.warning(
        f"[study_share]>{_LIKE_MCE}",
        Text(
            "The study's spectrum is far above the general one: check that it is 2/3 of MCER, in "
            "g.",
            "Spektrum spesifik-situs jauh di atas spektrum umum: pastikan nilainya 2/3 MCER, dalam "
            "g.",
        ),
    )


def _points(book: Book, sheet: Sheet) -> None:
    series = [
        Series(Text("Site study", "Spesifik-situs"), "point_T", "point_Sa"),
        Series(q.general_Sa.label, "point_T", "point_general", line="thin"),
        Series(Text("80 % of it", "80 % spektrum tabel"), "point_T", "point_least", line="dashed"),
    ]
    title = Text("The study and the general spectrum", "Spektrum spesifik-situs dan spektrum umum")
    sheet.charts(Chart(title, "T (s)", "Sa (g)", series, x_range=(0, 6), y_range=(0, None)))
    T, Sa = "[point_T]", "[point_Sa]"
    for_SDS = f"IF(AND({T}>{SDS_PERIODS[0]},{T}<{SDS_PERIODS[1]:g}),{Sa},0)"
    for_SD1 = f"IF(AND({T}>{SD1_PERIODS[0]:g},{T}<[SD1_end]),{T}*{Sa},0)"
    sheet.section(Text("The study, point by point", "Spektrum spesifik-situs, per titik"))
    sheet.table(
        [
            Column("point_T", site.period, "[in_study_T]"),
            Column("point_Sa", site.Sa, "[in_study_Sa]"),
            Column("point_general", q.general_Sa, _general_Sa(T)),
            Column("point_share", q.share, f"{Sa}/[point_general]"),
            Column("point_least", site.Sa, f"{LEAST_SHARE}*[point_general]", hidden=True),
            Column("for_SDS", site.Sa, for_SDS, hidden=True),
            Column("for_SD1", site.Sa, for_SD1, hidden=True),
        ],
        book.rows_of("in_study_T"),
        is_listing=True,
    )


def build(book: Book) -> None:
    _inputs(book)
    _replace_the_spectrum(book)
    title = Text("Spectrum of the site study", "Spektrum respons spesifik-situs")
    sheet = book.sheet(Text("Study", "Spesifik"), title)
    _general(sheet)
    _parameters(sheet)
    _lower_limit(sheet)
    _points(book, sheet)


PART = Part(
    "study",
    build,
    needs=(spectrum.PART, switches.STUDY),
    exports="has_study uses_study spectrum study_T study_Sa study_start study_slope study_SD?",
)
