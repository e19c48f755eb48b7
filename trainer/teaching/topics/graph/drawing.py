"""The graph and the table beside it. More is drawn as the student earns it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from trainer.common.text import number
from trainer.maths.engine.problem import Problem, Vector
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.tableau.points import in_brackets
from trainer.teaching.tableau.region_picture import as_floats, box_around, region_in
from trainer.teaching.topics.graph import sentences
from trainer.teaching.tutor.number_symbols import NumberSymbols
from trainer.teaching.tutor.scene import EMPTY_GRID, Scene
from trainer.view.grid import Cell, Grid, figure, label
from trainer.view.picture import Picture

Shown = Literal["lines", "region", "objective"]
"""How much is drawn: at first only the lines; then the region and its corners; at last the objective too."""
Marks = Mapping[Vector, str]
"""A symbol for each of some points."""

CORNER = "●"
WRONG_POINT = "✗"
BEST_POINT = "★"


def graph_scene(problem: Problem, corners: Sequence[Vector], shown: Shown, marks: Marks) -> Scene:
    table = _rows_table(problem) if shown == "lines" or not corners else _corners_table(problem, corners, shown)
    return Scene(
        heading=sentences.HEADING,
        convention=sentences.CONVENTION.format(variables=", ".join(problem.variables)),
        table=table,
        symbols=NumberSymbols(example="(0,0) (5/2,1)" if shown == "lines" else "(2,6)"),
        drawing=_picture(problem, corners, shown, marks),
    )


def _rows_table(problem: Problem) -> Grid:
    rows = tuple((label(f"({i})"), Cell(row_line(problem, row))) for i, row in enumerate(problem.constraints, 1))
    return Grid(rows, head=0, prose=True) if rows else EMPTY_GRID


def _corners_table(problem: Problem, corners: Sequence[Vector], shown: Shown) -> Grid:
    if shown == "region":
        return Grid(((label("corner"),), *((Cell(in_brackets(corner)),) for corner in corners)), left=0)
    rows = ((Cell(in_brackets(corner)), figure(problem.value_at(corner))) for corner in corners)
    return Grid(((label("corner"), label("objective")), *rows), left=0)


def _picture(problem: Problem, corners: Sequence[Vector], shown: Shown, marks: Marks) -> Picture:
    if shown != "lines":
        marks = {**dict.fromkeys(corners, CORNER), **marks}
    line_names = tuple(f"({i + 1})" for i in range(len(problem.constraints)))
    try:
        region = region_in(box_around(problem, list(marks)), problem, line_names)
        drawn = tuple((as_floats(point), symbol, _caption(point)) for point, symbol in marks.items())
    except OverflowError:  # Its numbers are too large for floats.
        return Picture()
    if shown == "lines":
        region = replace(region, corners=(), edges=(), limits=())
    if shown != "objective":
        region = replace(region, uphill=(0, 0))
    return Picture(problem.variables, (), region, marks=drawn)


def _caption(point: Vector) -> str:
    return f"({','.join(map(number, point))})"
