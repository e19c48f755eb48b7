"""What has been read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Sense, dot
from trainer.teaching.tutor.notation import Notation

COST_LABEL = re.compile(r"-?[zpfζ]|obj\w*\.?|cost|cj?-zj?|zj?-cj?", re.IGNORECASE)
"""What a cost row may be called: `z`, `-z`, `P`, `obj` or `Cj-Zj`."""
RHS = ""
"""The name of the right-hand side among the columns."""

Entries = tuple[Linear, ...]
"""One for each column, then the right-hand side. A letter in one is an unknown."""


class PrintedRow(NamedTuple):
    line: int
    label: str
    entries: dict[str, Linear]
    """By column."""


class Layout(NamedTuple):
    """The rows of a tableau, with the cost row told from the others."""

    columns: tuple[str, ...]
    costs: PrintedRow
    rows: list[PrintedRow]


@dataclass(frozen=True)
class Printed:
    """With the signs that it has in its notation."""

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
        return sorted({name for row in (*self.rows, self.costs) for entry in row for name in entry.terms})

    def problem(self, values: Mapping[str, Fraction] | None = None) -> Problem:
        """The one whose tableau this is, with these values for its letters, or else 0."""

        def numbers(row: Entries) -> list[Fraction]:
            known = values or {}
            return [e.constant + dot(e.terms.values(), (known.get(name, ZERO) for name in e.terms)) for e in row]

        maximizing, (*costs, corner) = self.sense == "maximize", numbers(self.costs)
        sign = -1 if maximizing else 1
        objective = tuple(sign * self.notation.cost_signs[maximizing] * cost for cost in costs)
        rows = tuple(Constraint(tuple(row[:-1]), "=", row[-1]) for row in map(numbers, self.rows))
        constant = corner if self.notation.own_sense else -sign * corner
        return Problem(self.sense, self.columns, objective, rows, (Bound(),) * len(costs), constant)
