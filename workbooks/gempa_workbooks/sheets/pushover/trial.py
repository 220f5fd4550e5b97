"""The native formulas of one trial point, shared by the steps and by the table of trials."""

from typing import NamedTuple

from gempa.catalogue import Quantity
from gempa.catalogue import pushover as q
from gempa.performance.crossings import MAX_CROSSINGS
from gempa.performance.curve import NOISE
from gempa.text import Text
from gempa_workbooks.document import Book, Column, Sheet, Shown, Weight, words

_ELASTIC = Text("dpi: the curve is still straight", "dpi: kurva masih linear")


class Line(NamedTuple):
    """A step. `item` is its name after the prefix, and the engine's item if `compared`."""

    item: str
    quantity: Quantity
    formula: str
    shown: Shown = ""
    compared: bool = True
    minor: bool = False


def aside(item: str, quantity: Quantity, formula: str, shown: Shown = "") -> Line:
    """One that only serves the next."""
    return Line(item, quantity, formula, shown, compared=False, minor=True)


def add_steps(sheet: Sheet, at: str, lines: list[Line], call: str) -> None:
    """`call` is the engine's, with `{}` for its item. What it can give is published."""
    for item, quantity, formula, shown, compared, minor in lines:
        engine = call.format(item) if compared else None
        sheet.step(
            f"{at}_{item}", quantity, formula, shown=shown, engine=engine, out=compared, minor=minor
        )


def bilinear(at: str, c: str = "push") -> list[Line]:
    """From the point `[<at>_dpi]`, `[<at>_api]` to the yield point of its equal-area fit.

    The names of the curve start with `c`.
    """
    dpi, api, i, area, dy = (f"[{at}_{name}]" for name in ("dpi", "api", "i", "area", "dy"))
    d0, a0, slope = (f"[{at}_{name}]" for name in ("d0", "a0", "slope"))
    d1, a1 = (f"INDEX([{c}_{column}:],{i}+1)" for column in ("Sd", "Sa"))
    bulge, shortfall = f"(2*{area}-{api}*{dpi})", f"([{c}_k0]*{dpi}-{api})"
    yielded = f"AND({api}<{1 - NOISE}*[{c}_k0]*{dpi},{bulge}>1E-6*{api}*{dpi})"
    return [
        aside("i", q.segment, f"SUMPRODUCT(--([{c}_Sd:]<{dpi}*(1-1E-12)))"),
        aside("d0", q.segment_Sd, f"INDEX([{c}_Sd:],{i})"),
        aside("a0", q.segment_Sa, f"INDEX([{c}_Sa:],{i})"),
        aside(
            "slope",
            q.segment_slope,
            f"({a1}-{a0})/({d1}-{d0})",
            Text("Between points i and i + 1", "Di antara titik i dan i + 1"),
        ),
        aside(
            "on_curve", q.on_curve, f"{a0}+{slope}*({dpi}-{d0})", f"{a0} + {slope} × ({dpi} − {d0})"
        ),
        Line(
            "area",
            q.area,
            f"INDEX([{c}_area:],{i})+({dpi}-{d0})*({a0}+[{at}_on_curve])/2",
            Text("Under the curve, up to dpi", "Di bawah kurva, sampai dpi"),
            compared=False,
        ),
        Line(
            "dy",
            q.dy,
            f"IF({yielded},MIN({bulge}/{shortfall},{dpi}),{dpi})",
            (
                f"{dy}<{dpi}",
                f"(2 × {area} − {api} × {dpi}) / ([{c}_k0] × {dpi} − {api})",
                _ELASTIC,
            ),
        ),
        Line("ay", q.ay, f"[{c}_k0]*{dy}", f"[{c}_k0] × {dy}"),
    ]


def ductility(at: str) -> Line:
    return Line("ductility", q.ductility, f"[{at}_dpi]/[{at}_dy]", f"[{at}_dpi] / [{at}_dy]")


def at_the_roof(
    at: str, displacement: Quantity, base_shear: Quantity, c: str = "push"
) -> list[Line]:
    """The point `[<at>_dpi]`, `[<at>_api]` as the building's displacement and base shear."""
    dpi, api = f"[{at}_dpi]", f"[{at}_api]"
    return [
        Line("displacement", displacement, f"{dpi}*[{c}_PF1]", f"{dpi} × [{c}_PF1]"),
        Line(
            "base_shear",
            base_shear,
            f"{api}*[{c}_alpha1]*[{c}_W]",
            f"{api} × [{c}_alpha1] × [{c}_W]",
        ),
    ]


def reduced_Sa(T: str, Sa: str, at: str, scale: str = "push_scale") -> str:
    """A formula for `Sa` at the period `T`, reduced by `[<at>_SRA]` and `[<at>_SRV]`."""
    SRA, SRV = f"[{at}_SRA]", f"[{at}_SRV]"
    return f"IF({T}<=[plateau_end],{SRA}*{Sa},MIN({SRA}*[{scale}]*[plateau_Sa],{SRV}*{Sa}))"


def tell_crossings(book: Book, sheet: Sheet, at: str, call: str, method: Text | str) -> None:
    """Publish `<at>_crossings`, and list them in a message where there are several."""
    found, listed = f"{at}_crossings", f"{at}_listed"
    so_far = f'IF([#]=1,"",[{listed}@-1?]&"; ")&FIXED([{found}],4)'
    book.work.table(
        [Column(found, q.displacement, engine=call, out=True), Column(listed, q.level, so_far)],
        MAX_CROSSINGS,
    )
    several = Text(
        "{method}: several crossings, of which the first is used. Roof displacements in m: ",
        "{method}: ada beberapa perpotongan, dan yang pertama dipakai. Perpindahan atap dalam m: ",
    ).format(method=method)
    count = f"COUNT([{found}:])"
    sheet.message(f'IF({count}>1,{words(several)}&INDEX([{listed}:],{count}),"")', Weight.WARNING)
