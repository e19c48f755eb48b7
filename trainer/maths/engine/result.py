"""How a problem ends, and the proof, in the author's variables and sense."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.maths.engine.problem import ZERO, Vector
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Tableau

Status = Literal["optimal", "unbounded", "infeasible"]


@dataclass(frozen=True, eq=False)
class Result:
    status: Status
    tableau: Tableau
    """The last tableau."""
    unbounded_column: Column | None = None
    """An improving column that no row stops."""
    infeasible_row: Row | None = None
    """In the dual method: a negative row that no column can mend."""
    pivots: tuple[tuple[str, str], ...] = ()
    """The entering and the leaving variable of each pivot."""
    cycled: bool = False
    """Whether a basis came back, so that Bland's rule had to finish."""
    chosen: Vector | None = None
    """The optimal point that a student named. It is the tableau's own, unless it lies between corners."""

    @property
    def value(self) -> Fraction | None:
        return self.tableau.objective if self.status == "optimal" else None

    @property
    def solution(self) -> dict[str, Fraction] | None:
        """The optimum, or the feasible point that the ray starts from."""
        return None if self.status == "infeasible" else self.tableau.point

    @property
    def duals(self) -> Vector | None:
        """For each of the author's rows, the optimum's rate of change with its right-hand side."""
        if self.status != "optimal":
            return None
        form = self.tableau.form
        prices = self._prices_without_m() if self.tableau.big_m else self.tableau.prices(phase=2)
        return tuple(form.problem.sign * price for price in form.authors_multipliers(prices))

    def _prices_without_m(self) -> Vector:
        """Under Big-M the prices may still hold M. Any M that leaves no reduced cost negative gives a proof."""
        tableau = self.tableau
        least_m = ZERO
        for column in tableau.form.real:
            if m_part := tableau.reduced_cost(column, phase=1):
                least_m = max(least_m, -tableau.reduced_cost(column, phase=2) / m_part)
        return tuple(z + least_m * w for z, w in zip(tableau.prices(phase=2), tableau.prices(phase=1), strict=True))

    @property
    def ray(self) -> dict[str, Fraction] | None:
        """A direction that keeps every constraint and improves the objective for ever."""
        return None if self.unbounded_column is None else self.tableau.edge(self.unbounded_column)

    @property
    def farkas(self) -> Vector | None:
        """The proof of infeasibility that Farkas's lemma promises: a multiplier for each of the author's rows.

        The rows, so multiplied, add up to a ≥ row that no point within the bounds can meet. The multipliers are the
        prices at the end of Phase I; or, in the dual method, the infeasible row's part of B⁻¹, negated.
        """
        tableau = self.tableau
        form = tableau.form
        if self.infeasible_row is not None:
            return form.authors_multipliers([-tableau.entry(self.infeasible_row, unit) for unit in form.units])
        if self.status == "infeasible":
            return form.authors_multipliers(tableau.prices(phase=1))
        return None

    def __repr__(self) -> str:
        return f"Result(status={self.status!r}, value={self.value!r}, solution={self.solution!r})"
