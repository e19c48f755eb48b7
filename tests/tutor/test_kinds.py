"""Each kind of exercise, on the one question machine."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.referee import dual_feasible_problems, problems, rules, verify
from tests.support import (
    attempt_record,
    built_in,
    exercise,
    is_step,
    play,
    posed,
    replayed,
    solution,
    some,
    with_settings,
)
from trainer.maths.engine.rules import RULES
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tutor.documents import solution_blocks
from trainer.teaching.tutor.notation import NOTATIONS, TOUCHES
from trainer.view.latex import as_latex
from trainer.view.plain import grid_lines, grid_sentences

artificials = st.sampled_from(["needed", "single"])
typings = st.frozensets(st.sampled_from(["ratios", "partial-tableau", "tableau", "solution"]))
notations = st.builds(
    lambda name, touches: "+".join([name, *touches]),
    st.sampled_from(list(NOTATIONS)),
    st.sets(st.sampled_from(list(TOUCHES))).map(sorted),
)
exercises = st.one_of(
    st.builds(
        posed,
        problems(),
        rule=rules,
        arithmetic=typings,
        method=st.sampled_from(["two-phase", "big-m"]),
        artificials=artificials,
    ),
    st.builds(posed, problems(), rule=rules, method=st.just("revised"), artificials=artificials),
    st.builds(
        posed,
        dual_feasible_problems(),
        arithmetic=typings,
        method=st.just("dual"),
        rule=st.sampled_from([RULES["any"], RULES["dantzig"], RULES["bland"]]),
    ),
    st.builds(posed, problems(), kind=st.sampled_from(["standard-form", "bases"])),
)


@settings(max_examples=some(150))
@given(exercises, notations, st.data())
def test_every_path_of_right_answers_ends_in_a_proof(exercise, notation, data):
    attempt = play(exercise, notation=notation)
    while question := attempt.question:
        grid = question.grid_to_fill(attempt.scene)
        assert sum(cell.role == "blank" for row in grid.rows for cell in row) == len(question.blanks)
        assert grid_lines(grid) and len(grid_sentences(grid)) >= len(grid.rows) - 1
        hinted = attempt_record(attempt.answer("hint").answer("hint").answer("hint"))["feedback"]["answer"]
        assert attempt.answer(hinted).feedback.correct
        # Once a row is dropped, the revised method's prices are not unique.
        prices_are_free = question.ask == "prices" and len(question.blanks) > len(attempt.scene.tableau.basis)
        if question.blanks and not prices_are_free:
            numbers = hinted.split()
            spot = data.draw(st.integers(0, len(numbers) - 1))
            numbers[spot] = "977"
            record = attempt_record(attempt.answer(" ".join(numbers)))
            assert record["feedback"]["wrong"] == [spot] and record["feedback"]["code"] in MISTAKES
        tried = [attempt.answer(answer) for answer in (*question.choices, hinted)]
        assert {each.feedback.code for each in tried} <= {*MISTAKES, "correct", "invalid"}
        attempt = data.draw(st.sampled_from([each for each in tried if is_step(each)]))
    verify(exercise.problem, attempt.stage.result)
    assert replayed(attempt).score == exercise.points
    assert list(as_latex(solution_blocks(replace(exercise, notation=notation))))[-1] == r"\end{document}"


RIGHT = ["0 -1/2 3/2 0 12", "1 1/2 1/2 0 4", "0 1/2 -1/2 1 1"]


def typed(**rows):
    lines = dict(zip(("cost", "pivot", "other"), RIGHT, strict=True)) | rows
    return "; ".join(lines.values())


@pytest.mark.parametrize(
    ("line", "code"),
    [
        (typed(), "correct"),
        (typed(pivot="1.0, 0.5, 2/4, -0, 8/2"), "correct"),
        (typed(pivot="2 1 1 0 8"), "undivided-row"),
        (typed(pivot="1 1 1 0 8"), "undivided-row"),
        (typed(other="0 0 -1 1 -3"), "undivided-row"),
        (typed(other="2 3/2 1/2 1 9"), "multiplier-sign"),
        (typed(cost="0 -7/2 -3/2 0 -12"), "multiplier-sign"),
        (typed(other="0 1/2 -1/2 1 5"), "rhs-forgotten"),
        (typed(pivot="1 1/2 1/2 0 8"), "rhs-forgotten"),
        (typed(other="1 1 0 1 5"), "row-forgotten"),
        (typed(other="0 1/3 -1/2 1 1"), "arithmetic"),
        (typed(pivot="1 0,5 1/2 0"), "invalid"),
        (typed(pivot="1 x 1/2 0 4"), "invalid"),
        ("1 2 3", "invalid"),
    ],
)
def test_slips_in_a_typed_tableau(line, code):
    attempt = play("arithmetic/whole-tableau", ["x1", "x3", line])
    assert attempt.feedback.code == code
    assert len(attempt.mistakes) == (code not in ("correct", "invalid"))


def test_one_slip_along_a_row_costs_one_mistake_even_if_mended_bit_by_bit():
    lines = [typed(other="2 3/2 1/2 1 9"), typed(other="0 1/2 1/2 1 9"), typed(other="0 1/2 -1/2 1 9")]
    attempt = play("arithmetic/whole-tableau", ["x1", "x3", *lines])
    assert len(attempt.mistakes) == 1
    assert len(attempt.answer(typed(other="0 1/2 -1/2 1 8")).mistakes) == 2


def test_a_rounded_decimal_is_neither_right_nor_a_mistake():
    thirds = exercise(maximize="x1", subject_to=["3x1 <= 1"], arithmetic="ratios")
    assert [play(thirds, ["x1", line]).feedback.code for line in ("0.333", "0.4", "1/3")] == [
        *("invalid", "arithmetic", "correct")
    ]


def test_an_exam_marks_no_cells():
    exam = exercise(mode="exam", maximize="x1", subject_to=["3x1 <= 1"], arithmetic="ratios")
    assert "wrong" not in attempt_record(play(exam, ["x1", "3"]))["feedback"]


PRICED = ["0 0", "-3 -1", "x1"]


@pytest.mark.parametrize(
    ("path", "answers", "code", "said"),
    [
        ("arithmetic/pivot-row", ["x1", "x3", "0 5 3/2 0 12 1 2 1/2 0 4 10"], "multiplier-sign", "6 − 1 × 4"),
        ("arithmetic/ratios", ["x1", "5 -2 3"], "ratio-of-wrong-sign", "For x4 there is no positive entry"),
        ("arithmetic/ratios", ["x1", "1/5 - 3"], "ratio-inverted", "10 ÷ 2"),
        ("arithmetic/ratios", ["x1", "5 none -"], "ratio-missed", "x5 has a positive entry"),
        ("arithmetic/read-off", [*["x2", "x4", "x1", "x5", "optimal"], "4 3 0 -23"], "read-sign", "sign is wrong"),
        ("arithmetic/read-off", [*["x2", "x4", "x1", "x5", "optimal"], "3 4 0 23"], "read-by-position", "labels"),
        ("standard-form/signs", "keep", "wrong-variable", "x1 = x1' − x1''"),
        ("standard-form/signs", "split negate keep", "wrong-sense", "negated"),
        ("standard-form/bounds", "keep", "invalid", "extra row"),
        ("standard-form/bounds", "shift keep negate 12", "wrong-shift", "12 − 4"),
        ("standard-form/bounds", "shift keep negate 8 slack no 5", "wrong-shift", "5 − 2"),
        ("standard-form/negative-rhs", "keep keep keep surplus", "wrong-slack", "slack is added"),
        ("standard-form/negative-rhs", "keep keep keep slack n", "wrong-negation", "−2"),
        ("standard-form/slacks", "keep keep negate slack n surplus n n n", "wrong-artificial", "artificial x5"),
        ("bases/first", "y y n n y", "wrong-basis", "x1 − x3 − x5 is 0"),
        ("bases/first", "y y n n n y y", "wrong-feasibility", "x5 = −1/2"),
        ("bases/one-point", "y y n n y y n", "wrong-degeneracy", "x4 = 0"),
        ("bases/first", "y y n n n y n y", "wrong-adjacency", "2 pivots"),
        ("big-m/penalty", "x2", "against-rule", "x2 has 1 − M, and x1 has 4 − 3M"),
        ("big-m/false-ray", "unbounded", "not-unbounded", "proves nothing yet"),
        ("big-m/false-ray", "x1", "invalid", "offers no pivot"),
        ("big-m/false-ray", "infeasible", "not-infeasible", "its M part"),
        ("big-m/stuck", "x2 x3 optimal", "not-optimal", "while x5 = 4"),
        ("perturbation/no-more-ties", "x1 x3", "against-rule", "x3 has 2 + ε₁, and x4 has 2 + (1/2)ε₂"),
        ("revised/prices", ["0 0", "3 1"], "wrong-sign", "c − pA"),
        ("revised/prices", [*PRICED, "-1 -2"], "wrong-sign", "falls"),
        ("revised/prices", [*PRICED, "1 2", "4"], "not-min-ratio", "x4 would be −2"),
        ("revised/prices", [*PRICED, "1 2", "unbounded"], "not-unbounded", "cannot grow for ever"),
        ("revised/prices", [*PRICED, "1 2", "3", "x4", "0 -3"], "basis-ignored", "p1 + 2p2 = −3"),
        ("dual/one-row", "x4", "not-negative", "x4 = 5"),
        ("dual/one-row", "optimal", "not-optimal", "x3 = −4"),
        ("dual/one-row", "infeasible", "not-infeasible", "can still be lifted"),
        ("dual/one-row", "x3 x2", "not-min-ratio", "the reduced cost of x1 is −1"),
        ("dual/one-row", "x3 x4", "already-basic", "in the basis"),
        ("dual/diet", "s2", "against-rule", "s1 = −8"),
        ("dual/bland", ["x4", "2 2 -", "x3"], "positive-pivot", "further below 0"),
        ("dual/bland", ["x4", "2 2 -", "x2"], "against-rule", "ties at 2"),
    ],
)
def test_misconceptions_are_named(path, answers, code, said):
    feedback = play(path, answers).feedback
    assert feedback.code == code and said in feedback.text


def test_m_is_typed_as_a_symbol():
    big_m = with_settings(built_in("big-m/two-artificials"), arithmetic=frozenset(["partial-tableau"]))
    first, second, tableau = solution(big_m)[:3]
    assert "M" in tableau
    assert play(big_m, [first, second, tableau.replace("M", "m")]).feedback.correct


def test_the_revised_method_shows_no_tableau_but_its_factors():
    record = attempt_record(play("revised/degenerate"))
    assert record["tableau"]["rows"] is None and list(record["tableau"]["matrices"]) == ["B", "B⁻¹", "L", "U"]
    assert record["blanks"] == ["p1", "p2", "p3"] and sum(row.count("?") for row in record["table"]) == 3


def test_progress_counts_typed_answers_too():
    assert play("arithmetic/ratios", ["x1", "5 - 3"]).score == Fraction(10 * 2, 4)
