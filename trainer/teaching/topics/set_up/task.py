"""The student gives each row its slack, and then types every number of the first tableau."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from trainer.common.text import linear, listed, number
from trainer.maths.engine.problem import ONE, ZERO, Problem
from trainer.maths.engine.standard_form import upper_bound_rows
from trainer.maths.engine.tableau import Tableau
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.tableau.big_m_symbols import NUMBERS_WITH_M
from trainer.teaching.tableau.board import blank_board, static_board
from trainer.teaching.tableau.cell_blanks import blank_at, with_objective_constant
from trainer.teaching.tableau.cells import AnyRow, ConstraintRow, CostRow, all_rows, cell_key, row_label, value_at
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.standard_form_lines import substitution_lines
from trainer.teaching.topics.set_up import sentences
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import right
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Blank, Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Task
from trainer.view.grid import Cell, Grid, figure, label

_SLACK_COEFFICIENTS = {"<=": ONE, ">=": -ONE, "=": ZERO}


class SetUp(Task):
    kind = "set-up"
    uses_notation = True
    asks_for = "first-tableau"

    def instructions(self, given: Given) -> str:
        return sentences.INSTRUCTIONS.format(notation=self.notation.title)

    def statement(self, given: Given) -> dict[str, list[str]]:
        statement = super().statement(given)
        if lines := substitution_lines(given.start.tableau.form):
            statement[sentences.SUBSTITUTIONS_TITLE] = lines
        return statement

    def first_question(self, given: Given) -> Question:
        notated = NotatedTableau(self.notation, given.start.tableau)
        if notated.tableau.form.auxiliary is not None or not given.problem.constraints:
            return _tableau_question(notated)
        return _slacks_question(given.problem, lambda: _tableau_question(notated))


def _slacks_question(problem: Problem, next_question: Callable[[], Question]) -> FillIn:
    blanks = []
    slips = []
    rows = [(Cell(), Cell(), label("slack"))]
    for i, row in enumerate(problem.constraints):
        key = f"s{i}"
        name = f"row {i + 1}"
        coefficient = _SLACK_COEFFICIENTS[row.relation]
        blanks.append(Blank(key, name, coefficient, working=sentences.WORKING_OF_SLACK))
        rows.append((label(name), Cell(row_line(problem, row)), figure(coefficient, key=key)))
        if coefficient:
            slips += [Slip("wrong-slack", sentences.WRONG_SLACK, {key: value}) for value in (-coefficient, ZERO)]
        else:
            slips += _slack_in_equation(key)

    table = Grid(tuple(rows), prose=True)
    card = Card(
        ask="slacks",
        prompt=sentences.GIVE_SLACKS,
        first_hint=sentences.WHAT_A_SLACK_IS,
        second_hint=sentences.WHICH_SIDE_IS_LARGER,
        scene=Scene(heading=sentences.HEADING, convention=sentences.SLACKS_CONVENTION, table=table),
        skill="set-up",
    )
    return FillIn(
        card,
        cells=blanks,
        slips=slips,
        code_if_no_slip="arithmetic",
        if_right=lambda: right(sentences.SLACKS_ARE_RIGHT, next_question()),
    )


def _slack_in_equation(key: str) -> list[Slip]:
    return [Slip("slack-in-equation", sentences.SLACK_IN_EQUATION, {key: value}) for value in (ONE, -ONE)]


def _tableau_question(notated: NotatedTableau) -> FillIn:
    tableau = notated.tableau
    noun = notated.notation.tableau_noun
    board = blank_board(tableau, notated.notation, sentences.HEADING)
    if tableau.big_m:
        board = replace(board, symbols=NUMBERS_WITH_M)

    workings = {row: _working(notated, row) for row in all_rows(tableau)}
    blanks = [blank_at(notated, row, j, working) for row, working in workings.items() for j in (*tableau.columns, None)]
    # The second hint works the cost rows that are on screen, and one other.
    examples = [CostRow(phase) for phase in notated.cost_rows] + all_rows(tableau)[len(tableau.cost_rows) :][:1]
    hints = (sentences.WORK_OUT_ROW.format(row=row_label(notated, row), working=workings[row]) for row in examples)

    prompt = sentences.FILL_IN.format(tableau=noun)
    if artificials := [tableau.name(j) for j in tableau.form.artificials if j in tableau.columns]:
        prompt = sentences.FILL_IN_WITH_ARTIFICIALS.format(tableau=noun, artificials=", ".join(artificials))
    card = Card(
        ask="tableau",
        prompt=prompt,
        first_hint=sentences.HOW_TO_SET_UP,
        second_hint=" ".join(hints),
        scene=board,
        skill="set-up",
    )
    text = sentences.TABLEAU_IS_RIGHT.format(tableau=noun)
    return FillIn(
        card,
        cells=blanks,
        slips=[*_slips_in_rows(tableau), *_slips_in_cost_rows(notated)],
        code_if_no_slip="arithmetic",
        if_right=lambda: right_and_done(text, static_board(tableau, notated.notation, sentences.HEADING)),
        normalise=partial(with_objective_constant, notated),
    )


def _working(notated: NotatedTableau, row: AnyRow) -> str:
    tableau = notated.tableau
    form = tableau.form
    if isinstance(row, ConstraintRow):
        basic = tableau.row_name(row.index)
        if tableau.basis != form.units:
            return sentences.WORKING_OF_SOLVED_ROW.format(basic=basic)
        original = [*form.problem.constraints, *upper_bound_rows(form.problem.bounds)][form.origins[row.index]]
        return sentences.WORKING_OF_ROW.format(original=row_line(form.problem, original), basic=basic)

    goal = sentences.THE_OBJECTIVE
    if row.phase == 1:
        goal = f"{notated.w} = {linear((1, tableau.name(j)) for j in form.artificials)}"
    notation = notated.notation.title
    if with_a_cost := [tableau.name(j) for j in tableau.basis if tableau.unit_cost(j, row.phase)]:
        return sentences.WORKING_OF_PRICING_OUT.format(goal=goal, basics=listed(with_a_cost), notation=notation)
    return sentences.WORKING_OF_COST_ROW.format(goal=goal, notation=notation)


def _slips_in_rows(tableau: Tableau) -> Iterator[Slip]:
    form = tableau.form
    for index in tableau.rows:
        row = ConstraintRow(index)
        if form.slack_of(index) is None and tableau.basis == form.units:
            for slack in form.slacks:
                yield from _slack_in_equation(cell_key(row, slack))
        rhs = tableau.rhs(index)
        if rhs > 0:
            text = sentences.NEGATIVE_RHS.format(basic=tableau.row_name(index), value=number(-rhs))
            yield Slip("negative-rhs-basic", text, {cell_key(row, None): -rhs})


def _slips_in_cost_rows(notated: NotatedTableau) -> Iterator[Slip]:
    tableau = notated.tableau
    for phase in notated.cost_rows:
        row = CostRow(phase)
        name = notated.cost_row_name(phase)
        unpriced = {cell_key(row, j): tableau.unit_cost(j, phase) for j in notated.columns}
        yield Slip("not-priced-out", sentences.NOT_PRICED_OUT.format(cost_row=name), unpriced)
        negated = {cell_key(row, j): -value_at(tableau, row, j) for j in notated.columns if j in tableau.form.real}
        text = sentences.COST_ROW_NEGATED.format(cost_row=name, notation=notated.notation.title)
        yield Slip("cost-row-sign", text, negated)
