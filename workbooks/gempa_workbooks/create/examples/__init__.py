"""Worked examples for `gempa new --example`."""

from gempa_workbooks.create.examples import (
    elf,
    frames,
    modal,
    motion,
    performance,
    space,
    static,
    submission,
)
from gempa_workbooks.create.examples.example import Example

EXAMPLES: dict[str, Example] = {
    example.name: example
    for topic in (elf, static, submission, modal, motion, performance, frames, space)
    for example in topic.EXAMPLES
}
