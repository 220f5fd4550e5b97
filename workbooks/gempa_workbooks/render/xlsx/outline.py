"""A document's contents, with the place of each name: what lets any release read a workbook.

It is stored as JSON: a list of nodes, each a class's name with its fields, which refer to earlier
nodes by number. A field that a reader does not know is passed over, and one that it misses takes
its default. Formulas are left out, since the cells have them.
"""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cache, cached_property
from typing import Any

from gempa import catalogue, clauses, text
from gempa.catalogue import Quantity
from gempa.text import Language
from gempa_workbooks.document import citing, expressions, fields, formulas, history, items
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.items import Contents
from gempa_workbooks.document.reading import Reading, refs_in
from gempa_workbooks.render.xlsx.layout import Layout
from gempa_workbooks.render.xlsx.places import Place, ValueAt, read_column
from gempa_workbooks.render.xlsx.summary import OUT_OF_SIGHT

_LEFT_OUT = {"formula", "twin", "engine", "values", "rules", "doubts", "aliases", "required_when"}
_LEFT_OUT |= {"modules", "remark", "via"}


@dataclass(frozen=True)
class Located:
    ref: Ref
    place: Place
    quantity: Quantity | None
    mirror: Place | None = None
    """A hidden copy, which stays where it is when rows are inserted above the original."""


@dataclass(frozen=True)
class Outline:
    contents: Contents
    names: tuple[Located, ...]

    @classmethod
    def of(cls, layout: Layout) -> "Outline":
        places, refs = layout.places, dict.fromkeys((*refs_in(layout.contents), Ref(OUT_OF_SIGHT)))
        located = (
            Located(ref, places[ref], places.names.find(ref).quantity, layout.mirror_of(ref))
            for ref in refs
        )
        return cls(layout.contents, tuple(located))

    @cached_property
    def places(self) -> dict[Ref, Place]:
        return {one.ref: one.place for one in self.names}

    def reading(self, language: Language, value_at: ValueAt) -> Reading:
        places = {one.ref: one.mirror or one.place for one in self.names}
        cells = cache(lambda ref: read_column(places[ref], value_at))
        return Reading(self.contents, language, {x.ref: x.quantity for x in self.names}, cells)

    def to_json(self) -> list[Any]:
        encoder = _Encoder()
        encoder.encode(self)
        return encoder.nodes

    @staticmethod
    def from_json(nodes: list[Any]) -> "Outline":
        made: list[Any] = []
        for kind, settings in nodes:
            made.append(_build(_CLASSES[kind], {k: _decode(v, made) for k, v in settings.items()}))
        if not isinstance(made[-1], Outline):
            raise TypeError("the last node is no outline")
        return made[-1]


_CLASSES: Mapping[str, type] = {
    found.__name__: found
    for module in (catalogue, clauses, text, citing, expressions, fields, formulas, history, items)
    for found in vars(module).values()
    if isinstance(found, type) and found.__module__.startswith("gempa")
} | {kind.__name__: kind for kind in (Place, Located, Outline)}


@cache
def _field_names(class_name: str) -> tuple[str, ...]:
    kind: Any = _CLASSES[class_name]
    if issubclass(kind, Enum):
        return ("name",)
    names = getattr(kind, "_fields", None) or [field.name for field in dataclasses.fields(kind)]
    return tuple(name for name in names if name not in _LEFT_OUT)


class _Encoder:
    def __init__(self) -> None:
        self.nodes: list[Any] = []
        self._numbers: dict[str, int] = {}
        self._seen: dict[int, tuple[object, Any]] = {}

    def encode(self, value: object) -> Any:
        if value is None or type(value) in (str, int, float, bool):
            return value
        if type(value).__name__ in _CLASSES:
            return self._node(value)
        if isinstance(value, Mapping):
            return {"of": {key: self.encode(item) for key, item in value.items()}}
        if isinstance(value, str | float):  # such as a member of a StrEnum
            return str(value) if isinstance(value, str) else float(value)
        return [self.encode(item) for item in value]  # type: ignore[attr-defined]

    def _node(self, value: object) -> Any:
        if id(value) not in self._seen:
            kind = type(value).__name__
            node = [kind, {x: self.encode(getattr(value, x)) for x in _field_names(kind)}]
            number = self._numbers.setdefault(repr(node), len(self.nodes))
            if number == len(self.nodes):
                self.nodes.append(node)
            self._seen[id(value)] = value, {"at": number}
        return self._seen[id(value)][1]


def _decode(value: Any, made: list[Any]) -> Any:
    if isinstance(value, list):
        return tuple(_decode(item, made) for item in value)
    if not isinstance(value, dict):
        return value
    if "at" in value:
        return made[value["at"]]
    return {key: _decode(item, made) for key, item in value["of"].items()}


def _build(kind: type, settings: dict[str, Any]) -> Any:
    if issubclass(kind, Enum):
        return kind[settings["name"]]
    return kind(
        **{name: settings[name] for name in _field_names(kind.__name__) if name in settings}
    )
