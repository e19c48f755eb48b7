"""Whether two models say the same and, if they do not, a point that shows it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import Literal

from trainer.maths.engine.model_projection import Projection, Term, tightest
from trainer.maths.engine.problem import ONE, ZERO, Vector, unit_vector
from trainer.maths.engine.region_search import FeasibleRegion, Plane, opposite, plane_of
from trainer.maths.engine.work_budget import Budget

_FEW_TERMS = 4
"""If two objectives differ in more terms than this, some points are tried before the exact search."""


@dataclass(frozen=True)
class Difference:
    kind: Literal["too-loose", "too-tight", "wrong-objective"]
    """Their model allows a point that it should not, forbids one that it should allow, or values one wrongly."""
    point: Vector


def find_difference(theirs: Projection, truth: Projection, budget: Budget) -> Difference | None:
    """A point at which their model differs from the true one; `None` if there is no such point.

    Two models that allow no point at all never differ in this way. `unmatched_wall` tells those apart.
    """
    wrongly_allowed = next(points_outside(theirs, truth, budget), None)
    if wrongly_allowed is not None:
        return Difference("too-loose", wrongly_allowed)
    wrongly_forbidden = next(points_outside(truth, theirs, budget), None)
    if wrongly_forbidden is not None:
        return Difference("too-tight", wrongly_forbidden)
    misvalued = point_valued_differently(theirs, truth, truth.walls, budget)
    return None if misvalued is None else Difference("wrong-objective", misvalued)


def points_outside(one: Projection, other: Projection, budget: Budget) -> Iterator[Vector]:
    """Points that `one` allows and `other` forbids: a point for each wall of `other` that `one` can break."""
    stated = set(one.walls)
    unstated = [wall for wall in other.walls if wall not in stated]
    if unstated:
        yield from _points_beyond(FeasibleRegion(one.walls, one.size, budget), unstated)


def _points_beyond(region: FeasibleRegion, planes: Sequence[Plane]) -> Iterator[Vector]:
    for plane in planes:
        point = region.beyond(plane)
        if point is not None:
            yield point


def unmatched_wall(one: Projection, other: Projection, signs: Sequence[Plane], budget: Budget) -> Plane | None:
    """A wall of `one` that `other` does not state, and that follows from no consistent set of the walls of `other`.

    Anything follows from walls that contradict each other, so this is what tells two empty regions apart.
    `signs` are the sign restrictions of `other`, which are in every such set.
    """
    rows = [wall for wall in other.walls if wall not in signs]
    stated = set(other.walls)
    for wall in one.walls:
        if wall in stated:
            continue
        budget.spend(5 * len(stated) * len(wall))
        if wall not in tightest([*other.walls, wall]):
            continue  # It is a weaker form of a wall that is stated.
        if not _follows(wall, required=signs, optional=rows, budget=budget):
            return wall
    return None


def _follows(wall: Plane, required: Sequence[Plane], optional: Sequence[Plane], budget: Budget) -> bool:
    """Whether the wall follows from a consistent set of planes: all the required ones, and some optional ones."""
    region = FeasibleRegion([*required, *optional], size=len(wall) - 1, budget=budget)
    if not region.empty:
        return region.beyond(wall) is None
    # One of the planes in conflict has to go. Each is tried in turn, with those before it kept.
    conflict = [plane for plane in region.conflict if plane in optional]
    for index, dropped in enumerate(conflict):
        kept = conflict[:index]
        still_optional = [plane for plane in optional if plane != dropped and plane not in kept]
        if _follows(wall, [*required, *kept], still_optional, budget):
            return True
    return False


def point_valued_differently(
    one: Projection, other: Projection, walls: Sequence[Plane], budget: Budget
) -> Vector | None:
    """A point within the walls at which the two objectives differ; `None` if they agree everywhere there."""
    if not (one.has_finite_cost and other.has_finite_cost):
        region = FeasibleRegion(walls, one.size, budget)
        if region.empty or one.has_finite_cost == other.has_finite_cost:
            return None
        return region.point

    added, subtracted = _subtract_objectives(one, other, budget)
    if len(added) == 1 and added == subtracted:
        return None
    # Where many terms differ, trying each choice of their pieces takes long; but then nearly any point shows it.
    if len(added) + len(subtracted) > _FEW_TERMS:
        for point in _sample_points(FeasibleRegion(walls, one.size, budget), budget):
            if one.cost(point, budget) != other.cost(point, budget):
                return point
    return _where_greater(added, subtracted, walls, budget) or _where_greater(subtracted, added, walls, budget)


def _subtract_objectives(one: Projection, other: Projection, budget: Budget) -> tuple[list[Term], list[Term]]:
    """One objective less the other, as terms to add and terms to subtract. The first of each list is linear.

    Each term is split into a linear part and a weight times a shape. Terms that bend alike, such as |x| and 3|x| + y,
    have one shape, so that what the two objectives have in common cancels.
    """
    linear = [ZERO] * (one.size + 1)
    weights: dict[Term, Fraction] = {}
    for sign, model in ((1, one), (-1, other)):
        for term in model.terms:
            term_bits = max(a.numerator.bit_length() + a.denominator.bit_length() for piece in term for a in piece)
            linear_bits = max(a.denominator.bit_length() for a in linear)
            budget.spend_on(80 * len(term) * len(linear), term_bits + linear_bits)

            base, *other_pieces = sorted(term)
            linear = [total + sign * a for total, a in zip(linear, base, strict=True)]
            if other_pieces:
                weight, shape = _weight_and_shape(other_pieces, base)
                weights[shape] = weights.get(shape, ZERO) + sign * weight

    zero = (ZERO,) * len(linear)
    added: list[Term] = [(tuple(linear),)]
    subtracted: list[Term] = [(zero,)]
    for shape, weight in weights.items():
        if weight > 0:
            added.append((zero, *_scaled(shape, weight)))
        elif weight < 0:
            subtracted.append((zero, *_scaled(shape, -weight)))
    return added, subtracted


def _weight_and_shape(pieces: Sequence[Vector], base: Vector) -> tuple[Fraction, Term]:
    """The pieces less `base`, as a weight times a shape. The first non-zero number of the shape's last piece is 1."""
    bends = [tuple(a - b for a, b in zip(piece, base, strict=True)) for piece in pieces]
    weight = next(a for a in bends[-1] if a)
    return weight, _scaled(bends, 1 / weight)


def _scaled(pieces: Sequence[Vector], factor: Fraction) -> Term:
    return tuple(tuple(factor * a for a in piece) for piece in pieces)


def _sample_points(region: FeasibleRegion, budget: Budget) -> Iterator[Vector]:
    """A first point of the region, and then points as far from it as they go, both ways along each axis."""
    if region.empty:
        return
    first = region.point
    yield first
    for axis, coordinate in enumerate(first):
        through_first = plane_of([*unit_vector(region.size, axis), coordinate], budget)
        yield from _points_beyond(region, [through_first, opposite(through_first)])


def _where_greater(
    terms: Sequence[Term], others: Sequence[Term], walls: Sequence[Plane], budget: Budget
) -> Vector | None:
    """A point within the walls at which `terms` add up to more than `others`.

    Each of `others` gets a new variable, a ceiling that its pieces stay under. Then each choice of one piece from
    every one of `terms` gives a linear question: can those pieces add up to more than the ceilings?
    """
    size = len(terms[0][0]) - 1
    ceilings = len(others)
    planes = [(*wall[:-1], *[0] * ceilings, wall[-1]) for wall in walls]
    for index, term in enumerate(others):
        minus_ceiling = [-ONE if k == index else ZERO for k in range(ceilings)]
        planes += [plane_of((*piece[:-1], *minus_ceiling, -piece[-1]), budget) for piece in term]
    region = FeasibleRegion(planes, size + ceilings, budget)
    if region.empty:
        return None

    for pieces in product(*terms):
        bits = sum(a.denominator.bit_length() for piece in pieces for a in piece) // (size + 1)
        budget.spend_on(15 * len(pieces) * (size + 1), bits)
        *slope, constant = (sum(column, ZERO) for column in zip(*pieces, strict=True))
        under_ceilings = plane_of((*slope, *[-ONE] * ceilings, -constant), budget)
        point = region.beyond(under_ceilings)
        if point is not None:
            return point[:size]
    return None
