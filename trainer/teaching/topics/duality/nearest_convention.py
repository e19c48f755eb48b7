"""Which sign convention a wrong dual was meant to follow: the one under which the least is wrong."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from operator import mul

from trainer.common.caching import cached_property
from trainer.maths.engine.problem import Problem, Vector
from trainer.maths.engine.region_search import Plane, opposite
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.topics.duality.dual_verdict import Convention, TrueDual, has_opposite_sign
from trainer.teaching.typed_model.projected import ProjectedModel


@dataclass(frozen=True)
class DualComparison:
    """A student's dual beside the true one, under one convention. Rows and signs are compared as walls."""

    typed: ProjectedModel
    dual: TrueDual
    convention: Convention
    budget: Budget

    @property
    def size(self) -> int:
        """How many y there are."""
        return len(self.convention)

    def in_convention(self, wall: Plane) -> Plane:
        """A wall of the true dual, as this convention writes it."""
        return tuple(map(mul, wall, (*self.convention, 1)))

    @cached_property
    def _true_walls(self) -> list[Plane]:
        self.budget.spend(3 * (len(self.dual.projection.walls) + len(self.typed.projection.walls)) * (self.size + 8))
        return [self.in_convention(wall) for wall in self.dual.projection.walls]

    @cached_property
    def missing(self) -> list[Plane]:
        """The walls that only the true dual has."""
        typed = set(self.typed.projection.walls)
        return [wall for wall in self._true_walls if wall not in typed]

    @cached_property
    def extra(self) -> list[Plane]:
        """The walls that only the student has."""
        true = set(self._true_walls)
        return [wall for wall in self.typed.projection.walls if wall not in true]

    @cached_property
    def true_costs(self) -> Vector:
        self.budget.spend(60 * self.size)
        return tuple(sign * cost for sign, cost in zip(self.convention, self.dual.problem.objective, strict=False))

    @property
    def keeps_the_sense(self) -> bool:
        """Whether the student has the dual's costs, with the primal's sense."""
        same_costs = self.typed.problem.objective[: self.size] == self.true_costs
        return same_costs and any(self.true_costs) and self.typed.problem.sense == self.dual.primal.sense

    @cached_property
    def distance(self) -> int:
        """About how many slips of the pen lie between the two."""
        turn = self.typed.problem.sign * self.dual.problem.sign
        costs = zip(self.typed.problem.objective, self.true_costs, strict=False)
        wrong_costs = sum(1 for typed, true in costs if turn * typed != true)
        in_rows = sum(self._distance_to(wall, self.extra) for wall in self.missing)
        in_rows += sum(self._distance_to(wall, self.missing) for wall in self.extra)
        return in_rows + 2 * (1 if self.keeps_the_sense else wrong_costs)

    def _distance_to(self, wall: Plane, others: list[Plane]) -> int:
        """1 if one slip, a turned relation or a turned sign, would make the wall one of the others; and else 2."""
        self.budget.spend(2 * len(others) * (len(wall) + 4))
        if opposite(wall) in others:
            return 1
        signs_turned = (sum(1 for a, b in zip(wall, other, strict=True) if a * b < 0) for other in others)
        return 1 if min(signs_turned, default=0) < 2 else 2

    def with_one_y_turned(self) -> Iterator["DualComparison"]:
        for i, sign in enumerate(self.convention):
            yield replace(self, convention=(*self.convention[:i], -sign, *self.convention[i + 1 :]))


def nearest_comparison(typed: ProjectedModel, dual: TrueDual, budget: Budget) -> DualComparison:
    """From each likely convention, one y at a time is turned for as long as that brings the two nearer."""
    ends = []
    for convention in _likely_conventions(typed.problem, dual):
        comparison = DualComparison(typed, dual, convention, budget)
        while True:
            nearest = min(comparison.with_one_y_turned(), key=lambda neighbour: neighbour.distance)
            if nearest.distance >= comparison.distance:
                break
            comparison = nearest
        ends.append(comparison)
    return min(ends, key=lambda end: end.distance)


def _likely_conventions(typed: Problem, dual: TrueDual) -> list[Convention]:
    """The usual one, and those that the student's costs and signs suggest."""
    true = dual.problem
    ys = range(len(dual.named))
    usual = tuple(1 for _ in ys)
    by_cost = tuple(-1 if typed.objective[i] * true.objective[i] < 0 else 1 for i in ys)
    by_negated_cost = tuple(-1 if typed.objective[i] * true.objective[i] > 0 else 1 for i in ys)
    by_sign = tuple(-1 if has_opposite_sign(typed.bounds[i], true.bounds[i]) else 1 for i in ys)
    return list(dict.fromkeys([usual, by_cost, by_negated_cost, by_sign]))
