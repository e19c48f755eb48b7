"""A problem and its standard form, line by line."""

from collections.abc import Iterable
from fractions import Fraction

from trainer.engine.problem import ONE, Bound, Problem
from trainer.engine.standard import NON_POSITIVE, StandardForm
from trainer.text import linear, number

_SIGNS = {"<=": "≤", ">=": "≥", "=": "="}


def problem_lines(problem: Problem) -> list[str]:
    """The objective, the rows, then the bounds."""

    def total(coefficients: Iterable[Fraction]) -> list[tuple[Fraction, str]]:
        return list(zip(coefficients, problem.variables, strict=True))

    alike: dict[Bound, list[str]] = {}
    for name, bound in zip(problem.variables, problem.bounds, strict=True):
        alike.setdefault(bound, []).append(name)
    return [
        f"{problem.sense} {linear([*total(problem.objective), (problem.constant, '')])}",
        *(f"{linear(total(row.coefficients))} {_SIGNS[row.relation]} {number(row.rhs)}" for row in problem.constraints),
        *(
            _bound("all" if len(alike) == 1 and len(names) > 3 else ", ".join(names), bound)
            for bound, names in alike.items()
        ),
    ]


def _bound(names: str, bound: Bound) -> str:
    if bound.upper is None:
        return f"{names} free" if bound.lower is None else f"{names} ≥ {number(bound.lower)}"
    if bound.lower is None:
        return f"{names} ≤ 0" if bound == NON_POSITIVE else f"−∞ < {names} ≤ {number(bound.upper)}"
    if bound.lower == bound.upper:
        return f"{names} = {number(bound.lower)}"
    return f"{number(bound.lower)} ≤ {names} ≤ {number(bound.upper)}"


def standard_lines(form: StandardForm, artificials: bool = True) -> list[str]:
    """The objective, the rows, then how the author's variables were replaced."""
    objective = linear([*zip(form.costs, form.names, strict=False), (form.constant, "")])
    lines = [f"minimize z = {objective}"]
    for entries, rhs, unit in zip(form.rows, form.rhs, form.units, strict=True):
        added = [(ONE, form.names[unit])] if artificials and unit in form.artificials else []
        lines.append(f"{linear([*zip(entries, form.names, strict=False), *added])} = {number(rhs)}")
    lines.append("all ≥ 0")
    if artificials and form.artificials:
        lines.append(f"w = {' + '.join(form.names[column] for column in form.artificials)}")
    for name, substitution in zip(form.problem.variables, form.substitutions, strict=True):
        parts = [(Fraction(sign), form.names[column]) for column, sign in substitution.signs.items()]
        if (replacement := linear([(substitution.offset, ""), *parts])) != name:
            lines.append(f"{name} = {replacement}")
    return lines
