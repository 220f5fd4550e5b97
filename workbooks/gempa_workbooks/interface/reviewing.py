"""Reviewing an ETABS text model, for `gempa check` and `gempa_workbooks.check`."""

from pathlib import Path

from gempa.errors import InputError
from gempa.sni1726.spectrum import DesignSpectrum
from gempa_workbooks.interface.calculating import opened
from gempa_workbooks.review.findings import Design, Direction
from gempa_workbooks.saved.results import Results


def design_in(path: Path) -> Design:
    """What one of our workbooks asks of the model."""
    workbook, _ = opened(path)
    if workbook.identity is None:
        raise InputError(
            str(path),
            "is not a Gempa workbook, so a model cannot be compared with it",
            "bukan buku kerja Gempa, jadi model tidak dapat dibandingkan dengannya",
        )
    results = Results(workbook)
    results.refuse_faults()

    def value(*names: str) -> float | None:
        found = (workbook.calculation.named(n) for n in names if n in workbook.calculation.names)
        return next((each for each in found if isinstance(each, float)), None)

    SDS, SD1 = value("out_SDS"), value("out_SD1")
    x, y = (
        Direction(
            value(f"out_R_{axis}"),
            value(f"out_rho_{axis}", "out_rho"),
            value(f"out_Cs_{axis}"),
            value(f"out_V_{axis}"),
        )
        for axis in "xy"
    )
    spectrum = DesignSpectrum(SDS, SD1, value("in_TL")) if SDS and SD1 else None
    return Design(spectrum, value("out_Ie"), value("out_W"), (x, y))


def not_for_a_model(option: str) -> InputError:
    return InputError(option, "does not go with an ETABS model", "tidak berlaku untuk model ETABS")
