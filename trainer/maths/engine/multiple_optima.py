"""Whether an optimum is the only one."""

from collections.abc import Iterator
from fractions import Fraction

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import ZERO, Vector, dot
from trainer.maths.engine.rules import step
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.tableau import Tableau


def other_optimum(optimal: Tableau) -> dict[str, Fraction] | None:
    """Another optimal point in the author's variables, if there is one.

    A zero reduced cost does not settle it: the step may be zero, or may only raise both halves of a
    split variable. So this walks the optimal face, under Bland's rule, until the point really moves.
    """
    idle = [j for j in optimal.form.real if j not in optimal.basis and not optimal.rate(j)]
    for goal in _goals(optimal, set(idle)):
        tableau = FullTableau.restricted(optimal, {column: goal.get(column, 0) for column in idle})
        while tableau.improving:
            entering = tableau.improving[0]
            distance = step(tableau, entering)
            if distance != 0:
                edge = tableau.edge(entering)
                return {name: value + (distance or 1) * edge[name] for name, value in tableau.point.items()}
            row = min(tableau.least_ratio_rows(entering), key=tableau.basis.__getitem__)
            tableau = tableau.pivot(row, entering)
    return None


def optimum_at(optimal: Tableau, point: Vector) -> Tableau:
    """An optimal tableau at that optimal corner; for a point between corners, at one of those."""
    form = optimal.form
    values: list[Fraction] = []
    for x, variable in zip(point, form.substitutions, strict=True):
        values += [max(sign * (x - variable.offset), ZERO) for sign in variable.signs.values()]
    tight = [dot(row[: len(values)], values) == rhs for row, rhs in zip(form.rows, form.rhs, strict=True)]
    idle = [j for j, value in enumerate(values) if not value]
    idle += [j for j in form.slacks if all(tight[i] for i, row in enumerate(form.rows) if row[j])]

    def rate(tableau: Tableau, column: Column) -> Fraction:
        """At which the column changes the sum of those that are 0 at the point."""
        return (column in idle) - sum(
            (tableau.entry(i, column) for i in tableau.rows if tableau.basis[i] in idle), ZERO
        )

    tableau = optimal
    while tableau.place != point:
        level = (j for j in form.real if j not in tableau.basis and not tableau.rate(j))
        if (entering := next((j for j in level if rate(tableau, j) < 0), None)) is None:
            break
        tableau = tableau.pivot(min(tableau.least_ratio_rows(entering), key=tableau.basis.__getitem__), entering)
    return tableau


def _goals(optimal: Tableau, idle: set[Column]) -> Iterator[dict[Column, int]]:
    """Objectives, at least one of which is better at any other optimal point."""
    splits = [variable.signs for variable in optimal.form.substitutions if len(variable.signs) == 2]
    yield dict.fromkeys(idle.difference(*splits), -1)
    for signs in splits:
        if idle.issuperset(signs):
            yield signs
            yield {column: -sign for column, sign in signs.items()}
