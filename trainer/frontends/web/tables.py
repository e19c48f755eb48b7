"""A grid as the cells of a real table, with what can be chosen or typed in it."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from trainer.view.cells import in_decimals, is_chosen, spelt
from trainer.view.exercise import Form
from trainer.view.grid import Cell, Grid

_CELL_LENGTH = 200


class Field(NamedTuple):
    """A cell to type into."""

    name: str
    label: str
    typed: str
    wrong: bool


class Box(NamedTuple):
    """All that one cell is drawn from."""

    text: str
    scope: str
    """Of a heading: `col` or `row`."""
    classes: str
    said: str
    """What its look means, for a screen reader."""
    pick: str
    """What choosing it names."""
    offers: bool
    """Whether the choice's one control stands here."""
    checked: bool
    field: Field | None


def table(
    grid: Grid, form: Form | None, typed: Mapping[str, str], wrong: Collection[str], decimals: bool
) -> Iterator[tuple[str, list[Box]]]:
    """Each row's class, and its cells."""
    grid = in_decimals(grid) if decimals else grid
    picks, bars, picked = form and form.picks, grid.bars, typed.get("line")
    fields = {
        slot.key: Field(f"cell{index}", slot.label, typed.get(f"cell{index}", "")[:_CELL_LENGTH], slot.key in wrong)
        for index, slot in enumerate(form.slots if form else ())
    }
    offered = {""}

    def box(cell: Cell, y: int, x: int) -> Box:
        pick = (getattr(cell, picks) or "") if picks else ""
        offers, field, chosen = pick not in offered, fields.get(cell.key or ""), is_chosen(grid, cell)
        offered.add(pick)
        classes: str = cell.role
        if chosen:
            classes += " chosen"
        if (cell.column and cell.column == grid.column) or (cell.row and cell.row == grid.row):
            classes += " crossed"
        if x in bars:
            classes += " bar"
        text, said = _text(cell, field is not None)
        scope = _scope(grid, cell, y, x) if text else ""
        return Box(text, scope, classes, "chosen" if chosen else said, pick, offers, offers and pick == picked, field)

    for y, row in enumerate(grid.rows):
        ruled = y > 0 and y in (grid.head, len(grid.rows) - grid.foot)
        yield "ruled" if ruled else "", [box(cell, y, x) for x, cell in enumerate(row)]


def _text(cell: Cell, typed_in: bool) -> tuple[str, str]:
    """What it shows, and what its look means."""
    said = "wrong" if cell.role == "alarm" else ""
    if typed_in:
        return (cell.column or "") if cell.term else "", said
    if cell.role == "dim" and cell.text == cell.column:
        return f"({cell.text})", "out of play"
    return spelt(cell), said


def _scope(grid: Grid, cell: Cell, y: int, x: int) -> str:
    if y == 0 and grid.head:
        return "col"
    return "row" if x == 0 and cell.role == "label" else ""
