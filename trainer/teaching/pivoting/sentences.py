"""What every method that pivots says. A word in braces is a gap that the code fills."""

from typing import Final

CYCLED: Final = (
    "This basis has come back, in a cycle of {count} pivots: {bases}. "
    "From here on use Bland's rule, which cannot cycle: the lowest index enters and leaves."
)
NOW_THE_ARITHMETIC: Final = "That is the pivot. Now for its arithmetic."
TABLEAU_IS_OPTIMAL: Final = "This tableau is optimal."
RULE_IN_STATUS: Final = "{rule} rule"
STANDARD_FORM: Final = "Standard form"

# A worked solution.
IN_CONVENTION: Final = "In {convention}."
NOW_IN_CONVENTION: Final = "Now in {convention}."
STEP_HEADING: Final = "Step {count} · {heading} · rule: {rule}"

# Free play.
EXPLORING: Final = "Exploring"
EXPLORING_PHASE_ONE: Final = "Exploring, Phase I"
ANY_COLUMN_ENTERS: Final = "Pivot anywhere. Which variable enters?"
ANY_ROW_LEAVES: Final = "{entering} enters. Which variable leaves?"
COLUMN_HAS_NO_PIVOT: Final = "{column} is basic already, or has only zeros: there is no pivot to make."
ENTRY_IS_ZERO: Final = "That {entry} is 0, and nothing can be divided by 0."
AT_POINT: Final = "At {point} the objective is {value}."
AN_ARTIFICIAL: Final = "the artificial {value}"
NOT_FEASIBLE: Final = "Not feasible: {values}."
NO_POINT_IS_FEASIBLE: Final = "Not feasible: {values}. {w} can fall no further, so no point is."
FEASIBLE_AND_OPTIMAL: Final = "Feasible and optimal: nothing improves."
FEASIBLE_WITH_ARTIFICIALS: Final = "Feasible. Pivot out the artificials to go on to the objective."
FEASIBLE_AND_UNBOUNDED: Final = "Feasible, and unbounded: {column} improves and nothing stops it."
FEASIBLE_NOT_OPTIMAL: Final = "Feasible, but not shown optimal. The {cost} of {column} is {value}."

# For the author of a pack.
ABOUT_ARITHMETIC: Final = "What the student works out and types."
ABOUT_ARTIFICIALS: Final = "`single` is Phase I with one auxiliary variable, x0."
ABOUT_BASIS: Final = "A starting basis, in row order."
ASK_FOR_NUMBERS: Final = "Ask for the numbers with 'arithmetic', or raise the cost of a mistake."
USE_FORMAT_2: Final = "Use 'format: 2', which asks for the numbers with 'arithmetic', or raise the cost of a mistake."
