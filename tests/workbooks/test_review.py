"""`gempa check MODEL.e2k [BOOK.xlsx]`: a sound model passes, and each planted fault is found."""

import json
import random

import numpy as np
import pytest

import gempa_workbooks
from gempa import InputError
from gempa.sni1726.spectrum import DesignSpectrum
from gempa_workbooks.interface.reviewing import design_in
from gempa_workbooks.review.reviewing import review
from support.command import gempa
from support.e2k import Sketch, box, mutated, real_model

SPECTRUM = DesignSpectrum(0.8, 0.6)


def sound():
    sketch = Sketch(3).frame()
    slab = sketch.floor(box(0, 0, 12, 5))
    for storey in sketch.storeys:
        sketch.add(f'AREALOAD "{slab}" "{storey}" TYPE "UNIFF" DIR "GRAV" LC "SDL" FVAL 1.5')
    points = " ".join(f"{T:.2f} {SPECTRUM.Sa(T):.3f}" for T in np.arange(0, 4, 0.05))
    sketch.add(
        'FRAMESECTION "K" I2MOD 0.7 I3MOD 0.7',
        'FRAMESECTION "B" I2MOD 0.35 I3MOD 0.35',
        'FUNCTION "SNI" FUNCTYPE "SPECTRUM" SPECTYPE "USER"',
        f'FUNCTION "SNI" TIMEVAL "{points}"',
        *(f'LOADCASE "{name}" LOADPAT "{name}" SF 1' for name in ("Dead", "SDL", "Live")),
        *('COMBO "D" TYPE "Linear Add"', 'COMBO "D" LOADCASE "Dead" SF 1'),
        'COMBO "D" LOADCASE "SDL" SF 1',
    )
    for n, (axis, other) in enumerate(["XY", "YX"], start=1):
        sketch.add(
            f'LOADCASE "S{axis}" TYPE "Response Spectrum" MODALCASE "Modal"',
            f'LOADCASE "S{axis}" ACCEL "U{n}" FUNC "SNI" SF 1.5',
            f'LOADCASE "S{axis}" ECCENRATIOTYPICAL 0.05',
        )
        for name, dead in ((f"U{axis}1", 1.36), (f"U{axis}2", 0.74)):
            sketch.add(
                f'COMBO "{name}" TYPE "Linear Add"',
                f'COMBO "{name}" LOADCOMBO "D" SF {dead}',
                f'COMBO "{name}" LOADCASE "S{axis}" SF 1.3',
                f'COMBO "{name}" LOADCASE "S{other}" SF 0.39',
            )
    return sketch


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("review") / "book.xlsx"
    inputs = {"in_SDS": 0.8, "in_SD1": 0.6, "in_S1": 0.5, "in_risk_category": "II", "in_rho": 1.3}
    inputs |= {"in_system_x": "SRPMK", "in_system_y": "SRPMK", "in_elevation": [3.5, 7, 10.5]}
    inputs["in_weight"] = sound().weights.tolist()
    gempa_workbooks.new(path, sheets=["checks"], storeys=3, inputs=inputs)
    return path


@pytest.fixture(scope="module")
def design(book):
    return design_in(book)


def saved(tmp_path, old="END", new="END"):
    text = sound().text
    assert old in text
    (path := tmp_path / "model.e2k").write_text(text.replace(old, new))
    return path


def test_a_sound_model_passes(tmp_path, book):
    ran = gempa("check", saved(tmp_path), book, "--json")
    found = json.loads(ran.out)
    assert (ran.status, found["mistakes"], found["doubts"]) == (0, [], [])
    assert list(found["not_checked"]) == ["coefficient"]


@pytest.mark.parametrize(
    ("old", "new", "topic", "on_line", "says"),
    [
        (
            '"Super Dead"  SELFWEIGHT 0',
            '"Super Dead"  SELFWEIGHT 1',
            "self_weight",
            '"SDL"',
            "2 times",
        ),
        ('INCLUDEELEMENTS "No"', 'INCLUDEELEMENTS "Yes"', "self_weight", "MASSSOURCE", "twice"),
        ("SELFWEIGHT 1", "SELFWEIGHT 0", "self_weight", 'LOADPATTERN "Dead"', "0 times"),
        ('"Ms"  "Dead"  1', '"Ms"  "Live"  1', "self_weight", "MASSSOURCE", "0 times"),
        ('"Ms"  "SDL"  1', '"Ms"  "SDL"  0.5', "dead_load", "MASSSOURCE", "leaves out 135 kN"),
        ("I2MOD 0.35 I3MOD 0.35", "I2MOD 0.35", "cracking", 'FRAMESECTION "B"', "in 21 of"),
        ('"L2"  SECTION "S" DIAPH "D1"', '"L2"  SECTION "S"', "diaphragms", "AREAASSIGN", '"L2"'),
        ("MAXMODES 12", "MAXMODES 3", "modes", "MAXMODES", "90 % takes"),
        ('"SY" ECCENRATIOTYPICAL 0.05', '"SY" ECCENRATIOTYPICAL 0', "eccentricity", '"SY"', "in Y"),
        ("1.00 0.600", "1.00 0.500", "spectrum", "FUNCTION", "at 1 s it gives 0.5 g"),
        ('"U1" FUNC "SNI" SF 1.5', '"U1" FUNC "SNI" SF 0.125', "scale_factors", "U1", "the 1.226"),
        ('"U2" FUNC "SNI" SF 1.5', '"U2" FUNC "SNI" SF 1.226', "base_shear", "U2", "Raise its"),
        (
            '"UY1" LOADCOMBO "D" SF 1.36',
            '"UY1" LOADCOMBO "D" SF 1.2',
            "combinations",
            "UY1",
            "1.36",
        ),
        (
            '"UX2" LOADCOMBO "D" SF 0.74',
            '"UX2" LOADCOMBO "D" SF 0.9',
            "combinations",
            "UX2",
            "0.74",
        ),
        (
            '"UX2" LOADCASE "SX" SF 1.3',
            '"UX2" LOADCASE "SX" SF 1',
            "combinations",
            "UX2",
            "ρ is 1.3",
        ),
        ('COMBO "D" LOADCASE "SDL" SF 1', "", "combinations", "UX1", 'has 0 on "SDL"'),
        (
            '"UX2" LOADCOMBO "D" SF 0.74',
            '"UX2" LOADCOMBO "D" SF 1.36',
            "combinations",
            "COMBO",
            "0.9 −",
        ),
        (
            "END",
            'SEISMIC "E" "User Coefficient" DIR "X" SHEARCOEFF 0.05\nEND',
            "coefficient",
            "SEISMIC",
            "0.1",
        ),
    ],
)
def test_a_planted_fault_is_found_on_its_line(tmp_path, design, old, new, topic, on_line, says):
    path = saved(tmp_path, old, new)
    mistakes = review(path, design).as_data("en")["mistakes"]
    first = next(each for each in mistakes if each["topic"] == topic)
    assert says in first["message"]
    assert on_line in path.read_text().split("\n")[first["line"] - 1]
    assert {each["topic"] for each in mistakes} <= {topic, "base_shear"}


def test_a_spectrum_in_a_file_beside_the_model_and_in_metres(tmp_path, design):
    path = saved(tmp_path, 'SPECTYPE "USER"', r'FILE "D:\job\sni.txt" DATATYPE "T&V"')
    assert "beside the model" in review(path, design).as_data("en")["not_checked"]["spectrum"]
    rows = (f"{T:.2f}\t{9.81 * SPECTRUM.Sa(T):.3f}" for T in np.arange(0, 4, 0.05))
    (tmp_path / "sni.txt").write_text("\n".join(rows))
    assert {"spectrum", "scale_factors"} <= set(review(path, design).as_data("en")["in_order"])


def test_a_model_that_is_refused_still_has_its_text_reviewed(tmp_path):
    path = saved(tmp_path, 'FRAMESECTION "B" I2MOD 0.35 I3MOD 0.35', 'LINKASSIGN "K1" "L1"')
    ran = gempa("check", path, "--lang", "id")
    assert ran.status == 2
    assert "link tidak didukung" in ran.err
    assert "tidak memakai penampang retak" in ran.out
    assert "model tidak dapat dianalisis" in ran.out


@pytest.mark.parametrize(
    ("name", "topics"),
    [
        ("membrane3-v19.e2k", {"self_weight", "cracking"}),
        ("slab4-v23-knm.e2k", {"dead_load", "cracking", "diaphragms"}),
        ("offset5-v21.e2k", set()),
    ],
)
def test_real_models(name, topics):
    found = gempa_workbooks.check(real_model(name)[0])
    assert {each["topic"] for each in found["mistakes"]} == topics


def test_the_slab_that_etabs_lost_is_pointed_out():
    ran = gempa("check", real_model("shop5-v22.e2k")[0])
    assert ran.status == 1
    assert 'The slab "F2" asks for an n × m mesh but has 6 sides' in ran.out


def test_what_cannot_go_with_a_model(tmp_path, book):
    path = saved(tmp_path)
    assert gempa("check", path, "-o", tmp_path / "marked.xlsx").status == 2
    assert gempa("check", path, book, book).status == 2
    with pytest.raises(InputError, match="workbook: goes only with"):
        gempa_workbooks.check(book, workbook=book)


def test_a_damaged_model_gives_a_review_or_a_refusal(tmp_path, design):
    lines = sound().text.replace("ShellThin", "Membrane").splitlines()
    kept = [line for line in lines if line.startswith("  ") and "LOAD" not in line]
    for seed in range(60):
        damaged = mutated([line for line in lines if line not in kept], random.Random(seed))
        (tmp_path / "m.e2k").write_text("\n".join([*kept[:-1], damaged, "END"]))
        assert review(tmp_path / "m.e2k", design).lines()
