"""Which version of an exercise a saved attempt was made on.

Under the first rules, the order of a story's helper variables fell by chance, and the fingerprint with it. So a
fingerprint of that time is also sought among those orders.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import factorial, prod

from trainer.common import limits
from trainer.maths.engine.problem import Problem
from trainer.maths.problem_text.names import natural_orders, stem_of
from trainer.teaching.tutor.attempt import FIRST_RULES
from trainer.teaching.tutor.exercise import Exercise

_DIGITS = re.compile("[0-9]+")
_USUAL_SIZE = 250
"""A problem with more numbers than this takes longer to hash, so fewer of its orders are tried."""


def version_saved(versions: Sequence[Exercise], fingerprint: str, rules: int) -> Exercise | None:
    """The version that has that fingerprint, or had it in an old order; `None` if it was another problem."""
    for version in versions:
        if version.fingerprint == fingerprint:
            return version
    if rules != FIRST_RULES:
        return None
    for version in versions:
        if not orders_to_try(version.problem):  # Its answers still earn what they earn in today's order.
            return _in_order(version, version.problem.variables)
        if order := _old_orders(version).get(fingerprint):
            return _in_order(version, order)
    return None


def judging_versions(today: Exercise, played_on: Exercise | None) -> list[Exercise]:
    """The versions that judge a saved attempt, today's first. `played_on` is what `version_saved` has found.

    That version judges it; and so does today's, if that is regraded and not known to be another problem.
    """
    if played_on is None:
        return [today] if today.settings.regraded else []
    if played_on is not today and today.settings.regraded and is_same_problem(played_on, today):
        return [today, played_on]
    return [played_on]


def is_same_problem(old: Exercise, new: Exercise) -> bool:
    """Whether a student was set the same thing in both.

    Where the student is to write the problem, that is the answer key. They were set the story, which may be reworded.
    """
    if "problem" in new.given_in(None).withheld and _DIGITS.findall(old.text) == _DIGITS.findall(new.text):
        return True
    return old.problem == new.problem


def orders_to_try(problem: Problem) -> int:
    """How many orders the problem's helper variables can have had; or 0, if those are too many to try."""
    stems = Counter(stem_of(name) for name in problem.helpers)
    count = factorial(stems.total()) // prod(factorial(alike) for alike in stems.values())
    size = max(len(problem.variables) * len(problem.constraints), _USUAL_SIZE)
    return count if count * size <= limits.HELPER_ORDERS * _USUAL_SIZE else 0


@lru_cache(maxsize=32)
def _old_orders(exercise: Exercise) -> dict[str, tuple[str, ...]]:
    """Each order that the variables can have had, by the fingerprint that it gives."""
    problem = exercise.problem
    orders = ((*problem.named, *helpers) for helpers in natural_orders(problem.helpers))
    return {exercise.fingerprints.with_order(order): order for order in orders}


@lru_cache(maxsize=256)
def _in_order(exercise: Exercise, order: tuple[str, ...]) -> Exercise:
    """It is cached so that attempts get the very same exercise, and share its verdicts."""
    return replace(exercise, old_order=order)
