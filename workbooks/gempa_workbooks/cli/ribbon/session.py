"""The two calls through which Excel runs an action, a step at a time."""

from gempa.errors import InputError
from gempa.text import say
from gempa_addin.hosts.settings import Settings
from gempa_addin.hosts.udfs import Table, for_vba
from gempa_workbooks.cli.ribbon import actions

_running: actions.Steps[None]


@for_vba
def press(tag: str) -> Table:
    global _running
    name, *arguments = tag.split(":")
    _running = getattr(actions, name)(*arguments)
    return reply(None)


@for_vba
def reply(answer: object) -> Table:
    """The next step as a row of four, or a single cell when the action has ended."""
    try:
        step = _running.send(answer)
    except (StopIteration, actions.Cancelled):
        return [[""]]
    except InputError as error:  # the VBA would show a traceback
        step = actions.Step("tell", error.text)
    language = Settings.read().language
    return [[say(part, language) for part in step]]
