"""Models to words and back: the ways in which a student may spell one, and the reading of what the tutor says."""

import re
from collections import defaultdict
from fractions import Fraction

from tests.referees.lp import TURNED
from tests.referees.model_math import is_sign, model, planes, support, swapped_in, times, unit

NUMBER = r"-?\d+(?:/\d+)?"
POINT = rf"(?:\w+ = {NUMBER}(?:, \w+ = {NUMBER})*|{NUMBER} \w+(?:(?:,| and) {NUMBER} \w+)*)"
ROW = rf"[-\w +/()]+ [≤≥=] {NUMBER}"
SLACK_NAME = re.compile(r"[se]\d+")

_TERM = re.compile(r"\s*([+-]?)\s*\(?(\d+(?:/\d+)?)?\)?\s*([A-Za-z]\w*)?\s*")
_SCALES = [1, 1, 1, 1, -1, -1, 2, -3, 10, Fraction(1, 2), Fraction(1, 3)]
_OTHER_SIGNS = [("<=", "≤"), (">=", "≥"), ("<=", "=<"), (">=", "=>"), ("-", "−"), ("*", "·"), (" + ", "+")]


def read_sum(text):
    """The coefficient of each name, and the constant under `None`."""
    terms, position = defaultdict(Fraction), 0
    while position < len(text):
        term = _TERM.match(text, position)
        sign, number, name = term.groups()
        assert (number or name) and (sign or not position), f"{text!r} is no sum"
        terms[name] += Fraction(sign + (number or "1"))
        position = term.end()
    return terms


def read_row(text, names):
    """A slack that is not among the names is read as the inequality that it makes."""
    left, relation, right = re.split(r"(<=|>=|=)", text.replace("≤", "<=").replace("≥", ">="))
    terms = read_sum(left)
    for name, number in read_sum(right).items():
        terms[name] -= number
    row = tuple(terms.pop(name, Fraction(0)) for name in names)
    limit = -terms.pop(None, Fraction(0))
    for name, number in terms.items():
        assert SLACK_NAME.fullmatch(name) and relation == "=", f"{text!r} has the unknown name {name}"
        relation = "<=" if number > 0 else ">="
    return row, relation, limit


def read_model(line, named):
    """A variable is non-negative unless it is free or has the line `x <= 0`, and not `x >= 0` too."""
    aim, *statements = line.split("; ")
    sense, objective = aim.split(" ", 1)
    words = re.findall(r"[A-Za-z]\w*", " ".join([objective, *statements]))
    names = list(dict.fromkeys([*named, *(word for word in words if word != "free")]))
    rows = [read_row(statement, names) for statement in statements if not statement.endswith(" free")]
    for j, name in enumerate(names):
        if not {f"{name} free", f"{name} <= 0", f"{name} >= 0"} & set(statements):
            rows.append((unit(j, len(names)), ">=", 0))
    costs = read_sum(objective)
    return model(sense[:3] + "imize", names, [costs[name] for name in names], rows, costs[None])


def read_point(text):
    """Either `x = 1, y = 2` or `1 table and 2 chairs`."""
    if "=" not in text:
        counts = re.findall(rf"({NUMBER}) (\w+)", text)
        return {noun.removesuffix("s") + "s": Fraction(number) for number, noun in counts}
    return {name: Fraction(value) for name, value in re.findall(rf"(\w+) = ({NUMBER})", text)}


def point_of(student):
    """The point that goes with the feedback, for programs to read."""
    return {name: Fraction(value) for name, value in (student.record["feedback"].get("point") or {}).items()}


class Sentences:
    """The forms that a text may be made of, each with a function that tells whether it is true."""

    def __init__(self):
        self._forms = []

    def form(self, pattern):
        def register(is_true):
            self._forms.append((re.compile(pattern + "(?: |$)"), is_true))
            return is_true

        return register

    def claims(self, text):
        """For each sentence, its function and what it quotes. A sentence of no known form fails."""
        found = []
        while text:
            matches = [(match, is_true) for pattern, is_true in self._forms if (match := pattern.match(text))]
            assert matches, f"an unknown sentence: {text}"
            match, is_true = matches[0]
            found.append((is_true, match.groups()))
            text = text[match.end() :]
        return found


class Pen:
    """Spells models in many ways, but never in one that could be read as another model."""

    def __init__(self, random):
        self.random = random

    def line(self, lp, n, decimals=False):
        self.names, self.decimals = lp.names, decimals
        statements = self._signs(lp, n) + self._rows([row for row in lp.rows if not is_sign(row)])
        self.random.shuffle(statements)
        sense = self.random.choice([lp.sense, lp.sense[:3], lp.sense[:3].title(), lp.sense.replace("z", "s")])
        line = "; ".join([f"{sense} {self._sum(lp.costs, lp.constant, needs_name=True)}", *statements])
        for plain, other in _OTHER_SIGNS:
            if self._now_and_then():
                line = line.replace(plain, other)
        return line

    def _now_and_then(self):
        return self.random.random() < 0.15

    def _signs(self, lp, n):
        signs, statements = planes(*filter(is_sign, lp.rows)), []
        for j, name in enumerate(lp.names):
            said = [r for r in (">=", "<=") if planes((unit(j, len(lp.names)), r, 0)) <= signs]
            is_bounded = any(support(row[0]) == [j] and not is_sign(row) for row in lp.rows)
            is_known = j < n or SLACK_NAME.fullmatch(name)
            if not said:
                statements.append(f"{name} free")
            elif said != [">="] or is_bounded or not is_known or self._now_and_then():
                statements += [f"0 {TURNED[r]} {name}" if self._now_and_then() else f"{name} {r} 0" for r in said]
        return statements

    def _rows(self, rows):
        statements = []
        chainable = [row for row in rows if row[1] != "=" and len(support(row[0])) > 1]
        if len(chainable) > 1 and self._now_and_then():
            statements.append(self._chain(*chainable[:2]))
            rows.remove(chainable[0])
            rows.remove(chainable[1])
        return statements + [self._row(*row) for row in rows]

    def _chain(self, first, second):
        """a·x ≤ b and c·x ≤ d become (a + m)·x − b ≤ m·x ≤ (m − c)·x + d."""
        ((a, b),), ((c, d),) = planes(first), planes(second)
        middle = unit(support(a)[0], len(a))
        least = self._sum([m + each for m, each in zip(middle, a, strict=True)], -b)
        most = self._sum([m - each for m, each in zip(middle, c, strict=True)], d)
        if self.random.random() < 0.5:
            return f"{most} >= {self._sum(middle)} >= {least}"
        return f"{least} <= {self._sum(middle)} <= {most}"

    def _row(self, a, relation, b):
        scale = self.random.choice(_SCALES)
        a, relation, b = times(scale, a), relation if scale > 0 else TURNED[relation], scale * b
        moved = times(0, a)
        movable = [j for j in support(a) if not SLACK_NAME.fullmatch(self.names[j])]
        if len(movable) > 1 and self._now_and_then():
            j = self.random.choice(movable)
            a, moved = swapped_in(a, j, 0), swapped_in(moved, j, -a[j])
        left, right = self._sum(a, needs_name=True), self._sum(moved, b)
        return f"{right} {TURNED[relation]} {left}" if self._now_and_then() else f"{left} {relation} {right}"

    def _sum(self, coefficients, constant=0, needs_name=False):
        terms = [(coefficients[j], self.names[j]) for j in support(coefficients)]
        if needs_name and not terms:
            terms.append((0, self.names[0]))
        if constant or not terms:
            terms.append((constant, ""))
        if self._now_and_then():
            self.random.shuffle(terms)
        text = " ".join(f"{'-' if number < 0 else '+'} {self._term(abs(number), name)}" for number, name in terms)
        return text.removeprefix("+ ")

    def _term(self, number, name):
        if number == 1 and name:
            return name
        written = str(float(number)) if self.decimals and number.denominator in (2, 4, 5) else str(number)
        if not name:
            return written
        return self.random.choice([f"{written} {name}", f"{written} {name}", f"{written}*{name}", f"({written}){name}"])
