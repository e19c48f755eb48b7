"""A witness: a point that one model allows and another does not, chosen to be easy to check by hand."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from trainer.common.text import exact, listed, number
from trainer.maths.engine.model_equivalence import points_outside
from trainer.maths.engine.model_projection import Projection
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.simplest_point import simplest_point
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tableau.points import assignments
from trainer.teaching.tutor.feedback import Feedback

_MOST_POINTS_TRIED = 3
_UNSURE_PLURALS = ("as", "es", "is", "os", "ss", "us")
"""One of `tables`, `boxes` or `pies` cannot be spelt by rule."""


def simplest_witness(allowing: Projection, other: Projection, budget: Budget) -> Vector | None:
    """A point that `allowing` allows and the other does not.

    It is in whole numbers, if there is such a point past one of the first few walls.
    """

    def is_witness(point: Vector) -> bool:
        return allowing.allows(point, budget) and not other.allows(point, budget)

    found = []
    for point in islice(points_outside(allowing, other, budget), _MOST_POINTS_TRIED):
        found.append(simplest_point(point, is_witness))
        if _largest_denominator(found[-1]) == 1:
            break
    return min(found, key=_largest_denominator, default=None)


def _largest_denominator(point: Vector) -> int:
    return max(value.denominator for value in point)


def as_amounts(named: Sequence[str], point: Vector) -> str:
    """`6 tables and 1 chair`, where the names are plural words; and else `x1 = 6, x2 = 1`."""
    values = dict(zip(named, point, strict=True))
    plurals = all(name.isalpha() and len(name) > 2 and name.endswith("s") for name in named)
    if not plurals or any(value == 1 and name.endswith(_UNSURE_PLURALS) for name, value in values.items()):
        return assignments(values)
    amounts = []
    for name, value in values.items():
        noun = name.removesuffix("s") if value == 1 else name
        amounts.append(f"{number(value)} {noun}")
    return listed(amounts)


def with_witness(feedback: Feedback, named: Sequence[str], point: Vector) -> Feedback:
    """The feedback, with the point that it quotes added for scripts."""
    return replace(feedback, facts={"point": dict(zip(named, map(exact, point), strict=True))})
