"""`gempa_workbooks.new`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from gempa import guards
from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
from gempa.text import Language
from gempa_workbooks.create import drafting, hazard, revising, upgrade
from gempa_workbooks.create.assembly import Making, Request
from gempa_workbooks.create.firm import read_firm
from gempa_workbooks.create.records import with_records
from gempa_workbooks.saved.results import Account, Results
from gempa_workbooks.xlsx import package

File = str | PathLike[str]


def new(
    path: File,
    *,
    example: str | None = None,
    inputs: Mapping[str, object] | None = None,
    lang: Language | None = None,
    sheets: Sequence[str] = (),
    storeys: int | None = None,
    firm: File | None = None,
    carry: File | None = None,
    records: Sequence[File] = (),
    record_units: str | None = None,
    record_dt: float | None = None,
    etabs: Sequence[File] = (),
    units: str | None = None,
    cases: Sequence[str] = (),
    force: bool = False,
    strict: bool = True,
    site: str | None = None,
    hazard_grid: File | None = None,
) -> Results:
    """Write a calculated workbook at `path`, as `gempa new` does, and return its results.

    `inputs` gives values by their `in_` names, and wins over every other source. A column is a
    list, an array or a pandas column; None clears an input. `carry` is the command's `--from`,
    `cases` its `--case`, and the other arguments are its options of the same names.

    A wrong input raises `gempa.InputError`, and nothing is written. With `strict=False` the
    workbook is written all the same, and the results list the `faults`.
    """
    out, exports = Path(path), _files(etabs)
    if out.suffix.lower() != ".xlsx":
        raise InputError(str(out), "the name must end in .xlsx", "nama harus berakhiran .xlsx")
    if example and carry:
        raise InputError("--example", "cannot go with --from", "tidak dapat dipakai bersama --from")
    if (units or cases) and not exports:
        raise InputError("--units" if units else "--case", "needs --etabs", "memerlukan --etabs")
    refuse_to_replace(out, force=force, inputs=[*_files(carry or ()), *exports])

    old = upgrade.read_old(Path(carry)) if carry else None
    request = old.request if old else drafting.from_example(example) if example else Request()
    profile = read_firm(Path(firm)) if firm else None
    if profile:
        request = drafting.for_firm(request, profile, is_carried=old is not None)
    named = (sheets,) if isinstance(sheets, str) else tuple(sheets)
    request = replace(
        request,
        sheets=named or request.sheets,
        named=(*request.named, *named),
        language=language_named(lang) or request.language,
        storeys=request.storeys if storeys is None else storeys,
    )
    sources: Account = []
    if records:
        request, sources = with_records(request, _files(records), record_units, record_dt)
    if exports:
        from gempa_workbooks.etabs.importing import import_etabs
        from gempa_workbooks.etabs.replacing import with_import

        cases = (cases,) if isinstance(cases, str) else cases
        imported = import_etabs(exports, units, cases, request.history.provenance)
        request = with_import(request, imported, sheets_were_named=bool(named))
        sources += imported.lines()
    request = hazard.at_site(request, site, Path(hazard_grid) if hazard_grid else None)
    request = drafting.with_inputs(request, inputs or {})
    firm_grid = profile.hazard_grid if profile and not old else None
    may_fail = old is not None and not (site or hazard_grid)
    request, stored = hazard.with_nodes(request, out.parent, firm_grid, may_fail=may_fail)
    return _written(out, request, old, [*sources, *stored], force=force, strict=strict)


def _written(
    out: Path,
    request: Request,
    old: upgrade.Old | None,
    sources: Account,
    *,
    force: bool,
    strict: bool,
) -> Results:
    making = Making(request)
    workbook = making.calculated(out)
    results = Results(workbook)
    if strict:
        results.refuse_faults()
    changes: Account = []
    if old is not None:
        revised, changes = revising.revised(making, workbook, old)
        if revised.revision:
            making = Making(revised)
            workbook = making.calculated(out)
            results = Results(workbook)
    parts = making.parts(workbook)
    results.account[:0] = [*upgrade.inputs_lost(request, workbook, old), *sources]
    if old is not None:
        from gempa_workbooks.create.own_work import with_own_work

        parts, carried, left = with_own_work(parts, making.layout, old.workbook, out)
        results.account += [*carried, *changes, *upgrade.left_behind(old, left)]
    write_whole(out, package.pack(parts), force=force)
    return results


def _files(given: File | Sequence[File]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(file) for file in given]


def language_named(lang: str | None) -> Language | None:
    languages: Mapping[str, Language] = {"id": "id", "en": "en"}
    return None if lang is None else guards.one_of("lang", lang, languages)
