"""The small simplex method for inequalities, against the referees' own."""

from fractions import Fraction
from random import Random

from tests.referees.lp import LP, dot, solve
from tests.support import some
from trainer.maths.engine.region_search import Region
from trainer.maths.engine.work_budget import Budget


def lp_of(planes, costs):
    rows = tuple((plane[:-1], "<=", plane[-1]) for plane in planes)
    return LP("maximize", tuple(range(len(costs))), costs, rows, ((None, None),) * len(costs), Fraction(0))


def test_a_point_past_a_plane_is_found_just_when_there_is_one():
    random = Random(1)
    for _ in range(some(1200)):
        size = random.randint(1, 4)
        target, *planes = (
            tuple(random.choice([0, 0, 0, 1, 1, -1, -1, 2, -3, 5]) for _ in range(size + 1))
            for _ in range(random.randint(1, 8))
        )
        region, lp = Region(planes, size, Budget(10**9)), lp_of(planes, target[:-1])
        status, value, _ = solve(lp)
        point = region.beyond(target)
        assert region.empty == (status == "infeasible")
        assert (point is not None) == (status == "unbounded" or (status == "optimal" and value > target[-1]))
        assert point is None or (lp.allows(point) and dot(target[:-1], point) > target[-1])
        assert (
            solve(lp_of(region.conflict, target[:-1]))[0] == "infeasible" if region.empty else lp.allows(region.point)
        )
