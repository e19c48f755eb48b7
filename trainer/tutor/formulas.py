"""A problem and its standard form, line by line."""

from fractions import Fraction

from trainer.engine.problem import ONE, Bound, Constraint, Problem
from trainer.engine.standard import NON_POSITIVE, StandardForm, Substitution
from trainer.text import linear, number
from trainer.tutor.notation import Voice

SIGNS = {"<=": "≤", ">=": "≥", "=": "="}


def problem_lines(problem: Problem) -> list[str]:
    """The objective, the rows, then the bounds."""
    alike: dict[Bound, list[str]] = {}
    for name, bound in zip(problem.variables, problem.bounds, strict=True):
        alike.setdefault(bound, []).append(name)
    many = len(alike) == 1 and len(problem.variables) > 3
    return [
        objective_line(problem),
        *(row_line(problem, row) for row in problem.constraints),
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


def replacement(form: StandardForm, substitution: Substitution) -> str:
    """An author's variable in terms of columns, such as `2 + x1'`."""
    return linear([(substitution.offset, ""), *((Fraction(s), form.names[j]) for j, s in substitution.signs.items())])


def standard_lines(voice: Voice, artificials: bool = True) -> list[str]:
    """Of a starting tableau: the objective, the rows, then how the author's variables were replaced."""
    tableau, form, sign = voice.tableau, voice.tableau.form, voice.sense_sign(2)
    added = [form.names[j] for j in form.artificials if artificials and j in tableau.columns]
    terms = [*zip(form.costs, form.names, strict=False), (form.constant, "")]
    terms += [(ONE, f"M·{name}") for name in added if tableau.big_m]
    lines = [
        f"{'maximize' if sign < 0 else 'minimize'} {voice.z} = {linear((sign * cost, name) for cost, name in terms)}"
    ]
    for entries, rhs, unit in zip(form.rows, form.rhs, form.units, strict=True):
        own = [(ONE, form.names[unit])] if form.names[unit] in added else []
        lines.append(f"{linear([*zip(entries, form.names, strict=False), *own])} = {number(rhs)}")
    lines.append("all ≥ 0")
    if added and not tableau.big_m:
        lines.append(f"first minimize {voice.w} = {' + '.join(added)}")
    for name, substitution in zip(form.problem.variables, form.substitutions, strict=True):
        if (formula := replacement(form, substitution)) != name:
            lines.append(f"{name} = {formula}")
    return lines
