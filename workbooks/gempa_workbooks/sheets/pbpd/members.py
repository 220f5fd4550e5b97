"""The sheet of the beams' plastic moments and the column trees."""

from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.catalogue import plastic as q
from gempa.plastic import members
from gempa.text import Text
from gempa_workbooks.document import (
    Book,
    Column,
    Sheet,
)
from gempa_workbooks.sheets.building import from_top, level_column
from gempa_workbooks.sheets.pbpd.inputs import typed_or

_BEAM_SHEAR = replace(q.column_shear, symbol="Vb")

_FRAME = "[pbpd_frame_force:],[pbpd_beta:],[in_elevation:],[in_pbpd_bays],[in_pbpd_span]"
_OPTIONS = "[in_pbpd_hinge_span],[in_pbpd_moment_ratio],[in_pbpd_psi]"


def _beams(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Mechanism of one bay", "Mekanisme satu bentang"))
    for name, quantity, default in (
        ("hinge_span", q.hinge_span, "[in_pbpd_span]"),
        ("moment_ratio", q.moment_ratio, 1),
        ("psi", q.psi, members.PSI),
        ("xi", q.xi, members.XI),
    ):
        sheet.step(f"pbpd_{name}", quantity, typed_or(f"in_pbpd_{name}", default), minor=True)
    sheet.step(
        "pbpd_bay_shear",
        q.bay_shear,
        "[pbpd_V_design]/([in_pbpd_frames]*[in_pbpd_bays])",
        shown="[pbpd_V_design] / ([in_pbpd_frames] × [in_pbpd_bays])",
    )
    sheet.step(
        "pbpd_h1",
        q.h1,
        "SUMIF([storey_rank:],1,[in_elevation:])",
        minor=True,
    )
    sheet.step(
        "pbpd_Mpc",
        q.Mpc,
        "[pbpd_psi]*[pbpd_bay_shear]*[pbpd_h1]/4",
        shown="[pbpd_psi] × [pbpd_bay_shear] × [pbpd_h1] / 4",
        engine=f'PBPD_BEAMS({_FRAME},"Mpc",{_OPTIONS})',
        out=True,
    )
    sheet.step(
        "pbpd_work",
        q.work,
        "SUMPRODUCT([pbpd_frame_force:],[in_elevation:])/[in_pbpd_bays]",
        shown="Σ F' × h",
    )
    sheet.step(
        "pbpd_beta_sum",
        q.beta_sum,
        "SUM([pbpd_beta:])",
        minor=True,
    )
    sheet.step(
        "pbpd_Mpb",
        q.roof_sagging,
        "([pbpd_work]-2*[pbpd_Mpc])/((1+[pbpd_moment_ratio])*[pbpd_beta_sum]*[in_pbpd_span]/[pbpd_hinge_span])",
        shown="([pbpd_work] − 2 × [pbpd_Mpc]) / ((1 + [pbpd_moment_ratio]) × [pbpd_beta_sum] "
        "× [in_pbpd_span] / [pbpd_hinge_span])",
    )
    sheet.section(
        Text(
            "Beams: Mpb = β × the roof's; Vb = ξ (Mpb+ + Mpb−) / L'",
            "Balok: Mpb = β × Mpb atap; Vb = ξ (Mpb+ + Mpb−) / L'",
        )
    )
    sheet.table(
        [
            level_column("pbpd_beam_level"),
            Column(
                "pbpd_frame_force",
                q.design_force,
                "[pbpd_design_force]/[in_pbpd_frames]",
                heading="F*/nf",
                span=2,
            ),
            Column("pbpd_beam_beta", q.beta, "[pbpd_beta]", span=2),
            Column(
                "pbpd_sagging",
                q.sagging,
                "[pbpd_beta]*[pbpd_Mpb]",
                f'PBPD_BEAMS({_FRAME},"sagging",{_OPTIONS})',
                out=True,
                main=True,
                span=2,
            ),
            Column(
                "pbpd_hogging",
                q.hogging,
                "[pbpd_moment_ratio]*[pbpd_sagging]",
                f'PBPD_BEAMS({_FRAME},"hogging",{_OPTIONS})',
                out=True,
                span=2,
            ),
            Column(
                "pbpd_sway",
                _BEAM_SHEAR,
                "[pbpd_xi]*([pbpd_sagging]+[pbpd_hogging])/[pbpd_hinge_span]",
                span=2,
            ),
        ],
        book.storeys,
    )


def _tree(book: Book, sheet: Sheet, column: str, title: Text) -> None:
    at, interior = f"pbpd_{column}", column == "interior"
    stub, load = "([in_pbpd_span]-[pbpd_hinge_span])/2", "[in_pbpd_beam_load]"
    if interior:
        joint = f"[pbpd_xi]*([pbpd_sagging]+[pbpd_hogging])+2*[pbpd_sway]*{stub}"
        reaction, bases = f"{load}*[in_pbpd_span]", "2*"
        working = "Mj = ξ (Mpb+ + Mpb−) + Vb (L − L');  Fu = Cv (Σ Mj + 2 Mpc) / h*;  Pc = Σ q L"
    else:
        joint = f"[pbpd_xi]*[pbpd_hogging]+([pbpd_sway]+{load}*[pbpd_hinge_span]/2)*{stub}"
        reaction, bases = f"[pbpd_sway]+{load}*[in_pbpd_span]/2", ""
        working = (
            "Mj = ξ Mpb− + (Vb + q L'/2) (L − L')/2;  Fu = Cv (Σ Mj + Mpc) / h*;  "
            "Pc = Σ (Vb + q L/2)"
        )

    def compared(item: str, quantity: Quantity, formula: str, span: int = 1) -> Column:
        call = f'PBPD_COLUMNS({_FRAME},"{column}","{item}",{_OPTIONS},[in_pbpd_xi],{load})'
        on_frame = f"IF([storey_rank]>0,{formula},0)"
        if item == "joint_moment" and interior:
            on_frame = f'IF([in_pbpd_bays]>1,{on_frame},"")'
        return Column(
            f"{at}_{item}",
            quantity,
            on_frame,
            call,
            out=True,
            span=span,
            total=item == "joint_moment",
            main=item == "M_bottom",
        )

    overturning = f"SUMPRODUCT(--([storey_rank:]>=[storey_rank]),[{at}_shear:],[storey_height:])"
    sheet.section(title)
    sheet.note(working)
    sheet.table(
        [
            level_column(f"{at}_level"),
            compared("joint_moment", q.joint_moment, joint, 2),
            compared(
                "force",
                q.tree_force,
                f"[pbpd_share]*([{at}_joint_moment_total]+{bases}[pbpd_Mpc])/[pbpd_h_star]",
            ),
            compared("shear", q.column_shear, from_top(f"{at}_force")),
            compared("M_top", q.M_top, f"[{at}_shear]*[storey_height]-[{at}_M_bottom]", 2),
            compared(
                "M_bottom", q.M_bottom, f"[{at}_overturning]-{from_top(f'{at}_joint_moment')}", 2
            ),
            Column(f"{at}_overturning", q.M_bottom, overturning, hidden=True),
            compared("axial", q.axial, from_top(f"{at}_reaction"), 2),
            Column(f"{at}_reaction", q.axial, f"{reaction}+0*[{at}_joint_moment]", hidden=True),
        ],
        book.storeys,
    )


def add_sheet(book: Book) -> None:
    title = Text("Plastic design: members", "Desain plastis: elemen")
    sheet = book.sheet(Text("PBPD members", "PBPD elemen"), title)
    _beams(book, sheet)
    _tree(
        book, sheet, "exterior", Text("Exterior column tree", "Diagram benda bebas kolom eksterior")
    )
    _tree(
        book, sheet, "interior", Text("Interior column tree", "Diagram benda bebas kolom interior")
    )
    book.headline("pbpd_Mpc")
