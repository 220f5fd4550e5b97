"""Puts an imported building in the place of the one that a workbook had, and keeps its site."""

from collections.abc import Sequence
from dataclasses import replace

from gempa.text import Text, folded, joined, say
from gempa_workbooks.create.assembly import DEFAULT_STOREYS, Request, document_of, parts_of
from gempa_workbooks.document.fields import Belongs, Entries, Entry, column_of
from gempa_workbooks.etabs.report import Imported
from gempa_workbooks.sheets import pushover
from gempa_workbooks.sheets.pushover.evaluation.naming import NAMES, is_of_a_curve

_OF_THE_STOREYS = ("in_elevation", "in_weight")


def with_import(request: Request, imported: Imported, *, sheets_were_named: bool) -> Request:
    """Notes in `imported` what became of the old entries."""
    entries = request.entries
    if "in_storey" in imported.inputs:
        entries = _without_old_building(request, imported)
    elif "in_elevation" in entries:
        imported.note(
            "The export lists no storeys, so the workbook keeps its own.",
            "Hasil ekspor tidak memuat tingkat, jadi buku kerja tetap memakai tingkatnya sendiri.",
        )
    wanted = (
        () if "in_pushover_shear" not in imported.inputs or sheets_were_named else ("pushover",)
    )
    sheets = (*request.sheets, *wanted)
    if "in_pushover_shear" in imported.inputs:
        entries = {name: entry for name, entry in entries.items() if not _is_of_old_curves(name)}
        if NAMES in imported.inputs and pushover.PART in parts_of(sheets):
            sheets += ("evaluation",)
    storeys = len(column_of(imported.inputs.get("in_storey")))
    return replace(
        request,
        entries={**entries, **imported.inputs},
        sheets=sheets,
        storeys=storeys if storeys > (request.storeys or DEFAULT_STOREYS) else request.storeys,
    )


def _without_old_building(request: Request, imported: Imported) -> Entries:
    """No result of the old model may stand beside the new one's."""
    fields = document_of(replace(request, entries={}, storeys=1)).contents.fields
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
            imported.note(*joined("", what, ": ", ", ".join(names), "."))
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
