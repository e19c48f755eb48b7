"""One small tableau in each notation, for a student to hold against their book."""

from collections.abc import Sequence
from fractions import Fraction

from trainer.maths.engine.problem import ONE, Bound, Constraint, Problem
from trainer.maths.engine.rules import RULES
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.walk import Walk
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.tableau.board import Board, static_board
from trainer.teaching.tutor.notation import NOTATIONS, SLACK_LETTERS, TOUCHES, Notation, notation_named
from trainer.view.menus import NotationChoice, NotationChoices

_SAMPLE = Problem(
    "maximize",
    ("x1", "x2"),
    (Fraction(3), Fraction(2)),
    (Constraint((ONE, ONE), "<=", Fraction(4)), Constraint((Fraction(2), ONE), "<=", Fraction(6))),
    (Bound(), Bound()),
)


def notation_choices(chosen: str, touches: Sequence[str]) -> NotationChoices:
    notations = []
    for notation in sorted(NOTATIONS.values(), key=_place_in_list):
        board = _sample_board(notation_named("+".join([notation.name, *touches])))
        notations.append(
            NotationChoice(notation.name, notation.title, notation.name == chosen, board.grid, board.convention)
        )
    return NotationChoices(
        problem=tuple(problem_lines(_SAMPLE)),
        notations=tuple(notations),
        touches=tuple(NotationChoice(name, title, name in touches) for name, title in TOUCHES.items()),
    )


def _sample_board(notation: Notation) -> Board[Walk]:
    start = begin(_SAMPLE, RULES["any"])
    if notation.slack_letter:
        start = start.with_slacks_named(notation.slack_letter)
    return static_board(start.tableau, notation, heading="")


def _place_in_list(notation: Notation) -> tuple[bool, bool]:
    """The plain tableaux first, and of those the ones that keep a maximum. The very first is for those with no book."""
    return notation.layout != "cost row", not notation.own_sense


def with_touch_toggled(touches: Sequence[str], touch: str) -> list[str]:
    if touch in touches:
        return [other for other in touches if other != touch]
    if touch in SLACK_LETTERS:  # The slacks can have only one name.
        touches = [other for other in touches if other not in SLACK_LETTERS]
    return [*touches, touch]
