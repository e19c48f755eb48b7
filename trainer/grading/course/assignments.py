"""A course: its roster, its assignments, and what the instructor has decided about each."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone, tzinfo
from fractions import Fraction
from pathlib import Path
from typing import Literal

from trainer.common.student_ids import student_key
from trainer.grading.roster.members import Roster
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack

Remedy = Literal["regrade", "drop", "full-marks"]
"""What is done about an exercise that was set wrongly."""


@dataclass(frozen=True)
class StudentSettings:
    """What holds for one student in one assignment. The fields are the YAML keys of an entry under `students`."""

    opens: datetime | None = None
    due: datetime | None = None
    minutes: int | None = None
    score: Fraction | None = None
    """A score in place of what the student has earned."""
    note: str = ""
    accept: bool = False
    """Whether a file of theirs counts although it would be held."""


@dataclass(frozen=True, eq=False)
class Assignment:
    """A pack as it is set for the class. Most of the fields are YAML keys of the course file."""

    pack: Pack
    submissions: tuple[Path, ...] = ()
    """Where the work is: files, folders, zips and patterns."""
    earlier: tuple[Pack, ...] = ()
    """Versions of the pack whose problems still count."""
    opens: datetime | None = None
    due: datetime | None = None
    late: Fraction | None = None
    """The share of a score that each late day takes off."""
    minutes: int | None = None
    """On a server: how long a student has from when they start."""
    weight: Fraction = Fraction(1)
    students: Mapping[str, StudentSettings] = field(default_factory=dict)
    """The exceptions for single students, by the `student_key` of their id on the roster."""
    remedies: Mapping[str, Remedy] = field(default_factory=dict)
    """The remedy for each exercise that has one, by the exercise's id."""
    zone: tzinfo = timezone.utc
    """The time zone for a student who has no date that gives one."""

    @property
    def exam(self) -> bool:
        return self.pack.mode == "exam"

    @property
    def points(self) -> Fraction:
        return sum((self.points_of(exercise) for exercise in self.pack.exercises), Fraction(0))

    def points_of(self, exercise: Exercise) -> Fraction:
        return Fraction(0) if self.remedies.get(exercise.id) == "drop" else exercise.points

    def student_settings(self, student: str) -> StudentSettings:
        """What holds for the student with this id: their own settings, and the class's times where they have none."""
        return self.with_class_times(self.students.get(student_key(student), StudentSettings()))

    def with_class_times(self, settings: StudentSettings) -> StudentSettings:
        return replace(
            settings,
            opens=settings.opens or self.opens,
            due=settings.due or self.due,
            minutes=settings.minutes or self.minutes,
        )


@dataclass(frozen=True)
class Course:
    assignments: tuple[Assignment, ...]
    roster: Roster | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    """From an id as it was typed, or as it used to be, to the id on the roster."""
    title: str = ""
    warnings: tuple[str, ...] = ()
    """Where the course's files may not say what was meant."""
