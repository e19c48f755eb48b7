"""From saved progress to the file that a student hands in."""

from pathlib import Path

from trainer.files import file_stems, read_text, write_file
from trainer.grading.submission import KIND, Submission, Work, read_submission
from trainer.progress.standing import PackStanding
from trainer.progress.store import Store
from trainer.text import counted, out_of
from trainer.tutor.exercise import Pack


def usual_name(store: Store, pack: Pack) -> Path:
    return Path(f"{file_stems([f'{pack.id}-{store.student}'])[0]}.json")


def hand_in(store: Store, pack: Pack, path: Path) -> str:
    """Write the submission, over an earlier one but over nothing else, and say what it holds."""
    pack = pack.for_student(store.student)
    work = {
        exercise.id: Work(exercise.fingerprint, tuple(saved.answers for saved in store.saved(exercise)))
        for exercise in pack.exercises
    }
    text = Submission(pack.id, store.student, work).to_json()
    read_submission(text.encode())  # Better to hear of a limit now than from the grader.
    write_file(path, text, replace=not path.is_file() or not path.stat().st_size or KIND in read_text(path))
    standing = PackStanding.of(store, pack)
    finished = f"{standing.done} of {counted(len(pack.exercises), 'exercise')} finished"
    advice = "Hand in that file." if any(each.attempts for each in work.values()) else "It holds no answers yet."
    return f"Wrote {path} for {store.student}: {finished}, {out_of(standing.score, pack.points)} points. {advice}"
