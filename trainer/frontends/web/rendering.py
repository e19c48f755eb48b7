"""Renders the Jinja templates, and gives them the functions that they call."""

from collections.abc import Iterable
from functools import lru_cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markdown_it import MarkdownIt
from markupsafe import Markup

from trainer.common.text import counted, out_of, points, time_left
from trainer.frontends.web.replies import Html, Template, url
from trainer.frontends.web.tables import TableCell, table_rows
from trainer.view.mastery import percent
from trainer.view.plot.svg import draw_svg
from trainer.view.statement import statement_rows

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable(["link", "image", "autolink", "reference"])
_DEFAULT_VARIABLES = {"who": "", "theme": "", "course": "Simplex Trainer", "for_instructor": False}
"""What `base.html` needs, where nobody is signed in."""


def render(page: Template, **common: object) -> Html:
    """`common` holds the variables that all of one user's pages have, such as `who` is signed in."""
    template = _JINJA.get_template(f"{page.name}.html")
    return Html(template.render({**_DEFAULT_VARIABLES, **common, **page.variables}))


@lru_cache(maxsize=1000)
def _render_markdown(source: str) -> Markup:
    return Markup(_MARKDOWN.render(source))


@lru_cache(maxsize=20_000)
def _render_cell(cell: TableCell) -> str:
    """This is cached, since cells are most of a page, and a class's tableaux are made of few different ones."""
    return _JINJA.get_template("cell.html").render(cell=cell)


def _render_cells(row: Iterable[TableCell]) -> Markup:
    return Markup("\n".join(map(_render_cell, row)))


_JINJA = Environment(
    loader=PackageLoader("trainer.frontends.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    auto_reload=False,
)
_JINJA.filters["markdown"] = _render_markdown
_JINJA.globals.update(
    statement_rows=statement_rows,
    counted=counted,
    render_cells=_render_cells,
    out_of=out_of,
    percent=percent,
    points=points,
    table_rows=table_rows,
    time_left=time_left,
    url=url,
    draw_svg=draw_svg,
)
