"""Each sentence that `formulate` may say, and what makes it true."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from tests.referees.lp import LP, dot, holds
from tests.referees.model_math import (
    admits,
    as_model,
    can_hold,
    follows,
    is_sign,
    planes,
    rows_at,
    rows_of,
    same_model,
    same_region,
    subsets,
    support,
    unit,
    worth,
)
from tests.referees.model_text import NUMBER, POINT, ROW, Sentences, point_of, read_point, read_row

NAMES = r"\w+(?:, \w+)*(?: and \w+)?"
FEEDBACK = Sentences()
HINT = Sentences()


@dataclass(frozen=True)
class Story:
    lp: LP
    n: int
    """So many variables are named, and the rest are the author's helpers."""
    row_names: tuple
    """`None` for a row without one."""

    @cached_property
    def model(self):
        return as_model(self.lp)

    @cached_property
    def is_possible(self):
        return can_hold(self.model.rows)

    @cached_property
    def equations(self):
        """In an impossible story the objectives are compared on these, if they can hold."""
        rows = tuple(row for row in self.lp.rows if row[1] == "=")
        return rows if can_hold(rows) else ()

    @property
    def named(self):
        return self.lp.names[: self.n]

    def keys(self):
        keys = self.lp.keys()
        lines = zip(self.row_names, keys["subject_to"], strict=True)
        return {
            **keys,
            "subject_to": [f"{name}: {line}" if name else line for name, line in lines],
            "variables": {name: f"amount of {name}" for name in self.named},
            "parts": ["formulate"],
        }

    def rows_called(self, name):
        return [row for row, its_name in zip(self.lp.rows, self.row_names, strict=True) if its_name == name]

    def places(self, names):
        return [self.named.index(name) for name in re.split(", | and ", names)]


def is_backed(row, rows):
    """The rule for an impossible story: it follows from one of the rows, or from some that can hold with the signs."""
    wanted = planes(row)
    if any(all(follows(plane, planes(one)) for plane in wanted) for one in rows if any(one[0])):
        return True
    signs = planes(*filter(is_sign, rows))
    consistent = []
    for some in map(signs.union, subsets(planes(*rows) - signs)):
        if not any(some <= larger for larger in consistent) and can_hold(rows_of(some)):
            if all(follows(plane, some) for plane in wanted):
                return True
            consistent.append(some)
    return False


def are_backed(these, rows):
    """The two halves of an equation may follow from different rows."""
    return all(is_backed(half, rows) for half in rows_of(planes(*these) - planes(*rows)))


def cannot_hold_with_others(point, row, rows):
    """Some of the other rows, or none, can hold at the point, but not with this one."""
    blamed, *others = rows_at(point, [row, *rows])
    others = [other for other in others if any(other[0]) and planes(other) != planes(blamed)]
    return any(can_hold(some) and not can_hold([*some, blamed]) for some in subsets(others))


@dataclass(frozen=True)
class Case:
    story: Story
    answer: LP
    code: str
    point: tuple

    def has_right_rows(self):
        story, answer = self.story.model, self.answer
        if self.story.is_possible:
            return same_region(story, answer, self.story.n)
        return are_backed(story.rows, answer.rows) and are_backed(answer.rows, story.rows)

    def is_right(self):
        if self.story.is_possible:
            return same_model(self.story.model, self.answer, self.story.n)
        aims = [replace(lp, rows=self.story.equations) for lp in (self.story.model, self.answer)]
        return not can_hold(self.answer.rows) and self.has_right_rows() and same_model(*aims, self.story.n)

    @cached_property
    def worths(self):
        """The answer's and the story's. In an impossible story only its equations have a say."""
        pair = (self.answer, self.story.model)
        return [
            worth(lp if self.story.is_possible else replace(lp, rows=self.story.equations), self.point) for lp in pair
        ]

    def own_row(self, text):
        """The row as it is quoted, if the answer has it."""
        row = read_row(text, self.answer.names)
        return row if planes(row) <= planes(*self.answer.rows) else None

    def broken(self, rows):
        """Those of the rows that hold no helper, and fail at the point."""
        at_point = zip(rows, rows_at(self.point, rows), strict=True)
        return [row for row, (rest, relation, b) in at_point if not any(rest) and not holds(0, relation, b)]


def check_verdict(student, story, answer):
    """A wrong answer is proved so by its feedback, and a right one by comparing the models."""
    quoted = re.search(rf"(?:allows|At) ({POINT})", student.text)
    point = read_point(quoted[1]) if quoted else {}
    assert point == point_of(student), student
    assert not point or tuple(point) == story.named, student
    assert student.mistakes == (student.code != "correct"), student
    case = Case(story, answer, student.code, tuple(point.values()))
    claims = FEEDBACK.claims(student.text)
    assert any(is_true in _PROOFS[student.code] for is_true, _ in claims), student
    for is_true, quotes in claims:
        assert is_true(case, *quotes), (is_true.__name__, student)


@FEEDBACK.form(r"That is the model: it allows just the plans that the story allows, and values each of them rightly\.")
def right(case):
    return case.code == "correct" and case.story.is_possible and case.is_right()


@FEEDBACK.form(r"That is the model\. No plan meets all of its rows, so the story asks for the impossible\.")
def right_and_impossible(case):
    return case.code == "correct" and not case.story.is_possible and case.is_right()


@FEEDBACK.form(rf"It allows too much\. Yours allows {POINT},")
def too_loose(case):
    return case.code == "too-loose" and admits(case.answer, case.point) and not admits(case.story.model, case.point)


def _breaks_named_row(case, amount, name, relation, limit):
    return any(
        (dot(a[: case.story.n], case.point), its_relation, b) == (Fraction(amount), relation, Fraction(limit))
        for a, its_relation, b in case.broken(case.story.rows_called(name))
    )


@FEEDBACK.form(rf"which takes ({NUMBER}) ([\w ]+); the limit is ({NUMBER})\.")
def over_the_limit(case, amount, name, limit):
    return _breaks_named_row(case, amount, name, "<=", limit)


@FEEDBACK.form(rf"which gives ({NUMBER}) ([\w ]+); it must be at least ({NUMBER})\.")
def under_the_need(case, amount, name, limit):
    return _breaks_named_row(case, amount, name, ">=", limit)


@FEEDBACK.form(rf"which makes ({NUMBER}) ([\w ]+); it must be exactly ({NUMBER})\.")
def off_the_mark(case, amount, name, limit):
    return _breaks_named_row(case, amount, name, "=", limit)


@FEEDBACK.form(r"which breaks what the story says about ([\w ]+)\.")
def breaks_a_named_row(case, name):
    rows = case.story.rows_called(name)
    return any(cannot_hold_with_others(case.point, row, case.story.model.rows) for row in rows)


@FEEDBACK.form(rf"which breaks a condition that the story puts on ({NAMES}) together\.")
def breaks_a_row(case, names):
    return any(support(a) == case.story.places(names) for a, _, _ in case.broken(case.story.model.rows))


@FEEDBACK.form(rf"which breaks a condition that the story puts on ({NAMES})\.")
def breaks_rows_with_helpers(case, names):
    """Those variables alone, whatever the others are, leave the helpers no way."""
    size, story = len(case.story.lp.names), case.story
    fixed = [(unit(j, size), "=", case.point[j]) for j in story.places(names)]
    return not can_hold([*story.model.rows, *fixed])


@FEEDBACK.form(r"but the story does not let (\w+) be that\.")
def breaks_a_bound(case, name):
    return any(support(a) == case.story.places(name) for a, _, _ in case.broken(case.story.model.rows))


@FEEDBACK.form(rf"It allows too little\. The story allows {POINT},")
def too_tight(case):
    return case.code == "too-tight" and admits(case.story.model, case.point) and not admits(case.answer, case.point)


@FEEDBACK.form(rf"but your ({ROW}) rules that out: there the left side is ({NUMBER})\.")
def row_rules_out(case, text, left):
    row = case.own_row(text)
    return row and case.broken([row]) and dot(row[0][: case.story.n], case.point) == Fraction(left)


@FEEDBACK.form(rf"but then your ({ROW}) cannot hold along with your other rows and signs\.")
def row_cannot_hold(case, text):
    row = case.own_row(text)
    return row and cannot_hold_with_others(case.point, row, case.answer.rows)


@FEEDBACK.form(r"No plan meets all that the story asks, and none meets your rows,")
def both_impossible(case):
    return not case.story.is_possible and not can_hold(case.answer.rows)


@FEEDBACK.form(rf"but the story does not ask for your ({ROW})\.")
def row_not_asked_for(case, text):
    row = case.own_row(text)
    return case.code == "too-tight" and row and not is_backed(row, case.story.model.rows)


@FEEDBACK.form(r"but yours leave out something that the story says about ([\w ,]+)\.")
def row_left_out(case, subject):
    """The subject is a row's name, or else its variables. A row of zeros is about them all."""
    story, everything = case.story, list(range(case.story.n))
    rows = story.rows_called(subject) or [
        row for row in story.model.rows if (support(row[0]) or everything) == story.places(subject)
    ]
    return case.code == "too-loose" and not all(is_backed(row, case.answer.rows) for row in rows)


@FEEDBACK.form(r"The rows are right, but the objective is not\.")
def only_the_objective(case):
    return case.code == "wrong-objective" and case.has_right_rows()


@FEEDBACK.form(r"It values a plan wrongly\.")
def wrong_value(case):
    return case.code == "wrong-objective" and case.has_right_rows()


@FEEDBACK.form(r"Check the objective, and the rows for any variable of your own\.")
def helpers_may_be_at_fault(case):
    return max(len(case.answer.names), len(case.story.lp.names)) > case.story.n


def _valued_differently(case):
    yours, its = case.worths
    return yours != (its if case.answer.sense == case.story.lp.sense else -its)


@FEEDBACK.form(rf"At {POINT} yours comes to ({NUMBER}), and the story's to ({NUMBER})(?:, to (\w+))?\.")
def values_differ(case, yours, its, sense):
    """The story's sense is told where it is not the answer's."""
    return (
        case.worths == [Fraction(yours), Fraction(its)]
        and _valued_differently(case)
        and sense == (None if case.answer.sense == case.story.lp.sense else case.story.lp.sense)
    )


@FEEDBACK.form(rf"At {POINT} both come to ({NUMBER})\. But should that be made large, or small\?")
def senses_differ(case, value):
    return case.worths == [Fraction(value)] * 2 and _valued_differently(case)


@FEEDBACK.form(rf"At {POINT}, the helper variables let yours improve for ever\.")
def improves_for_ever(case):
    return case.worths[0] == "unbounded" != case.worths[1]


_PROOFS = {
    "correct": [right, right_and_impossible],
    "too-loose": [too_loose, row_left_out],
    "too-tight": [too_tight, row_not_asked_for],
    "wrong-objective": [values_differ, senses_differ, improves_for_ever],
}


def _is_count(number, noun, count):
    return int(number) == count and noun.endswith("s") == (count != 1)


def _are_row_names(story, listed):
    return re.split(", | and ", listed) == list(dict.fromkeys(filter(None, story.row_names)))


@HINT.form(r"One right model has (\d+) (rows?)\.")
def unnamed_rows(story, number, noun):
    return _is_count(number, noun, len(story.lp.rows)) and not any(story.row_names)


@HINT.form(r"One right model has (\d+) (rows?), for ([^.]+)\.")
def named_rows(story, number, noun, listed):
    return _is_count(number, noun, len(story.lp.rows)) and all(story.row_names) and _are_row_names(story, listed)


@HINT.form(r"One right model has (\d+) rows: (\d+) for ([^.]+), and (\d+) more\.")
def named_rows_and_more(story, number, named, listed, more):
    rows, unnamed = len(story.lp.rows), story.row_names.count(None)
    return (int(number), int(named), int(more)) == (rows, rows - unnamed, unnamed) and _are_row_names(story, listed)


@HINT.form(r"Try (\w+) = 1 and nothing else: what does that add to each\?")
def variable_to_try(story, name):
    return name in story.named and len(story.lp.names) == story.n


@HINT.form(rf"It has (\d+) (variables?) of its own, for what has to be worked out from ({NAMES})\.")
def helpers_counted(story, count, noun, names):
    return _is_count(count, noun, len(story.lp.names) - story.n) and story.places(names) == list(range(story.n))
