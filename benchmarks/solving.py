"""The engine: against other exact solvers, and on Netlib."""

import json
import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

import trainer
from benchmarks.measure import TRAINER, Figure, run, seconds

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT.parent / "shared" / "samples"
Dense = tuple[list[list[int]], list[int], list[int]]


def dense(rows: int, columns: int, chance: random.Random) -> Dense:
    a = [[chance.randint(1, 20) for _ in range(columns)] for _ in range(rows)]
    return a, [chance.randint(100, 200) for _ in range(rows)], [chance.randint(1, 20) for _ in range(columns)]


def dense_pack(path: Path, problems: list[Dense]) -> Path:
    exercises = [
        {"id": f"p{index}", "maximize": c, "subject_to": {"A": a, "op": "<=", "b": b}}
        for index, (a, b, c) in enumerate(problems)
    ]
    path.write_text(json.dumps({"exercises": exercises}))
    return path


def against_rivals(folder: Path) -> Iterator[Figure]:
    chance = random.Random(1)
    for rows, columns, count in ((3, 4, 100), (10, 15, 30), (30, 40, 10)):
        numbers = [dense(rows, columns, chance) for _ in range(count)]
        problems = [each.problem for each in trainer.load_pack(dense_pack(folder / "dense.yaml", numbers)).exercises]

        def optima(problems: list = problems) -> list[str]:
            return [str(trainer.solve(problem, rule="dantzig").value) for problem in problems]

        ours = seconds(optima)
        command = [ROOT / ".venv/rivals/bin/python", Path(__file__).with_name("rivals.py")]
        rivals = json.loads(
            subprocess.run(command, input=json.dumps(numbers), text=True, capture_output=True, check=True).stdout
        )
        if any(found != optima() for _, found in rivals.values()):
            raise RuntimeError("the solvers disagree")
        ratios = ", ".join(f"{theirs / ours:.1f}× {name}" for name, (theirs, _) in rivals.items())
        measured = f"{ours / count * 1000:.2f} ms: {ratios}"
        yield Figure(f"solve, dense {rows}×{columns}", measured, "4× Sage", rivals["Sage"][0] >= 4 * ours)


def netlib(folder: Path) -> Iterator[Figure]:
    if not SAMPLES.is_dir():
        yield Figure("Netlib", "skipped: the samples are absent")
        return
    names = [each["name"] for each in json.loads((SAMPLES / "index.json").read_text()) if "Netlib" in each["note"]]
    for label, flags in (("--json", ["--json"]), ("every step told", [])):
        costs = {name: run([*TRAINER, "solve", SAMPLES / name, *flags]) for name in names}
        slowest, memory = max(costs, key=lambda name: costs[name].seconds), max(c.megabytes for c in costs.values())
        measured = f"slowest {costs[slowest].seconds:.2f} s ({slowest}), at most {memory:.0f} MB"
        met = costs[slowest].seconds < 5 and memory < 300
        yield Figure(f"{len(names)} Netlib files, {label}", measured, "5 s, 300 MB", met)
