"""The path that the solution of one student's problem is to take, drawn before any of the problem's numbers."""

from dataclasses import dataclass

from trainer.maths.engine.problem import Relation
from trainer.maths.engine.result import Status
from trainer.maths.generation.format2_builder.random_bytes import RandomBytes
from trainer.maths.generation.requirements import Order

_ARTIFICIAL_RELATIONS: tuple[Relation, ...] = (">=", ">=", "=")


@dataclass(frozen=True)
class PlannedPivot:
    reuses_column: bool
    """Whether a variable enters that has been basic before."""
    reuses_row: bool
    """Whether a variable leaves that has entered before."""


@dataclass(frozen=True)
class PathPlan:
    """A plan is always for the primal method. For the dual method, the problem is planned transposed."""

    variables: int
    relations: tuple[Relation, ...]
    redundant_weights: tuple[int, ...]
    """How much of each row goes into a further, redundant row; empty if there is to be no such row."""
    pivots: tuple[PlannedPivot, ...]
    ending: Status
    degenerate_after: int | None
    """After how many pivots a basic variable is to be 0, if ever. Unless that is at the start, it takes a tie."""
    stalls: bool
    """Whether the variable at 0 is the next to leave, which makes that pivot degenerate."""
    multiple_optima: bool
    """Whether the optimum is to have a reduced cost of 0."""
    spare_columns: int
    """How many columns to draw beyond those needed, since most cannot enter when their turn comes."""

    @property
    def is_long(self) -> bool:
        return len(self.pivots) > 4


def draw_plan(order: Order, random: RandomBytes) -> PathPlan:
    variables = order.variables
    rows = order.constraints
    ending = order.ending
    if order.style == "dual":
        variables, rows = rows, variables
        if ending == "infeasible":
            ending = "unbounded"
    if "redundant-row" in order.features:
        rows -= 1  # The redundant row is made from the others at the end.

    if order.starts_outside and order.style != "dual":
        relations, redundant_weights = _draw_phase_one_rows(order, rows, random)
        spare_columns = 0
    else:
        relations = ["<=" for _ in range(rows)]
        redundant_weights = []
        spare_columns = max(3 * min(order.pivot_count, variables) - variables - 1, 0)
    degenerate_after = _draw_degenerate_vertex(order, rows, random)
    pivots = _draw_pivots(order.pivot_count, variables, rows, random)
    return PathPlan(
        variables=variables,
        relations=tuple(relations),
        redundant_weights=tuple(redundant_weights),
        pivots=pivots,
        ending=ending,
        degenerate_after=degenerate_after,
        stalls="degenerate" in order.features,
        multiple_optima="multiple-optima" in order.features,
        spare_columns=spare_columns,
    )


def _draw_phase_one_rows(order: Order, rows: int, random: RandomBytes) -> tuple[list[Relation], list[int]]:
    """The rows' relations, and their weights in a redundant row if there is to be one.

    Some rows need an artificial, though no more than the pivots can drive out.
    """
    never_driven_out = 1 if order.ending == "infeasible" else 0
    most_artificials = min(rows, order.pivot_count + never_driven_out)
    if order.features & {"tie", "degenerate"}:
        most_artificials -= 1  # A row and a pivot are kept for that feature.
    artificials = random.pick(range(1, max(most_artificials, 1) + 1))
    relations = random.picks(_ARTIFICIAL_RELATIONS, artificials)
    for _ in range(rows - artificials):
        relations.append("<=")

    weights = [0] * rows
    if "redundant-row" in order.features:
        # It is a combination of the first two rows, or a multiple of the first. Those have to be equations.
        first_weights = [1, random.pick((1, 1, 2))] if artificials > 1 else [random.pick((2, 3))]
        for row, weight in enumerate(first_weights):
            relations[row] = "="
            weights[row] = weight

    row_order = random.shuffled(range(rows))
    relations = [relations[i] for i in row_order]
    if not any(weights):
        return relations, []
    return relations, [weights[i] for i in row_order]


def _draw_degenerate_vertex(order: Order, rows: int, random: RandomBytes) -> int | None:
    """After how many pivots a basic variable is to be 0; `None` if the order needs no such vertex."""
    features = order.features
    if "degenerate" in features:
        last = order.pivot_count - 1  # The degenerate pivot has to follow.
    elif "tie" in features and "redundant-row" not in features:  # A redundant row brings a tie by itself.
        last = order.pivot_count
    else:
        return None
    first = 1 if "tie" in features or order.style == "dual" else 0
    last = max(min(last, rows - 1), first)
    return random.pick(range(first, last + 1))


def _draw_pivots(length: int, variables: int, rows: int, random: RandomBytes) -> tuple[PlannedPivot, ...]:
    """Every row is as likely as any other, and so is every column but that of the variable that has just left."""
    pivots = []
    used_columns = 0
    used_rows = 0
    for _ in range(length):
        # No variable can come back until two rows have changed, and small numbers seldom allow one row three times.
        can_reuse_column = used_rows > 1
        can_reuse_row = used_rows > 1 or used_columns < 2
        reuses_column = can_reuse_column and random.chance(used_columns - 1, out_of=variables - 1)
        reuses_row = can_reuse_row and random.chance(used_rows, out_of=rows)
        if not reuses_column:
            used_columns += 1
        if not reuses_row:
            used_rows += 1
        pivots.append(PlannedPivot(reuses_column, reuses_row))
    return tuple(pivots)
