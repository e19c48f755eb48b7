"""Which duals passed under the first rules, when a dual was judged by its region. Answers of that time keep that."""

from collections.abc import Iterator
from itertools import islice, product

from trainer.maths.engine.model_equivalence import find_difference, point_valued_differently
from trainer.maths.engine.model_projection import tightest
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.region_search import FeasibleRegion
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.topics.duality.dual_verdict import Convention, TrueDual, has_opposite_sign, with_constant_added
from trainer.teaching.typed_model.projected import ProjectedModel

_MOST_CONVENTIONS = 64


def passed_under_first_rules(typed: ProjectedModel, dual: TrueDual, budget: Budget) -> bool:
    typed_side = typed.projection
    if not typed.problem.constant:
        typed_side = with_constant_added(typed_side, dual.problem.sign * dual.problem.constant)
    empty = FeasibleRegion(dual.projection.walls, typed_side.size, budget).empty
    for convention in _conventions_tried(typed.problem, dual):
        true_side = dual.projection.with_signs(convention)
        if not empty and find_difference(typed_side, true_side, budget) is None:
            return True
        same_walls = set(tightest(typed_side.walls)) == set(tightest(true_side.walls))
        if empty and same_walls and point_valued_differently(typed_side, true_side, (), budget) is None:
            return True
    return False


def _conventions_tried(typed: Problem, dual: TrueDual) -> Iterator[Convention]:
    """A cost of the right size settled the sign of its y. For any other y, both signs were tried."""
    true = dual.problem
    choices = []
    for j in range(len(dual.named)):
        cost = typed.sign * true.sign * typed.objective[j]
        if cost and abs(cost) == abs(true.objective[j]):
            choices.append([1 if cost == true.objective[j] else -1])
        elif has_opposite_sign(typed.bounds[j], true.bounds[j]):
            choices.append([-1, 1])
        else:
            choices.append([1, -1])
    return islice(product(*choices), _MOST_CONVENTIONS)
