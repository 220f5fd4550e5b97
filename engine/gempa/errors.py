"""How the engine refuses an input, and how it warns about a result."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from gempa.text import Text, joined

Subject = Text | str
"""What a message is about: an argument, a row of one, a file or a cell."""


class InputError(ValueError):
    """An input that cannot be used. It is a `ValueError`.

    Members:
        text: Names the input and says why, as `text.en` and `text.id`.
    """

    text: Text

    def __init__(self, subject: Subject, en: str, id: str) -> None:
        super().__init__(subject, en, id)
        self.subject = subject
        self.reason = Text(en, id)
        self.text = joined(": ", subject, self.reason)

    def __str__(self) -> str:
        return self.text.en

    def within(self, place: Subject) -> "InputError":
        """The same refusal, led by the file or cell where it arose."""
        return InputError(joined(", ", place, self.subject), *self.reason)


class DesignWarning(UserWarning):
    """The result stands, but rests on something that the engineer must know."""


def row_of(subject: Subject, index: int) -> Text:
    """Name one row of a column; `index` counts from 0, people from 1."""
    return joined(", ", subject, Text(f"row {index + 1}", f"baris {index + 1}"))


_collected: ContextVar[list[Text] | None] = ContextVar("gempa_warnings", default=None)


def warn(en: str, id: str) -> None:
    """Give a warning to whoever is collecting them, or else raise a DesignWarning."""
    collected = _collected.get()
    if collected is None:
        warnings.warn(en, DesignWarning, stacklevel=3)
    elif Text(en, id) not in collected:
        collected.append(Text(en, id))


@contextmanager
def collect_warnings() -> Iterator[list[Text]]:
    """Gather the warnings of a calculation, in both languages, for a host to show."""
    collected: list[Text] = []
    token = _collected.set(collected)
    try:
        yield collected
    finally:
        _collected.reset(token)
