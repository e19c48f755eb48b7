"""The kinds of mistake, named for summaries."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from trainer.tutor.question import Feedback, Question

KINDS = {
    "not-improving": "chose a column that does not improve",
    "against-rule": "made a legal pivot that the rule does not pick",
    "zero-pivot": "pivoted on a zero",
    "negative-pivot": "chose a row that sets no limit (wrong sign)",
    "not-min-ratio": "missed the least ratio",
    "not-optimal": "called it optimal too early",
    "not-unbounded": "called it unbounded without proof",
    "not-feasible": "called it feasible while w > 0",
    "not-infeasible": "called it infeasible without proof",
    "not-redundant": "called a needed row redundant",
}


@dataclass(frozen=True)
class Mistake:
    question: Question
    answer: str
    feedback: Feedback


def by_kind(mistakes: Iterable[Mistake]) -> list[tuple[str, int]]:
    """Each kind's description and count, commonest first."""
    return Counter(KINDS[mistake.feedback.code] for mistake in mistakes).most_common()
