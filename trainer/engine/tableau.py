"""One tableau, and the pivot that leads to the next."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Literal

from trainer.engine.matrix import Matrix
from trainer.engine.problem import ONE, ZERO, Vector
from trainer.engine.standard import Column, Row, StandardForm

Phase = Literal[1, 2]
Basis = tuple[Column, ...]

_RHS = -1
_COST_ROW = {1: -2, 2: -1}


@dataclass(frozen=True, eq=False)
class Tableau:
    form: StandardForm
    phase: Phase
    basis: Basis
    nonbasis: tuple[Column, ...]
    matrix: Matrix
    """The non-basic columns and the right-hand side, for each row, then the w row, then the z row."""

    @classmethod
    def start(cls, form: StandardForm) -> "Tableau":
        nonbasis = tuple(sorted(set(form.real) - set(form.units)))
        rows = [[*(row[j] for j in nonbasis), rhs] for row, rhs in zip(form.rows, form.rhs, strict=True)]

        def priced_out(costs: Sequence[Fraction], constant: Fraction) -> list[Fraction]:
            reduced = [*(costs[j] for j in nonbasis), -constant]
            for row, unit in zip(rows, form.units, strict=True):
                if costs[unit]:
                    reduced = [cost - costs[unit] * entry for cost, entry in zip(reduced, row, strict=True)]
            return reduced

        cost_rows = [priced_out(_costs(form, 1), ZERO), priced_out(_costs(form, 2), form.constant)]
        return cls(form, 1 if form.artificials else 2, form.units, nonbasis, Matrix.of(rows + cost_rows))

    @cached_property
    def _slots(self) -> dict[Column, int]:
        return {column: slot for slot, column in enumerate(self.nonbasis)}

    @property
    def rows(self) -> range:
        return range(len(self.basis))

    @property
    def columns(self) -> range:
        """Phase II still carries the artificial columns, for the proofs, but they are not in play."""
        return range(len(self.form.names)) if self.phase == 1 else self.form.real

    @property
    def cost_rows(self) -> tuple[Phase, ...]:
        """In Phase I the z row is carried along below the w row."""
        return (1, 2) if self.phase == 1 else (2,)

    def name(self, column: Column) -> str:
        return self.form.names[column]

    def row_name(self, row: Row) -> str:
        return self.name(self.basis[row])

    def is_retired(self, column: Column) -> bool:
        """An artificial that has left the basis never comes back."""
        return column in self.form.artificials and column not in self.basis

    def entry(self, row: Row, column: Column) -> Fraction:
        if column in self._slots:
            return self.matrix.entry(row, self._slots[column])
        return ONE if self.basis[row] == column else ZERO

    def rhs(self, row: Row) -> Fraction:
        return self.matrix.entry(row, _RHS)

    def costs(self, phase: Phase) -> Vector:
        """What each column costs in that phase's objective, before any pricing out."""
        return _costs(self.form, phase)

    def reduced_cost(self, column: Column, phase: Phase | None = None) -> Fraction:
        """In the minimisation form, so negative improves."""
        if column not in self._slots:
            return ZERO
        return self.matrix.entry(_COST_ROW[phase or self.phase], self._slots[column])

    def cost(self, phase: Phase | None = None) -> Fraction:
        """What the phase minimises: w, or z."""
        return -self.matrix.entry(_COST_ROW[phase or self.phase], _RHS)

    @property
    def value(self) -> Fraction:
        """w in Phase I, and the author's objective in Phase II."""
        return self.cost() if self.phase == 1 else self.form.problem.sign * self.cost()

    @cached_property
    def improving(self) -> list[Column]:
        costs, real = self.matrix.numerators[_COST_ROW[self.phase]], len(self.form.costs)
        return sorted(j for j, cost in zip(self.nonbasis, costs, strict=False) if cost < 0 and j < real)

    def ratios(self, entering: Column) -> dict[Row, Fraction]:
        """How far `entering` can grow before each row that it drains reaches zero."""
        slot, rows = self._slots[entering], self.matrix.numerators
        return {row: Fraction(rows[row][_RHS], rows[row][slot]) for row in self.rows if rows[row][slot] > 0}

    def prices(self, phase: Phase) -> Vector:
        """The simplex multiplier of each row of the standard form."""
        costs = self.costs(phase)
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

    def edge(self, entering: Column) -> dict[str, Fraction]:
        """How the author's variables change for each unit of `entering`."""
        change = {column: -self.entry(row, entering) for row, column in enumerate(self.basis)}
        change[entering] = ONE
        return self.form.direction([change.get(column, ZERO) for column in self.form.real])

    def pivot(self, row: Row, entering: Column) -> "Tableau":
        """On any non-zero entry of a non-basic column. Whether that is wise is for the rules to say."""
        slot = self._slots[entering]
        basis = (*self.basis[:row], entering, *self.basis[row + 1 :])
        nonbasis = (*self.nonbasis[:slot], self.basis[row], *self.nonbasis[slot + 1 :])
        return Tableau(self.form, self.phase, basis, nonbasis, self.matrix.exchange(row, slot))

    def select(self, rows: Sequence[Row]) -> "Tableau":
        """Only these rows, in this order."""
        matrix = self.matrix.select([*rows, *_COST_ROW.values()])
        return replace(self, basis=tuple(self.basis[row] for row in rows), matrix=matrix)

    def aimed_at(self, costs: Mapping[Column, int]) -> "Tableau":
        """The same vertex with another z row, given over non-basic columns."""
        row = [*(costs.get(column, 0) for column in self.nonbasis), 0]
        return replace(self, phase=2, matrix=self.matrix.with_last_row(row))


def _costs(form: StandardForm, phase: Phase) -> Vector:
    if phase == 1:
        return (ZERO,) * len(form.real) + (ONE,) * len(form.artificials)
    return form.costs + (ZERO,) * len(form.artificials)
