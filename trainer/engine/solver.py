"""The worked solution: the path that a rule takes when ties go to the lowest index and the top row."""

from collections.abc import Callable

from trainer import limits
from trainer.engine.problem import Problem
from trainer.engine.result import Result, Status
from trainer.engine.rules import Rule
from trainer.engine.standard import Column, Row
from trainer.engine.start import first_tableau
from trainer.engine.walk import Walk
from trainer.errors import TrainerError


class TooManyPivots(TrainerError):
    def __init__(self) -> None:
        super().__init__(
            f"this takes more than {limits.PIVOTS:,} pivots, which is the limit. Use a smaller problem or another rule."
        )


def solve(problem: Problem, rule: str = "any") -> Result:
    """Solve exactly, under the pivot rule of that name."""
    return finish(Walk.start(first_tableau(problem), Rule.named(rule)))


def finish(walk: Walk, watch: Callable[[Walk, Row, Column], None] | None = None) -> Result:
    """Run the two-phase method to its end. `watch` sees each pivot before it is made."""
    pivots: list[tuple[str, str]] = []

    def pivot(row: Row, entering: Column) -> Walk:
        if len(pivots) == limits.PIVOTS:
            raise TooManyPivots
        if watch:
            watch(walk, row, entering)
        pivots.append((walk.tableau.name(entering), walk.tableau.row_name(row)))
        return walk.pivot(row, entering)

    def ending(status: Status, column: Column | None = None) -> Result:
        return Result(status, walk.tableau, column, tuple(pivots), bool(walk.cycle))

    if walk.tableau.phase == 1:
        while walk.tableau.cost() > 0:
            if (entering := walk.usual_entering()) is None:
                return ending("infeasible")
            walk = pivot(walk.leaving_choices(entering)[0], entering)
        while (row := walk.artificial_row()) is not None:
            columns = walk.replacements(row)
            walk = pivot(row, columns[0]) if columns else walk.without(row)
        walk = walk.into_phase_two()

    while (entering := walk.usual_entering()) is not None:
        if not (rows := walk.leaving_choices(entering)):
            return ending("unbounded", entering)
        walk = pivot(rows[0], entering)
    return ending("optimal")
