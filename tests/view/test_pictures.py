from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.referee import problems
from tests.support import built_in, exercise, play, posed, solution, some
from trainer.maths.engine.polytope import Polytope, all_constraints
from trainer.teaching.tutor.visibility import current_page
from trainer.view.plot.braille import draw_braille as picture

REGIONS = {
    "bounded": built_in("first-pivots/negative-entries"),
    "unbounded": built_in("special-endings/unbounded"),
    "empty": built_in("two-phase/contradiction"),
    "entered-from-outside": built_in("two-phase/two-phase"),
    "flat": built_in("word-problems/blend"),
    "point": exercise(maximize="x + y", subject_to=["x + y = 3", "x - y = 1"]),
    "free": built_in("two-phase/free-variable"),
    "whole-plane": exercise(maximize="x - y", subject_to=["x, y free"]),
    "cube": built_in("pivot-rules/klee-minty"),
    "open-solid": exercise(maximize="x + y + z", subject_to=["x + y <= 2"]),
    "larger": built_in("first-pivots/unit-columns"),
}


def way(attempt):
    return current_page(attempt, "").picture


def drawn(attempt):
    return "\n".join(picture(way(attempt), 44, 14).lines())


@pytest.mark.parametrize("name", REGIONS)
def test_each_kind_of_region(name, snapshot):
    assert drawn(play(REGIONS[name], solution(REGIONS[name]))) == snapshot


def test_the_picture_does_not_follow_the_question():
    start = drawn(play("first-pivots/corner"))
    assert all(drawn(play("first-pivots/corner", answers)) == start for answers in ("x1", "x2", "x2 hint hint hint"))
    assert "no region" not in drawn(play("special-endings/infeasible", "x1 x3"))


def test_a_degenerate_pivot_stays_put():
    assert "stays" in drawn(play("degeneracy/zero-step", "x1 x3"))
    assert "stays" not in drawn(play("two-phase/one-artificial", "x1 x5 feasible"))


def test_a_wrong_row_leaves_the_region():
    attempt = play("first-pivots/corner", "x2 x5")
    canvas = picture(current_page(attempt, "").what_if.picture, 44, 14)
    ((y, x),) = [(y, line.index("✗")) for y, line in enumerate(canvas.lines()) if "✗" in line]
    assert canvas.shaded.any()
    assert not canvas.shaded[y, x]


def test_a_solid_can_be_turned():
    journey = way(play("pivot-rules/klee-minty"))
    assert picture(journey, 44, 14).lines() != picture(journey, 44, 14, (0.4, 0)).lines()


def test_corners_and_edges_are_exact():
    cube = Polytope.of(all_constraints(built_in("pivot-rules/klee-minty").problem), 3)
    pyramid = exercise(maximize="z", subject_to=["x + z <= 1", "y + z <= 1"]).problem
    assert (len(cube.corners), len(list(cube.edges()))) == (8, 12)
    assert (Fraction(1), Fraction(80), Fraction(8200)) in cube.corners
    assert len(list(Polytope.of(all_constraints(pyramid), 3).edges())) == 8


def test_numbers_beyond_a_float_do_not_crash():
    rows = ["1e-99*1e-99 x <= 1e99*1e99", "y <= 1"]
    assert "too fine" in drawn(play(exercise(maximize="x + y", subject_to=rows)))


@settings(max_examples=some(60))
@given(problems(), st.integers(20, 70), st.integers(6, 30))
def test_any_small_problem_fits_any_size(problem, width, height):
    each = posed(problem)
    lines = picture(way(play(each, solution(each))), width, height).lines()
    assert len(lines) == height
    assert max(map(len, lines)) <= width
    assert any(mark in line for line in lines for mark in "●◉")
