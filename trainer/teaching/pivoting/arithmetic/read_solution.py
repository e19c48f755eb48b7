"""The student reads the solution off an optimal tableau."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from trainer.common.text import linear, listed
from trainer.maths.engine.problem import ZERO
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import Walk
from trainer.teaching.pivoting.arithmetic import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.ending import optimum_noun
from trainer.teaching.tableau.standard_form_lines import substitution_formula
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.question import Blank
from trainer.view.grid import Cell, Grid, figure, label

_OBJECTIVE_KEY = "="
"""The other blanks have their variables' names as keys, and no variable can be called this."""


def solution_question(board: Board[Walk], if_right: Callable[[], Feedback]) -> FillIn:
    tableau = board.tableau
    problem = tableau.form.problem
    objective = linear([*zip(problem.objective, problem.variables, strict=True), (problem.constant, "")])
    how_to_read = sentences.HOW_TO_READ.format(rhs=board.notation.rhs_noun)

    variables = list(_variable_blanks(board))
    working = sentences.WORKING_OF_OBJECTIVE.format(objective=objective)
    blanks = [*variables, Blank(_OBJECTIVE_KEY, sentences.THE_OBJECTIVE, tableau.value, working=working)]

    by_position = dict(zip(problem.variables, map(tableau.rhs, tableau.rows), strict=False))
    slips = [
        Slip("read-by-position", sentences.READ_BY_POSITION.format(how_to_read=how_to_read), by_position),
        Slip("read-sign", sentences.READ_SIGN.format(objective=objective), {_OBJECTIVE_KEY: -tableau.value}),
        *_slips_in_variables(tableau, variables, how_to_read),
    ]

    rows = ((label(blank.label), figure(blank.value or ZERO, key=blank.key)) for blank in blanks)
    table = Grid(((Cell(), label("value")), *rows))
    basis = listed(tableau.row_name(row) for row in tableau.rows)
    card = Card(
        ask="solution",
        prompt=sentences.READ_OFF.format(optimum=optimum_noun(problem)),
        first_hint=how_to_read,
        second_hint=sentences.BASIS_HOLDS.format(basis=basis, objective=objective),
        scene=replace(board, answer_grid=lambda: table),
        skill="reading",
    )
    return FillIn(card, cells=blanks, slips=slips, code_if_no_slip="arithmetic", if_right=if_right)


def _variable_blanks(board: Board[Walk]) -> Iterator[Blank]:
    form = board.tableau.form
    for (name, value), substitution in zip(board.tableau.point.items(), form.substitutions, strict=True):
        formula = substitution_formula(form, substitution)
        if formula == name:
            working = sentences.WORKING_OF_VARIABLE.format(name=name, rhs=board.notation.rhs_noun)
        else:
            working = f"{name} = {formula}"
        yield Blank(name, name, value, working=working)


def _slips_in_variables(tableau: Tableau, blanks: Sequence[Blank], how_to_read: str) -> Iterator[Slip]:
    values = tableau.values
    for blank, substitution in zip(blanks, tableau.form.substitutions, strict=True):
        column = min(substitution.signs)
        name = tableau.name(column)
        if name != blank.label:
            text = sentences.READ_SUBSTITUTE.format(column=name, working=blank.working)
            yield Slip("read-substitute", text, {blank.key: values[column]})
        if cost := tableau.rate(column):
            text = sentences.READ_COST_ROW.format(column=name, how_to_read=how_to_read)
            yield Slip("read-cost-row", text, {blank.key: cost})
            yield Slip("read-cost-row", text, {blank.key: -cost})
