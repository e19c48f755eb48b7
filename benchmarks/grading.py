"""Grading a class."""

import os
import random
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import TRAINER, Cost, Figure, run
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.teaching.packs.catalog import open_pack
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.packs.writer import pack_yaml
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise

ORDERS = [
    "pivots: 3",
    "pivots: 3, features: [degenerate]",
    "pivots: 2, features: [tie]",
    "pivots: 3, features: [phase-one]",
    "pivots: 3, features: [redundant-row]",
    "pivots: 2, features: [multiple-optima]",
    "pivots: 2, ending: unbounded",
    "pivots: 2, ending: infeasible",
    "pivots: 3, features: [phase-one, degenerate]",
    "pivots: 2",
]


def generated_pack(folder: Path) -> Path:
    lines = [f"  - {{id: e{i}, generate: {{variables: 3, constraints: 3, {order}}}}}" for i, order in enumerate(ORDERS)]
    (folder / "generated.yaml").write_text("\n".join(["format: 2", "id: generated", "exercises:", *lines]))
    return folder / "generated.yaml"


def fixed_pack(folder: Path) -> Path:
    exercises = [exercise for name in ("degeneracy", "two-phase") for exercise in open_pack(name).exercises][:10]
    (folder / "fixed.yaml").write_text(pack_yaml("fixed", {exercise.id: exercise.problem for exercise in exercises}))
    return folder / "fixed.yaml"


def _played(exercise: Exercise, chance: random.Random) -> SubmittedAttempt:
    """One answer in four is a guess, so students make mistakes and take different paths."""
    attempt = Attempt.begin(exercise)
    while question := attempt.question:
        attempt = attempt.answer(chance.choice(question.choices) if chance.random() < 0.25 else question.solution)
    return SubmittedAttempt(exercise.id, exercise.fingerprint, attempt.answers)


def write_class(pack_path: Path, size: int) -> Path:
    pack, folder, chance = load_pack(pack_path), pack_path.with_name(f"{pack_path.stem}-{size}"), random.Random(1)
    folder.mkdir()
    for student in (f"s{number:04}" for number in range(size)):
        work = tuple(_played(exercise, chance) for exercise in pack.for_student(student).exercises)
        text = Submission(pack.id, student, work).to_json({each.exercise: each.fingerprint for each in work}, work)
        (folder / f"{student}.json").write_text(text)
    return folder


def grading(folder: Path) -> Iterator[Figure]:
    for pack, limit in ((fixed_pack(folder), 10), (generated_pack(folder), 15)):
        cost = run([*TRAINER, "grade", pack, write_class(pack, 1000), "--csv", folder / "grades.csv"])
        cost = Cost(
            cost.seconds, cost.megabytes * (1 + min(os.cpu_count() or 1, 4))
        )  # were each as large as the largest
        met = cost.seconds < limit and cost.megabytes < 300
        yield Figure(f"grade 1,000 × 10, {pack.stem} pack", str(cost), f"{limit} s, 300 MB", met)
