"""The arguments that the building functions take, made of the inputs.

The bays are blank while any input of the model is wrong, and every call waits for them.
"""

from collections.abc import Mapping

from gempa.catalogue import frames, summary
from gempa.catalogue import space as q
from gempa.clauses import sni2847
from gempa.sni2847.materials import CRACKED, MODULUS_PER_ROOT_FC
from gempa.text import Text, joined
from gempa_workbooks.document import DASH, DIRECTIONS, Book, Column, Sheet
from gempa_workbooks.sheets.grid.inputs import SORTS, is_complete, of_section
from gempa_workbooks.sheets.space.calls import ModelCalls

MODEL = ModelCalls(
    "BUILDING",
    "[sound_bay_x:],[sound_bay_y:],[in_elevation:],[member_table:?],[floor_table:?]",
)

_STEEL_MODULUS = 200_000
_STEEL_WEIGHT, _CONCRETE_WEIGHT = 78.5, 24
_RUNS = [f"{name}{end}" for name in ("storey", "x", "y") for end in ("", "_to")]


def add_sections(book: Book, sheet: Sheet) -> None:
    """With what a blank stands for."""
    is_steel = '[in_grid_section_material]="steel"'

    def typed_or(name: str, if_steel: float, otherwise: float) -> str:
        typed = f"[in_grid_section_{name}]"
        return f"IF(ISNUMBER({typed}),{typed},IF({is_steel},{if_steel:g},{otherwise:g}))"

    def factor(sort: str) -> Column:
        is_used = f'COUNTIFS([member_section_row:],[#],[member_sort:?],"{sort}")>0'
        formula = f"IF({is_used},{typed_or('I_factor', 1, CRACKED.get(sort, 1))},{DASH})"
        heading = joined(" ", q.cracked.symbol, SORTS[sort])
        return Column(
            f"factor_of_{sort}",
            q.cracked,
            formula,
            heading=heading,
            span=2,
        )

    sheet.section(Text("Sections", "Penampang"))
    how = Text(
        "Concrete has E = 4700 √f′c ({clause}), and G is E/2.4. Ie/I multiplies I and J, or the "
        "whole stiffness of a wall.",
        "Untuk beton E = 4700 √f′c ({clause}), dan G = E/2,4. Ie/I mengalikan I dan J, atau "
        "seluruh kekakuan dinding.",
    )
    sheet.note(how.format(clause=sheet.cite(sni2847.modulus)))
    modulus = f"IF({is_steel},{_STEEL_MODULUS},{MODULUS_PER_ROOT_FC}*SQRT([in_grid_section_fc]))"
    sheet.table(
        [
            Column("section_name", frames.section, "[in_grid_section_name]"),
            Column("section_E", q.E, f'IF([section_name]<>"",{modulus})'),
            Column(
                "section_weight",
                q.unit_weight,
                typed_or("unit_weight", _STEEL_WEIGHT, _CONCRETE_WEIGHT),
            ),
            *map(factor, SORTS),
        ],
        book.rows_of("in_grid_section_name"),
    )


def _assemble(book: Book, table: str, cells: Mapping[str, str]) -> None:
    """`[<table>_table:]`: a header, and under it each column's formula for each input row."""
    unused = f"OR(NOT([is_sound]),[#]>[grid_{table}s_count]+1)"
    book.work.unguarded_table(
        [
            Column(
                f"{table}_cell_{name}",
                summary.text,
                f'IF([#]=1,"{name}",IF({unused},"",IF({cell}={DASH},"",{cell})))',
            )
            for name, cell in cells.items()
        ],
        book.rows_of(f"in_grid_{table}_kind") + 1,
    )
    first, *_, last = cells
    book.work.block(f"{table}_table", f"{table}_cell_{first}", f"{table}_cell_{last}")


def _members(book: Book) -> None:
    def from_section(cell: str, if_absent: str = DASH) -> str:
        return f"IF([member_section_row]=0,{if_absent},{cell})".replace("_row]", "_row@-1]")

    factor = "1"
    for sort in SORTS:
        factor = f'IF([member_sort@-1]="{sort}",{of_section(f"factor_of_{sort}")},{factor})'
    typed = ("kind", *_RUNS, "w", "release", "diagonal")
    sizes = ("h", "A", "I_major", "I_minor", "J")
    cells = {
        **{name: f"[in_grid_member_{name}@-1]" for name in typed},
        "section": from_section(of_section("section_name")),
        "b": from_section(of_section("in_grid_section_b"), if_absent="0"),
        **{name: from_section(of_section(f"in_grid_section_{name}")) for name in sizes},
        "E": from_section(of_section("section_E")),
        "unit_weight": from_section(of_section("section_weight")),
        **dict.fromkeys(("I_factor", "J_factor"), from_section(factor)),
    }
    _assemble(book, "member", cells)


def _floors(book: Book) -> None:
    kind = "[in_grid_floor_kind@-1]"
    slab, further, live, share = (
        f"N([in_grid_floor_{name}@-1])" for name in ("slab", "dead", "live", "share")
    )
    dead = f"{_CONCRETE_WEIGHT}*{slab}+{further}"
    cells = {
        "load": f"{dead}+{share}*{live}",
        "dead": dead,
        "live": f'IF({kind}="roof",0,{live})',
        "roof_live": f'IF({kind}="roof",{live},0)',
        "outside": f'IF({kind}="outside","yes","no")',
        **{name: f"[in_grid_floor_{name}@-1]" for name in _RUNS},
    }
    _assemble(book, "floor", cells)


def assemble_tables(book: Book) -> None:
    book.work.unguarded("is_sound", is_complete(), constant=True)
    rows = book.rows_of("in_grid_bay_x")
    book.work.table(
        [
            Column(
                f"sound_bay_{x}",
                q.bays_x,
                f'IF(AND([is_sound],ISNUMBER([in_grid_bay_{x}])),[in_grid_bay_{x}],"")',
            )
            for x in DIRECTIONS
        ],
        rows,
    )
    _members(book)
    _floors(book)
