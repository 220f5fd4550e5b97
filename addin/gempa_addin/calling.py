"""The one call that every host makes: arguments and a context in, and an answer out."""

from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

from gempa.errors import InputError, collect_warnings
from gempa.text import Language, Text
from gempa_addin.declaration import AnyFunction
from gempa_addin.results import Result

_FAULT = Text(
    "{function}: a fault in Gempa, not in your input; please report it ({fault})",
    "{function}: kesalahan Gempa, bukan masukan Anda; mohon laporkan ({fault})",
)


@dataclass(frozen=True)
class Answer:
    """A value with its warnings, or else a refusal."""

    value: Result = None
    warnings: tuple[Text, ...] = ()
    refusal: Text | None = None
    fault: Exception | None = None
    """A bug of ours. The refusal then says so."""

    @property
    def has_gaps(self) -> bool:
        """Some entry of the value is absent, and shows as #N/A."""
        rows = self.value if isinstance(self.value, list) else [[self.value]]
        return any(None in row for row in rows)


@dataclass(frozen=True)
class Context:
    """What a function may know beyond its arguments."""

    folder: str | Path | None = None
    """The workbook's: empty where it is unsaved, a URL in the cloud, and None in Python."""
    language: Language = "en"
    behind: Sequence[Answer] = ()
    """For GEMPA_WHY: the answers to the calls that made its argument."""

    def locate(self, typed: str) -> Path:
        """A path from a cell. A relative one counts from the workbook, in Python from the cwd."""
        path = Path(typed)
        if self.folder is None or path.is_absolute():
            return path
        if not Path(self.folder).is_absolute():
            raise InputError(
                typed,
                "the workbook is not saved in a folder, so give the file's full path",
                "buku kerja tidak tersimpan di suatu folder, jadi tulis lokasi lengkap berkasnya",
            )
        return Path(self.folder) / path


_context: ContextVar[Context] = ContextVar("gempa_context")


def context() -> Context:
    """That of the call in progress, for a function's body."""
    return _context.get(Context())


def answer(function: AnyFunction, arguments: Sequence[object], context: Context) -> Answer:
    """It raises nothing, and leaves nothing behind for a later call."""
    token = _context.set(context)
    try:
        with collect_warnings() as warnings:
            return Answer(function(*arguments), tuple(warnings))
    except InputError as error:
        return Answer(refusal=error.text)
    except Exception as fault:
        return Answer(refusal=_FAULT.format(function=function.name, fault=repr(fault)), fault=fault)
    finally:
        _context.reset(token)
