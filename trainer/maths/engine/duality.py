"""The dual of a problem, and what it takes for prices to prove a point optimal."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.maths.engine.problem import (
    MIRRORED,
    ZERO,
    Bound,
    Constraint,
    Problem,
    Relation,
    Vector,
    bound_constraints,
    dot,
)
from trainer.maths.engine.standard_form import NON_NEGATIVE, NON_POSITIVE

FREE = Bound(None, None)


def _with_bounds_as_rows(problem: Problem) -> Problem:
    """The same problem with every variable non-negative, non-positive or free. Any other bound becomes a row."""
    signs = []
    other_bounds = []
    for bound in problem.bounds:
        if bound.lower == 0:
            signs.append(NON_NEGATIVE)
            other_bounds.append(Bound(None, bound.upper))
        elif bound.upper == 0:
            signs.append(NON_POSITIVE)
            other_bounds.append(Bound(bound.lower, None))
        else:
            signs.append(FREE)
            other_bounds.append(bound)
    rows = (*problem.constraints, *bound_constraints(other_bounds))
    return Problem(problem.sense, problem.variables, problem.objective, rows, tuple(signs), problem.constant)


def price_sign(problem: Problem, relation: Relation) -> int:
    """The sign that the shadow price of a row with this relation must have; 0 if it may have either."""
    if relation == "=":
        return 0
    return problem.sign if relation == ">=" else -problem.sign


def dual_of(problem: Problem) -> Problem:
    """The dual, in y1, y2, …: a variable for each row, and then one for each bound that is more than a sign."""
    primal = _with_bounds_as_rows(problem)
    usual: Relation = ">=" if problem.sense == "maximize" else "<="
    relation_for: dict[Bound, Relation] = {NON_NEGATIVE: usual, NON_POSITIVE: MIRRORED[usual], FREE: "="}
    bound_for = {1: NON_NEGATIVE, -1: NON_POSITIVE, 0: FREE}

    rows = []
    for j, name in enumerate(primal.variables):
        column = tuple(row.coefficients[j] for row in primal.constraints)
        rows.append(Constraint(column, relation_for[primal.bounds[j]], primal.objective[j], name))
    return Problem(
        sense="minimize" if problem.sense == "maximize" else "maximize",
        variables=tuple(f"y{i + 1}" for i in range(len(primal.constraints))),
        objective=tuple(row.rhs for row in primal.constraints),
        constraints=tuple(rows),
        bounds=tuple(bound_for[price_sign(problem, row.relation)] for row in primal.constraints),
        constant=problem.constant,
    )


@dataclass(frozen=True)
class Flaw:
    """A condition for optimality that some prices break."""

    kind: Literal["sign", "slack", "column"]
    """`sign`: a price has the wrong sign. `slack`: a row with slack has a price. `column`: a variable should move."""
    index: int
    """The number of the row; or, for `column`, of the variable."""
    amount: Fraction
    """The row's price; or, for `column`, what the variable's column is worth at the prices."""


def find_flaw(problem: Problem, point: Vector, prices: Vector) -> Flaw | None:
    """Why these prices do not prove this feasible point optimal; `None` if they do.

    The test is complementary slackness. Only a tight row may have a price, and that must have the right sign. A
    variable whose cost differs from its column's worth must sit at the bound that the difference pushes it to.
    """
    priced_rows = list(zip(problem.constraints, prices, strict=True))
    for i, (row, price) in enumerate(priced_rows):
        if price and dot(row.coefficients, point) != row.rhs:
            return Flaw("slack", i, price)
    for i, (row, price) in enumerate(priced_rows):
        if price * price_sign(problem, row.relation) < 0:
            return Flaw("sign", i, price)
    for j, (cost, bound) in enumerate(zip(problem.objective, problem.bounds, strict=True)):
        worth = sum((price * row.coefficients[j] for row, price in priced_rows), ZERO)
        if cost != worth:
            best_value = bound.lower if problem.sign * (cost - worth) > 0 else bound.upper
            if point[j] != best_value:
                return Flaw("column", j, worth)
    return None
