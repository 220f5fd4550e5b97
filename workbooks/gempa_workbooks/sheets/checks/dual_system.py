"""The frames' and the walls' shares of each storey, and the 25 % of 7.2.5.1, in one direction."""

from gempa.catalogue import building, elf
from gempa.catalogue import model_results as q
from gempa.sni1726.system_limits import FRAME_SHARE
from gempa.sni1726.systems import all_systems
from gempa.text import Text
from gempa_workbooks.document import DASH, Belongs, Blank, Book, Column, Number, Sheet
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.directions import columns_xy, fields_xy

_IS_DUAL = is_one_of("LEFT([system],1)", sorted({s.id[0] for s in all_systems() if s.is_dual}))
_FRAMES, _WALLS = "in_frame_storey_shear", "in_wall_shear"


def add_inputs(book: Book) -> None:
    book.inputs.section(Text("Dual system (optional)", "Sistem ganda (opsional)"), Belongs.MODEL)
    alone = Text("At the base, without the walls", "Di dasar, tanpa dinding")
    book.inputs.add(
        *fields_xy("in_frame_shear", building.frame_shear, Number(0), Blank.SKIPS, alone)
    )
    book.inputs.note(
        Text(
            "Vx,f: each storey's shear in the frames. Vx,w: in the walls and braces. Take them "
            "from the case that gave Vx. Either one is enough.",
            "Vx,f: gaya geser tingkat pada rangka. Vx,w: pada dinding dan bresing. Ambil dari "
            "kasus yang sama dengan Vx. Salah satu sudah cukup.",
        )
    )
    book.inputs.storey_table(
        "dual_shears",
        [
            *columns_xy(_FRAMES, q.in_frames, Number(0)),
            *columns_xy(_WALLS, q.in_walls, Number(-1e12)),
        ],
    )


def _call(item: str) -> str:
    return f'SNI_DUAL_STOREYS([dual_shear:],[in_elevation:],[{_FRAMES}:?],[{_WALLS}:?],"{item}")'


def add_storeys(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Frames and walls", "Pembagian gaya geser pada rangka dan dinding"))
    frames, walls = f"[{_FRAMES}?]", f"[{_WALLS}?]"
    typed, usable = (f"([{x}_{_FRAMES}]+[{x}_{_WALLS}])" for x in ("filled", "usable"))
    sheet.hidden("dual_columns", f'IF(AND({typed}>0,{typed}={usable}),{typed},"")')
    total = f'IF([dual_level]="","",IF([dual_columns]=2,{frames}+{walls},[case_shear?]))'
    in_frames = f"IF([filled_{_FRAMES}],{frames},MAX(0,[dual_shear]-{walls}))"
    share = f"IF([storey_rank]<1,0,IF([dual_shear]>0,[dual_frames]/[dual_shear],{DASH}))"
    design = 'IF([scaled_shear?]="",[dual_shear],[scaled_shear?])'
    sheet.table(
        [
            Column("dual_level", elf.storey, 'IF([dual_columns]>0,[level],"")'),
            Column("dual_shear", elf.Vx, total),
            Column("dual_frames", q.in_frames, f'IF([dual_shear]="","",{in_frames})'),
            Column("dual_walls", q.in_walls, "[dual_shear]-[dual_frames]"),
            Column("frames_share", q.frames_share, share, _call("frames"), out=True, main=True),
            Column(
                "walls_share", q.walls_share, "IF([storey_rank]<1,0,1-N([frames_share]))", out=True
            ),
            Column(
                "frames_least_shear",
                q.frames_design_shear,
                f"IF({_IS_DUAL},{FRAME_SHARE}*{design},{DASH})",
            ),
            Column(
                "tested_share",
                q.frames_share,
                f"IF([storey_rank]<1,{DASH},N([frames_share]))",
                hidden=True,
            ),
        ],
        book.storeys,
    )


def add_check(sheet: Sheet) -> None:
    """What the frames can carry decides. Failing that, what they attract is what they can carry."""
    sheet.step(
        "frame_share",
        building.frame_share,
        "[in_frame_shear]/[V]",
        shown="[in_frame_shear] / [V]",
        engine='SNI_DUAL([in_frame_shear],[V],"share")',
        when=_IS_DUAL,
    )
    sheet.step(
        "least_frames_share",
        q.least_frames_share,
        "MIN([tested_share:])",
        engine=_call("least"),
        when=_IS_DUAL,
    )
    by_capacity = "ISNUMBER([frame_share?])"
    attracts = f"ROUND(N([least_frames_share?]),10)>={FRAME_SHARE}"
    sheet.hidden(
        "proven_share", f'IF({by_capacity},[frame_share?],IF({attracts},[least_frames_share?],""))'
    )
    sheet.verdict(
        "dual_ok",
        building.dual_ok,
        f"ROUND([proven_share],10)>={FRAME_SHARE}",
        ratio=f"IF([proven_share]>0,{FRAME_SHARE}/[proven_share],{DASH})",
        shown=(
            f"AND({attracts},NOT({by_capacity}))",
            f"[least_frames_share] ≥ {FRAME_SHARE}",
            f"[frame_share] ≥ {FRAME_SHARE}",
        ),
        asks="in_frame_shear",
        when=_IS_DUAL,
        out=True,
    )
    short = Text(
        "The frames in {axis} attract under 25 % of a storey's shear, so they must be designed for "
        "Vf,min without the walls. Their capacity is not yet given.",
        "Porsi rangka arah {axis} kurang dari 25 % gaya geser tingkat, sehingga rangka harus "
        "didesain tanpa dinding untuk Vf,min. Kapasitas gesernya belum diisi.",
    )
    sheet.warning(
        f"AND(ISNUMBER([least_frames_share]),NOT({attracts}),NOT({by_capacity}))",
        short.format(axis=sheet.scope.direction.upper()),
    )
