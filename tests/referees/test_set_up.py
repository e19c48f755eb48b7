"""`set-up`: the slacks, and then the first tableau in each notation and for each method."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.referees.lp import random_lp
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    FREE,
    METHODS,
    NUMBER,
    Form,
    M,
    Row,
    advice_on,
    blanks_of,
    check_printed,
    check_slips,
    expect,
    hints,
    is_row,
    label,
    listed,
    number,
    problem,
    prompt,
    read,
    spelled_line,
    unit_columns,
    working_in,
    written,
)

SLACKS = {"<=": 1, ">=": -1, "=": 0}
FORMS = {"min": "minimize", "max": "z - cx = 0", "bottom": "z-row-last", "cj-zj": "Cj - Zj", "dictionary": "dictionary"}
SLACK_ADVICE = {
    "wrong-slack": "A ≤ row may fall short, so a slack is added; a ≥ row may overshoot, so one is subtracted.",
    "slack-in-equation": "An equation has no gap to fill, so it gets no slack.",
}


def referee_slacks(student, lp, random, misses):
    """Gives the student after the right answer."""
    right = [SLACKS[relation] for _, relation, _ in lp.rows]
    labels = [f"row {i + 1}" for i in range(len(right))]
    for line, name, row in zip(student.record["table"][1:], labels, lp.rows, strict=True):
        assert line[0] == name and is_row(line[1], row, lp.names), student
    assert list(map(number, hints(student)[2].split())) == right, student
    changes = [(i, other) for i in range(len(right)) for other in (1, -1, 0) if other != right[i]]
    for i, other in random.sample(changes, min(misses, len(changes))):
        typed = [*right[:i], other, *right[i + 1 :]]
        wrong = student.say(spelled_line(random, typed))
        expect(wrong, "wrong-slack" if right[i] else "slack-in-equation")
        assert advice_on(wrong, labels, typed, right) == SLACK_ADVICE[wrong.code], wrong
    student = student.say(spelled_line(random, right))
    expect(student, "correct", "Now every row is an equation.")
    return student


class FirstTableau:
    def __init__(self, student, lp, notation, method, artificials):
        self.student, self.lp, self.notation = student, lp, notation
        self.form = form = Form(lp)
        units = [unit_columns(i, form.rows, form.columns) for i in range(len(form.rows))]
        self.basis, self.artificials = [], []
        for row, candidates in zip(form.rows, units, strict=True):
            if not candidates or artificials == "all":
                candidates = [form.spare_names.pop(0)]
                self.artificials += candidates
                row[candidates[0]] = Fraction(1)
            self.basis.append(candidates[-1])
        form.columns += self.artificials

        # Each cost row, by its letter, before it is priced out.
        penalties = Row.fromkeys(self.artificials, Fraction(1))
        self.objectives = {"z": (lp.sense, form.objective)}
        if method == "big-m":
            self.objectives["z"] = lp.sense, form.objective.minus(M if lp.sense == "maximize" else -M, penalties)
        elif self.artificials:
            self.objectives = {"w": ("minimize", penalties)} | ({} if notation == "cj-zj" else self.objectives)

        self.priced, self.unpriced = {}, {}
        for letter, (form.sense, form.objective) in self.objectives.items():
            tableau = form.at(self.basis)
            self.priced[letter] = tableau.cost_cells(notation, letter)
            self.unpriced[letter] = replace(tableau, gains=form.objective).cost_cells(notation, letter)
        self.cells = tableau.body_cells(notation)
        for cells in self.priced.values():
            self.cells |= cells
        self.blanks = blanks_of(student)

    def referee(self, random, misses):
        student, noun = self.student, "dictionary" if self.notation == "dictionary" else "tableau"
        remark = f" Artificial: {', '.join(self.artificials)}." if self.artificials else ""
        assert prompt(student) == f"Fill in the first {noun}.{remark}", student
        check_printed(student, self.cells, self.notation)
        assert len(self.blanks) == len(self.cells), student
        self.check_hints()
        right = self.in_order(self.cells)
        text = f"That is the first {noun}, with every basic variable priced out."
        expect(student.say(spelled_line(random, right)), "correct", text)
        check_slips(student, random, list(map(written, right)), dict(enumerate(right)))
        slips = [(code, self.cells | cells) for code, cells in self.slips(random) if self.cells | cells != self.cells]
        for code, typed in random.sample(slips, min(misses, len(slips))):
            self.judge(typed, code)

    def in_order(self, cells):
        return [cells[blank] for blank in self.blanks]

    def check_hints(self):
        _, second, answer = hints(self.student)
        assert list(map(number, answer.split())) == self.in_order(self.cells), self.student
        steps = [read(self.student, r"For row (\S+), work out (.+?)\.?", step) for step in second.split(". ")]
        assert [row for row, _ in steps] == [*map(self.row_of, self.objectives), self.basis[0]], (second, self.student)
        for row, working in steps:
            self.check_working(self.student, row, working)

    def row_of(self, letter):
        return {"min": f"-{letter}", "cj-zj": "Cj-Zj"}.get(self.notation, letter)

    def letter_of(self, row):
        return next(letter for letter, cells in self.priced.items() if any(row == name for name, _ in cells))

    def check_working(self, student, row, working):
        if row in self.basis:
            [source] = read(student, rf"(.+) as an equation with \+1 for {row}", working)
            assert is_row(source, self.form.sources[self.basis.index(row)], self.lp.names), (working, student)
            return
        letter = self.letter_of(row)
        subject = "the objective" if letter == "z" else f"w = {' + '.join(self.artificials)}"
        costly = [name for name in self.basis if self.objectives[letter][1][name]]
        pricing = f"with {listed(costly)} replaced by way of the rows, " if costly else ""
        assert working == f"{subject}, {pricing}in {FORMS[self.notation]} form", student

    def slips(self, random):
        """Wrong cells, each lot with the code that it must get; `None` where it might pass for several slips."""
        for letter, cells in self.priced.items():
            turned = {cell: -value for cell, value in cells.items()}
            telling = turned != self.unpriced[letter] and any(v for (_, c), v in cells.items() if c != "rhs")
            yield "cost-row-sign" if telling else None, turned
            yield "not-priced-out" if telling else None, self.unpriced[letter]
        name = random.choice(self.basis)
        turned = {cell: -value for cell, value in self.cells.items() if cell[0] == name}
        yield "negative-rhs-basic" if turned[name, "rhs"] else None, turned
        for count in (1, 2, 3):
            cells = random.sample(self.blanks, min(count, len(self.blanks)))
            yield None, {cell: self.cells[cell] + random.choice([1, Fraction(1, 100)]) for cell in cells}
        cell = random.choice(self.blanks)
        yield None, {cell: -self.cells[cell]}

    def judge(self, typed, code):
        student = self.student.say("; ".join(map(written, self.in_order(typed))))
        assert code in (None, student.code), (code, student)
        advice = advice_on(student, list(map(label, self.blanks)), self.in_order(typed), self.in_order(self.cells))
        wrong = [cell for cell in self.blanks if typed[cell] != self.cells[cell]]
        if student.code == "cost-row-sign":
            form = re.escape(FORMS[self.notation])
            [row] = read(student, rf"The signs of the (\S+) row are turned round\. This is {form} form\.", advice)
            assert self.is_typed(typed, {cell: -value for cell, value in self.priced[self.letter_of(row)].items()})
            assert any(cell in wrong for cell in self.priced[self.letter_of(row)]), student
        elif student.code == "not-priced-out":
            remedy = r"Take multiples of the rows from it, until no basic variable has a cost\."
            letter = self.letter_of(read(student, rf"The (\S+) row is not priced out\. {remedy}", advice)[0])
            costly = any(typed[cell] for cell in self.priced[letter] if cell[1] in self.basis)
            assert costly or self.is_typed(typed, self.unpriced[letter]), student
            assert any(cell in wrong for cell in self.priced[letter]), student
        elif student.code == "negative-rhs-basic":
            form = rf"Row (\S+) would make a basic variable ({NUMBER})\. Multiply it by -1 first\."
            row, value = read(student, form, advice)
            assert Fraction(value) == typed[row, "rhs"] < 0, student
        elif student.code == "slack-in-equation":
            equations = [name for name, row in zip(self.basis, self.form.sources, strict=True) if row[1] == "="]
            assert any(row in equations and column in self.form.slacks for row, column in wrong), student
            assert advice == SLACK_ADVICE[student.code], student
        else:
            expect(student, "arithmetic")
            (row, _), working = working_in(student, advice, wrong)
            self.check_working(student, row, working)

    @staticmethod
    def is_typed(typed, cost_cells):
        """Whatever stands in the corner."""
        return all(typed[cell] == value for cell, value in cost_cells.items() if cell[1] != "rhs")


def referee(session, lp, notation, method, artificials="needed", misses=4):
    student = session.start({**lp.keys(), "method": method, "artificials": artificials, "parts": ["set-up"]}, notation)
    student = referee_slacks(student, lp, session.random, misses // 3)
    FirstTableau(student, lp, notation, method, artificials).referee(session.random, misses)


def test_random_set_ups():
    session = Session("set-up", 2200)
    random = session.random
    while session:
        artificials = random.choice(["needed", "needed", "needed", "all"])
        referee(session, random_lp(random), random.choice(NOTATIONS), random.choice(METHODS), artificials)


MIXED = problem("maximize 3 1/2", "2 -3 <= -1", "1 2 = 7", constant=2, x1=(1, None))
UNIT_COLUMN = problem("minimize 2 -3 4", "1 2 1 = 4", "-1 3 0 >= -2", constant=-3, x1=FREE)


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("method", ["two-phase", "big-m"])
def test_every_slip_in_every_notation(method, notation):
    referee(Session(notation + method, 0), MIXED, notation, method, misses=9)


@pytest.mark.parametrize("notation", ["min", "cj-zj"])
def test_a_unit_column_with_a_cost_is_priced_out(notation):
    referee(Session(notation, 0), UNIT_COLUMN, notation, "two-phase", misses=9)
