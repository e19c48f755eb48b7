"""The part `graph`: the corners of a region, and then its best point."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import partial

import pytest

from tests.referees.lp import dot, random_lp
from tests.referees.point_maths import (
    FREE,
    broken,
    corners,
    crossings,
    gain,
    is_empty,
    is_ray,
    optimal_face,
    problem,
    solve,
    spread,
)
from tests.referees.point_sentences import (
    OPTIMUM,
    Setting,
    algebra,
    bracketed,
    expect,
    hints,
    is_right,
    limit_text,
    listed,
    read_algebra,
    shown,
)
from tests.referees.point_typing import ROUNDED, check_typing, expect_slip, near_miss, spelled, typed
from tests.referees.student import Session

THIRDS = problem("maximize 1 1", "2 1 <= 4", "1 2 <= 3")
EXAMPLES = {
    "thirds": THIRDS,
    "three lines through the best corner": problem("maximize 1 2", "1 1 <= 4", "1 0 <= 2", "0 1 <= 2"),
    "a best edge": problem("minimize 1 1", "1 1 >= 2", "1 -1 <= 1", bounds={2: (-2, 3)}),
    "one point": problem("minimize 1 -1", "1 1 = 3", "1 -1 = 0"),
    "a strip": problem("maximize 1 1", "1 1 <= 4", "2 2 >= 1", bounds={1: FREE, 2: FREE}),
    "a line": problem("minimize 1 0", "1 2 = 4", bounds={1: FREE, 2: FREE}),
    "a half-plane that improves away from its edge": problem("maximize 1 1", "1 1 >= 1", bounds={1: FREE, 2: FREE}),
    "open, and unbounded": replace(problem("maximize 1 -3", "1 -2 >= 1", bounds={2: (None, 0)}), constant=5),
    "empty": problem("maximize 1 1", "1 1 <= 1", "1 1 >= 2"),
    "a row without a line": problem("minimize 1 1", "0 0 <= 0"),
}


def read_points(text):
    return [(Fraction(x), Fraction(y)) for x, y in re.findall(r"\((\S+?),(\S+?)\)", text)]


def typed_points(random, points, decimals):
    labels = random.choice([[""] * 26, "OABCDEFGHIJKLMNPQRS"])
    comma = random.choice([",", ", "])
    words = [
        f"{label}({spelled(random, x, decimals)}{comma}{spelled(random, y, decimals)})"
        for label, (x, y) in zip(labels, random.sample(points, len(points)), strict=False)
    ]
    return random.choice([" ", ", ", "; "]).join(words)


def outside(lp, point):
    def named(i, limit):
        return (f"({i + 1}), " if i < len(lp.rows) else "") + limit_text(lp, limit)

    return {
        ("point-outside", f"{bracketed(point)} is outside. It breaks {named(i, limit)}: the left side is {left}.")
        for i, limit, left in broken(lp, point)
    }


def no_corner(lp, point):
    lines = [limit for limit in lp.limits if any(limit[0]) and dot(limit[0], point) == limit[2]]
    places = [f"only on the line of {limit_text(lp, line)}" for line in lines] or ["on no line at all"]
    sentence = "{} is no corner. It is feasible, but lies {}. A corner is where two lines cross."
    return {("not-a-corner", sentence.format(bracketed(point), place)) for place in places}


def judge_corners(lp, right, points):
    """No points at all is the answer `none`."""
    if strays := set(points) - set(right):
        return {verdict for point in strays for verdict in outside(lp, point) or no_corner(lp, point)}
    if missing := len(set(right) - set(points)):
        count = "1 corner is" if missing == 1 else f"{missing} corners are"
        return {("corner-missed", f"{count} missing. Follow each edge to both of its ends.")}
    if right:
        return {("correct", f"Those are the corners, {len(right)} in all.")}
    return judge_infeasible(lp) if is_empty(lp) else {("correct", "The region has no corner.")}


def judge_infeasible(lp):
    if is_empty(lp):
        return {("correct", "No point meets every row, so there is no region, no corner and no optimum.")}
    return {("region-not-empty", "Not infeasible. Some point meets every row: shade the allowed side of each line.")}


def judge_best(lp, optimum, *points):
    """The optimum is `None` if the problem is unbounded."""
    if not corners(lp):
        better = "another point does better"
    elif optimum is None:
        better = "along an endless edge it gets better for ever"
    else:
        better = "another corner does better"

    verdicts = set()
    for point in points:
        if not lp.allows(point):
            verdicts |= outside(lp, point)
        elif (value := lp.value(point)) != optimum:
            verdicts.add(("not-best", f"Not {bracketed(point)}. The objective there is {value}, and {better}."))
    return verdicts or {("correct", f"The {OPTIMUM[lp.sense]} is {optimum}, at {listed(map(bracketed, points))}.")}


def check_ray(lp, after):
    sentence = r"Unbounded: {} = (.+), {} = (.+) is feasible for every t ≥ 0, and the objective there is (.+)\."
    said = re.fullmatch(sentence.format(*lp.names), after.text)
    assert after.code == "correct" and said, after
    *start, value = (read_algebra(each).get("", 0) for each in said.groups())
    *direction, rate = (read_algebra(each).get("t", 0) for each in said.groups())
    assert lp.allows(start) and is_ray(lp, direction), after
    assert (value, rate) == (lp.value(start), dot(lp.costs, direction)) and gain(lp) * rate > 0, after


def check_corner_hints(lp, student, right):
    first, second, answer = hints(student)
    assert first == "A corner is where two lines cross, a variable's own bound included, and every other row holds too."
    intercepts = [
        f"({i + 1}) at " + listed([f"{name} = {b / each}" for name, each in zip(lp.names, a, strict=True) if each])
        for i, (a, _, b) in enumerate(lp.rows)
        if any(a)
    ]
    axes = f"The lines meet the axes: {'; '.join(intercepts)}. " if intercepts else ""
    assert second == f"{axes}Solve them in pairs, and test each crossing against the rest.", student
    if right:
        assert sorted(read_points(answer)) == sorted(right), student
    else:
        assert answer == ("infeasible" if is_empty(lp) else "none"), student


def check_corners(random, lp, student):
    """Gives the student who has answered rightly."""
    right = corners(lp)
    assert shown(student, "prompt") == "Which points are the corners of the feasible region?"
    assert shown(student, "table") == [[f"({i + 1})", limit_text(lp, row)] for i, row in enumerate(lp.rows)], student
    check_corner_hints(lp, student, right)

    expect(student, "infeasible", judge_infeasible(lp))
    inside = solve(lp.seeking("minimize", (0, 0)))[2] or (Fraction(0), Fraction(0))
    ends = random.choices(right or [inside], k=2)
    between = tuple((a + b) / 2 for a, b in zip(*ends, strict=True))
    strays = [between, near_miss(random, ends[0]), random.choice(crossings(lp) or [inside])]
    tries = [random.sample(right, random.randrange(len(right)))] if right else []
    tries += [[*right[random.randint(0, 1) :], stray] for stray in strays]
    for points in [*tries, right]:
        verdicts = judge_corners(lp, right, points)
        after = expect(student, typed_points(random, points, decimals=is_right(verdicts)) or "none", verdicts)
    return after


def check_best_hints(lp, student, optimum):
    first, second, answer = hints(student)
    assert first == (
        "Work out the objective at each corner. If the region is open, see also what it does along the endless edges."
    )
    if values := [f"{lp.value(corner)} at {bracketed(corner)}" for corner in corners(lp)]:
        assert second == f"The objective is {listed(values)}. Is the region open?", student
    else:
        assert second == "Follow each edge both ways, and then move away from it. See what the objective does.", student
    if optimum is None:
        assert answer == "unbounded", student
    else:
        assert is_right(judge_best(lp, optimum, *read_points(answer))), student


def check_best(random, lp, student):
    _, optimum, _ = solve(lp)
    judge, right = partial(judge_best, lp, optimum), corners(lp)
    objective = f"{lp.sense} {algebra(lp.costs, lp.names, lp.constant)}"
    assert shown(student, "prompt") == f"Which {'corner' if right else 'point'} is best, to {objective}?", student
    if right:
        assert shown(student, "table") == [["corner"], *([bracketed(corner)] for corner in right)], student
    check_best_hints(lp, student, optimum)

    if optimum is None:
        check_ray(lp, student.say("unbounded"))
        tries = [random.choice(spread(lp))]
    else:
        denial = "Not unbounded. The objective improves along no endless edge of this region."
        expect(student, "unbounded", {("not-unbounded", denial)})
        face = optimal_face(lp, optimum)
        best = spread(face)
        tries = [*best[-2:], *random.sample(right, min(2, len(right)))]
        check_typing(random, student, best[-1], face, judge, write=lambda words: f"({', '.join(words)})")
    for point in [*tries, near_miss(random, tries[0])]:
        verdicts = judge(point)
        after = expect(student, typed(random, point, is_right(verdicts), lp.names), verdicts)
    if len(pair := sorted(set(tries))[:2]) == 2:
        after = expect(student, " ".join(map(bracketed, pair)), judge(*pair))
    assert (after.record["ask"] == "done") == (after.code == "correct"), after


def check_graph(session, setting):
    student = check_corners(session.random, setting.lp, setting.start(session, "graph"))
    if is_empty(setting.lp):
        assert student.record["ask"] == "done", student
    else:
        check_best(session.random, setting.lp, student)


def test_random_regions():
    session = Session("graph", 3600)
    while session:
        lp = random_lp(session.random, variables=2, rows=session.random.randint(1, 4))
        if not is_empty(lp) or session.random.random() < 0.2:
            check_graph(session, Setting.drawn(session.random, lp))


@pytest.mark.parametrize("name", EXAMPLES)
def test_rare_regions(name):
    check_graph(Session(name, 0), Setting(EXAMPLES[name]))


def test_a_list_of_corners_may_repeat_itself_or_slip():
    student = Setting(THIRDS).start(Session("lists", 0), "graph")
    right = corners(THIRDS)
    for line in ("(0,0) (0,0) (2,0) (0,1.5) (5/3,2/3)", "{(0,0), (2,0), (0,3/2) and B=(5/3,2/3)}"):
        expect(student, line, judge_corners(THIRDS, right, right))
    for rounded in ("(1.67,0.67)", "(1.66,0.66)", "(5/3,0.7)"):
        expect_slip(student, f"(0,0) (2,0) (0,1.5) {rounded}", ROUNDED)
    for line in ("(0,0) (2,0) (0,1.5) (1.65,2/3)", "(0,0) (2,0) (0,1.5) (1.68,0.67)", "(0,0) (0,0) (2,0) (0,1.5)"):
        expect(student, line, judge_corners(THIRDS, right, read_points(line)))
