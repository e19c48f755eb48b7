"""Pages to step through: a lesson, a worked solution, or a review."""

from dataclasses import dataclass, field

from trainer.view.exercise import Page


@dataclass(frozen=True)
class Slide:
    page: Page
    text: str = ""
    """Markdown. Where room is short, it is shown only at step 0."""
    statement: dict[str, list[str]] = field(default_factory=dict)
    screen: int = 0
    """The number of the lesson's screen that it belongs to, from 1. It is 0 outside a lesson."""
    step: int = 0
    """0 for the screen's text, and then each step of its worked example."""


@dataclass(frozen=True)
class Lesson:
    slides: tuple[Slide, ...]
    start: int = 0
    """The index of the slide to open on."""
