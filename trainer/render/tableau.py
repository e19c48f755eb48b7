"""A tableau in a notation, as a grid."""

from collections.abc import Callable
from fractions import Fraction

from trainer.engine.standard import Column, Row
from trainer.engine.tableau import Phase
from trainer.render.grid import Cell, Grid, Role
from trainer.text import number
from trainer.tutor.notation import Notation, Voice
from trainer.tutor.question import Scene

Format = Callable[[Fraction], str]


def tableau_grid(scene: Scene, notation: Notation, show: Format = number) -> Grid:
    tableau, voice = scene.tableau, Voice(notation, scene.tableau)

    def in_column(column: Column, text: str, role: Role = "value", row: str | None = None) -> Cell:
        return Cell(text, "dim" if tableau.is_retired(column) else role, tableau.name(column), row)

    def ratio(text: str, role: Role = "value", row: str | None = None) -> list[Cell]:
        return [] if scene.ratios is None else [Cell(text, role, row=row)]

    def header() -> tuple[Cell, ...]:
        names = (in_column(column, tableau.name(column), "label") for column in tableau.columns)
        return Cell(), *names, Cell("rhs", "label"), *ratio("ratio", "label")

    def cost_row(phase: Phase) -> tuple[Cell, ...]:
        costs = (in_column(column, show(voice.cost(column, phase))) for column in tableau.columns)
        return Cell(voice.cost_row(phase), "label"), *costs, Cell(show(voice.corner(phase))), *ratio("")

    def body_row(row: Row) -> tuple[Cell, ...]:
        name, rhs, ratios = tableau.row_name(row), tableau.rhs(row), scene.ratios or {}
        return (
            Cell(name, "label", row=name),
            *(in_column(column, show(voice.entry(row, column)), row=name) for column in tableau.columns),
            Cell(show(rhs), "alarm" if scene.alarm and rhs < 0 else "value", row=name),
            *ratio(show(ratios[row]) if row in ratios else "none", "value" if row in ratios else "dim", name),
        )

    head = [header(), *map(cost_row, tableau.cost_rows)]
    return Grid(
        rows=(*head, *map(body_row, tableau.rows)),
        head=len(head),
        right=1 if scene.ratios is None else 2,
        column=None if scene.entering is None else tableau.name(scene.entering),
        row=None if scene.row is None else tableau.row_name(scene.row),
    )
