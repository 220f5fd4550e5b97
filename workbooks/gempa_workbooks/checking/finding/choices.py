"""Values that are words: site class, risk category, system, verdict and the name of a level."""

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from unicodedata import normalize

from gempa.errors import InputError
from gempa.sni1726.category import RISK_CATEGORY_NAMES
from gempa.sni1726.drift import DRIFT_LIMITS
from gempa.sni1726.site import SiteClass
from gempa.sni1726.systems import all_systems, find_system
from gempa.text import folded

Choices = tuple[object, ...]
"""What a text may mean: several things where it does not say enough."""

_SOILS = {
    r"tanpa data|no soil data": SiteClass.UNKNOWN,
    r"batuan keras|hard rock": SiteClass.SA,
    r"\bkeras\b|sangat padat|very dense|soft rock|hard soil|dense soil": SiteClass.SC,
    r"\bsedang\b|\bstiff\b|\bmedium\b": SiteClass.SD,
    r"\blunak\b|\bsoft\b": SiteClass.SE,
    r"tanah khusus|special soil": SiteClass.SF,
    r"^(batuan|rock)$": SiteClass.SB,
}
_LETTER = r"(?:^|kelas |class |situs |site |tipe |type |kds |sdc |kategori |category |\()"


def site_class(text: str) -> Choices:
    coded = re.findall(r"\bs[ _-]?([a-f])\b", text) or re.findall(
        rf"{_LETTER}([a-f])(?:$|\s*[-–(),/:])", text
    )
    if coded:
        return (SiteClass(f"S{coded[0].upper()}"),) if len(set(coded)) == 1 else ()
    return tuple(site for pattern, site in _SOILS.items() if re.search(pattern, text))[:1]


def risk(text: str) -> Choices:
    text = re.sub(r"^[ivx]+[.)] (?=\w{4})", "", text)  # the number of a step
    found = re.findall(r"\b(iv|i{1,3})\b", text) or re.findall(
        r"^(?:(?:kr|ka|ri|re|ca)[a-z. ]*)?([1-4])$", text
    )
    return (RISK_CATEGORY_NAMES[found[0].upper()],) if len(set(found)) == 1 else ()


def design_category(text: str) -> Choices:
    found = re.search(rf"{_LETTER}[\"']?([a-f])[\"']?(?:$|\s*[-–(),/:])", text)
    return (found[1].upper(),) if found else ()


_TRAITS = {
    "dual": r"\bganda\b|\bdual\b",
    "moment": r"srpm|\b[sio]mr?f\b|momen|portal|\bmrf\b",
    "wall": r"dinding (geser|struktur)|(shear|structural|core|concrete|rc) ?wall"
    r"|\bsds?[kb]\b|\bsw\b",
    "eccentric": r"eksentri|eccentric|\bebf\b|\bs?rbe\b",
    "concentric": r"konsentri|concentric|\b[so]?cbf\b|\bs?rbk[kb]?\b",
    "restrained": r"tekuk|buckling|\bbrbf?\b",
    "bearing": r"penumpu|bearing",
    "building": r"rangka (bangunan|gedung)|building frame",
    "steel": r"\bbaja\b|\bsteel\b",
    "concrete": r"beton|concrete|\br\.?c\b",
    "special": r"khusus|special|srpm-?k|\bsmr?f\b|\bscbf\b|\bs?rbkk\b|\bsds?k\b|daktail penuh",
    "intermediate": r"menengah|intermediate|srpm-?m|\bimr?f\b",
    "ordinary": r"\bbiasa\b|ordinary|srpm-?b|\bomr?f\b|\bocbf\b|\bs?rbkb\b|\bsds?b\b",
    "unusual": r"komposit|composite|pracetak|precast|bata\b|masonry|kayu|timber|wood|kantilever"
    r"|cantilever|canai|cold|truss|batang|pelat baja|plate|polos|plain",
}
_SYSTEMS = {
    "A.1": "wall bearing concrete special",
    "A.2": "wall bearing concrete ordinary",
    "B.1": "eccentric building steel special",
    "B.2": "concentric building steel special",
    "B.3": "concentric building steel ordinary",
    "B.4": "wall building concrete special",
    "B.5": "wall building concrete ordinary",
    "B.25": "restrained building steel special",
    "C.5": "moment concrete special",
    "C.6": "moment concrete intermediate",
    "C.7": "moment concrete ordinary",
    "C.1": "moment steel special",
    "C.3": "moment steel intermediate",
    "C.4": "moment steel ordinary",
    "D.1": "dual moment eccentric steel special",
    "D.2": "dual moment concentric steel special",
    "D.3": "dual moment wall concrete special",
    "D.4": "dual moment wall concrete special ordinary",
    "D.12": "dual moment restrained steel special",
    "E.1": "dual moment concentric steel special intermediate",
    "E.2": "dual moment wall concrete special intermediate",
    "E.8": "dual moment wall concrete ordinary intermediate",
    "F.1": "dual moment wall concrete ordinary",
}
_KINDS = {"dual", "moment", "wall", "eccentric", "concentric", "restrained"}
_DUCTILITIES = {"special", "intermediate", "ordinary"}


def system(text: str) -> Choices:
    """The rows of Table 12 that a description fits."""
    affirmed = re.sub(r"\b(non|bukan|tanpa|without)[ -]?(load[ -]|dinding )?\w+", "", text)
    traits = {trait for trait, pattern in _TRAITS.items() if re.search(pattern, affirmed)}
    if found := re.match(r"[a-h]\.\d{1,2}\b(?! ?\.)", text):
        rows = tuple(row for row in all_systems() if folded(row.id) == found[0])
        if rows and (
            found[0] == text or folded(rows[0].name.en) in text or folded(rows[0].name.id) in text
        ):
            return rows
    if "unusual" in traits:
        return tuple(row for row in all_systems() if text in map(folded, row.name))
    if re.search(r"rangka|frame", text) and traits & _DUCTILITIES and not traits & _KINDS:
        traits.add("moment")
    if traits & {"eccentric", "concentric", "restrained"} and not re.search(
        "momen|m.?f|srpm", text
    ):
        traits.discard("moment")  # a braced portal
    if "moment" in traits and len(traits & _KINDS) > 1:
        traits.add("dual")
    if not traits & _KINDS:
        return ()
    return tuple(
        find_system(row)
        for row, described in _SYSTEMS.items()
        if traits <= (own := set(described.split()))
        and ("dual" in own) == ("dual" in traits)
        and (own & _DUCTILITIES <= traits or not traits & _DUCTILITIES)
    )


def only_material(text: str) -> str:
    """`concrete` or `steel`, where a text speaks of one and not of the other."""
    bare = re.sub(r"baja tulangan|mutu baja|reinforc\w+ steel|steel (re)?bars?", "", text.lower())
    found = [name for name in ("concrete", "steel") if re.search(_TRAITS[name], bare)]
    return found[0] if len(found) == 1 else ""


def drift_limit(text: str) -> Choices:
    """The row of Table 20."""
    rows = {
        "other": r"struktur lain|other (structure|building)",
        "low-rise": r"(4|empat) (tingkat|lantai) atau kurang|(4|four) stor\w+ or (less|fewer)"
        r"|mengakomodasi|accommodate|low-rise",
        "masonry-cantilever": r"kantilever batu bata|masonry cantilever",
        "masonry": r"geser batu bata lain|other masonry",
    }
    return tuple(DRIFT_LIMITS[key] for key, pattern in rows.items() if re.search(pattern, text))


_FAILS = re.compile(
    r"\b(not?|tidak|tdk|tak|belum|kurang|ng|n\.g|nok|tms|fail\w*|gagal|exceed\w*|melebihi|melampaui"
    r"|lewat|unsafe|bahaya|false|salah|over|revisi|perbesar|ulang|too|kelebihan|terlalu|lebih besar"
    r"|tm|reject\w*|ditolak|red|merah|needs|perlu|redesign|revise|unacceptable|inadequate|violat\w+|melanggar)\b|^[✗✘×❌x]$|^[✗✘❌]"
)
_PASSES = re.compile(
    r"\b(ok\w{0,2}|o\.k|aman|memenuhi|terpenuhi|ms|lolos|lulus|pass\w*|safe|yes|ya|sesuai|true|benar"
    r"|green|hijau|good|satisf\w+|accept\w*|within|compl[iy]\w*|fine|adequate|boleh|baik|masuk|cukup|met|meets"
    r"|dalam batas|di bawah|diterima|under|below)\b|^[✓✔√✅]|^m$"
)


def verdict(text: str) -> Choices:
    """True for a pass."""
    if len(text) > 40:
        return ()
    if re.search(r"(tidak|not) (perlu|melebihi|melampaui|lebih|exceed|over)", text):
        return (True,)
    return (False,) if _FAILS.search(text) else (True,) if _PASSES.search(text) else ()


READERS: Mapping[str, Callable[[str], Choices]] = {
    "site_class": site_class,
    "risk": risk,
    "system": system,
    "SDC_short": design_category,
    "SDC_1s": design_category,
    "SDC": design_category,
    "drift_limit": drift_limit,
    "verdict": verdict,
}


@lru_cache(maxsize=50_000)
def read_choice(quantity: str, text: str) -> Choices:
    try:
        return READERS[quantity](folded(normalize("NFKC", text)).strip(":= "))
    except InputError:
        return ()


_STOREY = (
    r"(?:lantai|lt|tingkat|tk|tkt|store?y|st|floor|flr?|level|lvl|lev|lv|[lfsp]|lapis|tier"
    r"|slab|pelat|plat|diaphragm|diafragma)"
)
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_ORDINALS = (
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"],
    ["satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan", "sepuluh"],
)
_NAMED_LEVELS = {
    r"(atap|roof\w*|dak|dag|rf|r|top|puncak|ring ?bal\w+|penthouse|lmr|helipad|deck)": math.inf,
    r"(crown|mahkota|topmost|teratas|paling atas)": math.inf,
    r"(base|dasar|ground|gf|g|pondasi|fondasi|foundation|tanah|sloof|lobby|lobi|ug|lg)": 0.0,
    r"(basement|besmen|semi ?basement|b)": -1.0,
    r"(mez+anine?|podium|parkir|p)": math.nan,
}


@lru_cache(maxsize=20_000)
def level_rank(text: str) -> float | None:
    """Where a level's name puts it: a larger rank is higher. None if it is no such name."""
    bare = re.sub(
        r"\(.*\)|[._:-]|\b(ke|suspended)\b|^(pelat|plat|diafragma|top of) |(?<=floor|level) slab$",
        " ",
        folded(text),
    )
    bare = " ".join(bare.split())
    if found := re.fullmatch(
        rf"{_STOREY}? *(\d{{1,3}}) *(st|nd|rd|th|[a-c])? *{_STOREY}?( */.*| atap| roof)?", bare
    ):
        return float(found[1])
    name = re.sub(rf"^{_STOREY} +(?=\S)| +{_STOREY}$", "", bare)
    for words in (_ROMAN, *_ORDINALS):
        if name in words and name != bare:
            return words.index(name) + 1.0
    for pattern, rank in _NAMED_LEVELS.items():
        if re.fullmatch(rf"((main|upper|lower|pelat|plat) )?{pattern}( *\d+| \w+)?", name):
            return rank
    return None
