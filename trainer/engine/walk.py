"""A tableau together with what a rule must remember of the way there."""

from dataclasses import dataclass, replace

from trainer.engine.rules import ENTERING, LEAVING, RULES, Rule, least, least_ratio_rows
from trainer.engine.standard import Column, Row
from trainer.engine.tableau import Basis, Tableau


@dataclass(frozen=True, eq=False)
class Walk:
    tableau: Tableau
    rule: Rule
    anchor: Basis
    """The basis that this phase started with."""
    stall: tuple[frozenset[Column], ...] = ()
    """The bases left since the objective last moved. Only these can come back."""
    cycle: tuple[frozenset[Column], ...] = ()
    """Once a basis has come back: the bases from it to itself."""

    @classmethod
    def start(cls, tableau: Tableau, rule: Rule) -> "Walk":
        return cls(tableau, rule, tableau.basis)

    def entering_choices(self) -> list[Column]:
        return self._least_columns(self.rule.entering)

    def usual_entering(self) -> Column | None:
        """The column that a worked solution takes: Dantzig's if the rule leaves it open, lowest first."""
        choices = self._least_columns("dantzig" if self.rule.entering == "any" else self.rule.entering)
        return choices[0] if choices else None

    def _least_columns(self, rule: str) -> list[Column]:
        return least(self.tableau.improving, lambda column: ENTERING[rule](self.tableau, column))

    def leaving_choices(self, entering: Column) -> list[Row]:
        tied, key = least_ratio_rows(self.tableau, entering), LEAVING[self.rule.leaving]
        return tied if len(tied) < 2 else least(tied, lambda row: key(self.tableau, row, entering, self.anchor))

    def pivot(self, row: Row, entering: Column) -> "Walk":
        """The next step. If it closes a cycle, the rest of the walk is under Bland's rule."""
        after = self.tableau.pivot(row, entering)
        if self.cycle or self.tableau.rhs(row):
            return Walk(after, self.rule, self.anchor, (), self.cycle)
        stall, basis = (*self.stall, frozenset(self.tableau.basis)), frozenset(after.basis)
        if basis in stall:
            return Walk(after, RULES["bland"], self.anchor, (), (*stall[stall.index(basis) :], basis))
        return Walk(after, self.rule, self.anchor, stall)

    def artificial_row(self) -> Row | None:
        """The top row whose basic variable is still an artificial."""
        tableau = self.tableau
        return next((row for row in tableau.rows if tableau.basis[row] in tableau.form.artificials), None)

    def replacements(self, row: Row) -> list[Column]:
        """The real columns that can drive out that row's artificial; none if the row is redundant."""
        return [column for column in self.tableau.form.real if self.tableau.entry(row, column)]

    def without(self, row: Row) -> "Walk":
        """Drop a redundant row."""
        return replace(self, tableau=self.tableau.select([kept for kept in self.tableau.rows if kept != row]))

    def into_phase_two(self) -> "Walk":
        return Walk(replace(self.tableau, phase=2), self.rule, self.tableau.basis, (), self.cycle)
