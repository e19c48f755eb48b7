"""Feedback for one student, and the misconceptions of a class."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from trainer.common.text import counted, out_of, points, printable
from trainer.grading.course.assignments import Course
from trainer.grading.grades.counting_attempt import Try
from trainer.grading.grades.gradebook import REMEDIES, Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.teaching.topics.registry import MISTAKES


def try_lines(counted: Try | None) -> list[str]:
    if counted is None:
        return ["Not attempted, or not counted."]
    late = [f"Handed in late, which leaves {points(counted.score)}."] * (counted.score != counted.mark.score)
    return [*counted.mark.lines, *late]


def student_feedback(grades: Sequence[Grade]) -> str:
    lines = []
    for grade in grades:
        assignment = grade.assignment
        lines += [f"{grade.pack.title}: {grade.member.id}", f"Score: {out_of(grade.score, assignment.points)}"]
        lines += [f"Note: {note}." for note in (*grade.doubts, *grade.remarks)]
        for exercise in grade.pack.exercises if grade.files else ():
            heading = f"{exercise.title}: {out_of(grade.earned(exercise), assignment.points_of(exercise))}"
            lines += ["", heading, "-" * len(heading)]
            if remedy := assignment.remedies.get(exercise.id):
                lines.append(f"This exercise {REMEDIES[remedy]}.")
            lines += try_lines(grade.exercises[exercise.id].counted)
            if not grade.goes_by_answers(exercise.id):
                lines.append(f"In place of that, it counts {points(grade.earned(exercise))}.")
        if grade.files:
            earned = (points(grade.earned(exercise)) for exercise in grade.pack.exercises)
            lines += ["", f"Sum: {' + '.join(earned)} = {points(grade.total_earned)}"]
            if grade.ruling.score is not None:
                lines.append(f"Your instructor has set {points(grade.ruling.score)} in place of that.")
        lines.append("")
    return printable("\n".join(lines))


def mistakes_in(book: Gradebook, exercise: str) -> Counter[str]:
    """How many students made each. Over all attempts, since a perfect second try hides what went wrong in the first."""
    students = Counter[str]()
    for grade in book.grades.values():
        marks = (mark for file in grade.files for mark in file.replayed.marks if mark.work.exercise == exercise)
        students.update(list(dict.fromkeys(code for mark in marks for code in mark.codes)))
    return students


def class_report(book: Gradebook) -> Iterator[str]:
    grades = [grade for grade in book.grades.values() if grade.files]
    yield f"Commonest mistakes of {counted(len(grades), 'student')}, over all attempts"
    for exercise in book.pack.exercises if grades else ():
        mean = sum((grade.earned(exercise) for grade in grades), Fraction(0)) / len(grades)
        finished = sum(exercise.id in grade.finished for grade in grades)
        most = book.assignment.points_of(exercise)
        yield f"{exercise.id}: mean {points(mean)} of {points(most)}, finished by {finished}"
        for code, count in mistakes_in(book, exercise.id).most_common(3):
            yield f"  {counted(count, 'student')} {MISTAKES[code]} ({code})"


def attention_lines(course: Course, books: Sequence[Gradebook]) -> list[str]:
    lines = [f"{book.pack.id}: {line}" if len(books) > 1 else line for book in books for line in book.attention()]
    lines += course.warnings
    return [f"Needs you ({len(lines)})", *(f"! {line}" for line in lines), ""] if lines else []


def notes_lines(books: Sequence[Gradebook]) -> Iterator[str]:
    for book in books:
        notes = list(book.notes())
        yield from [f"== {book.pack.id} =="] * (len(books) > 1)
        yield from (*notes, *[""] * bool(notes), *class_report(book), "")


def full_report(course: Course, books: Sequence[Gradebook]) -> str:
    return printable("\n".join([*attention_lines(course, books), *notes_lines(books)]))
