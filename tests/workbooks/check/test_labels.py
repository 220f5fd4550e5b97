import pytest

from gempa_workbooks.checking.finding.grid import typed_number
from gempa_workbooks.checking.finding.labels import label_of
from gempa_workbooks.checking.finding.levels import level_rank
from gempa_workbooks.checking.finding.vocabulary import vocabulary
from gempa_workbooks.checking.topics import KINDS, TOPICS, read_choice


@pytest.mark.parametrize(
    ("text", "place", "quantity"),
    [
        ("S_D1", "line", "SD1"),
        ("Csmaks", "line", "Cs_max"),
        ("0,044 x SDS x Ie", "line", "Cs_min"),
        ("Koefisien situs untuk perioda 1 detik", "line", "Fv"),
        ("Percepatan terpetakan 0,2 detik", "line", "Ss"),
        ("Faktor keutamaam", "line", "Ie"),
        ("KDS berdasarkan SDS", "line", "SDC_short"),
        ("Total sideways push", "line", "V"),
        ("C d", "line", "Cd"),
        ("S(D1)", "line", "SD1"),
        ("K.D.S.", "line", "SDC"),
        ("Faktor situs pada 0,2 detik =", "line", "Fa"),
        ("Brt. x Elv.^k", "storeys", "w_h_k"),
        ("driftAllow", "storeys", "allowed"),
        ("Wi x hi^k", "storeys", "w_h_k"),
        ("δxe", "storeys", "displacement"),
        ("Δ ijin / ρ", "storeys", "allowed"),
    ],
)
def test_label_suggests(text, place, quantity):
    weights = label_of([text]).suggests(place)
    assert max(weights, key=weights.get) == quantity


def test_unit_and_direction_of_a_label():
    label = label_of(["Gaya geser dasar arah Y (kgf)"])
    assert (label.unit.name, label.direction) == ("kg", "y")
    assert label_of(["Wi x hi"]).direction == ""


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("SRPMK beton bertulang", ["C.5"]),
        ("SRPMK", ["C.5", "C.1"]),
        ("Steel intermediate moment frame", ["C.3"]),
        ("Sistem ganda: SRPMK + dinding geser khusus", ["D.3"]),
        ("Dinding geser beton khusus", ["A.1", "B.4"]),
        ("Dinding geser beton khusus (bukan dinding penumpu)", ["A.1", "B.4"]),
        ("Portal baja berbresing konsentris khusus", ["B.2"]),
        ("b.25", ["B.25"]),
        ("Gedung kantor", []),
    ],
)
def test_system_in_free_text(text, rows):
    assert [system.id for system in read_choice("system", text)] == rows


def test_verdicts_and_levels():
    texts = ("AMAN", "Tidak memenuhi", "NOT OK", "tidak melebihi", "Kantor", "ＯＫ")
    due = [(True,), (False,), (False,), (True,), (), (True,)]
    assert [read_choice("verdict", text) for text in texts] == due
    names = ("Lt. 3", "Story12", "2nd floor", "Lantai IV", "Base", "Jumlah")
    assert list(map(level_rank, names)) == [3, 12, 2, 4, 0, None]


def test_numbers_typed_as_text():
    texts = (": 0,752 g", "1.250,5", "1.250", "+4.00", "1.", "4 baris")
    values = [number and number.value for number in (typed_number(text, ",") for text in texts)]
    assert values == [0.752, 1250.5, 1250, 4, None, None]


def test_vocabulary_rules_and_mistakes_name_only_what_exists():
    words = vocabulary()
    ideas = {idea for found in words.phrases.values() for idea in found}
    ideas |= {mark + symbol for symbol in words.symbols.values() for mark in ("", "@")}
    assert {idea for wording in words.quantities.values() for idea in wording.known} <= ideas
    named = {name for topic in TOPICS for name in (*topic.wordings, *topic.confusions)}
    assert named <= set(KINDS)
