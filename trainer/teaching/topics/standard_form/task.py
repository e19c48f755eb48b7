"""Putting a problem in standard form, one decision at a time. The problem on screen changes with each."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from trainer.common.caching import cached_property
from trainer.maths.generation.requirements import Order
from trainer.maths.problem_text.formatting import bound_line, objective_line, row_line
from trainer.teaching.tableau.ending import Solved
from trainer.teaching.topics.standard_form import sentences
from trainer.teaching.topics.standard_form.decisions import (
    OBJECTIVE_LINE,
    ChoiceDecision,
    FreeChoices,
    NumberDecision,
    decisions_for,
    line_of_row,
)
from trainer.teaching.tutor.card_question import Card, MultipleChoice
from trainer.teaching.tutor.feedback import Feedback, right
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Blank, Question, Stage
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import ExerciseTask
from trainer.view.grid import Cell, Grid, label

_RHS_KEY = "rhs"

Lines = Mapping[str, str]
"""The problem as it reads so far, by the name of each line: `objective`, `row 1`, or a variable."""


class PutInStandardForm(ExerciseTask):
    kind = "standard-form"

    def order(self, **asked: Any) -> Order:
        return Order(**asked, style="general")

    @property
    def fingerprint_head(self) -> list[str]:
        return [f"{self.kind_and_rule} needed", "", "", ""]

    def handout(self, given: Given) -> None:
        return None

    def instructions(self, given: Given) -> str:
        return sentences.INSTRUCTIONS

    def first_question(self, given: Given) -> Question:
        problem = given.problem
        lines = {
            OBJECTIVE_LINE: objective_line(problem),
            **{line_of_row(i): row_line(problem, row) for i, row in enumerate(problem.constraints)},
            **{name: bound_line(name, bound) for name, bound in zip(problem.variables, problem.bounds, strict=True)},
        }
        return _Conversion(given, FreeChoices()).question(0, lines)


@dataclass(frozen=True)
class _Conversion:
    given: Given
    choices: FreeChoices

    @cached_property
    def decisions(self) -> list[ChoiceDecision | NumberDecision]:
        return list(decisions_for(self.given.problem, self.choices))

    def question(self, step: int, lines: Lines) -> Question:
        decision = self.decisions[step]
        if decision.meanwhile:
            lines = {**lines, decision.line: decision.meanwhile}
        card = Card(
            ask=decision.ask,
            prompt=decision.prompt,
            first_hint=decision.first_hint,
            second_hint=decision.second_hint,
            scene=_scene(lines, decision.line, with_blank=isinstance(decision, NumberDecision)),
            skill="standard-form",
        )
        if isinstance(decision, NumberDecision):
            return FillIn(
                card,
                cells=[Blank(_RHS_KEY, sentences.RHS_LABEL, decision.right_number, working=decision.working)],
                slips=[Slip("wrong-shift", text, {_RHS_KEY: value}) for value, text in decision.slips],
                code_if_no_slip="arithmetic",
                if_right=lambda: right(decision.reason, self._after(step, lines)),
            )
        also_right = {
            option: partial(self._switch, choices, step, lines) for option, choices in decision.also_right.items()
        }
        return MultipleChoice(
            card,
            options=decision.options,
            right_option=decision.right_option,
            reason=decision.reason,
            next_stage=lambda: self._after(step, lines),
            declined=decision.declined,
            also_right=also_right,
        )

    def _switch(self, choices: FreeChoices, step: int, lines: Lines) -> Feedback:
        """The feedback on a right option that is not the usual one. The rest of the conversion follows from it."""
        other = replace(self, choices=choices)
        return replace(right(other.decisions[step].reason, other._after(step, lines)), once_wrong=True)

    def _after(self, step: int, lines: Lines) -> Stage:
        decision = self.decisions[step]
        lines = {**lines, decision.line: decision.afterwards}
        if step + 1 < len(self.decisions):
            return self.question(step + 1, lines)
        return Solved(_scene(lines), sentences.DONE, adds_to_feedback=True, result=self.given.result)


def _scene(lines: Lines, current: str | None = None, with_blank: bool = False) -> Scene:
    """The lines, with the `current` one marked and perhaps a blank after it."""
    rows: list[tuple[Cell, ...]] = []
    for name, text in lines.items():
        if not with_blank:
            rows.append((label(name, row=name), Cell(text, row=name)))
        elif name == current:
            against_blank = text.rjust(max(map(len, lines.values())))
            rows.append((label(name, row=name), Cell(against_blank, row=name), Cell(row=name, key=_RHS_KEY)))
        else:
            rows.append((label(name, row=name), Cell(text, row=name), Cell(row=name)))
    table = Grid(tuple(rows), head=0, row=current, prose=True)
    return Scene(heading=sentences.HEADING, convention=sentences.CONVENTION, table=table)
