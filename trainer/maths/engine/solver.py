"""The worked solution: the path that a rule takes when ties go to the lowest index and the top row."""

from collections.abc import Callable

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.starting_basis import begin, method_named
from trainer.maths.engine.walk import Pivot, Walk


class TooManyPivots(TrainerError):
    def __init__(self) -> None:
        super().__init__(
            f"this takes more than {limits.PIVOTS:,} pivots, which is the limit. Use a smaller problem or another rule."
        )


def solve(problem: Problem, rule: str = "any", *, method: str = "two-phase") -> Result:
    """Solve exactly, under the pivot rule and by the method of those names."""
    return finish(begin(problem, Rule.named(rule), method_named(method)))


def finish(walk: Walk, watch: Callable[[Walk, Pivot], None] | None = None) -> Result:
    """Take the walk to its end. `watch` sees each pivot before it is made."""
    pivots: list[tuple[str, str]] = []
    while True:
        move = walk.usual_move()
        if isinstance(move, Result):
            return Result(
                move.status,
                move.tableau,
                move.unbounded_column,
                move.infeasible_row,
                pivots=tuple(pivots),
                cycled=bool(walk.cycle),
            )
        if isinstance(move, Walk):  # A step with no pivot, such as the start of Phase II.
            walk = move
            continue
        if len(pivots) == limits.PIVOTS:
            raise TooManyPivots
        if watch:
            watch(walk, move)
        pivots.append((walk.tableau.name(move.entering), walk.tableau.row_name(move.row)))
        walk = walk.pivot(move.row, move.entering)
