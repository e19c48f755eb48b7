"""What lateness costs, to the second."""

from datetime import datetime, timedelta, timezone
from fractions import Fraction
from pathlib import Path

import pytest
import yaml

from tests.support import CORNER, write_pack
from trainer.grading.course.course_file import load_course
from trainer.grading.submissions.lateness import lateness
from trainer.grading.submissions.uploaders import Uploader
from trainer.grading.timing.clock import Clock, Granted

DUE = datetime(2027, 1, 15, 12, 0, tzinfo=timezone(timedelta(hours=1)))
SECOND = timedelta(seconds=1)
DAY = timedelta(days=1)


def assignment(**keys):
    """An assignment in which the student `extended` has two more days. A key that is given as `None` is left out."""
    entry = {"pack": write_pack(CORNER), "due": DUE.isoformat(), "late": "3/10", **keys}
    entry["students"] = {"extended": {"due": (DUE + 2 * DAY).isoformat()}}
    entry = {key: value for key, value in entry.items() if value}
    Path("course.yaml").write_text(yaml.safe_dump({"kind": "course", "assignments": [entry]}))
    return load_course(Path("course.yaml")).assignments[0]


def late_for(assignment, student, uploader, written):
    return lateness(assignment, Clock.of(assignment, student), uploader, written)


@pytest.mark.parametrize(
    ("after", "kept", "message"),
    [
        (-DAY, 1, ""),
        (0 * DAY, 1, ""),
        (
            SECOND,
            Fraction(7, 10),
            "late by 1 day begun: 2027-01-15 12:00 by the student's own clock; 3/10 of its score",
        ),
        (DAY, Fraction(7, 10), "late by 1 day"),
        (DAY + SECOND, Fraction(4, 10), "late by 2 days"),
        (3 * DAY, Fraction(1, 10), "9/10 of its score"),
        (3 * DAY + SECOND, 0, "all of its score"),
    ],
)
def test_each_day_begun_costs_its_share(after, kept, message):
    late = late_for(assignment(), "ada", None, (DUE + after).astimezone(timezone.utc))
    assert late.share_kept == kept
    assert message in late.note
    assert bool(late.note) == bool(message)
    assert late_for(assignment(), "extended", None, DUE + 2 * DAY + after).share_kept == kept


def uploader(time=None, late=False):
    return Uploader("Canvas", "7", "Ada", time=time, late=late)


@pytest.mark.parametrize(
    ("keys", "student", "upload", "written", "kept", "message"),
    [
        ({}, "ada", uploader(DUE + SECOND), DUE - DAY, Fraction(7, 10), "by Canvas's clock"),
        ({}, "ada", uploader(DUE), DUE + DAY, 1, ""),
        ({}, "ada", uploader(DUE.replace(tzinfo=None) + SECOND), None, Fraction(7, 10), "12:00"),
        ({}, "ada", uploader(DUE.replace(tzinfo=None)), None, 1, ""),
        ({}, "ada", uploader(late=True), DUE - DAY, Fraction(7, 10), "the mark counts as 1 day"),
        ({}, "ada", uploader(late=True), DUE + DAY + SECOND, Fraction(4, 10), "and Canvas marks it late"),
        ({}, "extended", uploader(late=True), DUE + DAY, 1, "within the student's own due date"),
        ({"late": None}, "ada", None, None, 1, "whether it is late is not known"),
        ({"late": None, "due": None}, "ada", None, None, 1, ""),
        ({"late": None, "due": None}, "ada", uploader(late=True), DUE, 1, "late: Canvas marks it late"),
        ({"late": None, "due": None}, "extended", uploader(late=True), DUE, 1, "within the student's own due date"),
        ({"late": None}, "ada", None, DUE + DAY, 1, "late by 1 day"),
        ({"late": None}, "ada", uploader(late=True), DUE, 1, "marks it late, by its own clock"),
    ],
)
def test_whose_clock_counts(keys, student, upload, written, kept, message):
    late = late_for(assignment(**keys), student, upload, written)
    assert late.share_kept == kept
    assert message in late.note
    assert bool(late.note) == bool(message)


@pytest.mark.parametrize(
    ("student", "upload", "warning"),
    [("ada", None, "the file has no time"), ("extended", uploader(late=True), "it has no time to tell")],
)
def test_with_no_time_nothing_is_taken_off_and_it_is_flagged(student, upload, warning):
    late = late_for(assignment(), student, upload, None)
    assert late.share_kept == 1
    assert late.note == ""
    assert warning in late.warning


def test_the_hour_that_comes_twice_is_late_the_second_time():
    homework = assignment(due="2027-10-31 02:30 CEST")
    assert late_for(homework, "ada", None, datetime(2027, 10, 31, 1, 10, tzinfo=timezone.utc)).share_kept == Fraction(
        7, 10
    )


def test_the_very_moment_of_a_grant_is_on_time():
    homework = assignment()
    clock = Clock.of(homework, "ada", [Granted(DUE + DAY)])
    assert [lateness(homework, clock, None, DUE + DAY + after).share_kept for after in (0 * DAY, SECOND)] == [
        1,
        Fraction(7, 10),
    ]


def test_lateness_that_costs_nothing_says_nothing_of_a_cost():
    assert late_for(assignment(late=None), "ada", None, DUE + DAY).note.endswith("by the student's own clock")
