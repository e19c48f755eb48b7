"""A pack, a store and a submission of each format, as that format wrote them. Never edit these files."""

import json
import shutil
from contextlib import closing
from datetime import datetime, timedelta, timezone
from fractions import Fraction
from pathlib import Path

import yaml

from tests.server.conftest import classroom
from tests.server.serving import grades, links_in
from tests.support import carried_over
from trainer.server.served_backend import ServedBackend
from trainer.teaching.packs.catalog import open_pack
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.attempt import FIRST_RULES
from trainer.teaching.tutor.versions import version_saved

FIRST = Path(__file__).parent / "1"
SCORES = {
    "algebra": 9.0,
    "matrix": 10.8,
    "own": 3.86,
    "big-m": 7.8,
    "revised": 12.0,
    "dual": 7.8,
    "epsilon": 9.0,
    "convert": 10.8,
    "bases": 9.0,
    "sets": 1.63,
}


def test_a_pack_of_format_1(cli):
    run = cli("check", FIRST / "pack.yaml")
    assert run.status == 0
    assert "warning" not in run.out


def test_a_submission_of_format_1(cli):
    (record,) = cli("grade", FIRST / "pack.yaml", FIRST / "submission.json", "--json").records
    assert record["student"] == "Zoë-7"
    assert record["reason"] is None
    assert record["exercises"] == SCORES


def test_a_store_of_format_1(cli, home):
    home.mkdir()
    shutil.copy(FIRST / "progress.sqlite3", home)
    assert {line["id"]: line["score"] for line in cli("list", FIRST / "pack.yaml", "--json").records} == SCORES
    assert cli("play", FIRST / "pack.yaml", "own", "--json").records[0]["mistakes"] == 1
    assert {"entering", "arithmetic", "dual"} <= {line["skill"] for line in cli("coach", "--json").records}


SECOND = FIRST.with_name("2")
SERVED = FIRST.with_name("course-1")
SCORES_2 = {"fresh": 9.0, "phases": 9.0, "single": 9.0, "story": 25.8, "letters": 4.5}
COURSE_ROWS = [
    ["ab12", "Student A", "57.3", "114.6"],
    ["ef56", "Student E", "18", "36"],
    ["zoe7", "Student Z", "57.3", "114.6"],
]


def test_a_pack_a_store_and_a_submission_of_format_2(cli, home):
    home.mkdir()
    shutil.copy(SECOND / "progress.sqlite3", home)
    (record,) = cli("grade", SECOND / "pack.yaml", SECOND / "submission.json", "--json").records
    listed = {line["id"]: line["score"] for line in cli("list", SECOND / "pack.yaml", "--json").records}
    assert record["exercises"] == listed == SCORES_2
    assert record["reason"] is None
    assert "has 0 faults" in cli("check", SECOND / "pack.yaml").out


def test_a_course_file_and_a_servers_data_folder_of_format_1(cli):
    for folder in (SECOND, SERVED):
        shutil.copytree(folder, folder.name)
    assert cli("grade", "course-1/course.yaml", "--csv", "grades.csv").status == 0
    assert [line.split(",")[:4] for line in Path("grades.csv").read_text("utf-8-sig").splitlines()[1:]] == COURSE_ROWS
    with closing(classroom("course-1/course.yaml", "course-1/course-data")) as room:
        assert (
            ServedBackend(room.snapshot, room.snapshot.seats.by_key["ab12"], room.now()).contents("frozen-2").done == 5
        )


TERM_SCORES = {
    "st01": ("10", "10"),
    "st02": ("8", "6.67"),
    "st03": ("10", ""),
    "st004": ("9", ""),
    "st05": ("", "0"),
}
"""The scores in the week's practice and in the exam.

The release that wrote the folder gave the same; but 0 to st004, whose id had been changed, and nothing to st05, who
only started.
"""


def test_a_data_folder_of_format_1_goes_on_in_the_middle_of_a_term(cli):
    """The term has time given for practice, a second attempt, a closed exam, and five minutes given two days later."""
    shutil.copytree(FIRST.with_name("course-1-term"), ".", dirs_exist_ok=True)
    links = links_in("course-data")
    now = datetime(2026, 10, 22, 9, 31, tzinfo=timezone.utc)

    def scores():
        return {student: (row["week"], row["exam"]) for student, row in grades(cli, "course.yaml").items()}

    assert scores() == TERM_SCORES
    with closing(classroom(now=lambda: now)) as room:
        room.publish_links("http://127.0.0.1:8000")
        assert links_in("course-data") == links
        assert scores() == TERM_SCORES
        exam = room.snapshot.timetable("exam")
        seats = room.snapshot.seats.by_key
        assert [exam.clock(seats[key]).gate(now) for key in ("st01", "st02")] == ["over", "open"]
        assert [exam.released(now + timedelta(minutes=later)) for later in (3.9, 4)] == [False, True]
        assert ServedBackend(room.snapshot, seats["st4"], now).contents("week").summary.score == 9


THIRD = FIRST.with_name("3")
SERVED_2 = FIRST.with_name("course-2")
SCORES_3 = {"level": 10.0, "whole": 16.0}
"""`whole` has 8 for a dual with one mistake, 10 for a change, and −2 for a wrong choice and then the right one."""


def test_a_store_of_format_3_and_a_submission_of_format_2(cli, home):
    home.mkdir()
    shutil.copy(THIRD / "progress.sqlite3", home)
    (record,) = cli("grade", THIRD / "pack.yaml", THIRD / "submission.json", "--json").records
    listed = {line["id"]: line["score"] for line in cli("list", THIRD / "pack.yaml", "--json").records}
    assert record["exercises"] == listed == SCORES_3
    assert record["reason"] is None


def test_a_data_folder_of_format_2(cli):
    shutil.copytree(SERVED_2, "data")
    (record,) = cli("grade", THIRD / "pack.yaml", "data", "--json").records
    assert record["exercises"] == SCORES_3


def test_a_data_folder_of_format_3(cli):
    """The same term, later: st02 has finished, st03 was spared a second closing, and st05 had time taken back."""
    shutil.copytree(FIRST.with_name("course-3"), "course-data")
    Path("course.yaml").write_text("a fault: [")
    with closing(classroom(now=lambda: datetime(2026, 10, 22, 9, 40, tzinfo=timezone.utc))) as room:
        exam = {}
        for student, seat in room.snapshot.seats.by_key.items():
            contents = ServedBackend(room.snapshot, seat, room.now()).contents("exam")
            exam[student] = (contents.gate, contents.summary.score)
    assert exam == {
        "st01": ("over", 10),
        "st02": ("over", 10),
        "st03": ("ready", 0),
        "st4": ("over", 0),
        "st05": ("over", 0),
    }


def test_grading_leaves_an_older_data_folder_as_it_is(cli):
    shutil.copytree(SERVED / "course-data", "data")
    assert cli("grade", SECOND / "pack.yaml", "data").status == 0
    assert Path("data/class.sqlite3").read_bytes() == (SERVED / "course-data/class.sqlite3").read_bytes()


def test_the_built_in_problems_stay_as_they_were_released():
    for name, released in json.loads((SECOND / "fingerprints.json").read_text()).items():
        fingerprints = [exercise.for_student("ada").fingerprint[:8] for exercise in open_pack(name).exercises]
        assert fingerprints == released.split()


def test_random_attempts_of_the_first_rules_score_no_lower():
    for saved in map(json.loads, (SECOND / "attempts.jsonl").read_text().splitlines()):
        exercises = read_pack(yaml.safe_dump(saved["pack"], sort_keys=False), "p").pack.exercises
        attempt = carried_over(version_saved(exercises, saved["fingerprint"], FIRST_RULES), saved["answers"])
        assert attempt.score >= Fraction(saved["score"]), saved
        assert attempt.finished >= saved["finished"], saved
        assert list(attempt.lines) == saved["answers"]
