"""The inputs of plastic design."""

from dataclasses import replace

from gempa.catalogue import Quantity, site
from gempa.catalogue import plastic as q
from gempa.plastic import members, shear
from gempa.sni1726.period import MAX_PERIOD
from gempa.text import Text, joined
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Choice,
    Field,
    Number,
    Rule,
)

_DRIFT = Number(most=shear.MAX_DRIFT)
_COMPARED_ROWS = 5


def _optional(name: str, quantity: Quantity, kind: Number, default: Text | str) -> Field:
    return Field(
        name, quantity, kind, Blank.ALLOWED, joined(": ", Text("Blank", "Kosong"), default)
    )


def typed_or(name: str, default: object) -> str:
    return f"IF(ISNUMBER([{name}]),[{name}],{default})"


def add_inputs(book: Book) -> None:
    ductility = "ROUND([this]/[pbpd_C2]/[in_pbpd_yield_drift],10)"
    mechanism = Rule(
        f"IFERROR(OR({ductility}<1,{ductility}>{shear.MAX_DUCTILITY:g}),FALSE)",
        Text("over C2, must be 1 to {n} times θy", "dibagi C2, harus 1 sampai {n} kali θy").format(
            n=f"{shear.MAX_DUCTILITY:g}"
        ),
    )
    hinges = Rule(
        "IFERROR(OR([this]>[in_pbpd_span]*1,[this]<[in_pbpd_span]/2),FALSE)",
        Text("must be from L/2 to L", "harus antara L/2 dan L"),
    )
    book.inputs.section(Text("Plastic design", "Desain plastis"), Belongs.DESIGN)
    book.inputs.add(
        Field("in_pbpd_direction", q.direction, Choice({"X": "X", "Y": "Y"})),
        Field(
            "in_pbpd_material",
            q.material,
            Choice.of((Text("steel", "baja"), Text("concrete", "beton"))),
        ),
        Field(
            "in_pbpd_yield_drift",
            q.yield_drift,
            _DRIFT,
            hint=Text(
                "Usually 0.01 for steel, 0.005 for concrete",
                "Lazimnya 0,01 untuk baja; 0,005 untuk beton",
            ),
        ),
        Field(
            "in_pbpd_target_drift",
            q.target_drift,
            _DRIFT,
            hint=Text("Usually 0.02; 0.03 at the MCE", "Lazimnya 0,02; 0,03 pada MCE"),
            rules=[mechanism],
        ),
        _optional(
            "in_pbpd_scale",
            site.spectrum_factor,
            Number(most=2),
            Text("1. For the MCE, 1.5", "1. Untuk MCE, 1,5"),
        ),
        _optional(
            "in_pbpd_T",
            q.T,
            Number(most=MAX_PERIOD),
            Text("the period that ELF uses", "periode prosedur statik ekivalen"),
        ),
        Field("in_pbpd_frames", q.frames, Number(1, 100, whole=True)),
        Field("in_pbpd_bays", q.bays, Number(1, members.MAX_BAYS, whole=True)),
        Field("in_pbpd_span", q.span, Number(*members.SPAN_RANGE)),
        replace(_optional("in_pbpd_hinge_span", q.hinge_span, Number(), "L"), rules=[hinges]),
        _optional(
            "in_pbpd_moment_ratio",
            q.moment_ratio,
            Number(*members.MOMENT_RATIO_RANGE),
            Text("1. About 2 for concrete", "1. Sekitar 2 untuk beton"),
        ),
        _optional(
            "in_pbpd_psi",
            q.psi,
            Number(*members.PSI_RANGE),
            Text("1.1. For a tall frame, 1.5", "1,1. Untuk portal tinggi, 1,5"),
        ),
        _optional("in_pbpd_xi", q.xi, Number(*members.XI_RANGE), Text("1.25", "1,25")),
        Field("in_pbpd_beam_load", q.beam_load, Number(0, 1000)),
    )
    book.inputs.note(
        Text(
            "Optional: target drifts to compare.", "Opsional: simpangan target untuk dibandingkan."
        )
    )
    compared = Field(
        "in_pbpd_compared_drift", q.target_drift, _DRIFT, Blank.SKIPS, rules=[mechanism]
    )
    book.inputs.table("pbpd_compared", [compared], _COMPARED_ROWS)
