"""From saved progress to the file that a student hands in."""

import time
from datetime import datetime, timezone
from fractions import Fraction
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import file_stems, read_text, write_file
from trainer.common.student_ids import student_key
from trainer.common.text import counted, listed, out_of
from trainer.grading.scoring.replay import Marker
from trainer.grading.submissions.file_format import FORMATS, Submission, Work, read_submission
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.store import Saved, Store
from trainer.teaching.tutor.attempt import FIRST_RULES, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.part_attempt import UNDO


def usual_name(store: Store, pack: Pack) -> Path:
    return Path(f"{file_stems([f'{pack.id}-{store.student}'])[0]}.json")


def submission_text(store: Store, pack: Pack) -> str:
    def work(exercise: Exercise, saved: Saved) -> Work:
        moved = exercise.generated and saved.made_for != student_key(store.student)
        made_for = saved.made_for if moved else None
        return Work(exercise.id, saved.fingerprint, saved.answers, saved.number, saved.begun, made_for, saved.rules)

    every = tuple(work(exercise, saved) for exercise in pack.exercises for saved in store.every_saved(exercise))
    current = {work(exercise, saved) for exercise in pack.exercises for saved in store.current(exercise)}
    attempts = [attempt for exercise in pack.exercises for attempt in ExerciseProgress(store, exercise).attempts]
    timeless = all(map(_scores_alike_in_every_release, attempts)) and not any(each.made_for for each in every)
    submission = Submission(pack.id, store.student, every, datetime.now(timezone.utc))
    fingerprints = {exercise.id: exercise.fingerprint for exercise in pack.exercises}
    return submission.to_json(fingerprints, current, FORMATS[0] if timeless else FORMATS[-1])


def _scores_alike_in_every_release(attempt: Attempt) -> bool:
    """Then the file keeps the first format, which a grader or an autograder that has not been upgraded can read."""
    exercise = attempt.exercise
    return not (
        attempt.rules == FIRST_RULES
        or exercise.parts
        or exercise.problem.helpers
        or exercise.from_tableau
        or attempt.current.fines
        or any(move.feedback.newly for move in attempt.moves)
        or UNDO in attempt.lines  # It may have taken back such a move.
    )


def hand_in(store: Store, pack: Pack, path: Path) -> str:
    """Write the submission, over an earlier one but over nothing else, and say what it holds."""
    pack = pack.for_student(store.student)
    text = submission_text(store, pack)
    submission = read_submission(text.encode())  # Better to hear of a limit now than from the grader.
    Marker(pack).replay(submission)
    earlier = _earlier(path)
    kept = ""
    if earlier and earlier.answers > submission.answers:
        copy = store.database.path.with_name("replaced") / f"{file_stems([earlier.pack])[0]}-{time.time_ns()}.json"
        write_file(copy, read_text(path))
        kept = f" The file that was there held more answers; it is kept as {copy}."
    write_file(path, text, replace=earlier is not None or not path.is_file() or not path.stat().st_size)
    progresses = [ExerciseProgress(store, exercise) for exercise in pack.exercises]
    done = sum(progress.state == "done" for progress in progresses)
    finished = f"{done} of {counted(len(pack.exercises), 'exercise')} finished"
    advice = "Hand in that file." if submission.answers else "It holds no answers yet."
    if not submission.answers and (others := store.others_in(pack)):
        advice += f" There is work under {listed(others)}. If that is you, correct the id with i in the app."
    score = out_of(sum((progress.score or Fraction(0) for progress in progresses), Fraction(0)), pack.points)
    if hidden := sum(progress.score is None and progress.state == "started" for progress in progresses):
        advice = f"The grade will add what you have earned in {counted(hidden, 'unfinished exercise')}. {advice}"
    return f"Wrote {path} for {store.student}: {finished}, {score} points. {advice}{kept}"


def _earlier(path: Path) -> Submission | None:
    try:
        return read_submission(read_text(path).encode()) if path.is_file() else None
    except TrainerError:
        return None
