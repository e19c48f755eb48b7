"""The problem as a book sets it, in the room that the tableau leaves."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from rich.cells import cell_len
from textual.content import Content
from textual.widgets import Static

from trainer.view.statement import PROBLEM_TITLE, statement_lines, statement_rows

Sections = Mapping[str, Sequence[str]]
"""The lines of the problem and of its other forms, by title."""

_MORE = "p shows all"
_GAP = 4


class CompactProblem(Static):
    """Shows the lines that `fit_problem` gives."""


class FittedProblem(NamedTuple):
    lines: list[Content]
    is_whole: bool
    """Whether the first section is whole in them."""


def fit_problem(sections: Sections, width: int, height: int) -> FittedProblem:
    """The first section is squeezed, and then cut, to fit. The others are shown only where they fit whole."""
    (first_title, first), *others = sections.items()
    lines = _heading(first_title) + statement_lines(first)
    if not _fits(lines, width, height):
        lines = _heading(first_title) + _several_to_a_line(first, width)
    if not _fits(lines, width, height):
        return FittedProblem(_cut_short(lines, width, height), is_whole=False)
    shown = [Content(line) for line in lines]
    for title, section in others:
        shown = _with_section(shown, _heading(title) + statement_lines(section), width, height)
    return FittedProblem(shown, is_whole=True)


def natural_width(sections: Sections) -> int:
    """The width of the first section, set with one constraint to a line."""
    if not sections:
        return 0
    title, *_ = sections
    return _width(_heading(title) + statement_lines(sections[title]))


def _heading(title: str) -> list[str]:
    return [] if title == PROBLEM_TITLE else [f"{title}:"]


def _width(lines: Sequence[str]) -> int:
    return max(map(cell_len, lines), default=0)


def _fits(lines: Sequence[str], width: int, height: int) -> bool:
    return len(lines) <= height and _width(lines) <= width


def _with_section(shown: list[Content], section: Sequence[str], width: int, height: int) -> list[Content]:
    """Add a section beside what is shown, or else below it, or else not at all."""
    quiet = [Content.styled(line, "$quiet") for line in section]
    margin = max(line.cell_length for line in shown) + _GAP
    if _fits(section, width - margin, height):
        pairs = zip_longest(shown, quiet, fillvalue=Content())
        return [left.truncate(margin, pad=True) + right for left, right in pairs]
    if _fits(section, width, height - len(shown) - 1):
        return [*shown, Content(), *quiet]
    return shown


def _several_to_a_line(section: Sequence[str], width: int) -> list[str]:
    """No constraint is broken across two lines."""
    lines: list[str] = []
    for row, line in zip(statement_rows(section), statement_lines(section), strict=True):
        if lines and not row.margin:
            joined = f"{lines[-1]},   {row.formula}"
            if cell_len(joined) <= width:
                lines[-1] = joined
                continue
        lines.append(line)
    return lines


def _cut_short(lines: Sequence[str], width: int, height: int) -> list[Content]:
    *kept, last = (_cut_line(line, width) for line in lines[:height])
    last_with_hint = Content.assemble(_cut_line(last, width - len(_MORE) - 2), "  ", (_MORE, "$accent"))
    return [*map(Content, kept), last_with_hint]


def _cut_line(line: str, width: int) -> str:
    """A line is cut at a space, since half a number would be another number."""
    if cell_len(line) <= width:
        return line
    kept, _, _ = line[: max(width - 1, 0)].rpartition(" ")
    return f"{kept} …"
