"""A problem that a student types or pastes, outside any pack."""

import pytest

from tests.support import exercise, play
from trainer.maths.problem_text.freeform import read_freeform
from trainer.teaching.pivoting.free_play import FreePlay
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.settings import Settings

CLEAN = exercise(maximize="3x1 + 5x2", subject_to=["x1 <= 4", "3x1 + 2x2 <= 18"]).problem


@pytest.mark.parametrize(
    "text",
    [
        "Maximize Z = 3x₁ + 5x₂,\nsubject to\n  x₁ ≤ 4\n  3x₁ + 2x₂ ≤ 18\nand\n  x₁ ≥ 0, x₂ ≥ 0.",
        "max 3x1+5x2\nx1<=4\n3x1+2x2<=18\nxj ≥ 0 (j = 1, 2)",
        "max 3x1+5x2\nx1<=4\n3x1+2x2<=18\nx_i ≥ 0 for all i",
        "max 3x1+5x2 s.t. x1<=4, 3x1+2x2<=18, x1,x2>=0",
        "MAX:\n3 x1 + 5 x2\nST\nplant: x1 <= 4   (1)\n3 x1 + 2 x2 <= 18   (2)\nEND",
        "\\begin{align*}\n\\max \\quad & 3x_1 + 5x_2 \\\\\n\\text{s.t.} \\quad & x_1 \\leq 4 \\\\\n"
        "& 3x_1 + 2x_{2} \\le 18 \\\\ & x_1, x_2 \\geq 0\n\\end{align*}",
        "maximise f(x) = 3·x1 + 5·x2\nsuch that: x1 =< 4; 3x1 + 2x2 =< 18\nwhere xj => 0",
    ],
)
def test_a_problem_as_it_stands_in_a_book(text):
    problem, findings = read_freeform(text)
    assert findings.all == []
    assert problem == CLEAN


def test_the_dotless_i_of_a_latex_pdf_is_an_i():
    problem, _ = read_freeform("m\N{LATIN SMALL LETTER DOTLESS I}n x\nx >= 1")
    assert problem == exercise(minimize="x", subject_to=["x >= 1"]).problem


@pytest.mark.parametrize(
    ("text", "line", "phrase"),
    [("x1 <= 4", 1, "start with the objective"), ("max x\n\nx + <= 4", 3, "stops short"), ("max", 1, "missing")],
)
def test_errors_know_their_line(text, line, phrase):
    problem, findings = read_freeform(text)
    assert problem is None
    [fault] = findings.faults
    assert fault.line == line
    assert phrase in fault.message


@pytest.mark.parametrize(
    ("answers", "phrase"),
    [
        ("x1 x4", "Not feasible: x3 = −2"),
        ("x1 x3", "Feasible, but not shown optimal"),
        ("x1 x4 x2 x1", "Feasible and optimal"),
        ("x2 x3", "nothing can be divided by 0"),
        ("x3", "basic already"),
    ],
)
def test_exploring_allows_any_non_zero_pivot(answers, phrase):
    attempt = play(Exercise("e", "e", CLEAN, FreePlay(), settings=Settings(scored=False)), answers)
    assert phrase in attempt.feedback.text
    assert not attempt.mistakes
