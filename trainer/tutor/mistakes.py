"""The kinds of mistake, named for summaries."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from trainer.tutor.question import Feedback, Question

KINDS = {
    "not-improving": "chose a column that does not improve",
    "against-rule": "made a legal pivot that the rule does not pick",
    "zero-pivot": "pivoted on a zero",
    "negative-pivot": "chose a row whose entry has the wrong sign",
    "not-min-ratio": "missed the least ratio",
    "not-optimal": "called it optimal too early",
    "not-unbounded": "called it unbounded without proof",
    "not-feasible": "called it feasible too early",
    "not-infeasible": "called it infeasible without proof",
    "not-redundant": "called a needed row redundant",
    "not-negative": "chose a row that was feasible already",
    "positive-pivot": "chose a column that cannot lift the row",
    "already-basic": "chose a basic variable to enter",
    "arithmetic": "slipped in the arithmetic",
    "undivided-row": "did not divide the pivot row",
    "multiplier-sign": "added where it takes subtracting",
    "rhs-forgotten": "forgot the right-hand side",
    "row-forgotten": "left a row as it was",
    "ratio-missed": "left out a ratio that counts",
    "ratio-inverted": "turned a ratio upside down",
    "ratio-of-wrong-sign": "took a ratio where there is none",
    "read-by-position": "read values by position, not by label",
    "read-cost-row": "read a value from the cost row",
    "read-substitute": "did not turn a variable back",
    "read-sign": "read the objective with the wrong sign",
    "wrong-sign": "turned every sign round",
    "basis-ignored": "copied numbers without solving with the basis",
    "wrong-sense": "mishandled the objective's sense",
    "wrong-variable": "mishandled a variable's sign or bound",
    "wrong-shift": "mishandled a shift",
    "wrong-slack": "mixed up slack and surplus",
    "wrong-negation": "misjudged whether to negate a row",
    "wrong-artificial": "misjudged whether a row needs an artificial",
    "wrong-basis": "misjudged whether columns form a basis",
    "wrong-feasibility": "misjudged whether a basis is feasible",
    "wrong-degeneracy": "misjudged whether a basis is degenerate",
    "wrong-optimality": "misjudged whether a point is optimal",
    "wrong-adjacency": "misjudged whether bases are adjacent",
}


@dataclass(frozen=True)
class Mistake:
    question: Question
    answer: str
    feedback: Feedback


def by_kind(mistakes: Iterable[Mistake]) -> list[tuple[str, int]]:
    """Each kind's description and count, commonest first."""
    return Counter(KINDS[mistake.feedback.code] for mistake in mistakes).most_common()
