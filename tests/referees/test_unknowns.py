"""The part `unknowns`: values for the letters in a tableau, with which it shows what is asked."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import product

import pytest

from tests.referees.lp import LP
from tests.referees.point_maths import numbers, optimal_face, solve
from tests.referees.point_sentences import COST_WORD, algebra, cost_sign, expect, hints, is_right, listed, shown
from tests.referees.point_typing import COMMA, INFINITE, MIXED, ROUNDED, expect_slip, near_miss, typed
from tests.referees.student import NOTATIONS, Session

GOALS = {
    "optimal": "is optimal",
    "unbounded": "shows that the problem is unbounded",
    "degenerate": "is feasible and degenerate",
    "other-optima": "is optimal, but not the only optimum",
    "infeasible": "shows that the problem is infeasible",
}
NOT_SHOWN = "That is true with these values, but only more pivots would show it. Let this tableau show it."


@dataclass(frozen=True)
class Cell:
    """A number, or a multiple of a letter."""

    size: Fraction
    letter: str = ""

    def at(self, values):
        return self.size * values[self.letter] if self.letter else self.size

    def text(self, sign=1):
        return algebra([sign * self.size], [self.letter]) if self.letter else str(sign * self.size)

    def term(self, variable, sign):
        """As it follows other terms in a dictionary."""
        size = sign * self.size
        return f" {'-' if size < 0 else '+'} {Cell(abs(size), self.letter).text()} {variable}"


@dataclass(frozen=True)
class Tableau:
    """The non-basic columns only. They are x1 onwards, and the basic variables follow."""

    costs: tuple
    """Of the minimisation form."""
    rows: tuple
    """Each ends in its right-hand side."""

    @classmethod
    def of(cls, *lines):
        cells = [
            tuple(Cell(Fraction(1), w) if w.isalpha() else Cell(Fraction(w)) for w in each.split()) for each in lines
        ]
        return cls(cells[0], tuple(cells[1:]))

    @property
    def outside(self):
        return [f"x{j + 1}" for j in range(len(self.costs))]

    @property
    def basis(self):
        return [f"x{len(self.costs) + i + 1}" for i in range(len(self.rows))]

    @property
    def letters(self):
        return sorted({cell.letter for line in (self.costs, *self.rows) for cell in line} - {""})

    def as_dictionary(self, sign):
        lines = [
            f"{name} = {row[-1].text()}" + "".join(map(Cell.term, row, self.outside, [-1] * len(row)))
            for name, row in zip(self.basis, self.rows, strict=True)
        ]
        return [*lines, "z = 0" + "".join(map(Cell.term, self.costs, self.outside, [sign] * len(self.costs)))]

    def as_table(self, notation, sign):
        heading = " ".join([*self.outside, *self.basis, "| rhs"])
        label = {"min": "-z", "cj-zj": "Cj-Zj"}.get(notation, "z")
        costs = " ".join([label, *(cell.text(sign) for cell in self.costs), *["0"] * len(self.rows), "| 0"])
        rows = [
            " ".join([name, *map(Cell.text, entries), *(str(int(each == name)) for each in self.basis), "|", b.text()])
            for name, (*entries, b) in zip(self.basis, self.rows, strict=True)
        ]
        return [heading, costs, *rows] if notation in ("min", "max") else [heading, *rows, costs]

    def written(self, notation, sense):
        sign = cost_sign(notation, sense)
        return "\n".join(self.as_dictionary(sign) if notation == "dictionary" else self.as_table(notation, sign))

    def filled(self, values):
        """As a problem in the non-basic variables, whose objective is 0 at the tableau's point."""
        values = dict(zip(self.letters, values, strict=True))
        rows = [(tuple(cell.at(values) for cell in entries), "<=", b.at(values)) for *entries, b in self.rows]
        costs = tuple(cell.at(values) for cell in self.costs)
        return LP("minimize", tuple(self.outside), costs, tuple(rows), ((0, None),) * len(costs))


def random_tableau(random):
    n, m = random.randint(2, 3), random.randint(1, 3)
    lines = [[Cell(Fraction(random.choice([0, 0, 1, 2, 3, -1]))) for _ in range(n)]]
    for _ in range(m):
        entries = [random.choice([0, 1, 2, -1, -1, -2]) for _ in range(n)]
        lines.append([Cell(Fraction(each)) for each in (*entries, random.choice([0, 1, 2, 5]))])
    for letter in random.sample("abcd", 4):
        line = random.choice([lines[0], random.choice(lines[1:]), random.choice(lines[1:])])
        line[random.choice([-1, random.randrange(len(line))])] = Cell(Fraction(random.choice([1, 1, -1, 2])), letter)
    return Tableau(tuple(lines[0]), tuple(map(tuple, lines[1:])))


def is_feasible(lp):
    return all(b >= 0 for _, _, b in lp.rows)


def has_other_optima(lp):
    return solve(optimal_face(lp, 0).seeking("maximize", [1] * len(lp.costs)))[1] != 0


def shows(goal, lp):
    if goal == "infeasible":
        return any(b < 0 and min(a) >= 0 for a, _, b in lp.rows)
    if not is_feasible(lp):
        return False
    if goal == "degenerate":
        return any(b == 0 for _, _, b in lp.rows)
    if goal == "unbounded":
        return any(cost < 0 and all(a[j] <= 0 for a, _, _ in lp.rows) for j, cost in enumerate(lp.costs))
    return min(lp.costs) >= 0 and (goal == "optimal" or has_other_optima(lp))


def is_true(goal, lp):
    """Whether the tableau shows it or not."""
    if goal in ("unbounded", "infeasible"):
        return solve(lp)[0] == goal
    if goal == "degenerate":
        return shows(goal, lp)
    return is_feasible(lp) and solve(lp)[1] == 0 and (goal == "optimal" or has_other_optima(lp))


@dataclass(frozen=True)
class Puzzle:
    tableau: Tableau
    goal: str
    sense: str = "minimize"
    written_in: str = "min"
    read_in: str = "min"

    def start(self, session):
        tableau = self.tableau.written(self.written_in, self.sense)
        keys = {
            "tableau": tableau,
            "sense": self.sense,
            "notation": self.written_in,
            "parts": [{"unknowns": self.goal}],
        }
        return session.start(keys, self.read_in)

    @property
    def condition(self):
        improving = f"{'negative' if cost_sign(self.read_in, self.sense) > 0 else 'positive'} {COST_WORD[self.read_in]}"
        rhs, blocking, mending = "right-hand side", "positive entry", "negative entry"
        if self.read_in == "dictionary":
            rhs, blocking, mending = "constant", "negative coefficient", "positive coefficient"
        return {
            "optimal": f"no {rhs} is negative, and no column has a {improving}",
            "unbounded": f"no {rhs} is negative, and a column has a {improving} and no {blocking}",
            "degenerate": f"no {rhs} is negative, and one is 0",
            "other-optima": "it is optimal, and a non-basic variable of cost 0 can rise above 0",
            "infeasible": f"a row has a negative {rhs} and no {mending}",
        }[self.goal]

    def culprits(self, lp):
        if self.goal != "infeasible":
            yield from (f"{name} = {b}" for name, (_, _, b) in zip(self.tableau.basis, lp.rows, strict=True) if b < 0)
        if self.goal in ("optimal", "other-optima"):
            word, sign = COST_WORD[self.read_in], cost_sign(self.read_in, self.sense)
            yield from (f"the {word} of {x} is {sign * c}" for x, c in zip(lp.names, lp.costs, strict=True) if c < 0)

    def judge(self, values):
        lp = self.tableau.filled(values)
        if shows(self.goal, lp):
            return {("correct", f"With those values it {GOALS[self.goal]}: {self.condition}.")}
        if is_true(self.goal, lp):
            return {("invalid", NOT_SHOWN)}
        blames = [f" With them, {culprit}." for culprit in self.culprits(lp)] or [""]
        return {("wrong-values", f"Not with those.{blame} It takes this: {self.condition}.") for blame in blames}


def check_question(puzzle, student):
    letters = puzzle.tableau.letters
    assert shown(student, "prompt") == f"Give values to {listed(letters)} so that this tableau {GOALS[puzzle.goal]}."
    assert student.record["blanks"] == letters, student
    first, second, answer = hints(student)
    assert first == f"It takes this: {puzzle.condition}.", student
    assert second == (
        "Go through the letters one by one: is each a cost, a right-hand side, or an entry? "
        "Any that does not matter can be 0."
    )
    assert is_right(puzzle.judge(numbers(answer))), student


def check_puzzle(session, puzzle):
    random, tableau = session.random, puzzle.tableau
    grid = list(product(numbers("-1 0 1"), repeat=len(tableau.letters)))
    random.shuffle(grid)
    right = next((values for values in grid if shows(puzzle.goal, tableau.filled(values))), None)
    student = puzzle.start(session)
    if not student:
        assert right is None, f"refused, though {right} would do: {puzzle}"
        return
    check_question(puzzle, student)
    scaled = tuple(value * random.choice(numbers("1/2 2 7/3")) for value in right)
    for values in dict.fromkeys([scaled, *(near_miss(random, right) for _ in range(5)), *grid[-3:]]):
        verdicts = puzzle.judge(values)
        expect(student, typed(random, values, is_right(verdicts), tableau.letters), verdicts)


def test_random_tableaux():
    session = Session("unknowns", 2200)
    random = session.random
    while session:
        for goal in GOALS:
            sense = random.choice(["minimize", "maximize"])
            check_puzzle(session, Puzzle(random_tableau(random), goal, sense, *random.choices(NOTATIONS, k=2)))


@pytest.mark.parametrize(("goal", "notation"), list(zip(GOALS, NOTATIONS, strict=True)))
def test_every_sign_of_every_letter(goal, notation):
    puzzle = Puzzle(Tableau.of("a 1", "b 1 c", "-1 -1 1"), goal, "maximize", notation, notation)
    student = puzzle.start(Session(goal, 0))
    check_question(puzzle, student)
    for values in product(numbers("-1 0 1"), repeat=3):
        expect(student, " ".join(map(str, values)), puzzle.judge(values))


@pytest.mark.parametrize(
    ("goal", "lines", "values"),
    [
        ("unbounded", ["a 0", "c b 1"], "-1 -1 1"),
        ("infeasible", ["1 1", "1 c a", "b 1 0"], "-1 -1 -1"),
        ("other-optima", ["a 0", "1 b 0"], "-1 0"),
        ("other-optima", ["0 0", "c a 0", "b 1 0"], "-1 -1 1"),
        ("other-optima", ["0 0", "1 a 0", "b 1 0"], "-1 -1"),
        ("other-optima", ["0 0", "c a 0", "b 2 0"], "-1 -1 1"),
    ],
)
def test_what_no_single_row_or_column_settles(goal, lines, values):
    puzzle = Puzzle(Tableau.of(*lines), goal)
    student = puzzle.start(Session(goal, 0))
    assert student, f"refused: {puzzle}"
    expect(student, values, puzzle.judge(numbers(values)))


def test_slips_of_the_pen():
    keys = {"sense": "minimize", "notation": "min", "parts": [{"unknowns": "degenerate"}]}
    student = Session("slips", 0).start(keys | {"tableau": "x1 x2 | rhs\n-z b 0 | 0\nx2 1 1 | 3a-4"})
    assert student.say("4/3 0").code == "correct"
    for line, sentence in [("1.33 0", ROUNDED), ("1 1/3 0", MIXED), ("1,33 0", COMMA), ("4/3 inf", INFINITE)]:
        expect_slip(student, line, sentence)
    assert student.say("1.35 0").code == "wrong-values"
