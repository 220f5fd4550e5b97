"""A calculated workbook's spectrum, storey forces and load combinations, for ETABS and SAP2000."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import openpyxl
from openpyxl.styles import Font

from gempa.errors import InputError
from gempa.files.writing import inert
from gempa.sni1726.combinations import VERTICAL
from gempa.sni1726.scaling import load_case_factor
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.text import Text, joined
from gempa.units import MM_PER_M
from gempa_workbooks.document import DIRECTIONS
from gempa_workbooks.etabs.combinations import DEFINITIONS, as_definitions, load_combinations
from gempa_workbooks.etabs.named_values import NamedValues, Rows
from gempa_workbooks.etabs.record_files import function_files
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx.saving import as_bytes

_LONGEST_PERIOD = 20.0
_PERIOD_STEPS = ((0.0, 0.005), (0.2, 0.01), (0.5, 0.02), (1.0, 0.05), (3.0, 0.1), (6.0, 0.25))
"""From each period on, in s, a step at which straight lines stay within 0.2 % of the curve."""


@dataclass
class Exported:
    files: dict[str, bytes] = field(default_factory=dict)
    remarks: list[Text] = field(default_factory=list)


def export_files(workbook: Workbook) -> Exported:
    """Each file that the workbook's inputs allow, by its name, and what to tell the engineer."""
    results = NamedValues(workbook)
    SDS, SD1 = results.number("out_SDS"), results.number("out_SD1")
    if SDS is None or SD1 is None:
        raise InputError(
            str(workbook.calculation.path),
            "has no design spectrum; it must be a Gempa workbook with its site filled in",
            "tidak memuat spektrum desain; harus buku kerja Gempa yang data situsnya terisi",
        )
    if results.number("out_mismatches"):
        raise InputError(
            str(workbook.calculation.path),
            "has values that differ from the engine; gempa check shows which",
            "memuat nilai yang berbeda dari program; gempa check menunjukkan selnya",
        )
    spectrum = DesignSpectrum(SDS, SD1, results.number("in_TL") or results.number("out_mapped_TL"))
    exported = Exported(remarks=list(_scale_factors(results)))
    exported.files["spectrum.txt"] = _function_file(results, spectrum, exported.remarks)
    tables = {
        "storey-forces": _storey_forces(results, exported.remarks),
        "load-combinations": load_combinations(
            results, _SDS_for_Ev(results) or SDS, exported.remarks
        ),
    }
    tables = {name: rows for name, rows in tables.items() if rows}
    exported.files |= {f"{name}.csv": _as_csv(rows) for name, rows in tables.items()}
    if tables:
        exported.files["tables.xlsx"] = _as_workbook(tables)
    if "load-combinations" in tables:
        importable = {DEFINITIONS: as_definitions(tables["load-combinations"])}
        exported.files["combinations.xlsx"] = _as_workbook(importable)
    records, about_records = function_files(workbook)
    return Exported(exported.files | records, exported.remarks + about_records)


def _scale_factors(results: NamedValues) -> Iterator[Text]:
    Ie = results.number("out_Ie")
    for axis in DIRECTIONS:
        R = results.number(f"out_R_{axis}")
        if R is None or Ie is None:
            yield Text(
                "Scale factor in {axis}: g*Ie/R; the workbook does not yet give both R and Ie.",
                "Faktor skala arah {axis}: g*Ie/R; buku kerja belum memuat R dan Ie.",
            ).format(axis=axis.upper())
            continue
        scale = results.number(f"out_force_scale_{axis}")
        if scale is None:
            yield _for_a_first_run(axis, R, Ie)
        else:
            yield _for_the_next_run(axis, scale, results.number(f"out_case_factor_{axis}"))


def _in_m_and_mm(factor: float) -> Text:
    return Text(
        "{m} for a model in m, or {mm} in mm", "{m} untuk model dalam m, atau {mm} dalam mm"
    ).format(m=f"{factor:.6f} m/s2", mm=f"{MM_PER_M * factor:.3f} mm/s2")


def _for_a_first_run(axis: str, R: float, Ie: float) -> Text:
    return Text(
        "Scale factor in {axis}, for a first run: g*Ie/R = {factor} ({given}).",
        "Faktor skala arah {axis}, untuk analisis pertama: g*Ie/R = {factor} ({given}).",
    ).format(
        axis=axis.upper(),
        factor=_in_m_and_mm(load_case_factor(R, Ie)),
        given=f"Ie = {Ie:g}, R = {R:g}",
    )


def _for_the_next_run(axis: str, scale: float, factor: float | None) -> Text:
    """The model may have been scaled already, so g*Ie/R says nothing of its factor now."""
    said = Text(
        "The dynamic shear in {axis} reaches the ELF shear: keep the model's present factor.",
        "Geser dinamik arah {axis} sudah mencapai geser statik: pertahankan faktor pada model.",
    )
    if scale > 1:
        said = Text(
            "To reach the ELF shear in {axis}, multiply the model's present factor by {scale}.",
            "Agar mencapai geser statik arah {axis}, kalikan faktor pada model dengan {scale}.",
        )
    said = said.format(axis=axis.upper(), scale=f"{scale:.4f}")
    if factor is None:
        return said
    return joined("", said, Text(" That is ", " Nilainya "), _in_m_and_mm(factor), ".")


def _points(spectrum: DesignSpectrum) -> list[tuple[float, float]]:
    corners = [0.0, spectrum.T0, spectrum.Ts, spectrum.TL or 0.0]
    ends = [*(start for start, _ in _PERIOD_STEPS[1:]), max(_LONGEST_PERIOD, *corners)]
    steps = np.concatenate(
        [
            np.arange(start, end, step)
            for (start, step), end in zip(_PERIOD_STEPS, ends, strict=True)
        ]
    )
    periods = sorted({round(T, 6) for T in (*corners, *steps[steps > spectrum.Ts], ends[-1])})
    return [(T, spectrum.Sa(T)) for T in periods]


def _function_file(
    results: NamedValues, spectrum: DesignSpectrum, remarks: Sequence[Text]
) -> bytes:
    """ASCII with `$` comments and no blank line, since both programs stop at one."""
    columns = (results.column(f"out_study_{name}").values() for name in ("T", "Sa"))
    studied = list(zip(*columns, strict=True))
    source = "a site study" if studied else "SNI 1726:2019"
    TL = "none" if spectrum.TL is None else f"{spectrum.TL:g} s"
    comments = [
        f"Design response spectrum, {source}, 5 % damping, not reduced by R",
        f"SDS = {spectrum.SDS:.6g} g, SD1 = {spectrum.SD1:.6g} g, TL = {TL}",
        *(remark.en for remark in remarks),
        "Period (s), Sa (g)",
    ]
    points = [f"{T:.6f}\t{Sa:.8f}" for T, Sa in studied or _points(spectrum)]
    lines = [f"$ {line}" for line in comments] + points
    return "".join(f"{line}\r\n" for line in lines).encode("ascii")


def _storey_forces(results: NamedValues, remarks: list[Text]) -> Rows:
    """Roof first, as ETABS lists storeys, and without the levels that take no force."""
    forces = {axis.upper(): results.column(f"out_Fx_{axis}") for axis in DIRECTIONS}
    for axis in [axis for axis, column in forces.items() if not column]:
        del forces[axis]
        lacking = Text(
            "No storey forces in {axis}: the building's inputs are not complete.",
            "Tidak ada gaya lantai arah {axis}: masukan gedung belum lengkap.",
        )
        remarks.append(lacking.format(axis=axis))
    if not forces:
        return []
    names = results.column("in_storey")
    elevations = {r: h for r, h in results.column("in_elevation").items() if isinstance(h, float)}
    upward = sorted((row for row, h in elevations.items() if h > 0), key=elevations.__getitem__)
    rows: Rows = []
    for number, row in enumerate(upward, start=1):
        name = names.get(row, number)
        label = f"{name:g}" if isinstance(name, float) else str(name)
        Fx = [round(float(str(column[row])), 4) for column in forces.values()]
        rows.insert(0, [label, elevations[row], *Fx])
    return [["Story", "Elevation (m)", *(f"F{axis} (kN)" for axis in forces)], *rows]


def _SDS_for_Ev(results: NamedValues) -> float | None:
    """Where the vertical spectrum, or the cap of 7.8.1.3, stands in for the site's."""
    vertical = results.number("out_vertical_Ev")
    return vertical / VERTICAL if vertical else results.number("out_capped_SDS")


def _as_csv(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([inert(c) if isinstance(c, str) else c for c in row] for row in rows)
    return text.getvalue().encode("utf-8-sig" if not text.getvalue().isascii() else "ascii")


def _as_workbook(tables: Mapping[str, Rows]) -> bytes:
    """To copy from: its numbers take the decimal mark of the computer that opens it."""
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for name, rows in tables.items():
        sheet = book.create_sheet(name)
        for row, values in enumerate(rows, start=1):
            for column, value in enumerate(values, start=1):
                cell = sheet.cell(row, column, None if value == "" else value)
                cell.font = Font(bold=row == 1)
                if value and isinstance(value, str):
                    cell.data_type = "s"
                sheet.column_dimensions[cell.column_letter].width = 15
    return as_bytes(book)
