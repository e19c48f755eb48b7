"""The part `bases`: whether a set of columns is a basis, and feasible, degenerate, optimal or adjacent to the last."""

import re
from itertools import combinations

import pytest

from tests.referees.lp import dot, random_lp
from tests.referees.point_maths import FREE, StandardForm, problem, solve
from tests.referees.point_sentences import (
    Setting,
    algebra,
    assigned,
    bracketed,
    counted,
    expect,
    hints,
    listed,
    point_text,
    read_algebra,
    shown,
)
from tests.referees.student import Session

EXAMPLES = {
    "degenerate": (problem("maximize 1 2", "1 1 <= 2", "0 1 <= 2"), ["x2 x1", "x2 x3", "x1 x3", "x1 x4", "x1"]),
    "free": (problem("minimize 1 2", "1 1 >= -3", "0 1 <= 1", bounds={1: FREE}), ["x1' x4", "x1'' x4", "x1' x1''"]),
    "infeasible and degenerate": (problem("maximize 1 1", "1 1 >= 2", "1 -1 <= 0"), ["x3 x4", "x1 x2", "x2 x1"]),
    "one of each sort": (problem("maximize 3 5", "1 0 <= 4", "0 2 <= 12", "3 2 <= 18"), None),
    "unbounded": (problem("maximize 1 1", "1 -1 <= 1"), ["x1", "x2 x3", "x2"]),
    "a repeated equation": (problem("minimize 1 2 0", "1 1 1 = 3", "1 1 1 = 3"), None),
}


def braced(columns):
    return "{" + ", ".join(columns) + "}"


class Referee:
    """Follows one student through the sets that they are asked about."""

    def __init__(self, lp, student):
        self.lp, self.student = lp, student
        self.form, self.optimum = StandardForm.of(lp), solve(lp)[1]
        self.last_basis = None

    def is_basis(self, columns):
        return len(columns) == len(self.form.rhs) and self.form.values(columns) is not None

    def sort(self, columns):
        if not self.is_basis(columns):
            return "no basis"
        if min(self.form.values(columns)) < 0:
            return "infeasible"
        return "optimal" if self.lp.value(self.form.point(columns)) == self.optimum else "feasible"

    def equations(self, columns):
        lefts = zip(*(self.form.columns[name] for name in columns), strict=True)
        return listed([f"{algebra(left, columns)} = {b}" for left, b in zip(lefts, self.form.rhs, strict=True)])

    def ask(self, ask, prompt, truth, reasons, *two_hints):
        """Tries both answers, and goes on from the right one."""
        student, right, wrong = self.student, *(("yes", "no") if truth else ("no", "yes"))
        assert (student.record["ask"], shown(student, "prompt")) == (ask, prompt), student
        assert hints(student) == (*two_hints, right), student
        expect(student, wrong, {(f"wrong-{ask}", f"Not so. {reason}") for reason in reasons})
        self.student = after = student.say(right)
        assert after.code == "correct" and after.text.split(" That finishes ")[0] in reasons, after

    def dependence(self, columns):
        """Any combination will do, so this checks the one that is offered."""
        after = self.student.say("no")
        said = re.search("the combination (.+) is 0 in every row", after.text)
        assert said, after
        weights = read_algebra(said[1])
        assert set(weights) <= set(columns) and all(weights.values()), after
        rows = zip(*(self.form.columns[name] for name in weights), strict=True)
        assert not any(dot(row, weights.values()) for row in rows), after
        return said[0]

    def ask_basis(self, columns):
        name, size = braced(columns), len(self.form.rhs)
        rows = "is 1 row" if size == 1 else f"are {size} rows"
        if len(columns) != size:
            reason = f"A basis has one column for each row: {size}, not the {len(columns)} of {name}."
        elif self.is_basis(columns):
            reason = f"The columns of {name} are independent, so they fix one solution of Ax = b."
        else:
            reason = f"The columns of {name} are dependent: {self.dependence(columns)}."
        self.ask(
            "basis",
            f"Is {name} a basis?",
            self.is_basis(columns),
            [reason],
            "A basis is one column for each row, none of them a combination of the others.",
            f"There {rows}. Do {self.equations(columns)} fix just one value for each variable?",
        )

    def ask_feasibility(self, basis, values):
        name = braced(basis)
        negative = [f"{column} = {value}" for column, value in zip(basis, values, strict=True) if value < 0]
        self.ask(
            "feasibility",
            f"Is the basis {name} feasible?",
            not negative,
            [f"{name} gives {listed(negative or ['no negative value'])}."],
            "Set every other variable to 0 and solve for these. It is feasible if none is negative.",
            f"Solve {self.equations(basis)}.",
        )

    def ask_degeneracy(self, basis, values):
        name = braced(basis)
        self.ask(
            "degeneracy",
            f"Is the basis {name} degenerate?",
            0 in values,
            [f"{name} gives {listed(assigned(basis, values))}: {'a' if 0 in values else 'no'} basic variable is 0."],
            "The variables outside a basis are always 0. Degenerate means that one inside it is 0 too.",
            f"Solve {self.equations(basis)}.",
        )

    def ask_optimality(self, basis):
        name, point = braced(basis), self.form.point(basis)
        value = self.lp.value(point)
        optimal = value == self.optimum
        self.ask(
            "optimality",
            f"Is the point of {name} optimal?",
            optimal,
            [f"At {name} the objective is {value}, and {'no' if optimal else 'another'} feasible point does better."],
            "Work out the objective at this point, and see whether any feasible point does better.",
            f"At {point_text(self.lp, point)} the objective is {value}. Try the points next to it.",
        )

    def ask_adjacency(self, basis):
        name, last = braced(basis), braced(self.last_basis)
        new = [column for column in basis if column not in self.last_basis]
        self.ask(
            "adjacency",
            f"Is {name} adjacent to {last}?",
            len(new) == 1,
            [f"From {last}, {name} brings in {listed(new or ['nothing'])}, which takes {counted(len(new), 'pivot')}."],
            "Two bases are adjacent if one pivot leads from one to the other: they differ in just one column.",
            f"Count the columns of {name} that {last} lacks.",
        )

    def ask_about(self, columns):
        self.ask_basis(columns)
        if self.is_basis(columns):
            values = self.form.values(columns)
            self.ask_feasibility(columns, values)
            if min(values) >= 0:
                self.ask_degeneracy(columns, values)
                self.ask_optimality(columns)
            if self.last_basis:
                self.ask_adjacency(columns)
            self.last_basis = columns

    def play(self):
        """Gives the sets that were asked about."""
        sets = []
        while self.student.record["ask"] != "done":
            columns = re.search(r"\{(.+?)\}", shown(self.student, "prompt"))[1].split(", ")
            if sets:
                assert self.student.text.endswith(f" That finishes {braced(sets[-1])}. Now comes {braced(columns)}.")
            self.ask_about(columns)
            sets.append(columns)
        return sets

    def check_matrix(self):
        rows = zip(*self.form.columns.values(), self.form.rhs, strict=True)
        assert shown(self.student, "table") == [
            ["", *self.form.columns, "b"],
            *([f"row {i + 1}", *map(str, row)] for i, row in enumerate(rows)),
        ], self.student

    def summary(self, columns):
        if not self.is_basis(columns):
            return [braced(columns), "", "", "no basis"]
        values, objective = self.form.values(columns), self.lp.value(self.form.point(columns))
        verdict = self.sort(columns) + (", degenerate" if 0 in values else "")
        return [braced(columns), bracketed(values), str(objective), verdict]


def check_bases(session, setting, sets):
    """Without sets, the product chooses one of each sort."""
    referee = Referee(setting.lp, setting.start(session, "bases", **({"sets": sets} if sets else {})))
    referee.check_matrix()
    asked = referee.play()
    every_set = list(combinations(referee.form.columns, len(referee.form.rhs)))
    heading = ["columns", "values", "objective", "verdict"]
    assert shown(referee.student, "table") == [heading, *map(referee.summary, every_set)], referee.student
    if sets:
        assert asked == sets, referee.student
    else:
        assert set(map(referee.sort, asked)) >= set(map(referee.sort, every_set)), referee.student


def test_random_problems():
    session = Session("bases", 1300)
    random = session.random
    while session:
        setting = Setting.drawn(random, random_lp(random, variables=random.randint(2, 3)))
        form = StandardForm.of(setting.lp)
        names, size = list(form.columns), len(form.rhs)
        if size < len(names) <= 7:
            sets = [random.sample(names, size) for _ in range(3)]
            check_bases(session, setting, random.choice([sets, None]))


@pytest.mark.parametrize("name", EXAMPLES)
def test_rare_sets(name):
    lp, sets = EXAMPLES[name]
    check_bases(Session(name, 0), Setting(lp), sets and [each.split() for each in sets])
