"""Lays a problem's statement out as a book does, with `maximize` and `subject to` in the margin."""

from collections.abc import Sequence
from typing import NamedTuple

PROBLEM_TITLE = "Problem"
"""The title of a statement's first section, as against the problem's other forms."""

_MARGIN_GAP = 2


class StatementRow(NamedTuple):
    margin: str
    """`maximize`, `minimize`, `subject to`, or empty."""
    formula: str


def statement_rows(lines: Sequence[str]) -> list[StatementRow]:
    """A row for each line. Lines that do not start with an objective, such as `maximize x + y`, get no margin."""
    if not lines:
        return []
    sense, _, objective = lines[0].partition(" ")
    if sense not in ("maximize", "minimize"):
        return [StatementRow("", line) for line in lines]
    rows = [StatementRow(sense, objective)]
    for index, constraint in enumerate(lines[1:]):
        rows.append(StatementRow("subject to" if index == 0 else "", constraint))
    return rows


def statement_lines(lines: Sequence[str]) -> list[str]:
    """The rows of `statement_rows` as text, with the formulas lined up."""
    rows = statement_rows(lines)
    margin_width = max((len(row.margin) + _MARGIN_GAP for row in rows if row.margin), default=0)
    return [row.margin.ljust(margin_width) + row.formula for row in rows]
