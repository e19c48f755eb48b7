"""Small inputs that are easy to judge wrongly, each with the verdict that was worked out for it on paper."""

from pathlib import Path

import pytest

from tests.support import attempt_record, built_in, exercise, pack_text, play, solution, view_of, write_pack
from trainer.teaching.packs.loader import read_pack


def dual(maximize, *rows):
    return {"maximize": maximize, "subject_to": list(rows), "parts": ["write-dual"]}


def story(maximize, *rows, **keys):
    return {"maximize": maximize, "subject_to": list(rows), "parts": ["formulate"], **keys}


def fit(heights):
    gaps = [(f"{x}a + b - {height}", f"t{x}") for x, height in enumerate(heights, 1)]
    rows = [row for gap, t in gaps for row in (f"{gap} <= {t}", f"{gap} >= -{t}")]
    total = " + ".join(t for _, t in gaps)
    return {"variables": {"a": "slope", "b": "height"}, "minimize": total, "subject_to": rows, "parts": ["formulate"]}


ONE_ROW = dual("2x1 + x2", "x1 + x2 <= 4")
MIXED = "max 6y1+9y2+2y3; y1+3y2+y3<=4; 2y1+y2-y3<=3; -y1+y2=1"
JOINERY = story("45 tables + 20 chairs", "2 tables + chairs <= 14", "3 tables + chairs <= 15")
FLOOR = {**dual("2x1 + 3x2", "x1 + x2 <= 9"), "bounds": ["x1 >= 2"]}
CEILING = {
    "minimize": "2x1 + 3x2",
    "subject_to": ["x1 + x2 >= 4"],
    "bounds": ["-inf <= x1 <= 5"],
    "parts": ["write-dual"],
}
APART = {"minimize": "x1/2 + 5", "subject_to": ["0x1 >= 4"], "bounds": ["-2 <= x1 <= 2"], "parts": ["write-dual"]}
HOURS = story("3x + 2y", {"hours": "x + y <= 10"}, "x <= 6", "y <= 6")
EMPTY = story("x + y", {"room": "x + y <= 2"}, {"the order": "x + y >= 5"})
FREE = {"maximize": "x", "subject_to": ["x <= 4", "x free"]}
NEGATIVE = {"maximize": "x - y", "subject_to": ["x <= 4", "2y >= -4", "y free"]}
VIA_T = story("x + y", "x <= t", "2t <= 8", variables={"x": "one", "y": "other"})
BOX = {"maximize": "x + y", "subject_to": ["x <= 2", "y <= 3"], "parts": ["graph"]}
EDGE = {"maximize": "x1 + x2", "subject_to": ["x1 + x2 <= 4", "x1 <= 3"], "parts": ["graph", "other-optimum"]}
EDGE_CORNERS = "(0,0) (3,0) (3,1) (0,4)"
ZERO_ROW = {"maximize": "x1 + x2", "subject_to": ["x1 - x2 >= 0", "x1 + x2 <= 5"], "kind": "standard-form"}
THIRDS = {"maximize": "x1 + x2", "subject_to": ["3x1 <= 7", "2x2 <= 3"]}
LAST = "x1 x2 s1 s2 | rhs\nz 0 0 2 1 | 14\nx1 1 0 1 -1 | 2\nx2 0 1 -1 2 | 2"
"""Of: maximize 5x1 + 3x2 − 2, with 2x1 + x2 ≤ 6 and x1 + x2 ≤ 4."""


def on_last(part, tableau=LAST, **keys):
    return {"notation": "max", "sense": "maximize", "tableau": tableau, "parts": [part], **keys}


NUMBERED = LAST.replace("s1 s2", "x3 x4")
CASES = [
    # The dual is a set of rows.
    (ONE_ROW, ["min 4y1; y1 >= 2"], "dual-row", "The row of x2 is missing"),
    (ONE_ROW, ["min 4y1; y1 >= 2; y1 >= -7"], "dual-row", "Check y1 ≥ −7. The row of x2"),
    (ONE_ROW, ["min 4y1; y1 >= 2; y1 >= 1; y1 >= 1/2"], "dual-row", "Your y1 ≥ 1/2 is no row"),
    (ONE_ROW, ["min -4y1; -2y1 >= 2; y1 <= -2; y1 <= 0"], "correct", "the dual"),
    (dual("x1 + x2", "x1 - x2 <= 1"), ["min y1; y1 = 1; -y1 = 1"], "dual-relation", "gives a ≥ row"),
    ("duality/mixed", [f"{MIXED}; y1,y2>=0; y3<=0"], "dual-sign", "y2"),
    (
        dual("3x1 + 4x2", "x1 + 2x2 <= 6", "2x1 + x2 <= 8"),
        ["max 6y1 + 8y2; y1 + 2y2 >= 3; 2y1 + y2 >= 4"],
        "dual-sense",
        "The rows are right, but not the sense. The dual of a maximum is a minimum.",
    ),
    (
        dual("2x1 - 3x2", "x1 - x2 <= 3", "2x1 - 2x2 >= 1"),
        ["min 3y1 + y2; y1 + 2y2 >= 2; -y1 - 2y2 >= -3"],
        "dual-sign",
        "y2 belongs to a ≥ row of a maximum, so as you have written it, it must be ≤ 0",
    ),
    (
        dual("3x1 + 5x2", "x1 + 2x2 <= 4", "3x1 + x2 <= 6"),
        ["min 4y1 + 6y2; y1 + 3y2 + s1 = 3; 2y1 + y2 + s2 = 5"],
        "dual-relation",
        "a slack where a surplus belongs",
    ),
    (dual("2x1 + x2", "x1 + x2 + x3 = 4", "x1 - x2 <= 1"), ["hint"] * 3, "hint", "y1 - y2 >= 1; y1 >= 0."),
    (APART, ["max 4y1 - 4u; u <= 1/2"], "dual-row", "not the dual"),
    (APART, ["max 4y1 - 4u; -u <= 3/2"], "dual-row", "not the dual"),
    (APART, ["max 4y1 - 4u; -u <= 1/2"], "correct", "the dual"),
    (APART, ["max 4y1 - 2u - 2v + 5; u - v = 1/2"], "correct", "the dual"),
    ("duality/mixed", [f"{MIXED}; y2 free; -y3 >= 0"], "correct", "the dual"),
    ("duality/mixed", [f"{MIXED}; y2 free; 2y3 <= 0"], "correct", "the dual"),
    ("duality/mixed", [f"{MIXED}; y2 free; -y3 <= 0"], "dual-sign", "y3"),
    ("duality/mixed", [f"{MIXED}; y2 free; -y3 >= 0; y3 >= 0"], "dual-sign", "y3"),
    (ONE_ROW, ["max 4y1; y1 >= 2"], "dual-sense", "The sense is not turned."),
    (ONE_ROW, ["max 4y1; y1 >= 2; y1 >= 1; y1 <= 9"], "dual-sense", "The sense is not turned."),
    (FLOOR, ["min 9y1 - 2u; y1 - u = 2; y1 >= 3"], "correct", "the dual"),
    (FLOOR, ["min 9y1 + 2u; y1 + u = 2; y1 >= 3"], "dual-row", "the row of x1, and the sign of its bound's variable"),
    (CEILING, ["max 4y1 - 5u; y1 - u = 2; y1 <= 3"], "correct", "the dual"),
    (CEILING, ["max 4y1 + 5u; y1 + u = 2; y1 <= 3"], "dual-row", "the row of x1, and the sign of its bound's variable"),
    (CEILING, ["min 4y1 - 5u; y1 - u = 2; y1 <= 3"], "dual-sense", "The rows are right, but not the sense."),
    (CEILING, ["min 4y1 - 6u; y1 - u = 2; y1 <= 3"], "dual-row", "Check the objective, the signs"),
    (FLOOR, ["min 7y1; y1 >= 2; y1 >= 3"], "correct", "the dual"),
    (FLOOR, ["min 7y1 + 4; y1 >= 2; y1 >= 3"], "correct", "the dual"),
    (FLOOR, ["min 7y1 + 1; y1 >= 2; y1 >= 3"], "dual-row", "not the dual"),
    (ONE_ROW, ["min 4y1 + 3; y1 >= 2; y1 >= 1"], "dual-objective", "objective is wrong"),
    (ONE_ROW, ["min 4y1; y1 - s = 2; y1 - t = 1; y1 + u = 9"], "dual-row", "Check y1 + u = 9, and the sign of each"),
    ({**APART, "bounds": ["-3 <= x1 <= 5"]}, ["max 4y1 - 8u; -u <= 1/2"], "correct", "the dual"),
    ({**APART, "bounds": ["-3 <= x1 <= 5"]}, ["max 4y1 - 6u - 10v + 5; 2u - 2v = 1/2"], "correct", "the dual"),
    # The problem that the student has in mind.
    (EMPTY, ["min x; x <= -1"], "too-loose", "leave out something that the story says about room"),
    (EMPTY, ["max x + y; x + y <= 2; x + y >= 6"], "too-tight", "does not ask for your x + y ≥ 6"),
    (EMPTY, ["max x + 2y; x + y <= 2; x + y >= 5"], "wrong-objective", "the objective is not"),
    (EMPTY, ["max x + y; 2x + 2y >= 10; x + y <= 2; x <= 2"], "correct", "No plan meets"),
    (story("x", "2x + y >= 4", "x + y = 0"), ["min x; 2x + y >= 4; x + y = 0"], "wrong-objective", "is not"),
    (story("x", "2x + y >= 4", "x + y = 0"), ["max -y; 2x + y >= 4; x + y = 0"], "correct", "the model"),
    (on_last("shadow-prices"), ["0 0"], "price-unbalanced", "its coefficient is 5"),
    (on_last("shadow-prices"), ["2 1"], "correct", "row 1 raises it by 2"),
    (on_last("shadow-prices", NUMBERED, slacks=["x4", "x3"]), ["1 2"], "correct", "row 2 raises it by 2"),
    (on_last({"rhs-range": 1}), ["4 8"], "correct", "From 4 to 8"),
    (on_last({"cost-range": "x1"}), ["3 6"], "correct", "From 3 to 6"),
    (on_last("write-dual"), ["min 6y1 + 4y2; 2y1 + y2 >= 5; y1 + y2 >= 3"], "correct", "the dual"),
    (on_last({"change": {"rhs": {1: 7}}}), ["yes", "(3,1) 16"], "correct", "now 16, at x1 = 3, x2 = 1"),
    ({**FREE, "parts": [{"rhs-range": 1}]}, ["-inf inf"], "correct", "From −∞ to ∞"),
    ({**FREE, "parts": [{"rhs-range": 1}]}, ["0 inf"], "correct", "it stays from −∞ to ∞"),
    ({**FREE, "parts": [{"rhs-range": 1}]}, ["-1 inf"], "range-too-narrow", "still holds at −2"),
    ({**FREE, "parts": [{"change": {"rhs": {1: -3}}}]}, ["yes", "-3 -3"], "correct", "now −3"),
    ({**FREE, "parts": [{"change": {"rhs": {1: -3}}}]}, ["no", "x'", "x''", "optimal"], "correct", "maximum is −3"),
    (EDGE, [EDGE_CORNERS, "(0,4)", "(3,1)"], "correct", "4 too"),
    (EDGE, [EDGE_CORNERS, "(0,4)", "(0,4)"], "not-another-optimum", "the same point"),
    (EDGE, [EDGE_CORNERS, "(2,2)", "x2 = 1, x1 = 3"], "correct", "4 too"),
    ({**NEGATIVE, "parts": [{"change": {"row": "y >= 0"}}]}, ["no"], "correct", "= −2, which is negative"),
    ({**NEGATIVE, "parts": [{"change": {"row": "y <= 0"}}]}, ["yes"], "correct", "No value turns negative"),
    ({**NEGATIVE, "parts": [{"change": {"row": "x <= 0"}}]}, ["no"], "correct", "= −4, which is negative"),
    ({**EDGE, "bounds": ["x1 >= 1"]}, ["(1,0) (3,0) (3,1) (1,3)", "(1,3)", "(3,1)"], "correct", "4 too"),
    (ZERO_ROW, ["keep", "keep", "negate", "surplus", "yes", "slack", "no", "no"], "correct", "x3 has +1 in row 1"),
    (ZERO_ROW, ["keep", "keep", "negate", "surplus", "no", "slack", "no", "yes"], "correct", "gets the artificial"),
    # Slips of the pen.
    (HOURS, ["max 3x + 2y; x + y <= 10 hours; x <= 6; y <= 6"], "invalid", "If it is a unit"),
    (HOURS, ["max 3x + 2y; x + y <= 10h; x <= 6h; y <= 6h"], "invalid", "'h'"),
    (HOURS, ["max 3x + 2y; x + y <= 10; xi <= 6"], "invalid", "'xi'"),
    (HOURS, ["max 3x + 2y; x + y + junk <= 10; x <= 6; y <= 6"], "invalid", "'junk'"),
    (story("x1", "x1 + x2 <= 4"), ["max x1; xl + x2 <= 4; xl >= 0"], "invalid", "Is it x1?"),
    (JOINERY, ["max 45 tables + 20 chairs; 3 tables + chiars <= 15; chiars >= 0"], "invalid", "Is it chairs?"),
    (story("sold", "sold <= 4"), ["max sold; sold + unsold = 4; unsold >= 0"], "correct", "the model"),
    (
        story("stock", "stock <= stocks", "stocks <= 4", variables={"stock": "kept"}),
        ["max stock; stock <= stocks; stocks <= 4"],
        "correct",
        "the model",
    ),
    (HOURS, ["min 3|x - 2| + y"], "invalid", "Let a variable of your own stand for each"),
    (HOURS, ["max min(x, y)"], "invalid", "Let a variable of your own stand for each"),
    (HOURS, ["max(3x + 2y); x + y <= 10; x <= 6; y <= 6"], "correct", "the model"),
    (story("x", "x <= 0", "x >= -4"), ["max x; -x >= 0; x + 4 >= 0"], "correct", "the model"),
    (HOURS, ["max 3x + 2y; x + y + s = 10; x <= 6; y <= 6; x, y, z >= 0"], "correct", "the model"),
    (HOURS, ["max 3x + 2y; x + y + idle = 10; x <= 6; y <= 6; idle >= 0"], "correct", "the model"),
    (HOURS, ["max 3x + 2y; x + y <= 10; 0 <= x, y <= 6"], "correct", "the model"),
    (story("x + y", "x <= y + 1", "y <= 6"), ["max x + y; x <= y + 1; 0 <= x, y <= 6"], "correct", "the model"),
    (HOURS, ["max 3x + 2y; x + y <= 10; x <= 6; y <= 6; 0 <= x <= inf; 1E+30 >= y"], "correct", "the model"),
    (story("x", "x <= 4", "x free"), ["max x; -inf <= x <= 4"], "correct", "the model"),
    (story("x", "x <= 4", "x free"), ["max x; 4 >= x >= -inf"], "correct", "the model"),
    (story("x", "x <= 4", "x free"), ["max x; x <= 4; x >= -inf"], "correct", "the model"),
    (story("x", "x <= 4"), ["max x; x <= 4; inf >= x"], "correct", "the model"),
    (story("x", "x <= 4"), ["max x; x <= 4; x >= inf"], "invalid", "inf"),
    (story("x", "x <= 4", "2x >= -1", "x free"), ["max x; x <= 4; x >= -1/2"], "correct", "the model"),
    (story("x", "x <= 0"), ["max x; x/2 <= 0"], "correct", "the model"),
    (story("whole", "whole <= 4"), ["max whole; whole <= 4; 0 <= whole"], "correct", "the model"),
    (HOURS, ["max 3x + 2y; x + y <= 10; u <= 6; 2u >= 1"], "invalid", "put it in a row with others"),
    (HOURS, ["x + y <= 10"], "invalid", "such as: max 3 x"),
    (HOURS, ["max 3x + 2y; x / (x + y) >= 0.3"], "invalid", "Multiply out"),
    (HOURS, ["max 3x + 2y; x + y <= 10; x, y integer"], "invalid", "Whole numbers are not asked for"),
    (HOURS, ["max 3x + 2y; x <= 6 -x + y <= 1"], "invalid", "more than one constraint"),
    (story("x", "-y <= x - 3 <= y"), ["max x; x - y <= 3; x + y >= 3"], "correct", "the model"),
    (story("x", "2x >= 3y", "3x <= 7y"), ["max x; 0.6(x + y) <= x <= 0.7(x + y)"], "correct", "the model"),
    (story("1/3x", "x <= 6"), ["max 0.33x; x <= 6"], "invalid", "0.33 is a rounded decimal"),
    (story("x", "3x <= 7"), ["max x; x <= 2.3"], "invalid", "2.3 is a rounded decimal"),
    (story("x", "3x <= 7"), ["max x; x <= 2.4"], "too-loose", "allows too much"),
    ({**THIRDS, "parts": ["shadow-prices"]}, ["0.3 0.5"], "invalid", "0.3 is a rounded decimal"),
    ({**THIRDS, "parts": ["graph"]}, ["(0,0) (2.33,0)"], "invalid", "2.33 is a rounded decimal"),
    ({**THIRDS, "arithmetic": ["ratios"]}, ["x1", "2.3 infinity"], "invalid", "2.3 is a rounded decimal"),
    ({**THIRDS, "arithmetic": ["ratios"]}, ["x1", "7/3 1E+30"], "correct", "the ratios"),
    ({**THIRDS, "arithmetic": ["ratios"]}, ["x1", "2 1/3"], "invalid", "read as two numbers"),
    ({**THIRDS, "arithmetic": ["ratios"]}, ["x1", "2 1/3; -"], "invalid", "1 1/2 as 3/2"),
    ({**THIRDS, "parts": ["shadow-prices"]}, ["1E+30 1/2"], "invalid", "stands for infinity"),
    (
        {"maximize": "x1", "subject_to": ["x1 <= 9", "x1 <= 12"], "parts": [{"rhs-range": 2}]},
        ["9 1E+30"],
        "correct",
        "",
    ),
    (BOX, ["O(0,0) A(2,0) B(2,3) C(0,3)", "x=2, y=3"], "correct", "The maximum is 5"),
    ({"parts": [{"question": "Give the point.", "answer": [13, "-1/2", 9]}]}, ["13"], "correct", "right"),
    ({"parts": [{"question": "Which?", "options": ["2", "1", "B"], "answer": "B"}]}, ["b"], "correct", "right"),
    # Feedback that is true, and of use.
    (dual("2x1", "x1 = 3", "-x1 >= -9"), ["min 3y1 - 9y2; y1 - y2 >= 2"], "dual-sign", "free. Yours rules out y1 = −"),
    (story("tables", "tables <= 0.5"), ["max tables; tables <= 1"], "too-loose", "Yours allows tables = 1,"),
    (story("chairs", "chairs <= 0.5"), ["max chairs; chairs <= 1"], "too-loose", "Yours allows 1 chair,"),
    (story("chairs", "chairs <= 1"), ["max chairs; chairs <= 2"], "too-loose", "2 chairs, but the story does not let"),
    (story("gas", "gas <= 1"), ["max gas; gas <= 2"], "too-loose", "Yours allows 2 gas,"),
    (story("xs", "xs <= 1"), ["max xs; xs <= 2"], "too-loose", "Yours allows xs = 2,"),
    (story("oil", "oil <= 1"), ["max oil; oil <= 2"], "too-loose", "Yours allows oil = 2,"),
    (story("x + y", {"wood": "x/2 <= 1"}), ["max x + y; x <= 3"], "too-loose", "takes 3/2 wood; the limit is 1."),
    (story("x + y", {"mix": "x - y/2 <= 1"}), ["max x + y"], "too-loose", "what the story says about mix."),
    (story("x + y", {"waste": "x + y <= 0"}), ["max x + y"], "too-loose", "what the story says about waste."),
    (story("x + y + z", "x + y <= 1"), ["max x + y + z"], "too-loose", "puts on x and y together."),
    (VIA_T, ["max x + y"], "too-loose", "breaks a condition that the story puts on x."),
    (VIA_T, ["max 2x + y; x <= 4"], "wrong-objective", "It values a plan wrongly."),
    (HOURS, ["max x; x + y + s = 10; x, y <= 6"], "wrong-objective", "It values a plan wrongly."),
    (story("x", "x <= 4"), ["max x; u >= x; 2u <= 6"], "too-tight", "then your 2u ≤ 6 cannot hold"),
    (story("x", "x <= 4"), ["max x + u; u >= x; x <= 4"], "wrong-objective", "let yours improve for ever"),
    (
        {**BOX, "parts": [{"certify": [2, 0]}]},
        ["1"],
        "wrong-zero-prices",
        "Check y1. At the point, row 1 has 2 against",
    ),
    (HOURS, ["hint", "hint"], "hint", "Try x = 1 and nothing else"),
    ("modelling/well", ["min 3u+5v; u>=x-2; v>=10-x; x<=12"], "wrong-objective", "the rows for any variable of your"),
    ("modelling/well", ["hint", "hint"], "hint", "km along the road, the first distance and the second distance"),
    (HOURS, ["hint", "hint"], "hint", "has 3 rows: 1 for hours, and 2 more."),
    ("modelling/kayaks", ["min 5x1+8x2+7x3; x1>=20; x1<=40"], "too-loose", "the delivery in May"),
]


@pytest.mark.parametrize(("keys", "lines", "code", "said"), CASES, ids=[case[1][-1] for case in CASES])
def test_verdict(keys, lines, code, said):
    attempt = play(keys if isinstance(keys, str) else exercise(**keys), lines)
    assert attempt.feedback.code == code and said in attempt.feedback.text
    assert len(attempt.mistakes) == (code not in ("correct", "invalid", "hint"))


def warnings_of(cli, **keys):
    return [line for line in cli("check", write_pack({"id": "e", **keys})).out.splitlines() if "warning:" in line]


def test_check_says_that_a_list_of_numbers_is_no_vector(cli):
    (warning,) = warnings_of(cli, parts=[{"question": "Give the point.", "answer": [13, "-1/2", 9]}])
    assert "any one of them is right: 13, -1/2 or 9" in warning
    assert not warnings_of(cli, parts=[{"question": "Which?", "options": ["a", "b", "c"], "answer": ["a", "b"]}])


def test_without_its_slacks_a_tableau_is_asked_about_as_it_stands(cli):
    keys = on_last("shadow-prices", NUMBERED)
    assert "rows as they stand" in attempt_record(play(exercise(**keys)))["prompt"]
    assert "'slacks'" in warnings_of(cli, **keys)[0]
    assert not warnings_of(cli, **on_last("shadow-prices")) + warnings_of(cli, **keys, slacks=["x3", "x4"])
    assert exercise(**keys).fingerprint != exercise(**keys, slacks=["x3", "x4"]).fingerprint


def test_solve_gives_the_original_prices_and_the_wider_range(cli):
    write_pack({"id": "last", **on_last("shadow-prices")}, {"id": "free", **FREE})
    last, free = cli("solve", "pack.yaml", "--json").records
    assert (last["duals"], last["rhs_ranges"], last["cost_ranges"]["x1"]) == (
        ["2", "1"],
        [["4", "8"], ["3", "6"]],
        ["3", "6"],
    )
    assert free["rhs_ranges"] == [[None, None]]
    assert cli("worksheet", "pack.yaml", "-o", "sheets", "--format", "text").status == 0
    assert any("2x1 + x2 ≤ 6" in path.read_text("utf-8") for path in Path("sheets").glob("*.*"))


@pytest.mark.parametrize(
    ("slacks", "said"), [(["x3"], "one slack for each"), (["x3", "x9"], "'x9' is no column"), (["x1", "x1"], "twice")]
)
def test_faulty_slacks_name_their_mend(slacks, said):
    text = pack_text({"id": "e", **on_last("shadow-prices", NUMBERED, slacks=slacks)})
    (fault,) = read_pack(text, "pack").findings.faults
    assert said in fault.message


def test_a_changed_problem_names_its_rows():
    assert "2x1 + x2 + x3 ≤ 32  (hours)" in view_of(play("sensitivity/new-limits")).statement["Changed problem"]


def test_yes_to_a_change_is_not_told_the_new_optimum():
    own = built_in("sensitivity/new-costs")  # At (5, 4, 0), the new objective is 60.
    for answer in ("yes", "no"):
        assert "60" not in str(attempt_record(play(own, [answer])))
    assert [play(own, ["yes", line]).feedback.code for line in ("5 4 0 60", "5 4 0 50")] == [
        "correct",
        "wrong-new-optimum",
    ]


HEIGHTS = [1, 4, 2, 2, 4, 1, 0, 7, 3, 9, 5, 8, 6, 12, 9, 11, 15, 10, 14, 13]


@pytest.mark.parametrize("count", [7, 20])
def test_a_line_is_fitted_to_many_points_in_any_usual_way(count):
    keys, points = fit(HEIGHTS[:count]), list(enumerate(HEIGHTS[:count], 1))
    own, total, rows = exercise(**keys), keys["minimize"], "; ".join(keys["subject_to"])
    halves = "; ".join(f"{x}a + b - {y} = p{x} - q{x}" for x, y in points)
    errors = "; ".join(f"e{x} = {x}a + b - {y}; -t{x} <= e{x} <= t{x}; e{x} free" for x, y in points)
    for line in (
        solution(own)[0],
        f"min {' + '.join(f'p{x} + q{x}' for x, _ in points)}; {halves}",
        f"min {total}; {errors}",
        f"min z; z = {total}; {rows}; t1, ..., t{count} free",
        f"min z; z >= {total}; {rows}",
    ):
        assert play(own, [line]).feedback.code == "correct", line
    # With a = b = 0 each gap is the height, and the second point is made 1 too high.
    wrong = play(own, [f"min {total}; {rows.replace('2a + b - 4', '2a + b - 5', 2)}"]).feedback
    right = sum(HEIGHTS[:count])
    assert f"At a = 0, b = 0 yours comes to {right + 1}, and the story's to {right}." in wrong.text


MINUS_Z = "x1 x2 x3 -z | b\nx3 1 1 1 0 | 4\nz 3 2 0 1 | 0"


@pytest.mark.parametrize(
    ("tableau", "notation", "warned"),
    [
        (MINUS_Z, "cj-zj", False),
        (MINUS_Z, "max", True),
        ("b.v. x1 x2 x3 | rhs\nz -3 -2 0 | 0\nx3 1 1 1 | 4", "max", False),
        ("x1 x2 x3 | rhs\n1 1 1 | 4\n-3 -2 0 | 0", "max", False),
        ("x y z | rhs\nz -3 -2 0 | 0\nz 1 1 1 | 4", "max", False),
        ("z y s P | rhs\ns 1 1 1 0 | 4\nP -3 -2 0 1 | 0", "bottom", False),
        ("b c s | rhs\nz -3 -2 0 | 0\ns 1 1 1 | 4", "max", False),
        ("z = 4 - x - y\nP = 3x + 2y", "dictionary", False),
        ("x1 x2 a1 | rhs\nz -3 - M -2-M 0 | -4M\na1 1 1 1 | 4", "max", False),
        ("a1 = 4 - x1 - x2\nz = -4M + (3 + M)x1 + (M+2) x2", "dictionary", False),
        ("x1 x2 x3 | rhs\nz 0 0.35 1.5 | 12\nx1 1 0.25 0.125 | 4", "max", False),
        ("x1 x2 x3 | rhs\nz 0 1 1.5 | 12\nx1 1 -0.333 1 | 4", "max", True),
        ("x1 x2 x3 | rhs\nz 0 1 1.5 | 12\nx1 1 1 1 | 4.66", "max", True),
        ("x1 x2 x3 | b\nx3 1 1 1 | 4\nCj-Zj 3 2 0", "cj-zj", True),
        ("x1 x2 x3 | b\nx1 1 1 1 | 4\nCj-Zj 0 -1 -3 | 12", "cj-zj", True),
    ],
)
def test_a_given_tableau_is_read_as_it_is_printed(tableau, notation, warned):
    reading = read_pack(pack_text({"id": "e", "tableau": tableau, "notation": notation, "sense": "maximize"}), "pack")
    (own,) = reading.pack.exercises
    assert "maximum is 12" in play(own, solution(own)).feedback.text
    assert bool(reading.findings.all) == warned


def test_letters_in_a_dictionary():
    tableau = "x3 = c - ax1 - 2x2\nz = 5 + (b - 1) x1 - x2"
    own = exercise(tableau=tableau, notation="dictionary", sense="maximize", parts=[{"unknowns": "unbounded"}])
    codes = [play(own, [line]).feedback.code for line in ("0 2 1", "1 2 1", "0 1 1")]
    assert codes == ["correct", "wrong-values", "wrong-values"]


@pytest.mark.parametrize(
    ("wanted", "costs", "row", "shows_it"),
    [
        ("degenerate", "1 1", "1 1 1 | a-7", lambda a: a == 7),
        ("infeasible", "1 1", "0 b-5 1 | a+7", lambda a, b: a < -7 and b >= 5),
        ("unbounded", "a+7 1", "b+5 1 1 | 4", lambda a, b: a < -7 and b <= -5),
        ("other-optima", "a-7 1", "1 1 1 | b-5", lambda a, b: a == 7 and b > 5),
        ("other-optima", "a-7 1", "b+5 1 1 | 0", lambda a, b: a == 7 and b <= -5),
        ("other-optima", "a-7 1", "0 1 1 | 0", lambda a: a == 7),
    ],
)
def test_values_are_found_for_letters_far_from_0(wanted, costs, row, shows_it):
    tableau = f"x1 x2 x3 | rhs\nz {costs} 0 | 9\nx3 {row}"
    own = exercise(tableau=tableau, notation="max", sense="maximize", parts=[{"unknowns": wanted}])
    assert shows_it(*map(int, solution(own)[0].split()))
