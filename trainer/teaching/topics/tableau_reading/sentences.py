"""All that this topic says. A word in braces is a gap that the code fills.

Some gaps follow the student's notation. In the usual one: {cost} is "reduced cost", {rhs} is "right-hand side",
{improving_cost} is "negative reduced cost", {blocking_entry} is "positive entry", {lifting_entry} is "negative entry",
and {tableau} is "tableau".
"""

from typing import Final

# Another optimum.
OPTIMA_HEADING: Final = "Other optima"
OPTIMA_INSTRUCTIONS: Final = "Give a second optimal point, or show that there is none."
GIVE_ANOTHER_OPTIMUM: Final = "{point} is optimal. Give another optimal point, or say none."
LOOK_FOR_ZERO_COST: Final = (
    "Look for a non-basic variable whose {cost} is 0. Bring it in, and see whether the point moves."
)
NOT_FEASIBLE: Final = "That is not feasible. It breaks {line}: the left side is {left}."
NOT_OPTIMAL: Final = "That is not optimal. Its objective is {value}, not {optimum}."
SAME_POINT: Final = "That is the same point. The question is whether there is another."
THERE_IS_ANOTHER: Final = "There is another. A non-basic variable with the {cost} 0 can rise at no loss."
IS_ANOTHER_OPTIMUM: Final = (
    "It is feasible, and its objective is {value} too. So is that of every point between the two."
)
ONLY_OPTIMUM: Final = "This is the only optimum. Any move from here costs something."
ONLY_OPTIMUM_WITH_ZERO_COST: Final = (
    "This is the only optimum. One {cost} is 0, but no move at that cost reaches another point."
)

# Rebuilding a tableau from its basis.
REBUILD_HEADING: Final = "Rebuild"
STANDARD_FORM: Final = "Standard form"
REBUILD: Final = "Rebuild the {tableau} of the basis {basis}."
REBUILD_WITH_EMPTY_BASIS: Final = "Rebuild the {tableau} of the basis that has no variable."
COLUMNS_HOLD_INVERSE: Final = "The columns of {names} hold B⁻¹."
NEGATED_COLUMNS_HOLD_INVERSE: Final = (
    "The columns of {names} with their signs turned, and 1 for one that is basic, hold B⁻¹."
)
HOW_TO_REBUILD: Final = (
    "Each column, and the right-hand side, is B⁻¹ times the problem's own. The cost row follows from those."
)
WORK_OUT_CELL: Final = "For {cell}, work out {working}."
WORKING_OF_OBJECTIVE: Final = "the objective at this basis's values"
WORKING_OF_COST: Final = "the cost of {name} against the basic costs times its new column"
WORKING_OF_VALUES: Final = "the combination of the basic columns that gives b, {numbers}"
WORKING_OF_COLUMN: Final = "the combination of the basic columns that gives the {name} column, {numbers}"
COLUMN_NOT_MULTIPLIED: Final = "That is the problem's own column. Multiply it by B⁻¹."
REBUILT: Final = "That is it: the basis and the problem's own numbers fix all the rest."

# Values for the letters in a tableau. {aim} and {condition} come from these two tables.
AIMS = {
    "optimal": "is optimal",
    "unbounded": "shows that the problem is unbounded",
    "degenerate": "is feasible and degenerate",
    "other-optima": "is optimal, but not the only optimum",
    "infeasible": "shows that the problem is infeasible",
}
CONDITIONS = {
    "optimal": "no {rhs} is negative, and no column has a {improving_cost}",
    "unbounded": "no {rhs} is negative, and a column has a {improving_cost} and no {blocking_entry}",
    "degenerate": "no {rhs} is negative, and one is 0",
    "other-optima": "it is optimal, and a non-basic variable of cost 0 can rise above 0",
    "infeasible": "a row has a negative {rhs} and no {lifting_entry}",
}
UNKNOWNS_HEADING: Final = "Unknowns"
UNKNOWNS_CONVENTION: Final = "{sense}, in {notation}: {improving} enters"
GIVE_VALUES: Final = "Give values to {letters} so that this tableau {aim}."
IT_TAKES: Final = "It takes this: {condition}."
GO_THROUGH_LETTERS: Final = (
    "Go through the letters one by one: is each a cost, a right-hand side, or an entry? "
    "Any that does not matter can be 0."
)
TRUE_BUT_NOT_SHOWN: Final = (
    "That is true with these values, but only more pivots would show it. Let this tableau show it."
)
VALUES_ARE_RIGHT: Final = "With those values it {aim}: {condition}."
VALUES_ARE_WRONG: Final = "Not with those. It takes this: {condition}."
VALUES_GIVE_NEGATIVE: Final = "Not with those. With them, {value}. It takes this: {condition}."
VALUES_GIVE_IMPROVING: Final = (
    "Not with those. With them, the {cost} of {column} is {value}. It takes this: {condition}."
)
WHAT_IF_TITLE: Final = "The tableau with your values."
WHAT_IF_OFFER: Final = "your values in the tableau"

# For the author of a pack.
ABOUT_BASIS: Final = "In row order. Without it, the optimal one."
NOT_A_BASIS: Final = "{names} is no basis. Name one independent column for each row."
NO_LAST_BASIS: Final = "an infeasible problem has no last basis to rebuild. Name one, like {reconstruct: [x1, x4]}."
NEEDS_LETTERS: Final = "'unknowns' needs a 'tableau' with letters in it. Give one."
NO_VALUES_EXIST: Final = "no values of {letters} make this tableau {wanted}. Change it."

# For the coach.
MISTAKES = {
    "not-another-optimum": "gave a point that is no other optimum",
    "optimum-missed": "missed another optimum",
    "wrong-values": "gave values that do not make the tableau so",
}
SKILLS = {
    "other-optima": "Finding other optima",
    "rebuilding": "Rebuilding a tableau",
    "unknowns": "Tableaux with unknowns",
}
OPTIMA_DRILL = ("Other optima", "a last tableau to read with care")
REBUILD_DRILL = ("Rebuilding", "a tableau to work out from B⁻¹")
