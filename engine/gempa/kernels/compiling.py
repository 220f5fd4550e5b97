"""Compiling a kernel once, and keeping the machine code in the user's own cache folder."""

import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import ParamSpec, TypeVar, cast

import numba

Arguments = ParamSpec("Arguments")
Outcome = TypeVar("Outcome")

# "contract" allows fused multiply-adds and nothing else, so infinities keep their meaning.
_OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"contract"}}


def _cache_folder() -> str:
    """Outside the install folder, which may be read-only; on Windows, probing one can hang."""
    root = (
        os.environ.get("NUMBA_CACHE_DIR")
        or os.environ.get("LOCALAPPDATA")
        or os.environ.get("XDG_CACHE_HOME")
        or os.path.expanduser("~/.cache")  # noqa: PTH111 (Path's raises where there is no home)
    )
    # numba notices a change to a kernel's own file, but not to one that the kernel uses.
    sources = b"".join(map(Path.read_bytes, sorted(Path(__file__).parent.glob("*.py"))))
    return str(Path(root, "gempa", "kernels", f"{zlib.crc32(sources):08x}"))


_CACHE_FOLDER = _cache_folder()


def kernel(function: Callable[Arguments, Outcome]) -> Callable[Arguments, Outcome]:
    """Compile on first use. The kernel releases the GIL, so Python threads run it side by side."""
    others_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, _CACHE_FOLDER
    try:
        compiled = numba.njit(cache=True, **_OPTIONS)(function)
        cache = compiled._cache
        cache.save_overload = _if_there_is_room(cache.save_overload)
    except RuntimeError:  # No folder can be written, so each process compiles for itself.
        compiled = numba.njit(**_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = others_folder
    return cast(Callable[Arguments, Outcome], compiled)


def _if_there_is_room(save: Callable[..., None]) -> Callable[..., None]:
    """numba would let a full disk end the analysis, although the kernel is compiled by then."""

    def saving(*what: object) -> None:
        with suppress(OSError):
            save(*what)

    return saving
