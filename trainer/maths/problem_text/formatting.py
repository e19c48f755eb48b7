"""A problem written out as lines of text, for people to read."""

from trainer.common.text import linear, number
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.standard_form import NON_POSITIVE

RELATION_SYMBOLS = {"<=": "≤", ">=": "≥", "=": "="}
_MOST_NAMES_LISTED = 3
"""If there are more variables than this, and all have the same bound, it is written as `all ≥ 0`."""


def problem_lines(problem: Problem, named: bool = False) -> list[str]:
    """The objective, the rows, then the bounds. With `named`, a row that has a name is followed by it."""
    lines = [objective_line(problem)]
    for row in problem.constraints:
        line = row_line(problem, row)
        if named and row.name:
            line += f"  ({row.name})"
        lines.append(line)
    return lines + bound_lines(problem)


def bound_lines(problem: Problem) -> list[str]:
    """Variables with the same bound share a line."""
    names_by_bound: dict[Bound, list[str]] = {}
    for name, bound in zip(problem.variables, problem.bounds, strict=True):
        names_by_bound.setdefault(bound, []).append(name)
    if len(names_by_bound) == 1 and len(problem.variables) > _MOST_NAMES_LISTED:
        return [bound_line("all", problem.bounds[0])]
    return [bound_line(", ".join(names), bound) for bound, names in names_by_bound.items()]


def objective_line(problem: Problem) -> str:
    terms = zip(problem.objective, problem.variables, strict=True)
    constant_term = (problem.constant, "")
    return f"{problem.sense} {linear([*terms, constant_term])}"


def row_line(problem: Problem, row: Constraint) -> str:
    terms = zip(row.coefficients, problem.variables, strict=True)
    return f"{linear(terms)} {RELATION_SYMBOLS[row.relation]} {number(row.rhs)}"


def bound_line(names: str, bound: Bound) -> str:
    if bound.upper is None:
        return f"{names} free" if bound.lower is None else f"{names} ≥ {number(bound.lower)}"
    if bound.lower is None:
        return f"{names} ≤ 0" if bound == NON_POSITIVE else f"−∞ < {names} ≤ {number(bound.upper)}"
    if bound.lower == bound.upper:
        return f"{names} = {number(bound.lower)}"
    return f"{number(bound.lower)} ≤ {names} ≤ {number(bound.upper)}"
