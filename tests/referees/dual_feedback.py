"""The dual by the textbook's table, each sentence that `write-dual` may say, and what makes it true."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from tests.referees.lp import LP, TURNED
from tests.referees.model_math import (
    FREE,
    OTHER_SENSE,
    admits,
    as_minimum,
    is_sign,
    model,
    planes,
    same_model,
    same_region,
    support,
    swapped_in,
    unit,
)
from tests.referees.model_text import POINT, ROW, Sentences, point_of, read_point, read_row

SIGNS = {(0, None): ">=", (None, 0): "<=", FREE: "="}
"""The bounds that are no more than a sign. A free variable goes with an equation."""
FEEDBACK = Sentences()

_SYMBOLS = {"≥": ">=", "≤": "<="}
_EXTREMES = {"maximize": "maximum", "minimize": "minimum"}


def row_relation(sense, sign):
    return sign if sense == "maximize" else TURNED[sign]


def price_sign(sense, relation):
    return TURNED[relation] if sense == "maximize" else relation


def dual_of(lp, names):
    """The usual dual of a problem whose bounds are signs. Its row j is that of variable j, and the signs follow."""
    m = len(lp.rows)
    columns = zip(*(a for a, _, _ in lp.rows), strict=True)
    relations = [row_relation(lp.sense, SIGNS[ends]) for ends in lp.bounds]
    rows = list(zip(columns, relations, lp.costs, strict=True))
    rows += [(unit(i, m), price_sign(lp.sense, r), 0) for i, (_, r, _) in enumerate(lp.rows) if r != "="]
    return model(OTHER_SENSE[lp.sense], names, [b for _, _, b in lp.rows], rows, lp.constant)


def bounds_as_rows(lp):
    """The same problem, with a row for each bound that is more than a sign."""
    rows, bounds = list(lp.rows), []
    for j, (low, high) in enumerate(lp.bounds):
        sign = (0, None) if low == 0 else (None, 0) if high == 0 else FREE
        for relation, end, kept in zip((">=", "<="), (low, high), sign, strict=True):
            if end != kept:
                rows.append((unit(j, len(lp.names)), relation, end))
        bounds.append(sign)
    return replace(lp, rows=tuple(rows), bounds=tuple(bounds))


def shifted(lp, j, end):
    """The same problem, with variable j counted from that end."""
    rows = tuple((a, relation, b - a[j] * end) for a, relation, b in lp.rows)
    ends = tuple(None if each is None else each - end for each in lp.bounds[j])
    return replace(lp, rows=rows, bounds=swapped_in(lp.bounds, j, ends), constant=lp.constant + lp.costs[j] * end)


def flipped(lp, flips):
    """Each variable whose flip is −1 stands for its negative."""

    def follow(numbers):
        return tuple(-number if flip < 0 else number for flip, number in zip(flips, numbers, strict=True))

    return replace(lp, costs=follow(lp.costs), rows=tuple((follow(a), relation, b) for a, relation, b in lp.rows))


@dataclass(frozen=True)
class Problem:
    lp: LP
    treated: LP | None = None
    """The same problem as the student has recast it, to deal with its bounds."""
    names: tuple = ()
    """The student's own, for the variables of the bounds."""

    @property
    def m(self):
        return len(self.lp.rows)

    @cached_property
    def has_bounds(self):
        return any(ends not in SIGNS for ends in self.lp.bounds)

    @cached_property
    def dual(self):
        plain = self.treated or bounds_as_rows(self.lp)
        names = [*(f"y{i + 1}" for i in range(self.m)), *self.names, *(f"y{i + 1}" for i in range(self.m, 20))]
        return dual_of(plain, names[: len(plain.rows)])

    @cached_property
    def conventions(self):
        """The dual under each choice of signs for y1…ym. The usual one comes first."""
        rest = (1,) * (len(self.dual.names) - self.m)
        return {flips: flipped(self.dual, flips + rest) for flips in product((1, -1), repeat=self.m)}

    @cached_property
    def distinct_rows(self):
        """For each convention, the planes of each row and sign."""
        return {flips: {planes(row) for row in dual.rows} for flips, dual in self.conventions.items()}


@dataclass(frozen=True)
class Case:
    """An answer, as seen from one convention."""

    problem: Problem
    flips: tuple
    answer: LP

    @property
    def lp(self):
        return self.problem.lp

    @property
    def dual(self):
        return self.problem.conventions[self.flips]

    @cached_property
    def given(self):
        return planes(*self.answer.rows)

    @cached_property
    def wanted(self):
        return frozenset().union(*self.problem.distinct_rows[self.flips])

    def row_of(self, name):
        return self.dual.rows[self.lp.names.index(name)]

    def lacks(self, row):
        return not planes(row) <= self.given

    def has_extra_rows(self):
        return any(not is_sign(row) and not planes(row) <= self.wanted for row in self.answer.rows)

    def misuses_helper_of(self, row):
        """A bound's variable in that row has another sign, or other rows, than it should."""
        helpers = [i for i in support(row[0]) if i >= self.problem.m]
        return any(a[i] for a, _ in self.given ^ self.wanted for i in helpers)

    def has_objective_of(self, dual):
        """Its constant may be left out."""
        yours, its = as_minimum(self.answer), as_minimum(dual)
        return yours.costs == its.costs and yours.constant in (0, its.constant)

    def is_right(self):
        return self.given == self.wanted and self.has_objective_of(self.dual)

    def has_the_same_values(self):
        """A slip with a bound's variable may give another treatment of that bound. Then this at least must hold."""
        duals = (self.dual, replace(self.dual, constant=0))
        return self.problem.has_bounds and any(same_model(self.answer, dual, self.problem.m) for dual in duals)

    @cached_property
    def faults(self):
        """How many rows and signs are lacking, and how many costs are wrong."""
        costs = zip(as_minimum(self.answer).costs, as_minimum(self.dual).costs, strict=True)
        rows = self.problem.distinct_rows[self.flips]
        return sum(not row <= self.given for row in rows), sum(yours != its for yours, its in costs)

    def own_row(self, text):
        row = read_row(text, self.answer.names)
        return row if planes(row) <= self.given else None


def without_point(student, problem, answer):
    """Holds the point against the usual dual, and gives the text without it."""
    quoted = re.search(rf" Yours (allows|rules out) ({POINT}), which the dual (allows|rules out)\.$", student.text)
    point = read_point(quoted[2]) if quoted else {}
    assert point == point_of(student), student
    if not quoted:
        return student.text
    assert tuple(point) == problem.dual.names[: problem.m] and quoted[1] != quoted[3], student
    assert admits(answer, tuple(point.values())) == (quoted[1] == "allows"), student
    assert admits(problem.dual, tuple(point.values())) == (quoted[3] == "allows"), student
    return student.text[: quoted.start()]


def check_verdict(student, problem, answer, flips):
    """`flips` is the convention that the student had in mind. Gives the form of the sentence."""
    cases = [Case(problem, each, answer) for each in problem.conventions]
    assert student.code == "correct" or not any(case.is_right() for case in cases), student
    assert student.mistakes == (student.code != "correct"), student
    text = without_point(student, problem, answer)
    ((is_true, quotes),) = FEEDBACK.claims(text)
    assert student.code == is_true.code, student

    usual, meant = cases[0], Case(problem, flips, answer)
    fitting = [case for case in cases if _fits_as_well(case, meant)]
    if text != student.text:
        assert usual in fitting and is_true(usual, *quotes), (is_true.__name__, student)
    else:
        assert any(is_true(case, *quotes) for case in fitting), (is_true.__name__, student)
        one_slip = len(usual.wanted ^ usual.given) == 1
        if fitting == [usual] and one_slip and is_true is not sense_kept and not problem.has_bounds:
            assert same_region(answer, problem.dual, problem.m), ("no point", student)
    return is_true


def _fits_as_well(case, meant):
    """The manual does not say how faults are weighed, so any fair count will do.

    With bounds it depends on their treatment too, and the usual convention will always do.
    """
    (rows, costs), (meant_rows, meant_costs) = case.faults, meant.faults
    if case.problem.has_bounds and (costs < meant_costs or -1 not in case.flips):
        return True
    halves, meant_halves = (len(each.wanted - each.given) for each in (case, meant))
    return rows <= meant_rows or min(rows - meant_rows, halves - meant_halves) <= meant_costs - costs


def verdict(code, pattern):
    def register(is_true):
        is_true.code = code
        return FEEDBACK.form(pattern)(is_true)

    return register


@verdict("correct", r"That is the dual\.")
def right(case):
    return case.is_right() or case.has_the_same_values()


def _is_sense_rule(case, primal, dual):
    return (primal, dual) == (_EXTREMES[case.lp.sense], _EXTREMES[case.dual.sense])


@verdict("dual-sense", r"The rows are right, but not the sense\. The dual of a (\w+) is a (\w+)\.")
def only_the_sense(case, primal, dual):
    return case.given == case.wanted and sense_kept(case, primal, dual)


@verdict("dual-sense", r"The sense is not turned\. The dual of a (\w+) is a (\w+)\.")
def sense_kept(case, primal, dual):
    return (
        _is_sense_rule(case, primal, dual)
        and case.answer.sense == case.lp.sense
        and not case.has_objective_of(case.dual)
    )


@verdict("dual-objective", r"The objective is wrong\. It weighs each y by the right-hand side of its row\.")
def wrong_objective(case):
    return not case.has_objective_of(case.dual)


@verdict("dual-row", r"The row of (\w+) is missing\. Each variable gives a row, even one that others imply\.")
def row_missing(case, name):
    return case.lacks(case.row_of(name))


@verdict("dual-row", r"No row of yours is that of (\w+), which sets its column against its cost\.")
def row_not_found(case, name):
    return case.lacks(case.row_of(name)) and case.has_extra_rows()


@verdict("dual-row", r"Check the row of (\w+), and the sign of its bound's variable\.")
def row_of_bounded_variable(case, name):
    is_bounded = case.lp.bounds[case.lp.names.index(name)] not in SIGNS
    return is_bounded and (case.lacks(case.row_of(name)) or case.misuses_helper_of(case.row_of(name)))


@verdict("dual-row", rf"Check ({ROW}), and the sign of each variable of your own in it\.")
def row_with_own_variables(case, text):
    row = case.own_row(text)
    return row and (not planes(row) <= case.wanted or case.misuses_helper_of(row))


@verdict(
    "dual-row", r"That is not the dual\. Check the objective, the signs, and each row with a variable besides the y\."
)
def objective_or_bounds(case):
    rows_of_bounded = [row for row, ends in zip(case.dual.rows, case.lp.bounds, strict=False) if ends not in SIGNS]
    return case.problem.has_bounds and (
        not case.has_objective_of(case.dual)
        or any(map(case.lacks, rows_of_bounded))
        or any(any(a[case.problem.m :]) or is_sign((a, "<=", b)) for a, b in case.given ^ case.wanted)
    )


@verdict("dual-row", r"That is not the dual\. It has a row for each variable, and a y for each row or bound\.")
def not_the_dual(case):
    return case.problem.has_bounds and not case.is_right()


@verdict("dual-row", rf"Your ({ROW}) is no row of the dual, which has one for each variable\.")
def row_too_many(case, text):
    row = case.own_row(text)
    return row and not planes(row) <= case.wanted


@verdict("dual-row", rf"Check ({ROW})\. The row of (\w+) has its cost on the right\.")
def wrong_right_side(case, text, name):
    """The quoted row has that variable's column, and something else on the right."""
    row, (column, _, cost) = case.own_row(text), case.row_of(name)
    return (
        row
        and planes((row[0], "=", 0)) == planes((column, "=", 0))
        and planes((row[0], "=", row[2])) != planes((column, "=", cost))
        and case.lacks(case.row_of(name))
        and not planes(row) <= case.wanted
    )


_RELATION_RULE = r"In a (\w+), (\w+) (≥ 0|≤ 0|free) gives (?:a ([≥≤]) row|an equation) in the dual\."


@verdict("dual-relation", rf"A relation is wrong\. {_RELATION_RULE}")
def wrong_relation(case, extreme, name, sign, symbol):
    column, relation, cost = row = case.row_of(name)
    others = [(column, other, cost) for other in TURNED if other != relation]
    return (
        extreme == _EXTREMES[case.lp.sense]
        and _SYMBOLS.get(sign[0], "=") == SIGNS[case.lp.bounds[case.lp.names.index(name)]]
        and _SYMBOLS.get(symbol, "=") == relation
        and any(not case.lacks(other) and (case.lacks(row) or not planes(other) <= case.wanted) for other in others)
    )


@verdict("dual-relation", rf"The row of (\w+) has a (slack|surplus) where a (slack|surplus) belongs\. {_RELATION_RULE}")
def wrong_slack(case, name, written, wanted, *rule):
    relation = case.row_of(name)[1]
    return (
        (written, wanted) == {">=": ("slack", "surplus"), "<=": ("surplus", "slack")}.get(relation)
        and rule[1] == name
        and wrong_relation(case, *rule)
    )


@verdict("dual-relation", rf"The row of (\w+) takes no slack or surplus\. {_RELATION_RULE}")
def needless_slack(case, name, *rule):
    return case.row_of(name)[1] == "=" and rule[1] == name and wrong_relation(case, *rule)


@verdict(
    "dual-sign",
    r"A sign is wrong\. y(\d+) belongs to (?:a ([≥≤]) row of a (\w+)|an equation), "
    r"so as you have written it, it must be (≥ 0|≤ 0|free)\.",
)
def wrong_sign(case, number, symbol, extreme, demanded):
    i = int(number) - 1
    relation = case.lp.rows[i][1]
    sign = price_sign(case.lp.sense, relation if case.flips[i] > 0 else TURNED[relation])
    given, wanted = ({(a, b) for a, b in some if support(a) == [i] and b == 0} for some in (case.given, case.wanted))
    return (
        _SYMBOLS.get(symbol, "=") == relation
        and extreme in (None, _EXTREMES[case.lp.sense])
        and _SYMBOLS.get(demanded[0], "=") == sign
        and given != wanted
    )


def _lefts(rows):
    """The left sides, whatever their scale and whatever the signs of the y."""
    return {frozenset(planes((tuple(map(abs, a)), "=", 0))) for a, _, _ in rows if any(a)}


@verdict("not-transposed", r"The matrix is not transposed\. Each row of the dual is a column of the problem\.")
def not_transposed(case):
    size = len(case.answer.names)
    fitted = [((*a, *[0] * size)[:size], relation, b) for a, relation, b in case.lp.rows]
    return _lefts(fitted) <= _lefts(case.answer.rows) and case.given != case.wanted


@verdict("not-swapped", r"b and c are not swapped\. The dual's costs are the problem's right-hand sides\.")
def not_swapped(case):
    kept = (*case.lp.costs, *[0] * case.problem.m)[: case.problem.m]
    return list(map(abs, case.answer.costs)) == list(map(abs, kept)) and not case.has_objective_of(case.dual)
