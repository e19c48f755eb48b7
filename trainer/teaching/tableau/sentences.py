"""What is said of a tableau, whatever is asked about it. A word in braces is a gap that the code fills."""

from typing import Final

OPTIMUM_NOUNS = {"maximize": "maximum", "minimize": "minimum"}
OBJECTIVE: Final = "the objective"
NEGATED_OBJECTIVE: Final = "the objective (−{z})"
SIGN_THAT_ENTERS: Final = "{notation}: {improving} enters"

# The label of a cell that is to be typed.
ROW: Final = "row {name}"
CELL: Final = "{column} in {row}"

# A name that cannot be picked.
NOT_BASIC: Final = "{name} is not in the basis, so it cannot leave."
RETIRED_ARTIFICIAL: Final = "{name} is an artificial that has left the basis: it never returns."

# How a problem ends.
OPTIMAL: Final = "Optimal: the {optimum} is {value}, at {point}."
OTHER_OPTIMA: Final = "Other optima exist, such as {point}, and every point between the two."
ONLY_OPTIMUM: Final = "This is the only optimum."
UNBOUNDED: Final = "Unbounded: {ray} is feasible for every {t} ≥ 0, and the objective there is {objective}."
BOUNDS_CROSS: Final = "Infeasible: a variable's lower bound lies above its upper bound."
INFEASIBLE: Final = (
    "Infeasible: no point meets every constraint. The proof: "
    "{rows} gives {left} ≥ {right}, which the variables' signs and bounds rule out."
)

# The standard form.
ALL_NON_NEGATIVE: Final = "all ≥ 0"
PHASE_ONE_MINIMIZES: Final = "first minimize {w} = {total}"
PHASE_ONE_MAXIMIZES: Final = "first maximize −{w} = {total}"

# The table of all bases.
BASES_HEADINGS = ("columns", "values", "objective", "verdict")
BASES_TALLY: Final = "Sets of columns: {sets}. Bases: {bases}. Feasible bases: {feasible}."
