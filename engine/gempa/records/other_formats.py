"""Files that people take for records, known by their first bytes so that a refusal names them."""

import re

from gempa.records.contents import NoRecord
from gempa.records.number_table import DATA
from gempa.text import Text

SEARCH_RESULTS = Text("PEER's search results", "hasil pencarian PEER")

_TO_TEXT = Text(
    "save the corrected accelerations as a column of text",
    "simpan percepatan terkoreksinya sebagai kolom teks",
)
_FROM_COUNTS = Text(
    "remove the instrument's response (ObsPy can), and save the accelerations as text",
    "hilangkan respons instrumennya (misalnya dengan ObsPy), lalu simpan percepatan sebagai teks",
)
_UNPACK = Text("unpack it first", "ekstrak dahulu isinya")
_AS_CSV = Text("save the record's sheet as CSV", "simpan lembar rekamannya sebagai CSV")
_GIVE_RECORD = Text("give the record itself", "pakai berkas rekamannya")


def _file(name: str) -> Text:
    return Text(f"in {name} format", f"berkas {name}")


_WORKBOOK = Text("a workbook or document", "buku kerja atau dokumen")
_SIGNATURES: tuple[tuple[bytes, Text, Text], ...] = (
    (rb"[0-9 ]{6}[DRQM][ \0].{0,56}\0|MS\x03", _file("miniSEED"), _FROM_COUNTS),
    (rb"[0-9]{6}V 0(?:05|08|10)", _file("SEED"), _FROM_COUNTS),
    (rb".{304}(?:[\x06\x07]\0\0\0|\0\0\0[\x06\x07]).{132}[ -~]{8}", _file("SAC"), _FROM_COUNTS),
    (rb"(?:[^\n]{0,99}\n){0,9}WID2 [0-9]{4}/", _file("GSE2"), _FROM_COUNTS),
    (rb"K[\0\x01]\0?\x01", _file("Kinemetrics EVT"), _FROM_COUNTS),
    (rb"MATLAB [57]\.", _file("MATLAB"), _TO_TEXT),
    (rb"\x89HDF", _file("HDF5 (ASDF)"), _TO_TEXT),
    (rb"[0-5] (?:(?:UN)?CORRECTED ACCELEROGRAM|UNKNOWN)\s", _file("USGS SMC"), _TO_TEXT),
    (rb"(?:Unc|C)orrected accelerogram [^\n]*GNS Science", _file("GeoNet"), _TO_TEXT),
    (rb"\W{0,9}PEER Ground Motion Database\W+Time Series Search", SEARCH_RESULTS, _GIVE_RECORD),
    (rb".{0,300}<FDSNStationXML", _file("StationXML"), _GIVE_RECORD),
    (rb"(?i)\s*<(?:!doctype )?html", Text("a web page", "halaman web"), _GIVE_RECORD),
    (rb"%PDF", _file("PDF"), _GIVE_RECORD),
    (rb"\xd0\xcf\x11\xe0", _WORKBOOK, _AS_CSV),
    (rb"PK\x03\x04.{26}(?:\[Content_Types|_rels/|docProps/|xl/|mimetype)", _WORKBOOK, _AS_CSV),
    (rb"PK(?:\x03\x04|\x05\x06)", _file("zip"), _UNPACK),
    (rb"\x1f\x8b", _file("gzip"), _UNPACK),
    (rb".{257}ustar", _file("tar"), _UNPACK),
    (rb"Rar!\x1a", _file("RAR"), _UNPACK),
    (rb"7z\xbc\xaf", _file("7z"), _UNPACK),
)
_REFUSAL = Text(
    "is {kind}, which Gempa does not read as a record; {remedy}",
    "merupakan {kind}, yang tidak dibaca Gempa sebagai rekaman; {remedy}",
)


def _known(data: bytes) -> tuple[Text, Text] | None:
    found = (
        rest for signature, *rest in _SIGNATURES if re.match(signature, data[:1000], re.DOTALL)
    )
    return next(((kind, remedy) for kind, remedy in found), None)


def is_zip(data: bytes) -> bool:
    """A workbook is one too, but holds no files of records."""
    return _known(data) == (_file("zip"), _UNPACK)


def refuse_other_format(data: bytes) -> None:
    if found := _known(data):
        raise NoRecord(DATA, *_REFUSAL.format(kind=found[0], remedy=found[1]))
