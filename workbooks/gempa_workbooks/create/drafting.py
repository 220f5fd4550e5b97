"""From the choices of `gempa new` to the request for a workbook: which source wins over which."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from difflib import get_close_matches

from gempa import guards
from gempa.errors import InputError
from gempa_addin import cells
from gempa_workbooks import sheets
from gempa_workbooks.create.assembly import Request, document_of
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.create.firm import Firm
from gempa_workbooks.document.fields import Entry
from gempa_workbooks.document.items import Input
from gempa_workbooks.sheets.pushover.evaluation import naming


def from_example(name: str) -> Request:
    example = guards.one_of("--example", name, EXAMPLES)
    return Request(example.typed(), example.sheets, named=example.sheets)


def for_firm(request: Request, firm: Firm, *, is_carried: bool) -> Request:
    """The firm's look, with its defaults where the request has nothing of its own.

    A carried workbook keeps its sheets and gains no default input: that would change a finished
    calculation. An example keeps its sheets too, and takes the firm's title block.
    """
    request = replace(
        request, look=firm.look, citer=firm.citer, language=firm.language or request.language
    )
    if is_carried:
        return replace(request, entries={**firm.title, **request.entries})
    usual = request.sheets == Request().sheets
    return replace(
        request,
        entries={**firm.inputs, **request.entries, **firm.title},
        sheets=firm.sheets if usual and firm.sheets else request.sheets,
        storeys=firm.storeys,
    )


def with_inputs(request: Request, inputs: Mapping[str, object]) -> Request:
    """Values from a program, by their `in_` names. A column is any sequence; None clears."""
    if not inputs:
        return request
    fields = document_of(replace(request, entries={}, storeys=1)).contents.input_items
    singles = {item.name for item in fields if isinstance(item, Input)}
    known = {field.name for item in fields for field in item.fields}
    entries = dict(request.entries)
    for name, given in inputs.items():
        if name not in known and not _finds_room(name, known):
            raise _unknown_input(name, known)
        column = (
            [_entry(name, cell) for cell in cells.line(name, given)] if given is not None else []
        )
        if name in singles and len(column) > 1:
            raise InputError(
                name, "takes one value, not a list", "menerima satu nilai, bukan daftar"
            )
        entries[name] = column
    return replace(request, entries=entries)


def _finds_room(name: str, known: Collection[str]) -> bool:
    """A workbook grows to hold as many records and pushover curves as it is given."""
    if re.fullmatch(r"in_record_\d+", name):
        return "in_record_1" in known
    return naming.is_of_a_curve(name) and naming.NAMES in known


def _entry(name: str, cell: object) -> Entry:
    """The workbook itself says what is wrong with a value. pandas has NaN for a blank."""
    value = cell.item() if hasattr(cell, "item") else cell
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int | float) and not math.isinf(value):
        return None if math.isnan(value) else float(value)
    raise InputError(name, f"{cell!r} is no number or text", f"{cell!r} bukan angka atau teks")


def _unknown_input(name: str, known: Collection[str]) -> InputError:
    for part, names in sheets.public_names().items():
        if name.startswith("in_") and {name, re.sub(r"_([xy]|[\d_]+)$", "_*", name)} & names:
            needing = (
                x.name for x in sheets.NAMED.values() if part in (p.name for p in (x, *x.needs))
            )
            sheet = next(needing, part)
            return InputError(name, f"needs the sheets of {sheet}", f"memerlukan lembar {sheet}")
    nearest = get_close_matches(name, known, n=1, cutoff=0)[0]
    return InputError(
        name,
        f"is no input; did you mean {nearest}?",
        f"bukan masukan; mungkin maksudnya {nearest}?",
    )
