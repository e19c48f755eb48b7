"""`cost-range` and `rhs-range`, against the tableau of the same basis in the moved problem."""

from fractions import Fraction
from math import inf

import pytest

from tests.referees.lp import random_optimal_lp
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    FREE,
    METHODS,
    NUMBER,
    Form,
    check_fault,
    check_slips,
    cost_word,
    decimal,
    expect,
    hints,
    items_of,
    linear,
    no_rounding,
    problem,
    prompt,
    read,
    shown_optimum,
    spelled,
    terms_of,
    with_costs,
    with_right_sides,
)

OPEN_ENDS = {
    -inf: ["-inf", "−∞", "-∞", "-infinity", "-1E+30", "-Inf", "none", "-"],
    inf: ["inf", "+inf", "∞", "+∞", "infinity", "1E+30", "1e30", "INF", "none", "-"],
}
LAYOUTS = ["{} {}", "{} {}", "{}, {}", "{}; {}", "[{}, {}]", "({}, {})", "{} to {}"]


class Range:
    """One range question, and all that is true of it."""

    def __init__(self, student, lp, part, notation, spare_names=None):
        self.student, self.lp, self.notation, self.spare_names = student, lp, notation, spare_names
        [(kind, self.target)] = part.items()
        self.of_costs, self.along = kind == "cost-range", isinstance(self.target, dict)
        self.direction = self.target if self.along else {self.target: 1}
        sides = {i: b for i, (_, _, b) in enumerate(lp.rows, 1)}
        self.present = dict(zip(lp.names, lp.costs, strict=True)) if self.of_costs else sides
        self.now = Fraction(0) if self.along else self.present[self.target]
        self.start = shown_optimum(student, Form(lp, spare_names))
        self.step = self.tableau_at(self.now + 1)
        self.wide, self.narrow = self.ends(unwatched=self.start.halves), self.ends(unwatched=())

    def tableau_at(self, value):
        moved = {key: self.present[key] + rate * (value - self.now) for key, rate in self.direction.items()}
        lp = with_costs(self.lp, moved) if self.of_costs else with_right_sides(self.lp, moved)
        return Form(lp, self.spare_names).at(self.start.rows)

    def moving(self, notation):
        """The size and the rate of each number that moves: reduced costs, or basic variables."""
        if self.of_costs:
            names, before, after = self.start.columns, self.start.costs(notation), self.step.costs(notation)
        else:
            names, before, after = self.start.rows, self.start.values, self.step.values
        return {name: (before[name], after[name] - before[name]) for name in names if after[name] != before[name]}

    def ends(self, unwatched):
        if self.step.contradictory:
            return self.now, self.now
        watched = [line for name, line in self.moving("min").items() if self.of_costs or name not in unwatched]
        return (
            max((self.now - size / rate for size, rate in watched if rate > 0), default=-inf),
            min((self.now - size / rate for size, rate in watched if rate < 0), default=inf),
        )

    def holds_at(self, value):
        return self.wide[0] <= value <= self.wide[1] and abs(value) != inf

    def check_prompt(self, remark):
        owner = str if self.of_costs else "row {}".format
        noun, keeps = ("coefficient", "optimal") if self.of_costs else ("right-hand side", "feasible")
        if self.along:
            form = rf"Between which values of t, with the {noun}s? (.+), does this basis stay {keeps}\?{remark}"
            moves = [each.split(" for ") for each in items_of(read(self.student, form, prompt(self.student))[0])]
            assert {name: linear(move) for move, name in moves} == {
                owner(key): terms_of([rate], ["t"], self.present[key]) for key, rate in self.direction.items()
            }, self.student
        else:
            subject = f"the {noun} of {owner(self.target)} (now {self.now})"
            assert prompt(self.student) == f"Between which values of {subject} does this basis stay {keeps}?{remark}"

    def check_hints(self):
        first, second, answer = hints(self.student)
        letter, rule = "t" if self.along else "Δ", self.rule()
        place = "cost row" if self.of_costs else "right-hand side"
        assert first == f"Let it move by {letter}, and follow that into the {place}: {rule}.", self.student
        assert answer == "{} {}".format(*self.wide), self.student
        if self.step.contradictory or not self.moving("min"):
            assert second == "See whether any number of the tableau moves with it at all.", self.student
            return
        [lines] = read(self.student, rf"After a move of {letter}, (.+); {rule}\.", second)
        lines = [line.split(" has " if self.of_costs else " = ") for line in items_of(lines)]
        assert {name: linear(line) for name, line in lines} == {
            name: terms_of([rate], [letter], size) for name, (size, rate) in self.moving(self.notation).items()
        }, (second, self.student)

    def rule(self):
        if not self.of_costs:
            exception = (
                ", but for one that stands for a free variable" if self.start.halves & {*self.start.rows} else ""
            )
            return f"no basic variable may turn negative{exception}"
        enters_negative = ["min", "max", "bottom"] if self.lp.sense == "maximize" else ["min", "cj-zj", "dictionary"]
        return (
            f"no {cost_word(self.notation)} may turn {'negative' if self.notation in enters_negative else 'positive'}"
        )

    def judge(self, ends, line):
        student = self.student.say(line)
        if ends in (self.wide, self.narrow):
            kept = "the optimal point does not move" if self.of_costs else "the prices hold, though the point may move"
            text = f"From {span(ends)} the basis stays, and {kept}."
            if ends != self.wide:
                text += f" If a free variable may pass through 0, it stays from {span(self.wide)}."
            expect(student, "correct", text)
        elif ends[0] == inf or ends[1] == -inf:
            expect(student, "invalid")
        elif ends[0] > ends[1]:
            expect(student, "invalid", "The least comes first.")
        elif tuple(end + self.now for end in ends) in (self.wide, self.narrow):
            expect(student, "range-of-change", f"Those are the changes. Add them to the {self.now} that it is now.")
        else:
            self.check_witness(student, ends)

    def check_witness(self, student, ends):
        which, reason = read(student, r"The (least|greatest) is wrong\. (.+)\.")
        side = ["least", "greatest"].index(which)
        end, outward = ends[side], [-1, 1][side]
        assert end != self.wide[side], student
        if end == self.narrow[side]:
            assert ends[1 - side] in (self.wide[1 - side], self.narrow[1 - side]), student
        if self.holds_at(end):
            expect(student, "range-too-narrow")
            form = rf"The basis holds at {end}, but that is not the end: it still holds at ({NUMBER})"
            beyond = Fraction(read(student, form, reason)[0])
            assert self.holds_at(beyond) and outward * (beyond - end) > 0, student
        else:
            expect(student, "range-too-wide")
            value, fault = read(student, rf"At ({NUMBER}), (.+)", reason)
            value = Fraction(value)
            assert value == end or (abs(end) == inf and outward * (value - self.wide[side]) > 0), student
            check_fault(student, fault, self.tableau_at(value), self.notation)

    def near_misses(self, random):
        low, high = self.wide
        nudge = random.choice([Fraction(1), Fraction(1, 2), Fraction(1, 7), Fraction(5)])
        misses = [(high, low), (-high, -low), (low - self.now, high - self.now), (-inf, inf), (self.now, self.now)]
        misses += [tuple(end - self.now for end in self.narrow), (self.narrow[0], high), (low, self.narrow[1])]
        for side, end in enumerate(self.wide):
            finite = self.now if abs(end) == inf else end
            others = [finite - nudge, finite + nudge, -finite, self.now, [-inf, inf][side]]
            misses += [(other, high) if side == 0 else (low, other) for other in others]
        return [ends for ends in dict.fromkeys(misses) if ends != self.wide]

    def check_decimals(self, random):
        words = [str(end) for end in self.wide]
        finite = {side: end for side, end in enumerate(self.wide) if abs(end) != inf}
        if self.wide != self.narrow:
            return
        check_slips(self.student, random, words, finite)
        for side, end in finite.items():
            if end.denominator > 2:
                miss = no_rounding(random, end)
                ends = (miss, self.wide[1]) if side == 0 else (self.wide[0], miss)
                self.judge(ends, " ".join([*words[:side], decimal(miss, 2), *words[side + 1 :]]))

    def referee(self, random, misses=5, remark=""):
        self.check_prompt(remark)
        self.check_hints()
        for ends in dict.fromkeys([self.wide, self.narrow]):
            words = [random.choice(OPEN_ENDS[end]) if end in OPEN_ENDS else spelled(random, end) for end in ends]
            self.judge(ends, random.choice(LAYOUTS).format(*words))
        wrong = self.near_misses(random)
        for ends in random.sample(wrong, min(misses, len(wrong))):
            self.judge(ends, "{}; {}".format(*ends))
        self.check_decimals(random)


def span(ends):
    return "{} to {}".format(*ends).replace("inf", "∞")


def random_range(random, lp):
    kind, keys = random.choice([("cost-range", lp.names), ("rhs-range", range(1, len(lp.rows) + 1))])
    if random.random() < 0.7:
        return {kind: random.choice(keys)}
    return {kind: {key: random.choice([1, -1, 2, -3]) for key in random.sample(keys, min(2, len(keys)))}}


def set_range(session, lp, part, notation, **keys):
    return Range(session.start({**lp.keys(), **keys, "parts": [part]}, notation), lp, part, notation)


def test_random_ranges():
    session = Session("ranges", 4600)
    random = session.random
    while session:
        lp = random_optimal_lp(random, variables=random.randint(2, 4))
        question = set_range(
            session, lp, random_range(random, lp), random.choice(NOTATIONS), method=random.choice(METHODS)
        )
        question.referee(random, misses=4)


WORKSHOP = problem("maximize 3 5 1", "1 0 1 <= 4", "0 2 1 <= 12", "3 2 2 <= 18")
DIET = problem("minimize 2 3 7", "3 1 1 >= 4", "1 3 2 >= 5", "-1 -1 0 >= -9", constant=5)
TWO_FREE = problem("minimize 1 2", "1 1 >= 4", "1 -1 = 1", x1=FREE, x2=FREE)
BOUNDED = problem("maximize 2 -1 1", "3 1 2 <= 7", "1 1 -1 >= -4", x1=(1, 5), x2=(None, 0), x3=(-2, 2))
REPEATED = problem("maximize 2 1", "1 1 = 4", "2 2 = 8", "1 0 <= 3")
RARE = {
    "a basic cost": (WORKSHOP, {"cost-range": "x1"}),
    "a cost outside the basis": (DIET, {"cost-range": "x3"}),
    "costs along a direction": (DIET, {"cost-range": {"x1": 1, "x2": -2}}),
    "the cost of a negated variable": (BOUNDED, {"cost-range": "x2"}),
    "the cost of a free variable": (TWO_FREE, {"cost-range": "x2"}),
    "a free variable outside the basis": (problem("minimize 1 1", "1 1 >= 2", x2=FREE), {"cost-range": "x1"}),
    "a surplus row": (DIET, {"rhs-range": 1}),
    "a negated row": (DIET, {"rhs-range": 3}),
    "a shifted row": (BOUNDED, {"rhs-range": 1}),
    "rows along a direction": (WORKSHOP, {"rhs-range": {1: 1, 2: -2}}),
    "two free variables that pass 0": (TWO_FREE, {"rhs-range": 2}),
    "a free variable and another": (problem("minimize 1 2", "1 1 >= 4", "1 -1 = 1", x2=FREE), {"rhs-range": 2}),
    "one of two equal equations": (REPEATED, {"rhs-range": 1}),
    "the other of two equal equations": (REPEATED, {"rhs-range": 2}),
    "equal equations that move together": (REPEATED, {"rhs-range": {1: 1, 2: 2}}),
    "a row after a dropped one": (REPEATED, {"rhs-range": 3}),
}


@pytest.mark.parametrize("case", RARE)
def test_rare_ranges(case):
    session = Session(case, 0)
    notation, method = session.random.choice(NOTATIONS), session.random.choice(METHODS)
    set_range(session, *RARE[case], notation, method=method).referee(session.random, misses=7)


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("lp", [WORKSHOP, DIET], ids=["maximum", "minimum"])
def test_reduced_costs_have_the_sign_of_the_notation(lp, notation):
    question = set_range(Session(notation, 0), lp, {"cost-range": "x1"}, notation)
    question.check_hints()
    question.judge((-inf, inf), "-inf inf")


def test_every_spelling_of_an_open_end():
    question = set_range(Session("open ends", 0), TWO_FREE, {"rhs-range": 2}, "min")
    for low, high in zip(OPEN_ENDS[-inf] * 2, OPEN_ENDS[inf], strict=False):
        question.judge((-inf, inf), f"{low} {high}")


def test_slips_cost_nothing_only_in_a_right_answer():
    lp = problem("maximize 3 1", "3 2 <= 4", "2 1 <= 9")
    thirds = set_range(Session("slips", 0), lp, {"rhs-range": 2}, "min")
    assert thirds.wide == (Fraction(8, 3), inf)
    for line in ["2.6 inf", "2.7 inf", "2.66 inf", "2.67 inf", "2 2/3 inf", "8/3", "8/3 9 10", "8/3 M"]:
        expect(thirds.student.say(line), "invalid")
    for low, high in [("2.5", inf), ("2.8", inf), ("2.65", inf), ("2.68", inf), ("2.60", inf), ("2.67", 9), ("3", inf)]:
        thirds.judge((Fraction(low), high), f"{low} {high}")
    halves = set_range(Session("slips", 0), lp, {"cost-range": "x1"}, "min")
    assert halves.wide == (Fraction(3, 2), inf)
    for line in ["1 1/2 inf", "1½ inf", "1,5 inf", "1 1/2"]:
        expect(halves.student.say(line), "invalid")
    halves.judge((0, Fraction(1, 2)), "0 1/2")


@pytest.mark.parametrize("entering", ["x1", "x2"])
def test_the_range_is_of_the_basis_where_the_students_pivots_ended(entering):
    session, lp, part = Session(entering, 0), problem("maximize 2 2", "1 1 <= 4"), {"cost-range": "x1"}
    student = session.start({**lp.keys(), "parts": ["pivots", part]}).say(entering).say("x3").say("optimal")
    question = Range(student, lp, part, "min")
    assert list(question.start.rows) == [entering]
    question.referee(session.random)


def test_a_row_goes_by_its_name():
    keys = {"maximize": "x1", "subject_to": ["hours: x1 <= 9", "wood: 2 x1 <= 4"], "parts": [{"rhs-range": "wood"}]}
    student = Session("names", 0).start(keys)
    assert "the right-hand side of wood (now 4)" in prompt(student)
    expect(student.say("0 18"), "correct")
