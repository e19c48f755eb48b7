"""The problem as a book sets it, in the room that the tableau leaves."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from rich.cells import cell_len
from textual.content import Content

from trainer.view.statement import as_printed, printed_lines

_MORE = "p shows all"
_GAP = 4


def brief(sections: Mapping[str, Sequence[str]], width: int, height: int) -> tuple[list[Content], bool]:
    """Its lines, and whether the first section is whole in them. The others are shown only where they fit whole."""
    (title, first), *others = sections.items()
    lines = _titled(title, first)
    if len(lines) > height or _width(lines) > width:
        lines = _flowed(title, first, width)
    if len(lines) > height or _width(lines) > width:
        kept = [_cut(line, width) for line in lines[:height]]
        last = Content.assemble(_cut(kept[-1], width - len(_MORE) - 2), "  ", (_MORE, "$accent"))
        return [*map(Content, kept[:-1]), last], False
    shown = list(map(Content, lines))
    for title, section in others:
        other, margin = _titled(title, section), max(line.cell_length for line in shown) + _GAP
        quiet = [Content.styled(line, "$quiet") for line in other]
        if len(other) <= height and margin + _width(other) <= width:
            shown = [
                left.truncate(margin, pad=True) + right
                for left, right in zip_longest(shown, quiet, fillvalue=Content())
            ]
        elif len(shown) + len(other) < height and _width(other) <= width:
            shown += [Content(), *quiet]
    return shown, True


def own_width(sections: Mapping[str, Sequence[str]]) -> int:
    return _width(_titled(*next(iter(sections.items())))) if sections else 0


def _titled(title: str, section: Sequence[str]) -> list[str]:
    return [f"{title}:"] * (title != "Problem") + printed_lines(section)


def _width(lines: Sequence[str]) -> int:
    return max(map(cell_len, lines), default=0)


def _flowed(title: str, section: Sequence[str], width: int) -> list[str]:
    """Several rows to a line, and none broken."""
    lines: list[str] = []
    for (lead, formula), line in zip(as_printed(section), printed_lines(section), strict=True):
        if lines and not lead and cell_len(joined := f"{lines[-1]},   {formula}") <= width:
            lines[-1] = joined
        else:
            lines.append(line)
    return [f"{title}:"] * (title != "Problem") + lines


def _cut(line: str, width: int) -> str:
    """Between terms, since half a number would be another number."""
    return line if cell_len(line) <= width else f"{line[: max(width - 1, 0)].rpartition(' ')[0]} …"
