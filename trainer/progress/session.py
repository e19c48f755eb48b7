"""One exercise being played, with each answer on disk before its verdict is handed out."""

from dataclasses import replace

from trainer.errors import TrainerError
from trainer.progress.store import Saved, Store
from trainer.tutor.attempt import Attempt
from trainer.tutor.coaching.observing import observed
from trainer.tutor.exercise import Exercise
from trainer.tutor.notation import NOTATIONS
from trainer.tutor.question import wrong

EDITED = (
    "This exercise has been changed since you worked on it, so it starts afresh. "
    "Your earlier answers are kept, and count again if the change is undone."
)
OVERTAKEN = "This attempt has moved on in another window, so that answer was not counted. This is where it stands now."


class Session:
    def __init__(self, store: Store, exercise: Exercise, notation: str | None = None) -> None:
        self.store, self.exercise = store, exercise
        self.notation = notation or store.notation_for(exercise) or "min"
        _ = exercise.result  # Past the limit on pivots it could not be scored, so it is refused now.
        self.notice = EDITED if store.was_edited(exercise) else None
        self._resume(self._current())

    def _current(self) -> Saved | None:
        saved = self.store.saved(self.exercise)
        return saved[0 if self.exercise.mode == "exam" else -1] if saved else None

    def _resume(self, saved: Saved | None) -> None:
        self._saved = saved
        self.attempt = Attempt.replay(self.exercise, saved.answers if saved else (), self.notation)

    def answer(self, line: str) -> Attempt:
        """If saving fails, this raises and the attempt stays as it was."""
        before, after = self.attempt, self.attempt.answer(line)
        if len(after.answers) > len(before.answers):
            with self.store.database.transaction():
                if (current := self._current()) != self._saved:
                    self._resume(current)
                    self.attempt = replace(self.attempt, feedback=wrong("invalid", OVERTAKEN))
                    return self.attempt
                attempt = current or self.store.begin(self.exercise)
                saved = self.store.append(attempt, after.answers[-1], *observed(before, after))
            self._saved = saved
        self.attempt = after
        return after

    def next_notation(self) -> None:
        names = list(NOTATIONS)
        self.notation = names[(names.index(self.notation) + 1) % len(names)]
        self.attempt = Attempt.replay(self.exercise, self.attempt.answers, self.notation)

    def restart(self) -> None:
        with self.store.database.transaction():
            current = self._current()
            if current and current.answers:
                if self.exercise.mode == "exam":
                    raise TrainerError("An exam has one attempt, so it cannot be restarted. Carry on with it.")
                current = self.store.begin(self.exercise)
        self._resume(current)


class Scratch(Session):
    """A session of which nothing is saved."""

    def answer(self, line: str) -> Attempt:
        self.attempt = self.attempt.answer(line)
        return self.attempt

    def restart(self) -> None:
        self._resume(None)
