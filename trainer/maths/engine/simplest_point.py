"""Trading a point for a nearby one with smaller, rounder numbers, which a student can check by hand."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice, product
from math import ceil, floor

from trainer.maths.engine.problem import Vector

_MOST_ROUNDINGS = 16


def simplest_point(point: Vector, test: Callable[[Vector], bool]) -> Vector:
    """A point near `point` that also passes the test: whole if it can be, and with each number as near 0 as it goes."""
    for rounded in _roundings(point):
        if test(rounded):
            point = rounded
            break
    for index in reversed(range(len(point))):
        point = _towards_zero(point, index, test)
    return point


def _roundings(point: Vector) -> Iterator[Vector]:
    """Some ways to round the point to whole numbers, and then to halves. Rounding every number up is always tried."""
    for denominator in (1, 2):
        choices = [_round_both_ways(x, denominator) for x in point]
        yield from islice(product(*choices), _MOST_ROUNDINGS)
        yield tuple(max(choice) for choice in choices)


def _round_both_ways(x: Fraction, denominator: int) -> list[Fraction]:
    down = Fraction(floor(x * denominator), denominator)
    up = Fraction(ceil(x * denominator), denominator)
    return [down] if down == up else [down, up]


def _towards_zero(point: Vector, index: int, test: Callable[[Vector], bool]) -> Vector:
    """The point with one coordinate moved to the whole number nearest 0 that passes the test, found by bisection."""

    def moved_to(value: int) -> Vector:
        return (*point[:index], Fraction(value), *point[index + 1 :])

    if point[index] != 0 and test(moved_to(0)):
        return moved_to(0)
    failing = 0
    passing = int(point[index])
    if not test(moved_to(passing)):
        return point
    while abs(passing - failing) > 1:
        middle = (failing + passing) // 2
        if test(moved_to(middle)):
            passing = middle
        else:
            failing = middle
    return moved_to(passing)
