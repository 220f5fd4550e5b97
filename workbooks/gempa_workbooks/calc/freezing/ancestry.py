"""Which frozen results lie behind a range, directly or through other formulas.

Watching values is not enough. A blank result stays blank when it is withdrawn, and MAX passes over
one, so what follows could keep its value although the engine would now give another.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from gempa_workbooks.calc.freezing.precedents import Cells, Precedents
from gempa_workbooks.calc.host import Address
from gempa_workbooks.xlsx.addresses import Bounds, Position
from gempa_workbooks.xlsx.sheet_xml import FormulaCell

_Node = tuple[str, Bounds] | Address
"""A range, or the first cell of a formula."""
_NONE: frozenset[Address] = frozenset()


class Ancestry:
    def __init__(
        self,
        formulas: Mapping[str, Sequence[FormulaCell]],
        frozen: Sequence[Address],
        precedents: Precedents,
    ) -> None:
        self._precedents = precedents
        self._filling: dict[str, dict[Position, FormulaCell]] = defaultdict(dict)
        for sheet, cells in formulas.items():
            self._filling[sheet] = {at: cell for cell in cells for at in cell.covers()}
        self._behind: dict[_Node, frozenset[Address]] = {at: frozenset([at]) for at in frozen}

    def frozen_behind(self, cells: Cells) -> frozenset[Address]:
        """The nearest ones. It does not recurse: a chain of formulas can be thousands long."""
        start = cells.sheet, cells.bounds
        waiting: list[tuple[_Node, set[_Node] | None]] = [(start, None)]
        while waiting:
            node, sources = waiting.pop()
            if sources is not None:
                found = {self._behind[source] for source in sources} - {_NONE}
                self._behind[node] = found.pop() if len(found) == 1 else _NONE.union(*found)
            elif node not in self._behind:
                self._behind[node] = _NONE
                sources = set(self._sources(node))
                waiting += [(node, sources), *((source, None) for source in sources)]
        return self._behind[start]

    def _sources(self, node: _Node) -> Iterator[_Node]:
        filling = self._filling[node[0]]
        if len(node) == 3:
            found = self._precedents.of(filling[node[1:]].text, node[0])
            yield from ((one.sheet, one.bounds) for one in found if isinstance(one, Cells))
            return
        sheet, bounds = node
        rows, columns = bounds.size
        for at in bounds.positions() if rows * columns < len(filling) else filling:
            if at in filling and bounds.holds(*at):
                yield sheet, filling[at].row, filling[at].column
