"""One small tableau in each notation, for a student to hold against their book."""

from collections.abc import Sequence
from fractions import Fraction

from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.topics.registry import task_named
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import NOTATIONS, TOUCHES
from trainer.view.menus import Book, Look

_ROWS = tuple(Constraint((Fraction(a), Fraction(1)), "<=", Fraction(b)) for a, b in ((1, 4), (2, 6)))
_SAMPLE = Problem("maximize", ("x1", "x2"), (Fraction(3), Fraction(2)), _ROWS, (Bound(), Bound()))


def _place(name: str) -> tuple[bool, bool]:
    """The plain tableaux first, and of those the ones that keep a maximum. The very first is for those with no book."""
    return NOTATIONS[name].layout != "cost row", not NOTATIONS[name].own_sense


def book(notation: str, touches: Sequence[str]) -> Book:
    exercise = Exercise("", "", _SAMPLE, task_named()())
    scenes = {name: exercise.opening("+".join([name, *touches]))[1].scene() for name in sorted(NOTATIONS, key=_place)}
    return Book(
        tuple(problem_lines(_SAMPLE)),
        tuple(Look(name, NOTATIONS[name].title, name == notation, s.grid, s.convention) for name, s in scenes.items()),
        tuple(Look(name, title, name in touches) for name, title in TOUCHES.items()),
    )


def toggled(touches: Sequence[str], touch: str) -> list[str]:
    """The slacks can have only one name."""
    rivals = [each for each in touches if each == touch or each[:7] == touch[:7] == "slacks-"]
    return [each for each in touches if each not in rivals] + [touch] * (touch not in touches)
