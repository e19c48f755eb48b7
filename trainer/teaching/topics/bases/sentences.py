"""All that this topic says. A word in braces is a gap that the code fills. {columns} is such as "{x1, x4}"."""

from typing import Final

HEADING: Final = "Bases"
CONVENTION: Final = "the standard form: Ax = b, x ≥ 0"
STANDARD_FORM: Final = "Standard form"
INSTRUCTIONS: Final = (
    "Of {sets}: which are bases, and which of those are feasible, degenerate, optimal, or adjacent to the basis before?"
)
NEXT_SET: Final = "That finishes {columns}. Now comes {following}."

# Is it a basis?
IS_IT_A_BASIS: Final = "Is {columns} a basis?"
WHAT_A_BASIS_IS: Final = "A basis is one column for each row, none of them a combination of the others."
TRY_ONE_ROW: Final = "There is 1 row. Do {equations} fix just one value for each variable?"
TRY_THE_ROWS: Final = "There are {rows} rows. Do {equations} fix just one value for each variable?"
INDEPENDENT: Final = "The columns of {columns} are independent, so they fix one solution of Ax = b."
WRONG_SIZE: Final = "A basis has one column for each row: {rows}, not the {size} of {columns}."
DEPENDENT: Final = "The columns of {columns} are dependent: the combination {combination} is 0 in every row."

# Is it feasible?
IS_IT_FEASIBLE: Final = "Is the basis {columns} feasible?"
WHAT_FEASIBLE_IS: Final = "Set every other variable to 0 and solve for these. It is feasible if none is negative."
SOLVE: Final = "Solve {equations}."
FEASIBLE: Final = "{columns} gives no negative value."
INFEASIBLE: Final = "{columns} gives {negative}."

# Is it degenerate?
IS_IT_DEGENERATE: Final = "Is the basis {columns} degenerate?"
WHAT_DEGENERATE_IS: Final = "The variables outside a basis are always 0. Degenerate means that one inside it is 0 too."
DEGENERATE: Final = "{columns} gives {values}: a basic variable is 0."
NOT_DEGENERATE: Final = "{columns} gives {values}: no basic variable is 0."

# Is it optimal?
IS_IT_OPTIMAL: Final = "Is the point of {columns} optimal?"
WHAT_OPTIMAL_IS: Final = "Work out the objective at this point, and see whether any feasible point does better."
TRY_NEIGHBOURS: Final = "At {point} the objective is {value}. Try the points next to it."
OPTIMAL: Final = "At {columns} the objective is {value}, and no feasible point does better."
NOT_OPTIMAL: Final = "At {columns} the objective is {value}, and another feasible point does better."

# Is it adjacent?
IS_IT_ADJACENT: Final = "Is {columns} adjacent to {previous}?"
WHAT_ADJACENT_IS: Final = (
    "Two bases are adjacent if one pivot leads from one to the other: they differ in just one column."
)
COUNT_NEW_COLUMNS: Final = "Count the columns of {columns} that {previous} lacks."
PIVOTS_BETWEEN: Final = "From {previous}, {columns} brings in {new}, which takes {pivots}."

# For the author of a pack.
ABOUT_SETS: Final = "The sets of columns that a bases exercise asks about."

# For the coach.
MISTAKES = {
    "wrong-basis": "misjudged whether columns form a basis",
    "wrong-feasibility": "misjudged whether a basis is feasible",
    "wrong-degeneracy": "misjudged whether a basis is degenerate",
    "wrong-optimality": "misjudged whether a point is optimal",
    "wrong-adjacency": "misjudged whether bases are adjacent",
}
SKILLS = {"bases": "Bases"}
DRILL = ("Bases", "sets of columns of every sort")
