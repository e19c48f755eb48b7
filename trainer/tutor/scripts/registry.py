"""Which script an exercise follows."""

from functools import lru_cache

from trainer.tutor.exercise import Exercise
from trainer.tutor.notation import NOTATIONS
from trainer.tutor.question import Question
from trainer.tutor.scripts.bases import Bases
from trainer.tutor.scripts.dual import Dual
from trainer.tutor.scripts.explore import Explore
from trainer.tutor.scripts.primal import Primal
from trainer.tutor.scripts.revised import Revised
from trainer.tutor.scripts.script import Script
from trainer.tutor.scripts.standard_form import StandardForming

SCRIPTS: dict[str, type[Script]] = {
    "two-phase": Primal,
    "big-m": Primal,
    "revised": Revised,
    "dual": Dual,
    "standard-form": StandardForming,
    "bases": Bases,
    "explore": Explore,
}


def script_for(exercise: Exercise) -> type[Script]:
    return SCRIPTS[exercise.method if exercise.kind == "pivots" else exercise.kind]


@lru_cache(maxsize=64)
def first_question(exercise: Exercise, notation: str | None) -> Question:
    script = script_for(exercise)
    return script(exercise, script.adapted(NOTATIONS[notation or exercise.notation or "min"])).first()
