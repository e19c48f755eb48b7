"""The generator of format 2 against that of format 1."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.grading import ORDERS
from benchmarks.measure import Figure
from trainer.teaching.packs.loader import load_pack

TARGET = 5
CASES = (
    ("3×3, ten orders", [f"variables: 3, constraints: 3, {order}" for order in ORDERS], 40),
    ("5×5, 7 pivots", ["variables: 5, constraints: 5, pivots: 7"], 10),
)


def _milliseconds(folder: Path, pack_format: int, orders: Sequence[str], students: int) -> float:
    """The mean for one problem."""
    path = folder / f"orders-{pack_format}.yaml"
    lines = [f"  - {{id: e{i}, generate: {{{order}}}}}" for i, order in enumerate(orders)]
    path.write_text("\n".join([f"format: {pack_format}", "id: orders", "exercises:", *lines]))
    exercises = load_pack(path).exercises
    start = time.process_time()
    problems = [exercise.for_student(str(student)).problem for exercise in exercises for student in range(students)]
    return (time.process_time() - start) * 1000 / len(problems)


def generation(folder: Path) -> Iterator[Figure]:
    for name, orders, students in CASES:
        old, new = (_milliseconds(folder, pack_format, orders, students) for pack_format in (1, 2))
        measured = f"{new:.1f} ms against {old:.0f} ms in format 1: {old / new:.0f}× as fast"
        yield Figure(f"generate {name}", measured, f"{TARGET}×", old >= TARGET * new)
