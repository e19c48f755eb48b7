"""Any problem as: minimise c·x subject to Ax = b and x ≥ 0, and the way back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Literal, NamedTuple

from trainer.maths.engine.column_names import column_names
from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem, Vector, bound_constraints, dot

Column = int
Row = int
Phase = Literal[1, 2]
Artificials = Literal["needed", "all", "single"]
"""Which rows get an artificial: those with no unit column, all of them, or all a `single` one, which they share."""

NON_NEGATIVE = Bound()
NON_POSITIVE = Bound(None, ZERO)


@dataclass(frozen=True)
class Substitution:
    """An author's variable in terms of non-negative columns, such as x = 2 + x', x = −x' or x = x' − x''."""

    offset: Fraction
    signs: dict[Column, int]
    """The coefficient, 1 or −1, of each of the variable's columns."""

    @property
    def is_split(self) -> bool:
        return len(self.signs) == 2

    @property
    def is_identity(self) -> bool:
        """Whether the variable is its own column."""
        return self.offset == 0 and list(self.signs.values()) == [1]


@dataclass(frozen=True, eq=False)
class StandardForm:
    problem: Problem
    substitutions: tuple[Substitution, ...]
    names: tuple[str, ...]
    """Every column: decision variables, slacks, then artificials."""
    costs: Vector
    """One for each real column, that is, all but the artificials."""
    constant: Fraction
    rows: tuple[Vector, ...]
    rhs: Vector
    negated: tuple[bool, ...]
    """For each row, whether the author's row was multiplied by −1."""
    units: tuple[Column, ...]
    """The unit column that each row starts with. In any later tableau these columns hold B⁻¹."""
    origins: tuple[int, ...]
    """Each row's number among the author's rows and then the upper bounds."""
    pack_names: tuple[str, ...]
    """`names`, before any notation changed them. Packs and saved answers use these."""
    auxiliary: Column | None = None
    """The one artificial that is subtracted from every row, if that is how Phase I goes."""

    @property
    def real(self) -> range:
        """The columns that are not artificials."""
        return range(len(self.costs))

    @property
    def slacks(self) -> range:
        first = sum(len(substitution.signs) for substitution in self.substitutions)
        return range(first, len(self.costs))

    @property
    def artificials(self) -> range:
        return range(len(self.costs), len(self.names))

    def column(self, column: Column) -> Vector:
        if column in self.real:
            return tuple(row[column] for row in self.rows)
        if column == self.auxiliary:
            return (-ONE,) * len(self.rows)
        return tuple(ONE if unit == column else ZERO for unit in self.units)

    def in_real_columns(self, coefficients: Sequence[Fraction]) -> Vector:
        """Coefficients of the author's variables, as coefficients of the real columns."""
        return _in_columns(coefficients, self.substitutions) + (ZERO,) * len(self.slacks)

    def slack_of(self, row: Row) -> Column | None:
        """The row's slack or surplus column; `None` for an equation."""
        return next((column for column in self.slacks if self.rows[row][column]), None)

    def with_slacks_named(self, letter: str) -> "StandardForm":
        """The same form with each slack named for its row, such as w1 and w2. With x, they are numbered on instead."""
        slack_rows = [row for row in range(len(self.rows)) if self.slack_of(row) is not None]
        artificial_rows = [row for row, unit in enumerate(self.units) if unit in self.artificials]
        has_auxiliary = self.auxiliary is not None
        names = _names(self.problem, self.substitutions, slack_rows, artificial_rows, has_auxiliary, letter)
        return replace(self, names=names)

    def phase_costs(self, phase: Phase) -> Vector:
        """What each column costs in w (phase 1) or in z (phase 2)."""
        if phase == 1:
            return (ZERO,) * len(self.real) + (ONE,) * len(self.artificials)
        return self.costs + (ZERO,) * len(self.artificials)

    def direction(self, change: Sequence[Fraction]) -> dict[str, Fraction]:
        """A change in the columns, as a change in the author's variables."""
        return {
            name: sum((sign * change[column] for column, sign in substitution.signs.items()), ZERO)
            for name, substitution in zip(self.problem.variables, self.substitutions, strict=True)
        }

    def point(self, values: Sequence[Fraction]) -> dict[str, Fraction]:
        """Values of the columns, as values of the author's variables."""
        point = self.direction(values)
        for name, substitution in zip(self.problem.variables, self.substitutions, strict=True):
            point[name] += substitution.offset
        return point

    def authors_multipliers(self, prices: Sequence[Fraction]) -> Vector:
        """Multipliers of the standard form's rows, as multipliers of the author's rows."""
        sums = [ZERO] * len(self.rows)
        for price, origin, negated in zip(prices, self.origins, self.negated, strict=True):
            sums[origin] += -price if negated else price
        return tuple(sums[: len(self.problem.constraints)])


def standard_form(
    problem: Problem,
    artificials: Artificials = "needed",
    dual: bool = False,
    mirrored: Collection[int] = (),
    also_negated: Collection[Row] = (),
) -> StandardForm:
    """Make every variable non-negative, make every row an equation, and give each row a unit column to start with.

    A row is negated if its right-hand side is negative. For the `dual` method and for a `single` artificial, the ≥ rows
    are negated instead, so that every slack starts basic. The rows in `also_negated` are negated in any case.
    The variables in `mirrored` count down from their upper bounds, where they would otherwise be split.
    """
    substituted = _substitute(problem, mirrored)
    single = artificials == "single"
    constraints = substituted.constraints
    origins = list(range(len(constraints)))
    if single:
        constraints, origins = _split_equations(constraints)

    slack_rows = [row for row, constraint in enumerate(constraints) if constraint.relation != "="]
    rows, rhs, negated = _equations(constraints, slack_rows, also_negated, slacks_basic=dual or single)

    costs = substituted.objective
    constant = substituted.constant
    if problem.sign < 0:
        costs = tuple([-cost for cost in costs])
        constant = -constant
    costs += (ZERO,) * len(slack_rows)

    units = {} if artificials == "all" else _last_unit_columns(rows, slack_rows)
    artificial_rows = [row for row in range(len(rows)) if row not in units]
    for column, row in enumerate(artificial_rows, start=len(costs)):
        units[row] = column
    has_auxiliary = single and any(right < 0 for right in rhs)

    names = _names(problem, substituted.substitutions, slack_rows, artificial_rows, has_auxiliary)
    return StandardForm(
        problem=problem,
        substitutions=substituted.substitutions,
        names=names,
        costs=costs,
        constant=constant,
        rows=tuple(rows),
        rhs=tuple(rhs),
        negated=tuple(negated),
        units=tuple(units[row] for row in range(len(rows))),
        origins=tuple(origins),
        pack_names=names,
        auxiliary=len(costs) if has_auxiliary else None,
    )


class _Substituted(NamedTuple):
    """A problem rewritten in non-negative columns, with its upper bounds as further rows."""

    substitutions: tuple[Substitution, ...]
    constraints: Sequence[Constraint]
    objective: Vector
    constant: Fraction


def _substitute(problem: Problem, mirrored: Collection[int]) -> _Substituted:
    size = len(problem.bounds)
    if problem.bounds.count(NON_NEGATIVE) == size:  # The usual case, which needs no arithmetic.
        return _Substituted(_identities(size), problem.constraints, problem.objective, problem.constant)

    substitutions = _substitutions(problem.bounds, mirrored)
    offsets = [substitution.offset for substitution in substitutions]
    constraints = [
        Constraint(_in_columns(row.coefficients, substitutions), row.relation, row.rhs - dot(offsets, row.coefficients))
        for row in (*problem.constraints, *upper_bound_rows(problem.bounds, mirrored))
    ]
    objective = _in_columns(problem.objective, substitutions)
    constant = problem.constant + dot(offsets, problem.objective)
    return _Substituted(substitutions, constraints, objective, constant)


@cache
def _identities(size: int) -> tuple[Substitution, ...]:
    return _substitutions([NON_NEGATIVE] * size, mirrored=())


def _substitutions(bounds: Sequence[Bound], mirrored: Collection[int]) -> tuple[Substitution, ...]:
    """Shift a variable with a lower bound, mirror a non-positive one, and split the rest."""
    substitutions = []
    column = 0
    for index, bound in enumerate(bounds):
        if bound.lower is not None:
            substitution = Substitution(bound.lower, {column: 1})
        elif bound == NON_POSITIVE or index in mirrored:
            substitution = Substitution(bound.upper or ZERO, {column: -1})
        else:
            substitution = Substitution(ZERO, {column: 1, column + 1: -1})
        substitutions.append(substitution)
        column += len(substitution.signs)
    return tuple(substitutions)


def _in_columns(coefficients: Sequence[Fraction], substitutions: Sequence[Substitution]) -> Vector:
    """Coefficients of the author's variables, as coefficients of the columns that stand for them."""
    entries = []
    for coefficient, substitution in zip(coefficients, substitutions, strict=True):
        for sign in substitution.signs.values():
            entries.append(coefficient if sign > 0 else -coefficient)
    return tuple(entries)


def upper_bound_rows(bounds: Sequence[Bound], mirrored: Collection[int] = ()) -> list[Constraint]:
    """A row for each upper bound, except where mirroring the variable takes care of it."""
    upper_bounds = []
    for index, bound in enumerate(bounds):
        is_mirrored = bound == NON_POSITIVE or index in mirrored
        upper_bounds.append(Bound(lower=None, upper=None if is_mirrored else bound.upper))
    return list(bound_constraints(upper_bounds))


def _split_equations(constraints: Sequence[Constraint]) -> tuple[list[Constraint], list[int]]:
    """The rows with each equation written as two inequalities, and the number of the row that each came from."""
    inequalities = []
    origins = []
    for origin, constraint in enumerate(constraints):
        if constraint.relation == "=":
            inequalities += [replace(constraint, relation="<="), replace(constraint, relation=">=")]
            origins += [origin, origin]
        else:
            inequalities.append(constraint)
            origins.append(origin)
    return inequalities, origins


def _equations(
    constraints: Sequence[Constraint], slack_rows: list[Row], also_negated: Collection[Row], slacks_basic: bool
) -> tuple[list[Vector], list[Fraction], list[bool]]:
    """Add the slacks. The result is each row's entries, its right-hand side, and whether it was negated."""
    rows = []
    rhs = []
    negated = []
    for row, constraint in enumerate(constraints):
        slack_entries = [ZERO] * len(slack_rows)
        if constraint.relation != "=":
            slack_entries[slack_rows.index(row)] = ONE if constraint.relation == "<=" else -ONE
        entries = (*constraint.coefficients, *slack_entries)
        right = constraint.rhs

        must_negate = constraint.relation == ">=" if slacks_basic else right.numerator < 0
        negate = must_negate or row in also_negated
        if negate:
            entries = tuple(-entry for entry in entries)
            right = -right
        rows.append(entries)
        rhs.append(right)
        negated.append(negate)
    return rows, rhs, negated


def _last_unit_columns(rows: Sequence[Vector], slack_rows: Sequence[Row]) -> dict[Row, Column]:
    """For each row that has a unit column, the last one: its slack if that is +1, or else a decision variable."""
    if not rows:
        return {}
    first_slack = len(rows[0]) - len(slack_rows)
    units = {row: column for column, row in enumerate(slack_rows, first_slack) if rows[row][column].numerator > 0}
    if len(units) < len(rows):
        for column in reversed(range(first_slack)):
            non_zero_rows = [row for row, entries in enumerate(rows) if entries[column]]
            if len(non_zero_rows) == 1 and rows[non_zero_rows[0]][column] == 1:
                units.setdefault(non_zero_rows[0], column)
    return units


def _names(
    problem: Problem,
    substitutions: Sequence[Substitution],
    slack_rows: list[Row],
    artificial_rows: list[Row],
    has_auxiliary: bool,
    slack_letter: str | None = None,
) -> tuple[str, ...]:
    if substitutions is _identities(len(substitutions)):  # The same answer as below, but faster.
        replacements = (0,) * len(substitutions)
    else:
        replacements = tuple(0 if variable.is_identity else len(variable.signs) for variable in substitutions)
    return column_names(
        problem.variables, replacements, tuple(slack_rows), tuple(artificial_rows), has_auxiliary, slack_letter
    )
