"""How the referees of points and prices set a problem, and hold a reply against every true thing it might say.

A verdict is a pair of a code and a text. A referee lists the verdicts that are true of an answer, so any other fails.
"""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from tests.referees.lp import LP
from tests.referees.student import NOTATIONS

METHODS = ("two-phase", "big-m", "revised")
SIGNS = {"<=": "≤", ">=": "≥", "=": "="}
OPTIMUM = {"maximize": "maximum", "minimize": "minimum"}
COST_WORD = dict.fromkeys(NOTATIONS, "reduced cost") | {"cj-zj": "Cj - Zj", "dictionary": "objective coefficient"}


@dataclass(frozen=True)
class Setting:
    lp: LP
    method: str = "two-phase"
    notation: str = "min"
    named: bool = False

    @classmethod
    def drawn(cls, random, lp):
        if random.random() < 0.3:
            lp = replace(lp, names=("x", "y", "u", "v")[: len(lp.names)])
        return cls(lp, random.choice(METHODS), random.choice(NOTATIONS), named=random.random() < 0.3)

    @property
    def row_names(self):
        count = len(self.lp.rows)
        return ["wood", "hours", "g of salt", "land"][:count] if self.named else [f"row {i + 1}" for i in range(count)]

    def start(self, session, *parts, **more_keys):
        keys = self.lp.keys() | {"method": self.method, "parts": list(parts)} | more_keys
        if self.named:
            keys["subject_to"] = [
                f"{name}: {row}" for name, row in zip(self.row_names, keys["subject_to"], strict=True)
            ]
        student = session.start(keys, self.notation)
        assert student, f"refused: {keys}"
        return student


def cost_sign(notation, sense):
    """What a notation multiplies the reduced costs of the minimisation form by."""
    turned = {"maximize": ("cj-zj", "dictionary"), "minimize": ("max", "bottom")}
    return -1 if notation in turned[sense] else 1


def listed(items, conjunction="and"):
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def counted(count, noun):
    return f"{count} {noun}{'' if count == 1 else 's'}"


def algebra(coefficients, names, constant=0):
    def term(size, name):
        return name if size == 1 else f"{size}{name}" if size.denominator == 1 else f"({size}){name}"

    terms = [(a, term(abs(Fraction(a)), name)) for a, name in zip(coefficients, names, strict=True) if a]
    if constant:
        terms.append((constant, abs(constant)))
    text = "".join(f" {'-' if a < 0 else '+'} {written}" for a, written in terms)
    return re.sub("^ - ", "-", text.removeprefix(" + ")) or "0"


def read_algebra(text):
    """The coefficient of each name, and the constant under the name ''."""
    coefficients = {}
    for term in text.replace(" - ", " + -").split(" + "):
        minus, size, name = re.fullmatch(r"(-?)\(?([\d/]*)\)?([a-z]\w*'*|)", term).groups()
        coefficients[name] = Fraction(minus + (size or "1"))
    return coefficients


def limit_text(lp, limit):
    coefficients, relation, right = limit
    return f"{algebra(coefficients, lp.names)} {SIGNS[relation]} {right}"


def assigned(names, values):
    return [f"{name} = {value}" for name, value in zip(names, values, strict=True)]


def point_text(lp, point):
    return ", ".join(assigned(lp.names, point))


def read_point(text):
    return tuple(Fraction(value) for value in re.findall(r"= (-?[\d/]+)", text))


def bracketed(values):
    return f"({', '.join(map(str, values))})"


def shown(student, key):
    """The prompt or the table, with plain minus signs."""

    def plain(item):
        return item.replace("−", "-") if isinstance(item, str) else [plain(each) for each in item]

    return plain(student.record[key])


def is_right(verdicts):
    return any(code == "correct" for code, _ in verdicts)


def expect(student, line, verdicts):
    """The reply is one of those, and costs one mistake if the line is wrong."""
    after = student.say(line)
    assert (after.code, after.text) in verdicts, f"{after}\nTrue would be: {verdicts}"
    assert after.mistakes - student.mistakes == (after.code not in ("correct", "invalid")), after
    return after


def hints(student):
    """The first two hints, and the answer that the third gives away."""
    first = student.say("hint")
    second = first.say("hint")
    third = second.say("hint")
    assert first.code == second.code == third.code == "hint", third
    answer = re.fullmatch(r"A right answer is (.+)\.", third.text)
    assert answer, third
    return first.text, second.text, answer[1]
