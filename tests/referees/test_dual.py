"""`write-dual`, held against the textbook's table."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.referees import dual_feedback as feedback
from tests.referees.dual_feedback import SIGNS, Case, Problem, bounds_as_rows, check_verdict, dual_of, shifted
from tests.referees.lp import LP, TURNED, random_lp
from tests.referees.model_changes import (
    SLIPS,
    cost_changed,
    entry_changed,
    has_plain_helpers,
    limit_changed,
    relation_changed,
    restated,
    row_added,
    row_dropped,
    sense_changed,
    sign_changed,
    with_slacks,
)
from tests.referees.model_math import is_sign, swapped_in, times
from tests.referees.model_text import NUMBER, Pen, read_model, read_sum
from tests.referees.student import NOTATIONS, Session

SECOND_HINT = re.compile(
    rf"The column of (\w+) gives (.+), against its cost ({NUMBER})\. "
    r"For a (maximum, a ≤|minimum, a ≥) row has y ≥ 0, and an equation a free y\."
)


def random_problem(random, has_bounds=False):
    while True:
        problem = Problem(
            random_lp(random, variables=random.choice([1, 2, 2, 3, 3, 4]), rows=random.choice([1, 2, 2, 2, 3]))
        )
        if problem.has_bounds == has_bounds and not (len(problem.lp.names) == 1 and any(map(is_sign, problem.lp.rows))):
            return problem


def begin(session, problem):
    student = session.start({**problem.lp.keys(), "parts": ["write-dual"]}, session.random.choice(NOTATIONS))
    assert student, problem
    return student


def some_convention(problem, random):
    return random.choice([(1,) * problem.m, random.choice(list(problem.conventions))])


def give(student, problem, answer, flips, random, decimals=False):
    written = with_slacks(answer, random) if random.random() < 0.2 and not problem.has_bounds else answer
    if has_plain_helpers(written, problem.m):
        check_verdict(student.say(Pen(random).line(written, problem.m, decimals)), problem, answer, flips)


def check_hints(student, problem):
    second = student.say("hint").say("hint")
    quoted = SECOND_HINT.fullmatch(second.text)
    assert quoted, second
    column, _, cost = problem.dual.rows[problem.lp.names.index(quoted[1])]
    terms = read_sum(quoted[2])
    assert [terms.pop(name, 0) for name in problem.dual.names] == list(column) and not any(terms.values()), second
    assert Fraction(quoted[3]) == cost and quoted[4][:3] == problem.lp.sense[:3], second

    third = second.say("hint")
    line = third.record["feedback"]["answer"]
    assert third.text == f"A right answer is {line}.", third
    answer = read_model(line, problem.dual.names)
    assert Case(problem, (1,) * problem.m, answer).is_right() and answer.constant == problem.lp.constant, third
    assert student.say(line).code == "correct", third


def some_dual(problem, random):
    """A right answer, and its convention."""
    flips = some_convention(problem, random)
    dual = problem.conventions[flips]
    return replace(dual, constant=dual.constant * random.choice([0, 1, 1])), flips


def test_duals_and_near_misses():
    """Few values and many zeros: rows repeat each other, look like signs, say nothing or cannot hold."""
    session = Session("dual", 5000)
    random = session.random
    while session:
        problem = random_problem(random)
        student = begin(session, problem)
        check_hints(student, problem)
        for _ in range(2):
            dual, flips = some_dual(problem, random)
            give(student, problem, restated(dual, random), flips, random, decimals=True)
        for slip in random.sample(SLIPS, 8):
            dual, flips = some_dual(problem, random)
            give(student, problem, restated(slip(dual, random), random), flips, random)


def problem_without_coincidences(random):
    """No two numbers are alike and no columns are parallel, so each slip can be told from every other."""
    n, m = random.choice([(2, 2), (2, 2), (2, 2), (3, 2), (2, 3), (3, 3)])
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]
    numbers = iter(Fraction(prime * random.choice([1, 1, -1])) for prime in random.sample(primes, len(primes)))
    rows = [(tuple(next(numbers) for _ in range(n)), random.choice(list(TURNED)), next(numbers)) for _ in range(m)]
    return Problem(
        LP(
            random.choice(["minimize", "maximize"]),
            ("x1", "x2", "x3")[:n],
            tuple(next(numbers) for _ in range(n)),
            tuple(rows),
            tuple(random.choice([(0, None), *SIGNS]) for _ in range(n)),
        )
    )


def not_transposed(problem):
    """A square problem's rows stand where its columns should."""
    lp = problem.lp
    columns = zip(*(a for a, _, _ in lp.rows), strict=True)
    rows = tuple((column, relation, b) for column, (_, relation, b) in zip(columns, lp.rows, strict=True))
    return dual_of(replace(lp, rows=rows), problem.dual.names)


def not_swapped(problem):
    """A square problem keeps its costs as costs, and its right-hand sides on the right."""
    lp = problem.lp
    rows = tuple((a, relation, cost) for (a, relation, _), cost in zip(lp.rows, lp.costs, strict=True))
    return dual_of(replace(lp, costs=tuple(b for _, _, b in lp.rows), rows=rows), problem.dual.names)


def sense_and_relations_kept(problem):
    n = len(problem.lp.names)
    rows = [(a, TURNED[relation], b) for a, relation, b in problem.dual.rows[:n]]
    return replace(problem.dual, sense=problem.lp.sense, rows=(*rows, *problem.dual.rows[n:]))


TOLD_AS = {
    row_dropped: feedback.row_missing,
    row_added: feedback.row_too_many,
    entry_changed: feedback.row_not_found,
    limit_changed: feedback.wrong_right_side,
    relation_changed: feedback.wrong_relation,
    sign_changed: feedback.wrong_sign,
    cost_changed: feedback.wrong_objective,
    sense_changed: feedback.only_the_sense,
}


def test_a_single_slip_is_named():
    session = Session("dual single slips", 3600)
    random = session.random
    while session:
        problem = problem_without_coincidences(random)
        student, usual = begin(session, problem), (1,) * problem.m
        for slip, form in TOLD_AS.items():
            dual, flips = some_dual(problem, random)
            answer = slip(dual, random)
            if Case(problem, flips, answer).is_right():
                continue
            said = student.say(Pen(random).line(answer, problem.m))
            assert check_verdict(said, problem, answer, flips) is form, said

        dual, flips = some_dual(problem, random)
        answer = relation_changed(dual, random)
        said = student.say(Pen(random).line(with_slacks(answer, random, share=1), problem.m))
        check_verdict(said, problem, answer, flips)
        assert said.code == "dual-relation", said

        misconceptions = []
        if all(relation != "=" for _, relation, _ in problem.lp.rows):
            misconceptions += [(sense_and_relations_kept, "dual-sense")]
        if len(problem.lp.names) == problem.m:
            misconceptions += [(not_transposed, "not-transposed"), (not_swapped, "not-swapped")]
        for misconception, code in misconceptions:
            answer = misconception(problem)
            said = student.say(Pen(random).line(answer, problem.m))
            check_verdict(said, problem, answer, usual)
            assert said.code == code, said


def treated(problem, random):
    """Each bound is shifted away or gets a row, which may face either way and have a variable of any name."""
    lp = problem.lp
    for j, ends in enumerate(lp.bounds):
        if ends not in SIGNS and random.random() < 0.4:
            lp = shifted(lp, j, random.choice([end for end in ends if end is not None]))
    lp = bounds_as_rows(lp)
    for i, (a, relation, b) in enumerate(lp.rows):
        if i >= problem.m and random.random() < 0.4:
            lp = replace(lp, rows=swapped_in(lp.rows, i, (times(-1, a), TURNED[relation], -b)))
    return Problem(problem.lp, lp, random.choice([(), ("u", "v", "w", "p", "q", "r", "mu", "nu")]))


def test_bounds():
    session = Session("dual bounds", 3000)
    random = session.random
    while session:
        problem = random_problem(random, has_bounds=True)
        student = begin(session, problem)
        check_hints(student, problem)
        for slip in [None] * 3 + random.sample(SLIPS, 6):
            recast = treated(problem, random)
            dual, flips = some_dual(recast, random)
            answer = restated(slip(dual, random) if slip else dual, random)
            give(student, recast, answer, flips, random, decimals=not slip)


PLAIN = {"maximize": "3x1 + 2x2", "subject_to": ["x1 + x2/3 <= 9", "x1 - x2 >= 1"]}
IMPLIED = {"maximize": "-2x1 + 3x2", "subject_to": ["x1 + x2 = 9"]}
BOUNDED = {"minimize": "3x1 + 5x2 + 6x3", "subject_to": ["2x1 + x2 + x3 >= 10"], "bounds": ["1 <= x1 <= 4"]}


@pytest.mark.parametrize(
    ("keys", "line", "code"),
    [
        (PLAIN, r"min w = 9y₁ + y_2; y_{1} + y2 \geq 3; Y1 - 3Y2 >= 6; y2 <= 0", "correct"),
        (PLAIN, "min 9y1 + y2; y1 + y2 >= 3; y1 - 3y2 >= 6; -inf <= y2 <= 0; y1 <= inf", "correct"),
        (PLAIN, "min 9y1 + y2; y1 + y2 - u = 3; y1 - 3y2 + v = 6; u >= 0; v, y2 <= 0", "correct"),
        (PLAIN, "min w; w = 9y1 + y2; w free; y1 + y2 >= 3; y1 - 3y2 >= 6; y2 <= 0", "correct"),
        (PLAIN, "min 9y1 + y2; y1 + y2 >= 3; 0.33y1 - y2 >= 2; y2 <= 0", "invalid"),
        (PLAIN, "min 9y1 + y2; y1 + y2 >= 3 dollars; y1 - 3y2 >= 6; y2 <= 0", "invalid"),
        (PLAIN, "min 9y1 + y2; y1 + y2 + y3 >= 3; y1 - 3y2 >= 6; y2 <= 0", "invalid"),
        (PLAIN, "min 9x1 + x2; x1 + x2 >= 3; x1 - 3x2 >= 6; x2 <= 0", "invalid"),
        (PLAIN, "min 9y1 + y2; y1 + y2 >= 3; y1 - 3y2 >= 6; y2 <= 0; y1 integer", "invalid"),
        (PLAIN, "min 9y1 + y2; y1 + y2 >= 4; 0.33y1 - y2 >= 2; y2 <= 0", "dual-row"),
        (PLAIN, "min 9y1 + y2; y1 + y2 - s = 3; y1 - 3y2 - s = 6; y2 <= 0", "dual-row"),
        (PLAIN, "min 9y1 + y2; y1 + y2 - u = 3; u free; y1 - 3y2 >= 6; y2 <= 0", "dual-row"),
        (PLAIN, "min 9y1 + y2 + s; y1 + y2 - s = 3; y1 - 3y2 >= 6; y2 <= 0", "dual-"),
        (PLAIN, "min 3y1 + 2y2; y1 + y2/3 >= 9; y1 - y2 >= 1; y2 <= 0", "not-transposed"),
        (IMPLIED, "min 9y1; y1 >= -2; y1 >= 3", "dual-sign"),
        (IMPLIED, "min 9y1; y1 >= -2; y1 >= 3; y1 free", "correct"),
        (IMPLIED, "min 9y1; y1 >= 3; y1 free", "dual-row"),
        (IMPLIED, "min 9y1; y1 >= -2; y1 >= 3; y1 >= 0", "dual-sign"),
        (BOUNDED, "max 10y1 + u - 4v; 2y1 + u - v = 3; y1 <= 5; y1 <= 6", "correct"),
        (BOUNDED, "max 10y1 + u - 4v; 2y1 + u - v <= 3; y1 <= 5; y1 <= 6", "correct"),
        (BOUNDED, "max 8y1 - 3v; 2y1 - v <= 3; y1 <= 5; y1 <= 6", "correct"),
        (BOUNDED, "max 10y1 + u - 4v; 2y1 + u - v = 3; y1 <= 5", "dual-row"),
        (BOUNDED, "max 10y1 + u - 4v; 2y1 + u - v = 3; y1 <= 5; y1 <= 6; y1 <= 7", "dual-row"),
        (BOUNDED, "max 10y1; 2y1 <= 3; y1 <= 5; y1 <= 6", "dual-row"),
    ],
)
def test_examples(keys, line, code):
    said = Session("dual examples", 0).start({**keys, "parts": ["write-dual"]}).say(line)
    assert said.code.startswith(code) and said.mistakes == (code not in ("correct", "invalid")), said
