"""A firm's profile: the look, title block and defaults that all its workbooks share."""

import io
import re
import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from difflib import get_close_matches
from pathlib import Path

from gempa import clauses, guards
from gempa.catalogue.summary import TITLE_ENTRIES
from gempa.clauses import DAGGER
from gempa.errors import InputError
from gempa.files.reading import read_bytes, read_text
from gempa.levels import MAX_LEVELS
from gempa.text import Language, folded
from gempa_addin import cells
from gempa_workbooks.create.assembly import Request, document_of, names_of, parts_of
from gempa_workbooks.document import Choice, Field, Number
from gempa_workbooks.document.citing import Citer, Comparing
from gempa_workbooks.document.fields import Entry
from gempa_workbooks.document.items import Input
from gempa_workbooks.render.look import Look

_MAX_BYTES = 1_000_000
_LOGO_PIXELS = (520, 136)
"""Four times its size on the sheet, so that it prints sharply."""
_TABLES = {"colours": ("primary", "accent", "input"), "title": tuple(TITLE_ENTRIES)}
_KEYS = (
    "name",
    "logo",
    "language",
    "sheets",
    "storeys",
    "locked",
    "template",
    "hazard_grid",
    "inputs",
    "compared",
    *_TABLES,
)
_RECORD_KEYS = ("clauses", "by", "on")
_LANGUAGES: Mapping[str, Language] = {"id": "id", "en": "en"}


@dataclass(frozen=True)
class Firm:
    look: Look
    title: Mapping[str, Entry] = field(default_factory=dict)
    inputs: Mapping[str, Entry | list[Entry]] = field(default_factory=dict)
    """Both by their `in_` names."""
    language: Language | None = None
    sheets: tuple[str, ...] = ()
    storeys: int | None = None
    citer: Citer = field(default_factory=Citer)
    template: Path | None = None
    """For reports, which alone read it."""
    hazard_grid: Path | None = None


def read_firm(path: Path) -> Firm:
    """Refuses an unknown key or a wrong value, naming the file and the key."""
    text = read_text(path)
    if len(text) > _MAX_BYTES:
        raise InputError(str(path), "is too long for a profile", "terlalu panjang untuk profil")
    try:
        settings = tomllib.loads(text.replace("\xa0", " "))  # as pasted from Word or mail
    except (tomllib.TOMLDecodeError, RecursionError, ValueError) as error:
        raise InputError(
            str(path),
            f"is not valid TOML: {error}. Put text, and numbers with a decimal comma, in 'quotes'",
            f"bukan TOML yang sah: {error}. Apit teks, dan angka berkoma, dengan 'tanda petik'",
        ) from None
    if not settings:
        raise InputError(str(path), "has no settings", "tidak berisi pengaturan")
    try:
        return _firm(_keyed("", settings, _KEYS), path.parent)
    except InputError as error:
        raise error.within(str(path)) from None


def _firm(settings: Mapping[str, object], folder: Path) -> Firm:
    tables = {name: _keyed(name, settings.get(name, {}), keys) for name, keys in _TABLES.items()}
    colours = {key: _colour(f"colours.{key}", value) for key, value in tables["colours"].items()}
    given = {key: value for key, value in settings.items() if not cells.is_blank(value)}
    look = Look(
        firm=cells.text("name", given["name"]) if "name" in given else "",
        logo=_logo(folder / cells.text("logo", given["logo"])) if "logo" in given else None,
        locked=cells.flag("locked", given.get("locked", False)),
        **colours,
    )
    firm = Firm(
        look,
        title={f"in_{key}": str(value) for key, value in tables["title"].items() if value != ""},
        inputs=dict(_inputs(settings.get("inputs", {}))),
        citer=Citer(tuple(_compared(settings.get("compared", [])))),
        template=folder / cells.text("template", given["template"])
        if "template" in given
        else None,
    )
    if "language" in given:
        typed = cells.text("language", given["language"])
        firm = replace(firm, language=guards.one_of("language", typed, _LANGUAGES))
    if "sheets" in given:
        listed = [cells.text("sheets", name) for name in cells.line("sheets", given["sheets"])]
        firm = replace(firm, sheets=names_of(parts_of(listed, "sheets")))
    if "hazard_grid" in given:
        grid = (folder / cells.text("hazard_grid", given["hazard_grid"])).absolute()
        firm = replace(firm, hazard_grid=grid, sheets=(*(firm.sheets or ["default"]), "location"))
    if "storeys" in given:
        storeys = cells.whole_number("storeys", given["storeys"])
        firm = replace(firm, storeys=int(guards.between("storeys", storeys, 1, MAX_LEVELS)))
    return firm


def _keyed(table: str, settings: object, keys: Collection[str]) -> dict[str, object]:
    """A table's settings under their proper keys, whatever their letter case."""
    if not isinstance(settings, dict):
        raise InputError(table, f"must be a table, [{table}]", f"harus berupa tabel, [{table}]")
    proper = {folded(key).removeprefix("in_"): key for key in keys}
    found: dict[str, object] = {}
    for typed, value in settings.items():
        subject, bare = f"{table}.{typed}".lstrip("."), folded(typed).removeprefix("in_")
        if bare not in proper:
            raise _unknown(subject, bare, proper)
        if proper[bare] in found:
            raise InputError(subject, "is given twice", "diberikan dua kali")
        found[proper[bare]] = value
    return found


def _unknown(subject: str, typed: str, proper: Mapping[str, str]) -> InputError:
    """A key below a [table] heading belongs to that table, so one may be merely misplaced."""
    elsewhere = {key: f"{key}, above the first [table]" for key in _KEYS} | {
        key: f"{key}, under [{table}]" for table, keys in _TABLES.items() for key in keys
    }
    known = elsewhere | dict(proper)
    nearest = known[get_close_matches(typed, known, n=1, cutoff=0)[0]]
    in_indonesian = nearest.replace("above the first", "sebelum").replace("under", "di bawah")
    return InputError(
        subject,
        f"is not a known key; did you mean {nearest}?",
        f"bukan kunci yang dikenal; mungkin maksudnya {in_indonesian}?",
    )


def _colour(name: str, value: object) -> str:
    found = re.fullmatch(r"#?([0-9a-fA-F]{6})", str(value).strip())
    if found is None:
        raise InputError(name, 'must be a colour like "#1F3A5F"', 'harus warna seperti "#1F3A5F"')
    return found[1].upper()


def _logo(path: Path) -> bytes:
    from PIL import Image

    data, small = read_bytes(path), io.BytesIO()
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP")) as picture:
            picture.thumbnail(_LOGO_PIXELS)
            picture.convert("RGBA").save(small, "PNG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(
            f"logo {path}",
            "is not a PNG, JPEG, GIF or BMP picture of a usable size",
            "bukan gambar PNG, JPEG, GIF, atau BMP berukuran wajar",
        ) from None
    return small.getvalue()


def _compared(records: object) -> Iterator[Comparing]:
    """Each `[[compared]]` table names some clauses, who compared them, and when."""
    citations = {folded(clause.citation): clause.citation for clause in clauses.ALL}
    for number, record in enumerate(records if isinstance(records, list) else [records], start=1):
        table = f"compared[{number}]"
        given = _keyed(table, record, _RECORD_KEYS)
        for key in _RECORD_KEYS:
            if given.get(key) in (None, []) or not str(given[key]).strip():
                raise InputError(f"{table}.{key}", "is missing", "belum diisi")
        by, on = cells.text(f"{table}.by", given["by"]), _day(f"{table}.on", given["on"])
        for typed in given["clauses"] if isinstance(given["clauses"], list) else [given["clauses"]]:
            if not isinstance(typed, str):  # as a number, 7.10 would be 7.1
                raise InputError(
                    f"{table}.clauses", f"put {typed} in 'quotes'", f"apit {typed} dengan 'petik'"
                )
            if (key := folded(typed.replace(DAGGER, ""))) not in citations:
                nearest = citations[get_close_matches(key, citations, n=1, cutoff=0)[0]]
                raise InputError(
                    f"{table}.clauses",
                    f'Gempa cites no "{typed}"; did you mean {nearest}?',
                    f'Gempa tidak merujuk "{typed}"; mungkin maksudnya {nearest}?',
                )
            yield Comparing(citations[key], by, on.isoformat())


def _day(name: str, value: object) -> date:
    try:
        return datetime.fromisoformat(str(value).strip()).date()
    except ValueError:
        raise InputError(
            name, "must be a date like 2026-12-25", "harus tanggal seperti 2026-12-25"
        ) from None


def _inputs(settings: object) -> Iterator[tuple[str, Entry | list[Entry]]]:
    if settings == {}:
        return
    contents = document_of(Request(sheets=("all",), storeys=1)).contents
    fields, singles = (
        contents.fields,
        {x.name for x in contents.input_items if isinstance(x, Input)},
    )
    for name, value in _keyed("inputs", settings, fields).items():
        subject, found = f"inputs.{name}", fields[name]
        if name in singles:
            yield name, _entry(subject, found, value)
        else:
            yield name, [_entry(subject, found, cell) for cell in cells.line(subject, value)]


def _entry(subject: str, found: Field, value: object) -> Entry:
    kind = found.kind
    if cells.is_blank(value):
        return None
    if isinstance(kind, Number):
        number = cells.number(subject, value)
        if kind.least is None:
            guards.positive(subject, number)
        return guards.between(subject, number, kind.least or 0, kind.most)
    typed = cells.text(subject, value)
    return guards.one_of(subject, typed, kind.accepted) if isinstance(kind, Choice) else typed
