"""What an example is."""

from collections.abc import Callable
from dataclasses import dataclass

from gempa_workbooks.document.fields import Entries


@dataclass(frozen=True)
class Example:
    name: str
    entries: Entries | Callable[[], Entries]
    """`in_project` names it, and `in_remarks` gives its source and what is assumed."""
    sheets: tuple[str, ...] = ("default",)

    def typed(self) -> Entries:
        return self.entries() if callable(self.entries) else self.entries
