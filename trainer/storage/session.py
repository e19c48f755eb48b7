"""One exercise being played, with each answer on disk before its verdict is handed out."""

from dataclasses import replace

from trainer.common.errors import TrainerError
from trainer.common.text import counted
from trainer.storage.store import Saved, Store
from trainer.teaching.coach.skills import observed
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.question import wrong

EDITED = (
    "This exercise has been changed since you worked on it, so it starts afresh. "
    "Your earlier answers are kept, and count again if the change is undone."
)
OVERTAKEN = (
    "This attempt had moved on, perhaps in another window, so that answer was not counted. Here is where it stands."
)


class Session:
    def __init__(self, store: Store, exercise: Exercise, notation: str = "min") -> None:
        self.store, self.exercise = store, exercise
        self.reopen(notation)

    def reopen(self, notation: str) -> None:
        self.notation = notation
        self._resume(current := self._current())
        self.notice = EDITED if current is None and self.store.every_saved(self.exercise) else ""
        _ = self.attempt.exercise.result  # Past the limit on pivots it could not be scored, so it is refused now.

    @property
    def saved(self) -> Saved | None:
        """The attempt at hand, once it has been saved."""
        return self._saved

    @property
    def solved(self) -> Exercise:
        """The version whose solution is shown: today's, if that has mended the attempt's own."""
        return self._saved.versions_of(self.exercise)[0] if self._saved else self.attempt.exercise

    @property
    def turn(self) -> str:
        return self._turn_after(len(self._saved.answers) if self._saved else 0)

    def _turn_after(self, answers: int) -> str:
        return f"{self.attempt.exercise.fingerprint}/{self._saved.number if self._saved else 1}/{answers}"

    def repeats(self, line: str, turn: str | None) -> Attempt | None:
        """If that is the last saved answer sent once more, as when its verdict got lost: the same verdict again."""
        if not (self._saved and turn == self._turn_after(len(self._saved.answers) - 1)):
            return None
        before = replace(self._saved, answers=self._saved.answers[:-1]).replayed(self.exercise, self.notation)
        return after if (after := before.answer(line)).lines == self.attempt.lines else None

    def _current(self) -> Saved | None:
        saved = self.store.saved(self.exercise)
        self.number = max(len(saved), 1)
        """Of the attempt."""
        return saved[-1] if saved else None

    def _resume(self, saved: Saved | None) -> None:
        self._saved = saved
        if saved:
            self.attempt = saved.replayed(self.exercise, self.notation)
        else:
            self.attempt = Attempt.begin(self.exercise.dealt(self.store.student), self.notation)

    def answer(self, line: str, turn: str | None = None) -> Attempt:
        """If saving fails, this raises and the attempt stays as it was."""
        if turn not in (None, self.turn):
            self.attempt = self.repeats(line, turn) or self._overtaken()
            return self.attempt
        before, after = self.attempt, self.attempt.answer(line)
        if len(after.answers) > len(before.answers):
            with self.store.database.transaction():
                saved = None
                if (current := self._current()) == self._saved:
                    attempt = current or self.store.begin(self.exercise, 1)
                    saved = self.store.append(attempt, after.answers[-1], *observed(before, after))
            if saved is None:
                return self._overtaken()
            self._saved = saved
        self.attempt, self.notice = after, ""
        return after

    def _overtaken(self) -> Attempt:
        self._resume(self._current())
        self.attempt = replace(self.attempt, feedback=wrong("invalid", OVERTAKEN))
        return self.attempt

    def restart(self) -> None:
        self._resume(before := self._current())
        if not (before and before.answers):
            return
        if self.exercise.settings.allowed == 1 and self.exercise.settings.exam:
            raise TrainerError("An exam has one attempt, so it cannot be restarted. Carry on with it.")
        if not self.repeatable:
            raise TrainerError(f"This exercise allows {counted(self.number, 'attempt')}, and this is the last.")
        _ = self.exercise.dealt(self.store.student, self.number + 1).problem  # Not while others wait for the file.
        with self.store.database.transaction():
            if (current := self._current()) and current.id == before.id:
                self.store.begin(self.exercise, self.number + 1)
        self._resume(self._current())

    @property
    def repeatable(self) -> bool:
        allowed = self.exercise.settings.allowed
        return allowed is None or self.number < allowed
