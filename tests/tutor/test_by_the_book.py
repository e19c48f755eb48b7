"""What a book teaches is never a mistake, and no sentence is false or gives the next answer away."""

import pytest

from tests.support import carried_over, exercise, play, replayed, solution, write_pack

DROPPED = {"method": "revised", "minimize": "x1 + 2x2", "subject_to": ["x1 + x2 = 2", "2x1 + 2x2 = 4"]}
TO_PRICES = "1 1|-3 -3|x1|1 2|2|x3|feasible|redundant"
ZJ = {
    "notation": "cj-zj",
    "arithmetic": "tableau",
    "maximize": "3x1",
    "subject_to": ["2x1 <= 8"],
    "bounds": ["x1 >= 1"],
}
DUAL = {"method": "dual", "arithmetic": "ratios", "minimize": "3x1 + 2x2", "subject_to": ["2x1 + x2 >= 4"]}
UPPER = {"kind": "standard-form", "maximize": "x1 + x2", "subject_to": ["x1 + x2 <= 9"], "bounds": ["-inf <= x1 <= 3"]}
EPSILON = {
    "rule": "perturbation",
    "arithmetic": ["ratios", "tableau"],
    "maximize": "x1",
    "subject_to": ["x1 <= 2", "2x1 <= 4"],
}
LEVEL = {"maximize": "x1 + x2", "subject_to": ["x1 + x2 <= 4"]}
BIG_M = {"method": "big-m", "arithmetic": "partial-tableau", "minimize": "x1", "subject_to": ["2x1 >= 3"]}


def played(keys, answers, **more):
    return play(exercise(**{**keys, **more}), answers.split("|"))


@pytest.mark.parametrize(
    ("keys", "answers", "code"),
    [
        (DROPPED, f"{TO_PRICES}|0 1/2", "correct"),
        (DROPPED, f"{TO_PRICES}|3 -1", "correct"),
        (DROPPED, f"{TO_PRICES}|0 1", "arithmetic"),
        (ZJ, "x1'|x2|1 1/2 3 9 0 -3/2", "correct"),
        (ZJ, "x1'|x2|1 1/2 3 12 0 -3/2", "correct"),
        (ZJ, "x1'|x2|1 1/2 3 15 0 -3/2", "arithmetic"),
        ({**ZJ, "notation": "max"}, "x1'|x2|0 3/2 9 1 1/2 3", "arithmetic"),
        (DUAL, "x3|-3/2 -2", "correct"),
        (DUAL, "x3|-3/2 2", "arithmetic"),
        (UPPER, "negate|keep|negate|6|slack|no|no", "correct"),
        (UPPER, "shift", "invalid"),
        (EPSILON, "x1|2+ε1 2+ε2/2", "correct"),
        (EPSILON, "x1|2 + ε₁, 2 + (1/2)ε₂", "correct"),
        (EPSILON, "x1|2+e1 2|x3|0 0 1/2 2+1/2e2 0 1 -1/2 e1-1/2e2 1 0 1/2 2", "correct"),
        (EPSILON, "x1|2+ε2 2", "invalid"),
        (EPSILON, "x1|3+ε1 2", "arithmetic"),
        (BIG_M, "x1|x3|0, 1/2, M - 1/2, -3/2, 1, -1/2, 1/2, 3/2", "correct"),
        (BIG_M, "x1|x3|0 1/2 M - 1/2 -3/2 1 -1/2 1/2 3/2", "correct"),
        (LEVEL, "x1|x3|x2", "correct"),
        (LEVEL, "x1|x3|x2|optimal", "correct"),
        (LEVEL, "x1|x3|x2|x1|x1|x2|optimal", "correct"),
        ({"maximize": "x1 - x2", "subject_to": ["x1 - x2 <= 4"]}, "x1|x3|x2", "invalid"),
        ({"maximize": "x1", "subject_to": ["-x1 - x2 = 0"]}, "x1", "invalid"),
        ({"kind": "standard-form", "minimize": "x1", "subject_to": ["x1 >= 2"]}, "keep|keep|surplus|no|yes", "invalid"),
    ],
)
def test_the_verdict_and_its_replay(keys, answers, code):
    attempt = played(keys, answers)
    assert attempt.feedback.code == code and len(attempt.mistakes) == (code == "arithmetic")
    again = replayed(attempt, "dictionary")
    assert (again.answers, again.score, again.stage.ask) == (attempt.answers, attempt.score, attempt.stage.ask)


def test_going_to_and_fro_between_optima_earns_nothing():
    there = played(LEVEL, "x1|x3", arithmetic="solution")
    assert played(LEVEL, "x1|x3|x2|x1|x1|x2", arithmetic="solution").score == there.score
    assert "x1 = 0, x2 = 4" in played(LEVEL, "x1|x3|x2|x1").feedback.text


@pytest.mark.parametrize(
    ("keys", "saved", "then", "now"),
    [
        (LEVEL, "x1|x3|x2|optimal", 8, 10),
        (LEVEL, "x1|x3|x2|undo|x3|optimal", 8, 10),
        (UPPER, "negate|shift|split|keep|negate|slack|no|3|slack|no|no|no", 6, 10),
        (DUAL, "x3|-3/2 -2|3/2 2|x1|optimal", 8, 8),
        (DROPPED, f"{TO_PRICES}|0 1/2|1 0|1|optimal", 8, 8),
        (ZJ, "x1'|x2|0 3/2 9 1 1/2 3|0 3/2 12 1 1/2 3|optimal", 8, 8),
    ],
)
def test_what_the_first_release_saved_scores_no_lower(keys, saved, then, now):
    attempt = carried_over(exercise(**keys), saved.split("|"))
    assert attempt.finished and len(attempt.answers) == len(saved.split("|")) and attempt.score == now >= then


REVISED = {"method": "revised", "maximize": "x1 + x2", "subject_to": ["x1 - x2 <= 1", "2x1 - x2 <= 4", "-x1 <= 0"]}
BASES = {"kind": "bases", "maximize": "3x1 + 2x2", "subject_to": ["3x1 + x2 <= 7", "x1 + 3x2 <= 5"]}


@pytest.mark.parametrize(
    ("keys", "answers", "said", "unsaid"),
    [
        (REVISED, "0 0 0|-1 -1|hint", "optimal", "entry"),
        (REVISED, "0 0 0|-1 -1|x1|1 2 -1|1|x3|-1 0 0|-2 1|unbounded", "direction", "in row"),
        (
            {"method": "dual", "minimize": "x1 + 5x2", "subject_to": ["x1 + x2 >= 1", "10x1 <= 2"]},
            "x3|x1",
            "0 to 1",
            "nearing",
        ),
        ({**DUAL, "arithmetic": [], "minimize": "0x1 + x2"}, "x3|x1", "The point moves", "degenerate"),
        (BASES, "yes|yes", "{x1, x2} gives no negative", "="),
        (BASES, "yes|no", "no negative", "="),
        (BASES, "hint|hint", "3x1 + x2 = 7", "independent"),
        (UPPER, "hint|hint", "highest is 3", "split"),
        (LEVEL, "x1|x3|hint|hint", "x2 has 0 and x3 has 1", "No column"),
        (BIG_M, "hint", "M part", "only possible"),
        ({**BIG_M, "arithmetic": []}, "x1|x3|hint", "it is optimal", "infeasible"),
        ({**LEVEL, "arithmetic": "ratios"}, "x1|1/4", "It should be 4 ÷ 1", "it is 4"),
        (ZJ, "x1'|x2|1 1/2 3 15 0 -3/2", "rhs in row Zj", "Cj−Zj"),
    ],
)
def test_sentences(keys, answers, said, unsaid):
    text = played(keys, answers).feedback.text
    assert said in text and unsaid not in text


def test_a_worked_solution_says_when_the_sign_that_enters_changes(cli):
    keys = {
        "notation": "dictionary",
        "maximize": "2x1 + x2",
        "subject_to": ["x1 + x2 >= 2", "x1 + 2x2 <= 8", "x1 <= 5"],
    }
    out = cli("solve", write_pack({"id": "a", **keys})).out
    assert out.index("negative enters") < out.index("Phase I ") < out.index("positive enters") < out.index("· Phase II")
    assert solution(exercise(**keys))[-1] == "optimal"
