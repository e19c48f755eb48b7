"""The student rebuilds a tableau from the problem and a basis."""

from dataclasses import dataclass, replace
from functools import partial

from trainer.common.errors import TrainerError
from trainer.common.text import listed
from trainer.maths.engine.problem import Problem, Vector
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.sensitivity import tableau_without_m
from trainer.maths.engine.solver import solve
from trainer.maths.engine.standard_form import Column, StandardForm
from trainer.maths.engine.starting_basis import at_basis, begin, named_columns
from trainer.maths.engine.tableau import Tableau
from trainer.schema.shapes import NAMES
from trainer.teaching.tableau.board import blank_board, static_board
from trainer.teaching.tableau.cell_blanks import blank_at, with_objective_constant
from trainer.teaching.tableau.cells import AnyRow, ConstraintRow, CostRow, all_rows, cell_key, real_nonbasic, sign_at
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.points import in_brackets, sum_of_products
from trainer.teaching.tableau.standard_form_lines import standard_form_lines
from trainer.teaching.topics.tableau_reading import sentences
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.task import KeyFault, Task, first_grid
from trainer.view.grid import Grid


@dataclass(frozen=True, kw_only=True)
class Reconstruct(Task):
    kind = "reconstruct"
    pack_keys = {"basis": NAMES.about(sentences.ABOUT_BASIS)}
    uses_notation = True

    basis: tuple[str, ...] = ()

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            return
        try:
            if self.basis:
                self._at_basis(begin(problem, Rule()).tableau)
            elif solve(problem).status == "infeasible":
                raise TrainerError(sentences.NO_LAST_BASIS)
        except TrainerError as error:
            raise KeyFault("parts", str(error)) from error

    def _at_basis(self, start: Tableau) -> Tableau:
        columns = named_columns(start.form, self.basis)
        tableau = at_basis(replace(start, big_m=False), columns) if len(columns) == len(start.rows) else None
        if tableau is None:
            raise TrainerError(sentences.NOT_A_BASIS.format(names=", ".join(self.basis)))
        return tableau

    def statement(self, given: Given) -> dict[str, list[str]]:
        start = NotatedTableau(self.notation, replace(given.start.tableau, big_m=False))
        return {sentences.STANDARD_FORM: standard_form_lines(start, with_artificials=False)}

    def handout(self, given: Given) -> Grid:
        return first_grid(self, given)

    def first_question(self, given: Given) -> Question:
        tableau = self._at_basis(given.start.tableau) if self.basis else tableau_without_m(given.result)
        notated = NotatedTableau(self.notation, tableau)
        columns: list[Column | None] = [*real_nonbasic(tableau), None]
        blanks = [
            blank_at(notated, row, column, _working(notated, row, column))
            for row in all_rows(tableau)
            for column in columns
            if not _holds_inverse(tableau, row, column)
        ]
        card = Card(
            ask="tableau",
            prompt=_prompt(notated),
            first_hint=_first_hint(notated),
            second_hint=sentences.WORK_OUT_CELL.format(cell=blanks[-1].label, working=blanks[-1].working),
            scene=blank_board(tableau, self.notation, sentences.REBUILD_HEADING),
            skill="rebuilding",
        )
        rebuilt = static_board(tableau, self.notation, sentences.REBUILD_HEADING)
        return FillIn(
            card,
            cells=blanks,
            slips=[_column_copied(tableau, column) for column in columns],
            code_if_no_slip="arithmetic",
            if_right=lambda: right_and_done(sentences.REBUILT, rebuilt),
            normalise=partial(with_objective_constant, notated),
        )


def _shows_inverse(form: StandardForm) -> bool:
    """Whether B⁻¹ is on screen. It stands under the first basis, unless that had an artificial in it."""
    return all(unit in form.real for unit in form.units)


def _holds_inverse(tableau: Tableau, row: AnyRow, column: Column | None) -> bool:
    return isinstance(row, ConstraintRow) and column in tableau.form.units and _shows_inverse(tableau.form)


def _own_numbers(form: StandardForm, column: Column | None) -> Vector:
    """A column of A, or b."""
    return form.rhs if column is None else form.column(column)


def _prompt(notated: NotatedTableau) -> str:
    noun = notated.notation.tableau_noun
    if basis := ", ".join(map(notated.tableau.name, notated.tableau.basis)):
        return sentences.REBUILD.format(tableau=noun, basis=basis)
    return sentences.REBUILD_WITH_EMPTY_BASIS.format(tableau=noun)


def _first_hint(notated: NotatedTableau) -> str:
    tableau = notated.tableau
    if not _shows_inverse(tableau.form):
        return sentences.HOW_TO_REBUILD
    negated = notated.notation.entry_sign < 0
    sentence = sentences.NEGATED_COLUMNS_HOLD_INVERSE if negated else sentences.COLUMNS_HOLD_INVERSE
    return f"{sentence.format(names=listed(map(tableau.name, tableau.form.units)))} {sentences.HOW_TO_REBUILD}"


def _working(notated: NotatedTableau, row: AnyRow, column: Column | None) -> str:
    tableau = notated.tableau
    if isinstance(row, CostRow):
        if column is None:
            return sentences.WORKING_OF_OBJECTIVE
        return sentences.WORKING_OF_COST.format(name=tableau.name(column))

    numbers = _own_numbers(tableau.form, column)
    if _shows_inverse(tableau.form):
        total = sum_of_products((tableau.entry(row.index, unit) for unit in tableau.form.units), numbers)
        return f"−({total})" if sign_at(notated, row, column) < 0 else total
    if column is None:
        return sentences.WORKING_OF_VALUES.format(numbers=in_brackets(numbers))
    return sentences.WORKING_OF_COLUMN.format(name=tableau.name(column), numbers=in_brackets(numbers))


def _column_copied(tableau: Tableau, column: Column | None) -> Slip:
    numbers = _own_numbers(tableau.form, column)
    values = {cell_key(ConstraintRow(i), column): numbers[i] for i in tableau.rows}
    return Slip("basis-ignored", sentences.COLUMN_NOT_MULTIPLIED, values)
