"""What can happen to a student on a server, and their clock: when they may work, by that and the course's dates."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone, tzinfo

from trainer.grading.course.assignments import Assignment
from trainer.view.menus import Gate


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
    started: datetime | None = None
    granted: datetime | None = None
    lengthened: bool = False
    released: datetime | None = None
    """When the solutions first came within reach. It stays, whatever time is given afterwards."""

    @classmethod
    def of(cls, assignment: Assignment, student: str, events: Sequence[Event] = ()) -> "Clock":
        ruling = assignment.ruling(student)
        grants = [event for event in events if isinstance(event, Granted)]
        dated = ruling.due or ruling.opens
        clock = cls(
            zone=dated.tzinfo if dated and dated.tzinfo else assignment.zone,
            opens=_in_utc(ruling.opens),
            due=_in_utc(ruling.due),
            closes=_in_utc(ruling.due) if assignment.exam else None,
            length=timedelta(minutes=ruling.minutes) if ruling.minutes else None,
        )
        for event in events:
            replaced = isinstance(event, Granted) and event is not grants[-1]
            if not replaced and (assignment.exam or not isinstance(event, Closed)):
                clock = clock._after(event)
        return clock

    def _after(self, event: Event) -> "Clock":
        match event:
            case Started(at):
                return replace(self, started=self.started or _in_utc(at))
            case Closed(at):
                return replace(self, closes=_earliest(self.closes, at - timedelta.resolution))
            case Released(at):
                return replace(self, released=_earliest(self.released, at))
            case Lengthened(by):
                return replace(
                    self,
                    due=self.due and self.due + by,
                    closes=self.closes and self.closes + by,
                    length=self.length and self.length + by,
                    granted=self.granted and self.granted + by,
                    lengthened=True,
                )
            case Granted(until):
                return replace(
                    self,
                    due=self.due and max(self.due, until),
                    closes=self.closes and max(self.closes, until),
                    length=max(self.length, until - self.started) if self.length and self.started else self.length,
                    granted=until,
                )
            case ExtraAttempt():
                return self

    @property
    def ends(self) -> datetime | None:
        """The last moment at which an answer counts, if there is one."""
        runs_out = self.started + self.length if self.started and self.length else None
        return _earliest(runs_out, self.closes)

    def gate(self, now: datetime) -> Gate:
        if self.ends and now > self.ends:
            return "over"
        if self.opens and now < self.opens:
            return "early"
        return "ready" if self.length and not self.started else "open"

    def shows_exercises(self, now: datetime) -> bool:
        """One who never started their clock does not see them even afterwards, since they may yet be given time."""
        if self.opens and (now < self.opens or (self.ends and self.ends < self.opens)):
            return False
        return self.started is not None or self.length is None

    def seconds_left(self, now: datetime) -> int | None:
        if self.ends is None or self.gate(now) in ("early", "ready"):
            return None
        return max((self.ends - now) // timedelta(seconds=1), 0)

    def more_time(self, time: timedelta, now: datetime) -> Granted | Lengthened | None:
        """The event that adds that much time: from now, if theirs is used up. `None` if nothing limits them."""
        deadline = self.ends or self.due
        if self.length and not self.started and not (deadline and now > deadline):
            return Lengthened(time)
        return Granted(max(deadline, now) + time) if deadline else None


def explained_after(clocks: Iterable[Clock], closed: bool) -> datetime | None:
    """When an exam is due for the last student; or, once it is closed, when nobody can answer. `None` if never."""
    times = [clock.ends if closed else clock.closes for clock in clocks]
    return max(filter(None, times)) if times and all(times) else None


def _earliest(*times: datetime | None) -> datetime | None:
    return min(filter(None, times), default=None)


def _in_utc(time: datetime | None) -> datetime | None:
    return time and time.astimezone(timezone.utc)
