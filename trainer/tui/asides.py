"""Tableaux other than the current one: an earlier one, or one that a wrong answer would give."""

from dataclasses import dataclass

from textual.content import Content

from trainer.tui import wording
from trainer.tutor.attempt import Attempt
from trainer.tutor.question import Scene, WhatIf


@dataclass(frozen=True)
class Aside:
    title: str
    scene: Scene
    mark: Content
    text: Content
    index: int | None = None
    """Its place among the earlier tableaux."""


def earlier(attempt: Attempt, index: int) -> Aside:
    history = attempt.history
    last = history[index][-1]
    text = Content(" ".join(move.feedback.text for move in history[index]))
    title = f"Looking back at tableau {index + 1} of {len(history) + 1}."
    return Aside(title, last.question.answered_scene(last.answer), wording.verdict(last.feedback)[0], text, index)


def imagined(what_if: WhatIf) -> Aside:
    title = "The tableau that your choice would give. It has not been played."
    return Aside(title, what_if.scene, Content.styled("!", "bold $error"), Content(what_if.text))
