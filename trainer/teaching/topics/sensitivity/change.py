"""The task: does the optimal basis outlive a change? If not, the student pivots on from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from trainer.common.errors import TrainerError
from trainer.common.text import listed
from trainer.maths.engine.dual_simplex import DUAL_RULES, DualWalk
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.sensitivity import same_basis_in, tableau_without_m, with_halves_swapped
from trainer.maths.engine.solver import solve
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.maths.problem_text.formatting import problem_lines
from trainer.schema.shapes import NUMBER, TITLE, list_of, mapping_of, record
from trainer.teaching.pivoting.dual.method import DualMethod
from trainer.teaching.pivoting.primal.two_phase import TwoPhaseMethod
from trainer.teaching.pivoting.task import PivotingTask, worked_pivots
from trainer.teaching.tableau.board import Board, static_board
from trainer.teaching.tableau.ending import Solved, describe_ending
from trainer.teaching.tableau.points import negative_values
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.basis_faults import first_improving_cost, first_negative_value
from trainer.teaching.topics.sensitivity.changes import Changes, NewColumn
from trainer.teaching.topics.sensitivity.new_optimum import new_optimum_question
from trainer.teaching.tutor.card_question import YES_NO, Card, MultipleChoice
from trainer.teaching.tutor.feedback import right
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.moves import Move
from trainer.teaching.tutor.question import Question, Stage
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Needs, Task, setting_text
from trainer.view.document import Block, Paragraph

_COLUMN = record(NewColumn, {"name": TITLE, "cost": NUMBER, "rows": list_of(NUMBER)})
_CHANGES = record(Changes, {"costs": mapping_of(NUMBER), "rhs": mapping_of(NUMBER), "row": TITLE, "column": _COLUMN})


@dataclass(frozen=True, kw_only=True)
class Change(Task):
    kind = "change"
    pack_keys = {"changes": _CHANGES}
    needs = Needs.OPTIMUM
    uses_notation = True
    about_original = True

    changes: Changes = field(default_factory=Changes)

    @property
    def deciding_settings(self) -> dict[str, str]:
        column = self.changes.column
        return {
            "costs": setting_text(self.changes.costs),
            "rhs": setting_text(self.changes.rhs),
            "row": "".join(self.changes.row.split()),
            "column": setting_text((column.name, column.cost, column.rows)) if column else "",
        }

    def check(self, problem: Problem | None) -> None:
        if self.changes == Changes():
            raise KeyFault("parts", sentences.NEEDS_A_CHANGE)
        if problem is None:
            return
        try:
            self.changes.applied_to(problem)
        except TrainerError as error:
            raise KeyFault("parts", str(error)) from error
        column = self.changes.column
        if column and column.name in begin(problem, Rule()).tableau.form.names:
            raise KeyFault("parts", sentences.NAME_IS_TAKEN.format(name=column.name))

    def statement(self, given: Given) -> dict[str, list[str]]:
        return {sentences.CHANGED_PROBLEM_TITLE: problem_lines(self.changes.applied_to(given.problem), named=True)}

    def instructions(self, given: Given) -> str:
        return sentences.CHANGE_INSTRUCTIONS.format(changes=self.changes.in_words(given.problem))

    def worked_solution(self, moves: Sequence[Move]) -> Iterator[Block]:
        first, *rest = moves
        yield Paragraph(f"{first.question.prompt} {first.answer.capitalize()}. {first.feedback.text}")
        if first.answer == "yes":
            yield Paragraph(rest[-1].feedback.text)
        else:
            yield from worked_pivots(rest)

    def first_question(self, given: Given) -> Question:
        card = Card(
            ask="still-optimal",
            prompt=sentences.DOES_BASIS_STAY.format(changes=self.changes.in_words(given.problem)),
            first_hint=sentences.WHAT_A_CHANGE_SPOILS,
            second_hint=" ".join(self._what_to_work_out()),
            scene=self._board(tableau_without_m(given.result)),
            skill="changes",
        )
        yes_no = partial(MultipleChoice, card, options=YES_NO)
        problem = self.changes.applied_to(given.problem)
        as_split = same_basis_in(tableau_without_m(given.result), problem)
        if as_split is None:
            reason = sentences.BASIS_FAILS.format(faults=sentences.CONTRADICTION)
            return yes_no(right_option="no", reason=reason, next_stage=lambda: self._contradiction(problem, card.scene))

        # A free variable may stay basic through 0, or be taken as two halves that may not. Either reading counts.
        new = as_split if given.old_questions else with_halves_swapped(as_split)
        if faults := self._faults(new):
            reason = sentences.BASIS_FAILS.format(faults=listed(faults))
            return yes_no(right_option="no", reason=reason, next_stage=lambda: self._pivot_on(given, problem, new))
        question = yes_no(
            right_option="yes", reason=sentences.BASIS_STAYS, next_stage=lambda: self._new_optimum(given, new)
        )
        if faults := self._faults(as_split):
            text = sentences.OTHER_HALF_TAKES_OVER.format(faults=listed(faults))
            also_right = {"no": lambda: right(text, self._pivot_on(given, problem, as_split))}
            return replace(question, reason=sentences.BASIS_STAYS_THROUGH_ZERO, also_right=also_right)
        return question

    def _board(self, tableau: Tableau) -> Board[Walk]:
        return static_board(tableau, self.notation, sentences.CHANGE_HEADING)

    def _what_to_work_out(self) -> Iterator[str]:
        if self.changes.costs or self.changes.column:
            yield sentences.WORK_OUT_COSTS.format(cost=self.notation.cost_noun)
        if self.changes.rhs:
            yield sentences.WORK_OUT_VALUES
        if self.changes.row:
            yield sentences.TRY_THE_NEW_ROW

    def _faults(self, tableau: Tableau) -> list[str]:
        faults = first_negative_value(tableau), first_improving_cost(tableau, self.notation)
        return [fault for fault in faults if fault]

    def _contradiction(self, problem: Problem, scene: Scene) -> Stage:
        result = solve(problem)
        return Solved(scene, describe_ending(result), adds_to_feedback=True, result=result)

    def _new_optimum(self, given: Given, new: Tableau) -> Stage:
        result = Result("optimal", new)
        ending = Solved(self._board(new), describe_ending(result, mention_other_optima=False), result=result)
        if given.old_questions:  # Under the first rules, the new optimum was not asked for.
            return ending
        return new_optimum_question(self._board(tableau_without_m(given.result)), ending)

    def _pivot_on(self, given: Given, problem: Problem, new: Tableau) -> Stage:
        """The primal method if the basis is still feasible, the dual if it is still optimal, and else a fresh start."""
        own_method = given.exercise_task if isinstance(given.exercise_task, PivotingTask) else TwoPhaseMethod()
        rule = own_method.rule
        primal = TwoPhaseMethod(
            rule=rule, arithmetic=own_method.arithmetic, notation=self.notation, on_own_problem=False
        )
        if not negative_values(new):
            return primal.question_at(PrimalWalk(new, rule, new.basis))
        if new.improving:
            return primal.question_at(begin(problem, rule))
        dual = DualMethod(arithmetic=own_method.arithmetic, notation=self.notation, on_own_problem=False)
        return dual.question_at(DualWalk(new, rule if str(rule) in DUAL_RULES else Rule(), new.basis))
