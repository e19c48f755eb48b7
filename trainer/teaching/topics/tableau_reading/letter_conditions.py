"""What it takes for a tableau to be optimal, unbounded and so on, and values of its letters that make it so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import NamedTuple

from trainer.common import limits
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import ONE, ZERO, Vector
from trainer.maths.engine.region_search import FeasibleRegion, plane_of
from trainer.maths.engine.simplest_point import simplest_point
from trainer.maths.engine.solver import solve
from trainer.maths.engine.standard_form import standard_form
from trainer.maths.engine.starting_basis import at_basis, named_columns
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tutor.printed_tableau import PrintedTableau

PROPERTIES = ("optimal", "unbounded", "degenerate", "other-optima", "infeasible")
_MOST_SMALL_VALUES_TRIED = 3**5
"""Enough to give 0, 1 and −1 to each of five letters."""
_MOST_ROW_CHOICES = 64


class _Condition(NamedTuple):
    """That an expression in the letters is at least 0 or, if `strict`, above 0."""

    expression: Linear
    strict: bool


def _non_negative(expression: Linear) -> _Condition:
    return _Condition(expression, strict=False)


def _non_positive(expression: Linear) -> _Condition:
    return _Condition(expression.times(-1), strict=False)


def _positive(expression: Linear) -> _Condition:
    return _Condition(expression, strict=True)


def _negative(expression: Linear) -> _Condition:
    return _Condition(expression.times(-1), strict=True)


@dataclass(frozen=True)
class LetterPuzzle:
    printed: PrintedTableau
    wanted: str
    """One of `PROPERTIES`."""

    def tableau_with(self, values: Vector) -> Tableau:
        form = standard_form(self.printed.problem(dict(zip(self.printed.letters, values, strict=True))))
        tableau = at_basis(FullTableau.start(form), named_columns(form, self.printed.basis))
        assert tableau, "the basic columns hold no letter"
        return tableau

    def is_shown_by(self, values: Vector) -> bool:
        """Whether the tableau itself shows what is wanted, with those values."""
        tableau = self.tableau_with(values)
        negative_rows = [row for row in tableau.rows if tableau.rhs(row) < 0]
        if self.wanted == "infeasible":
            return any(all(tableau.entry(row, j) >= 0 for j in tableau.form.real) for row in negative_rows)
        if negative_rows:
            return False
        if self.wanted == "degenerate":
            return any(tableau.rhs(row) == 0 for row in tableau.rows)
        if self.wanted == "unbounded":
            return any(not tableau.ratios(j) for j in tableau.improving)
        if tableau.improving:
            return False
        return self.wanted == "optimal" or other_optimum(tableau) is not None

    def is_true_with(self, values: Vector) -> bool:
        """Whether what is wanted is so with those values, even if it would take more pivots to show it."""
        tableau = self.tableau_with(values)
        result = solve(tableau.form.problem)
        feasible = all(tableau.rhs(row) >= 0 for row in tableau.rows)
        optimal = feasible and result.value == tableau.objective
        if self.wanted == "other-optima":
            return optimal and other_optimum(result.tableau) is not None
        return optimal if self.wanted == "optimal" else result.status == self.wanted

    def solution(self) -> Vector | None:
        """Simple values that are right; `None` if there are none."""
        budget = Budget(limits.FILE_STEPS)
        for conditions in self._sufficient_conditions():
            values = self._values_meeting(conditions, budget)
            if values is not None and self.is_shown_by(values):
                return simplest_point(values, self.is_shown_by)
        if self.wanted != "other-optima":
            return None
        # At a degenerate corner it may take two columns that rise together, which is no linear condition.
        small_values = product((ZERO, ONE, -ONE), repeat=len(self.printed.letters))
        return next(filter(self.is_shown_by, islice(small_values, _MOST_SMALL_VALUES_TRIED)), None)

    def _values_meeting(self, conditions: Sequence[_Condition], budget: Budget) -> Vector | None:
        """One more variable is a margin, of at most 1, that the strict conditions must clear. It has to be above 0."""
        letters = self.printed.letters
        rows = []  # Each has the letters' coefficients, the margin's, and the most that their sum may be.
        for expression, strict in conditions:
            coefficients = (-expression.terms.get(name, ZERO) for name in letters)
            rows.append((*coefficients, ONE if strict else ZERO, expression.constant))
        no_letters = [ZERO for _ in letters]
        margin_at_most_one = (*no_letters, ONE, ONE)
        margin_at_most_zero = (*no_letters, ONE, ZERO)
        planes = [plane_of(row, budget) for row in [*rows, margin_at_most_one]]
        region = FeasibleRegion(planes, len(letters) + 1, budget)
        point = region.beyond(plane_of(margin_at_most_zero, budget))
        return None if point is None else point[:-1]

    def _sufficient_conditions(self) -> Iterator[Sequence[_Condition]]:
        """Sets of linear conditions on the letters, any one of which gives what is wanted."""
        printed = self.printed
        sign = printed.notation.cost_sign(printed.sense == "maximize")
        rates = {j: printed.costs[j].times(sign) for j, name in enumerate(printed.columns) if name not in printed.basis}
        feasible = [_non_negative(row[-1]) for row in printed.rows]
        optimal = feasible + [_non_negative(rate) for rate in rates.values()]

        if self.wanted == "optimal":
            yield optimal
        elif self.wanted == "degenerate":
            for row in printed.rows:
                yield [*feasible, _non_positive(row[-1])]
        elif self.wanted == "infeasible":
            for row in printed.rows:
                yield [_negative(row[-1]), *(_non_negative(row[j]) for j in rates)]
        elif self.wanted == "unbounded":
            for j, rate in rates.items():
                yield [*feasible, _negative(rate), *(_non_positive(row[j]) for row in printed.rows)]
        else:
            for j, rate in rates.items():
                # No row may stop the column at once: each has room, or does not run down.
                choices = ((_positive(row[-1]), _non_positive(row[j])) for row in printed.rows)
                for rows_let_it_rise in islice(product(*choices), _MOST_ROW_CHOICES):
                    yield [*optimal, _non_positive(rate), *rows_let_it_rise]
