"""The yes-or-no questions about one set of columns.

No reason tells more than its own question asked, since the next question is about the same numbers.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from trainer.common.text import counted, linear, listed, number
from trainer.maths.engine.bases import ColumnSet
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.points import assignments, negative_values
from trainer.teaching.topics.bases import sentences


@dataclass(frozen=True, kw_only=True)
class Claim:
    about: ColumnSet
    ask: str
    prompt: str
    first_hint: str
    second_hint: str
    is_true: bool
    reason: str


def claims_about(columns: ColumnSet, previous_basis: ColumnSet | None) -> Iterator[Claim]:
    yield _is_a_basis(columns)
    if columns.tableau is None:
        return
    yield _is_feasible(columns, columns.tableau)
    if columns.feasible:
        yield _is_degenerate(columns, columns.tableau)
        yield _is_optimal(columns, columns.tableau)
    if previous_basis:
        yield _is_adjacent(columns, previous_basis)


def _equations(columns: ColumnSet) -> str:
    """Ax = b, with every other variable at 0."""
    form = columns.start.form
    lefts = (linear((row[j], form.names[j]) for j in columns.columns) for row in form.rows)
    return listed(f"{left} = {number(rhs)}" for left, rhs in zip(lefts, form.rhs, strict=True))


def _is_a_basis(columns: ColumnSet) -> Claim:
    rows = len(columns.start.rows)
    if columns.tableau:
        reason = sentences.INDEPENDENT.format(columns=columns)
    elif len(columns.columns) != rows:
        reason = sentences.WRONG_SIZE.format(rows=rows, size=len(columns.columns), columns=columns)
    else:
        reason = sentences.DEPENDENT.format(columns=columns, combination=columns.dependence)
    if rows == 1:
        second_hint = sentences.TRY_ONE_ROW.format(equations=_equations(columns))
    else:
        second_hint = sentences.TRY_THE_ROWS.format(rows=rows, equations=_equations(columns))
    return Claim(
        about=columns,
        ask="basis",
        prompt=sentences.IS_IT_A_BASIS.format(columns=columns),
        first_hint=sentences.WHAT_A_BASIS_IS,
        second_hint=second_hint,
        is_true=columns.tableau is not None,
        reason=reason,
    )


def _is_feasible(columns: ColumnSet, tableau: Tableau) -> Claim:
    if columns.feasible:
        reason = sentences.FEASIBLE.format(columns=columns)
    else:
        reason = sentences.INFEASIBLE.format(columns=columns, negative=listed(negative_values(tableau)))
    return Claim(
        about=columns,
        ask="feasibility",
        prompt=sentences.IS_IT_FEASIBLE.format(columns=columns),
        first_hint=sentences.WHAT_FEASIBLE_IS,
        second_hint=sentences.SOLVE.format(equations=_equations(columns)),
        is_true=columns.feasible,
        reason=reason,
    )


def _is_degenerate(columns: ColumnSet, tableau: Tableau) -> Claim:
    reason = sentences.DEGENERATE if columns.degenerate else sentences.NOT_DEGENERATE
    return Claim(
        about=columns,
        ask="degeneracy",
        prompt=sentences.IS_IT_DEGENERATE.format(columns=columns),
        first_hint=sentences.WHAT_DEGENERATE_IS,
        second_hint=sentences.SOLVE.format(equations=_equations(columns)),
        is_true=columns.degenerate,
        reason=reason.format(columns=columns, values=listed(map(tableau.row_value, tableau.rows))),
    )


def _is_optimal(columns: ColumnSet, tableau: Tableau) -> Claim:
    value = number(tableau.value)
    reason = sentences.OPTIMAL if columns.optimal else sentences.NOT_OPTIMAL
    return Claim(
        about=columns,
        ask="optimality",
        prompt=sentences.IS_IT_OPTIMAL.format(columns=columns),
        first_hint=sentences.WHAT_OPTIMAL_IS,
        second_hint=sentences.TRY_NEIGHBOURS.format(point=assignments(tableau.point), value=value),
        is_true=columns.optimal,
        reason=reason.format(columns=columns, value=value),
    )


def _is_adjacent(columns: ColumnSet, previous: ColumnSet) -> Claim:
    new = [columns.start.name(column) for column in columns.columns if column not in previous.columns]
    return Claim(
        about=columns,
        ask="adjacency",
        prompt=sentences.IS_IT_ADJACENT.format(columns=columns, previous=previous),
        first_hint=sentences.WHAT_ADJACENT_IS,
        second_hint=sentences.COUNT_NEW_COLUMNS.format(columns=columns, previous=previous),
        is_true=columns.is_adjacent(previous),
        reason=sentences.PIVOTS_BETWEEN.format(
            previous=previous, columns=columns, new=listed(new), pivots=counted(len(new), "pivot")
        ),
    )
