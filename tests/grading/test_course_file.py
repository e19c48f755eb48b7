"""The course file as people type it."""

import json
from datetime import timezone
from fractions import Fraction
from pathlib import Path

import pytest

from tests.grading.simulated_students import Machine, download, rows_by_student
from tests.support import CORNER, write_pack
from trainer import TrainerError
from trainer.grading.course.course_file import load_course

BERLIN = "timezone: Europe/Berlin"


def write(*lines, top="", **pack):
    """Writes a course whose one assignment has these lines, with its pack and roster. `top` is a line above them."""
    write_pack(CORNER, id="p", **pack)
    Path("roster.csv").write_text("id\nab12\ncd34\n")
    indented = "".join(f"    {line}\n" for line in lines)
    Path("c.yaml").write_text(f"kind: course\n{top}\nroster: roster.csv\nassignments:\n  - pack: pack.yaml\n{indented}")
    return Path("c.yaml")


def read(*lines, top=""):
    """The assignment that has these lines."""
    return load_course(write(*lines, top=top)).assignments[0]


def in_utc(time):
    return f"{time.astimezone(timezone.utc):%Y-%m-%d %H:%M:%S}"


@pytest.mark.parametrize(
    ("typed", "top", "last"),
    [
        ("2027-01-15T23:59+01:00", "", "01-15 22:59:59"),
        ("2027-01-15T23.59+01:00", "", "01-15 22:59:59"),
        ("2027-01-15 23:59:00 +0100", "", "01-15 22:59:00"),
        ("2027-01-15T23:59:00.000Z", BERLIN, "01-15 23:59:00"),
        ("2027-01-15 17:00-05:00", "timezone: America/New_York", "01-15 22:00:59"),
        ("2027-01-15 23:59 -5", "", "01-16 04:59:59"),
        ("2027-01-15 23:59 UTC+5:30", "", "01-15 18:29:59"),
        ("2027-01-15 23:59", BERLIN, "01-15 22:59:59"),
        ("2027-07-15 23:59", BERLIN, "07-15 21:59:59"),
        ("2027-01-15 23.59", BERLIN, "01-15 22:59:59"),
        ("2027-1-5 9:05", "timezone: america/new york", "01-05 14:05:59"),
        ("2027/01/15 23h59", "timezone: +02:00", "01-15 21:59:59"),
        ("2027-01-15", BERLIN, "01-15 22:59:59"),
        ("2027-03-28", BERLIN, "03-28 21:59:59"),
        ("2027-10-31", BERLIN, "10-31 22:59:59"),
        ("2027-01-15 24:00", BERLIN, "01-15 22:59:59"),
        ("2027-01-15 Europe/Berlin", "", "01-15 22:59:59"),
        ("15 Jan 2027 5pm", BERLIN, "01-15 16:00:59"),
        ("Fri 15th January 2027, 5.30 p.m.", BERLIN, "01-15 16:30:59"),
        ("Friday, Jan. 15, 2027 at 11:59 PM ET", "", "01-16 04:59:59"),
        ("15-Sep-2027 12:30am", BERLIN, "09-14 22:30:59"),
        ("Sept 15 2027 12pm", BERLIN, "09-15 10:00:59"),
        ("15 Jan 2027 noon", BERLIN, "01-15 11:00:59"),
        ("01.02.2027 17:00", BERLIN, "02-01 16:00:59"),
        ("15/01/2027", BERLIN, "01-15 22:59:59"),
        ("1/15/2027 5pm (PST)", BERLIN, "01-16 01:00:59"),
        ("2027-01-15 23:59 Europe/London", BERLIN, "01-15 23:59:59"),
        ("2027-07-15 23:59 CEST", "", "07-15 21:59:59"),
        ("2027-07-15 23:59 BST", "timezone: Europe/London", "07-15 22:59:59"),
        ("2027-01-15 23:59 IST", "timezone: Asia/Kolkata", "01-15 18:29:59"),
        ("2027-10-31 02:30 CEST", BERLIN, "10-31 00:30:59"),
        ("2027-10-31 02:30 CET", BERLIN, "10-31 01:30:59"),
        ("2027-03-28 01:59", BERLIN, "03-28 00:59:59"),
        ("2027-01-15T23+01:00", "", "01-15 22:00:00"),
    ],
)
def test_a_due_date(typed, top, last):
    assert in_utc(read(f"due: {typed}", top=top).due) == f"2027-{last}"


@pytest.mark.parametrize(("typed", "first"), [("2027-01-15", "14 23:00:00"), ("15 Jan 2027 9am", "15 08:00:00")])
def test_it_opens_at_the_start_of_the_day_or_the_minute(typed, first):
    assert in_utc(read(f"opens: {typed}", top=BERLIN).opens) == f"2027-01-{first}"


@pytest.mark.parametrize(
    ("typed", "top", "cause"),
    [
        ("2027-01-15 23:59", "", "add one: timezone: Europe/Berlin"),
        ("01/02/2027", BERLIN, "2 January or 1 February"),
        ("15 Jan 5pm", BERLIN, "with its year"),
        ("next Friday", BERLIN, "with its year"),
        ("2027-02-30", BERLIN, "is not a date"),
        ("2027-15-01", BERLIN, "is not a date"),
        ("Mon 15 Jan 2027", BERLIN, "is a Friday"),
        ("2027-01-15 9:00-10:00", BERLIN, "from one time to another"),
        ("2027-01-15 17:00-18:00", BERLIN, "from one time to another"),
        ("2027-01-15 5", BERLIN, "needs its minutes, or am or pm"),
        ("2027-01-15 25:00", BERLIN, "no such time"),
        ("2027-01-15 17:00pm", BERLIN, "no such time"),
        ("2027-01-15 23.5", BERLIN, "Write it like"),
        ("2027-01-15 midnight", BERLIN, "start of that day or its end"),
        ("2027-01-15 12am", BERLIN, "start of that day or its end"),
        ("2027-01-15 23:59 CST", BERLIN, "not the name of one time zone"),
        ("2027-07-15 23:59 EST", "", "keeps EDT, not EST"),
        ("2027-07-15 23:59 GMT", "timezone: Europe/London", "keeps BST, not GMT"),
        ("2027-03-28 02:30", BERLIN, "the clocks skip 02:30"),
        ("2027-10-31 02:30", BERLIN, "twice on that day. Add +0200 or +0100"),
        ("2027-01-15 23:59", "timezone: Berlin", "Did you mean Europe/Berlin?"),
        ("2027-01-15 23:59", "timezone: ../../etc/passwd", "not the name of one time zone"),
    ],
)
def test_a_time_that_could_be_misread_is_refused_once(typed, top, cause):
    with pytest.raises(TrainerError) as refusal:
        read(f"due: {typed}", "late: 10%", top=top)
    assert cause in str(refusal.value)
    assert "\n" not in str(refusal.value)


@pytest.mark.parametrize(
    ("due", "upload", "score"),
    [
        ("2027-01-15 23:59", "2027-01-15-23-59-20", "10"),
        ("2027-01-15 23:59", "2027-01-16-00-00-00", "9"),
        ("2027-01-15", "2027-01-16-23-59-59", "9"),
        ("2027-10-30 23:59", "2027-10-31-23-30-00", "9"),
        ("2027-03-27 23:59", "2027-03-29-00-30-00", "8"),
    ],
)
def test_days_go_by_the_clock_on_the_wall(cli, due, upload, score):
    course = write(f"due: {due}", "late: 10 %", "submissions: in", top=BERLIN)
    download("in", {f"Week_ab12_attempt_{upload}_w.json": Machine("ab12").play("pack.yaml").file("pack.yaml")})
    cli("grade", course, "--csv", "g.csv")
    assert rows_by_student("g.csv")["ab12"]["p"] == score


@pytest.mark.parametrize(
    ("typed", "score", "warned"),
    [
        ("8", 8, False),
        ("8/10", 8, False),
        ("7.5 out of 10", "15/2", False),
        ("80%", 8, False),
        ("0", 0, False),
        ("16/20", 8, True),
        ("17/2", "17/2", True),
        ("3/4", "3/4", True),
        ("12/10", 12, True),
    ],
)
def test_a_score(typed, score, warned):
    course = load_course(write(f"students: {{ab12: {{score: {typed}}}}}"))
    assert course.assignments[0].student_settings("ab12").score == Fraction(score)
    assert bool(course.warnings) == warned


@pytest.mark.parametrize(
    "typed", ["in/*.json", "i?", "**/a*.json", "in\\a b.json", "in/a\\ b.json", "~/in", "~\\in\\*"]
)
def test_a_path(cli, typed, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    course = write(f"submissions: '{typed}'")
    download("in", {"a b.json": Machine("ab12").play("pack.yaml").file("pack.yaml"), ".DS_Store": "?"})
    run = cli("grade", course, "--json")
    assert run.status == 0
    assert [record["score"] for record in run.records] == [10]


def test_a_path_that_finds_nothing_is_said_first(cli):
    run = cli("grade", write("submissions: inn/*.json"))
    assert run.status == 1
    assert run.out.startswith("Needs you (1)\n! not found: nothing is at inn/*.json")


@pytest.mark.parametrize("slip", ["due: [2027", "\tdue: 2027", "submissions: *.json"])
def test_a_fault_of_yaml_is_named_by_every_command(cli, slip):
    course = write(slip)
    for command in ("grade", "check", "serve"):
        run = cli(command, course)
        assert run.status
        assert "c.yaml:6: " in run.out + run.err
    assert not Path("c-data").exists()


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("students: {ab12: {minutes: 75}}", "ab12 has 75 minutes, but p is open for only 50"),
        ("students: {ab12: {minutes: 75, due: 2027-01-15 10:15}}", ""),
        ("students: {ab12: {opens: 2027-01-18 9:00}}", "for ab12, p is due before it opens"),
        ("students: {ab12: {due: 2026-01-18}}", "for ab12, p is due before it opens"),
        ("students: {ab12: {due: 2027-01-15 9:30}}", "for ab12, p is due earlier than for the class"),
        ("students: {ab12: {opens: 2027-01-14 9:00, due: 2027-01-14 9:50}}", ""),
        ("late: 1", "'late: 1' takes off the whole score"),
        ("late: 100%", ""),
        ("minutes: 51", "everyone has 51 minutes"),
        ("minutes: 50", ""),
        ("students: {ab21: {minutes: 5}}", "'ab21' is not on the roster. Did you mean 'ab12'?"),
    ],
)
def test_an_accommodation_is_not_lost_in_silence(cli, line, warning):
    course = write("opens: 2027-01-15 9:00", "due: 2027-01-15 9:50", line, top=BERLIN, mode="exam")
    findings = [text for text in cli("check", course).out.splitlines() if text.startswith("c.yaml:")]
    assert len(findings) == (1 if warning else 0)
    assert all(warning in finding for finding in findings)
    assert warning in cli("grade", course).out


def test_a_warning_has_the_line_of_its_student(cli):
    course = write("students:", "  ab12: {note: a}", "  zz99: {note: b}", top=BERLIN)
    line = Path(course).read_text().splitlines().index("      zz99: {note: b}") + 1
    assert f"c.yaml:{line}: warning: 'zz99' is not on the roster" in cli("check", course).out


def test_a_file_that_canvas_does_not_mark_late_says_so(cli):
    course = write("due: 2020-01-15", "submissions: in", top=BERLIN)
    download("in", {"a_101_901_w.json": Machine("ab12").play("pack.yaml").file("pack.yaml")})
    assert "by the student's own clock, though Canvas does not mark it late" in cli("grade", course).out


def test_a_late_mark_with_no_time_is_not_taken_to_be_within_an_extension(cli):
    course = write("due: 2027-01-15", "late: 10%", "submissions: in", "students: {ab12: {due: 2027-01-18}}", top=BERLIN)
    record = json.loads(Machine("ab12").play("pack.yaml").file("pack.yaml"))
    download("in", {"a_LATE_101_901_w.json": json.dumps({**record, "written": None})})
    out = cli("grade", course).out
    assert "! doubt: ab12: Canvas marks it late, and it has no time to tell" in out
    assert "nothing is taken off" not in out


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("late: 10", "'late' is a share of the score, up to 100%"),
        ("late: 10% per day", "'late' cannot be '10% per day'. Write a share, like 10%"),
        ("minutes: 1:30", "'minutes' cannot be '1:30'. Write a whole number of minutes"),
        ("students: {ab12: {score: 8 1/2}}", "'score' cannot be '8 1/2'. Write points"),
        ("students: {ab12: {due: Dec 22, 2027}}", "If it follows a comma within a value, put that value in quotes"),
        ("students: {ab12: {minutes: +25}}", "'minutes' takes the place of what they had, and is not added"),
        ("students: {ab12: {score: +2}}", "'score' takes the place of what they had, and is not added"),
        ('submissions: "in\\b"', "backslash is special inside double quotes"),
        ("late: 1/8", "CET; each day late costs 12.5%"),
        ("students: {due: 2027-01-18}", "'due' stands where a student's id should"),
        ("minutes: 50 min", "p: due Fri 15 Jan 2027 23:59 CET; 50 minutes"),
    ],
)
def test_check_says_how_a_value_is_read_or_why_it_is_not(cli, line, message):
    assert message in cli("check", write("due: 2027-01-15", line, top=BERLIN)).out
