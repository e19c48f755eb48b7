"""What it takes for a tableau to be optimal, unbounded and so on, and values of its letters that make it so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product

from trainer.common import limits
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import ONE, ZERO, Vector
from trainer.maths.engine.region_search import Region, plane_of
from trainer.maths.engine.simplest_point import simplest
from trainer.maths.engine.solver import solve
from trainer.maths.engine.standard_form import standard_form
from trainer.maths.engine.starting_basis import at_basis, named_columns
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tableau.printed.parsed_tableau import Printed

PROPERTIES = ("optimal", "unbounded", "degenerate", "other-optima", "infeasible")
_MOST_TRIES = 243

Demand = tuple[Linear, bool]
"""An expression that must be at least 0; and whether more."""


@dataclass(frozen=True)
class Puzzle:
    printed: Printed
    wanted: str

    def tableau(self, values: Vector) -> Tableau:
        form = standard_form(self.printed.problem(dict(zip(self.printed.letters, values, strict=True))))
        tableau = at_basis(FullTableau.start(form), named_columns(form, self.printed.basis))
        assert tableau, "the basic columns hold no letter"
        return tableau

    def is_shown(self, values: Vector) -> bool:
        tableau = self.tableau(values)
        negative = [row for row in tableau.rows if tableau.rhs(row) < 0]
        if self.wanted == "infeasible":
            return any(all(tableau.entry(row, j) >= 0 for j in tableau.form.real) for row in negative)
        if negative:
            return False
        if self.wanted == "degenerate":
            return not all(map(tableau.rhs, tableau.rows))
        if self.wanted == "unbounded":
            return any(not tableau.ratios(j) for j in tableau.improving)
        return not tableau.improving and (self.wanted == "optimal" or other_optimum(tableau) is not None)

    def is_true_unseen(self, values: Vector) -> bool:
        """Whether it is so, though it would take more pivots to show it."""
        tableau = self.tableau(values)
        result = solve(tableau.form.problem)
        feasible = all(tableau.rhs(row) >= 0 for row in tableau.rows)
        optimal = feasible and result.value == tableau.objective
        if self.wanted == "other-optima":
            return optimal and other_optimum(result.tableau) is not None
        return optimal if self.wanted == "optimal" else result.status == self.wanted

    def solution(self) -> Vector | None:
        letters, budget = self.printed.letters, Budget(limits.FILE_STEPS)
        for demands in self._ways():
            # The last variable is a margin, which the strict demands must clear.
            planes = [
                (*(-each.terms.get(name, ZERO) for name in letters), Fraction(strict), each.constant)
                for each, strict in demands
            ]
            margin = (*[ZERO] * len(letters), ONE)
            region = Region([plane_of(plane, budget) for plane in (*planes, (*margin, ONE))], len(margin), budget)
            point = region.beyond(plane_of((*margin, ZERO), budget))
            if point is not None and self.is_shown(point[:-1]):
                return simplest(point[:-1], self.is_shown)
        if self.wanted != "other-optima":
            return None
        # At a degenerate corner it may take two columns that rise together, which is no linear condition.
        small = islice(product((ZERO, ONE, -ONE), repeat=len(letters)), _MOST_TRIES)
        return next(filter(self.is_shown, small), None)

    def _ways(self) -> Iterator[Sequence[Demand]]:
        printed = self.printed
        sign = printed.notation.cost_signs[printed.sense == "maximize"]
        outside = [j for j, name in enumerate(printed.columns) if name not in printed.basis]
        rates = {j: printed.costs[j].times(sign) for j in outside}
        feasible = [(row[-1], False) for row in printed.rows]
        optimal = feasible + [(rate, False) for rate in rates.values()]
        if self.wanted == "optimal":
            yield optimal
        for row in printed.rows:
            if self.wanted == "degenerate":
                yield [*feasible, (row[-1].times(-1), False)]
            if self.wanted == "infeasible":
                yield [(row[-1].times(-1), True), *((row[j], False) for j in outside)]
        for j, rate in rates.items():
            if self.wanted == "unbounded":
                yield [*feasible, (rate.times(-1), True), *((row[j].times(-1), False) for row in printed.rows)]
            if self.wanted == "other-optima":
                # No row may stop the column at once: each has room, or does not run down.
                for room in islice(product((True, False), repeat=len(printed.rows)), 64):
                    free = (
                        (row[-1], True) if has else (row[j].times(-1), False)
                        for row, has in zip(printed.rows, room, strict=True)
                    )
                    yield [*optimal, (rate.times(-1), False), *free]
