"""Which trap to set next, and the exercise that sets it."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from trainer.common.student_ids import student_key
from trainer.common.text import times
from trainer.maths.engine.rules import RULES
from trainer.maths.generation.format1_search.search import generate
from trainer.maths.generation.seeded_dice import Dice
from trainer.teaching.coach.skills import Evidence
from trainer.teaching.topics.registry import HABITS, TRAPS, task_named
from trainer.teaching.tutor.exercise import Exercise, Part
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.story import filled

PACK = "drill"
MEMORY = 60
"""A mistake counts for less with each answer after it, and for nothing after this many."""


def choose_trap(record: Sequence[Evidence], number: int) -> tuple[str, str]:
    """A trap and the reason for it. The more a habit has cost lately, the more often it comes up."""
    recent = record[-MEMORY:]
    weights: Counter[tuple[str, str]] = Counter()
    for age, evidence in enumerate(reversed(recent)):
        home = next((name for name, trap in TRAPS.items() if trap.skill in evidence.skills), None)
        for name, trap in TRAPS.items():
            if (name == home and evidence.code in HABITS) if home else evidence.code in trap.codes:
                weights[name, evidence.code] += MEMORY - age
    if not weights:
        tour = [name for name, trap in TRAPS.items() if trap.common]
        return tour[(number - 1) % len(tour)], "No weak spot shows just now, so this tries a common pitfall."
    ticket = Dice([str(number)]).roll() % weights.total()
    name, code = list(weights.elements())[ticket]
    count = sum(evidence.code == code for evidence in recent)
    return name, f"Chosen because you {HABITS[code]}, {times(count)} lately."


def drill(name: str, reason: str, student: str, number: int) -> Exercise:
    trap = TRAPS[name]
    settings: dict[str, Any] = {"rule": RULES["dantzig"], **trap.settings}
    task = task_named(**{key: settings.pop(key) for key in ("kind", "method") if key in settings})(**settings)
    seed, intro = (PACK, name, student_key(student), str(number)), f"{reason} It has {trap.holds}."
    if trap.story:
        numbers = trap.story.draw(seed, task.check)
        problem, intro = trap.story.problem(numbers), f"{filled(trap.story.text, numbers)}\n\n{reason}"
    else:
        problem = generate(trap.order, task.start, seed, trap.is_set_in)
    parts = (Part(trap.part),) if trap.part else ()
    return Exercise(str(number), f"{number}. {trap.title}", problem, task, intro, settings=Settings(PACK), parts=parts)
