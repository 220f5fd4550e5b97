"""A package's public names, each imported when it is first used, to keep start-up short."""

import ast
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path


def on_first_use(package_name: str) -> tuple[Callable[[str], object], Callable[[], list[str]]]:
    """`__getattr__` and `__dir__` for a package whose imports stand under `TYPE_CHECKING`."""
    package = sys.modules[package_name]

    def __getattr__(name: str) -> object:
        if name not in package.__all__:
            raise AttributeError(f"module {package_name!r} has no attribute {name!r}")
        (home,) = (
            str(line.module)
            for line in ast.walk(ast.parse(Path(str(package.__file__)).read_bytes()))
            if isinstance(line, ast.ImportFrom) and name in (each.name for each in line.names)
        )
        setattr(package, name, found := getattr(import_module(home), name))
        return found

    return __getattr__, lambda: sorted({*vars(package), *package.__all__})
