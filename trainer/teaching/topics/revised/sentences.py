"""What the revised method says, beyond what the primal method does. A word in braces is a gap that the code fills."""

from typing import Final

HEADING: Final = "Revised"
HEADING_WITH_PHASE: Final = "Revised, {phase}"
RHS_NOUN: Final = "value"
SOLVE: Final = "Solve {equations}."

# The prices.
FIND_PRICES: Final = "Find the prices p: solve pB = c for the basic columns."
HOW_TO_FIND_PRICES: Final = "Each basic column gives one equation: p times that column of A equals its cost."
PRICES_NEGATED: Final = "Every sign is turned round. Solve {equations}."
PRICES_ARE_BASIC_COSTS: Final = "Those are the basic costs. Solve {equations}."
THE_PRICES: Final = "The prices are {prices}."
ONE_OF_MANY_PRICES: Final = (
    "That solves it. With a row dropped, many do, and all give the same reduced costs. Here, the prices are {prices}."
)

# The reduced costs. {formula} is one of the first two.
C_MINUS_PA: Final = "c − pA"
PA_MINUS_C: Final = "pA − c"
FIND_REDUCED_COSTS: Final = "Find the reduced costs, {formula}."
HOW_TO_FIND_REDUCED_COSTS: Final = (
    "Multiply p by a column of A to see what that column costs at these prices, and compare that with c."
)
EACH_SHOULD_BE: Final = "Each should be {formula}: for {column}, {working}."
COSTS_NEGATED: Final = "Every sign is turned round. {advice}"
PA_ADDED: Final = "pA has been added. {advice}"
COSTS_NOT_REDUCED: Final = "Those are the costs themselves. {advice}"
COST_FOR: Final = "{value} for {column}"
THE_REDUCED_COSTS: Final = "The reduced costs are {costs}."

# The entering variable.
HOW_PHASE_TWO_ENDS: Final = "If none improves it is optimal."
UNBOUNDED_NOT_SHOWN: Final = (
    "Nothing here shows that. It takes an improving column whose direction d has no positive entry."
)

# The direction.
FIND_DIRECTION: Final = "{entering} enters. Find the direction d: solve Bd = the {entering} column."
HOW_TO_FIND_DIRECTION: Final = (
    "B's columns are those of {basis}, in that order. d says how fast each of them falls as {entering} grows."
)
DIRECTION_NEGATED: Final = "Here d is how fast each basic variable falls, so turn every sign round."
DIRECTION_IS_THE_COLUMN: Final = "That is the column itself. Solve {equations}."
THE_DIRECTION: Final = "d is {direction}."

# The step.
STEP_LABEL: Final = "step θ"
FIND_STEP: Final = "How far can {entering} grow? Type the step θ."
HOW_TO_FIND_STEP: Final = (
    "θ is the least of value ÷ d, over the rows where d is positive. With no such row, it is unbounded."
)
WORKING_OF_STEP: Final = "the least of value ÷ d, over the positive entries of d, if any"
THE_STEP: Final = "The step is θ = {step}."

# The matrices, which are shown on request.
MATRICES_LABEL: Final = "B, L, U"
MATRICES_TITLE: Final = "The basis: with its rows in L's order, B = LU"
FRESH_L: Final = "L (freshly factored)"
UPDATED_L: Final = "L ({updates} since factored)"
UPDATE: Final = "rank-one update"

# For the author of a pack.
NO_TABLEAU_TO_TYPE: Final = "the revised method has no tableau to type. Keep only 'solution'."

# For the coach.
MISTAKES = {"wrong-sign": "turned every sign round", "basis-ignored": "copied numbers without solving with the basis"}
SKILLS = {"revised": "The revised method"}
DRILL = ("The revised method", "prices and a direction to work out")
