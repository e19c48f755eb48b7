"""The topics, in teaching order, and what they declare between them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import import_module

from trainer.maths.engine.result import Result
from trainer.teaching.tutor.documents import solution_blocks
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.part_attempt import Mistake
from trainer.teaching.tutor.task import Task
from trainer.teaching.tutor.topic import Topic
from trainer.view.document import Block

FOLDERS = (
    "primal",
    "two_phase",
    "arithmetic",
    "standard_form",
    "bases",
    "big_m",
    "revised",
    "dual_simplex",
    "modelling",
    "graph",
    "set_up",
    "duality",
    "sensitivity",
    "reading",
    "quiz",
)
TOPICS: list[Topic] = [import_module(f"trainer.teaching.topics.{folder}.topic").TOPIC for folder in FOLDERS]

TASKS = [task for topic in TOPICS for task in topic.tasks]
PARTS = {task.kind: task for topic in TOPICS for task in topic.parts}
KINDS = list(dict.fromkeys(task.kind for task in TASKS))
METHODS = list(dict.fromkeys(task.method for task in TASKS))
MISTAKES = {code: text for topic in TOPICS for code, text in topic.mistakes.items()}
HABITS = MISTAKES | {code: text for topic in TOPICS for code, text in topic.habits.items()}
SKILLS = {skill: title for topic in TOPICS for skill, title in topic.skills.items()}
TRAPS = {name: trap for topic in TOPICS for name, trap in topic.traps.items()}


def task_named(kind: str = KINDS[0], method: str = METHODS[0]) -> type[Task]:
    """A kind that has only one method passes over the one named."""
    tasks = [task for task in TASKS if task.kind == kind]
    return next((task for task in tasks if task.method == method), tasks[0])


def solved(exercise: Exercise, result: Result | None = None) -> Iterator[Block]:
    """The worked solution, and what the topics have to add about its optimum. `result` saves solving again."""
    yield from solution_blocks(exercise)
    if (
        any(part.task.kind == KINDS[0] or part.task.needs_optimum for part in exercise.asked)
        and (result := result or exercise.result).status == "optimal"
    ):
        optimum = exercise.as_original(result)
        yield from (block for topic in TOPICS if topic.report for block in topic.report(optimum))


def by_kind(mistakes: Iterable[Mistake]) -> tuple[tuple[str, int], ...]:
    """Each kind's description and count, commonest first."""
    return tuple(Counter(MISTAKES[mistake.feedback.code] for mistake in mistakes).most_common())
