"""All that this topic says. A word in braces is a gap that the code fills. {optimum} is "maximum" or "minimum"."""

from typing import Final

# Writing the dual: the question, and its hints.
DUAL_HEADING: Final = "The dual"
DUAL_CONVENTION: Final = "a y is ≥ 0 unless you write y1 <= 0 or y1 free"
DUAL_CONVENTION_WHEN_DONE: Final = "one way to write it"
PROBLEM_TITLE: Final = "Problem"
MANY_NAMES: Final = "y1 to y{count}"
WRITE_THE_DUAL: Final = "Write the dual, in {names}: one for each row."
WRITE_THE_DUAL_WITH_BOUNDS: Final = "Write the dual, in {names}: one for each row. Each bound needs a variable too."
HOW_TO_DUALIZE: Final = (
    "Each row gives a variable, and each variable a row. "
    "The right-hand sides become the costs, the costs become the right-hand sides, and the sense turns round."
)
FIRST_ROW_OF_DUAL: Final = "The column of {variable} gives {left}, against its cost {cost}."
SIGNS_OF_DUAL = {
    "maximize": "For a maximum, a ≤ row has y ≥ 0, and an equation a free y.",
    "minimize": "For a minimum, a ≥ row has y ≥ 0, and an equation a free y.",
}
DUAL_IS_RIGHT: Final = "That is the dual."
ROW_FOR: Final = "for {variable}"
OF_ANY_SIGN: Final = "{name} of any sign"

# A wrong dual, as a whole.
NOT_TRANSPOSED: Final = "The matrix is not transposed. Each row of the dual is a column of the problem."
NOT_SWAPPED: Final = "b and c are not swapped. The dual's costs are the problem's right-hand sides."
SENSE_NOT_TURNED: Final = "The sense is not turned. The dual of a {optimum} is a {other}."
ONLY_SENSE_IS_WRONG: Final = "The rows are right, but not the sense. The dual of a {optimum} is a {other}."
WRONG_OBJECTIVE: Final = "The objective is wrong. It weighs each y by the right-hand side of its row."
OTHER_ROWS: Final = "That is not the dual. It has a row for each variable, and a y for each row or bound."
CHECK_BOUND_VARIABLES: Final = (
    "That is not the dual. Check the objective, the signs, and each row with a variable besides the y."
)
TOO_LARGE_TO_EXPLAIN: Final = "That is not the dual. It has just one row for each variable of the problem."

# A wrong row. {rule} is one of the first two.
GIVES_AN_EQUATION: Final = "In a {optimum}, {bound} gives an equation in the dual."
GIVES_AN_INEQUALITY: Final = "In a {optimum}, {bound} gives a {relation} row in the dual."
WRONG_RELATION: Final = "A relation is wrong. {rule}"
NO_SLACK_BELONGS: Final = "The row of {variable} takes no slack or surplus. {rule}"
SURPLUS_BELONGS: Final = "The row of {variable} has a slack where a surplus belongs. {rule}"
SLACK_BELONGS: Final = "The row of {variable} has a surplus where a slack belongs. {rule}"
CHECK_ROW_WITH_BOUND: Final = "Check the row of {variable}, and the sign of its bound's variable."
WRONG_RIGHT_SIDE: Final = "Check {row}. The row of {variable} has its cost on the right."
ROW_MISWRITTEN: Final = "No row of yours is that of {variable}, which sets its column against its cost."
ROW_MISSING: Final = "The row of {variable} is missing. Each variable gives a row, even one that others imply."
CHECK_ROW_WITH_HELPER: Final = "Check {row}, and the sign of each variable of your own in it."
ROW_EXTRA: Final = "Your {row} is no row of the dual, which has one for each variable."

# A wrong sign.
SIGN_FOR_EQUATION: Final = (
    "A sign is wrong. {name} belongs to an equation, so as you have written it, it must be {sign}."
)
SIGN_FOR_INEQUALITY: Final = (
    "A sign is wrong. {name} belongs to a {relation} row of a {optimum}, so as you have written it, it must be {sign}."
)

# A point that shows it.
YOURS_ALLOWS: Final = "Yours allows {point}, which the dual rules out."
YOURS_RULES_OUT: Final = "Yours rules out {point}, which the dual allows."

# Shadow prices: the question, and its hints. {row} is the author's name for a row, or such as "row 2".
PRICES_HEADING: Final = "Shadow prices"
PRICES_INSTRUCTIONS: Final = "From the optimal tableau, give the shadow price of each row, and say what it means."
GIVE_PRICES: Final = "For each row, how much does the {optimum} change with each unit more on its right-hand side?"
HOW_TO_READ_PRICES: Final = (
    "A row's price has the size of the cost under its slack. Its sign says whether the optimum rises or falls."
)
SLACK_OF_ROW: Final = "{slack} belongs to {row}"
WHOSE_SLACKS: Final = "Of the slacks, {slacks}."
PRICE_OF_EQUATION: Final = (
    "For an equation, use this: at the prices, each basic variable's column is worth just its cost."
)

# Wrong prices.
PRICES_NEGATED: Final = "Every sign is turned round. A price is what the {optimum} gains as the right-hand side rises."
COLUMN_UNBALANCED: Final = (
    "They do not balance. At these prices a unit of {variable} is worth {worth}, and its coefficient is {cost}. "
    "As {variable} = {value} can move both ways, the two must be equal."
)
COLUMN_WOULD_PAY: Final = (
    "They prove nothing. At these prices a unit of {variable} is worth {worth}, and its coefficient is {cost}. "
    "So it would pay to move {variable} off {value}."
)
ROW_HAS_ROOM: Final = (
    "Not {price} for {row}. That row has room, {left} against {rhs}, so moving it a little changes nothing."
)
PRICE_OF_WRONG_SIGN = {
    "<=": "Not {price} for {row}. Raising a ≤ row allows more, so in a {optimum} its price is never {sign}.",
    ">=": "Not {price} for {row}. Raising a ≥ row demands more, so in a {optimum} its price is never {sign}.",
}

# What right prices mean.
CHANGE_IN_ROW: Final = "(change in {row})"
DEGENERATE_PRICES = {
    "maximize": "Those are valid prices. The optimum is degenerate, so others may be too, and they give a bound: "
    "the maximum changes by at most {total}.",
    "minimize": "Those are valid prices. The optimum is degenerate, so others may be too, and they give a bound: "
    "the minimum changes by at least {total}.",
}
ROW_RAISES: Final = "one more for {row} raises it by {amount}"
ROW_LOWERS: Final = "one more for {row} lowers it by {amount}"
RATES: Final = "While this basis holds, the {optimum} moves at these rates: {effects}."
ROWS_CHANGE_NOTHING: Final = "More for {rows} changes nothing."
NO_ROW_BINDS: Final = "No row holds the {optimum} back."

# A proof by complementary slackness. {point} is such as "x1 = 2, x2 = 6".
PROOF_HEADING: Final = "Proof"
PROOF_CONVENTION: Final = "the point: {point}"
PROOF_INSTRUCTIONS: Final = (
    "Is {point} optimal? Prove it by complementary slackness, or show that it is infeasible or can be improved."
)
HOW_TO_TYPE_ROWS: Final = "Type their numbers, like 1 3; or none; or infeasible."
NO_SUCH_ROW: Final = "The numbers go from 1 to {count}. Type their numbers, like 1 3; or none; or infeasible."

# Its first step: the prices that are 0.
WHICH_PRICES_ARE_ZERO: Final = "To prove {point} optimal, which y must be 0?"
LOOSE_ROWS_HAVE_NO_PRICE: Final = "A row that is not tight at the point can have no price."
SIDES_OF_ROW: Final = "row {number} has {left} against {rhs}"
SIDES_AT_POINT: Final = "At the point, {sides}."
ROW_IS_LOOSE: Final = "Check {name}. At the point, {sides}: it is not tight, so its y is 0."
ROW_IS_TIGHT: Final = "Check {name}. At the point, {sides}: it is tight, so its y need not be 0."
PRICES_ARE_ZERO: Final = "{names} must be 0."
NO_PRICE_IS_ZERO: Final = "Every row is tight, so no y has to be 0."

# Its second step: the dual rows that are tight.
DUAL_ROW: Final = "{left} against {cost}"
WHICH_ROWS_ARE_TIGHT: Final = "Each variable has a row in the dual. Which of those must be tight?"
WHEN_A_DUAL_ROW_IS_TIGHT: Final = (
    "The dual row of a variable must be tight unless the variable sits at a bound, such as 0."
)
WHICH_CAN_MOVE: Final = "The point has {point}. Which of these could move both up and down?"
AT_NO_BOUND: Final = "Check {name}. {name} = {value} is at no bound, so its dual row must be tight."
AT_A_BOUND: Final = "Check {name}. {name} = {value} is at its bound, so its dual row need not be tight."
ROWS_ARE_TIGHT: Final = "So {equations}."
NO_ROW_IS_TIGHT: Final = "No dual row has to be tight."

# Its last step: the prices.
FIND_PROOF: Final = "Find prices y that prove it, or say that it is infeasible or improvable."
HOW_TO_PROVE: Final = (
    "Solve the tight dual rows, with the other y at 0. "
    "If the result has the right signs and meets the other dual rows, it is a proof. "
    "If no solution does, the point can be improved."
)
SOLVE_THEN_TEST: Final = "Solve {equations}. Then test each sign, and each of the other dual rows."
ONLY_TEST: Final = "Then test each sign, and each of the other dual rows."
PROVED: Final = (
    "That is a proof. These prices show that no feasible point does better than {value}, and this one reaches it."
)
IS_INFEASIBLE: Final = "It is infeasible: it breaks {row}, where the left side is {left}."
IS_IMPROVABLE: Final = "No prices fit: its objective is {value}, and another feasible point does better."
IS_UNBOUNDED: Final = "No prices fit: its objective is {value}, and the problem is unbounded."
PRICES_FOR_INFEASIBLE: Final = (
    "No prices can prove it. The point is not feasible: it breaks {row}, where the left side is {left}."
)
NOT_EVEN_FEASIBLE: Final = "Look again. The point is not even feasible: it breaks {row}, where the left side is {left}."
MEETS_THE_ROW: Final = "Not infeasible. It meets the row, and every bound."
MEETS_ALL_ROWS: Final = "Not infeasible. It meets all {count} rows, and every bound."
NOT_IMPROVABLE: Final = (
    "Not improvable. No feasible point does better than its {value}, so there are prices that prove it."
)

# For the author of a pack.
NEEDS_A_ROW: Final = "'{kind}' needs a problem with a row. Add one."
DUAL_TOO_LARGE: Final = "the dual is too large for 'write-dual' to check. Use a smaller problem."
ABOUT_POINT: Final = "Without it: the optimum or, for some problems, the corner before it."
NEEDS_A_POINT: Final = "'certify' needs a row, and a number for each of {variables}. Give those."

# For the coach.
MISTAKES_IN_THE_DUAL = {
    "not-transposed": "did not transpose the matrix",
    "not-swapped": "did not swap b and c",
    "dual-sense": "kept the sense in the dual",
    "dual-relation": "turned a relation of the dual",
    "dual-sign": "gave a dual variable the wrong sign",
    "dual-row": "miswrote a row of the dual",
    "dual-objective": "miswrote the dual's objective",
}
MISTAKES_IN_PRICES = {
    "price-sign": "gave a price the wrong sign",
    "price-of-slack-row": "gave a price to a row with room to spare",
    "price-unbalanced": "gave prices that do not fit a column",
}
MISTAKES_IN_A_PROOF = {
    "wrong-zero-prices": "misjudged which prices must be 0",
    "wrong-tight-rows": "misjudged which dual rows must be tight",
    "wrong-standing": "misjudged whether a point is feasible or optimal",
}
SKILLS = {"dual-problem": "Writing the dual", "prices": "Shadow prices", "proof": "Complementary slackness"}
DUAL_DRILL = ("The dual", "rows of more than one sort")
PRICES_DRILL = ("Shadow prices", "a row with room to spare")
PROOF_DRILL = ("A proof", "a point to judge")
