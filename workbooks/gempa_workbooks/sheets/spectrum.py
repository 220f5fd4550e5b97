"""The site's inputs, and the sheet of its coefficients, spectrum and design category."""

from gempa.catalogue import elf
from gempa.catalogue import site as q
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726 import category, period, site
from gempa.sni1726.category import RiskCategory
from gempa.sni1726.site import SiteClass
from gempa.sni1726.spectrum import TL_RANGE
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Chart,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Rule,
    Series,
    Sheet,
    Shown,
    applied,
    words,
)
from gempa_workbooks.sheets import switches
from gempa_workbooks.sheets.interpolation import interpolation

SITE_CLASSES = Choice(
    {name.value: name.value for name in SiteClass} | {"unknown": Text("unknown", "tanpa data")},
    {name: found.value for name, found in site.SITE_CLASS_NAMES.items()},
)
RISK_CATEGORIES = Choice(
    {risk.value: risk.value for risk in RiskCategory},
    {name: risk.value for name, risk in category.RISK_CATEGORY_NAMES.items()},
)

_ACCELERATION = Number(most=MAX_ACCELERATION)
_STUDY = Text("from a site study", "dari analisis spesifik-situs")
_REPLACES = Text("Optional. It replaces the tables", "Opsional. Menggantikan nilai tabel")
_NEVER = "1E9"
"""As TL: a period that no structure reaches."""
_TABLE_ROWS = 53
"""Three corner points, steps of 0.1 s up to 4 s, then ten steps to beyond TL."""


def _unless_tabled(book: Book, condition: str) -> str:
    """The condition, and that no site study is typed as a table."""
    return f"AND({condition},NOT([has_study]))" if book.has(switches.STUDY) else condition


def _inputs(book: Book) -> None:
    no_study = _unless_tabled(book, "COUNT([in_SDS],[in_SD1])<2")
    needs_study = Text(
        "class SF needs SDS and SD1 from a site study",
        "kelas SF memerlukan SDS dan SD1 dari analisis spesifik-situs",
    )
    book.inputs.section(Text("Site", "Situs"), Belongs.SITE)
    book.inputs.add(
        Field(
            "in_site_class",
            q.site_class,
            SITE_CLASSES,
            Blank.ALLOWED,
            rules=[Rule(f'AND([chosen]="SF",{no_study})', needs_study)],
            required_when="COUNT([in_SDS],[in_SD1])<2",
        ),
        Field("in_Ss", q.Ss, _ACCELERATION, Blank.ALLOWED, required_when="COUNT([in_SDS])=0"),
        Field("in_S1", q.S1, _ACCELERATION),
        Field(
            "in_TL",
            q.TL,
            Number(*TL_RANGE),
            Blank.ALLOWED,
            Text("Blank: no long-period branch", "Kosong: tanpa segmen periode panjang"),
        ),
        Field("in_risk_category", q.risk_category, RISK_CATEGORIES, belongs=Belongs.DESIGN),
        Field(
            "in_SDS",
            q.study_SDS,
            _ACCELERATION,
            Blank.ALLOWED,
            _REPLACES,
            heading=_STUDY,
        ),
        Field(
            "in_SD1",
            q.study_SD1,
            _ACCELERATION,
            Blank.ALLOWED,
            _REPLACES,
            heading=_STUDY,
        ),
    )


def coefficient_table(tables: Sheet, name: str, mapped: str, table: site.CoefficientTable) -> None:
    """Place `<name>_table`, with the row for rock whose velocity was not measured."""
    rock = (site.ESTIMATED_ROCK,) * len(table.accelerations)
    rows = [(key.value, row) for key, row in {**table.rows, SiteClass.SB_ESTIMATED: rock}.items()]
    tables.matrix(f"{name}_table", f"{mapped} (g)", table.accelerations, rows, "0.0")


def site_row(name: str, *, special_as_soft: bool = False) -> str:
    """A formula for the site's row of `<name>_table`. Class SF has none of its own."""
    soft = '[in_site_class]="unknown"'
    if special_as_soft:
        soft = f'OR({soft},[in_site_class]="SF")'
    return f'MATCH(IF({soft},"SE",[in_site_class]),[{name}_table_rows:],0)'


def with_least_Fa(formula: str) -> str:
    return f'MAX({formula},IF([in_site_class]="unknown",{site.UNKNOWN_SITE_MIN_FA},0))'


def _tables(tables: Sheet) -> None:
    tables.section(Text("Table 4. Importance factor", "Tabel 4. Faktor keutamaan gempa"))
    importance = [(q.Ie.symbol, [*category.IMPORTANCE.values()])]
    tables.matrix("Ie_table", q.risk_category.label, [*RISK_CATEGORIES.options], importance, "0.00")
    for number, name, mapped, table in (
        (6, "Fa", "Ss", site.FA_TABLES[2019]),
        (7, "Fv", "S1", site.FV_TABLES[2019]),
    ):
        title = Text("Table {n}. Site coefficient {name}", "Tabel {n}. Koefisien situs {name}")
        tables.section(title.format(n=number, name=name))
        coefficient_table(tables, name, mapped, table)
    for number, name, limits in (
        (8, "SDS", category.SDS_THRESHOLDS),
        (9, "SD1", category.SD1_THRESHOLDS),
    ):
        title = Text("Table {n}. Design category from {name}", "Tabel {n}. KDS menurut {name}")
        tables.section(title.format(n=number, name=name))
        bands = [(risk.value, list(band)) for risk, band in category.CATEGORY_BANDS.items()]
        tables.matrix(f"{name}_bands", f"{name} (g) ≥", (0, *limits), bands)
    tables.section(Text("Table 17. Limit on the period", "Tabel 17. Batas atas periode"))
    tables.matrix("Cu_table", "SD1 (g)", period.CU_SD1, [("Cu", period.CU_VALUES)], "0.0")


def _design_acceleration(
    book: Book, sheet: Sheet, F: str, mapped: str, MCE: str, design: str, table: int
) -> None:
    """From the mapped acceleration to the design one, at short period or at 1 s."""
    studied = f"[in_{design}]"
    tabulated = _unless_tabled(book, f"NOT(ISNUMBER({studied}))")
    if book.has(switches.STUDY):
        studied = f"IF(ISNUMBER({studied}),{studied},[study_{design}?])"
    formula, shown = interpolation(
        sheet,
        F,
        getattr(q, F),
        table=f"{F}_table",
        row=site_row(F),
        at=f"in_{mapped}",
        source=Text(f"Table {table}", f"Tabel {table}"),
        when=tabulated,
    )
    if F == "Fa":
        formula = with_least_Fa(formula)
    given = f"([in_site_class],[in_{mapped}])"
    sheet.step(
        F, getattr(q, F), formula, shown=shown, engine=f"SNI_{F}{given}", when=tabulated, out=True
    )
    sheet.step(
        MCE,
        getattr(q, MCE),
        f"[{F}]*[in_{mapped}]",
        shown=f"[{F}] × [in_{mapped}]",
        engine=f"SNI_{MCE}{given}",
        when=tabulated,
        out=True,
    )
    sheet.step(
        design,
        getattr(q, design),
        f"IF({tabulated},2/3*[{MCE}],{studied})",
        shown=(tabulated, f"2/3 × [{MCE}]", _STUDY),
        engine=f"IF({tabulated},SNI_{design}{given},{studied})",
        out=True,
    )


def _accelerations(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Short period", "Periode pendek"))
    _design_acceleration(book, sheet, "Fa", "Ss", "SMS", "SDS", 6)
    sheet.section(Text("Period of 1 s", "Periode 1 detik"))
    _design_acceleration(book, sheet, "Fv", "S1", "SM1", "SD1", 7)
    study = Text(
        "Values from a site study replace the tables.",
        "Nilai dari analisis spesifik-situs menggantikan tabel.",
    )
    unknown = Text(
        "No soil data: class SE is assumed, with Fa at least 1.2.",
        "Data tanah tidak tersedia, sehingga digunakan kelas situs SE, dengan Fa paling kecil 1,2.",
    )
    rock = Text(
        "Class SB needs a measured vs. Without one, choose SB-estimated.",
        "Kelas SB memerlukan vs terukur. Bila tidak ada, pilih SB-estimated.",
    )
    sheet.warning(
        "AND(ISNUMBER([in_Ss]),[in_S1]>N([in_Ss]))",
        Text(
            "S1 is greater than Ss, which is rare: check that they are not exchanged.",
            "S1 lebih besar dari Ss, yang jarang terjadi: pastikan keduanya tidak tertukar.",
        ),
    )
    sheet.message(
        f"IF(COUNT([in_SDS?],[in_SD1?])>0,{words(study)},"
        f'IF([in_site_class]="unknown",{words(unknown)},IF([in_site_class]="SB",{words(rock)},"")))'
    )


def _category(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Design category", "Kategori desain seismik"))
    sheet.step(
        "Ie",
        q.Ie,
        "INDEX([Ie_table:],1,MATCH([in_risk_category],[Ie_table_columns:],0))",
        shown=Text(
            "Table 4, risk category [in_risk_category]",
            "Tabel 4, kategori risiko [in_risk_category]",
        ),
        engine="SNI_Ie([in_risk_category])",
        out=True,
    )
    for name, quantity, design, table in (
        ("SDC_short", q.SDC_short, "SDS", 8),
        ("SDC_1s", q.SDC_1s, "SD1", 9),
    ):
        sheet.step(
            name,
            quantity,
            f"INDEX([{design}_bands:],MATCH([in_risk_category],[{design}_bands_rows:],0),"
            f"MATCH(ROUND([{design}],10),[{design}_bands_columns:],1))",
            shown=Text(f"Table {table}", f"Tabel {table}"),
            engine=f"SNI_SDC_{design}([{design}],[in_risk_category])",
        )
    formula = (
        f'IF(ROUND([in_S1],10)>={category.NEAR_FAULT_S1},IF([in_risk_category]="IV","F","E"),'
        "IF([SDC_short]>[SDC_1s],[SDC_short],[SDC_1s]))"
    )
    shown: Shown = Text(
        "The worse; E (risk IV: F) if S1 ≥ 0.75 g",
        "Yang terberat; E (risiko IV: F) bila S1 ≥ 0,75 g",
    )
    engine = "SNI_SDC([SDS],[SD1],[in_S1],[in_risk_category])"
    if book.has(switches.ALLOWANCES):
        alone = "[allowed_table_8]"
        formula = f"IF({alone},[SDC_short],{formula})"
        shown = (alone, Text("Table 8 alone, as 6.5 allows", "Hanya Tabel 8, sesuai 6.5"), shown)
        engine = f"IF({alone},SNI_SDC_SDS([SDS],[in_risk_category]),{engine})"
    sheet.step("SDC", q.SDC, formula, shown=shown, engine=engine, out=True)


def _periods(sheet: Sheet) -> None:
    sheet.prose(
        Text(
            "With risk category [in_risk_category], the building is in seismic design category "
            "[SDC].",
            "Dengan kategori risiko [in_risk_category], bangunan termasuk kategori desain "
            "seismik (KDS) [SDC].",
        )
    )
    sheet.section(Text("Characteristic periods", "Periode karakteristik"))
    given = "([SDS],[SD1])"
    sheet.step(
        "T0",
        q.T0,
        "0.2*[SD1]/[SDS]",
        shown="0.2 × [SD1] / [SDS]",
        engine=f"SNI_T0{given}",
        out=True,
    )
    sheet.step("Ts", q.Ts, "[SD1]/[SDS]", shown="[SD1] / [SDS]", engine=f"SNI_Ts{given}", out=True)
    # Blank until the whole spectrum is known, so a formula that reads Sa waits for this alone.
    sheet.hidden("TL_used", f"IF([T0]>0,IF(ISNUMBER([in_TL]),[in_TL],{_NEVER}))", q.TL)
    source = Text("Table 17", "Tabel 17")
    formula, shown = interpolation(
        sheet, "Cu", elf.Cu, table="Cu_table", row="1", at="SD1", source=source
    )
    sheet.step("Cu", elf.Cu, formula, shown=shown, engine="SNI_Cu([SD1])", out=True)


def design_Sa(T: str) -> str:
    """A formula for the design spectrum, in g, at the period that `T` refers to."""
    return applied("design_Sa", T)


def general_Sa(T: str, of: str = "") -> str:
    """A formula for the spectrum of 6.4, from `[<of>SDS]` and so on. Sheets read `design_Sa`."""
    SDS, SD1, T0 = (f"[{of}{name}?]" for name in ("SDS", "SD1", "T0"))
    rising = f"{SDS}*(0.4+0.6*{T}/{T0})"
    return f"IF({T}<{T0},{rising},MIN({SDS},{SD1}/{T},{SD1}*[TL_used]/{T}^2))"


def engine_Sa(book: Book, T: str) -> str:
    """The twin of `design_Sa`."""
    if book.has(switches.STUDY):
        return f"SPECTRUM_Sa({T},[spectrum:])"
    return f"SNI_Sa({T},[SDS],[SD1],[in_TL])"


def add_argument(book: Book, name: str, scale: str = "") -> None:
    """Declare `[name:]`: the design spectrum, times `[scale]`, as a worksheet function takes it."""
    factor = f"[{scale}]*" if scale else ""
    ready = f"IF(COUNT({factor}[SDS],[SD1])=2,{{}},[in_TL])"
    long_period = 'IF(ISNUMBER([in_TL]),[in_TL],"")'
    cells = [ready.format(x) for x in (f"{factor}[SDS]", f"{factor}[SD1]", long_period)]
    if not book.has(switches.STUDY):
        book.work.table([Column(name, q.Sa, cells)], len(cells))
        return
    # One range for both forms: the table in two columns, or else the three values in a row.
    tabled = ("[study_T]", f"{factor}[study_Sa]", '""')
    rows = book.rows_of("study_T")
    columns = [
        Column(
            f"{name}_{number}",
            q.Sa,
            [
                f"IF([uses_study],{point.replace(']', '?]')},{cell})",
                *[ready.format(f'IF([study_T]="","",{point})')] * (rows - 1),
            ],
        )
        for number, (point, cell) in enumerate(zip(tabled, cells, strict=True), start=1)
    ]
    book.work.table(columns, rows)
    book.work.block(name, columns[0].name, columns[-1].name)


def _spectrum(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Design response spectrum (6.4)", "Spektrum respons desain (6.4)"))
    sheet.prose(
        Text(
            "The spectrum is for 5 % damping, and is not yet reduced by R/Ie.",
            "Spektrum ini berlaku untuk redaman 5 %, dan belum direduksi dengan R/Ie.",
        )
    )
    T, last = "[spectrum_T]", "[spectrum_T@-1]"
    to_TL = f"IF({last}<[in_TL]-1E-9,MIN({last}+MAX(1,([in_TL]-4)/8),[in_TL]),{last}+1)"
    beyond = f'IF(ISNUMBER([in_TL]),IF({last}<[in_TL]+1.5,{to_TL},""),"")'
    following = f'IF({last}="","",IF({last}<4-1E-9,MIN({last}+0.1,4),{beyond}))'
    branch = (
        f'IF({T}<[T0],"T < T0",IF(AND(ISNUMBER([in_TL]),{T}>[in_TL]),"T > TL",'
        f'IF({T}<=[Ts],"T0 – Ts","T > Ts")))'
    )
    if book.has(switches.STUDY):
        branch = f"IF([uses_study],{words(Text('site study', 'spesifik-situs'))},{branch})"
    sheet.table(
        [
            Column("spectrum_branch", q.branch, branch),
            Column(
                "spectrum_T",
                q.period,
                ["0*[T0]", "[T0]", "[Ts]", *[following] * (_TABLE_ROWS - 3)],
                out=True,
            ),
            Column(
                "spectrum_Sa",
                q.Sa,
                design_Sa(T),
                engine_Sa(book, "[spectrum_T:]"),
                out=True,
                main=True,
            ),
        ],
        _TABLE_ROWS,
    )
    curve = [Series(q.Sa.symbol, "spectrum_T", "spectrum_Sa")]
    for title, end in (
        (Text("Design spectrum, up to 4 s", "Spektrum desain, sampai 4 detik"), 4),
        (Text("Design spectrum, whole table", "Spektrum desain, seluruh tabel"), None),
    ):
        sheet.chart_beside(
            Chart(title, "T (s)", "Sa (g)", curve, x_range=(0, end), y_range=(0, None))
        )


def build(book: Book) -> None:
    _inputs(book)
    _tables(book.tables)
    sheet = book.sheet(Text("Spectrum", "Spektrum"), Text("Design spectrum", "Spektrum desain"))
    sheet.prose(
        Text(
            "The site is of class [in_site_class], and the hazard maps give Ss = [in_Ss] g and "
            "S1 = [in_S1] g.",
            "Lokasi bangunan termasuk kelas situs [in_site_class]. Dari peta gempa diperoleh Ss"
            " = [in_Ss] g dan S1 = [in_S1] g.",
        ),
        when='[in_site_class]<>"unknown"',
    )
    sheet.prose(
        Text(
            "The design spectrum is set by SDS = [SDS] g and SD1 = [SD1] g, which are found as "
            "follows.",
            "Spektrum desain ditentukan oleh SDS = [SDS] g dan SD1 = [SD1] g, yang diperoleh "
            "sebagai berikut.",
        ),
        when="NOT([has_study])" if book.has(switches.STUDY) else None,
    )
    if book.has(switches.STUDY):
        studied = Text(
            "The design spectrum is that of a site study, with SDS = [SDS] g and SD1 = [SD1] g.",
            "Spektrum desain diambil dari analisis spesifik-situs, dengan SDS = [SDS] g dan SD1 = "
            "[SD1] g.",
        )
        sheet.prose(studied, when="[has_study]")
    _accelerations(book, sheet)
    _category(book, sheet)
    _periods(sheet)
    _spectrum(book, sheet)
    book.work.define("design_Sa", general_Sa("[this]"))
    for name in ("SDS_for_Cs", "SDS_for_Ev", "plateau_Sa"):
        book.work.stand_in(name, "SDS")
    for name, target in (("plateau_end", "Ts"), ("SDS_by_tables", "SDS"), ("SD1_by_tables", "SD1")):
        book.work.stand_in(name, target)
    if not book.has(switches.STUDY):
        add_argument(book, "spectrum")
    book.headline("Fa", "Fv", "SDS", "SD1", "Ie", "SDC")


PART = Part(
    "spectrum",
    build,
    exports="SDS SD1 T0 Ts TL_used spectrum Ie Ie_table_columns SDC Cu Cu_table* F?_table*",
)
