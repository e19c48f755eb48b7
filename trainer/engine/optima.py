"""Whether an optimum is the only one."""

from collections.abc import Iterator
from fractions import Fraction

from trainer.engine.full import FullTableau
from trainer.engine.rules import step
from trainer.engine.standard import Column
from trainer.engine.tableau import Tableau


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


def _goals(optimal: Tableau, idle: set[Column]) -> Iterator[dict[Column, int]]:
    """Objectives, at least one of which is better at any other optimal point."""
    splits = [variable.signs for variable in optimal.form.substitutions if len(variable.signs) == 2]
    yield dict.fromkeys(idle.difference(*splits), -1)
    for signs in splits:
        if idle.issuperset(signs):
            yield signs
            yield {column: -sign for column, sign in signs.items()}
