"""Grades the whole class, for the instructor's overview and downloads, and credits files that are handed in.

It runs in a worker process of its own, and takes the same steps as the command `grade`.
"""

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
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.frontends.web.replies import Download
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.course.input_files import InputFiles
from trainer.grading.grades.counting_attempt import CreditedFile
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.grading.outputs.export_files import exports
from trainer.grading.outputs.json_records import file_record
from trainer.grading.outputs.text_reports import mistakes_in
from trainer.grading.scoring.parallel_replay import replay_here
from trainer.grading.scoring.replay import ScoredSubmission, Scorer
from trainer.grading.submissions.file_format import Submission
from trainer.grading.submissions.gathering import gather, with_warnings_of_left_out_work
from trainer.grading.timing.clock import Event
from trainer.server.course_snapshot import CourseFiles, CoursePaths
from trainer.server.problem_maker import ProblemMaker
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack


class ExportFormat(NamedTuple):
    label: str
    """The text of its button on the instructor's page."""
    file_name: str


EXPORT_FORMATS = {
    "csv": ExportFormat("Gradebook (CSV)", "grades.csv"),
    "canvas": ExportFormat("For Canvas", "canvas.csv"),
    "moodle": ExportFormat("For Moodle", "moodle.csv"),
    "feedback": ExportFormat("Feedback for each student", "feedback"),
    "report": ExportFormat("Report", "report.txt"),
    "json": ExportFormat("JSON Lines", "grades.jsonl"),
}


@dataclass(frozen=True)
class StudentRow:
    score: Fraction | None
    """`None` if the student has no score yet."""
    exercises_done: int
    notes: str


@dataclass(frozen=True)
class ExerciseRow:
    title: str
    remedy: str
    """What the course file does about an exercise that was set wrongly, such as `drop`; or empty."""
    students_begun: int
    students_done: int
    commonest_mistake: str
    """The mistake that the most students have made, after their number; or empty."""


@dataclass(frozen=True)
class Overview:
    """How the class is doing in one assignment."""

    students: dict[str, StudentRow]
    """By their id on the roster."""
    exercises: list[ExerciseRow]
    attention: list[str]
    """Whatever needs the instructor's attention."""
    students_started: int = 0
    """How many on the roster have any work, or a running clock."""


@dataclass(frozen=True)
class SubmittedWork:
    """One student's work in one assignment that is not in the server's own data folder."""

    files: tuple[CreditedFile, ...] = ()
    events: tuple[Event, ...] = ()
    """The student's events in other servers' data folders."""
    upload_problems: tuple[str, ...] = ()
    """The gradebook's notes on files of theirs that do not count."""


PickledWork = bytes
"""A `SubmittedWork`, pickled. It goes to a worker with every request, and few requests need to unpickle it."""


@dataclass(frozen=True, eq=False)
class _CachingScorer(Scorer):
    """Replays no file twice, since the instructor's overview asks for every grade again and again."""

    by_file_digest: dict[bytes, ScoredSubmission | str] = field(default_factory=dict)

    def __call__(self, data: bytes | Submission) -> ScoredSubmission | str:
        if isinstance(data, Submission):
            return super().__call__(data)
        digest = sha256(data).digest()
        if digest not in self.by_file_digest:
            self.by_file_digest[digest] = super().__call__(data)
        return self.by_file_digest[digest]


class ClassGrader:
    """Each call brings the files of the course, so that this grades the very version that is being served."""

    def __init__(self, paths: CoursePaths, data_folder: Path) -> None:
        self._paths = paths
        self._data_folder = data_folder
        self._problem_maker = ProblemMaker()
        self._scorers: dict[str, Scorer] = {}
        """By pack id."""

    def overview(self, files: CourseFiles, pack_id: str) -> Overview:
        course = self._paths.load(InputFiles(files))
        book = self._gradebook(course, _assignment(course, pack_id), self._data_folder)
        return Overview(
            students={member.id: _student_row(grade) for member, grade in book.grades.items()},
            exercises=[_exercise_row(book, exercise) for exercise in book.pack.exercises],
            attention=list(book.attention()),
            students_started=sum(1 for grade in book.grades.values() if grade.files and book.is_listed(grade)),
        )

    def credit_files(self, files: CourseFiles, pack_id: str, submissions: tuple[Path, ...]) -> dict[str, PickledWork]:
        """Each student's work among the `submissions`, by their id.

        Whose a file is depends on all the other files, so no student's backend can work that out alone.
        """
        course = self._paths.load(InputFiles(files))
        assignment = _assignment(course, pack_id)
        with closing(ClassDatabase(self._data_folder)) as database:
            earlier = (*assignment.earlier, *database.versions(assignment.pack))
        assignment = replace(assignment, submissions=submissions, earlier=earlier)
        book = self._gradebook(course, assignment, data_folder=None)
        by_student = {}
        for member, grade in book.grades.items():
            work = SubmittedWork(
                files=tuple(replace(file, source=file.source.closed()) for file in grade.files),
                events=tuple(book.events[member]),
                upload_problems=grade.upload_problems,
            )
            if work.files or work.events or work.upload_problems:
                by_student[member.id] = pickle.dumps(work)
        return by_student

    def export(self, files: CourseFiles, kind: str, pack_id: str) -> Download:
        """What the command `grade` would write for one pack, or with no `pack_id` for all. Several files are zipped."""
        if kind not in EXPORT_FORMATS:
            raise TrainerError("There is no such download. Choose one from the class's page.")
        course = with_warnings_of_left_out_work(self._paths.load(InputFiles(files)), self._data_folder)
        assignments = [_assignment(course, pack_id)] if pack_id else course.assignments
        explain = kind == "feedback"
        books = [self._gradebook(course, assignment, self._data_folder, explain) for assignment in assignments]

        path = Path(EXPORT_FORMATS[kind].file_name)
        if kind == "json":
            return Download(path.name, _json_lines(books).encode())
        no_folder = self._data_folder / "none"  # So that no file of an earlier run is taken into account.
        exported = exports(course, books, kind, no_folder / path, whole_course=not pack_id)
        texts = {file.relative_to(no_folder): text for file, text in exported}
        if list(texts) == [path]:
            return Download(path.name, texts[path].encode())
        return Download(f"{path.stem}.zip", _zipped(texts))

    def backup(self) -> Download:
        """A copy of the class's database, in one file."""
        with TemporaryDirectory() as scratch, closing(ClassDatabase(self._data_folder)) as database:
            file = Path(scratch, ClassDatabase.NAME)
            with closing(sqlite3.connect(file)) as copy:
                database.connection.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")  # So a log that lies beside it is known to be another's.
            return Download(file.name, file.read_bytes())

    def _gradebook(
        self, course: Course, assignment: Assignment, data_folder: Path | None, explain: bool = False
    ) -> Gradebook:
        """Grade the assignment's `submissions`, and the work in the data folder if that is given."""
        with ExitStack() as archives:
            gathered = gather(course, assignment, archives, data_folder)
            pack = assignment.pack.with_settings(make_problem=self._problem_maker.problem)
            if explain:
                scorer = Scorer(pack, gathered.versions, explain=True)
            else:
                scorer = self._caching_scorer(pack, gathered.versions)
            replays = list(zip(gathered.sources, replay_here(scorer, gathered.sources), strict=True))
        return Gradebook(course, assignment, replays, gathered.events, gathered.warnings)

    def _caching_scorer(self, pack: Pack, versions: Sequence[Pack]) -> Scorer:
        """The pack's scorer from last time, with all that it has cached; or a new one, if the pack has changed."""
        new = _CachingScorer(pack, versions)
        old = self._scorers.get(pack.id)
        if old is None or not _score_alike(old, new):
            self._scorers[pack.id] = new
        return self._scorers[pack.id]


def _score_alike(one: Scorer, other: Scorer) -> bool:
    """Whether two scorers have all in common that scores depend on: the packs' texts, and the exercises' settings."""

    def texts(scorer: Scorer) -> list[str]:
        return [pack.text for pack in (scorer.pack, *scorer.earlier)]

    def settings(scorer: Scorer) -> list[object]:
        return [exercise.settings for exercise in scorer.pack.exercises]

    return texts(one) == texts(other) and settings(one) == settings(other)


def _assignment(course: Course, pack_id: str) -> Assignment:
    return next(assignment for assignment in course.assignments if assignment.pack.id == pack_id)


def _student_row(grade: Grade) -> StudentRow:
    notes = "" if grade.missing else "; ".join(grade.notes)
    return StudentRow(grade.score, exercises_done=len(grade.finished), notes=notes)


def _exercise_row(book: Gradebook, exercise: Exercise) -> ExerciseRow:
    grades = book.grades.values()
    commonest_mistake = ""
    if mistakes := mistakes_in(book, exercise.id):
        [(code, students)] = mistakes.most_common(1)
        commonest_mistake = f"{students} {MISTAKES[code]}"
    return ExerciseRow(
        title=exercise.title,
        remedy=book.assignment.remedies.get(exercise.id, ""),
        students_begun=sum(1 for grade in grades if grade.exercises[exercise.id].counted is not None),
        students_done=sum(1 for grade in grades if exercise.id in grade.finished),
        commonest_mistake=commonest_mistake,
    )


def _json_lines(books: Sequence[Gradebook]) -> str:
    records = (file_record(book, result) for book in books for result in book.results)
    return "".join(f"{json.dumps(record)}\n" for record in records)


def _zipped(texts: Mapping[Path, str]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for file, text in texts.items():
            archive.writestr(file.as_posix(), text)
    return data.getvalue()
