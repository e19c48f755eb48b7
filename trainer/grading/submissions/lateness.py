"""How late a file is, by whose clock, and what that costs."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction

from trainer.common.text import counted, number
from trainer.grading.course.assignments import Assignment
from trainer.grading.submissions.uploaders import Uploader
from trainer.grading.timing.clock import Clock


@dataclass(frozen=True)
class Lateness:
    """The default is a file that is on time."""

    note: str = ""
    share_kept: Fraction = Fraction(1)
    """The share of the score that is left."""
    warning: str = ""
    """Why it is not known whether the file is late. Nothing is taken off then."""


def days_late(clock: Clock, time: datetime) -> int:
    """The days begun since the work was due. They go by local time, so daylight saving makes one 23 or 25 hours."""
    if clock.due is None or time <= clock.due:
        return 0
    local_time = time.astimezone(clock.zone).replace(tzinfo=None)
    local_due = clock.due.astimezone(clock.zone).replace(tzinfo=None)
    whole_days, rest = divmod(local_time - local_due, timedelta(days=1))
    days_begun = whole_days + 1 if rest else whole_days
    return max(days_begun, 1)  # In the hour that comes twice, a later time can look earlier.


def share_kept_after(assignment: Assignment, days: int) -> Fraction:
    """The share of a score that so many late days leave."""
    lost_each_day = assignment.late or Fraction(0)
    return max(1 - lost_each_day * days, Fraction(0))


def lateness(assignment: Assignment, clock: Clock, uploader: Uploader | None, written: datetime | None) -> Lateness:
    """How late a file is: by the platform's time if the download has one, and else by when the file was written."""
    time: datetime | None
    if uploader and uploader.time:
        time = uploader.time.replace(tzinfo=uploader.time.tzinfo or clock.zone)
        whose_clock = f"{uploader.platform}'s clock"
    else:
        time = written
        whose_clock = "the student's own clock"

    days = days_late(clock, time) if time else 0
    if time and days:
        note = f"late by {counted(days, 'day')} begun: {time.astimezone(clock.zone):%Y-%m-%d %H:%M} by {whose_clock}"
        if uploader and uploader.late:
            note += f", and {uploader.platform} marks it late"
        elif uploader and uploader.platform == "Canvas":
            note += ", though Canvas does not mark it late"
        return _with_cost(assignment, days, note)
    if uploader and uploader.late:
        return _lateness_by_mark_alone(assignment, clock, uploader.platform, has_a_time=time is not None)
    if clock.due and not time:
        not_known = "the file has no time, so whether it is late is not known"
        return Lateness(warning=not_known) if assignment.late else Lateness(note=not_known)
    return Lateness()


def _lateness_by_mark_alone(assignment: Assignment, clock: Clock, platform: str, has_a_time: bool) -> Lateness:
    """The lateness of a file that the platform marks as late, and that no time shows to be."""
    has_an_extension = clock.due is not None and (assignment.due is None or clock.due > assignment.due)
    if not has_an_extension:
        note = f"late: {platform} marks it late, by its own clock"
        if assignment.late:
            note += "; the mark counts as 1 day"
        return _with_cost(assignment, days=1, note=note)
    if has_a_time:
        return Lateness(
            f"{platform} marks it late, but it was written within the student's own due date, so nothing is taken off"
        )
    return Lateness(
        warning=f"{platform} marks it late, and it has no time to tell whether it is within the student's own due date"
    )


def _with_cost(assignment: Assignment, days: int, note: str) -> Lateness:
    share_kept = share_kept_after(assignment, days)
    if share_kept == 1:
        return Lateness(note)
    if share_kept == 0:
        return Lateness(f"{note}; all of its score is taken off", share_kept)
    return Lateness(f"{note}; {number(1 - share_kept)} of its score is taken off", share_kept)
