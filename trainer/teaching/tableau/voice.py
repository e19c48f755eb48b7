"""A tableau's numbers and sign words, as they appear in one notation."""

from dataclasses import dataclass
from fractions import Fraction

from trainer.common.text import MINUS, number
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tutor.notation import Notation


def sign_word(sign: int) -> str:
    return "positive" if sign > 0 else "negative"


def artificial_sum_name(tableau: Tableau) -> str:
    return tableau.form.problem.spare_name("wvuq")


@dataclass(frozen=True)
class Voice:
    notation: Notation
    tableau: Tableau

    def maximizing(self, phase: Phase | None = None) -> bool:
        if (phase or self.tableau.phase) == 1:
            return self.notation.has("maximize-w") and self.notation.own_sense
        return self.tableau.form.problem.sense == "maximize"

    @property
    def value(self) -> Exact:
        """Of what `objective` names."""
        return -self.tableau.value if self.tableau.phase == 1 and self.maximizing() else self.tableau.value

    def sense_sign(self, phase: Phase | None = None) -> int:
        """What turns the objective that the engine minimises into the one shown."""
        return -1 if self.notation.own_sense and self.maximizing(phase) else 1

    def cost_sign(self, phase: Phase | None = None) -> int:
        return self.notation.cost_signs[self.maximizing(phase)]

    def corner_sign(self, phase: Phase) -> int:
        """What turns the minimisation form's corner, −z, into the one shown."""
        return -self.sense_sign(phase) if self.notation.own_sense else 1

    def cost(self, column: Column, phase: Phase | None = None) -> Exact:
        return self.tableau.rate(column, phase) if self.cost_sign(phase) > 0 else -self.tableau.rate(column, phase)

    def corner(self, phase: Phase) -> Exact:
        return self.corner_sign(phase) * -self.tableau.level(phase)

    def unit_costs(self) -> list[Exact]:
        """The objective's own coefficients: c, or Cj."""
        return [self.sense_sign() * self.tableau.unit_cost(column) for column in self.tableau.columns]

    def entry(self, row: Row, column: Column) -> Fraction:
        return self.tableau.entry(row, column) if self.notation.entry_sign > 0 else -self.tableau.entry(row, column)

    @property
    def columns(self) -> list[Column]:
        """Those on screen. A dictionary's basic variables stand on the left instead."""
        equations = self.notation.layout == "equations"
        return [column for column in self.tableau.columns if not (equations and column in self.tableau.basis)]

    @property
    def cost_rows(self) -> tuple[Phase, ...]:
        """Those on screen. Cj − Zj is worked out afresh in each phase, so nothing is carried along."""
        return (self.tableau.phase,) if self.notation.layout == "costs below" else self.tableau.cost_rows

    def cost_row(self, phase: Phase | None = None) -> str:
        if self.notation.layout == "costs below":
            return f"Cj{MINUS}Zj"
        first = (phase or self.tableau.phase) == 1
        return MINUS * (not self.notation.own_sense or (first and self.maximizing(1))) + (self.w if first else self.z)

    @property
    def z(self) -> str:
        """The objective's letter, which must differ in a problem over x, y and z."""
        return self.tableau.form.problem.spare_name("zfgh")

    @property
    def w(self) -> str:
        """The same, for the sum of the artificials."""
        return artificial_sum_name(self.tableau)

    def cost_of(self, column: Column) -> str:
        """`the reduced cost of x1 is −2`."""
        return f"the {self.notation.cost_noun} of {self.tableau.name(column)} is {number(self.cost(column))}"

    @property
    def improving(self) -> str:
        """The sign of a cost that improves."""
        return sign_word(-self.cost_sign())

    @property
    def improving_cost(self) -> str:
        return f"{self.improving} {self.notation.cost_noun}"

    @property
    def blocking_entry(self) -> str:
        """An entry whose row falls as the entering variable grows."""
        return f"{sign_word(self.notation.entry_sign)} {self.notation.entry_noun}"

    @property
    def lifting_entry(self) -> str:
        """An entry whose row rises as the entering variable grows."""
        return f"{sign_word(-self.notation.entry_sign)} {self.notation.entry_noun}"

    @property
    def objective(self) -> str:
        """The author's. Where a maximum was negated, that is not the z on screen."""
        if self.tableau.phase == 1:
            return MINUS * self.maximizing() + self.w
        return (
            f"the objective ({MINUS}{self.z})" if self.maximizing() and not self.notation.own_sense else "the objective"
        )

    @property
    def improve(self) -> str:
        return "raise" if self.maximizing() else "lower"

    @property
    def worsen(self) -> str:
        return "lower" if self.maximizing() else "raise"
