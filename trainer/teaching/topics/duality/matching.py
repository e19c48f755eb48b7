"""Whether a model is the dual: the same rows and the same signs, in any order, scale and sign convention.

The same region is not enough, since a row that the others imply is still a row of the dual.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.maths.engine.duality import dual_of
from trainer.maths.engine.model_equivalence import valued_differently
from trainer.maths.engine.model_projection import Projection, project
from trainer.maths.engine.problem import ZERO, Bound, Problem
from trainer.maths.engine.region_search import Plane
from trainer.maths.engine.work_budget import Budget

Signs = tuple[int, ...]
"""A convention: for each y, 1 if it is its row's shadow price, and −1 if it is the negative of that."""


@dataclass(frozen=True)
class Dual:
    primal: Problem
    problem: Problem
    projection: Projection
    """Without the variables of the bounds, which a student may bring in by any means and under any name."""

    @classmethod
    def of(cls, primal: Problem, budget: Budget) -> "Dual":
        dual = dual_of(primal)
        return cls(primal, dual, project(dual, len(primal.constraints), budget))

    @property
    def named(self) -> tuple[str, ...]:
        return self.problem.variables[: self.projection.size]

    def is_stated_by(self, theirs: Problem, mine: Projection, budget: Budget) -> bool:
        """`mine` is the projection of `theirs`."""
        if not all(_has_row_for(theirs, mine.size, cost, bound) for cost, bound in self._apart):
            return False
        conventions = _conventions(mine.walls, self.projection.walls, mine.size, budget)
        return any(self.has_objective(theirs, mine, signs, budget) for signs in conventions)

    @property
    def _apart(self) -> Iterator[tuple[Fraction, Bound]]:
        """The cost and bounds of each variable that has two bounds and stands in no row.

        Its row in the dual holds no y, so all that the projection keeps of it is a constant.
        """
        for row, bound in zip(self.problem.constraints, self.primal.bounds, strict=True):
            boxed = None not in (bound.lower, bound.upper) and bound.lower != bound.upper
            if boxed and row.rhs and not any(row.coefficients[: len(self.named)]):
                yield row.rhs, bound

    def has_objective(self, theirs: Problem, mine: Projection, signs: Signs, budget: Budget) -> bool:
        ours = self.projection.turned(signs)
        origin = (ZERO,) * mine.size
        own, right = mine.cost(origin, budget), ours.cost(origin, budget)
        if own is not None and right is not None and own != right:
            if theirs.constant or self.problem.sign * (right - own) not in self._constants(budget):
                return False
            mine = plus(mine, right - own)
        return valued_differently(mine, ours, (), budget) is None

    def _constants(self, budget: Budget) -> set[Fraction]:
        """Those that books leave out: the objective's own, with what shifting any variables to a bound adds."""
        constants = {self.primal.constant}
        for cost, bound in zip(self.primal.objective, self.primal.bounds, strict=True):
            shifts = [cost * end for end in (bound.lower, bound.upper) if end]
            budget.spend(30 * len(constants) * len(shifts))
            constants |= {constant + shift for constant in constants for shift in shifts}
        return constants


def _has_row_for(theirs: Problem, size: int, cost: Fraction, bound: Bound) -> bool:
    """Whether some row of helpers alone sets the variable of such a bound against that cost."""
    low, high = bound.lower or ZERO, bound.upper or ZERO
    amounts = {abs(cost * low), abs(cost * high), abs(cost * (high - low))}
    for row in (row for row in theirs.constraints if not any(row.coefficients[:size])):
        for a, price, own in zip(row.coefficients, theirs.objective, theirs.bounds, strict=True):
            # Such a variable can always make its row hold.
            endless = own.upper is None if (a > 0) == (row.relation == ">=") else own.lower is None
            if a and (endless or row.relation == "=") and abs(price * row.rhs / a) in amounts:
                return True
    return False


def plus(model: Projection, constant: Fraction) -> Projection:
    """With that added to the objective that it minimises."""
    return replace(model, terms=(*model.terms, ((*[ZERO] * model.size, constant),)))


def _conventions(theirs: Sequence[Plane], ours: Sequence[Plane], size: int, budget: Budget) -> Iterator[Signs]:
    """Those under which the two sets of walls are the same. A choice is dropped as soon as one y's column denies it."""

    def outline(walls: Sequence[Plane], signs: Signs) -> list[Plane]:
        """With only the size of each number whose sign is not chosen yet."""
        budget.spend(2 * len(walls) * (size + 8))
        chosen = len(signs)
        return sorted((*map(int.__mul__, signs, wall), *map(abs, wall[chosen:-1]), wall[-1]) for wall in walls)

    def completed(signs: Signs) -> Iterator[Signs]:
        if outline(theirs, (1,) * len(signs)) != outline(ours, signs):
            return
        if len(signs) == size:
            yield signs
        else:
            yield from completed((*signs, 1))
            yield from completed((*signs, -1))

    return completed(())
