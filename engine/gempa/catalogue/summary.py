"""What a workbook says of its project and of its own state."""

from gempa.catalogue import Quantity
from gempa.text import Text


def _words(en: str, id: str) -> Quantity:
    return Quantity("", Text(en, id), decimals=None)


def _count(en: str, id: str) -> Quantity:
    return Quantity("", Text(en, id), decimals=0)


TITLE_ENTRIES = {
    "project": _words("Project", "Proyek"),
    "job_number": _words("Job number", "No. pekerjaan"),
    "revision": _words("Revision", "Revisi"),
    "prepared": _words("Prepared", "Dibuat"),
    "checked": _words("Checked", "Diperiksa"),
    "approved": _words("Approved", "Disetujui"),
}
ISSUES = {
    "in_issue_revision": TITLE_ENTRIES["revision"],
    "in_issue_date": _words("Date", "Tanggal"),
    "in_issue_description": _words("Description", "Uraian"),
}
"""The columns of the revision table on a report's cover."""
remarks = _words("Remarks", "Keterangan")

text = _words("Text", "Teks")
count = _count("Count", "Jumlah")
row_number = _count("No.", "No.")
check = _words("Check", "Pemeriksaan")
ratio = Quantity("", Text("Ratio", "Rasio"))
verdict = _words("Verdict", "Hasil")
clause = _words("Clause", "Pasal")
to_type = _words("To check it, type", "Masukan yang diperlukan")

missing_inputs = _count("Inputs still to be typed", "Masukan yang belum diisi")
wrong_inputs = _count("Inputs that are wrong", "Masukan yang salah")
warnings = _count("Warnings in force", "Peringatan")
compared = _count("Values compared with the engine", "Nilai yang dibandingkan dengan program")
mismatches = _count("Values that differ from the engine", "Nilai yang berbeda dari program")
hand_mismatches = _count("Your values that differ", "Nilai Anda yang berbeda")
failed_checks = _count("Design checks that fail", "Pemeriksaan desain yang tidak memenuhi")

imported_input = _words("Input", "Masukan")
source_table = _words("Table and column", "Tabel dan kolom")
load_case = _words("Load case", "Kasus beban")
unit = _words("Unit", "Satuan")
file_number = _count("File", "Berkas")
file_name = _words("Name", "Nama")
file_date = _words("Saved", "Disimpan")
file_hash = _words("SHA-256", "SHA-256")
standing = _words("State", "Status")

place = _words("Where", "Bagian")
changed = _words("What changed", "Uraian")
old = _words("Old", "Lama")
new = _words("New", "Baru")
row = _words("Row", "Baris")
