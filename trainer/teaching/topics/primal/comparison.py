"""The pivot rules, side by side."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from trainer.maths.engine.problem import Problem
from trainer.maths.engine.problem_families import klee_minty, perturbed_cube, random_problem
from trainer.maths.engine.rules import RULES, Rule
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.seeded_dice import Dice
from trainer.teaching.topics.primal.pivoting import Pivoting
from trainer.teaching.topics.primal.task import Primal
from trainer.teaching.tutor.exercise import Exercise

COMPARED = {
    name: RULES[name] for name in ("dantzig", "bland", "greatest-improvement", "steepest-edge", "lexicographic")
}


@dataclass(frozen=True)
class Effort:
    """Means over a case's problems, and how many of them cycled."""

    pivots: Fraction
    degenerate: Fraction
    cycles: int


@dataclass(frozen=True)
class Case:
    name: str
    starts: Sequence[Callable[[Rule], Walk]]

    def effort(self, rule: Rule) -> Effort:
        surveys = [Survey.of(start(rule)) for start in self.starts]
        return Effort(
            Fraction(sum(len(survey.steps) for survey in surveys), len(surveys)),
            Fraction(sum(survey.degenerate_pivots for survey in surveys), len(surveys)),
            sum(survey.result.cycled for survey in surveys),
        )


def exercise_case(exercise: Exercise) -> Case:
    """Always by the two-phase method, which has all the rules."""
    task = exercise.task
    same = task if isinstance(task, Primal) else Pivoting
    return Case(exercise.id, [partial(begin, exercise.problem, artificials=same.artificials, basis=same.basis)])


def family_cases(family: str, largest: int, trials: int, seed: int) -> Iterator[Case]:
    for n in range(1, largest + 1):
        problems: list[Problem]
        if family == "random":
            dice = Dice([str(seed), str(n)])
            problems = [random_problem(n, dice.roll) for _ in range(trials)]
        else:
            problems = [klee_minty(n) if family == "klee-minty" else perturbed_cube(n)]
        yield Case(str(n), [partial(begin, problem) for problem in problems])
