"""Which drill a student needs next, and the exercise that it gives them."""

from collections import Counter
from collections.abc import Sequence

from trainer.common.student_ids import student_key
from trainer.common.text import times
from trainer.maths.engine.rules import RULES
from trainer.maths.generation.format1_search.search import generate
from trainer.maths.generation.seeded_dice import Dice
from trainer.teaching.coach.skills import Evidence
from trainer.teaching.registry import DRILLS, HABITS, USUAL_KIND, USUAL_METHOD, task_named
from trainer.teaching.tutor.exercise import Exercise, Part
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.story import with_numbers

DRILL_PACK = "drill"
"""What stands for the pack's id when a drill is saved."""
_MEMORY = 60
"""A mistake counts for less with each answer after it, and for nothing after this many."""


def choose_drill(record: Sequence[Evidence], number: int) -> tuple[str, str]:
    """The name of a drill, and the reason for it. The more a habit has cost lately, the more often it comes up."""
    recent = record[-_MEMORY:]
    weights: Counter[tuple[str, str]] = Counter()
    for age, evidence in enumerate(reversed(recent)):
        for name in _drills_called_for_by(evidence):
            weights[name, evidence.code] += _MEMORY - age
    if not weights:
        common = [name for name, drill in DRILLS.items() if drill.common]
        return common[(number - 1) % len(common)], "No weak spot shows just now, so this tries a common pitfall."

    ticket = Dice([str(number)]).roll() % weights.total()
    name, code = list(weights.elements())[ticket]
    count = sum(1 for evidence in recent if evidence.code == code)
    return name, f"Chosen because you {HABITS[code]}, {times(count)} lately."


def _drills_called_for_by(evidence: Evidence) -> list[str]:
    for name, drill in DRILLS.items():
        if drill.skill in evidence.skills:
            return [name] if evidence.code in HABITS else []
    return [name for name, drill in DRILLS.items() if evidence.code in drill.codes]


def drill_exercise(name: str, reason: str, student: str, number: int) -> Exercise:
    """The same arguments always give the same exercise, so a drill is saved as no more than these."""
    drill = DRILLS[name]
    values = {"rule": RULES["dantzig"], **drill.exercise_keys}
    task_class = task_named(values.pop("kind", USUAL_KIND), values.pop("method", USUAL_METHOD))
    task = task_class(**values)
    seed = DRILL_PACK, name, student_key(student), str(number)
    if drill.story:
        numbers = drill.story.draw(seed, task.check)
        problem = drill.story.problem(numbers)
        intro = f"{with_numbers(drill.story.text, numbers)}\n\n{reason}"
    else:
        problem = generate(drill.order, task.start, seed, drill.suits)
        intro = f"{reason} It has {drill.feature}."
    parts = (Part(drill.part),) if drill.part else ()
    title = f"{number}. {drill.title}"
    return Exercise(str(number), title, problem, task, intro, settings=Settings(DRILL_PACK), parts=parts)
