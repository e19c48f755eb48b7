"""The blocks that a document is made of, such as a worked solution or a worksheet. Any format can write them out."""

from dataclasses import dataclass

from trainer.view.grid import Grid


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    """1 for the document's title, 2 for an exercise, and 3 for a step or a part of an exercise."""


@dataclass(frozen=True)
class Paragraph:
    text: str
    """Plain text: each format escapes whatever it would take for markup."""


@dataclass(frozen=True)
class Intro:
    """The author's introduction to an exercise."""

    markdown: str


@dataclass(frozen=True)
class Formulas:
    """Mathematics that is set off from the text, such as a problem's objective and constraints."""

    lines: list[str]


Block = Heading | Intro | Paragraph | Formulas | Grid
