"""A problem at one basis: what can be read from its tableau, whether the numbers are stored or worked out."""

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
"""The basic column of each row."""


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
        """The column's entry in the w row (phase 1) or the z row (phase 2). Both are minimised: negative improves."""

    @abstractmethod
    def cost(self, phase: Phase) -> Fraction:
        """The value of w (phase 1) or of z (phase 2)."""

    @abstractmethod
    def pivot(self, row: Row, entering: Column) -> "Tableau":
        """Pivot on any non-zero entry of a non-basic column. Whether that is wise is for the rules to say."""

    @abstractmethod
    def select(self, rows: Sequence[Row]) -> "Tableau":
        """The tableau with only these rows, in this order."""

    @property
    def rows(self) -> range:
        return range(len(self.basis))

    @property
    def columns(self) -> range:
        """The columns in play. Phase II still carries the artificial ones, for the proofs, but they are not in play."""
        if self.phase == 1 or self.big_m:
            return range(len(self.form.names))
        return self.form.real

    @property
    def cost_rows(self) -> tuple[Phase, ...]:
        """The phases whose cost rows are shown. In Phase I the z row is carried along below the w row."""
        return (1, 2) if self.phase == 1 else (2,)

    def name(self, column: Column) -> str:
        return self.form.names[column]

    def row_name(self, row: Row) -> str:
        return self.name(self.basis[row])

    def row_value(self, row: Row) -> str:
        """The row's basic variable and its value, such as `x3 = −2`."""
        return f"{self.row_name(row)} = {number(self.rhs(row))}"

    def is_retired(self, column: Column) -> bool:
        """Whether the column is an artificial that has left the basis, and so will never come back."""
        return column in self.form.artificials and column not in self.basis and not self.awaits_auxiliary

    @property
    def awaits_auxiliary(self) -> bool:
        """Whether the auxiliary variable has yet to enter, and lift the negative rows."""
        in_play = self.form.auxiliary is not None and (self.phase == 1 or self.big_m)
        return in_play and self.basis == self.form.units and min(map(self.rhs, self.rows)) < 0

    def rate(self, column: Column, phase: Phase | None = None) -> Exact:
        """The reduced cost as it is shown, with M under Big-M. By default, in the cost row of the present phase."""
        cost = self.reduced_cost(column, phase or self.phase)
        return with_m(cost, self.reduced_cost(column, 1)) if self.big_m else cost

    def unit_cost(self, column: Column, phase: Phase | None = None) -> Exact:
        """The column's coefficient in the objective of a phase, with M under Big-M. By default, the present phase."""
        cost = self.form.phase_costs(phase or self.phase)[column]
        return with_m(cost, self.form.phase_costs(1)[column]) if self.big_m else cost

    def phase_objective(self, phase: Phase | None = None) -> Exact:
        """The value of the objective of a phase, with M under Big-M. By default, the present phase."""
        cost = self.cost(phase or self.phase)
        return with_m(cost, self.cost(1)) if self.big_m else cost

    @property
    def value(self) -> Exact:
        """w in Phase I, and the author's objective in Phase II."""
        return self.phase_objective() if self.phase == 1 else self.form.problem.sign * self.phase_objective()

    @property
    def objective(self) -> Fraction:
        """The author's objective at this point, in any phase and without M."""
        return self.form.problem.sign * self.cost(2)

    @cached_property
    def improving(self) -> list[Column]:
        """The real columns with a negative reduced cost, lowest first."""
        return sorted(self.improving_rates())

    def improving_rates(self) -> dict[Column, Exact | int]:
        """The `scaled_rate` of each improving column."""
        real = self.form.real
        rates = {column: self.scaled_rate(column) for column in self.nonbasis if column in real}
        return {column: rate for column, rate in rates.items() if rate < 0}

    def has_zero_rhs(self, row: Row) -> bool:
        return self.rhs(row) == 0

    def scaled_rate(self, column: Column) -> Exact | int:
        """A non-basic column's rate, times any positive number that is the same for all columns."""
        return self.rate(column)

    def ratios(self, entering: Column) -> dict[Row, Fraction]:
        """How far `entering` can grow before each row that it drains reaches zero."""
        ratios = {}
        for row in self.rows:
            entry = self.entry(row, entering)
            if entry > 0:
                ratios[row] = self.rhs(row) / entry
        return ratios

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
    def coordinates(self) -> Vector:
        """The values of the author's variables, without their names."""
        return tuple(self.point.values())

    def edge(self, entering: Column) -> dict[str, Fraction]:
        """How the author's variables change for each unit of `entering`."""
        change = {column: -self.entry(row, entering) for row, column in enumerate(self.basis)}
        change[entering] = ONE
        return self.form.direction([change.get(column, ZERO) for column in self.form.real])

    def _columns_after_pivot(self, row: Row, entering: Column) -> tuple[Basis, tuple[Column, ...]]:
        """The basis and the non-basis after a pivot. Each of the two variables takes the other's place."""
        slot = self.nonbasis.index(entering)
        basis = (*self.basis[:row], entering, *self.basis[row + 1 :])
        nonbasis = (*self.nonbasis[:slot], self.basis[row], *self.nonbasis[slot + 1 :])
        return basis, nonbasis
