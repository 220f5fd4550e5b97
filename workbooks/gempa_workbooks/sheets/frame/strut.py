"""The strut of one wall panel, step by step."""

from gempa.catalogue import frames as q
from gempa.text import Text
from gempa_workbooks.document import Book, Column, Sheet, Weight, words

_PANEL = "[strut_h],[strut_h_infill],[strut_L_infill],[strut_t],[strut_Em],[strut_E],[strut_I]"


def _last_row(book: Book, name: str, table: str, line: str, also: str = "TRUE") -> None:
    """`[name]`: the last row of a table that covers the panel's storey and this line, or blank."""
    wanted = {"storey": "[strut_storey]", "line": line, "variant": "[frame_variant]"}
    covers = ",".join(
        f'OR([frame_{table}_{column}?]="",[frame_{table}_{column}?]={value})'
        for column, value in wanted.items()
    )
    match = f'IF(AND([#]<=[{table}s_count]+1,{also},{covers}),[#],"")'
    book.work.table([Column(f"{name}_match", q.step, match)], book.rows_of(f"frame_{table}_line"))
    book.work.hidden(name, f"MAX([{name}_match:])")


def _wall(column: str) -> str:
    return f"INDEX([frame_infill_{column}:?],[strut_row])"


def _column(name: str, side: str) -> str:
    return f"INDEX([frame_member_{name}:?],[strut_{side}])"


def _find_panel(book: Book) -> None:
    work = book.work
    _last_row(book, "strut_wall", "infill", "[strut_bay]")
    work.hidden("strut_row", 'IF(INDEX([frame_infill_t:?],[strut_wall])>0,[strut_wall],"")')
    is_column = 'AND([frame_member_kind?]="column",[strut_row]>0)'
    for side, line in (("left", "[strut_bay]"), ("right", "[strut_bay]+1")):
        _last_row(book, f"strut_{side}", "member", line, is_column)
        factor = _column("I_factor", side)
        EI = f'{_column("E", side)}*{_column("I", side)}*IF({factor}="",1,{factor})'
        work.hidden(f"strut_{side}_EI", EI)


def _sizes(sheet: Sheet) -> None:
    height = "IF([strut_row]>0,SUMIF([storey_rank:],[strut_storey],[storey_height:]))"
    mean = Text("The mean of its two columns", "Rata-rata kedua kolomnya")
    for name, quantity, formula in (
        ("h", q.h_column, height),
        ("h_infill", q.h_infill, f'IF({_wall("height")}="",[strut_h],{_wall("height")})'),
        (
            "L_infill",
            q.L_infill,
            f'IF({_wall("length")}="",INDEX([in_bay:],[strut_bay]),{_wall("length")})',
        ),
        ("t", q.t, _wall("t")),
        ("Em", q.E_masonry, _wall("E")),
        ("fm", q.fm, _wall("fm")),
        ("opening", q.opening, f"N({_wall('opening')})"),
    ):
        sheet.step(f"strut_{name}", quantity, formula, minor=True)
    E = f"({_column('E', 'left')}+{_column('E', 'right')})/2"
    sheet.step("strut_E", q.E, E, shown=mean, minor=True)
    sheet.step(
        "strut_I", q.I, "([strut_left_EI]+[strut_right_EI])/2/[strut_E]", shown=mean, minor=True
    )


def work_through_strut(book: Book, sheet: Sheet) -> None:
    _find_panel(book)
    sheet.section(Text("Strut of one wall", "Strut satu dinding"))
    sheet.step("strut_storey", q.storey, "MAX(1,N([in_frame_panel_storey]))", minor=True)
    sheet.step("strut_bay", q.bay_number, "MAX(1,N([in_frame_panel_bay]))", minor=True)
    none = words(Text("This panel has no wall.", "Panel ini tidak memiliki dinding pengisi."))
    sheet.message(f'IF(AND([frame_variant]>0,[strut_row?]=""),{none},"")', Weight.HINT)
    _sizes(sheet)
    for item, quantity, formula, shown in (
        (
            "angle",
            q.strut_angle,
            "ATAN([strut_h_infill]/[strut_L_infill])",
            "atan([strut_h_infill] / [strut_L_infill])",
        ),
        (
            "diagonal",
            q.strut_diagonal,
            "SQRT([strut_h_infill]^2+[strut_L_infill]^2)",
            "√([strut_h_infill]² + [strut_L_infill]²)",
        ),
        (
            "lambda1",
            q.lambda1,
            "([strut_Em]*[strut_t]*SIN(2*[strut_angle])/(4*[strut_E]*[strut_I]*[strut_h_infill]))^0.25",
            "⁴√([strut_Em] × [strut_t] × sin(2 × [strut_angle]) / "
            "(4 × [strut_E] × [strut_I] × [strut_h_infill]))",
        ),
        (
            "opening_factor",
            q.opening_factor,
            "MAX(0,1-2*[strut_opening]^0.54+[strut_opening]^1.14)",
            "max(1 − 2 × [strut_opening]^0.54 + [strut_opening]^1.14; 0)",
        ),
        (
            "width",
            q.strut_width,
            "[strut_opening_factor]*0.175*([strut_lambda1]*[strut_h])^(-0.4)*[strut_diagonal]",
            "[strut_opening_factor] × 0.175 × ([strut_lambda1] × [strut_h])^−0.4 × "
            "[strut_diagonal]",
        ),
    ):
        engine = f'INFILL_STRUT({_PANEL},"{item}",[strut_opening])'
        sheet.step(
            f"strut_{item}", quantity, formula, shown=shown, engine=engine, out=item == "width"
        )
    sheet.step(
        "strut_strength",
        q.strut_strength,
        "1000*[strut_fm]*[strut_width]*[strut_t]",
        shown="1000 × [strut_fm] × [strut_width] × [strut_t]",
        out=True,
    )
