"""The course as it stood at one moment. Each edit makes a new edition, and a request sees one alone."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import composed, quoted
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.course_file import load_course
from trainer.grading.course.input_files import Inputs
from trainer.grading.scoring.replay import Marker
from trainer.grading.submissions.served_work import work_left_out
from trainer.grading.timing.event_log import Events
from trainer.server.problem_maker import ProblemMaker
from trainer.server.seats import Seats, admit
from trainer.server.timetable import Timetable
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack


@dataclass(frozen=True)
class CoursePaths:
    """The files that `serve` was given."""

    course: Path
    """A course file, or a pack."""
    roster: Path | None = None
    id_column: str | None = None

    def load(self, inputs: Inputs) -> Course:
        course = load_course(self.course, self.roster, self.id_column, inputs)
        if not (course.roster and course.roster.members):
            raise TrainerError(
                "A class needs a roster, for its links. Give --roster FILE, or 'roster' in the course file."
            )
        return course


def last_good_files(database: ClassDatabase) -> dict[str, bytes]:
    return dict(database.run("SELECT name, content FROM course"))


def store_course(database: ClassDatabase, course: Course, files: Mapping[str, bytes]) -> None:
    """Admit its students, and store its files and packs: all of that, or none."""
    assert course.roster
    with database.transaction():
        admit(database, course.roster)
        for pack in (assignment.pack for assignment in course.assignments):
            database.run("INSERT OR IGNORE INTO versions (pack, text) VALUES (?, ?)", pack.id, pack.text)
        if files != last_good_files(database):
            database.run("DELETE FROM course")
            for name, content in files.items():
                database.run("INSERT INTO course VALUES (?, ?)", name, content)


class Edition:
    def __init__(
        self,
        number: int,
        course: Course,
        files: Mapping[str, bytes],
        database: ClassDatabase,
        events: Events,
        problems: ProblemMaker,
    ) -> None:
        """The course must have been stored. Editions are numbered from the start of the server."""
        assert course.roster
        self.number, self.course, self.files = number, course, files
        self.assignments = {each.pack.id: each for each in course.assignments}
        self.database, self.seats = database, Seats(database, course.roster)
        self._timetables = {key: Timetable(each, self.seats.all, events) for key, each in self.assignments.items()}
        self._earlier: dict[str, tuple[Pack, ...]] = {}
        self._packs: dict[tuple[str, bool], Pack] = {}
        for key, assignment in self.assignments.items():
            pack, versions = (
                assignment.pack.with_settings(make_problem=problems.problem),
                database.versions(assignment.pack),
            )
            self._earlier[key] = (*assignment.earlier, *versions)
            for released in (False, True):
                self._packs[key, released] = _as_served(pack, versions, database.secret(), released)

    @cached_property
    def warnings(self) -> list[str]:
        return [*self.course.warnings, *work_left_out(self.database, self.course)]

    def assignment(self, pack: str) -> Assignment:
        if pack not in self.assignments:
            raise TrainerError(f"The class has no assignment {quoted(pack)}. It has: {', '.join(self.assignments)}.")
        return self.assignments[pack]

    def timetable(self, pack: str) -> Timetable:
        return self._timetables[self.assignment(pack).pack.id]

    def marker(self, pack: Pack) -> Marker:
        """A marker for a student's own copy of a pack, so that grading shares the verdicts that they have had."""
        return Marker(pack, self._earlier[pack.id])

    def pack(self, assignment: Assignment, released: bool) -> Pack:
        return self._packs[assignment.pack.id, released]


def _as_served(pack: Pack, versions: tuple[Pack, ...], secret: str, released: bool) -> Pack:
    """The pack with the server's secret, and with each exercise's earlier versions."""
    older = [each for version in versions for each in version.exercises]

    def served(exercise: Exercise) -> Exercise:
        settings = replace(exercise.settings, secret=secret, released=released)
        own = (each for each in older if composed(each.id) == composed(exercise.id))
        earlier = tuple(replace(each, settings=replace(settings, format=each.settings.format)) for each in own)
        return replace(exercise, settings=settings, earlier=earlier)

    return replace(pack, exercises=tuple(map(served, pack.exercises)))
