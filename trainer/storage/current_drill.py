"""The drill that a student is on. It is saved as a setting, from which the same drill can be made again."""

import json

from trainer.common.student_ids import student_key
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.store import Store
from trainer.teaching.coach.drills import choose_drill, drill_exercise
from trainer.teaching.registry import DRILLS
from trainer.teaching.tutor.exercise import Exercise


def latest_drill(store: Store) -> Exercise | None:
    saved = store.setting(_setting_name(store))
    if not saved:
        return None
    number, name, reason = json.loads(saved)
    return drill_exercise(name, reason, store.student, number) if name in DRILLS else None


def next_drill(store: Store) -> Exercise:
    """The drill that is under way, or else a new one."""
    latest = latest_drill(store)
    if latest and ExerciseProgress(store, latest).state != "done":
        return latest
    number = int(latest.id) + 1 if latest else 1
    name, reason = choose_drill(store.skill_evidence(), number)
    store.remember(_setting_name(store), json.dumps([number, name, reason]))
    return drill_exercise(name, reason, store.student, number)


def _setting_name(store: Store) -> str:
    return f"drill {student_key(store.student)}"
