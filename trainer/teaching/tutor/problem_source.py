"""Where an exercise's problem comes from. Grades depend on each student's problem, so the seeds are frozen."""

from dataclasses import dataclass

from trainer.common.student_ids import student_key
from trainer.common.text import composed
from trainer.maths.engine.problem import Problem, Sense
from trainer.maths.generation.format1_search.search import generate, specimen
from trainer.maths.generation.format2_builder.builder import build
from trainer.maths.generation.requirements import Order
from trainer.teaching.tutor.settings import ProblemGenerator, Settings
from trainer.teaching.tutor.story import Story
from trainer.teaching.tutor.task import ExerciseTask


@dataclass(frozen=True)
class NoProblem:
    """The source of an exercise that has no linear program: a quiz, or a tableau with letters in it.

    Its tasks are given none. But scripts are promised a `problem` and a solution for every exercise, and saved
    fingerprints hold one, so those see a program with no variables.
    """

    sense: Sense = "maximize"


ProblemSource = Problem | Order | Story | NoProblem


def specimen_of(source: ProblemSource, task: ExerciseTask, settings: Settings) -> Problem:
    """A problem from that source that depends on no student."""
    if isinstance(source, Problem):
        return source
    if isinstance(source, NoProblem):
        return Problem(source.sense, (), (), (), ())
    if isinstance(source, Story):
        return source.problem(source.usual_numbers)
    if settings.format == 1:
        return specimen(source, task.start)
    return build(source, task.start, ())


def generate_problem(order: Order, task: ExerciseTask, exercise_id: str, settings: Settings) -> Problem:
    """The problem of the student and the attempt that the settings name."""
    generator: ProblemGenerator
    if settings.format == 1:
        generator = generate
        seed = _with_secret((settings.pack, exercise_id, student_key(settings.student)), settings)
    else:
        generator = build
        seed = seed_for(exercise_id, settings)
    if settings.make_problem:
        return settings.make_problem(generator, order, task.start, seed)
    return generator(order, task.start, seed)


def seed_for(exercise_id: str, settings: Settings) -> tuple[str, ...]:
    """The seed of a story's numbers, and of a generated problem from format 2 on."""
    public = composed(settings.pack), composed(exercise_id), student_key(settings.student), str(settings.attempt)
    return _with_secret(public, settings)


def _with_secret(seed: tuple[str, ...], settings: Settings) -> tuple[str, ...]:
    return (*seed, settings.secret) if settings.secret else seed
