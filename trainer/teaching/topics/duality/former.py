"""Which duals passed under the first rules, when a dual was judged by its region. Answers of that time keep that."""

from collections.abc import Iterator
from itertools import islice, product

from trainer.maths.engine.duality import FREE
from trainer.maths.engine.model_equivalence import difference, valued_differently
from trainer.maths.engine.model_projection import Projection, tightest
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.region_search import Region
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.topics.duality.matching import Dual, Signs, plus


def passed_as_a_region(dual: Dual, theirs: Problem, mine: Projection, budget: Budget) -> bool:
    if not theirs.constant:
        mine = plus(mine, dual.problem.sign * dual.problem.constant)
    empty = Region(dual.projection.walls, mine.size, budget).empty
    for signs in _conventions(dual, theirs):
        ours = dual.projection.turned(signs)
        if not empty and difference(mine, ours, budget) is None:
            return True
        same_walls = set(tightest(mine.walls)) == set(tightest(ours.walls))
        if empty and same_walls and valued_differently(mine, ours, (), budget) is None:
            return True
    return False


def _conventions(dual: Dual, theirs: Problem) -> Iterator[Signs]:
    """A cost of the right size settled the sign of its y."""
    truth, ways = dual.problem, []
    for j in range(len(dual.named)):
        cost = theirs.sign * truth.sign * theirs.objective[j]
        if cost and abs(cost) == abs(truth.objective[j]):
            ways.append([1 if cost == truth.objective[j] else -1])
        else:
            ways.append([-1, 1] if FREE != theirs.bounds[j] != truth.bounds[j] != FREE else [1, -1])
    return islice(product(*ways), 64)
