"""The vertical design spectrum, and Ev from it."""

from dataclasses import replace

from gempa.catalogue import location as q
from gempa.catalogue import site
from gempa.sni1726.combinations import VERTICAL
from gempa.sni1726.vertical import (
    CV_ROWS,
    CV_SS,
    EFFECT,
    LEAST_SHARE,
    LONGEST_PERIOD,
    PLATEAU_END,
    RISING,
)
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Column,
    Field,
    Number,
    Part,
    Rule,
    Series,
    Sheet,
    Weight,
)
from gempa_workbooks.sheets import spectrum
from gempa_workbooks.sheets.interpolation import interpolation
from gempa_workbooks.sheets.spectrum import design_Sa, site_row

_PERIODS = (0, *RISING, 0.1, PLATEAU_END, 0.175, 0.2, 0.25, *(n / 10 for n in range(3, 21)))
_CHOSEN = "ISNUMBER([in_vertical_period])"


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Vertical earthquake (optional)", "Gempa vertikal (opsional)"), Belongs.DESIGN
    )
    hint = Text(
        "Type it to take Ev from the vertical spectrum",
        "Isi untuk mengambil Ev dari spektrum vertikal",
    )
    too_low = Rule(
        'OR([SDC]="A",[SDC]="B")',
        Text("is only for design categories C to F", "hanya untuk KDS C sampai F"),
    )
    period = Number(most=LONGEST_PERIOD)
    book.inputs.add(Field("in_vertical_period", q.Tv, period, Blank.ALLOWED, hint, [too_low]))


def _basic(T: str) -> str:
    rising = f"MEDIAN(0.3,0.3+20*({T}-{RISING[0]}),0.8)"
    return f"[Cv]*[SDS]*IF({T}<={PLATEAU_END},{rising},0.8*({PLATEAU_END}/{T})^0.75)"


def _call(T: str) -> str:
    return f"SNI_Sav({T},[in_site_class],[in_Ss],[in_S1],[SDS],[spectrum:])"


def _effect(book: Book, sheet: Sheet) -> None:
    T = "[in_vertical_period]"
    there = Text("At Tv = [in_vertical_period] s", "Pada Tv = [in_vertical_period] detik")
    sheet.step("chosen_basic", q.Sav_basic, _basic(T), shown=there, when=_CHOSEN, minor=True)
    sheet.hidden("chosen_T", f"IF({_CHOSEN},{T},0)")
    horizontal = design_Sa("[chosen_T]")
    sheet.step("chosen_Sa", site.Sa, horizontal, shown=there, when="[chosen_T]>0", minor=True)
    sheet.step(
        "chosen_Sav",
        q.Sav,
        f"MAX([chosen_basic],{LEAST_SHARE}*[chosen_Sa])",
        shown=f"max([chosen_basic]; {LEAST_SHARE} × [chosen_Sa])",
        engine=_call(T),
        when=_CHOSEN,
    )
    shown = f"{EFFECT} × [chosen_Sav]"
    sheet.step("vertical_Ev", q.Ev, f"{EFFECT}*[chosen_Sav]", shown=shown, when=_CHOSEN, out=True)
    equivalent = f'IF({_CHOSEN},IFERROR([vertical_Ev?]/{VERTICAL},""),[SDS_for_Cs?])'
    book.work.hidden("Ev_SDS", equivalent, replace(site.SDS, symbol="SDS,v"))
    book.work.stand_in("SDS_for_Ev", "Ev_SDS")
    sheet.warning(
        "ISNUMBER([vertical_Ev])",
        Text(
            "Ev is taken from the vertical spectrum, as [vertical_Ev] D. In the load combinations "
            "it stands as 0.2 SDS,v D.",
            "Ev diambil dari spektrum vertikal, sebesar [vertical_Ev] D. Pada kombinasi beban, "
            "nilai ini ditulis sebagai 0,2 SDS,v D.",
        ),
        Weight.REMARK,
    )


def _table(sheet: Sheet) -> None:
    T = "[vertical_T]"
    title = Text("Vertical design spectrum", "Spektrum desain vertikal")
    sheet.section(title)
    sheet.note(
        Text(
            "Sav,0 is Cv × SDS times: 0.3 up to 0.025 s; 0.8 from 0.05 to 0.15 s; then "
            "0.8 (0.15 / Tv)^0.75. Sav is at least half the horizontal Sa. Past 2 s it needs a "
            "site study.",
            "Sav,0 adalah Cv × SDS dikali: 0,3 sampai 0,025 detik; 0,8 dari 0,05 sampai 0,15 "
            "detik; lalu 0,8 (0,15 / Tv)^0,75. Sav sedikitnya setengah Sa horizontal. Di atas 2 "
            "detik diperlukan analisis spesifik-situs.",
        )
    )
    periods = [f'IF(ISNUMBER([Cv]),{period:g},"")' for period in _PERIODS]
    Sav = f"MAX([vertical_basic],{LEAST_SHARE}*[horizontal_Sa])"
    sheet.table(
        [
            Column("vertical_T", q.Tv, periods, out=True),
            Column("vertical_basic", q.Sav_basic, _basic(T)),
            Column("horizontal_Sa", site.Sa, design_Sa(T)),
            Column("vertical_Sa", q.Sav, Sav, _call("[vertical_T:]"), out=True, main=True),
        ],
        len(_PERIODS),
    )
    series = [
        Series(Text("Vertical", "Vertikal"), "vertical_T", "vertical_Sa"),
        Series(Text("Horizontal", "Horizontal"), "vertical_T", "horizontal_Sa", line="thin"),
    ]
    sheet.chart_beside(Chart(title, "T (s)", "Sa (g)", series, x_range=(0, 2), y_range=(0, None)))


def build(book: Book) -> None:
    _inputs(book)
    book.tables.section(Text("Vertical coefficient Cv", "Koefisien vertikal Cv"))
    rows = [(name.value, row) for name, row in CV_ROWS.items()]
    book.tables.matrix("Cv_table", "Ss (g)", CV_SS, rows, "0.0")
    sheet = book.sheet(Text("Vertical", "Vertikal"), Text("Vertical earthquake", "Gempa vertikal"))
    sheet.section(Text("Coefficient and effect", "Koefisien dan pengaruh gempa vertikal"))
    known = f"AND([in_site_class]<>{DASH},ISNUMBER([in_Ss]))"
    source = Text("The table of Cv", "Tabel Cv")
    formula, shown = interpolation(
        sheet,
        "Cv",
        q.Cv,
        table="Cv_table",
        row=site_row("Cv"),
        at="in_Ss",
        source=source,
        when=known,
    )
    sheet.step("Cv", q.Cv, f'IF({known},{formula},"")', shown=shown, out=True)
    sheet.warning(
        f"NOT({known})",
        Text(
            "The vertical spectrum needs the site class and Ss.",
            "Spektrum vertikal memerlukan kelas situs dan Ss.",
        ),
    )
    _effect(book, sheet)
    _table(sheet)


PART = Part("vertical", build, needs=(spectrum.PART,))
