"""Moving among a problem's optimal points: whether there is another, and the tableau at a given one."""

from collections.abc import Iterator
from fractions import Fraction

from trainer.maths.engine.full_tableau import FullTableau
from trainer.maths.engine.problem import ONE, ZERO, Vector, dot
from trainer.maths.engine.rules import step_length
from trainer.maths.engine.standard_form import Column, StandardForm
from trainer.maths.engine.tableau import Tableau


def other_optimum(optimal: Tableau) -> dict[str, Fraction] | None:
    """Another optimal point in the author's variables, if there is one.

    A zero reduced cost does not settle it: the step may be zero, or may only raise both halves of a
    split variable. So this walks the optimal face, under Bland's rule, until the point really moves.
    """
    zero_cost = _zero_cost_columns(optimal)
    for objective in _trial_objectives(optimal.form, set(zero_cost)):
        costs = {column: objective.get(column, 0) for column in zero_cost}
        tableau: Tableau = FullTableau.restricted(optimal, costs)
        while tableau.improving:
            entering = tableau.improving[0]
            distance = step_length(tableau, entering)
            if distance is None:
                distance = ONE  # The edge has no end, so any point along it will do.
            if distance != 0:
                edge = tableau.edge(entering)
                return {name: value + distance * edge[name] for name, value in tableau.point.items()}
            tableau = _pivot_by_bland(tableau, entering)
    return None


def optimum_at(optimal: Tableau, point: Vector) -> Tableau:
    """An optimal tableau at the optimal corner `point`; for a point between corners, at one of those corners.

    It stays on the optimal face, and minimises the sum of the columns that are 0 at the point.
    """
    to_be_zero = _columns_at_zero(optimal.form, point)
    tableau = optimal
    while tableau.coordinates != point:
        lowering = (j for j in _zero_cost_columns(tableau) if _rate_of_sum(tableau, to_be_zero, entering=j) < 0)
        entering = next(lowering, None)
        if entering is None:
            break
        tableau = _pivot_by_bland(tableau, entering)
    return tableau


def _zero_cost_columns(tableau: Tableau) -> list[Column]:
    """The non-basic columns that can enter without changing the objective."""
    return [column for column in tableau.form.real if column not in tableau.basis and not tableau.rate(column)]


def _pivot_by_bland(tableau: Tableau, entering: Column) -> Tableau:
    leaving = min(tableau.least_ratio_rows(entering), key=lambda row: tableau.basis[row])
    return tableau.pivot(leaving, entering)


def _trial_objectives(form: StandardForm, zero_cost: set[Column]) -> Iterator[dict[Column, int]]:
    """Objectives to minimise, of which at least one is lower at any other optimal point.

    The first raises the columns that are not halves of a split variable. The others move one split variable down or up.
    """
    splits = [variable.signs for variable in form.substitutions if variable.is_split]
    yield dict.fromkeys(zero_cost.difference(*splits), -1)
    for signs in splits:
        if zero_cost.issuperset(signs):
            yield signs
            yield {column: -sign for column, sign in signs.items()}


def _columns_at_zero(form: StandardForm, point: Vector) -> list[Column]:
    """The real columns that are 0 at a point, which is given in the author's variables."""
    values: list[Fraction] = []
    for x, variable in zip(point, form.substitutions, strict=True):
        values += [max(sign * (x - variable.offset), ZERO) for sign in variable.signs.values()]
    columns = [column for column, value in enumerate(values) if value == 0]

    is_tight = [dot(row[: len(values)], values) == rhs for row, rhs in zip(form.rows, form.rhs, strict=True)]
    for slack in form.slacks:
        if all(is_tight[i] for i, row in enumerate(form.rows) if row[slack]):
            columns.append(slack)
    return columns


def _rate_of_sum(tableau: Tableau, columns: list[Column], entering: Column) -> Fraction:
    """How the sum of these columns changes for each unit of `entering`."""
    rate = ONE if entering in columns else ZERO
    for row in tableau.rows:
        if tableau.basis[row] in columns:
            rate -= tableau.entry(row, entering)
    return rate
