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
    unbounded_column: Column | None = None
    infeasible_row: Row | None = None
    """In the dual method: a negative row that no column can mend."""
    pivots: tuple[tuple[str, str], ...] = ()
    """The entering and the leaving variable of each pivot."""
    cycled: bool = False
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
        tableau, form = self.tableau, self.tableau.form
        prices = tableau.prices(2)
        if tableau.big_m:
            # The prices may still hold M. Any M that leaves no reduced cost negative gives a proof.
            needs = (-tableau.reduced_cost(j, 2) / w for j in form.real if (w := tableau.reduced_cost(j, 1)))
            enough = max([ZERO, *needs])
            prices = tuple(z + enough * w for z, w in zip(prices, tableau.prices(1), strict=True))
        return tuple(form.problem.sign * price for price in form.multipliers(prices))

    @property
    def ray(self) -> dict[str, Fraction] | None:
        """A direction that keeps every constraint and improves the objective for ever."""
        return None if self.unbounded_column is None else self.tableau.edge(self.unbounded_column)

    @property
    def farkas(self) -> Vector | None:
        """A multiplier for each of the author's rows. They add up to a ≥ row that the bounds rule out."""
        tableau, form = self.tableau, self.tableau.form
        if self.infeasible_row is not None:
            return form.multipliers([-tableau.entry(self.infeasible_row, unit) for unit in form.units])
        return form.multipliers(tableau.prices(1)) if self.status == "infeasible" else None

    def __repr__(self) -> str:
        return f"Result(status={self.status!r}, value={self.value!r}, solution={self.solution!r})"
