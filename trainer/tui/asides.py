"""Tableaux other than the current one: an earlier one, or one that a wrong answer would give."""

from dataclasses import dataclass

from textual.content import Content

from trainer.tui import wording
from trainer.tui.widgets.bars import key_hint
from trainer.tutor.attempt import Attempt, decisive_scene
from trainer.tutor.question import Scene, Stage, WhatIf


@dataclass(frozen=True)
class Aside:
    title: str
    stage: Stage
    scene: Scene
    mark: Content
    text: Content
    index: int | None = None
    """Its place among the earlier tableaux."""

    @property
    def controls(self) -> Content:
        steps = [key_hint("[", "earlier", "screen.look(-1)"), key_hint("]", "later", "screen.look(1)")]
        back = key_hint("esc", "back to your tableau", "screen.back")
        return Content("  ").join([back] if self.index is None else [*steps, back])


def earlier(attempt: Attempt, index: int) -> Aside:
    history = attempt.history
    moves = history[index]
    mark, text = wording.verdict(moves[-1].feedback)[0], Content(" ".join(move.feedback.text for move in moves))
    title = f"Looking back at tableau {index + 1} of {len(history) + 1}."
    return Aside(title, moves[-1].question, decisive_scene(moves), mark, text, index)


def imagined(stage: Stage, what_if: WhatIf) -> Aside:
    title = "The tableau that your choice would give. It has not been played."
    return Aside(title, stage, what_if.scene, Content.styled("!", "bold $error"), Content(what_if.text))
