"""One small tableau in each notation, for a student to hold against their book."""

from collections.abc import Sequence
from fractions import Fraction

from trainer.maths.engine.problem import ONE, Bound, Constraint, Problem
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.registry import task_named
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import NOTATIONS, SLACK_LETTERS, TOUCHES, Notation
from trainer.view.menus import NotationChoice, NotationChoices

_SAMPLE = Problem(
    "maximize",
    ("x1", "x2"),
    (Fraction(3), Fraction(2)),
    (Constraint((ONE, ONE), "<=", Fraction(4)), Constraint((Fraction(2), ONE), "<=", Fraction(6))),
    (Bound(), Bound()),
)


def notation_choices(chosen: str, touches: Sequence[str]) -> NotationChoices:
    exercise = Exercise("", "", _SAMPLE, task_named()())
    notations = []
    for notation in sorted(NOTATIONS.values(), key=_place_in_list):
        scene = exercise.opening("+".join([notation.name, *touches])).question.scene()
        notations.append(
            NotationChoice(notation.name, notation.title, notation.name == chosen, scene.grid, scene.convention)
        )
    return NotationChoices(
        problem=tuple(problem_lines(_SAMPLE)),
        notations=tuple(notations),
        touches=tuple(NotationChoice(name, title, name in touches) for name, title in TOUCHES.items()),
    )


def _place_in_list(notation: Notation) -> tuple[bool, bool]:
    """The plain tableaux first, and of those the ones that keep a maximum. The very first is for those with no book."""
    return notation.layout != "cost row", not notation.own_sense


def with_touch_toggled(touches: Sequence[str], touch: str) -> list[str]:
    if touch in touches:
        return [other for other in touches if other != touch]
    if touch in SLACK_LETTERS:  # The slacks can have only one name.
        touches = [other for other in touches if other not in SLACK_LETTERS]
    return [*touches, touch]
