"""A grid as the cells of an HTML table, with what can be chosen or typed in it."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from trainer.view.cell_entry import blank_above_or_below, blank_positions
from trainer.view.cells import cell_text, in_decimals, is_chosen, is_in_chosen_line, is_retired_heading
from trainer.view.exercise import Form
from trainer.view.grid import Cell, Grid

_LONGEST_CELL_TEXT = 200


class TextField(NamedTuple):
    name: str
    label: str
    typed: str
    wrong: bool
    above: str
    """The name of the field that the up arrow leads to, if any."""
    below: str


class TableCell(NamedTuple):
    """All that the template draws one cell from."""

    text: str
    scope: str
    """`col` or `row` for a heading, and else empty."""
    classes: str
    spoken: str
    """What the cell's look means, for a screen reader."""
    choice: str
    """The answer that choosing the cell gives, if it can be chosen."""
    has_radio: bool
    """Whether the choice's one radio button stands in this cell."""
    checked: bool
    field: TextField | None


class TableRow(NamedTuple):
    classes: str
    cells: list[TableCell]


def table_rows(
    grid: Grid, form: Form | None, typed: Mapping[str, str], wrong: Collection[str], decimals: bool
) -> list[TableRow]:
    """`typed` is what the form last sent, and `wrong` has the keys of the blanks that were wrong."""
    if decimals:
        grid = in_decimals(grid)
    fields = _text_fields(grid, form, typed, wrong) if form else {}
    bars = grid.bars
    choices_with_a_radio = set()
    rows = []
    for y, row in enumerate(grid.rows):
        cells = []
        for x, cell in enumerate(row):
            choice = form.choice_at(cell) if form else ""
            has_radio = choice != "" and choice not in choices_with_a_radio
            choices_with_a_radio.add(choice)
            field = fields.get(cell.key or "")
            text = _text(cell, field)
            cells.append(
                TableCell(
                    text=text,
                    scope=_scope(grid, cell, y, x) if text else "",
                    classes=_classes(grid, cell, after_a_bar=x in bars),
                    spoken=_spoken(grid, cell, field),
                    choice=choice,
                    has_radio=has_radio,
                    checked=has_radio and choice == typed.get("line"),
                    field=field,
                )
            )
        is_under_a_rule = y > 0 and y in (grid.head, len(grid.rows) - grid.foot)
        rows.append(TableRow("ruled" if is_under_a_rule else "", cells))
    return rows


def _text_fields(grid: Grid, form: Form, typed: Mapping[str, str], wrong: Collection[str]) -> dict[str, TextField]:
    """The field for each blank of the grid, by its key."""
    names = {slot.key: f"cell{index}" for index, slot in enumerate(form.slots)}
    positions = blank_positions(grid, names) if names else {}
    fields = {}
    for slot in form.slots:
        if slot.key not in positions:
            continue
        above = blank_above_or_below(positions, slot.key, -1)
        below = blank_above_or_below(positions, slot.key, 1)
        fields[slot.key] = TextField(
            name=names[slot.key],
            label=slot.label,
            typed=typed.get(names[slot.key], "")[:_LONGEST_CELL_TEXT],
            wrong=slot.key in wrong,
            above=names[above] if above else "",
            below=names[below] if below else "",
        )
    return fields


def _text(cell: Cell, field: TextField | None) -> str:
    if field:  # A dictionary's variable follows the field for its coefficient.
        return cell.column if cell.term and cell.column else ""
    return f"({cell.text})" if is_retired_heading(cell) else cell_text(cell)


def _classes(grid: Grid, cell: Cell, after_a_bar: bool) -> str:
    classes: str = cell.role
    if is_chosen(grid, cell):
        classes += " chosen"
    if is_in_chosen_line(grid, cell):
        classes += " crossed"
    if after_a_bar:
        classes += " bar"
    return classes


def _spoken(grid: Grid, cell: Cell, field: TextField | None) -> str:
    if is_chosen(grid, cell):
        return "chosen"
    if is_retired_heading(cell) and not field:
        return "out of play"
    return "wrong" if cell.role == "alarm" else ""


def _scope(grid: Grid, cell: Cell, y: int, x: int) -> str:
    if y == 0 and grid.head:
        return "col"
    return "row" if x == 0 and cell.role == "label" else ""
