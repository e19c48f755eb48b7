"""What a page is asked, and what it gives back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from importlib.resources import files
from urllib.parse import urlencode

from jinja2 import Environment, PackageLoader, StrictUndefined
from markdown_it import MarkdownIt
from markupsafe import Markup

from trainer.common import text
from trainer.frontends.web.tables import Box, table
from trainer.view.exercise import View
from trainer.view.mastery import percent
from trainer.view.plot.svg import vectors
from trainer.view.statement import as_printed

_KINDS = {"page.css": "text/css", "keys.js": "text/javascript", "icon.svg": "image/svg+xml"}
STATIC = {
    name: (kind, (files("trainer.frontends.web") / "static" / name).read_bytes()) for name, kind in _KINDS.items()
}
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable(["link", "image", "autolink", "reference"])


def url(path: str, **values: object) -> str:
    return f"{path}?{urlencode(values)}" if values else path


@lru_cache(maxsize=1000)
def _markdown(source: str) -> Markup:
    return Markup(_MARKDOWN.render(source))


@lru_cache(maxsize=20_000)
def _cell(box: Box) -> str:
    """Cells are most of a page, and a class's tableaux are made of few different ones."""
    return _TEMPLATES.get_template("cell.html").render(box=box)


def drawn_cells(row: Iterable[Box]) -> Markup:
    return Markup("\n".join(map(_cell, row)))


_TEMPLATES = Environment(
    loader=PackageLoader("trainer.frontends.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals |= {each.__name__: each for each in (url, table, drawn_cells, vectors, as_printed, percent)}
_TEMPLATES.globals |= {each.__name__: each for each in (text.counted, text.out_of, text.points, text.time_left)}
_TEMPLATES.filters["markdown"] = _markdown


@dataclass
class Memory:
    """What the page keeps for one student from one request to the next. No score depends on it."""

    shown: View | None = None
    """The question that was drawn last."""
    question: object = None
    typed: Mapping[str, str] = field(default_factory=dict)
    """The fields of the form that was sent last, and the question that they were for."""


@dataclass(frozen=True)
class Asked:
    values: Mapping[str, str]
    memory: Memory = field(default_factory=Memory)

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "")

    def number(self, name: str, otherwise: int = -1) -> int:
        digits = self[name].removeprefix("-")
        return int(self[name]) if digits.isascii() and digits.isdigit() and len(digits) < 12 else otherwise


class Html:
    def __init__(self, template: str, **values: object) -> None:
        self.template, self.values = template, values

    def drawn(self, shared: Mapping[str, object]) -> str:
        usual = {"who": "", "theme": "", "course": "Simplex Trainer", "room": None}
        return _TEMPLATES.get_template(f"{self.template}.html").render({**usual, **shared, **self.values})


@dataclass(frozen=True)
class Drawn:
    html: str


@dataclass(frozen=True)
class Redirect:
    address: str
    page: Html | Drawn | None = None
    """What to show there, if the browser comes straight on."""


@dataclass(frozen=True)
class Download:
    name: str
    data: bytes


Reply = Html | Drawn | Redirect | Download | str
