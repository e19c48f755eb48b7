"""What a student is told of their clock, of what lateness costs, and of their grade."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from fractions import Fraction
from hashlib import sha256

from trainer.backend.local import BEST_COUNTS
from trainer.common.text import counted, listed, percentage, points
from trainer.grading.course.assignments import Assignment
from trainer.grading.course.typed_times import format_time
from trainer.grading.grades.student_grade import Grade
from trainer.grading.submissions.lateness import days_late, kept_after
from trainer.grading.timing.clock import Clock
from trainer.teaching.tutor.exercise import Exercise
from trainer.view.menus import Timing

_MINUTE = timedelta(minutes=1)
_TIME_IS_UP = "Time is up. What you answered before then is saved, and counts."
_REMEDIES = {
    "drop": "This exercise has been dropped, so it does not count.",
    "full-marks": "This exercise gives full marks to all who take part, whatever they answer.",
}


def when(clock: Clock, now: datetime) -> str:
    """A few words on the assignment's dates, for a list."""
    if clock.gate(now) == "over":
        return "time is up"
    if clock.opens and clock.gate(now) == "early":
        return f"opens {format_time(clock.opens, clock.zone)}"
    if end := _own_end(clock):
        return f"ends {format_time(end, clock.zone)}"
    if deadline := clock.closes or clock.due:
        return f"{'was due' if now > deadline else 'due'} {format_time(deadline, clock.zone)}"
    return ""


def advice(assignment: Assignment, clock: Clock, now: datetime) -> str:
    """Its dates and their cost in whole sentences, for the top of the assignment."""
    gate = clock.gate(now)
    if gate == "over":
        return _TIME_IS_UP if clock.shows_exercises(now) else "It has closed, and you did not start it."
    if clock.opens and gate == "early":
        return f"It opens on {format_time(clock.opens, clock.zone)}."
    said = [_time_to_answer(clock, now)]
    if not clock.closes:
        said += _due_date(assignment, clock, now)
    return " ".join(said).strip()


def timing(assignment: Assignment, student: str, clock: Clock, now: datetime, *others: object) -> Timing:
    """What an open screen asks for now and then. `others` are the other things whose change it should show."""
    notice, rulings = _notice(assignment, clock, now), (assignment.remedies, assignment.ruling(student).score)
    times = (each and each.timestamp() for each in (clock.opens, clock.due, clock.ends))
    return Timing(
        state_of(clock.gate(now), *times, clock.length, notice, rulings, others), clock.seconds_left(now), notice
    )


def state_of(*things: object) -> str:
    return sha256(repr(things).encode()).hexdigest()[:8]


def _notice(assignment: Assignment, clock: Clock, now: datetime) -> str:
    if clock.gate(now) == "over":
        return _TIME_IS_UP
    if days := days_late(clock, now):
        return _late_cost(assignment, days)
    return _grant(clock, now)


def _own_end(clock: Clock) -> datetime | None:
    """When a running clock runs out, if that is before the assignment is due or closes."""
    deadline = clock.closes or clock.due
    return clock.ends if clock.ends and (deadline is None or clock.ends < deadline) else None


def _time_to_answer(clock: Clock, now: datetime) -> str:
    """Once the student has started, it names only the one time at which they must stop."""
    closing = f"It closes on {format_time(clock.closes, clock.zone)}." if clock.closes else ""
    if clock.length and not clock.started:
        return f"{_length(clock, clock.length, now)} {closing}".strip()
    if grant := _grant(clock, now):
        return grant
    if end := _own_end(clock):
        return f"Your time ends on {format_time(end, clock.zone)}."
    return closing


def _length(clock: Clock, length: timedelta, now: datetime) -> str:
    usual = counted(length // _MINUTE, "minute")
    if clock.closes and clock.closes - now < length:
        left = (clock.closes - now) // _MINUTE
        return (
            f"It would take {usual}, but it closes before then: "
            f"you have {counted(left, 'minute') if left else 'less than a minute'} if you start now."
        )
    return f"You have {usual} from when you start, and the clock cannot be stopped."


def _grant(clock: Clock, now: datetime) -> str:
    is_the_deadline = clock.granted == (clock.ends or clock.due)
    if clock.granted and is_the_deadline and now <= clock.granted:
        return f"You have been given time until {format_time(clock.granted, clock.zone)}."
    return ""


def _due_date(assignment: Assignment, clock: Clock, now: datetime) -> list[str]:
    if not clock.due:
        return []
    if days := days_late(clock, now):
        return [f"It was due on {format_time(clock.due, clock.zone)}.", _late_cost(assignment, days)]
    said = [f"It is due on {format_time(clock.due, clock.zone)}."]
    if assignment.late:
        said.append(f"After that, each day begun costs {percentage(assignment.late)} of a score.")
    return said


def _late_cost(assignment: Assignment, days: int) -> str:
    late, kept = f"Work that you do now is {counted(days, 'day')} late", kept_after(assignment, days)
    if kept == 1:
        return f"{late}. That is noted, but costs no points here."
    if kept == 0:
        return f"{late}, and earns nothing. Points that you already have stay."
    return f"{late}, and loses {percentage(1 - kept)} of its score. Points that you already have stay."


def remedy_notice(assignment: Assignment, exercise: Exercise) -> str:
    return _REMEDIES.get(assignment.remedies.get(exercise.id, ""), "")


def on_an_attempt(
    grade: Grade, exercise: Exercise, serial: int | None, raw: Fraction, shown: Fraction
) -> Iterator[str]:
    """Why the score of the attempt with that number is not what its answers earned, or not the one that counts."""
    if not grade.goes_by_answers(exercise.id):
        yield remedy_notice(grade.assignment, exercise)
    else:
        if shown < raw:
            yield f"Your answers earned {points(raw)}, and lateness takes off {points(raw - shown)}."
        counts = grade.exercises[exercise.id].counted
        if counts and counts.score != shown:
            if counts.mark.work.serial == serial:
                yield f"It was worth {points(counts.score)} before it was this late, and that counts."
            elif counts.score > shown:
                yield BEST_COUNTS.format(points=points(counts.score))
            else:
                yield f"Another attempt of yours came first and scored {points(counts.score)}. That one counts."
    yield from _set_by_the_instructor(grade)


def on_a_grade(grade: Grade, with_titles: bool) -> Iterator[str]:
    """Why the grade is not simply the sum of what the answers here earned."""
    assignment = grade.assignment
    for remedy, said in (("drop", "Dropped, and out of the total"), ("full-marks", "Full marks for all who take part")):
        titles = [each.title for each in grade.pack.exercises if assignment.remedies.get(each.id) == remedy]
        if titles and with_titles:
            yield f"{said}: {listed(titles)}."
    if any(not file.source.served for file in grade.files):
        yield "The score includes work that you handed in as a file."
    counting = (each.counted for key, each in grade.exercises.items() if each.counted and grade.goes_by_answers(key))
    if lost := sum((each.mark.score - each.score for each in counting), Fraction(0)):
        yield f"Lateness has taken off {points(lost)} of the points that your answers earned."
    yield from _set_by_the_instructor(grade)


def on_attempts_to_come(exercises: Sequence[Exercise]) -> Iterator[str]:
    if titles := [exercise.title for exercise in exercises]:
        yield f"You have been given another attempt at {listed(titles)}. To use it, start the exercise again."


def _set_by_the_instructor(grade: Grade) -> Iterator[str]:
    if grade.ruling.score is not None:
        yield f"Your instructor has set your score for the whole assignment to {points(grade.ruling.score)}."
