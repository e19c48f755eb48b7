"""`standard-form`: every choice at every decision, and the problem as it stands after each."""

from fractions import Fraction

import pytest

from tests.referees.lp import random_lp
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    FREE,
    SIGNS,
    Row,
    check_slips,
    expect,
    hints,
    is_row,
    linear,
    listed,
    number,
    numbered_from,
    problem,
    prompt,
    read,
    spelled,
    substitute,
    substituted,
    terms_of,
    unit_columns,
)

GAPS = {
    "<=": ("slack", "A ≤ row may fall short, so a slack is added."),
    ">=": ("surplus", "A ≥ row may overshoot, so a surplus is subtracted."),
    "=": ("neither", "An equation has no gap to fill."),
}
EXTRA_ROW = "That can be made to work, but only with an extra row for the bound. Find the way that needs none."


def usual_way(name, low, high):
    if low == 0:
        way, reason = "keep", f"{name} is non-negative already, so it is kept."
    elif low is not None:
        way, reason = "shift", f"{name} starts at {low}, so it is shifted: {name} = {low} + {name}'."
    elif high == 0:
        return "negate", f"{name} is never positive, so it is negated: {name} = -{name}'."
    else:
        way, reason = "split", f"{name} may have either sign, so it is split: {name} = {name}' - {name}''."
    return way, reason if high is None else f"{reason} Its upper bound will be a row."


def other_ways(name, low, high):
    """The choices that are no mistake, though they are not the usual one."""
    ways = {}
    if low is not None and low > 0:
        ways["keep"] = "invalid", EXTRA_ROW
    if low is not None and low < 0:
        ways["split"] = "invalid", EXTRA_ROW
    if low is not None and high is not None:
        ways["negate"] = "invalid", "That can be made to work from the upper bound. Here, start from the lower one."
    if low is None and high:
        ways["shift"] = "invalid", f"A shift is half of a way: it brings the bound to 0, but leaves {name} below it."
        ways["negate"] = (
            "correct",
            f"{name} counts down from its upper bound, which takes no row: {name} = {high} - {name}'.",
        )
    return ways


class Conversion:
    """Converts a problem alongside the student, who takes any of the right ways."""

    def __init__(self, student, lp, random):
        self.student, self.lp, self.random = student, lp, random
        self.spare_names = numbered_from(len(lp.names) + 1)
        self.substitutes, self.limits, self.rows = [], [], []

    def referee(self):
        for name, (low, high) in zip(self.lp.names, self.lp.bounds, strict=True):
            self.variable(name, low, high)
        self.columns = [column for _, signs in self.substitutes for column in signs]
        self.sense()
        for i, (a, relation, b) in enumerate([*self.lp.rows, *self.limits], 1):
            self.rows.append(substituted(a, b, self.substitutes))
            self.right_side(i, a, relation, b)
            self.slack(i, relation)
            self.negation(i, relation)
        for i in range(1, len(self.rows) + 1):
            self.artificial(i)
        assert self.student.record["ask"] == "done", self.student

    def decide(self, ask, question, hint, usual, reason, others=None):
        """Tries every choice, and goes on with a right one, which it gives."""
        student, verdicts = self.student, {usual: ("correct", reason), **(others or {})}
        assert (student.record["ask"], prompt(student)) == (ask, question), student
        _, second, answer = hints(student)
        assert (second, answer) == (hint, usual), student
        after = {choice: student.say(choice) for choice in student.record["choices"]}
        for choice, each in after.items():
            expect(each, *verdicts.get(choice, (f"wrong-{ask}", f"Not so. {reason}")))
        choice = self.random.choice([choice for choice, (code, _) in verdicts.items() if code == "correct"])
        self.student = after[choice]
        return choice

    def shown(self, name):
        return next(line[1] for line in self.student.record["table"] if line[0] == name).replace("−", "-")

    def check_row(self, i, relation="="):
        left, right = self.shown(f"row {i}").split(f" {SIGNS[relation]} ")
        assert Row(linear(left), rhs=number(right)).terms == self.rows[i - 1].terms, self.student

    def variable(self, name, low, high):
        question = f"Every variable must start at 0 and go up. What happens to {name}?"
        ends = "-∞" if low is None else low, "∞" if high is None else high
        hint = f"The lowest value of {name} is {ends[0]}, and its highest is {ends[1]}."
        way = self.decide("variable", question, hint, *usual_way(name, low, high), other_ways(name, low, high))
        self.substitutes.append((high, {f"{name}'": -1}) if way == "negate" else substitute(name, low, high))
        if high is not None and way != "negate":
            self.limits.append(([Fraction(other == name) for other in self.lp.names], "<=", high))

    def sense(self):
        way, done, sign = ("keep", "kept", 1) if self.lp.sense == "minimize" else ("negate", "negated", -1)
        opening = f"The problem is to {self.lp.sense}, so the objective is {done}: minimize "
        [quoted] = read(self.student.say(way), rf"{opening}(.+)\.")
        assert Row(linear(quoted)).times(sign) == terms_of(self.lp.costs, self.lp.names, self.lp.constant), self.student
        question = "Standard form minimizes. What happens to the objective?"
        hint = "Compare the first word of the problem with that of the goal."
        self.decide("sense", question, hint, way, f"{opening}{quoted}.")
        objective = substituted(self.lp.costs, -self.lp.constant, self.substitutes).times(sign)
        objective[""] = -objective.pop("rhs")
        assert linear(self.shown("objective").removeprefix("minimize ")) == objective.terms, self.student

    def right_side(self, i, a, relation, b):
        student, right, is_bound = self.student, self.rows[i - 1]["rhs"], i > len(self.lp.rows)
        shift = b - right
        if not (is_bound or shift):
            return
        assert student.record["ask"] == ("upper-bound" if is_bound else "shifted-row"), student
        question = rf"The {'bound' if is_bound else 'row'} (.+) becomes row {i}\. What is its right-hand side\?"
        assert is_row(read(student, question, prompt(student))[0], (a, relation, b), self.lp.names), student
        working = f"{b} - ({shift})" if shift < 0 or shift.denominator > 1 else f"{b} - {shift}"
        assert hints(student)[1:] == (f"{working}.", str(right)), student
        verdicts = {
            right + 1: ("arithmetic", f"Work out {working}."),
            b + shift: ("wrong-shift", f"The constant changes sign as it crosses over. It should be {working}."),
            b: ("wrong-shift", f"The shift changes it too. It should be {working}."),
        }
        for value, (code, advice) in verdicts.items():
            if value != right:
                expect(student.say(str(value)), code, f"Check the right-hand side. {advice}")
        check_slips(student, self.random, [str(right)], {0: right})
        self.student = student.say(spelled(self.random, right))
        expect(self.student, "correct", f"In the new variables it is {working} = {right}.")

    def slack(self, i, relation):
        self.check_row(i, relation)
        hint = f"Can the left side be less than {self.rows[i - 1]['rhs']}? Can it be more?"
        self.decide("slack", f"What makes row {i} an equation?", hint, *GAPS[relation])
        if relation != "=":
            self.columns.append(self.spare_names.pop(0))
            self.rows[i - 1][self.columns[-1]] = Fraction(1 if relation == "<=" else -1)

    def negation(self, i, relation):
        self.check_row(i)
        side = self.rows[i - 1]["rhs"]
        usual, outcome = ("yes", "it is negated") if side < 0 else ("no", "it can stay as it is")
        allowed = "Its right-hand side is 0, so it may be negated."
        spoils = "With 0 on the right that is allowed. But the slack would get -1, and could no longer start the row."
        at_zero = {
            "<=": ("invalid", spoils),
            ">=": ("correct", f"{allowed} That gives its surplus the coefficient +1."),
            "=": ("correct", allowed),
        }
        question, hint = f"Is row {i} to be multiplied by -1?", f"Look at the right of the = in row {i}."
        others = {} if side else {"yes": at_zero[relation]}
        if (
            self.decide("negation", question, hint, usual, f"Its right-hand side is {side}, so {outcome}.", others)
            == "yes"
        ):
            self.rows[i - 1] = self.rows[i - 1].times(-1)

    def artificial(self, i):
        self.check_row(i)
        ones = [column for column in self.columns if self.rows[i - 1][column] == 1]
        question = f"Does row {i} need an artificial?"
        hint = f"Row {i} has +1 for {listed(ones or ['nothing'])}. Is any such variable absent from every other row?"
        if units := unit_columns(i - 1, self.rows, self.columns):
            reason = f"{units[-1]} has +1 in row {i} and appears in no other, so the row can start with it."
            needless = "Many books would add one, and that works. But look at the problem's own variables in this row."
            is_own = units[-1].rstrip("'") in self.lp.names
            self.decide("artificial", question, hint, "no", reason, {"yes": ("invalid", needless)} if is_own else {})
        else:
            name = self.spare_names.pop(0)
            reason = f"No variable has +1 in row {i} and 0 in all the others, so it gets the artificial {name}."
            self.decide("artificial", question, hint, "yes", reason)


def referee(session, lp):
    asked = session.random.choice([{"kind": "standard-form"}, {"parts": ["standard-form"]}])
    Conversion(session.start({**lp.keys(), **asked}, session.random.choice(NOTATIONS)), lp, session.random).referee()


def test_random_conversions():
    session = Session("standard-form", 2400)
    while session:
        referee(session, random_lp(session.random))


RARE = {
    "lower bounds": problem("maximize 1 2 3", "1/2 1 1 >= 1", constant=5, x1=(1, None), x2=(-2, 2), x3=(3, 3)),
    "no lower bounds": problem("minimize 1 2 3", "2 1 -1 <= -4", x1=FREE, x2=(None, 0), x3=(0, 3)),
    "upper bounds alone": problem("maximize 1 2 -1", "1 3 1 = 1", x1=(None, 2), x2=(None, -1), x3=(None, 5)),
    "right sides of 0": problem("minimize 1 1", "1 2 <= 0", "2 -1 >= 0", "1 -1 = 0", "3 1 >= 0"),
    "unit columns": problem("minimize 1 1 1 1", "1 1 0 2 = 3", "0 0 -1 1 = -2", "0 0 0 1 >= -1"),
    "shifts that cancel": problem("minimize 1 1", "1 -1 <= 3", x1=(2, None), x2=(2, None)),
}


@pytest.mark.parametrize("case", RARE)
def test_rare_conversions(case):
    referee(Session(case, 0), RARE[case])
