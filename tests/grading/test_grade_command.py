"""`submit` and `grade`, from one end to the other."""

import json
import zipfile
from pathlib import Path

import pytest

from tests.grading.simulated_students import csv_rows
from tests.support import CORNER, generated, write_pack

CANVAS_ROSTER = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)
    Points Possible,,,,,5
"One, Student",101,0001,s1,A,
"Two, Student",102,0002,s2,A,
"Three, Student",103,0003,s3,B,
"""


def edit_json(path, change, to=None):
    """Applies `change` to the JSON in the file, and writes it back, or to another file."""
    record = json.loads(path.read_text())
    change(record)
    Path(to or path).write_text(json.dumps(record))


def test_the_whole_loop_from_new_to_a_gradebook(cli, hand_in):
    assert cli("new", "week-1.yaml").status == cli("check", "week-1.yaml").status == 0
    hand_in("week-1.yaml", "s1")
    hand_in("week-1.yaml", "S2", slips=["hint"])
    Path("roster.csv").write_text(CANVAS_ROSTER)
    outputs = ["--csv", "all.csv", "--canvas", "canvas.csv", "--moodle", "moodle.csv", "--feedback", "notes"]
    run = cli("grade", "week-1.yaml", "in", "--roster", "roster.csv", *outputs)
    assert run.status == 0
    assert "missing: s3 (Three, Student)" in run.out
    assert csv_rows("all.csv") == [
        ["student", "name", "warm-up", "two-phase", "your-own", "score", "max_score", "notes"],
        ["s1", "One, Student", "10", "10", "10", "30", "30", ""],
        ["s2", "Two, Student", "9", "9", "9", "27", "30", ""],
        ["s3", "Three, Student", "", "", "", "", "30", "missing"],
    ]
    assert csv_rows("canvas.csv")[:3] == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "week-1"],
        ["Points Possible", "", "", "", "", "30"],
        ["One, Student", "101", "0001", "s1", "A", "30"],
    ]
    assert csv_rows("moodle.csv") == [["student", "week-1"], ["s1", "30"], ["s2", "27"]]
    assert "Score: 27/30" in Path("notes/s2.txt").read_text()


def test_mistakes_reach_the_feedback_and_the_class_report(cli, hand_in):
    pack = write_pack(CORNER)
    hand_in(pack, "s1", slips=["optimal"])
    hand_in(pack, "s2", slips=["optimal", "x3"])
    cli("grade", pack, "in", "--feedback", "notes", "--report", "report.txt")
    assert "2 students called it optimal too early" in Path("report.txt").read_text()
    assert "The reduced cost of x1 is −1" in Path("notes/s1.txt").read_text("utf-8")


def test_nothing_but_the_answers_is_trusted(cli, hand_in):
    pack = write_pack(CORNER)
    path = hand_in(pack, "s1", slips=["x3"])
    edit_json(path, lambda record: record.update(score=10))
    edit_json(path, lambda record: record["exercises"][0].update(score=10, maximize="x1"))
    assert cli("grade", pack, path, "--json").records[0]["score"] == 8
    edit_json(path, lambda record: record["exercises"][0].update(attempts=[["optimal", "done"]]))
    (record,) = cli("grade", pack, path, "--json").records
    assert record["score"] == 0
    assert "would not have saved" in record["reason"]


def test_a_copied_file_is_noticed_and_earns_nothing_on_a_generated_problem(cli, hand_in):
    pack = write_pack(CORNER, generated())
    edit_json(hand_in(pack, "s1", slips=["optimal"]), lambda record: record.update(student="s2"), to="in/s2.json")
    run = cli("grade", pack, "in", "--json")
    assert [record["exercises"] for record in run.records] == [{"corner": 8, "own": 8}, {"corner": 8, "own": 0}]
    assert "identical: s1 and s2 gave the same answers, mistakes included" in run.err


def test_an_edited_pack_regrades_and_a_changed_problem_stands_alone(cli, hand_in):
    other = {**CORNER, "id": "other"}
    path = hand_in(write_pack(CORNER, other), "s1", slips=["x3"])
    pack = write_pack({**CORNER, "intro": "New.", "points": 20}, {**other, "rule": "bland"}, scoring={"mistake": 0.5})
    (record,) = cli("grade", pack, path, "--json").records
    assert record["exercises"] == {"corner": 10, "other": 0}
    assert record["reason"].startswith("other: the answers are to a different problem")


def test_an_exam_played_as_practice_counts_its_first_attempt(cli, hand_in):
    cli("play", write_pack(CORNER), "--json", lines=["hint", "x3", "x2", "x4", "optimal"])
    cli("play", "pack.yaml", "--json", "--restart")
    path = hand_in("pack.yaml", "s1")
    assert cli("grade", "pack.yaml", path, "--json").records[0]["score"] == 10
    (record,) = cli("grade", write_pack(CORNER, mode="exam"), path, "--json").records
    assert record["score"] == 7
    assert "which an exam lacks" in record["reason"]


def test_of_two_files_the_better_counts(cli, hand_in):
    pack = write_pack(CORNER)
    edit_json(hand_in(pack, "s1"), lambda record: record.update(student=" S1 ", exercises=[]), to="in/again.json")
    run = cli("grade", pack, "in", "--json", "--csv", "all.csv")
    assert [(record["score"], record["counts"]) for record in run.records] == [(0, False), (10, True)]
    assert "in/s1.json counts instead" in run.records[0]["reason"]
    assert len(csv_rows("all.csv")) == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7\x00\xff", "not a text file"),
        (b'{"kind": "simplex', "not whole JSON"),
        (b"[" * 100_000, "not whole JSON"),
        (b"[1]", "some other JSON"),
        (b" " * 2_000_001, "larger than the limit"),
        ({"format": 3}, "Upgrade"),
        ({"pack": "another"}, "for the pack 'another'"),
        ({"student": "\x1b[2J"}, "cannot be a student id"),
        ({"exercises": [{"id": "corner", "fingerprint": "", "attempts": [[1]]}]}, "damaged"),
        ({"exercises": [{"id": "corner", "fingerprint": "", "attempts": [["x1"] * 20_001]}]}, "limit of 20,000"),
        ({"exercises": [{"id": "corner", "fingerprint": "", "attempts": [["x1"] * 5_001]}]}, "limit of 5,000"),
        ({"exercises": [{"id": "corner", "fingerprint": "", "attempts": [["x" * 20_001]]}]}, "characters in one"),
        ({"exercises": [{"id": "corner", "fingerprint": "", "attempts": [[]], "details": [3]}]}, "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_one_bad_file_is_one_line(cli, hand_in, content, message):
    pack = write_pack(CORNER)
    good = hand_in(pack, "s1")
    if isinstance(content, bytes):
        Path("in/bad.json").write_bytes(content)
    else:
        edit_json(good, lambda record: record.update(content), to="in/bad.json")
    run = cli("grade", pack, "in", "--json")
    assert run.status == 1
    assert [record["status"] for record in run.records] == ["rejected", "graded"]
    assert message in run.records[0]["reason"]
    assert "\x1b" not in run.err


def test_bulk_downloads_are_read_in_place(cli, hand_in):
    pack = write_pack(CORNER)
    with zipfile.ZipFile("all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(hand_in(pack, "s1"), "onestudent_LATE_101_555_pack-s1.json")
        archive.writestr("./Student Two_77_assignsubmission_file/pack.json", hand_in(pack, "s2").read_bytes())
        archive.writestr("../../escape.json", hand_in(pack, "s3").read_bytes())
        archive.writestr("__MACOSX/._pack.json", "litter")
        archive.writestr("bomb.json", " " * 5_000_000)
    Path("cut.zip").write_bytes(Path("all.zip").read_bytes()[:100])
    before = set(Path().rglob("*"))
    run = cli("grade", pack, "all.zip", "cut.zip", "--json", "--canvas", "canvas.csv")
    assert [record["score"] for record in run.records] == [10, 10, 10, None, None]
    assert set(Path().rglob("*")) - before == {Path("canvas.csv")}
    assert [row[1] for row in csv_rows("canvas.csv")[2:]] == ["101", "", ""]


def test_names_stay_text(cli, hand_in):
    pack = write_pack(CORNER)
    hand_in(pack, "=SUM(A1)[red]", to="in/a.json")
    assert "=SUM(A1)[red]" in cli("grade", pack, "in", "--csv", "all.csv").out
    assert csv_rows("all.csv")[1][0] == "'=SUM(A1)[red]"


def test_a_stranger_is_kept_out_of_the_imports(cli, hand_in):
    pack = write_pack(CORNER)
    hand_in(pack, "s9")
    Path("roster.csv").write_text("s1\n")
    run = cli("grade", pack, "in", "--roster", "roster.csv", "--moodle", "moodle.csv")
    assert "not on the roster: s9" in run.out
    assert csv_rows("moodle.csv")[1:] == []


def test_no_input_is_overwritten(cli, hand_in):
    pack = write_pack(CORNER)
    hand_in(pack, "s1")
    before = Path(pack).read_text()
    assert cli("grade", pack, "in", "--csv", pack).status == cli("submit", pack, "-o", pack).status == 2
    assert Path(pack).read_text() == before


def test_a_student_must_be_named_once(cli):
    pack = write_pack(CORNER, generated())
    cli("play", pack, "corner", "--json", lines=["x2", "x4", "optimal"])
    for arguments in (["submit", pack], ["play", pack, "own", "--json"]):
        run = cli(*arguments)
        assert run.status == 2
        assert "--student ID" in run.err
    assert "10/20 points" in cli("--student", "s1", "submit", pack).out
    assert cli("play", pack, "own", "--json").status == 0
    assert "0/20 points. It holds no answers" in cli("submit", pack, "--student", "s2").out


def test_a_fuller_submission_is_never_lost(cli, hand_in, home):
    pack = write_pack(CORNER)
    path = hand_in(pack, "s1")
    before = path.read_text()
    out = cli("submit", pack, "--student", "1s", "-o", path).out
    assert "There is work under s1" in out
    assert "held more answers" in out
    assert [copy.read_text() for copy in (home / "replaced").iterdir()] == [before]


def test_naming_the_wrong_pack_leaves_the_gradebook_alone(cli, hand_in):
    hand_in(write_pack(CORNER), "s1")
    cli("grade", "pack.yaml", "in", "--csv", "all.csv")
    assert cli("grade", "cycling", "in", "--csv", "all.csv").status == 1
    assert csv_rows("all.csv")[1][0] == "s1"


def test_a_rejected_canvas_upload_is_told_from_none(cli):
    Path("roster.csv").write_text(CANVAS_ROSTER)
    Path("twostudent_102_556_essay.json").write_text("not a submission")
    run = cli("grade", write_pack(CORNER), "twostudent_102_556_essay.json", "--roster", "roster.csv", "--csv", "a.csv")
    assert [row[-1].partition(":")[0] for row in csv_rows("a.csv")[1:]] == ["missing", "upload rejected", "missing"]
    assert "missing: s1 (One, Student), s3 (Three, Student)\n" in run.out
