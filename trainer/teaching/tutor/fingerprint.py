"""A hash of what decides right and wrong in an exercise. It is stored with each attempt, so the recipe is frozen."""

from collections.abc import Sequence
from hashlib import sha256

from trainer.common.text import exact
from trainer.maths.engine.problem import Problem
from trainer.teaching.tutor.task import Task


class Fingerprints:
    """Those of one exercise, with its variables in any order."""

    def __init__(self, problem: Problem, task: Task, parts: Sequence[Task], slacks: Sequence[str]) -> None:
        """`slacks` are those of a given tableau, where the author had to name them."""
        self._problem = problem
        settings = task.recipe
        artificials = settings.pop("artificials", "needed")
        self._head = [f"{task.kind} {task.method} {task.rule.entering} {task.rule.leaving} {artificials}"]
        self._head += [settings.pop(name, "") for name in ("arithmetic", "sets", "basis")]

        self._costs = list(map(exact, problem.objective))
        self._rows = [(row.relation, list(map(exact, row.coefficients)), exact(row.rhs)) for row in problem.constraints]
        self._bounds = [
            " ".join("-" if end is None else exact(end) for end in (bound.lower, bound.upper))
            for bound in problem.bounds
        ]

        self._tail = [f"{name} {value}" for name, value in sorted(settings.items()) if value]
        self._tail += [f"{part.kind} {sorted(item for item in part.recipe.items() if item[1])}" for part in parts]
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
