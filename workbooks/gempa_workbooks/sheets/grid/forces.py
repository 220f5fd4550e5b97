"""The design forces of each section and member, the reactions, and the proof of equilibrium."""

from dataclasses import replace

from gempa.catalogue import Quantity, combinations, drift, elf, frames
from gempa.catalogue import space as q
from gempa.text import Text
from gempa_workbooks.document import DASH, DIRECTIONS, Book, Column, Sheet, Weight
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.building import from_top
from gempa_workbooks.sheets.grid.assembly import MODEL
from gempa_workbooks.sheets.grid.inputs import KINDS

_LISTED_MEMBERS, _ROWS_PER_SECTION = 300, 7
_BALANCE = 1e-6
"""The share of the largest load by which an equation may be out."""
_NEGLIGIBLE = 0.5
"""In kN or kN·m. A force is not said to grow from less."""
_GRAVITY = {"dead": q.dead_load, "live": q.live_load, "roof_live": q.roof_load}


def _envelope(table: str, item: str, method: str = "strength", storey: str = '""') -> str:
    design = "[spectrum:],[both_R:],[Ie],[SDS_for_Ev],[both_V:],[both_rho_along:]"
    options = f'"","{method}",[in_reduced_live],{storey}'
    return MODEL.of("ENVELOPE", f'{design},"{table}","{item}",{options}')


def add_sheets(book: Book) -> None:
    pairs = {"R": elf.R, "V": elf.V, "rho_along": drift.rho}
    book.work.table(
        [
            Column(f"both_{name}", x, f"CHOOSE([#],[{name}_x],[{name}_y])")
            for name, x in pairs.items()
        ],
        len(DIRECTIONS),
    )
    sheet = book.sheet(
        Text("3D forces", "Gaya dalam 3D"), Text("Member forces", "Gaya dalam batang")
    )
    _sections(book, sheet)
    _members(sheet)
    title = Text("Reactions and equilibrium", "Reaksi tumpuan dan keseimbangan")
    sheet = book.sheet(Text("Reactions", "Reaksi"), title)
    supports = (book.rows_of("in_grid_bay_x") + 1) ** 2
    _equilibrium(book, sheet, supports)
    _supports(sheet, supports)


def _sections(book: Book, sheet: Sheet) -> None:
    def item(name: str, quantity: Quantity = q.line) -> Column:
        return Column(
            f"worst_{name}_key", quantity, engine=_envelope("sections", name), hidden=True
        )

    sheet.section(Text("With and without earthquake", "Dengan dan tanpa beban gempa"))
    sheet.engine_status("worst_section@1", _envelope("sections", "with"))
    sheet.note(
        Text(
            "The envelope of the strength combinations of D, L, Lr and E; there is no wind or "
            "rain. E is the spectrum case with the masses moved to either side, each scaled up to "
            "V, times ρ, with 30 % of the other direction. Forces are first-order, at centre lines "
            "and at midspan, and without Ω0. Compression and sagging are positive.",
            "Selubung kombinasi ultimit dari D, L, Lr, dan E; tanpa angin dan hujan. E adalah "
            "kasus spektrum dengan massa digeser ke kedua sisi, masing-masing diskalakan ke V, "
            "dikalikan ρ, ditambah 30 % arah tegak lurusnya. Gaya dihitung orde pertama, pada as "
            "dan tengah bentang, tanpa Ω0. Tekan dan momen lapangan bertanda positif.",
        )
    )
    rows = _ROWS_PER_SECTION * book.rows_of("in_grid_section_name")
    symbols = {name: quantity.symbol for name, quantity in q.MEMBER_EXTREMES.items()}
    units = {name: quantity.unit for name, quantity in q.MEMBER_EXTREMES.items()}
    grows = f"AND(ABS([worst_without])>={_NEGLIGIBLE},ABS([worst_with])>=ABS([worst_without]))"
    increase = "[worst_with]/[worst_without]"
    where = '[worst_storey_key]&"; "&[worst_x_key]&"; "&[worst_y_key]'
    sheet.table(
        [
            Column(
                "worst_section", frames.section, engine=_envelope("sections", "section"), out=True
            ),
            Column("worst_force", q.force, translated("[worst_force_key]", symbols), out=True),
            Column("worst_unit", q.unit, translated("[worst_force_key]", units)),
            Column("worst_without", q.without_earthquake, "[worst_without_key]", span=2, out=True),
            Column(
                "worst_with", q.with_earthquake, "[worst_with_key]", span=2, out=True, main=True
            ),
            Column(
                "worst_increase",
                q.increase,
                f"IF({grows},IF({increase}>0,{increase},{DASH}),{DASH})",
                span=2,
                out=True,
            ),
            Column("worst_by", combinations.combination, "[worst_combination_key]", span=2),
            Column("worst_kind", frames.kind, translated("[worst_kind_key]", KINDS)),
            Column("worst_place", q.where, where, span=2),
            *map(item, ("force", "without", "with", "combination", "kind", "storey", "x", "y")),
        ],
        rows,
        caption=Text("Design forces of each section", "Gaya dalam desain tiap penampang"),
    )
    full = Text(
        "The table of sections is full, and may lack some forces.",
        "Tabel penampang sudah penuh, sehingga sebagian gaya mungkin tidak tercantum.",
    )
    sheet.warning(f'[worst_section@{rows}]<>""', full)


def _members(sheet: Sheet) -> None:
    def call(item: str) -> str:
        return _envelope("members", item, storey="[in_grid_shown_storey]")

    sheet.section(Text("Member by member", "Gaya dalam tiap batang"), in_report=False)
    more = Text(
        "There may be more members than these rows. Choose a storey on the Input sheet to list it.",
        "Jumlah batang mungkin melebihi baris ini. Pilih satu tingkat pada lembar Input.",
    )
    sheet.warning(f'[member_list_key@{_LISTED_MEMBERS}]<>""', more, Weight.HINT)
    places = {"section": replace(frames.section, label=frames.name.label), "storey": frames.storey}
    places |= {"x": q.line_x, "y": q.line_y}
    forces = {name: quantity for name, quantity in q.MEMBER_EXTREMES.items() if name != "M"}
    sheet.table(
        [
            Column(
                "member_list_kind", frames.kind, translated("[member_list_key]", KINDS), out=True
            ),
            *(
                Column(f"member_list_{item}", quantity, engine=call(item), out=True)
                for item, quantity in (places | forces).items()
            ),
            Column("member_list_key", frames.kind, engine=call("kind"), hidden=True),
        ],
        _LISTED_MEMBERS,
        is_listing=True,
    )


def _equations(x: str) -> dict[Text, tuple[str, str, str]]:
    """Under the ELF forces: each equation's unit, its load, and what the reactions give."""
    other, sign = ("y", "") if x == "x" else ("x", "-")
    forces, axis = f"[model_forces_{x}:]", x.upper()

    def summed(reaction: str, lever: str = "") -> str:
        held = f"[held_{reaction}_in_{x}:]"
        return f"SUMPRODUCT({held},[support_at_{lever}:])" if lever else f"SUM({held})"

    overturning = f"{summed('Fz', x)}-({sign}{summed(f'M{other}')})"
    twist = f"{sign}({summed('Mz')}+{summed('Fy', 'x')}-{summed('Fx', 'y')})"
    found = {
        Text("ELF {axis}: base shear", "Statik {axis}: gaya geser dasar"): (
            "kN",
            f"SUM({forces})",
            f"-{summed(f'F{x}')}",
        ),
        Text("ELF {axis}: overturning moment", "Statik {axis}: momen guling"): (
            "kN·m",
            f"SUMPRODUCT({forces},[in_elevation:])",
            overturning,
        ),
        Text("ELF {axis}: torsion about the origin", "Statik {axis}: torsi terhadap titik asal"): (
            "kN·m",
            f"SUMPRODUCT({forces},[building_at_{other}:])",
            twist,
        ),
    }
    return {label.format(axis=axis): equation for label, equation in found.items()}


def _statics(book: Book, supports: int) -> None:
    """The reactions that the proof adds up, with the place of each, and each storey's shears."""
    columns = [
        Column(f"held_{item}_in_{x}", elf.Fx, engine=MODEL.static(x, item))
        for x, other in zip(DIRECTIONS, reversed(DIRECTIONS), strict=True)
        for item in ("Fx", "Fy", "Fz", f"M{other}", "Mz")
    ]
    columns += [
        Column(f"support_at_{x}", q.position_x, f"INDEX([line_at_{x}:],[support_{x}])")
        for x in DIRECTIONS
    ]
    book.work.table(columns, supports)
    gaps = "+".join(
        f"ABS([pushed_columns_{x}]+[pushed_walls_{x}]-{from_top(f'model_forces_{x}')})"
        for x in DIRECTIONS
    )
    book.work.table([Column("storey_gap", elf.Vx, f"IF([storey_rank]<1,0,{gaps})")], book.storeys)


def _equilibrium(book: Book, sheet: Sheet, supports: int) -> None:
    _statics(book, supports)
    equations = {
        quantity.label: ("kN", f"[laid_{case}_total]", f"SUM([support_{case}:])")
        for case, quantity in _GRAVITY.items()
    }
    equations |= _equations("x") | _equations("y")
    units, loads, reactions = zip(*equations.values(), strict=True)
    sheet.section(Text("Equilibrium", "Keseimbangan"))
    sheet.hidden("largest_gap", "MAX([balance_gap:],[storey_gap:])")
    sheet.verdict(
        "grid_balance",
        q.balance_ok,
        f"[largest_gap]<={_BALANCE:G}*MAX([balance_load:])",
        shown=Text(
            "The equations below, and Vc + Vw = Vx in each storey",
            "Persamaan di bawah, dan Vc + Vw = Vx pada tiap tingkat",
        ),
        when=f'IF(COUNT([balance_gap:?])={len(equations)},TRUE,"")',
        asks="in_grid_member_kind",
        out=True,
    )
    sheet.table(
        [
            Column("balance_of", q.equation, values=[*equations], span=4),
            Column("balance_unit", q.unit, values=units),
            Column("balance_load", q.applied, loads, span=2),
            Column("balance_held", q.resisted, reactions, span=2),
            Column("balance_gap", q.imbalance, "ABS([balance_load]-[balance_held])", span=2),
        ],
        len(equations),
    )


def _supports(sheet: Sheet, rows: int) -> None:
    sheet.section(Text("Reactions", "Reaksi tumpuan"))
    sheet.note(
        Text(
            "D, L and Lr are unfactored vertical reactions. Fz to My are the envelope of the "
            "strength combinations, and Fz,0 is without earthquake. Those marked ASD are of the "
            "allowable stress combinations, for sizing foundations. A negative Fz is uplift.",
            "D, L, dan Lr adalah reaksi vertikal tak terfaktor. Fz sampai My adalah selubung "
            "kombinasi ultimit, dan Fz,0 tanpa gempa. Yang bertanda ASD berasal dari kombinasi "
            "tegangan izin, untuk dimensi fondasi. Fz negatif berarti gaya angkat.",
        )
    )
    extremes = q.SUPPORT_EXTREMES
    sheet.table(
        [
            *(
                Column(
                    f"support_{x}",
                    getattr(q, f"line_{x}"),
                    engine=MODEL.of("MEMBERS", f'"support_{x}"'),
                    out=True,
                )
                for x in DIRECTIONS
            ),
            *(
                Column(f"support_{case}", x, engine=MODEL.of("GRAVITY", f'"{case}","Fz"'), out=True)
                for case, x in _GRAVITY.items()
            ),
            Column(
                "support_Fz_without",
                q.plain_reaction,
                engine=_envelope("supports", "Fz_max_without"),
                out=True,
            ),
            *(
                Column(f"support_{item}", quantity, engine=_envelope("supports", item), out=True)
                for item, quantity in extremes.items()
            ),
            *(
                Column(
                    f"support_{item}_allowable",
                    extremes[item],
                    engine=_envelope("supports", item, "allowable"),
                    heading=f"{extremes[item].symbol} ASD",
                    out=True,
                )
                for item in ("Fz_max", "Fz_min")
            ),
        ],
        rows,
        is_listing=True,
    )
