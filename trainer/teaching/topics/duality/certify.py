"""Is this point optimal? A proof by complementary slackness, in three steps."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number
from trainer.maths.engine.problem import ZERO, Problem, Vector, dot
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.problem_text.formatting import row_line
from trainer.schema.shapes import NUMBER, list_of
from trainer.teaching.tableau.points import broken_row, named_point
from trainer.teaching.topics.duality import sentences
from trainer.teaching.topics.duality.shadow_prices import fault_in_prices
from trainer.teaching.topics.duality.some_rows import SomeRows
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, right, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.number_symbols import NO_SYMBOLS, NumberSymbols
from trainer.teaching.tutor.open_ended import OpenNumbers, blank_cell
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Task
from trainer.view.grid import Cell, Grid, label


@dataclass(frozen=True, kw_only=True)
class Certify(Task):
    kind = "certify"
    pack_keys = {"point": list_of(NUMBER).about(sentences.ABOUT_POINT)}
    about_original = True

    point: Vector | None = None

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            return
        if not problem.constraints or (self.point and len(self.point) != len(problem.variables)):
            raise KeyFault("parts", sentences.NEEDS_A_POINT.format(variables=listed(problem.variables)))

    def instructions(self, given: Given) -> str:
        return sentences.PROOF_INSTRUCTIONS.format(point=named_point(given.problem, self._point_in(given)))

    def first_question(self, given: Given) -> Question:
        return _Proof(given, self._point_in(given)).zero_prices_question()

    def _point_in(self, given: Given) -> Vector:
        """The author's point. Without one: the optimum or, for about a third of all problems, the corner before it."""
        if self.point:
            return self.point
        survey = Survey.of(given.start)
        stops_short = sum(row.rhs for row in given.problem.constraints).numerator % 3 == 0
        if stops_short and survey.steps:
            return survey.steps[-1].tableau.coordinates
        return survey.result.tableau.coordinates


class _Proof:
    def __init__(self, given: Given, point: Vector) -> None:
        self.given = given
        self.problem = problem = given.problem
        self.point = point
        self.at = named_point(problem, point)
        self.prices = [f"y{i + 1}" for i in range(len(problem.constraints))]
        self.loose_rows = [i for i, row in enumerate(problem.constraints) if dot(row.coefficients, point) != row.rhs]
        self.off_bounds = [j for j, bound in enumerate(problem.bounds) if point[j] not in (bound.lower, bound.upper)]
        self.broken = broken_row(problem, point)

    def _scene(self, rows: Iterable[tuple[Cell, ...]]) -> Scene:
        return Scene(
            heading=sentences.PROOF_HEADING,
            convention=sentences.PROOF_CONVENTION.format(point=self.at),
            table=Grid(tuple(rows), head=0, prose=True),
            symbols=NumberSymbols(example="1 3"),
        )

    @property
    def _row_cells(self) -> list[Cell]:
        return [Cell(row_line(self.problem, row)) for row in self.problem.constraints]

    # Which prices must be 0?

    def zero_prices_question(self) -> Question:
        rows = ((label(str(i + 1)), label(self.prices[i]), cell) for i, cell in enumerate(self._row_cells))
        card = Card(
            ask="zero-prices",
            prompt=sentences.WHICH_PRICES_ARE_ZERO.format(point=self.at),
            first_hint=sentences.LOOSE_ROWS_HAVE_NO_PRICE,
            second_hint=sentences.SIDES_AT_POINT.format(sides=listed(self._sides(i) for i in range(len(self.prices)))),
            scene=self._scene(rows),
            skill="proof",
        )
        text = sentences.NO_PRICE_IS_ZERO
        if self.loose_rows:
            text = sentences.PRICES_ARE_ZERO.format(names=listed(self.prices[i] for i in self.loose_rows))
        return SomeRows(
            card,
            names=self.prices,
            right_rows=self.loose_rows,
            if_right=lambda: right(text, self._tight_rows_question()),
            if_wrong_at=self._wrong_zero_price,
            if_infeasible=self._judge_infeasible,
        )

    def _sides(self, i: int) -> str:
        row = self.problem.constraints[i]
        left = number(dot(row.coefficients, self.point))
        return sentences.SIDES_OF_ROW.format(number=i + 1, left=left, rhs=number(row.rhs))

    def _wrong_zero_price(self, i: int) -> Feedback:
        sentence = sentences.ROW_IS_LOOSE if i in self.loose_rows else sentences.ROW_IS_TIGHT
        return wrong("wrong-zero-prices", sentence.format(name=self.prices[i], sides=self._sides(i)))

    # Which rows of the dual must be tight?

    def _tight_rows_question(self) -> Question:
        rows = []
        for j, name in enumerate(self.problem.variables):
            dual_row = sentences.DUAL_ROW.format(left=self._column(j), cost=number(self.problem.objective[j]))
            rows.append((label(str(j + 1)), label(name), Cell(dual_row)))
        card = Card(
            ask="tight-rows",
            prompt=sentences.WHICH_ROWS_ARE_TIGHT,
            first_hint=sentences.WHEN_A_DUAL_ROW_IS_TIGHT,
            second_hint=sentences.WHICH_CAN_MOVE.format(point=self.at),
            scene=self._scene(rows),
            skill="proof",
        )
        text = sentences.NO_ROW_IS_TIGHT
        if self.off_bounds:
            text = sentences.ROWS_ARE_TIGHT.format(equations=self._tight_equations)
        return SomeRows(
            card,
            names=self.problem.variables,
            right_rows=self.off_bounds,
            if_right=lambda: right(text, self._prices_question()),
            if_wrong_at=self._wrong_tight_row,
            if_infeasible=self._judge_infeasible,
        )

    def _column(self, j: int, without: Collection[int] = ()) -> str:
        """The left side of a variable's row in the dual, without the prices of some rows."""
        rows = enumerate(self.problem.constraints)
        return linear((row.coefficients[j], self.prices[i]) for i, row in rows if i not in without)

    @property
    def _tight_equations(self) -> str:
        costs = self.problem.objective
        return listed(f"{self._column(j, without=self.loose_rows)} = {number(costs[j])}" for j in self.off_bounds)

    def _wrong_tight_row(self, j: int) -> Feedback:
        sentence = sentences.AT_NO_BOUND if j in self.off_bounds else sentences.AT_A_BOUND
        return wrong("wrong-tight-rows", sentence.format(name=self.problem.variables[j], value=number(self.point[j])))

    # The prices, or a word that says why there are none.

    def _prices_question(self) -> Question:
        rows = ((cell, label(f"{self.prices[i]} ="), blank_cell(i)) for i, cell in enumerate(self._row_cells))
        second_hint = sentences.ONLY_TEST
        if self.off_bounds:
            second_hint = sentences.SOLVE_THEN_TEST.format(equations=self._tight_equations)
        card = Card(
            ask="certify",
            prompt=sentences.FIND_PROOF,
            first_hint=sentences.HOW_TO_PROVE,
            second_hint=second_hint,
            scene=replace(self._scene(rows), symbols=NO_SYMBOLS),
            skill="proof",
        )
        return OpenNumbers(
            card,
            labels=self.prices,
            right_answer=self._right_answer(),
            judge_numbers=self._judge_prices,
            judge_words={"infeasible": self._judge_infeasible, "improvable": self._judge_improvable},
        )

    @property
    def _value(self) -> Fraction:
        return self.problem.value_at(self.point)

    def _right_answer(self) -> Vector | str:
        if self.broken:
            return "infeasible"
        if self._value != self.given.result.value:
            return "improvable"
        return self.given.result.duals or tuple(ZERO for _ in self.prices)

    def _judge_prices(self, prices: Vector) -> Feedback:
        if self.broken:
            text = sentences.PRICES_FOR_INFEASIBLE.format(row=self.broken.line, left=self.broken.left_side)
            return wrong("wrong-standing", text)
        fault = fault_in_prices(self.problem, self.point, prices)
        return fault or self._done(sentences.PROVED.format(value=number(self._value)))

    def _judge_infeasible(self) -> Feedback:
        if self.broken:
            return self._done(sentences.IS_INFEASIBLE.format(row=self.broken.line, left=self.broken.left_side))
        if len(self.prices) == 1:
            return wrong("wrong-standing", sentences.MEETS_THE_ROW)
        return wrong("wrong-standing", sentences.MEETS_ALL_ROWS.format(count=len(self.prices)))

    def _judge_improvable(self) -> Feedback:
        if self.broken:
            text = sentences.NOT_EVEN_FEASIBLE.format(row=self.broken.line, left=self.broken.left_side)
            return wrong("wrong-standing", text)
        optimum = self.given.result.value
        if self._value == optimum:
            return wrong("wrong-standing", sentences.NOT_IMPROVABLE.format(value=number(self._value)))
        sentence = sentences.IS_UNBOUNDED if optimum is None else sentences.IS_IMPROVABLE
        return self._done(sentence.format(value=number(self._value)))

    def _done(self, text: str) -> Feedback:
        rows = ((label(f"row {i + 1}"), cell) for i, cell in enumerate(self._row_cells))
        return right_and_done(text, self._scene(rows))
