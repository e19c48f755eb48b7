"""All that this topic says. A word in braces is a gap that the code fills. {row} is such as "row 2"."""

from typing import Final

HEADING: Final = "Standard form"
CONVENTION: Final = "the goal: minimize, equations, rhs ≥ 0, variables ≥ 0"
INSTRUCTIONS: Final = "Write it as a minimum over equations and non-negative variables, with artificials where needed."
DONE: Final = "The problem is in standard form, with a starting basis."

# A variable.
WHAT_HAPPENS_TO_VARIABLE: Final = "Every variable must start at 0 and go up. What happens to {name}?"
WAYS_WITH_A_VARIABLE: Final = (
    "Shift one whose lower bound is not 0, negate one that has only an upper bound, and split one that is free."
)
RANGE_OF_VARIABLE: Final = "The lowest value of {name} is {lowest}, and its highest is {highest}."
KEPT: Final = "{name} is non-negative already, so it is kept."
SHIFTED: Final = "{name} starts at {lowest}, so it is shifted: {name} = {formula}."
NEGATED: Final = "{name} is never positive, so it is negated: {name} = {formula}."
COUNTS_DOWN: Final = "{name} counts down from its upper bound, which takes no row: {name} = {formula}."
SPLIT: Final = "{name} may have either sign, so it is split: {name} = {formula}."
UPPER_BOUND_IS_A_ROW: Final = "Its upper bound will be a row."
REPLACED_BY: Final = "{name} = {formula}, with {columns} ≥ 0"
TAKES_ANOTHER_ROW: Final = (
    "That can be made to work, but only with an extra row for the bound. Find the way that needs none."
)
START_FROM_LOWER_BOUND: Final = "That can be made to work from the upper bound. Here, start from the lower one."
SHIFT_IS_HALF_A_WAY: Final = "A shift is half of a way: it brings the bound to 0, but leaves {name} below it."

# The objective.
WHAT_HAPPENS_TO_OBJECTIVE: Final = "Standard form minimizes. What happens to the objective?"
MAXIMUM_AS_MINIMUM: Final = "The largest value of f is at the same point as the smallest value of −f."
COMPARE_THE_SENSES: Final = "Compare the first word of the problem with that of the goal."
OBJECTIVE_NEGATED: Final = "The problem is to maximize, so the objective is negated: minimize {objective}."
OBJECTIVE_KEPT: Final = "The problem is to minimize, so the objective is kept: minimize {objective}."

# A right-hand side after a shift. {working} is such as "10 − 4".
RHS_OF_BOUND: Final = "The bound {bound} becomes {row}. What is its right-hand side?"
RHS_OF_ROW: Final = "The row {original} becomes {row}. What is its right-hand side?"
RHS_LABEL: Final = "the right-hand side"
HOW_TO_SHIFT: Final = "Put in the new variables. A shift leaves a constant on the left, which moves to the right."
NEW_RHS: Final = "In the new variables it is {working} = {rhs}."
SHIFT_FORGOTTEN: Final = "The shift changes it too. It should be {working}."
SHIFT_HAS_WRONG_SIGN: Final = "The constant changes sign as it crosses over. It should be {working}."

# A slack.
WHAT_MAKES_AN_EQUATION: Final = "What makes {row} an equation?"
WHAT_A_SLACK_IS: Final = "A new non-negative variable takes up the gap between the two sides, if there can be one."
WHICH_SIDE_IS_LARGER: Final = "Can the left side be less than {rhs}? Can it be more?"
WHY_THAT_SLACK = {
    "<=": "A ≤ row may fall short, so a slack is added.",
    ">=": "A ≥ row may overshoot, so a surplus is subtracted.",
    "=": "An equation has no gap to fill.",
}

# Negating a row.
IS_ROW_NEGATED: Final = "Is {row} to be multiplied by −1?"
WHY_RHS_IS_NOT_NEGATIVE: Final = (
    "The right-hand sides become the first values of the basic variables, so none may be negative."
)
LOOK_AT_RHS: Final = "Look at the right of the = in {row}."
ROW_NEGATED: Final = "Its right-hand side is {rhs}, so it is negated."
ROW_STAYS: Final = "Its right-hand side is {rhs}, so it can stay as it is."
ZERO_ROW_NEGATED: Final = "Its right-hand side is 0, so it may be negated."
ZERO_ROW_WITH_SURPLUS_NEGATED: Final = (
    "Its right-hand side is 0, so it may be negated. That gives its surplus the coefficient +1."
)
NEGATING_SPOILS_SLACK: Final = (
    "With 0 on the right that is allowed. But the slack would get −1, and could no longer start the row."
)

# An artificial.
DOES_ROW_NEED_ARTIFICIAL: Final = "Does {row} need an artificial?"
WHAT_CAN_START_A_ROW: Final = (
    "A row can start with a variable that has the coefficient +1 there and appears in no other row."
)
CANDIDATES_TO_START: Final = "Row {number} has +1 for {names}. Is any such variable absent from every other row?"
NEEDS_ARTIFICIAL: Final = "No variable has +1 in {row} and 0 in all the others, so it gets the artificial {name}."
NEEDS_NO_ARTIFICIAL: Final = "{name} has +1 in {row} and appears in no other, so the row can start with it."
SPARE_ARTIFICIAL: Final = (
    "Many books would add one, and that works. But look at the problem's own variables in this row."
)

# For the coach.
MISTAKES = {
    "wrong-sense": "mishandled the objective's sense",
    "wrong-variable": "mishandled a variable's sign or bound",
    "wrong-shift": "mishandled a shift",
    "wrong-slack": "mixed up slack and surplus",
    "wrong-negation": "misjudged whether to negate a row",
    "wrong-artificial": "misjudged whether a row needs an artificial",
}
SKILLS = {"standard-form": "Standard form"}
DRILL = ("Standard form", "awkward signs and bounds")
