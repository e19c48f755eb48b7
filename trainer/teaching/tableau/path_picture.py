"""The problem and the pivots so far, as a picture. It is never told the question, so it cannot hint."""

from collections.abc import Sequence
from itertools import pairwise, takewhile

from trainer.maths.engine.result import Result
from trainer.maths.engine.standard_form import StandardForm
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.notated import artificial_sum_name
from trainer.teaching.tableau.region_picture import as_floats, box_around, ray_end, region_in
from trainer.view.picture import Picture

_MOST_ROWS = {2: 24, 3: 8}
"""A region is drawn only for so many variables, and up to so many rows."""


def path_picture(seen: Sequence[Tableau], stray: Tableau | None = None, result: Result | None = None) -> Picture:
    """The path through the region, or else the objective pivot by pivot. A wrong pivot would lead to `stray`."""
    # A change of phase, or a dropped row, is no pivot.
    tableaux = [old for old, new in pairwise(seen) if not set(new.basis) <= set(old.basis)]
    tableaux.append(seen[-1])
    problem = seen[0].form.problem
    size = len(problem.variables)
    try:
        if size in _MOST_ROWS and len(problem.constraints) <= _MOST_ROWS[size]:
            return _through_the_region(tableaux, stray, result)
        return _objective_by_pivot(tableaux)
    except OverflowError:  # Its numbers are too large for floats.
        return Picture()


def _through_the_region(tableaux: Sequence[Tableau], stray: Tableau | None, result: Result | None) -> Picture:
    form = tableaux[0].form
    path = [tableau.coordinates for tableau in tableaux]
    box = box_around(form.problem, [*path, stray.coordinates] if stray else path)
    at_last_point = list(takewhile(lambda point: point == path[-1], reversed(path)))
    return Picture(
        form.problem.variables,
        tuple(as_floats(point) for point in path),
        region_in(box, form.problem, _line_names(form)),
        stays=len(at_last_point) - 1,
        stray=as_floats(stray.coordinates) if stray else None,
        ray_end=ray_end(box, path[-1], tuple(result.ray.values())) if result and result.ray else None,
        empty=result is not None and result.status == "infeasible",
    )


def _line_names(form: StandardForm) -> tuple[str, ...]:
    """Each row's line gets the name of its slack, which is 0 along it. An equation gets its number."""
    names = []
    for index, row in enumerate(form.problem.constraints):
        if row.relation == "=":
            names.append(f"({index + 1})")
        else:
            names.append(form.names[form.slack_of(form.origins.index(index)) or 0])
    return tuple(names)


def _objective_by_pivot(tableaux: Sequence[Tableau]) -> Picture:
    """What is being improved now, after each pivot that was made for it."""
    in_phase_one = _seeks_feasibility(tableaux[-1])
    levels = []
    for count, tableau in enumerate(tableaux):
        if _seeks_feasibility(tableau) == in_phase_one:
            level = tableau.cost(1) if in_phase_one else tableau.objective
            levels.append((float(count), float(level)))
    name = artificial_sum_name(tableaux[0]) if in_phase_one else "objective"
    return Picture(("pivot", name), tuple(levels))


def _seeks_feasibility(tableau: Tableau) -> bool:
    return tableau.phase == 1 or (tableau.big_m and (tableau.cost(1) > 0 or tableau.awaits_auxiliary))
