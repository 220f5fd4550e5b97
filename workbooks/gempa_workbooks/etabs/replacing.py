"""Puts an imported building in the place of the one that a workbook had, and keeps its site."""

from collections.abc import Sequence
from dataclasses import replace

from gempa.text import Text, folded, joined, say
from gempa_workbooks.create.assembly import DEFAULT_STOREYS, Request, document_of, parts_of
from gempa_workbooks.document.fields import Belongs, Entries, Entry, Field, column_of
from gempa_workbooks.document.history import History, Provenance
from gempa_workbooks.etabs.report import Imported
from gempa_workbooks.sheets import checks, etabs_model, pushover
from gempa_workbooks.sheets.checks.irregularity import TO_CONFIRM
from gempa_workbooks.sheets.etabs_model.calls import LINES
from gempa_workbooks.sheets.pushover.evaluation.naming import NAMES, is_of_a_curve

_OF_THE_STOREYS = ("in_elevation", "in_weight")


def with_import(request: Request, imported: Imported, *, sheets_were_named: bool) -> Request:
    """Notes in `imported` what became of the old entries."""
    entries = request.entries
    if "in_storey" in imported.inputs:
        entries = _without_old_building(request, imported)
    elif "in_elevation" in entries:
        imported.tell(
            "The export lists no storeys, so the workbook keeps its own.",
            "Hasil ekspor tidak memuat tingkat, jadi buku kerja tetap memakai tingkatnya sendiri.",
        )
    entries = {name: x for name, x in entries.items() if not _is_superseded(name, imported)}
    sheets = _sheets(request, imported, sheets_were_named=sheets_were_named)
    fields = _fields(replace(request, sheets=sheets))
    unwanted = imported.offered - fields.keys()
    entries |= {name: x for name, x in imported.inputs.items() if name not in unwanted}
    entries |= {name: x for name, x in _case_names(request, imported).items() if name in fields}
    if _needs_confirming(request, imported) and "in_declarations" in fields:
        entries["in_declarations"] = TO_CONFIRM
    storeys = len(column_of(imported.inputs.get("in_storey")))
    return replace(
        request,
        entries=entries,
        sheets=sheets,
        storeys=storeys if storeys > (request.storeys or DEFAULT_STOREYS) else request.storeys,
        history=replace(request.history, provenance=_provenance(request, imported, entries)),
    )


def _fields(request: Request) -> dict[str, Field]:
    bare = replace(request, entries={}, storeys=1, history=History())
    return document_of(bare).contents.fields


def _sheets(request: Request, imported: Imported, *, sheets_were_named: bool) -> tuple[str, ...]:
    sheets, has_curve = request.sheets, "in_pushover_shear" in imported.inputs
    if not sheets_were_named:
        is_first = not request.history.provenance.origins and checks.PART in parts_of(sheets)
        sheets += ("combinations",) * bool(is_first and imported.case_names)
        sheets += ("pushover",) * has_curve
    if has_curve and NAMES in imported.inputs and pushover.PART in parts_of(sheets):
        sheets += ("evaluation",)
    return sheets + (etabs_model.PART.name,) * (LINES in imported.inputs)


def _is_superseded(name: str, imported: Imported) -> bool:
    """It goes with something that the export gives anew, whether or not that comes too."""
    given = imported.inputs
    if name.startswith("in_mode_"):
        return "in_mode_period" in given
    if name.startswith("in_case_factor_"):
        return f"in_V_dynamic_{name[-1]}" in given
    return "in_pushover_shear" in given and _is_of_old_curves(name)


def _case_names(request: Request, imported: Imported) -> dict[str, str]:
    """A name that the engineer typed stays; one that the last import gave follows the model."""
    ours = {case for origin in request.history.provenance.origins for case in origin.cases}
    return {
        name: case
        for name, case in imported.case_names.items()
        if {*column_of(request.entries.get(name))} <= ours
    }


def _needs_confirming(request: Request, imported: Imported) -> bool:
    """Irregularities were declared for a building, and the export is not just that building."""
    old = request.entries
    declared = any(name.startswith("in_irregular_") for name in old) and "in_elevation" in old
    given = {name: x for name, x in imported.inputs.items() if not isinstance(x, str)}
    return declared and any(
        _trimmed(old.get(name)) != _trimmed(new)
        for name, new in given.items()
        if name not in imported.offered
    )


def _trimmed(entry: Entry | Sequence[Entry]) -> list[Entry]:
    return [cell for cell in column_of(entry) if cell not in (None, "")]


def _provenance(request: Request, imported: Imported, entries: Entries) -> Provenance:
    """This import's, with what is left of the last one's."""
    old = request.history.provenance
    is_left = {name for name in entries if name not in imported.inputs}
    kept = tuple(origin for origin in old.origins if origin.given.keys() <= is_left)
    new = (origin for origin in imported.origins if origin.given.keys() <= entries.keys())
    still = old.assumptions if kept and "in_storey" not in imported.inputs else ()
    assumptions = dict.fromkeys((*still, *imported.assumptions))
    return Provenance((*kept, *new), imported.units, (*imported.cases,), (*assumptions,))


def _without_old_building(request: Request, imported: Imported) -> Entries:
    """No result of the old model may stand beside the new one's."""
    fields = _fields(request)
    old = [
        name
        for name, entry in request.entries.items()
        if (fields[name].belongs == Belongs.MODEL if name in fields else _is_by_hand(name, entry))
        or is_of_a_curve(name)
    ]
    kept = _kept_for_same_storeys(request, imported)
    for names, what in (
        (kept, Text("Kept, as the storeys are the same", "Dipertahankan, karena tingkatnya sama")),
        (
            [name for name in old if name not in imported.inputs and name not in kept],
            Text("Cleared, as they were of the old model", "Dikosongkan, karena milik model lama"),
        ),
    ):
        if names:
            imported.tell(*joined("", what, ": ", ", ".join(names), "."))
    # An example's title and remarks are the only entries in both languages.
    of_example = [name for name, entry in request.entries.items() if isinstance(entry, Text)]
    gone = {*old, *of_example}
    return {name: entry for name, entry in request.entries.items() if name not in gone} | kept


def _is_of_old_curves(name: str) -> bool:
    return is_of_a_curve(name) or name in (NAMES, "in_pushover_curve_type")


def _is_by_hand(name: str, entry: Entry | Sequence[Entry]) -> bool:
    """A column of the user's own values, whose rows were those of the old storeys."""
    return not name.startswith("in_") and len(column_of(entry)) > 1


def _kept_for_same_storeys(request: Request, imported: Imported) -> dict[str, list[Entry]]:
    """Typed elevations and weights that the export lacks, in the export's order."""
    old, new = (
        [
            folded(f"{name:g}" if isinstance(name, float) else say(name, request.language))
            for name in column_of(entries.get("in_storey"))
        ]
        for entries in (request.entries, imported.inputs)
    )
    if sorted(old) != sorted(new):
        return {}
    by_storey = {
        name: dict(zip(old, column_of(request.entries[name]), strict=False))
        for name in _OF_THE_STOREYS
        if name in request.entries and name not in imported.inputs
    }
    return {name: [typed.get(storey) for storey in new] for name, typed in by_storey.items()}
