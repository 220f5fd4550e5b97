"""The ADRS chart: capacity, both spectra, the bilinear fit and the point."""

from dataclasses import replace

from gempa.catalogue import pushover as q
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import Book, Chart, Column, Series, Sheet
from gempa_workbooks.sheets.pushover.capacity import spectral_displacement
from gempa_workbooks.sheets.pushover.inputs import scaled_Sa
from gempa_workbooks.sheets.pushover.trial import reduced_Sa

_SPECTRUM_POINTS = 40


def _spectrum_series(book: Book, at: str, label: Text, SRV: str, corner: str, Sa: str) -> Series:
    """A spectrum in ADRS form, from T = 0 to a little past the end of the capacity spectrum."""
    T, reach = f"[{at}_T]", f"1.05*MAX([push_Sd:])*4*PI()^2/({G}*{SRV}*[push_scale]*[SD1])"
    steps = _SPECTRUM_POINTS - 3
    book.work.hidden(f"{at}_end", f"MEDIAN(1.5*{corner},{reach},15)")
    falling = f"{corner}*([{at}_end]/({corner}))^(([#]-3)/{steps})"
    book.work.table(
        [
            Column(f"{at}_T", q.T_eff, ["0*[T0]", "[T0]", *[falling] * (steps + 1)]),
            Column(f"{at}_Sa", q.Sa, Sa),
            Column(f"{at}_Sd", q.Sd, spectral_displacement(f"[{at}_Sa]", T)),
        ],
        _SPECTRUM_POINTS,
    )
    return Series(label, f"{at}_Sd", f"{at}_Sa")


def add_chart(book: Book, sheet: Sheet) -> None:
    elastic = _spectrum_series(
        book,
        "adrs_elastic",
        Text("Spectrum, 5 %", "Spektrum, 5 %"),
        "1",
        "[plateau_end]",
        scaled_Sa("[adrs_elastic_T]"),
    )
    reduced = _spectrum_series(
        book,
        "adrs_reduced",
        Text("Reduced spectrum", "Spektrum tereduksi"),
        "[pushover_SRV]",
        "[plateau_end]*[pushover_SRV]/[pushover_SRA]",
        reduced_Sa("[adrs_reduced_T]", scaled_Sa("[adrs_reduced_T]"), "pushover"),
    )
    book.work.table(
        [
            Column("adrs_fit_Sd", q.Sd, ["0*[pushover_dy]", "[pushover_dy]", "[pushover_dpi]"]),
            Column("adrs_fit_Sa", q.Sa, ["0*[pushover_ay]", "[pushover_ay]", "[pushover_api]"]),
            Column("adrs_point_Sd", q.Sd, "[pushover_dpi]"),
            Column("adrs_point_Sa", q.Sa, "[pushover_api]"),
        ],
        3,
    )
    series = [
        Series(Text("Capacity", "Kapasitas"), "push_Sd", "push_Sa"),
        reduced,
        replace(elastic, line="thin"),
        Series(Text("Bilinear fit", "Bilinear"), "adrs_fit_Sd", "adrs_fit_Sa", "dashed"),
        Series(
            Text("Performance point", "Titik kinerja"),
            "adrs_point_Sd",
            "adrs_point_Sa",
            "none",
            "circle",
        ),
    ]
    sheet.section(Text("Capacity and demand (ADRS)", "Spektrum kapasitas dan kebutuhan (ADRS)"))
    title = Text("Capacity spectrum method", "Metode spektrum kapasitas")
    sheet.charts(
        Chart(title, "Sd (m)", "Sa (g)", series, x_range=(0, None), y_range=(0, None)), rows=24
    )
