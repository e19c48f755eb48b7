"""From a student's saved progress to the file that they hand in."""

import time
from datetime import datetime, timezone
from fractions import Fraction
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import file_stems, read_text, write_file
from trainer.common.student_ids import student_key
from trainer.common.text import counted, listed, out_of
from trainer.grading.scoring.replay import Scorer
from trainer.grading.submissions.file_format import (
    FIRST_FORMAT,
    LATEST_FORMAT,
    Submission,
    SubmittedAttempt,
    read_submission,
)
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.store import SavedAttempt, Store
from trainer.teaching.tutor.attempt import FIRST_RULES, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.part_attempt import UNDO


def usual_name(store: Store, pack: Pack) -> Path:
    """The name of the file unless the student chooses another: `week-3-ab12.json`."""
    (stem,) = file_stems([f"{pack.id}-{store.student}"])
    return Path(f"{stem}.json")


def hand_in(store: Store, pack: Pack, path: Path) -> str:
    """Write the submission, over an earlier one but over nothing else. Returns a message that says what it holds."""
    pack = pack.for_student(store.student)
    text = submission_text(store, pack)
    submission = read_submission(text.encode())
    Scorer(pack).replay(submission)  # Better to hear of a limit now than from the grader.

    earlier = _submission_at(path)
    backup = None
    if earlier and earlier.answer_count > submission.answer_count:
        backup = _keep_a_copy(store, earlier, path)
    may_replace = earlier is not None or not path.is_file() or path.stat().st_size == 0
    write_file(path, text, replace=may_replace)

    sentences = _summary(store, pack, path)
    if submission.answer_count:
        sentences.append("Hand in that file.")
    else:
        sentences.append("It holds no answers yet.")
        if others := store.others_in(pack):
            sentences.append(f"There is work under {listed(others)}. If that is you, correct the id with i in the app.")
    if backup:
        sentences.append(f"The file that was there held more answers; it is kept as {backup}.")
    return " ".join(sentences)


def submission_text(store: Store, pack: Pack) -> str:
    attempts = []
    current = set()
    for exercise in pack.exercises:
        attempts += [_as_submitted(saved, exercise, store.student) for saved in store.all_attempts(exercise)]
        current |= {_as_submitted(saved, exercise, store.student) for saved in store.current_attempts(exercise)}
    submission = Submission(pack.id, store.student, tuple(attempts), written=datetime.now(timezone.utc))
    fingerprints = {exercise.id: exercise.fingerprint for exercise in pack.exercises}
    return submission.to_json(fingerprints, current, version=_format_needed(store, pack, submission))


def _as_submitted(saved: SavedAttempt, exercise: Exercise, student: str) -> SubmittedAttempt:
    was_made_for_another_id = exercise.generated and saved.made_for != student_key(student)
    return SubmittedAttempt(
        exercise.id,
        saved.fingerprint,
        saved.answers,
        number=saved.number,
        begun=saved.begun,
        made_for=saved.made_for if was_made_for_another_id else None,
        rules=saved.rules,
    )


def _format_needed(store: Store, pack: Pack, submission: Submission) -> int:
    """The first format where that will do, since a grader or an autograder that has not been upgraded can read it."""
    attempts = [attempt for exercise in pack.exercises for attempt in ExerciseProgress(store, exercise).attempts]
    if any(_may_score_otherwise_in_old_release(attempt) for attempt in attempts):
        return LATEST_FORMAT
    if any(attempt.made_for for attempt in submission.attempts):
        return LATEST_FORMAT
    return FIRST_FORMAT


def _may_score_otherwise_in_old_release(attempt: Attempt) -> bool:
    exercise = attempt.exercise
    return bool(
        attempt.rules == FIRST_RULES
        or exercise.parts
        or exercise.problem.helpers
        or exercise.from_tableau
        or attempt.current.fines
        or any(move.feedback.once_wrong for move in attempt.moves)
        or UNDO in attempt.lines  # It may have taken back such a move.
    )


def _submission_at(path: Path) -> Submission | None:
    """`None` if there is no file, or it is not a submission."""
    if not path.is_file():
        return None
    try:
        return read_submission(read_text(path).encode())
    except TrainerError:
        return None


def _keep_a_copy(store: Store, earlier: Submission, path: Path) -> Path:
    """Copy the submission at `path` to a folder beside the student's progress. Returns the path of the copy."""
    (stem,) = file_stems([earlier.pack])
    copy = store.database.path.with_name("replaced") / f"{stem}-{time.time_ns()}.json"
    write_file(copy, read_text(path))
    return copy


def _summary(store: Store, pack: Pack, path: Path) -> list[str]:
    """Sentences on how much the student has finished and earned."""
    progresses = [ExerciseProgress(store, exercise) for exercise in pack.exercises]
    done = [progress for progress in progresses if progress.state == "done"]
    score = sum((progress.score or Fraction(0) for progress in progresses), Fraction(0))
    sentences = [
        f"Wrote {path} for {store.student}: {len(done)} of {counted(len(pack.exercises), 'exercise')} finished, "
        f"{out_of(score, pack.points)} points."
    ]
    if hidden := [progress for progress in progresses if progress.score is None and progress.state == "started"]:
        sentences.append(f"The grade will add what you have earned in {counted(len(hidden), 'unfinished exercise')}.")
    return sentences
