"""A random problem for the exercise of putting one in standard form. It is never solved, so it needs no search."""

from fractions import Fraction

from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Relation, Sense, Vector
from trainer.maths.generation.format1_search.named_choices import NamedChoices
from trainer.maths.generation.requirements import Order

_COEFFICIENTS = (-3, -2, -1, 1, 2, 3, 4)
_RELATIONS: tuple[Relation, ...] = (">=", "<=", "=")
_SENSES: tuple[Sense, ...] = ("maximize", "minimize")


def standard_form_problem(order: Order, choices: NamedChoices) -> Problem:
    """Every student gets the same kinds of row and of bound, in another order."""

    def coefficients(name: str | int) -> Vector:
        return tuple(Fraction(choices.pick(_COEFFICIENTS, name, j)) for j in range(order.variables))

    lower = Fraction(choices.pick((-3, -2, -1, 1, 2), "floor"))
    width = choices.pick(range(4, 9), "width")
    kinds_of_bound = (Bound(None, None), Bound(lower, lower + width), Bound(), Bound(None, ZERO))

    row_numbers = choices.shuffled(order.constraints, "rows")
    bounds = tuple(kinds_of_bound[k % len(kinds_of_bound)] for k in choices.shuffled(order.variables, "bounds"))
    sense = choices.pick(_SENSES, "sense")
    objective = coefficients("c")
    rows = []
    for k in row_numbers:
        left = coefficients(k)
        rhs = choices.pick(range(9, 20), "b", k)
        if k == 0:  # Just one row has a negative right-hand side.
            rhs = -rhs
        rows.append(Constraint(left, _RELATIONS[k % len(_RELATIONS)], Fraction(rhs)))
    names = tuple(f"x{j + 1}" for j in range(order.variables))
    return Problem(sense, names, objective, tuple(rows), bounds)
