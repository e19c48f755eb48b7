"""A linear program as its author wrote it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

Sense = Literal["minimize", "maximize"]
Relation = Literal["<=", ">=", "="]
Vector = tuple[Fraction, ...]

SENSES: tuple[Sense, ...] = ("maximize", "minimize")
MIRRORED: dict[Relation, Relation] = {"<=": ">=", ">=": "<=", "=": "="}
"""What a relation becomes when both sides are negated, or swapped."""
ZERO = Fraction(0)
ONE = Fraction(1)


def dot(left: Iterable[Fraction], right: Iterable[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


def unit_vector(size: int, index: int) -> Vector:
    return (ZERO,) * index + (ONE,) + (ZERO,) * (size - index - 1)


@dataclass(frozen=True)
class Constraint:
    coefficients: Vector
    relation: Relation
    rhs: Fraction
    name: str = field(default="", compare=False)


@dataclass(frozen=True)
class Bound:
    """The range of one variable; `None` is no limit on that side."""

    lower: Fraction | None = ZERO
    upper: Fraction | None = None


@dataclass(frozen=True)
class Problem:
    sense: Sense
    variables: tuple[str, ...]
    objective: Vector
    constraints: tuple[Constraint, ...]
    bounds: tuple[Bound, ...]
    constant: Fraction = ZERO
    meanings: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """Pairs of a variable and what it stands for, where the author says. Variables that are left out are helpers."""

    @property
    def named(self) -> tuple[str, ...]:
        """The variables that have a meaning, which come first; all the variables if the author gives no meanings."""
        return tuple(name for name, _ in self.meanings) or self.variables

    @property
    def helpers(self) -> tuple[str, ...]:
        """The variables that only serve to write the model, such as one that stands for an absolute value."""
        return self.variables[len(self.named) :]

    def in_order(self, variables: Sequence[str]) -> "Problem":
        """The same problem with its variables in this order."""
        columns = [self.variables.index(name) for name in variables]
        rows = (replace(row, coefficients=tuple(row.coefficients[j] for j in columns)) for row in self.constraints)
        return replace(
            self,
            variables=tuple(variables),
            objective=tuple(self.objective[j] for j in columns),
            constraints=tuple(rows),
            bounds=tuple(self.bounds[j] for j in columns),
        )

    def value_at(self, point: Iterable[Fraction]) -> Fraction:
        return dot(self.objective, point) + self.constant

    def row_title(self, row: int) -> str:
        """What to call a row in a message: `oven hours` if it is named oven_hours, or else `row 2`."""
        return self.constraints[row].name.replace("_", " ") or f"row {row + 1}"

    def spare_name(self, letters: str) -> str:
        """The first of the letters that names no variable; the very first if all are taken."""
        return next((letter for letter in letters if letter not in self.variables), letters[0])

    @property
    def sign(self) -> int:
        """The factor, 1 or −1, that turns the objective into one to minimise, and back."""
        return 1 if self.sense == "minimize" else -1


def bound_constraints(bounds: Sequence[Bound]) -> Iterator[Constraint]:
    """The bounds written as rows: one for each limit that a variable has."""
    for index, bound in enumerate(bounds):
        unit = unit_vector(len(bounds), index)
        if bound.lower is not None:
            yield Constraint(unit, ">=", bound.lower)
        if bound.upper is not None:
            yield Constraint(unit, "<=", bound.upper)
