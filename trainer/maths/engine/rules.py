"""Pivot rules. Each gives every choice that it allows, so that no tie is ever broken in silence."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from trainer.common.errors import TrainerError
from trainer.common.text import quoted, suggestion
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau

T = TypeVar("T")


def all_least(items: Iterable[T], key: Callable[[T], Any]) -> list[T]:
    """Every item that ties for the least key."""
    keys = {item: key(item) for item in items}
    lowest = min(keys.values(), default=None)
    return [item for item, value in keys.items() if value == lowest]


def step_length(tableau: Tableau, entering: Column) -> Fraction | None:
    """How far `entering` can grow; `None` if for ever."""
    return min(tableau.ratios(entering).values(), default=None)


def squared_length(tableau: Tableau, entering: Column) -> Fraction:
    """The squared length of the edge along which `entering` grows by one, counting every variable."""
    return sum((tableau.entry(row, entering) ** 2 for row in tableau.rows), Fraction(1))


def scaled_row(tableau: Tableau, row: Row, entering: Column, first_basis: Basis) -> tuple[Fraction, ...]:
    """What the lexicographic rule compares: the row's entries in the columns of `first_basis`, over its pivot entry.

    `first_basis` is the basis that the phase started with.
    """
    return tuple(tableau.entry(row, column) / tableau.entry(row, entering) for column in first_basis)


class _Improvement(NamedTuple):
    """What a whole step along a column does to the objective. A step without end sorts before every other."""

    is_finite: bool
    change: Exact


def _improvement(tableau: Tableau, column: Column) -> _Improvement:
    distance = step_length(tableau, column)
    if distance is None:
        return _Improvement(is_finite=False, change=Fraction(0))
    return _Improvement(is_finite=True, change=tableau.rate(column) * distance)


def _steepness(tableau: Tableau, column: Column) -> Exact:
    """Minus the square of the objective's slope along the edge. Squaring avoids a root, and so keeps it exact."""
    cost = tableau.rate(column)
    return -(cost * cost) / squared_length(tableau, column)


# A rule is a sort key: it allows the candidates whose key is least.
ENTERING: dict[str, Callable[[Tableau, Column], Any]] = {
    "any": lambda tableau, column: 0,
    "dantzig": lambda tableau, column: tableau.scaled_rate(column),
    "bland": lambda tableau, column: column,
    "greatest-improvement": _improvement,
    "steepest-edge": _steepness,
}
LEAVING: dict[str, Callable[[Tableau, Row, Column, Basis], Any]] = {
    "any": lambda tableau, row, entering, first_basis: 0,
    "bland": lambda tableau, row, entering, first_basis: tableau.basis[row],
    "top-row": lambda tableau, row, entering, first_basis: row,
    "lexicographic": scaled_row,
    # Adding εᵏ to the k-th starting right-hand side makes that very row the ε part of each ratio.
    "perturbation": scaled_row,
}


@dataclass(frozen=True)
class Rule:
    """A pivot rule: the name of a key in `ENTERING`, and of one in `LEAVING`."""

    entering: str = "any"
    leaving: str = "any"

    @classmethod
    def named(cls, name: str) -> "Rule":
        if name not in RULES:
            raise TrainerError(f"{quoted(name)} is not a rule. {suggestion(name, RULES)}")
        return RULES[name]

    def __str__(self) -> str:
        for name, rule in RULES.items():
            if rule == self:
                return name
        return f"{self.entering} + {self.leaving}"


RULES = {
    "any": Rule(),
    "dantzig": Rule("dantzig"),
    "bland": Rule("bland", "bland"),
    "greatest-improvement": Rule("greatest-improvement"),
    "steepest-edge": Rule("steepest-edge"),
    "lexicographic": Rule("any", "lexicographic"),
    "perturbation": Rule("any", "perturbation"),
}
