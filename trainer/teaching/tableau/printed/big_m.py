"""A cost row that holds M, whose artificial columns are then no variables of the problem."""

import re
from dataclasses import replace

from trainer.common.findings import Fault
from trainer.common.text import linear
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import ZERO
from trainer.teaching.tableau.printed.parsed_tableau import Printed

_ARTIFICIAL = re.compile(r"[aAR][0-9]*|r[0-9]+")


def without_m(printed: Printed, line: int) -> Printed:
    """The M parts follow from the rows of the basic artificials, so they are checked and then left out."""
    artificials = [name for name in printed.columns if _ARTIFICIAL.fullmatch(name)]
    if not artificials:
        raise Fault(line, "this row holds M, but no column is plainly an artificial. Call those a1, a2 and so on.")
    maximizing = printed.sense == "maximize"
    penalised = [row for name, row in zip(printed.basis, printed.rows, strict=True) if name in artificials]
    for j, name in enumerate(printed.columns):
        rate = (name in artificials) - sum((row[j].constant for row in penalised), ZERO)
        expected = printed.notation.cost_signs[maximizing] * rate
        if printed.costs[j].terms.get("M", ZERO) != expected:
            raise Fault(
                line,
                f"under {name} the part with M should be {linear([(expected, 'M')])}, by the rows of the artificials. "
                "Check that number, the notation and the sense.",
            )
    real = [j for j, name in enumerate(printed.columns) if name not in artificials]
    return replace(
        printed,
        columns=tuple(printed.columns[j] for j in real),
        rows=tuple(tuple(row[j] for j in (*real, -1)) for row in printed.rows),
        costs=tuple(Linear({}, printed.costs[j].constant) for j in (*real, -1)),
        had_m=True,
    )
