"""The file formats that a document can be written in, by the names that `--format` takes."""

from collections.abc import Callable, Iterable, Iterator

from trainer.view.document import Block
from trainer.view.latex import as_latex
from trainer.view.markdown import as_markdown
from trainer.view.plain import as_text

Writer = Callable[[Iterable[Block]], Iterator[str]]
"""Turns a document's blocks into the lines of a file."""

WRITERS: dict[str, Writer] = {"text": as_text, "markdown": as_markdown, "latex": as_latex}
SUFFIXES = {"text": ".txt", "markdown": ".md", "latex": ".tex"}
