"""What packs of format 2 change."""

import pytest

from tests.support import CORNER, exercise, generated, solution, write_pack
from trainer import load_pack


@pytest.mark.parametrize(
    ("keys", "typed"),
    [({}, {"ratios", "solution"}), ({"method": "revised"}, {"solution"}), ({"arithmetic": []}, set())],
)
def test_an_exam_asks_for_the_numbers(keys, typed):
    assert exercise(mode="exam", format=2, **CORNER, **keys).task.arithmetic == typed
    assert not exercise(mode="exam", **CORNER, **keys).task.arithmetic


def test_an_exam_shows_no_score_until_it_is_over(cli):
    pack = write_pack(CORNER, mode="exam", format=2, id="p")
    first, *rest = solution(load_pack(pack).exercises[0])
    assert [record["score"] for record in cli("play", pack, "--json", lines=[first]).records] == [None, None]
    assert cli("list", pack, "--json").records[0]["score"] is None and "?/10" in cli("list", pack).out
    assert " 0/10 points" in cli("submit", pack, "--student", "s1").out
    assert cli("play", pack, "--json", lines=rest).records[-1]["score"] == 10


def test_each_attempt_has_a_fresh_problem_until_they_are_used_up(cli):
    pack, play = write_pack({**generated(), "attempts": 2}, format=2, id="p"), ["--json", "--student", "s1"]
    first = cli("play", pack, *play, lines=["hint"]).records[0]["tableau"]
    second = cli("play", pack, *play, "--restart", lines=["hint"]).records[0]["tableau"]
    assert first != second == cli("play", pack, *play).records[0]["tableau"]
    refused = cli("play", pack, *play, "--restart")
    assert refused.status == 2 and "allows 2 attempts" in refused.err


def test_check_warns_of_guessing_and_keeps_an_exams_answers(cli):
    pack = write_pack({**CORNER, "expect": {"value": 4}}, mode="exam")
    out = cli("check", pack).out
    assert "Blind play earns" in out and "warning: a student who reads no number earns" in out and "optimal" not in out
    assert "ends optimal with value 3" in cli("check", pack, "--answer-key").out
    assert "warning" not in cli("check", write_pack(generated(), mode="exam", format=2, id="p")).out
