"""A pack, a store and a submission of each format, as that format wrote them. Never edit these files."""

import shutil
from pathlib import Path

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
    assert run.status == 0 and "warning" not in run.out


def test_a_submission_of_format_1(cli):
    (record,) = cli("grade", FIRST / "pack.yaml", FIRST / "submission.json", "--json").records
    assert (record["student"], record["reason"], record["exercises"]) == ("Zoë-7", None, SCORES)


def test_a_store_of_format_1(cli, home):
    home.mkdir()
    shutil.copy(FIRST / "progress.sqlite3", home)
    assert {line["id"]: line["score"] for line in cli("list", FIRST / "pack.yaml", "--json").records} == SCORES
    assert cli("play", FIRST / "pack.yaml", "own", "--json").records[0]["mistakes"] == 1
    assert {"entering", "arithmetic", "dual"} <= {line["skill"] for line in cli("coach", "--json").records}
