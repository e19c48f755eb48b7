"""Equations, each of which gives a basic variable or the objective."""

import re
from collections.abc import Collection, Sequence
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.maths.algebra.expressions import NAME, Linear, names_in, read_linear, total
from trainer.maths.problem_text.names import natural_order
from trainer.teaching.tableau.printed.parsed_tableau import COST_LABEL, RHS, Layout, PrintedRow

_GLUED = re.compile(r"(?<![^\W\d])([^\W\d_])([^\W\d_][0-9]+)\b")
"""A letter and then a variable, as in `ax1`."""
_TERM = re.compile(r"[-+]? ?(?:\([^()]*\)|[^-+()])+")
"""A sign, and all up to the next one that is not in brackets."""


def dictionary_layout(lines: Sequence[tuple[int, str]], with_letters: bool) -> Layout:
    equations = [(line, text.partition("=")[0].strip(), text.partition("=")[2].strip()) for line, text in lines]
    cost_line = _cost_line(equations)
    basic = [label for line, label, _ in equations if line != cost_line]
    rows, columns = {}, list[str]()
    for line, label, text in equations:
        try:
            entries = _with_letters(text, basic) if with_letters else _numbers(text)
        except TrainerError as error:
            raise Fault(line, str(error)) from error
        if line != cost_line:
            if label in entries:
                raise Fault(line, f"{label} stands on both sides of its equation. Solve it for {label}.")
            entries = {name: entry if name == RHS else entry.times(-1) for name, entry in entries.items()}
            entries[label] = Linear({}, Fraction(1))
        rows[line] = PrintedRow(line, label, entries)
        columns = natural_order(dict.fromkeys(name for name in (*columns, *entries) if name != RHS))
    costs = rows.pop(cost_line)
    return Layout(tuple(columns), costs, list(rows.values()))


def _cost_line(equations: Sequence[tuple[int, str, str]]) -> int:
    named = {line: label for line, label, _ in equations if COST_LABEL.fullmatch(label)}
    if len(named) > 1:  # A small z, p or f beside another name is a variable.
        named = {line: label for line, label in named.items() if label not in ("z", "p", "f")} or named
    if len(named) != 1:
        raise Fault(
            equations[0][0],
            f"a dictionary needs one equation for the objective, and {len(named)} could be that. Start it with obj =.",
        )
    return next(iter(named))


def _numbers(text: str) -> dict[str, Linear]:
    right = read_linear(text)
    return {**{name: Linear({}, factor) for name, factor in right.terms.items()}, RHS: Linear({}, right.constant)}


def _with_letters(text: str, basic: Collection[str]) -> dict[str, Linear]:
    """`c - a x1 + (b - 1)x2`. A variable has an index, and a letter has none."""
    if unindexed := next((name for name in basic if not name[-1:].isdigit()), None):
        raise TrainerError(f"beside letters, each variable needs an index. Call {unindexed} x3, or the like.")
    text = _GLUED.sub(r"\1 \2", text)
    terms = _TERM.findall(text)
    if "".join(terms).replace(" ", "") != text.replace(" ", ""):
        raise TrainerError("beside letters, write each term as a number or a bracket, and then its variable.")
    factors: dict[str, list[Linear]] = {RHS: []}
    for term in terms:
        variables = [name for name in names_in(term) if name[-1].isdigit()]
        if len(variables) > 1 or (variables and re.search(rf"\([^()]*{variables[0]}", term)):
            raise TrainerError("beside letters, give each variable a term of its own, outside any bracket.")
        factor = re.sub(NAME, lambda name: "(1)" if name[0][-1].isdigit() else name[0], term)
        factors.setdefault(variables[0] if variables else RHS, []).append(read_linear(factor))
    return {name: total(parts) for name, parts in factors.items()}
