"""Who owns each name, and what a name means where it is written.

A name is private to its part. The part's `exports` let others read it, and inputs are open to
all. No name may hide another, so adding a part can never change what an existing formula reads.
"""

import re
from collections.abc import Collection, Mapping
from copy import copy
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

from gempa.catalogue import Quantity
from gempa_workbooks.document.formulas import Ref, Scope

DIRECTIONS = ("x", "y")
_VARYING_END = re.compile(r"_(x|y|\d+(_\d+)?)$")
_OF_AN_INPUT = re.compile(r"(^|_)in_")


@dataclass(frozen=True)
class Declared:
    key: str
    """Unique in the workbook: `part.name`, with the direction at its end."""
    quantity: Quantity | None = None
    rows: int | None = None
    """None for a single value."""
    constant: bool = False
    """Never blank, so no formula waits for it."""
    for_engine: str | None = None
    """The name to pass to a worksheet function in its place."""

    @property
    def is_text(self) -> bool:
        return self.quantity is None or self.quantity.decimals is None


def in_full(ref: Ref) -> str:
    """The name with the direction of the sheet that declares it."""
    return f"{ref.name}_{ref.scope.direction}" if ref.scope.direction else ref.name


def key_of(ref: Ref) -> str:
    """Of a name where it is declared."""
    return f"{ref.scope.part}.{in_full(ref)}" if ref.scope.part else in_full(ref)


class Names:
    def __init__(
        self, exports: Mapping[str, Collection[str]], public: Mapping[str, Collection[str]]
    ) -> None:
        """Both by part: patterns of the names that it shares, and the names that it publishes."""
        self._exports, self._public = exports, public
        self._declared: dict[str, Declared] = {}
        self._shared: dict[str, str] = {}
        self.definitions: dict[str, str] = {}
        """Formulas of one argument, by name."""
        self.published: dict[str, Ref] = {}
        """From each `out_` name to what it stands for."""

    def declare(
        self,
        ref: Ref,
        quantity: Quantity | None = None,
        rows: int | None = None,
        *,
        constant: bool = False,
        shared: bool = False,
    ) -> Ref:
        key, name = key_of(ref), in_full(ref)
        if key in self._declared:
            raise ValueError(f"{key} is declared twice")
        self._declared[key] = Declared(key, quantity, rows, constant)
        patterns = self._exports.get(ref.scope.part, ())
        if shared or any(fnmatchcase(ref.name, pattern) for pattern in patterns):
            if name in self._shared:
                raise ValueError(f"{key} is exported, and so is {self._shared[name]}")
            self._shared[name] = key
        return ref

    def copy(self) -> "Names":
        """To which a renderer can add its own."""
        other = copy(self)
        other._declared, other._shared = dict(self._declared), dict(self._shared)
        return other

    @property
    def count(self) -> int:
        return len(self._declared)

    def alias(self, name: str, ref: Ref) -> None:
        """Let `name`, in every part, stand for what `ref` does."""
        self._shared[name] = self.find(ref).key

    def pass_to_engine(self, ref: Ref, instead: str) -> None:
        found = self.find(ref)
        self._declared[found.key] = replace(found, for_engine=instead)

    def is_public(self, name: str, part: str) -> bool:
        listed = self._public.get(part, ())
        return name in listed or _VARYING_END.sub("_*", name) in listed

    def require_public(self, name: str, part: str) -> None:
        if not self.is_public(name, part):
            raise ValueError(
                f"{name} would be promised to users for ever. If that is meant, list it under "
                f"{part} in sheets/public_names.toml"
            )

    def publish(self, ref: Ref, name: str = "") -> None:
        name = f"out_{name or in_full(ref)}"
        self.require_public(name, ref.scope.part)
        self.published[name] = ref

    def find(self, ref: Ref) -> Declared:
        name, scope = ref
        if "." in name and not scope.part:
            return self._declared[name]
        for spelt in (in_full(ref), name):
            own = key_of(Ref(spelt, Scope(scope.part)))
            if found := self._declared.get(own) or self._declared.get(self._shared.get(spelt, "")):
                return found
        owners = [key for key in self._declared if key.partition(".")[2] in (name, in_full(ref))]
        why = f"{owners[0]} is not exported" if owners else "nothing declares it"
        raise KeyError(f"{scope.part or 'the workbook'} refers to [{name}], but {why}")

    def refuse_shadows(self) -> None:
        """Once all are declared: wherever `[name]` is written, it must have one meaning.

        But a part may have an input for both directions beside one for each, as ρ has.
        """
        for key in self._declared:
            part, _, name = key.rpartition(".")
            bare = name[:-2] if name.endswith(tuple(f"_{x}" for x in DIRECTIONS)) else name
            rivals = [name, bare] if bare != name else [name, *(f"{name}_{x}" for x in DIRECTIONS)]
            for rival in rivals[: 1 if _OF_AN_INPUT.search(name) else None]:
                own = key_of(Ref(rival, Scope(part)))
                for other in (self._shared.get(rival), own if own in self._declared else None):
                    if other not in (None, key):
                        raise ValueError(f"{key} would shadow {other}; rename one of them")
