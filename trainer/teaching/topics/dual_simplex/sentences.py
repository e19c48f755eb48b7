"""The names of this topic's mistakes, skill and drill."""

MISTAKES = {
    "not-negative": "chose a row that was feasible already",
    "positive-pivot": "chose a column that cannot lift the row",
    "already-basic": "chose a basic variable to enter",
}
SKILLS = {"dual": "The dual method"}
DRILL = ("The dual method", "rows to mend by the dual method")
