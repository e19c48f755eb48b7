"""Whether two models say the same and, if they do not, a point that shows it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import Literal

from trainer.maths.engine.model_projection import Projection, Term, tightest
from trainer.maths.engine.problem import ONE, ZERO, Vector
from trainer.maths.engine.region_search import Plane, Region, opposite, plane_of
from trainer.maths.engine.work_budget import Budget


@dataclass(frozen=True)
class Difference:
    kind: Literal["too-loose", "too-tight", "wrong-objective"]
    point: Vector


def difference(theirs: Projection, truth: Projection, budget: Budget) -> Difference | None:
    """Two models that allow no point have none. `stray_wall` tells those apart."""
    if (point := next(points_outside(theirs, truth, budget), None)) is not None:
        return Difference("too-loose", point)
    if (point := next(points_outside(truth, theirs, budget), None)) is not None:
        return Difference("too-tight", point)
    if (point := valued_differently(theirs, truth, truth.walls, budget)) is not None:
        return Difference("wrong-objective", point)
    return None


def points_outside(one: Projection, other: Projection, budget: Budget) -> Iterator[Vector]:
    """For each wall of the other that the one lets a point through: such a point."""
    own = set(one.walls)
    if walls := [wall for wall in other.walls if wall not in own]:
        region = Region(one.walls, one.size, budget)
        yield from (point for point in map(region.beyond, walls) if point is not None)


def stray_wall(one: Projection, other: Projection, signs: Sequence[Plane], budget: Budget) -> Plane | None:
    """A wall of the one that the other does not state, and that follows from none of its walls that can hold together.

    Anything follows from walls that contradict each other, so this is what tells two empty regions apart. The other's
    `signs` always hold.
    """
    rows = [wall for wall in other.walls if wall not in signs]

    def follows(wall: Plane, rows: Sequence[Plane], kept: Sequence[Plane]) -> bool:
        """From all that are kept, and some of those rows."""
        region = Region([*kept, *rows], one.size, budget)
        if not region.empty:
            return region.beyond(wall) is None
        # One of the rows in conflict has to go. Each is tried in turn, with those before it kept.
        conflict = [row for row in region.conflict if row in rows]
        return any(
            follows(wall, [row for row in rows if row not in conflict[: at + 1]], [*kept, *conflict[:at]])
            for at in range(len(conflict))
        )

    stated = set(other.walls)
    for wall in (wall for wall in one.walls if wall not in stated):
        budget.spend(5 * len(stated) * len(wall))
        is_weaker = wall not in tightest([*other.walls, wall])
        if not (is_weaker or follows(wall, rows, signs)):
            return wall
    return None


def valued_differently(one: Projection, other: Projection, walls: Sequence[Plane], budget: Budget) -> Vector | None:
    """A point within those walls at which the two objectives differ."""
    size = one.size
    if not (all(one.terms) and all(other.terms)):
        region = Region(walls, size, budget)
        return None if region.empty or all(one.terms) == all(other.terms) else region.point
    above, below = _cancelled(one, other, budget)
    if len(above) == len(below) == 1 and above == below:
        return None
    # Where many terms differ, trying each choice of their pieces takes long; but then nearly any point shows it.
    for point in _spread(Region(walls, size, budget), budget) if len(above) + len(below) > 4 else ():
        if one.cost(point, budget) != other.cost(point, budget):
            return point
    return _rises_above(above, below, walls, budget) or _rises_above(below, above, walls, budget)


def _cancelled(one: Projection, other: Projection, budget: Budget) -> tuple[list[Term], list[Term]]:
    """The terms of each, less what they have in common. The first of each list is linear."""
    linear = [ZERO] * (one.size + 1)
    weights: dict[Term, Fraction] = {}
    for sign, model in ((1, one), (-1, other)):
        for term in model.terms:
            bits = max(a.numerator.bit_length() + a.denominator.bit_length() for piece in term for a in piece)
            budget.spend_on(80 * len(term) * len(linear), bits + max(a.denominator.bit_length() for a in linear))
            # A term is a linear part plus a weight times a shape, and terms that bend alike have one shape.
            base, *rest = sorted(term)
            linear = [total + sign * a for total, a in zip(linear, base, strict=True)]
            if bends := [tuple(a - b for a, b in zip(piece, base, strict=True)) for piece in rest]:
                weight = next(a for a in bends[-1] if a)
                shape = tuple(tuple(a / weight for a in bend) for bend in bends)
                weights[shape] = weights.get(shape, ZERO) + sign * weight

    zero = (ZERO,) * len(linear)
    above: list[Term] = [(tuple(linear),)]
    below: list[Term] = [(zero,)]
    for shape, weight in weights.items():
        if weight:
            term = (zero, *(tuple(abs(weight) * a for a in bend) for bend in shape))
            (above if weight > 0 else below).append(term)
    return above, below


def _spread(region: Region, budget: Budget) -> Iterator[Vector]:
    """Some of its points, as far apart as they will go."""
    if region.empty:
        return
    yield (start := region.point)
    for j, coordinate in enumerate(start):
        level = plane_of([*(Fraction(k == j) for k in range(region.size)), coordinate], budget)
        yield from (point for point in map(region.beyond, (level, opposite(level))) if point is not None)


def _rises_above(
    terms: Sequence[Term], others: Sequence[Term], walls: Sequence[Plane], budget: Budget
) -> Vector | None:
    """A point at which the terms add up to more than the others. Each of the others gets a level that it is under."""
    size, count = len(terms[0][0]) - 1, len(others)
    planes = [(*wall[:-1], *[0] * count, wall[-1]) for wall in walls]
    for index, term in enumerate(others):
        levels = [-ONE if k == index else ZERO for k in range(count)]
        planes += [plane_of((*piece[:-1], *levels, -piece[-1]), budget) for piece in term]
    region = Region(planes, size + count, budget)
    for pieces in () if region.empty else product(*terms):
        bits = sum(a.denominator.bit_length() for piece in pieces for a in piece) // (size + 1)
        budget.spend_on(15 * len(pieces) * (size + 1), bits)
        *slope, constant = (sum(column, ZERO) for column in zip(*pieces, strict=True))
        if (point := region.beyond(plane_of((*slope, *[-ONE] * count, -constant), budget))) is not None:
            return point[:size]
    return None
