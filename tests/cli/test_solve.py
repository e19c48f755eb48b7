import json

from tests.support import CORNER, SHARED, needs_shared, write_pack


@needs_shared
def test_the_classic_worked_examples(cli):
    records = cli("solve", SHARED / "worked-examples.yaml", "--json").records
    for record, expected in zip(records, json.loads((SHARED / "worked-examples.json").read_text()), strict=True):
        record["tableau"] = {key: record["tableau"][key] for key in expected["tableau"]}
        assert {key: record[key] for key in expected} == expected


def test_readable_steps(cli, snapshot):
    assert cli("solve", "two-phase", "redundant-row").out == snapshot


def test_each_ending_has_its_proof(cli):
    records = {record["exercise"]: record for record in cli("solve", "special-endings", "--json").records}
    assert records["other-optima"]["duals"] == ["2", "0"]
    assert records["unbounded"]["ray"] == {"x1": "1", "x2": "2"}
    assert records["infeasible"]["farkas"] == ["-1", "1"]


def test_another_rule(cli):
    (record,) = cli("solve", "cycling", "cycling", "--rule", "bland", "--json").records
    assert (record["cycled"], record["pivots"]) == (False, [["x1", "x6"], ["x3", "x7"]])


def test_an_exam_needs_the_answer_key(cli):
    exam = write_pack(CORNER, mode="exam")
    refused = cli("solve", exam)
    assert (refused.status, refused.out) == (2, "") and "--answer-key" in refused.err
    assert "the maximum is 3" in cli("solve", exam, "--answer-key").out
