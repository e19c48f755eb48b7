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
ZERO, ONE = Fraction(0), Fraction(1)


def dot(left: Iterable[Fraction], right: Iterable[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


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
    """What the variables stand for, where the author says. Any that are left out are the author's helpers."""

    @property
    def named(self) -> tuple[str, ...]:
        """The variables that are no helpers."""
        return tuple(name for name, _ in self.meanings) or self.variables

    @property
    def helpers(self) -> tuple[str, ...]:
        return self.variables[len(self.named) :]

    def in_order(self, variables: Sequence[str]) -> "Problem":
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
        return self.constraints[row].name.replace("_", " ") or f"row {row + 1}"

    def spare_name(self, letters: str) -> str:
        """The first of these that names no variable."""
        return next((letter for letter in letters if letter not in self.variables), letters[0])

    @property
    def sign(self) -> int:
        """What turns the objective into one to minimise, and back."""
        return 1 if self.sense == "minimize" else -1


def bound_constraints(bounds: Sequence[Bound]) -> Iterator[Constraint]:
    for index, bound in enumerate(bounds):
        unit = tuple(ONE if other == index else ZERO for other in range(len(bounds)))
        if bound.lower is not None:
            yield Constraint(unit, ">=", bound.lower)
        if bound.upper is not None:
            yield Constraint(unit, "<=", bound.upper)
