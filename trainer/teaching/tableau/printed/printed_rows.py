"""The rows of a printed tableau while it is being read, and the labels that they may have."""

import re
from typing import NamedTuple

from trainer.maths.algebra.expressions import Linear

OBJECTIVE_NAME = "-?[zpfζ]"
"""`z`, `-z` or `p`."""
CJ_MINUS_ZJ = "cj?-zj?"
"""`cj-zj` or `c-z`."""
ZJ_MINUS_CJ = "zj?-cj?"
"""`zj-cj` or `z-c`."""
COST_LABEL = re.compile(rf"{OBJECTIVE_NAME}|obj\w*\.?|cost|{CJ_MINUS_ZJ}|{ZJ_MINUS_CJ}", re.IGNORECASE)
"""`z`, `-z`, `P`, `obj` or `Cj-Zj`: what a cost row may be called."""
RHS = ""
"""The name of the right-hand side among the columns."""


class TextLine(NamedTuple):
    number: int
    text: str


class PrintedRow(NamedTuple):
    line: int
    label: str
    """The basic variable or the cost row's name, if one is printed."""
    entries: dict[str, Linear]
    """The entries, by the names of their columns."""


class Layout(NamedTuple):
    """The rows of a tableau, with the cost row told from the others."""

    columns: tuple[str, ...]
    costs: PrintedRow
    rows: list[PrintedRow]
