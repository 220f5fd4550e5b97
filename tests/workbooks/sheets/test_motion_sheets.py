import numpy as np
import pytest

from gempa.errors import InputError
from gempa.progress import tracked
from gempa.records.reading import read_record
from gempa.text import Text
from gempa_addin import functions as f
from gempa_workbooks.calc import calculate
from gempa_workbooks.cli import progress_bar
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.saved import results as report
from support.command import gempa
from support.motions import G, column, shaking, side_by_side
from support.workbooks import (
    assert_clean,
    calculated,
    faults,
    recalculated_by_libreoffice,
    save_uncalculated,
)

RECORDS = [shaking(seed, 0.02, 4 + seed // 2).round(5) for seed in range(4)]
SUITE = (side_by_side(RECORDS), 0.02)
SPECTRUM = [0.752, 0.8]
STOREYS = ([3000, 4000, 0], [7.5, 4, 0], [9e4, 1.5e5, 0])
YIELD_SHEARS = [1100, 2000, 0]
TYPED = {
    **{name: PADANG[name] for name in ("in_site_class", "in_Ss", "in_S1", "in_risk_category")},
    **dict(zip(("in_weight", "in_elevation", "in_stiffness_y"), STOREYS, strict=True)),
    **{f"in_record_{n}": record.tolist() for n, record in enumerate(RECORDS, start=1)},
    "in_record_dt": [0.02] * 4,
    "in_history_direction": "Y",
    "in_yield_shear_y": YIELD_SHEARS,
    "in_hardening": 0.01,
    "in_p_delta": "ya",
    "in_shown_record": 2,
    "in_history_drift_limit": 0.04,
    "in_ida_step": 0.3,
}
T1 = f.MODAL_MODES(*STOREYS, "T")[0][0]


def book(*sheets, **changes):
    return calculated(TYPED | changes, *sheets, storeys=5)


def shear(record, item, factor, yield_shears=YIELD_SHEARS):
    rest = (0.05, yield_shears, 0.01, True, factor)
    return column(f.THA_SHEAR(RECORDS[record], 0.02, *STOREYS, item, *rest))


@pytest.fixture(scope="module")
def whole():
    found = book("history", "ida")
    assert_clean(found)
    return found


def test_the_records_sheet(whole):
    assert whole.named("out_record_PGA") == pytest.approx([0.4] * 4)
    assert whole.named("out_record_arias")[3] == f.GM_MEASURES(RECORDS[3], 0.02, "arias")
    spectrum = f.GM_SPECTRUM(RECORDS[1], 0.02, whole.named("out_shown_T"), "PSA")
    assert whole.named("out_shown_PSA") == pytest.approx(column(spectrum))


def test_the_history_sheet(whole):
    factors = column(f.GM_SCALE(*SUITE, SPECTRUM, T1, "factor"))
    assert whole.named("out_record_factor") == pytest.approx(factors)
    ratios = np.array([shear(n, "drift_ratio", factor) for n, factor in enumerate(factors)])
    assert whole.named("out_history_drift_ratio") == pytest.approx(ratios.max(axis=1))
    assert whole.named("out_suite_mean_drift") == pytest.approx(ratios.mean(axis=0))
    assert whole.named("out_history_drift") == pytest.approx(ratios.max())
    shears = shear(1, "shear", factors[1])
    assert shears[1] > YIELD_SHEARS[1]
    assert whole.named("out_history_shear") == pytest.approx(shears)
    assert whole.named("out_history_base_shear")[1] == pytest.approx(shears[1])
    assert whole.named("out_history_roof")[1] == pytest.approx(
        shear(1, "displacement", factors[1])[0]
    )
    assert (ratios.max() > 0.04, whole.named("out_history_drift_ok")) == (True, "NOT OK")


def test_the_ida_sheet(whole):
    levels = np.arange(1, 21) * 0.3

    def ida(item):
        return f.IDA_CURVES(*SUITE, levels, *STOREYS, YIELD_SHEARS, item, 0.05, 0.01, True)

    drifts = list(zip(*ida("drift_ratio"), strict=True))
    assert any(None in one for one in drifts)
    for number, expected in enumerate(drifts, start=1):
        assert report.plain(whole.named(f"out_ida_drift_{number}")) == pytest.approx(expected)
    assert whole.named("out_ida_collapses") == column(ida("collapses")).tolist()
    median = f.IDA_FRAGILITY(levels, ida("collapsed"), "median")
    assert whole.named("out_ida_median") == pytest.approx(median)
    assert whole.named("out_ida_margin") == pytest.approx(median / (1.5 * 0.752))


@pytest.mark.parametrize(("rule", "verdict"), [("2019", "OK"), ("2019-linear", "NOT OK")])
def test_native_formulas_agree_with_each_kind_of_rule(rule, verdict):
    found = book("records", in_scaling_rule=rule, in_scaling_T=0.5, in_scaling_T_min=0.09)
    assert_clean(found)
    lowest = f.GM_SCALE(*SUITE, SPECTRUM, 0.5, "lowest", rule, 0.09)
    assert found.named("out_scaling_lowest") == pytest.approx(lowest)
    assert [found.named("out_scaling_ok"), found.named("out_record_count_ok")] == [
        verdict,
        "NOT OK",
    ]


def test_typed_factors_are_checked_and_a_collapse_fails():
    found = book("history", in_record_factor=[0.01, 12, 0.01, 0.01])
    assert_clean(found)
    assert report.plain(found.named("out_history_drift_ratio"))[1] is None
    assert [found.named(f"out_history_{name}") for name in ("stands", "drift_ok")] == ["NOT OK"] * 2
    assert (
        book("records", in_scaling_T=1, in_record_factor=[0.1] * 4).named("out_scaling_ok")
        == "NOT OK"
    )


def test_no_yield_shears_is_elastic_but_a_wrong_one_gives_nothing():
    typed = {"in_record_factor": [1] * 4}
    elastic = book("history", in_yield_shear_y=None, **typed)
    assert_clean(elastic)
    assert elastic.named("out_history_shear") == pytest.approx(shear(1, "shear", 1, None))
    assert elastic.named("out_history_stands") == "not checked"
    assert book("history", **typed).named("out_history_stands") == "OK"
    wrong = book("history", in_yield_shear_y=[1100, -5], **typed)
    assert wrong.named("out_history_drift_ratio") == []
    assert wrong.named("out_history_stands") == "not checked"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"in_record_2": [0.1, None, 0.2, 0.1]}, "a gap"),
        ({"in_record_2": None}, "is empty"),
        ({"in_record_dt": [0.02] * 3}, "more records than this table"),
    ],
)
def test_faulty_data_is_named_and_gives_no_factor(changes, cause):
    found = book("records", in_scaling_T=1, **changes)
    assert [cause in fault.en for fault in faults(found)] == [True]
    assert found.named("out_record_factor") == []


def test_blank_sheets_hold_no_error_and_no_result():
    blank = calculated({}, "history", "ida", "duhamel", storeys=3)
    assert_clean(blank)
    assert blank.named("out_history_stands") == blank.named("out_scaling_ok") == "not checked"


def test_without_the_add_in_duhamel_works_and_nothing_is_an_error(tmp_path):
    entries = TYPED | EXAMPLES["water-tower"].typed()
    path = save_uncalculated(tmp_path / "a.xlsx", entries, "history", "ida", "duhamel", storeys=5)
    (saved,) = recalculated_by_libreoffice([path], tmp_path)
    assert saved.errors() == []
    assert saved.named("out_duhamel_peak") / 304.8 == pytest.approx(0.0238, abs=1e-4)
    assert saved.named("out_record_PGA") == pytest.approx([0.4] * 4)
    assert saved.named("out_history_drift") == saved.named("out_ida_median") == ""


@pytest.fixture
def files(tmp_path):
    (tmp_path / "a.txt").write_text("\n".join(map(str, RECORDS[0] * G)))
    rows = (f"{n * 0.01:.2f},9,{a}" for n, a in enumerate(RECORDS[1]))
    (tmp_path / "=b.csv").write_text("\n".join(["t,x (g),y (g)", *rows]))
    return tmp_path / "a.txt", tmp_path / "=b.csv#2"


def test_records_travel_in_the_workbook_and_come_out_for_etabs(tmp_path, files):
    first, second, units = tmp_path / "1.xlsx", tmp_path / "2.xlsx", ("--record-units", "m/s2")
    example = ("--example", "padang", "--sheets", "elf", "--storeys", 4)
    made = gempa("new", first, *example, "--records", *files, *units, "--record-dt", 0.02)
    assert made.status == 0, made.err
    files[0].unlink()
    assert gempa("new", second, "--from", first).status == 0
    carried = calculate(second)
    assert carried.named("in_record_name") == ["a.txt", "=b.csv#2"]
    assert carried.named("in_record_1") == pytest.approx(RECORDS[0])
    assert carried.named("out_scaling_T") == pytest.approx(0.79108, 1e-5)

    assert gempa("export", second, "-o", tmp_path / "out").status == 0
    exported = read_record(tmp_path / "out" / "record-02.txt")
    assert exported.dt == 0.01
    assert exported.acceleration == pytest.approx(
        RECORDS[1] * carried.named("out_record_factor")[1]
    )


def test_the_command_names_the_option_that_a_file_needs(tmp_path, files):
    refused = gempa("new", tmp_path / "out.xlsx", "--records", tmp_path / "*.txt")
    assert refused.status == 2
    assert "a.txt, --record-units: " in refused.err
    files[0].write_text("units: g, dt = 0.01\n" + "0.1\n" * 100_001)
    assert "at most 100000" in gempa("new", tmp_path / "out.xlsx", "--records", files[0]).err
    assert not (tmp_path / "out.xlsx").exists()


def test_a_terminal_shows_progress_and_is_left_tidy_after_a_refusal(capsys, monkeypatch):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")

    @progress_bar.shown()
    def work():
        for _ in tracked(Text("Shaking", "Mengguncang"), range(3), 3):
            raise InputError("a", "b", "c")

    with pytest.raises(InputError):
        work()
    shown, show_cursor = capsys.readouterr().err, "\x1b[?25h"
    assert ("Shaking" in shown or "Mengguncang" in shown, show_cursor in shown) == (True, True)
