"""A space model's results take the place of the inputs that are left blank.

Inputs that must come from one analysis are fed together or not at all.
"""

from collections.abc import Mapping
from typing import NamedTuple

from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.sni1726.irregularity import THRESHOLDS, Irregularity
from gempa.sni1726.restrictions import EDGE_DRIFT
from gempa.text import Text, joined
from gempa_workbooks.document import DIRECTIONS, Book, Sheet, words
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.checks.scaling import S1_GOVERNS
from gempa_workbooks.sheets.checks.separation import LEAST_GAP
from gempa_workbooks.sheets.space.results import MASSES

_SAME_WEIGHT = 0.05


class Feed(NamedTuple):
    """Inputs, each with the formula that feeds it. Those that the workbook lacks are left out."""

    label: Text
    formulas: Mapping[str, str]
    further: Mapping[str, str] = {}
    """Fed with them, though what is typed in these holds back no other."""


def feed_inputs(book: Book, sheet: Sheet, *own: Feed, has_p_delta: str = "FALSE") -> None:
    """After the checks are built. `sheet` says what was typed in the model's place."""
    modes = {f"in_mode_mass_{way}": f"[building_mass_{way}]" for way in MASSES}
    feeds = [
        Feed(Text("weights", "berat"), {"in_weight": "[building_weight]"}),
        Feed(Text("modes", "ragam"), {"in_mode_period": "[building_T]", **modes}),
        *(feed for x in DIRECTIONS for feed in _in_direction(x)),
        *own,
    ]
    overruled = [
        f'IF({_feed(book, sheet, f"held_back_{number}", feed)},"; "&{words(feed.label)},"")'
        for number, feed in enumerate(feeds)
        if any(name in book.inputs for name in feed.formulas)
    ]
    sheet.hidden("given_instead", f"IF([building_T1]>0,MID({'&'.join(overruled)},3,999))")
    instead = Text(
        "These are given, and are used in place of the 3D model's: ",
        "Data berikut sudah diisi, dan dipakai sebagai pengganti hasil model 3D: ",
    )
    sheet.message(f'{words(instead)}&[given_instead]&"."', lines=2)
    _doubts(sheet, has_p_delta)


def _feed(book: Book, sheet: Sheet, held_back: str, feed: Feed) -> str:
    """Returns a condition: one of the inputs is given."""
    overruled = []
    for name, formula in {**feed.formulas, **feed.further}.items():
        if name in book.inputs:
            is_given = book.inputs.feed(name, f'IF([{held_back}],"",{formula})')
            overruled += [is_given] * (name in feed.formulas)
    sheet.unguarded(held_back, f"OR({','.join(overruled)})", constant=True)
    return f"[{held_back}]"


def _of_storey(formula: str) -> str:
    return f"IF([storey_rank]<1,0,{formula})"


def _in_direction(x: str) -> list[Feed]:
    def feed(en: str, id: str, further: Mapping[str, str] = {}, **formulas: str) -> Feed:
        named = (
            {f"in_{name}_{x}": text for name, text in one.items()} for one in (formulas, further)
        )
        return Feed(joined(" ", Text(en, id), x.upper()), *named)

    def ratio(name: str) -> str:
        return f"IF([storey_rank]<1,1,MIN([building_{name}_{x}],{MAX_EDGE_RATIO:g}))"

    # Not from the list of irregularities, which itself reads the drifts.
    worst = "MAX([in_torsion_ratio_x:?],[in_torsion_ratio_y:?])"
    twists = f"ROUND({worst},10)>{THRESHOLDS[Irregularity.H1a]}"
    at_edge = f"AND({twists},{is_one_of('[SDC]', list(EDGE_DRIFT))})"
    S1_governs = S1_GOVERNS.replace("]", f"_{x}]", 1)
    drift_scale = f"IF({S1_governs},MAX(1,[V_{x}]/[building_Vt_{x}]),1)"
    has_walls = f"MAX([building_wall_shear_{x}:])>0"
    return [
        feed("period", "periode", T_model=f"[building_period_{x}]"),
        feed("stiffnesses", "kekakuan", stiffness=_of_storey(f"[building_stiffness_{x}]")),
        feed("torsion ratios", "rasio torsi", torsion_ratio=ratio("torsion_ratio")),
        feed("ratios for Ax", "rasio untuk Ax", edge_ratio=ratio("edge_ratio")),
        feed(
            "drifts and shears",
            "simpangan dan gaya geser",
            {"drift_place": f'IF(AND({at_edge},[building_Vt_{x}]>0),"edge","")'},
            displacement=f"[building_sway_{x}]",
            drift=f'IF([in_drift_place_{x}]="edge",[building_edge_drift_{x}],[building_drift_{x}])',
            storey_shear=f"[building_shear_{x}]",
            V_dynamic=f"[building_Vt_{x}]",
        ),
        feed(
            "the frames' share",
            "porsi rangka",
            frame_storey_shear=f'IF({has_walls},[building_frame_shear_{x}],"")',
            wall_shear=f'IF({has_walls},[building_wall_shear_{x}],"")',
        ),
        feed(
            "edge displacement",
            "perpindahan tepi",
            edge_displacement=f"MAX({drift_scale}*[building_edge_sway_{x}],{LEAST_GAP})",
        ),
        feed("plan", "denah", plan=f"MAX([building_size_{x}:])"),
    ]


def _doubts(sheet: Sheet, has_p_delta: str) -> None:
    other_weight = Text(
        "W is [W_x] kN, but the 3D model weighs [building_weight_total] kN. Its periods and drifts "
        "come from its own weight.",
        "W = [W_x] kN, sedangkan berat model 3D [building_weight_total] kN. Periode dan "
        "simpangannya dihitung dari berat model itu sendiri.",
    )
    sheet.warning(f"ABS([W_x]/[building_weight_total]-1)>{_SAME_WEIGHT}", other_weight)
    is_fed = "+".join(f"COUNT([in_drift_{x}:?])-COUNT([entry_in_drift_{x}:?])" for x in DIRECTIONS)
    first_order = Text(
        "✗ The Input sheet says that the results include P-delta, but those of the 3D model do "
        "not.",
        "✗ Lembar Input menyatakan hasil analisis sudah memuat P-delta, padahal model 3D tidak.",
    )
    claimed = '[in_includes_p_delta]="yes"'
    sheet.warning(f"AND({is_fed}>0,{claimed},NOT({has_p_delta}))", first_order)
