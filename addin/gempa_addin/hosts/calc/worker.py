"""The process behind LibreOffice. It answers each line of JSON with one, until its input ends."""

import json
import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from gempa.errors import InputError
from gempa.text import Language, say
from gempa_addin import cells, functions
from gempa_addin.calling import Answer, Context, answer
from gempa_addin.hosts import formulas, why

_ABOUT_A_FORMULA: dict[str, Callable[[str], object]] = {
    "references": why.references,
    "repaired": formulas.bare,
}


def _cells(value: object) -> object:
    """Calc gives None for an error, and a whole number as an int."""
    if isinstance(value, list):
        return [_cells(part) for part in value]
    return "#N/A" if value is None else float(value) if type(value) is int else value


class Tasks:
    """What one LibreOffice can ask for. It never says which cell is calling."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._brackets = why.Brackets()
        self._unclear: dict[str, Answer] = {}
        """For each function, why a call could not be read. No formula alone would show it."""

    def call(self, name: str, values: list[object], folder: str, callers: Sequence[str]) -> Answer:
        """`callers` are the open formulas with this function, if any omits an argument."""
        calls = [found for formula in callers for found in formulas.arguments_of(name, formula)]
        try:
            arguments = [
                "" if value == 0 and _omitted(name, place, calls) else _cells(value)
                for place, value in enumerate(values)
            ]
        except InputError as error:
            self._unclear[name] = Answer(refusal=error.text)
            return self._brackets.note(self._unclear[name], cell="")
        return self._brackets.answer(name, arguments, Context(folder, self._language), cell="")

    def explain(
        self, shown: object, formula: str, values: list[object], language: object, folder: str
    ) -> Answer:
        shown, context = _cells(shown), Context(folder, self._language)
        behind = why.calls_behind(formula, [_cells(value) for value in values], context)
        if cells.is_error(cells.corner(shown)) and not any(each.has_gaps for each in behind):
            behind += filter(None, map(self._unclear.get, formulas.calls(formula)))
        arguments = [shown, _cells(language)]
        return answer(functions.GEMPA_WHY, arguments, replace(context, behind=behind))

    def reply(self, task: str, *arguments: Any) -> dict[str, object]:
        if task in _ABOUT_A_FORMULA:
            return {"result": _ABOUT_A_FORMULA[task](*arguments)}
        given = self.call(*arguments) if task == "call" else self.explain(*arguments)
        if given.refusal:
            return {"failure": say(given.refusal, self._language)}
        return {"result": given.value}


def _omitted(name: str, place: int, calls: Sequence[Sequence[list[str]]]) -> bool:
    """Whether a bare 0 stands for an omitted argument. Where it could be either, it is refused."""
    written = [arguments[place] for arguments in calls if place < len(arguments)]
    if all(written):
        return False
    parameter = functions.ALL[name].parameters[place]
    if parameter.default == 0 or not any(map(_may_be_bare_zero, written)):
        return True
    raise InputError(
        parameter.name,
        f'LibreOffice passes an omitted argument as 0; write "" for it in each call of {name}',
        f'LibreOffice membaca argumen yang dilewati sebagai 0; tulis "" di tiap rumus {name}',
    )


def _may_be_bare_zero(tokens: list[str]) -> bool:
    """A reference arrives as a range, and text or another number as itself."""
    if len(tokens) != 1:
        return bool(tokens)
    try:
        return float(tokens[0]) == 0
    except ValueError:
        return not (tokens[0].startswith('"') or formulas.is_reference(tokens[0]))


def serve(tasks: Tasks) -> None:
    # Whatever a library prints must not get in among the answers.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    for line in sys.stdin:
        try:
            reply = tasks.reply(*json.loads(line))
        except Exception as error:  # one cell's failure must not end the others' worker
            reply = {"failure": str(error)}
        print(json.dumps(reply), file=answers, flush=True)


if __name__ == "__main__":
    serve(Tasks("en" if sys.argv[1:] == ["en"] else "id"))
