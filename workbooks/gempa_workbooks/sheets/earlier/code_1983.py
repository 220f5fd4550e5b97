"""The base shear of PPTGIUG 1983."""

from gempa.catalogue import earlier as q
from gempa.earlier.pptgiug1983 import FRAME_COEFFICIENTS, MAX_C, OTHER_COEFFICIENT, TABLES
from gempa.text import Text, joined
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Sheet,
    value_of,
)
from gempa_workbooks.sheets.directions import fields_xy

STRUCTURES = Choice(
    {
        "concrete": Text("Open concrete frame", "Portal terbuka beton"),
        "steel": Text("Steel frame", "Portal baja"),
        "other": Text("Other structure", "Struktur lain"),
    }
)
_ROWS = {name: Choice({row.name.en: row.name for row in TABLES[name]}) for name in ("I", "K")}
_FACTORS = {"I": q.I_1983, "K": q.K_1983, "live": q.live_1983}


def add_inputs(book: Book) -> None:
    chart = Text(
        "At the period on the sheet of earlier codes", "Pada periode di lembar peraturan terdahulu"
    )
    book.inputs.add(
        Field(
            "in_use_1983",
            q.use_1983,
            _ROWS["I"],
            Blank.SKIPS,
        ),
        *fields_xy(
            "in_structure_1983",
            q.structure_1983,
            _ROWS["K"],
            Blank.SKIPS,
        ),
        *fields_xy(
            "in_period_1983",
            q.period_1983,
            STRUCTURES,
            Blank.SKIPS,
        ),
        *fields_xy("in_C_1983", q.C_1983, Number(most=MAX_C), Blank.SKIPS, chart, Belongs.MODEL),
    )


def add_tables(tables: Sheet) -> None:
    for name, rows in TABLES.items():
        tables.section(joined(", ", "PPTGIUG 1983", _FACTORS[name].label))
        tables.table(
            [
                Column(f"{name}_1983_names", q.row_1983, values=[row.name for row in rows], span=6),
                Column(f"{name}_1983_values", _FACTORS[name], values=[row.value for row in rows]),
                Column(
                    f"{name}_1983_keys",
                    q.row_1983,
                    values=[row.name.en for row in rows],
                    hidden=True,
                ),
            ],
            len(rows),
        )


def add_steps(sheet: Sheet) -> None:
    sheet.section("PPTGIUG 1983")
    period = f'IF([in_plan?]="","",{OTHER_COEFFICIENT}*[hn]/SQRT([in_plan?]))'
    for structure, coefficient in FRAME_COEFFICIENTS.items():
        period = f'IF([in_period_1983]="{structure}",{coefficient}*[hn]^0.75,{period})'
    sheet.step(
        "T_1983",
        q.T_1983,
        period,
        shown=Text(
            "0.06 H^0.75 (concrete); 0.08 H^0.75 (steel); 0.09 H / √B",
            "0,06 H^0,75 (beton); 0,08 H^0,75 (baja); 0,09 H / √B",
        ),
        engine="PPTGIUG_T([in_period_1983],[hn],[in_plan?])",
        out=True,
    )
    for name, chosen in (("I", "[in_use_1983]"), ("K", "[in_structure_1983]")):
        row = f"MATCH({chosen},[{name}_1983_keys:],0)"
        sheet.hidden(f"{name}_1983_row", f"INDEX([{name}_1983_names:],{row})")
        sheet.step(
            f"{name}_1983",
            _FACTORS[name],
            f"INDEX([{name}_1983_values:],{row})",
            shown=value_of(f"{name}_1983_row"),
            engine=f'PPTGIUG_FACTOR("{name}",{chosen})',
        )
    sheet.step(
        "V_1983",
        q.V_1983,
        "[in_C_1983]*[I_1983]*[K_1983]*[Wt]",
        shown="[in_C_1983] × [I_1983] × [K_1983] × [Wt]",
        engine="PPTGIUG_V([in_C_1983],[I_1983],[K_1983],[Wt])",
        out=True,
    )
    sheet.note(
        Text(
            "C at the Rayleigh period may not be under 80 % of C at this T. Drift is limited to "
            "0.005 h.",
            "C pada periode Rayleigh tidak boleh di bawah 80 % C pada T ini. Simpangan dibatasi "
            "0,005 h.",
        )
    )
