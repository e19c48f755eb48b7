"""One exercise being played, with each answer on disk before its verdict is handed out."""

from dataclasses import replace

from trainer.common.errors import TrainerError
from trainer.common.text import counted
from trainer.storage.store import SavedAttempt, Store
from trainer.teaching.coach.skills import skills_and_code
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.feedback import wrong

EDITED = (
    "This exercise has been changed since you worked on it, so it starts afresh. "
    "Your earlier answers are kept, and count again if the change is undone."
)
OVERTAKEN = (
    "This attempt had moved on, perhaps in another window, so that answer was not counted. Here is where it stands."
)


class Session:
    """The student's latest attempt at an exercise. Another window may be playing the same attempt at the same time."""

    attempt: Attempt
    number: int
    """Which of the student's attempts at the exercise this is, from 1."""
    notation: str
    notice: str
    """Something to tell the student, until they next answer."""
    _saved: SavedAttempt | None

    def __init__(self, store: Store, exercise: Exercise, notation: str = "min") -> None:
        self.store = store
        self.exercise = exercise
        self.reopen(notation)

    def reopen(self, notation: str) -> None:
        """Take up the latest attempt as it is saved, in this notation."""
        self.notation = notation
        self._resume_latest()
        has_only_outdated_work = self._saved is None and bool(self.store.all_attempts(self.exercise))
        self.notice = EDITED if has_only_outdated_work else ""
        if self.exercise.has_problem:
            # Solve it now. Past the limit on pivots it could not be scored, so it is refused before any work is done.
            _ = self.attempt.exercise.result

    @property
    def saved(self) -> SavedAttempt | None:
        """The attempt at hand, once it has been saved."""
        return self._saved

    @property
    def solved(self) -> Exercise:
        """The version of the exercise whose solution is shown: today's, if that has mended the attempt's own."""
        if self._saved is None:
            return self.attempt.exercise
        return self._saved.judging_versions(self.exercise)[0]

    @property
    def repeatable(self) -> bool:
        """Whether the exercise allows another attempt after this one."""
        allowed = self.exercise.settings.allowed
        return allowed is None or self.number < allowed

    @property
    def turn(self) -> str:
        """A token for where the attempt stands. An answer is sent with it, so that a stale window's can be told."""
        return self._turn_after(len(self._saved.answers) if self._saved else 0)

    def _turn_after(self, answer_count: int) -> str:
        number = self._saved.number if self._saved else 1
        return f"{self.attempt.exercise.fingerprint}/{number}/{answer_count}"

    def repeats(self, line: str, turn: str | None) -> Attempt | None:
        """If this is the last saved answer sent once more, as when its verdict got lost: the same verdict again."""
        if self._saved is None or turn != self._turn_after(len(self._saved.answers) - 1):
            return None
        without_last_answer = replace(self._saved, answers=self._saved.answers[:-1])
        again = without_last_answer.replayed(self.exercise, self.notation).answer(line)
        return again if again.lines == self.attempt.lines else None

    def answer(self, line: str, turn: str | None = None) -> Attempt:
        """Judge the line, and save it if it has an effect. If saving fails, this raises and nothing has changed."""
        if turn is not None and turn != self.turn:
            self.attempt = self.repeats(line, turn) or self._catch_up()
            return self.attempt

        after = self.attempt.answer(line)
        if len(after.answers) > len(self.attempt.answers):
            saved = self._save_last_answer(after)
            if saved is None:
                return self._catch_up()
            self._saved = saved
        self.attempt = after
        self.notice = ""
        return after

    def _save_last_answer(self, after: Attempt) -> SavedAttempt | None:
        """Returns the attempt as it is now saved. If another window has moved it on, nothing is saved: `None`."""
        with self.store.database.transaction():
            latest = self._load_latest()
            if latest != self._saved:
                return None
            saved = latest or self.store.begin_attempt(self.exercise, number=1)
            skills, code = skills_and_code(self.attempt, after)
            return self.store.append_answer(saved, after.answers[-1], skills, code)

    def _catch_up(self) -> Attempt:
        """Go to where another window has taken the attempt, and say that the answer given here did not count."""
        self._resume_latest()
        self.attempt = replace(self.attempt, feedback=wrong("invalid", OVERTAKEN))
        return self.attempt

    def restart(self) -> None:
        """Begin another attempt, unless the latest has no answers yet."""
        self._resume_latest()
        abandoned = self._saved
        if abandoned is None or not abandoned.answers:
            return
        if self.exercise.settings.allowed == 1 and self.exercise.settings.exam:
            raise TrainerError("An exam has one attempt, so it cannot be restarted. Carry on with it.")
        if not self.repeatable:
            raise TrainerError(f"This exercise allows {counted(self.number, 'attempt')}, and this is the last.")

        # Generate the next problem now, and not within the transaction, while others wait for the file.
        _ = self.exercise.for_student(self.store.student, self.number + 1).problem
        with self.store.database.transaction():
            latest = self._load_latest()
            if latest and latest.id == abandoned.id:  # Or else another window has restarted it already.
                self.store.begin_attempt(self.exercise, number=self.number + 1)
        self._resume_latest()

    def _load_latest(self) -> SavedAttempt | None:
        """The latest attempt as the store has it now. This also brings `number` up to date."""
        attempts = self.store.allowed_attempts(self.exercise)
        self.number = max(len(attempts), 1)
        return attempts[-1] if attempts else None

    def _resume_latest(self) -> None:
        self._saved = self._load_latest()
        if self._saved:
            self.attempt = self._saved.replayed(self.exercise, self.notation)
        else:
            self.attempt = Attempt.begin(self.exercise.for_student(self.store.student), self.notation)
