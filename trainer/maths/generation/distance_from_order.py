"""Solving a problem with the engine, to count the ways in which it misses what was ordered."""

from collections.abc import Callable
from fractions import Fraction

from trainer.maths.engine.solution_survey import Survey
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.number_limits import LARGEST_DENOMINATOR, LARGEST_NUMERATOR
from trainer.maths.generation.requirements import Order

Wish = Callable[[Survey], bool]
"""A test that a problem's solution must pass, besides meeting the order."""


def count_misses(start: Walk, order: Order, wish: Wish | None = None) -> int:
    """How far the solution that begins at `start` is from the order; 0 if it meets the order."""
    survey = Survey.of(start)
    misses = abs(len(survey.steps) - order.pivot_count)
    misses += len(order.features - survey.features)
    misses += len(survey.features - order.tolerated_features)
    if survey.result.status != order.ending:
        misses += 2
    if survey.result.cycled:
        misses += 1
    if wish is not None and not wish(survey):
        misses += 1
    ugly_numbers = sum(1 for number in survey.numbers() if _is_ugly(number))
    if ugly_numbers:
        misses += 1 + ugly_numbers // 8
    if _shows_unbounded_early(survey):
        misses += 1
    return misses


def _is_ugly(number: Fraction) -> bool:
    return number.denominator > LARGEST_DENOMINATOR or abs(number.numerator) > LARGEST_NUMERATOR


def _shows_unbounded_early(survey: Survey) -> bool:
    """A student who could say `unbounded` before the last tableau would have less to do than the rest."""
    for step in survey.steps:
        tableau = step.tableau
        if tableau.phase == 2 and any(not tableau.ratios(column) for column in tableau.improving):
            return True
    return False
