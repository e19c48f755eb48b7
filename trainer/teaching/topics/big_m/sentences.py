"""What the Big-M method says, beyond what the primal method does. A word in braces is a gap that the code fills.

{artificials} is such as "a1 = 3 and a2 = 1", and {cost} is the notation's word for a reduced cost.
"""

from typing import Final

TITLE: Final = "Big-M"

# Hints.
M_PART_DECIDES: Final = (
    "M is larger than any number, so the M part of a cost decides its sign. Take {wanted}. "
    "If no M part improves while an artificial is still positive, it is infeasible."
)
SUM_OF_ARTIFICIALS: Final = "The artificials add up to {total}."

# Lines that are turned down at no cost.
NO_PHASE_ONE: Final = "Big-M has no Phase I to end: just keep improving."
ONLY_M_PARTS_COUNT: Final = (
    "{column} does improve, but after a cycle only the M parts count, and it proves nothing while {artificials}. "
    "First find out whether the artificials can reach 0."
)
OFFERS_NO_PIVOT: Final = (
    "{column} does improve, but it offers no pivot, and it proves nothing while {artificials}. "
    "First find out whether the artificials can reach 0."
)

# A wrong ending.
NOT_INFEASIBLE: Final = "Not infeasible. Every artificial is 0, so this very point meets the constraints."
TOO_EARLY_FOR_INFEASIBLE: Final = (
    "Too early to say infeasible. The {cost} of {column} is {value}, and its M part shows that the artificials may "
    "still fall."
)
NOT_OPTIMAL_WHILE_OUTSIDE: Final = (
    "It cannot be called optimal while {artificials}: "
    "this point breaks a real constraint, and there may be no feasible point at all."
)
NOT_UNBOUNDED_WHILE_OUTSIDE: Final = (
    "It cannot be called unbounded while {artificials}: "
    "this point breaks a real constraint, and there may be no feasible point at all. "
    "Even a column that nothing stops proves nothing yet."
)

# For the coach.
SKILLS = {"big-m": "The Big-M method"}
