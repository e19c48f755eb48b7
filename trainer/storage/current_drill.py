"""The drill that a student is on."""

import json

from trainer.common.student_ids import student_key
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.store import Store
from trainer.teaching.coach.drills import choose_trap, drill
from trainer.teaching.topics.registry import TRAPS
from trainer.teaching.tutor.exercise import Exercise


def _setting(store: Store) -> str:
    return f"drill {student_key(store.student)}"


def latest_drill(store: Store) -> Exercise | None:
    number, name, reason = json.loads(store.setting(_setting(store), '[0, "", ""]'))
    return drill(name, reason, store.student, number) if name in TRAPS else None


def next_drill(store: Store) -> Exercise:
    """The one under way, or else a new one."""
    if (latest := latest_drill(store)) and ExerciseProgress(store, latest).state != "done":
        return latest
    number = int(latest.id) + 1 if latest else 1
    name, reason = choose_trap(store.record(), number)
    store.remember(_setting(store), json.dumps([number, name, reason]))
    return drill(name, reason, store.student, number)
