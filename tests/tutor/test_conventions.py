"""A book's layout, its Phase I, and a tableau to start from."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.referee import problems, rules, verify
from tests.support import (
    attempt_record,
    built_in,
    exercise,
    is_step,
    pack_text,
    play,
    posed,
    replayed,
    solution,
    some,
)
from trainer.maths.engine.problem import Bound
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.view.plain import grid_lines

CHVATAL = {"maximize": "x1 - x2", "subject_to": ["2x1 - x2 <= 4", "x1 + x2 >= 3", "x2 >= 1"], "artificials": "single"}


def shown(attempt):
    return [" ".join(line.split()) for line in grid_lines(attempt.scene.grid) if "─" not in line]


@pytest.mark.parametrize(
    ("notation", "lines"),
    [
        ("bottom", ["x1 x2 │ rhs", "x2 1 1 │ 4", "z −3 0 │ 0"]),
        ("bottom+z-column+slacks-s", ["z x1 s1 │ rhs", "s1 0 1 1 │ 4", "z 1 −3 0 │ 0"]),
        ("max+rhs-first+slacks-w", ["rhs │ x1 w1", "z 0 │ −3 0", "w1 4 │ 1 1"]),
        ("dictionary+objective-first", ["x1", "z = 0 + 3 x1", "x2 = 4 − x1"]),
    ],
)
def test_layouts(notation, lines):
    assert shown(play(exercise(maximize="3x1", subject_to=["x1 <= 4"]), notation=notation)) == lines


def test_phase_one_as_a_maximum():
    attempt = play(exercise(**CHVATAL), "x0 x4 x4", "dictionary+maximize-w")
    assert (
        shown(attempt)[-2] == "−w = −3 + x1 + x2 − x4"
        and "positive objective coefficient can raise −w" in attempt.feedback.text
    )
    assert "−w goes from −3 to" in attempt.answer("x2").answer("x0").feedback.text


@pytest.mark.parametrize("path", ["two-phase/drive-out", "word-problems/blend", "dual/bland", "big-m/two-artificials"])
@pytest.mark.parametrize(
    "notation", ["bottom+slacks-w+z-column", "cj-zj+slacks-x+rhs-first+maximize-w", "dictionary+slacks-s"]
)
def test_one_saved_spelling(path, notation):
    attempt = play(path, notation=notation)
    while attempt.question:
        attempt = attempt.answer(attempt.question.solution)
    assert attempt.answers == play(path, solution(built_in(path))).answers
    assert replayed(attempt, notation).score == 10


@pytest.mark.parametrize(
    ("answers", "code", "said"),
    [
        ("x1", "auxiliary-first", "x4 = −3"),
        ("feasible", "not-feasible", "x4 = −3"),
        ("infeasible", "not-infeasible", "this point"),
        ("x0 x5", "not-most-negative", "leaves x4 = −2"),
        ("x0 x4", "correct", "x0 rises to 3"),
    ],
)
def test_the_first_pivot_with_x0(answers, code, said):
    feedback = play(exercise(**CHVATAL), answers).feedback
    assert feedback.code == code and said in feedback.text


@settings(max_examples=some(100))
@given(problems(), rules, st.data())
def test_every_path_with_x0_ends_in_a_proof(problem, rule, data):
    attempt = play(posed(problem, rule=rule, artificials="single"))
    first = attempt_record(attempt)["tableau"]
    assert first["artificials"] == ["x0"] * any(rhs.startswith("-") for rhs in first["rhs"])
    assert not first["artificials"] or all(row[-1] == "-1" for row in first["rows"])
    while question := attempt.question:
        attempt = data.draw(st.sampled_from([each for each in map(attempt.answer, question.choices) if is_step(each)]))
        assert len(attempt.moves) < 2 or not any(
            rhs.startswith("-") for rhs in attempt_record(attempt)["tableau"]["rhs"]
        )
    verify(problem, attempt.stage.result)


@settings(max_examples=some(60))
@given(problems(relations=("<=",), bounds=st.just(Bound())), st.sampled_from(list(NOTATIONS)), st.data())
def test_any_tableau_on_the_way_can_be_given(problem, notation, data):
    """Printed in a notation and read back, it is the same tableau and ends the same."""
    whole = posed(problem)
    lines = solution(whole)
    boards = [
        attempt.scene for k in range(len(lines)) if (attempt := play(whole, lines[:k], notation)).stage.ask == "enter"
    ]
    boards = [board for board in boards if board.tableau.phase == 2 and board.tableau.rows]
    if not boards:
        return
    board = data.draw(st.sampled_from(boards))
    rows = [[cell.text for cell in row] for row in board.grid.rows]
    if notation == "dictionary":
        text = "\n".join(
            f"{row[0]} {row[1]}" + "".join(f" + ({a}){x}" for a, x in zip(row[2:], rows[0][2:], strict=True))
            for row in rows[1:]
        )
    else:
        text = "\n".join(grid_lines(board.grid))
    given_one = exercise(tableau=text, notation=notation, sense=problem.sense)
    assert attempt_record(play(given_one))["tableau"] == board.facts["tableau"]
    verify(given_one.problem, given_one.result)
    assert (given_one.result.status, given_one.result.value) == (whole.result.status, whole.result.value)


GIVEN = "    x1 x2 x3 x4 | rhs\nz  0 -2 3 0 | 12\nx1 1 1 1 0 | 4\nx4 0 1 -2 1 | 2\n"


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"notation": ""}, "'notation' and its 'sense'"),
        ({"tableau": GIVEN.replace("0 -2 3", "1 -2 3")}, "Price it out"),
        ({"tableau": GIVEN.replace("x4 0 1", "x2 0 1")}, "Is it x4?"),
        ({"tableau": GIVEN.replace("-2 1 |", "-2 |")}, "heading asks for 5"),
        ({"tableau": GIVEN.replace("| 2", "| -2")}, "use the dual method"),
        ({"tableau": GIVEN.replace("z ", "-z")}, "Choose 'min'"),
        ({"tableau": GIVEN.replace("12", "l2")}, "holds l2"),
        ({"maximize": "x1"}, "has no use"),
    ],
)
def test_a_doubtful_tableau_is_refused(keys, said):
    text = pack_text({"id": "a", "tableau": GIVEN, "notation": "max", "sense": "maximize", **keys})
    (fault,) = read_pack(text, "p").findings.faults
    assert said in fault.message
