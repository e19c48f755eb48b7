"""`formulate`, held against exact mathematics of the referee's own."""

from dataclasses import replace

import pytest

from tests.referees.formulate_feedback import HINT, Case, Story, check_verdict
from tests.referees.lp import random_lp
from tests.referees.model_changes import (
    SLIPS,
    has_plain_helpers,
    implied_row_added,
    restated,
    with_helper,
    with_rows,
    with_slacks,
)
from tests.referees.model_math import is_sign, planes, support, times, unit
from tests.referees.model_text import Pen, read_model
from tests.referees.student import NOTATIONS, Session

ROW_NAMES = ["hours", "g of protein", "planks", "hours", None, None, None]


def named_rows(lp, n, random):
    return Story(lp, n, tuple(random.choice(ROW_NAMES) for _ in lp.rows))


def random_story(random, possible):
    while True:
        lp = random_lp(random, variables=random.choice([1, 2, 2, 2, 3, 3] if possible else [2]))
        if random.random() < 0.3:
            lp = replace(lp, names=("tables", "chairs", "desks")[: len(lp.names)])
        story = named_rows(lp, len(lp.names), random)
        if story.is_possible == possible and not any(map(is_sign, lp.rows)):
            return story


def story_of(line, named, random):
    """The story whose model is that line."""
    lp = read_model(line, named)
    signs = planes(*filter(is_sign, lp.rows))
    size = len(lp.names)
    bounds = [(0 if (times(-1, unit(j, size)), 0) in signs else None, None) for j in range(size)]
    rows = [row for row in lp.rows if not is_sign(row)]
    return named_rows(replace(lp, rows=tuple(rows), bounds=tuple(bounds)), len(named), random)


def begin(session, story):
    student = session.start(story.keys(), session.random.choice(NOTATIONS))
    assert student, story.keys()
    return student


def check_hints(student, story):
    second = student.say("hint").say("hint")
    for is_true, quotes in HINT.claims(second.text):
        assert is_true(story, *quotes), (is_true.__name__, second)
    third = second.say("hint")
    line = third.record["feedback"]["answer"]
    assert third.text == f"A right answer is {line}.", third
    assert Case(story, read_model(line, story.named), "correct", ()).is_right(), third
    assert student.say(line).code == "correct", third


def give(student, story, answer, random, decimals=False):
    if has_plain_helpers(answer, story.n):
        said = student.say(Pen(random).line(answer, story.n, decimals))
        check_verdict(said, story, answer)


def with_total(lp, random):
    """The objective is a helper, which one more row ties to the old one."""
    relation = random.choice(["=", ">=" if lp.sense == "minimize" else "<="])
    wider = with_helper(lp, "total", [0] * len(lp.rows), sign=None)
    wider = with_rows(wider, ((*times(-1, lp.costs), 1), relation, lp.constant))
    return wider.seeking(lp.sense, unit(len(lp.names), len(wider.names)))


def with_subtotal(lp, random):
    """A helper stands for the left side of a row."""
    if not (choices := [row for row in lp.rows if len(support(row[0])) > 1]):
        return lp
    a, relation, b = row = random.choice(choices)
    others = replace(lp, rows=tuple(other for other in lp.rows if other != row))
    wider = with_helper(others, "used", [0] * len(others.rows), sign=None)
    return with_rows(wider, ((*a, -1), "=", 0), (unit(len(a), len(a) + 1), relation, b))


def test_plain_stories():
    session = Session("formulate plain", 5200)
    random = session.random
    while session:
        story = random_story(random, possible=True)
        student = begin(session, story)
        check_hints(student, story)
        give(student, story, restated(implied_row_added(story.model, random), random), random, decimals=True)
        for slip in random.sample(SLIPS, 8):
            give(student, story, restated(slip(story.model, random), random), random)
        twice_wrong = random.choice(SLIPS)(random.choice(SLIPS)(story.model, random), random)
        give(student, story, twice_wrong, random)


def test_impossible_stories():
    session = Session("formulate impossible", 1400)
    random = session.random
    while session:
        story = random_story(random, possible=False)
        student = begin(session, story)
        check_hints(student, story)
        give(student, story, restated(story.model, random), random, decimals=True)
        for slip in random.sample(SLIPS, 8):
            give(student, story, restated(slip(story.model, random), random), random)


def test_helpers_of_the_students_own():
    session = Session("formulate own helpers", 1600)
    random = session.random
    while session:
        story = random_story(random, possible=True)
        student = begin(session, story)
        for making in (with_slacks, with_total, with_subtotal):
            give(student, story, making(story.model, random), random, decimals=True)
            give(student, story, making(random.choice(SLIPS)(story.model, random), random), random)
            give(student, story, random.choice(SLIPS)(making(story.model, random), random), random)


def distance(a, b, c):
    rest = f"x + y >= {b}"
    return ("x", "y"), [
        f"min {c}u + 2y; u >= x - {a}; u >= {a} - x; {rest}; u <= {b}",
        f"min {c}p + {c}q + 2y; p - q = x - {a}; {rest}; p + q <= {b}",
        f"max -{2 * c}over + {c}x - 2y - {a * c}; over >= x - {a}; {rest}; x <= {a + b}; x + 1 >= {a + 1} - {b}",
    ]


def line_fit(a, b, c):
    errors = [f"m + k - {a}", f"2m + k - {b}", f"4m + k - {c}"]
    opposites = [f"{a} - m - k", f"{b} - 2m - k", f"{c} - 4m - k"]
    above_both = [f"d{i} >= {error}" for both in (errors, opposites) for i, error in enumerate(both)]
    splits = [f"p{i} - q{i} = {error}" for i, error in enumerate(errors)]
    return ("m", "k"), [
        "; ".join(["min d0 + d1 + d2", *above_both, "m free", "k free"]),
        "; ".join(["min p0 + q0 + p1 + q1 + p2 + q2", *splits, "m free", "k free"]),
    ]


def worst_case(a, b, c):
    first, second = f"{a}x - y", f"{b}y - {c}x"
    return ("x", "y"), [
        f"max v; v <= {first}; v <= {second}; x + y = 1; v free",
        f"max {first} - gap; {first} - gap <= {second}; x + y = 1",
        f"min loss; loss + {first} >= 0; loss + {second} >= 0; x + y = 1; loss free",
    ]


def stock_with_backlog(a, b, c):
    making = f"x <= {a + b}; y <= {b + 2}"
    return ("x", "y"), [
        f"min 2x + 3y + held + {c}owed; held - owed = x - {a}; held - owed + y = {b}; {making}",
        f"min 2x + 3y + fee; fee >= x - {a}; fee >= {a * c} - {c}x; x + y = {a + b}; {making}",
    ]


def total(a, b, c):
    need = f"x + {c}y >= {a}"
    return ("x", "y"), [
        f"min z; z = {a}x + {b}y + 1; {need}",
        f"min z; z >= {a}x + {b}y + 1; {need}",
        f"min {a}x + {b}y + 1; {need}",
    ]


def test_helpers_of_the_authors():
    """Each family is one story in several makings, any of which may be the author's or the student's."""
    session = Session("formulate authors' helpers", 2200)
    random = session.random
    while session:
        for family in (distance, line_fit, worst_case, stock_with_backlog, total):
            named, lines = family(*(random.randint(1, 5) for _ in range(3)))
            story = story_of(random.choice(lines), named, random)
            student = begin(session, story)
            check_hints(student, story)
            makings = [read_model(line, named) for line in lines]
            for making in makings:
                assert student.say(Pen(random).line(making, story.n)).code == "correct", (student, making)
            for slip in random.sample(SLIPS, 7):
                give(student, story, slip(random.choice(makings), random), random)


@pytest.mark.parametrize(
    ("author", "line"),
    [
        ("min u + 2y; u >= x - 3; u >= 3 - x; u <= 4", "min t + 2y; t >= x - 3; t >= 3 - x"),
        ("min held + 5owed; held - owed = x - 1; held - owed + y = 3", "min x; x + y = 5; x <= 4"),
    ],
)
def test_a_condition_that_runs_through_unnamed_rows_with_helpers(author, line):
    session = Session("formulate examples", 0)
    story = story_of(author, ["x", "y"], session.random)
    story = replace(story, row_names=(None,) * len(story.row_names))
    said = begin(session, story).say(line)
    check_verdict(said, story, read_model(line, story.named))
    assert said.code == "too-loose"


WORKSHOP = {
    "variables": {"x": "hours on the lathe", "y": "hours on the saw"},
    "maximize": "3x + 2y",
    "subject_to": ["x/3 + 2y/3 <= 4"],
    "bounds": ["-2 <= x <= 6", "y <= 6"],
    "parts": ["formulate"],
}
LIMITS = "-2 <= x <= 6; y <= 6"


@pytest.fixture(scope="module")
def workspace():
    return Session("formulate examples", 0).start(WORKSHOP)


@pytest.mark.parametrize(
    "line",
    [
        "max 3x + 2y; x + 2y <= 12; x >= -2; x, y <= 6",
        "max 3x + 2y subject to x + 2y <= 12, -2 <= x <= 6, y <= 6",
        f"max z = 3X + 2Y; s.t. wood: x + 2(y - 6) <= 0; {LIMITS};",
        f"max $3x + $2y; x + 2y <= 12 (wood); {LIMITS}",
        f"max 3x + 2y; x + 2y <= 12; {LIMITS}; x free; y >= -1",
        f"max 3x + 2y; x + 2y <= 12; {LIMITS}; y <= 1E+30; 0 <= y <= ∞; x + y <= inf; x >= -infinity",
        f"max 3x + 2y; x + 2y + s = 12; {LIMITS}",
        f"max 3x + 2y; 12 - x - 2y - e2 = 0; {LIMITS}",
        f"max 3x + 2y; x + 2y + spare = 12; spare >= 0; {LIMITS}",
        f"max 3p - 3q + 2y; x = p - q; x + 2y <= 12; {LIMITS}",
    ],
)
def test_other_ways_to_write_it(workspace, line):
    assert workspace.say(line).code == "correct"


@pytest.mark.parametrize(
    ("line", "quoted"),
    [
        (f"max 3x + 2y; x + 2y <= 12 hours; {LIMITS}", "'hours' is not one of the variables"),
        (f"max 3x + 2y; x + 2y <= 12 s; {LIMITS}", "'s' is not one of the variables"),
        ("max 3x + 2y; x + 2y <= 12 kg; -2 <= x <= 6 kg; y <= 6", "'kg' is not one of the variables"),
        (f"max 3x + 2yy; x + 2y <= 12; {LIMITS}", "'yy' is not one of the variables"),
        (f"max 3x + 2y; x + 2y + w <= 12; {LIMITS}", "'w' is not one of the variables"),
        (f"max 3x + 2y; x + 2y <= 12; w <= 3; {LIMITS}", "'w' is not one of the variables"),
        (f"max 3x + 2y; 0.33x + 0.67y <= 4; {LIMITS}", "is a rounded decimal"),
        (f"max 3x + 2y; 0.3x + 0.66y <= 4; {LIMITS}", "is a rounded decimal"),
        (f"max 3x + 2y; x + 2y <= 12; {LIMITS}; x, y integer", "Whole numbers"),
        (f"max 3x + 2y; x + 2y <= 12; {LIMITS}; int x", "Whole numbers"),
        (f"max 3x + 2y; x + 2y < 12; {LIMITS}", "'<'"),
        (f"max 3x + 2y; x*y <= 12; {LIMITS}", "not linear"),
        (f"max 3x + 2y; x/2 + y <= 6,0; {LIMITS}", "'6,0'"),
        (f"max 3x + 2y; x + 2y <= 11 2/2; {LIMITS}", "'11 2/2'"),
        (f"x + 2y <= 12; {LIMITS}", "Start with the objective"),
        pytest.param("max 3x + 2y" + "; x <= 9" * 201, "past the limit", id="201 rows"),
    ],
)
def test_a_slip_of_the_pen_costs_nothing(workspace, line, quoted):
    said = workspace.say(line)
    assert (said.code, said.mistakes) == ("invalid", 0) and quoted in said.text


@pytest.mark.parametrize(
    ("line", "code"),
    [
        (f"max 3x + 2y; 0.33x + 0.67y <= 5; {LIMITS}", "too-loose"),
        (f"max 3x + 2y; 0.35x + 0.67y <= 4; {LIMITS}", "too-"),
        (f"max 3x + 2y; x + 2y <= 12; {LIMITS}; x >= 0", "too-tight"),
        ("max 3x + 2y; x + 2y <= 12; -inf <= x <= 6; y <= 6", "too-loose"),
        ("max 3x + 2y; x + 2y <= 12; -2 <= x <= 6; y <= inf", "too-loose"),
        (f"max 3x + 2y; x + 2y - s = 12; {LIMITS}", "too-"),
    ],
)
def test_no_reading_saves_a_wrong_model(workspace, line, code):
    said = workspace.say(line)
    assert said.code.startswith(code) and said.mistakes == 1


@pytest.mark.parametrize(
    ("bounds", "code"), [(["y <= 6"], "correct"), (["x <= 6", "y <= 6"], "correct"), (["x <= 6"], "too-")]
)
def test_a_list_between_two_limits_is_read_either_way(bounds, code):
    student = Session("formulate examples", 0).start({**WORKSHOP, "subject_to": ["x + y <= 9"], "bounds": bounds})
    assert student.say("max 3x + 2y; x + y <= 9; 0 <= x, y <= 6").code.startswith(code)


def test_a_sum_of_twenty_absolute_values_is_judged():
    session = Session("formulate examples", 0)
    rows = [row for i in range(20) for row in (f"d{i} >= x - {i}", f"d{i} >= {i} - x")]
    line = "; ".join(["min " + " + ".join(f"d{i}" for i in range(20)), *rows])
    student = begin(session, story_of(line, ["x"], session.random))
    assert student.say(line.replace("d", "t")).code == "correct"
    assert student.say(line.replace("d19 >= x - 19", "d19 >= x - 20")).code == "wrong-objective"
