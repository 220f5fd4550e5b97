"""A report as a PDF file, printed by the user's own Word or LibreOffice."""

import subprocess
from contextlib import suppress
from pathlib import Path

from gempa.errors import InputError
from gempa.files.writing import SCRATCH, scratch_folder, writing_to
from gempa.progress import working
from gempa.text import Text
from gempa_installer.libreoffice import program_path

_LONGEST_WAIT = 600
_WORD_PDF = 17
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Math/StandardFormat">
<prop oor:name="BaseSize" oor:op="fuse"><value>10</value></prop></item>
<item oor:path="/org.openoffice.Office.Common/Cache/Writer">
<prop oor:name="OLE_Objects" oor:op="fuse"><value>5000</value></prop></item>
</oor:items>"""
"""LibreOffice ignores the size of an equation's letters, and may squeeze a chart it unloads."""


def as_pdf(report: bytes, name: str) -> bytes:
    """`name` is that of the file to come, for a refusal."""
    with scratch_folder() as folder, working(Text("Making the PDF", "Membuat PDF")):
        source, target = folder / "report.docx", folder / "report.pdf"
        with writing_to(SCRATCH):
            source.write_bytes(report)
        has_word = _through_word(source, target)
        if not target.exists() and not _through_libreoffice(source, name) and not has_word:
            raise InputError(
                name,
                "a PDF needs Word or LibreOffice, and neither was found; write a .docx instead",
                "PDF memerlukan Word atau LibreOffice, dan keduanya tidak ada; buat .docx saja",
            )
        if not target.exists():
            raise InputError(
                name,
                "Word or LibreOffice did not make the PDF; write a .docx, and save that as PDF",
                "Word atau LibreOffice gagal membuat PDF; buat .docx, lalu simpan sebagai PDF",
            )
        return target.read_bytes()


def _through_word(source: Path, target: Path) -> bool:
    """Whether there is a Word. It gets a hidden instance, so the user's documents stay open."""
    try:
        from pywintypes import com_error
        from win32com.client import DispatchEx
    except ImportError:  # pywin32 comes with xlwings, on Windows
        return False
    try:
        word = DispatchEx("Word.Application")
    except com_error:
        return False
    with suppress(com_error):
        try:
            word.DisplayAlerts = 0
            document = word.Documents.Open(str(source), False, True, False)
            document.Fields.Update()
            document.ExportAsFixedFormat(str(target), _WORD_PDF)
        finally:
            word.Quit(0)
    return True


def _through_libreoffice(source: Path, name: str) -> bool:
    """Whether there is one. With a profile of its own, it leaves a running LibreOffice alone."""
    if (program := program_path()) is None:
        return False
    libraries = {found.name for found in program.parent.glob("*lo.*")}
    is_unpacked = libraries & {"libsclo.so", "sclo.dll", "libswlo.so", "swlo.dll"}
    if is_unpacked and not libraries & {"libsmlo.so", "smlo.dll"}:
        raise InputError(
            name,
            "LibreOffice Math is not installed, so the PDF would lack every equation",
            "LibreOffice Math belum terpasang, sehingga semua persamaan akan hilang dari PDF",
        )
    profile = source.parent / "profile"
    with writing_to(SCRATCH):
        (profile / "user").mkdir(parents=True)
        (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS)
    command = [str(program), f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    command += ["--convert-to", "pdf", "--outdir", str(source.parent), str(source)]
    with suppress(OSError, subprocess.TimeoutExpired):
        subprocess.run(command, capture_output=True, timeout=_LONGEST_WAIT, check=False)
    return True
