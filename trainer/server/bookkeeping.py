"""The sums over a whole class. They are done in a process of their own, by the same steps as `grade`."""

import io
import json
import pickle
import sqlite3
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from fractions import Fraction
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from trainer.common.errors import TrainerError
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.input_files import Inputs
from trainer.grading.grades.counting_attempt import File
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.outputs.export_files import exports
from trainer.grading.outputs.json_records import file_record
from trainer.grading.outputs.text_reports import mistakes_in
from trainer.grading.scoring.parallel_replay import replay_here
from trainer.grading.scoring.replay import Marker, Replayed
from trainer.grading.submissions.assignment_work import gather, with_its_folder
from trainer.grading.submissions.file_format import Submission
from trainer.grading.timing.clock import Event
from trainer.server.editions import CoursePaths
from trainer.server.problem_maker import ProblemMaker
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.topics.registry import MISTAKES
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack

KINDS = {
    "csv": ("Gradebook (CSV)", "grades.csv"),
    "canvas": ("For Canvas", "canvas.csv"),
    "moodle": ("For Moodle", "moodle.csv"),
    "feedback": ("Feedback for each student", "feedback"),
    "report": ("Report", "report.txt"),
    "json": ("JSON Lines", "grades.jsonl"),
}


Files = Mapping[str, bytes]
"""The files of an edition, by name. They may no longer be the ones on disk."""


@dataclass(frozen=True)
class StudentRow:
    score: Fraction | None
    done: int
    notes: str


@dataclass(frozen=True)
class ExerciseRow:
    title: str
    remedy: str
    begun: int
    done: int
    mistake: str
    """The mistake that the most students have made, and how many."""


@dataclass(frozen=True)
class Overview:
    students: dict[str, StudentRow]
    """By their id on the roster."""
    exercises: list[ExerciseRow]
    attention: list[str]
    started: int = 0
    """How many on the roster have any work, or a running clock."""


@dataclass(frozen=True)
class HandedIn:
    """One student's work that is not in the server's own data folder."""

    files: tuple[File, ...] = ()
    events: tuple[Event, ...] = ()
    troubles: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class _RememberingMarker(Marker):
    """The class's page asks for every grade again and again, so no file is replayed twice."""

    known: dict[bytes, Replayed | str] = field(default_factory=dict)

    def __call__(self, data: bytes | Submission) -> Replayed | str:
        if isinstance(data, Submission):
            return super().__call__(data)
        if (key := sha256(data).digest()) not in self.known:
            self.known[key] = super().__call__(data)
        return self.known[key]


class Bookkeeper:
    def __init__(self, paths: CoursePaths, folder: Path) -> None:
        self._paths, self._folder, self._problems = paths, folder, ProblemMaker()
        self._markers: dict[str, Marker] = {}

    def overview(self, files: Files, pack: str) -> Overview:
        course = self._paths.load(Inputs(files))
        book = self._gradebook(course, _assignment(course, pack), self._folder)
        students = {
            member.id: StudentRow(grade.score, len(grade.finished), "" if grade.missing else "; ".join(grade.notes))
            for member, grade in book.grades.items()
        }
        exercises = [_exercise_row(book, each) for each in book.pack.exercises]
        started = sum(bool(grade.files) and book.is_listed(grade) for grade in book.grades.values())
        return Overview(students, exercises, list(book.attention()), started)

    def handed_in(self, files: Files, pack: str, submissions: tuple[Path, ...]) -> dict[str, bytes]:
        """By the student's id: their `HandedIn`, pickled for the process that judges them.

        Whose a file is depends on all the others, so no student's page can work that out alone.
        """
        course = self._paths.load(Inputs(files))
        assignment = _assignment(course, pack)
        with closing(ClassDatabase(self._folder)) as database:
            earlier = (*assignment.earlier, *database.versions(assignment.pack))
        book = self._gradebook(course, replace(assignment, submissions=submissions, earlier=earlier), None)
        found = {}
        for member, grade in book.grades.items():
            work = tuple(replace(file, source=file.source.closed()) for file in grade.files)
            if work or grade.troubles or book.events[member]:
                found[member.id] = pickle.dumps(HandedIn(work, tuple(book.events[member]), grade.troubles))
        return found

    def download(self, files: Files, kind: str, only: str) -> tuple[str, bytes]:
        """A file's name and contents, as `grade` would write them: for one pack, or for all. Several come as a zip."""
        if kind not in KINDS:
            raise TrainerError("There is no such download. Choose one from the class's page.")
        course, path = with_its_folder(self._paths.load(Inputs(files)), self._folder), Path(KINDS[kind][1])
        assignments = [_assignment(course, only)] if only else course.assignments
        books = [self._gradebook(course, each, self._folder, explain=kind == "feedback") for each in assignments]
        if kind == "json":
            records = (file_record(book, result) for book in books for result in book.results)
            return path.name, "".join(f"{json.dumps(record)}\n" for record in records).encode()
        nowhere = self._folder / "none"  # So that no file of an earlier run is taken into account.
        texts = {
            file.relative_to(nowhere): text for file, text in exports(course, books, kind, nowhere / path, not only)
        }
        if list(texts) == [path]:
            return path.name, texts[path].encode()
        with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for file, text in texts.items():
                archive.writestr(file.as_posix(), text)
        return f"{path.stem}.zip", data.getvalue()

    def backup(self) -> tuple[str, bytes]:
        with TemporaryDirectory() as scratch, closing(ClassDatabase(self._folder)) as database:
            with closing(sqlite3.connect(file := Path(scratch, ClassDatabase.NAME))) as copy:
                database.connection.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")  # So a log that lies beside it is known to be another's.
            return file.name, file.read_bytes()

    def _gradebook(
        self, course: Course, assignment: Assignment, folder: Path | None, explain: bool = False
    ) -> Gradebook:
        with ExitStack() as archives:
            gathered = gather(course, assignment, archives, folder)
            pack = assignment.pack.with_settings(make_problem=self._problems.problem)
            marker = self._marker(pack, gathered.versions, explain)
            marked = list(zip(gathered.sources, replay_here(marker, gathered.sources), strict=True))
        return Gradebook(course, assignment, marked, gathered.events, gathered.warnings)

    def _marker(self, pack: Pack, versions: Sequence[Pack], explain: bool) -> Marker:
        """The marker from before serves again, with all that it remembers, unless a pack has changed."""
        if explain:
            return Marker(pack, versions, explain)
        marker = _RememberingMarker(pack, versions)
        if pack.id not in self._markers or _judged_by(self._markers[pack.id]) != _judged_by(marker):
            self._markers[pack.id] = marker
        return self._markers[pack.id]


def _judged_by(marker: Marker) -> object:
    """All that its marks depend on: the texts of the packs, and today's terms."""
    return [pack.text for pack in (marker.pack, *marker.earlier)], [each.settings for each in marker.pack.exercises]


def _assignment(course: Course, pack: str) -> Assignment:
    return next(each for each in course.assignments if each.pack.id == pack)


def _exercise_row(book: Gradebook, exercise: Exercise) -> ExerciseRow:
    grades = book.grades.values()
    return ExerciseRow(
        exercise.title,
        book.assignment.remedies.get(exercise.id, ""),
        begun=sum(grade.exercises[exercise.id].counted is not None for grade in grades),
        done=sum(exercise.id in grade.finished for grade in grades),
        mistake="".join(f"{count} {MISTAKES[code]}" for code, count in mistakes_in(book, exercise.id).most_common(1)),
    )
