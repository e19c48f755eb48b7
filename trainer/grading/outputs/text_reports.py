"""Reports in plain text: feedback for one student, and for the instructor the notes and the class's mistakes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from trainer.common.text import counted, out_of, points, printable
from trainer.grading.course.assignments import Course
from trainer.grading.grades.counting_attempt import AttemptCopy
from trainer.grading.grades.gradebook import EFFECTS_OF_REMEDIES, Gradebook
from trainer.grading.grades.student_grade import Grade
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tutor.exercise import Exercise


def student_feedback(grades: Sequence[Grade]) -> str:
    """The text of one student's feedback file, from their grade in each assignment."""
    lines = []
    for grade in grades:
        lines.append(f"{grade.pack.title}: {grade.member.id}")
        lines.append(f"Score: {out_of(grade.score, grade.assignment.points)}")
        lines += [f"Note: {note}." for note in (*grade.warnings, *grade.explanations)]
        if grade.files:
            for exercise in grade.pack.exercises:
                lines += ["", *_exercise_feedback(grade, exercise)]
            lines += ["", *_sum_of_exercises(grade)]
        lines.append("")
    return printable("\n".join(lines))


def _exercise_feedback(grade: Grade, exercise: Exercise) -> Iterator[str]:
    heading = f"{exercise.title}: {out_of(grade.earned(exercise), grade.assignment.points_of(exercise))}"
    yield heading
    yield "-" * len(heading)
    if remedy := grade.assignment.remedies.get(exercise.id):
        yield f"This exercise {EFFECTS_OF_REMEDIES[remedy]}."
    yield from attempt_feedback(grade.exercises[exercise.id].counted)
    if not grade.goes_by_answers(exercise.id):
        yield f"In place of that, it counts {points(grade.earned(exercise))}."


def attempt_feedback(attempt: AttemptCopy | None) -> list[str]:
    """The lines that explain the score of the attempt that counts in an exercise, if there is one."""
    if attempt is None:
        return ["Not attempted, or not counted."]
    lines = list(attempt.scored.explanation)
    if attempt.score != attempt.scored.score:
        lines.append(f"Handed in late, which leaves {points(attempt.score)}.")
    return lines


def _sum_of_exercises(grade: Grade) -> Iterator[str]:
    terms = " + ".join(points(grade.earned(exercise)) for exercise in grade.pack.exercises)
    yield f"Sum: {terms} = {points(grade.total_earned)}"
    if grade.student_settings.score is not None:
        yield f"Your instructor has set {points(grade.student_settings.score)} in place of that."


def mistakes_in(book: Gradebook, exercise: str) -> Counter[str]:
    """How many students made each mistake in the exercise with this id, by the mistake's code.

    All attempts are counted, since a perfect second attempt would hide what went wrong in the first.
    """
    student_counts: Counter[str] = Counter()
    for grade in book.grades.values():
        codes: list[str] = []
        for attempt in grade.all_attempts:
            if attempt.submitted.exercise == exercise:
                codes += attempt.mistake_codes
        for code in dict.fromkeys(codes):  # Not a set, since the order breaks ties between mistakes.
            student_counts[code] += 1
    return student_counts


def _commonest_mistakes(book: Gradebook) -> Iterator[str]:
    grades = [grade for grade in book.grades.values() if grade.files]
    yield f"Commonest mistakes of {counted(len(grades), 'student')}, over all attempts"
    if not grades:
        return
    for exercise in book.pack.exercises:
        mean = sum((grade.earned(exercise) for grade in grades), Fraction(0)) / len(grades)
        maximum = book.assignment.points_of(exercise)
        finishers = [grade for grade in grades if exercise.id in grade.finished]
        yield f"{exercise.id}: mean {points(mean)} of {points(maximum)}, finished by {len(finishers)}"
        for code, count in mistakes_in(book, exercise.id).most_common(3):
            yield f"  {counted(count, 'student')} {MISTAKES[code]} ({code})"


def attention_lines(course: Course, books: Sequence[Gradebook]) -> list[str]:
    """The section "Needs you". It has no lines if nothing does."""
    items: list[str] = []
    for book in books:
        prefix = f"{book.pack.id}: " if len(books) > 1 else ""
        items += [prefix + item for item in book.attention()]
    items += course.warnings
    if not items:
        return []
    return [f"Needs you ({len(items)})", *(f"! {item}" for item in items), ""]


def notes_lines(books: Sequence[Gradebook]) -> Iterator[str]:
    """For each assignment, its notes and its commonest mistakes."""
    for book in books:
        if len(books) > 1:
            yield f"== {book.pack.id} =="
        if notes := list(book.notes()):
            yield from notes
            yield ""
        yield from _commonest_mistakes(book)
        yield ""


def full_report(course: Course, books: Sequence[Gradebook]) -> str:
    return printable("\n".join([*attention_lines(course, books), *notes_lines(books)]))
