"""The sensitivity report that follows a worked solution."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from trainer.maths.engine.problem import dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import Interval, cost_ranges, rhs_ranges, tableau_without_m
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.range_question import ends_as_text
from trainer.view.document import Block, Heading, Paragraph
from trainer.view.grid import Cell, Grid, figure, label


def sensitivity_report(optimum: Result) -> Iterator[Block]:
    tableau = tableau_without_m(optimum)
    yield Heading(sentences.REPORT_HEADING, 3)
    yield Paragraph(sentences.REPORT_INTRO)
    yield _table_of_variables(tableau)
    if tableau.form.problem.constraints:
        yield _table_of_rows(tableau)


def _table_of_variables(tableau: Tableau) -> Grid:
    problem = tableau.form.problem
    point = tableau.coordinates
    lines = [(Cell(), *map(label, sentences.REPORT_OF_VARIABLES))]
    for j, interval in enumerate(cost_ranges(tableau)):
        lines.append(_line(problem.variables[j], [point[j], problem.objective[j]], interval))
    return Grid(tuple(lines))


def _table_of_rows(tableau: Tableau) -> Grid:
    problem = tableau.form.problem
    point = tableau.coordinates
    prices = Result("optimal", tableau).duals or ()
    lines = [(Cell(), *map(label, sentences.REPORT_OF_ROWS))]
    for i, interval in enumerate(rhs_ranges(tableau)):
        row = problem.constraints[i]
        lines.append(_line(problem.row_title(i), [dot(row.coefficients, point), prices[i], row.rhs], interval))
    return Grid(tuple(lines))


def _line(name: str, numbers: Sequence[Fraction], interval: Interval) -> tuple[Cell, ...]:
    return label(name), *map(figure, numbers), *map(Cell, ends_as_text(interval))
