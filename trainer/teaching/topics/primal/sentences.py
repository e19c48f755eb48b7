"""The names of this topic's mistakes, skills and drills."""

from typing import Final

AGAINST_RULE: Final = "made a legal pivot that the rule does not pick"
MISTAKES = {
    "not-improving": "chose a column that does not improve",
    "against-rule": AGAINST_RULE,
    "zero-pivot": "pivoted on a zero",
    "negative-pivot": "chose a row whose entry has the wrong sign",
    "not-min-ratio": "missed the least ratio",
    "not-optimal": "called it optimal too early",
    "not-unbounded": "called it unbounded without proof",
}
ZERO_RATIO_HABIT: Final = "passed over a ratio of 0"
SKILLS = {
    "entering": "Choosing the entering variable",
    "rule": "Following a pivot rule",
    "ratio-test": "The ratio test",
    "ties": "Ties and zero ratios",
    "optimal": "Seeing that it is optimal",
    "unbounded": "Seeing that it is unbounded",
}

# Each drill's title, and what its problem has.
SIGN_DRILL = ("Rows that set no limit", "a row that sets no limit, though its ratio looks the least")
RATIO_DRILL = ("The least ratio", "a ratio test that no glance at one column will settle")
COST_DRILL = ("Which sign improves", "a large cost of the sign that does not help")
ZERO_RATIO_DRILL = ("A ratio of zero", "a ratio of 0 beside larger ones")
ZERO_DRILL = ("Zero entries", "a tempting row with a 0 in the entering column")
OPTIMAL_DRILL = ("When to stop", "a tableau that looks finished too soon")
UNBOUNDED_DRILL = ("Unbounded, or not", "a column that nothing stops; whether that matters is for you to say")
RULE_DRILL_TITLE: Final = "The {rule} rule"
RULE_DRILL_FEATURE: Final = "a tableau where the {rule} rule and the {rival} rule disagree"
TIE_DRILL_TITLE: Final = "Breaking ties"
TIE_DRILL_FEATURE: Final = "a tie for the {rule} rule to break"
