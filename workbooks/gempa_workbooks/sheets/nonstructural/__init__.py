"""The schedule of non-structural parts: their forces and displacements, or their exemption."""

from gempa.catalogue import components as q
from gempa.catalogue import elf
from gempa.sni1726.components import (
    ATTACHMENT_RP,
    CLADDING_MOVEMENT,
    FORCE_LIMITS,
    GAP_FACTOR,
    LIGHT_WEIGHTS,
    ORDINARY_IP,
    VERTICAL,
    VITAL_IP,
    Mounting,
)
from gempa.text import Text
from gempa_workbooks.document import DASH, DIRECTIONS, Book, Column, Part, Sheet
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.answers import YES, answer
from gempa_workbooks.sheets.nonstructural import inputs
from gempa_workbooks.sheets.nonstructural.inputs import levels_named

_EXEMPT = f"[part_exempt]={YES}"


def _of_kind(column: str) -> str:
    return f"INDEX([kinds_{column}:],[part_row])"


def _is(trait: str) -> str:
    return f"{_of_kind(trait)}=1"


def _of_level(column: str) -> str:
    """0 on the base, unless the storey table names that level."""
    return f"SUMPRODUCT({levels_named('[in_part_level]')},[{column}:])"


def _call(item: str, more: str = "", factor: str = "") -> str:
    parts = "[in_part_kind:],[in_part_weight:],[part_z:],[roof_height],[SDS],[SDC]"
    call = f'SNI_PARTS({parts},"{item}",[in_part_Ip:?],[in_part_mounting:?]{more})'
    # What does not apply is #N/A, and LibreOffice passes no array with an error to a function.
    return f"_xlfn.IFNA({factor}{call},{DASH})"


def _exemption() -> list[Column]:
    mounting, ordinary = "[in_part_mounting]", f"[part_Ip]={ORDINARY_IP:g}"

    def light(kind: Mounting) -> str:
        return f"ROUND([part_weight],10)<={LIGHT_WEIGHTS[kind]}"

    low = f'AND({mounting}="{Mounting.LOW}",{ordinary},{light(Mounting.LOW)})'
    small = f"OR({light(Mounting.FIXED)},{low})"
    thin = f'AND({light(Mounting.LINE)},OR({ordinary},[SDC]="C"))'
    services = f'OR(AND([SDC]="C",{ordinary}),IF({mounting}="{Mounting.LINE}",{thin},{small}))'
    in_B = f"OR({_is('service')},AND({ordinary},NOT({_is('parapet')})))"
    in_C_to_F = f"AND({_is('service')},{mounting}<>{DASH},{services})"
    by_category = 'IF([SDC]="B",[exempt_in_B],[exempt_in_C_to_F])'
    exempt = answer(f'OR([SDC]="A",{mounting}="{Mounting.MOVABLE}",{by_category})')
    return [
        Column("part_exempt", q.exempt, exempt, span=2, out=True),
        Column("exempt_in_B", q.exempt, in_B, hidden=True),
        Column("exempt_in_C_to_F", q.exempt, in_C_to_F, hidden=True),
    ]


def _name(name: str, span: int) -> Column:
    return Column(name, q.part, f"IF([in_part]={DASH},{_of_kind('name')},[in_part])", span=span)


def _factors(book: Book, sheet: Sheet) -> None:
    Ip = f"IF({_is('vital')},{VITAL_IP},MAX({ORDINARY_IP:g},N([in_part_Ip])))"
    height = f"IF({_is('spans')},{_of_level('storey_height')},0)"
    spanned = "([in_elevation:]>[part_z]-[part_span]+1E-6)*([elevation_below:]<[part_z]-1E-6)"
    # The text of unused rows compares above any number, so those rows are never spanned.
    ratio = f"IF(COUNT([storey_ratio:])>0,SUMPRODUCT(MAX({spanned}*[ratio_or_0:])))"
    sheet.section(Text("Parts and their factors", "Elemen dan faktornya"))
    sheet.table(
        [
            _name("part_name", 3),
            Column("part_level", elf.storey, "[in_part_level]"),
            Column("part_z", q.z, _of_level("in_elevation"), out=True),
            Column("part_weight", q.Wp, "[in_part_weight]"),
            Column("part_ap", q.ap, _of_kind("ap"), out=True),
            Column("part_Rp", q.Rp, _of_kind("Rp"), out=True),
            Column("part_Omega0", q.Omega0, _of_kind("Omega0")),
            Column("part_Ip", q.Ip, Ip, out=True),
            Column("part_height", q.height, f"IF([part_span]>0,[part_span],{DASH})"),
            Column("part_ratio", q.drift_ratio, f"IF([part_span]>0,[spanned_ratio],{DASH})"),
            *_exemption(),
            Column("spanned_ratio", q.drift_ratio, ratio, hidden=True),
            Column("part_row", q.kind, "MATCH([in_part_kind],[kinds_key:],0)", hidden=True),
            Column(
                "part_span",
                q.height,
                f"IF([part_z]<=0,0,IF([in_part_height]={DASH},{height},[in_part_height]))",
                hidden=True,
            ),
            *(
                Column(
                    f"given_{name}", q.height, f'IF([part_span]>0,[part_{name}],"")', hidden=True
                )
                for name in ("height", "ratio")
            ),
        ],
        book.rows_of("in_part"),
    )


def _forces(book: Book, sheet: Sheet) -> None:
    def column(name: str, formula: str, engine: str | None = None) -> Column:
        text = f"IF({_EXEMPT},{DASH},{formula})"
        return Column(f"part_{name}", getattr(q, name), text, engine, out=True, main=name == "Fp")

    reference = "[SDS]*[part_Ip]*[part_weight]"
    height = "(1+2*MEDIAN(0,[part_z]/[roof_height],1))"
    impact = f"IF({_is('gap')},{GAP_FACTOR:g},1)"
    attached = f"[part_basic]*MAX(1,[part_Rp]/{ATTACHMENT_RP:g})"
    anchor = f"[part_Omega0]*{impact}*MEDIAN([part_lower],{attached},[part_upper])"
    least = f"IF({_is('cladding')},{1000 * CLADDING_MOVEMENT:g},0)"
    moved = f"IF([part_span]>0,MAX(1000*[Ie]*[part_span]*[part_ratio],{least}),{DASH})"
    in_mm = _call("displacement", ",[given_height:?],[given_ratio:?],[Ie]", "1000*")
    sheet.section(Text("Forces and displacements", "Gaya dan perpindahan"))
    sheet.note(
        Text(
            "Fp,0 = 0.4 ap SDS Wp (1 + 2 z/h) Ip / Rp, held from 0.3 to 1.6 SDS Ip Wp, and doubled "
            "where snubbers leave a gap. Fv = 0.2 SDS Wp acts with it. Anchors in concrete or "
            "masonry take Ω0 Fp, with Rp at most 6. DpI = Ie × hp × Δ/hsx, and at least 13 mm for "
            "cladding. Δ/hsx is the greater of X and Y: the design drift, or else the allowed one.",
            "Fp,0 = 0,4 ap SDS Wp (1 + 2 z/h) Ip / Rp, dibatasi 0,3 sampai 1,6 SDS Ip Wp, dan "
            "dikali dua bila penahan bercelah. Fv = 0,2 SDS Wp bekerja bersamaan. Angkur pada "
            "beton atau pasangan bata memikul Ω0 Fp, dengan Rp paling besar 6. DpI = Ie × hp × "
            "Δ/hsx, sedikitnya 13 mm untuk fasad. Δ/hsx adalah yang terbesar dari X dan Y: "
            "simpangan desain, atau simpangan izin bila belum ada.",
        )
    )
    sheet.table(
        [
            _name("part_named", 4),
            column("basic", f"0.4*[part_ap]/[part_Rp]*{height}*{reference}"),
            column("lower", f"{FORCE_LIMITS[0]}*{reference}"),
            column("upper", f"{FORCE_LIMITS[1]}*{reference}"),
            column(
                "Fp", f"{impact}*MEDIAN([part_lower],[part_basic],[part_upper])", _call("force")
            ),
            column("vertical", f"{VERTICAL}*[SDS]*[part_weight]", _call("vertical")),
            column("anchor", f"IF([part_Omega0]={DASH},{DASH},{anchor})", _call("anchor")),
            column("displacement", moved, in_mm),
        ],
        book.rows_of("in_part"),
    )
    sheet.warning(
        'AND([in_risk_category]="IV",[parts_count]>COUNT([in_part_Ip:?]))',
        Text(
            "In risk category IV, a part that the building needs in order to work has Ip = 1.5. "
            "Type Ip for every part.",
            "Pada kategori risiko IV, elemen yang diperlukan agar gedung tetap berfungsi memakai "
            "Ip = 1,5. Isi Ip untuk tiap elemen.",
        ),
    )


def _drift_ratios(book: Book) -> None:
    """For each storey, the greater of X and Y. A drift that is not known counts as the allowed."""

    def design(x: str) -> str:
        raised = f"MAX(1,N([drift_scale_{x}?]))*MAX(1,N([amplifier_{x}?]))"
        unknown = f'OR([utilisation_{x}?]="",[edge_unproven_{x}])'
        ratio = f"[utilisation_{x}?]*[drift_limit_{x}]*{raised}"
        return f"MIN([limit_ratio_{x}],IF({unknown},1,{ratio}))"

    greater = f"IF([storey_rank]>0,MAX({','.join(map(design, DIRECTIONS))}),0)"
    book.work.table([Column("storey_ratio", q.drift_ratio, greater)], book.storeys)
    padded = Column("ratio_or_0", q.drift_ratio, "N([storey_ratio])")
    book.work.unguarded_table([padded], book.storeys)


def build(book: Book) -> None:
    inputs.add_inputs(book)
    inputs.add_table(book.tables)
    _drift_ratios(book)
    title = Text("Non-structural parts", "Elemen nonstruktural")
    sheet = book.sheet(Text("Parts", "Nonstruktural"), title)
    sheet.section(Text("The building", "Gedung"))
    sheet.step("roof_height", q.h, 'IF([parts_count]>0,MAX([in_elevation:]),"")')
    _factors(book, sheet)
    _forces(book, sheet)


PART = Part("nonstructural", build, needs=(checks.PART,))
