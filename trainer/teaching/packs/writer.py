"""Writing problems out as a pack, for `import` and for a student's own problem."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count

import yaml

from trainer.common import limits
from trainer.common.text import exact, printable
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.problem_text.names import RESERVED

_NOT_IN_A_NAME = re.compile(r"[^0-9A-Za-z]+")
"""The `[` and `]` of `x[1]`."""
_MOST_PLACES = 30


def pack_yaml(pack_id: str, problems: Mapping[str, Problem], **keys: str) -> str:
    """A pack with an exercise for each problem, by id. `keys` go into every exercise."""
    comments = []
    exercises = []
    for exercise_id, problem in problems.items():
        names = _typable(problem.variables)
        for old, new in zip(problem.variables, names, strict=True):
            if old != new:
                comments.append(f"# {printable(old)!r} is called {new} here.\n")
        exercises.append({"id": exercise_id, **_problem_keys(replace(problem, variables=names)), **keys})
    pack = {"format": 1, "id": pack_id, "exercises": exercises}
    return "".join(comments) + yaml.safe_dump(pack, sort_keys=False, allow_unicode=True, width=100)


def _problem_keys(problem: Problem) -> dict[str, object]:
    objective = _sum(problem.objective, problem.variables)
    if problem.constant:
        objective += _signed(problem.constant, _number(abs(problem.constant)))
    keys: dict[str, object] = {
        "variables": ", ".join(problem.variables),
        problem.sense: objective,
        "subject_to": [_row(row, problem.variables) for row in problem.constraints],
    }
    bounds = zip(problem.variables, problem.bounds, strict=True)
    if unusual := [_bound(name, bound) for name, bound in bounds if bound != Bound()]:
        keys["bounds"] = unusual
    return keys


def _row(row: Constraint, names: Sequence[str]) -> str:
    left = _sum(row.coefficients, names)
    if left in names and row.relation != "=" and row.rhs == 0:
        left = f"1 {left}"  # A bare name against 0 would be read back as a sign restriction.
    return f"{left} {row.relation} {_number(row.rhs)}"


def _sum(coefficients: Iterable[Fraction], names: Sequence[str]) -> str:
    """Such as `-x1 + 2.5 x2`."""
    text = ""
    for value, name in zip(coefficients, names, strict=True):
        if not value:
            continue
        term = name if abs(value) == 1 else f"{_number(abs(value))} {name}"
        if text:
            text += _signed(value, term)
        else:
            text = f"-{term}" if value < 0 else term
    return text or f"0 {names[0]}"


def _signed(value: Fraction, term: str) -> str:
    return f" - {term}" if value < 0 else f" + {term}"


def _bound(name: str, bound: Bound) -> str:
    if bound.upper is None:
        return f"{name} free" if bound.lower is None else f"{name} >= {_number(bound.lower)}"
    lower = "-inf" if bound.lower is None else _number(bound.lower)
    return f"{lower} <= {name} <= {_number(bound.upper)}"


def _number(value: Fraction) -> str:
    """As a decimal where that is exact."""
    places = next((places for places in range(_MOST_PLACES) if 10**places % value.denominator == 0), None)
    if not places:
        return exact(value)
    whole, rest = divmod(int(abs(value) * 10**places), 10**places)
    sign = "-" if value < 0 else ""
    return f"{sign}{whole}.{rest:0{places}}"


def _typable(names: Sequence[str]) -> tuple[str, ...]:
    """Distinct names that a pack can hold, each as near its own as may be."""
    taken = set(RESERVED)
    result = []
    for name in names:
        base = _NOT_IN_A_NAME.sub("_", name).strip("_")[: limits.NAME_LENGTH - 10]
        base = plain(base if base[:1].isalpha() else f"v{base}")
        candidate = base
        suffixes = count(2)
        while candidate.casefold() in taken:
            candidate = plain(f"{base}_{next(suffixes)}")
        taken.add(candidate.casefold())
        result.append(candidate)
    return tuple(result)
