"""A student's clock: when they may work. It follows from the course's dates, and from the events on a server."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone, tzinfo
from typing import TypeVar

from trainer.grading.course.assignments import Assignment
from trainer.view.menus import Gate

TimeOrLength = TypeVar("TimeOrLength", datetime, timedelta)


@dataclass(frozen=True)
class Started:
    """The student started their clock."""

    at: datetime


@dataclass(frozen=True)
class Granted:
    """The student may work until this time, and is not late by then. It takes the place of any grant before it."""

    until: datetime


@dataclass(frozen=True)
class Lengthened:
    """Time given before the student has started, when there is no end to count from. It moves their `due` as well."""

    by: timedelta


@dataclass(frozen=True)
class Closed:
    """The instructor closed the exam for this student."""

    at: datetime


@dataclass(frozen=True)
class Released:
    """The solutions came within reach: an exam's for the whole class, or a timed practice's for this student."""

    at: datetime


@dataclass(frozen=True)
class ExtraAttempt:
    """The student may have one more attempt at this exercise. It gives them no time."""

    exercise: str


Event = Started | Granted | Lengthened | Closed | Released | ExtraAttempt


def extra_attempts(events: Iterable[Event]) -> Counter[str]:
    """How many attempts a student has been given besides the usual ones, by exercise."""
    return Counter(event.exercise for event in events if isinstance(event, ExtraAttempt))


@dataclass(frozen=True)
class Clock:
    """One student's times in one assignment. They are kept in UTC, where an hour is always an hour."""

    zone: tzinfo
    """The zone in which times are shown, and days are counted."""
    opens: datetime | None
    due: datetime | None
    """Work after this is late."""
    closes: datetime | None
    """After this an exam takes no answer, whatever minutes are left."""
    length: timedelta | None
    """How long the student has from when they start."""
    started: datetime | None = None
    granted: datetime | None = None
    """The time until which the instructor has let the student work."""
    lengthened: bool = False
    """Whether the student was given more minutes before they started."""
    released: datetime | None = None
    """When the solutions first came within reach. It stays, whatever time is given afterwards."""

    @classmethod
    def of(cls, assignment: Assignment, student: str, events: Sequence[Event] = ()) -> "Clock":
        """The clock of the student with this id, by the course file and then by each of their events in turn."""
        settings = assignment.student_settings(student)
        any_date = settings.due or settings.opens
        clock = cls(
            zone=any_date.tzinfo if any_date and any_date.tzinfo else assignment.zone,
            opens=_in_utc(settings.opens),
            due=_in_utc(settings.due),
            closes=_in_utc(settings.due) if assignment.exam else None,
            length=timedelta(minutes=settings.minutes) if settings.minutes else None,
        )
        grants = [event for event in events if isinstance(event, Granted)]
        for event in events:
            if isinstance(event, Granted) and event is not grants[-1]:
                continue  # A later grant has taken its place.
            if isinstance(event, Closed) and not assignment.exam:
                continue
            clock = clock._after(event)
        return clock

    def _after(self, event: Event) -> "Clock":
        match event:
            case Started(at):
                return replace(self, started=self.started or _in_utc(at))
            case Closed(at):
                last_moment_open = at - timedelta.resolution
                return replace(self, closes=_earlier_of(self.closes, last_moment_open))
            case Released(at):
                return replace(self, released=_earlier_of(self.released, at))
            case Lengthened(by):
                return self._lengthened_by(by)
            case Granted(until):
                return self._granted_until(until)
            case ExtraAttempt():
                return self

    def _lengthened_by(self, more: timedelta) -> "Clock":
        return replace(
            self,
            due=_add_if_set(self.due, more),
            closes=_add_if_set(self.closes, more),
            length=_add_if_set(self.length, more),
            granted=_add_if_set(self.granted, more),
            lengthened=True,
        )

    def _granted_until(self, until: datetime) -> "Clock":
        """A grant moves each limit that comes before it. It shortens none, and sets none where there was none."""
        length = self.length
        if length and self.started:
            length = max(length, until - self.started)
        return replace(
            self,
            due=max(self.due, until) if self.due else None,
            closes=max(self.closes, until) if self.closes else None,
            length=length,
            granted=until,
        )

    @property
    def ends(self) -> datetime | None:
        """The last moment at which an answer counts, if there is one."""
        if self.started and self.length:
            return _earlier_of(self.started + self.length, self.closes)
        return self.closes

    @property
    def _waits_for_start(self) -> bool:
        return bool(self.length) and not self.started

    def gate(self, now: datetime) -> Gate:
        """Whether it is too `early`, the clock is `ready` to be started, the work is `open`, or the time is `over`."""
        if self.ends and now > self.ends:
            return "over"
        if self.opens and now < self.opens:
            return "early"
        return "ready" if self._waits_for_start else "open"

    def shows_exercises(self, now: datetime) -> bool:
        """Whether the student may see the exercises.

        A student who never started their clock does not see them even afterwards, since they may yet be given time.
        """
        if self.opens and now < self.opens:
            return False
        if self.opens and self.ends and self.ends < self.opens:
            return False  # It was closed before it opened.
        return self.started is not None or self.length is None

    def seconds_left(self, now: datetime) -> int | None:
        """`None` if nothing limits the student's time, or it is not running yet."""
        if self.ends is None or self.gate(now) in ("early", "ready"):
            return None
        return max((self.ends - now) // timedelta(seconds=1), 0)

    def more_time(self, time: timedelta, now: datetime) -> Granted | Lengthened | None:
        """The event that adds this much time: from now, if the student's is used up. `None` if nothing limits them."""
        deadline = self.ends or self.due
        has_passed = deadline is not None and now > deadline
        if self._waits_for_start and not has_passed:
            return Lengthened(time)
        if deadline is None:
            return None
        return Granted(max(deadline, now) + time)


def explained_after(clocks: Iterable[Clock], closed: bool) -> datetime | None:
    """The time after which an exam's explanations may be shown, given all the clocks of the class. `None` if never.

    That is when the exam is due for the last student; or, once it is closed, when nobody can answer any more.
    """
    times = []
    for clock in clocks:
        time = clock.ends if closed else clock.closes
        if time is None:
            return None
        times.append(time)
    return max(times, default=None)


def _earlier_of(first: datetime | None, second: datetime | None) -> datetime | None:
    if first and second:
        return min(first, second)
    return first or second


def _add_if_set(value: TimeOrLength | None, more: timedelta) -> TimeOrLength | None:
    return value + more if value else value


def _in_utc(time: datetime | None) -> datetime | None:
    return time.astimezone(timezone.utc) if time else None
