"""The dual method's two questions. The row comes first."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.text import listed, number, operand, sentence
from trainer.maths.engine.dual_simplex import DualWalk
from trainer.maths.engine.standard_form import Column, Row
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.tutor.question import Feedback, WhatIf, wrong

_DEMANDS = {
    "any": "any row with a negative {rhs}",
    "dantzig": "the most negative {rhs}",
    "bland": "the negative basic variable of lowest index",
}


class _DualPick(Pick[DualWalk]):
    def skills(self, answer: str) -> list[str]:
        return ["dual", *self.called(answer)]


@dataclass(frozen=True, eq=False)
class DualLeave(_DualPick):
    ask = "dual-leave"
    picks = "row"

    on_row: Callable[[Row], Feedback]
    on_optimal: Callable[[], Feedback]
    on_infeasible: Callable[[Row], Feedback]

    @property
    def prompt(self) -> str:
        rule = self.walk.rule.entering
        return "Which variable leaves" + ("?" if rule == "any" else f", by {rule.capitalize()}'s rule?")

    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal", "infeasible")

    @property
    def demand(self) -> str:
        return _DEMANDS[self.walk.rule.entering].format(rhs=self.notation.rhs_noun)

    def judge(self, answer: str) -> Feedback:
        negative, value = self.walk.negative_rows, self.tableau.row_value
        if answer == "optimal":
            if not negative:
                return self.on_optimal()
            text = f"The costs look optimal in every dual tableau, but {value(negative[0])} is not feasible."
            return wrong("not-optimal", f"Too early to say optimal. {text}")
        if answer == "infeasible":
            if hopeless := [row for row in negative if not self.walk.ratios(row)]:
                return self.on_infeasible(hopeless[0])
            here = f"{value(negative[0])} can still be lifted" if negative else "no row is negative"
            text = f"That takes a negative row with no {self.voice.lifting_entry}, and here {here}."
            return wrong("not-infeasible", f"This tableau does not show that. {text}")
        row = self.row_named(answer)
        if row not in negative:
            text = f"{value(row)} is feasible already. The dual method mends a row that is negative."
            return wrong("not-negative", f"Not {answer}. {text}")
        if row not in (allowed := self.walk.leaving_choices()):
            text = f"{value(row)} is negative, but the rule takes {self.demand}: {value(allowed[0])}."
            return wrong("against-rule", f"Not {answer}. {text}")
        return self.on_row(row)

    @property
    def idea(self) -> str:
        return (
            f"Take {self.demand}. If no row is negative it is optimal; "
            f"if one is and has no {self.voice.lifting_entry}, infeasible."
        )

    @property
    def working(self) -> str:
        return f"The rows have {listed(map(self.tableau.row_value, self.tableau.rows))}."

    @property
    def solution(self) -> str:
        if (row := self.walk.usual_leaving()) is None:
            return "optimal"
        return self.tableau.row_name(row) if self.walk.ratios(row) else "infeasible"


@dataclass(frozen=True, eq=False)
class DualEnter(_DualPick):
    ask = "dual-enter"
    picks = "column"

    row: Row
    on_column: Callable[[Column], Feedback]
    on_infeasible: Callable[[], Feedback]
    ratios_known: bool = False

    @property
    def name(self) -> str:
        return self.tableau.row_name(self.row)

    @property
    def prompt(self) -> str:
        ties = " Ties go by Bland's rule." if self.walk.rule.entering == "bland" else ""
        return f"{self.name} leaves. Which variable enters?{ties}"

    @property
    def words(self) -> tuple[str, ...]:
        return ("infeasible",)

    def scene(self, working: bool = False) -> Board[DualWalk]:
        ratios = self.walk.ratios(self.row) if working or self.ratios_known else None
        return replace(self.board, row=self.row, dual_ratios=ratios)

    def _entry(self, column: Column) -> str:
        return number(self.voice.entry(self.row, column))

    def judge(self, answer: str) -> Feedback:
        ratios, lifting = self.walk.ratios(self.row), self.voice.lifting_entry
        if answer == "infeasible":
            if not ratios:
                return self.on_infeasible()
            column = next(iter(ratios))
            text = f"{self.tableau.name(column)} has the {lifting} {self._entry(column)}, so it can lift {self.name}."
            return wrong("not-infeasible", f"Not infeasible yet. {text}")
        column = self.tableau.form.names.index(answer)
        if column in self.tableau.basis:
            return wrong("already-basic", f"Not {answer}. It is in the basis already.")
        entry = self.tableau.entry(self.row, column)
        if entry >= 0:
            effect = f"push {self.name} further below 0" if entry else f"leave {self.name} where it is"
            text = f"Its {self.notation.entry_noun} in that row is {self._entry(column)}, so raising it would {effect}."
            code = "positive-pivot" if entry else "zero-pivot"
            return wrong(code, f"Not {answer}. {text} Only a {lifting} can lift it.")
        first = self.walk.entering_choices(self.row)[0]
        if ratios[column] > ratios[first]:
            after = self.board.at(self.tableau.pivot(self.row, column), alarm=True)
            harm = f"{after.voice.cost_of(first)}, which improves, so the tableau is no longer dual-feasible."
            text = f"Not {answer}. Its ratio, {number(ratios[column])}, is not the least. After that pivot {harm}"
            return wrong("not-min-ratio", text, WhatIf(replace(after, entering=first), sentence(harm)))
        if column not in self.walk.entering_choices(self.row):
            text = f"It ties at {number(ratios[column])}, but Bland's rule takes the lowest index."
            return wrong("against-rule", f"Not {answer}. {text}")
        return self.on_column(column)

    @property
    def idea(self) -> str:
        return (
            f"For each {self.voice.lifting_entry} in row {self.name}, divide the size of its {self.notation.cost_noun} "
            "by its own size. The least ratio enters. With no such column, it is infeasible."
        )

    @property
    def working(self) -> str:
        tableau = self.tableau
        ratios = ";  ".join(
            f"{tableau.name(j)}: {operand(tableau.rate(j))} ÷ {operand(-tableau.entry(self.row, j))} = {number(ratio)}"
            for j, ratio in self.walk.ratios(self.row).items()
        )
        entries = (f"{self._entry(j)} for {tableau.name(j)}" for j in tableau.form.real if j not in tableau.basis)
        return f"The ratios are {ratios}." if ratios else f"Row {self.name} has {listed(entries)}. Can any lift it?"

    @property
    def solution(self) -> str:
        columns = self.walk.entering_choices(self.row)
        return self.tableau.name(columns[0]) if columns else "infeasible"
