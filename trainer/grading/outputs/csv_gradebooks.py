"""The gradebook as CSV: in full, for Canvas, and for Moodle."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from trainer.common.student_ids import student_key
from trainer.common.text import points, printable
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.grading.roster.members import Member

StudentGrades = dict[Gradebook, Grade]
"""One student's grade in each gradebook that knows them."""

_BYTE_ORDER_MARK = "\ufeff"
_STARTS_OF_A_FORMULA = ("=", "+", "-", "@")


def grades_by_student(books: Sequence[Gradebook]) -> list[StudentGrades]:
    """The grades of each student who is in any of the gradebooks, in the order of their ids."""
    by_student: dict[str, StudentGrades] = defaultdict(dict)
    for book in books:
        for grade in book.grades.values():
            by_student[student_key(grade.member.id)][book] = grade
    return [by_student[student] for student in sorted(by_student)]


def member_of(grades: StudentGrades) -> Member:
    """The student whose grades these are, as the first gradebook has them."""
    first, *_ = grades.values()
    return first.member


def weighted_total(grades: StudentGrades) -> Fraction | None:
    """The sum of weight × score. `None` if the student has no score at all."""
    weighted = [book.assignment.weight * grade.score for book, grade in grades.items() if grade.score is not None]
    return sum(weighted, Fraction(0)) if weighted else None


def score_cells(books: Sequence[Gradebook], grades: StudentGrades) -> list[str]:
    """The cells of one student's scores, one for each gradebook."""
    return [score_cell(grades[book].score) if book in grades else "" for book in books]


def score_cell(score: Fraction | None) -> str:
    """A score as the text of a cell, which is blank if there is none."""
    return "" if score is None else points(score)


def pack_csv(book: Gradebook) -> str:
    """The full gradebook of one assignment, with a column for each exercise."""
    exercises = book.pack.exercises
    maximum = points(book.assignment.points)
    rows = [["student", "name", *(exercise.id for exercise in exercises), "score", "max_score", "notes"]]
    for member, grade in book.grades.items():
        earned = [points(grade.earned(exercise)) if grade.files else "" for exercise in exercises]
        rows.append([member.id, member.name, *earned, score_cell(grade.score), maximum, "; ".join(grade.notes)])
    return as_csv(rows)


def course_csv(books: Sequence[Gradebook]) -> str:
    """The full gradebook of a course, with a column for each assignment."""
    rows = [["student", "name", *(book.pack.id for book in books), "total", "notes"]]
    for grades in grades_by_student(books):
        notes = []
        for book in books:
            notes_in_book = grades[book].notes if book in grades else ["missing"]
            notes += [f"{book.pack.id}: {note}" for note in notes_in_book]
        member = member_of(grades)
        rows.append(
            [member.id, member.name, *score_cells(books, grades), score_cell(weighted_total(grades)), "; ".join(notes)]
        )
    return as_csv(rows)


class ImportTable(NamedTuple):
    """What one file for a platform's import holds. Each of its students has a score in each of its gradebooks."""

    books: list[Gradebook]
    rows: list[StudentGrades]
    pack_id: str = ""
    """The assignment whose remaining scores it holds. Empty for the main file."""


def import_tables(books: Sequence[Gradebook]) -> list[ImportTable]:
    """The scores, split so that no file has a blank cell, which would clear a grade on the platform.

    The main table comes first, and holds the students with a score in every assignment that has been graded.
    Then there is a table for each of those assignments, with the rest of its scores.
    """
    graded = [book for book in books if any(book.is_listed(grade) for grade in book.scored)] or list(books)
    complete = []
    incomplete = []
    for grades in grades_by_student(graded):
        to_import = {book: grade for book, grade in grades.items() if grade.score is not None and book.is_listed(grade)}
        if len(to_import) == len(graded):
            complete.append(to_import)
        else:
            incomplete.append(to_import)

    tables = [ImportTable(graded, complete)]
    for book in graded:
        tables.append(ImportTable([book], [grades for grades in incomplete if book in grades], book.pack.id))
    return tables


def canvas_csv(table: ImportTable) -> str:
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_column_titles(table.books)],
        ["Points Possible", "", "", "", "", *(points(book.assignment.points) for book in table.books)],
    ]
    for grades in table.rows:
        member = member_of(grades)
        identity = member.canvas_cells or (_canvas_account(grades), "", member.id, "")
        rows.append([member.name or member.id, *identity, *score_cells(table.books, grades)])
    return _unmarked_csv(rows)


def _canvas_account(grades: StudentGrades) -> str:
    """The student's number on Canvas, as their first upload there gives it. Empty if they have made none."""
    for grade in grades.values():
        if uploaders := grade.uploaders_on("Canvas"):
            return uploaders[0].account
    return ""


def moodle_csv(table: ImportTable) -> str:
    """Moodle maps the first column to one field, so it holds one kind of id. A student who lacks that is left out."""
    has_roster = table.books[0].roster is not None
    rows = [["student", *_column_titles(table.books)]]
    for grades in table.rows:
        member = member_of(grades)
        student_id = member.moodle_id if has_roster else member.id
        if student_id:
            rows.append([student_id, *score_cells(table.books, grades)])
    return _unmarked_csv(rows)


def _column_titles(books: Sequence[Gradebook]) -> list[str]:
    """The titles of the packs; or their ids, if two have the same title."""
    titles = [book.pack.title for book in books]
    if len(set(titles)) == len(titles):
        return titles
    return [book.pack.id for book in books]


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    """CSV that is safe to open in a spreadsheet. Excel takes a file for UTF-8 only if it is marked as such."""
    text = _unmarked_csv(rows)
    return text if text.isascii() else _BYTE_ORDER_MARK + text


def _unmarked_csv(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    for row in rows:
        writer.writerow([_safe_cell(cell) for cell in row])
    return text.getvalue()


def _safe_cell(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    cell = printable(cell)
    return f"'{cell}" if cell.lstrip().startswith(_STARTS_OF_A_FORMULA) else cell
