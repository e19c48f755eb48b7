import pytest

from tests.support import exercise, play


@pytest.mark.parametrize(
    ("path", "answers", "said"),
    [
        ("first-pivots/one-step", "x2", "Its reduced cost is 1: each unit of x2 would lower the objective (−z) by 1"),
        ("first-pivots/one-step", "x3", "already in the basis, with the value 4"),
        ("first-pivots/one-step", "optimal", "The reduced cost of x1 is −3"),
        ("first-pivots/one-step", "unbounded", "x1 has 1 in row x3"),
        ("first-pivots/one-step", "x1 unbounded", "x3 = 4 − x1 must stay at 0 or above"),
        ("first-pivots/corner", "x2 x5", "at x2 = 3/2 the variable x4 would be −1/2"),
        ("first-pivots/corner", "x2 x3", "x3 = 1 however far x2 grows"),
        ("first-pivots/corner", "x2 x4", "x4 leaves and x2 rises to 1. The objective (−z) goes from 0 to 2."),
        ("first-pivots/negative-entries", "x1 x3", "x3 = 2 + 2x1 rises as x1 grows"),
        ("first-pivots/ratios", "x1 x3", "A smaller right-hand side is not enough"),
        ("first-pivots/ratios", "x1 x5", "A bigger entry is not enough"),
        ("first-pivots/dantzig", "x1", "x1 has −2, and x2 has −4"),
        ("degeneracy/zero-step", "x1 x4", "A ratio of 0 counts"),
        ("degeneracy/zero-step", "x1 x3", "degenerate pivot: the step is 0"),
        ("degeneracy/tie", "x1 x3", "a tie, so x4 stays basic at 0"),
        ("cycling/cycling-lexicographic", "x2 x6 x1 x5", "x5 has (1, 9, 0), and x2 has (0, 3, 0)"),
        ("two-phase/two-phase", "feasible", "w is 3, because x6 = 2 and x7 = 1"),
        ("two-phase/two-phase", "x2 x7 x7", "x7 is an artificial that has left"),
        ("two-phase/drive-out", "x2 x4 feasible redundant", "Row x5 has −2 for x1"),
        ("first-pivots/corner", "x2 x4 x1 x5 optimal", "the maximum is 5/2, at x1 = 1/2, x2 = 1. This is the only"),
        ("special-endings/other-optima", "x2 x3 optimal", "Other optima exist, such as x1 = 2, x2 = 2"),
        ("special-endings/unbounded", "unbounded", "x1 = 0, x2 = t is feasible for every t ≥ 0"),
        ("special-endings/infeasible", "x1 x3 infeasible", "−(row 1) + (row 2) gives −x2 ≥ 1"),
        ("two-phase/free-variable", "x1 x5 feasible x2'' x4 optimal", "x1 = 3, x2 = −2"),
    ],
)
def test_feedback_uses_this_tableaus_numbers(path, answers, said):
    assert said in play(path, answers).feedback.text


def test_a_wrong_row_can_be_followed():
    what_if = play("first-pivots/corner", "x2 x5").feedback.what_if
    assert "x4 = −1/2" in what_if.text
    assert what_if.scene.tableau.rhs(1) < 0 and what_if.scene.alarm


def test_a_returning_basis_shows_the_whole_cycle_and_brings_in_bland():
    attempt = play("cycling/cycling", "x2 x6 x1 x5 x4 x2 x3 x1 x6 x4 x5 x3")
    assert attempt.feedback.text.count("→") == 6 and attempt.feedback.text.count("{x5,x6,x7}") == 2
    assert attempt.answer("x2").feedback.code == "against-rule"


def test_hints_climb_from_the_idea_to_the_answer():
    idea, working, answer = (play("first-pivots/corner", "x2" + " hint" * level) for level in (1, 2, 3))
    assert "least ratio" in idea.feedback.text and idea.scene.ratios is None
    assert "x4: 1 ÷ 1 = 1" in working.feedback.text and working.scene.ratios
    assert (idea.feedback.answer, working.feedback.answer, answer.feedback.answer) == (None, None, "x4")


def test_an_exam_says_only_that_an_answer_was_wrong():
    exam = exercise(mode="exam", maximize="x1", subject_to=["x1 <= 1", "x1 <= 2"])
    feedback = play(exam, "x1 x3").feedback
    assert (feedback.code, feedback.text, feedback.what_if) == ("wrong", "That answer is wrong.", None)
    for command in ("hint", "undo"):
        attempt = play(exam, "x1").answer(command)
        assert (attempt.feedback.code, attempt.lines) == ("invalid", ("x1",))


@pytest.mark.parametrize("spelling", ["X2", " x2 ", "x₂", "x_2", "x_{2}"])
def test_an_answer_may_be_spelt_as_in_a_book(spelling):
    assert play("first-pivots/corner").answer(spelling).lines == ("x2",)


def test_the_tutors_own_letters_give_way_to_the_authors():
    clashing = exercise(maximize="z + t", subject_to=["z <= 1"])
    assert "the objective (−f)" in play(clashing, "z").feedback.text
    assert "z = 0, t = s is feasible for every s ≥ 0" in play(clashing, "unbounded").feedback.text


def test_phase_one_takes_another_letter_where_w_is_a_variable():
    clashing = exercise(minimize="w + x", subject_to=["3w + 2x >= 3"])
    assert "Not feasible here. v is 3" in play(clashing, "feasible").feedback.text
    assert "v goes from 3 to 0" in play(clashing, "w a1").feedback.text


def test_a_rounded_decimal_is_marked_where_it_stands():
    feedback = play(
        exercise(maximize="x", subject_to=["3x <= 1", "x <= 1"], arithmetic="ratios"), ["x", "0.33 1"]
    ).feedback
    assert (feedback.code, list(feedback.wrong_cells)) == ("invalid", ["ratio0"])
