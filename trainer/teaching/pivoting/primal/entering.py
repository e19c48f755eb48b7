"""Which variable enters, or how does the phase end?"""

from collections.abc import Callable
from dataclasses import dataclass

from trainer.common.text import listed, number
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.pivoting.primal.rule_wording import column_measure, column_wanted
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tutor.feedback import Declined, Feedback, wrong

_MOST_COLUMNS_QUOTED = 3


@dataclass(frozen=True, eq=False)
class Enter(PickQuestion[PrimalWalk]):
    ask = "enter"
    picks = "column"

    on_column: Callable[[Column], Feedback]
    """Gives the feedback on a column that is right."""
    on_word: Callable[[str], Feedback]
    """Gives the feedback on an ending that is right."""
    on_level_column: Callable[[Column], Feedback]
    """Gives the feedback on a column that leads from an optimal tableau to another."""

    @property
    def prompt(self) -> str:
        rule = self.walk.rule.entering
        if rule == "any":
            return sentences.WHICH_ENTERS
        return sentences.WHICH_ENTERS_BY_RULE.format(rule=sentences.ENTERING_RULE_NAMES[rule])

    @property
    def words(self) -> tuple[str, ...]:
        return ("feasible", "infeasible") if self.tableau.phase == 1 else ("optimal", "unbounded")

    @property
    def wanted(self) -> str:
        """The column that the rule takes, in words."""
        return column_wanted(self.walk.rule, self.notated)

    # Reading a line.

    def objection(self, word: str) -> str | None:
        if word in ("optimal", "unbounded"):
            return sentences.WORD_OF_PHASE_TWO.format(w=self.notated.w, word=word)
        if word in ("feasible", "infeasible"):
            return sentences.WORD_OF_PHASE_ONE.format(word=word)
        return super().objection(word)

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        if answer in self.words:
            return answer
        column = self.column_named(answer)
        if self._is_level(column) and not self.tableau.ratios(column):
            raise Declined(sentences.LEVEL_AND_ENDLESS.format(column=answer))
        if self._only_drives_out(column):
            raise Declined(sentences.DRIVE_OUT_COMES_NEXT.format(column=answer))
        return answer

    def _is_level(self, column: Column) -> bool:
        """Whether the column leads from an optimal tableau to another."""
        tableau = self.tableau
        optimal = tableau.phase == 2 and not tableau.improving and not self.walk.outside
        return optimal and column not in tableau.basis and not tableau.rate(column)

    def _only_drives_out(self, column: Column) -> bool:
        """Whether Phase I has reached 0, and the column does not improve but could replace a basic artificial."""
        tableau = self.tableau
        if tableau.phase != 1 or self.walk.outside or column in tableau.basis or column in tableau.improving:
            return False
        return any(tableau.entry(row, column) for row in tableau.rows if tableau.basis[row] in tableau.form.artificials)

    # Judging a column.

    def judge(self, answer: str) -> Feedback:
        if answer in self.words:
            if reason := self.why_not_ending(answer):
                return wrong(f"not-{answer}", reason)
            return self.on_word(answer)
        column = self.column_named(answer)
        if self._is_level(column):
            return self.on_level_column(column)
        if column not in self.tableau.improving:
            return wrong("not-improving", self._why_no_gain(column))
        if column not in self.walk.entering_choices():
            return wrong("against-rule", self._why_against_rule(column))
        return self.on_column(column)

    def _why_no_gain(self, column: Column) -> str:
        tableau = self.tableau
        notated = self.notated
        name = tableau.name(column)
        lesson = sentences.WHAT_IMPROVES.format(
            improving_cost=notated.improving_cost, improve=notated.improve, objective=notated.objective
        )
        if column in tableau.basis:
            return f"{sentences.ALREADY_BASIC.format(column=name, value=number(tableau.values[column]))} {lesson}"

        if cost := notated.cost(column):
            effect = sentences.COLUMN_WORSENS.format(
                column=name,
                cost=self.notation.cost_noun,
                value=number(cost),
                worsen=notated.worsen,
                objective=notated.objective,
                amount=number(abs(cost)),
            )
        else:
            effect = sentences.COLUMN_CHANGES_NOTHING.format(
                column=name, cost=self.notation.cost_noun, objective=notated.objective, value=number(notated.value)
            )
        shows_phase_two = len(notated.cost_rows) > 1 and not self.board.table
        if shows_phase_two and tableau.reduced_cost(column, 2) < 0:
            aside = sentences.WAITS_FOR_PHASE_TWO.format(
                value=number(notated.cost(column, 2)), cost_row=notated.cost_row_name(2)
            )
            return f"{effect} {lesson} {aside}"
        return f"{effect} {lesson}"

    def _why_against_rule(self, column: Column) -> str:
        return sentences.COLUMN_AGAINST_RULE.format(
            column=self.tableau.name(column),
            rule=sentences.ENTERING_RULE_NAMES[self.walk.rule.entering],
            wanted=self.wanted,
            its_measure=self._measure(column),
            better_measure=self._measure(self.walk.entering_choices()[0]),
        )

    def _measure(self, column: Column) -> str:
        return column_measure(self.walk.rule, self.notated, column)

    # Judging an ending.

    def why_not_ending(self, word: str) -> str | None:
        """What speaks against that ending; `None` if the tableau shows it."""
        tableau = self.tableau
        notated = self.notated
        if word == "unbounded":
            return self._why_not_unbounded()
        if word == "feasible":
            if not tableau.value:
                return None
            return sentences.NOT_FEASIBLE.format(
                w=notated.w, value=number(tableau.value), artificials=self.artificial_values
            )
        if word == "infeasible" and not tableau.value:
            return sentences.NOT_INFEASIBLE.format(w=notated.w)
        if not tableau.improving:
            return None
        column = tableau.improving[0]
        return sentences.TOO_EARLY.format(
            word=word,
            cost=self.notation.cost_noun,
            column=tableau.name(column),
            its_cost=number(notated.cost(column)),
            improving_cost=notated.improving_cost,
            improve=notated.improve,
            objective=notated.objective,
            value=number(notated.value),
        )

    def _why_not_unbounded(self) -> str | None:
        tableau = self.tableau
        notated = self.notated
        if any(not tableau.ratios(column) for column in tableau.improving):
            return None
        if not tableau.improving:
            return sentences.NOTHING_IMPROVES.format(
                improving_cost=notated.improving_cost, blocking_entry=notated.blocking_entry
            )
        stops = []
        for column in tableau.improving[:_MOST_COLUMNS_QUOTED]:
            row = min(tableau.ratios(column))
            entry = sentences.IN_ROW.format(value=number(notated.entry(row, column)), row=tableau.row_name(row))
            stops.append(sentences.HAS.format(name=tableau.name(column), measure=entry))
        return sentences.EACH_COLUMN_IS_STOPPED.format(
            improving_cost=notated.improving_cost, blocking_entry=notated.blocking_entry, entries=listed(stops)
        )

    @property
    def artificial_values(self) -> str:
        """The artificials that are not 0, such as `a1 = 3 and a2 = 1`."""
        tableau = self.tableau
        values = tableau.values
        return listed(f"{tableau.name(j)} = {number(values[j])}" for j in tableau.form.artificials if values[j])

    # Hints.

    @property
    def first_hint(self) -> str:
        if self.board.table:
            where_to_look = sentences.READ_REDUCED_COSTS.format(column=self.wanted)
        else:
            where_to_look = sentences.READ_COST_ROW.format(cost_row=self.notated.cost_row_name(), column=self.wanted)
        return f"{where_to_look} {self.how_it_ends}"

    @property
    def how_it_ends(self) -> str:
        if self.tableau.phase == 1:
            return sentences.HOW_PHASE_ONE_ENDS.format(w=self.notated.w)
        return sentences.HOW_PHASE_TWO_ENDS.format(blocking_entry=self.notated.blocking_entry)

    @property
    def second_hint(self) -> str:
        tableau = self.tableau
        if not real_nonbasic(tableau):
            text = sentences.ALL_BASIC
        elif self.walk.rule.entering in ("greatest-improvement", "steepest-edge") and len(tableau.improving) > 1:
            text = sentences.MEASURES_OF_IMPROVING.format(measures=listed(map(self._measure, tableau.improving)))
        else:
            text = costs_outside_basis(self.notated)
        if tableau.phase == 1:
            return f"{sentences.VALUE_OF_W.format(w=self.notated.w, value=number(tableau.value))} {text}"
        return text

    @property
    def solution(self) -> str:
        tableau = self.tableau
        if tableau.phase == 1 and not tableau.value:
            return "feasible"
        column = self.walk.usual_entering()
        if column is None:
            return "infeasible" if self.walk.outside else "optimal"
        return "unbounded" if self.shows_no_limit(column) else tableau.name(column)

    def shows_no_limit(self, column: Column) -> bool:
        """Whether the student can see here that nothing stops the column."""
        return not self.tableau.ratios(column)

    # For the coach.

    def skills(self, answer: str) -> list[str]:
        if ending := self.ending_at_stake(answer):
            skills = [ending]
        elif len(self.walk.entering_choices()) < len(self.tableau.improving):
            skills = ["entering", "rule"]
        else:
            skills = ["entering"]
        if self.tableau.phase == 1:
            skills.append("phase-one")
        return skills

    def habit(self, code: str) -> str:
        return f"enter-by-{self.walk.rule.entering}" if code == "against-rule" else code


def costs_outside_basis(notated: NotatedTableau) -> str:
    """Such as `Outside the basis, x1 has −3 and x4 has 2.`"""
    tableau = notated.tableau
    costs = (
        sentences.HAS.format(name=tableau.name(j), measure=number(notated.cost(j))) for j in real_nonbasic(tableau)
    )
    return sentences.COSTS_OUTSIDE_BASIS.format(costs=listed(costs))
