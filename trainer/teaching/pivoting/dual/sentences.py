"""All that the dual simplex method says. A word in braces is a gap that the code fills.

Some gaps follow the student's notation. In the usual one: {cost} is "reduced cost", {entry} is "entry",
{rhs} is "right-hand side", and {improving} is "negative"; {lifting_entry} is "negative entry".
"""

from typing import Final

HEADING: Final = "Dual simplex"
CONVENTION: Final = "{notation}: no cost may turn {improving}"
INSTRUCTIONS: Final = "Solve it from here by the dual method, and show each step. To leave, take {wanted}."
RULE_NAMES = {"dantzig": "Dantzig's rule", "bland": "Bland's rule"}
RULE_TAKES = {
    "any": "any row with a negative {rhs}",
    "dantzig": "the most negative {rhs}",
    "bland": "the negative basic variable of lowest index",
}

# Which variable leaves? {value} is such as "x3 = −2".
WHICH_LEAVES: Final = "Which variable leaves?"
WHICH_LEAVES_BY_RULE: Final = "Which variable leaves, by {rule}?"
HOW_TO_CHOOSE_ROW: Final = (
    "Take {wanted}. If no row is negative it is optimal; if one is and has no {lifting_entry}, infeasible."
)
ROWS_HAVE: Final = "The rows have {values}."
TOO_EARLY_FOR_OPTIMAL: Final = (
    "Too early to say optimal. The costs look optimal in every dual tableau, but {value} is not feasible."
)
ROW_CAN_BE_LIFTED: Final = (
    "This tableau does not show that. That takes a negative row with no {lifting_entry}, and here {value} can still "
    "be lifted."
)
NO_ROW_IS_NEGATIVE: Final = (
    "This tableau does not show that. That takes a negative row with no {lifting_entry}, and here no row is negative."
)
ROW_NOT_NEGATIVE: Final = "Not {row}. {value} is feasible already. The dual method mends a row that is negative."
ROW_AGAINST_RULE: Final = "Not {row}. {value} is negative, but the rule takes {wanted}: {better}."
LEAVES: Final = "{row} leaves: it has to rise from {value} to 0."

# Which variable enters?
WHICH_ENTERS: Final = "{leaving} leaves. Which variable enters?"
WHICH_ENTERS_BY_BLAND: Final = "{leaving} leaves. Which variable enters? Ties go by Bland's rule."
HOW_TO_CHOOSE_COLUMN: Final = (
    "For each {lifting_entry} in row {leaving}, divide the size of its {cost} by its own size. "
    "The least ratio enters. With no such column, it is infeasible."
)
THE_RATIOS: Final = "The ratios are {ratios}."
ENTRY_FOR: Final = "{value} for {column}"
CAN_ANY_LIFT: Final = "Row {leaving} has {entries}. Can any lift it?"
NOT_INFEASIBLE_YET: Final = "Not infeasible yet. {column} has the {lifting_entry} {value}, so it can lift {leaving}."
ALREADY_BASIC: Final = "Not {column}. It is in the basis already."
PUSHES_ROW_DOWN: Final = (
    "Not {column}. Its {entry} in that row is {value}, so raising it would push {leaving} further below 0. "
    "Only a {lifting_entry} can lift it."
)
LEAVES_ROW_AS_IT_IS: Final = (
    "Not {column}. Its {entry} in that row is 0, so raising it would leave {leaving} where it is. "
    "Only a {lifting_entry} can lift it."
)
NOT_LEAST_RATIO: Final = (
    "Not {column}. Its ratio, {ratio}, is not the least. "
    "After that pivot the {cost} of {other} is {value}, which improves, so the tableau is no longer dual-feasible."
)
WHAT_IF_NOT_DUAL_FEASIBLE: Final = (
    "The {cost} of {other} is {value}, which improves, so the tableau is no longer dual-feasible."
)
COLUMN_AGAINST_RULE: Final = "Not {column}. It ties at {ratio}, but Bland's rule takes the lowest index."
PIVOTED: Final = "{column} enters with the value {value}. The objective goes from {before} to {after}."
DEGENERATE_PIVOT: Final = (
    "{column} enters with the value {value}. "
    "The point moves, but the ratio was 0, so the objective stays at {objective}."
)
