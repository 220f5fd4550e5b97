import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gempa import InputError
from gempa.errors import collect_warnings
from gempa.records.reading import read_record
from gempa.records.record import Record
from gempa.records.writing import function_file
from gempa_addin import functions as f
from support import needs
from support.motions import G, shaking

VALUES = shaking(1, length=0.59).round(5)
GAL = 100 * G


@pytest.fixture
def read(tmp_path):
    def from_text(text, *arguments, name="record.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_record(tmp_path / name, *arguments)

    return from_text


def lines(row, values=VALUES, dt=0.01):
    return "".join(row.format(t=n * dt, a=a, n=n + 1) + "\n" for n, a in enumerate(values))


def wrapped(values=VALUES, field="{:15.7E}", across=7):
    rows = (values[at : at + across] for at in range(0, len(values), across))
    return "".join("".join(map(field.format, row)) + "\n" for row in rows)


def peer(counts="NPTS=   60, DT=   .0100 SEC,", kind="ACCELERATION TIME SERIES IN UNITS OF G"):
    return f"PEER NGA STRONG MOTION DATABASE RECORD\n1234, 7/29/2008, Brea, 90\n{kind}\n{counts}\n"


def commas(text):
    return text.replace(".", ",")


@pytest.mark.parametrize(
    ("name", "count", "dt", "peak"),
    [
        ("NIS090.AT2", 4096, 0.01, 0.502749),
        ("RSN175_IMPVALL.H_H-E12140.AT2", 7814, 0.005, 0.1449186),
        ("RSN8883_14383980_13849360.AT2", 16396, 0.005, 0.1598031),
        ("HL.DLFA..HNE.D.20190728.160908.C.ACC.ASC", 13876, 0.005, 0.227973 / GAL),
        ("AOM0051801241951.EW", 9500, 0.01, 29.070 / GAL),
        ("ce36456p_CE36456.V2", 3251, 0.02, 267.957 / GAL),
        ("KNG007_NS_X.txt", 15000, 0.02, 0.2348766),
        ("RSN175_IMPVALL.H_H-E12140_ASCE7_Matched_1col.txt", 7814, 0.005, 0.655462),
    ],
)
def test_real_files(name, count, dt, peak):
    record = read_record(needs.shared_data("records", name))
    assert (len(record), record.dt, record.PGA) == (count, dt, pytest.approx(peak, rel=1e-5))


def test_real_files_that_state_no_unit():
    bare = needs.shared_data("records", "elcentro-1940-ns.dat")
    with pytest.raises(InputError, match=r"units: .*one unit.* or its time step"):
        read_record(bare)
    with pytest.raises(InputError, match="dt: "):
        read_record(bare, "g")
    record = read_record(bare, "g", 0.02)
    assert (len(record), record.PGA, record.acceleration[1]) == (1560, 0.31882, 0.00364)
    counted = read_record(needs.shared_data("records", "test_motion_dt0p01.txt"), "m/s2")
    assert (len(counted), counted.dt) == (4684, 0.01)


def test_channels_of_a_csmip_file():
    path = needs.shared_data("records", "ce36456p_CE36456.V2")
    with collect_warnings() as said:
        read_record(path)
    assert "1 = 90 DEG, 2 = UP, 3 = 0 DEG" in said[0].en
    assert len(read_record(path, channel=3)) == 3250
    with pytest.raises(InputError, match="choose one of"):
        read_record(path, channel=4)


@pytest.mark.parametrize(
    "name", ["NIS090.AT2", "HL.DLFA..HNE.D.20190728.160908.C.ACC.ASC", "AOM0051801241951.EW"]
)
def test_a_real_file_cut_short_gives_both_counts(read, name):
    path = needs.shared_data("records", name)
    kept = "\n".join(path.read_text().splitlines()[:300])
    with pytest.raises(InputError, match=rf"promises {len(read_record(path))} values.* are \d+"):
        read(kept)


HEADED = "Time (s){0}Acceleration (g)\n"
SAME_RECORD = {
    "NGA-West2": peer() + wrapped(),
    "NGA-West1": peer("60    0.0100    NPTS, DT") + wrapped(),
    "older PEER": peer(
        "NPTS=  60, DT= .01000 SEC",
        "ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz",
    )
    + wrapped(),
    "with peaks": peer(kind="ACCELERATION TIME HISTORY IN UNITS OF G,  PGA= .4 G, PGV= 31 CM/SEC")
    + wrapped(),
    "edited AT2": "Scaled\n\nby me\n" + peer(kind="ACCELERATION IN G") + wrapped(across=8),
    "CR CR LF": (peer() + wrapped()).replace("\n", "\r\r\n"),
    "filled last line": peer() + wrapped(np.append(VALUES, [0, 0, 0])),
    "run together": peer()
    + wrapped(field="{:+.5E}").replace("\n+", "\n").replace("+", " ").replace("E 0", "E+0"),
    "Fortran": peer() + wrapped().replace("E", "D"),
    "AT2, decimal commas": commas(peer() + wrapped()),
    "AT2 in gal": peer(kind="ACCELERATION IN CM/SEC/SEC") + wrapped(VALUES * GAL),
    "CSV": HEADED.format(",") + lines("{t:.2f},{a}"),
    "trailing commas": HEADED.format(",") + lines("{t:.2f}, {a},,"),
    "semicolons": "sep=;\nWaktu (detik);Percepatan (g)\n" + commas(lines("{t:.2f};{a}")),
    "tabs": HEADED.format("\t") + commas(lines("{t:g}\t{a}")),
    "spaces": "# time acc [g]\n" + commas(lines("  {t:.2f}   {a:.5f} ")),
    "quoted": HEADED.format(",") + commas(lines('"{t:.2f}"|"{a}"')).replace("|", ","),
    "title and gaps": "1940\nEl Centro\n18.05.1940\n\n"
    + HEADED.format(";")
    + lines("{t:.2f};{a}\n;")
    + "END\n",
    "row of units": "t\tacc\ns\tm/s²\n" + lines("{t:.2f}\t{a}", VALUES * G),
    "milliseconds": "t (ms),a (mg)\n" + lines("{t:g},{a}", VALUES * 1000, 10),
    "numbered rows": "No,t,acc_g\n" + lines("{n},{t:.2f},{a}"),
    "time last": "a (g),Time\n" + lines("{a},{t:.2f}"),
    "labels": "Site;t;;acc (g)\n" + commas(lines("Padang;{t:.2f};;{a}")),
    "late start": HEADED.format(",") + lines("1{t:.2f},{a}"),
    "with velocity": "Time[s] Vel[cm/s] Acc[g] Disp[cm]\n" + lines("{t:.2f} 1.5 {a} 2.5"),
    "one column": "units: g, dt = 0.01\n" + lines("{a}"),
    "one column, commas": "satuan: g; dt = 0,01\n" + commas(lines("{a}")),
    "no leading zeros": "in g dt=0,01\n" + commas(lines("{a:.5f}").replace("0.", ".")),
    "keys and values": "units,g\ndt,0.01\n" + lines("{t:.2f},{a}"),
    "step in ms": "Acceleration in gal\nTime step: 10 ms\n" + lines("{a}", VALUES * GAL),
    "count and step": "in g\n60 0.0100\n" + lines("{a}"),
    "several to a line": "(g) dt=0.01\n" + wrapped(),
    "minus sign": HEADED.format(",") + lines("{t:.2f},{a:.5f}").replace("-", "\N{MINUS SIGN}"),
    "our own export": function_file(Record(VALUES, 0.01), "Gempa\nlagi é").decode(),
}


@pytest.mark.parametrize("text", SAME_RECORD.values(), ids=SAME_RECORD)
def test_the_same_record_as_people_save_it(read, text):
    record = read(text)
    assert record.dt == 0.01
    assert record.acceleration == pytest.approx(VALUES, abs=1e-7)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(read, encoding):
    record = read(SAME_RECORD["row of units"], name="gempa é.csv", encoding=encoding)
    assert record.acceleration == pytest.approx(VALUES)


@pytest.mark.parametrize(
    ("unit", "size"),
    [
        ("G", G),
        ("m/s^2", 1),
        ("m/det2", 1),
        ("Gal", 0.01),
        ("mm/s²", 1e-3),
        ("in/sec2", 0.0254),
        ("ft/s/s", 0.3048),
        ("% g", G / 100),
    ],
)
def test_units_as_typed(read, unit, size):
    assert read(lines("{a}"), unit, 0.01).acceleration == pytest.approx(VALUES * size / G)


def test_rounded_times_are_even(read):
    text = lines("{t:.3f} {a}", shaking(1, 1 / 128), 1 / 128)
    assert read(text, "g").dt == pytest.approx(1 / 128, rel=1e-5)


def test_one_of_several_components(read):
    text = "t,NS (g),EW (gal)\n" + lines("{t:.2f},0.5,{a}")
    with pytest.raises(InputError, match=r"1 = NS \(g\); 2 = EW \(gal\)"):
        read(text)
    assert read(text, None, None, 2).acceleration == pytest.approx(VALUES / GAL)


TWO = HEADED.format(",") + lines("{t:.2f},{a}")
SMOOTH = np.sin(np.arange(60) / 9)
REFUSED = {
    "cut AT2": (peer() + wrapped(VALUES[:49]), "promises 60 values, but there are 49"),
    "long AT2": (peer() + wrapped(np.tile(VALUES, 2)), "promises 60 values, but there are 120"),
    "cut last number": (peer() + wrapped(np.full(60, 2.5e-4))[:-4], "cut off inside"),
    "cut last row": (TWO + "0.60", "line 62: has 1 numbers"),
    "velocity": (peer(kind="VELOCITY TIME SERIES IN UNITS OF CM/S") + wrapped(), "velocity"),
    "displacement": (peer(kind="DISPLACEMENT TIME SERIES IN UNITS OF CM") + wrapped(), "velocity"),
    "velocity column": ("t,v (m/s)\n" + lines("{t:.2f},{a}"), "velocity"),
    "velocity title": ("Ground velocity\n" + lines("{a}"), "velocity"),
    "ESM velocity": (
        "SAMPLING_INTERVAL_S: 0.01\nNDATA: 60\nUNITS: cm/s\n" + lines("{a}"),
        "velocity",
    ),
    "missing row": (TWO.replace(f"0.30,{VALUES[30]}\n", ""), "line 32: .*uneven: 0.02 s"),
    "one odd time": (TWO.replace("\n0.30,", "\n0.303,"), "uneven"),
    "blank value": (TWO.replace(f"0.30,{VALUES[30]}", "0.30,"), "line 32"),
    "error value": (TWO.replace(f"0.30,{VALUES[30]}", "0.30,#N/A"), 'line 32: "#N/A" is not'),
    "word in the first row": (TWO.replace("\n0.00,", "\nn/a,"), "line 2: holds both"),
    "only times": (HEADED.format(",") + lines("{t:.2f},"), "only times"),
    "NaN first": ("g\nNaN\n" + lines("{a}"), "line 2"),
    "NaN last": ("g\n" + lines("{a}") + "nan\n", "line 62"),
    "mixed marks": (commas(lines("{a:.5f}")) + "0.5\n", "line 61"),
    "two components": (lines("{a} {a}"), "choose one of"),
    "four components": (lines("{a} 0.5 {a} -0.5", SMOOTH), "choose one of"),
    "another unit": (peer(kind="ACCELERATION IN GAL") + wrapped(), "says cm/s2, not g"),
    "another step": (peer("NPTS= 60, DT= .02 SEC") + wrapped(), "says 0.02 s, not 0.01"),
    "gal called g": (lines("{a}", VALUES * GAL), "another unit"),
    "no numbers": ("Dear colleague,\nthe record follows.\n", "no lines of numbers"),
    "one sample": ("0.1\n", "two samples"),
    "CSMIP volume 1": ("UNCORRECTED ACCELEROGRAM DATA\n" + wrapped(), r"\.V2"),
    "too many promised": (peer("NPTS= 2000000, DT= .01 SEC") + wrapped(), "limit of"),
    "too long": ("0\n" * 1_002_000, "limit of 1,000,000 samples"),
    "too long, wrapped": ("0 1 " * 3_000_000, "limit of 1,000,000 samples"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_refusals_name_the_file_and_the_cause(read, case):
    text, cause = REFUSED[case]
    with pytest.raises(InputError, match=rf"record\.txt.*{cause}"):
        read(text, "g", 0.01)


def test_a_vt2_file_is_velocity_whatever_it_says(read):
    with pytest.raises(InputError, match="velocity"):
        read(peer() + wrapped(), name="record.VT2")


@pytest.mark.parametrize("title", ["Station G", "G. Merapi", "Peak 0.4 g", "in g or gal"])
def test_a_stray_letter_is_no_unit(read, title):
    with pytest.raises(InputError, match="units: "):
        read(f"{title}\n" + lines("{t:.2f} {a}"))


def test_a_replaced_file_is_read_again(tmp_path):
    path = tmp_path / "record.txt"
    for peak in (0.1, 0.2):
        path.write_text(f"0\n{peak}\n")
        assert f.GM_READ(f'"{path}"', "acceleration", "g", 0.01) == [[0], [peak]]
    assert f.GM_READ.volatile


def test_a_function_file_has_no_blank_line_and_only_comments_above_its_pairs():
    text = function_file(Record(np.array([0, -0.25]), 0.005), "é\n\nx").decode("ascii")
    assert text.split("\r\n") == [
        "$ ? x",
        "$ Time (s)\tAcceleration (g)",
        "0\t0",
        "0.005\t-0.25",
        "",
    ]


KNET = "Sampling Freq(Hz) 100Hz\nDuration Time(s) 0.04\nScale Factor 2(gal)/4\n1 2 3 6\n"
CSMIP = "CHAN 1: 90 DEG\n2 points of accel data equally spaced at .01 sec, in cm/sec2. (8f10.5)\n"


def test_counts_lose_their_mean_and_full_fields_are_split(read):
    assert read(KNET).acceleration * GAL == pytest.approx([-1, -0.5, 0, 1.5])
    assert read(CSMIP + "1000.500001200.25000\n").acceleration * GAL == pytest.approx(
        [1000.5, 1200.25]
    )


@given(
    st.sampled_from([*SAME_RECORD.values(), KNET, CSMIP + "1.0 2.0\n"]),
    st.integers(0, 250),
    st.integers(0, 3000),
    st.text('0123456789.,;-+eE \t\n"#gx', max_size=6),
)
def test_a_damaged_file_gives_a_record_or_a_refusal(tmp_path_factory, text, at, lost, noise):
    path = tmp_path_factory.getbasetemp() / "damaged.txt"
    path.write_text(text[:at] + noise + text[at + lost :], encoding="utf-8")
    try:
        record = read_record(path)
    except InputError:
        return
    assert np.isfinite(record.acceleration).all()


@pytest.mark.parametrize("after", [",", ",checked"])
def test_a_step_after_a_comma_in_the_title_outlasts_a_column_that_is_dropped(read, after):
    record = read("# Acceleration (g), dt=0.01s\n" + lines("{a}" + after))
    assert (record.dt, record.acceleration) == (0.01, pytest.approx(VALUES))
