"""How late a file is, and by whose clock."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction

from trainer.common.text import counted, number
from trainer.grading.course.assignments import Assignment
from trainer.grading.submissions.uploaders import Uploader
from trainer.grading.timing.clock import Clock


@dataclass(frozen=True)
class Lateness:
    note: str = ""
    kept: Fraction = Fraction(1)
    """The share of the score that is left."""
    doubt: str = ""
    """Why it is not known whether the file is late. Nothing is taken off then."""


def days_late(clock: Clock, time: datetime) -> int:
    """The days begun since it was due. They go by the local clock, so daylight saving makes one 23 or 25 hours."""
    if clock.due is None or time <= clock.due:
        return 0
    then, due = (each.astimezone(clock.zone).replace(tzinfo=None) for each in (time, clock.due))
    whole_days, rest = divmod(then - due, timedelta(days=1))
    return max(whole_days + 1 if rest else whole_days, 1)


def kept_after(assignment: Assignment, days: int) -> Fraction:
    """The share of a score that so many late days leave."""
    return max(1 - (assignment.late or Fraction(0)) * days, Fraction(0))


def lateness(assignment: Assignment, clock: Clock, uploader: Uploader | None, written: datetime | None) -> Lateness:
    """How late a file is: by the platform's time if the download has one, and else by when the file was written."""
    mark = f"{uploader.platform} marks it late" if uploader and uploader.late else ""
    time, whose = written, "the student's own"
    if uploader and uploader.time:
        time, whose = uploader.time.replace(tzinfo=uploader.time.tzinfo or clock.zone), f"{uploader.platform}'s"

    if time and (days := days_late(clock, time)):
        note = f"late by {counted(days, 'day')} begun: {time.astimezone(clock.zone):%Y-%m-%d %H:%M} by {whose} clock"
        if mark:
            note += f", and {mark}"
        elif uploader and uploader.platform == "Canvas":
            note += ", though Canvas does not mark it late"
        return _charged(assignment, days, note)
    if mark and not _is_extended(assignment, clock):
        note = f"late: {mark}, by its own clock"
        return _charged(assignment, 1, f"{note}; the mark counts as 1 day" if assignment.late else note)
    if mark and time:
        return Lateness(f"{mark}, but it was written within the student's own due date, so nothing is taken off")
    if mark:
        return Lateness(doubt=f"{mark}, and it has no time to tell whether it is within the student's own due date")
    if clock.due and not time:
        unknown = "the file has no time, so whether it is late is not known"
        return Lateness(doubt=unknown) if assignment.late else Lateness(unknown)
    return Lateness()


def _is_extended(assignment: Assignment, clock: Clock) -> bool:
    return clock.due is not None and (assignment.due is None or clock.due > assignment.due)


def _charged(assignment: Assignment, days: int, note: str) -> Lateness:
    if (kept := kept_after(assignment, days)) == 1:
        return Lateness(note)
    return Lateness(f"{note}; {number(1 - kept) if kept else 'all'} of its score is taken off", kept)
