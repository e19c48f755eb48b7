"""The two-phase method on plain integers, which tells many times faster than the engine that an order is met.

It turns down what it cannot be sure of: a drive-out, a variable that could start basic, a doubtful second optimum.
"""

from math import gcd

from trainer.maths.engine.result import Status
from trainer.maths.engine.rules import Rule
from trainer.maths.generation.format2_builder.integer_pivoting import RHS, Numerators, exchange, least_ratio_rows
from trainer.maths.generation.format2_builder.integer_problem import IntegerProblem
from trainer.maths.generation.number_limits import LARGEST_DENOMINATOR, LARGEST_NUMERATOR
from trainer.maths.generation.requirements import Order

_SHORTEST_CYCLE = 6
"""The simplex method cannot cycle in fewer degenerate pivots than this."""


class _TurnedDown(Exception):
    """The problem does not meet the order, or it would take the engine to tell."""


def can_follow(rule: Rule) -> bool:
    return rule.entering in ("any", "dantzig", "bland") and rule.leaving in ("any", "top-row", "bland")


def surely_meets_order(problem: IntegerProblem, order: Order, rule: Rule) -> bool:
    if _has_unit_column(problem):
        return False
    simplex = _Simplex(problem, rule)
    try:
        ending = simplex.solve(most_pivots=order.pivot_count)
    except _TurnedDown:
        return False
    return (
        ending == order.ending
        and simplex.pivots == order.pivot_count
        and order.features <= simplex.features <= order.tolerated_features
    )


def _has_unit_column(problem: IntegerProblem) -> bool:
    """Whether the engine would start with a decision variable basic, in a row that gets an artificial here."""
    for row, relation in zip(problem.rows, problem.relations, strict=True):
        if relation == "<=":
            continue
        for j, entry in enumerate(row):
            if entry == 1 and sum(1 for other in problem.rows if other[j]) == 1:
                return True
    return False


class _Simplex:
    """One run of the method. A "slot" is the place in the tableau where a non-basic column is stored."""

    def __init__(self, problem: IntegerProblem, rule: Rule) -> None:
        self.rule = rule
        variables = len(problem.costs)
        relations = problem.relations
        self.rows = list(range(len(relations)))
        """The constraint rows, less any that have been dropped as redundant."""
        inequalities = [i for i in self.rows if relations[i] != "="]
        slack_of = {row: column for column, row in enumerate(inequalities, start=variables)}
        surplus_rows = [i for i in self.rows if relations[i] == ">="]

        self.first_artificial = variables + len(inequalities)
        self.basis = [slack_of[i] if relations[i] == "<=" else self.first_artificial + i for i in self.rows]
        self.nonbasis = [*range(variables), *[slack_of[i] for i in surplus_rows]]
        self.tableau = _first_tableau(problem, surplus_rows)
        """The constraint rows, then the gains in z, and in Phase I the gains in w. So the last row always decides."""
        self.denominator = 1
        self.in_phase_one = max(self.basis) >= self.first_artificial

        self.pivots = 0
        self.degenerate_pivots = 0
        self.features: set[str] = set()

    def solve(self, most_pivots: int) -> Status:
        if self.in_phase_one and most_pivots > 0 and self.tableau[-1][RHS] != 0:
            self.features.add("phase-one")
        while True:
            if self.degenerate_pivots >= _SHORTEST_CYCLE or not _has_small_numbers(self.tableau, self.denominator):
                raise _TurnedDown
            slots = [slot for slot, column in enumerate(self.nonbasis) if column < self.first_artificial]
            if self.in_phase_one and self.tableau[-1][RHS] == 0:
                self._end_phase_one(slots)

            gains = self.tableau[-1]
            improving = [slot for slot in slots if gains[slot] > 0]
            if not improving:
                if self.in_phase_one:
                    return "infeasible"
                self._note_multiple_optima(slots)
                return "optimal"
            entering = self._entering_slot(improving)
            tied = least_ratio_rows(self.tableau, self.rows, entering)
            if not tied:
                return "unbounded"
            if self.pivots == most_pivots or self._shows_unbounded_early(improving, entering):
                raise _TurnedDown
            self._pivot(tied, entering)

    def _end_phase_one(self, slots: list[int]) -> None:
        """Drop the w row, and each redundant row. An artificial that would have to be driven out is not handled."""
        artificial_rows = [row for row in self.rows if self.basis[row] >= self.first_artificial]
        for row in artificial_rows:
            if any(self.tableau[row][slot] for slot in slots):
                raise _TurnedDown
            self.rows.remove(row)
            self.features.add("redundant-row")
        self.tableau.pop()
        self.in_phase_one = False

    def _entering_slot(self, improving: list[int]) -> int:
        if len(improving) == 1:
            return improving[0]
        lowest_first = sorted(improving, key=lambda slot: self.nonbasis[slot])
        if self.rule.entering == "bland":
            return lowest_first[0]
        gains = self.tableau[-1]
        return max(lowest_first, key=lambda slot: gains[slot])

    def _shows_unbounded_early(self, improving: list[int], entering: int) -> bool:
        """Whether a student could stop here, because no row stops one of the other improving columns."""
        if self.in_phase_one:
            return False
        return any(not least_ratio_rows(self.tableau, self.rows, slot) for slot in improving if slot != entering)

    def _pivot(self, tied: list[int], slot: int) -> None:
        row = min(tied, key=lambda row: self.basis[row]) if self.rule.leaving == "bland" else tied[0]
        if len(tied) > 1:
            self.features.add("tie")
        if self.tableau[row][RHS] == 0:
            self.features.add("degenerate")
            self.degenerate_pivots += 1
        pivot = self.tableau[row][slot]
        self.tableau = exchange(self.tableau, self.denominator, row, slot)
        self.denominator = pivot
        self.basis[row], self.nonbasis[slot] = self.nonbasis[slot], self.basis[row]
        self.pivots += 1

    def _note_multiple_optima(self, slots: list[int]) -> None:
        """A column with no gain leads to another optimum, unless its step is 0, which leaves the matter in doubt."""
        gains = self.tableau[-1]
        without_gain = [slot for slot in slots if gains[slot] == 0]
        if without_gain:
            stopping_rows = least_ratio_rows(self.tableau, self.rows, without_gain[0])
            if any(self.tableau[row][RHS] == 0 for row in stopping_rows):
                raise _TurnedDown
            self.features.add("multiple-optima")


def _first_tableau(problem: IntegerProblem, surplus_rows: list[int]) -> Numerators:
    """The non-basic columns are the decision variables, and then the surplus of each ≥ row."""
    no_surplus = [0] * len(surplus_rows)
    tableau = [[*row, *no_surplus, rhs] for row, rhs in zip(problem.rows, problem.rhs, strict=True)]
    for slot, row in enumerate(surplus_rows, start=len(problem.costs)):
        tableau[row][slot] = -1
    artificial_rows = [row for row, relation in zip(tableau, problem.relations, strict=True) if relation != "<="]
    tableau.append([*problem.costs, *no_surplus, 0])
    if artificial_rows:
        tableau.append([sum(column) for column in zip(*artificial_rows, strict=True)])
    return tableau


def _has_small_numbers(tableau: Numerators, denominator: int) -> bool:
    if denominator > LARGEST_DENOMINATOR:
        return False
    highest = max(map(max, tableau))
    lowest = min(map(min, tableau))
    if max(highest, -lowest) <= LARGEST_NUMERATOR:
        return True
    # A large numerator may still be small once its fraction is in lowest terms.
    return all(abs(entry) <= LARGEST_NUMERATOR * gcd(entry, denominator) for row in tableau for entry in row)
