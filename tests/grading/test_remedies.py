"""An exercise that was set wrongly, graded from files."""

from pathlib import Path

import pytest

from tests.grading.simulated_students import csv_rows, download, rows_by_student
from tests.support import CORNER, write_pack

STORY = {"id": "q1", "intro": "Up to 4 of x, worth 3 each.", "maximize": "3x", "parts": ["formulate"]}
OTHER = {**CORNER, "id": "q2", "arithmetic": []}


def quiz(answer, **problem):
    return {"id": "q1", **problem, "parts": [{"question": "Which?", "options": ["tea", "milk"], "answer": answer}]}


@pytest.fixture
def graded(cli):
    def run(sent, mended, answers, *keys):
        """Has the students answer the exercise as it was sent, and grades it as mended. Returns scores and output."""
        write_pack(sent, OTHER, name="sent.yaml", id="p", format=2)
        write_pack(mended, OTHER, id="p", format=2)
        for student, lines in answers.items():
            cli("play", "sent.yaml", "q1", "--json", "--student", student, lines=lines)
            cli("play", "sent.yaml", "q2", "--json", lines=["x2", "x4", "optimal"])
            cli("submit", "sent.yaml", "-o", f"in/{student}.json")
        download(".", {"roster.csv": "id\nann\nbob\ncy\n"})
        assignment = ", ".join(["pack: pack.yaml", "submissions: in", *keys])
        Path("c.yaml").write_text(f"kind: course\nroster: roster.csv\nassignments: [{{{assignment}}}]")
        out = cli("grade", "c.yaml", "--csv", "g.csv", "--canvas", "canvas.csv", "--feedback", "notes").out
        return [row["p"] for row in rows_by_student("g.csv").values()], out

    return run


ANSWERS = {"ann": ["milk"], "bob": ["tea"]}
REGRADE = "exercises: {q1: regrade}"
EARLIER = "earlier: sent.yaml"


@pytest.mark.parametrize(
    ("keys", "scores", "most", "flagged"),
    [
        ([], ["10", "10", ""], "20", True),
        ([EARLIER], ["10", "20", ""], "20", False),
        ([EARLIER, REGRADE], ["20", "20", ""], "20", False),
        ([REGRADE], ["20", "10", ""], "20", True),
        (["exercises: {q1: drop}"], ["10", "10", ""], "10", False),
        (["exercises: {q1: full marks}"], ["20", "20", ""], "20", False),
        (["exercises: {q1: full-marks}", "due: 2020-01-01 0:00Z", "late: 100%"], ["10", "10", ""], "20", False),
    ],
)
def test_a_wrong_key(graded, keys, scores, most, flagged):
    found, out = graded(quiz("tea"), quiz("milk"), ANSWERS, *keys)
    assert found == scores
    assert csv_rows("canvas.csv")[1][-1] == most
    assert ("Needs you" in out) == flagged
    assert f"Score: {scores[0]}/{most}" in Path("notes/ann.txt").read_text()


def test_another_problem_is_not_regraded(graded):
    sent = quiz("tea", maximize="x", subject_to=["x <= 1"])
    mended = quiz("milk", maximize="x", subject_to=["x <= 2"])
    scores, out = graded(sent, mended, ANSWERS, EARLIER, REGRADE)
    assert scores == ["10", "20", ""]
    assert "! doubt: q1: the work of 2 students is not regraded" in out


@pytest.mark.parametrize(("intro", "score"), [("At most 4 of x, at 3 each.", "20"), ("Up to 6, worth 3.", "10")])
def test_a_model_is_regraded_where_the_story_is_the_same(graded, intro, score):
    sent = {**STORY, "subject_to": ["x <= 5"]}
    mended = {**STORY, "intro": intro, "subject_to": ["x <= 4"]}
    scores, _ = graded(sent, mended, {"ann": ["max 3x; x <= 4"]}, EARLIER, REGRADE)
    assert scores[0] == score


def test_an_exercise_that_the_pack_lacks_is_a_fault(cli):
    Path("c.yaml").write_text(f"kind: course\nassignments: [{{pack: {write_pack(OTHER)}, exercises: {{q22: drop}}}}]")
    assert "has no exercise 'q22'. Did you mean 'q2'?" in cli("grade", "c.yaml").err
