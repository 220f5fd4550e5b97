"""Site class from a table of soil layers."""

from dataclasses import replace

from gempa.catalogue import site
from gempa.catalogue import soil as q
from gempa.sni1726 import soil
from gempa.sni1726.site import SiteClass
from gempa.sni1726.soil import BANDS, DEPTH, PARAMETERS
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Rule,
    Sheet,
)
from gempa_workbooks.sheets.answers import YES, YES_NO, answer

_LAYERS = 30
_MEASURED = ("vs", "N", "su", "PI", "water")
_AVERAGES = {"vs": q.mean_vs, "N": q.mean_N, "su": q.mean_su, "Nch": q.mean_Nch}


def _depths_rule() -> Rule:
    """Said on the first row."""
    count = "COUNT([this:])"
    many = f"{count}>={soil.RISING_LAYERS},ROUND(SUM([this:]),10)>{soil.RISING_TOTAL:g}"
    rising = f"SUM([layer_rises:])={count}-1"
    advice = joined(", ", soil.LIKE_DEPTHS, Text("or use column z", "atau pakai kolom z"))
    return Rule(f"IFERROR(AND([#]=1,{many},{rising}),FALSE)", advice)


_BOTTOM_RULES = (
    Rule(
        "[this]<=N([this@-1])",
        Text("is not deeper than the layer above", "tidak lebih dalam dari lapisan di atasnya"),
    ),
    Rule(
        "IFERROR(AND([overruled_in_layer_thickness],"
        "ABS([this]-SUM([entry_in_layer_thickness:@]))>0.005),FALSE)",
        Text(
            "is not the sum of d; give either z or d",
            "tidak sama dengan jumlah d; isi z saja atau d saja",
        ),
    ),
)


def _blows(logged: str) -> str:
    """A formula for the count in text such as 23, >50, 50+ or 50/10."""
    count = f'LEFT({logged},FIND("/",{logged}&"/")-1)'
    for mark in ">≥=+":
        count = f'SUBSTITUTE({count},"{mark}","")'
    return f"VALUE(TRIM({count}))+IF(LEN({count})<LEN({logged}),{soil.JUST_ABOVE:G},0)"


def _gap_rules() -> list[Rule]:
    """On the thickness, since no rule is tried on an empty cell."""
    has = {name: f'SUMPRODUCT(--([typed_in_layer_{name}:]<>""))>0' for name in PARAMETERS}
    lacks = {name: f'TRIM([typed_in_layer_{name}])=""' for name in PARAMETERS}
    gaps = {
        "vs": f"{has['vs']},{lacks['vs']}",
        "N": f"{has['N']},{lacks['N']},{lacks['su']}",
        "su": f"{has['su']},{lacks['su']},{lacks['N']},{lacks['vs']}",
    }
    within = f"ROUND(SUM([this:@])-[this],10)<{DEPTH:g}"
    message = Text("is a layer with no {name}", "adalah lapisan tanpa {name}")
    return [
        Rule(f"IFERROR(AND({within},{gap}),FALSE)", message.format(name=name))
        for name, gap in gaps.items()
    ]


def add_inputs(book: Book) -> None:
    book.inputs.section(Text("Bore log (optional)", "Log bor (opsional)"), Belongs.SITE)
    book.inputs.add(
        Field("in_peat", q.peat, Number(0, soil.MAX_THICKNESS), Blank.ALLOWED),
        Field("in_liquefiable", q.liquefiable, YES_NO, Blank.ALLOWED),
    )
    book.inputs.note(
        Text(
            "Layers top down, each with either the depth z of its bottom or its thickness d. N is "
            "the field count per 0.3 m; type refusal as >50. Leave su blank in sand. The log sets "
            "the site class where that is left blank.",
            "Lapisan dari atas ke bawah, dengan kedalaman dasar lapisan z atau tebalnya d. N "
            "adalah nilai SPT lapangan per 0,3 m; tulis >50 bila uji dihentikan. Kosongkan su pada "
            "pasir. Bila kelas situs dikosongkan, log ini yang menentukannya.",
        )
    )
    not_a_count = Rule(
        f"IFERROR(ABS({_blows('[this]')}-500)>500,TRUE)",
        Text("is not a blow count", "bukan jumlah pukulan"),
    )
    thickness = Number(most=soil.MAX_THICKNESS)
    rules = [_depths_rule(), *_gap_rules()]
    book.inputs.table(
        "layers",
        [
            Field("in_layer_depth", q.bottom, Number(most=1000), Blank.SKIPS, rules=_BOTTOM_RULES),
            Field("in_layer_thickness", q.thickness, thickness, rules=rules),
            Field("in_layer_vs", q.vs, Number(*soil.VS_RANGE), Blank.ALLOWED),
            Field("in_layer_N", q.N, FreeText(), Blank.ALLOWED, rules=[not_a_count]),
            *(
                Field(f"in_layer_{name}", getattr(q, name), Number(0), Blank.ALLOWED)
                for name in ("su", "PI", "water")
            ),
        ],
        _LAYERS,
    )
    step = "ROUND([entry_in_layer_depth]-N([entry_in_layer_depth@-1?]),10)"
    book.inputs.feed("in_layer_thickness", f'IF(ISNUMBER([entry_in_layer_depth]),{step},"")')
    typed, before = "[typed_in_layer_thickness?]", "[typed_in_layer_thickness@-1?]"
    rises = f"IFERROR(IF(AND([#]>1,N({typed})>N({before})),1,0),0)"
    book.work.table([Column("layer_rises", q.layer, rises)], _rows(book))


def _rows(book: Book) -> int:
    return book.rows_of("in_layer_thickness")


def _call(item: str) -> str:
    vs, N, su, PI, water = (f"[in_layer_{name}:?]" for name in _MEASURED)
    return (
        f'SNI_SITE_CLASS([in_layer_thickness:],{vs},{N},{su},"{item}",{PI},{water},'
        "[in_peat],[liquefies])"
    )


def add_steps(book: Book, sheet: Sheet) -> None:
    sheet.stand_in("liquefies", "in_liquefiable")  # unless the waiver of 5.3.1 is chosen
    usable = ",".join(f"[usable_in_layer_{name}]" for name in _MEASURED)
    usable += ",OR([usable_in_layer_depth],NOT([filled_in_layer_depth]))"
    sheet.hidden("log_depth", f'IF(AND({usable}),SUM([in_layer_thickness:]),"")')
    sheet.section(Text("Site class", "Kelas situs"))
    _averages(sheet)
    _triggers(sheet)
    _site_class(book, sheet)
    _assumptions(sheet)
    _layers(sheet, _rows(book))


def _averages(sheet: Sheet) -> None:
    depth = f"MIN([log_depth],{DEPTH:g})"
    top = Text("The top 30 m", "30 m teratas")
    sheet.step("mean_depth", q.depth, depth, shown=top, engine=_call("depth"))
    for name, quantity in _AVERAGES.items():
        values, measured = f"[layer_{name}:?]", f"AND([mean_depth]>0,COUNT([layer_{name}:?])>0)"
        harmonic = f'SUMIF({values},">0",[layer_d:])/SUM([d_over_{name}:?])'
        sheet.step(
            f"mean_{name}",
            quantity,
            f"IF(MIN({values})=0,0,{harmonic})",
            shown=f"Σ d / Σ (d / {name})",
            engine=_call(name),
            when=measured,
            out=True,
        )
        formula = f'"{SiteClass.SE}"'
        for band in reversed(BANDS[name]):
            reaches = f"ROUND([mean_{name}],10){'>=' if band.inclusive else '>'}{band.least:g}"
            formula = f'IF({reaches},"{band.site_class}",{formula})'
        limits = (f"{b.site_class} {'≥' if b.inclusive else '>'} {b.least:g}" for b in BANDS[name])
        sheet.step(
            f"class_{name}",
            replace(site.site_class, label=joined(" ", Text("Class from", "Kelas menurut"), name)),
            formula,
            shown=joined(": ", Text("Table 5", "Tabel 5"), "; ".join(limits)),
            when=f"ISNUMBER([mean_{name}])",
            out=True,
        )


def _thickness(column: str, criterion: str, of: str = "in_layer_thickness") -> str:
    return f'ROUND(SUMIF([{column}:?],"{criterion}",[{of}:]),10)'


def _triggers(sheet: Sheet) -> None:
    sheet.step(
        "soft_clay",
        q.soft_clay,
        "ROUND(SUM([layer_soft:]),10)",
        shown=Text(
            "su < 25, w ≥ 40, PI > 20; SE if over 3 m",
            "su < 25, w ≥ 40, PI > 20; SE bila lebih dari 3 m",
        ),
        engine=_call("soft_clay"),
    )
    for name, quantity, column, criterion in (
        ("plastic_clay", q.plastic_clay, "in_layer_PI", f">{soil.PLASTIC_CLAY_PI:g}"),
        ("weak_clay", q.weak_clay, "in_layer_su", f"<{soil.THICK_CLAY_SU:g}"),
    ):
        sheet.step(name, quantity, _thickness(column, criterion), minor=True)
    triggers = (
        '[liquefies]="yes"',
        f"N([in_peat])>{soil.PEAT_DEPTH:g}",
        f"[plastic_clay]>{soil.PLASTIC_CLAY_DEPTH}",
        f"[weak_clay]>{soil.THICK_CLAY_DEPTH:g}",
    )
    sheet.step(
        "special_soil",
        q.special_soil,
        answer(f"OR({','.join(triggers)})"),
        shown=Text(
            "Liquefiable; peat over 3 m; PI > 75 over 7.5 m; su < 50 over 35 m",
            "Likuifaksi; gambut > 3 m; PI > 75 setebal > 7,5 m; su < 50 setebal > 35 m",
        ),
    )


def _slower_than(vs: float) -> str:
    return f"{_thickness('layer_vs', f'<={vs:g}', 'layer_d')}>{soil.SOIL_OVER_ROCK:g}"


def _site_class(book: Book, sheet: Sheet) -> None:
    found = "&".join(f"[class_{parameter}]" for parameter in BANDS)
    worst = f'"{SiteClass.UNKNOWN}"'
    sheet.hidden("classes_found", found)
    for name in ("SA", "SB", "SC", "SD", "SE"):
        worst = f'IF(ISERR(FIND("{name}",[classes_found])),{worst},"{name}")'
    sheet.step("softest_class", q.softest_class, worst, minor=True)
    on_rock = f'AND(OR([softest_class]="SA",[softest_class]="SB"),{_slower_than(soil.SOIL_VS)})'
    sheet.hidden("soil_on_rock", on_rock)
    formula = (
        f'IF([soft_clay]>{soil.SOFT_CLAY_DEPTH:g},"SE",IF([soil_on_rock],"SC",[softest_class]))'
    )
    sheet.step(
        "log_class",
        q.log_class,
        f'IF([special_soil]={YES},"SF",{formula})',
        shown=Text(
            "The worst; SC where over 3 m of soil covers rock",
            "Yang terburuk; SC bila batuan tertutup lebih dari 3 m tanah",
        ),
        engine=_call("class"),
        out=True,
    )
    book.inputs.feed("in_site_class", "[log_class]")
    sheet.verdict(
        "site_class_ok",
        q.site_class_ok,
        "[in_site_class]=[log_class]",
        shown=Text(
            "Used: [in_site_class]. From the log: [log_class]",
            "Digunakan: [in_site_class]. Menurut log bor: [log_class]",
        ),
        asks="in_layer_thickness",
        when=f'IF([log_class]="{SiteClass.UNKNOWN}","",[overruled_in_site_class])',
        out=True,
    )


def _assumptions(sheet: Sheet) -> None:
    parameters = "COUNT([mean_vs],[mean_N],[mean_su])"
    unproven = "+".join(f"SUMIF([in_layer_{x}:?],{DASH},[layer_soft:])" for x in ("PI", "water"))
    rock = f'AND([log_class]<="SB",{_slower_than(soil.ROCK_VS)})'
    typed = "[in_layer_thickness:]"
    sheet.warning(
        f"AND(SUM([layer_rises:])=MAX(1,COUNT({typed})-1),MAX({typed})>={soil.DOUBTFUL_LAYER:g},"
        f"ROUND(SUM({typed}),10)>{DEPTH:g})",
        soil.MAYBE_DEPTHS,
    )
    sheet.warning(f"{parameters}=1", soil.ONE_PARAMETER)
    sheet.warning(f"ROUND([mean_depth],10)<{DEPTH:g}", soil.SHORT_LOG.format(depth="[mean_depth]"))
    sheet.warning(f"{unproven}>0", soil.ASSUMED_SOFT_CLAY)
    sheet.warning(rock, soil.DOUBTFUL_ROCK)


def _layers(sheet: Sheet, rows: int) -> None:
    def measured(name: str, value: str) -> Column:
        formula = f"IF(OR([layer_d]=0,[in_layer_{name}]={DASH}),{DASH},{value})"
        return Column(f"layer_{name}", getattr(q, name), formula)

    def slowness(name: str) -> Column:
        quantity = replace(q.slowness, symbol=f"d/{name}")
        formula = f"IF(N([layer_{name}])>0,[layer_d]/[layer_{name}],{DASH})"
        return Column(f"d_over_{name}", quantity, formula, total=True)

    top = "[layer_bottom]-[in_layer_thickness]"
    plastic = f"N([in_layer_PI])>{soil.COHESIVE_PI:g}"
    cohesive = f"IF([in_layer_PI]={DASH},[in_layer_su]<>{DASH},{plastic})"
    in_Nch = f"AND(ISNUMBER([layer_N]),NOT({cohesive}))"
    soft = (
        f"AND(ISNUMBER([layer_su]),N([layer_su])<{soil.SOFT_CLAY_SU:g},"
        f"OR([in_layer_PI]={DASH},N([in_layer_PI])>{soil.SOFT_CLAY_PI:g}),"
        f"OR([in_layer_water]={DASH},N([in_layer_water])>={soil.SOFT_CLAY_WATER:g}))"
    )
    sheet.section(
        Text(
            "Layers; N is capped at 90 and su at 250 kPa; Nch is N outside cohesive layers",
            "Lapisan; N dibatasi 90 dan su 250 kPa; Nch adalah N pada lapisan nonkohesif",
        )
    )
    sheet.table(
        [
            Column("layer", q.layer, 'IF([in_layer_thickness]>0,[#],"")'),
            Column("layer_bottom", q.bottom, "[in_layer_thickness]+[layer_bottom@-1]"),
            Column(
                "layer_d",
                q.thickness,
                f"MAX(0,MIN([in_layer_thickness],ROUND([mean_depth]-({top}),12)))",
                total=True,
            ),
            measured("vs", "[in_layer_vs]"),
            Column("layer_blows", q.N, f"IFERROR({_blows('[in_layer_N]')},{DASH})", hidden=True),
            measured("N", f"MIN([layer_blows],{soil.N_CAP:g})"),
            measured("su", f"IF({in_Nch},{DASH},MIN([in_layer_su],{soil.SU_CAP:g}))"),
            Column("layer_Nch", q.Nch, f"IF(AND({in_Nch},COUNT([layer_su:?])>0),[layer_N],{DASH})"),
            *map(slowness, BANDS),
            Column("layer_soft", q.soft_clay, f"IF({soft},[layer_d],0)", span=2, total=True),
        ],
        rows,
    )
