"""When one student may work on one assignment."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from trainer.caching import cached_property
from trainer.grading.course import Ruling
from trainer.text import counted
from trainer.view.menus import Gate


@dataclass(frozen=True)
class Sitting:
    ruling: Ruling
    exam: bool
    started: datetime | None
    extra: timedelta
    closed: datetime | None
    """When the instructor closed the exam, if they did."""

    @property
    def due(self) -> datetime | None:
        due = min(filter(None, [self.ruling.due, self.closed]), default=None)
        return due and due + self.extra

    @cached_property
    def length(self) -> timedelta | None:
        return timedelta(minutes=self.ruling.minutes) + self.extra if self.ruling.minutes else None

    @cached_property
    def ends(self) -> datetime | None:
        timed = self.started + self.length if self.started and self.length else None
        return min(filter(None, [timed, self.due if self.exam else None]), default=None)

    def gate(self, now: datetime) -> Gate:
        if self.ruling.opens and now < self.ruling.opens:
            return "early"
        if self.ends and now > self.ends:
            return "over"
        return "ready" if self.length and not self.started else "open"

    def seconds_left(self, now: datetime) -> int | None:
        running = self.ends and self.gate(now) in ("open", "over")
        return max(int((self.ends - now).total_seconds()), 0) if self.ends and running else None

    def when(self, now: datetime) -> str:
        gate = self.gate(now)
        if gate == "early" and self.ruling.opens:
            return f"opens {told(self.ruling.opens)}"
        return "time is up" if gate == "over" else f"due {told(self.due)}" if self.due else ""

    def advice(self, now: datetime) -> str:
        """In whole sentences."""
        gate = self.gate(now)
        if gate == "ready" and self.length:
            length = min(self.length, self.ends - now) if self.ends else self.length
            end = f" It ends at the latest on {told(self.ends)}." if self.ends else ""
            minutes = counted(length // timedelta(minutes=1), "minute")
            return f"You have {minutes} from when you start, and the clock cannot be stopped.{end}"
        if gate == "over":
            return "Time is up. What you answered before then is saved, and counts."
        return (
            f"It {'opens' if gate == 'early' else 'is due'} on {when.partition(' ')[2]}."
            if (when := self.when(now))
            else ""
        )


def told(time: datetime) -> str:
    """In the zone in which the instructor wrote it."""
    return f"{time:%a} {time.day} {time:%b %H:%M %Z}"
