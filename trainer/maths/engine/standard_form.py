"""Any problem as: minimise c·x subject to Ax = b and x ≥ 0, and the way back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, lru_cache
from itertools import count, zip_longest
from operator import neg
from typing import Literal

from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem, Vector, bound_constraints, dot

Column = int
Row = int
Phase = Literal[1, 2]
Artificials = Literal["needed", "all", "single"]


@dataclass(frozen=True)
class Substitution:
    """An author's variable: an offset, plus or minus its columns."""

    offset: Fraction
    signs: dict[Column, int]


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
    units: tuple[Column, ...]
    """The unit column that each row starts with. In any later tableau these columns hold B⁻¹."""
    origins: tuple[int, ...]
    """Each row's number among the author's rows and then the upper bounds."""
    own_names: tuple[str, ...]
    """`names`, before any notation changed them. Packs and saved answers use these."""
    auxiliary: Column | None = None
    """The one artificial that is subtracted from every row, if that is how Phase I goes."""

    @property
    def real(self) -> range:
        return range(len(self.costs))

    @property
    def slacks(self) -> range:
        return range(sum(len(each.signs) for each in self.substitutions), len(self.costs))

    @property
    def artificials(self) -> range:
        return range(len(self.costs), len(self.names))

    def column(self, column: Column) -> Vector:
        if column in self.real:
            return tuple(row[column] for row in self.rows)
        return tuple(-ONE if column == self.auxiliary else Fraction(unit == column) for unit in self.units)

    def spread(self, coefficients: Sequence[Fraction]) -> Vector:
        """Coefficients of the author's variables, as those of the real columns."""
        own = (
            a if sign > 0 else -a
            for a, each in zip(coefficients, self.substitutions, strict=True)
            for sign in each.signs.values()
        )
        return (*own, *[ZERO] * len(self.slacks))

    def slack_of(self, row: Row) -> Column | None:
        return next((column for column in self.slacks if self.rows[row][column]), None)

    def with_slacks_named(self, letter: str) -> "StandardForm":
        """By row after that letter; but after x they are numbered on."""
        slack_rows = [row for row in range(len(self.rows)) if self.slack_of(row) is not None]
        artificial_rows = [row for row, unit in enumerate(self.units) if unit in self.artificials]
        names = _names(
            self.problem, self.substitutions, slack_rows, artificial_rows, self.auxiliary is not None, letter
        )
        return replace(self, names=names)

    def phase_costs(self, phase: Phase) -> Vector:
        """What each column costs in w, or in z."""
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
        moved = zip(self.direction(values).items(), self.substitutions, strict=True)
        return {name: value + substitution.offset for (name, value), substitution in moved}

    def multipliers(self, prices: Sequence[Fraction]) -> Vector:
        """Multipliers of the rows here, as multipliers of the author's rows."""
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
    """A row is negated if its right-hand side is negative; or, for the `dual` method and for a `single` artificial,
    to make its slack basic. The variables that are `mirrored` count down from their upper bounds.
    """
    is_plain, single = problem.bounds.count(_NON_NEGATIVE) == len(problem.bounds), artificials == "single"
    substitutions = _unchanged(len(problem.bounds)) if is_plain else _substitutions(problem.bounds, mirrored)
    offsets = [] if is_plain else [substitution.offset for substitution in substitutions]
    constraints = [*problem.constraints, *(() if is_plain else upper_bound_rows(problem.bounds, mirrored))]
    origins = list(range(len(constraints)))
    if single:
        origins = [index for index in origins for _ in range(1 + (constraints[index].relation == "="))]
        constraints = [half for constraint in constraints for half in _inequalities(constraint)]
    slack_rows = [row for row, constraint in enumerate(constraints) if constraint.relation != "="]

    def spread(coefficients: Vector) -> Vector:
        pairs = zip(coefficients, substitutions, strict=True)
        return tuple(a if sign > 0 else -a for a, substitution in pairs for sign in substitution.signs.values())

    rows, rhs, negated, slacks = [], [], [], count()
    for row, constraint in enumerate(constraints):
        entries, right = constraint.coefficients, constraint.rhs
        if not is_plain:
            entries, right = spread(entries), right - dot(offsets, entries)
        gaps = [ZERO] * len(slack_rows)
        if constraint.relation != "=":
            gaps[next(slacks)] = ONE if constraint.relation == "<=" else -ONE
        needs_it = constraint.relation == ">=" if dual or single else right.numerator < 0
        negated.append(needs_it or row in also_negated)
        rows.append(tuple(-entry for entry in (*entries, *gaps)) if negated[-1] else (*entries, *gaps))
        rhs.append(-right if negated[-1] else right)

    costs, constant = problem.objective, problem.constant
    if not is_plain:
        costs, constant = spread(costs), constant + dot(offsets, costs)
    if problem.sign < 0:
        costs, constant = tuple(map(neg, costs)), constant and -constant
    costs += (ZERO,) * len(slack_rows)
    units = _last_unit_columns(rows, slack_rows) if artificials != "all" else {}
    artificial_rows = [row for row in range(len(rows)) if row not in units]
    units.update(zip(artificial_rows, count(len(costs))))
    auxiliary = single and any(right < 0 for right in rhs)
    names = _names(problem, substitutions, slack_rows, artificial_rows, auxiliary)
    return StandardForm(
        problem=problem,
        substitutions=substitutions,
        names=names,
        costs=costs,
        constant=constant,
        rows=tuple(rows),
        rhs=tuple(rhs),
        negated=tuple(negated),
        units=tuple(units[row] for row in range(len(rows))),
        origins=tuple(origins),
        own_names=names,
        auxiliary=len(costs) if auxiliary else None,
    )


def _inequalities(constraint: Constraint) -> list[Constraint]:
    if constraint.relation != "=":
        return [constraint]
    return [replace(constraint, relation="<="), replace(constraint, relation=">=")]


NON_POSITIVE, _NON_NEGATIVE = Bound(None, ZERO), Bound()


@cache
def _unchanged(size: int) -> tuple[Substitution, ...]:
    return _substitutions([_NON_NEGATIVE] * size, ())


def _substitutions(bounds: Sequence[Bound], mirrored: Collection[int]) -> tuple[Substitution, ...]:
    """Shift a variable with a lower bound, mirror a non-positive one, and split the rest."""
    columns = count()

    def substitution(index: int, bound: Bound) -> Substitution:
        if bound.lower is not None:
            return Substitution(bound.lower, {next(columns): 1})
        if bound == NON_POSITIVE or index in mirrored:
            return Substitution(bound.upper or ZERO, {next(columns): -1})
        return Substitution(ZERO, {next(columns): 1, next(columns): -1})

    return tuple(map(substitution, count(), bounds))


def upper_bound_rows(bounds: Sequence[Bound], mirrored: Collection[int] = ()) -> list[Constraint]:
    uppers = [Bound(None, None if b == NON_POSITIVE or j in mirrored else b.upper) for j, b in enumerate(bounds)]
    return list(bound_constraints(uppers))


def _last_unit_columns(rows: Sequence[Vector], slack_rows: Sequence[Row]) -> dict[Row, Column]:
    first_slack = len(rows[0]) - len(slack_rows) if rows else 0
    units = {row: column for column, row in enumerate(slack_rows, first_slack) if rows[row][column].numerator > 0}
    for column in reversed(range(first_slack)) if len(units) < len(rows) else ():
        filled = [row for row, entries in enumerate(rows) if entries[column]]
        if len(filled) == 1 and rows[filled[0]][column] == 1:
            units.setdefault(filled[0], column)
    return units


def _names(
    problem: Problem,
    substitutions: Sequence[Substitution],
    slack_rows: list[Row],
    artificial_rows: list[Row],
    auxiliary: bool,
    letter: str | None = None,
) -> tuple[str, ...]:
    replaced = () if substitutions is _unchanged(len(substitutions)) else tuple(map(_new_columns, substitutions))
    return _named(problem.variables, replaced, tuple(slack_rows), tuple(artificial_rows), auxiliary, letter)


def _new_columns(substitution: Substitution) -> int:
    """None, if the variable is its own column."""
    return 0 if not substitution.offset and list(substitution.signs.values()) == [1] else len(substitution.signs)


@lru_cache(maxsize=256)
def _named(
    variables: tuple[str, ...],
    replaced: tuple[int, ...],
    slack_rows: tuple[Row, ...],
    artificial_rows: tuple[Row, ...],
    auxiliary: bool,
    letter: str | None,
) -> tuple[str, ...]:
    """Problems of one shape share their names."""
    taken = {name.casefold() for name in variables}

    def fresh(name: str) -> str:
        while name.casefold() in taken:
            name += "'"
        taken.add(name.casefold())
        return name

    names: list[str] = []
    for name, columns in zip_longest(variables, replaced):
        names += [fresh(name) for _ in range(columns)] if columns else [name]

    n = len(variables)
    stem = variables[0][0] if n and variables[0][0] in "xX" else "x"
    if letter == "x" or (not letter and set(variables) == {f"{stem}{index + 1}" for index in range(n)}):
        added = [f"{stem}{n + index + 1}" for index in range(len(slack_rows) + len(artificial_rows))]
    else:
        added = [f"{letter or 's'}{row + 1}" for row in slack_rows] + [f"a{row + 1}" for row in artificial_rows]
    return (*names, *map(fresh, added + [f"{stem}0"] * auxiliary))
