import multiprocessing
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from gempa_addin import functions as f
from support.motions import shaking

STEP_AND_REPORT = """
import sys
from gempa_addin import functions as f
f.SNI_Sa(1, 0.8, 0.6), f.SNI_Fx(100, [1, 1], [3, 6], 1), f.GM_MEASURES([0, 0.1], 0.01)
assert "numba" not in sys.modules
assert abs(f.GM_SPECTRUM([0.1] * 6, 0.1, 1, "PSA", 0)[0][0] - 0.2) < 1e-12
from gempa.kernels.elastic import sample_peaks as kernel
print(sum(kernel.stats.cache_hits.values()), kernel.stats.cache_path)
"""


def test_numba_comes_late_and_keeps_its_code_outside_the_install_folder(tmp_path):
    environment = {**os.environ, "LOCALAPPDATA": str(tmp_path), "NUMBA_CACHE_DIR": ""}
    for hits in (0, 1):
        run = [sys.executable, "-c", STEP_AND_REPORT]
        printed = subprocess.run(run, env=environment, check=True, capture_output=True, text=True)
        assert printed.stdout.startswith(f"{hits} {tmp_path}")


def test_a_kernel_runs_where_no_cache_can_be_kept():
    from gempa.kernels.compiling import kernel

    without_a_file = eval("lambda x: x + 1")
    assert kernel(without_a_file)(1) == 2


def analysis(seed):
    return f.IDA_CURVES(shaking(seed), 0.01, [0.1, 0.5], 1000, 3, 2e4, 200, "drift_ratio")


def test_threaded_callers_get_the_same_results():
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(analysis, range(8))) == list(map(analysis, range(8)))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_a_forked_caller_can_run_after_its_parent_has():
    expected, context = analysis(1), multiprocessing.get_context("fork")
    child = context.Process(target=lambda: sys.exit(analysis(1) != expected), daemon=True)
    child.start()
    child.join(120)
    assert child.exitcode == 0
