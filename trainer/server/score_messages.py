"""What a student is told when their score is not simply what their answers earned."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from trainer.backend.local import BEST_COUNTS
from trainer.common.text import listed, points
from trainer.grading.course.assignments import Assignment
from trainer.grading.grades.student_grade import Grade
from trainer.teaching.tutor.exercise import Exercise


def remedy_notice(assignment: Assignment, exercise: Exercise) -> str:
    """Says that the exercise's score does not depend on the answers. Empty if it does."""
    remedy = assignment.remedies.get(exercise.id)
    if remedy == "drop":
        return "This exercise has been dropped, so it does not count."
    if remedy == "full-marks":
        return "This exercise gives full marks to all who take part, whatever they answer."
    return ""


def remarks_on_attempt(
    grade: Grade, exercise: Exercise, attempt_id: int | None, earned: Fraction, shown: Fraction
) -> Iterator[str]:
    """Why the score `shown` for an attempt is not what its answers `earned`, or is not the score that counts."""
    if grade.goes_by_answers(exercise.id):
        if shown < earned:
            yield f"Your answers earned {points(earned)}, and lateness takes off {points(earned - shown)}."
        yield from _another_score_counts(grade, exercise, attempt_id, shown)
    else:
        yield remedy_notice(grade.assignment, exercise)
    yield from _score_set_by_instructor(grade)


def remarks_on_grade(grade: Grade, with_titles: bool) -> Iterator[str]:
    """Why the grade is not simply the sum of what the answers on this server earned.

    Without `with_titles` no exercise is named, since the student may not see the exercises yet.
    """
    if with_titles:
        if dropped := _titles_with_remedy(grade, "drop"):
            yield f"Dropped, and out of the total: {listed(dropped)}."
        if with_full_marks := _titles_with_remedy(grade, "full-marks"):
            yield f"Full marks for all who take part: {listed(with_full_marks)}."
    if any(not file.source.served for file in grade.files):
        yield "The score includes work that you handed in as a file."
    if lost := _points_lost_to_lateness(grade):
        yield f"Lateness has taken off {points(lost)} of the points that your answers earned."
    yield from _score_set_by_instructor(grade)


def remark_on_unused_attempts(exercises: Sequence[Exercise]) -> str:
    titles = listed(exercise.title for exercise in exercises)
    return f"You have been given another attempt at {titles}. To use it, start the exercise again."


def _another_score_counts(grade: Grade, exercise: Exercise, attempt_id: int | None, shown: Fraction) -> Iterator[str]:
    best_attempt = grade.exercises[exercise.id].counted
    if not best_attempt or best_attempt.score == shown:
        return
    if best_attempt.scored.submitted.server_id == attempt_id:
        yield f"It was worth {points(best_attempt.score)} before it was this late, and that counts."
    elif best_attempt.score > shown:
        yield BEST_COUNTS.format(points=points(best_attempt.score))
    else:
        yield f"Another attempt of yours came first and scored {points(best_attempt.score)}. That one counts."


def _score_set_by_instructor(grade: Grade) -> Iterator[str]:
    if grade.student_settings.score is not None:
        yield f"Your instructor has set your score for the whole assignment to {points(grade.student_settings.score)}."


def _titles_with_remedy(grade: Grade, remedy: str) -> list[str]:
    remedies = grade.assignment.remedies
    return [exercise.title for exercise in grade.pack.exercises if remedies.get(exercise.id) == remedy]


def _points_lost_to_lateness(grade: Grade) -> Fraction:
    lost = Fraction(0)
    for exercise_id, result in grade.exercises.items():
        if result.counted and grade.goes_by_answers(exercise_id):
            lost += result.counted.scored.score - result.counted.score
    return lost
