"""The small simplex method for inequalities, against the referees' own."""

from fractions import Fraction
from random import Random

from tests.referees.lp import LP, dot, solve
from tests.support import some
from trainer.maths.engine.region_search import FeasibleRegion
from trainer.maths.engine.work_budget import Budget


def lp_of(planes, costs):
    """The referees' form of: maximise the costs under the planes, with every variable free."""
    rows = tuple((plane[:-1], "<=", plane[-1]) for plane in planes)
    variables = tuple(range(len(costs)))
    bounds = ((None, None),) * len(costs)
    return LP("maximize", variables, costs, rows, bounds, Fraction(0))


def random_plane(random, size):
    return tuple(random.choice([0, 0, 0, 1, 1, -1, -1, 2, -3, 5]) for _ in range(size + 1))


def test_a_point_past_a_plane_is_found_just_when_there_is_one():
    random = Random(1)
    for _ in range(some(1200)):
        size = random.randint(1, 4)
        target, *planes = [random_plane(random, size) for _ in range(random.randint(1, 8))]
        costs = target[:-1]
        limit = target[-1]
        lp = lp_of(planes, costs)
        status, value, _ = solve(lp)

        region = FeasibleRegion(planes, size, Budget(10**9))
        assert region.empty == (status == "infeasible")
        if region.empty:
            conflict_status, _, _ = solve(lp_of(region.conflict, costs))
            assert conflict_status == "infeasible"
        else:
            assert lp.allows(region.point)

        point = region.beyond(target)
        if status == "unbounded" or (status == "optimal" and value > limit):
            assert lp.allows(point)
            assert dot(costs, point) > limit
        else:
            assert point is None
