"""What is to be right in one student's problem, drawn before any of its numbers."""

from dataclasses import dataclass

from trainer.maths.engine.problem import Relation
from trainer.maths.engine.result import Status
from trainer.maths.generation.format2_builder.random_bytes import Stream
from trainer.maths.generation.requirements import Order


@dataclass(frozen=True)
class Turn:
    """One pivot."""

    old_column: bool
    """Whether a variable enters that has been basic before."""
    old_row: bool
    """Whether a variable leaves that has entered before."""


@dataclass(frozen=True)
class Plan:
    """For the primal method. An order of the dual style is planned transposed."""

    variables: int
    relations: tuple[Relation, ...]
    weights: tuple[int, ...]
    """Of each row in a further, redundant one; empty if there is to be none."""
    turns: tuple[Turn, ...]
    ending: Status
    pinned: int | None
    """After how many pivots a basic variable is to be 0, which takes a tie."""
    stalls: bool
    """Whether that variable is the next to leave."""
    level: bool
    """Whether the optimum is to have a reduced cost of 0."""
    spares: int
    """Columns drawn beyond those needed, since most cannot enter when their turn comes."""

    @property
    def is_long(self) -> bool:
        return len(self.turns) > 4

    @classmethod
    def drawn(cls, order: Order, stream: Stream) -> "Plan":
        features, dual = order.features, order.style == "dual"
        n, m = (order.constraints, order.variables) if dual else (order.variables, order.constraints)
        m -= "redundant-row" in features
        relations: list[Relation] = ["<="] * m
        weights: list[int] = []
        if order.starts_outside and not dual:
            relations, weights = _outside(order, m, stream)
        stalls, pinned = "degenerate" in features, None
        if stalls or ("tie" in features and not weights):
            first = int("tie" in features or dual)
            pinned = stream.pick(range(first, max(min(order.length - stalls, m - 1), first) + 1))
        ending: Status = "unbounded" if dual and order.ending == "infeasible" else order.ending
        turns, level = _turns(n, m, order.length, stream), "multiple-optima" in features
        spares = 0 if order.starts_outside and not dual else max(3 * min(order.length, n) - n - 1, 0)
        return cls(n, tuple(relations), tuple(weights), turns, ending, pinned, stalls, level, spares)


def _turns(n: int, m: int, length: int, stream: Stream) -> tuple[Turn, ...]:
    """Every row is as likely as any other, and so is every column but that of the variable that has just left."""
    turns, columns, rows = [], 0, 0
    for _ in range(length):
        # No variable can come back until two rows have changed, and small numbers seldom allow one row three times.
        turn = Turn(
            rows > 1 and stream.chance(columns - 1, n - 1), (rows > 1 or columns < 2) and stream.chance(rows, m)
        )
        columns, rows = columns + (not turn.old_column), rows + (not turn.old_row)
        turns.append(turn)
    return tuple(turns)


def _outside(order: Order, m: int, stream: Stream) -> tuple[list[Relation], list[int]]:
    """Rows of which some need an artificial, though no more than the pivots can drive out."""
    kept = bool(order.features & {"tie", "degenerate"})  # A row and a pivot are kept for those.
    most = max(min(m, order.length + (order.ending == "infeasible")) - kept, 1)
    artificials = stream.pick(range(1, most + 1))
    weights = [0] * m
    kinds: tuple[Relation, ...] = (">=", ">=", "=")
    relations = stream.picks(kinds, artificials)
    relations += ["<=" for _ in range(m - artificials)]
    if "redundant-row" in order.features:
        parents = [1, stream.pick((1, 1, 2))] if artificials > 1 else [stream.pick((2, 3))]
        for row, weight in enumerate(parents):
            relations[row], weights[row] = "=", weight
    places = stream.shuffled(range(m))
    return [relations[i] for i in places], [weights[i] for i in places] if any(weights) else []
