"""Citing a clause: with a dagger while its text is recalled and no firm has compared it."""

from dataclasses import dataclass

from gempa.clauses import Clause


@dataclass(frozen=True)
class Comparing:
    """A firm's record that it has compared a clause with the printed standard."""

    citation: str
    by: str
    on: str
    """The date, as 2026-12-25."""


@dataclass(frozen=True)
class Citer:
    compared: tuple[Comparing, ...] = ()

    def has_dagger(self, clause: Clause | None) -> bool:
        if clause is None or not clause.is_recalled:
            return False
        return all(record.citation != clause.citation for record in self.compared)

    def __call__(self, clause: Clause | None) -> str:
        if clause is None:
            return ""
        return clause.marked if self.has_dagger(clause) else clause.citation
