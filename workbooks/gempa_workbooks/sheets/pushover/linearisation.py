"""FEMA 440's equivalent linearisation, step by step."""

from dataclasses import replace

from gempa.catalogue import pushover as q
from gempa.clauses import methods
from gempa.performance.trial import INHERENT_DAMPING
from gempa.text import Text
from gempa_workbooks.document import Book, Sheet
from gempa_workbooks.sheets.pushover.capacity import secant_period, spectral_displacement
from gempa_workbooks.sheets.pushover.inputs import scaled_Sa
from gempa_workbooks.sheets.pushover.methods import CALLS, FROM_ENGINE, METHODS, tell_about
from gempa_workbooks.sheets.pushover.trial import (
    Line,
    add_steps,
    at_the_roof,
    bilinear,
    ductility,
)


def _linearised_lines() -> list[Line]:
    mu, ratio, T = "[linearised_ductility]", "[linearised_lengthening]", "[linearised_T_eff]"
    m, dpi, api = f"({mu}-1)", "[linearised_dpi]", "[linearised_api]"
    by_range = Text(
        "By the range of μ: to 4, to 6.5, or beyond",
        "Menurut rentang μ: sampai 4; sampai 6,5; atau lebih",
    )

    def ranges(low: str, middle: str, high: str) -> str:
        return f"IF({mu}<4,{low},IF({mu}<=6.5,{middle},{high}))"

    lengthening = ranges(
        f"1+0.2*{m}^2-0.038*{m}^3", f"1.28+0.13*{m}", f"1+0.89*(SQRT({m}/(1+0.05*({mu}-2)))-1)"
    )
    added = ranges(
        f"4.9*{m}^2-1.1*{m}^3", f"14+0.32*{m}", f"19*(0.64*{m}-1)/(0.64*{m})^2*{ratio}^2"
    )
    return [
        *bilinear("linearised"),
        ductility("linearised"),
        Line("lengthening", q.lengthening, lengthening, by_range, compared=False),
        Line(
            "T_eff",
            replace(q.T_eff, clause=methods.linearisation),
            f"{ratio}*[push_Ti]",
            f"{ratio} × [push_Ti]",
        ),
        Line(
            "beta_eff",
            replace(q.beta_eff, clause=methods.linearisation),
            f"{INHERENT_DAMPING}+{added}/100",
            by_range,
        ),
        Line(
            "B",
            q.B,
            "4/(5.6-LN(100*[linearised_beta_eff]))",
            "4 / (5.6 − ln(100 × [linearised_beta_eff]))",
        ),
        Line("M", q.M, f"({T}/({secant_period(dpi, api)}))^2", "(Teff / Tsec)²"),
        Line("Sa", q.elastic_Sa, scaled_Sa(T), "Sa(Teff)", compared=False),
        Line(
            "demand_ratio",
            replace(q.demand_ratio, clause=methods.linearisation),
            f"{spectral_displacement('[linearised_Sa]/[linearised_B]', T)}/{dpi}",
            f"[linearised_Sa] × g × {T}² / (4π² × [linearised_B] × {dpi})",
            compared=False,
        ),
        *at_the_roof("linearised", q.displacement, q.base_shear),
    ]


def add_linearisation(book: Book, sheet: Sheet) -> None:
    sheet.section(METHODS["linearised"])
    call = CALLS["linearised"]
    for name, item, quantity in (("dpi", "Sd", q.dpi), ("api", "Sa", q.api)):
        sheet.step(
            f"linearised_{name}",
            replace(quantity, clause=methods.linearisation),
            shown=FROM_ENGINE,
            engine=call.format(item),
        )
    add_steps(sheet, "linearised", _linearised_lines(), call)
    tell_about(book, sheet, "linearised")
