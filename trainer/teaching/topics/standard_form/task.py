"""Putting a problem in standard form, one decision at a time."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from trainer.common.caching import cached_property
from trainer.maths.problem_text.formatting import bound_line, objective_line, row_line
from trainer.teaching.tableau.ending import Solved
from trainer.teaching.topics.standard_form.decisions import Decision, Way, decisions_for
from trainer.teaching.tutor.card_question import Card, Choose
from trainer.teaching.tutor.fill import Fill, Slip
from trainer.teaching.tutor.question import Blank, Feedback, Question, Stage, right
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, Task
from trainer.view.grid import Cell, Grid, label


class StandardForming(Task):
    kind, style = "standard-form", "general"

    def handout(self, given: Given) -> None:
        return None

    def instructions(self, given: Given) -> str:
        return "Write it as a minimum over equations and non-negative variables, with artificials where needed."

    def first(self, given: Given) -> Question:
        problem = given.problem
        lines = {
            "objective": objective_line(problem),
            **{f"row {i + 1}": row_line(problem, row) for i, row in enumerate(problem.constraints)},
            **{name: bound_line(name, bound) for name, bound in zip(problem.variables, problem.bounds, strict=True)},
        }
        return _Conversion(given, Way()).pose(0, lines)


@dataclass(frozen=True)
class _Conversion:
    given: Given
    way: Way

    @cached_property
    def decisions(self) -> list[Decision]:
        return list(decisions_for(self.given.problem, self.way))

    def pose(self, step: int, lines: dict[str, str]) -> Question:
        decision = self.decisions[step]
        lines = {**lines, decision.line: decision.reads or lines[decision.line]}
        working = decision.working + "." * isinstance(decision.truth, Fraction)
        card = Card(decision.ask, decision.prompt, decision.idea, working, _scene(lines, decision), "standard-form")
        if isinstance(decision.truth, Fraction):
            cell = Blank("rhs", "the right-hand side", decision.truth, working=decision.working)
            slips = [Slip("wrong-shift", text, {"rhs": value}) for value, text in decision.slips]
            return Fill(card, [cell], slips, lambda: right(decision.reason, self.after(step, lines)))
        others = {}
        if decision.other_way:
            option, way = decision.other_way
            others[option] = partial(self.switch, way, step, lines)
        then = partial(self.after, step, lines)
        return Choose(card, decision.options, decision.truth, decision.reason, then, decision.roundabout, others)

    def switch(self, way: Way, step: int, lines: dict[str, str]) -> Feedback:
        other = replace(self, way=way)
        return replace(right(other.decisions[step].reason, other.after(step, lines)), newly=True)

    def after(self, step: int, lines: dict[str, str]) -> Stage:
        lines = {**lines, self.decisions[step].line: self.decisions[step].becomes}
        if step + 1 < len(self.decisions):
            return self.pose(step + 1, lines)
        remark = "The problem is in standard form, with a starting basis."
        return Solved(_scene(lines, None), remark, remark=True, result=self.given.result)


def _scene(lines: dict[str, str], decision: Decision | None) -> Scene:
    current = decision.line if decision else None
    typed = decision is not None and isinstance(decision.truth, Fraction)

    def row(name: str, text: str) -> tuple[Cell, ...]:
        blank = [Cell(row=name, key="rhs" if name == current else None)] if typed else []
        if typed and name == current:
            text = text.rjust(max(map(len, lines.values())))  # Up against its blank.
        return label(name, row=name), Cell(text, row=name), *blank

    table = Grid(tuple(row(name, text) for name, text in lines.items()), head=0, row=current, prose=True)
    return Scene(
        heading="Standard form", convention="the goal: minimize, equations, rhs ≥ 0, variables ≥ 0", table=table
    )
