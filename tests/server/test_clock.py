"""One student's clock, to the second."""

from datetime import datetime, timedelta, timezone

import pytest

from trainer.grading.course import Ruling
from trainer.server.clock import Sitting

NINE = datetime(2027, 1, 15, 9, 0, tzinfo=timezone.utc)


def at(minutes, seconds=0):
    return None if minutes is None else NINE + timedelta(minutes=minutes, seconds=seconds)


def sitting(exam=True, opens=0, due=120, minutes=50, started=None, extra=0, closed=None):
    """Times are in minutes after nine."""
    ruling = Ruling(opens=at(opens), due=at(due), minutes=minutes)
    return Sitting(ruling, exam, at(started), timedelta(minutes=extra), at(closed))


@pytest.mark.parametrize(
    ("keys", "last"),
    [
        ({"started": 10}, 60),
        ({"started": 100}, 120),
        ({"started": 10, "extra": 5}, 65),
        ({"started": 100, "extra": 5}, 125),
        ({"started": 10, "closed": 30}, 30),
        ({"started": 10, "closed": 30, "extra": 5}, 35),
        ({"started": 100, "closed": 130}, 120),
        ({"started": 10, "due": None}, 60),
        ({"minutes": None}, 120),
        ({"started": 100, "exam": False}, 150),
    ],
)
def test_the_last_moment_counts_and_the_next_does_not(keys, last):
    own = sitting(**keys)
    assert [own.gate(at(last, seconds)) for seconds in (-1, 0, 1)] == ["open", "open", "over"]
    assert [own.seconds_left(at(last, seconds)) for seconds in (-61, -0.5, 0, 30)] == [61, 0, 0, 0]


def test_before_the_start():
    own = sitting()
    assert [own.gate(time) for time in (at(0, -1), at(0), at(120), at(120, 1))] == ["early", "ready", "ready", "over"]
    assert [own.seconds_left(time) for time in (at(-1), at(1), at(121))] == [None, None, 0]


def test_practice_with_no_length_never_ends():
    own = sitting(exam=False, minutes=None, opens=None)
    assert (own.gate(at(-9999)), own.gate(at(9999)), own.seconds_left(at(0))) == ("open", "open", None)


@pytest.mark.parametrize(
    ("keys", "now", "when", "advice"),
    [
        ({}, -5, "opens Fri 15 Jan 09:00 UTC", "It opens on Fri 15 Jan 09:00 UTC."),
        (
            {},
            5,
            "due Fri 15 Jan 11:00 UTC",
            "You have 50 minutes from when you start, and the clock cannot be stopped. It",
        ),
        ({}, 100, "due Fri 15 Jan 11:00 UTC", "You have 20 minutes"),
        ({"due": None, "extra": 5}, 5, "", "You have 55 minutes"),
        ({"started": 1, "extra": 5}, 5, "due Fri 15 Jan 11:05 UTC", "It is due on Fri 15 Jan 11:05 UTC."),
        ({"started": 1}, 52, "time is up", "Time is up."),
    ],
)
def test_what_the_student_is_told(keys, now, when, advice):
    own = sitting(**keys)
    assert own.when(at(now)) == when and own.advice(at(now)).startswith(advice)
