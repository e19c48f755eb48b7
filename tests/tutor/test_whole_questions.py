"""Questions in parts: their scores, and what their feedback says."""

from fractions import Fraction
from itertools import product

import pytest

from tests.support import attempt_record, built_in, exercise, pack_text, play, solution, view_of
from trainer.maths.engine.solver import solve
from trainer.teaching.packs.loader import read_pack

WORKSHOP = {
    "variables": {"tables": "tables made", "chairs": "chairs made"},
    "maximize": "30 tables + 20 chairs",
    "subject_to": [{"hours": "2 tables + chairs <= 10"}, {"planks": "tables + chairs <= 8"}],
}
ROWS = "2 tables + chairs <= 10; tables + chairs <= 8"


@pytest.mark.parametrize(
    ("part", "lines", "code", "said"),
    [
        (
            "formulate",
            ["max 30 tables + 20 chairs; tables + chairs <= 8"],
            "too-loose",
            "takes 12 hours; the limit is 10",
        ),
        ("formulate", [f"max 30 tables + 20 chairs; {ROWS}; chairs <= 3"], "too-tight", "0 tables and 4 chairs"),
        ("formulate", [f"min 30 tables + 20 chairs; {ROWS}"], "wrong-objective", "large, or small?"),
        ("formulate", [f"max 30 tabels + 20 chairs; {ROWS}"], "invalid", "Is it tables?"),
        ("formulate", [f"max p; p = 30 Tables + 20 chairs; {ROWS}"], "correct", "the model"),
        ("graph", ["(0,0) (8,0)"], "point-outside", "the left side is 16"),
        ("graph", ["(0,0) (1,0)"], "not-a-corner", "no corner"),
        ("graph", ["(0,0) (5,0) (0,8)"], "corner-missed", "1 corner is missing"),
        ("graph", ["(0,0) (5,0) (0,8) (2,6)", "(5,0)"], "not-best", "150"),
        ("write-dual", ["min 10y1 + 8y2; 2y1 + y2 <= 30; y1 + y2 >= 20"], "dual-relation", "tables ≥ 0 gives a ≥ row"),
        ("write-dual", ["min 30y1 + 20y2; 2y1 + y2 >= 10; y1 + y2 >= 8"], "not-swapped", "b and c"),
        ("write-dual", ["min 10y1 + 8y2; 2y1 + y2 >= 30; y1 + y2 >= 20; y2 free"], "dual-sign", "y2"),
        ("write-dual", ["max 10y1 + 8y2; 2y1 + y2 >= 30; y1 + y2 >= 20"], "dual-sense", "minimum"),
        ("shadow-prices", ["-10 -10"], "price-sign", "Every sign"),
        ("shadow-prices", ["10 10"], "correct", "hours raises it by 10"),
        ({"cost-range": "tables"}, ["-10 10"], "range-of-change", "30"),
        ({"cost-range": "tables"}, ["20 40"], "correct", "From 20 to 40"),
        ({"rhs-range": "hours"}, ["8 18"], "range-too-wide", "chairs = −2"),
        ({"change": {"rhs": {"hours": 18}}}, ["yes"], "wrong-still-optimal", "chairs = −2"),
        ({"question": "Half of 1?", "answer": "1/2"}, ["0.5"], "correct", "right"),
    ],
)
def test_feedback(part, lines, code, said):
    feedback = play(exercise(**WORKSHOP, parts=[part]), lines).feedback
    assert feedback.code == code and said in feedback.text


def test_a_dual_that_is_not_transposed():
    own = exercise(maximize="3x1 + 5x2", subject_to=["x1 + 2x2 <= 4", "3x1 + x2 <= 6"], parts=["write-dual"])
    assert play(own, ["min 4y1 + 6y2; y1 + 2y2 >= 3; 3y1 + y2 >= 5"]).feedback.code == "not-transposed"


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        (["1 1"], "slack-in-equation"),
        (["0 1", "0 0 0 1 1 0  2 3 0 0 0 0  1 2 0 1 0 6  2 1 -1 0 1 4"], "not-priced-out"),
        (["0 1", "-3 -3 1 0 0 -10  2 3 0 0 0 0  1 2 0 1 0 6  -2 -1 1 0 1 -4"], "negative-rhs-basic"),
    ],
)
def test_slips_before_the_first_pivot_are_named(lines, code):
    assert play("reading/priced-out", lines).feedback.code == code


def test_helper_variables_of_any_making_are_allowed():
    well = built_in("modelling/well")
    far = well.story_numbers["far"]
    split = f"min 3p + 3q + 5r + 5s; x - 2 = p - q; x - {far} = r - s; x <= 12"
    assert play(well, [split]).feedback.correct
    assert play(well, [f"min 3u + 5v; u >= x - 2; v >= {far} - x; x <= 12"]).feedback.code == "wrong-objective"


def test_each_part_is_scored_by_itself_and_may_be_skipped():
    own = exercise(**WORKSHOP, points=12, parts=["formulate", {"cost-range": "tables", "points": 2}, "shadow-prices"])
    attempt = play(own, ["skip", "20 41", "20 40"])
    assert [attempt_record(play(own, ["skip"] * n))["part"] for n in range(3)] == [1, 2, 3]
    assert attempt.answer("10 10").score == 0 + 2 * Fraction(4, 5) + 5
    assert attempt.answer("undo").feedback.code == "invalid"
    assert play(exercise(**WORKSHOP), ["skip"]).feedback.code == "invalid"


def test_a_later_part_stands_where_the_student_ended():
    own = exercise(maximize="x1 + x2", subject_to=["x1 + x2 <= 4"], parts=["pivots", "other-optimum"])
    assert play(own, ["x1", "x3", "optimal", "0 4"]).finished and play(own, ["x2", "x3", "optimal", "4 0"]).finished


def test_no_part_shows_what_a_later_one_asks():
    own = exercise(**WORKSHOP, parts=["formulate", "pivots", "graph"])
    assert "30" not in str(view_of(play(own))) + str(attempt_record(play(own)))
    assert view_of(play(own, ["skip"])).page.picture is None


def test_a_story_has_numbers_of_the_students_own_in_its_text_and_its_model():
    joinery = built_in("modelling/joinery")
    copies = [joinery.for_student(f"s{n}") for n in range(12)]
    assert len({copy.problem for copy in copies}) > 6
    assert all(f"has {copy.problem.constraints[0].rhs} hours" in copy.text for copy in copies)


@pytest.mark.parametrize("part", range(5))
def test_unknowns_are_judged_by_what_the_tableau_then_shows(part):
    letters = built_in("reading/letters")
    before = play(letters, solution(letters)[:part])
    for a, b, c, d in product([-1, 0, 2], [-1, 0, 1], [-1, 0, 3], [-1, 1]):
        optimal = c >= 0 and a >= 0
        shown = [optimal, c >= 0 > a and b <= 0, c == 0, optimal and a == 0 and (c > 0 or b <= 0), c < 0 <= b][part]
        assert bool(before.answer(f"{a} {b} {c} {d}").feedback.correct) == shown


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"parts": ["graf"]}, "graph"),
        ({"parts": [{"cost-range": "desks"}]}, "'desks' is not a variable"),
        ({"parts": [{"rhs-range": 3}]}, "names 0 rows"),
        ({"parts": ["pivots", "formulate"]}, "Put it after"),
        ({"parts": [{"certify": [1]}]}, "a number for each"),
        ({"parts": [{"question": "?", "options": ["a", "b"], "answer": "c"}]}, "none of the options"),
        ({"parts": [{"graph": None, "points": 11}, "pivots"]}, "add up to 11"),
        ({"parts": ["shadow-prices"], "subject_to": ["tables >= chairs"]}, "needs an optimum"),
    ],
)
def test_a_faulty_part_names_its_mend(keys, said):
    (fault,) = read_pack(pack_text({"id": "e", **WORKSHOP, **keys}), "pack").findings.faults
    assert said in fault.message


def test_solve_reports_the_ranges(cli):
    (record,) = cli("solve", "duality", "prices", "--json").records
    assert record["cost_ranges"] == {"benches": ["4", "8"], "stools": ["7/2", "7"]}
    assert record["rhs_ranges"] == [["8", "13"], ["7", "12"], ["4", None]]
    assert solve(built_in("duality/prices").problem).value == 44
    assert "Sensitivity" in cli("solve", "duality", "prices").out
