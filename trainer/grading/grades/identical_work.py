"""Notes on students who had the same generated problems, or gave the very same answers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from trainer.common.student_ids import student_key
from trainer.common.text import listed, quoted
from trainer.grading.grades.student_grade import Grade
from trainer.grading.scoring.replay import ScoredSubmission


def notes_on_same_problems(grades: Iterable[Grade]) -> Iterator[str]:
    """For a pack with generated problems, which are made from a student's id and so should be theirs alone."""
    students_by_seed: dict[str, list[str]] = defaultdict(list)
    for grade in grades:
        for file in grade.files:
            for made_for in (file.replayed.typed_id, *file.replayed.made_for):
                students = students_by_seed[student_key(made_for)]
                if grade.member.id not in students:
                    students.append(grade.member.id)

    for made_for, students in students_by_seed.items():
        if len(students) > 1:
            yield f"identical: {listed(students)} had the same problems, those of the id {quoted(made_for)}"


def notes_on_same_answers(grades: Iterable[Grade]) -> Iterator[str]:
    by_answers: dict[bytes, dict[str, ScoredSubmission]] = defaultdict(dict)
    for grade in grades:
        for file in grade.files:
            if file.replayed.answers_digest:
                by_answers[file.replayed.answers_digest][grade.member.id] = file.replayed

    for by_student in by_answers.values():
        if len(by_student) == 1:
            continue
        students = listed(by_student)
        if any(_has_mistakes(replayed) for replayed in by_student.values()):
            yield f"identical: {students} gave the same answers, mistakes included"
        else:
            yield f"identical: {students} gave the same answers, with no mistakes, which may well be chance"


def _has_mistakes(replayed: ScoredSubmission) -> bool:
    return any(attempt.mistake_codes for attempt in replayed.attempts)
