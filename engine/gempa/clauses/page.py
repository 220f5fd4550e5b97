"""The manual's page of clauses: `python -m gempa.clauses.page docs/clauses.md`."""

import sys
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from gempa.clauses import ALL, DAGGER, Certainty, Clause

_INTRODUCTION = f"""# Clauses

<!-- Written from engine/gempa/clauses by: python -m gempa.clauses.page docs/clauses.md -->

Gempa was written without the printed standards. This page says where each rule is implemented and
how well its text is known. Before you sign a calculation, compare the rules marked {DAGGER} with
your own copy. The sheets mark the same ones. Modules are under `engine/gempa/`."""

_MEANINGS = {
    Certainty.PRINTED: "Read in a textbook, thesis or paper that prints it",
    Certainty.CONFIRMED: "Seen in a public secondary source that cites the document",
    Certainty.ASCE: "Seen for ASCE 7-16, which SNI 1726 follows. "
    "The SNI's clause number is recalled",
    Certainty.ACI: "Seen for ACI 318-14, which SNI 2847 follows. "
    "The SNI's clause number is recalled",
    Certainty.LATER_ASCE: "Seen only in a secondary source for ASCE 7-22. "
    "That ASCE 7-16 and the SNI say the same is recalled",
    Certainty.RECALLED: "Not checked against any source",
}

_NOT_IMPLEMENTED = (
    (
        "Table 12, notes",
        "Exceptions for light and one-storey buildings (a message points to them); a lower Ω0 with "
        "flexible diaphragms",
    ),
    ("7.2.3", "More than two systems in one direction; an R for each line of a low building"),
    ("7.2.5.2, 7.2.5.8", "Axial load on cantilever columns; shares in an interactive system"),
    ("7.3.3.2", "The waiver for a weak storey that resists Ω0 times its force"),
    ("7.10.3", "The other method for diaphragms, which precast ones need in categories C to F"),
    ("8", "The simplified procedure"),
    ("9.2.1, 9.2.2", "Fp from a dynamic analysis; parts that cross a joint"),
    ("10", "Non-building structures"),
    ("12", "Seismic isolation"),
)
_OUTSIDE = (
    "The design of foundations, earth pressure, dampers and soil-structure interaction are outside "
    "Gempa."
)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _mark(known: Certainty) -> str:
    return f"**{known.value.en}** {DAGGER}" if known.is_recalled else known.value.en


def _row(clause: Clause) -> tuple[str, ...]:
    modules = ", ".join(f"`{module.replace('.', '/')}`" for module in clause.modules)
    known = ". ".join(filter(None, (_mark(clause.known), clause.remark)))
    return clause.citation, clause.rule.en, modules, known


def markdown() -> str:
    marks = ((_mark(known), _MEANINGS[known]) for known in Certainty)
    blocks = [_INTRODUCTION, _table(("Mark", "The rule was"), marks)]
    for document, clauses in groupby(ALL, key=lambda clause: clause.document):
        table = _table(("Cited as", "Rule", "Module", "Known"), map(_row, clauses))
        blocks += [f"## {document.title}", table]
    missing = _table(("Clause of SNI 1726:2019", "Rule"), _NOT_IMPLEMENTED)
    return "\n\n".join([*blocks, "## Not implemented", missing, _OUTSIDE]) + "\n"


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(markdown(), encoding="utf-8", newline="\n")
