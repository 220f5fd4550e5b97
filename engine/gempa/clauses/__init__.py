"""Each rule once. Quantities refer to these records, and the dagger and the manual follow them."""

from gempa.clauses import earlier, methods, sni2019, sni2847
from gempa.clauses.clause import DAGGER, Certainty, Clause, Publication

__all__ = ["ALL", "DAGGER", "Certainty", "Clause", "Publication"]

ALL: tuple[Clause, ...] = tuple(
    found
    for module in (sni2019, earlier, methods, sni2847)
    for found in vars(module).values()
    if isinstance(found, Clause)
)
"""In the order of the manual."""
