"""Whatever a person does in LibreOffice, what is on show is right or is withdrawn.

`GEMPA_SEEDS=1-50` plays those seeds, at greater length, on every example in every mode.
"""

import itertools
from random import Random

import pytest

from support.person.habits import Person
from support.person.office import MODES, SEEDS

EXAMPLES = (
    *("padang", "three-storey", "lampung-drift", "padang-takeoff"),
    *("muto", "history", "atc40", "infill"),
)
if SEEDS:
    first, _, last = SEEDS.partition("-")
    seeds = range(int(first), int(last or first) + 1)
    PLAYS, STEPS, IN_FULL = list(itertools.product(seeds, EXAMPLES, MODES)), 12, EXAMPLES
else:
    PLAYS, STEPS = list(zip(itertools.repeat(0), EXAMPLES, itertools.cycle(MODES))), 6
    IN_FULL = EXAMPLES[: len(MODES)]  # the others are cut short, for the sake of CI's time


@pytest.mark.parametrize(("seed", "example", "mode"), PLAYS)
def test_no_wrong_result_is_ever_on_show(office, tmp_path, seed, example, mode):
    desk = office.sit(example, mode)
    person = Person(desk, Random(f"{example} {seed}"), tmp_path)
    for _ in range(STEPS if example in IN_FULL else STEPS // 2):
        person.step()
        desk.look()
    if example in IN_FULL:
        desk.hand_in(tmp_path)
