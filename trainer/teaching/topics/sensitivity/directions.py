"""The variables and rows that a part names."""

from collections.abc import Mapping
from fractions import Fraction

from trainer.common.text import quoted, suggestion
from trainer.maths.engine.problem import Problem
from trainer.teaching.tutor.task import KeyFault

Amounts = Mapping[str, Fraction]


def by_variable(problem: Problem, amounts: Amounts) -> dict[int, Fraction]:
    for name in amounts:
        if name not in problem.variables:
            raise KeyFault("parts", f"{quoted(name)} is not a variable. {suggestion(name, problem.variables)}")
    return {problem.variables.index(name): amount for name, amount in amounts.items()}


def by_row(problem: Problem, amounts: Amounts) -> dict[int, Fraction]:
    """A row goes by its name, or by its number from 1."""
    rows = list(enumerate(problem.constraints))
    found = {}
    for name, amount in amounts.items():
        named = [i for i, row in rows if row.name.casefold() == name.casefold()] or [
            i for i, _ in rows if str(i + 1) == name
        ]
        if len(named) != 1:
            known = [row.name or str(i + 1) for i, row in rows]
            raise KeyFault(
                "parts",
                f"{quoted(name)} names {len(named)} rows. {'Use a number.' if named else suggestion(name, known)}",
            )
        found[named[0]] = amount
    return found
