"""Which files each kind of export consists of, and the text of each."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.files import file_stems
from trainer.grading.course.assignments import Course
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.outputs.csv_gradebooks import (
    canvas_csv,
    course_csv,
    grades_by_student,
    import_tables,
    member_of,
    moodle_csv,
    pack_csv,
)
from trainer.grading.outputs.text_reports import full_report, student_feedback

_IMPORT_WRITERS = {"canvas": canvas_csv, "moodle": moodle_csv}


class ExportFile(NamedTuple):
    path: Path
    text: str


def exports(
    course: Course, books: Sequence[Gradebook], kind: str, path: Path, whole_course: bool
) -> Iterator[ExportFile]:
    """The files of one kind: `csv`, `report`, `feedback`, `canvas` or `moodle`. Nothing is written here.

    `path` is that of the main file; or, for feedback, of the folder.
    """
    if kind == "csv":
        yield ExportFile(path, course_csv(books) if whole_course else pack_csv(books[0]))
    elif kind == "report":
        yield ExportFile(path, full_report(course, books))
    elif kind == "feedback":
        yield from _feedback_files(books, path)
    else:
        if kind == "moodle" and course.roster and not any(member.moodle_id for member in course.roster.members):
            raise TrainerError(f"No file for Moodle can be written. {course.roster.reading_notes.for_moodle}")
        yield from _import_files(books, kind, path, whole_course)


def _feedback_files(books: Sequence[Gradebook], folder: Path) -> Iterator[ExportFile]:
    everyone = grades_by_student(books)
    stems = file_stems(member_of(grades).id for grades in everyone)
    for grades, stem in zip(everyone, stems, strict=True):
        if with_a_score := [grade for grade in grades.values() if grade.score is not None]:
            yield ExportFile(folder / f"{stem}.txt", student_feedback(with_a_score))


def _import_files(books: Sequence[Gradebook], platform: str, path: Path, whole_course: bool) -> Iterator[ExportFile]:
    """The main file, and beside it one such as `moodle-week-3.csv` for each assignment that has other scores."""
    write = _IMPORT_WRITERS[platform]
    tables = import_tables(books)
    for table, stem in zip(tables, file_stems(table.pack_id for table in tables), strict=True):
        if not table.pack_id:
            yield ExportFile(path, write(table))
            continue
        side_path = path.with_stem(f"{path.stem}-{stem}")
        # A file from an earlier run would be out of date, so that is replaced even by one with no rows.
        if table.rows or (whole_course and side_path.is_file()):
            yield ExportFile(side_path, write(table))
