"""The dual of a problem, and what it takes for prices to prove a point optimal."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Relation, Vector, bound_constraints, dot
from trainer.maths.engine.standard_form import NON_POSITIVE

FREE = Bound(None, None)


def with_bounds_as_rows(problem: Problem) -> Problem:
    """So that each variable is left with only a sign, or none."""
    signs = tuple(Bound() if b.lower == 0 else NON_POSITIVE if b.upper == 0 else FREE for b in problem.bounds)
    rest = [
        Bound(None if sign == Bound() else bound.lower, None if sign == NON_POSITIVE else bound.upper)
        for bound, sign in zip(problem.bounds, signs, strict=True)
    ]
    rows = (*problem.constraints, *bound_constraints(rest))
    return Problem(problem.sense, problem.variables, problem.objective, rows, signs, problem.constant)


def price_sign(problem: Problem, relation: Relation) -> int:
    """That of the optimum's rate of change with the right-hand side of such a row; 0 if it may have either."""
    return {"<=": -problem.sign, ">=": problem.sign, "=": 0}[relation]


def dual_of(problem: Problem) -> Problem:
    """In y1, y2, …: one for each row, and then one for each bound that is more than a sign."""
    primal = with_bounds_as_rows(problem)
    usual: Relation = ">=" if problem.sense == "maximize" else "<="
    relations: dict[Bound, Relation] = {Bound(): usual, NON_POSITIVE: "<=" if usual == ">=" else ">=", FREE: "="}
    rows = (
        Constraint(tuple(row.coefficients[j] for row in primal.constraints), relations[bound], cost, name)
        for j, (name, cost, bound) in enumerate(zip(primal.variables, primal.objective, primal.bounds, strict=True))
    )
    return Problem(
        "minimize" if problem.sense == "maximize" else "maximize",
        tuple(f"y{i + 1}" for i in range(len(primal.constraints))),
        tuple(row.rhs for row in primal.constraints),
        tuple(rows),
        tuple({1: Bound(), -1: NON_POSITIVE, 0: FREE}[price_sign(problem, row.relation)] for row in primal.constraints),
        problem.constant,
    )


@dataclass(frozen=True)
class Flaw:
    kind: Literal["sign", "slack", "column"]
    index: int
    """Of the row; or, for `column`, of the variable."""
    amount: Fraction
    """The price; or what the variable's column is worth at the prices."""


def flaw(problem: Problem, point: Vector, prices: Vector) -> Flaw | None:
    """Why these prices do not prove this feasible point optimal, if they do not."""
    for i, (row, price) in enumerate(zip(problem.constraints, prices, strict=True)):
        if price and dot(row.coefficients, point) != row.rhs:
            return Flaw("slack", i, price)
    for i, (row, price) in enumerate(zip(problem.constraints, prices, strict=True)):
        if price * price_sign(problem, row.relation) < 0:
            return Flaw("sign", i, price)
    for j, (cost, bound) in enumerate(zip(problem.objective, problem.bounds, strict=True)):
        worth = sum((price * row.coefficients[j] for row, price in zip(problem.constraints, prices, strict=True)), ZERO)
        if cost != worth and point[j] != (bound.lower if problem.sign * (cost - worth) > 0 else bound.upper):
            return Flaw("column", j, worth)
    return None
