"""The referees' own standard form and elimination, and how numbers and tableaux are written and read."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction

from tests.referees.lp import LP

METHODS = ("two-phase", "big-m", "revised")
FREE = (None, None)
M = Fraction(10**15)
"""So large that `3 - 2M` can be reckoned with as one number, and taken apart again."""
NUMBER = r"-?\d+(?:/\d+)?"
SIGNS = {"<=": "≤", ">=": "≥", "=": "="}
COST_WORDS = {"cj-zj": "Cj - Zj", "dictionary": "objective coefficient"}


def problem(objective, *rows, constant=0, **bounds):
    """As in `problem("maximize 3 5", "1 2 <= 4", x2=FREE)`."""
    sense, *costs = objective.split()
    names = tuple(f"x{j + 1}" for j in range(len(costs)))
    limits = [(tuple(map(Fraction, left)), relation, Fraction(b)) for *left, relation, b in map(str.split, rows)]
    ends = tuple(bounds.get(name, (0, None)) for name in names)
    return LP(sense, names, tuple(map(Fraction, costs)), tuple(limits), ends, Fraction(constant))


def with_costs(lp, costs):
    """`costs` go by name."""
    return replace(lp, costs=tuple(costs.get(name, c) for name, c in zip(lp.names, lp.costs, strict=True)))


def with_right_sides(lp, sides):
    """`sides` go by the row's number from 1."""
    return replace(lp, rows=tuple((a, relation, sides.get(i, b)) for i, (a, relation, b) in enumerate(lp.rows, 1)))


# Standard form


class Row(dict):
    """A number for each column, and one for "rhs". Any that is left out is 0."""

    def __missing__(self, column):
        return Fraction(0)

    def times(self, factor):
        return Row({column: factor * entry for column, entry in self.items()})

    def minus(self, factor, other):
        return Row({column: self[column] - factor * other[column] for column in self | other}) if factor else self

    @property
    def terms(self):
        return {column: entry for column, entry in self.items() if entry}


def substitute(name, low, high):
    """The offset, and the sign of each column, that stand for a variable."""
    if low is not None:
        return low, {name if low == 0 else f"{name}'": 1}
    if high == 0:
        return 0, {f"{name}'": -1}
    return 0, {f"{name}'": 1, f"{name}''": -1}


def substituted(coefficients, right_side, substitutes):
    row = Row(rhs=Fraction(right_side))
    for a, (offset, signs) in zip(coefficients, substitutes, strict=True):
        row["rhs"] -= a * offset
        row.update({column: Fraction(a * sign) for column, sign in signs.items()})
    return row


def bound_rows(lp):
    """The upper bounds that become rows."""
    return [
        (tuple(Fraction(other == name) for other in lp.names), "<=", high)
        for name, (low, high) in zip(lp.names, lp.bounds, strict=True)
        if high is not None and (low, high) != (None, 0)
    ]


def numbered_from(first):
    return [f"x{first + k}" for k in range(30)]


class Form:
    """A problem as equations, by "From problem to tableau" of docs/packs.md. The objective keeps its own sense."""

    def __init__(self, lp, spare_names=None, added_rows=()):
        self.sense = lp.sense
        self.spare_names = list(spare_names or numbered_from(len(lp.names) + 1))
        self.substitutes = [substitute(name, *ends) for name, ends in zip(lp.names, lp.bounds, strict=True)]
        self.columns = [column for _, signs in self.substitutes for column in signs]
        self.halves = {column for _, signs in self.substitutes if len(signs) == 2 for column in signs}
        self.objective = substituted(lp.costs, -lp.constant, self.substitutes)
        self.sources = [*lp.rows, *bound_rows(lp), *added_rows]
        self.rows, self.slacks = [], []
        for a, relation, b in self.sources:
            row = substituted(a, b, self.substitutes)
            if relation != "=":
                self.slacks.append(self.spare_names.pop(0))
                row[self.slacks[-1]] = Fraction(1 if relation == "<=" else -1)
            self.rows.append(row.times(-1) if row["rhs"] < 0 else row)
        self.columns += self.slacks

    def at(self, basis):
        """The tableau of that basis; `None` if its columns are dependent."""
        rows, waiting, objective = {}, list(self.rows), self.objective
        for name in basis:
            i = next((i for i, row in enumerate(waiting) if row[name]), None)
            if i is None:
                return None
            pivot_row = waiting.pop(i)
            pivot_row = pivot_row.times(1 / pivot_row[name])
            rows = {other: row.minus(row[name], pivot_row) for other, row in rows.items()} | {name: pivot_row}
            waiting = [row.minus(row[name], pivot_row) for row in waiting]
            objective = objective.minus(objective[name], pivot_row)
        return Tableau(self.sense, self.columns, rows, objective, waiting, frozenset(self.halves))

    def point(self, tableau):
        values = Row(tableau.values)
        return [offset + sum(sign * values[c] for c, sign in signs.items()) for offset, signs in self.substitutes]


def unit_columns(i, rows, columns):
    return [c for c in columns if all(row[c] == (k == i) for k, row in enumerate(rows))]


# Tableaux


@dataclass(frozen=True)
class Tableau:
    sense: str
    columns: list
    rows: dict
    """By basic variable, in order."""
    gains: Row
    """What a unit of each column adds to the objective, whose value is negated under "rhs"."""
    dropped: list = ()
    """What is left of the rows that have no basic variable."""
    halves: frozenset = frozenset()
    """The columns that stand for free variables."""

    @property
    def value(self):
        return -self.gains["rhs"]

    @property
    def values(self):
        return {name: row["rhs"] for name, row in self.rows.items()}

    @property
    def nonbasic(self):
        return [column for column in self.columns if column not in self.rows]

    @property
    def negative(self):
        return {name for name, value in self.values.items() if value < 0}

    @property
    def improving(self):
        return {column for column in self.columns if self.costs("min")[column] < 0}

    @property
    def contradictory(self):
        return any(row["rhs"] for row in self.dropped)

    def costs(self, notation):
        """The cost row with its corner, as that notation has it."""
        if notation == "min" and self.sense == "minimize":
            return self.gains
        if notation in ("cj-zj", "dictionary"):
            return Row(self.gains, rhs=self.value)
        return self.gains.times(-1)

    def cost_cells(self, notation, letter="z"):
        """By row and column, as the blanks are labelled."""
        costs = self.costs(notation)
        label = {"min": f"-{letter}", "cj-zj": "Cj-Zj"}.get(notation, letter)
        cells = {(label, column): costs[column] for column in self._printed_columns(notation)}
        return cells | {("Zj" if notation == "cj-zj" else label, "rhs"): costs["rhs"]}

    def body_cells(self, notation):
        sign = -1 if notation == "dictionary" else 1
        cells = {(name, c): sign * row[c] for name, row in self.rows.items() for c in self._printed_columns(notation)}
        return cells | {(name, "rhs"): value for name, value in self.values.items()}

    def _printed_columns(self, notation):
        return self.nonbasic if notation == "dictionary" else self.columns


def check_shown(student, tableau):
    """The record holds just that tableau. The revised method shows only a part of it."""
    shown = student.record["tableau"]
    columns = shown["columns"]
    assert sorted(columns) == sorted(tableau.columns), student
    assert shown["basis"] == list(tableau.rows), student
    assert list(map(number, shown["rhs"])) == list(tableau.values.values()), student
    assert number(shown["value"]) == tableau.value, student
    if shown["rows"] is not None:
        rows = [[row[c] for c in columns] for row in tableau.rows.values()]
        assert [list(map(Fraction, row)) for row in shown["rows"]] == rows, student
        assert list(map(number, shown["reduced_costs"])) == [tableau.costs("min")[c] for c in columns], student


def shown_optimum(student, form):
    """The tableau of the basis that is shown, which must be an optimal one."""
    tableau = form.at(student.record["tableau"]["basis"])
    assert tableau and not any(row.terms for row in tableau.dropped), student
    assert not tableau.negative and not tableau.improving, student
    check_shown(student, tableau)
    return tableau


def check_fault(student, clause, tableau, notation):
    """The clause truly tells why that tableau is not optimal. A free variable's sign is no fault."""
    if clause == "the equations contradict each other":
        assert tableau.contradictory, student
    elif found := re.fullmatch(rf"(\S+) = ({NUMBER}), which is negative", clause):
        assert found[1] in tableau.negative - tableau.halves, student
        assert Fraction(found[2]) == tableau.values[found[1]], student
    else:
        name, cost = read(student, rf"the {cost_word(notation)} of (\S+) is ({NUMBER}), which improves", clause)
        assert name in tableau.improving and Fraction(cost) == tableau.costs(notation)[name], student


def cost_word(notation):
    return COST_WORDS.get(notation, "reduced cost")


# Reading what is said


def read(student, pattern, text=None):
    """The groups of a sentence that must have this form."""
    found = re.fullmatch(pattern, student.text if text is None else text.replace("−", "-"))
    assert found, (pattern, text, student)
    return found.groups()


def expect(student, code, text=None):
    """The verdict and its cost, on a student who had made no mistake before."""
    assert student.code == code, (code, student)
    assert student.mistakes == (code not in ("correct", "invalid")), student
    assert text is None or student.text == text, (text, student)


def hints(student):
    """The first two hints, and the line that the third gives."""
    first = student.say("hint")
    second = first.say("hint")
    return first.text, second.text, read(second.say("hint"), r"A right answer is (.+)\.")[0]


def prompt(student):
    return student.record["prompt"].replace("−", "-")


def linear(text):
    """The terms of `(1/2)x1' - 3Δ + 5` that are not 0; the constant is under ""."""
    terms = Row()
    for term in re.split(r"(?<=.)(?=[-+])", text.replace("−", "-").replace(" ", "")):
        sign, size, name = re.fullmatch(r"([-+]?)\(?(\d+(?:/\d+)?)?\)?([^\W\d]\w*'*)?", term).groups("")
        terms[name] += Fraction(sign + (size or "1"))
    return terms.terms


def number(text):
    terms = Row(linear(text))
    assert set(terms) <= {"", "M"}, text
    return terms[""] + terms["M"] * M


def terms_of(coefficients, names, constant=0):
    return Row(zip([*names, ""], [*coefficients, constant], strict=True)).terms


def is_row(text, row, names):
    left, sign, right = re.fullmatch(r"(.+) ([≤≥=]) (\S+)", text).groups()
    return (linear(left), sign, number(right)) == (terms_of(row[0], names), SIGNS[row[1]], row[2])


def listed(items):
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def items_of(text):
    return re.split(", | and ", text)


# Typing numbers


def written(value):
    """As `3/2` or `3-2M`."""
    many = (value / M).limit_denominator(10**4)
    return f"{value - many * M}{'+' if many > 0 else '-'}{abs(many)}M" if many else str(value)


def plain_line(values):
    return " ".join(map(written, values))


def spelled(random, value):
    """One of the ways to type just that number."""
    if "M" in written(value):
        return random.choice([written(value), re.sub(r"(?<=\d)([-+])", r" \1 ", written(value))])
    value = Fraction(value)
    ways = [str(value), f"{3 * value.numerator}/{3 * value.denominator}"]
    if 1000 % value.denominator == 0:
        ways += [str(float(value)), f"{float(value):.4f}"]
    return random.choice(ways).replace("-", random.choice("-−"))


def spelled_line(random, values):
    return random.choice([" ", "  ", ", ", "; ", ";"]).join(spelled(random, value) for value in values)


def roundings(value, places):
    """The decimal that is cut off from the value, and the one that is rounded from it."""
    scale, sign = 10**places, 1 if value > 0 else -1
    return [Fraction(sign * math.floor(abs(value) * scale + half), scale) for half in (0, Fraction(1, 2))]


def decimal(value, places):
    return f"{float(value):.{places}f}"


def slips(random, value):
    """Slips of the pen for a number that is not whole, each with some words of the reply that it must get."""
    if "M" in written(value) or value.denominator == 1:
        return []
    found = []
    places = random.randint(1, 3)
    if (near := random.choice(roundings(value, places))) != value and near.denominator > 1:
        found.append((decimal(near, places), f"{decimal(abs(near), places)} is a rounded decimal."))
    if value > 1:
        whole, part = divmod(value, 1)
        mixed = f"{whole}½" if part == Fraction(1, 2) and random.random() < 0.5 else f"{whole} {part}"
        found.append((mixed, "1 1/2 as 3/2"))
    if value.denominator == 2:
        found.append((str(float(value)).replace(".", ","), "Write 0.5 with a point"))
    return found


def check_slips(student, random, words, values):
    """`words` are a right answer, and `values` its numbers by position. A slip in one of them costs nothing."""
    found = [(i, *slip) for i, value in values.items() for slip in slips(random, value)]
    for i, slip, reply in random.sample(found, min(2, len(found))):
        slipped = student.say(" ".join([*words[:i], slip, *words[i + 1 :]]))
        expect(slipped, "invalid")
        assert reply in slipped.text, slipped


def no_rounding(random, value):
    """A decimal of two places that just misses being the value, rounded or cut off."""
    near = roundings(value, 2)
    return random.choice([min(near) - Fraction(1, 100), max(near) + Fraction(1, 100)])


# Typing tableaux


def blanks_of(student):
    """The row and the column of each blank."""
    return [tuple(reversed(blank.replace("−", "-").split(" in row "))) for blank in student.record["blanks"]]


def label(cell):
    return f"{cell[1]} in row {cell[0]}"


def advice_on(student, labels, typed, right):
    """What is said after the wrong numbers, which must be named or counted rightly."""
    wrong = [i for i, (a, b) in enumerate(zip(typed, right, strict=True)) if a != b]
    assert student.mistakes == 1, student
    if len(wrong) == 2:  # The record is slow, so it is read only now and then.
        assert student.record["feedback"]["wrong"] == wrong, student
    named, advice = read(student, r"Check (.+?)\. (.+)")
    expected = [labels[i] for i in wrong] if len(wrong) < 3 else [f"{len(wrong)} numbers"]
    assert sorted(items_of(named)) == sorted(expected), student
    return advice


def working_in(student, advice, wrong_cells):
    """The wrong cell that the advice is about, and what is to be worked out for it."""
    if len(wrong_cells) == 1:
        return wrong_cells[0], read(student, r"Work out (.+)\.", advice)[0]
    column, row, working = read(student, r"For (\S+) in row (\S+), work out (.+)\.", advice)
    assert (row, column) in wrong_cells, student
    return (row, column), working


def check_printed(student, cells, notation):
    """The table has those cells and no other, with a ? for each blank."""
    heading, *lines = [[text.replace("−", "-") for text in line] for line in student.record["table"]]
    columns = ["rhs", *heading[2:]] if notation == "dictionary" else heading[1:]
    printed = {
        (name.removesuffix(" ="), column): text
        for name, *texts in lines
        for column, text in zip(columns, texts, strict=True)
        if text and column != "CB" and name != "Cj"
    }
    assert printed.keys() == cells.keys(), student
    assert [cell for cell, text in printed.items() if text == "?"] == blanks_of(student), student
    assert all(text == "?" or number(text) == cells[cell] for cell, text in printed.items()), student
