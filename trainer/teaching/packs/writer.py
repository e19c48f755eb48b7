"""Problems, written out as a pack."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count

import yaml

from trainer.common import limits
from trainer.common.text import exact, printable
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Bound, Problem
from trainer.maths.problem_text.names import RESERVED


def pack_yaml(pack_id: str, problems: Mapping[str, Problem], **keys: str) -> str:
    """An exercise for each problem, by id. `keys` go into every exercise."""
    notes, exercises = [], []
    for exercise_id, problem in problems.items():
        names = _typable(problem.variables)
        renamed = [(old, new) for old, new in zip(problem.variables, names, strict=True) if old != new]
        notes += [f"# {printable(old)!r} is called {new} here.\n" for old, new in renamed]
        exercises.append({"id": exercise_id, **_problem_keys(replace(problem, variables=names)), **keys})
    pack = {"format": 1, "id": pack_id, "exercises": exercises}
    return "".join(notes) + yaml.safe_dump(pack, sort_keys=False, allow_unicode=True, width=100)


def _problem_keys(problem: Problem) -> dict[str, object]:
    def total(coefficients: Iterable[Fraction]) -> str:
        terms = [(value, name) for value, name in zip(coefficients, problem.variables, strict=True) if value]
        text = " ".join(
            f"{'-' if value < 0 else '+'} {'' if abs(value) == 1 else _number(abs(value)) + ' '}{name}"
            for value, name in terms
        )
        return re.sub(r"^\+ |^(-) ", r"\1", text) or f"0 {problem.variables[0]}"

    rows = [f"{total(row.coefficients)} {row.relation} {_number(row.rhs)}" for row in problem.constraints]
    bounds = [_bound(name, bound) for name, bound in zip(problem.variables, problem.bounds, strict=True)]
    constant = f" {'-' if problem.constant < 0 else '+'} {_number(abs(problem.constant))}" if problem.constant else ""
    return {
        "variables": ", ".join(problem.variables),
        problem.sense: total(problem.objective) + constant,
        # A bare name against 0 would be read back as a sign restriction.
        "subject_to": [re.sub(r"^[^\W\d]\w* [<>]= 0$", r"1 \g<0>", row) for row in rows],
        **({"bounds": list(filter(None, bounds))} if any(bounds) else {}),
    }


def _bound(name: str, bound: Bound) -> str | None:
    if bound == Bound():
        return None
    if bound.upper is None:
        return f"{name} free" if bound.lower is None else f"{name} >= {_number(bound.lower)}"
    return f"{'-inf' if bound.lower is None else _number(bound.lower)} <= {name} <= {_number(bound.upper)}"


def _number(value: Fraction) -> str:
    """As a decimal where that is exact."""
    places = next((places for places in range(30) if 10**places % value.denominator == 0), None)
    if not places:
        return exact(value)
    whole, rest = divmod(int(abs(value) * 10**places), 10**places)
    return f"{'-' if value < 0 else ''}{whole}.{rest:0{places}}"


def _typable(names: Sequence[str]) -> tuple[str, ...]:
    """Names that a pack can hold, each as near its own as may be."""
    taken, result = set(RESERVED), []
    for name in names:
        base = re.sub(r"[^0-9A-Za-z]+", "_", name).strip("_")[: limits.NAME_LENGTH - 10]
        base = plain(base if base[:1].isalpha() else f"v{base}")
        candidates = (base if copy == 1 else plain(f"{base}_{copy}") for copy in count(1))
        result.append(next(candidate for candidate in candidates if candidate.casefold() not in taken))
        taken.add(result[-1].casefold())
    return tuple(result)
