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
class Screen:
    """One of a lesson."""

    title: str = ""
    text: str = ""
    example: Exercise | None = None
    answers: tuple[str, ...] = ()
    steps: int | None = None
    explains: tuple[str, ...] = ()
    """Mistakes, by their codes."""
    asks: tuple[str, ...] = ()
    """If it explains them only at these questions."""
    glossary: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Pack:
    id: str
    title: str
    mode: Mode
    exercises: tuple[Exercise, ...]
    named: bool = True
    """Whether its id is its own, and not just its file's name."""
    chapter: str = ""
    lesson: tuple[Screen, ...] = ()
    text: str = field(default="", repr=False)
    """What it was read from."""
    retired: bool = False
    """Whether it is listed only for a student who has worked on it."""

    @property
    def points(self) -> Fraction:
        return sum((exercise.points for exercise in self.exercises), Fraction(0))

    @property
    def generated(self) -> bool:
        return any(exercise.generated for exercise in self.exercises)

    def for_student(self, student: str) -> "Pack":
        """With that student's generated problems."""
        own = (each.with_settings(student=student) if each.generated else each for each in self.exercises)
        return replace(self, exercises=tuple(own))

    def with_settings(self, **settings: Any) -> "Pack":
        return replace(self, exercises=tuple(each.with_settings(**settings) for each in self.exercises))

    def regrading(self, ids: Iterable[str]) -> "Pack":
        """A copy in which those exercises judge the work on their other versions too."""
        if not (chosen := set(ids)):
            return self
        exercises = (each.with_settings(regraded=each.id in chosen) for each in self.exercises)
        return replace(self, exercises=tuple(exercises))

    def exercise(self, exercise_id: str) -> Exercise:
        by_id = {exercise.id: exercise for exercise in self.exercises}
        if exercise_id not in by_id:
            raise TrainerError(f"{self.id} has no exercise {quoted(exercise_id)}. {suggestion(exercise_id, by_id)}")
        return by_id[exercise_id]
