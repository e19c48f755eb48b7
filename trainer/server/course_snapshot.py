"""The course as it stood at one moment. Each edit makes a new snapshot, and a request sees only one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import composed, quoted
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.course_file import load_course
from trainer.grading.course.input_files import InputFiles
from trainer.grading.scoring.replay import Scorer
from trainer.grading.submissions.served_work import work_left_out
from trainer.grading.timing.event_log import Events
from trainer.server.problem_maker import ProblemMaker
from trainer.server.student_links import Seats, store_seats
from trainer.server.timetable import Timetable
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack

CourseFiles = Mapping[str, bytes]
"""The contents of the course file, the roster and the packs, by name. They may no longer be what is on disk."""


@dataclass(frozen=True)
class CoursePaths:
    """The files that the command `serve` was given."""

    course: Path
    """A course file, or a pack."""
    roster: Path | None = None
    id_column: str | None = None

    def load(self, inputs: InputFiles) -> Course:
        course = load_course(self.course, self.roster, self.id_column, inputs)
        if not (course.roster and course.roster.members):
            raise TrainerError(
                "A class needs a roster, for its links. Give --roster FILE, or 'roster' in the course file."
            )
        return course


def last_good_files(database: ClassDatabase) -> CourseFiles:
    """The files of the course that was stored last."""
    return dict(database.run("SELECT name, content FROM course"))


def store_course(database: ClassDatabase, course: Course, files: CourseFiles) -> None:
    """Store the course's seats, packs and files: all of them, or none."""
    assert course.roster
    with database.transaction():
        store_seats(database, course.roster)
        for assignment in course.assignments:
            pack = assignment.pack
            database.run("INSERT OR IGNORE INTO versions (pack, text) VALUES (?, ?)", pack.id, pack.text)
        if files != last_good_files(database):
            database.run("DELETE FROM course")
            for name, content in files.items():
                database.run("INSERT INTO course VALUES (?, ?)", name, content)


@dataclass(frozen=True)
class _ServedPack:
    """One assignment's pack, in the forms that the server needs."""

    before_release: Pack
    after_release: Pack
    """The same pack, but an exam's explanations are shown in it."""
    earlier_versions: tuple[Pack, ...]
    """The versions that the course file names, and those that were served before. Work on them still counts."""


class CourseSnapshot:
    def __init__(
        self,
        number: int,
        course: Course,
        files: CourseFiles,
        database: ClassDatabase,
        events: Events,
        problem_maker: ProblemMaker,
    ) -> None:
        """The course must have been stored, by `store_course`."""
        assert course.roster
        self.number = number
        """Snapshots are numbered from 1, each time that the server starts."""
        self.course = course
        self.files = files
        self.database = database
        self.seats = Seats(database, course.roster)
        self.assignments = {assignment.pack.id: assignment for assignment in course.assignments}
        self._timetables: dict[str, Timetable] = {}
        self._packs: dict[str, _ServedPack] = {}
        for pack_id, assignment in self.assignments.items():
            self._timetables[pack_id] = Timetable(assignment, self.seats.all, events)
            self._packs[pack_id] = _served_pack(assignment, database, problem_maker)

    @cached_property
    def warnings(self) -> list[str]:
        return [*self.course.warnings, *work_left_out(self.database, self.course)]

    def assignment(self, pack_id: str) -> Assignment:
        if pack_id not in self.assignments:
            known = ", ".join(self.assignments)
            raise TrainerError(f"The class has no assignment {quoted(pack_id)}. It has: {known}.")
        return self.assignments[pack_id]

    def timetable(self, pack_id: str) -> Timetable:
        assignment = self.assignment(pack_id)  # This refuses an unknown id.
        return self._timetables[assignment.pack.id]

    def pack(self, pack_id: str, released: bool) -> Pack:
        """An assignment's pack as it is served. `released` says whether an exam's explanations are shown."""
        served = self._packs[pack_id]
        return served.after_release if released else served.before_release

    def scorer(self, students_pack: Pack) -> Scorer:
        """A scorer for a student's own copy of a pack, so that grading shares the verdicts that they have had."""
        return Scorer(students_pack, self._packs[students_pack.id].earlier_versions)


def _served_pack(assignment: Assignment, database: ClassDatabase, problem_maker: ProblemMaker) -> _ServedPack:
    pack = assignment.pack.with_settings(make_problem=problem_maker.problem)
    versions = database.versions(assignment.pack)
    secret = database.secret()

    def as_served(released: bool) -> Pack:
        exercises = (_served_exercise(exercise, versions, secret, released) for exercise in pack.exercises)
        return replace(pack, exercises=tuple(exercises))

    return _ServedPack(
        before_release=as_served(released=False),
        after_release=as_served(released=True),
        earlier_versions=(*assignment.earlier, *versions),
    )


def _served_exercise(exercise: Exercise, pack_versions: Sequence[Pack], secret: str, released: bool) -> Exercise:
    """The exercise with the server's secret, and with its earlier versions. Those get today's settings too."""
    settings = replace(exercise.settings, secret=secret, released=released)
    earlier = []
    for version in pack_versions:
        for old in version.exercises:
            if composed(old.id) == composed(exercise.id):
                earlier.append(replace(old, settings=replace(settings, format=old.settings.format)))
    return replace(exercise, settings=settings, earlier=tuple(earlier))
