"""`gempa new --set`."""

import pytest

from gempa_workbooks.cli.settings import inputs_from
from support.command import gempa


def test_names_and_values_are_read_as_meant():
    assert inputs_from(["Ss=0,8", "in_rho = 1", "T_model=1.105", "job_number=007", "TL="]) == {
        "in_Ss": 0.8,
        "in_rho": 1,
        "in_T_model_x": 1.105,
        "in_T_model_y": 1.105,
        "in_job_number": "007",
        "in_TL": None,
    }


@pytest.mark.parametrize(
    ("setting", "message"), [("Ss", "is not NAME=VALUE"), ("site_clas=SD", "mean in_site_class")]
)
def test_a_bad_setting_writes_nothing(tmp_path, setting, message):
    done = gempa("new", tmp_path / "a.xlsx", "--sheets", "spectrum", "--set", setting)
    assert (done.status, message in done.err, [*tmp_path.iterdir()]) == (2, True, [])
