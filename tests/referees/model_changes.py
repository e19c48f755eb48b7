"""Changes to a model: those that leave its meaning, and slips, which may or may not."""

from dataclasses import replace
from fractions import Fraction

from tests.referees.model_math import (
    OTHER_SENSE,
    is_sign,
    model,
    negated,
    planes,
    rows_of,
    support,
    swapped_in,
    times,
    unit,
)
from tests.referees.model_text import SLACK_NAME


def with_helper(lp, name, column, cost=0, sign=">="):
    """One more variable, with an entry for each row. A sign of `None` leaves it free."""
    size = len(lp.names) + 1
    rows = [((*a, entry), relation, b) for (a, relation, b), entry in zip(lp.rows, column, strict=True)]
    rows += [(unit(size - 1, size), sign, 0)] if sign else []
    return model(lp.sense, (*lp.names, name), (*lp.costs, cost), rows, lp.constant)


def with_rows(lp, *rows):
    return model(lp.sense, lp.names, lp.costs, (*lp.rows, *rows), lp.constant)


def with_slacks(lp, random, share=0.7):
    """Some inequalities become equations."""
    for i in range(len(lp.rows)):
        a, relation, b = row = lp.rows[i]
        if relation != "=" and any(a) and not is_sign(row) and random.random() < share:
            name, entry = (f"s{i + 1}", 1) if relation == "<=" else (f"e{i + 1}", -1)
            lp = replace(lp, rows=swapped_in(lp.rows, i, (a, "=", b)))
            lp = with_helper(lp, name, times(entry, unit(i, len(lp.rows))))
    return lp


def has_plain_helpers(lp, n):
    """Each stands in the objective, or in a row with other names; and one called a slack is still that.

    While a named variable is not used, a helper may be taken for a misspelling of it.
    """
    is_used = [lp.costs[j] or any(row[0][j] for row in lp.rows if not is_sign(row)) for j in range(n)]
    if len(lp.names) > n and not all(is_used):
        return False
    for j in range(n, len(lp.names)):
        rows = [row for row in lp.rows if row[0][j] and len(support(row[0])) > 1]
        if not rows and not lp.costs[j]:
            return False
        if SLACK_NAME.fullmatch(lp.names[j]) and not any(relation == "=" for _, relation, _ in rows):
            return False
    return True


def restated(lp, random):
    """Perhaps with the other sense, with equations as two rows, or with a row said twice."""
    if random.random() < 0.25:
        lp = negated(lp)
    if random.random() < 0.2:
        halves = [rows_of(sorted(planes(row))) if row[1] == "=" else [row] for row in lp.rows]
        lp = replace(lp, rows=tuple(row for pair in halves for row in pair))
    if lp.rows and random.random() < 0.1:
        lp = with_rows(lp, random.choice(lp.rows))
    return lp


def _nudged(number, random):
    return random.choice([number + 1, number - 1, number + Fraction(1, 2), -number or 2])


def _change_a_row(lp, random, change):
    """A row that is more than a sign is replaced by the rows that `change` gives."""
    places = [i for i, row in enumerate(lp.rows) if not is_sign(row)]
    if not places:
        return lp
    i = random.choice(places)
    return replace(lp, rows=swapped_in(lp.rows, i, *change(*lp.rows[i])))


def row_dropped(lp, random):
    return _change_a_row(lp, random, lambda *_: [])


def relation_changed(lp, random):
    def change(a, relation, b):
        return [(a, random.choice([other for other in ("<=", ">=", "=") if other != relation]), b)]

    return _change_a_row(lp, random, change)


def limit_changed(lp, random):
    return _change_a_row(lp, random, lambda a, relation, b: [(a, relation, _nudged(b, random))])


def entry_changed(lp, random):
    def change(a, relation, b):
        j = random.randrange(len(a))
        return [(swapped_in(a, j, _nudged(a[j], random)), relation, b)]

    return _change_a_row(lp, random, change)


def sign_changed(lp, random):
    """A variable that was non-negative, non-positive or free is one of the other two."""
    j = random.randrange(len(lp.names))
    axis = unit(j, len(lp.names))
    old = [row for row in lp.rows if is_sign(row) and row[0][j]]
    choices = [[], [(axis, ">=", 0)], [(axis, "<=", 0)]]
    new = random.choice([signs for signs in choices if planes(*signs) != planes(*old)])
    return replace(lp, rows=(*(row for row in lp.rows if row not in old), *new))


def row_added(lp, random):
    left = [random.choice([0, 1, 1, 2, -1]) for _ in lp.names]
    return with_rows(lp, (left, random.choice(["<=", "<=", ">=", "="]), random.choice([1, 3, 50, -1])))


def implied_row_added(lp, random):
    """The sum of two rows, perhaps with room to spare."""
    if not (choices := sorted(planes(*lp.rows))):
        return lp
    (a, b), (c, d) = random.choice(choices), random.choice(choices)
    return with_rows(lp, ([p + q for p, q in zip(a, c, strict=True)], "<=", b + d + random.choice([0, 1])))


def cost_changed(lp, random):
    j = random.randrange(len(lp.names))
    return replace(lp, costs=swapped_in(lp.costs, j, _nudged(lp.costs[j], random)))


def objective_scaled(lp, random):
    factor = random.choice([2, -1])
    return replace(lp, costs=times(factor, lp.costs), constant=factor * lp.constant)


def constant_changed(lp, random):
    return replace(lp, constant=_nudged(lp.constant, random))


def sense_changed(lp, random):
    return replace(lp, sense=OTHER_SENSE[lp.sense])


ROW_SLIPS = [row_dropped, relation_changed, limit_changed, entry_changed, sign_changed, row_added, implied_row_added]
OBJECTIVE_SLIPS = [cost_changed, objective_scaled, constant_changed, sense_changed]
SLIPS = ROW_SLIPS + OBJECTIVE_SLIPS
