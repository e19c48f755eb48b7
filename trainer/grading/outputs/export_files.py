"""Every file that a gradebook can be written as."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import file_stems
from trainer.grading.course.assignments import Course
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.outputs import csv_gradebooks, text_reports

_IMPORTS = {"canvas": csv_gradebooks.canvas_csv, "moodle": csv_gradebooks.moodle_csv}


def exports(
    course: Course, books: Sequence[Gradebook], kind: str, path: Path, whole_course: bool
) -> Iterator[tuple[Path, str]]:
    """The files of that kind, with their texts."""
    if kind == "csv":
        yield path, csv_gradebooks.course_csv(books) if whole_course else csv_gradebooks.pack_csv(books[0])
    elif kind == "report":
        yield path, text_reports.full_report(course, books)
    elif kind == "feedback":
        students = csv_gradebooks.students(books)
        for student, stem in zip(students, file_stems(csv_gradebooks.member_of(s).id for s in students), strict=True):
            if grades := [grade for grade in student.values() if grade.score is not None]:
                yield path / f"{stem}.txt", text_reports.student_feedback(grades)
    elif kind == "moodle" and course.roster and not any(member.in_moodle for member in course.roster.members):
        raise TrainerError(f"No file for Moodle can be written. {course.roster.remarks.for_moodle}")
    else:
        groups = csv_gradebooks.imports(books)
        for (pack, (some, having)), stem in zip(groups.items(), file_stems(groups), strict=True):
            file = path.with_stem(f"{path.stem}-{stem}") if pack else path
            if having or not pack or (whole_course and file.is_file()):  # An old one would be out of date.
                yield file, _IMPORTS[kind](some, having)
