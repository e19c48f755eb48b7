"""What the referees of points and prices work out for themselves: corners, optimal faces, dual solutions and bases."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

from tests.referees import lp as solver
from tests.referees.lp import LP, dot, holds

FREE = (None, None)

# One exercise asks the same of its problem many times over.
solve = lru_cache(solver.solve)


def numbers(text):
    return tuple(Fraction(each) for each in text.split())


def problem(objective, *rows, bounds=None):
    """As in `problem("maximize 3 5", "1 0 <= 4", bounds={2: FREE})`."""
    sense, costs = objective.split(maxsplit=1)
    indices = range(1, len(numbers(costs)) + 1)
    words = [row.rsplit(maxsplit=2) for row in rows]
    return LP(
        sense,
        tuple(f"x{j}" for j in indices),
        numbers(costs),
        tuple((numbers(left), relation, Fraction(right)) for left, relation, right in words),
        tuple((bounds or {}).get(j, (0, None)) for j in indices),
    )


def gain(lp):
    """1 if a greater objective is better, and else -1."""
    return 1 if lp.sense == "maximize" else -1


def unit(j, size):
    return tuple(Fraction(k == j) for k in range(size))


def changed(values, j, value):
    return (*values[:j], value, *values[j + 1 :])


def combination(columns, target):
    """The weights with which the columns add up to the target; `None` if they are dependent, or cannot."""
    rows = [[Fraction(each) for each in row] for row in zip(*columns, target, strict=True)]
    for j in range(len(columns)):
        if (i := next((i for i in range(j, len(rows)) if rows[i][j]), None)) is None:
            return None
        rows[i], rows[j] = rows[j], rows[i]
        pivot = [each / rows[j][j] for each in rows[j]]
        rows = [[a - row[j] * b for a, b in zip(row, pivot, strict=True)] if row[j] else row for row in rows]
        rows[j] = pivot
    if any(row[-1] for row in rows[len(columns) :]):
        return None
    return tuple(row[-1] for row in rows[: len(columns)])


def broken(lp, point):
    """Each row or bound that the point breaks, with its place among the limits and its left side there."""
    sides = [(i, limit, dot(limit[0], point)) for i, limit in enumerate(lp.limits)]
    return [(i, limit, left) for i, limit, left in sides if not holds(left, *limit[1:])]


def crossings(lp):
    """Of the lines of a problem in two variables, feasible or not."""
    pairs = combinations(lp.limits, 2)
    points = {combination(list(zip(a, c, strict=True)), (b, d)) for (a, _, b), (c, _, d) in pairs}
    return sorted(points - {None})


@lru_cache
def corners(lp):
    return tuple(point for point in crossings(lp) if lp.allows(point))


def is_ray(lp, direction):
    return all(holds(dot(a, direction), relation, 0) for a, relation, _ in lp.limits)


def optimal_face(lp, optimum):
    return replace(lp, rows=(*lp.rows, (lp.costs, "=", optimum - lp.constant)))


def within(region, centre, reaches):
    """The part of a region that is no further from the centre than that, in each variable."""
    box = [
        (unit(j, len(centre)), relation, centre[j] + side * reach)
        for j, reach in enumerate(reaches)
        for relation, side in (("<=", 1), (">=", -1))
    ]
    return replace(region, rows=(*region.rows, *box))


def is_empty(region):
    return solve(region.seeking("minimize", [0] * len(region.names)))[0] == "infeasible"


def spread(region):
    """Points all over a region that is not empty. There is just one only if the region has no other."""
    size = len(region.names)
    start = solve(region.seeking("minimize", [0] * size))[2]
    points = {start}
    for j, (low, high) in enumerate(region.bounds):
        for sense, end, relation, reach in (("maximize", high, "<=", 6), ("minimize", low, ">=", -6)):
            if start[j] != end:
                fenced = replace(region, rows=(*region.rows, (unit(j, size), relation, start[j] + reach)))
                points.add(solve(fenced.seeking(sense, unit(j, size)))[2])
    first, *others = sorted(points)
    between = [tuple((a + 2 * b) / 3 for a, b in zip(first, other, strict=True)) for other in others[-1:]]
    return [first, *others, *between]


def column(lp, j):
    return tuple(a[j] for a, _, _ in lp.rows)


def price_sign(lp, relation):
    """The sign that the price of such a row may have; 0 if either."""
    return gain(lp) * {"<=": 1, ">=": -1, "=": 0}[relation]


def proofs(lp, point):
    """The prices that prove a feasible point optimal, as a region: the dual, under complementary slackness."""
    signs = {1: (0, None), -1: (None, 0), 0: FREE}
    bounds = [signs[price_sign(lp, relation)] if dot(a, point) == b else (0, 0) for a, relation, b in lp.rows]
    rows = []
    for j, (low, high) in enumerate(lp.bounds):
        if point[j] != high:
            rows.append((column(lp, j), ">=" if gain(lp) > 0 else "<=", lp.costs[j]))
        if point[j] != low:
            rows.append((column(lp, j), "<=" if gain(lp) > 0 else ">=", lp.costs[j]))
    names = tuple(f"y{i + 1}" for i in range(len(lp.rows)))
    return LP("minimize", names, (0,) * len(names), tuple(rows), tuple(bounds))


@dataclass(frozen=True)
class StandardForm:
    """As 'From problem to tableau' in docs/packs.md has it. A basis is a list of the columns' names."""

    lp: LP
    columns: dict
    rhs: tuple
    moves: dict
    """For each column, what a unit of it adds to the author's variables."""
    origin: tuple
    slacks: dict
    """The name of each row's slack, by the row's index."""

    @classmethod
    def of(cls, lp):
        size, moves, rows = len(lp.names), {}, list(lp.rows)
        for j, (name, (low, high)) in enumerate(zip(lp.names, lp.bounds, strict=True)):
            up, down = unit(j, size), tuple(-each for each in unit(j, size))
            if (low, high) == (None, 0):
                moves[f"{name}'"] = down
                continue
            if low is None:
                moves |= {f"{name}'": up, f"{name}''": down}
            else:
                moves[f"{name}'" if low else name] = up
            if high is not None:
                rows.append((up, "<=", high))

        origin = tuple(Fraction(low or 0) for low, _ in lp.bounds)
        rhs = [b - dot(a, origin) for a, _, b in rows]
        columns = {name: [dot(a, move) for a, _, _ in rows] for name, move in moves.items()}
        slacks = {}
        for i, (_, relation, _) in enumerate(rows):
            if relation != "=":
                slacks[i] = name = f"x{size + len(slacks) + 1}" if lp.names[0] == "x1" else f"s{i + 1}"
                columns[name] = [each if relation == "<=" else -each for each in unit(i, len(rows))]
                moves[name] = (0,) * size

        def upright(entries):
            return tuple(-entry if b < 0 else entry for entry, b in zip(entries, rhs, strict=True))

        return cls(lp, {name: upright(each) for name, each in columns.items()}, upright(rhs), moves, origin, slacks)

    def values(self, basis):
        return combination([self.columns[name] for name in basis], self.rhs)

    def point(self, basis):
        values = self.values(basis)
        return tuple(
            start + dot(values, [self.moves[name][j] for name in basis]) for j, start in enumerate(self.origin)
        )

    def reduced_costs(self, basis):
        """Of the minimisation form."""
        cost = {name: -gain(self.lp) * dot(self.lp.costs, move) for name, move in self.moves.items()}
        basic_columns, basic_costs = [self.columns[name] for name in basis], [cost[name] for name in basis]
        return {
            name: cost[name] - dot(basic_costs, combination(basic_columns, entries))
            for name, entries in self.columns.items()
            if name not in basis
        }
