"""Which variable enters, or how does the phase end?"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from trainer.common.text import listed, number, sentence
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.topics.primal import rulebook
from trainer.teaching.tutor.question import Declined, Feedback, wrong


@dataclass(frozen=True, eq=False)
class Enter(Pick[PrimalWalk]):
    ask = "enter"
    picks = "column"

    sees_columns: ClassVar[bool] = True
    """If not, a worked solution cannot call a column unbounded before working it out."""

    on_column: Callable[[Column], Feedback]
    on_word: Callable[[str], Feedback]
    on_level: Callable[[Column], Feedback]

    @property
    def prompt(self) -> str:
        rule = self.walk.rule
        by_rule = "" if rule.entering == "any" else f", by {rulebook.entering_name(rule)}"
        return f"Which variable enters{by_rule}?"

    @property
    def words(self) -> tuple[str, ...]:
        return ("feasible", "infeasible") if self.tableau.phase == 1 else ("optimal", "unbounded")

    def objection(self, word: str) -> str | None:
        if word in ("optimal", "unbounded"):
            return f"Phase I only asks whether {self.voice.w} can reach 0; '{word}' belongs to Phase II."
        if word in ("feasible", "infeasible"):
            return f"This is Phase II, which starts from a feasible point; '{word}' belongs to Phase I."
        return super().objection(word)

    def read(self, line: str, saved: bool = False) -> str:
        answer, tableau = super().read(line, saved), self.tableau
        if answer in self.words or (column := tableau.form.names.index(answer)) in tableau.basis:
            return answer
        if self._is_level(column) and not tableau.ratios(column):
            raise Declined(f"{answer} would leave the objective as it is, and nothing stops it, so it offers no pivot.")
        lingering = (
            i for i in tableau.rows if tableau.basis[i] in tableau.form.artificials and tableau.entry(i, column)
        )
        if (
            tableau.phase == 1
            and not self.walk.outside
            and column not in tableau.improving
            and any(True for _ in lingering)
        ):
            raise Declined(f"{answer} could drive out an artificial. That comes next: first say how Phase I ends.")
        return answer

    def _is_level(self, column: Column) -> bool:
        """Whether it leads from an optimal tableau to another."""
        tableau = self.tableau
        optimal = tableau.phase == 2 and not (tableau.improving or self.walk.outside)
        return optimal and column not in tableau.basis and not tableau.rate(column)

    def judge(self, answer: str) -> Feedback:
        if answer in self.words:
            doubt = self.doubt(answer)
            return wrong(f"not-{answer}", doubt) if doubt else self.on_word(answer)
        column = self.tableau.form.names.index(answer)
        if self._is_level(column):
            return self.on_level(column)
        if column not in self.tableau.improving:
            return wrong("not-improving", f"Not {answer}. {self._why_no_gain(column)}")
        if column not in self.walk.entering_choices():
            return wrong("against-rule", f"Not {answer}. {self._why_against_rule(column)}")
        return self.on_column(column)

    def _why_no_gain(self, column: Column) -> str:
        tableau, voice = self.tableau, self.voice
        name, cost = tableau.name(column), voice.cost(column)
        lesson = f"Only a {voice.improving_cost} can {voice.improve} {voice.objective}."
        if column in tableau.basis:
            return f"It is already in the basis, with the value {number(tableau.values[column])}. {lesson}"
        if len(voice.cost_rows) > 1 and tableau.reduced_cost(column, 2) < 0 and not self.board.table:
            lesson += f" Its {number(voice.cost(column, 2))} in the {voice.cost_row(2)} row waits for Phase II."
        effect = (
            f"each unit of {name} would {voice.worsen} {voice.objective} by {number(abs(cost))}"
            if cost
            else f"bringing it in would leave {voice.objective} at {number(voice.value)}"
        )
        return f"Its {voice.notation.cost_noun} is {number(cost)}: {effect}. {lesson}"

    def _why_against_rule(self, column: Column) -> str:
        rule, better = self.walk.rule, self.walk.entering_choices()[0]
        return (
            f"It does improve, but {rulebook.entering_name(rule)} takes {self.demand}. "
            f"{self._measured(column)}, and {self._measured(better)}."
        )

    @property
    def demand(self) -> str:
        return rulebook.entering_demand(self.walk.rule, self.voice)

    def _measured(self, column: Column) -> str:
        return f"{self.tableau.name(column)} has {rulebook.column_measure(self.walk.rule, self.voice, column)}"

    def doubt(self, word: str) -> str | None:
        """What speaks against that ending, if anything does."""
        tableau, voice = self.tableau, self.voice
        if word == "unbounded":
            return self._doubt_unbounded()
        if word == "feasible":
            if not tableau.value:
                return None
            return (
                f"Not feasible here. {voice.w} is {number(tableau.value)}, because {self.artificial_values}. "
                f"The real constraints hold only when {voice.w}, the sum of the artificials, is 0."
            )
        if word == "infeasible" and not tableau.value:
            return (
                f"Not infeasible. {voice.w} is 0, so every artificial is 0 and this very point meets the constraints."
            )
        if tableau.improving:
            return (
                f"Too early to say {word}. {sentence(voice.cost_of(tableau.improving[0]))}, and any "
                f"{voice.improving_cost} leaves a chance to {voice.improve} {voice.objective} "
                f"from {number(voice.value)}."
            )
        return None

    def _doubt_unbounded(self) -> str | None:
        tableau, voice = self.tableau, self.voice
        if any(not tableau.ratios(column) for column in tableau.improving):
            return None
        needs = f"That takes a column with a {voice.improving_cost} and no {voice.blocking_entry}."
        if not tableau.improving:
            return f"Not unbounded. {needs} Here no column has a {voice.improving_cost} at all."
        stops = [
            f"{tableau.name(column)} has {number(voice.entry(row, column))} in row {tableau.row_name(row)}"
            for column in tableau.improving[:3]
            for row in list(tableau.ratios(column))[:1]
        ]
        return f"This tableau does not show that. {needs} Here each such column is stopped: {listed(stops)}."

    @property
    def artificial_values(self) -> str:
        tableau = self.tableau
        values = tableau.values
        return listed(f"{tableau.name(j)} = {number(values[j])}" for j in tableau.form.artificials if values[j])

    @property
    def idea(self) -> str:
        costs = "reduced costs" if self.board.table else f"{self.voice.cost_row()} row"
        return f"Read the {costs} and take {self.demand}. {self.endings}"

    @property
    def endings(self) -> str:
        w, entry = self.voice.w, self.voice.blocking_entry
        if self.tableau.phase == 1:
            return f"If {w} is 0 it is feasible; if {w} is above 0 and no column improves, infeasible."
        return f"If no column improves it is optimal; if one improves and has no {entry}, unbounded."

    @property
    def working(self) -> str:
        """The numbers to compare, but not the outcome."""
        tableau, voice = self.tableau, self.voice
        columns = [j for j in tableau.form.real if j not in tableau.basis]
        found = f"Outside the basis, {listed(f'{tableau.name(j)} has {number(voice.cost(j))}' for j in columns)}."
        if self.walk.rule.entering in ("greatest-improvement", "steepest-edge") and len(tableau.improving) > 1:
            found = f"Of the columns that improve, {listed(map(self._measured, tableau.improving))}."
        found = found if columns else "Every real variable is basic."
        return f"{voice.w} is {number(tableau.value)}. {found}" if tableau.phase == 1 else found

    @property
    def solution(self) -> str:
        tableau = self.tableau
        if tableau.phase == 1 and not tableau.value:
            return "feasible"
        if (column := self.walk.usual_entering()) is None:
            return "infeasible" if self.walk.outside else "optimal"
        return tableau.name(column) if tableau.ratios(column) or not self.sees_columns else "unbounded"

    def skills(self, answer: str) -> list[str]:
        narrowed = len(self.walk.entering_choices()) < len(self.tableau.improving)
        return (self.called(answer) or ["entering", *["rule"] * narrowed]) + ["phase-one"] * (self.tableau.phase == 1)

    def habit(self, code: str) -> str:
        return f"enter-by-{self.walk.rule.entering}" if code == "against-rule" else code
