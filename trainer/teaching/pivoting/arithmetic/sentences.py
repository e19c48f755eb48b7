"""What is said while a student types numbers. A word in braces is a gap that the code fills.

{counting_entry} is such as "positive entry", and {rhs} is the notation's word for the right-hand side.
"""

from typing import Final

# The ratios.
ENTERS_TYPE_RATIOS: Final = "{name} enters. Type each ratio, or - where there is none."
LEAVES_TYPE_RATIOS: Final = "{name} leaves. Type each ratio, or - where there is none."
WHICH_RATIOS_COUNT: Final = "Only a {counting_entry} gives a ratio; for any other, type none or -."
WORKING_OF_NO_RATIO: Final = "whether it has a {counting_entry}: only then is there a ratio"
RATIOS_ARE_RIGHT: Final = "Those are the ratios."
RATIO_MISSED: Final = "{name} has a {counting_entry}, so it has a ratio, even of 0."
RATIO_INVERTED: Final = "That is upside down. It should be {division}."
RATIO_OF_WRONG_SIGN: Final = (
    "For {name} there is no {counting_entry} to divide by. Only a {counting_entry} gives a ratio; "
    "for any other, type none or -."
)

# The new tableau.
FILL_IN_TABLEAU: Final = "{entering} enters and {leaving} leaves. Fill in the new {tableau}."
HOW_TO_ELIMINATE: Final = (
    "Divide row {leaving} by the pivot. From every other row, take the multiple of that new row which leaves 0 under "
    "{entering}. The right-hand side goes along."
)
HOW_TO_SUBSTITUTE: Final = "Solve row {leaving} for {entering}, and substitute that into every other row."
THE_RHS: Final = "the rhs"
EXAMPLE: Final = "for {column}, {working}"
EXAMPLE_IN_ROW: Final = "In {row}: {example}."
PIVOT_ROW_UNDIVIDED: Final = "The pivot row has not been divided by {pivot}. It should be, {example}."
MULTIPLIER_SIGN: Final = "In {row} the multiplier has the wrong sign. It should be, {example}."
UNDIVIDED_ROW_USED: Final = "For {row}, use the pivot row after it is divided by {pivot}. It should be, {example}."
ROW_FORGOTTEN: Final = "You left {row} as it was. It should be, {example}."
RHS_FORGOTTEN: Final = "The {rhs} changes with its row. It should be {working}."

# The solution.
READ_OFF: Final = "Read off the solution, and the {optimum} of the problem's own objective."
THE_OBJECTIVE: Final = "the objective"
HOW_TO_READ: Final = "A basic variable equals its row's {rhs}, and every other one is 0."
BASIS_HOLDS: Final = "The basis holds {basis}. Put the values into {objective}."
WORKING_OF_VARIABLE: Final = (
    "whether {name} is basic. A basic variable equals its row's {rhs}, and every other one is 0"
)
WORKING_OF_OBJECTIVE: Final = "{objective} at that point"
READ_BY_POSITION: Final = "The rows are not in the variables' order: go by their labels. {how_to_read}"
READ_SIGN: Final = "The sign is wrong. Try {objective} at your point."
READ_SUBSTITUTE: Final = "That is {column}. Turn it back: {working}."
READ_COST_ROW: Final = "That is the cost of {column}. {how_to_read}"
