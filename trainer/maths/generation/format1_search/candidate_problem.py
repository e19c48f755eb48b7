"""A problem that is likely, though not sure, to meet an order."""

from dataclasses import replace
from fractions import Fraction

from trainer.maths.engine.problem import MIRRORED, Bound, Constraint, Problem, Relation, Sense
from trainer.maths.generation.requirements import Order
from trainer.maths.generation.seeded_dice import Choices

_SIDES: dict[Relation, int] = {"<=": 1, ">=": -1, "=": 0}
_MIXED: tuple[Relation, ...] = ("<=", "<=", ">=", ">=", "=")


class Draft:
    """Maximise cx subject to rows of A against b, over non-negative variables."""

    def __init__(self, order: Order, choices: Choices) -> None:
        self.order, self.choices, self.pick = order, choices, choices.pick
        self.columns = range(order.variables)
        self.rows = range(order.constraints - ("redundant-row" in order.features))
        self.small = order.variables * order.constraints <= 6
        self.a = [[self.pick(self._entries(), "a", i, j) for j in self.columns] for i in self.rows]
        self.relations = [self._relation(i) for i in self.rows]

    def _entries(self) -> tuple[int, ...]:
        """Small problems need more values to differ; large ones need more zeros to keep small denominators."""
        size = self.order.variables * self.order.constraints
        usual: tuple[int, ...]
        usual = (-1, 1, 1, 1, 2, 2, 3, 3, 4, 5) if self.small else (-1, 0, 1, 1, 1, 1, 2, 2, 3)
        if self.order.has_detour:
            usual = (-2, -1, 0, 1, 1, 1, 1, 2, 2, 3, 4, 6)  # Columns of unlike scale mislead a greedy rule.
        return usual + (0,) * (size // 6) + ((-1, -1, -2, -2, -3) if self.order.ending == "unbounded" else ())

    def _relation(self, i: int) -> Relation:
        if self.order.style == "dual":
            return self.pick((">=", "<="), "relation", i) if self.order.ending == "infeasible" else ">="
        if "redundant-row" in self.order.features and i < self.pick((1, 2, 2), "parents"):
            return "="
        return self.pick(_MIXED, "relation", i) if self.order.starts_outside else "<="

    def problem(self) -> Problem:
        planted = self.order.ending == "optimal" and (not self.order.has_detour or self.pick((True, False), "planted"))
        b, c = self._around_an_optimum() if planted else self._at_random()
        rows = list(zip(self.a, self.relations, b, strict=True))
        if "redundant-row" in self.order.features:
            rows.append(self._implied_row(b))
        constraints = [_constraint(*rows[i]) for i in self.choices.shuffled(len(rows), "row order")]
        names = tuple(f"x{j + 1}" for j in self.columns)
        problem = Problem("maximize", names, tuple(map(Fraction, c)), tuple(constraints), (Bound(),) * len(names))
        if self.order.style == "dual":
            return replace(problem, sense="minimize", objective=tuple(map(abs, problem.objective)))
        return problem

    @property
    def _zeros(self) -> tuple[int, ...]:
        return (0, 0) if self.order.features & {"tie", "degenerate"} else ()

    def _at_random(self) -> tuple[list[int], list[int]]:
        b = [self.pick((*self._zeros, *range(1, 21 if self.order.has_detour else 13)), "b", i) for i in self.rows]
        return b, [self.pick((-1, *range(1, 10)), "c", j) for j in self.columns]

    def _around_an_optimum(self) -> tuple[list[int], list[int]]:
        """Choose a whole-number optimum and its duals, then the b and c that make them so."""
        pick, top = self.pick, 7 if self.small else 4
        most = min(len(self.columns), len(self.rows), self.order.length)
        size = max(most - pick((0, 0, 0, 1), "shortfall"), 0)
        basic = self.choices.shuffled(len(self.columns), "basic")[:size]
        x = [pick((*self._zeros[1:], *range(1, top + 1)), "x", j) * (j in basic) for j in self.columns]
        slacks = [pick((*self._zeros, *range(1, 8)), "slack", i) * (i >= size) for i in self.rows]
        rates = (1, 1, 2, 3) if self.small else (1, 1, 1, 2)
        y = [pick(rates, "y", i) * (_SIDES[self.relations[i]] or 1) * (i < size) for i in self.rows]
        losses = [pick((1, 2, 3), "loss", j) * (j not in basic) for j in self.columns]
        if "multiple-optima" in self.order.features:
            places = [(prices, k) for prices in (y, losses) for k, price in enumerate(prices) if price]
            prices, k = pick(places, "level")
            prices[k] = 0
        b = [sum(self.a[i][j] * x[j] for j in basic) + _SIDES[self.relations[i]] * slacks[i] for i in self.rows]
        return b, [sum(y[i] * self.a[i][j] for i in self.rows) - losses[j] for j in self.columns]

    def _implied_row(self, b: list[int]) -> tuple[list[int], Relation, int]:
        parents = [i for i in self.rows[:2] if self.relations[i] == "="]
        weights = {i: self.pick((1, 1, -1) if len(parents) > 1 else (2, 3), "weight", i) for i in parents}
        entries = [sum(weight * self.a[i][j] for i, weight in weights.items()) for j in self.columns]
        return entries, "=", sum(weight * b[i] for i, weight in weights.items())


def _constraint(entries: list[int], relation: Relation, rhs: int) -> Constraint:
    if rhs < 0:
        return _constraint([-entry for entry in entries], MIRRORED[relation], -rhs)
    return Constraint(tuple(map(Fraction, entries)), relation, Fraction(rhs))


def general_problem(order: Order, choices: Choices) -> Problem:
    """For putting in standard form. Every student gets the same kinds of row and bound, in another order."""
    pick, columns = choices.pick, range(order.variables)
    floor, width = Fraction(pick((-3, -2, -1, 1, 2), "floor")), pick(range(4, 9), "width")
    kinds = (Bound(None, None), Bound(floor, floor + width), Bound(), Bound(None, Fraction(0)))
    relations: tuple[Relation, ...] = (">=", "<=", "=")

    def vector(name: object) -> tuple[Fraction, ...]:
        return tuple(Fraction(pick((-3, -2, -1, 1, 2, 3, 4), name, j)) for j in columns)

    rows = (
        Constraint(vector(k), relations[k % 3], Fraction(pick(range(9, 20), "b", k) * (-1 if k == 0 else 1)))
        for k in choices.shuffled(order.constraints, "rows")
    )
    bounds = tuple(kinds[k % 4] for k in choices.shuffled(order.variables, "bounds"))
    names = tuple(f"x{j + 1}" for j in columns)
    sense: Sense = "maximize" if pick((True, False), "sense") else "minimize"
    return Problem(sense, names, vector("c"), tuple(rows), bounds)
