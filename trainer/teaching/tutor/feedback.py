"""What a student is told after a line."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from trainer.common.errors import TrainerError
from trainer.maths.engine.big_m import Exact
from trainer.teaching.tutor.scene import Scene
from trainer.view.records import Record

if TYPE_CHECKING:
    from trainer.teaching.tutor.question import Stage


@dataclass(frozen=True)
class WhatIf:
    """Where a wrong answer would lead. The student may look at it, and it is never played."""

    scene: Scene
    text: str
    title: str = "The tableau that this choice would give. It has not been played."
    offer: str = "the tableau this would give"
    """What it shows, to finish the sentence 'Press w to see ...'."""


@dataclass(frozen=True)
class Feedback:
    code: str
    """`correct`, the code of a mistake such as `not-min-ratio`, or a command such as `hint`."""
    text: str
    correct: bool | None = None
    """`None` after a hint or an undo."""
    next_stage: "Stage | None" = None
    """Where a right answer leads."""
    answer: str | None = None
    """On the last hint, a line that would be right."""
    what_if: WhatIf | None = None
    wrong_cells: Mapping[str, Exact | None] = field(default_factory=dict)
    """What was typed into each blank that is wrong, by the blank's key."""
    facts: Record = field(default_factory=dict)
    """More keys for `play --json`."""
    once_wrong: bool = False
    """Whether an earlier release marked this answer wrong, so that its saved attempts went on without it."""
    detour: bool = False
    """Whether the answer is right, and yet no step towards the end."""
    steps: int = 0
    """The work that the verdict took, where that is counted."""


def right(text: str, next_stage: "Stage") -> Feedback:
    return Feedback("correct", text, correct=True, next_stage=next_stage)


def wrong(code: str, text: str, what_if: WhatIf | None = None) -> Feedback:
    return Feedback(code, text, correct=False, what_if=what_if)


class NotAnAnswer(TrainerError):
    """A line that is no answer to the question, such as a typing error. It costs nothing, and is not saved."""

    cells: Mapping[str, Exact | None] = {}
    """The blanks to type again, if the message is about some."""
    steps = 0
    """The work that it took to find that out, where that is counted."""


class Declined(NotAnAnswer):
    """An answer that is no mistake, but cannot be followed. An earlier release may have saved it."""
