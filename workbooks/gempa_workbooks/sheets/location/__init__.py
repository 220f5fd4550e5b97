"""Where the building stands, and the mapped values there."""

from gempa.catalogue import location as q
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726 import coordinates
from gempa.sni1726.coordinates import LATITUDES, LONGITUDES, NORTHERN_LIMITS
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Rule,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets import spectrum
from gempa_workbooks.sheets.location import nodes

_MINISTRY = "https://rsa.ciptakarya.pu.go.id/2021/"
_AGREEMENT = 0.01
"""In g. The ministry's site rounds its site coefficients."""
_ANY = Number(-1e12)


def _within(value: str, least: float, most: float) -> str:
    return f"AND({value}>={least:g},{value}<={most:g})"


def _inputs(book: Book) -> None:
    east = "N([typed_in_longitude])"
    limit = f"INDEX([northern_limits:],MATCH({east},[northern_longitudes:],1))"
    south = LATITUDES[0]
    latitude = (
        Rule(_within("ABS([this])", *LONGITUDES), coordinates.EXCHANGED),
        Rule(f"ABS([this])>{-south:g}", coordinates.OUTSIDE),
        Rule(f"IFERROR([this]>{limit},FALSE)", coordinates.NO_MINUS),
    )
    longitude = (
        Rule(f"ABS([this])<={-south:g}", coordinates.EXCHANGED),
        Rule(f"NOT({_within('[this]', *LONGITUDES)})", coordinates.OUTSIDE),
    )
    signed = Text("Decimal degrees; south is negative", "Derajat desimal; selatan bertanda minus")
    decimal = Text("Decimal degrees east", "Derajat desimal, bujur timur")
    check = Text("Optional, as a check", "Opsional, sebagai pembanding")
    acceleration = Number(most=MAX_ACCELERATION)
    book.inputs.section(Text("Location", "Lokasi"), Belongs.SITE)
    book.inputs.add(
        Field("in_address", q.address, FreeText(), Blank.SKIPS),
        Field("in_latitude", q.latitude, _ANY, Blank.SKIPS, signed, latitude),
        Field("in_longitude", q.longitude, _ANY, Blank.SKIPS, decimal, longitude),
        Field("in_hazard_source", q.source, FreeText(), Blank.SKIPS),
        Field("in_official_SDS", q.official_SDS, acceleration, Blank.SKIPS, check),
        Field("in_official_SD1", q.official_SD1, acceleration, Blank.SKIPS, check),
    )
    book.work.table(
        [
            Column("northern_longitudes", q.longitude, values=[*NORTHERN_LIMITS]),
            Column("northern_limits", q.latitude, values=[*NORTHERN_LIMITS.values()]),
        ],
        len(NORTHERN_LIMITS),
    )


def _like_minutes(degrees: str) -> str:
    hundredths = f"MOD(ROUND(ABS({degrees})*100,6),100)"
    return f"{hundredths}=INT({hundredths}),{hundredths}<60,MOD({hundredths},10)<>0"


def _place(sheet: Sheet) -> None:
    sheet.section(Text("The site", "Letak situs"))
    north, south = Text("North of the equator", "Lintang utara"), Text("South", "Lintang selatan")
    sheet.step(
        "site_latitude", q.latitude, "[in_latitude]", shown=("[in_latitude]>0", north, south)
    )
    sheet.step("site_longitude", q.longitude, "[in_longitude]", shown=Text("East", "Bujur timur"))
    sheet.prose(Text("The building stands at [in_address].", "Bangunan berlokasi di [in_address]."))
    sheet.prose(
        Text(
            "Source of the mapped values: [in_hazard_source].",
            "Sumber nilai terpetakan: [in_hazard_source].",
        )
    )
    link = Text(
        f"The ministry's site gives the mapped values at any coordinates: {_MINISTRY}",
        f"Situs web Kementerian PU memberi nilai terpetakan untuk tiap koordinat: {_MINISTRY}",
    )
    sheet.message(f'HYPERLINK("{_MINISTRY}",{words(link)})', Weight.HINT)
    in_the_north = Text(
        "The site is taken to lie north of the equator. A southern latitude takes a minus sign.",
        "Situs diasumsikan terletak di utara khatulistiwa. Lintang selatan bertanda minus.",
    )
    sheet.warning("[in_latitude]>0", in_the_north, Weight.REMARK)
    odd = f"AND({_like_minutes('[in_latitude]')},{_like_minutes('[in_longitude]')})"
    sheet.warning(odd, coordinates.LIKE_MINUTES)
    typed = "[typed_in_latitude?]&[typed_in_longitude?]"
    marks = ",".join(f"ISNUMBER(FIND({words(mark)},{typed}))" for mark in "°º'′")
    convert = Text(
        "Type coordinates as decimal degrees: 6°12′36″ S is −(6 + 12/60 + 36/3600), or −6.21.",
        "Ketik koordinat dalam derajat desimal: 6°12′36″ LS adalah −(6 + 12/60 + 36/3600), yaitu "
        "−6,21.",
    )
    sheet.warning(f"OR({marks})", convert)


def _against_the_ministry(sheet: Sheet) -> None:
    sheet.section(Text("Beside the ministry's values", "Perbandingan dengan Kementerian PU"))
    for name in ("SDS", "SD1"):
        official = f"[in_official_{name}]"
        sheet.verdict(
            f"official_{name}_ok",
            getattr(q, f"{name}_ok"),
            f"ROUND(ABS([{name}_by_tables]-{official}),10)<={_AGREEMENT}",
            shown=f"|[{name}_by_tables] − {official}| ≤ {_AGREEMENT}",
            when=f'AND([typed_in_official_{name}?]<>"",[typed_in_{name}?]="")',
            out=True,
        )


def build(book: Book) -> None:
    _inputs(book)
    nodes.add_inputs(book)
    title = Text("Location and mapped values", "Lokasi dan parameter terpetakan")
    sheet = book.sheet(Text("Location", "Lokasi"), title)
    _place(sheet)
    nodes.add_steps(book, sheet)
    _against_the_ministry(sheet)


def _fill_blanks(book: Book) -> None:
    for name in nodes.MAPPED:
        if f"in_{name}" not in book.inputs:
            continue
        book.inputs.feed(f"in_{name}", f"[mapped_{name}]")
        differs = Text(
            "{name} is typed as [in_{name}], and the grid gives [mapped_{name}]. What is typed is "
            "used.",
            "{name} diisi [in_{name}], sedangkan grid memberi [mapped_{name}]. Nilai isian yang "
            "digunakan.",
        ).format(name=name)
        book.summary.warning(f"ABS(N([in_{name}])/[mapped_{name}]-1)>0.005", differs)


FILLING = Part("mapped_inputs", _fill_blanks)
"""It comes after the parts whose inputs it fills; the location itself comes before them."""

PART = Part("location", build, needs=(spectrum.PART, FILLING), exports="mapped_*")
