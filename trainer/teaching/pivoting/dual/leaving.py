"""Which variable leaves? In the dual method the row comes first."""

from collections.abc import Callable
from dataclasses import dataclass

from trainer.common.text import listed
from trainer.maths.engine.dual_simplex import DualWalk
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Row
from trainer.teaching.pivoting.dual import sentences
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.tutor.notation import Notation


def dual_row_wanted(rule: Rule, notation: Notation) -> str:
    """The row that the rule takes, in words. A rule is named for how it chooses the primal method's column."""
    return sentences.RULE_TAKES[rule.entering].format(rhs=notation.rhs_noun)


@dataclass(frozen=True, eq=False)
class DualLeave(PickQuestion[DualWalk]):
    ask = "dual-leave"
    picks = "row"
    words = ("optimal", "infeasible")

    on_row: Callable[[Row], Feedback]
    on_optimal: Callable[[], Feedback]
    on_infeasible: Callable[[Row], Feedback]
    """Takes the row that shows it."""

    @property
    def prompt(self) -> str:
        rule = self.walk.rule.entering
        if rule == "any":
            return sentences.WHICH_LEAVES
        return sentences.WHICH_LEAVES_BY_RULE.format(rule=sentences.RULE_NAMES[rule])

    @property
    def _wanted(self) -> str:
        return dual_row_wanted(self.walk.rule, self.notation)

    def judge(self, answer: str) -> Feedback:
        if answer == "optimal":
            return self._judge_optimal()
        if answer == "infeasible":
            return self._judge_infeasible()
        row = self.row_named(answer)
        value = self.tableau.row_value(row)
        if row not in self.walk.negative_rows:
            return wrong("not-negative", sentences.ROW_NOT_NEGATIVE.format(row=answer, value=value))
        allowed = self.walk.leaving_choices()
        if row not in allowed:
            better = self.tableau.row_value(allowed[0])
            text = sentences.ROW_AGAINST_RULE.format(row=answer, value=value, wanted=self._wanted, better=better)
            return wrong("against-rule", text)
        return self.on_row(row)

    def _judge_optimal(self) -> Feedback:
        if negative := negative_values(self.tableau):
            return wrong("not-optimal", sentences.TOO_EARLY_FOR_OPTIMAL.format(value=negative[0]))
        return self.on_optimal()

    def _judge_infeasible(self) -> Feedback:
        for row in self.walk.negative_rows:
            if not self.walk.ratios(row):
                return self.on_infeasible(row)
        lifting_entry = self.notated.lifting_entry
        if negative := negative_values(self.tableau):
            text = sentences.ROW_CAN_BE_LIFTED.format(lifting_entry=lifting_entry, value=negative[0])
        else:
            text = sentences.NO_ROW_IS_NEGATIVE.format(lifting_entry=lifting_entry)
        return wrong("not-infeasible", text)

    @property
    def first_hint(self) -> str:
        return sentences.HOW_TO_CHOOSE_ROW.format(wanted=self._wanted, lifting_entry=self.notated.lifting_entry)

    @property
    def second_hint(self) -> str:
        return sentences.ROWS_HAVE.format(values=listed(map(self.tableau.row_value, self.tableau.rows)))

    @property
    def solution(self) -> str:
        row = self.walk.usual_leaving()
        if row is None:
            return "optimal"
        return self.tableau.row_name(row) if self.walk.ratios(row) else "infeasible"

    def skills(self, answer: str) -> list[str]:
        ending = self.ending_at_stake(answer)
        return ["dual", ending] if ending else ["dual"]
