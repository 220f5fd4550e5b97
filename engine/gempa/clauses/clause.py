"""A rule, the document that gives it, and how well its text is known."""

from dataclasses import dataclass
from enum import Enum

from gempa.text import Text, joined

DAGGER = "†"
"""Marks a rule that the engineer should compare with the printed document."""


class Certainty(Enum):
    """From the best known to the least."""

    PRINTED = Text("Printed", "Tercetak")
    CONFIRMED = Text("Confirmed", "Terkonfirmasi")
    ASCE = Text("ASCE 7-16", "ASCE 7-16")
    ACI = Text("ACI 318-14", "ACI 318-14")
    LATER_ASCE = Text("ASCE 7-22", "ASCE 7-22")
    RECALLED = Text("Recalled", "Belum dicocokkan")

    @property
    def is_recalled(self) -> bool:
        """The rule was seen neither for its document nor for the one that this follows."""
        return self in (Certainty.LATER_ASCE, Certainty.RECALLED)


@dataclass(frozen=True)
class Clause:
    """One rule. Rules under one number that are known differently each have their own record."""

    document: "Publication"
    number: str
    """Empty where the document is cited whole."""
    known: Certainty
    rule: Text
    modules: tuple[str, ...] = ()
    """Those of `gempa` that implement it, such as "sni1726.elf"."""
    remark: str = ""
    """For the manual, in English."""

    @property
    def citation(self) -> str:
        """Such as "7.8.5" or "ATC-40 8.2". A bare number is of SNI 1726:2019."""
        return f"{self.document.short} {self.number}".strip()

    @property
    def is_recalled(self) -> bool:
        return self.known.is_recalled

    @property
    def marked(self) -> str:
        """The citation, with its dagger if it has one."""
        return f"{self.citation} {DAGGER}" if self.is_recalled else self.citation

    @property
    def caution(self) -> Text:
        """What to tell the engineer of a rule that is recalled."""
        return Text(
            "{rule}: recalled, so compare it with {title}",
            "{rule}: belum dicocokkan dengan naskah {title}",
        ).format(rule=self.rule, title=self.document.title)

    def cautioned(self, help: Text) -> Text:
        """A function's help, followed by the caution for as long as the rule is recalled."""
        return joined(". ", help, self.caution) if self.is_recalled else help


@dataclass(frozen=True)
class Publication:
    title: str
    short: str
    """What a citation starts with."""

    def clause(
        self, number: str, known: Certainty, en: str, id: str, modules: str, remark: str = ""
    ) -> Clause:
        return Clause(self, number, known, Text(en, id), tuple(modules.split()), remark)
