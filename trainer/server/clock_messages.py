"""What a student is told of an assignment's dates, of their clock, and of what lateness costs."""

from datetime import datetime, timedelta

from trainer.common.text import counted, percentage
from trainer.grading.course.assignments import Assignment
from trainer.grading.course.typed_times import format_time
from trainer.grading.submissions.lateness import days_late, share_kept_after
from trainer.grading.timing.clock import Clock

_MINUTE = timedelta(minutes=1)
_TIME_IS_UP = "Time is up. What you answered before then is saved, and counts."


def dates_in_brief(clock: Clock, now: datetime) -> str:
    """A few words for the list of assignments, such as `due Fri 15 Jan 09:00 UTC`. Empty if there are no dates."""
    gate = clock.gate(now)
    if gate == "over":
        return "time is up"
    if clock.opens and gate == "early":
        return f"opens {format_time(clock.opens, clock.zone)}"
    if end := _end_before_the_deadline(clock):
        return f"ends {format_time(end, clock.zone)}"
    deadline = clock.closes or clock.due
    if not deadline:
        return ""
    if now > deadline:
        return f"was due {format_time(deadline, clock.zone)}"
    return f"due {format_time(deadline, clock.zone)}"


def dates_in_full(assignment: Assignment, clock: Clock, now: datetime) -> str:
    """The dates and what missing them costs, in whole sentences, for the top of the assignment."""
    gate = clock.gate(now)
    if gate == "over":
        return _TIME_IS_UP if clock.shows_exercises(now) else "It has closed, and you did not start it."
    if clock.opens and gate == "early":
        return f"It opens on {format_time(clock.opens, clock.zone)}."
    sentences = [_time_to_answer(clock, now)]
    if not clock.closes:
        sentences += _due_date_sentences(assignment, clock, now)
    return " ".join(sentences).strip()


def notice_while_working(assignment: Assignment, clock: Clock, now: datetime) -> str:
    """What to show above an exercise: that time is up, that work is late, or that time was granted. Often empty."""
    if clock.gate(now) == "over":
        return _TIME_IS_UP
    if days := days_late(clock, now):
        return _cost_of_lateness(assignment, days)
    return _granted_time(clock, now)


def _end_before_the_deadline(clock: Clock) -> datetime | None:
    """When a running clock runs out, if that is before the assignment is due or closes."""
    deadline = clock.closes or clock.due
    if clock.ends and (deadline is None or clock.ends < deadline):
        return clock.ends
    return None


def _time_to_answer(clock: Clock, now: datetime) -> str:
    """How long the student has. Once they have started, this names only the one time at which they must stop."""
    closing = f"It closes on {format_time(clock.closes, clock.zone)}." if clock.closes else ""
    if clock.length and not clock.started:
        return f"{_time_if_started_now(clock, clock.length, now)} {closing}".strip()
    if granted := _granted_time(clock, now):
        return granted
    if end := _end_before_the_deadline(clock):
        return f"Your time ends on {format_time(end, clock.zone)}."
    return closing


def _time_if_started_now(clock: Clock, length: timedelta, now: datetime) -> str:
    usual = counted(length // _MINUTE, "minute")
    if clock.closes and clock.closes - now < length:
        minutes_left = (clock.closes - now) // _MINUTE
        left = counted(minutes_left, "minute") if minutes_left else "less than a minute"
        return f"It would take {usual}, but it closes before then: you have {left} if you start now."
    return f"You have {usual} from when you start, and the clock cannot be stopped."


def _granted_time(clock: Clock, now: datetime) -> str:
    """Names the time that the instructor gave, while that is the student's deadline. Otherwise empty."""
    deadline = clock.ends or clock.due
    if clock.granted and clock.granted == deadline and now <= clock.granted:
        return f"You have been given time until {format_time(clock.granted, clock.zone)}."
    return ""


def _due_date_sentences(assignment: Assignment, clock: Clock, now: datetime) -> list[str]:
    if not clock.due:
        return []
    due = format_time(clock.due, clock.zone)
    if days := days_late(clock, now):
        return [f"It was due on {due}.", _cost_of_lateness(assignment, days)]
    sentences = [f"It is due on {due}."]
    if assignment.late:
        sentences.append(f"After that, each day begun costs {percentage(assignment.late)} of a score.")
    return sentences


def _cost_of_lateness(assignment: Assignment, days_overdue: int) -> str:
    days = counted(days_overdue, "day")
    share_kept = share_kept_after(assignment, days_overdue)
    if share_kept == 1:
        return f"Work that you do now is {days} late. That is noted, but costs no points here."
    if share_kept == 0:
        return f"Work that you do now is {days} late, and earns nothing. Points that you already have stay."
    return (
        f"Work that you do now is {days} late, and loses {percentage(1 - share_kept)} of its score. "
        "Points that you already have stay."
    )
