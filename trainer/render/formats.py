"""The formats that a document can be written in."""

from collections.abc import Callable, Iterable, Iterator

from trainer.render.document import Block
from trainer.render.latex import as_latex
from trainer.render.markdown import as_markdown
from trainer.render.plain import as_text

WRITERS: dict[str, Callable[[Iterable[Block]], Iterator[str]]] = {
    "text": as_text,
    "markdown": as_markdown,
    "latex": as_latex,
}
SUFFIXES = {"text": ".txt", "markdown": ".md", "latex": ".tex"}
