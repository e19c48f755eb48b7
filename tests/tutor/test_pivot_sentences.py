"""What is said about a pivot, with each number worked out on paper. A `$` is the end of what is said."""

import pytest

from tests.support import exercise, play, view_of


def maximum(objective, *rows, **keys):
    return {"maximize": objective, "subject_to": list(rows), **keys}


def by_dual(objective, *rows, **keys):
    return {"minimize": objective, "subject_to": list(rows), "method": "dual", **keys}


PHASE_ONE = maximum("2x1 + 1/2x2 + 0x3 - 1/2x4", "x1 >= 2", "x1 + x2 + x3 + x4 <= 4")
"""The surplus is x5, the slack x6 and the artificial x7."""
BIG_M = {**PHASE_ONE, "method": "big-m"}
LINGERING = maximum("x1 + x2 + x3", "-x1 = 0", "x1 + x2 + x3 <= 4")
RATIOS = maximum("x1", "2x1 <= 3", "3x1 <= 5", "x1 <= 3", "2x1 <= 4", "-x1 <= 0", "6x1 <= 9")
"""The slacks x2 to x7 have the ratios 3/2, 5/3, 3, 2, none and 3/2."""
TIED = maximum("x1", "x1 <= 2", "2x1 <= 4", "x1 <= 3")
FOUR = maximum("x1 + x2 + x3 + x4", "x1 + 2x2 + 3x3 + 4x4 <= 9", "5x1 + 5x2 + 5x3 + 5x4 <= 9")
NEEDS = by_dual("2x1 + 3x2", "x1 + 2x2 >= 4", "3x1 + x2 >= 6")
HOPELESS = by_dual("2x1 + 3x2", "x1 + 2x2 <= -4")

CASES = [
    (PHASE_ONE, "x2", "Its −1/2 in the −z row waits for Phase II.$"),
    (PHASE_ONE, "x3", "can lower w.$"),
    (PHASE_ONE, "x4", "can lower w.$"),
    (PHASE_ONE, "hint", "Read the −w row and take any column with a negative reduced cost. If w is 0 it is feasible;"),
    (PHASE_ONE, "x1 x7 feasible hint", "If no column improves it is optimal;"),
    (LINGERING, "x1", "x1 could drive out an artificial"),
    (LINGERING, "x2", "Not x2."),
    (FOUR, "unbounded", "x1 has 1 in row x5, x2 has 2 in row x5 and x3 has 3 in row x5.$"),
    (RATIOS, "x1 x3", "at x1 = 5/3 the variable x2 would be −1/3. A bigger entry is not enough"),
    (RATIOS, "x1 x4", "at x1 = 3 the variable x2 would be −3. The least ratio wins.$"),
    (RATIOS, "x1 x5", "at x1 = 2 the variable x2 would be −1. The least ratio wins.$"),
    (TIED, "x1 hint hint", "x2: 2 ÷ 1 = 2;  x3: 4 ÷ 2 = 2;  x4: 3 ÷ 1 = 3.$"),
    ({**TIED, "rule": "bland"}, "x1 hint hint", "x4: 3 ÷ 1 = 3. Take the tied basic variable of lowest index"),
    (maximum("x1", "x1 <= 2", "x1 <= 3", rule="bland"), "x1 hint hint", "x3: 3 ÷ 1 = 3.$"),
    (maximum("x1 + 2x2", "x1 + x2 <= 3", rule="greatest-improvement"), "hint hint", "Of the columns that improve, x1"),
    (NEEDS, "optimal", "but x3 = −4 is not feasible.$"),
    (NEEDS, "infeasible", "x3 = −4 can still be lifted.$"),
    (NEEDS, "x3 hint hint", "The ratios are x1: 2 ÷ 1 = 2;  x2: 3 ÷ 2 = 3/2.$"),
    (HOPELESS, "x3 hint hint", "Row x3 has 1 for x1 and 2 for x2. Can any lift it?$"),
    (by_dual("x1 + x2", "x1 + x2 >= 1"), "x3 hint hint hint", "A right answer is x1.$"),
    (BIG_M, "feasible", "Big-M has no Phase I to end"),
    (BIG_M, "hint hint", "The artificials add up to 2."),
    (PHASE_ONE, "undo", "There is no move to take back.$"),
    ({**TIED, "parts": ["shadow-prices", "pivots"]}, "skip undo", "no move to take back in this part.$"),
]


@pytest.mark.parametrize(("keys", "lines", "said"), CASES)
def test_what_is_said(keys, lines, said):
    assert said in play(exercise(**keys), lines).feedback.text + "$"


@pytest.mark.parametrize(
    ("keys", "lines", "prompt"),
    [
        (TIED, "", "Which variable enters?"),
        ({**TIED, "rule": "bland"}, "", "Which variable enters, by Bland's rule?"),
        (NEEDS, "", "Which variable leaves?"),
        (NEEDS, "x3", "x3 leaves. Which variable enters?"),
        ({**NEEDS, "rule": "dantzig"}, "", "Which variable leaves, by Dantzig's rule?"),
        ({**NEEDS, "rule": "bland"}, "x3", "x3 leaves. Which variable enters? Ties go by Bland's rule."),
    ],
)
def test_the_question_names_the_rule(keys, lines, prompt):
    assert play(exercise(**keys), lines).question.prompt == prompt


@pytest.mark.parametrize(
    ("row", "shown"),
    [
        ("x5", "Now x2 = −1, x3 = −1 and x7 = −3."),
        ("x3", "Now x2 = −1/3 and x7 = −1."),
        ("x6", "The point has not moved, and x6 at once asks to enter again."),
    ],
)
def test_where_a_wrong_row_would_lead(row, shown):
    text = play(exercise(**RATIOS), ["x1", row]).feedback.what_if.text
    assert text.startswith(shown)


def test_a_dual_pivot_that_spoils_a_cost_is_shown_with_an_alarm():
    assert play(exercise(**NEEDS), "x3 x1").feedback.what_if.scene.alarm


@pytest.mark.parametrize(("keys", "line", "ratio"), [(RATIOS, "x1", "5/3"), (NEEDS, "x3", "3/2")])
def test_the_ratios_are_shown_only_from_the_second_hint(keys, line, ratio):
    def cells(lines):
        return {cell.text for row in view_of(play(exercise(**keys), lines)).page.grid.rows for cell in row}

    assert ratio not in cells([line]) | cells([line, "hint"]) and ratio in cells([line, "hint", "hint"])


@pytest.mark.parametrize(
    ("keys", "line", "skills", "habit"),
    [
        (maximum("x1", "x1 <= 1", "x1 <= 3"), "x3", ["ratio-test"], "not-min-ratio"),
        (maximum("x1", "2x1 <= 0", "x1 <= 3"), "x3", ["ratio-test", "ties"], "zero-ratio"),
        (TIED, "x4", ["ratio-test", "ties"], "not-min-ratio"),
    ],
)
def test_what_a_wrong_row_tells_the_coach(keys, line, skills, habit):
    question = play(exercise(**keys), "x1").question
    assert (question.skills(line), question.habit("not-min-ratio")) == (skills, habit)


def test_an_exam_says_which_help_it_lacks():
    said = [play(exercise("exam", **TIED), line).feedback.text for line in ("hint", "undo")]
    assert said == ["An exam has no hints.", "An exam has no undo."]


def test_no_number_of_mistakes_takes_a_part_below_0():
    parts = [{"question": "2 + 2?", "answer": 4}] * 2
    assert play(exercise(parts=parts), "4 5 6 7 8 9 10 11 4").score == 5
