"""All that this topic says. A word in braces is a gap that the code fills. {point} is such as "(2, 6)"."""

from typing import Final

HEADING: Final = "Graph"
CONVENTION: Final = "a point is ({variables})"
INSTRUCTIONS: Final = "Draw the feasible region, give its corners, and find the best of them."
WHAT_IF_TITLE: Final = "Your answer, on the graph."
WHAT_IF_OFFER: Final = "it on the graph"

# Lines that cannot be read.
HOW_TO_WRITE_POINTS: Final = "Write each point in brackets, like (0,0) (5/2,1)."
NOT_POINTS: Final = "{line} is not a list of points. Write each point in brackets, like (0,0) (5/2,1)."
TOO_MANY_POINTS: Final = "That is past the limit of {limit} points of two plain numbers each."
NOT_AT_INFINITY: Final = "A corner is not at infinity. Give only points that have two numbers."

# A point that is not feasible.
BREAKS_ROW: Final = "{point} is outside. It breaks ({number}), {row}: the left side is {left}."
BREAKS_BOUND: Final = "{point} is outside. It breaks {bound}: the left side is {left}."

# The corners.
WHICH_CORNERS: Final = "Which points are the corners of the feasible region?"
HOW_TO_TYPE_CORNERS: Final = "Type them like (0,0) (5,0) (2,6); or infeasible; or none, for a region with no corner."
WHAT_A_CORNER_IS: Final = (
    "A corner is where two lines cross, a variable's own bound included, and every other row holds too."
)
LINE_MEETS_AXES: Final = "({number}) at {intercepts}"
LINES_MEET_AXES: Final = "The lines meet the axes: {lines}."
SOLVE_IN_PAIRS: Final = "Solve them in pairs, and test each crossing against the rest."
REGION_IS_EMPTY: Final = "No point meets every row, so there is no region, no corner and no optimum."
REGION_IS_NOT_EMPTY: Final = "Not infeasible. Some point meets every row: shade the allowed side of each line."
ON_ONE_LINE: Final = (
    "{point} is no corner. It is feasible, but lies only on the line of {row}. A corner is where two lines cross."
)
ON_NO_LINE: Final = (
    "{point} is no corner. It is feasible, but lies on no line at all. A corner is where two lines cross."
)
ONE_CORNER_MISSING: Final = "1 corner is missing. Follow each edge to both of its ends."
CORNERS_MISSING: Final = "{count} corners are missing. Follow each edge to both of its ends."
CORNERS_ARE_RIGHT: Final = "Those are the corners, {count} in all."
NO_CORNER: Final = "The region has no corner."

# The best of them. {objective} is such as "maximize 3x + 2y".
WHICH_CORNER_IS_BEST: Final = "Which corner is best, to {objective}?"
WHICH_POINT_IS_BEST: Final = "Which point is best, to {objective}?"
HOW_TO_TYPE_BEST: Final = "Type it like (2,6), or unbounded."
HOW_TO_FIND_BEST: Final = (
    "Work out the objective at each corner. If the region is open, see also what it does along the endless edges."
)
VALUE_AT: Final = "{value} at {point}"
VALUES_AT_CORNERS: Final = "The objective is {values}. Is the region open?"
FOLLOW_THE_EDGES: Final = "Follow each edge both ways, and then move away from it. See what the objective does."
NOT_UNBOUNDED: Final = "Not unbounded. The objective improves along no endless edge of this region."
A_POINT_DOES_BETTER: Final = "Not {point}. The objective there is {value}, and another point does better."
AN_EDGE_DOES_BETTER: Final = (
    "Not {point}. The objective there is {value}, and along an endless edge it gets better for ever."
)
A_CORNER_DOES_BETTER: Final = "Not {point}. The objective there is {value}, and another corner does better."
BEST_IS_RIGHT: Final = "The {optimum} is {value}, at {points}."

# For the author of a pack.
NEEDS_A_PLANE: Final = "'graph' takes 2 variables and at most {limit} rows. Change the problem."

# For the coach.
MISTAKES = {
    "point-outside": "gave a point outside the region",
    "not-a-corner": "gave a point that is no corner",
    "corner-missed": "missed a corner",
    "region-not-empty": "called a region empty that is not",
    "not-best": "chose a corner that is not the best",
}
SKILLS = {"graph": "The graphical method"}
DRILL = ("Corners", "three lines to cross")
