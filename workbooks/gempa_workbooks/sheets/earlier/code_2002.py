"""The base shear and the drift limits of SNI 03-1726-2002."""

from dataclasses import replace

from gempa.catalogue import earlier as q
from gempa.catalogue import elf
from gempa.clauses import earlier
from gempa.earlier import sni2002
from gempa.earlier.sni2002 import CORNER_PERIODS, PLATEAU_START, ZETA, ZONES, Soil, ZoneSpectrum
from gempa.sni1726.scaling import SHARE_OF_STATIC
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    FAIL,
    PASS,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Sheet,
)
from gempa_workbooks.sheets.building import STOREY_COUNT
from gempa_workbooks.sheets.checks.model import DRIFT_RULES, MOVEMENT
from gempa_workbooks.sheets.directions import columns_xy, fields_xy

SOILS = Choice(
    {
        "hard": Text("hard", "keras"),
        "medium": Text("medium", "sedang"),
        "soft": Text("soft", "lunak"),
    },
    {name: soil.value for name, soil in sni2002.SOIL_NAMES.items()},
)
_ORDINATES = ("A0", "Am", "Ar")
_SOIL = "MATCH([in_soil_2002],{" + ",".join(f'"{soil}"' for soil in Soil) + "},0)"


def add_inputs(book: Book) -> None:
    zones = Number(min(ZONES), max(ZONES), whole=True)
    book.inputs.add(
        Field("in_zone_2002", q.zone, zones, Blank.SKIPS, heading="2002", belongs=Belongs.SITE),
        Field("in_soil_2002", q.soil, SOILS, Blank.SKIPS, heading="2002", belongs=Belongs.SITE),
        Field("in_I_2002", q.I_2002, Number(*sni2002.I_RANGE), Blank.SKIPS, heading="2002"),
        *fields_xy("in_R_2002", q.R_2002, Number(*sni2002.R_RANGE), Blank.SKIPS),
    )
    book.inputs.note(
        Text(
            "Elastic storey drifts under the forces of 2002.",
            "Simpangan tingkat elastik akibat gaya gempa 2002.",
        )
    )
    drifts = columns_xy("in_drift_2002", elf.elastic_drift, MOVEMENT, *DRIFT_RULES)
    book.inputs.storey_table("drifts_2002", drifts)


def add_tables(tables: Sheet) -> None:
    for name in _ORDINATES:
        tables.section(f"{tables.cite(earlier.spectrum_2002)}: {name}")
        rows = [
            (label, [getattr(ZoneSpectrum.of(zone, Soil(soil)), name) for zone in ZONES])
            for soil, label in SOILS.options.items()
        ]
        tables.matrix(f"{name}_2002_table", Text("Zone", "Wilayah"), [*ZONES], rows, "0.00")
    tables.section(f"{tables.cite(earlier.limits_2002)}: ζ")
    tables.matrix("zeta_table", Text("Zone", "Wilayah"), [*ZETA], [("ζ", [*ZETA.values()])], "0.00")


def add_steps(sheet: Sheet) -> None:
    sheet.section("SNI 03-1726-2002")
    _response_factor(sheet)
    sheet.step(
        "V_2002",
        q.V_2002,
        "[C_2002]*[in_I_2002]*[Wt]/[in_R_2002]",
        shown="[C_2002] × [in_I_2002] × [Wt] / [in_R_2002]",
        engine="SNI2002_V([C_2002],[in_I_2002],[in_R_2002],[Wt])",
        out=True,
    )
    share = SHARE_OF_STATIC[2002]
    sheet.step("Vt_2002", q.Vt_2002, f"{share}*[V_2002]", shown=f"{share} × [V_2002]")
    sheet.step(
        "T_limit_2002",
        q.T_limit_2002,
        f"INDEX([zeta_table:],1,[in_zone_2002])*{STOREY_COUNT}",
        shown="ζ × n",
        engine="SNI2002_T_LIMIT([in_zone_2002],[in_elevation:])",
    )
    sheet.verdict(
        "period_2002_ok",
        q.period_2002_ok,
        "ROUND([T_2002]-[T_limit_2002],10)<0",
        ratio="[T_2002]/[T_limit_2002]",
        shown="[T_2002] < [T_limit_2002]",
        out=True,
        for_comparison=True,
    )
    sheet.verdict(
        "drift_2002_ok",
        q.drift_2002_ok,
        "ROUND(MAX([utilisation_2002:]),10)<=1",
        ratio="MAX([utilisation_2002:])",
        shown=Text(
            "Limits: Δs,a = min(0.03 h / R; 30 mm); Δm,a = 0.02 h, with Δm = 0.7 R Δs",
            "Batas: Δs,a = min(0,03 h / R; 30 mm); Δm,a = 0,02 h, dengan Δm = 0,7 R Δs",
        ),
        out=True,
        for_comparison=True,
    )
    sheet.note(
        Text(
            "These two checks are for comparison. They are not among the checks of a design to "
            "SNI 1726:2019.",
            "Kedua pemeriksaan ini hanya sebagai pembanding, dan tidak termasuk pemeriksaan desain "
            "menurut SNI 1726:2019.",
        )
    )


def _response_factor(sheet: Sheet) -> None:
    source = Text("The model's period, or else Ta", "Periode model, atau Ta bila tidak ada")
    T = "IF(ISNUMBER([in_T_model]),[in_T_model],[Ta])"
    sheet.step("T_2002", q.T_2002, T, shown=source, when="[in_zone_2002]>0")
    for name in _ORDINATES:
        formula = f"INDEX([{name}_2002_table:],{_SOIL},[in_zone_2002])"
        sheet.step(f"{name}_2002", replace(q.ordinate_2002, symbol=name), formula, minor=True)
    corner = f"CHOOSE({_SOIL},{','.join(f'{CORNER_PERIODS[soil]:g}' for soil in Soil)})"
    sheet.step("Tc_2002", q.corner_period, corner, minor=True)
    rising = f"[A0_2002]+([Am_2002]-[A0_2002])*[T_2002]/{PLATEAU_START}"
    sheet.step(
        "C_2002",
        q.C_2002,
        f"IF([T_2002]<{PLATEAU_START},{rising},IF([T_2002]<=[Tc_2002],[Am_2002],[Ar_2002]/[T_2002]))",
        shown=Text(
            "A0 to Am at 0.2 s; Am to the corner; then Ar / T",
            "A0 ke Am pada 0,2 s; Am sampai Tc; lalu Ar / T",
        ),
        engine="SNI2002_C([T_2002],[in_zone_2002],[in_soil_2002])",
        out=True,
    )


def drift_columns(sheet: Sheet) -> list[Column]:
    def column(item: str, symbol: str, formula: str) -> Column:
        call = f'SNI2002_DRIFT([drift_2002_m:],[in_elevation:],[in_R_2002],"{item}")'
        quantity = replace(q.drift_2002, symbol=symbol)
        return Column(f"{item}_2002", quantity, formula, f"1000*{call}", out=True)

    height = "1000*[storey_height]"
    service = f"MIN({sni2002.SERVICE_RATIO}*{height}/[in_R_2002],{1000 * sni2002.SERVICE_CAP:g})"
    ultimate = f"{sni2002.ULTIMATE_RATIO}*{height}"
    ratios = "MAX([service_2002]/[service_allowed_2002],[ultimate_2002]/[ultimate_allowed_2002])"
    return [
        column("service", "Δs", "IF([storey_height]=0,0,ABS([in_drift_2002]))"),
        column("service_allowed", "Δs,a", service),
        column("ultimate", "Δm", f"{sni2002.ULTIMATE_FACTOR}*[in_R_2002]*[service_2002]"),
        # Shown only with R, since the heights alone do not put the sheet in use.
        replace(column("ultimate_allowed", "Δm,a", "IF([in_R_2002]>0,[limit_2002])"), out=False),
        Column(
            "limit_2002",
            q.drift_2002,
            ultimate,
            hidden=True,
            out=sheet.in_full("ultimate_allowed_2002"),
        ),
        Column(
            "storey_2002_ok",
            q.storey_2002_ok,
            f"IF([storey_height]=0,{DASH},IF(ROUND([utilisation_2002],10)<=1,{PASS},{FAIL}))",
        ),
        Column("utilisation_2002", elf.k, f"IF([storey_height]=0,0,{ratios})", hidden=True),
        Column("drift_2002_m", elf.k, "[in_drift_2002]/1000", hidden=True),
    ]
