"""Settling which quantity each entry is, by its label and by how well the numbers then agree.

Each round judges the workbook as it is understood so far, and then weighs every entry afresh:

    label, unit and shape (`priors`) + agreement upstream (`claims`) + downstream (`support`)

Agreement weighs by its digits. So a cell with no telling label is known by its value, and a
wrong one by the cells that were worked out from it.
"""

from collections import defaultdict
from dataclasses import dataclass

from gempa_workbooks.checking.entries import MAPPED, Entry
from gempa_workbooks.checking.judging import figures, roles
from gempa_workbooks.checking.judging.claims import NAMED, Claim, Fit, Understanding, share_a_role
from gempa_workbooks.checking.judging.comparing import Comparer, sample_rows
from gempa_workbooks.checking.judging.judge import judge
from gempa_workbooks.checking.judging.kinds import KINDS, TOTALS
from gempa_workbooks.checking.judging.ledger import Ledger
from gempa_workbooks.checking.judging.priors import priors
from gempa_workbooks.checking.judging.support import Support

ROUNDS = 8
IN_USE = 1.5
"""The support which shows that a cell is used as the quantity."""
MANY_DIGITS = 3.5
"""The evidence of an agreement that cannot be chance."""

Names = dict[Entry, str]


@dataclass
class Settled:
    ledger: Ledger
    doubts: Names
    """Entries whose label names a quantity that their value is not, nor anything else."""


def settle(entries: list[Entry]) -> Settled:
    def judged(names: Names) -> Ledger:
        totals = {e: TOTALS.get(names.get(e.total_of, ""), "total") for e in entries if e.total_of}
        return judge(names | totals)

    weights = {e: found for e in entries if e.total_of is None and (found := dict(priors(e)))}
    best = {entry: max(found, key=found.__getitem__) for entry, found in weights.items()}
    names = named = {entry: name for entry, name in best.items() if weights[entry][name] >= NAMED}
    seen: list[Names] = []
    while names not in seen and len(seen) < ROUNDS:
        seen.append(names)
        ledger = judged(names)
        names = _chosen(Understanding(ledger, weights, names))
    if names != seen[-1]:
        # The rounds go in a circle: keep what they agree on, and what blames nothing.
        agreed = dict(names.items() & seen[-1].items())
        names = {e: name for e, name in names.items() if e in agreed or _is_calm(e, name, ledger)}
        ledger = judged(names)
    cast = names
    for _ in range(2):  # a copy shows as wrong only once its original has been recast
        if recast := roles.recast(ledger):
            ledger = judged(cast := cast | recast)
    return Settled(ledger, {entry: name for entry, name in named.items() if entry not in names})


def _is_calm(entry: Entry, name: str, ledger: Ledger) -> bool:
    compared = Comparer(ledger, entry, KINDS[name]).best(sample_rows(entry), False)
    return all(each.cell.due is None for each in compared)


def _chosen(understood: Understanding) -> Names:
    rival_claims = [list(understood.claims(entry)) for entry in understood.priors]
    Support(understood).add(rival_claims)
    ranked = [claim for claims in rival_claims for claim in _tenable(claims)]
    # Of equal claims the later is the result, and the earlier a step towards it.
    ranked.sort(key=lambda claim: (-round(claim.weight, 6), -claim.entry.position * claim.blames))
    while True:
        taken: dict[Entry, Claim] = {}
        by_name = defaultdict(list)
        for claim in ranked:
            if taken.setdefault(claim.entry, claim) is claim:
                by_name[claim.name].append(claim)
        ousted = {claim for claim in taken.values() if _is_ousted(claim, by_name[claim.name])}
        if not ousted:
            return {entry: claim.name for entry, claim in taken.items()}
        ranked = [claim for claim in ranked if claim not in ousted]


def _tenable(claims: list[Claim]) -> list[Claim]:
    """What agrees in many digits with one quantity is seldom a mistake in another.

    It takes both a better label and a known mistake to make it one.
    """
    agreeing = (c.label for c in claims if c.follows and c.evidence >= MANY_DIGITS)
    label = max(agreeing, default=0.0)

    def is_refuted(claim: Claim) -> bool:
        is_unexplained = claim.fit is Fit.DIFFERS and claim.label < MAPPED
        return label > 0 and claim.blames and (is_unexplained or claim.label <= label)

    return [claim for claim in claims if claim.is_enough and not is_refuted(claim)]


def _is_ousted(claim: Claim, ranked: list[Claim]) -> bool:
    """A cell is not blamed as a quantity that another cell is, unless it is used as such."""
    if not claim.blames or claim.label >= MAPPED or claim.is_transposed:
        return False
    place = ranked.index(claim)
    return any(
        _yields(claim, rival, is_behind=index < place)
        for index, rival in enumerate(ranked)
        if rival is not claim and share_a_role(claim.entry, rival.entry)
    )


def _value(claim: Claim) -> object:
    figure = claim.entry.first
    return figures.size_of(claim.entry) if figure.number else figure.text


def _yields(claim: Claim, rival: Claim, is_behind: bool) -> bool:
    if _value(claim) != _value(rival):
        return claim.support < IN_USE and (is_behind or not rival.blames)
    # The same number twice: an echo, or else the input and then the result.
    if "used" in claim.entry.ideas ^ rival.entry.ideas:
        return "used" in rival.entry.ideas
    if claim.label >= max(NAMED, rival.label - 0.5):
        return False
    return rival.label > claim.label or (is_behind and rival.label == claim.label)
