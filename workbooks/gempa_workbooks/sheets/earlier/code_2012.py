"""The base shear of SNI 1726:2012."""

from dataclasses import replace

from gempa.catalogue import Quantity, elf, site
from gempa.catalogue.earlier import least_dynamic
from gempa.clauses import Clause, earlier
from gempa.earlier.sni2012 import EDITION
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726.elf import HIGH_S1
from gempa.sni1726.scaling import SHARE_OF_STATIC
from gempa.sni1726.site import FA_TABLES, FV_TABLES, UNKNOWN_SITE_MIN_FA
from gempa.text import Text
from gempa_workbooks.document import DASH, Belongs, Blank, Book, Field, Number, Sheet
from gempa_workbooks.sheets.interpolation import interpolation
from gempa_workbooks.sheets.spectrum import coefficient_table, site_row

_PERIODS = (("Fa", "Ss", "SDS", FA_TABLES), ("Fv", "S1", "SD1", FV_TABLES))


def _of_2012(quantity: Quantity, clause: Clause = earlier.forces_2012) -> Quantity:
    return replace(quantity, clause=clause)


def add_inputs(book: Book) -> None:
    maps = Text("From the maps of 2012, which differ", "Dari peta 2012, yang berbeda")
    for _, mapped, _, _ in _PERIODS:
        kind, quantity = Number(most=MAX_ACCELERATION), getattr(site, mapped)
        book.inputs.add(
            Field(
                f"in_{mapped}_2012",
                quantity,
                kind,
                Blank.SKIPS,
                maps,
                heading="2012",
                belongs=Belongs.SITE,
            )
        )


def add_tables(tables: Sheet) -> None:
    for F, mapped, _, editions in _PERIODS:
        tables.section(f"SNI 1726:2012, {F}")
        coefficient_table(tables, f"{F}_2012", mapped, editions[EDITION])


def add_site(sheet: Sheet) -> None:
    tabulated = f'AND([in_site_class]<>"SF",[in_site_class]<>{DASH})'
    sheet.hidden("class_2012", f'IF({tabulated},[in_site_class],"")')
    for F, mapped, design, _ in _PERIODS:
        name, at, quantity = (
            f"{F}_2012",
            f"in_{mapped}_2012",
            _of_2012(getattr(site, F), earlier.site_2012),
        )
        sheet.section(quantity.label)
        formula, shown = interpolation(
            sheet,
            name,
            quantity,
            table=f"{name}_table",
            row=site_row(name).replace("[in_site_class]", "[class_2012]"),
            at=at,
            source=Text("The table of 2012", "Tabel 2012"),
        )
        if F == "Fa":
            formula = f'MAX({formula},IF([class_2012]="unknown",{UNKNOWN_SITE_MIN_FA},0))'
        given = f"([class_2012],[{at}],{EDITION})"
        sheet.step(name, quantity, formula, shown=shown, engine=f"SNI_{F}{given}", out=True)
        sheet.step(
            f"{design}_2012",
            _of_2012(getattr(site, design), earlier.site_2012),
            f"2/3*[{name}]*[{at}]",
            shown=f"2/3 × [{name}] × [{at}]",
            engine=f"SNI_{design}{given}",
            out=True,
        )
    sheet.section(Text("Limit on the period", "Batas atas periode"))
    Cu, source = _of_2012(elf.Cu), Text("As Table 17", "Sama dengan Tabel 17")
    formula, shown = interpolation(
        sheet, "Cu_2012", Cu, table="Cu_table", row="1", at="SD1_2012", source=source
    )
    sheet.step("Cu_2012", Cu, formula, shown=shown, engine="SNI_Cu([SD1_2012])")


def add_steps(sheet: Sheet) -> None:
    sheet.section("SNI 1726:2012")
    sheet.step(
        "T_2012",
        _of_2012(elf.T),
        "IF(ISNUMBER([in_T_model]),MEDIAN([Ta],[in_T_model],[Cu_2012]*[Ta]),[Ta])",
        shown=("ISNUMBER([in_T_model])", "min(max([in_T_model]; [Ta]); [Cu_2012] × [Ta])", "Ta"),
        engine="SNI_T([Ta],[Cu_2012],[in_T_model])",
    )
    is_near = f"ROUND([in_S1_2012],10)>={HIGH_S1}"
    near_fault = f"IF({is_near},0.5*[in_S1_2012]*[Ie]/[R],0)"
    sheet.step(
        "Cs_upper_2012",
        replace(_of_2012(elf.Cs_max), symbol="Cs,1"),
        "MIN([SDS_2012],[SD1_2012]/[T_2012])*[Ie]/[R]",
        shown="min([SDS_2012]; [SD1_2012] / [T_2012]) × [Ie] / [R]",
        minor=True,
    )
    least = "0.044 × [SDS_2012] × [Ie]; 0.01"
    sheet.step(
        "Cs_lower_2012",
        _of_2012(elf.Cs_min),
        f"MAX(0.044*[SDS_2012]*[Ie],0.01,{near_fault})",
        shown=(is_near, f"max({least}; 0.5 × [in_S1_2012] × [Ie] / [R])", f"max({least})"),
        minor=True,
    )
    sheet.step(
        "Cs_2012",
        _of_2012(elf.Cs),
        "MAX([Cs_upper_2012],[Cs_lower_2012])",
        shown="max([Cs_upper_2012]; [Cs_lower_2012])",
        engine="SNI2012_Cs([class_2012],[in_Ss_2012],[in_S1_2012],[Ta],[R],[Ie],[in_T_model])",
        out=True,
    )
    sheet.step(
        "V_2012",
        _of_2012(elf.V),
        "[Cs_2012]*[W]",
        shown="[Cs_2012] × [W]",
        engine="SNI_V([Cs_2012],[W])",
        out=True,
    )
    share = SHARE_OF_STATIC[EDITION]
    sheet.step(
        "Vt_2012",
        _of_2012(least_dynamic),
        f"{share}*[V_2012]",
        shown=f"{share} × [V_2012]",
        out=True,
    )
