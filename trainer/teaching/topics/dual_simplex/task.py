"""The dual simplex method."""

from dataclasses import replace

from trainer.common.text import number
from trainer.maths.engine.dual_simplex import DualWalk
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.standard_form import Row
from trainer.maths.engine.starting_basis import StartError, check_dual_rule
from trainer.maths.engine.walk import Pivot, Walk
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic import readings
from trainer.teaching.topics.dual_simplex.questions import DualEnter, DualLeave
from trainer.teaching.topics.primal.narration import cycled
from trainer.teaching.topics.primal.pivoting import RATIOS, Pivoting
from trainer.teaching.tutor.fill import Values
from trainer.teaching.tutor.question import Feedback, right
from trainer.teaching.tutor.task import Given, KeyFault


class Dual(Pivoting):
    method, style = "dual", "dual"

    def check(self, problem: Problem | None) -> None:
        super().check(problem)
        try:
            check_dual_rule(self.rule)
        except StartError as error:
            raise KeyFault("rule", str(error)) from error

    def heading(self, walk: Walk) -> str:
        return "Dual simplex"

    def convention(self, voice: Voice) -> str:
        return f"{self.notation.title}: no cost may turn {voice.improving}"

    def instructions(self, given: Given) -> str:
        return (
            "Solve it from here by the dual method, and show each step. "
            f"To leave, take {self.at_walk(given.start).demand}."
        )

    def at_walk(self, walk: Walk) -> DualLeave:
        assert isinstance(walk, DualWalk)
        return self.leave(walk)

    def leave(self, walk: DualWalk) -> DualLeave:
        return DualLeave(
            self.board(walk),
            on_row=lambda row: self.left(walk, row),
            on_optimal=lambda: self.ended(walk, Result("optimal", walk.tableau)),
            on_infeasible=lambda row: self.infeasible(walk, row),
        )

    def infeasible(self, walk: DualWalk, row: Row) -> Feedback:
        return self.ended(walk, Result("infeasible", walk.tableau, infeasible_row=row))

    def left(self, walk: DualWalk, row: Row) -> Feedback:
        tableau = walk.tableau
        text = f"{tableau.row_name(row)} leaves: it has to rise from {number(tableau.rhs(row))} to 0."
        enter = DualEnter(
            self.board(walk),
            row,
            on_column=lambda column: self.pivoted(walk, Pivot(row, column)),
            on_infeasible=lambda: self.infeasible(walk, row),
        )
        columns = [column for column in tableau.form.real if column not in tableau.basis]
        if "ratios" not in self.arithmetic or not columns:
            return right(text, enter)
        quotients = {j: (tableau.name(j), tableau.reduced_cost(j, 2), -tableau.entry(row, j)) for j in columns}
        then = right(RATIOS, replace(enter, ratios_known=True))
        scene, counts = enter.scene(working=True), enter.voice.lifting_entry
        return right(text, replace(readings.ratios(scene, quotients, counts, lambda: then), respell=_unsigned))

    def pivoted(self, walk: DualWalk, pivot: Pivot) -> Feedback:
        after = walk.pivot(*pivot)
        text = _narrated(walk, after, pivot)
        return self.after_arithmetic(walk, pivot, after, lambda: right(text, self.leave(after)))


def _narrated(before: Walk, after: Walk, pivot: Pivot) -> str:
    old, new = before.tableau, after.tableau
    if after.cycle and not before.cycle:
        return cycled(after)
    text = f"{old.name(pivot.entering)} enters with the value {number(new.rhs(pivot.row))}."
    if before.is_degenerate(pivot):
        return f"{text} The point moves, but the ratio was 0, so the objective stays at {number(old.value)}."
    return f"{text} The objective goes from {number(old.value)} to {number(new.value)}."


def _unsigned(ratios: Values) -> Values:
    """Many books keep the sign, and so have no ratio above 0."""
    if any(ratio is not None and ratio > 0 for ratio in ratios.values()):
        return ratios
    return {key: None if ratio is None else -ratio for key, ratio in ratios.items()}
