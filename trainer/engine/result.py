"""How a problem ends, and the proof, in the author's variables and sense."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.engine.problem import Vector
from trainer.engine.standard import Column
from trainer.engine.tableau import Tableau

Status = Literal["optimal", "unbounded", "infeasible"]


@dataclass(frozen=True, eq=False)
class Result:
    status: Status
    tableau: Tableau
    unbounded_column: Column | None = None
    pivots: tuple[tuple[str, str], ...] = ()
    """The entering and the leaving variable of each pivot."""
    cycled: bool = False

    @property
    def value(self) -> Fraction | None:
        return self.tableau.value if self.status == "optimal" else None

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
        return tuple(form.problem.sign * price for price in form.multipliers(self.tableau.prices(2)))

    @property
    def ray(self) -> dict[str, Fraction] | None:
        """A direction that keeps every constraint and improves the objective for ever."""
        return None if self.unbounded_column is None else self.tableau.edge(self.unbounded_column)

    @property
    def farkas(self) -> Vector | None:
        """A multiplier for each of the author's rows. They add up to a ≥ row that the bounds rule out."""
        return self.tableau.form.multipliers(self.tableau.prices(1)) if self.status == "infeasible" else None

    def __repr__(self) -> str:
        return f"Result(status={self.status!r}, value={self.value!r}, solution={self.solution!r})"
