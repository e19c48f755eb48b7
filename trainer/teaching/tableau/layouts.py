"""A tableau as a grid, in each of the layouts that books use."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple

from trainer.common.caching import cached_property
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.problem import ONE, ZERO
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.teaching.tableau.cells import AnyRow, ConstraintRow, CostRow, cell_key, epsilon_parts, ratio_key
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.perturbation import perturbed_number
from trainer.view.grid import Cell, Grid, figure, label

if TYPE_CHECKING:
    from trainer.teaching.tableau.board import Board

Cells = tuple[Cell, ...]


def tableau_grid(board: "Board[Any]", typing: bool = False) -> Grid:
    """With `typing`, the student is to fill the tableau in."""
    notation = board.notation
    grid = _LAYOUTS[notation.layout](_Pieces(board, board.notated, typing))
    grid = replace(grid, tableau=True)
    if notation.has("rhs-first") and notation.layout != "equations":
        return _with_rhs_first(grid)
    return grid


def _with_rhs_first(grid: Grid) -> Grid:
    left = grid.left
    rhs = len(grid.rows[0]) - grid.right
    rows = tuple((*row[:left], row[rhs], *row[left:rhs], *row[rhs + 1 :]) for row in grid.rows)
    return replace(grid, rows=rows, left=left + 1, right=grid.right - 1, fenced=True)


class _Heading(NamedTuple):
    column: Column
    name: str
    retired: bool
    """Whether it is an artificial that has left the basis for good."""


@dataclass(frozen=True)
class _Pieces:
    """The cells that every layout is made of."""

    board: "Board[Any]"
    notated: NotatedTableau
    typing: bool

    @cached_property
    def _headings(self) -> list[_Heading]:
        tableau = self.board.tableau
        return [_Heading(j, tableau.name(j), tableau.is_retired(j)) for j in self.notated.columns]

    def across(
        self, contents: Mapping[Column, Exact | str], row: AnyRow | None = None, name: str | None = None
    ) -> Cells:
        """A cell for each column on screen. With a `row` they can be typed, and with its `name` they can be picked."""
        cells = []
        for column, column_name, retired in self._headings:
            key = cell_key(row, column) if row else None
            cells.append(figure(contents[column], "dim" if retired else "value", column_name, name, key))
        return tuple(cells)

    @property
    def column_names(self) -> Cells:
        return tuple(Cell(name, "dim" if retired else "label", name) for _, name, retired in self._headings)

    def costs(self, phase: Phase) -> Cells:
        costs = {heading.column: self.notated.cost(heading.column, phase) for heading in self._headings}
        return self.across(costs, CostRow(phase))

    def corner(self, phase: Phase) -> Cell:
        row = CostRow(phase)
        return figure(self._with_epsilons(self.notated.corner(phase), row), key=cell_key(row, None))

    def basic_variable(self, row: Row) -> Cell:
        name = self.board.tableau.row_name(row)
        return label(name, row=name)

    def entries(self, row: Row) -> Cells:
        entries = {heading.column: self.notated.entry(row, heading.column) for heading in self._headings}
        return self.across(entries, ConstraintRow(row), self.board.tableau.row_name(row))

    def rhs(self, row: Row) -> Cell:
        board = self.board
        value = board.tableau.rhs(row)
        alarming = board.alarm and value < 0 and board.entering is None
        return figure(
            self._with_epsilons(value, ConstraintRow(row)),
            "alarm" if alarming else "value",
            row=board.tableau.row_name(row),
            key=cell_key(ConstraintRow(row), None),
        )

    def _with_epsilons(self, value: Exact, row: AnyRow) -> Exact | str:
        if not self.board.perturbed:
            return value
        return perturbed_number(value, epsilon_parts(self.notated, row, self.board.perturbed))

    def beside_ratios(self, text: str = "") -> Cells:
        """The ratio column's cell in a row that has no ratio; nothing, if there is no such column."""
        return () if self.board.ratios is None else (label(text),)

    def ratio(self, row: Row) -> Cells:
        """A row's cell in the ratio column; nothing, if there is no such column."""
        if self.board.ratios is None:
            return ()
        return (_ratio_cell(self.board.ratios, row)._replace(row=self.board.tableau.row_name(row)),)

    def dual_ratios(self, before: int, after: int) -> list[Cells]:
        """The row of the dual method's ratios, between so many empty cells; nothing, if there is no such row."""
        ratios = self.board.dual_ratios
        if ratios is None:
            return []
        basis = self.board.tableau.basis
        cells = (
            Cell() if j in basis else _ratio_cell(ratios, j)._replace(column=name) for j, name, _ in self._headings
        )
        return [(label("ratio"), *[Cell()] * before, *cells, *[Cell()] * after)]


def _ratio_cell(ratios: Mapping[int, Fraction], index: int) -> Cell:
    if index in ratios:
        return figure(ratios[index], key=ratio_key(index))
    return figure("none", "dim", key=ratio_key(index))


def _with_cost_row(pieces: _Pieces) -> Grid:
    """The usual tableau, with its cost rows at the top or at the bottom."""
    notated = pieces.notated
    z_columns = notated.cost_rows if notated.notation.has("z-column") else ()
    no_ratio = pieces.beside_ratios()

    z_names = (label(notated.cost_row_name(phase)) for phase in z_columns)
    names = (Cell(), *z_names, *pieces.column_names, label("rhs"), *pieces.beside_ratios("ratio"))
    costs = []
    for phase in notated.cost_rows:
        z_entries = (figure(ONE if column == phase else ZERO) for column in z_columns)
        name = label(notated.cost_row_name(phase))
        costs.append((name, *z_entries, *pieces.costs(phase), pieces.corner(phase), *no_ratio))
    body = []
    for row in notated.tableau.rows:
        name = pieces.basic_variable(row)
        z_entries = (figure(ZERO, row=name.row) for _ in z_columns)
        body.append((name, *z_entries, *pieces.entries(row), pieces.rhs(row), *pieces.ratio(row)))

    head = [names] if notated.notation.costs_last else [names, *costs]
    foot = costs if notated.notation.costs_last else []
    foot += pieces.dual_ratios(before=len(z_columns), after=1)
    return Grid((*head, *body, *foot), len(head), len(foot), right=1 + len(no_ratio))


def _with_costs_below(pieces: _Pieces) -> Grid:
    """Cj above, CB at the left, and Zj and Cj − Zj below."""
    notated = pieces.notated
    tableau = notated.tableau
    cj = dict(enumerate(notated.unit_costs()))
    no_ratio = pieces.beside_ratios()

    head = [
        (Cell(), label("CB"), *pieces.column_names, label("rhs"), *pieces.beside_ratios("ratio")),
        (label("Cj"), Cell(), *pieces.across(cj), Cell(), *no_ratio),
    ]
    body = []
    for row, basic in enumerate(tableau.basis):
        cb = figure(cj[basic], row=tableau.name(basic))
        body.append((pieces.basic_variable(row), cb, *pieces.entries(row), pieces.rhs(row), *pieces.ratio(row)))
    # While a tableau is being typed, Zj would give Cj − Zj away.
    zj = {j: "" if pieces.typing else cj[j] - notated.cost(j) for j in tableau.columns}
    foot = [
        (label("Zj"), Cell(), *pieces.across(zj), pieces.corner(tableau.phase), *no_ratio),
        (label(notated.cost_row_name()), Cell(), *pieces.costs(tableau.phase), Cell(), *no_ratio),
        *pieces.dual_ratios(before=1, after=1),
    ]
    return Grid((*head, *body, *foot), len(head), len(foot), left=2, right=1 + len(no_ratio))


def _as_equations(pieces: _Pieces) -> Grid:
    """A dictionary: each basic variable, and the objective, in terms of the others."""
    notated = pieces.notated
    no_ratio = pieces.beside_ratios()

    names = (Cell(), Cell(), *pieces.column_names, *pieces.beside_ratios("ratio"))
    body = [
        (*_equation(pieces.basic_variable(row), pieces.rhs(row), pieces.entries(row)), *pieces.ratio(row))
        for row in notated.tableau.rows
    ]
    costs = [
        (*_equation(label(notated.cost_row_name(phase)), pieces.corner(phase), pieces.costs(phase)), *no_ratio)
        for phase in notated.cost_rows
    ]

    objective_first = notated.notation.has("objective-first")
    head = [names, *costs] if objective_first else [names]
    foot = [] if objective_first else costs
    foot += pieces.dual_ratios(before=1, after=0)
    return Grid((*head, *body, *foot), len(head), len(foot), left=2, right=len(no_ratio))


def _equation(name: Cell, constant: Cell, coefficients: Cells) -> Cells:
    return name._replace(text=f"{name.text} ="), constant, *(cell._replace(term=True) for cell in coefficients)


_LAYOUTS = {"cost row": _with_cost_row, "costs below": _with_costs_below, "equations": _as_equations}
