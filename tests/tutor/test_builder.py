from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from hashlib import sha256
from itertools import product

import pytest

from tests.referee import verify
from tests.support import exercise, play, solution
from trainer.maths.engine.survey import Survey
from trainer.maths.generation import builder
from trainer.maths.generation.order import OrderError
from trainer.maths.generation.stream import Stream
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
    own = exercise(format=2, **CASES[name])
    return [own.dealt(student) for student in [*"1234567", "Zoë"]]


def assert_as_ordered(each):
    order, problem, survey = each.source, each.problem, Survey.of(each.start)
    verify(problem, survey.result)
    assert (len(problem.variables), len(problem.constraints)) == (order.variables, order.constraints)
    assert (survey.result.status, len(survey.steps)) == (order.ending, order.length)
    assert order.features <= survey.features <= order.tolerated
    given = [*problem.objective, *(a for row in problem.constraints for a in (*row.coefficients, row.rhs))]
    assert all(a.denominator == 1 and abs(a) <= 30 for a in given)
    assert all(a.denominator <= 10 and abs(a.numerator) <= 300 for a in survey.numbers())
    tableaux = [step.tableau for step in survey.steps if step.tableau.phase == 2]
    assert all(tableau.ratios(column) for tableau in tableaux for column in tableau.improving)


@pytest.mark.parametrize("name", CASES)
def test_each_student_gets_their_own_problem_as_ordered(name):
    assert len({each.problem for each in dealt(name)}) >= 7
    for each in dealt(name):
        assert_as_ordered(each)


@pytest.mark.parametrize("kind", ["standard-form", "bases"])
def test_other_kinds_are_built_too(kind):
    own = exercise(format=2, generate={}, kind=kind).dealt("ada")
    assert play(own, solution(own)).score == 10


def test_what_cannot_be_fitted_is_searched_for(monkeypatch):
    monkeypatch.setattr(builder, "fitted", lambda *_: None)
    own = exercise(format=2, generate={})
    assert own.dealt("ada").problem != own.dealt("bob").problem
    assert_as_ordered(own.dealt("ada"))


def test_an_order_that_cannot_be_met_says_so():
    own = exercise(format=2, generate={"variables": 2, "constraints": 2, "pivots": 5})
    with pytest.raises(OrderError, match=r"no problem of 2 variables .* after 5 pivots"):
        builder.build(own.source, own.task.start, ())


def test_problems_differ_in_what_is_right():
    own = exercise(format=2, generate={})
    deals = [own.dealt(str(student)) for student in range(150)]
    paths = [each.result.pivots for each in deals]
    firsts = Counter(path[0] for path in paths)
    assert len(firsts) == 9 and max(firsts.values()) < 30
    assert len(set(paths)) > 75
    assert sum(all(each.result.solution.values()) for each in deals) < 50
    assert sum(any(entering > "x3" for entering, _ in path) for path in paths) > 20
    assert (
        sum(any(j in each.result.tableau.basis and each.problem.objective[j] < 0 for j in range(3)) for each in deals)
        > 30
    )


def test_each_attempt_has_a_fresh_problem_whatever_the_mode():
    practice, exam = (exercise(mode, format=2, generate={}) for mode in ("practice", "exam"))
    assert len({practice.dealt("ada", attempt).problem for attempt in range(1, 6)}) == 5
    assert practice.dealt("ada").problem == exam.dealt(" ADA ").problem


def blind_scores(own, backwards, counts, tries):
    """After each right answer of a player who takes an x for a slack, and so many tries at a question.

    One who `counts` knows the number of pivots, and says optimal after those and not before.
    """
    attempt, scores, n = Attempt.begin(own), [0], own.source.variables
    basis = {f"x{n + row + 1}" for row in range(own.source.constraints)}
    entered, left = [], []
    while (question := attempt.question) and not question.blanks:
        names = sorted(set(question.choices) - set(question.words), reverse=backwards)
        if question.ask == "leave":
            guesses = sorted(names, key=lambda name: int(name[1:]) <= n)
        else:
            fresh = [name for name in names if name not in basis and name not in left]
            again = [name for name in left[:-1] if name not in basis]
            guesses = [*fresh, "optimal", *again]
            if counts:
                guesses = ["optimal", *fresh, *again] if len(left) >= own.source.length else [*fresh, *again, "optimal"]
        for guess in guesses[:tries]:
            if (attempt := attempt.answer(guess)).feedback.correct:
                break
        scores.append(attempt.score)
        if not attempt.feedback.correct:
            break
        (left if question.ask == "leave" else entered).append(guess)
        if question.ask == "leave":
            basis = basis - {guess} | {entered[-1]}
    return scores


@pytest.mark.parametrize("rule", ["any", "dantzig"])
@pytest.mark.parametrize(("size", "keys", "most"), [(2, {}, 0.2), (3, {}, 0.2), (3, {"arithmetic": []}, 0.4)])
def test_blind_play_earns_little(size, keys, most, rule):
    own = exercise("exam", format=2, generate={"variables": size, "constraints": size}, rule=rule, **keys)
    assert own.source.length == size
    deals = [own.dealt(f"blind-{student}") for student in range(40)]
    for habits in product((False, True), (False, True), (1, 2, 9)):
        plays = [blind_scores(each, *habits) for each in deals]
        for stop in range(1, 12):
            assert sum(scores[: stop + 1][-1] for scores in plays) / len(deals) / own.points <= most
    assert 0 < guessing_share(own, len(deals)) <= most


def test_blind_play_is_seen_to_pay_where_it_does():
    easy = {"maximize": "2x1 + x2", "subject_to": ["x1 <= 1", "x2 <= 1"]}
    assert guessing_share(exercise("exam", **easy)) == 1
    assert guessing_share(exercise("exam", generate={"variables": 2, "constraints": 2})) > Fraction(3, 5)


@pytest.mark.parametrize(
    "keys",
    [{"method": "big-m"}, {"method": "revised"}, {"method": "dual"}, {"kind": "standard-form"}, {"kind": "bases"}],
)
def test_blind_play_ends_on_any_task_even_if_mistakes_are_free(keys):
    own = exercise("exam", format=2, generate={}, **keys)
    assert 0 <= guessing_share(replace(own, settings=replace(own.settings, scoring=Scoring(Fraction(0)))), 2) <= 1


# Grades depend on the three tests below. If one fails, mend the code and leave the expectation.


def test_golden_stream():
    defined = b"".join(sha256(b'["week-3", "yours", "ada"]%d' % k).digest() for k in range(2))
    assert Stream(["week-3", "yours", "ada"]).picks(range(256), 64) == list(defined)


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
    assert digest(name) == GOLDEN[name]


def digest(name):
    return sha256("".join(each.fingerprint for each in dealt(name)).encode()).hexdigest()[:12]
