"""The verdict on a typed model of 10 variables and 10 rows."""

import random
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from operator import add
from pathlib import Path
from statistics import median

from benchmarks.measure import Figure, seconds
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.teaching.registry import task_named
from trainer.teaching.topics.modelling.task import Formulate
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise, Part
from trainer.teaching.typed_model.writing import model_as_typed

SIZE, TARGET = 10, 100


def _milliseconds(seed: int) -> Iterator[tuple[str, float]]:
    dice = random.Random(seed)

    def vector() -> tuple[Fraction, ...]:
        return tuple(Fraction(dice.randint(1, 9)) for _ in range(SIZE))

    rows = [Constraint(vector(), "<=", Fraction(dice.randint(60, 99))) for _ in range(SIZE - 1)]
    rows.append(Constraint(vector(), ">=", Fraction(10)))
    truth = Problem("maximize", tuple(f"x{j + 1}" for j in range(SIZE)), vector(), tuple(rows), (Bound(),) * SIZE)
    total = Constraint(tuple(map(add, rows[0].coefficients, rows[1].coefficients)), "<=", Fraction(200))
    answers = {
        "right, with an implied row": replace(truth, constraints=(*rows[::-1], total)),
        "one row wrong": replace(truth, constraints=(*rows[:-1], replace(rows[-1], rhs=Fraction(20)))),
        "every row wrong": replace(truth, constraints=tuple(replace(row, coefficients=vector()) for row in rows)),
        "objective wrong": replace(truth, objective=vector()),
    }
    for name, answer in answers.items():
        attempt = Attempt.begin(Exercise("e", "e", truth, task_named()(), parts=(Part(Formulate()),)))
        yield name, 1000 * seconds(partial(attempt.answer, model_as_typed(answer)), repeats=1)


def verdicts(folder: Path) -> Iterator[Figure]:
    runs = [dict(_milliseconds(seed)) for seed in range(9)]
    for name in runs[0]:
        typical = median(run[name] for run in runs)
        yield Figure(f"10×10 model, {name}", f"{typical:.0f} ms", f"{TARGET} ms", typical < TARGET)
