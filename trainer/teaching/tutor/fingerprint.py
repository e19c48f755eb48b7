"""A hash of what decides right and wrong in an exercise. It is saved with each attempt, so its text is frozen."""

from collections.abc import Sequence
from fractions import Fraction
from hashlib import sha256

from trainer.common.text import exact
from trainer.maths.engine.problem import Problem
from trainer.teaching.tutor.task import ExerciseTask, Task


class Fingerprints:
    """The fingerprints of one exercise, with its variables in any order.

    Many orders may be tried, so each number is turned into text only once.
    """

    def __init__(self, problem: Problem, task: ExerciseTask, parts: Sequence[Task], slacks: Sequence[str]) -> None:
        """`slacks` are those of a given tableau, where the author had to name them."""
        self._problem = problem
        self._head = task.fingerprint_head
        self._costs = [exact(cost) for cost in problem.objective]
        self._rows = [(row.relation, list(map(exact, row.coefficients)), exact(row.rhs)) for row in problem.constraints]
        self._bounds = [f"{_end(bound.lower)} {_end(bound.upper)}" for bound in problem.bounds]
        self._tail = [_part_line(part) for part in parts]
        if problem.helpers:
            self._tail.append(" ".join(problem.named))
        if slacks:
            self._tail.append(" ".join(["slacks", *slacks]))

    def with_order(self, variables: Sequence[str]) -> str:
        problem = self._problem
        columns = [problem.variables.index(name) for name in variables]
        lines = [
            *self._head,
            " ".join([problem.sense, *variables, *(self._costs[j] for j in columns), exact(problem.constant)]),
            *(" ".join([relation, *(entries[j] for j in columns), rhs]) for relation, entries, rhs in self._rows),
            *(self._bounds[j] for j in columns),
            *self._tail,
        ]
        return sha256("\n".join(lines).encode()).hexdigest()[:16]


def _end(end: Fraction | None) -> str:
    return "-" if end is None else exact(end)


def _part_line(part: Task) -> str:
    settings = sorted((name, value) for name, value in part.deciding_settings.items() if value)
    return f"{part.kind} {settings}"
