"""The functions on a 3D model's results, given what they must refuse."""

import pytest

from gempa import InputError
from gempa_addin import functions

STOREYS = ([400, 1000], [8, 4])


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        ("SNI_MODAL_MASS", ([1, 1.1], [0.5, 0.1], [0, 0.8]), "periods, row 2: is longer"),
        ("SNI_MODAL_MASS", ([1, 0.9], [70, 20], [0, 0.8]), "mass_x: adds up to 90"),
        ("SNI_MODAL_MASS", ([1, 0.9], [0.7, 0.2], [0.8]), "mass_y, row 2: is missing"),
        ("SNI_DUAL_STOREYS", STOREYS, "frame_shears: is blank, and so is wall_shears"),
        ("SNI_DUAL_STOREYS", (*STOREYS, [100, 100], [-100, 900]), "wall_shears, row 1"),
        ("SNI_REDUNDANCY", (*STOREYS, "met", [20, 20]), "losses, row 1: must be from 0 to 1"),
        ("SNI_REDUNDANCY", (*STOREYS, "met", None, [1, 0.9]), "torsion_ratios, row 2"),
        ("SNI_COMBINATIONS", (0.75, [1, 1.3, 1]), "rho: must be one cell, or two"),
    ],
)
def test_bad_input_is_named(function, arguments, message):
    with pytest.raises(InputError, match=f"^{message}"):
        getattr(functions, function)(*arguments)


def test_redundancy_is_not_met_while_anything_is_unknown():
    assert functions.SNI_REDUNDANCY(*STOREYS, "met", None, None, [2, 2]) is False
    assert functions.SNI_REDUNDANCY(*STOREYS, "met", None, None, [2, 2], True) is True
