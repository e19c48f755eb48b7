"""The gradebook as CSV: in full, for Canvas, and for Moodle."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from trainer.common.student_ids import student_key
from trainer.common.text import points, printable
from trainer.grading.grades.gradebook import Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.grading.roster.members import Member

Student = dict[Gradebook, Grade]
"""Their row in each gradebook that knows them."""


def students(books: Sequence[Gradebook]) -> list[Student]:
    found: dict[str, Student] = defaultdict(dict)
    for book in books:
        for grade in book.grades.values():
            found[student_key(grade.member.id)][book] = grade
    return [found[key] for key in sorted(found)]


def member_of(student: Student) -> Member:
    return next(iter(student.values())).member


def total(student: Student) -> Fraction | None:
    scores = [book.assignment.weight * grade.score for book, grade in student.items() if grade.score is not None]
    return sum(scores, Fraction(0)) if scores else None


def scores(books: Sequence[Gradebook], student: Student) -> list[str]:
    return [shown(student[book].score if book in student else None) for book in books]


def shown(score: Fraction | None) -> str:
    return "" if score is None else points(score)


def pack_csv(book: Gradebook) -> str:
    ids = [exercise.id for exercise in book.pack.exercises]
    rows = [["student", "name", *ids, "score", "max_score", "notes"]]
    for grade in book.grades.values():
        earned = [shown(grade.earned(exercise) if grade.files else None) for exercise in book.pack.exercises]
        totals = [shown(grade.score), points(book.assignment.points)]
        rows.append([grade.member.id, grade.member.name, *earned, *totals, "; ".join(grade.notes)])
    return as_csv(rows)


def course_csv(books: Sequence[Gradebook]) -> str:
    rows = [["student", "name", *(book.pack.id for book in books), "total", "notes"]]
    for student in students(books):
        member = member_of(student)
        notes = (
            f"{book.pack.id}: {note}"
            for book in books
            for note in (student[book].notes if book in student else ["missing"])
        )
        rows.append([member.id, member.name, *scores(books, student), shown(total(student)), "; ".join(notes)])
    return as_csv(rows)


def imports(books: Sequence[Gradebook]) -> dict[str, tuple[list[Gradebook], list[Student]]]:
    """A blank cell clears a grade, so no file may have one.

    The first holds those with a score in every assignment. The others, by pack id, hold the rest of that pack's scores.
    """
    books = [book for book in books if any(map(book.is_listed, book.scored))] or list(books)
    having = [
        {book: grade for book, grade in student.items() if grade.score is not None and book.is_listed(grade)}
        for student in students(books)
    ]
    rest = {
        book.pack.id: ([book], [each for each in having if book in each and len(each) < len(books)]) for book in books
    }
    return {"": (books, [each for each in having if len(each) == len(books)]), **rest}


def canvas_csv(books: Sequence[Gradebook], having: Sequence[Student]) -> str:
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_titles(books)],
        ["Points Possible", "", "", "", "", *(points(book.assignment.points) for book in books)],
    ]
    for student in having:
        member, uploaders = member_of(student), (f.source.uploader for grade in student.values() for f in grade.files)
        account = next((each.account for each in uploaders if each and each.platform == "Canvas"), "")
        rows.append(
            [member.name or member.id, *(member.canvas or (account, "", member.id, "")), *scores(books, student)]
        )
    return _csv(rows)


def moodle_csv(books: Sequence[Gradebook], having: Sequence[Student]) -> str:
    """Moodle maps the column to one field, so it holds one kind of id."""
    roster, rows = books[0].roster, [["student", *_titles(books)]]
    for student in having:
        member = member_of(student)
        if known_as := (member.in_moodle if roster else member.id):
            rows.append([known_as, *scores(books, student)])
    return _csv(rows)


def _titles(books: Sequence[Gradebook]) -> list[str]:
    titles = [book.pack.title for book in books]
    return titles if len(set(titles)) == len(titles) else [book.pack.id for book in books]


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    """Excel takes a file for UTF-8 only if it is marked."""
    return text if (text := _csv(rows)).isascii() else "\ufeff" + text


def _csv(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    cell = printable(cell)
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
