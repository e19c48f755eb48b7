"""A term: the roster, the packs, and what the instructor has decided."""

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
"""For an exercise that was set wrongly."""


@dataclass(frozen=True)
class Ruling:
    """What holds for one student in one assignment."""

    opens: datetime | None = None
    due: datetime | None = None
    minutes: int | None = None
    score: Fraction | None = None
    note: str = ""
    accept: bool = False


@dataclass(frozen=True, eq=False)
class Assignment:
    pack: Pack
    submissions: tuple[Path, ...] = ()
    """Files, folders, zips and patterns."""
    earlier: tuple[Pack, ...] = ()
    opens: datetime | None = None
    due: datetime | None = None
    late: Fraction | None = None
    minutes: int | None = None
    weight: Fraction = Fraction(1)
    students: Mapping[str, Ruling] = field(default_factory=dict)
    """By the key of the id on the roster."""
    remedies: Mapping[str, Remedy] = field(default_factory=dict)
    """By the exercise's id."""
    zone: tzinfo = timezone.utc
    """For a student who has no date that says it."""

    @property
    def exam(self) -> bool:
        return self.pack.mode == "exam"

    @property
    def points(self) -> Fraction:
        return sum(map(self.points_of, self.pack.exercises), Fraction(0))

    def points_of(self, exercise: Exercise) -> Fraction:
        return Fraction(0) if self.remedies.get(exercise.id) == "drop" else exercise.points

    def ruling(self, student: str) -> Ruling:
        return self.filled_in(self.students.get(student_key(student), Ruling()))

    def filled_in(self, own: Ruling) -> Ruling:
        """The ruling, with the class's times where it has none."""
        return replace(own, opens=own.opens or self.opens, due=own.due or self.due, minutes=own.minutes or self.minutes)


@dataclass(frozen=True)
class Course:
    assignments: tuple[Assignment, ...]
    roster: Roster | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    title: str = ""
    warnings: tuple[str, ...] = ()
    """Where the course's files may not say what was meant."""
