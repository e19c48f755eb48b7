"""A file's grade as the JSON that scripts rely on. Fields may be added; none may change."""

from dataclasses import replace

from trainer.common.text import listed, rounded
from trainer.grading.grades.counting_attempt import CreditedFile
from trainer.grading.grades.gradebook import Gradebook, RejectedFile
from trainer.grading.grades.student_grade import Grade
from trainer.view.records import Record


def file_record(book: Gradebook, result: CreditedFile | RejectedFile) -> Record:
    record: Record = {
        "file": result.source.name,
        "pack": book.pack.id,
        "max_score": rounded(book.assignment.points),
        "student": None,
        "typed": None,
        "score": None,
        "exercises": {},
        "counts": False,
    }
    if isinstance(result, RejectedFile):
        return record | {"status": "rejected", "reason": result.reason}
    record["typed"] = result.replayed.typed_id
    if result.credit.held_because or not result.credit.member:
        return record | {"status": "held", "reason": result.credit.held_because}

    grade = book.grades[result.credit.member]
    # The grade has its own copy of the file, with the lateness filled in.
    file = next(file for file in grade.files if file.source is result.source)
    by_this_file_alone = replace(grade, files=(file,))
    return record | {
        "status": "graded",
        "reason": "; ".join(_notes_on(file, grade)) or None,
        "student": grade.member.id,
        "score": rounded(by_this_file_alone.total_earned),
        "exercises": {exercise.id: rounded(by_this_file_alone.earned(exercise)) for exercise in book.pack.exercises},
        "counts": file in grade.counting_files,
        "grade": None if grade.score is None else rounded(grade.score),
    }


def _notes_on(file: CreditedFile, grade: Grade) -> list[str]:
    notes = []
    if file not in grade.counting_files:
        notes.append(f"duplicate: {listed(other.source.name for other in grade.counting_files)} counts instead")
    notes += file.notes
    notes += [result.warning for result in grade.exercises.values() if result.warning]
    return notes
