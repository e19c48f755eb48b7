"""The sensitivity report of an optimum."""

from collections.abc import Iterator

from trainer.maths.engine.problem import dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import cost_ranges, rhs_ranges, settled
from trainer.teaching.topics.sensitivity.range_question import ends_text
from trainer.view.document import Block, Heading, Paragraph
from trainer.view.grid import Cell, Grid, figure, label


def report(optimum: Result) -> Iterator[Block]:
    tableau = settled(optimum)
    problem, point, prices = tableau.form.problem, tableau.place, Result("optimal", tableau).duals or ()
    yield Heading("Sensitivity", 3)
    yield Paragraph("The last basis holds while any one coefficient or right-hand side stays within its range.")
    columns = (
        (label(name), figure(value), figure(cost), *map(Cell, ends_text(ends)))
        for name, value, cost, ends in zip(
            problem.variables, point, problem.objective, cost_ranges(tableau), strict=True
        )
    )
    yield Grid(((Cell(), *map(label, ("value", "coefficient", "least", "greatest"))), *columns))
    rows = [
        (
            label(problem.row_title(i)),
            *map(figure, (dot(row.coefficients, point), price, row.rhs)),
            *map(Cell, ends_text(ends)),
        )
        for i, (row, price, ends) in enumerate(zip(problem.constraints, prices, rhs_ranges(tableau), strict=True))
    ]
    if rows:
        yield Grid(((Cell(), *map(label, ("left side", "price", "rhs", "least", "greatest"))), *rows))
