import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from gempa import InputError
from gempa_workbooks.document.history import Provenance
from gempa_workbooks.etabs.importing import import_etabs
from support.etabs import STOREYS, as_csv, as_workbook, export
from support.results import flat, near

G = 9.80665
EXPECTED = {
    "in_storey": list(STOREYS),
    "in_elevation": [10.5, 7.5, 4],
    "in_weight": [80 * G, 100 * G, 120 * G],
    "in_mode_period": [0.615, 0.552],
    "in_mode_mass_x": [0.01, 0.91],
    "in_mode_mass_y": [0.92, 0.01],
    "in_T_model_x": 0.552,
    "in_T_model_y": 0.615,
    "in_drift_x": [3, 5.25, 4.4],
    "in_drift_y": [4.2, 7, 5.2],
    "in_drift_place_x": "edge",
    "in_drift_place_y": "edge",
    "in_displacement_x": [12, 9, 4],
    "in_displacement_y": [15, 11, 5],
    "in_storey_shear_x": [100, 180, 220],
    "in_storey_shear_y": [110, 190, 230],
    "in_stiffness_x": [30_000, 40_000, 50_000],
    "in_stiffness_y": [30_500, 40_500, 50_500],
    "in_torsion_ratio_x": [1.25] * 3,
    "in_torsion_ratio_y": [1.25] * 3,
    "in_edge_ratio_x": [1.25] * 3,
    "in_edge_ratio_y": [1.25] * 3,
}
BY_SPECTRUM = {
    "in_drift_x": [2.7, 4.2, 3.6],
    "in_storey_shear_x": [90, 150, 190],
    "in_V_dynamic_x": 190,
}


def assert_inputs(imported, expected=EXPECTED):
    assert imported.inputs.keys() == expected.keys()
    for name, value in expected.items():
        assert flat(imported.inputs[name]) == near(value), name


def report(imported):
    return "\n".join(map(str, imported.lines()))


@pytest.fixture
def read(tmp_path):
    return lambda tables, **options: import_etabs(as_csv(tables, tmp_path / "model.csv"), **options)


def renamed(tables, old, new):
    return {
        title: [[new if cell == old else cell for cell in row] for row in rows]
        for title, rows in tables.items()
    }


def with_copy_of_case(tables, case, name, case_type="LinStatic"):
    for rows in tables.values():
        rows += [[row[0], name, case_type, *row[3:]] for row in rows if row[1] == case]
    return tables


class TestLayouts:
    @pytest.mark.parametrize("old", [False, True])
    def test_a_workbook_of_either_release(self, tmp_path, old):
        tables = export(("EQX", "EQY", "RSX"), old)
        assert_inputs(
            import_etabs(as_workbook(tables, tmp_path / "m.xlsx")), EXPECTED | BY_SPECTRUM
        )

    @pytest.mark.parametrize(
        "style", [(",", "."), (",", ","), (";", ",", "utf-8-sig"), ("\t", ",", "utf-16")]
    )
    def test_csv_as_people_save_it(self, tmp_path, style):
        assert_inputs(import_etabs(as_csv(export(), tmp_path / "gedung ø.csv", *style)))

    def test_letter_case_spaces_and_column_order_do_not_count(self, read):
        tables = {
            title.upper(): [[f" {cell} ".lower() for cell in reversed(row)] for row in rows]
            for title, rows in export().items()
        }
        assert_inputs(read(tables), EXPECTED | {"in_storey": ["roof", "story2", "story1"]})

    def test_tables_with_no_title_are_known_by_their_headings(self, tmp_path):
        paths = []
        for number, rows in enumerate(export().values()):
            paths.append(path := tmp_path / f"{number}.csv")
            path.write_text("Project A\n\n" + "\n".join(",".join(map(str, row)) for row in rows))
        assert_inputs(import_etabs(paths))

    def test_an_untitled_look_alike_is_not_taken_for_masses(self, tmp_path):
        (path := tmp_path / "a.csv").write_text("Story,Output Case,UX,UY,UZ\nStory1,RSX,1,2,0\n")
        with pytest.raises(InputError, match="none of the tables"):
            import_etabs([path])

    def test_a_storey_table_turned_over(self, read):
        tables = export()
        tables["Story Definitions"][2:] = tables["Story Definitions"][:1:-1]
        assert_inputs(read(tables))

    @pytest.mark.parametrize("base", ["Base", "Pondasi"])
    def test_the_base_is_left_out_whatever_its_name(self, read, base):
        imported = read(renamed(export(), "Base", base))
        assert_inputs(imported)
        assert f'The mass of "{base}"' in report(imported)

    @pytest.mark.parametrize(
        ("z", "expected"),
        [((109, 106, 102.5, 98.5), [10.5, 7.5, 4]), ((6.5, 3.5, 0, -4), [6.5, 3.5, 0])],
    )
    def test_the_seismic_base_is_the_supports_or_the_ground_floor(self, read, z, expected):
        tables = export(old=True)
        rows = tables["Story Data"] + [["Base", 0]]
        extra = ("Elevation", "m", *z)
        tables["Story Data"] = [[*row, cell] for row, cell in zip(rows, extra, strict=True)]
        assert read(tables).inputs["in_elevation"] == expected

    def test_diaphragm_masses_add_up_by_storey(self, read):
        rows = [["Story", "Diaphragm", "Mass X", "Mass Y"], ["", "", "ton", "ton"]]
        rows += [["L2", "D1", 10, 10], ["L1", "D1", 20, 20], ["L1", "D2", 5, 5]]
        imported = read({"Mass Summary by Diaphragm": rows})
        assert_inputs(imported, {"in_storey": ["L2", "L1"], "in_weight": [10 * G, 25 * G]})

    def test_centres_of_mass_are_a_table_of_their_own(self, tmp_path):
        (path := tmp_path / "a.csv").write_text(
            "Story,Diaphragm,Mass X,Mass Y,XCM,YCM\n,,ton,ton,m,m\nL1,D1,20,20,4,5\n"
        )
        assert "weight: Centers of Mass and Rigidity, Mass X" in report(import_etabs([path]))
        rows = [
            ["Story", "Diaphragm", "Mass X", "Mass Y"],
            ["", "", "ton", "ton"],
            ["L1", "D1", 21, 21],
        ]
        beside = as_csv({"Mass Summary by Diaphragm": rows}, tmp_path / "b.csv")
        assert import_etabs([path, *beside]).inputs["in_weight"] == near([21 * G])

    def test_mass_ratios_in_per_cent(self, read):
        tables = export()
        for row in tables["Modal Participating Mass Ratios"][2:]:
            row[3:] = [100 * share for share in row[3:]]
        assert_inputs(read(tables))

    def test_sap2000(self, read):
        steps = ["OutputCase", "StepType", "StepNum"]
        imported = read(
            {
                "Modal Participating Mass Ratios": [
                    [*steps, "Period", "UX", "UY"],
                    ["Text", "Text", "Unitless", "Sec", "Unitless", "Unitless"],
                    ["MODAL", "Mode", 1, 0.8, 0.85, 0],
                ],
                "Base Reactions": [
                    ["OutputCase", "CaseType", "StepType", "GlobalFX", "GlobalFY", "GlobalFZ"],
                    ["Text", "Text", "Text", "Kgf", "Kgf", "Kgf"],
                    ["RS", "LinRespSpec", "Max", 50_000, 20, 0],
                ],
                "Joint Displacements": [["Joint", "OutputCase", "U1", "U2"], [1, "RS", 0.1, 0]],
                "Pushover Curve - PUSH": [
                    ["Step", "Displacement", "BaseForce"],
                    ["Unitless", "cm", "Tonf"],
                    *([0, 0.1, 0], [1, -1.9, 10], [2, -4.9, 12]),
                ],
            }
        )
        expected = {
            "in_mode_period": [0.8],
            "in_mode_mass_x": [0.85],
            "in_mode_mass_y": [0],
            "in_T_model_x": 0.8,
            "in_V_dynamic_x": 50 * G,
            "in_pushover_displacement": [0, 0.02, 0.05],
            "in_pushover_shear": [0, 10 * G, 12 * G],
        }
        assert_inputs(imported, expected)
        assert "Period from the model, Y: no mode moves that way" in report(imported)
        assert "Tables not used: Joint Displacements" in report(imported)


class TestUnits:
    @pytest.mark.parametrize(
        ("unit", "tonnes"),
        [
            ("ton", 1),
            ("kN-s²/m", 1),
            ("kgf-s²/m", G / 1000),
            ("tonf-s2/m", G),
            ("N-s²/mm", 1),
            ("lb-s²/ft", 0.0145939029),
            ("kip-s²/in", 175.126835),
        ],
    )
    def test_each_column_has_its_own_unit(self, read, unit, tonnes):
        weights = read(renamed(export(), "kg", unit)).inputs["in_weight"]
        assert weights[0] == pytest.approx(8e4 * tonnes * G, rel=1e-8)

    def test_a_unit_may_stand_in_its_heading(self, read):
        tables = export()
        tables["Story Definitions"][:2] = [["Name", "Height (mm)"]]
        assert_inputs(read(tables))

    def test_an_unstated_unit_is_asked_for_and_never_overrides_a_stated_one(self, read):
        tables = export()
        del tables["Mass Summary by Story"][1]
        with pytest.raises(InputError, match=r'"Mass Summary by Story".*give --units.*kgf, tonf'):
            read(tables)
        assert_inputs(read(tables, units="kip, in, kg"))

    @pytest.mark.parametrize("units", ["tonf", "m,kN", "stone,m", "kN,m,kN"])
    def test_units_that_make_no_sense_are_refused(self, read, units):
        with pytest.raises(InputError, match=r"^--units"):
            read(export(), units=units)


class TestCases:
    def test_two_likely_cases_are_listed_and_the_option_settles_it(self, read):
        tables = with_copy_of_case(export(), "EQX", "EQX+e")
        with pytest.raises(InputError, match=r'in X could be "EQX", "EQX\+e".*--case'):
            read(tables)
        assert_inputs(read(tables, cases=["eqx"]))

    @pytest.mark.parametrize("other", [("Wind X",), ("WX",), ("Layan 2", "Combination")])
    def test_wind_and_combinations_are_not_the_earthquake(self, read, other):
        assert_inputs(read(with_copy_of_case(export(), "EQX", *other)))

    def test_the_direction_comes_from_the_results_and_not_the_name(self, read):
        assert_inputs(read(renamed(renamed(export(), "EQX", "Lateral Y"), "EQY", "EQX")))

    def test_results_alike_in_x_and_y_leave_the_direction_to_the_name_or_the_option(self, read):
        rows = [["Story", "Output Case", "Step Type", "Direction", "Drift", "Z"], [""] * 5 + ["m"]]
        rows += [["L1", "SEx", "Max", "X", 0.001, 3], ["L1", "SEx", "Max", "Y", 0.0011, 3]]
        assert "in_drift_y" not in read({"Story Drifts": rows}).inputs
        tables = renamed({"Story Drifts": rows}, "SEx", "RS")
        with pytest.raises(InputError, match=r'give --case "RS" if it loads both, .* "x=RS"'):
            read(tables)
        assert "in_drift_y" not in read(tables, cases=["x=RS"]).inputs
        for cases in (["RS"], ["x=RS", "Y=rs"]):
            both = read(tables, cases=cases).inputs
            assert (both["in_drift_x"], both["in_drift_y"]) == ([3], [3.3])

    @pytest.mark.parametrize(
        "about", [["NonStatic", "Max"], ["NonStatic", ""], ["NonDirHist", "Max"]]
    )
    def test_a_nonlinear_case_never_gives_elastic_drifts(self, read, about):
        tables = {
            title: [[*row[:2], *about, *row[4:]] if row[1] == "EQX" else row for row in rows]
            for title, rows in export().items()
        }
        assert not {"in_drift_x", "in_displacement_x"} & read(tables).inputs.keys()
        with pytest.raises(InputError, match='"EQX" is nonlinear'):
            read(tables, cases=["EQX"])

    def test_an_old_layout_shows_a_pushover_by_its_name(self, read):
        tables = renamed(export(("RSX",), old=True), "RSX Max", "Push X Max")
        assert "in_drift_x" not in read(tables).inputs

    def test_naming_the_static_case_leaves_the_spectrum_case_out(self, read):
        assert_inputs(read(export(("EQX", "EQY", "RSX")), cases=["EQX"]))

    def test_spectrum_displacements_never_come_without_their_drifts(self, read):
        tables = export(("RSX",))
        assert "in_displacement_x" in read(tables).inputs
        del tables["Story Drifts"]
        imported = read(tables)
        assert "in_displacement_x" not in imported.inputs
        assert 'give no drifts; export "Story Drifts"' in report(imported)

    def test_the_steps_of_a_static_case_give_their_envelope(self, read):
        tables = export()
        tables["Story Drifts"].append(["Roof", "EQX", "LinStatic", "", "X", 0.002])
        assert_inputs(read(tables), EXPECTED | {"in_drift_x": [6, 5.25, 4.4]})

    def test_a_storey_with_no_result_is_left_blank_and_named(self, read):
        tables = export()
        del tables["Story Drifts"][2]
        imported = read(tables)
        assert imported.inputs["in_drift_x"] == [None, 5.25, 4.4]
        assert '"Story Drifts" has no row for Roof' in report(imported)

    def test_an_unknown_case_lists_the_known_ones(self, read):
        with pytest.raises(InputError, match=r'--case: "EQZ" is not known.*EQX, EQY'):
            read(export(), cases=["EQZ"])


def with_gravity(tables, **carried):
    rows = [row for row in tables["Story Forces"] if row[1] != "Dead"]
    for case, loads in carried.items():
        for storey, P in zip(STOREYS, loads, strict=True):
            for place, share in (("Top", 0.9), ("Bottom", 1)):
                rows.append([storey, case, "LinStatic", "", place, share * P, 0, 0])
    return tables | {"Story Forces": rows}


class TestGravity:
    TABLES = with_gravity(export(), Dead=(800, 1800, 3000), Live=(0, 200, 500), Hujan=(9, 9, 9))

    @pytest.mark.parametrize(
        "cases",
        [["gravity=Dead,Live"], ["EQX,Gravity=dead+live"], ["gravity=Dead", "Live", "EQX"]],
    )
    def test_the_cases_add_up_at_the_foot_of_each_storey(self, read, cases):
        assert_inputs(
            read(self.TABLES, cases=cases), EXPECTED | {"in_gravity_load": [800, 1200, 1500]}
        )

    def test_a_factor_and_a_name_with_signs_in_it(self, read):
        loads = read(self.TABLES, cases=["gravity=Dead+0.5*Live"]).inputs["in_gravity_load"]
        assert loads == [800, 1100, 1350]
        tables = renamed(self.TABLES, "Dead", "1,0D+L")
        assert read(tables, cases=["gravity=1,0D+L"]).inputs["in_gravity_load"] == [800, 1000, 1200]

    def test_it_is_never_guessed(self, read):
        assert 'gravity=NAME,NAME, from "Dead", "Live", "Hujan"' in report(read(self.TABLES))

    @pytest.mark.parametrize(
        ("case", "message"),
        [("Live", 'no load on "Roof"'), ("EQX", "holds lateral load"), ("Mati", "is not known")],
    )
    def test_what_is_no_gravity_load_is_refused(self, read, case, message):
        with pytest.raises(InputError, match=f"^--case gravity: .*{message}"):
            read(self.TABLES, cases=[f"gravity={case}"])

    def test_a_later_import_takes_all_of_the_earlier_cases_or_none(self, read):
        earlier = Provenance(cases=("EQX", "gravity=Dead", "gravity=Live"))
        assert read(self.TABLES, earlier=earlier).inputs["in_gravity_load"] == [800, 1200, 1500]
        again = read(renamed(self.TABLES, "Live", "LL"), earlier=earlier)
        assert "in_gravity_load" not in again.inputs
        assert '--case "gravity=Live" --case "gravity=Dead", which' in report(again)
        assert read(self.TABLES, cases=["gravity=Dead"], earlier=earlier).cases == [
            "EQX",
            "gravity=Dead",
        ]


class TestExtras:
    def piers(self, case, about, V2, V3):
        """W1 runs along X, and W2 along Y, whose axis 3 then points against X."""
        forces = [
            ["Story", "Pier", "Output Case", "Case Type", "Step Type", "Location", "V2", "V3"]
        ]
        forces += [[""] * 6 + ["kN", "kN"]]
        sections = [["Story", "Pier", "AxisAngle"], ["", "", "deg"]]
        for storey in STOREYS[1:]:
            for pier, angle, shears in (("W1", 0, (V2, 1)), ("W2", 90, (7, V3))):
                forces.append([storey, pier, case, *about, "Bottom", *shears])
                sections.append([storey, pier, angle])
        return {"Pier Forces": forces, "Pier Section Properties": sections}

    def test_the_walls_shear_is_that_of_the_piers_along_the_load(self, read):
        static = export() | self.piers("EQX", ("LinStatic", ""), -100, 20)
        assert read(static).inputs["in_wall_shear_x"] == near([0, 120, 120])
        unsigned = export(("RSX",)) | self.piers("RSX", ("LinRespSpec", "Max"), 100, 20)
        assert read(unsigned).inputs["in_wall_shear_x"] == near([0, 120, 120])

    def test_a_pier_with_no_forces_does_not_pass_for_frame(self, read):
        tables = export() | self.piers("EQX", ("LinStatic", ""), 1, 1)
        del tables["Pier Forces"][2]
        imported = read(tables)
        assert 'has no row of this case for "W1", "Story2"' in report(imported)
        assert_inputs(imported)

    @pytest.mark.parametrize(
        ("sections", "message"),
        [
            ([["Story", "Pier"], ["Story1", "W1"]], "has no column Axis Angle"),
            ([["Story", "Pier", "AxisAngle"], ["Story1", "W1", 0]], 'row for "W1", "Story2"'),
        ],
    )
    def test_a_fault_in_them_costs_only_the_walls(self, read, sections, message):
        tables = export() | self.piers("EQX", ("LinStatic", ""), 1, 1)
        imported = read(tables | {"Pier Section Properties": sections})
        assert_inputs(imported)
        assert message in report(imported)

    @pytest.mark.parametrize(
        ("method", "included"), [("None", "no"), ("Iterative Based on Loads", "yes")]
    )
    def test_how_the_model_was_run(self, read, method, included):
        cases = [["Name", "Load Name", "Trans Accel SF"], ["", "", "mm/sec²"], ["RSY", "U2", 9000]]
        cases += [["RSX", "U2", 486.2], ["", "U1", 1620.7], ["", "U3", 2000]]
        tables = {
            "Load Case Definitions - Response Spectrum": cases,
            "P-Delta Option Definition": [["Automation Method", "GUID"], ["", ""], [method, "x"]],
        }
        found = read(export(("RSX",)) | tables).inputs
        assert (found["in_case_factor_x"], found["in_includes_p_delta"]) == (1.6207, included)


def test_the_report_says_what_came_from_where_and_what_is_missing(read):
    lines = report(read(export()))
    assert "Seismic weight: Mass Summary by Story, UX (kg) [model.csv]" in lines
    assert "0.552 s, mode 2, UX = 0.91" in lines
    assert "Dynamic base shear, X: there is no spectrum case" in lines


def test_a_folder_stands_for_its_tables(tmp_path):
    for title, rows in export().items():
        as_csv({title: rows}, tmp_path / f"{title}.CSV")
    for stray in ("~$model.xlsx", "model.EDB"):
        (tmp_path / stray).write_bytes(b"\0")
    assert_inputs(import_etabs([tmp_path]))


@pytest.mark.parametrize(("name", "cases"), [("E2", ["E2, EQY"]), ("1,0 EX", ["1,0 ex", "EQY"])])
def test_commas_part_cases_unless_they_are_within_a_name(read, name, cases):
    assert_inputs(read(with_copy_of_case(export(), "EQX", name), cases=cases))


def test_the_displacements_of_an_envelope_are_unsigned(read):
    tables = export(("RSX",))
    tables["Story Max Over Avg Displacements"][3][-2] *= -1
    assert read(tables).inputs["in_displacement_x"] == near([10, 7.5, 3.4])


class TestBadTables:
    @pytest.mark.parametrize(
        ("title", "row", "place", "cell", "message"),
        [
            ("Story Stiffness", 4, 4, 0, r"row 6, Stiff X \(Story2\): must be above 0"),
            ("Story Definitions", 3, 1, -1, r"row 5, Height \(Story2\): must be above 0"),
            ("Story Definitions", 1, 1, "m", "give elevations in m"),
            ("Mass Summary by Story", 0, 1, "Mass", "row 2: has no column UX"),
            ("Mass Summary by Story", 1, 1, "stone", '"stone" is not a known unit of mass'),
            ("Mass Summary by Story", 3, 1, "", "row 5, UX: is blank"),
            ("Mass Summary by Story", 3, 1, "n/a", 'row 5, UX: "n/a" is not a number'),
            ("Mass Summary by Story", 3, 0, "Lt 2", 'row 5, Story: "Lt 2" is not a storey of'),
            ("Mass Summary by Story", 3, 0, "Base", 'has no row for "Story2"'),
            ("Story Drifts", 3, 0, "Story9", 'row 5, Story: "Story9" is not a storey of'),
            ("Story Drifts", 2, 5, "1/1000", 'row 4, Drift: "1/1000" is not a number'),
            ("Story Drifts", 3, 1, "", "row 5, Output Case: is blank"),
            ("Modal Participating Mass Ratios", 2, 3, 0.5, "UX: adds up to more than all"),
            ("Modal Participating Mass Ratios", 3, 2, 0, "row 5, Period: must be above 0"),
        ],
    )
    def test_a_bad_cell_is_named_by_table_and_row(self, tmp_path, title, row, place, cell, message):
        tables = export()
        tables[title][row][place] = cell
        with pytest.raises(InputError, match=f'm.xlsx, table "{title}".*{message}'):
            import_etabs(as_workbook(tables, tmp_path / "m.xlsx"))

    def test_an_empty_table(self, read):
        tables = export()
        del tables["Story Drifts"][2:]
        imported = read(tables | {"Joint Displacements": []})
        assert "in_drift_x" not in imported.inputs
        assert report(imported).count("the table is empty") == 2
        with pytest.raises(InputError, match=r'"Story Drifts", row \d+: the table is empty'):
            read({"Story Drifts": tables["Story Drifts"]})

    def test_a_storey_twice(self, read):
        tables = export()
        tables["Mass Summary by Story"].insert(3, ["Roof", 1, 1, 0])
        with pytest.raises(InputError, match='"Roof" comes twice'):
            read(tables)

    def test_one_table_from_two_runs(self, tmp_path):
        first = as_csv(export(), tmp_path / "a.csv")
        assert_inputs(import_etabs(first * 2))
        with pytest.raises(InputError, match=r"b.csv.*repeats.*a.csv"):
            import_etabs(first + as_csv(renamed(export(), 8e4, 9e4), tmp_path / "b.csv"))

    @pytest.mark.parametrize(
        ("text", "message"),
        [
            ("Name;Height\n;m\nStory1;3.500\n", "row 3, Height: .* is ambiguous"),
            ("Name,Height\n,m\nStory1,3,5\n", "row 3: has more values than headings"),
        ],
    )
    def test_numbers_that_can_be_read_two_ways(self, tmp_path, text, message):
        (path := tmp_path / "a.csv").write_text(text)
        with pytest.raises(InputError, match=message):
            import_etabs([path])

    def test_a_total_under_a_table_is_no_storey(self, read):
        tables = export()
        tables["Mass Summary by Story"].append(["Total", 309e3, 309e3, 0])
        assert_inputs(read(tables))

    def test_a_stray_value_in_the_last_cell_of_a_sheet(self, tmp_path):
        (path,) = as_workbook(export(), tmp_path / "m.xlsx")
        book = openpyxl.load_workbook(path)
        book.active["XFD1048576"].number_format = "0.0"
        book.save(path)
        assert_inputs(import_etabs([path]))
        book.active["XFD1048576"] = 1
        book.save(path)
        with pytest.raises(InputError, match="stray value"):
            import_etabs([path])

    def test_a_damaged_workbook(self, tmp_path):
        (path,) = as_workbook(export(), tmp_path / "m.xlsx")
        path.write_bytes(path.read_bytes()[:2000])
        with pytest.raises(InputError, match="damaged"):
            import_etabs([path])

    @settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
    @given(st.data())
    def test_arbitrary_cells_give_finite_inputs_or_a_refusal(self, read, data):
        tables = export(("EQX", "RSX"))
        words = st.sampled_from(["", "Base", "Roof", "Max", "mm", "Story", "TABLE: x", "NonStatic"])
        for _ in range(data.draw(st.integers(1, 3))):
            rows = tables[data.draw(st.sampled_from(list(tables)))]
            row = rows[data.draw(st.integers(0, len(rows) - 1))]
            cell = data.draw(
                words | st.floats() | st.text(st.characters(codec="utf-8"), max_size=4)
            )
            row[data.draw(st.integers(0, len(row) - 1))] = cell
        try:
            inputs = read(tables).inputs
        except InputError:
            return
        assert all(abs(v) < 1e60 for v in flat(list(inputs.values())) if isinstance(v, float))
