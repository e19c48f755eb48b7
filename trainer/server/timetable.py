"""Every student's clock in one assignment: starting it, giving time or attempts, and closing an exam."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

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
from trainer.server.student_links import Seat
from trainer.storage.database import StoreError

_cached_clock = lru_cache(maxsize=20_000)(Clock.of)
"""Each request looks at its student's clock several times."""


class _ReleaseTime(NamedTuple):
    """When an exam's explanations are released. That takes every student's clock to work out, so it is kept."""

    time: datetime | None
    """`None` if they wait for the instructor to close the exam."""
    as_of_event: int
    """The number of the latest event that was taken into account."""


class Timetable:
    def __init__(self, assignment: Assignment, seats: Sequence[Seat], event_log: Events) -> None:
        self.assignment = assignment
        self.seats = seats
        self._pack_id = assignment.pack.id
        self._event_log = event_log
        self._release = _ReleaseTime(time=None, as_of_event=-1)

    # One student

    def events(self, seat: Seat) -> list[Event]:
        return self._pack_events.of(seat.keys)

    def clock(self, seat: Seat) -> Clock:
        return _cached_clock(self.assignment, seat.member.id, tuple(self.events(seat)))

    def start_clock(self, seat: Seat, now: datetime) -> None:
        """Start the student's clock, if it is waiting for that."""
        if self.clock(seat).gate(now) == "ready":
            self._event_log.add(self._pack_id, seat.key, Started(now))

    def time_grants(self, seat: Seat) -> list[Event]:
        return [event for event in self.events(seat) if isinstance(event, Granted | Lengthened)]

    def grant_time(self, seat: Seat, grant: Granted | Lengthened) -> None:
        self._event_log.add(self._pack_id, seat.key, grant)

    def withdraw_time(self, seat: Seat, now: datetime) -> None:
        """Take back all the time that the student has been granted."""
        for key in seat.keys:
            self._event_log.withdraw_time(self._pack_id, key, now)

    def has_own_time(self, seat: Seat) -> bool:
        """Whether the course file or a grant gives the student other times than the class has."""
        if self.time_grants(seat):
            return True
        theirs = self.assignment.student_settings(seat.member.id)
        usual = self.assignment.student_settings("")
        return (theirs.opens, theirs.due, theirs.minutes) != (usual.opens, usual.due, usual.minutes)

    def granted_attempts(self, seat: Seat) -> dict[str, int]:
        """How many attempts the student has been given besides the usual ones, by exercise id."""
        return dict(extra_attempts(self.events(seat)))

    def grant_attempt(self, seat: Seat, exercise_id: str) -> None:
        exercise = self.assignment.pack.exercise(exercise_id)
        self._event_log.add(self._pack_id, seat.key, ExtraAttempt(exercise.id))

    def record_release(self, seat: Seat, now: datetime) -> None:
        """Note that the student can now see solutions to work that is not finished.

        An exam's solutions may be passed on to anyone, so there the note holds for the whole class.
        """
        if self.clock(seat).released:
            return
        key = EVERYONE if self.assignment.exam else seat.key
        with suppress(StoreError):  # A full disk keeps nobody from reading.
            self._event_log.add(self._pack_id, key, Released(now))

    # The whole class

    @property
    def closed(self) -> bool:
        return self._pack_events.closed

    def released(self, now: datetime) -> bool:
        """Whether this is an exam whose explanations may be shown by now."""
        if not self.assignment.exam:
            return False
        release = self._release
        latest_event = self._pack_events.latest_change
        if release.as_of_event != latest_event:
            clocks = (self.clock(seat) for seat in self.seats)
            release = _ReleaseTime(explained_after(clocks, self.closed), latest_event)
            self._release = release
        return release.time is not None and now > release.time

    def seats_with_time_left(self, now: datetime) -> list[Seat]:
        return [seat for seat in self.seats if self.clock(seat).gate(now) != "over"]

    def seats_cut_short(self, now: datetime) -> list[Seat]:
        """The students whom a closing alone keeps from time of their own, such as a `due` that was added after it."""
        if not self.closed:
            return []
        return [seat for seat in self.seats if self._is_cut_short(seat, now)]

    def close(self, now: datetime, even_for: Collection[Seat]) -> None:
        """End the exam now. Students with time of their own keep it, unless they are among `even_for`."""
        spared_keys: list[str] = []
        for seat in self.seats_with_time_left(now):
            if self.has_own_time(seat) and seat not in even_for:
                spared_keys += seat.keys
        self._event_log.close(self._pack_id, now, spared_keys)

    def reopen(self, now: datetime) -> None:
        self._event_log.reopen(self._pack_id, now)

    @property
    def _pack_events(self) -> PackEvents:
        return self._event_log[self._pack_id]

    def _is_cut_short(self, seat: Seat, now: datetime) -> bool:
        if self.clock(seat).gate(now) != "over" or not self.has_own_time(seat):
            return False
        other_events = [event for event in self.events(seat) if not isinstance(event, Closed)]
        clock_without_closing = Clock.of(self.assignment, seat.member.id, other_events)
        return clock_without_closing.gate(now) != "over"
