"""A grade goes to the student who earned it."""

import unicodedata
from pathlib import Path

import pytest

from tests.grading.simulated_students import Machine, download, rows_by_student
from tests.support import CORNER, generated, write_pack
from trainer.grading.scoring import parallel_replay

OWN = generated(variables=2, constraints=2, pivots=2)
PEOPLE = {"st01": ("Anna", "One", 1), "st02": ("Böb", "Two", 2)}
PLATFORMS = {
    "canvas": lambda id, first, last, n: f"{last.lower()}{first.lower().replace('ö', 'o')}_10{n}_55{n}_pack.json",
    "moodle": lambda id, first, last, n: f"{first} {last}_50{n}_assignsubmission_file/onea_101_1_pack.json",
    "moodle-flat": lambda id, first, last, n: f"{first} {last}_50{n}_assignsubmission_file_pack.json",
    "brightspace": lambda id, first, last, n: f"30{n}-77 - {first} {last} - Jan 13, 2027 905 AM - a - b.json",
    "brightspace-folders": lambda id, first, last, n: f"30{n}-77 - {first} {last} - Jan 13, 2027 905 AM/a.json",
    "blackboard": lambda id, first, last, n: f"Week_3_{id}_attempt_2027-01-13-09-05-00_pack.json",
    "gradescope": lambda id, first, last, n: f"export/submission_{n}/pack.json",
}
"""For each platform, how its download names the file of the nth student."""
RECEIPTS = {
    "index.html": "<html>",
    "Week_3_st01_attempt_2027-01-13-09-05-00.txt": "Name: Anna One (st01)",
    "Anna One_501_assignsubmission_onlinetext/onlinetext.html": "Here it is.",
    "export/submission_metadata.yml": "".join(
        f"submission_{n}:\n  :submitters:\n  - :name: {first} {last}\n    :sid: {id}\n    :email: {id}@example.edu\n"
        "  :created_at: 2027-01-13 09:05:00.123456000 Z\n"
        for id, (first, last, n) in PEOPLE.items()
    ),
}


def uploaded(platform, **files):
    """Writes the roster, and the platform's download of the files, which are given by the id of their uploader."""
    Path("roster.csv").write_text("id,name\nst01,Anna One\nst02,Böb Two\n", "utf-8")
    return download("all.zip", RECEIPTS | {PLATFORMS[platform](id, *PEOPLE[id]): text for id, text in files.items()})


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_file_under_a_classmates_id_is_held(cli, platform):
    pack = write_pack(CORNER, OWN)
    perfect = Machine("st02").play(pack).file(pack)
    flawed = Machine("st02").play(pack, slips=["optimal"]).file(pack)
    files = uploaded(platform, st01=perfect, st02=flawed)
    run = cli("grade", pack, files, "--roster", "roster.csv", "--json", "--csv", "g.csv")
    lines = [(record["status"], record["student"], record["typed"], record["score"]) for record in run.records]
    assert run.status == 1
    assert lines == [("held", None, "st02", None), ("graded", "st02", "st02", 16)]
    assert [row["score"] for row in rows_by_student("g.csv").values()] == ["", "16"]
    assert "st01: {accept: true}" in run.err


@pytest.mark.parametrize("platform", PLATFORMS)
def test_without_a_roster_two_accounts_never_share_an_id(cli, platform):
    pack = write_pack(CORNER)
    perfect = Machine("st02").play(pack).file(pack)
    flawed = Machine("st02").play(pack, slips=["optimal"]).file(pack)
    files = uploaded(platform, st01=perfect, st02=flawed)
    run = cli("grade", pack, files, "--json")
    second = "graded" if platform in ("blackboard", "gradescope") else "held"
    assert run.status == 1
    assert [record["status"] for record in run.records] == ["held", second]


@pytest.mark.parametrize("typed", ["st1", "Anna One", "anna@elsewhere.example"])
@pytest.mark.parametrize("platform", PLATFORMS)
def test_the_uploader_gets_it_whatever_they_typed(cli, platform, typed):
    pack = write_pack(OWN)
    files = uploaded(platform, st01=Machine(typed).play(pack).file(pack))
    run = cli("grade", pack, files, "--roster", "roster.csv", "--json")
    (record,) = run.records
    assert run.status == 0
    assert record["student"] == "st01"
    assert record["typed"] == typed
    assert record["score"] == 10
    assert f"typed '{typed}'" in record["reason"]


@pytest.mark.parametrize(("typed_ids", "status"), [(["st01", "st02"], "graded"), (["st02", "st02"], "held")])
def test_namesakes_are_told_apart_by_their_ids_or_not_at_all(cli, typed_ids, status):
    pack = write_pack(CORNER)
    Path("roster.csv").write_text("id,name\nst01,Student A\nst02,Student A\n")
    files = {
        f"Student A_{number}_assignsubmission_file/a.json": Machine(typed).play(pack).file(pack)
        for number, typed in enumerate(typed_ids)
    }
    run = cli("grade", pack, download("all.zip", files), "--roster", "roster.csv", "--json")
    assert [record["status"] for record in run.records] == [status, status]


@pytest.mark.parametrize(
    ("typed", "real_id"), [("st4", "st04"), ("7", "007"), ("A Student", "st04"), ("st04@x.example", "st04")]
)
def test_with_no_uploader_the_alias_is_printed(cli, typed, real_id):
    pack = write_pack(OWN)
    Path("roster.csv").write_text("id,name\nst04,Student A\n007,Student B\nst05,Student C")
    files = download("in", {"a.json": Machine(typed).play(pack).file(pack)})
    out = cli("grade", pack, files, "--roster", "roster.csv").out
    assert out.startswith("Needs you (1)\n! not on the roster")
    assert f"aliases: {{{typed}: {real_id}}}" in out


def test_work_keeps_the_id_that_its_problems_were_made_for(cli):
    pack = write_pack(OWN, mode="exam")
    machine = Machine("ts01").play(pack, slips=["optimal"]).correct_id("st01").play(pack)
    (record,) = cli("grade", pack, download("in", {"a.json": machine.file(pack)}), "--json").records
    assert record["student"] == "st01"
    assert record["score"] == 8
    assert "made for 'ts01'" in record["reason"]
    Path("roster.csv").write_text("st01\nts01")
    assert cli("grade", pack, "in", "--json", "--roster", "roster.csv").records[0]["status"] == "held"


@pytest.mark.parametrize("format", [1, 2])
def test_two_exam_attempts_are_flagged_and_the_earlier_counts(cli, format):
    pack = write_pack(OWN, mode="exam", format=format, id="p")
    first = Machine("s1").play(pack, steps=1)
    files = {"0.json": Machine("s1").play(pack, at="2027-01-12 11:00:00").file(pack), "1.json": first.file(pack)}
    files["2.json"] = first.play(pack, steps=1).file(pack)
    assert "Needs you" not in cli("grade", pack, download("same", files), "--csv", "g.csv").out
    files["3.json"] = Machine("s1").play(pack, slips=["optimal"], at="2027-01-12 09:00:00").file(pack)
    out = cli("grade", pack, download("in", files), "--csv", "g.csv").out
    assert rows_by_student("g.csv")["s1"]["score"] == "8"
    assert "2 different attempts at an exam exercise" in out


def test_attempts_are_limited_across_machines_and_each_has_its_own_problem(cli):
    pack = write_pack({**OWN, "attempts": 2}, format=2, id="p")
    machine = Machine("s1").play(pack, slips=["hint"] * 3).play(pack, slips=["hint"], restart=True)
    files = {"a.json": machine.file(pack), "b.json": Machine("s1").play(pack, at="2027-01-13 09:00:00").file(pack)}
    out = cli("grade", pack, download("in", files), "--csv", "g.csv").out
    assert rows_by_student("g.csv")["s1"]["score"] == "9"
    assert "the first 2 count" in out
    assert len({saved for (saved,) in machine.store.database.run("SELECT fingerprint FROM attempts")}) == 2


@pytest.mark.parametrize(
    ("sent", "saved"),
    [
        ("week-3", "week-3 (1)"),
        ("week-3", "week-3 - Copy"),
        ("week-3", "mine"),
        ("übung", unicodedata.normalize("NFD", "übung")),
    ],
)
def test_a_pack_with_no_id_may_be_renamed(cli, sent, saved):
    theirs = write_pack(CORNER, OWN, name=f"{saved}.yaml")
    files = download("in", {"a.json": Machine("s1").play(theirs).file(theirs)})
    assert cli("grade", write_pack(CORNER, OWN, name=f"{sent}.yaml"), files, "--json").records[0]["score"] == 20


def test_other_processes_grade_alike(cli, monkeypatch):
    pack = write_pack(CORNER, OWN)
    files = {}
    for hint_count in range(3):
        hints = ["hint" for _ in range(hint_count)]
        files[f"{hint_count}.json"] = Machine(f"s{hint_count}").play(pack, slips=hints).file(pack)
    download("in", {**files, "x": "?"})
    in_one_process = cli("grade", pack, "in", "--json").records
    assert [record["score"] for record in in_one_process] == [20, 18, 16, None]
    monkeypatch.setattr(parallel_replay, "MIN_FILES_FOR_WORKERS", 1)
    assert cli("grade", pack, "in", "--json").records == in_one_process
