"""What the tab shows. Each action is a function of `actions`, with any argument after a colon."""

from gempa.text import Text
from gempa_addin.hosts.xlam import Button, Ribbon
from gempa_workbooks.create.examples import EXAMPLES

_OPEN_EXAMPLE = Text("Write a worked example and open it", "Buat dan buka contoh perhitungan")

RIBBON = Ribbon(
    "gempa_workbooks.cli.ribbon.session",
    {
        Text("Workbook", "Buku kerja"): (
            Button(
                "new",
                Text("New workbook", "Buku kerja baru"),
                Text("A blank calculation to SNI 1726:2019", "Perhitungan SNI 1726:2019 kosong"),
                "FileNew",
            ),
            Button(
                "examples",
                Text("Examples", "Contoh"),
                _OPEN_EXAMPLE,
                "FileOpen",
                [Button(f"example:{name}", name, _OPEN_EXAMPLE) for name in EXAMPLES],
            ),
            Button(
                "upgrade",
                Text("Upgrade", "Perbarui"),
                Text(
                    "Carry this workbook's inputs into a new one of this release",
                    "Pindahkan masukan buku kerja ini ke buku kerja versi terbaru",
                ),
                "FileSaveAs",
            ),
            Button(
                "check",
                Text("Check", "Periksa"),
                Text(
                    "Check this workbook cell by cell, and open a marked copy",
                    "Periksa buku kerja ini sel demi sel, lalu buka salinan yang ditandai",
                ),
                "Spelling",
            ),
            Button(
                "report",
                Text("Report", "Laporan"),
                Text(
                    "Write this workbook's calculation as a Word report, ready to sign",
                    "Susun perhitungan buku kerja ini menjadi laporan Word siap ditandatangani",
                ),
                "ExportWord",
            ),
        ),
        Text("Data", "Data"): (
            Button(
                "etabs",
                Text("From ETABS", "Dari ETABS"),
                Text(
                    "A new workbook, filled from tables that ETABS or SAP2000 exported",
                    "Buku kerja baru, diisi dari tabel hasil ekspor ETABS atau SAP2000",
                ),
                "ImportExcel",
            ),
            Button(
                "export",
                Text("To ETABS", "Ke ETABS"),
                Text(
                    "Write the spectrum, storey forces and load combinations for ETABS or SAP2000",
                    "Tulis spektrum, gaya lantai, dan kombinasi beban untuk ETABS atau SAP2000",
                ),
                "ExportTextFile",
            ),
            Button(
                "records",
                Text("Records", "Rekaman gempa"),
                Text(
                    "A new workbook that scales records, and runs time history and IDA",
                    "Buku kerja baru untuk penskalaan rekaman, riwayat waktu, dan IDA",
                ),
                "ChartTypeLineInsertGallery",
            ),
        ),
        Text("Help", "Bantuan"): (
            Button(
                "function_help",
                Text("Function help", "Bantuan fungsi"),
                Text("Each function, with an example", "Setiap fungsi beserta contohnya"),
                "FunctionWizard",
            ),
            Button(
                "repair",
                Text("Repair links", "Perbaiki tautan"),
                Text(
                    "Mend formulas that show #NAME? or another computer's path to Gempa",
                    "Perbaiki rumus yang menampilkan #NAME? atau lokasi Gempa di komputer lain",
                ),
                "FileLinksToFiles",
            ),
            Button(
                "diagnose",
                Text("Diagnose", "Diagnosis"),
                Text("Find out why Gempa does not work", "Cari sebab Gempa tidak bekerja"),
                "ErrorChecking",
            ),
            Button(
                "language",
                Text("Bahasa Indonesia", "English"),
                Text("Ganti ke bahasa Indonesia", "Change to English"),
                "SetLanguage",
            ),
        ),
    },
)
