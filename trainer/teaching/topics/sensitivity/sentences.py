"""All that this topic says. A word in braces is a gap that the code fills.

{cost} is the notation's word for a reduced cost. {row} is the author's name for a row, or such as "row 2".
"""

from typing import Final

# What is wrong with a basis after a move or a change. Each of these stands for {fault} or {faults} below.
CONTRADICTION: Final = "the equations contradict each other"
IS_NEGATIVE: Final = "{value}, which is negative"
IMPROVES: Final = "the {cost} of {column} is {value}, which improves"

# A range: what moves. Each of these stands for {subject} below.
ONE_COST: Final = "the coefficient of {variable} (now {now})"
ONE_RHS: Final = "the right-hand side of {row} (now {now})"
SEVERAL_COSTS: Final = "t, with the coefficients {formulas},"
SEVERAL_RHS: Final = "t, with the right-hand sides {formulas},"
FORMULA_FOR: Final = "{formula} for {name}"

# The question, and its hints. {t} is "Δ" or "t", and {rule} is one of the three that follow these.
RANGE_HEADING: Final = "Range"
ENDS = ("least", "greatest")
COST_RANGE_INSTRUCTIONS: Final = "For which values of {subject} does the optimal basis stay optimal?"
RHS_RANGE_INSTRUCTIONS: Final = "For which values of {subject} does the optimal basis stay feasible?"
GIVE_COST_RANGE: Final = "Between which values of {subject} does this basis stay optimal?"
GIVE_RHS_RANGE: Final = "Between which values of {subject} does this basis stay feasible?"
FOLLOW_INTO_COST_ROW: Final = "Let it move by {t}, and follow that into the cost row: {rule}."
FOLLOW_INTO_RHS: Final = "Let it move by {t}, and follow that into the right-hand side: {rule}."
AFTER_A_MOVE: Final = "After a move of {t}, {formulas}; {rule}."
NO_COST_MAY_IMPROVE: Final = "no {cost} may turn {improving}"
NO_VALUE_MAY_BE_NEGATIVE: Final = "no basic variable may turn negative"
NO_VALUE_BUT_A_FREE_ONE: Final = "no basic variable may turn negative, but for one that stands for a free variable"
COLUMN_HAS: Final = "{column} has {formula}"
DOES_ANYTHING_MOVE: Final = "See whether any number of the tableau moves with it at all."
HOW_TO_TYPE_RANGE: Final = "Type the least and the greatest, like 20 40 or -inf 15/2."
RANGE_EXAMPLE: Final = "15/2 or -inf"
NOT_A_RANGE: Final = "That is not a range. Type the least and the greatest, like 20 40 or -inf 15/2."
LEAST_COMES_FIRST: Final = "The least comes first."

# A wrong range.
RANGE_OF_CHANGE: Final = "Those are the changes. Add them to the {now} that it is now."
END_IS_WRONG: Final = "The {end} is wrong."
TOO_WIDE: Final = "At {value}, {fault}."
TOO_NARROW: Final = "The basis holds at {value}, but that is not the end: it still holds at {further}."
WHAT_IF_TITLE: Final = "The same basis at {value}."
WHAT_IF_OFFER: Final = "the tableau there"

# A right range.
COST_RANGE_IS_RIGHT: Final = "From {low} to {high} the basis stays, and the optimal point does not move."
RHS_RANGE_IS_RIGHT: Final = "From {low} to {high} the basis stays, and the prices hold, though the point may move."
RANGE_THROUGH_ZERO: Final = "If a free variable may pass through 0, it stays from {low} to {high}."

# A change: what changes. These are listed for {changes} below.
COST_BECOMES: Final = "the coefficient of {variable} becomes {value}"
RHS_BECOMES: Final = "the right-hand side of {row} becomes {value}"
COLUMN_IS_ADDED: Final = "{variable} is added, with the coefficient {value} and the column {column}"
ROW_IS_ADDED: Final = "the row {line} is added"

# Does the basis outlive it?
CHANGE_HEADING: Final = "Change"
CHANGED_PROBLEM_TITLE: Final = "Changed problem"
CHANGE_INSTRUCTIONS: Final = (
    "{changes}. Is the optimal basis still feasible and optimal? If so, give the new optimum. "
    "If not, go on from it to the new ending."
)
DOES_BASIS_STAY: Final = "{changes}. Is this basis still feasible and optimal?"
WHAT_A_CHANGE_SPOILS: Final = (
    "Costs and a new column can spoil only the cost row. Right-hand sides and a new row can spoil only feasibility."
)
WORK_OUT_COSTS: Final = "Work out the new {cost} of each non-basic variable."
WORK_OUT_VALUES: Final = "Add each change, times its row's column of B⁻¹, to the values of the basic variables."
TRY_THE_NEW_ROW: Final = "Put the optimal point into the new row."
BASIS_FAILS: Final = "Now {faults}."
BASIS_STAYS: Final = "No value turns negative, and no column improves."
BASIS_STAYS_THROUGH_ZERO: Final = "Only a free variable changes its sign, which it may, and no column improves."
OTHER_HALF_TAKES_OVER: Final = "Now {faults}. It stands for a free variable, so the other half can take over."

# The new optimum.
THE_OBJECTIVE: Final = "the objective"
GIVE_NEW_OPTIMUM: Final = "The basis stays. What is the optimal point now, and its objective?"
WHAT_MOVES_THE_POINT: Final = (
    "New right-hand sides move the basic variables. Any other change that keeps the basis keeps the point too."
)
SOLVE_FOR_BASIS: Final = (
    "The basis holds {basis}. Solve the changed rows for those, with the others at 0, and put the point into: "
    "{objective}."
)
POINT_BREAKS: Final = "That point breaks {line}: the left side is {left}."
POINT_NOT_OPTIMAL: Final = "That point is feasible, with the objective {value}. Another does better."
WRONG_VALUE: Final = "The point is right, but its objective is not {value}. Put it into the changed problem."
NEW_OPTIMUM: Final = "The optimum is now {value}, at {point}."

# The report after a worked solution.
REPORT_HEADING: Final = "Sensitivity"
REPORT_INTRO: Final = "The last basis holds while any one coefficient or right-hand side stays within its range."
REPORT_OF_VARIABLES = ("value", "coefficient", "least", "greatest")
REPORT_OF_ROWS = ("left side", "price", "rhs", "least", "greatest")

# For the author of a pack.
NEEDS_WHAT_MOVES: Final = "'{kind}' needs to know what moves. Write it like {{cost-range: x1}} or {{rhs-range: 2}}."
NOT_A_VARIABLE: Final = "{name} is not a variable. {suggestion}"
NAMES_NO_ROW: Final = "{name} names 0 rows. {suggestion}"
NAMES_SEVERAL_ROWS: Final = "{name} names {count} rows. Use a number."
NEEDS_A_CHANGE: Final = "'change' needs 'costs', 'rhs', 'row' or 'column'. Write it like {change: {costs: {x1: 5}}}."
NEEDS_A_WHOLE_COLUMN: Final = "a new column needs a new name, a cost, and a number for each of the {count} rows."
NAME_IS_TAKEN: Final = "{name} is the name of a slack or an artificial. Give the new column another."

# For the coach.
MISTAKES_IN_RANGES = {
    "range-too-wide": "gave a range that reaches too far",
    "range-too-narrow": "gave a range that stops short",
    "range-of-change": "gave the changes in place of the values",
}
MISTAKES_IN_CHANGES = {
    "wrong-still-optimal": "misjudged whether a basis outlives a change",
    "wrong-new-optimum": "gave the wrong optimum after a change",
}
SKILLS = {"ranges": "Ranges", "changes": "Changes to a problem"}
COST_RANGE_DRILL = ("A cost's range", "a cost to move")
RHS_RANGE_DRILL = ("A row's range", "a right-hand side to move")
CHANGE_DRILL = ("A change", "a right-hand side that changes")
