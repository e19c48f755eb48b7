"""Judging is bounded by counting its work."""

import pytest

from tests.support import exercise, generated, play, write_pack
from tests.tutor.test_hard_cases import EMPTY, HEIGHTS, HOURS, dual, fit, story
from trainer import load_pack
from trainer.common import limits
from trainer.grading.scoring.replay import Scorer
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.teaching.tutor.attempt import Answer
from trainer.teaching.tutor.replay import replay

SMALL = story("30x + 20y", "2x + y <= 10", "x + y <= 8")


def curves(count):
    rows = (f"a>={k * k}-{k}x;b>={k * k + 1}-{k}.5y" for k in range(1, count + 1))
    return ";".join(["max 30x+20y;a+b<=1", *rows])


def test_a_budget_is_spent_to_its_last_step_and_long_numbers_cost_more():
    budget = Budget(100 + 10 * 13 + 3 * 8 + 90 * 6)
    budget.spend_on(100, 63)
    budget.spend_on(10, 512)
    budget.spend_on_reading("2x <= 10", more_tokens=1)
    with pytest.raises(OverBudget):
        budget.spend(1)


def test_a_model_is_judged_or_turned_down_by_the_named_limit():
    own = exercise(**SMALL)
    assert play(own, [curves(17)]).feedback.code == "too-loose"
    refused = play(own, [curves(99)])
    assert "limit of 1,000,000 steps" in refused.feedback.text and not refused.answers


def test_a_model_that_is_known_to_be_wrong_stays_so_when_the_budget_runs_out(monkeypatch):
    line = "max 30x + 20y; x + y <= 8"
    steps = play(exercise(**SMALL), [line]).feedback.steps
    monkeypatch.setattr(limits, "ANSWER_STEPS", steps - 1)
    attempt = play(exercise(**SMALL), [line])
    assert attempt.feedback.code == "wrong-model" and len(attempt.mistakes) == 1


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("max x" + "; x <= 1" * 200, "allows too"),
        ("max x" + "; x <= 1" * 201, "limit of 100 variables and 200 rows"),
        ("max x + y; h1, ..., h98 >= 0", "allows too"),
        ("max x + y; h1, ..., h99 >= 0", "limit of 100 variables and 200 rows"),
    ],
    ids=range(4),
)
def test_the_size_of_a_model(line, said):
    assert said in play(exercise(**SMALL), [line]).feedback.text


def test_check_refuses_a_model_whose_own_answer_is_too_much_work(cli):
    keys = fit(HEIGHTS[:13])
    keys = {**keys, "minimize": "a", "subject_to": [*keys["subject_to"], f"{keys['minimize']} <= 50"]}
    run = cli("check", write_pack({"id": "e", **keys}))
    assert run.status == 1 and "would be turned down" in run.out


def test_a_files_work_is_bounded_whatever_has_been_judged_before(monkeypatch):
    pack = load_pack(write_pack({"id": "e", **SMALL}))
    answers = tuple(Answer(f"{curves(9)};x<={99 + k}", 1) for k in range(10))
    file = Submission("pack", "ada", (SubmittedAttempt("e", pack.exercises[0].fingerprint, answers),))
    assert len(Scorer(pack)(file).attempts[0].mistake_codes) == 10
    monkeypatch.setattr(limits, "FILE_STEPS", 5 * play(pack.exercises[0], [answers[0].line]).feedback.steps)
    assert "steps to judge, and ran out at e" in Scorer(pack)(file)


@pytest.mark.parametrize(("helpers", "own", "steps"), [("t", True, 7200), ("t", False, 7400), ("t + u", False, 13_200)])
def test_seeking_an_old_order_of_the_helpers_counts_as_work(monkeypatch, helpers, own, steps):
    """200 × the square of its size to make the problem, 200 for each order, and 10,102 for the line."""
    keys = story(f"{{c}}x + y + {helpers}", f"x + y + {helpers} <= 4", "x + y <= 3", variables={"x": "x", "y": "y"})
    pack = load_pack(write_pack({"id": "e", **keys, "intro": "{c}", "numbers": {"c": [2, 3]}}, format=2, id="pack"))
    fingerprint = pack.for_student("ada").exercises[0].fingerprint if own else "other"
    file = Submission("pack", "ada", (SubmittedAttempt("e", fingerprint, (Answer("skip", 1),)),))
    steps += 10_102 if own else 0
    for limit, rejected in ((steps, False), (steps - 1, True)):
        monkeypatch.setattr(limits, "FILE_STEPS", limit)
        assert isinstance(Scorer(pack)(file), str) == rejected


def test_generated_problems_count_as_work(monkeypatch):
    pack = load_pack(write_pack(generated(), format=2, id="pack"))
    monkeypatch.setattr(limits, "FILE_STEPS", 100_000)  # One of 3 × 3 is put at 16,200.
    for numbers, rejected in (([1] * 20, False), (range(1, 7), False), (range(1, 8), True)):
        work = tuple(SubmittedAttempt("own", "", (Answer("x1"),), number) for number in numbers)
        assert isinstance(Scorer(pack)(Submission("pack", "ada", work)), str) == rejected


@pytest.mark.parametrize(
    ("keys", "answer", "steps"),
    [
        ({"question": "So?", "options": ["1", "2"], "answer": "1"}, "2", 93),
        ({"question": "So?", "answer": 1}, "2", 10_093),
        ("graph", "(0,0)", 10_465),
    ],
)
def test_what_a_saved_answer_counts_for(keys, answer, steps):
    """3 for a character and 90 for a token, and 10,000 more if it is typed."""
    budget = Budget(limits.FILE_STEPS)
    replay(exercise(**{**SMALL, "parts": [keys]}), [Answer(answer, 1)], budget=budget)
    assert budget.spent == steps


def test_the_longest_answer_and_the_longest_attempt(monkeypatch):
    own = exercise(**SMALL)
    assert play(own, ["max x;" + " " * (20_000 - 10) + "x<=1"]).feedback.code == "too-loose"
    assert "longer than 20,000" in play(own, ["max x;" + " " * (20_001 - 10) + "x<=1"]).feedback.text
    monkeypatch.setattr(limits, "ATTEMPT_ANSWERS", 2)
    assert len(play(own, ["hint"] * 3).answers) == 2


TWENTY = fit(HEIGHTS)
COUNTED = {
    "a row dropped": (HOURS, "max 3x + 2y; x + y <= 10; x <= 6"),
    "a row added": (HOURS, "max 3x + 2y; x + y <= 10; x, y <= 6; 3x - 1/2y + u <= 2; u >= y"),
    "long numbers": (
        HOURS,
        f"max {'7' * 90}/{'3' * 89}1 x + u; x + y <= 10; x, y <= 6; {'9' * 70}u + x = 1/{'8' * 80}",
    ),
    "both empty": (EMPTY, "max x + y; x + y <= 2; x + y >= 5; x <= 2; y >= 4"),
    "curves": (SMALL, curves(9)),
    "a total": (TWENTY, f"min z; z >= {TWENTY['minimize']}; {'; '.join(TWENTY['subject_to'][1:])}"),
    "one side": (TWENTY, f"min {TWENTY['minimize']}; {'; '.join(TWENTY['subject_to'][::2])}"),
    "a web of helpers": (
        HOURS,
        "max 3x + 2y; a + 2b >= x; a - b + c >= y; 2a + c <= 9 - d; b + d >= 1; a + d <= 7; c <= 2d; c + b <= 8",
    ),
    "a chain of equations": (HOURS, "max 3x + w; u = x + y; v = u + 2x; w = 2v - u - 5x + y; u <= 10; v + w <= 40"),
    "long fractions": (
        fit(HEIGHTS[:2]),
        f"min t/{'7' * 70} + u/{'3' * 80}1; t >= a/{'9' * 60} - 1; t >= 2 - a; u >= b/{'11' * 33} - a; u >= 1/3 - b",
    ),
    "other points": (fit(HEIGHTS[:3]), f"min t1 + t2 + t3; {'; '.join(fit([9, 0, 8])['subject_to'])}"),
    "one other point": (fit(HEIGHTS[:1]), f"min t1; {'; '.join(fit([9])['subject_to'])}"),
    "two other points": (fit(HEIGHTS[:2]), f"min t1 + t2; {'; '.join(fit([HEIGHTS[0], 0])['subject_to'])}"),
    "six cases": (HOURS, "min t; x + y <= 10; x, y <= 6; t >= x; t >= y; t >= x - 1; t >= 2 - x; t >= (x + y)/2 - 1"),
    "a small total": (fit(HEIGHTS[:2]), f"min z/2; z >= 2t1 + 2t2; {'; '.join(fit(HEIGHTS[:2])['subject_to'])}"),
    "a halved total": (
        fit(HEIGHTS[:4]),
        f"min z/4; z/2 >= 2(t1 + t2 + t3 + t4); {'; '.join(fit(HEIGHTS[:4])['subject_to'])}",
    ),
    "a shifted dual": (
        {**dual("2x1 + 3x2", "x1 + x2 <= 9"), "bounds": ["1 <= x1 <= 4", "x2 >= 2"]},
        "min 6y1 + 3u; y1 + u >= 2; y1 >= 3",
    ),
    "a dual": (dual("2x1 - 3x2", "x1 - x2 <= 3", "2x1 + x2 >= 1"), "min 3y1 - y2; y1 - 2y2 >= 2; y1 + y2 <= 4"),
}


def test_the_steps_are_the_same_everywhere(snapshot):
    """They say where the limit falls. If they rise, a saved answer that was judged may now be turned down."""
    steps = {name: play(exercise(**keys), [line]).feedback.steps for name, (keys, line) in COUNTED.items()}
    assert steps == snapshot
