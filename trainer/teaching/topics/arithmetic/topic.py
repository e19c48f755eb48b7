from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.primal import lures
from trainer.teaching.tutor.topic import Topic, Trap

_IN_A_TABLEAU = {
    "arithmetic": "slipped in the arithmetic",
    "undivided-row": "did not divide the pivot row",
    "multiplier-sign": "added where it takes subtracting",
    "rhs-forgotten": "forgot the right-hand side",
    "row-forgotten": "left a row as it was",
}
_IN_RATIOS = {
    "ratio-missed": "left out a ratio that counts",
    "ratio-inverted": "turned a ratio upside down",
    "ratio-of-wrong-sign": "took a ratio where there is none",
}
_IN_READING = {
    "read-by-position": "read values by position, not by label",
    "read-cost-row": "read a value from the cost row",
    "read-substitute": "did not turn a variable back",
    "read-sign": "read the objective with the wrong sign",
}

TOPIC = Topic(
    mistakes=_IN_A_TABLEAU | _IN_RATIOS | _IN_READING,
    skills={"arithmetic": "The arithmetic of a pivot", "reading": "Reading off the solution"},
    traps={
        "arithmetic": Trap(
            "The arithmetic",
            "a pivot other than 1, and a tableau to type",
            tuple(_IN_A_TABLEAU),
            lures.pivot_is_not_one,
            Order(2, 2, 1),
            {"arithmetic": frozenset(["tableau"])},
        ),
        "ratios": Trap(
            "Working out ratios",
            "ratios to type, and a row that has none",
            tuple(_IN_RATIOS),
            lures.negative_looks_best,
            Order(2, 3, 2),
            {"arithmetic": frozenset(["ratios"])},
        ),
        "reading": Trap(
            "Reading off",
            "a solution to read from rows that are out of order",
            tuple(_IN_READING),
            lambda step: step.pivot.row != step.pivot.entering,
            settings={"arithmetic": frozenset(["solution"])},
        ),
    },
)
