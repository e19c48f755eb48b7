"""Textbooks' sign conventions. They change what is shown and said, never what is right."""

from dataclasses import dataclass
from fractions import Fraction

from trainer.engine.standard import Column, Row
from trainer.engine.tableau import Phase, Tableau
from trainer.text import MINUS, number


@dataclass(frozen=True)
class Notation:
    name: str
    title: str
    cost_signs: tuple[int, int]
    """What turns a minimisation-form reduced cost into the number shown, when minimising and maximising."""
    entry_sign: int = 1
    cost_noun: str = "reduced cost"
    entry_noun: str = "entry"
    rhs_noun: str = "right-hand side"


NOTATIONS = {
    notation.name: notation
    for notation in [
        Notation("min", "minimize form", (1, 1)),
    ]
}


@dataclass(frozen=True)
class Voice:
    """A tableau's numbers and sign words as they appear in one notation."""

    notation: Notation
    tableau: Tableau

    def maximizing(self, phase: Phase | None = None) -> bool:
        return (phase or self.tableau.phase) == 2 and self.tableau.form.problem.sense == "maximize"

    def cost_sign(self, phase: Phase | None = None) -> int:
        return self.notation.cost_signs[self.maximizing(phase)]

    def cost(self, column: Column, phase: Phase | None = None) -> Fraction:
        return self.cost_sign(phase) * self.tableau.reduced_cost(column, phase)

    def corner(self, phase: Phase) -> Fraction:
        """The number at the end of a cost row."""
        return -self.tableau.cost(phase)

    def cost_row(self, phase: Phase | None = None) -> str:
        return MINUS + "wz"[(phase or self.tableau.phase) - 1]

    def entry(self, row: Row, column: Column) -> Fraction:
        return self.notation.entry_sign * self.tableau.entry(row, column)

    def cost_of(self, column: Column) -> str:
        """`the reduced cost of x1 is −2`."""
        return f"the {self.notation.cost_noun} of {self.tableau.name(column)} is {number(self.cost(column))}"

    @property
    def improving(self) -> str:
        """The sign of a cost that improves."""
        return "negative" if self.cost_sign() > 0 else "positive"

    @property
    def improving_cost(self) -> str:
        return f"{self.improving} {self.notation.cost_noun}"

    @property
    def blocking_entry(self) -> str:
        """An entry that limits the entering variable."""
        return f"{'positive' if self.notation.entry_sign > 0 else 'negative'} {self.notation.entry_noun}"

    @property
    def objective(self) -> str:
        return "w" if self.tableau.phase == 1 else "the objective"

    @property
    def improve(self) -> str:
        return "raise" if self.maximizing() else "lower"

    @property
    def worsen(self) -> str:
        return "lower" if self.maximizing() else "raise"

    @property
    def convention(self) -> str:
        return f"{self.notation.title}: {self.improving} enters"
