"""`gempa_workbooks.report`."""

from dataclasses import replace
from datetime import date
from os import PathLike
from pathlib import Path

from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
from gempa.progress import working
from gempa.text import Language, Text, joined
from gempa_workbooks.create import drafting, revising, upgrade
from gempa_workbooks.create.firm import Firm, read_firm
from gempa_workbooks.interface.creating import language_named
from gempa_workbooks.render.word.file.template import Template
from gempa_workbooks.render.word.pdf import as_pdf
from gempa_workbooks.render.word.reporting import Issue, as_docx
from gempa_workbooks.saved.audit import Audit, audit
from gempa_workbooks.saved.faults import faults
from gempa_workbooks.saved.objections import changed_results, objections
from gempa_workbooks.saved.results import Results, shortened
from gempa_workbooks.saved.workbook import Workbook

_MOST_NAMED = 5
_NO_REPORT = Text("no report is written", "laporan tidak dibuat")
_MISMATCH = Text("a value differs from the engine's", "ada nilai yang berbeda dari program")
_RENEW = Text(
    "this release gives other results from its inputs; renew it with gempa new --from",
    "versi ini memberi hasil lain dari masukannya; perbarui dengan gempa new --from",
)


def report(
    path: str | PathLike[str],
    output: str | PathLike[str],
    *,
    lang: Language | None = None,
    firm: str | PathLike[str] | None = None,
    force: bool = False,
) -> Results:
    """Write a workbook's report, as `gempa report` does, and return the results that it shows.

    `output` ends in .docx or .pdf. `lang` is by default the workbook's, and `firm` names a firm's
    profile. A wrong input, an overwritten formula or a value that differs from the engine's raises
    `gempa.InputError`, and nothing is written. A design check that fails is reported as failed.
    """
    source, target, language = Path(path), Path(output), language_named(lang)
    _refuse_unsuitable(target, source, force)
    profile = read_firm(Path(firm)) if firm else None
    template = Template.read(profile.template) if profile and profile.template else Template.own()
    if profile and profile.template and target.exists() and target.samefile(profile.template):
        raise InputError(str(target), "is the firm's template", "adalah templat perusahaan")
    audited = _audited(source)
    workbook = _as_wanted(audited, language, profile)
    reading, results = workbook.reading, Results(workbook)
    assert reading is not None
    assert audited.identity.manifest is not None
    if not any(map(reading.is_in_use, reading.contents.chapters)):
        raise InputError(
            str(source),
            "has no results to report yet; fill in the Input sheet",
            "belum memiliki hasil untuk dilaporkan; isi lembar Input",
        )
    look = profile.look if profile else audited.identity.manifest.look
    with working(Text("Writing the report", "Menyusun laporan")):
        data = as_docx(reading, Issue(look, date.today(), results["out_compared"]), template)
    if target.suffix.lower() == ".pdf":
        data = as_pdf(data, str(target))
    write_whole(target, data, force=force)
    return results


def _refuse_unsuitable(target: Path, source: Path, force: bool) -> None:
    if target.suffix.lower() not in (".docx", ".pdf"):
        raise InputError(
            str(target),
            "the name must end in .docx or .pdf",
            "nama harus berakhiran .docx atau .pdf",
        )
    refuse_to_replace(target, force=force, inputs=[source])
    # Word's note of who has a file open. It takes the place of up to two letters of a long name.
    stem = len(target.stem)
    owner = "~$" + target.name[min(max(stem - 6, 0), 2) :]
    locks = (target.with_name(name) for name in (owner, f".~lock.{target.name}#"))
    if target.exists() and (lock := next(filter(Path.exists, locks), None)):
        raise InputError(
            str(target),
            f"is open in Word or LibreOffice; close it first (if it is not, delete {lock.name})",
            f"sedang dibuka di Word atau LibreOffice; tutup dahulu (bila tidak, hapus {lock.name})",
        )


def _audited(source: Path) -> Audit:
    audited = audit(source)
    if audited is None:
        raise InputError(
            str(source),
            "is not an .xlsx workbook that Gempa made; gempa check examines other calculations",
            "bukan buku kerja .xlsx buatan Gempa; perhitungan lain diperiksa dengan gempa check",
        )
    _refuse(source, objections(audited))
    return audited


def _refuse(source: Path, lines: list[Text]) -> None:
    if lines:
        named = joined("; ", *shortened(lines, _MOST_NAMED))
        raise InputError(str(source), *joined(": ", _NO_REPORT, named))


def _as_wanted(audited: Audit, language: Language | None, firm: Firm | None) -> Workbook:
    """The workbook itself where it can be; or else one made in memory from its inputs.

    Its formulas make words in one language and with its own daggers, format 1 has no outline, a
    frozen copy does not ask the engine, and a list of revisions may be older than the inputs.
    """
    workbook, identity = audited.workbook, audited.identity
    own = upgrade.carried_from(workbook.calculation).request
    request = drafting.for_firm(own, firm, is_carried=True) if firm else own
    request = replace(request, language=language or own.language, look=own.look)
    is_whole = workbook.outline is not None and not identity.is_frozen
    if request == own and is_whole and own.history.previous is None:
        return workbook
    source = workbook.calculation.path
    fresh = revising.remade(request, source)
    _refuse(source, [fault.line for fault in faults(fresh)])
    if changed := changed_results(workbook, fresh):
        _refuse(source, [_RENEW, *changed])
    if fresh.named("out_mismatches"):
        _refuse(source, [_MISMATCH])
    return fresh
