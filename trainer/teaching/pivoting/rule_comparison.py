"""How many pivots each rule takes on the same problems, for the `compare` command."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from trainer.maths.engine.problem_families import klee_minty, perturbed_cube, random_problem
from trainer.maths.engine.rules import RULES, Rule
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.seeded_dice import Dice
from trainer.teaching.pivoting.primal.method import PrimalMethod
from trainer.teaching.tutor.exercise import Exercise

SHORT_NAMES = {
    "dantzig": "dantzig",
    "bland": "bland",
    "greatest-improvement": "greatest",
    "steepest-edge": "steepest",
    "lexicographic": "lexicographic",
}
"""The heading of each rule's column."""
COMPARED_RULES = {name: RULES[name] for name in SHORT_NAMES}


@dataclass(frozen=True)
class PivotCounts:
    """Means over a case's problems, and how many of those problems cycled."""

    pivots: Fraction
    degenerate: Fraction
    cycles: int


@dataclass(frozen=True)
class Case:
    """One row of the comparison: an exercise, or the problems of one size."""

    name: str
    starts: Sequence[Callable[[Rule], Walk]]
    """For each problem, what starts it under a rule."""

    def counts(self, rule: Rule) -> PivotCounts:
        surveys = [Survey.of(start(rule)) for start in self.starts]
        return PivotCounts(
            pivots=Fraction(sum(len(survey.steps) for survey in surveys), len(surveys)),
            degenerate=Fraction(sum(survey.degenerate_pivots for survey in surveys), len(surveys)),
            cycles=sum(1 for survey in surveys if survey.result.cycled),
        )


def exercise_case(exercise: Exercise) -> Case:
    """The exercise's problem by the two-phase method, which has all the rules."""
    task = exercise.task
    if isinstance(task, PrimalMethod):
        return Case(exercise.id, [partial(begin, exercise.problem, artificials=task.artificials, basis=task.basis)])
    return Case(exercise.id, [partial(begin, exercise.problem)])


def family_cases(family: str, largest: int, trials: int, seed: int) -> Iterator[Case]:
    """A case for each size of `klee-minty`, `cube` or `random` problems."""
    for size in range(1, largest + 1):
        if family == "random":
            dice = Dice([str(seed), str(size)])
            problems = [random_problem(size, dice.roll) for _ in range(trials)]
        elif family == "klee-minty":
            problems = [klee_minty(size)]
        else:
            problems = [perturbed_cube(size)]
        yield Case(str(size), [partial(begin, problem) for problem in problems])
