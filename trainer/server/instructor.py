"""The instructor's pages. Each is worked out on a thread of its own, and may wait there for the bookkeeper."""

from collections.abc import Callable
from datetime import timedelta

from trainer.common.errors import TrainerError
from trainer.common.text import counted, quoted, time_left
from trainer.frontends.web.replies import Asked, Download, Html, Redirect, Reply, url
from trainer.grading.course.typed_times import format_time, last_moment
from trainer.grading.scoring.attempt_explanation import attempt_lines
from trainer.grading.timing.clock import Clock, Granted, Lengthened
from trainer.server.backend import ServedBackend
from trainer.server.bookkeeping import KINDS, Bookkeeper, Overview
from trainer.server.classroom import Classroom
from trainer.server.editions import Edition
from trainer.server.seats import Seat, digest
from trainer.server.timetable import Timetable
from trainer.storage.store import Saved, Store, time_saved
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise

MOST_MINUTES = 10_000
Page = Callable[[Classroom, Edition, Asked], Reply]


def _class(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    assignment = edition.assignment(asked["pack"] or next(iter(edition.assignments)))
    try:
        overview = room.bookkeeper.run(Bookkeeper.overview, edition.files, assignment.pack.id)
    except TrainerError as error:  # The clocks, the closing and the links must stay within reach.
        overview = Overview({}, [], [f"There are no scores to show: {error}"])
    timetable, now = edition.timetable(assignment.pack.id), room.now()
    return Html(
        "class/overview",
        assignment=assignment,
        overview=overview,
        attention=[*overview.attention, *edition.warnings, *filter(None, [room.unwritten])],
        seconds_left={seat: timetable.clock(seat).seconds_left(now) for seat in edition.seats.all},
        released=timetable.released(now),
        closed=timetable.closed,
        not_over=timetable.not_over(now),
        cut_short=timetable.cut_short(now),
        kinds=KINDS,
    )


def _seat(edition: Edition, asked: Asked) -> Seat:
    if not (seat := edition.seats.by_key.get(asked["student"])):
        raise TrainerError("That student is not on the roster. Choose one from the class's page.")
    return seat


def _student(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    seat, timetable = _seat(edition, asked), edition.timetable(asked["pack"])
    backend, assignment, clock = ServedBackend(edition, seat, room.now()), timetable.assignment, timetable.clock(seat)
    backend.handed_in = room.handed_in.of(seat.member)
    return Html(
        "class/student",
        seat=seat,
        assignment=assignment,
        grade=backend.grade(assignment),
        attempts={each: _attempts(backend.store, each) for each in backend.library.pack(assignment.pack.id).exercises},
        over=clock.gate(room.now()) == "over",
        clock=clock,
        time=_time_of(room, clock),
        grants=len(timetable.grants(seat)),
        link_mark=_link_mark(seat),
        closed=timetable.closed,
        stale=bool(asked["stale"]),
    )


def _attempts(store: Store, exercise: Exercise) -> list[tuple[Saved, Attempt, bool]]:
    """The student's attempts, each with whether it is among those that are allowed."""
    allowed, notation = store.saved(exercise), store.notation_for(exercise)
    return [(saved, saved.replayed(exercise, notation), saved in allowed) for saved in store.current(exercise)]


def _link_mark(seat: Seat) -> str:
    return digest(seat.token).hex()[:16]


def _time_of(room: Classroom, clock: Clock) -> str:
    """How a student's time stands. Empty if nothing limits it."""
    now, said = room.now(), []
    if clock.opens and clock.gate(now) == "early":
        said.append(f"It opens for them on {format_time(clock.opens, clock.zone)}.")
    if clock.length and not clock.started:
        said.append(f"They have not started their {counted(clock.length // timedelta(minutes=1), 'minute')}.")
    if clock.ends and now > clock.ends:
        said.append(f"Their time was up on {format_time(clock.ends, clock.zone)}.")
    elif clock.ends:
        left = time_left(int((clock.ends - now).total_seconds()))
        lead = "It closes for them on" if clock.length and not clock.started else "They can answer until"
        said.append(f"{lead} {format_time(clock.ends, clock.zone)}: {left}.")
    if clock.due and not clock.closes:
        said.append(f"Their work is late after {format_time(clock.due, clock.zone)}.")
    return " ".join(said)


def _attempt(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    backend = ServedBackend(edition, seat := _seat(edition, asked), room.now())
    pack, zone = backend.library.pack(asked["pack"]), edition.timetable(asked["pack"]).clock(seat).zone
    exercise = pack.exercise(asked["exercise"])
    attempts = _attempts(backend.store, exercise)
    if not 0 <= (index := asked.number("attempt") - 1) < len(attempts):
        raise TrainerError("There is no such attempt. Choose one from the student's page.")
    saved, attempt, _ = attempts[index]
    rows = room.database.run("SELECT given, answer, code FROM answers WHERE attempt = ? ORDER BY id", saved.id)
    answers = [(f"{time_saved(given).astimezone(zone):%Y-%m-%d %H:%M:%S %Z}", *rest) for given, *rest in rows]
    lines = "\n".join(attempt_lines(attempt))
    return Html("class/attempt", seat=seat, pack=pack, exercise=exercise, number=index + 1, answers=answers, told=lines)


def _change(room: Classroom, _: Edition, asked: Asked) -> Reply:
    """Each form says how things stood when it was drawn, so that sending it twice does nothing more."""
    with room.changing:
        seat, timetable = _seat(room.edition, asked), room.edition.timetable(asked["pack"])
        if asked["deed"] == "time" and asked.number("had") == len(timetable.grants(seat)):
            timetable.grant(seat, _grant(room, timetable.clock(seat), asked))
        elif asked["deed"] == "no time" and asked.number("had") == len(timetable.grants(seat)):
            timetable.withdraw_time(seat, room.now())
        elif asked["deed"] == "attempt" and asked.number("had") == timetable.attempts(seat).get(asked["exercise"], 0):
            timetable.grant_attempt(seat, asked["exercise"])
        elif asked["deed"] == "link" and asked["had"] == _link_mark(seat):
            room.edition.seats.replace_link(seat)
            room.publish(room.address)
        else:
            return Redirect(url("/class/student", student=seat.key, pack=asked["pack"], stale="yes"))
    return Redirect(url("/class/student", student=seat.key, pack=asked["pack"]))


def _grant(room: Classroom, clock: Clock, asked: Asked) -> Granted | Lengthened:
    now = room.now()
    if asked["until"]:
        try:
            until = last_moment(asked["until"], clock.zone)
        except TrainerError as error:
            raise TrainerError(f"The time cannot be {quoted(asked['until'])}: {error}") from error
        if until < now:
            raise TrainerError(f"{format_time(until, clock.zone)} has passed. Give a time that is still to come.")
        if (own := clock.ends or clock.due) and until < own and not clock.granted:
            raise TrainerError(f"They have until {format_time(own, clock.zone)} already. Give a later time.")
        return Granted(until)
    if not 0 < asked.number("minutes") <= MOST_MINUTES:
        raise TrainerError(f"Give a whole number of minutes, from 1 to {MOST_MINUTES:,}.")
    if not (grant := clock.more_time(timedelta(minutes=asked.number("minutes")), now)):
        raise TrainerError("Nothing limits their time, so there is none to add.")
    return grant


def _exam(edition: Edition, asked: Asked) -> Timetable:
    if not (timetable := edition.timetable(asked["pack"])).assignment.exam:
        raise TrainerError("Only an exam can be closed. For practice, give a 'due' and 'late' in the course file.")
    return timetable


def _ask_to_close(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    timetable = _exam(edition, asked)
    touched = timetable.not_over(room.now())
    own = {seat: _time_of(room, timetable.clock(seat)) for seat in touched if timetable.has_own_time(seat)}
    others = [seat for seat in touched if seat not in own]
    return Html("class/close", assignment=timetable.assignment, own=own, others=others)


def _close(room: Classroom, _: Edition, asked: Asked) -> Reply:
    with room.changing:
        timetable = _exam(room.edition, asked)
        if asked["closed"] == "yes":
            timetable.close(room.now(), even_for=[seat for seat in timetable.seats if asked[f"also {seat.key}"]])
        else:
            timetable.reopen(room.now())
    return Redirect(url("/class", pack=asked["pack"]))


def _slips(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    return Html("class/slips")


def _download(room: Classroom, edition: Edition, asked: Asked) -> Reply:
    if asked["kind"] == "links":
        return Download("links.csv", room.links_csv().encode())
    if asked["kind"] == "backup":
        return Download(*room.bookkeeper.run(Bookkeeper.backup))
    only = asked["pack"] and edition.assignment(asked["pack"]).pack.id
    return Download(*room.bookkeeper.run(Bookkeeper.download, edition.files, asked["kind"], only))


ROUTES: dict[tuple[str, str], Page] = {
    ("GET", "/class"): _class,
    ("GET", "/class/student"): _student,
    ("GET", "/class/attempt"): _attempt,
    ("GET", "/class/close"): _ask_to_close,
    ("GET", "/class/slips"): _slips,
    ("GET", "/class/download"): _download,
    ("POST", "/class/student"): _change,
    ("POST", "/class/close"): _close,
}
