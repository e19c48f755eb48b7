from fractions import Fraction

from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.sensitivity.change import Change, Changes
from trainer.teaching.topics.sensitivity.ranges import CostRange, RhsRange
from trainer.teaching.topics.sensitivity.report import report
from trainer.teaching.tutor.topic import Topic, Trap

_IN_RANGES = {
    "range-too-wide": "gave a range that reaches too far",
    "range-too-narrow": "gave a range that stops short",
    "range-of-change": "gave the changes in place of the values",
}
_IN_CHANGES = {
    "wrong-still-optimal": "misjudged whether a basis outlives a change",
    "wrong-new-optimum": "gave the wrong optimum after a change",
}
_ORDER = Order(2, 3, 2)

TOPIC = Topic(
    parts=(CostRange, RhsRange, Change),
    mistakes=_IN_RANGES | _IN_CHANGES,
    skills={"ranges": "Ranges", "changes": "Changes to a problem"},
    traps={
        "cost-range": Trap(
            "A cost's range", "a cost to move", tuple(_IN_RANGES), order=_ORDER, part=CostRange(along="x1")
        ),
        "rhs-range": Trap(
            "A row's range", "a right-hand side to move", tuple(_IN_RANGES), order=_ORDER, part=RhsRange(along="1")
        ),
        "change": Trap(
            "A change",
            "a right-hand side that changes",
            tuple(_IN_CHANGES),
            order=_ORDER,
            part=Change(changes=Changes(rhs={"1": Fraction(6)})),
        ),
    },
    report=report,
)
