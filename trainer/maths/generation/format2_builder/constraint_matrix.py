"""The left-hand sides, for costs and right-hand sides to be fitted to."""

from trainer.maths.generation.format2_builder.path_plan import Plan
from trainer.maths.generation.format2_builder.random_bytes import Stream

_FEW = (-2, -1, -1, 1, 1, 1, 2, 2, 3, 3, 4, 5)
_USUAL = (-2, -1, -1, -1, 0, 1, 1, 1, 1, 2, 2, 3)
_LONG = (-1, 0, 1, 1, 1, 2, 2, 3)


def left_sides(plan: Plan, stream: Stream) -> list[list[int]]:
    """Small problems need more values to differ; large ones need more zeros to keep small denominators."""
    n, m = plan.variables, len(plan.relations)
    entries = _FEW if n * m <= 6 else (_LONG if plan.is_long else _USUAL) + (0,) * (n * m // 12)
    ray = stream.shuffled(range(n))[:2] if plan.ending == "unbounded" and n > 1 else []
    rows: list[list[int]] = []
    while len(rows) < m:
        row = stream.picks(entries, n + plan.spares)
        if ray:
            relation = plan.relations[len(rows)]
            drift = stream.pick((0, 0, 1, 2)) * ((relation == ">=") - (relation == "<="))
            row[ray[0]] = drift - row[ray[1]]
        if n == 1 or max(row) > 0:
            rows.append(row)
    return rows
