"""Tests of whether a pivot tempts some bad habit. A drill asks for a problem that has such a pivot."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from trainer.maths.engine.rules import RULES
from trainer.maths.engine.solution_survey import Step
from trainer.teaching.tableau.cells import real_nonbasic


class _Division(NamedTuple):
    """A row's right-hand side, and its entry in the entering column."""

    rhs: Fraction
    entry: Fraction


def _divisions(step: Step) -> list[_Division]:
    tableau = step.tableau
    return [_Division(tableau.rhs(row), tableau.entry(row, step.pivot.entering)) for row in tableau.rows]


def negative_looks_best(step: Step) -> bool:
    """A row with a negative entry would have the least ratio, if its sign were dropped."""
    rows = _divisions(step)
    chosen = rows[step.pivot.row]
    return any(row.entry < 0 < row.rhs and row.rhs / -row.entry < chosen.rhs / chosen.entry for row in rows)


def zero_looks_best(step: Step) -> bool:
    """The row with the least right-hand side has the entry 0."""
    return min(_divisions(step)).entry == 0


def shortcuts_fail(step: Step) -> bool:
    """The pivot row has neither the least right-hand side nor the largest entry."""
    rows = _divisions(step)
    chosen = rows[step.pivot.row]
    rivals = [row for row in rows if row.entry > 0]
    return any(row.rhs < chosen.rhs for row in rivals) and any(row.entry > chosen.entry for row in rivals)


def zero_ratio_wins(step: Step) -> bool:
    """The least ratio is 0, and another is not."""
    return step.degenerate and any(row.rhs > 0 and row.entry > 0 for row in _divisions(step))


def wrong_sign_looks_best(step: Step) -> bool:
    """A cost of the sign that does not improve is larger than that of the entering column."""
    tableau = step.tableau
    return any(tableau.rate(column) > -tableau.rate(step.pivot.entering) for column in tableau.form.real)


def only_a_slack_improves(step: Step) -> bool:
    return min(step.tableau.improving, default=0) >= len(step.tableau.form.problem.variables)


def idle_column_is_endless(step: Step) -> bool:
    """Nothing stops some column, but it does not improve."""
    tableau = step.tableau
    return any(not tableau.ratios(j) for j in real_nonbasic(tableau) if j not in tableau.improving)


def differs_from(rule: str) -> Callable[[Step], bool]:
    """That rule would make another pivot."""
    return lambda step: replace(step.walk, rule=RULES[rule]).usual_move() != step.pivot


def ratios_tie(step: Step) -> bool:
    return step.tied


def top_row_loses(step: Step) -> bool:
    """The ratios tie, and the rule does not take the highest of those rows."""
    return step.tableau.least_ratio_rows(step.pivot.entering)[0] != step.pivot.row


def pivot_is_not_one(step: Step) -> bool:
    return step.tableau.entry(*step.pivot) != 1


def pivot_is_off_diagonal(step: Step) -> bool:
    """The entering variable goes into a row that is not at its own position."""
    return step.pivot.row != step.pivot.entering


def phase_one_goes_on(step: Step) -> bool:
    """Phase I has made a pivot, and is not over."""
    return step.outside and step.tableau.basis != step.walk.first_basis


def drives_out_on_a_negative(step: Step) -> bool:
    """An artificial has to be driven out, and its row has no positive entry."""
    return step.drives_out and all(step.tableau.entry(step.pivot.row, j) <= 0 for j in step.tableau.form.real)
