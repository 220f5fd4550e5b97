"""An ETABS text model that the workbook holds and analyses. Its results feed blank inputs."""

from gempa.catalogue import elf
from gempa.catalogue import etabs_model as q
from gempa.text import Text
from gempa_workbooks.document import (
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Part,
    Sheet,
    Weight,
)
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.etabs_model import basis, comparison
from gempa_workbooks.sheets.etabs_model.calls import LINES, MODEL
from gempa_workbooks.sheets.space import feeding, results
from gempa_workbooks.sheets.space.feeding import Feed

_LEAST_ROWS = 10
_METHOD = Text(
    "Gempa analyses the model that this workbook holds, with its own solver. Its periods and "
    "masses have been compared with ETABS' on buildings of frames and slabs. Its drifts, torsion "
    "and spectrum results in three dimensions have been compared only with OpenSees.",
    "Gempa menganalisis model yang tersimpan dalam buku kerja ini dengan programnya sendiri. "
    "Periode dan massanya telah dibandingkan dengan ETABS pada gedung rangka berpelat. Simpangan, "
    "torsi, dan hasil spektrum tiga dimensinya baru dibandingkan dengan OpenSees.",
)
_OTHER_ELEVATIONS = Text(
    "The elevations of the storey table are not the model's. That is right only if the seismic "
    "base is above the model's base.",
    "Elevasi pada tabel lantai berbeda dari model. Ini hanya benar bila dasar seismik berada di "
    "atas dasar model.",
)
_NOT_THEIR_RUN = Text(
    "The dynamic base shear is Gempa's, and says nothing of the scale factors in the ETABS model. "
    "Import ETABS' results, or run gempa check on the model with this workbook.",
    "Gaya geser dasar dinamik berasal dari Gempa, dan tidak membuktikan faktor skala pada model "
    "ETABS. Impor hasil ETABS, atau jalankan gempa check atas model bersama buku kerja ini.",
)


def build(book: Book) -> None:
    book.inputs.section(Text("ETABS model", "Model ETABS"), Belongs.MODEL)
    origin = Text("From gempa new --etabs MODEL.e2k", "Dari gempa new --etabs MODEL.e2k")
    book.inputs.add(Field("in_etabs_file", q.file, FreeText(), Blank.ALLOWED, origin))
    title = Text("Gempa's analysis of the ETABS model", "Analisis Gempa atas model ETABS")
    sheet = book.sheet(Text("ETABS model", "Model ETABS"), title)
    _status(book, sheet)
    results.add_floors(book, sheet, MODEL)
    results.add_modes(book, sheet, MODEL)
    title = Text("Response of the ETABS model, by Gempa", "Respons model ETABS, menurut Gempa")
    results.add_responses(book, MODEL, Text("ETABS response", "Respons ETABS"), title)
    comparison.add_sheet(book)
    basis.add_sheet(book)
    _stored_text(book)
    book.later(lambda: _feed(book, sheet))


def _status(book: Book, sheet: Sheet) -> None:
    sheet.note(_METHOD)
    sheet.engine_status("building_T@1", MODEL.modes("T"))
    sheet.hidden("storeys_found", 'IF([building_T@1?]="","none",[building_weight@1])')
    sheet.engine_status("storeys_found", MODEL.floors("weight"))
    sheet.from_engine("model_doubts", MODEL.basis("doubts"), None)
    sheet.message('[model_doubts]&"."', Weight.WARNING, lines=3)
    gap = "IF([building_weight]>0,ABS([in_elevation]-[model_elevation]),0)"
    book.work.table(
        [
            Column("model_elevation", elf.elevation, engine=MODEL.floors("elevation")),
            Column("elevation_gap", elf.elevation, gap),
            *(Column(f"model_{x}", elf.weight, engine=MODEL.floors(x)) for x in ("dead", "live")),
        ],
        book.storeys,
    )
    sheet.warning("MAX([elevation_gap:])>0.01", _OTHER_ELEVATIONS)
    ours = (f"COUNT([in_V_dynamic_{x}?])>COUNT([entry_in_V_dynamic_{x}?])" for x in DIRECTIONS)
    sheet.warning(f"OR({','.join(ours)})", _NOT_THEIR_RUN, Weight.REMARK)


def _stored_text(book: Book) -> None:
    sheet = book.sheet(Text("e2k", "e2k"), Text("Text of the model", "Teks model"))
    sheet.note(
        Text(
            "Each cell holds many lines of the model. Titles, paths and the log of saves were left "
            "out. For a revised model, run gempa new --from with --etabs.",
            "Tiap sel memuat banyak baris model. Judul, lokasi berkas, dan riwayat penyimpanan "
            "tidak disertakan. Untuk model revisi, jalankan gempa new --from dengan --etabs.",
        ),
        in_report=False,
    )
    sheet.message("[said_etabs_text]", Weight.HINT)
    book.inputs.data(sheet, "etabs_text", [Field(LINES, q.lines, FreeText())], _LEAST_ROWS)


def _feed(book: Book, sheet: Sheet) -> None:
    sheet.from_engine("has_p_delta", MODEL.basis("p_delta"), None)
    loads = {"in_gravity_load": "[model_dead]+[model_live]"}
    p_delta = {"in_includes_p_delta": 'IF([has_p_delta],"yes","no")'}
    feeding.feed_inputs(
        book,
        sheet,
        Feed(Text("gravity loads", "beban gravitasi"), loads),
        Feed(Text("P-delta", "P-delta"), p_delta),
        has_p_delta="[has_p_delta]",
    )


PART = Part("etabs", build, needs=(checks.PART,))
