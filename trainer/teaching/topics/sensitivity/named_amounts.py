"""Numbers that an author gives to variables or rows by name, as in `{x1: 5}`, brought to their indices."""

from collections.abc import Mapping
from fractions import Fraction

from trainer.common.text import quoted, suggestion
from trainer.maths.engine.problem import Problem
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.tutor.task import KeyFault

Amounts = Mapping[str, Fraction]


def by_variable(problem: Problem, amounts: Amounts) -> dict[int, Fraction]:
    for name in amounts:
        if name not in problem.variables:
            mend = suggestion(name, problem.variables)
            raise KeyFault("parts", sentences.NOT_A_VARIABLE.format(name=quoted(name), suggestion=mend))
    return {problem.variables.index(name): amount for name, amount in amounts.items()}


def by_row(problem: Problem, amounts: Amounts) -> dict[int, Fraction]:
    return {_row_called(problem, name): amount for name, amount in amounts.items()}


def _row_called(problem: Problem, name: str) -> int:
    """A row goes by its name, or else by its number from 1."""
    rows = list(enumerate(problem.constraints))
    named = [i for i, row in rows if row.name.casefold() == name.casefold()]
    numbered = [i for i, _ in rows if str(i + 1) == name]
    if len(named) > 1:
        raise KeyFault("parts", sentences.NAMES_SEVERAL_ROWS.format(name=quoted(name), count=len(named)))
    if not (named or numbered):
        mend = suggestion(name, [row.name or str(i + 1) for i, row in rows])
        raise KeyFault("parts", sentences.NAMES_NO_ROW.format(name=quoted(name), suggestion=mend))
    return (named or numbered)[0]
