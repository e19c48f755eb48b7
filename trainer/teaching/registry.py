"""The list of topics, and what they declare between them. No other code imports a topic."""

from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import import_module

from trainer.maths.engine.result import Result
from trainer.teaching.tutor.documents import solution_blocks
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.part_attempt import Mistake
from trainer.teaching.tutor.task import ExerciseTask, Needs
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
    "tableau_reading",
    "quiz",
)
"""The folders in `topics`, in teaching order. Each has a `topic.py` that holds its `TOPIC`."""

TOPICS: list[Topic] = [import_module(f"trainer.teaching.topics.{folder}.topic").TOPIC for folder in FOLDERS]

_TASKS = [task for topic in TOPICS for task in topic.tasks]
EXERCISE_TASKS = [task for task in _TASKS if issubclass(task, ExerciseTask)]
PART_TASKS = {task.kind: task for task in _TASKS if not issubclass(task, ExerciseTask)}
"""The tasks that stand only among an exercise's `parts`, by kind."""
KINDS = list(dict.fromkeys(task.kind for task in EXERCISE_TASKS))
METHODS = list(dict.fromkeys(task.method for task in EXERCISE_TASKS))
USUAL_KIND = KINDS[0]
USUAL_METHOD = METHODS[0]

MISTAKES = {code: text for topic in TOPICS for code, text in topic.mistakes.items()}
HABITS = MISTAKES | {code: text for topic in TOPICS for code, text in topic.habits.items()}
SKILLS = {skill: title for topic in TOPICS for skill, title in topic.skills.items()}
DRILLS = {name: drill for topic in TOPICS for name, drill in topic.drills.items()}


def task_named(kind: str = USUAL_KIND, method: str = USUAL_METHOD) -> type[ExerciseTask]:
    """The task of that kind and method. A kind that has only one method passes over the one named."""
    tasks = [task for task in EXERCISE_TASKS if task.kind == kind]
    return next((task for task in tasks if task.method == method), tasks[0])


def keys_clashing_with(key: str) -> list[str]:
    """The tasks' keys that cannot stand beside `generate`, or beside `tableau`."""
    return [clashing for task in EXERCISE_TASKS for clashing in task.clashing_keys.get(key, ())]


def solution_with_reports(exercise: Exercise, result: Result | None = None) -> Iterator[Block]:
    """The worked solution, and what the topics have to add about its optimum. `result` saves solving again."""
    yield from solution_blocks(exercise)
    tasks = [part.task for part in exercise.all_parts]
    if not any(task.kind == USUAL_KIND or task.needs is Needs.OPTIMUM for task in tasks):
        return
    result = result or exercise.result
    if result.status == "optimal":
        optimum = exercise.as_original(result)
        for topic in TOPICS:
            if topic.report:
                yield from topic.report(optimum)


def count_by_kind(mistakes: Iterable[Mistake]) -> tuple[tuple[str, int], ...]:
    """The description of each kind of mistake, with its count, commonest first."""
    return tuple(Counter(MISTAKES[mistake.feedback.code] for mistake in mistakes).most_common())
