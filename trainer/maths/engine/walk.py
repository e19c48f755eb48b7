"""A tableau together with what a rule must remember of the way there."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from trainer.common.caching import cached_property
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import ENTERING, LEAVING, RULES, Rule, least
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
    anchor: Basis
    """The basis that this phase started with."""
    stall: tuple[frozenset[Column], ...] = ()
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
        """Whether it leaves the objective where it is."""

    def with_slacks_named(self: W, letter: str) -> W:
        return replace(self, tableau=replace(self.tableau, form=self.tableau.form.with_slacks_named(letter)))

    def pivot(self: W, row: Row, entering: Column) -> W:
        """The next step. If it closes a cycle, the rest of the walk is under Bland's rule."""
        after, kind = self.tableau.pivot(row, entering), type(self)
        if self.tableau.opening:
            return kind(after, self.rule, after.basis)
        if self.cycle or not self.is_degenerate(Pivot(row, entering)):
            return kind(after, self.rule, self.anchor, (), self.cycle)
        stall, basis = (*self.stall, frozenset(self.tableau.basis)), frozenset(after.basis)
        if basis in stall:
            return kind(after, RULES["bland"], self.anchor, (), (*stall[stall.index(basis) :], basis))
        return kind(after, self.rule, self.anchor, stall)


class PrimalWalk(Walk):
    """The two-phase and the Big-M method: stay feasible, and improve."""

    def usual_move(self) -> Pivot | Walk | Result:
        tableau = self.tableau
        if tableau.opening and tableau.form.auxiliary is not None:
            return Pivot(self.lowest_rows[0], tableau.form.auxiliary)
        if tableau.phase == 1 and not self.outside:
            if (row := self.artificial_row()) is None:
                return self.into_phase_two()
            columns = self.replacements(row)
            return Pivot(row, columns[0]) if columns else self.without(row)
        if (entering := self.usual_entering()) is None:
            return Result("infeasible" if self.outside else "optimal", tableau)
        rows = self.leaving_choices(entering)
        return Pivot(rows[0], entering) if rows else Result("unbounded", tableau, entering)

    def is_tie(self, pivot: Pivot) -> bool:
        return len(self.lowest_rows if self.tableau.opening else self.tableau.least_ratio_rows(pivot.entering)) > 1

    def is_degenerate(self, pivot: Pivot) -> bool:
        return self.tableau.is_zero(pivot.row)

    @property
    def outside(self) -> bool:
        """Whether some artificial is still positive, or has yet to become so."""
        tableau = self.tableau
        return (tableau.phase == 1 or tableau.big_m) and (tableau.cost(1) > 0 or tableau.opening)

    @property
    def lowest_rows(self) -> list[Row]:
        return least(self.tableau.rows, self.tableau.rhs)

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
        return [j for j in tableau.improving if tableau.reduced_cost(j, 1) or (tableau.ratios(j) and not self.cycle)]

    def entering_choices(self) -> list[Column]:
        return self._least_columns(self.rule.entering)

    def usual_entering(self) -> Column | None:
        """The column that a worked solution takes: Dantzig's if the rule leaves it open, lowest first."""
        rule = "dantzig" if self.rule.entering == "any" else self.rule.entering
        if rule == "dantzig" and not self.tableau.big_m:  # The same as below, but sooner.
            rates = self.tableau.improving_rates()
            return min(zip(rates.values(), rates, strict=True))[1] if rates else None
        choices = self._least_columns(rule)
        return choices[0] if choices else None

    def _least_columns(self, rule: str) -> list[Column]:
        return least(self.candidates, lambda column: ENTERING[rule](self.tableau, column))

    def leaving_choices(self, entering: Column) -> list[Row]:
        tied, key = self.tableau.least_ratio_rows(entering), LEAVING[self.rule.leaving]
        if len(tied) < 2:
            return tied
        # The auxiliary variable has the index 0, and may always leave, since that ends Phase I.
        first = [row for row in tied if self.tableau.basis[row] == self.tableau.form.auxiliary]
        by_rule = least(tied, lambda row: key(self.tableau, row, entering, self.anchor))
        return first if first and self.rule.leaving == "bland" else list(dict.fromkeys(first + by_rule))

    def artificial_row(self) -> Row | None:
        """The top row whose basic variable is still an artificial."""
        tableau = self.tableau
        return next((row for row in tableau.rows if tableau.basis[row] in tableau.form.artificials), None)

    def replacements(self, row: Row) -> list[Column]:
        """The real columns that can drive out that row's artificial; none if the row is redundant."""
        return [column for column in self.tableau.form.real if self.tableau.entry(row, column)]

    def without(self, row: Row) -> "PrimalWalk":
        """Drop a redundant row."""
        return replace(self, tableau=self.tableau.select([kept for kept in self.tableau.rows if kept != row]))

    def into_phase_two(self) -> "PrimalWalk":
        return PrimalWalk(replace(self.tableau, phase=2), self.rule, self.tableau.basis, (), self.cycle)
