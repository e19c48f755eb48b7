"""Warnings of dates and minutes in a course file that would leave students less time than was meant."""

from trainer.common.text import counted
from trainer.grading.course.assignments import Assignment, StudentSettings


def warning_on_class_times(assignment: Assignment) -> str:
    """Empty if the class's times fit together."""
    return _warning_of_lost_time(assignment, StudentSettings())


def warning_on_student_times(assignment: Assignment, student: str, settings: StudentSettings) -> str:
    """Empty if the student has no times of their own, or those make sense."""
    if not (settings.opens or settings.due or settings.minutes):
        return ""
    if warning := _warning_of_lost_time(assignment, settings, student):
        return warning
    if settings.due and assignment.due and settings.due < assignment.due and not settings.opens:
        return (
            f"for {student}, {assignment.pack.id} is due earlier than for the class. "
            "If that is meant, give them an 'opens' too."
        )
    return ""


def _warning_of_lost_time(assignment: Assignment, settings: StudentSettings, student: str = "") -> str:
    """A warning if the assignment is never open, or an exam closes before its minutes have run.

    With no student named, it speaks of the whole class.
    """
    times = assignment.with_class_times(settings)
    if not (times.opens and times.due):
        return ""
    who = student or "everyone"
    pack_id = assignment.pack.id
    minutes_open = int(times.due.timestamp() - times.opens.timestamp()) // 60
    if minutes_open < 1:
        return f"for {who}, {pack_id} is due before it opens. Give a later 'due'."
    if assignment.exam and times.minutes and times.minutes > minutes_open:
        advice = "Give them a later 'due' of their own." if student else "Give a later 'due'."
        return f"{who} has {counted(times.minutes, 'minute')}, but {pack_id} is open for only {minutes_open}. {advice}"
    return ""
