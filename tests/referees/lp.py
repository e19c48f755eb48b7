"""Linear programs as the referees know them. Nothing here comes from the product."""

from dataclasses import dataclass, replace
from fractions import Fraction

TURNED = {"<=": ">=", ">=": "<=", "=": "="}


def dot(left, right):
    return sum((a * b for a, b in zip(left, right, strict=True)), Fraction(0))


def holds(left, relation, right):
    return {"<=": left <= right, ">=": left >= right, "=": left == right}[relation]


def sum_text(coefficients, names):
    """Every term is written, so that the variables keep their order and no row looks like a sign restriction."""
    return " + ".join(f"{a} {name}" for a, name in zip(coefficients, names, strict=True))


@dataclass(frozen=True)
class LP:
    sense: str
    names: tuple
    costs: tuple
    rows: tuple
    """Each is its coefficients, its relation and its right-hand side."""
    bounds: tuple
    """For each variable, its least and its greatest value, or `None`."""
    constant: Fraction = Fraction(0)

    def value(self, point):
        return dot(self.costs, point) + self.constant

    @property
    def limits(self):
        """The rows, and then the bounds as rows."""
        rows = list(self.rows)
        for j, (low, high) in enumerate(self.bounds):
            unit = tuple(Fraction(k == j) for k in range(len(self.names)))
            rows += [(unit, relation, end) for relation, end in ((">=", low), ("<=", high)) if end is not None]
        return rows

    def allows(self, point):
        return all(holds(dot(a, point), relation, b) for a, relation, b in self.limits)

    def seeking(self, sense, costs):
        return replace(self, sense=sense, costs=tuple(costs), constant=Fraction(0))

    def keys(self):
        """As an exercise of a pack has it."""
        bounds = [
            f"{'-inf' if low is None else low} <= {name} <= {'inf' if high is None else high}"
            for name, (low, high) in zip(self.names, self.bounds, strict=True)
            if (low, high) != (0, None)
        ]
        return {
            self.sense: f"{sum_text(self.costs, self.names)} + ({self.constant})",
            "subject_to": [f"{sum_text(a, self.names)} {relation} {b}" for a, relation, b in self.rows],
            **({"bounds": bounds} if bounds else {}),
        }


def solve(lp):
    """The status, the optimum and an optimal point. Each variable is split in two, and each limit is a ≤ row."""
    n, sign = len(lp.names), 1 if lp.sense == "minimize" else -1
    planes = [(a, b) for a, relation, b in lp.limits if relation != ">="]
    planes += [([-each for each in a], -b) for a, relation, b in lp.limits if relation != "<="]
    m = len(planes)
    rows = [
        list(map(Fraction, [*a, *(-each for each in a), *(k == i for k in range(m)), b]))
        for i, (a, b) in enumerate(planes)
    ]
    costs = [*(sign * c for c in lp.costs), *(-sign * c for c in lp.costs), *[0] * (m + 1)]
    basis = list(range(2 * n, 2 * n + m))

    def pivot(i, j):
        rows[i] = [each / rows[i][j] for each in rows[i]]
        for other in (*rows[:i], *rows[i + 1 :], costs):
            if factor := other[j]:
                other[:] = [a - factor * b if b else a for a, b in zip(other, rows[i], strict=True)]
        basis[i] = j

    # The lowest index throughout, so neither loop can cycle.
    while negative := [i for i in range(m) if rows[i][-1] < 0]:
        i = min(negative, key=basis.__getitem__)
        if (j := next((j for j, entry in enumerate(rows[i][:-1]) if entry < 0), None)) is None:
            return "infeasible", None, None
        pivot(i, j)
    while (j := next((j for j, cost in enumerate(costs[:-1]) if cost < 0), None)) is not None:
        if not (stops := [(rows[i][-1] / rows[i][j], basis[i], i) for i in range(m) if rows[i][j] > 0]):
            return "unbounded", None, None
        pivot(min(stops)[-1], j)
    values = {j: row[-1] for j, row in zip(basis, rows, strict=True)}
    point = tuple(Fraction(values.get(j, 0) - values.get(n + j, 0)) for j in range(n))
    return "optimal", lp.value(point), point


# Few values and many zeros, so that ties and degenerate corners are common.
_ENTRIES = list(map(Fraction, [0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, 4, "1/2"]))
_RIGHT_SIDES = list(map(Fraction, [0, 0, 1, 2, 3, 4, 4, 6, 7, -1, -2]))
_BOUNDS = [(0, None)] * 9 + [(None, None), (None, None), (None, 0), (None, 2), (1, None), (-2, 2), (0, 3)]


def random_lp(random, variables=None, rows=None, relations=("<=", "<=", "<=", ">=", ">=", "="), bounded=True):
    """Minima and maxima, with free and bounded variables, and now and then equal or opposite columns or rows."""
    n, m = variables or random.randint(1, 4), rows or random.randint(1, 3)
    columns = [[random.choice(_ENTRIES) for _ in range(m + 1)] for _ in range(n)]
    if n > 1 and random.random() < 0.2:
        factor = random.choice([1, 1, -1, 2])
        columns[-1] = [factor * entry for entry in columns[0]]
        columns[-1][0] += random.choice([0, 0, 1])
    costs, *lefts = zip(*columns, strict=True)
    limits = [(left, random.choice(relations), random.choice(_RIGHT_SIDES)) for left in lefts]
    if m > 1 and random.random() < 0.1:
        limits[-1] = limits[0]
    ends = [random.choice(_BOUNDS) if bounded else (0, None) for _ in range(n)]
    return LP(
        random.choice(["minimize", "maximize"]),
        tuple(f"x{j + 1}" for j in range(n)),
        costs,
        tuple(limits),
        tuple(tuple(None if end is None else Fraction(end) for end in pair) for pair in ends),
        Fraction(random.choice([0, 0, 0, 5, -3])),
    )


def random_optimal_lp(random, **sizes):
    while solve(lp := random_lp(random, **sizes))[0] != "optimal":
        pass
    return lp
