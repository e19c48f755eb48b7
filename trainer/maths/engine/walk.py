"""The simplex method under way: a tableau, a pivot rule, and what the rule must remember of the earlier pivots."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from trainer.common.caching import cached_property
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import ENTERING, LEAVING, RULES, Rule, all_least
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau

W = TypeVar("W", bound="Walk")


class Pivot(NamedTuple):
    row: Row
    entering: Column


@dataclass(frozen=True, eq=False)
class Walk(ABC):
    tableau: Tableau
    rule: Rule
    first_basis: Basis
    """The basis that this phase started with, which the lexicographic rule refers to."""
    stalled_bases: tuple[frozenset[Column], ...] = ()
    """The bases left since the objective last moved. Only these can come back."""
    cycle: tuple[frozenset[Column], ...] = ()
    """Once a basis has come back: the bases from it to itself."""

    @abstractmethod
    def usual_move(self) -> "Pivot | Walk | Result":
        """What a worked solution does next: a pivot, a step that needs none, or the end."""

    @abstractmethod
    def is_tie(self, pivot: Pivot) -> bool:
        """Whether the ratio test that chose this pivot had more than one winner."""

    @abstractmethod
    def is_degenerate(self, pivot: Pivot) -> bool:
        """Whether the pivot leaves the objective where it is."""

    def with_slacks_named(self: W, letter: str) -> W:
        form = self.tableau.form.with_slacks_named(letter)
        return replace(self, tableau=replace(self.tableau, form=form))

    def pivot(self: W, row: Row, entering: Column) -> W:
        """The walk after this pivot. If the pivot closes a cycle, the rest of the walk is under Bland's rule."""
        walk_class = type(self)
        after = self.tableau.pivot(row, entering)
        if self.tableau.awaits_auxiliary:  # Phase I proper starts only now, at its first feasible basis.
            return walk_class(after, self.rule, after.basis)
        if self.cycle or not self.is_degenerate(Pivot(row, entering)):
            return walk_class(after, self.rule, self.first_basis, cycle=self.cycle)

        stalled_bases = (*self.stalled_bases, frozenset(self.tableau.basis))
        new_basis = frozenset(after.basis)
        if new_basis in stalled_bases:
            cycle = (*stalled_bases[stalled_bases.index(new_basis) :], new_basis)
            return walk_class(after, RULES["bland"], self.first_basis, cycle=cycle)
        return walk_class(after, self.rule, self.first_basis, stalled_bases)


class PrimalWalk(Walk):
    """The two-phase and the Big-M method: stay feasible, and improve."""

    def usual_move(self) -> Pivot | Walk | Result:
        tableau = self.tableau
        if tableau.awaits_auxiliary and tableau.form.auxiliary is not None:
            return Pivot(self.lowest_rows[0], tableau.form.auxiliary)
        if tableau.phase == 1 and not self.outside:
            return self._move_to_end_phase_one()
        entering = self.usual_entering()
        if entering is None:
            return Result("infeasible" if self.outside else "optimal", tableau)
        rows = self.leaving_choices(entering)
        if not rows:
            return Result("unbounded", tableau, unbounded_column=entering)
        return Pivot(rows[0], entering)

    def _move_to_end_phase_one(self) -> Pivot | Walk:
        """With w at 0: drive out an artificial that is still basic, or drop its row. With none left, start Phase II."""
        row = self.artificial_row()
        if row is None:
            return self.into_phase_two()
        columns = self.replacements(row)
        return Pivot(row, columns[0]) if columns else self.without_row(row)

    def is_tie(self, pivot: Pivot) -> bool:
        winners = self.lowest_rows if self.tableau.awaits_auxiliary else self.tableau.least_ratio_rows(pivot.entering)
        return len(winners) > 1

    def is_degenerate(self, pivot: Pivot) -> bool:
        return self.tableau.has_zero_rhs(pivot.row)

    @property
    def outside(self) -> bool:
        """Whether the point is outside the feasible region: some artificial is positive, or has yet to become so."""
        tableau = self.tableau
        has_artificials = tableau.phase == 1 or tableau.big_m
        return has_artificials and (tableau.cost(phase=1) > 0 or tableau.awaits_auxiliary)

    @property
    def lowest_rows(self) -> list[Row]:
        """The rows with the least right-hand side. The auxiliary variable enters in one of them."""
        return all_least(self.tableau.rows, key=self.tableau.rhs)

    @cached_property
    def candidates(self) -> list[Column]:
        """The improving columns that can be followed.

        Under Big-M, while an artificial is positive, a column that nothing stops offers no pivot and proves
        nothing: the problem may be infeasible. Passing over such columns could let even Bland's rule cycle,
        so after a cycle only columns that lower w count, as in Phase I.
        """
        tableau = self.tableau
        if not (tableau.big_m and self.outside):
            return tableau.improving
        columns = []
        for column in tableau.improving:
            lowers_w = tableau.reduced_cost(column, phase=1) != 0
            if lowers_w or (tableau.ratios(column) and not self.cycle):
                columns.append(column)
        return columns

    def entering_choices(self) -> list[Column]:
        """Every column that the rule allows to enter."""
        return self._columns_allowed_by(self.rule.entering)

    def usual_entering(self) -> Column | None:
        """The column that a worked solution takes: Dantzig's if the rule leaves it open, lowest first."""
        rule = "dantzig" if self.rule.entering == "any" else self.rule.entering
        if rule == "dantzig" and not self.tableau.big_m:  # The same answer as below, but faster.
            rates = self.tableau.improving_rates()
            if not rates:
                return None
            _, column = min(zip(rates.values(), rates.keys(), strict=True))
            return column
        choices = self._columns_allowed_by(rule)
        return choices[0] if choices else None

    def _columns_allowed_by(self, rule: str) -> list[Column]:
        return all_least(self.candidates, key=lambda column: ENTERING[rule](self.tableau, column))

    def leaving_choices(self, entering: Column) -> list[Row]:
        """Every row that the rule allows to leave, with the one that a worked solution takes first."""
        tableau = self.tableau
        key = LEAVING[self.rule.leaving]
        tied = tableau.least_ratio_rows(entering)
        if len(tied) < 2:
            return tied
        by_rule = all_least(tied, key=lambda row: key(tableau, row, entering, self.first_basis))
        # The auxiliary variable may always leave, since that ends Phase I. For Bland's rule it has the index 0.
        auxiliary_rows = [row for row in tied if tableau.basis[row] == tableau.form.auxiliary]
        if auxiliary_rows and self.rule.leaving == "bland":
            return auxiliary_rows
        return auxiliary_rows + [row for row in by_rule if row not in auxiliary_rows]

    def artificial_row(self) -> Row | None:
        """The top row whose basic variable is still an artificial."""
        tableau = self.tableau
        return next((row for row in tableau.rows if tableau.basis[row] in tableau.form.artificials), None)

    def replacements(self, row: Row) -> list[Column]:
        """The real columns that can drive out that row's artificial; none if the row is redundant."""
        return [column for column in self.tableau.form.real if self.tableau.entry(row, column)]

    def without_row(self, row: Row) -> "PrimalWalk":
        """The walk with a redundant row dropped."""
        other_rows = [other for other in self.tableau.rows if other != row]
        return replace(self, tableau=self.tableau.select(other_rows))

    def into_phase_two(self) -> "PrimalWalk":
        return PrimalWalk(replace(self.tableau, phase=2), self.rule, self.tableau.basis, cycle=self.cycle)
