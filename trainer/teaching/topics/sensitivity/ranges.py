"""The tasks: how far can a cost or a right-hand side move, alone or along a direction?"""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number
from trainer.maths.engine.problem import ONE, ZERO, Problem
from trainer.maths.engine.sensitivity import other_halves, same_basis_in, shifted_problem, tableau_without_m
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import Walk
from trainer.schema.shapes import NUMBER, TITLE, either, mapping_of
from trainer.teaching.tableau.board import Board, static_board
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.named_amounts import Amounts, by_row, by_variable
from trainer.teaching.topics.sensitivity.range_question import Movement, RangeQuestion
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.number_symbols import NumberSymbols
from trainer.teaching.tutor.open_ended import answer_table
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import KeyFault, Needs, Task

_NUMBERS_WITH_INFINITY = NumberSymbols(letters={letter: letter for letter in "inf∞eE"}, example=sentences.RANGE_EXAMPLE)


@dataclass(frozen=True, kw_only=True)
class _RangeTask(Task):
    pack_keys = {"along": either(TITLE, mapping_of(NUMBER))}
    needs = Needs.OPTIMUM
    uses_notation = True
    about_original = True

    along: str | Amounts = ""
    """The one name whose number moves; or the rate at which each of several moves, as t does."""

    @abstractmethod
    def movement(self, problem: Problem) -> Movement:
        """Raises `KeyFault` if `along` names something that the problem does not have."""

    @abstractmethod
    def card(self, movement: Movement, board: Board[Walk], after_one_step: Tableau | None) -> Card:
        """`after_one_step` is the same basis at t = 1, unless the equations contradict each other there."""

    @property
    def amounts(self) -> Amounts:
        return {self.along: ONE} if isinstance(self.along, str) else self.along

    @property
    def t(self) -> str:
        """The letter for how far it has moved."""
        return "Δ" if isinstance(self.along, str) else "t"

    def check(self, problem: Problem | None) -> None:
        if not self.along or not any(self.amounts.values()):
            raise KeyFault("parts", sentences.NEEDS_WHAT_MOVES.format(kind=self.kind))
        if problem:
            self.movement(problem)

    def first_question(self, given: Given) -> Question:
        movement = self.movement(given.problem)
        tableau = tableau_without_m(given.result)
        board = static_board(tableau, self.notation, sentences.RANGE_HEADING)
        after_one_step = same_basis_in(tableau, shifted_problem(given.problem, movement.costs, movement.rhs, ONE))
        card = self.card(movement, board, after_one_step)
        return RangeQuestion(card, board, movement, halves_stop_at_zero=given.old_questions)

    def _card(self, board: Board[Walk], prompt: str, first_hint: str, formulas: Sequence[str], rule: str) -> Card:
        second_hint = sentences.DOES_ANYTHING_MOVE
        if formulas:
            second_hint = sentences.AFTER_A_MOVE.format(t=self.t, formulas=listed(formulas), rule=rule)
        scene = replace(
            board, answer_grid=lambda: answer_table("value", sentences.ENDS), symbols=_NUMBERS_WITH_INFINITY
        )
        return Card(
            ask="range", prompt=prompt, first_hint=first_hint, second_hint=second_hint, scene=scene, skill="ranges"
        )


class CostRange(_RangeTask):
    kind = "cost-range"

    def movement(self, problem: Problem) -> Movement:
        rates = by_variable(problem, self.amounts)
        costs = tuple(rates.get(j, ZERO) for j in range(len(problem.variables)))
        if isinstance(self.along, str):
            now = problem.objective[min(rates)]
            return Movement(sentences.ONE_COST.format(variable=self.along, now=number(now)), now, costs=costs)
        formulas = (_formula_for(problem.variables[j], problem.objective[j], rate) for j, rate in rates.items())
        return Movement(sentences.SEVERAL_COSTS.format(formulas=listed(formulas)), ZERO, costs=costs)

    def instructions(self, given: Given) -> str:
        return sentences.COST_RANGE_INSTRUCTIONS.format(subject=self.movement(given.problem).subject)

    def card(self, movement: Movement, board: Board[Walk], after_one_step: Tableau | None) -> Card:
        rule = sentences.NO_COST_MAY_IMPROVE.format(cost=self.notation.cost_noun, improving=board.notated.improving)
        return self._card(
            board,
            prompt=sentences.GIVE_COST_RANGE.format(subject=movement.subject),
            first_hint=sentences.FOLLOW_INTO_COST_ROW.format(t=self.t, rule=rule),
            formulas=list(self._moving_costs(board.notated, after_one_step)) if after_one_step else [],
            rule=rule,
        )

    def _moving_costs(self, before: NotatedTableau, after_one_step: Tableau) -> Iterator[str]:
        after = NotatedTableau(self.notation, after_one_step)
        for j in before.tableau.form.real:
            old = before.cost(j)
            new = after.cost(j)
            if isinstance(old, Fraction) and isinstance(new, Fraction) and old != new:
                yield sentences.COLUMN_HAS.format(column=before.tableau.name(j), formula=_in_t(old, new - old, self.t))


class RhsRange(_RangeTask):
    kind = "rhs-range"

    def movement(self, problem: Problem) -> Movement:
        rates = by_row(problem, self.amounts)
        rows = problem.constraints
        rhs = tuple(rates.get(i, ZERO) for i in range(len(rows)))
        if isinstance(self.along, str):
            now = rows[min(rates)].rhs
            return Movement(sentences.ONE_RHS.format(row=problem.row_title(min(rates)), now=number(now)), now, rhs=rhs)
        formulas = (_formula_for(problem.row_title(i), rows[i].rhs, rate) for i, rate in rates.items())
        return Movement(sentences.SEVERAL_RHS.format(formulas=listed(formulas)), ZERO, rhs=rhs)

    def instructions(self, given: Given) -> str:
        return sentences.RHS_RANGE_INSTRUCTIONS.format(subject=self.movement(given.problem).subject)

    def card(self, movement: Movement, board: Board[Walk], after_one_step: Tableau | None) -> Card:
        tableau = board.tableau
        has_free_basic = any(column in other_halves(tableau.form) for column in tableau.basis)
        rule = sentences.NO_VALUE_BUT_A_FREE_ONE if has_free_basic else sentences.NO_VALUE_MAY_BE_NEGATIVE
        return self._card(
            board,
            prompt=sentences.GIVE_RHS_RANGE.format(subject=movement.subject),
            first_hint=sentences.FOLLOW_INTO_RHS.format(t=self.t, rule=rule),
            formulas=list(self._moving_values(tableau, after_one_step)) if after_one_step else [],
            rule=rule,
        )

    def _moving_values(self, before: Tableau, after_one_step: Tableau) -> Iterator[str]:
        for row in before.rows:
            if rate := after_one_step.rhs(row) - before.rhs(row):
                yield f"{before.row_name(row)} = {_in_t(before.rhs(row), rate, self.t)}"


def _in_t(start: Fraction, rate: Fraction, t: str) -> str:
    """Such as `4 − 2t`."""
    return linear([(start, ""), (rate, t)])


def _formula_for(name: str, start: Fraction, rate: Fraction) -> str:
    return sentences.FORMULA_FOR.format(formula=_in_t(start, rate, "t"), name=name)
