"""A tableau's numbers and sign words, as they appear in one notation.

The engine always minimises, so that a negative reduced cost improves. Every number and sign word that a student sees
comes through here. A `phase` of `None` is the one that the tableau is in.
"""

from dataclasses import dataclass
from fractions import Fraction

from trainer.common.text import MINUS
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau import sentences
from trainer.teaching.tutor.notation import Notation, sign_word


def artificial_sum_name(tableau: Tableau) -> str:
    """`w`, unless the problem has a variable of that name."""
    return tableau.form.problem.spare_name("wvuq")


@dataclass(frozen=True)
class NotatedTableau:
    notation: Notation
    tableau: Tableau

    def maximizing(self, phase: Phase | None = None) -> bool:
        if (phase or self.tableau.phase) == 1:
            return self.notation.has("maximize-w") and self.notation.own_sense
        return self.tableau.form.problem.sense == "maximize"

    # Signs.

    def sense_sign(self, phase: Phase | None = None) -> int:
        """What turns the objective that the engine minimises into the one shown."""
        return -1 if self.notation.own_sense and self.maximizing(phase) else 1

    def cost_sign(self, phase: Phase | None = None) -> int:
        """What turns the engine's reduced cost into the one shown."""
        return self.notation.cost_sign(self.maximizing(phase))

    def corner_sign(self, phase: Phase) -> int:
        """What turns the engine's corner, which holds −z, into the one shown."""
        return -self.sense_sign(phase) if self.notation.own_sense else 1

    # Numbers.

    @property
    def value(self) -> Exact:
        """The value of what `objective` names."""
        if self.tableau.phase == 1 and self.maximizing():
            return -self.tableau.value
        return self.tableau.value

    def cost(self, column: Column, phase: Phase | None = None) -> Exact:
        """A column's number in the cost row."""
        rate = self.tableau.rate(column, phase)
        return rate if self.cost_sign(phase) > 0 else -rate

    def corner(self, phase: Phase) -> Exact:
        """The right-hand side of a cost row."""
        return self.corner_sign(phase) * -self.tableau.phase_objective(phase)

    def unit_costs(self) -> list[Exact]:
        """The objective's own coefficients: c, or Cj."""
        return [self.sense_sign() * self.tableau.unit_cost(column) for column in self.tableau.columns]

    def entry(self, row: Row, column: Column) -> Fraction:
        entry = self.tableau.entry(row, column)
        return entry if self.notation.entry_sign > 0 else -entry

    # What is on screen.

    @property
    def columns(self) -> list[Column]:
        """The columns on screen. A dictionary's basic variables stand on the left instead."""
        if self.notation.layout == "equations":
            return [column for column in self.tableau.columns if column not in self.tableau.basis]
        return list(self.tableau.columns)

    @property
    def cost_rows(self) -> tuple[Phase, ...]:
        """The phases whose cost rows are on screen. Cj − Zj is worked out afresh in each phase, so it has only one."""
        if self.notation.layout == "costs below":
            return (self.tableau.phase,)
        return self.tableau.cost_rows

    def cost_row_name(self, phase: Phase | None = None) -> str:
        """Such as `z`, `−w` or `Cj−Zj`."""
        if self.notation.layout == "costs below":
            return f"Cj{MINUS}Zj"
        in_phase_one = (phase or self.tableau.phase) == 1
        letter = self.w if in_phase_one else self.z
        if not self.notation.own_sense or (in_phase_one and self.maximizing(1)):
            return MINUS + letter
        return letter

    # Words.

    @property
    def z(self) -> str:
        """The objective's letter, which must differ in a problem over x, y and z."""
        return self.tableau.form.problem.spare_name("zfgh")

    @property
    def w(self) -> str:
        """The letter for the sum of the artificials."""
        return artificial_sum_name(self.tableau)

    @property
    def objective(self) -> str:
        """What is being improved: `w`, or the author's objective. Where a maximum was negated, that is not z."""
        if self.tableau.phase == 1:
            return MINUS + self.w if self.maximizing() else self.w
        if self.maximizing() and not self.notation.own_sense:
            return sentences.NEGATED_OBJECTIVE.format(z=self.z)
        return sentences.OBJECTIVE

    @property
    def improving(self) -> str:
        """`negative` or `positive`: the sign of a cost that improves."""
        return sign_word(-self.cost_sign())

    @property
    def improving_cost(self) -> str:
        """Such as `negative reduced cost`."""
        return f"{self.improving} {self.notation.cost_noun}"

    @property
    def blocking_entry(self) -> str:
        """Such as `positive entry`: one whose row falls as the entering variable grows."""
        return f"{sign_word(self.notation.entry_sign)} {self.notation.entry_noun}"

    @property
    def lifting_entry(self) -> str:
        """Such as `negative entry`: one whose row rises as the entering variable grows."""
        return f"{sign_word(-self.notation.entry_sign)} {self.notation.entry_noun}"

    @property
    def improve(self) -> str:
        return "raise" if self.maximizing() else "lower"

    @property
    def worsen(self) -> str:
        return "lower" if self.maximizing() else "raise"

    @property
    def convention(self) -> str:
        """The line that says how to read the tableau."""
        return sentences.SIGN_THAT_ENTERS.format(notation=self.notation.title, improving=self.improving)
