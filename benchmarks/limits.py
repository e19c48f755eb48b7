"""Below the limits, cost grows in step with size. Past them, the refusal is quick."""

import random
import zipfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.grading import fixed_pack, write_class
from benchmarks.measure import TRAINER, Figure, run, seconds
from benchmarks.solving import dense, dense_pack
from trainer.common import limits
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.maths.engine.problem_families import klee_minty
from trainer.teaching.packs.check import check_pack
from trainer.teaching.packs.writer import pack_yaml
from trainer.teaching.tutor.attempt import Answer


def growth(folder: Path) -> Iterator[Figure]:
    chance, pack = random.Random(1), fixed_pack(folder)
    packs = [dense_pack(folder / f"{n}.yaml", [dense(3, 3, chance) for _ in range(n)]) for n in (20, 200)]
    small, large = (seconds(lambda path=path: check_pack(path)) for path in packs)
    yield Figure("check 200 exercises against 20", f"{large / small:.1f}×", "about 10×", large < 15 * small)
    small, large = (run([*TRAINER, "grade", pack, write_class(pack, size)]).seconds for size in (200, 2000))
    yield Figure("grade 2,000 students against 200", f"{large / small:.1f}×", "about 10×", large < 15 * small)


def _packs_past_the_limits() -> dict[str, str]:
    def problem(objective: str, rows: str = "") -> str:
        return f"exercises:\n- id: a\n  max: {objective}\n  subject_to: [{rows}]"

    return {
        "file size": "#" * 50_000_000,
        "nesting": "exercises: " + "[" * 1_000_000,
        "aliases": "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)),
        "values": "exercises: [" + "1," * 900_000 + "]",
        "digits": problem("9" * 1_900_000 + "x"),
        "exponent": problem("1e999999999x"),
        "brackets": problem("(" * 1_900_000),
        "rows": problem("x", "x <= 1, " * 90_000),
        "columns": problem("+".join(f"x{i}" for i in range(200_000))),
        "pivots": pack_yaml("a", {"a": klee_minty(25)}),
    }


def refusals(folder: Path) -> Iterator[Figure]:
    costs, pack = {}, fixed_pack(folder)
    for name, text in _packs_past_the_limits().items():
        (folder / "bad.yaml").write_text(text)
        costs[name] = run([*TRAINER, "solve", folder / "bad.yaml"], status=2)
    work = (SubmittedAttempt("tie", "", (Answer("x1"),) * 150_000),)
    (folder / "long.json").write_text(Submission("fixed", "a", work).to_json({"tie": ""}, work))
    with zipfile.ZipFile(folder / "bomb.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for index in range(300):
            archive.writestr(f"{index}.json", " " * limits.FILE_BYTES)
    for file, count in (("many.zip", 4 * limits.ZIP_FILES), ("more.zip", 20 * limits.ZIP_FILES)):
        with zipfile.ZipFile(folder / file, "w") as archive:
            for index in range(count):
                archive.writestr(f"{index}.json", "")
    handed_in = {"answers": "long.json", "zip size": "bomb.zip", "zip files": "many.zip", "zip list": "more.zip"}
    for name, file in handed_in.items():
        costs[name] = run([*TRAINER, "grade", pack, folder / file], status=1)
    slowest, memory = max(costs, key=lambda name: costs[name].seconds), max(c.megabytes for c in costs.values())
    measured = f"slowest {costs[slowest].seconds:.2f} s ({slowest}), at most {memory:.0f} MB"
    yield Figure(
        f"refusal past each of {len(costs)} limits",
        measured,
        "2 s, 300 MB",
        costs[slowest].seconds < 2 and memory < 300,
    )
