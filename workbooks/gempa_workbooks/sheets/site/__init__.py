"""From site data to the site class, from uses to the risk category, and the ground's own hazard."""

from gempa.catalogue import building, site
from gempa.catalogue import soil as q
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726.hazard import DESIGN_LIFE, F_PGA_TABLE
from gempa.sni1726.occupancy import all_occupancies
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Sheet,
)
from gempa_workbooks.sheets import spectrum
from gempa_workbooks.sheets.interpolation import interpolation
from gempa_workbooks.sheets.site import bore_log
from gempa_workbooks.sheets.spectrum import coefficient_table, site_row

OCCUPANCIES = Choice(
    {use.name.en: use.name for use in all_occupancies()},
    {alias: use.name.en for use in all_occupancies() for alias in use.aliases},
)
_USES = 3
_YEARS = f"IF(ISNUMBER([in_years]),[in_years],{DESIGN_LIFE:g})"


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Use and hazard (optional)", "Pemanfaatan dan bahaya gempa (opsional)"), Belongs.SITE
    )
    fifty = Text("Blank means 50", "Kosong berarti 50")
    fraction = Text("For 2 % type 0.02", "Untuk 2 % ketik 0,02")
    book.inputs.add(
        Field("in_PGA", q.PGA, Number(most=MAX_ACCELERATION), Blank.SKIPS),
        Field("in_years", q.years, Number(most=10_000), Blank.ALLOWED, fifty),
        Field("in_probability", q.probability, Number(most=0.999), Blank.SKIPS, fraction),
        Field("in_return_period", q.return_period, Number(), Blank.SKIPS),
    )
    book.inputs.note(
        Text(
            "List every use of the building. They set the risk category where it is left blank.",
            "Isi semua pemanfaatan bangunan. Ini menentukan kategori risiko bila dikosongkan.",
        )
    )
    use = Field(
        "in_occupancy",
        building.occupancy,
        OCCUPANCIES,
        Blank.ALLOWED,
        span=6,
        belongs=Belongs.DESIGN,
    )
    book.inputs.table("uses", [use], _USES)


def _tables(tables: Sheet) -> None:
    uses = all_occupancies()
    tables.section(Text("Table 3. Risk category", "Tabel 3. Kategori risiko"))
    tables.table(
        [
            Column("uses_name", building.occupancy, values=[use.name for use in uses], span=6),
            Column("uses_risk", site.risk_category, values=[u.risk.value for u in uses], span=2),
            Column("uses_key", building.occupancy, values=[*OCCUPANCIES.options], hidden=True),
        ],
        len(uses),
    )
    tables.section(Text("Table 10. Site coefficient FPGA", "Tabel 10. Koefisien situs FPGA"))
    coefficient_table(tables, "F_PGA", "PGA", F_PGA_TABLE)


def _rank(risk: str) -> str:
    return f"MATCH({risk},[Ie_table_columns:],0)"


def _risk_category(book: Book, sheet: Sheet) -> None:
    risk = "INDEX([uses_risk:],MATCH([in_occupancy],[uses_key:],0))"
    rank = Column("use_rank", building.storeys, f'IF([in_occupancy]={DASH},"",{_rank(risk)})')
    book.work.table([rank], book.rows_of("in_occupancy"))
    sheet.section(Text("Risk category", "Kategori risiko"))
    sheet.step(
        "use_risk",
        q.use_risk,
        "INDEX([Ie_table_columns:],1,MAX([use_rank:]))",
        shown=Text("Table 3: the highest", "Tabel 3: yang tertinggi"),
        engine="SNI_RISK([in_occupancy:])",
        out=True,
    )
    book.inputs.feed("in_risk_category", "[use_risk]")
    sheet.verdict(
        "risk_ok",
        q.risk_ok,
        f"{_rank('[in_risk_category]')}>={_rank('[use_risk]')}",
        shown=Text(
            "Typed: [in_risk_category]. The use needs at least [use_risk]",
            "Diisi: [in_risk_category]. Menurut pemanfaatan, minimal [use_risk]",
        ),
        asks="in_occupancy",
        when='AND([use_risk]<>"",[overruled_in_risk_category])',
        out=True,
    )


def _hazard(sheet: Sheet) -> None:
    sheet.section(Text("Peak ground acceleration", "Percepatan tanah puncak"))
    tabulated = f'AND([in_site_class]<>"SF",[in_site_class]<>{DASH})'
    formula, shown = interpolation(
        sheet,
        "F_PGA",
        q.F_PGA,
        table="F_PGA_table",
        row=site_row("F_PGA"),
        at="in_PGA",
        source=Text("Table 10", "Tabel 10"),
        when=tabulated,
    )
    given = "([in_site_class],[in_PGA])"
    sheet.step(
        "F_PGA", q.F_PGA, formula, shown=shown, engine=f"SNI_FPGA{given}", when=tabulated, out=True
    )
    sheet.step(
        "PGA_M",
        q.PGA_M,
        "[F_PGA]*[in_PGA]",
        shown="[F_PGA] × [in_PGA]",
        engine=f"SNI_PGAM{given}",
        when=tabulated,
        out=True,
    )
    sheet.section(Text("Recurrence", "Periode ulang gempa"))
    sheet.step(
        "return_period",
        q.return_period,
        f"-{_YEARS}/LN(1-[in_probability])",
        shown="−t / ln(1 − p)",
        engine="SNI_RETURN_PERIOD([in_probability],[in_years])",
        out=True,
    )
    sheet.step(
        "exceedance",
        q.probability,
        f"1-EXP(-{_YEARS}/[in_return_period])",
        shown="1 − exp(−t / TR)",
        engine="SNI_EXCEEDANCE([in_return_period],[in_years])",
        out=True,
    )


def build(book: Book) -> None:
    _inputs(book)
    bore_log.add_inputs(book)
    _tables(book.tables)
    title = Text("Site class, use and hazard", "Kelas situs, pemanfaatan, dan bahaya gempa")
    sheet = book.sheet(Text("Site", "Situs"), title)
    _risk_category(book, sheet)
    _hazard(sheet)
    bore_log.add_steps(book, sheet)
    book.headline("log_class", "use_risk")


PART = Part("site", build, needs=(spectrum.PART,))
