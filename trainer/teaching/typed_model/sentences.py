"""What is said of a typed model before it is judged. A word in braces is a gap that the code fills."""

from typing import Final

HOW_TO_TYPE: Final = (
    "Type it on one line, with ; between its statements. A variable is non-negative unless you say otherwise."
)
PREVIEW: Final = "{sense}, {rows}; {signs}"
PREVIEW_WITH_HELPERS: Final = "{sense}, {rows}, with your own {helpers}; {signs}"

# Lines that are turned down at no cost.
START_WITH_OBJECTIVE: Final = "Start with the objective, such as: max 3 {variable}"
NO_WHOLE_NUMBERS: Final = "Whole numbers are not asked for here: a variable may be any fraction. Leave that line out."
NOT_LINEAR: Final = "|…|, min(…) and max(…) are not linear. Let a variable of your own stand for each."
TOO_LARGE: Final = "That is past the limit of {variables} variables and {rows} rows."
TOO_MUCH_WORK: Final = (
    "Checking that would pass the limit of {steps:,} steps, so it does not count. "
    "Write it with fewer rows, or fewer variables of your own."
)

# A name that is not one of the variables.
MAYBE_A_UNIT: Final = (
    "{quoted} is not one of the variables. If it is a unit, leave it out. "
    "If it is a variable of your own, add {name} >= 0."
)
MAYBE_MISSPELT: Final = "{quoted} is not one of the variables. Is it {alike}? If it is your own, give it another name."
MAYBE_AN_UNUSED_ONE: Final = "{quoted} is not one of the variables. Is it {unused}?"
NOT_USED_AS_HELPER: Final = (
    "{quoted} is not one of the variables. Correct it, or leave it out. "
    "If it is a variable of your own, put it in a row with others, and add {name} >= 0."
)
