"""How far a student has got with an exercise or a pack."""

from dataclasses import dataclass
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.storage.store import Store
from trainer.teaching.tutor.attempt import Attempt, counting
from trainer.teaching.tutor.exercise import Exercise
from trainer.view.menus import State


@dataclass(frozen=True)
class ExerciseProgress:
    store: Store
    exercise: Exercise

    @cached_property
    def attempts(self) -> list[Attempt]:
        exercise, notation = self.exercise, self.store.notation_for(self.exercise)
        return [saved.replayed(exercise, notation) for saved in self.store.saved(exercise)]

    @property
    def best(self) -> Attempt | None:
        """The attempt that counts."""
        return counting(self.attempts)

    @property
    def score(self) -> Fraction | None:
        """`None` while it may not be shown."""
        if self.exercise.settings.sealed and self.state != "done":
            return None
        return self.best.score if self.best else Fraction(0)

    @property
    def state(self) -> State:
        return "done" if any(a.finished for a in self.attempts) else "started" if self.attempts else "new"

    @property
    def underway(self) -> bool:
        return bool(self.attempts) and not self.attempts[-1].finished
