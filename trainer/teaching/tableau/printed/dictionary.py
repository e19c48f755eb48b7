"""Reading a dictionary: equations such as `x3 = 4 - x1`, each of which gives a basic variable or the objective."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.maths.algebra.expressions import LETTER, NAME, Linear, names_in, read_linear, total
from trainer.maths.engine.problem import ONE
from trainer.maths.problem_text.names import natural_order
from trainer.teaching.tableau.printed.printed_rows import COST_LABEL, RHS, Layout, PrintedRow, TextLine

_LETTER_GLUED_TO_A_VARIABLE = re.compile(rf"(?<!{LETTER})([^\W\d_])([^\W\d_][0-9]+)\b")
"""`ax1`."""
_TERM = re.compile(r"[-+]? ?(?:\([^()]*\)|[^-+()])+")
"""`+ (b - 1)x2`: a sign, and all up to the next sign that is not in brackets."""
_NAME = re.compile(NAME)
"""`x1` or `a`."""
_UNCLOSED_BRACKET = r"\([^()]*"
"""`(b + ` in `(b + (1))`."""


class _Equation(NamedTuple):
    line: int
    left: str
    right: str


def dictionary_layout(lines: Sequence[TextLine], *, with_letters: bool) -> Layout:
    """The dictionary as the rows of a tableau. `with_letters` says that its coefficients may hold unknowns."""
    equations = []
    for line in lines:
        left, _, right = line.text.partition("=")
        equations.append(_Equation(line.number, left.strip(), right.strip()))
    cost_line = _line_of_objective(equations)
    basic = [equation.left for equation in equations if equation.line != cost_line]
    rows = {}
    columns: list[str] = []
    for line_number, label, right in equations:
        try:
            entries = _entries_with_letters(right, basic) if with_letters else _entries_of_numbers(right)
        except TrainerError as error:
            raise Fault(line_number, str(error)) from error
        if line_number != cost_line:
            entries = _with_variables_on_the_left(label, entries, line_number)
        rows[line_number] = PrintedRow(line_number, label, entries)
        new_columns = [name for name in entries if name != RHS and name not in columns]
        columns = natural_order([*columns, *new_columns])
    costs = rows.pop(cost_line)
    return Layout(tuple(columns), costs, list(rows.values()))


def _line_of_objective(equations: Sequence[_Equation]) -> int:
    candidates = [equation for equation in equations if COST_LABEL.fullmatch(equation.left)]
    # A small z, p or f beside another name is a variable.
    candidates = [equation for equation in candidates if equation.left not in ("z", "p", "f")] or candidates
    if len(candidates) != 1:
        raise Fault(
            equations[0].line,
            f"a dictionary needs one equation for the objective, and {len(candidates)} could be that. "
            "Start it with obj =.",
        )
    return candidates[0].line


def _with_variables_on_the_left(basic: str, right: dict[str, Linear], line: int) -> dict[str, Linear]:
    """`x3 = 4 - x1` as the entries of `x1 + x3 = 4`."""
    if basic in right:
        raise Fault(line, f"{basic} stands on both sides of its equation. Solve it for {basic}.")
    entries = {name: entry if name == RHS else entry.times(-1) for name, entry in right.items()}
    entries[basic] = Linear({}, ONE)
    return entries


def _entries_of_numbers(text: str) -> dict[str, Linear]:
    right = read_linear(text)
    entries = {name: Linear({}, coefficient) for name, coefficient in right.terms.items()}
    entries[RHS] = Linear({}, right.constant)
    return entries


def _entries_with_letters(text: str, basic: Collection[str]) -> dict[str, Linear]:
    """Read a right side such as `c - a x1 + (b - 1)x2`. A variable has an index, and a letter has none."""
    unindexed = [name for name in basic if not _has_index(name)]
    if unindexed and unindexed[0]:  # An equation may have nothing on its left, and then there is no name to show.
        raise TrainerError(f"beside letters, each variable needs an index. Call {unindexed[0]} x3, or the like.")
    text = _LETTER_GLUED_TO_A_VARIABLE.sub(r"\1 \2", text)
    terms = _TERM.findall(text)
    if "".join(terms).replace(" ", "") != text.replace(" ", ""):
        raise TrainerError("beside letters, write each term as a number or a bracket, and then its variable.")
    coefficients: dict[str, list[Linear]] = {RHS: []}
    for term in terms:
        column = _column_of(term)
        coefficient = read_linear(_NAME.sub(_one_for_a_variable, term))
        coefficients.setdefault(column, []).append(coefficient)
    return {column: total(parts) for column, parts in coefficients.items()}


def _column_of(term: str) -> str:
    """The term's variable, or the right-hand side if it has none."""
    variables = [name for name in names_in(term) if _has_index(name)]
    if not variables:
        return RHS
    if len(variables) > 1 or re.search(_UNCLOSED_BRACKET + variables[0], term):
        raise TrainerError("beside letters, give each variable a term of its own, outside any bracket.")
    return variables[0]


def _one_for_a_variable(name: re.Match[str]) -> str:
    """With 1 in place of its variable, a term is its own coefficient."""
    return "(1)" if _has_index(name[0]) else name[0]


def _has_index(name: str) -> bool:
    return name[-1:].isdigit()
