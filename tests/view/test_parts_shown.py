"""What each part puts on the screen, and what it holds back."""

import pytest

from tests.support import exercise, pack_text, play, view_of, write_pack
from tests.tutor.test_hard_cases import EMPTY, HOURS, dual, story
from trainer.teaching.packs.loader import read_pack
from trainer.view.plain import grid_lines, grid_sentences

BOX = {"maximize": "x + 2y", "subject_to": ["x <= 2", "y <= 3"]}
CORNERS = "(0,0) (2,0) (2,3) (0,3)"
GRAPH = {**BOX, "parts": ["graph"]}
OPEN = {"maximize": "x", "subject_to": ["y <= 3"], "parts": ["graph"]}
PROOF = {**BOX, "parts": [{"certify": [2, 3]}]}


def page_after(keys, lines):
    page = view_of(play(exercise(**keys), lines)).page
    return page.what_if or page


@pytest.mark.parametrize(
    ("keys", "lines", "region", "objective", "marks"),
    [
        (GRAPH, [], False, False, ""),
        (GRAPH, ["(0,0)"], False, False, "●"),
        (GRAPH, ["(0,0) (1,1)"], False, False, "●✗"),
        (GRAPH, [CORNERS], True, False, "●●●●"),
        (GRAPH, [CORNERS, "(2,0)"], True, False, "●●✗●"),
        (GRAPH, [CORNERS, "(5,0)"], True, False, "●●●●✗"),
        (GRAPH, [CORNERS, "(2,3)"], True, True, "●●●★"),
        (OPEN, ["(0,0) (0,3)", "unbounded"], True, True, "●●"),
        ({**EMPTY, "parts": ["graph"]}, ["infeasible"], False, False, ""),
    ],
)
def test_the_graph_is_drawn_as_it_is_earned(keys, lines, region, objective, marks):
    page = page_after(keys, lines)
    drawn = page.picture.region
    assert (bool(drawn.corners), any(drawn.uphill)) == (region, objective)
    assert "".join(symbol for _, symbol, _ in page.picture.marks) == marks
    assert [line.name for line in drawn.boundaries][:1] == ["(1)"]
    assert len(page.grid.rows[0]) == len(page.grid.rows[1 % len(page.grid.rows)]) == (1 if region > objective else 2)


@pytest.mark.parametrize(
    ("keys", "lines", "read_aloud"),
    [
        (GRAPH, [], ["(1): x ≤ 2.", "(2): y ≤ 3."]),
        (PROOF, [], ["1: y1 x ≤ 2.", "2: y2 y ≤ 3."]),
        (PROOF, ["none", "1 2"], ["x ≤ 2: y1 = ?.", "y ≤ 3: y2 = ?."]),
        (PROOF, ["none", "1 2", "1 2"], ["row 1: x ≤ 2.", "row 2: y ≤ 3."]),
        (story("x", "x <= 2"), ["max x; x <= 2"], ["maximize x.", "x ≤ 2.", "x ≥ 0."]),
        (
            dual("x1", "x1 = 2", "x1 <= 3"),
            ["min 2y1 + 3y2; y1 + y2 >= 1; y1 free"],
            ["minimize 2y1 + 3y2.", "for x1: y1 + y2 ≥ 1.", "signs: y1 of any sign, y2 ≥ 0."],
        ),
        ({"parts": [{"question": "So?", "options": ["up", "down"], "answer": "up"}]}, [], ["1: up.", "2: down."]),
    ],
)
def test_lines_of_text_have_no_heading_and_stand_flush_left(keys, lines, read_aloud):
    grid = page_after(keys, lines).grid
    assert grid_sentences(grid) == read_aloud
    assert grid.prose
    assert not any("─" in line for line in grid_lines(grid))


def test_the_corners_get_their_values_at_the_end():
    rows = page_after(GRAPH, [CORNERS, "(2,3)"]).grid.rows
    assert [[cell.text for cell in row] for row in rows] == [
        ["corner", "objective"],
        ["(0, 0)", "0"],
        ["(0, 3)", "6"],
        ["(2, 0)", "2"],
        ["(2, 3)", "8"],
    ]


def test_each_form_says_how_to_answer():
    def form(keys, *lines):
        return view_of(play(exercise(**keys), lines)).form

    assert (form(GRAPH).example, form(GRAPH, CORNERS).example) == ("(0,0) (5/2,1)", "(2,6)")
    prices = form(PROOF, "none", "1 2")
    assert [slot.label for slot in prices.slots] == ["y1", "y2"]
    assert prices.words == {"i": "infeasible", "m": "improvable"}
    assert form({**BOX, "parts": [{"change": {"rhs": {1: 1}}}]}).words == {"y": "yes", "n": "no"}
    assert form({**BOX, "kind": "standard-form"}).words == {"1": "keep", "2": "shift", "3": "negate", "4": "split"}


@pytest.mark.parametrize(
    ("keys", "prompt"),
    [
        (dual("x", *["x <= 1"] * 4), "Write the dual, in y1, y2, y3, y4: one for each row."),
        (dual("x", *["x <= 1"] * 5), "Write the dual, in y1 to y5: one for each row."),
        (
            {**dual("x", "x <= 1"), "bounds": ["x <= 4"]},
            "Write the dual, in y1: one for each row. Each bound needs a variable too.",
        ),
    ],
)
def test_the_dual_is_asked_for_in_its_variables(keys, prompt):
    assert play(exercise(**keys)).question.prompt == prompt


@pytest.mark.parametrize(
    ("line", "reading"),
    [
        ("max x; x >= -2", "maximize, 1 row; x, y ≥ 0"),
        ("min u; u >= x + y; x free", "minimize, 1 row, with your own u; x free; y, u ≥ 0"),
    ],
)
def test_a_model_is_read_back_as_it_is_typed(line, reading):
    assert sorted(play(exercise(**HOURS)).question.preview(line).split("; ")) == sorted(reading.split("; "))


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        (story("x", "x <= 1"), "maximize x; x <= 1"),
        (story("x + 0y", "x <= 1"), "maximize x; x <= 1; y >= 0"),
        (story("x + 0y", "x + y <= 1"), "maximize x; x + y <= 1"),
        (story("x + y", "x <= 1"), "maximize x + y; x <= 1"),
        (story("x", "2x >= -1"), "maximize x; 2x >= -1; x >= 0"),
        (story("x", "2x <= 0"), "maximize x; 2x <= 0; x >= 0"),
        (story("x + y", "0x + 0y <= 1", "x + y <= 1"), "maximize x + y; 0 x <= 1; x + y <= 1"),
        (story("x + t", "x + t <= 1", variables={"x": "it"}), "maximize x + t; x + t <= 1; t >= 0"),
        (story("x", "2x <= 1", bounds=["x >= -1/2"]), "maximize x; 2x <= 1; x free; x >= -1/2"),
        (story("x", "2x <= 1", bounds=["-inf <= x <= 0"]), "maximize x; 2x <= 1; x <= 0"),
        (story("x", "2x <= 1", bounds=["-inf <= x <= 1"]), "maximize x; 2x <= 1; x free; x <= 1"),
        (story("x", "2x <= 1", bounds=["-1 <= x <= 0"]), "maximize x; 2x <= 1; x free; x >= -1; x <= 0"),
        (story("x", "2x <= 1", bounds=["0 <= x <= 0"]), "maximize x; 2x <= 1; x >= 0; x <= 0"),
        (story("x", "2x <= 1", bounds=["0 <= x <= 1"]), "maximize x; 2x <= 1; x <= 1"),
    ],
)
def test_the_last_hint_states_each_sign_that_could_be_misread(keys, line):
    own = exercise(**keys)
    assert play(own).question.solution == line
    assert play(own, [line]).finished


def test_a_worked_change_ends_on_the_new_optimum(cli):
    parts = [{"change": {"rhs": {1: 1}}}, {"change": {"costs": {"x": -1}}}]
    run = cli("solve", write_pack({"id": "e", **BOX, "parts": parts}))
    text = " ".join(run.out.split())
    assert "no column improves. The optimum is now 7, at x = 1, y = 3." in text
    assert text.count("Yes.") == 1
    assert "No. Now" in text
    assert "enters" in text.partition("No. Now")[2]
    assert "maximum is 6" in text


def rows(count):
    return [f"x + {k}y <= 9" for k in range(count)]


def question(**keys):
    return {"parts": [{"question": "So?", **keys}]}


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({**GRAPH, "subject_to": rows(24)}, None),
        ({**GRAPH, "subject_to": rows(25)}, "'graph' takes 2 variables and at most 24 rows"),
        ({**GRAPH, "maximize": "x + y + z"}, "'graph' takes 2 variables"),
        ({"maximize": "-x", "subject_to": ["x >= 0"], "parts": ["write-dual"]}, "needs a problem with a row"),
        ({"maximize": "-x", "subject_to": ["x >= 0"], "parts": ["shadow-prices"]}, "row"),
        ({**BOX, "parts": [{"change": {"column": {"name": "x", "cost": 1, "rows": [1, 1]}}}]}, "needs a new name"),
        ({**BOX, "parts": [{"change": {"column": {"name": "u", "cost": 1, "rows": [1]}}}]}, "each of the 2 rows"),
        ({**BOX, "parts": [{"change": {"column": {"name": "s1", "cost": 1, "rows": [1, 1]}}}]}, "name of a slack"),
        (question(), "answer"),
        (question(options=["a"], answer="a"), "options"),
        (question(options=["a", "A"], answer="a"), "options"),
        (question(options=["a", "Hint"], answer="a"), "options"),
        (question(options=["a", "b"], answer="c"), "the answer 'c' is none of the options"),
    ],
)
def test_a_part_that_cannot_be_set_says_why(keys, said):
    faults = read_pack(pack_text({"id": "e", **keys}), "pack").findings.faults
    assert [said in fault.message for fault in faults] == ([True] if said else [])
