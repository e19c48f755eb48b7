"""Free play on a problem of the student's own: any non-zero pivot, and a note on where it leads."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.text import listed, number
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.pivoting import sentences
from trainer.teaching.pivoting.task import PivotingTask
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tableau.points import assignments
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer, right
from trainer.teaching.tutor.part_attempt import UNDO
from trainer.teaching.tutor.question import Question


class FreePlay(PivotingTask):
    kind = "explore"
    method = "two-phase"

    def heading(self, walk: Walk) -> str:
        return sentences.EXPLORING_PHASE_ONE if walk.tableau.phase == 1 else sentences.EXPLORING

    def question_at(self, walk: Walk) -> Question:
        return self._arrive(walk.tableau)

    def _arrive(self, tableau: Tableau) -> Question:
        """The artificials are put away once none is basic, but in a row that says 0 = 0."""
        real = tableau.form.real
        rows = [i for i in tableau.rows if tableau.rhs(i) or any(tableau.entry(i, j) for j in real)]
        if tableau.phase == 1 and all(tableau.basis[row] in real for row in rows):
            tableau = replace(tableau.select(rows), phase=2)
        return _AnyColumn(self.board(PrimalWalk(tableau, Rule(), tableau.basis)), self._arrive)


@dataclass(frozen=True, eq=False)
class _AnyPick(PickQuestion[PrimalWalk]):
    """Nothing is wrong here, so what cannot be done is only turned down."""

    words = ()

    arrive: Callable[[Tableau], Question]

    @property
    @abstractmethod
    def possible(self) -> list[str]:
        """The answers that give a pivot."""

    @property
    def first_hint(self) -> str:
        return _where_it_stands(self.notated)

    @property
    def second_hint(self) -> str:
        return self.first_hint

    @property
    def solution(self) -> str:
        return self.possible[0] if self.possible else UNDO

    def skills(self, answer: str) -> list[str]:
        return []


class _AnyColumn(_AnyPick):
    ask = "enter"
    picks = "column"
    prompt = sentences.ANY_COLUMN_ENTERS

    @property
    def possible(self) -> list[str]:
        tableau = self.tableau
        return [tableau.name(j) for j in real_nonbasic(tableau) if any(tableau.entry(row, j) for row in tableau.rows)]

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        if answer not in self.possible:
            raise NotAnAnswer(sentences.COLUMN_HAS_NO_PIVOT.format(column=answer))
        return answer

    def judge(self, answer: str) -> Feedback:
        return right(self.first_hint, _AnyRow(self.board, self.arrive, self.column_named(answer)))


@dataclass(frozen=True, eq=False)
class _AnyRow(_AnyPick):
    ask = "leave"
    picks = "row"

    entering: Column

    @property
    def prompt(self) -> str:
        return sentences.ANY_ROW_LEAVES.format(entering=self.tableau.name(self.entering))

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, entering=self.entering, ratios=self.tableau.ratios(self.entering))

    @property
    def possible(self) -> list[str]:
        return [self.tableau.row_name(row) for row in self.tableau.rows if self.tableau.entry(row, self.entering)]

    def read(self, line: str, saved: bool = False) -> str:
        answer = super().read(line, saved)
        if answer not in self.possible:
            raise NotAnAnswer(sentences.ENTRY_IS_ZERO.format(entry=self.notation.entry_noun))
        return answer

    def judge(self, answer: str) -> Feedback:
        question = self.arrive(self.tableau.pivot(self.row_named(answer), self.entering))
        return right(question.first_hint, question)


def _where_it_stands(notated: NotatedTableau) -> str:
    tableau = notated.tableau
    point = sentences.AT_POINT.format(point=assignments(tableau.point), value=number(tableau.objective))
    return f"{point} {_why_infeasible(notated) or _what_improves(notated)}"


def _why_infeasible(notated: NotatedTableau) -> str | None:
    tableau = notated.tableau
    causes = []
    for row, column in enumerate(tableau.basis):
        if column in tableau.form.artificials and tableau.rhs(row):
            causes.append(sentences.AN_ARTIFICIAL.format(value=tableau.row_value(row)))
        elif tableau.rhs(row) < 0:
            causes.append(tableau.row_value(row))
    if not causes:
        return None
    if tableau.phase == 1 and min(tableau.values) >= 0 and not tableau.improving:
        return sentences.NO_POINT_IS_FEASIBLE.format(values=listed(causes), w=notated.w)
    return sentences.NOT_FEASIBLE.format(values=listed(causes))


def _what_improves(notated: NotatedTableau) -> str:
    tableau = notated.tableau
    improving = [j for j in tableau.form.real if tableau.reduced_cost(j, 2) < 0]
    if not improving:
        return sentences.FEASIBLE_AND_OPTIMAL
    if tableau.phase == 1:
        return sentences.FEASIBLE_WITH_ARTIFICIALS
    for column in improving:
        if not tableau.ratios(column):
            return sentences.FEASIBLE_AND_UNBOUNDED.format(column=tableau.name(column))
    return sentences.FEASIBLE_NOT_OPTIMAL.format(
        cost=notated.notation.cost_noun, column=tableau.name(improving[0]), value=number(notated.cost(improving[0]))
    )
