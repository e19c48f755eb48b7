"""A printed tableau of the Big-M method, with its M and its artificial columns taken out."""

import re
from dataclasses import replace

from trainer.common.findings import Fault
from trainer.common.text import linear
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ONE, ZERO
from trainer.teaching.tutor.printed_tableau import Entries, PrintedTableau

_ARTIFICIAL = re.compile(r"[aAR][0-9]*|r[0-9]+")
"""`a1`, `A`, `R2` or `r2`."""


def without_m(printed: PrintedTableau, cost_line: int) -> PrintedTableau:
    """The M parts follow from the rows of the basic artificials, so they are checked and then left out."""
    artificials = [name for name in printed.columns if _ARTIFICIAL.fullmatch(name)]
    if not artificials:
        raise Fault(cost_line, "this row holds M, but no column is plainly an artificial. Call those a1, a2 and so on.")
    _check_m_parts(printed, artificials, cost_line)
    kept = [j for j, name in enumerate(printed.columns) if name not in artificials]

    def without_artificials(row: Entries) -> Entries:
        return (*(row[j] for j in kept), row[-1])

    return replace(
        printed,
        columns=tuple(printed.columns[j] for j in kept),
        rows=tuple(without_artificials(row) for row in printed.rows),
        costs=tuple(Linear({}, cost.constant) for cost in without_artificials(printed.costs)),
        had_m=True,
    )


def _check_m_parts(printed: PrintedTableau, artificials: list[str], cost_line: int) -> None:
    """The multiples of M must be the reduced costs for minimising the sum of the artificials."""
    artificial_rows = [row for name, row in zip(printed.basis, printed.rows, strict=True) if name in artificials]
    for j, name in enumerate(printed.columns):
        cost = ONE if name in artificials else ZERO
        reduced_cost = cost - sum(row[j].constant for row in artificial_rows)
        expected = printed.notation.cost_sign(printed.sense == "maximize") * reduced_cost
        if printed.costs[j].terms.get("M", ZERO) != expected:
            raise Fault(
                cost_line,
                f"under {name} the part with M should be {linear([(expected, 'M')])}, by the rows of the artificials. "
                "Check that number, the notation and the sense.",
            )
