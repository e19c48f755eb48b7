"""Exercises that are handed out together, and their lesson."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from trainer.common.errors import TrainerError
from trainer.common.text import quoted, suggestion
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.settings import Mode


@dataclass(frozen=True)
class LessonScreen:
    """One screen of a lesson: some text and, as a rule, an example that is worked under it."""

    title: str = ""
    text: str = ""
    example: Exercise | None = None
    answers: tuple[str, ...] = ()
    """Lines to give the example first, right or wrong. Right answers follow them."""
    steps: int | None = None
    """How many lines to give in all; `None` works the example to its end."""
    explains: tuple[str, ...] = ()
    """The codes of the mistakes that the screen explains."""
    asks: tuple[str, ...] = ()
    """The questions at which it explains them, if not at all questions."""
    glossary: Mapping[str, str] = field(default_factory=dict)
    """Words that can be looked up, and what they mean."""


@dataclass(frozen=True)
class Pack:
    id: str
    title: str
    mode: Mode
    exercises: tuple[Exercise, ...]
    named: bool = True
    """Whether the file gives the id. If not, the id is the file's name."""
    chapter: str = ""
    lesson: tuple[LessonScreen, ...] = ()
    text: str = field(default="", repr=False)
    """The YAML that the pack was read from."""
    retired: bool = False
    """Whether the pack is listed only for a student who has worked on it."""

    @property
    def points(self) -> Fraction:
        return sum((exercise.points for exercise in self.exercises), Fraction(0))

    @property
    def generated(self) -> bool:
        return any(exercise.generated for exercise in self.exercises)

    def for_student(self, student: str) -> "Pack":
        """The pack with that student's generated problems."""
        exercises = (
            exercise.with_settings(student=student) if exercise.generated else exercise for exercise in self.exercises
        )
        return replace(self, exercises=tuple(exercises))

    def with_settings(self, **changes: Any) -> "Pack":
        return replace(self, exercises=tuple(exercise.with_settings(**changes) for exercise in self.exercises))

    def regrading(self, ids: Iterable[str]) -> "Pack":
        """A copy in which those exercises judge the work on their other versions too."""
        regraded = set(ids)
        if not regraded:
            return self
        exercises = (exercise.with_settings(regraded=exercise.id in regraded) for exercise in self.exercises)
        return replace(self, exercises=tuple(exercises))

    def exercise(self, exercise_id: str) -> Exercise:
        by_id = {exercise.id: exercise for exercise in self.exercises}
        if exercise_id not in by_id:
            raise TrainerError(f"{self.id} has no exercise {quoted(exercise_id)}. {suggestion(exercise_id, by_id)}")
        return by_id[exercise_id]
