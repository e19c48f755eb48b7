"""The names of this topic's mistakes, skills and drills."""

MISTAKES_IN_A_TABLEAU = {
    "arithmetic": "slipped in the arithmetic",
    "undivided-row": "did not divide the pivot row",
    "multiplier-sign": "added where it takes subtracting",
    "rhs-forgotten": "forgot the right-hand side",
    "row-forgotten": "left a row as it was",
}
MISTAKES_IN_RATIOS = {
    "ratio-missed": "left out a ratio that counts",
    "ratio-inverted": "turned a ratio upside down",
    "ratio-of-wrong-sign": "took a ratio where there is none",
}
MISTAKES_IN_READING = {
    "read-by-position": "read values by position, not by label",
    "read-cost-row": "read a value from the cost row",
    "read-substitute": "did not turn a variable back",
    "read-sign": "read the objective with the wrong sign",
}
SKILLS = {"arithmetic": "The arithmetic of a pivot", "reading": "Reading off the solution"}

# Each drill's title, and what its problem has.
TABLEAU_DRILL = ("The arithmetic", "a pivot other than 1, and a tableau to type")
RATIOS_DRILL = ("Working out ratios", "ratios to type, and a row that has none")
READING_DRILL = ("Reading off", "a solution to read from rows that are out of order")
