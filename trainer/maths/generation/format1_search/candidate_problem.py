"""One try of the search: a random problem that is likely, though not sure, to meet an order."""

from fractions import Fraction

from trainer.maths.engine.problem import MIRRORED, Bound, Constraint, Problem, Relation, Sense
from trainer.maths.generation.format1_search.named_choices import NamedChoices
from trainer.maths.generation.requirements import Order

_SLACK_SIGN: dict[Relation, int] = {"<=": 1, ">=": -1, "=": 0}
_PRICE_SIGN: dict[Relation, int] = {"<=": 1, ">=": -1, "=": 1}
_MIXED_RELATIONS: tuple[Relation, ...] = ("<=", "<=", ">=", ">=", "=")


class Candidate:
    """Maximise c·x subject to the rows of A against b, over non-negative variables.

    Throughout, a value that is listed twice is twice as likely. Some values are picked and then not used: those
    picks take a roll of the dice, so they have to stay.
    """

    def __init__(self, order: Order, choices: NamedChoices) -> None:
        self.order = order
        self.choices = choices
        self.has_redundant_row = "redundant-row" in order.features
        self.is_small = order.variables * order.constraints <= 6
        self.columns = range(order.variables)
        self.rows = range(order.constraints - 1 if self.has_redundant_row else order.constraints)
        """The rows but for a redundant one, which is made from them at the end."""
        self.zeros: tuple[int, ...] = (0, 0) if order.features & {"tie", "degenerate"} else ()
        """Further options for right-hand sides and slacks, which make ties and degenerate pivots likely."""
        entries = self._possible_entries()
        self.a = [[choices.pick(entries, "a", i, j) for j in self.columns] for i in self.rows]
        self.relations = [self._pick_relation(i) for i in self.rows]

    def _possible_entries(self) -> tuple[int, ...]:
        """Small problems need more values to differ; large ones need more zeros to keep small denominators."""
        entries: tuple[int, ...]
        if self.order.has_detour:
            entries = (-2, -1, 0, 1, 1, 1, 1, 2, 2, 3, 4, 6)  # Columns of unlike scale mislead a greedy rule.
        elif self.is_small:
            entries = (-1, 1, 1, 1, 2, 2, 3, 3, 4, 5)
        else:
            entries = (-1, 0, 1, 1, 1, 1, 2, 2, 3)
        entries += (0,) * (self.order.variables * self.order.constraints // 6)
        if self.order.ending == "unbounded":
            entries += (-1, -1, -2, -2, -3)
        return entries

    def _pick_relation(self, i: int) -> Relation:
        if self.order.style == "dual":
            return self.choices.pick((">=", "<="), "relation", i) if self.order.ending == "infeasible" else ">="
        if self.has_redundant_row and i < self.choices.pick((1, 2, 2), "parents"):
            return "="  # The redundant row will be made from the first one or two.
        if self.order.starts_outside:
            return self.choices.pick(_MIXED_RELATIONS, "relation", i)
        return "<="

    def problem(self) -> Problem:
        b, c = self._b_and_c_around_an_optimum() if self._plants_an_optimum() else self._b_and_c_at_random()
        rows = [_constraint(self.a[i], self.relations[i], b[i]) for i in self.rows]
        if self.has_redundant_row:
            rows.append(self._redundant_row(b))
        constraints = tuple(rows[i] for i in self.choices.shuffled(len(rows), "row order"))

        sense: Sense = "maximize"
        if self.order.style == "dual":  # Minimising non-negative costs makes the start dual-feasible.
            sense = "minimize"
            c = [abs(cost) for cost in c]
        names = tuple(f"x{j + 1}" for j in self.columns)
        return Problem(sense, names, tuple(map(Fraction, c)), constraints, bounds=(Bound(),) * len(names))

    def _plants_an_optimum(self) -> bool:
        if self.order.ending != "optimal":
            return False
        if self.order.has_detour:
            return self.choices.pick((True, False), "planted")
        return True

    def _b_and_c_at_random(self) -> tuple[list[int], list[int]]:
        largest_rhs = 20 if self.order.has_detour else 12
        b = [self.choices.pick((*self.zeros, *range(1, largest_rhs + 1)), "b", i) for i in self.rows]
        c = [self.choices.pick((-1, *range(1, 10)), "c", j) for j in self.columns]
        return b, c

    def _b_and_c_around_an_optimum(self) -> tuple[list[int], list[int]]:
        """Choose a whole-number optimum and its duals, and then the b and c that make them so.

        By complementary slackness, the tight rows have prices and the others have slack, and the basic variables
        have values and the others have reduced costs.
        """
        most_basic = min(len(self.columns), len(self.rows), self.order.pivot_count)
        basic_count = max(most_basic - self.choices.pick((0, 0, 0, 1), "shortfall"), 0)
        basic = self.choices.shuffled(len(self.columns), "basic")[:basic_count]
        tight = self.rows[:basic_count]
        b = self._rhs_around(basic, tight)
        c = self._costs_around(basic, tight)
        return b, c

    def _rhs_around(self, basic: list[int], tight: range) -> list[int]:
        """b = Ax + slack, for a random x."""
        largest_x = 7 if self.is_small else 4
        x = [self.choices.pick((*self.zeros[1:], *range(1, largest_x + 1)), "x", j) for j in self.columns]
        b = []
        for i in self.rows:
            slack = self.choices.pick((*self.zeros, *range(1, 8)), "slack", i)
            rhs = sum(self.a[i][j] * x[j] for j in basic)
            if i not in tight:
                rhs += _SLACK_SIGN[self.relations[i]] * slack
            b.append(rhs)
        return b

    def _costs_around(self, basic: list[int], tight: range) -> list[int]:
        """c = yA − reduced costs, for random prices y."""
        prices = []
        for i in self.rows:
            size = self.choices.pick((1, 1, 2, 3) if self.is_small else (1, 1, 1, 2), "y", i)
            prices.append(_PRICE_SIGN[self.relations[i]] * size if i in tight else 0)
        reduced_costs = []
        for j in self.columns:
            size = self.choices.pick((1, 2, 3), "loss", j)
            reduced_costs.append(0 if j in basic else size)

        if "multiple-optima" in self.order.features:  # One of the prices or reduced costs is made 0.
            places = [(prices, i) for i in self.rows if prices[i]]
            places += [(reduced_costs, j) for j in self.columns if reduced_costs[j]]
            numbers, index = self.choices.pick(places, "level")
            numbers[index] = 0
        return [sum(prices[i] * self.a[i][j] for i in self.rows) - reduced_costs[j] for j in self.columns]

    def _redundant_row(self, b: list[int]) -> Constraint:
        """A multiple of the first equation, or a combination of the first two."""
        parents = [i for i in self.rows[:2] if self.relations[i] == "="]
        possible_weights = (1, 1, -1) if len(parents) > 1 else (2, 3)
        weights = {i: self.choices.pick(possible_weights, "weight", i) for i in parents}
        entries = [sum(weights[i] * self.a[i][j] for i in parents) for j in self.columns]
        return _constraint(entries, "=", sum(weights[i] * b[i] for i in parents))


def _constraint(entries: list[int], relation: Relation, rhs: int) -> Constraint:
    """The row, negated if that is needed to make its right-hand side non-negative."""
    if rhs < 0:
        return _constraint([-entry for entry in entries], MIRRORED[relation], -rhs)
    return Constraint(tuple(map(Fraction, entries)), relation, Fraction(rhs))
