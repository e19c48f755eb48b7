"""The instructor's pages and forms. Each request has a thread of its own, and may wait there for the class's grades."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta, tzinfo

from trainer.common.errors import TrainerError
from trainer.common.text import counted, quoted, time_left
from trainer.frontends.web.page_request import PageRequest, Route
from trainer.frontends.web.replies import Download, Redirect, Reply, Template, url
from trainer.grading.course.typed_times import format_time, last_moment
from trainer.grading.scoring.attempt_explanation import attempt_lines
from trainer.grading.timing.clock import Clock, Granted, Lengthened
from trainer.server.class_grader import EXPORT_FORMATS, ClassGrader, Overview
from trainer.server.classroom import Classroom
from trainer.server.course_snapshot import CourseSnapshot
from trainer.server.served_backend import ServedBackend
from trainer.server.student_links import Seat, token_digest
from trainer.server.timetable import Timetable
from trainer.storage.class_database import ClassDatabase
from trainer.storage.store import SavedAttempt, Store, time_saved
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise

Handler = Callable[[Classroom, CourseSnapshot, PageRequest], Reply]
"""A page shows the snapshot that it is given. A form that changes something takes the latest, under the lock."""

_MOST_MINUTES = 10_000


# The whole class


def _overview_page(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    assignment = snapshot.assignment(request["pack"]) if request["pack"] else snapshot.course.assignments[0]
    try:
        overview = classroom.grader.run(ClassGrader.overview, snapshot.files, assignment.pack.id)
    except TrainerError as error:  # The clocks, the closing and the links must stay within reach.
        overview = Overview(students={}, exercises=[], attention=[f"There are no scores to show: {error}"])
    attention = [*overview.attention, *snapshot.warnings]
    if links_fault := classroom.links_fault:
        attention.append(links_fault)
    timetable = snapshot.timetable(assignment.pack.id)
    now = classroom.now()
    return Template(
        "class/overview",
        assignment=assignment,
        overview=overview,
        attention=attention,
        seconds_left={seat: timetable.clock(seat).seconds_left(now) for seat in snapshot.seats.all},
        released=timetable.released(now),
        closed=timetable.closed,
        with_time_left=timetable.seats_with_time_left(now),
        cut_short=timetable.seats_cut_short(now),
        export_formats=EXPORT_FORMATS,
    )


def _slips_page(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    return Template("class/slips")


def _download(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    if request["kind"] == "links":
        return Download("links.csv", classroom.links_csv().encode())
    if request["kind"] == "backup":
        return classroom.grader.run(ClassGrader.backup)
    pack_id = snapshot.assignment(request["pack"]).pack.id if request["pack"] else ""
    return classroom.grader.run(ClassGrader.export, snapshot.files, request["kind"], pack_id)


# Closing an exam


def _confirm_closing_page(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    timetable = _exam_timetable(snapshot, request)
    now = classroom.now()
    with_own_time = {}
    with_usual_time = []
    for seat in timetable.seats_with_time_left(now):
        if timetable.has_own_time(seat):
            with_own_time[seat] = _describe_time(timetable.clock(seat), now)
        else:
            with_usual_time.append(seat)
    return Template(
        "class/close", assignment=timetable.assignment, with_own_time=with_own_time, with_usual_time=with_usual_time
    )


def _close_or_reopen(classroom: Classroom, _: CourseSnapshot, request: PageRequest) -> Reply:
    with classroom.change_lock:
        timetable = _exam_timetable(classroom.snapshot, request)
        if request["closed"] == "yes":
            ticked = [seat for seat in timetable.seats if request[f"also {seat.key}"]]
            timetable.close(classroom.now(), even_for=ticked)
        else:
            timetable.reopen(classroom.now())
    return Redirect(url("/class", pack=request["pack"]))


def _exam_timetable(snapshot: CourseSnapshot, request: PageRequest) -> Timetable:
    timetable = snapshot.timetable(request["pack"])
    if not timetable.assignment.exam:
        raise TrainerError("Only an exam can be closed. For practice, give a 'due' and 'late' in the course file.")
    return timetable


# One student


@dataclass(frozen=True)
class _AttemptRow:
    saved: SavedAttempt
    attempt: Attempt
    """The saved answers, replayed."""
    within_limit: bool
    """Whether this is among the attempts that the student is allowed."""


@dataclass(frozen=True)
class _AnswerRow:
    time: str
    text: str
    verdict: str
    """The code of the verdict that the answer had when it was given."""


def _student_page(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    seat = _seat(snapshot, request)
    timetable = snapshot.timetable(request["pack"])
    assignment = timetable.assignment
    clock = timetable.clock(seat)
    now = classroom.now()
    backend = ServedBackend(snapshot, seat, now)
    backend.submitted_work = classroom.submitted_files.work_of(seat.member)
    exercises = backend.library.pack(assignment.pack.id).exercises
    return Template(
        "class/student",
        seat=seat,
        assignment=assignment,
        grade=backend.grade(assignment),
        attempts={exercise: _attempt_rows(backend.store, exercise) for exercise in exercises},
        clock=clock,
        time_is_up=clock.gate(now) == "over",
        their_time=_describe_time(clock, now),
        grant_count=len(timetable.time_grants(seat)),
        link_fingerprint=_link_fingerprint(seat),
        closed=timetable.closed,
        form_was_stale=bool(request["stale"]),
    )


def _attempt_page(classroom: Classroom, snapshot: CourseSnapshot, request: PageRequest) -> Reply:
    seat = _seat(snapshot, request)
    backend = ServedBackend(snapshot, seat, classroom.now())
    pack = backend.library.pack(request["pack"])
    exercise = pack.exercise(request["exercise"])
    rows = _attempt_rows(backend.store, exercise)
    number = request.number("attempt")
    if not 1 <= number <= len(rows):
        raise TrainerError("There is no such attempt. Choose one from the student's page.")
    row = rows[number - 1]
    zone = snapshot.timetable(request["pack"]).clock(seat).zone
    return Template(
        "class/attempt",
        seat=seat,
        pack=pack,
        exercise=exercise,
        number=number,
        answers=_answer_rows(classroom.database, row.saved, zone),
        transcript="\n".join(attempt_lines(row.attempt)),
    )


def _seat(snapshot: CourseSnapshot, request: PageRequest) -> Seat:
    seat = snapshot.seats.by_key.get(request["student"])
    if not seat:
        raise TrainerError("That student is not on the roster. Choose one from the class's page.")
    return seat


def _attempt_rows(store: Store, exercise: Exercise) -> list[_AttemptRow]:
    allowed = store.allowed_attempts(exercise)
    notation = store.notation_for(exercise)
    return [
        _AttemptRow(saved, saved.replayed(exercise, notation), within_limit=saved in allowed)
        for saved in store.current_attempts(exercise)
    ]


def _answer_rows(database: ClassDatabase, saved: SavedAttempt, zone: tzinfo) -> list[_AnswerRow]:
    rows = database.run("SELECT given, answer, code FROM answers WHERE attempt = ? ORDER BY id", saved.id)
    return [
        _AnswerRow(f"{time_saved(given).astimezone(zone):%Y-%m-%d %H:%M:%S %Z}", answer, code)
        for given, answer, code in rows
    ]


def _link_fingerprint(seat: Seat) -> str:
    """Tells the student's present link from earlier ones, and does not give it away."""
    return token_digest(seat.token).hex()[:16]


def _describe_time(clock: Clock, now: datetime) -> str:
    """How a student's time stands, in sentences for the instructor. Empty if nothing limits it."""
    sentences = []
    if clock.opens and clock.gate(now) == "early":
        sentences.append(f"It opens for them on {format_time(clock.opens, clock.zone)}.")
    if clock.length and not clock.started:
        minutes = counted(clock.length // timedelta(minutes=1), "minute")
        sentences.append(f"They have not started their {minutes}.")
    if clock.ends:
        sentences.append(_describe_end(clock, clock.ends, now))
    if clock.due and not clock.closes:
        sentences.append(f"Their work is late after {format_time(clock.due, clock.zone)}.")
    return " ".join(sentences)


def _describe_end(clock: Clock, ends: datetime, now: datetime) -> str:
    end = format_time(ends, clock.zone)
    if now > ends:
        return f"Their time was up on {end}."
    left = time_left(int((ends - now).total_seconds()))
    if clock.length and not clock.started:
        return f"It closes for them on {end}: {left}."
    return f"They can answer until {end}: {left}."


# The forms on a student's page


def _submit_student_form(classroom: Classroom, _: CourseSnapshot, request: PageRequest) -> Reply:
    with classroom.change_lock:
        seat = _seat(classroom.snapshot, request)
        changed = _make_change(classroom, seat, request)
    if changed:
        return Redirect(url("/class/student", student=seat.key, pack=request["pack"]))
    return Redirect(url("/class/student", student=seat.key, pack=request["pack"], stale="yes"))


def _make_change(classroom: Classroom, seat: Seat, form: PageRequest) -> bool:
    """Make the change that the field `deed` names. False if the form is out of date, and so changed nothing.

    The field `had` says how things stood when the form was shown, so that sending it twice does nothing more.
    """
    timetable = classroom.snapshot.timetable(form["pack"])
    match form["deed"]:
        case "time" if form.number("had") == len(timetable.time_grants(seat)):
            timetable.grant_time(seat, _time_to_grant(form, timetable.clock(seat), classroom.now()))
        case "no time" if form.number("had") == len(timetable.time_grants(seat)):
            timetable.withdraw_time(seat, classroom.now())
        case "attempt" if form.number("had") == timetable.granted_attempts(seat).get(form["exercise"], 0):
            timetable.grant_attempt(seat, form["exercise"])
        case "link" if form["had"] == _link_fingerprint(seat):
            classroom.snapshot.seats.replace_link(seat)
            classroom.publish_links(classroom.address)
        case _:
            return False
    return True


def _time_to_grant(form: PageRequest, clock: Clock, now: datetime) -> Granted | Lengthened:
    if form["until"]:
        return _grant_until(form["until"], clock, now)
    return _grant_of_minutes(form.number("minutes"), clock, now)


def _grant_until(typed: str, clock: Clock, now: datetime) -> Granted:
    try:
        until = last_moment(typed, clock.zone)
    except TrainerError as error:
        raise TrainerError(f"The time cannot be {quoted(typed)}: {error}") from error
    if until < now:
        raise TrainerError(f"{format_time(until, clock.zone)} has passed. Give a time that is still to come.")
    deadline = clock.ends or clock.due
    if deadline and until < deadline and not clock.granted:
        raise TrainerError(f"They have until {format_time(deadline, clock.zone)} already. Give a later time.")
    return Granted(until)


def _grant_of_minutes(minutes: int, clock: Clock, now: datetime) -> Granted | Lengthened:
    if not 1 <= minutes <= _MOST_MINUTES:
        raise TrainerError(f"Give a whole number of minutes, from 1 to {_MOST_MINUTES:,}.")
    grant = clock.more_time(timedelta(minutes=minutes), now)
    if not grant:
        raise TrainerError("Nothing limits their time, so there is none to add.")
    return grant


ROUTES: dict[Route, Handler] = {
    Route("GET", "/class"): _overview_page,
    Route("GET", "/class/student"): _student_page,
    Route("GET", "/class/attempt"): _attempt_page,
    Route("GET", "/class/close"): _confirm_closing_page,
    Route("GET", "/class/slips"): _slips_page,
    Route("GET", "/class/download"): _download,
    Route("POST", "/class/student"): _submit_student_form,
    Route("POST", "/class/close"): _close_or_reopen,
}
