"""The strength combinations in the engineer's own case names, as ETABS defines them."""

import re
from itertools import pairwise

from gempa.sni1726.combinations import (
    ALWAYS_PRESENT,
    FACTOR_OF,
    SUPERIMPOSED,
    VERTICAL,
    combinations,
)
from gempa.sni1726.redundancy import redundancy
from gempa.text import Text
from gempa_workbooks.etabs.named_values import NamedValues, Rows

DEFINITIONS = "Load Combination Definitions"


def load_combinations(values: NamedValues, SDS: float, remarks: list[Text]) -> Rows:
    """A row for each case of each combination. One that repeats another is left out."""
    category = values.get("out_SDC")
    if not category:
        remarks.append(
            Text(
                "No load combinations: the design category is not yet known.",
                "Tidak ada kombinasi beban: kategori desain belum diketahui.",
            )
        )
        return []
    both = values.number("out_rho") or redundancy(str(category))
    x, y = (values.number(f"out_rho_{axis}") or both for axis in "xy")
    reduced_live = str(values.get("in_reduced_live")).strip().lower() in ("yes", "ya")
    remarks.append(
        Text(
            "The combinations are for strength, with ρ = {rho} and Ev = {Ev}·D in them.",
            "Kombinasi untuk kekuatan, sudah memuat ρ = {rho} dan Ev = {Ev}·D.",
        ).format(rho=f"{x:g}" if x == y else f"{x:g} (X), {y:g} (Y)", Ev=f"{VERTICAL * SDS:.4f}")
    )
    cases = _cases(values)
    distinct: dict[tuple[tuple[str, float], ...], str] = {}
    for row in combinations(SDS, (x, y), reduced_live=reduced_live):
        terms = ((case, round(row.factors[FACTOR_OF[load]], 6)) for load, case in cases)
        distinct.setdefault(tuple(term for term in terms if term[1]), row.name)
    rows: Rows = [["Name", "Type", "Load Name", "SF"]]
    for listed, name in distinct.items():
        rows += ([name, "Linear Add", case, factor] for case, factor in listed)
    return rows


def _cases(values: NamedValues) -> list[tuple[str, str]]:
    """Each load with each of its cases, by the rule of the Combinations sheet."""
    typed = {}
    for load in FACTOR_OF:
        entry = values.get(f"in_case_{load}") or ""
        names = re.split("[,;]", f"{entry:g}" if isinstance(entry, float) else str(entry))
        typed[load] = [name.strip() for name in names if name.strip()]
    optional = () if typed["D"] else FACTOR_OF.keys() - {SUPERIMPOSED}
    return [
        (load, case)
        for load, names in typed.items()
        for case in names or [load] * (load in (*ALWAYS_PRESENT, *optional))
    ]


def as_definitions(listed: Rows) -> Rows:
    """ETABS' own table: a title, headings, a row of units, and each combination's type once."""
    rows: Rows = [
        [f"TABLE:  {DEFINITIONS}"],
        ["Name", "Type", "Is Auto", "Load Name", "SF", "GUID", "Notes"],
        [],
    ]
    for before, (name, kind, case, factor) in pairwise(listed):
        is_first = name != before[0]
        rows.append([name, *((kind, "No") if is_first else ("", "")), case, factor])
    return rows
