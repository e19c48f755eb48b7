"""What two models have in common.

A model is an `LP` whose signs and bounds are among its rows. Its first `n` variables are the named ones, and the
rest are helpers. A plane is a pair (a, b) that stands for a·x ≤ b, in the smallest whole numbers.
"""

from dataclasses import replace
from itertools import combinations, product
from math import gcd, lcm

from tests.referees.lp import LP, dot, holds, solve

FREE = (None, None)
OTHER_SENSE = {"minimize": "maximize", "maximize": "minimize"}


def model(sense, names, costs, rows, constant=0):
    rows = tuple((tuple(a), relation, b) for a, relation, b in rows)
    return LP(sense, tuple(names), tuple(costs), rows, (FREE,) * len(names), constant)


def as_model(lp):
    return model(lp.sense, lp.names, lp.costs, lp.limits, lp.constant)


def times(factor, numbers):
    return tuple(factor * number for number in numbers)


def unit(j, size):
    return tuple(int(k == j) for k in range(size))


def swapped_in(items, position, *new):
    return (*items[:position], *new, *items[position + 1 :])


def support(numbers):
    return [j for j, number in enumerate(numbers) if number]


def is_sign(row):
    a, relation, b = row
    return len(support(a)) == 1 and relation != "=" and b == 0


def negated(lp):
    """The same aim, said with the other sense."""
    return replace(lp, sense=OTHER_SENSE[lp.sense], costs=times(-1, lp.costs), constant=-lp.constant)


def as_minimum(lp):
    return lp if lp.sense == "minimize" else negated(lp)


def _planes_of_row(a, relation, b):
    if not any(a):
        return [] if holds(0, relation, b) else [((0,) * len(a), -1)]
    scale = lcm(*(number.denominator for number in (*a, b)))
    whole = [number.numerator * scale // number.denominator for number in (*a, b)]
    divisors = {"<=": [gcd(*whole)], ">=": [-gcd(*whole)], "=": [gcd(*whole), -gcd(*whole)]}[relation]
    return [(tuple(number // divisor for number in whole[:-1]), whole[-1] // divisor) for divisor in divisors]


def planes(*rows):
    """An equation is two planes, and a row such as 0 ≤ 1 is none."""
    return frozenset(plane for row in rows for plane in _planes_of_row(*row))


def rows_of(some_planes):
    return [(a, "<=", b) for a, b in some_planes]


def best(sense, costs, rows):
    """The status and the optimum, over free variables."""
    if not costs:
        return ("optimal", 0) if all(holds(0, relation, b) for _, relation, b in rows) else ("infeasible", None)
    return solve(LP(sense, tuple(range(len(costs))), costs, tuple(rows), (FREE,) * len(costs)))[:2]


def can_hold(rows):
    return not projection(rows, 0)


def follows(plane, others):
    if plane in others:
        return True
    status, most = best("maximize", plane[0], rows_of(others))
    return status == "infeasible" or (status == "optimal" and most <= plane[1])


def same_points(these, those):
    return all(follows(plane, these) for plane in those) and all(follows(plane, those) for plane in these)


def _without_last(found):
    """Fourier and Motzkin's step. If an equation holds the variable, the sums with that one are enough."""
    above = [(a, b) for a, b in found if a[-1] > 0]
    below = [(a, b) for a, b in found if a[-1] < 0]
    pairs = product(above, below)
    for a, b in above:
        if (opposite := (tuple(-number for number in a), -b)) in found:
            pairs = [*product([(a, b)], below), *product(above, [opposite])]
            break
    kept = [(a[:-1], "<=", b) for a, b in found if a[-1] == 0]
    for (a, b), (c, d) in pairs:
        left = tuple(a[-1] * q - c[-1] * p for p, q in zip(a[:-1], c[:-1], strict=True))
        kept.append((left, "<=", a[-1] * d - c[-1] * b))
    return planes(*kept)


def projection(rows, n):
    """The planes that the rows put on the first n variables."""
    found = planes(*rows)
    while any(len(a) > n for a, _ in found):
        found = _without_last(found)
    return found


def same_region(one, other, n):
    return same_points(projection(one.rows, n), projection(other.rows, n))


def _epigraph(lp, n):
    """The pairs (t, x) for which x is allowed, and can be had at a cost of t or less."""
    lp = as_minimum(lp)
    rows = [((0, *a), relation, b) for a, relation, b in lp.rows]
    return projection((*rows, ((-1, *lp.costs), "<=", -lp.constant)), n + 1)


def same_model(one, other, n):
    """They allow the same points, and value them alike with the helpers at their best."""
    return same_points(_epigraph(one, n), _epigraph(other, n))


def rows_at(point, rows):
    """What the rows ask of the helpers, once the named variables stand at that point."""
    n = len(point)
    return [(a[n:], relation, b - dot(a[:n], point)) for a, relation, b in rows]


def admits(lp, point):
    return can_hold(rows_at(point, lp.rows))


def worth(lp, point):
    """The objective at the point, with the helpers at their best; or else `infeasible` or `unbounded`."""
    n = len(point)
    status, value = best(lp.sense, lp.costs[n:], rows_at(point, lp.rows))
    return dot(lp.costs[:n], point) + lp.constant + value if status == "optimal" else status


def subsets(items):
    """The largest come first."""
    items = list(items)
    return (some for size in range(len(items), -1, -1) for some in combinations(items, size))
