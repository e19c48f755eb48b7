"""What makes a pivot tempt one bad habit or another."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from trainer.maths.engine.rules import RULES
from trainer.maths.engine.solution_survey import Step


def _column(step: Step) -> list[tuple[Fraction, Fraction]]:
    """Each row's right-hand side and its entry in the entering column."""
    return [(step.tableau.rhs(row), step.tableau.entry(row, step.pivot.entering)) for row in step.tableau.rows]


def negative_looks_best(step: Step) -> bool:
    rhs, entry = _column(step)[step.pivot.row]
    return any(a < 0 < b and b / -a < rhs / entry for b, a in _column(step))


def zero_looks_best(step: Step) -> bool:
    return min(_column(step))[1] == 0


def shortcuts_fail(step: Step) -> bool:
    rhs, entry = _column(step)[step.pivot.row]
    rivals = [(b, a) for b, a in _column(step) if a > 0]
    return any(b < rhs for b, _ in rivals) and any(a > entry for _, a in rivals)


def zero_ratio_wins(step: Step) -> bool:
    return step.degenerate and any(b > 0 and a > 0 for b, a in _column(step))


def wrong_sign_looks_best(step: Step) -> bool:
    tableau = step.tableau
    return any(tableau.rate(column) > -tableau.rate(step.pivot.entering) for column in tableau.form.real)


def only_a_slack_improves(step: Step) -> bool:
    return min(step.tableau.improving, default=0) >= len(step.tableau.form.problem.variables)


def idle_column_is_endless(step: Step) -> bool:
    tableau = step.tableau
    return any(not tableau.ratios(j) for j in tableau.nonbasis if j in tableau.form.real and j not in tableau.improving)


def differs_from(rule: str) -> Callable[[Step], bool]:
    return lambda step: replace(step.walk, rule=RULES[rule]).usual_move() != step.pivot


def top_row_loses(step: Step) -> bool:
    return step.tableau.least_ratio_rows(step.pivot.entering)[0] != step.pivot.row


def pivot_is_not_one(step: Step) -> bool:
    return step.tableau.entry(*step.pivot) != 1
