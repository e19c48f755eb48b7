"""The names of this topic's mistakes, skills and drills."""

MISTAKES = {
    "not-feasible": "called it feasible too early",
    "not-infeasible": "called it infeasible without proof",
    "not-redundant": "called a needed row redundant",
    "auxiliary-first": "went by the costs before x0 had entered",
    "not-most-negative": "brought x0 in against a row that is not the most negative",
}
SKILLS = {
    "feasible": "Seeing that it is feasible",
    "infeasible": "Seeing that it is infeasible",
    "phase-one": "Phase I",
    "drive-out": "Driving out artificials",
}

# Each drill's title, and what its problem has.
PHASE_ONE_DRILL = ("How Phase I ends", "a Phase I that takes more than one pivot")
INFEASIBLE_DRILL = ("How Phase I ends", "a Phase I to be read with care")
AUXILIARY_DRILL = ("The auxiliary variable", "a first pivot that breaks the usual rules")
DRIVE_OUT_DRILL = ("Driving out", "an artificial that outstays Phase I")
