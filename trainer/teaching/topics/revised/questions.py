"""The numbers that the student works out: the prices, the reduced costs, the direction and the step."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from trainer.common.text import linear, listed, number, operand
from trainer.maths.engine.problem import dot
from trainer.maths.engine.rules import step_length
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.walk import Walk
from trainer.teaching.pivoting.primal.leaving import Leave
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.points import in_brackets, sum_of_products
from trainer.teaching.topics.revised import sentences
from trainer.teaching.topics.revised.tables import (
    STEP_KEY,
    cost_formula,
    cost_key,
    direction_key,
    price_key,
    revised_table,
    subtracts_from_cost,
)
from trainer.teaching.tutor.blanks import Values
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, right
from trainer.teaching.tutor.fill_in import FillIn, Slip
from trainer.teaching.tutor.question import Blank, Question


def prices_question(board: Board[Walk], next_question: Callable[[], Question]) -> FillIn:
    tableau = board.tableau
    form = tableau.form
    sign = board.notated.sense_sign()
    prices = {price_key(i): price for i, price in enumerate(tableau.prices(tableau.phase))}
    names = [f"p{i + 1}" for i in range(len(prices))]
    shown_costs = board.notated.unit_costs()
    equations = listed(
        f"{linear(zip(form.column(j), names, strict=True))} = {number(shown_costs[j])}" for j in tableau.basis
    )
    basic_costs = [form.phase_costs(tableau.phase)[j] for j in tableau.basis]

    def any_solution(typed: Values) -> Values:
        """With a row dropped, other prices solve the equations too."""
        values = [price for price in typed.values() if isinstance(price, Fraction)]
        solves = [dot(values, form.column(j)) for j in tableau.basis] == basic_costs
        return prices if solves else typed

    row_dropped = len(tableau.basis) < len(prices)
    sentence = sentences.ONE_OF_MANY_PRICES if row_dropped else sentences.THE_PRICES
    text = sentence.format(prices=in_brackets(sign * price for price in prices.values()))
    card = Card(
        ask="prices",
        prompt=sentences.FIND_PRICES,
        first_hint=sentences.HOW_TO_FIND_PRICES,
        second_hint=sentences.SOLVE.format(equations=equations),
        scene=replace(board, table=revised_table(board.notated, with_costs=False)),
        skill="revised",
    )
    return FillIn(
        card,
        cells=[Blank(key, name, prices[key], sign, equations) for key, name in zip(prices, names, strict=True)],
        slips=[
            Slip("wrong-sign", sentences.PRICES_NEGATED.format(equations=equations), _negated(prices)),
            Slip(
                "basis-ignored",
                sentences.PRICES_ARE_BASIC_COSTS.format(equations=equations),
                dict(zip(prices, basic_costs, strict=False)),
            ),
        ],
        code_if_no_slip="arithmetic",
        if_right=lambda: right(text, next_question()),
        normalise=any_solution,
    )


def reduced_costs_question(board: Board[Walk], next_question: Callable[[], Question]) -> FillIn:
    tableau = board.tableau
    notated = board.notated
    prices = tableau.prices(tableau.phase)
    costs = tableau.form.phase_costs(tableau.phase)
    columns = real_nonbasic(tableau)
    blanks = [
        Blank(cost_key(j), tableau.name(j), tableau.rate(j), notated.cost_sign(), _working_of_cost(notated, j))
        for j in columns
    ]

    formula = cost_formula(notated)
    advice = sentences.EACH_SHOULD_BE.format(formula=formula, column=blanks[0].label, working=blanks[0].working)
    negated = {cost_key(j): -tableau.rate(j) for j in columns}
    added = {cost_key(j): costs[j] + dot(prices, tableau.form.column(j)) for j in columns}
    unreduced = {cost_key(j): costs[j] for j in columns}
    slips = [
        Slip("wrong-sign", sentences.COSTS_NEGATED.format(advice=advice), negated),
        Slip("multiplier-sign", sentences.PA_ADDED.format(advice=advice), added),
        Slip("basis-ignored", sentences.COSTS_NOT_REDUCED.format(advice=advice), unreduced),
    ]

    card = Card(
        ask="reduced-costs",
        prompt=sentences.FIND_REDUCED_COSTS.format(formula=formula),
        first_hint=sentences.HOW_TO_FIND_REDUCED_COSTS,
        second_hint="; ".join(f"{blank.label}: {blank.working}" for blank in blanks) + ".",
        scene=board,
        skill="revised",
    )
    found = listed(sentences.COST_FOR.format(value=number(notated.cost(j)), column=tableau.name(j)) for j in columns)
    text = sentences.THE_REDUCED_COSTS.format(costs=found)
    return FillIn(
        card, cells=blanks, slips=slips, code_if_no_slip="arithmetic", if_right=lambda: right(text, next_question())
    )


def _working_of_cost(notated: NotatedTableau, column: Column) -> str:
    """Such as `3 − (1 × 2 + 4 × 1)`."""
    tableau = notated.tableau
    sign = notated.sense_sign()
    prices = [sign * price for price in tableau.prices(tableau.phase)]
    paid = sum_of_products(prices, tableau.form.column(column))
    cost = operand(sign * tableau.form.phase_costs(tableau.phase)[column])
    return f"{cost} − ({paid})" if subtracts_from_cost(notated) else f"({paid}) − {cost}"


def direction_question(board: Board[Walk], entering: Column, next_question: Callable[[], Question]) -> FillIn:
    tableau = board.tableau
    name = tableau.name(entering)
    column = tableau.form.column(entering)
    direction = {direction_key(i): tableau.entry(i, entering) for i in tableau.rows}
    names = [f"d{i + 1}" for i in tableau.rows]
    rows_of_b = zip(*map(tableau.form.column, tableau.basis), strict=True)
    equations = listed(
        f"{linear(zip(row, names, strict=True))} = {number(entry)}"
        for row, entry in zip(rows_of_b, column, strict=True)
    )

    card = Card(
        ask="direction",
        prompt=sentences.FIND_DIRECTION.format(entering=name),
        first_hint=sentences.HOW_TO_FIND_DIRECTION.format(
            basis=listed(map(tableau.name, tableau.basis)), entering=name
        ),
        second_hint=sentences.SOLVE.format(equations=equations),
        scene=replace(board, entering=entering, table=revised_table(board.notated, entering=entering)),
        skill="revised",
    )
    text = sentences.THE_DIRECTION.format(direction=in_brackets(direction.values()))
    return FillIn(
        card,
        cells=[Blank(key, d, direction[key], working=equations) for key, d in zip(direction, names, strict=True)],
        slips=[
            Slip("wrong-sign", sentences.DIRECTION_NEGATED, _negated(direction)),
            Slip(
                "basis-ignored",
                sentences.DIRECTION_IS_THE_COLUMN.format(equations=equations),
                dict(zip(direction, column, strict=False)),
            ),
        ],
        code_if_no_slip="arithmetic",
        if_right=lambda: right(text, next_question()),
    )


def step_question(leave: Leave) -> FillIn:
    """`leave` is the question that comes after it, unless nothing stops the step."""
    theta = step_length(leave.tableau, leave.entering)
    slips = list(_steps_of_wrong_rows(leave))
    if theta is not None:
        slips.append(Slip("not-unbounded", leave.verdict("unbounded").text, {STEP_KEY: None}))

    def if_right() -> Feedback:
        if theta is None:
            return leave.on_word()
        return right(sentences.THE_STEP.format(step=number(theta)), leave)

    card = Card(
        ask="step",
        prompt=sentences.FIND_STEP.format(entering=leave.entering_name),
        first_hint=sentences.HOW_TO_FIND_STEP,
        second_hint=leave.second_hint,
        scene=leave.scene(),
        skill="revised",
    )
    blank = Blank(STEP_KEY, "θ", theta, working=sentences.WORKING_OF_STEP)
    return FillIn(
        card,
        cells=[blank],
        slips=slips,
        code_if_no_slip="arithmetic",
        if_right=if_right,
        word_for_none="unbounded",
        allows_none=True,
    )


def _steps_of_wrong_rows(leave: Leave) -> Iterator[Slip]:
    """The step that a row would give is as wrong as choosing that row, and for the same reason."""
    tableau = leave.tableau
    for row in tableau.rows:
        entry = tableau.entry(row, leave.entering)
        fault = leave.fault_in(row) if entry else None
        if fault and fault.code != "against-rule":
            ratio = tableau.rhs(row) / entry
            yield Slip(fault.code, fault.text, {STEP_KEY: ratio})
            yield Slip(fault.code, fault.text, {STEP_KEY: abs(ratio)})


def _negated(values: Mapping[str, Fraction]) -> Values:
    return {key: -value for key, value in values.items()}
