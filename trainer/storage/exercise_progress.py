"""How far a student has got with an exercise."""

from dataclasses import dataclass
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.storage.store import Store
from trainer.teaching.tutor.attempt import Attempt, best_attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.view.menus import State


@dataclass(frozen=True)
class ExerciseProgress:
    store: Store
    exercise: Exercise

    @cached_property
    def attempts(self) -> list[Attempt]:
        """The student's attempts that are allowed to count, replayed, oldest first."""
        notation = self.store.notation_for(self.exercise)
        return [saved.replayed(self.exercise, notation) for saved in self.store.allowed_attempts(self.exercise)]

    @property
    def best(self) -> Attempt | None:
        """The attempt that counts."""
        return best_attempt(self.attempts)

    @property
    def score(self) -> Fraction | None:
        """The score of the best attempt. `None` while an exam keeps it back."""
        if self.exercise.settings.hides_score and self.state != "done":
            return None
        return self.best.score if self.best else Fraction(0)

    @property
    def state(self) -> State:
        if any(attempt.finished for attempt in self.attempts):
            return "done"
        return "started" if self.attempts else "new"

    @property
    def underway(self) -> bool:
        """Whether the latest attempt is unfinished, even if an earlier one is done."""
        return bool(self.attempts) and not self.attempts[-1].finished
