"""COSMOS files, formats that are refused by name, and downloads as they come."""

import gzip
import io
import re
import struct
import zipfile

import numpy as np
import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa.files import bundles
from gempa.records.downloads import read_records
from gempa.records.reading import read_record
from support import needs
from support.motions import G, at2, shaking

GAL = 100 * G


def real(name):
    return needs.shared_data("records", name)


def peer(station, direction, seed, motion="ACCELERATION", unit="G"):
    values = "\n".join(f"{value:15.7E}" for value in shaking(seed, length=0.59))
    return (
        f"PEER NGA STRONG MOTION DATABASE RECORD\nLanders, 6/28/1992, {station}, {direction}\n"
        f"{motion} TIME SERIES IN UNITS OF {unit}\nNPTS=   60, DT=   .0100 SEC,\n{values}\n"
    )


def download():
    """Three recordings, named as PEER names them, with all that comes beside them."""
    files = {
        "_SearchResults.csv": " PEER Ground Motion Database, Time Series Search Report\n\n"
        "ID, Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename, Vertical Acc. Filename\n"
        "1, RSN99_X_ODD1.AT2, RSN99_X_ODD2.AT2 , RSN99_X_ODD3.AT2  \n"
    }
    recordings = {
        "RSN1633_MANJIL_ABBAR--": ("L", "T", "V"),
        "RSN864_LANDERS_JOS": ("000", "090", "-UP"),
        "RSN99_X_ODD": ("1", "2", "3"),
    }
    for stem, directions in recordings.items():
        for direction in directions:
            made = (stem, direction.strip("-"), len(files))
            files[f"{stem}{direction}.AT2"] = peer(*made)
            files[f"{stem}{direction}.VT2"] = peer(*made, "VELOCITY", "CM/S")
            files[f"{stem}{direction}.DT2"] = peer(*made, "DISPLACEMENT", "CM")
    return files


PAIRS = [
    *("RSN99_X_ODD1.AT2", "RSN99_X_ODD2.AT2"),
    *("RSN864_LANDERS_JOS000.AT2", "RSN864_LANDERS_JOS090.AT2"),
    *("RSN1633_MANJIL_ABBAR--L.AT2", "RSN1633_MANJIL_ABBAR--T.AT2"),
]


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(data := io.BytesIO(), "w", method) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return data.getvalue()


def saved(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return [folder / name for name in files]


def read(paths, *arguments):
    with collect_warnings() as said:
        records = {one.name: one.record for one in read_records(paths, *arguments)}
    return records, "\n".join(text.en for text in said)


def test_a_real_cosmos_file_bears_out_its_own_header():
    record = read_record(real("AKBMR-BNZ.V2c"))
    peak = np.abs(record.acceleration).argmax()
    assert (len(record), record.dt, record.times[peak]) == (42000, 0.005, 76.215)
    assert record.acceleration[peak] * GAL == pytest.approx(-6.851512)


def cosmos(values, azimuth=90, title="Corrected acceleration", seconds=None):
    """The real file's headers over other values, in fields that large ones fill."""
    header = real("AKBMR-BNZ.V2c").read_text().split("   42000 acc")[0]
    header = re.sub(r"\|<SCNL>.*", "|", header).replace("Corrected acceleration", title)
    header = header.replace("     900    -999       0", f"     900    -999{azimuth:8}")
    rows = ("".join(f"{v:10.6f}" for v in values[at : at + 8]) for at in range(0, len(values), 8))
    return (
        f"{header}{len(values):8} acceleration pts, approx {seconds or len(values) // 200} secs, "
        "units=cm/sec2(04),Format=(8F10.6)\n" + "\n".join(rows) + "\nEnd-of-data for Chan 1\n"
    )


def test_the_channels_of_a_cosmos_file(tmp_path):
    values = [100 + np.abs(shaking(seed, 0.005, 2, 400)).round(6) for seed in range(3)]
    velocity = cosmos(values[0], title="Velocity data")
    text = velocity.join(map(cosmos, values, (90, 400, 360)))
    (path,) = saved(tmp_path, {"three.V2c": text})
    with collect_warnings() as said:
        read_record(path)
    assert "1 = 90 DEG, 2 = UP, 3 = 360 DEG" in said[0].en
    records, notes = read([tmp_path])
    assert [*records] == ["three.V2c#1", "three.V2c#3"]
    assert records["three.V2c#3"].acceleration * GAL == pytest.approx(values[2])
    assert notes == "Passed over three.V2c#2: vertical"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: text[:-900].rpartition("\n")[0], "promises 400 values"),
        (lambda text: text.replace("Corrected", "Uncorrected"), r"uncorrected.*\.V2c"),
        (lambda text: text.replace("Corrected acceleration", "Velocity data"), "velocity"),
        (lambda text: text.replace("approx 2 secs", "approx 8 secs"), "contradicts itself"),
        (lambda text: text.replace("842.000000", ""), "no usable Real-header"),
    ],
)
def test_a_cosmos_file_is_refused_with_the_cause(tmp_path, change, cause):
    (path,) = saved(tmp_path, {"one.V2c": change(cosmos(np.ones(400)))})
    with pytest.raises(InputError, match=rf"one\.V2c.*{cause}"):
        read_record(path)


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"000001D BMR    BNZAK" + struct.pack(">HHBBBB", 2018, 334, 17, 29, 39, 0), "miniSEED"),
        (b"MS\x03\x00" + bytes(60), "miniSEED"),
        (bytes(304) + struct.pack("<i", 6) + bytes(132) + b"BMR     ", "SAC"),
        (b"\x89HDF\r\n\x1a\n" + bytes(9), "HDF5"),
        (b"2 CORRECTED ACCELEROGRAM\n*\n1 2 3\n", "USGS SMC"),
        (gzip.compress(b"0.1\n0.2\n"), "gzip"),
        (zipped({"a.AT2": ""}), "zip.*unpack"),
        (zipped({"[Content_Types].xml": ""}), "workbook.*CSV"),
        (b"<!DOCTYPE html>\n<p>Sign in\n1\n2\n", "web page"),
        (download()["_SearchResults.csv"].encode(), "search results"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_known_format_is_named_whatever_the_file_is_called(tmp_path, data, kind):
    with pytest.raises(InputError, match=rf"quake\.dat: is .*{kind}"):
        read_record(*saved(tmp_path, {"quake.dat": data}), "g", 0.01)


@pytest.mark.parametrize("form", ["zip", "folder", "every file"])
def test_a_peer_download_gives_its_horizontal_pairs(tmp_path, form):
    files = {f"PEER/{name}": text for name, text in reversed(download().items())}
    paths = saved(tmp_path, {"PEER (1).zip": zipped(files)} if form == "zip" else files)
    records, notes = read([tmp_path] if form == "folder" else paths)
    assert [*records] == PAIRS
    assert records[PAIRS[4]].acceleration == pytest.approx(shaking(1, length=0.59))
    assert "and 15 more: velocity or displacement" in notes
    assert "ODD3.AT2, RSN864_LANDERS_JOS-UP.AT2, RSN1633_MANJIL_ABBAR--V.AT2: vertical" in notes
    assert "_SearchResults.csv: PEER's search results" in notes


def test_the_real_files_as_one_folder():
    records, notes = read([real("NIS090.AT2").parent])
    names = [*records]
    assert names[:4] == [
        *("ce36456p_CE36456.V2#1", "ce36456p_CE36456.V2#3"),
        *("RSN175_IMPVALL.H_H-E12140.AT2", "RSN175_IMPVALL.H_H-E12230.AT2"),
    ]
    assert records[names[3]].acceleration == pytest.approx(at2(names[3]))
    assert [name[:7] for name in names[4:]] == [
        *("RSN8883", "RSN8883", "RSN8884", "RSN8884"),
        *("AOM0051", "HL.DLFA", "NIS090."),
    ]
    assert "NIS090.AT2: not one of a pair" in notes
    assert "AKBMR-BNZ.V2c, ce36456p_CE36456.V2#2: vertical" in notes


def test_without_peers_numbers_the_header_pairs_the_files(tmp_path):
    made = {"a": ("Yermo", 270), "b": ("Joshua", 0), "c": ("Yermo", "DWN"), "d": ("Yermo", 360)}
    saved(tmp_path, {f"{name}.at2": peer(*made[name], ord(name)) for name in made})
    assert [*read([tmp_path])[0]] == ["a.at2", "d.at2", "b.at2"]


def test_named_files_keep_their_order_and_a_vertical_one_is_pointed_out(tmp_path):
    names = ["RSN864_LANDERS_JOS090.AT2", "RSN864_LANDERS_JOS-UP.AT2", PAIRS[0]]
    records, notes = read(saved(tmp_path, {name: download()[name] for name in names}))
    assert [*records] == names
    assert notes.startswith("RSN864_LANDERS_JOS-UP.AT2: vertical")


def test_a_record_in_two_downloads_counts_once(tmp_path):
    again = {name: download()[name] for name in PAIRS[:2]}
    records, notes = read(saved(tmp_path, {"a.zip": zipped(download()), "b.zip": zipped(again)}))
    assert [*records] == PAIRS
    assert "RSN99_X_ODD2.AT2: a copy of another" in notes


def test_a_folder_of_plain_columns(tmp_path):
    saved(tmp_path, {"r10.txt": "0\n0.1\n0\n", "r9.txt": "0\n0.2\n0\n", "map.png": b"\x89PNG\0\1"})
    records, notes = read([tmp_path], "g", 0.01)
    assert [(name, one.PGA) for name, one in records.items()] == [("r9.txt", 0.2), ("r10.txt", 0.1)]
    assert notes.startswith("Passed over map.png")


def test_a_zip_writes_nothing_whatever_its_names(tmp_path):
    files = {"../../out.AT2": peer("A", 0, 1), f"{tmp_path}/root.AT2": peer("A", 90, 2)}
    paths = saved(tmp_path, {"in/here/a.zip": zipped(files)})
    assert [*read(paths)[0]] == ["out.AT2", "root.AT2"]
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == paths


def test_only_what_is_read_counts_towards_the_unpacked_size(tmp_path, monkeypatch):
    monkeypatch.setattr(bundles, "MAX_FILE_BYTES", 15_000)
    assert len(read(saved(tmp_path, {"a.zip": zipped(download())}))[0]) == 6
    with pytest.raises(InputError, match=r"a\.zip: unpacks to more than the limit"):
        read(saved(tmp_path, {"a.zip": zipped(download() | {"large.AT2": " " * 15_000})}))


STORED = zipped({"a.AT2": peer("A", 0, 1)}, zipfile.ZIP_STORED)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (STORED[:-200], ": the zip is damaged"),
        (b"<html>Sign in</html>", ": the zip is damaged"),
        (STORED.replace(b"Landers", b"Lenders"), r", a\.AT2: the zip is damaged"),
        (zipped({"a.AT2": "0"}, zipfile.ZIP_BZIP2), r", a\.AT2: .*unusual compression"),
        (zipped({"a.AT2": peer("A", 0, 1)[:-160]}), r", a\.AT2: the header promises 60"),
        (zipped({"a.VT2": "0", "b.ms": b"MS\x03\0"}), ": holds no horizontal.*VT2.*miniSEED"),
        (zipped({}), ": holds no horizontal"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_zip_is_named(tmp_path, data, cause):
    with pytest.raises(InputError, match=rf"peer\.zip{cause}"):
        read(saved(tmp_path, {"peer.zip": data}))


def test_an_azimuth_comes_from_the_header_where_it_is_in_degrees():
    paths = [
        needs.shared_data("records", name)
        for name in ("RSN175_IMPVALL.H_H-E12230.AT2", "AOM0051801241951.EW")
    ]
    assert [one.azimuth for one in read_records(paths)] == [230, None]
