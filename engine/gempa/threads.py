"""Keeping the linear algebra of small matrices on one thread."""

import sys
from contextlib import AbstractContextManager
from functools import cache

from threadpoolctl import ThreadpoolController


@cache
def _controller(has_scipy: bool) -> ThreadpoolController:
    """It knows only the libraries that are loaded, and scipy brings a BLAS of its own."""
    return ThreadpoolController()


def one_thread() -> AbstractContextManager[object]:
    """BLAS threads gain nothing on a building's matrices, and on a busy computer they wait for
    each other some thirty times as long as the work takes.
    """
    controller = _controller("scipy.linalg" in sys.modules)
    limit: AbstractContextManager[object] = controller.limit(limits=1, user_api="blas")
    return limit
