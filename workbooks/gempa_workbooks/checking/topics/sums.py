"""What any calculation holds, whatever it is about."""

import math

from gempa.catalogue import checker as by_hand
from gempa.text import Text
from gempa_workbooks.checking.topics import causes
from gempa_workbooks.checking.topics.columns import less_a_row
from gempa_workbooks.checking.topics.topic import AS_TYPED, Sought, Topic

TOTAL = "total"
"""The sum under a column that has no name of its own."""
WORKING = "working"
"""A result of any other kind, whose arithmetic is written out."""

topic = Topic(Text("Arithmetic", "Aritmetika"))


topic.seeks(
    Sought(
        WORKING,
        by_hand.working,
        -math.inf,
        scales=AS_TYPED,
        safer=0,
        is_commonplace=True,
        never_copied=True,
    ),
    Sought(TOTAL, by_hand.total, dimension="any", given=True, safer=0, is_commonplace=True),
)

# Rules

topic.follows("total", lambda summed: sum(summed))

# Mistakes

topic.mistake(*causes.ROW_MISSED, total=lambda summed: less_a_row(summed))
