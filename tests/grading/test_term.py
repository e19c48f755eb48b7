"""A term in one course file, with every mix-up at once."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from tests.grading.simulated_students import Machine, csv_rows, download, rows_by_student
from tests.support import CORNER, generated, write_pack

OWN = generated(variables=2, constraints=2, pivots=2)
COURSE = """\
kind: course
format: 1
roster: roster.csv
aliases: {st4: st04}
assignments:
  - pack: week-1.yaml
    submissions: [week-1.zip, late]
    earlier: [week-1-as-sent.yaml]
    due: 2027-01-15T23:59+01:00
    late: 1/10
    students:
      st06: {due: 2027-01-18T23:59+01:00}
      st07: {score: 18, note: marked on paper}
      st09: {accept: true}
  - pack: exam.yaml
    submissions: exam
    weight: 2
"""
EXPORTS = ["--csv", "g.csv", "--canvas", "c.csv", "--moodle", "m.csv", "--feedback", "notes", "--report", "r.txt"]


@pytest.fixture
def term():
    students = "".join(f'"S{n}, Student",1{n:02},,st{n:02},A\n' for n in range(1, 13))
    Path("roster.csv").write_text(f"Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n{students}")
    Path("course.yaml").write_text(COURSE)
    mended = {**CORNER, "subject_to": ["x1 + x2 <= 18"]}
    with_a_typo = {**CORNER, "subject_to": ["x1 + x2 <= 81"]}
    week = write_pack(mended, OWN, name="week-1.yaml")
    sent = write_pack(with_a_typo, OWN, name="week-1-as-sent.yaml", id="week-1")
    copy = write_pack(mended, OWN, name="week-1 (1).yaml")
    exam = write_pack(OWN, name="exam.yaml", id="exam", format=2, mode="exam")
    uploads = {
        "s1student_101": Machine("st02").play(week).file(week),
        "s2student_102": Machine("st02").play(week, slips=["optimal"]).file(week),
        "s3student_103": Machine("Student S3").play(sent).file(sent),
        "s5student_LATE_105": Machine("st05").play(week).file(week, "2027-01-17T10:00:00+00:00"),
        "s6student_LATE_106": Machine("st06").play(week).file(week, "2027-01-17T10:00:00+00:00"),
        "s8student_108": Machine("st08").play(week, "corner").file(week),
        "s9student_109": Machine("st02").play(week, slips=["hint"]).file(week),
        "s10student_LATE_110": Machine("st10").play(copy).file(copy),
        "s11student_111": "an essay",
    }
    download("week-1.zip", {f"{who}_900_work.json": text for who, text in uploads.items()})
    download(
        "late", {"a.json": Machine("st4").play(week).file(week), "b.json": Machine("st08").play(week, "own").file(week)}
    )
    sittings = {
        "a.json": Machine("st02").play(exam, slips=["optimal"]),
        "b.json": Machine("st02").play(exam, at="2027-01-12 12:00:00"),
        "c.json": Machine("ts03").play(exam).correct_id("st03"),
        "d.json": Machine("st01").play(exam),
    }
    download("exam", {name: machine.file(exam) for name, machine in sittings.items()})


def test_the_gradebook(cli, term):
    run = cli("grade", "course.yaml", *EXPORTS)
    assert csv_rows("g.csv")[0] == ["student", "name", "week-1", "exam", "total", "notes"]
    assert {
        student: (row["week-1"], row["exam"], row["total"]) for student, row in rows_by_student("g.csv").items()
    } == {
        "st01": ("", "10", "20"),
        "st02": ("16", "8", "32"),
        "st03": ("20", "10", "40"),
        "st04": ("20", "", "20"),
        "st05": ("16", "", "16"),
        "st06": ("20", "", "20"),
        "st07": ("18", "", "18"),
        "st08": ("20", "", "20"),
        "st09": ("18", "", "18"),
        "st10": ("18", "", "18"),
        "st11": ("", "", ""),
        "st12": ("", "", ""),
    }
    for student, message in {
        "st01": "week-1: held",
        "st05": "late by 2 days begun: 2027-01-17 11:00 by the student's own clock, and Canvas marks it late",
        "st06": "nothing is taken off",
        "st07": "marked on paper",
        "st11": "upload rejected",
        "st12": "week-1: missing; exam: missing",
    }.items():
        assert message in rows_by_student("g.csv")[student]["notes"]
    assert run.status == 1
    assert run.out.startswith("Needs you (3)\n! week-1: held:")
    assert run.out.count("missing") == 2

    assert csv_rows("m.csv") == [["student", "week-1", "exam"], ["st02", "16", "8"], ["st03", "20", "10"]]
    assert csv_rows("m-exam.csv")[1:] == [["st01", "10"]]
    assert len(csv_rows("m-week-1.csv")) == 8
    assert "m-exam.csv" in run.err
    assert all(row[-1] for file in Path().glob("c*.csv") for row in csv_rows(file))

    written = {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}
    assert cli("grade", "course.yaml", *EXPORTS).out == run.out
    assert all(path.read_bytes() == content for path, content in written.items())


def test_feedback_settles_a_dispute(cli, term, snapshot):
    cli("grade", "course.yaml", "--feedback", "notes")
    assert Path("notes/st02.txt").read_text("utf-8").partition("\nown: ")[0] == snapshot
    assert "Sum: 8 + 8 = 16" in Path("notes/st05.txt").read_text("utf-8")


def test_check_reads_a_course_and_its_packs(cli, term):
    run = cli("check", "course.yaml")
    assert run.status == 0
    assert "exam.yaml has 0 faults" in run.out
    assert "The roster has 12 students" in run.out
    faulty = COURSE.replace("st07:", "st7:").replace("15T23:59+01:00", "15").replace("{st4: st04}", "{st01: st04}")
    Path("course.yaml").write_text(faulty.replace("exam.yaml", "none.yaml"))
    run = cli("check", "course.yaml")
    for message in (
        ":4: 'st01' is the id of",
        ":9: 'due' cannot be",
        "Did you mean 'st07'?",
        "none.yaml: cannot be read",
    ):
        assert message in run.out
    assert run.status == 1
    assert cli("grade", "course.yaml").status == 2


def test_the_starter_fits_its_schema(cli):
    assert cli("new", "--course").status == 0
    for text in (Path("course.yaml").read_text("utf-8"), COURSE):
        jsonschema.validate(yaml.safe_load(text), json.loads(cli("schema", "--course").out))
