from gempa_addin import functions as f
from support.results import flat

LOW = ("Two storeys with the cap on SDS, to ASCE 7-16", "ENERCALC, in a Santa Ana permit file")
WALL = ("A wall out of plane, to ASCE 7-16", "calcs.app")
PART = ("A non-structural part, to ASCE 7-16", "calcs.app")
FOOT = 0.3048


def test_the_cap_on_SDS_and_diaphragms(verify):
    """The limits on Fpx take SDS without its cap. The period and SD1 only have to be plausible."""
    weights, elevations = [41.4, 20.9], [8 * FOOT, 17 * FOOT]
    Cs = f.SNI_Cs(f.SNI_SDS_CAP(1.064, "SD", "II", 2, 0.17, 1, True), 0.6, 0.5, 0.17, 6.5, 1)
    V = f.SNI_V(Cs, f.SNI_W(weights, elevations))
    forces = flat(f.SNI_Fx(V, weights, elevations, 1))
    diaphragms = f.SNI_DIAPHRAGM(forces, weights, elevations, 1.064, 1, "D", "-", 3, "diaphragm")
    verify(LOW, "Cs", Cs, published=0.1538, abs=5e-5)
    verify(LOW, "V (kip)", V, published=9.58, abs=5e-3)
    verify(LOW, "Fx (kip)", forces, published=[4.62, 4.96], abs=5e-3)
    verify(LOW, "Fpx (kip)", flat(diaphragms), published=[8.81, 4.96], abs=5e-3)


def test_a_wall_and_its_anchor(verify):
    for item, label, printed in (
        ("wall", "Force on the wall (lb)", 396.7),
        ("ka", "ka", 1.1),
        ("anchor", "Force on the anchor (lb)", 436.3),
    ):
        found = f.SNI_WALL_FORCE(0.85, 1, 1166.7, item, 10 * FOOT)
        verify(WALL, label, found, published=printed, rel=2e-4)


def test_a_part_and_its_limits(verify):
    found = [f.SNI_Fp(0.85, 1, 1, 1, 250, 0, 10, item) for item in (None, "lower", "upper")]
    verify(PART, "Fp and its limits (lb)", found, published=[85, 63.8, 340], rel=1e-3)
