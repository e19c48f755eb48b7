"""A problem, line by line."""

from trainer.common.text import linear, number
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.standard import NON_POSITIVE

SIGNS = {"<=": "≤", ">=": "≥", "=": "="}


def problem_lines(problem: Problem, named: bool = False) -> list[str]:
    """The objective, the rows, then the bounds."""
    alike: dict[Bound, list[str]] = {}
    for name, bound in zip(problem.variables, problem.bounds, strict=True):
        alike.setdefault(bound, []).append(name)
    many = len(alike) == 1 and len(problem.variables) > 3
    return [
        objective_line(problem),
        *(row_line(problem, row) + f"  ({row.name})" * bool(named and row.name) for row in problem.constraints),
        *(bound_line("all" if many else ", ".join(names), bound) for bound, names in alike.items()),
    ]


def objective_line(problem: Problem) -> str:
    terms = zip(problem.objective, problem.variables, strict=True)
    return f"{problem.sense} {linear([*terms, (problem.constant, '')])}"


def row_line(problem: Problem, row: Constraint) -> str:
    return f"{linear(zip(row.coefficients, problem.variables, strict=True))} {SIGNS[row.relation]} {number(row.rhs)}"


def bound_line(names: str, bound: Bound) -> str:
    if bound.upper is None:
        return f"{names} free" if bound.lower is None else f"{names} ≥ {number(bound.lower)}"
    if bound.lower is None:
        return f"{names} ≤ 0" if bound == NON_POSITIVE else f"−∞ < {names} ≤ {number(bound.upper)}"
    if bound.lower == bound.upper:
        return f"{names} = {number(bound.lower)}"
    return f"{number(bound.lower)} ≤ {names} ≤ {number(bound.upper)}"
