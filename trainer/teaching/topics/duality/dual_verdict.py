"""Whether a typed model is the dual: the same rows and the same signs, in any order, scale and sign convention.

The same region is not enough, since a row that the others imply is still a row of the dual.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from operator import mul

from trainer.maths.engine.duality import FREE, dual_of
from trainer.maths.engine.model_equivalence import point_valued_differently
from trainer.maths.engine.model_projection import Projection, project
from trainer.maths.engine.problem import ZERO, Bound, Problem
from trainer.maths.engine.region_search import Plane
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.typed_model.projected import ProjectedModel

Convention = tuple[int, ...]
"""For each y: 1 if it is its row's shadow price, and −1 if it is the negative of that."""


@dataclass(frozen=True)
class TrueDual:
    primal: Problem
    problem: Problem
    projection: Projection
    """The dual without the variables of the bounds, which a student may bring in by any means and under any name."""

    @classmethod
    def of(cls, primal: Problem, budget: Budget) -> "TrueDual":
        dual = dual_of(primal)
        return cls(primal, dual, project(dual, len(primal.constraints), budget))

    @property
    def named(self) -> tuple[str, ...]:
        """y1 to ym."""
        return self.problem.variables[: self.projection.size]


def is_the_dual(typed: ProjectedModel, dual: TrueDual, budget: Budget) -> bool:
    size = len(dual.named)
    if not all(_has_row_for(typed.problem, size, cost, bound) for cost, bound in _variables_in_no_row(dual)):
        return False
    conventions = _conventions_that_fit(typed.projection.walls, dual.projection.walls, size, budget)
    return any(has_dual_objective(typed, dual, convention, budget) for convention in conventions)


def has_dual_objective(typed: ProjectedModel, dual: TrueDual, convention: Convention, budget: Budget) -> bool:
    """Whether the typed objective is the dual's under that convention, but for a constant that books leave out."""
    typed_side = typed.projection
    true_side = dual.projection.with_signs(convention)
    origin = (ZERO,) * typed_side.size
    typed_cost = typed_side.cost(origin, budget)
    true_cost = true_side.cost(origin, budget)
    if typed_cost is not None and true_cost is not None and typed_cost != true_cost:
        gap = true_cost - typed_cost
        if typed.problem.constant or dual.problem.sign * gap not in _constants_left_out(dual.primal, budget):
            return False
        typed_side = with_constant_added(typed_side, gap)
    return point_valued_differently(typed_side, true_side, (), budget) is None


def with_constant_added(model: Projection, constant: Fraction) -> Projection:
    """The model with that added to the objective that it minimises."""
    term = (*[ZERO] * model.size, constant)
    return replace(model, terms=(*model.terms, (term,)))


def _constants_left_out(primal: Problem, budget: Budget) -> set[Fraction]:
    """The objective's own constant, with what it gains when any of the variables are shifted to a bound."""
    constants = {primal.constant}
    for cost, bound in zip(primal.objective, primal.bounds, strict=True):
        shifts = [cost * end for end in (bound.lower, bound.upper) if end]
        budget.spend(30 * len(constants) * len(shifts))
        constants |= {constant + shift for constant in constants for shift in shifts}
    return constants


def _variables_in_no_row(dual: TrueDual) -> Iterator[tuple[Fraction, Bound]]:
    """The cost and the bounds of each variable of the primal that has two bounds and stands in no row.

    Its row in the dual holds no y, so all that the projection keeps of it is a constant.
    """
    for row, bound in zip(dual.problem.constraints, dual.primal.bounds, strict=True):
        has_two_bounds = None not in (bound.lower, bound.upper) and bound.lower != bound.upper
        if has_two_bounds and row.rhs and not any(row.coefficients[: len(dual.named)]):
            yield row.rhs, bound


def _has_row_for(typed: Problem, size: int, cost: Fraction, bound: Bound) -> bool:
    """Whether some row of helpers alone sets the variable of such a bound against that cost."""
    low = bound.lower or ZERO
    high = bound.upper or ZERO
    amounts = {abs(cost * low), abs(cost * high), abs(cost * (high - low))}
    for row in typed.constraints:
        if any(row.coefficients[:size]):
            continue
        for a, price, sign in zip(row.coefficients, typed.objective, typed.bounds, strict=True):
            helps_by_rising = (a > 0) == (row.relation == ">=")
            can_make_it_hold = sign.upper is None if helps_by_rising else sign.lower is None
            if a and (can_make_it_hold or row.relation == "=") and abs(price * row.rhs / a) in amounts:
                return True
    return False


def _conventions_that_fit(
    typed: Sequence[Plane], true: Sequence[Plane], size: int, budget: Budget
) -> Iterator[Convention]:
    """The conventions under which the two sets of walls are the same.

    The signs are chosen one y at a time, and a choice is dropped as soon as that y's column denies it.
    """

    def outline(walls: Sequence[Plane], signs: Convention) -> list[Plane]:
        """The walls, with only the size of each number whose sign is not chosen yet."""
        budget.spend(2 * len(walls) * (size + 8))
        return sorted((*map(mul, signs, wall), *map(abs, wall[len(signs) : -1]), wall[-1]) for wall in walls)

    def completions(signs: Convention) -> Iterator[Convention]:
        if outline(typed, (1,) * len(signs)) != outline(true, signs):
            return
        if len(signs) == size:
            yield signs
        else:
            yield from completions((*signs, 1))
            yield from completions((*signs, -1))

    return completions(())


def has_opposite_sign(typed: Bound, true: Bound) -> bool:
    """Whether a y has a sign in both models, and not the same one."""
    return FREE not in (typed, true) and typed != true
