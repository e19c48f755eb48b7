"""`reconstruct`: the hidden numbers of a basis's tableau, and the working that is offered for each."""

import math
from fractions import Fraction

import pytest

from tests.referees.lp import random_optimal_lp
from tests.referees.student import NOTATIONS, Session
from tests.referees.tableaux import (
    METHODS,
    Form,
    advice_on,
    blanks_of,
    check_printed,
    check_slips,
    decimal,
    expect,
    hints,
    items_of,
    label,
    no_rounding,
    number,
    problem,
    prompt,
    read,
    spelled_line,
    working_in,
)


class Reconstruction:
    def __init__(self, student, lp, notation, chosen):
        self.student, self.notation, self.form = student, notation, Form(lp)
        self.sign = -1 if notation == "dictionary" else 1
        noun = "dictionary" if notation == "dictionary" else "tableau"
        self.basis = items_of(read(student, rf"Rebuild the {noun} of the basis (.+)\.", prompt(student))[0])
        self.tableau = tableau = self.form.at(self.basis)
        assert tableau and not any(row.terms for row in tableau.dropped), student
        assert sorted(self.basis) == sorted(chosen) if chosen else not (tableau.negative or tableau.improving), student
        self.cells = tableau.body_cells(notation) | tableau.cost_cells(notation)
        self.blanks = blanks_of(student)

    def referee(self, random, misses):
        check_printed(self.student, self.cells, self.notation)
        self.check_inverse()
        self.check_hints()
        right = self.in_order(self.cells)
        text = "That is it: the basis and the problem's own numbers fix all the rest."
        expect(self.student.say(spelled_line(random, right)), "correct", text)
        check_slips(self.student, random, list(map(str, right)), dict(enumerate(right)))
        wrong = [typed for cells in self.near_misses(random) if (typed := self.cells | cells) != self.cells]
        for typed in random.sample(wrong, min(misses, len(wrong))):
            self.judge(typed, "; ".join(map(str, self.in_order(typed))))
        if awkward := [cell for cell in self.blanks if self.cells[cell].denominator > 2]:
            cell = random.choice(awkward)
            miss = no_rounding(random, self.cells[cell])
            line = " ".join(map(str, self.in_order(self.cells | {cell: decimal(miss, 2)})))
            self.judge(self.cells | {cell: miss}, line)

    def in_order(self, cells):
        return [cells[blank] for blank in self.blanks]

    def identity_sign(self, columns):
        """1 or -1 if those columns of the problem are the identity matrix or its negative."""
        matrix = [[row[column] for column in columns] for row in self.form.rows]
        size = range(len(matrix))
        return next((s for s in (1, -1) if matrix == [[s * (i == k) for k in size] for i in size]), None)

    def check_inverse(self):
        """The columns that are said to hold B⁻¹ do, and are given, as the basic ones are. All else is asked for."""
        claim = r"(?:The columns? of (.+?)( with their signs turned, and 1 for one that is basic,)? holds? B⁻¹\. )?"
        rule = r"Each column, and the right-hand side, is B⁻¹ times the problem's own\. "
        named, turned = read(self.student, rf"{claim}{rule}The cost row follows from those\.", hints(self.student)[0])
        inverse = items_of(named) if named else []
        if inverse:
            assert self.identity_sign(inverse) == (-self.sign if turned else self.sign), (named, self.student)
        else:
            assert self.identity_sign(self.form.slacks) != 1, self.student
        given = {(row, c) for row, c in self.cells if c in self.basis or (row in self.basis and c in inverse)}
        assert set(self.blanks) == self.cells.keys() - given, self.student

    def check_hints(self):
        _, second, answer = hints(self.student)
        assert list(map(number, answer.split())) == self.in_order(self.cells), self.student
        column, row, working = read(self.student, r"For (\S+) in row (\S+), work out (.+)\.", second)
        assert (row, column) in self.blanks, self.student
        self.check_working(self.student, (row, column), working)

    def check_working(self, student, cell, working):
        row, column = cell
        if row not in self.basis:
            cost = f"the cost of {column} against the basic costs times its new column"
            assert working == ("the objective at this basis's values" if column == "rhs" else cost), student
        elif working.startswith("the combination"):
            target = "b" if column == "rhs" else f"the {column} column"
            [entries] = read(student, rf"the combination of the basic columns that gives {target}, \((.+)\)", working)
            assert list(map(Fraction, entries.split(", "))) == [each[column] for each in self.form.rows], student
        else:
            assert worked_out(working) == self.cells[cell], (working, student)

    def own_column(self, column):
        """As it would be typed by one who forgot B⁻¹."""
        sign = 1 if column == "rhs" else self.sign
        return {(name, column): sign * row[column] for name, row in zip(self.basis, self.form.rows, strict=False)}

    def near_misses(self, random):
        for column in {column: None for row, column in self.blanks if row in self.basis}:
            yield self.own_column(column)
        for cell in self.blanks:
            yield {cell: random.choice([-self.cells[cell], self.cells[cell] + 1])}
        yield {cell: -self.cells[cell] for cell in self.blanks if cell[0] not in self.basis}
        yield {cell: self.cells[cell] + 1 for cell in random.sample(self.blanks, 2)}

    def judge(self, typed, line):
        student = self.student.say(line)
        advice = advice_on(student, list(map(label, self.blanks)), self.in_order(typed), self.in_order(self.cells))
        wrong = [cell for cell in self.blanks if typed[cell] != self.cells[cell]]
        copied = any(self.own_column(c).items() <= typed.items() for row, c in wrong if row in self.basis)
        if student.code == "basis-ignored":
            assert copied and advice == "That is the problem's own column. Multiply it by B⁻¹.", student
        else:
            expect(student, "arithmetic")
            assert not copied or self.tableau.dropped, student
            self.check_working(student, *working_in(student, advice, wrong))


def worked_out(working):
    """The value of `(1/2) × 7 + 1 × (-2)`, or of the same within `-(...)`."""
    if working.startswith("-("):
        return -worked_out(working[2:-1])
    return sum(math.prod(Fraction(f.strip("()")) for f in term.split(" × ")) for term in working.split(" + "))


def referee(session, lp, notation, method="two-phase", chosen=None, misses=4):
    part = {"reconstruct": chosen} if chosen else "reconstruct"
    student = session.start({**lp.keys(), "method": method, "parts": [part]}, notation)
    Reconstruction(student, lp, notation, chosen).referee(session.random, misses)


def test_random_reconstructions():
    session = Session("reconstruct", 1800)
    random = session.random
    while session:
        relations = random.choice([("<=",), ("<=", "<=", ">=", ">=", "=")])
        lp = random_optimal_lp(random, variables=random.randint(2, 3), relations=relations)
        form = Form(lp)
        if not any(row[column] for row in form.rows for column in form.columns):
            continue
        chosen = random.sample(form.columns, min(len(form.rows), len(form.columns)))
        if random.random() < 0.5 or len(chosen) < len(form.rows) or not form.at(chosen):
            chosen = None
        referee(session, lp, random.choice(NOTATIONS), random.choice(METHODS), chosen)


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize(
    "lp",
    [
        problem("maximize 3 5 1", "0 2 1 <= 12", "3 2 2 <= 18", constant=2),
        problem("minimize 2 3 7", "3 1 1 >= 4", "1 3 2 >= 5"),
        problem("minimize 2 3 7", "3 1 1 = 4", "-1 -3 -2 <= -5", constant=5),
    ],
    ids=["slacks", "surpluses", "an equation"],
)
def test_each_way_to_the_inverse_in_every_notation(lp, notation):
    referee(Session(notation, 0), lp, notation, misses=3)
