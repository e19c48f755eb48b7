"""All that this topic says. A word in braces is a gap that the code fills.

{notation} is such as "z − cx = 0 form", and {tableau} is "tableau" or "dictionary".
"""

from typing import Final

HEADING: Final = "Set-up"
INSTRUCTIONS: Final = "Write down the first tableau in {notation}, with its cost rows priced out."
SUBSTITUTIONS_TITLE: Final = "Using"

# The slacks.
SLACKS_CONVENTION: Final = "every row becomes an equation"
GIVE_SLACKS: Final = "For each row as it stands: 1 to add a slack, −1 to subtract one, 0 for none."
WHAT_A_SLACK_IS: Final = "A new non-negative variable takes up the gap between the two sides, if there can be one."
WHICH_SIDE_IS_LARGER: Final = "In each row, can the left side be less than the right? Can it be more?"
WORKING_OF_SLACK: Final = "which side of that row can be the larger"
WRONG_SLACK: Final = "A ≤ row may fall short, so a slack is added; a ≥ row may overshoot, so one is subtracted."
SLACK_IN_EQUATION: Final = "An equation has no gap to fill, so it gets no slack."
SLACKS_ARE_RIGHT: Final = "Now every row is an equation."

# The tableau.
FILL_IN: Final = "Fill in the first {tableau}."
FILL_IN_WITH_ARTIFICIALS: Final = "Fill in the first {tableau}. Artificial: {artificials}."
HOW_TO_SET_UP: Final = (
    "Write each row so that its basic variable has +1 there. "
    "Then take multiples of the rows from each cost row, until no basic variable has a cost."
)
WORK_OUT_ROW: Final = "For {row}, work out {working}."
WORKING_OF_SOLVED_ROW: Final = "{basic} in terms of the non-basic variables"
WORKING_OF_ROW: Final = "{original} as an equation with +1 for {basic}"
THE_OBJECTIVE: Final = "the objective"
WORKING_OF_COST_ROW: Final = "{goal}, in {notation}"
WORKING_OF_PRICING_OUT: Final = "{goal}, with {basics} replaced by way of the rows, in {notation}"
NEGATIVE_RHS: Final = "Row {basic} would make a basic variable {value}. Multiply it by −1 first."
NOT_PRICED_OUT: Final = (
    "The {cost_row} row is not priced out. Take multiples of the rows from it, until no basic variable has a cost."
)
COST_ROW_NEGATED: Final = "The signs of the {cost_row} row are turned round. This is {notation}."
TABLEAU_IS_RIGHT: Final = "That is the first {tableau}, with every basic variable priced out."

# For the coach.
MISTAKES = {
    "slack-in-equation": "put a slack in an equation",
    "negative-rhs-basic": "left a negative right-hand side basic",
    "not-priced-out": "did not price out a cost row",
    "cost-row-sign": "turned the signs of a cost row",
}
SKILLS = {"set-up": "Setting up a tableau"}
DRILL = ("The first tableau", "a cost row to price out")
