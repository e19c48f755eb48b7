"""A point that is easy to check by hand."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice, product
from math import ceil, floor

from trainer.maths.engine.problem import Vector


def simplest(point: Vector, test: Callable[[Vector], bool]) -> Vector:
    """One near it that passes the test too: whole if it can be, and with each number as close to 0 as it will go."""
    point = next(filter(test, _roundings(point)), point)
    for j in reversed(range(len(point))):

        def at(value: int, j: int = j, point: Vector = point) -> Vector:
            return *point[:j], Fraction(value), *point[j + 1 :]

        near, far = 0, int(point[j])
        if point[j] and test(at(0)):
            point = at(0)
        elif test(at(far)):
            while abs(far - near) > 1:
                middle = (near + far) // 2
                near, far = (near, middle) if test(at(middle)) else (middle, far)
            point = at(far)
    return point


def _roundings(point: Vector) -> Iterator[Vector]:
    for scale in (1, 2):
        ways = [dict.fromkeys((Fraction(floor(x * scale), scale), Fraction(ceil(x * scale), scale))) for x in point]
        yield from islice(product(*ways), 16)
        yield tuple(max(way) for way in ways)
