"""Random left-hand sides, for costs and right-hand sides to be fitted to."""

from trainer.maths.engine.problem import Relation
from trainer.maths.generation.format2_builder.path_plan import PathPlan
from trainer.maths.generation.format2_builder.random_bytes import RandomBytes

# An entry that is listed twice is twice as likely.
_ENTRIES_FOR_SMALL_PROBLEMS = (-2, -1, -1, 1, 1, 1, 2, 2, 3, 3, 4, 5)
_ENTRIES_FOR_LONG_PATHS = (-1, 0, 1, 1, 1, 2, 2, 3)
_USUAL_ENTRIES = (-2, -1, -1, -1, 0, 1, 1, 1, 1, 2, 2, 3)

_SAFE_DIRECTION: dict[Relation, int] = {"<=": -1, ">=": 1, "=": 0}
"""The way in which a row's left-hand side can move for ever without breaking the row."""


def draw_matrix(plan: PathPlan, random: RandomBytes) -> list[list[int]]:
    """A row for each relation of the plan, with an entry for each variable and each spare column.

    For an unbounded ending, two columns are made into a ray: raising both alike breaks no row.
    """
    entries = _possible_entries(plan)
    ray: list[int] = []
    if plan.ending == "unbounded" and plan.variables > 1:
        ray = random.shuffled(range(plan.variables))[:2]

    rows: list[list[int]] = []
    while len(rows) < len(plan.relations):
        row = random.picks(entries, plan.variables + plan.spare_columns)
        if ray:
            first, second = ray
            relation = plan.relations[len(rows)]
            change_along_ray = random.pick((0, 0, 1, 2)) * _SAFE_DIRECTION[relation]
            row[first] = change_along_ray - row[second]
        if plan.variables == 1 or max(row) > 0:  # A row with nothing positive would look odd, and is drawn again.
            rows.append(row)
    return rows


def _possible_entries(plan: PathPlan) -> tuple[int, ...]:
    """Small problems need more values to differ; large ones need more zeros to keep small denominators."""
    size = plan.variables * len(plan.relations)
    if size <= 6:
        return _ENTRIES_FOR_SMALL_PROBLEMS
    entries = _ENTRIES_FOR_LONG_PATHS if plan.is_long else _USUAL_ENTRIES
    return entries + (0,) * (size // 12)
