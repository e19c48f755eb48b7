"""Numbers that are read from a tableau: the ratios, and the solution."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction

from trainer.common.text import linear, listed, operand
from trainer.maths.engine.problem import ZERO
from trainer.maths.engine.standard_form import Substitution
from trainer.maths.engine.walk import Walk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.formulas import replacement
from trainer.teaching.tableau.perturbation import tail
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill import Fill, Slip
from trainer.teaching.tutor.question import Blank, Feedback
from trainer.view.grid import Cell, Grid, figure, label

Quotients = Mapping[int, tuple[str, Fraction, Fraction]]
"""For each row or column: its name, and the top and bottom of its ratio. Only a positive bottom counts."""


def ratios(board: Board[Walk], quotients: Quotients, counts: str, then: Callable[[], Feedback]) -> Fill:
    """`counts` says which entries take part, such as `positive entry`."""
    rule = f"Only a {counts} gives a ratio; for any other, type none or -."
    cells, slips = [], []
    for index, (name, top, bottom) in quotients.items():
        key, division = f"ratio{index}", f"{operand(top)} ÷ {operand(bottom)}"
        if bottom > 0:
            epsilons = tail(board.tableau.entry(index, j) / bottom for j in board.perturbed)
            cells.append(Blank(key, name, top / bottom, working=division, tail=epsilons))
            slips.append(Slip("ratio-missed", f"{name} has a {counts}, so it has a ratio, even of 0.", {key: None}))
            if top:
                slips.append(
                    Slip("ratio-inverted", f"That is upside down. It should be {division}.", {key: bottom / top})
                )
        else:
            cells.append(Blank(key, name, None, working=f"whether it has a {counts}: only then is there a ratio"))
            guesses = (top / bottom, -top / bottom) if bottom else (top, ZERO)
            slips += [
                Slip("ratio-of-wrong-sign", f"For {name} there is no {counts} to divide by. {rule}", {key: guess})
                for guess in guesses
            ]
    working = "; ".join(f"{cell.label}: {'none' if cell.value is None else cell.working}" for cell in cells)
    picked = (
        board.tableau.name(board.entering) if board.entering is not None else board.tableau.row_name(board.row or 0)
    )
    prompt = f"{picked} {'leaves' if board.entering is None else 'enters'}. Type each ratio, or - where there is none."
    return Fill(Card("ratios", prompt, rule, f"{working}.", board, "ratio-test"), cells, slips, then, gaps=True)


def solution(board: Board[Walk], then: Callable[[], Feedback]) -> Fill:
    tableau = board.tableau
    form, values, point = tableau.form, tableau.values, tableau.point
    rule = f"A basic variable equals its row's {board.notation.rhs_noun}, and every other one is 0."

    def working(name: str, substitution: Substitution) -> str:
        parts = replacement(form, substitution)
        return f"whether {name} is basic. {rule[:-1]}" if parts == name else f"{name} = {parts}"

    cells = [
        Blank(name, name, point[name], working=working(name, substitution))
        for name, substitution in zip(point, form.substitutions, strict=True)
    ]
    objective = linear([*zip(form.problem.objective, point, strict=True), (form.problem.constant, "")])
    cells.append(Blank("=", "the objective", tableau.value, working=f"{objective} at that point"))
    in_row_order: dict[str, Fraction] = dict(zip(point, map(tableau.rhs, tableau.rows), strict=False))
    slips = [
        Slip("read-by-position", f"The rows are not in the variables' order: go by their labels. {rule}", in_row_order),
        Slip("read-sign", f"The sign is wrong. Try {objective} at your point.", {"=": -tableau.value}),
    ]
    for cell, substitution in zip(cells, form.substitutions, strict=False):
        column = min(substitution.signs)
        name, cost = tableau.name(column), tableau.rate(column)
        if name != cell.label:
            text = f"That is {name}. Turn it back: {cell.working}."
            slips.append(Slip("read-substitute", text, {cell.key: values[column]}))
        if cost:
            text = f"That is the cost of {name}. {rule}"
            slips += [Slip("read-cost-row", text, {cell.key: guess}) for guess in (cost, -cost)]
    sheet = Grid(((Cell(), label("value")), *((label(c.label), figure(c.value or ZERO, key=c.key)) for c in cells)))
    basics = listed(map(tableau.row_name, tableau.rows))
    card = Card(
        "solution",
        f"Read off the solution, and the {form.problem.sense[:3]}imum of the problem's own objective.",
        rule,
        f"The basis holds {basics}. Put the values into {objective}.",
        replace(board, form=lambda: sheet),
        "reading",
    )
    return Fill(card, cells, slips, then)
