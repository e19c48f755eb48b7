"""One student's clock, to the second."""

from datetime import datetime, timedelta, timezone
from fractions import Fraction
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import pytest

from trainer.grading.course.assignments import Assignment, StudentSettings
from trainer.grading.timing.clock import Clock, Closed, Granted, Lengthened, Started, explained_after
from trainer.server import clock_messages

NINE = datetime(2027, 1, 15, 9, 0, tzinfo=timezone.utc)
BERLIN = ZoneInfo("Europe/Berlin")


def at(minutes, seconds=0):
    """The time so long after nine."""
    return None if minutes is None else NINE + timedelta(minutes=minutes, seconds=seconds)


def started(minutes):
    return Started(at(minutes))


def until(minutes):
    return Granted(at(minutes))


def longer(minutes):
    return Lengthened(timedelta(minutes=minutes))


def closed(minutes):
    """A closing just after that minute, so that the minute itself is the last moment."""
    return Closed(at(minutes) + timedelta(microseconds=1))


def assignment(mode="exam", opens=0, due=120, minutes=50, **keys):
    """Times are in minutes after nine."""
    return Assignment(SimpleNamespace(mode=mode), opens=at(opens), due=at(due), minutes=minutes, **keys)


def clock(*events, **keys):
    """The clock of Ada, in an assignment that has these keys in the course file."""
    return Clock.of(assignment(**keys), "ada", events)


@pytest.mark.parametrize(
    ("student_clock", "last"),
    [
        (clock(started(10)), 60),
        (clock(started(10), started(20)), 60),
        (clock(started(100)), 120),
        (clock(started(10), due=None), 60),
        (clock(minutes=None), 120),
        (clock(started(100), mode="practice"), 150),
        (clock(started(10), students={"ada": StudentSettings(minutes=75)}), 85),
        (clock(longer(5), started(10)), 65),
        (clock(longer(5), started(100)), 125),
        (clock(started(10), until(65)), 65),
        (clock(started(10), until(30)), 60),
        (clock(started(10), until(3000)), 3000),
        (clock(started(10), until(3000), until(70)), 70),
        (clock(started(10), until(70), minutes=55), 70),
        (clock(until(3000), started(2000)), 2050),
        (clock(until(3000), started(2990)), 3000),
        (clock(until(3000), minutes=None), 3000),
        (clock(until(30), minutes=None), 120),
        (clock(started(10), closed(30)), 30),
        (clock(started(100), closed(130)), 120),
        (clock(started(10), until(200), closed(30)), 30),
        (clock(started(10), closed(30), until(35)), 35),
        (clock(closed(30), due=None, minutes=None), 30),
        (clock(started(10), closed(30), mode="practice"), 60),
    ],
)
def test_the_last_moment_counts_and_the_next_does_not(student_clock, last):
    assert [student_clock.gate(at(last, seconds)) for seconds in (-1, 0, 1)] == ["open", "open", "over"]
    assert [student_clock.seconds_left(at(last, seconds)) for seconds in (-61, -0.5, 0, 30)] == [61, 0, 0, 0]


def test_a_closing_takes_effect_at_that_very_moment():
    student_clock = clock(Closed(at(30)), minutes=None)
    assert [student_clock.gate(at(30, seconds)) for seconds in (-0.000001, 0)] == ["open", "over"]


def test_before_the_start():
    student_clock = clock()
    assert [student_clock.gate(time) for time in (at(0, -1), at(0), at(120), at(120, 1))] == [
        "early",
        "ready",
        "ready",
        "over",
    ]
    assert [student_clock.seconds_left(time) for time in (at(-1), at(1), at(121))] == [None, None, 0]


def test_practice_with_no_length_never_ends():
    student_clock = clock(mode="practice", minutes=None, opens=None)
    assert student_clock.gate(at(-9999)) == "open"
    assert student_clock.gate(at(9999)) == "open"
    assert student_clock.seconds_left(at(0)) is None


@pytest.mark.parametrize(
    ("student_clock", "now", "shown"),
    [
        (clock(minutes=None), -1, False),
        (clock(minutes=None), 0, True),
        (clock(minutes=None), 999, True),
        (clock(minutes=None, opens=None), -999, True),
        (clock(), 999, False),
        (clock(started(5)), 999, True),
        (clock(closed(-10), minutes=None), 999, False),
        (clock(closed(0), minutes=None), 999, True),
    ],
)
def test_who_is_shown_the_exercises(student_clock, now, shown):
    assert student_clock.shows_exercises(at(now)) is shown


@pytest.mark.parametrize(
    ("student_clock", "due"),
    [
        (clock(closed(30)), 120),
        (clock(until(30)), 120),
        (clock(until(200), mode="practice"), 200),
        (clock(longer(5)), 125),
        (clock(until(200), due=None), None),
    ],
)
def test_after_when_work_is_late(student_clock, due):
    assert student_clock.due == at(due)


@pytest.mark.parametrize(
    ("student_clock", "now", "grant"),
    [
        (clock(), 120, longer(5)),
        (clock(due=None), 999, longer(5)),
        (clock(), 3000, until(3005)),
        (clock(started(10)), 20, until(65)),
        (clock(started(10)), 2940, until(2945)),
        (clock(minutes=None), 20, until(125)),
        (clock(mode="practice", minutes=None), 20, until(125)),
        (clock(mode="practice", minutes=None), 3000, until(3005)),
        (clock(mode="practice"), 3000, until(3005)),
        (clock(due=None, minutes=None), 20, None),
    ],
)
def test_five_more_minutes(student_clock, now, grant):
    assert student_clock.more_time(timedelta(minutes=5), at(now)) == grant


@pytest.mark.parametrize(
    ("clocks", "is_closed", "time"),
    [
        ([clock(started(0)), clock(started(10))], False, 120),
        ([clock(), clock(due=300)], False, 300),
        ([clock(), clock(started(0), until(2945))], False, 2945),
        ([clock(), clock(started(0), due=None)], False, None),
        ([clock(closed(30)), clock(started(0), due=None)], True, 50),
        ([clock(closed(30)), clock(due=None)], True, None),
        ([], True, None),
    ],
)
def test_when_an_exam_is_explained(clocks, is_closed, time):
    assert explained_after(clocks, is_closed) == at(time)


def test_a_clock_runs_its_minutes_through_a_change_of_daylight_saving():
    opens, due = (datetime(2027, 3, 28, hour, 30, tzinfo=BERLIN) for hour in (1, 9))
    student_clock = Clock.of(
        Assignment(SimpleNamespace(mode="exam"), opens=opens, due=due, minutes=50), "ada", [Started(opens)]
    )
    assert student_clock.ends == datetime(2027, 3, 28, 1, 20, tzinfo=timezone.utc)


@pytest.mark.parametrize(
    ("keys", "zone"),
    [
        ({}, timezone.utc),
        ({"zone": BERLIN}, BERLIN),
        ({"opens": NINE.astimezone(BERLIN)}, BERLIN),
        ({"opens": NINE, "due": NINE.astimezone(BERLIN)}, BERLIN),
    ],
)
def test_the_zone(keys, zone):
    assert Clock.of(Assignment(SimpleNamespace(mode="exam"), **keys), "ada").zone == zone


CLOSES = "It closes on Fri 15 Jan 11:00 UTC."
PRACTICE = {"mode": "practice", "minutes": None, "late": Fraction(1, 8)}


def test_minutes_before_the_start_move_a_grant_too():
    student_clock = clock(until(200), longer(5))
    assert student_clock.granted == at(205)
    assert student_clock.closes == at(205)


@pytest.mark.parametrize(
    ("keys", "events", "now", "when", "advice"),
    [
        ({}, [], -5, "opens Fri 15 Jan 09:00 UTC", "It opens on Fri 15 Jan 09:00 UTC."),
        (
            {},
            [],
            70,
            "due Fri 15 Jan 11:00 UTC",
            f"You have 50 minutes from when you start, and the clock cannot be stopped. {CLOSES}",
        ),
        (
            {},
            [],
            100,
            "due Fri 15 Jan 11:00 UTC",
            f"It would take 50 minutes, but it closes before then: you have 20 minutes if you start now. {CLOSES}",
        ),
        (
            {"due": None},
            [longer(5)],
            5,
            "",
            "You have 55 minutes from when you start, and the clock cannot be stopped.",
        ),
        ({}, [started(1)], 5, "ends Fri 15 Jan 09:51 UTC", "Your time ends on Fri 15 Jan 09:51 UTC."),
        ({}, [started(100)], 105, "due Fri 15 Jan 11:00 UTC", CLOSES),
        (
            {},
            [started(1), until(65)],
            5,
            "ends Fri 15 Jan 10:05 UTC",
            "You have been given time until Fri 15 Jan 10:05 UTC.",
        ),
        (
            {},
            [started(1), until(125)],
            5,
            "due Fri 15 Jan 11:05 UTC",
            "You have been given time until Fri 15 Jan 11:05 UTC.",
        ),
        ({}, [started(1)], 52, "time is up", "Time is up. What you answered before then is saved, and counts."),
        ({}, [], 121, "time is up", "It has closed, and you did not start it."),
        (
            PRACTICE,
            [],
            5,
            "due Fri 15 Jan 11:00 UTC",
            "It is due on Fri 15 Jan 11:00 UTC. After that, each day begun costs 12.5% of a score.",
        ),
        (
            PRACTICE,
            [],
            1561,
            "was due Fri 15 Jan 11:00 UTC",
            "It was due on Fri 15 Jan 11:00 UTC. Work that you do now is 2 days late, and loses 25% of its score. "
            "Points that you already have stay.",
        ),
    ],
)
def test_what_the_student_is_told(keys, events, now, when, advice):
    student_clock = clock(*events, **keys)
    assert clock_messages.dates_in_brief(student_clock, at(now)) == when
    assert clock_messages.dates_in_full(assignment(**keys), student_clock, at(now)) == advice
