"""What is calculated: one part for each topic, and the names by which `--sheets` chooses them."""

import tomllib
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from gempa_workbooks.document import Part
from gempa_workbooks.sheets import (
    allowances,
    basement,
    building,
    checks,
    combinations,
    diaphragms,
    distribution,
    earlier,
    elf,
    etabs_model,
    frame,
    grid,
    location,
    mixed,
    modal,
    muto,
    nonstructural,
    pbpd,
    precast,
    project,
    pushover,
    regularity,
    revision,
    site,
    sources,
    spectrum,
    study,
    switches,
    takeoff,
    ties,
    vertical,
    walls,
)
from gempa_workbooks.sheets.checks.irregularity import EVERY_MEASURE
from gempa_workbooks.sheets.mixed import podium
from gempa_workbooks.sheets.motion import duhamel, history, ida, records, shear_model
from gempa_workbooks.sheets.pushover import evaluation

_STATIC = (site, takeoff, checks, distribution, combinations, earlier, regularity)
_SUBMISSION = (
    location,
    study,
    vertical,
    podium,
    allowances,
    diaphragms,
    walls,
    basement,
    ties,
    nonstructural,
)

PARTS = (
    project.PART,
    *switches.ALL,
    location.PART,
    spectrum.PART,
    site.PART,
    location.FILLING,
    study.PART,
    vertical.PART,
    building.PART,
    takeoff.PART,
    grid.PART,
    elf.PART,
    EVERY_MEASURE,
    checks.PART,
    mixed.PART,
    podium.PART,
    allowances.PART,
    distribution.PLAN,
    distribution.PART,
    combinations.PART,
    diaphragms.PART,
    walls.PART,
    basement.PART,
    ties.PART,
    nonstructural.PART,
    earlier.PART,
    regularity.PART,
    Part("static", needs=(EVERY_MEASURE, *(topic.PART for topic in _STATIC))),
    Part("submission", needs=tuple(topic.PART for topic in _SUBMISSION)),
    muto.PART,
    modal.PART,
    etabs_model.PART,
    records.PART,
    records.MATCHING,
    shear_model.PART,
    history.PART,
    ida.PART,
    duhamel.PART,
    frame.PART,
    pbpd.PART,
    precast.PART,
    project.REVISIONS,
    pushover.FROM_FRAME,
    pushover.AMONG_OTHERS,
    evaluation.PART,
    pushover.PART,  # the last inputs, so that a curve that is pasted too long overwrites nothing
    sources.PART,
    revision.PART,
)
"""In the order of the sheets, which is also the order in which they are built."""

_ALWAYS = (project.PART, project.REVISIONS, sources.PART, revision.PART)
_HELPERS = (
    *_ALWAYS,
    *switches.ALL,
    location.FILLING,
    EVERY_MEASURE,
    distribution.PLAN,
    shear_model.PART,
    pushover.FROM_FRAME,
    pushover.AMONG_OTHERS,
)

NAMED = {part.name: part for part in PARTS if part not in _HELPERS}
GROUPS: Mapping[str, Iterable[Part]] = {
    "default": (spectrum.PART, elf.PART, checks.PART, modal.PART),
    "all": [part for part in NAMED.values() if part is not etabs_model.PART],
}


def with_needs(chosen: Iterable[Part]) -> list[Part]:
    wanted = [*_ALWAYS, *chosen]
    for part in wanted:
        wanted += [needed for needed in part.needs if needed not in wanted]
    return [part for part in PARTS if part in wanted]


@cache
def public_names() -> Mapping[str, frozenset[str]]:
    listed = tomllib.loads(Path(__file__).with_name("public_names.toml").read_text("utf-8"))
    return {part: frozenset(names.split()) for part, names in listed.items()}
