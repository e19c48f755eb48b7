"""The problem and the way so far, as a picture. It is never told the question, so it cannot hint."""

from collections.abc import Sequence
from itertools import pairwise

from trainer.maths.engine.result import Result
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.region import box_around, floats, ray_end, region_in
from trainer.teaching.tableau.voice import artificial_sum_name
from trainer.view.picture import Picture

MOST_ROWS = {2: 24, 3: 8}
"""For a region to be drawn, by the number of variables."""


def journey(seen: Sequence[Tableau], stray: Tableau | None, result: Result | None) -> Picture:
    # A change of phase, or a dropped row, is no pivot.
    tableaux = (*(old for old, new in pairwise(seen) if not set(new.basis) <= set(old.basis)), seen[-1])
    problem = seen[0].form.problem
    try:
        if len(problem.constraints) > MOST_ROWS.get(len(problem.variables), -1):
            return _levels(tableaux)
        return _through_the_region(tableaux, stray, result)
    except OverflowError:
        return Picture()


def _through_the_region(tableaux: Sequence[Tableau], stray: Tableau | None, result: Result | None) -> Picture:
    form, path = tableaux[0].form, [tableau.place for tableau in tableaux]
    box = box_around(form.problem, [*path, *([stray.place] if stray else [])])
    # Each line gets the name of its slack, which is 0 along it; an equation gets its number.
    names = tuple(
        f"({index + 1})" if row.relation == "=" else form.names[form.slack_of(form.origins.index(index)) or 0]
        for index, row in enumerate(form.problem.constraints)
    )
    return Picture(
        form.problem.variables,
        tuple(map(floats, path)),
        region_in(box, form.problem, names),
        stays=next((count for count, point in enumerate(reversed(path)) if point != path[-1]), len(path)) - 1,
        stray=floats(stray.place) if stray else None,
        ray_end=ray_end(box, path[-1], tuple(result.ray.values())) if result and result.ray else None,
        empty=result is not None and result.status == "infeasible",
    )


def _levels(tableaux: Sequence[Tableau]) -> Picture:
    """What is being improved now, after each pivot made for it."""

    def seeks_feasibility(tableau: Tableau) -> bool:
        return tableau.phase == 1 or (tableau.big_m and (tableau.cost(1) > 0 or tableau.opening))

    now = seeks_feasibility(tableaux[-1])
    levels = (
        (float(count), float(tableau.cost(1) if now else tableau.objective))
        for count, tableau in enumerate(tableaux)
        if seeks_feasibility(tableau) == now
    )
    return Picture(("pivot", artificial_sum_name(tableaux[0]) if now else "objective"), tuple(levels))
