"""Progress bars on a terminal, for as long as the work lasts."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from gempa.progress import watched_by
from gempa.text import Text, say
from gempa_workbooks.cli import terminal


@contextmanager
def shown() -> Iterator[None]:
    """On the error stream, so that what a command prints stays clean."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskID, TextColumn, TimeElapsedColumn

    bars = Progress(
        TextColumn("{task.description}"),
        BarColumn(),
        TimeElapsedColumn(),
        console=Console(file=sys.stderr),
        transient=True,
        redirect_stdout=False,
    )
    running: dict[Text, TaskID] = {}

    def watch(work: Text, done: int, total: int) -> None:
        if work not in running:
            bars.start()
            # Work in one piece has no share to show, so its bar only pulses.
            size = total if total > 1 else None
            running[work] = bars.add_task(say(work, terminal.language()), total=size)
        bars.update(running[work], completed=done)
        if done == total:
            bars.remove_task(running.pop(work))
        if not running:
            bars.stop()

    try:
        with watched_by(watch):
            yield
    finally:
        bars.stop()
