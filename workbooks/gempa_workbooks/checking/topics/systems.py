"""The rows of Table 12 that a description fits."""

import re

from gempa.sni1726.systems import System, all_systems, find_system
from gempa.text import folded
from gempa_workbooks.checking.topics.topic import Choices

Systems = tuple[System, ...]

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


def systems_described(text: str) -> Choices:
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
