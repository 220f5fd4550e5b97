"""Response spectra and IDA through the worksheet functions, beside their peers.

Run `pip install -e .[benchmarks]`, then `python benchmarks/motion.py [RECORD]`. With no
record, the spectrum is of seeded noise.
"""

import resource
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

from gempa.records import read_record
from gempa_addin import functions
from timing import for_avx2, quickest, report

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support import opensees_history
from support.motions import column, shaking, side_by_side

PERIODS = np.geomspace(0.01, 10, 300)
STOREYS = (
    np.full(10, 5000.0),
    np.arange(1, 11) * 3.5,
    np.linspace(1.1e6, 0.5e6, 10),
    np.linspace(8000, 2500, 10),
)
"""Weights, elevations, stiffnesses and yield shears. The first period is 1 s."""
HARDENING = 0.03


def spectrum(record, dt, target=None):
    import eqsig
    from esi_core.gmprocess.metrics.oscillators import calculate_spectrals

    rows, period_rows = record[:, None].tolist(), PERIODS[:, None].tolist()

    def esi_core():
        runs = (calculate_spectrals(record, len(record), dt, 1 / dt, T, 0.05) for T in PERIODS)
        return np.array([np.abs(run[2]).max() for run in runs])

    unsplit = 10 * dt <= PERIODS
    ours = column(functions.GM_SPECTRUM(record, dt, PERIODS, "SD")) / 9.80665
    assert np.allclose(ours[unsplit], esi_core()[unsplit], rtol=1e-6, atol=0)

    works = (
        (esi_core, 2),
        (lambda: functions.GM_SPECTRUM(rows, dt, period_rows, "PSA"), 20),
        (lambda: functions.GM_SPECTRUM(record, dt, PERIODS, "PSA"), 20),
    )
    peer, by_rows, by_arrays = np.min([[quickest(*work) for work in works] for _ in range(25)], 0)
    slower = quickest(lambda: eqsig.sdof.pseudo_response_spectra(record, dt, PERIODS, 0.05), 3)
    print(f"Spectrum, dt {dt} s: esi-core {peer * 1e3:.1f} ms, eqsig {slower * 1e3:.0f} ms")
    print(f"  from arrays: {by_arrays * 1e3:.2f} ms; {peer / by_arrays:.1f} x esi-core")
    work, ratio = f"  from rows: {by_rows * 1e3:.2f} ms", peer / by_rows
    if target:
        report(work, f"{ratio:.1f} x", f"{target} x esi-core", ratio >= target)
    else:
        print(f"{work}; {ratio:.1f} x esi-core")


def ida(records, dts, intensities):
    return functions.IDA_CURVES(records, dts, intensities, *STOREYS, "drift_ratio", 0.05, HARDENING)


def ida_beside_opensees():
    import openseespy.opensees as ops

    dts = [0.005, 0.005, 0.005, 0.01, 0.01, 0.01]
    records = [shaking(seed, dt, 25 + seed) for seed, dt in enumerate(dts)]
    intensities, rows = np.arange(1, 21) * 0.05, side_by_side(records)
    T1 = opensees_history.periods(STOREYS[0], STOREYS[2])[0]
    own = [
        functions.GM_SPECTRUM(*given, T1, "PSA")[0][0] for given in zip(records, dts, strict=True)
    ]

    def by_opensees(parts):
        def drift(record, dt):
            options = {"hardening": HARDENING, "wanted": ["drift"], "parts": parts}
            return opensees_history.peaks(ops, record.tolist(), dt, STOREYS, **options)["drift"]

        return [
            [drift(records[n] * Sa / own[n], dt).max() for n, dt in enumerate(dts)]
            for Sa in intensities
        ]

    start = time.process_time()
    coarse = by_opensees(parts=1)
    peer = time.process_time() - start
    print(f"IDA, 10 storeys, 20 intensities, 6 records: OpenSeesPy {peer:.1f} s")
    took = quickest(lambda: ida(rows, dts, intensities.tolist()), 300)
    work = f"  from rows: {took * 1e3:.1f} ms"
    report(work, f"{peer / took:.0f} x", "1200 x", peer >= 1200 * took)
    # At the record's own step, where it is timed, OpenSees itself is up to 2 % out.
    ours, fine = np.array(ida(rows, dts, intensities)) * 3.5, by_opensees(parts=4)
    gap, coarse_gap = (np.abs(ours / drifts - 1).max() for drifts in (fine, coarse))
    report("  peak drifts, from OpenSees at a quarter step", f"{gap:.2%}", "2 %", gap <= 0.02)
    own_gap = np.abs(np.array(coarse) / fine - 1).max()
    print(f"  from the timed run: {coarse_gap:.2%}, which is {own_gap:.2%} from its quarter step")


def large_ida():
    """In a process of its own, whose peak memory takes in Python, numba and the rows of cells."""
    rows = side_by_side([shaking(seed, 0.005, 40) for seed in range(44)])
    took = quickest(lambda: ida(rows, 0.005, np.arange(1, 31) * 0.05), 3)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
    work = f"IDA, 44 records x 30 intensities: {took:.2f} s; peak memory"
    report(work, f"{megabytes:.0f} MB", "300 MB", megabytes < 300)


def main(path=None):
    if path == "large":
        return large_ida()
    subprocess.run([sys.executable, __file__, "large"], check=True)
    if path is None:
        spectrum(shaking(1, 0.005, 7999 * 0.005), 0.005, 25)
    else:
        record = read_record(path)
        spectrum(np.pad(record.acceleration, (0, 8000))[:8000], record.dt, 25)
    spectrum(shaking(1, 0.02, 7999 * 0.02), 0.02)
    return ida_beside_opensees()


if __name__ == "__main__":
    for_avx2()
    main(*sys.argv[1:])
