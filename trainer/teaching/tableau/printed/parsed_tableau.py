"""A printed tableau once it has been read, and the problem that it stands for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Sense, dot
from trainer.teaching.tutor.notation import Notation

OBJECTIVE_NAME = "-?[zpfζ]"
"""`z`, `-z` or `p`."""
CJ_MINUS_ZJ = "cj?-zj?"
"""`cj-zj` or `c-z`."""
ZJ_MINUS_CJ = "zj?-cj?"
"""`zj-cj` or `z-c`."""
COST_LABEL = re.compile(rf"{OBJECTIVE_NAME}|obj\w*\.?|cost|{CJ_MINUS_ZJ}|{ZJ_MINUS_CJ}", re.IGNORECASE)
"""`z`, `-z`, `P`, `obj` or `Cj-Zj`: what a cost row may be called."""
RHS = ""
"""The name of the right-hand side among the columns."""

Entries = tuple[Linear, ...]
"""A row: an entry for each column, then the right-hand side. An entry may hold letters, which are unknowns."""


class TextLine(NamedTuple):
    number: int
    text: str


class PrintedRow(NamedTuple):
    line: int
    label: str
    """The basic variable or the cost row's name, if one is printed."""
    entries: dict[str, Linear]
    """The entries, by the names of their columns."""


class Layout(NamedTuple):
    """The rows of a tableau, with the cost row told from the others."""

    columns: tuple[str, ...]
    costs: PrintedRow
    rows: list[PrintedRow]


@dataclass(frozen=True)
class Printed:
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
        objective = tuple(sense_sign * cost_sign(self.notation, self.sense) * cost for cost in costs)
        constant = corner if self.notation.own_sense else -sense_sign * corner
        bounds = (Bound(),) * len(costs)
        return Problem(self.sense, self.columns, objective, tuple(rows), bounds, constant)


def cost_sign(notation: Notation, sense: Sense) -> int:
    """The factor, 1 or −1, between a reduced cost in minimisation form and the number that is printed."""
    when_minimizing, when_maximizing = notation.cost_signs
    return when_maximizing if sense == "maximize" else when_minimizing


def _evaluated(row: Entries, values: Mapping[str, Fraction]) -> list[Fraction]:
    return [
        entry.constant + dot(entry.terms.values(), [values.get(letter, ZERO) for letter in entry.terms])
        for entry in row
    ]
