"""A tableau that an exercise starts from, as its author printed it, and the problem that it stands for."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Sense, dot
from trainer.teaching.tutor.notation import Notation

Entries = tuple[Linear, ...]
"""A row: an entry for each column, then the right-hand side. An entry may hold letters, which are unknowns."""


@dataclass(frozen=True)
class PrintedTableau:
    """A tableau with its basis. Its numbers have the signs that its notation gives them."""

    notation: Notation
    sense: Sense
    columns: tuple[str, ...]
    basis: tuple[str, ...]
    rows: tuple[Entries, ...]
    costs: Entries
    had_m: bool = False
    """Whether it held the M of the Big-M method. Its artificials are then in `basis` at most, and not in `columns`."""

    @property
    def letters(self) -> list[str]:
        """The unknowns in its entries, in alphabetical order."""
        entries = [entry for row in (*self.rows, self.costs) for entry in row]
        return sorted({letter for entry in entries for letter in entry.terms})

    def problem(self, values: Mapping[str, Fraction] | None = None) -> Problem:
        """The problem whose tableau this is, with these values for its letters. A letter with no value is 0."""
        rows = []
        for row in self.rows:
            *coefficients, rhs = _evaluated(row, values or {})
            rows.append(Constraint(tuple(coefficients), "=", rhs))
        *costs, corner = _evaluated(self.costs, values or {})
        sense_sign = -1 if self.sense == "maximize" else 1
        objective = tuple(sense_sign * self.notation.cost_sign(self.sense == "maximize") * cost for cost in costs)
        constant = corner if self.notation.own_sense else -sense_sign * corner
        bounds = (Bound(),) * len(costs)
        return Problem(self.sense, self.columns, objective, tuple(rows), bounds, constant)


def _evaluated(row: Entries, values: Mapping[str, Fraction]) -> list[Fraction]:
    return [
        entry.constant + dot(entry.terms.values(), [values.get(letter, ZERO) for letter in entry.terms])
        for entry in row
    ]
