"""What a basis says about a problem, however the numbers are come by."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import number
from trainer.maths.engine.big_m import Exact, with_m
from trainer.maths.engine.problem import ONE, ZERO, Vector
from trainer.maths.engine.standard_form import Column, Phase, Row, StandardForm

Basis = tuple[Column, ...]


@dataclass(frozen=True, eq=False)
class Tableau(ABC):
    form: StandardForm
    phase: Phase
    basis: Basis
    nonbasis: tuple[Column, ...]
    big_m: bool = field(default=False, kw_only=True)
    """Whether the objective is z + M·w, so that one phase does the work of both."""

    @abstractmethod
    def entry(self, row: Row, column: Column) -> Fraction: ...

    @abstractmethod
    def rhs(self, row: Row) -> Fraction: ...

    @abstractmethod
    def reduced_cost(self, column: Column, phase: Phase) -> Fraction:
        """In the w row or the z row. Both are minimised, so negative improves."""

    @abstractmethod
    def cost(self, phase: Phase) -> Fraction:
        """w, or z."""

    @abstractmethod
    def pivot(self, row: Row, entering: Column) -> "Tableau":
        """On any non-zero entry of a non-basic column. Whether that is wise is for the rules to say."""

    @abstractmethod
    def select(self, rows: Sequence[Row]) -> "Tableau":
        """Only these rows, in this order."""

    @property
    def rows(self) -> range:
        return range(len(self.basis))

    @property
    def columns(self) -> range:
        """Phase II still carries the artificial columns, for the proofs, but they are not in play."""
        return range(len(self.form.names)) if self.phase == 1 or self.big_m else self.form.real

    @property
    def cost_rows(self) -> tuple[Phase, ...]:
        """In Phase I the z row is carried along below the w row."""
        return (1, 2) if self.phase == 1 else (2,)

    def name(self, column: Column) -> str:
        return self.form.names[column]

    def row_name(self, row: Row) -> str:
        return self.name(self.basis[row])

    def row_value(self, row: Row) -> str:
        """`x3 = −2`."""
        return f"{self.row_name(row)} = {number(self.rhs(row))}"

    def is_retired(self, column: Column) -> bool:
        """An artificial that has left the basis never comes back."""
        return column in self.form.artificials and column not in self.basis and not self.opening

    @property
    def opening(self) -> bool:
        """Whether the auxiliary variable has yet to enter, and lift the negative rows."""
        in_play = self.form.auxiliary is not None and (self.phase == 1 or self.big_m)
        return in_play and self.basis == self.form.units and min(map(self.rhs, self.rows)) < 0

    def rate(self, column: Column, phase: Phase | None = None) -> Exact:
        """The reduced cost as it stands in a cost row; by default, in the one that decides."""
        cost = self.reduced_cost(column, phase or self.phase)
        return with_m(cost, self.reduced_cost(column, 1)) if self.big_m else cost

    def unit_cost(self, column: Column, phase: Phase | None = None) -> Exact:
        """The column's own coefficient in what that cost row minimises."""
        cost = self.form.phase_costs(phase or self.phase)[column]
        return with_m(cost, self.form.phase_costs(1)[column]) if self.big_m else cost

    def level(self, phase: Phase | None = None) -> Exact:
        """What that cost row minimises."""
        cost = self.cost(phase or self.phase)
        return with_m(cost, self.cost(1)) if self.big_m else cost

    @property
    def value(self) -> Exact:
        """w in Phase I, and the author's objective in Phase II."""
        return self.level() if self.phase == 1 else self.form.problem.sign * self.level()

    @property
    def objective(self) -> Fraction:
        """The author's objective at this point, in any phase and without M."""
        return self.form.problem.sign * self.cost(2)

    @cached_property
    def improving(self) -> list[Column]:
        return sorted(self.improving_rates())

    def improving_rates(self) -> dict[Column, Exact | int]:
        """Scaled alike, as `scaled_rate` has them."""
        return {j: rate for j in self.nonbasis if j < len(self.form.costs) and (rate := self.scaled_rate(j)) < 0}

    def is_zero(self, row: Row) -> bool:
        """Whether its basic variable is."""
        return not self.rhs(row)

    def scaled_rate(self, column: Column) -> Exact | int:
        """A non-basic column's rate, times any positive number that is the same for all columns."""
        return self.rate(column)

    def ratios(self, entering: Column) -> dict[Row, Fraction]:
        """How far `entering` can grow before each row that it drains reaches zero."""
        return {row: self.rhs(row) / entry for row in self.rows if (entry := self.entry(row, entering)) > 0}

    def least_ratio_rows(self, entering: Column) -> list[Row]:
        """The rows that stop `entering` first; none if it can grow for ever."""
        ratios = self.ratios(entering)
        step = min(ratios.values(), default=None)
        return [row for row, ratio in ratios.items() if ratio == step]

    def prices(self, phase: Phase) -> Vector:
        """The simplex multiplier of each row of the standard form."""
        costs = self.form.phase_costs(phase)
        return tuple(costs[unit] - self.reduced_cost(unit, phase) for unit in self.form.units)

    @property
    def values(self) -> list[Fraction]:
        """The basic solution, column by column."""
        basic = {column: self.rhs(row) for row, column in enumerate(self.basis)}
        return [basic.get(column, ZERO) for column in range(len(self.form.names))]

    @property
    def point(self) -> dict[str, Fraction]:
        """The basic solution in the author's variables."""
        return self.form.point(self.values)

    @cached_property
    def place(self) -> Vector:
        """`point`, without the names."""
        return tuple(self.point.values())

    def edge(self, entering: Column) -> dict[str, Fraction]:
        """How the author's variables change for each unit of `entering`."""
        change = {column: -self.entry(row, entering) for row, column in enumerate(self.basis)}
        change[entering] = ONE
        return self.form.direction([change.get(column, ZERO) for column in self.form.real])

    def _swapped(self, row: Row, entering: Column) -> tuple[Basis, tuple[Column, ...]]:
        """The basis and the non-basis after a pivot. Each of the two variables takes the other's place."""
        slot = self.nonbasis.index(entering)
        return (
            (*self.basis[:row], entering, *self.basis[row + 1 :]),
            (*self.nonbasis[:slot], self.basis[row], *self.nonbasis[slot + 1 :]),
        )
