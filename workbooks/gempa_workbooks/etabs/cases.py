"""Which load cases of an export are the earthquake, in which direction, and which to use."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from gempa import guards
from gempa.errors import InputError
from gempa.text import Text, folded
from gempa_workbooks.etabs import kinds
from gempa_workbooks.etabs.kinds import AXES, Axis, Source
from gempa_workbooks.etabs.tables import Export, Table

_EARTHQUAKE_NAME = re.compile(
    r"quake|gempa|seism|sism|spe[ck]|stati[ck]|dinami|dynami|\b(s?eq?|rsa?|elf|s|q)[xy]?\b"
)
_OTHER_LOAD_NAME = re.compile(
    r"dead|live|mati\b|hidup|wind|angin|notional|soil|earth\b|tanah|\b(s?i?dl|ll|wl?[xy]?|n[dl]?[xy])\b"
)
_COMBINATION_NAME = re.compile(r"[ck]omb|\+ *[\d.,]* *[a-z]", re.IGNORECASE)
_AXIS_IN_NAME = re.compile(r"(?<![a-z])(?:[a-z]{0,2}|spe[ck])([xy])(?![a-z])")
_PLAINLY_LESS = 0.6
"""Results across a case's direction are under this share of those along it."""
_NEGLIGIBLE_SHEAR = 1e-3
"""As a share of the vertical force: what a gravity case leaves."""
_FEWEST_PUSHOVER_STEPS = 3


class Analysis(Enum):
    STATIC = Text("static case", "kasus statik")
    SPECTRUM = Text("spectrum case", "kasus spektrum")
    ENVELOPE = Text("combination", "kombinasi")
    """Any other with Max and Min rows. It is used only when named."""
    PUSHOVER = Text("pushover", "pushover")
    MODAL = Text("modal case", "kasus ragam")


@dataclass(frozen=True)
class Case:
    name: str
    analysis: Analysis
    axis: Axis | None
    is_likely: bool
    """Whether it may be taken without being named."""
    sways: bool = False
    """Whether it has lateral results. With no `axis`, they are much alike in X and Y."""

    @property
    def role(self) -> Text:
        """What it is used as. An import takes one case in each role, but every pushover."""
        if self.analysis in (Analysis.PUSHOVER, Analysis.MODAL) or self.axis is None:
            return self.analysis.value
        return Text("{analysis} in {axis}", "{analysis} arah {axis}").format(
            analysis=self.analysis.value, axis=self.axis.upper()
        )


@dataclass(frozen=True)
class Choice:
    chosen: Sequence[Case]
    others: Sequence[Case]
    questions: Sequence[Text]
    """One for each role that several cases could fill."""

    def of(self, *analyses: Analysis, axis: Axis | None = None) -> list[Case]:
        """The chosen cases of these kinds, in that order."""
        return [
            case
            for analysis in analyses
            for case in self.chosen
            if case.analysis is analysis and axis in (None, case.axis)
        ]


def choose_cases(export: Export, named: Sequence[str]) -> Choice:
    """The named cases; and in each role that they leave open, the only likely one.

    Naming a case in X settles X, so that a static case can be had in place of a spectrum case.
    """
    cases = find_cases(export)
    by_name = {case.name: case for case in cases}
    wanted = [_named(one, by_name) for typed in named for one in _listed(typed, by_name)]
    settled = {_group(case) for case in wanted}
    roles, pushes = defaultdict(list), []
    unasked = (case for case in cases if case.is_likely and _group(case) not in settled)
    for case in dict.fromkeys([*wanted, *unasked]):
        if case.analysis is not Analysis.PUSHOVER:
            roles[case.role].append(case)
        else:
            pushes.append(case)
    chosen = [rivals[0] for rivals in roles.values() if len(rivals) == 1] + pushes
    questions = [_question(role, rivals) for role, rivals in roles.items() if len(rivals) > 1]
    return Choice(chosen, [case for case in cases if case not in chosen], questions)


def _group(case: Case) -> object:
    return case.analysis if case.analysis in (Analysis.PUSHOVER, Analysis.MODAL) else case.axis


def _listed(typed: str, cases: Mapping[str, Case]) -> list[str]:
    """Commas part several names, unless they are within one, as in `1,2D + E`."""
    if any("," in name and folded(name) in folded(typed) for name in cases):
        return [typed]
    return [name.strip() for name in typed.split(",")]


def _named(typed: str, cases: Mapping[str, Case]) -> Case:
    """`NAME`, or `x=NAME` to say its direction too."""
    given = next((axis for axis in AXES if typed.lower().startswith(f"{axis}=")), None)
    case = guards.one_of("--case", typed[2:] if given else typed, cases)
    if case.sways and given:
        return replace(case, axis=given)
    if case.sways and case.axis is None:
        raise InputError(
            "--case",
            f'"{case.name}" acts alike in X and Y; give --case x=NAME, --case y=NAME, or both',
            f'"{case.name}" serupa pada arah X dan Y; beri --case x=NAMA, --case y=NAMA, atau '
            "keduanya",
        )
    if not case.sways and not case.is_likely:
        raise InputError(
            "--case",
            f'"{case.name}" gives no lateral force, displacement or period in these tables',
            f'"{case.name}" tidak memberi gaya, perpindahan lateral, atau periode pada tabel ini',
        )
    return case


def _question(role: Text, rivals: Sequence[Case]) -> Text:
    return Text(
        "The {role} could be {names}: give --case NAME.",
        "Pilihan {role}: {names}; beri --case NAMA.",
    ).format(role=role, names=", ".join(f'"{case.name}"' for case in rivals))


def find_cases(export: Export) -> list[Case]:
    """Every case, with its kind from the step and type columns and its axis from its results."""
    listed: dict[str, Case] = {}
    for kind, analysis in (
        (kinds.MODAL_MASS, Analysis.MODAL),
        (kinds.PUSHOVER_CURVE, Analysis.PUSHOVER),
    ):
        for table in export.all_of(kind):
            for key, name in table.names(kinds.CASE).items():
                listed[key] = Case(name, analysis, None, is_likely=True)
    forces = _peaks(export, (kinds.BASE_SHEAR, *kinds.SHEAR))
    movements = _peaks(export, (*kinds.DISPLACEMENT, *kinds.DRIFT, *kinds.STIFFNESS))
    has_curve = bool(export.all_of(kinds.PUSHOVER_CURVE))
    for key, traits in _traits(export).items():
        analysis = traits.analysis
        peaks = forces.get(key) or movements.get(key)
        sways = peaks is not None and any(peaks[:2]) and analysis is not Analysis.MODAL
        axis = _axis(traits.name, peaks) if peaks and sways else None
        likely = axis is not None and _is_likely(traits, forces.get(key))
        if analysis is Analysis.PUSHOVER and has_curve:
            likely = False
        listed.setdefault(key, Case(traits.name, analysis, axis, likely, sways))
    return list(listed.values())


@dataclass
class _Traits:
    name: str
    types: set[str]
    step_types: set[str]
    steps: set[str]

    @property
    def analysis(self) -> Analysis:
        """Releases before v18 give no type, so there the steps decide."""
        types = " ".join(self.types)
        if "mode" in self.step_types or re.search("eigen|ritz|buckl", types):
            return Analysis.MODAL
        if re.fullmatch(r"modal( \d+)?", self.name, re.IGNORECASE):
            return Analysis.MODAL
        if "spec" in types or (not types and self.step_types - {""} == {"max"}):
            return Analysis.SPECTRUM
        if self.step_types & {"max", "min"} or "hist" in types:
            return Analysis.ENVELOPE
        # The steps of a linear case, its eccentricities, count from 1; a pushover's from 0.
        nonlinear = types.startswith("non") if types else "0" in self.steps
        pushed = nonlinear and len(self.steps - {"", "none"}) >= _FEWEST_PUSHOVER_STEPS
        return Analysis.PUSHOVER if pushed else Analysis.STATIC


def _traits(export: Export) -> dict[str, _Traits]:
    found: dict[str, _Traits] = {}
    for table in export.tables:
        if kinds.CASE not in table.kind.required:
            continue
        for key, name in table.names(kinds.CASE).items():
            found.setdefault(key, _Traits(name, set(), set(), set()))
        cases = table.keys(kinds.CASE)
        for column, field in (
            (kinds.CASE_TYPE, "types"),
            (kinds.STEP_TYPE, "step_types"),
            (kinds.STEP, "steps"),
        ):
            if table.has(column):
                for key, value in set(zip(cases, table.keys(column), strict=True)):
                    getattr(found[key], field).add(value)
    return found


class _Peaks(NamedTuple):
    """The largest results of a case, in one table."""

    x: float
    y: float
    vertical: float


def _axis(name: str, peaks: _Peaks) -> Axis | None:
    """By its results; by its name where they leave a doubt, as in a building that twists."""
    if min(peaks.x, peaks.y) < _PLAINLY_LESS * max(peaks.x, peaks.y):
        return "x" if peaks.x > peaks.y else "y"
    named = {*_AXIS_IN_NAME.findall(name.lower())}
    return next((axis for axis in AXES if named == {axis}), None)


def _peaks(export: Export, sources: Sequence[Source]) -> dict[str, _Peaks]:
    """For each case, from the first source that has it."""
    found: dict[str, _Peaks] = {}
    for source in sources:
        for table in export.all_of(source.kind):
            table = table.where(~table.keys(kinds.CASE).isin(found))
            if all(map(table.has, source.columns)):
                x, y = (_largest(table.along(axis), source.column(axis)) for axis in AXES)
                vertical = _largest(table, kinds.VERTICAL) if table.has(kinds.VERTICAL) else {}
                for key in {*x, *y}:
                    found[key] = _Peaks(x.get(key, 0), y.get(key, 0), vertical.get(key, 0))
    return found


def _largest(table: Table, column: kinds.Column) -> dict[str, float]:
    # An unstated unit is asked for together with the cases, so it cannot be needed here.
    values = table.unscaled(column) if table.lacks_units else table.numbers(column)
    peaks = values.abs().groupby(table.keys(kinds.CASE)).max()
    return {str(key): peak for key, peak in peaks.items()}


def _is_likely(traits: _Traits, forces: _Peaks | None) -> bool:
    types = " ".join(traits.types)
    if traits.analysis is Analysis.ENVELOPE or _COMBINATION_NAME.search(types or traits.name):
        return False
    shear, vertical = (max(forces.x, forces.y), forces.vertical) if forces else (0.0, 0.0)
    if shear < _NEGLIGIBLE_SHEAR * vertical:
        return False
    if traits.analysis is not Analysis.STATIC:
        return True
    words = re.sub(r"[^a-z]+", " ", traits.name.lower())
    if _EARTHQUAKE_NAME.search(words):
        # With no type to say so, a case that also carries gravity is a combination.
        return bool(types) or shear >= vertical
    # Sway alone does not show a lateral load: a building leans under its own weight too.
    return shear > vertical and not _OTHER_LOAD_NAME.search(words)
