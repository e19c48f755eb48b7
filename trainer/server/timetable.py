"""Every student's clock in one assignment: starting it, giving time, and closing an exam."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache

from trainer.grading.course.assignments import Assignment
from trainer.grading.timing.clock import (
    Clock,
    Closed,
    Event,
    ExtraAttempt,
    Granted,
    Lengthened,
    Released,
    Started,
    explained_after,
    extra_attempts,
)
from trainer.grading.timing.event_log import EVERYONE, Events, PackEvents
from trainer.server.seats import Seat
from trainer.storage.database import StoreError

_clock = lru_cache(maxsize=20_000)(Clock.of)
"""Each request looks at its clock several times."""


@dataclass
class Timetable:
    assignment: Assignment
    seats: Sequence[Seat]
    log: Events
    _explained: tuple[int, datetime | None] = field(default=(-1, None), init=False)
    """The number of an event, and when the exam is explained as of that event."""

    @property
    def _events(self) -> PackEvents:
        return self.log[self.assignment.pack.id]

    @property
    def closed(self) -> bool:
        return self._events.closed

    def events(self, seat: Seat) -> list[Event]:
        return self._events.of(seat.keys)

    def clock(self, seat: Seat) -> Clock:
        return _clock(self.assignment, seat.member.id, tuple(self.events(seat)))

    def released(self, now: datetime) -> bool:
        """Whether an exam's explanations may be shown."""
        if not self.assignment.exam:
            return False
        as_of, time = self._explained
        if as_of != (latest := self._events.latest_change):
            time = explained_after(map(self.clock, self.seats), self.closed)
            self._explained = latest, time
        return time is not None and now > time

    def start(self, seat: Seat, now: datetime) -> None:
        if self.clock(seat).gate(now) == "ready":
            self.log.add(self.assignment.pack.id, seat.key, Started(now))

    def grants(self, seat: Seat) -> list[Event]:
        return [event for event in self.events(seat) if isinstance(event, Granted | Lengthened)]

    def grant(self, seat: Seat, time: Granted | Lengthened) -> None:
        self.log.add(self.assignment.pack.id, seat.key, time)

    def record_release(self, seat: Seat, now: datetime) -> None:
        """The student can now see solutions to work that is not finished. An exam's may be passed on to anyone."""
        if not self.clock(seat).released:
            with suppress(StoreError):  # A full disk keeps nobody from reading.
                self.log.add(self.assignment.pack.id, EVERYONE if self.assignment.exam else seat.key, Released(now))

    def withdraw_time(self, seat: Seat, now: datetime) -> None:
        for key in seat.keys:
            self.log.withdraw_time(self.assignment.pack.id, key, now)

    def attempts(self, seat: Seat) -> dict[str, int]:
        """How many attempts they have been given besides the usual ones, by exercise."""
        return dict(extra_attempts(self.events(seat)))

    def grant_attempt(self, seat: Seat, exercise: str) -> None:
        self.log.add(self.assignment.pack.id, seat.key, ExtraAttempt(self.assignment.pack.exercise(exercise).id))

    def has_own_time(self, seat: Seat) -> bool:
        """Whether the course file or a grant gives them other times than the class has."""
        own, usual = self.assignment.ruling(seat.member.id), self.assignment.ruling("")
        return bool(self.grants(seat)) or (own.opens, own.due, own.minutes) != (usual.opens, usual.due, usual.minutes)

    def not_over(self, now: datetime) -> list[Seat]:
        return [seat for seat in self.seats if self.clock(seat).gate(now) != "over"]

    def cut_short(self, now: datetime) -> list[Seat]:
        """The students whom a closing alone keeps from time of their own, such as a `due` that was added after it."""
        over = [seat for seat in self.seats if self.closed and self.clock(seat).gate(now) == "over"]
        return [seat for seat in over if self.has_own_time(seat) and self._unclosed(seat).gate(now) != "over"]

    def _unclosed(self, seat: Seat) -> Clock:
        events = [event for event in self.events(seat) if not isinstance(event, Closed)]
        return Clock.of(self.assignment, seat.member.id, events)

    def close(self, now: datetime, even_for: Collection[Seat]) -> None:
        """End the exam now. Students with time of their own keep it, unless they are named."""
        spared = [seat for seat in self.not_over(now) if self.has_own_time(seat) and seat not in even_for]
        self.log.close(self.assignment.pack.id, now, [key for seat in spared for key in seat.keys])

    def reopen(self, now: datetime) -> None:
        self.log.reopen(self.assignment.pack.id, now)
