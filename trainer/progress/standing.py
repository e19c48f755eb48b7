"""How far a student has got with an exercise or a pack."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from trainer.progress.store import Store
from trainer.tutor.attempt import Attempt, counting
from trainer.tutor.exercise import Exercise, Pack


@dataclass(frozen=True)
class Standing:
    store: Store
    exercise: Exercise

    @cached_property
    def attempts(self) -> list[Attempt]:
        exercise = self.exercise
        saved = self.store.saved(exercise)[: 1 if exercise.mode == "exam" else None]
        return [Attempt.replay(exercise, each.answers, self.store.notation_for(exercise)) for each in saved]

    @property
    def best(self) -> Attempt | None:
        """The attempt that counts."""
        return counting(self.attempts)

    @property
    def score(self) -> Fraction:
        return self.best.score if self.best else Fraction(0)

    @property
    def state(self) -> Literal["new", "started", "done"]:
        return "done" if any(a.finished for a in self.attempts) else "started" if self.attempts else "new"

    @property
    def underway(self) -> bool:
        return bool(self.attempts) and not self.attempts[-1].finished


@dataclass(frozen=True)
class PackStanding:
    store: Store
    pack: Pack
    standings: Sequence[Standing]

    @classmethod
    def of(cls, store: Store, pack: Pack) -> "PackStanding":
        pack = pack.for_student(store.student)
        return cls(store, pack, [Standing(store, exercise) for exercise in pack.exercises])

    @property
    def score(self) -> Fraction:
        return sum((standing.score for standing in self.standings), Fraction(0))

    @property
    def done(self) -> int:
        return sum(standing.state == "done" for standing in self.standings)

    @property
    def open_attempts(self) -> list[Attempt]:
        """Those whose mistakes may be explained: an exam's only once they are finished."""
        attempts = (attempt for standing in self.standings for attempt in standing.attempts)
        return [attempt for attempt in attempts if attempt.finished or not attempt.exam]

    def where_stopped(self) -> Exercise | None:
        last = self.store.last_answered([self.pack.id])
        return self.upcoming(last[1] if last else None)

    def upcoming(self, start: str | None = None) -> Exercise | None:
        """The first exercise with work left in it, looking from `start` onwards and then round again."""
        ids = [standing.exercise.id for standing in self.standings]
        first = ids.index(start) if start in ids else 0
        turn = (*self.standings[first:], *self.standings[:first])
        unfinished = (s for s in turn if s.state != "done" or (s.underway and s.exercise.id == start))
        return next((standing.exercise for standing in unfinished), None)
