"""A file's grade as the JSON that scripts rely on. Keys may be added; none may change."""

from dataclasses import replace

from trainer.common.text import listed, rounded
from trainer.grading.grades.counting_attempt import File
from trainer.grading.grades.gradebook import Gradebook, Rejected
from trainer.view.records import Record


def file_record(book: Gradebook, result: File | Rejected) -> Record:
    record: Record = {"file": result.source.name, "pack": book.pack.id, "max_score": rounded(book.assignment.points)}
    record |= {"student": None, "typed": None, "score": None, "exercises": {}, "counts": False}
    if isinstance(result, Rejected):
        return {**record, "status": "rejected", "reason": result.reason}
    record["typed"] = result.replayed.typed
    if result.credit.held or not result.credit.member:
        return {**record, "status": "held", "reason": result.credit.held}
    grade = book.grades[result.credit.member]
    file = next(each for each in grade.files if each.source is result.source)
    alone = replace(grade, files=(file,))
    counts = file in grade.counting
    instead = [] if counts else [f"duplicate: {listed(each.source.name for each in grade.counting)} counts instead"]
    conflicts = [each.doubt for each in grade.exercises.values() if each.doubt]
    return record | {
        "status": "graded",
        "reason": "; ".join([*instead, *file.notes, *conflicts]) or None,
        "student": grade.member.id,
        "score": rounded(alone.total_earned),
        "exercises": {exercise.id: rounded(alone.earned(exercise)) for exercise in book.pack.exercises},
        "counts": counts,
        "grade": None if grade.score is None else rounded(grade.score),
    }
