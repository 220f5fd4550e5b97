"""A native equation of Word, as it would be typed on one line."""

import re

from gempa_workbooks.checking.reading.report import raised
from gempa_workbooks.xlsx.markup import Element

MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


_SEEN_AS = {"del": "", "moveFrom": "", "br": "\n", "brk": "\n"}


def linear(node: Element | None) -> str:
    if node is None or not isinstance(node.tag, str):
        return ""
    name = node.tag.rpartition("}")[2]
    if name == "t":
        return (node.text or "").replace("&", "")
    return _SEEN_AS[name] if name in _SEEN_AS else _structure(node, name)


def _structure(node: Element, name: str) -> str:
    def part(child: str) -> str:
        return linear(node.find(MATH + child))

    def setting(key: str, usual: str) -> str:
        found = node.find(f"{MATH}{name}Pr/{MATH}{key}")
        return usual if found is None else found.get(f"{MATH}val", "")

    match name:
        case "f":
            return f" {fraction(part('num'), part('den'))} "
        case "sSub" | "sSup" | "sSubSup":
            return part("e").rstrip() + part("sub").strip() + raised(part("sup")) + " "
        case "rad":
            return f"({part('e')})^(1/{part('deg')})" if part("deg") else f"√({part('e')})"
        case "d":
            inside = setting("sepChr", ";").join(map(linear, node.iterfind(f"{MATH}e")))
            return setting("begChr", "(") + inside.strip() + setting("endChr", ")")
        case "nary":
            return setting("chr", "∫") + part("e")
        case "bar" | "acc":
            return part("e") + "\N{COMBINING MACRON}"
        case "eqArr" | "m":
            return "\n".join(filter(None, map(linear, node)))
    return "".join(map(linear, node))


def fraction(over: str, under: str) -> str:
    sides = (side.strip() for side in (over, under))
    return "/".join(side if re.fullmatch(r"[\w.,∆]+", side) else f"({side})" for side in sides)
