"""The student does a pivot's arithmetic, and types the new tableau."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from trainer.common.caching import cached_property
from trainer.common.text import MINUS, number, operand
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.maths.engine.walk import Pivot, Walk
from trainer.teaching.pivoting.arithmetic import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cell_blanks import blank_at, with_objective_constant
from trainer.teaching.tableau.cells import (
    AnyRow,
    ConstraintRow,
    CostRow,
    all_rows,
    cell_key,
    epsilon_parts,
    row_label,
    sign_at,
    value_at,
)
from trainer.teaching.tableau.layouts import tableau_grid
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.perturbation import epsilon_terms
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.question import Blank


def new_tableau_question(
    board: Board[Walk], after: Tableau, pivot: Pivot, whole: bool, if_right: Callable[[], Feedback]
) -> FillIn:
    """Unless it is `whole`, only the pivot row, the cost row and the right-hand side are typed."""
    notation = board.notation
    old = board.tableau
    elimination = _Elimination(old, NotatedTableau(notation, after), pivot, whole, board.perturbed)
    entering = old.name(pivot.entering)
    leaving = old.row_name(pivot.row)
    method = sentences.HOW_TO_SUBSTITUTE if notation.layout == "equations" else sentences.HOW_TO_ELIMINATE
    card = Card(
        ask="tableau",
        prompt=sentences.FILL_IN_TABLEAU.format(entering=entering, leaving=leaving, tableau=notation.tableau_noun),
        first_hint=method.format(entering=entering, leaving=leaving),
        second_hint=" ".join(elimination.examples()),
        scene=replace(
            board,
            entering=pivot.entering,
            row=pivot.row,
            answer_grid=lambda: tableau_grid(board.at(after), typing=True),
        ),
        skill="arithmetic",
    )
    return FillIn(
        card,
        cells=list(elimination.blanks()),
        slips=list(elimination.slips()),
        code_if_no_slip="arithmetic",
        if_right=if_right,
        normalise=partial(with_objective_constant, elimination.new),
    )


@dataclass(frozen=True)
class _Elimination:
    """One pivot, row by row: how it is done, and how it goes wrong."""

    old: Tableau
    new: NotatedTableau
    pivot: Pivot
    whole: bool
    perturbed: Basis

    @cached_property
    def _pivot_row(self) -> ConstraintRow:
        return ConstraintRow(self.pivot.row)

    @property
    def _cost_rows(self) -> list[AnyRow]:
        """The cost rows on screen."""
        return [CostRow(phase) for phase in self.new.cost_rows]

    @property
    def _constraint_rows(self) -> list[AnyRow]:
        return [ConstraintRow(row) for row in self.old.rows]

    def _is_typed_in_full(self, row: AnyRow) -> bool:
        """Whether all of that row is asked for, and not just its right-hand side."""
        return self.whole or row in (self._pivot_row, CostRow(self.old.phase))

    def _multiplier(self, row: AnyRow) -> Exact:
        return value_at(self.old, row, self.pivot.entering)

    def _working(self, row: AnyRow, column: Column | None) -> str:
        """Such as `4 − 2 × (1/2)`, in the numbers on screen."""
        sign = sign_at(self.new, row, column)
        old = sign * value_at(self.old, row, column)
        if row == self._pivot_row:
            return f"{operand(old)} ÷ {operand(self._multiplier(row))}"
        pivot_sign = sign_at(self.new, self._pivot_row, column)
        factor = -sign * pivot_sign * self._multiplier(row)
        in_pivot_row = pivot_sign * value_at(self.new.tableau, self._pivot_row, column)
        operator = MINUS if factor < 0 else "+"
        return f"{number(old)} {operator} {operand(abs(factor))} × {operand(in_pivot_row)}"

    def blanks(self) -> Iterator[Blank]:
        for row in all_rows(self.old):
            if self._is_typed_in_full(row):
                for column in self.old.columns:
                    yield blank_at(self.new, row, column, self._working(row, column))
            rhs = blank_at(self.new, row, None, self._working(row, None))
            yield replace(rhs, small_terms=epsilon_terms(epsilon_parts(self.new, row, self.perturbed)))

    def examples(self) -> Iterator[str]:
        """One worked cell from each row that changes, from the top down."""
        notation = self.new.notation
        if notation.layout == "cost row" and not notation.costs_last:
            rows = self._cost_rows + self._constraint_rows
        else:
            rows = self._constraint_rows + self._cost_rows
        for row in rows:
            if self._multiplier(row):
                yield sentences.EXAMPLE_IN_ROW.format(row=row_label(self.new, row), example=self._example(row))

    def _example(self, row: AnyRow) -> str:
        """The working of a cell of that row that the pivot changes."""
        if self._is_typed_in_full(row):
            for column in self.new.columns:
                if column != self.pivot.entering and self.old.entry(self.pivot.row, column):
                    return sentences.EXAMPLE.format(column=self.old.name(column), working=self._working(row, column))
        return sentences.EXAMPLE.format(column=sentences.THE_RHS, working=self._working(row, None))

    def slips(self) -> Iterator[Slip]:
        pivot = self.old.entry(*self.pivot)
        text = sentences.PIVOT_ROW_UNDIVIDED.format(pivot=number(pivot), example=self._example(self._pivot_row))
        yield Slip("undivided-row", text, self._row_with(self._pivot_row, times=0))

        others = [row for row in self._cost_rows + self._constraint_rows if row != self._pivot_row]
        for row in others:
            name = row_label(self.new, row)
            example = self._example(row)
            text = sentences.MULTIPLIER_SIGN.format(row=name, example=example)
            yield Slip("multiplier-sign", text, self._row_with(row, times=1))
            text = sentences.UNDIVIDED_ROW_USED.format(row=name, pivot=number(pivot), example=example)
            yield Slip("undivided-row", text, self._row_with(row, times=-pivot))
            if self._is_typed_in_full(row):
                text = sentences.ROW_FORGOTTEN.format(row=name, example=example)
                yield Slip("row-forgotten", text, self._row_with(row, times=0))

        for row in (self._pivot_row, *others):
            text = sentences.RHS_FORGOTTEN.format(rhs=self.new.notation.rhs_noun, working=self._working(row, None))
            yield Slip("rhs-forgotten", text, {cell_key(row, None): value_at(self.old, row, None)})

    def _row_with(self, row: AnyRow, times: Exact | int) -> dict[str, Exact]:
        """The old row plus `times` its multiplier times the new pivot row. The right row has `times` = −1.

        The entering column is left out, since students write its 0s and 1 from memory.
        """
        factor = times * self._multiplier(row)
        columns = [j for j in self.new.columns if j != self.pivot.entering]
        return {
            cell_key(row, j): value_at(self.old, row, j) + factor * value_at(self.new.tableau, self._pivot_row, j)
            for j in (*columns, None)
        }
