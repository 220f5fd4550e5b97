"""The two calls through which Excel runs an action, an instruction at a time."""

from gempa.errors import InputError
from gempa.text import say
from gempa_addin.hosts.settings import Settings
from gempa_addin.hosts.udfs import VbaRows, for_vba
from gempa_workbooks.cli.ribbon import actions

_running: actions.Dialogue[None]


@for_vba
def press(tag: str) -> VbaRows:
    global _running
    name, *arguments = tag.split(":")
    _running = getattr(actions, name)(*arguments)
    return reply(None)


@for_vba
def reply(answer: object) -> VbaRows:
    """The next instruction as a row of four, or a single cell when the action has ended."""
    try:
        instruction = _running.send(answer)
    except (StopIteration, actions.Cancelled):
        return [[""]]
    except InputError as error:  # the VBA would show a traceback
        instruction = actions.Instruction("tell", error.text)
    language = Settings.read().language
    return [[say(part, language) for part in instruction]]
