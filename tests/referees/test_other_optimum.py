"""The part `other-optimum`: alone, where the student's pivots ended, and at the point that they chose on the graph."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

import pytest

from tests.referees.lp import random_optimal_lp
from tests.referees.point_maths import (
    FREE,
    StandardForm,
    broken,
    corners,
    gain,
    numbers,
    optimal_face,
    problem,
    solve,
    spread,
)
from tests.referees.point_sentences import (
    COST_WORD,
    METHODS,
    Setting,
    bracketed,
    cost_sign,
    expect,
    hints,
    is_right,
    limit_text,
    listed,
    point_text,
    read_point,
    shown,
)
from tests.referees.point_typing import MIXED, ROUNDED, check_typing, expect_slip, near_miss, typed
from tests.referees.student import NOTATIONS, Session

EDGE = problem("maximize 3 2", "1 0 <= 4", "0 2 <= 12", "3 2 <= 18")
EXAMPLES = {
    "an edge": EDGE,
    "an endless edge": problem("minimize 1 -1", "1 -1 >= -2"),
    "a cost of 0 that moves nothing": problem("maximize 1 0", "1 0 <= 2", "1 1 <= 2"),
    "a basic free variable": problem("minimize 1 2", "1 1 >= -3", bounds={1: FREE}),
    "a free variable that can only fall": problem("maximize 1 0", "1 0 <= 2", "1 1 <= 2", bounds={2: FREE}),
    "two that must rise together": problem("maximize 1 0 0", "1 0 0 <= 1", "0 1 -1 <= 0", "0 -1 1 <= 0"),
    "nothing outside the basis": problem("minimize 1 1", "1 1 = 3", "1 -1 = 1", "1 1 = 3"),
}


def tilted(random, **sizes):
    """Half of the time the objective lies along a row, so that other optima are common."""
    lp = random_optimal_lp(random, **sizes)
    coefficients, relation, _ = random.choice(lp.rows)
    side = gain(lp) * (-1 if relation == ">=" else 1)
    return replace(lp, costs=tuple(side * a for a in coefficients)) if random.random() < 0.5 else lp


def judge_point(lp, named, point):
    optimum, code = lp.value(named), "not-another-optimum"
    if not lp.allows(point):
        sentence = "That is not feasible. It breaks {}: the left side is {}."
        return {(code, sentence.format(limit_text(lp, limit), left)) for _, limit, left in broken(lp, point)}
    if lp.value(point) != optimum:
        return {(code, f"That is not optimal. Its objective is {lp.value(point)}, not {optimum}.")}
    if point == named:
        return {(code, "That is the same point. The question is whether there is another.")}
    return {
        ("correct", f"It is feasible, and its objective is {optimum} too. So is that of every point between the two.")
    }


def judge_none(others, costs, word):
    if others:
        assert 0 in costs.values()
        return {("optimum-missed", f"There is another. A non-basic variable with the {word} 0 can rise at no loss.")}
    if 0 in costs.values():
        return {
            ("correct", f"This is the only optimum. One {word} is 0, but no move at that cost reaches another point.")
        }
    return {("correct", "This is the only optimum. Any move from here costs something.")}


def check_hints(setting, student, named, others, costs):
    first, second, answer = hints(student)
    word, sign = COST_WORD[setting.notation], cost_sign(setting.notation, setting.lp.sense)
    assert first == f"Look for a non-basic variable whose {word} is 0. Bring it in, and see whether the point moves."
    outside = [f"{name} has {sign * cost}" for name, cost in costs.items()]
    assert second == f"Outside the basis, {listed(outside or ['nothing'])}.", student
    assert is_right(judge_point(setting.lp, named, numbers(answer))) if others else answer == "none", student


def check_question(random, setting, student, named):
    lp, (_, optimum, _) = setting.lp, solve(setting.lp)
    assert shown(student, "prompt") == f"{point_text(lp, named)} is optimal. Give another optimal point, or say none."
    assert lp.allows(named) and lp.value(named) == optimum, student

    face, judge = optimal_face(lp, optimum), partial(judge_point, lp, named)
    others = [point for point in spread(face) if point != named]
    costs = StandardForm.of(lp).reduced_costs(student.record["tableau"]["basis"])
    assert all(cost >= 0 for cost in costs.values()), student
    check_hints(setting, student, named, others, costs)

    expect(student, "none", judge_none(others, costs, COST_WORD[setting.notation]))
    for point in [named, *others[-2:], *(near_miss(random, each) for each in (named, *others[:1]))]:
        verdicts = judge(point)
        expect(student, typed(random, point, is_right(verdicts), lp.names), verdicts)
    if others:
        check_typing(random, student, others[-1], face, judge)


def tableau_point(lp, student):
    return StandardForm.of(lp).point(student.record["tableau"]["basis"])


def check_alone(session, setting):
    student = setting.start(session, "other-optimum")
    check_question(session.random, setting, student, tableau_point(setting.lp, student))


def pivoted(random, student):
    """Plays `pivots` to its end. Any column that is let in will do, even one of cost 0, so the endings vary."""
    detours = 3
    while student.record["part"] == 1:
        if student.record["ask"] == "enter" and detours:
            tableau = student.record["tableau"]
            outside = [name for name in tableau["columns"] if name not in tableau["basis"]]
            if outside and (after := student.say(random.choice(outside))).code == "correct":
                student, detours = after, detours - 1
                continue
        last, student = student, student.say(hints(student)[2])
        assert student.code == "correct", student
    return last.record["tableau"], student


def check_after_pivots(session, setting):
    ending, student = pivoted(session.random, setting.start(session, "pivots", "other-optimum"))
    basis = [name for name in ending["basis"] if name not in ending["artificials"]]
    point = StandardForm.of(setting.lp).point(basis)
    assert point == read_point(student.text) == tableau_point(setting.lp, student), student
    if basis == ending["basis"]:
        assert student.record["tableau"]["basis"] == basis, student
    check_question(session.random, setting, student, point)


def check_after_graph(session, setting, chosen):
    lp = setting.lp
    student = setting.start(session, "graph", "other-optimum")
    student = student.say(" ".join(map(bracketed, corners(lp))) or "none").say(bracketed(chosen))
    assert student.code == "correct", student
    if chosen in corners(lp):
        assert tableau_point(lp, student) == chosen, student
    check_question(session.random, setting, student, chosen)


def test_alone():
    session = Session("other-optimum", 1400)
    while session:
        check_alone(session, Setting.drawn(session.random, tilted(session.random)))


def test_after_pivots():
    session = Session("other-optimum after pivots", 1200)
    while session:
        check_after_pivots(session, Setting.drawn(session.random, tilted(session.random)))


def test_after_graph():
    session = Session("other-optimum after graph", 900)
    while session:
        lp = tilted(session.random, variables=2)
        chosen = session.random.choice(spread(optimal_face(lp, solve(lp)[1])))
        check_after_graph(session, Setting.drawn(session.random, lp), chosen)


@pytest.mark.parametrize(("name", "notation"), list(zip(EXAMPLES, NOTATIONS[::-1] * 2, strict=False)))
def test_rare_optima(name, notation):
    check_alone(Session(name, 0), Setting(EXAMPLES[name], notation=notation))


@pytest.mark.parametrize(("chosen", "method"), list(zip(["2 6", "4 3", "3 9/2"], METHODS, strict=True)))
def test_from_each_point_of_a_best_edge(chosen, method):
    check_after_graph(Session(chosen, 0), Setting(EDGE, method), numbers(chosen))


@pytest.mark.parametrize(
    ("pivots", "ending"), [("x1 x3 x2 x5", "4 3"), ("x2 x4 x1 x5", "2 6"), ("x1 x3 x2 x5 x3 x4", "2 6")]
)
def test_from_each_end_of_a_best_edge(pivots, ending):
    session, setting = Session(pivots, 0), Setting(EDGE, notation="bottom")
    student = setting.start(session, "pivots", "other-optimum")
    for line in [*pivots.split(), "optimal"]:
        student = student.say(line)
    check_question(session.random, setting, student, numbers(ending))


def test_two_numbers_that_look_like_a_mixed_one():
    session = Session("mixed", 0)
    lp = problem("maximize 2 2", "2 2 <= 3")
    student = Setting(lp).start(session, "other-optimum")
    judge = partial(judge_point, lp, tableau_point(lp, student))
    expect(student, "1 1/2", judge((1, Fraction(1, 2))))
    expect(student, "2 1/2", judge((2, Fraction(1, 2))))
    expect_slip(student, "0 1½", MIXED)
    expect_slip(
        student, "1", r"That is not 2 numbers\. Type 2 numbers, with spaces between, for: x1; x2\. Or type none\."
    )


def test_a_rounding_of_a_simple_point_of_the_edge():
    student = Setting(problem("maximize 2 1", "2 1 <= 4")).start(Session("rounding", 0), "other-optimum")
    for line in ("0.17 11/3", "0.3 3.3"):
        expect_slip(student, line, ROUNDED)
