"""A model as a line that a student could type, for the last hint."""

from collections.abc import Sequence

from trainer.common.text import ascii_minus, exact, linear
from trainer.maths.engine.problem import Constraint, Problem
from trainer.maths.engine.standard_form import NON_POSITIVE
from trainer.maths.problem_text.formatting import objective_line
from trainer.teaching.typed_model.reading import limits_in_lone_rows


def model_as_typed(problem: Problem, helpers: Sequence[str] = ()) -> str:
    """Such as `maximize 3x + 2y; x + y <= 4; y free`."""
    statements = [ascii_minus(objective_line(problem))]
    statements += [_row_as_typed(problem, row) for row in problem.constraints]
    lone_limits = limits_in_lone_rows(problem)
    for j, (name, bound) in enumerate(zip(problem.variables, problem.bounds, strict=True)):
        if bound.lower is None or bound.lower < 0:
            signed_by_a_row = f"{name} >= 0" in statements or f"{name} <= 0" in statements
            if not signed_by_a_row and bound != NON_POSITIVE:
                statements.append(f"{name} free")
        elif bound.lower == 0:
            # That is the usual sign. It is stated only where the line could otherwise be read in another way.
            in_doubt = bound.upper == 0 or any(limit <= 0 for limit in lone_limits[name])
            unused = not problem.objective[j] and not any(row.coefficients[j] for row in problem.constraints)
            if in_doubt or unused or name in helpers:
                statements.append(f"{name} >= 0")
        if bound.lower:
            statements.append(f"{name} >= {bound.lower}")
        if bound.upper is not None:
            statements.append(f"{name} <= {bound.upper}")
    return "; ".join(dict.fromkeys(statements))


def _row_as_typed(problem: Problem, row: Constraint) -> str:
    if any(row.coefficients):
        left = ascii_minus(linear(zip(row.coefficients, problem.variables, strict=True)))
    else:
        left = f"0 {problem.variables[0]}"  # A row with no variable in it would be turned down.
    return f"{left} {row.relation} {exact(row.rhs)}"
