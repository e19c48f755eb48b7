"""All that the primal method says. A word in braces is a gap that the code fills.

Some gaps follow the student's notation. In the usual one:
{cost} is "reduced cost", {entry} is "entry", {rhs} is "right-hand side", {improving} is "negative",
{improving_cost} is "negative reduced cost", and {blocking_entry} is "positive entry".
{objective} is "the objective" or "w", and {improve} and {worsen} are "raise" or "lower".
"""

from typing import Final

PIVOTING: Final = "Pivoting"
PHASES = {1: "Phase I", 2: "Phase II"}
INSTRUCTIONS: Final = (
    "Solve it from here by the {method} method, and show each step. To enter, take {column}. "
    "At a tie in the ratio test, take {row}."
)
COLUMN_BY_PHASE: Final = "{phase_one}; in Phase II, {phase_two}"

# The rules: the name of each, and what it takes.
ENTERING_RULE_NAMES = {
    "any": "any rule",
    "dantzig": "Dantzig's rule",
    "bland": "Bland's rule",
    "greatest-improvement": "the greatest-improvement rule",
    "steepest-edge": "the steepest-edge rule",
}
ENTERING_RULE_TAKES = {
    "any": "any column with a {improving} {cost}",
    "dantzig": "the most {improving} {cost}",
    "bland": "the leftmost column with a {improving} {cost}",
    "greatest-improvement": "the largest gain, rate × step",
    "steepest-edge": "the steepest edge: the largest rate² ÷ length²",
}
LEAVING_RULE_NAMES = {
    "any": "any rule",
    "bland": "Bland's rule",
    "top-row": "the top-row rule",
    "lexicographic": "the lexicographic rule",
    "perturbation": "the perturbation",
}
LEAVING_RULE_TAKES = {
    "any": "any of the tied rows",
    "bland": "the tied basic variable of lowest index",
    "top-row": "the highest of the tied rows",
    "lexicographic": "the least tied row, read under {first_basis} and divided by its pivot",
    "perturbation": "the least ratio with its ε part (ε₁ ≫ ε₂ ≫ …)",
}

# What a column or a row has to show under a rule.
HAS: Final = "{name} has {measure}"
ENDLESS_GAIN: Final = "no limit to its gain"
GAIN: Final = "gain {rate} × {step} = {gain}"
STEEPNESS: Final = "{rate}² ÷ {length} = {steepness}"
INDEX: Final = "index {index}"
ROW_NUMBER: Final = "row {number}"
IN_ROW: Final = "{value} in row {row}"

# Which variable enters? The question, and its hints.
WHICH_ENTERS: Final = "Which variable enters?"
WHICH_ENTERS_BY_RULE: Final = "Which variable enters, by {rule}?"
READ_COST_ROW: Final = "Read the {cost_row} row and take {column}."
READ_REDUCED_COSTS: Final = "Read the reduced costs and take {column}."
HOW_PHASE_ONE_ENDS: Final = "If {w} is 0 it is feasible; if {w} is above 0 and no column improves, infeasible."
HOW_PHASE_TWO_ENDS: Final = (
    "If no column improves it is optimal; if one improves and has no {blocking_entry}, unbounded."
)
VALUE_OF_W: Final = "{w} is {value}."
COSTS_OUTSIDE_BASIS: Final = "Outside the basis, {costs}."
MEASURES_OF_IMPROVING: Final = "Of the columns that improve, {measures}."
ALL_BASIC: Final = "Every real variable is basic."

# Lines that are turned down at no cost.
WORD_OF_PHASE_TWO: Final = "Phase I only asks whether {w} can reach 0; '{word}' belongs to Phase II."
WORD_OF_PHASE_ONE: Final = "This is Phase II, which starts from a feasible point; '{word}' belongs to Phase I."
LEVEL_AND_ENDLESS: Final = "{column} would leave the objective as it is, and nothing stops it, so it offers no pivot."
DRIVE_OUT_COMES_NEXT: Final = "{column} could drive out an artificial. That comes next: first say how Phase I ends."

# A wrong column.
ALREADY_BASIC: Final = "Not {column}. It is already in the basis, with the value {value}."
COLUMN_WORSENS: Final = (
    "Not {column}. Its {cost} is {value}: each unit of {column} would {worsen} {objective} by {amount}."
)
COLUMN_CHANGES_NOTHING: Final = "Not {column}. Its {cost} is 0: bringing it in would leave {objective} at {value}."
WHAT_IMPROVES: Final = "Only a {improving_cost} can {improve} {objective}."
WAITS_FOR_PHASE_TWO: Final = "Its {value} in the {cost_row} row waits for Phase II."
COLUMN_AGAINST_RULE: Final = (
    "Not {column}. It does improve, but {rule} takes {wanted}. {its_measure}, and {better_measure}."
)

# A wrong ending.
NOT_FEASIBLE: Final = (
    "Not feasible here. {w} is {value}, because {artificials}. "
    "The real constraints hold only when {w}, the sum of the artificials, is 0."
)
NOT_INFEASIBLE: Final = "Not infeasible. {w} is 0, so every artificial is 0 and this very point meets the constraints."
TOO_EARLY: Final = (
    "Too early to say {word}. The {cost} of {column} is {its_cost}, and any {improving_cost} leaves a chance to "
    "{improve} {objective} from {value}."
)
NOTHING_IMPROVES: Final = (
    "Not unbounded. That takes a column with a {improving_cost} and no {blocking_entry}. "
    "Here no column has a {improving_cost} at all."
)
EACH_COLUMN_IS_STOPPED: Final = (
    "This tableau does not show that. That takes a column with a {improving_cost} and no {blocking_entry}. "
    "Here each such column is stopped: {entries}."
)

# A right column.
ENTERS: Final = "{column} enters: each unit of it will {improve} {objective} by {amount}."
ALSO_RIGHT: Final = "{columns} would have been right too."
ENTERS_AT_NO_COST: Final = "The {cost} of {column} is 0, so it can enter without changing the objective."

# Which variable leaves? The question, and its hints.
WHICH_LEAVES: Final = "{entering} enters. Which variable leaves?"
WHICH_LEAVES_BY_RULE: Final = "{entering} enters. Which variable leaves? Ties go by {rule}."
HOW_TO_TEST_RATIOS: Final = (
    "As {entering} grows, each row with a {blocking_entry} runs down to 0. "
    "Divide its {rhs} by the size of that {entry}: the least ratio leaves. With no such row, it is unbounded."
)
WHICH_ROWS_RUN_DOWN: Final = "{entering} has {entries}. Which of these rows run down?"
THE_RATIOS: Final = "The ratios are {ratios}."
THE_RATIOS_AND_TIE: Final = "The ratios are {ratios}. Take {wanted}: {measures}."

# A wrong row. {equation} is the row's variable as the entering one grows, such as "x3 = 4 − 2x1".
COLUMN_IS_STOPPED: Final = (
    "{entering} cannot grow for ever: its column has the {blocking_entry} {value}, and {equation} must stay at 0 or "
    "above."
)
ZERO_PIVOT: Final = (
    "Not {row}. Its {entry} for {entering} is 0, so {equation} however far {entering} grows. "
    "Only a row with a {blocking_entry} sets a limit, and nothing can be divided by 0."
)
NEGATIVE_PIVOT: Final = (
    "Not {row}. Its {entry} for {entering} is {value}, so {equation} rises as {entering} grows and never stops it. "
    "Only a row with a {blocking_entry} takes part in the ratio test."
)
NOT_LEAST_RATIO: Final = (
    "Not {row}. Its ratio is {ratio}, but another row stops {entering} sooner: "
    "at {entering} = {ratio} the variable {other} would be {overdrawn}. {lesson}"
)
ZERO_RATIO_COUNTS: Final = "A ratio of 0 counts, and nothing beats it."
SMALLER_RHS_IS_NOT_ENOUGH: Final = "A smaller {rhs} is not enough: compare the ratios."
BIGGER_ENTRY_IS_NOT_ENOUGH: Final = "A bigger {entry} is not enough: compare the ratios."
LEAST_RATIO_WINS: Final = "The least ratio wins."
ROW_AGAINST_RULE: Final = (
    "Not {row}. It ties for the least ratio, {ratio}, but {rule} takes {wanted}. {its_measure}, and {better_measure}."
)
WHAT_IF_NEGATIVE: Final = "Now {values}. No variable may be negative, so this point is not feasible."
WHAT_IF_NO_MOVE: Final = "The point has not moved, and {row} at once asks to enter again."

# A right row.
PIVOTED: Final = "{leaving} leaves and {entering} rises to {step}. {objective} goes from {before} to {after}."
ONE_ROW_TIED: Final = "The ratio test was a tie, so {row} stays basic at 0: a degenerate vertex."
ROWS_TIED: Final = "The ratio test was a tie, so {rows} stay basic at 0: a degenerate vertex."
DEGENERATE_PIVOT: Final = (
    "{leaving} leaves, in a degenerate pivot: "
    "the step is 0, so the basis changes but the point does not move, and {objective} stays at {value}."
)
PERTURBED_PIVOT: Final = (
    "{leaving} leaves. The step is {step}: tiny, but above 0, so no basis can come back. "
    "Without the ε it is a degenerate pivot, and the point does not move."
)
SAME_OPTIMUM: Final = "{leaving} leaves. The objective is still {value}, and the point does not move."
ANOTHER_OPTIMUM: Final = "{leaving} leaves. The objective is still {value}, and this is another point: {point}."

# The first pivot of Phase I with one auxiliary variable.
WHICH_ENTERS_FIRST: Final = "Which variable enters first?"
ONE_VARIABLE_LIFTS_ALL: Final = (
    "A row is negative, so the costs do not decide yet. One variable was added to lift all the rows at once."
)
LAST_ROW_TO_REACH_ZERO: Final = "{auxiliary} has to rise until no row is negative. The row that reaches 0 last leaves."
ROWS_HAVE: Final = "The rows have {values}."
AUXILIARY_ENTERS: Final = "{auxiliary} enters: each unit of it lifts every row by 1."
TOO_EARLY_FOR_INFEASIBLE: Final = "Too early to say infeasible. {negative} rules out this point, not all."
A_ROW_IS_NEGATIVE: Final = "Not {word} here. {negative}, and no variable may be negative."
AUXILIARY_FIRST: Final = (
    "Not {column}. The costs decide only in a feasible tableau, and here {negative}. "
    "First bring in the variable that was added to lift every row."
)
ALL_ROWS_LIFTED: Final = (
    "{row} leaves and {auxiliary} rises to {value}. Now no row is negative, and {auxiliary} is to fall."
)
NOT_MOST_NEGATIVE: Final = (
    "Not {row}. It reaches 0 at {auxiliary} = {value}, which leaves {negative}. This once there is no ratio test: "
    "{auxiliary} has to lift every row."
)
WHAT_IF_STILL_NEGATIVE: Final = "Now {negative}, so this tableau is not feasible either."

# Between the phases.
FEASIBLE: Final = "{w} is 0, so this point meets every constraint."
PHASE_TWO_STARTS: Final = "Phase II starts here, with the real objective and no artificials."
WHICH_REPLACES: Final = "Artificial {artificial} is still basic. Which variable replaces it?"
HOW_TO_DRIVE_OUT: Final = (
    "{artificial} is 0, so a pivot in its row moves nothing, and any real column with a non-zero {entry} there will "
    "do, of either sign. If there is none, the row is redundant."
)
ENTRY_FOR: Final = "{value} for {column}"
ENTRIES_OF_ROW: Final = "Outside the basis, row {artificial} has {entries}."
NOT_ANOTHER_ARTIFICIAL: Final = "One artificial cannot replace another."
NOT_REDUNDANT: Final = (
    "Not redundant. Row {artificial} has {an_entry}, so it still says something about the real variables. "
    "Any non-zero {entry} will do here, of either sign."
)
ZERO_CANNOT_REPLACE: Final = (
    "Not {column}. Its {entry} in row {artificial} is 0, and nothing can be divided by 0. Only that row matters here: "
    "it takes a non-zero {entry}, of either sign."
)
REPLACED: Final = "{column} replaces {artificial}. Both are 0, so the point does not move."
ROW_DROPPED: Final = (
    "In the real variables, row {artificial} reads 0 = 0: the other constraints imply it, so it is dropped."
)
