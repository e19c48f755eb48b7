"""Every student's clock: starting it, giving time, and closing an exam."""

import threading
from collections.abc import Collection, Sequence
from datetime import datetime
from functools import lru_cache

from trainer.grading.clock import Clock, Closed, Event, Granted, Lengthened, Started, explained_after
from trainer.grading.course import Assignment
from trainer.grading.served import Events
from trainer.progress.served import ClassDatabase
from trainer.server.seats import Seat

_clock = lru_cache(maxsize=20_000)(Clock.of)
"""Each request looks at its clock several times."""


class Timetable:
    """Of one assignment. It outlasts the editions, so each call brings today's assignment and seats."""

    def __init__(self, database: ClassDatabase, pack: str) -> None:
        self._events = Events(database, pack)
        self._lock = threading.RLock()
        self._explained_after: dict[Assignment, datetime | None] = {}

    @property
    def closed(self) -> bool:
        return self._events.closed

    def events(self, seat: Seat) -> list[Event]:
        return self._events.of(seat.keys)

    def clock(self, assignment: Assignment, seat: Seat) -> Clock:
        return _clock(assignment, seat.member.id, tuple(self.events(seat)))

    def released(self, assignment: Assignment, seats: Sequence[Seat], now: datetime) -> bool:
        """Whether an exam's explanations may be shown."""
        if not assignment.exam:
            return False
        with self._lock:
            if assignment not in self._explained_after:
                clocks = (self.clock(assignment, seat) for seat in seats)
                self._explained_after = {assignment: explained_after(clocks, self.closed)}
            time = self._explained_after[assignment]
        return time is not None and now > time

    def start(self, assignment: Assignment, seat: Seat, now: datetime) -> None:
        if self.clock(assignment, seat).gate(now) == "ready":
            self._events.add(Started(now), seat.key)
            if self.closed:  # Until then, no start can move the time at which it is explained.
                self._changed()

    def grants(self, seat: Seat) -> list[Event]:
        return [event for event in self.events(seat) if isinstance(event, Granted | Lengthened)]

    def grant(self, seat: Seat, event: Event) -> None:
        self._events.add(event, seat.key)
        self._changed()

    def has_own_time(self, assignment: Assignment, seat: Seat) -> bool:
        """Whether the course file or a grant gives them other times than the class has."""
        own, usual = assignment.ruling(seat.member.id), assignment.ruling("")
        return bool(self.grants(seat)) or (own.opens, own.due, own.minutes) != (usual.opens, usual.due, usual.minutes)

    def not_over(self, assignment: Assignment, seats: Sequence[Seat], now: datetime) -> list[Seat]:
        return [seat for seat in seats if self.clock(assignment, seat).gate(now) != "over"]

    def is_cut_short(self, assignment: Assignment, seat: Seat, now: datetime) -> bool:
        """Whether a closing alone keeps them from time of their own, such as a `due` that was added after it."""
        if not (self.closed and self.has_own_time(assignment, seat)):
            return False
        unclosed = Clock.of(
            assignment, seat.member.id, [each for each in self.events(seat) if not isinstance(each, Closed)]
        )
        return self.clock(assignment, seat).gate(now) == "over" and unclosed.gate(now) != "over"

    def close(self, assignment: Assignment, seats: Sequence[Seat], now: datetime, even_for: Collection[str]) -> None:
        """Those with time of their own keep it, unless their key is named."""
        spared = [
            key
            for seat in self.not_over(assignment, seats, now)
            if self.has_own_time(assignment, seat) and seat.key not in even_for
            for key in seat.keys
        ]
        self._events.add(Closed(now), spared=spared)
        self._changed()

    def reopen(self) -> None:
        self._events.reopen()
        self._changed()

    def _changed(self) -> None:
        with self._lock:
            self._explained_after = {}
