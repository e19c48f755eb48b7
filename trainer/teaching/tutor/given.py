"""What a task is set on: the problem, and what the other parts of the exercise mean for it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from trainer.common.caching import cached_property
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.problem_from_tableau import in_original
from trainer.maths.engine.result import Result
from trainer.maths.engine.solver import finish
from trainer.maths.engine.walk import Walk

if TYPE_CHECKING:
    from trainer.teaching.tutor.task import ExerciseTask

Secret = Literal["problem", "picture", "first-tableau", "other-optimum"]
"""Something that one part asks for, and so no earlier part may show."""


@dataclass(frozen=True, eq=False)
class Given:
    first_walk: Walk | None
    """The problem at its first tableau; `None` in an exercise that has no linear program."""
    exercise_task: "ExerciseTask | None" = None
    """The exercise's own task, with its method and its rule, for a part that goes on to pivot."""
    reached: Result | None = None
    """Where the student's work in an earlier part has taken the problem."""
    withheld: frozenset[Secret] = frozenset()
    """What this part or a later one asks for, and so may not be shown."""
    old_questions: bool = False
    """Whether to ask and judge as under the first rules, so that answers of that time lose nothing."""
    caveat: str = ""
    """Said with each question, where the student might have another problem in mind."""

    @property
    def has_problem(self) -> bool:
        return self.first_walk is not None

    @property
    def start(self) -> Walk:
        assert self.first_walk, "A task that uses the problem must say so in its `needs`."
        return self.first_walk

    @property
    def problem(self) -> Problem:
        return self.start.tableau.form.problem

    @cached_property
    def result(self) -> Result:
        """How the problem ends: where the student took it, or else where a worked solution does."""
        return self.reached or finish(self.start)

    def in_terms_of(self, original: Problem, slacks: Sequence[str]) -> "Given":
        """The same tableaux, as those of the problem that a given tableau came from."""
        tableau = in_original(self.start.tableau, original, slacks)
        start = replace(self.start, tableau=tableau, first_basis=tableau.basis)
        reached = None
        if self.result.status == "optimal":
            reached = Result("optimal", in_original(self.result.tableau, original, slacks))
        return replace(self, first_walk=start, reached=reached)
