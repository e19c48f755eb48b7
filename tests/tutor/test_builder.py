"""The generator of pack format 2, and how little a student can earn on its problems by guessing."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from hashlib import sha256
from itertools import product

import pytest

from tests.referee import verify
from tests.support import exercise, play, solution
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.generation.format2_builder import builder
from trainer.maths.generation.format2_builder.random_bytes import RandomBytes
from trainer.maths.generation.requirements import OrderError
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.guessing import guessing_share
from trainer.teaching.tutor.settings import Scoring

ORDERS = {
    "plain": {"pivots": 3},
    "small": {"variables": 2, "constraints": 2},
    "least": {"variables": 1, "constraints": 1},
    "no-pivot": {"pivots": 0},
    "detour": {"variables": 2, "constraints": 3, "pivots": 3},
    "long": {"variables": 5, "constraints": 5, "pivots": 7},
    "largest": {"variables": 10, "constraints": 10},
    "tie": {"pivots": 2, "features": ["tie"]},
    "degenerate": {"pivots": 3, "features": ["degenerate"]},
    "phase-one": {"pivots": 3, "features": ["phase-one"]},
    "stalled-phase-one": {"pivots": 3, "features": ["phase-one", "degenerate"]},
    "redundant-row": {"pivots": 3, "features": ["redundant-row"]},
    "multiple-optima": {"pivots": 2, "features": ["multiple-optima"]},
    "unbounded": {"pivots": 2, "ending": "unbounded"},
    "infeasible": {"pivots": 2, "ending": "infeasible"},
}
CASES = {
    **{name: {"generate": order} for name, order in ORDERS.items()},
    **{method: {"generate": {}, "method": method} for method in ("big-m", "revised", "dual")},
    **{rule: {"generate": {}, "rule": rule} for rule in ("bland", "greatest-improvement", "steepest-edge")},
    **{f"{rule}-tie": {"generate": {"features": ["tie"]}, "rule": rule} for rule in ("bland", "lexicographic")},
    "dual-infeasible": {"generate": {"variables": 2, "constraints": 4, "ending": "infeasible"}, "method": "dual"},
    "all-artificial": {"generate": {"pivots": 4}, "artificials": "all"},
}


@cache
def dealt(name):
    """The exercise of that case, as each of eight students gets it."""
    generated = exercise(format=2, **CASES[name])
    return [generated.for_student(student) for student in [*"1234567", "Zoë"]]


def assert_as_ordered(dealt_exercise):
    order = dealt_exercise.source
    problem = dealt_exercise.problem
    survey = Survey.of(dealt_exercise.start)
    verify(problem, survey.result)
    assert (len(problem.variables), len(problem.constraints)) == (order.variables, order.constraints)
    assert (survey.result.status, len(survey.steps)) == (order.ending, order.pivot_count)
    assert order.features <= survey.features <= order.tolerated_features

    given = list(problem.objective)
    for row in problem.constraints:
        given += [*row.coefficients, row.rhs]
    assert all(a.denominator == 1 and abs(a) <= 30 for a in given)
    assert all(a.denominator <= 10 and abs(a.numerator) <= 300 for a in survey.numbers())
    for step in survey.steps:
        if step.tableau.phase == 2:  # No tableau before the last may show that the problem is unbounded.
            assert all(step.tableau.ratios(column) for column in step.tableau.improving)


@pytest.mark.parametrize("name", CASES)
def test_each_student_gets_their_own_problem_as_ordered(name):
    assert len({each.problem for each in dealt(name)}) >= 7
    for each in dealt(name):
        assert_as_ordered(each)


@pytest.mark.parametrize("kind", ["standard-form", "bases"])
def test_other_kinds_are_built_too(kind):
    generated = exercise(format=2, generate={}, kind=kind).for_student("ada")
    assert play(generated, solution(generated)).score == 10


def test_what_cannot_be_fitted_is_searched_for(monkeypatch):
    monkeypatch.setattr(builder, "fit_to_plan", lambda *_, **__: None)
    generated = exercise(format=2, generate={})
    assert generated.for_student("ada").problem != generated.for_student("bob").problem
    assert_as_ordered(generated.for_student("ada"))


def test_an_order_that_cannot_be_met_says_so():
    generated = exercise(format=2, generate={"variables": 2, "constraints": 2, "pivots": 5})
    with pytest.raises(OrderError, match=r"no problem of 2 variables .* after 5 pivots"):
        builder.build(generated.source, generated.task.start, ())


def test_problems_differ_in_what_is_right():
    generated = exercise(format=2, generate={})
    deals = [generated.for_student(str(student)) for student in range(150)]
    paths = [each.result.pivots for each in deals]
    first_pivots = Counter(path[0] for path in paths)
    assert len(first_pivots) == 9
    assert max(first_pivots.values()) < 30
    assert len(set(paths)) > 75

    with_every_variable_positive = [each for each in deals if all(each.result.solution.values())]
    assert len(with_every_variable_positive) < 50
    with_a_slack_coming_back = [path for path in paths if any(entering > "x3" for entering, _ in path)]
    assert len(with_a_slack_coming_back) > 20
    with_a_negative_cost_basic = [each for each in deals if has_basic_variable_with_negative_cost(each)]
    assert len(with_a_negative_cost_basic) > 30


def has_basic_variable_with_negative_cost(dealt_exercise):
    basis = dealt_exercise.result.tableau.basis
    return any(cost < 0 and j in basis for j, cost in enumerate(dealt_exercise.problem.objective))


def test_each_attempt_has_a_fresh_problem_whatever_the_mode():
    practice, exam = (exercise(mode, format=2, generate={}) for mode in ("practice", "exam"))
    assert len({practice.for_student("ada", attempt).problem for attempt in range(1, 6)}) == 5
    assert practice.for_student("ada").problem == exam.for_student(" ADA ").problem


def blind_scores(dealt_exercise, backwards, counts_pivots, tries):
    """The score after each question of a player who never looks at the numbers, and just swaps an x for a slack.

    The player goes through the names forwards or `backwards`, and gives up after `tries` wrong answers to a question.
    One who `counts_pivots` knows their number, and says optimal after those and not before.
    """
    order = dealt_exercise.source
    attempt = Attempt.begin(dealt_exercise)
    scores = [0]
    slacks = {f"x{order.variables + row + 1}" for row in range(order.constraints)}
    basis = set(slacks)
    entering = None
    have_left = []
    while attempt.question and not attempt.question.blanks:
        question = attempt.question
        names = sorted(set(question.choices) - set(question.words), reverse=backwards)
        if question.ask == "leave":
            guesses = sorted(names, key=lambda name: name not in slacks)
        else:
            never_basic = [name for name in names if name not in basis and name not in have_left]
            returning = [name for name in have_left[:-1] if name not in basis]
            if not counts_pivots:
                guesses = [*never_basic, "optimal", *returning]
            elif len(have_left) >= order.pivot_count:
                guesses = ["optimal", *never_basic, *returning]
            else:
                guesses = [*never_basic, *returning, "optimal"]

        for guess in guesses[:tries]:
            attempt = attempt.answer(guess)
            if attempt.feedback.correct:
                break
        scores.append(attempt.score)
        if not attempt.feedback.correct:
            break
        if question.ask == "leave":
            have_left.append(guess)
            basis = (basis - {guess}) | {entering}
        else:
            entering = guess
    return scores


@pytest.mark.parametrize("rule", ["any", "dantzig"])
@pytest.mark.parametrize(("size", "keys", "most"), [(2, {}, 0.2), (3, {}, 0.2), (3, {"arithmetic": []}, 0.4)])
def test_blind_play_earns_little(size, keys, most, rule):
    generated = exercise("exam", format=2, generate={"variables": size, "constraints": size}, rule=rule, **keys)
    assert generated.source.pivot_count == size
    deals = [generated.for_student(f"blind-{student}") for student in range(40)]
    for backwards, counts_pivots, tries in product((False, True), (False, True), (1, 2, 9)):
        plays = [blind_scores(each, backwards, counts_pivots, tries) for each in deals]
        for questions_answered in range(1, 12):
            scores_on_stopping = [scores[min(questions_answered, len(scores) - 1)] for scores in plays]
            assert sum(scores_on_stopping) / len(deals) / generated.points <= most
    assert 0 < guessing_share(generated, len(deals)) <= most


def test_blind_play_is_seen_to_pay_where_it_does():
    easy = {"maximize": "2x1 + x2", "subject_to": ["x1 <= 1", "x2 <= 1"]}
    assert guessing_share(exercise("exam", **easy)) == 1
    assert guessing_share(exercise("exam", generate={"variables": 2, "constraints": 2})) > Fraction(3, 5)


@pytest.mark.parametrize(
    "keys",
    [{"method": "big-m"}, {"method": "revised"}, {"method": "dual"}, {"kind": "standard-form"}, {"kind": "bases"}],
)
def test_blind_play_ends_on_any_task_even_if_mistakes_are_free(keys):
    generated = exercise("exam", format=2, generate={}, **keys)
    free_mistakes = replace(generated.settings, scoring=Scoring(Fraction(0)))
    assert 0 <= guessing_share(replace(generated, settings=free_mistakes), 2) <= 1


# Grades depend on the three tests below. If one fails, mend the code and leave the expectation.


def test_golden_random_bytes():
    defined = b"".join(sha256(b'["week-3", "yours", "ada"]%d' % k).digest() for k in range(2))
    assert RandomBytes(["week-3", "yours", "ada"]).picks(range(256), 64) == list(defined)


def test_golden_problem():
    assert (
        "; ".join(problem_lines(dealt("plain")[0].problem))
        == "maximize 8x1 − 4x2 + 2x3; 2x1 − 2x2 + x3 ≤ 12; −x2 + 3x3 ≤ 4; x1 + x2 − x3 ≤ 16; x1, x2, x3 ≥ 0"
    )


GOLDEN = {
    "plain": "f41210364249",
    "small": "3435ca8b606f",
    "least": "704af9cfc6d0",
    "no-pivot": "bdd849147788",
    "detour": "0d6ef117874c",
    "long": "faca7018cd15",
    "largest": "a5debb611eee",
    "tie": "156b026fab04",
    "degenerate": "b7fd61b56640",
    "phase-one": "48f4fbe0dea8",
    "stalled-phase-one": "7088ce639a2e",
    "redundant-row": "4cda346f5189",
    "multiple-optima": "ad165db55993",
    "unbounded": "cc5bede9c2ec",
    "infeasible": "da50516c9c90",
    "big-m": "e69b9fd9ca57",
    "revised": "c60a6547fdf7",
    "dual": "26ca84fb9448",
    "bland": "d74cdfab21d1",
    "greatest-improvement": "0078d56e4ec7",
    "steepest-edge": "89e78117768b",
    "bland-tie": "89467324a44c",
    "lexicographic-tie": "13e54a459f00",
    "dual-infeasible": "72b18d8c6dc5",
    "all-artificial": "be707c7b8382",
}


@pytest.mark.parametrize("name", CASES)
def test_golden_fingerprints(name):
    fingerprints = "".join(each.fingerprint for each in dealt(name))
    assert sha256(fingerprints.encode()).hexdigest()[:12] == GOLDEN[name]
