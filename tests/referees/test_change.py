"""`change`: whether the basis stays, the new optimum after `yes`, and the ending after `no`."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.referees.lp import dot, holds, random_optimal_lp, solve, sum_text
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    FREE,
    METHODS,
    NUMBER,
    Form,
    check_fault,
    check_shown,
    check_slips,
    cost_word,
    decimal,
    expect,
    hints,
    is_row,
    items_of,
    linear,
    no_rounding,
    number,
    numbered_from,
    plain_line,
    problem,
    prompt,
    read,
    shown_optimum,
    spelled_line,
    terms_of,
    with_costs,
    with_right_sides,
)

NEW = "extra"
"""The name of an added variable."""


def part_for(lp, change):
    """A change is as in a pack, but for its `row`, which is as in an `LP`, and its `column`: a cost, then entries."""
    keys = dict(change)
    if "row" in change:
        a, relation, b = change["row"]
        keys["row"] = f"{sum_text(a, lp.names)} {relation} {b}"
    if "column" in change:
        cost, *entries = change["column"]
        keys["column"] = {"name": NEW, "cost": cost, "rows": entries}
    return {"change": keys}


def other_half(column):
    return column[:-1] if column.endswith("''") else f"{column}'"


def whole_variables(columns):
    return sorted(column.rstrip("'") for column in columns)


class Change:
    """One change to a solved problem, and all that is true of it."""

    def __init__(self, student, lp, change, notation, spare_names=None):
        self.student, self.change, self.notation, self.old = student, change, notation, lp
        old_form = Form(lp, spare_names)
        # The slack of a new row is numbered on from the count of the columns.
        spare_names = spare_names or [*old_form.slacks, *numbered_from(len(old_form.columns) + 1)]
        basis = list(shown_optimum(student, old_form).rows)

        lp = with_right_sides(with_costs(lp, change.get("costs", {})), change.get("rhs", {}))
        if "column" in change:
            cost, *entries = change["column"]
            rows = tuple(((*a, entry), relation, b) for (a, relation, b), entry in zip(lp.rows, entries, strict=True))
            lp = replace(lp, names=(*lp.names, NEW), costs=(*lp.costs, cost), rows=rows, bounds=(*lp.bounds, (0, None)))
        self.added = []
        if "row" in change:
            a, relation, b = change["row"]
            self.added = [(a, each, b) for each in (["<=", ">="] if relation == "=" else [relation])]
        self.form = Form(lp, spare_names, self.added)
        self.lp = replace(lp, rows=(*lp.rows, *self.added))

        basis += self.form.slacks[len(old_form.slacks) :]
        self.tableau = self.form.at(basis)
        if any(row[NEW] for row in self.tableau.dropped):
            # The new column tells equal rows apart, so it is basic in the one that was dropped.
            self.tableau = self.form.at([*basis, NEW])
        self.infeasible = bool(self.tableau.negative - self.tableau.halves or self.tableau.contradictory)
        self.stays = not self.infeasible and not self.tableau.improving
        self.status, self.optimum, self.best = solve(self.lp)

    def referee(self, random, remark=""):
        self.check_prompt(remark)
        self.check_hints()
        yes, no = self.student.say("yes"), self.student.say("no")
        if not self.stays:
            expect(no, "correct")
            expect(yes, "wrong-still-optimal", f"Not so. {no.text}")
            self.check_faults(no)
        elif self.tableau.negative:
            expect(yes, "correct", "Only a free variable changes its sign, which it may, and no column improves.")
            expect(no, "correct")
            excuse = "It stands for a free variable, so the other half can take over"
            name, value = read(no, rf"Now (\S+) = ({NUMBER}), which is negative\. {excuse}\.")
            assert name in self.tableau.negative and Fraction(value) == self.tableau.values[name], no
        else:
            expect(yes, "correct", "No value turns negative, and no column improves.")
            expect(no, "wrong-still-optimal", f"Not so. {yes.text}")
        if self.stays:
            self.check_new_optimum(yes, random)
        if no.code == "correct":
            self.check_pivots(no)

    def check_prompt(self, remark):
        [said] = read(self.student, rf"(.+)\. Is this basis still feasible and optimal\?{remark}", prompt(self.student))
        clauses = [f"coefficient of {name} becomes {cost}" for name, cost in self.change.get("costs", {}).items()]
        clauses += [f"right-hand side of row {i} becomes {b}" for i, b in self.change.get("rhs", {}).items()]
        if "column" in self.change:
            cost, *entries = self.change["column"]
            clauses.append(f"is added, with the coefficient {cost} and the column ({', '.join(map(str, entries))})")
        assert all(re.search(rf"{re.escape(clause)}(,| and|$)", said) for clause in clauses), (said, self.student)
        for text, row in zip(re.findall(r"he row (.+?) is added", said), self.added, strict=True):
            assert is_row(text, row, self.lp.names), (said, self.student)

    def check_hints(self):
        _, second, answer = hints(self.student)
        steps = [
            (f"Work out the new {cost_word(self.notation)} of each non-basic variable.", {"costs", "column"}),
            ("Add each change, times its row's column of B⁻¹, to the values of the basic variables.", {"rhs"}),
            ("Put the optimal point into the new row.", {"row"}),
        ]
        assert second == " ".join(step for step, sorts in steps if sorts & self.change.keys()), self.student
        assert answer == ("yes" if self.stays else "no"), self.student

    def check_faults(self, student):
        clauses = read(student, r"Now (.+)\.")[0].split(" and ")
        for clause in clauses:
            check_fault(student, clause, self.tableau, self.notation)
        if not self.tableau.contradictory:
            assert len(clauses) == self.infeasible + bool(self.tableau.improving), student

    def check_new_optimum(self, student, random):
        point = self.form.point(self.tableau)
        assert self.is_right([*point, self.optimum]), student
        assert student.record["blanks"] == [*self.lp.names, "the objective"], student
        _, second, answer = hints(student)
        assert self.is_right(list(map(number, answer.split()))), (answer, student)
        working = r"Solve the changed rows for those, with the others at 0, and put the point into: (\w+) (.+)\."
        basis, sense, objective = read(student, rf"The basis holds (.+?)\. {working}", second)
        assert whole_variables(items_of(basis)) == whole_variables(self.tableau.rows or ["nothing"]), student
        assert (sense, linear(objective)) == (self.lp.sense, terms_of(self.lp.costs, self.lp.names, self.lp.constant))

        right = [*point, self.optimum]
        self.check_ending(self.judge(student, right, spelled_line(random, right)))
        for values in self.other_answers(random, point):
            self.judge(student, values, "; ".join(map(str, values)))
        check_slips(student, random, list(map(str, right)), {len(point): self.optimum})
        if self.optimum.denominator > 2:
            miss = no_rounding(random, self.optimum)
            self.judge(student, [*point, miss], f"{plain_line(point)} {decimal(miss, 2)}")

    def other_answers(self, random, point):
        """Another solver's optimum, the old one, and near misses."""
        old = solve(self.old)[2]
        moved = list(point)
        moved[random.randrange(len(point))] += random.choice([1, -1, Fraction(-1, 2)])
        points = [self.best, (*old, *[0] * (len(point) - len(old))), moved, [0] * len(point)]
        answers = [(*each, self.lp.value(each)) for each in points]
        answers += [(*point, random.choice([-self.optimum, self.optimum + 1])), (*moved, self.optimum)]
        return [values for values in dict.fromkeys(answers) if values != (*point, self.optimum)]

    def is_right(self, values):
        *point, value = values
        return self.lp.allows(point) and self.lp.value(point) == value == self.optimum

    def judge(self, student, values, line):
        student, (*point, value) = student.say(line), values
        if self.is_right(values):
            expect(student, "correct")
            [places] = read(student, rf"The optimum is now {value}, at (.+)\.")
            names, quoted = zip(*(place.split(" = ") for place in places.split(", ")), strict=True)
            assert names == self.lp.names and self.is_right([*map(Fraction, quoted), value]), student
        elif not self.lp.allows(point):
            expect(student, "wrong-new-optimum")
            row, left = read(student, rf"That point breaks (.+): the left side is ({NUMBER})\.")
            assert any(
                is_row(row, (a, relation, b), self.lp.names) and Fraction(left) == dot(a, point)
                for a, relation, b in self.lp.limits
                if not holds(dot(a, point), relation, b)
            ), student
        elif self.lp.value(point) != self.optimum:
            text = f"That point is feasible, with the objective {self.lp.value(point)}. Another does better."
            expect(student, "wrong-new-optimum", text)
        else:
            text = f"The point is right, but its objective is not {value}. Put it into the changed problem."
            expect(student, "wrong-new-optimum", text)
        return student

    def check_pivots(self, student):
        """The hints only lead the way: its first and last tableau, and the ending, must be the changed problem's."""
        afresh = self.tableau.contradictory or (self.infeasible and self.tableau.improving)
        if not afresh:
            turned = set() if self.stays else self.tableau.negative & self.tableau.halves
            start = self.form.at([other_half(name) if name in turned else name for name in self.tableau.rows])
            check_shown(student, start)
            assert student.record["ask"] in (["dual-leave"] if start.negative else ["enter", "prices"]), student
        while student.say("hint").text != "This exercise is finished.":
            student = student.say(hints(student)[2])
            expect(student, "correct")
        if not afresh:
            check_shown(student, self.form.at(student.record["tableau"]["basis"]))
        self.check_ending(student)

    def check_ending(self, student):
        record = student.record
        assert (record["ask"], record["status"]) == ("done", self.status), student
        if self.status == "optimal":
            point = [Fraction(record["solution"][name]) for name in self.lp.names]
            assert self.is_right([*point, Fraction(record["value"])]), student


def random_change(random, lp):
    def some(count):
        return [random.choice([-2, -1, 0, 1, 1, 2, 3, 5]) for _ in range(count)]

    def renewed(present):
        keys = random.sample(list(present), random.randint(1, min(2, len(present))))
        return {key: int(present[key]) + random.choice([-4, -2, -1, 1, 2, 4]) for key in keys}

    costs = {"costs": renewed(dict(zip(lp.names, lp.costs, strict=True)))}
    sides = {"rhs": renewed({i: b for i, (_, _, b) in enumerate(lp.rows, 1)})}
    row = {"row": ((1, *some(len(lp.names) - 1)), random.choice(["<=", "<=", ">=", "="]), *some(1))}
    column = {"column": some(len(lp.rows) + 1)}
    return random.choice([costs, sides, sides, row, column, costs | sides])


def set_change(session, lp, change, notation, **keys):
    return Change(session.start({**lp.keys(), **keys, "parts": [part_for(lp, change)]}, notation), lp, change, notation)


def test_random_changes():
    session = Session("changes", 3200)
    random = session.random
    while session:
        lp = random_optimal_lp(random, variables=random.randint(2, 3))
        change = random_change(random, lp)
        set_change(session, lp, change, random.choice(NOTATIONS), method=random.choice(METHODS)).referee(random)


WORKSHOP = problem("maximize 3 5", "1 0 <= 4", "0 2 <= 12", "3 2 <= 18")
DIET = problem("minimize 2 3", "3 1 >= 4", "1 3 >= 5", "-1 -1 >= -9", constant=5)
HALF_FREE = problem("minimize 1 2", "1 1 >= 4", "1 -1 = 1", x2=FREE)
BOUNDED = problem("maximize 2 -1 1", "3 1 2 <= 7", "1 1 -1 >= -4", x1=(1, 5), x2=(None, 0), x3=(-2, 2))
REPEATED = problem("maximize 2 1", "1 1 = 4", "2 2 = 8")
RARE = {
    "a cost at the end of its range": (WORKSHOP, {"costs": {"x1": 0}}),
    "a cost past it": (DIET, {"costs": {"x1": 10}}),
    "the cost of a shifted variable": (BOUNDED, {"costs": {"x1": 3}}),
    "a side at the end of its range": (WORKSHOP, {"rhs": {2: 18}}),
    "a side that gives thirds": (WORKSHOP, {"rhs": {3: 19}, "costs": {"x1": 4}}),
    "a negated row that leaves no point": (DIET, {"rhs": {3: -1}}),
    "a free variable turns": (HALF_FREE, {"rhs": {2: 6}}),
    "a free variable turns, and a column improves": (HALF_FREE, {"rhs": {2: 6}, "costs": {"x2": -3}}),
    "a free variable turns, and passes its bound": (
        problem("minimize 1 1", "1 1/2 = -2", x1=(None, 2)),
        {"rhs": {1: 3}},
    ),
    "both are spoiled": (WORKSHOP, {"costs": {"x1": 9}, "rhs": {2: 20}}),
    "equal equations part": (REPEATED, {"rhs": {2: 9}}),
    "equal equations move together": (REPEATED, {"rhs": {1: 5, 2: 10}}),
    "a row through the optimum": (WORKSHOP, {"row": ((1, 1), "=", 8)}),
    "an equation that cuts": (WORKSHOP, {"row": ((1, 1), "=", 5)}),
    "a row on bounded variables": (BOUNDED, {"row": ((1, 1, 1), ">=", -1)}),
    "a column that breaks even": (WORKSHOP, {"column": [3, 1, 2, 0]}),
    "a column in a negated row": (DIET, {"column": [1, 2, 2, -1]}),
    "a column without a limit": (WORKSHOP, {"column": [1, 0, -1, 0]}),
    "a unit column of the dropped equation": (problem("maximize 2", "1 = 7", "1 = 7"), {"column": [-1, 0, 1]}),
    "a column that tells equal equations apart": (REPEATED, {"column": [5, 1, 1]}),
}


@pytest.mark.parametrize("case", RARE)
def test_rare_changes(case):
    session = Session(case, 0)
    notation, method = session.random.choice(NOTATIONS), session.random.choice(METHODS)
    set_change(session, *RARE[case], notation, method=method).referee(session.random)


def test_slips_in_the_new_optimum():
    change = set_change(Session("slips", 0), problem("maximize 3 1", "3 2 <= 4"), {"rhs": {1: 5}}, "min")
    student = change.student.say("yes")
    for line in ["1.67 0 5", "1.6 0 5", "1 2/3 0 5", "inf 0 5", "5/3 0 ∞", "5/3 0"]:
        expect(student.say(line), "invalid")
    for line in ["1.68 0 5", "1.65 0 5", "1.67 0 6"]:
        change.judge(student, list(map(Fraction, line.split())), line)


def test_each_change_starts_from_the_original_problem():
    first, second = {"rhs": {3: 24}}, {"costs": {"x2": 6}}
    session = Session("two changes", 0)
    student = session.start({**WORKSHOP.keys(), "parts": [part_for(WORKSHOP, first), part_for(WORKSHOP, second)]})
    Change(student.say("yes").say("4 6 42"), WORKSHOP, second, "min").referee(session.random)
