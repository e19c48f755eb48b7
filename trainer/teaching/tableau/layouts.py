"""A tableau in a notation, as a grid."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from trainer.common.caching import cached_property
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Basis
from trainer.teaching.tableau.perturbation import perturbed
from trainer.teaching.tableau.voice import Voice
from trainer.view.grid import Cell, Grid, Role, figure, label

if TYPE_CHECKING:
    from trainer.teaching.tableau.board import Board

Line = tuple[Cell, ...]
Label = tuple[str, int]
"""("cost", phase) or ("row", row)."""


def cell_key(line: Label, column: Column | None) -> str:
    """`None` is the right-hand side."""
    return f"{line[0]}{line[1]}-{'rhs' if column is None else column}"


def epsilon_parts(voice: Voice, line: Label, anchor: Basis) -> list[Exact]:
    """Of that line's right-hand side. An ε is added to the equation, not to its variable, whose own cost is no part."""
    tableau = voice.tableau
    phase: Phase = 1 if line[1] == 1 else 2
    if line[0] == "row":
        return [tableau.entry(line[1], column) for column in anchor]
    return [voice.corner_sign(phase) * (tableau.rate(j, phase) - tableau.unit_cost(j, phase)) for j in anchor]


def tableau_grid(board: "Board[Any]", typing: bool = False) -> Grid:
    layouts = {"cost row": _cost_row, "costs below": _costs_below, "equations": _equations}
    grid = replace(layouts[board.notation.layout](_Parts(board, board.voice, typing)), tableau=True)
    return _rhs_first(grid) if board.notation.has("rhs-first") and board.notation.layout != "equations" else grid


def _rhs_first(grid: Grid) -> Grid:
    left, at = grid.left, len(grid.rows[0]) - grid.right
    rows = tuple((*row[:left], row[at], *row[left:at], *row[at + 1 :]) for row in grid.rows)
    return replace(grid, rows=rows, left=left + 1, right=grid.right - 1, fenced=True)


@dataclass(frozen=True)
class _Parts:
    """The cells that every layout is made of."""

    board: "Board[Any]"
    voice: Voice
    typing: bool

    @cached_property
    def columns(self) -> list[tuple[Column, str, bool]]:
        tableau = self.board.tableau
        return [(j, tableau.name(j), tableau.is_retired(j)) for j in self.voice.columns]

    def across(self, contents: Mapping[Column, Exact | str], line: Label | None = None, row: str | None = None) -> Line:
        return tuple(
            figure(contents[j], "dim" if retired else "value", name, row, line and cell_key(line, j))
            for j, name, retired in self.columns
        )

    @property
    def names(self) -> Line:
        return tuple(Cell(name, "dim" if retired else "label", name) for _, name, retired in self.columns)

    def costs(self, phase: Phase) -> Line:
        return self.across({j: self.voice.cost(j, phase) for j, _, _ in self.columns}, ("cost", phase))

    def corner(self, phase: Phase) -> Cell:
        value, epsilons = self.voice.corner(phase), epsilon_parts(self.voice, ("cost", phase), self.board.perturbed)
        return figure(perturbed(value, epsilons) if epsilons else value, key=cell_key(("cost", phase), None))

    def entries(self, row: Row) -> Line:
        contents = {j: self.voice.entry(row, j) for j, _, _ in self.columns}
        return self.across(contents, ("row", row), self.board.tableau.row_name(row))

    def basic(self, row: Row) -> Cell:
        name = self.board.tableau.row_name(row)
        return label(name, row=name)

    def rhs(self, row: Row) -> Cell:
        tableau, anchor = self.board.tableau, self.board.perturbed
        value = tableau.rhs(row)
        content = perturbed(value, epsilon_parts(self.voice, ("row", row), anchor)) if anchor else value
        role: Role = "alarm" if self.board.alarm and value < 0 and self.board.entering is None else "value"
        return figure(content, role, row=tableau.row_name(row), key=cell_key(("row", row), None))

    def ratio(self, row: Row | None = None, heading: str = "") -> Line:
        """The cell of the ratio column, if there is such a column."""
        if (ratios := self.board.ratios) is None:
            return ()
        if row is None:
            return (label(heading),)
        return (_ratio(ratios, row)._replace(row=self.board.tableau.row_name(row)),)

    def dual_ratios(self, before: int, after: int) -> list[Line]:
        """The row of the dual method's ratios, if there is such a row."""
        if (ratios := self.board.dual_ratios) is None:
            return []
        basis = self.board.tableau.basis
        cells = (Cell() if j in basis else _ratio(ratios, j)._replace(column=name) for j, name, _ in self.columns)
        return [(label("ratio"), *[Cell()] * before, *cells, *[Cell()] * after)]


def _ratio(ratios: Mapping[int, Fraction], index: int) -> Cell:
    return figure(ratios.get(index, "none"), "value" if index in ratios else "dim", key=f"ratio{index}")


def _cost_row(parts: _Parts) -> Grid:
    voice = parts.voice
    own = voice.cost_rows if voice.notation.has("z-column") else ()

    def lead(name: Cell, phase: Phase | None = None) -> Line:
        return name, *(figure(Fraction(each == phase), row=name.row) for each in own)

    names = (
        Cell(),
        *(label(voice.cost_row(p)) for p in own),
        *parts.names,
        label("rhs"),
        *parts.ratio(heading="ratio"),
    )
    costs = [
        (*lead(label(voice.cost_row(p)), p), *parts.costs(p), parts.corner(p), *parts.ratio()) for p in voice.cost_rows
    ]
    body = [(*lead(parts.basic(i)), *parts.entries(i), parts.rhs(i), *parts.ratio(i)) for i in voice.tableau.rows]
    head, foot = ([names], costs) if voice.notation.costs_last else ([names, *costs], [])
    foot += parts.dual_ratios(len(own), 1)
    return Grid((*head, *body, *foot), len(head), len(foot), right=1 + len(parts.ratio()))


def _costs_below(parts: _Parts) -> Grid:
    voice, tableau = parts.voice, parts.voice.tableau
    costs, phase = dict(enumerate(voice.unit_costs())), tableau.phase
    paid = {j: costs[j] - voice.cost(j) for j in tableau.columns}
    head = [
        (Cell(), label("CB"), *parts.names, label("rhs"), *parts.ratio(heading="ratio")),
        (label("Cj"), Cell(), *parts.across(costs), Cell(), *parts.ratio()),
    ]
    body = [
        (parts.basic(i), figure(costs[j], row=tableau.name(j)), *parts.entries(i), parts.rhs(i), *parts.ratio(i))
        for i, j in enumerate(tableau.basis)
    ]
    # While a tableau is being typed, Zj would give Cj − Zj away.
    zj = parts.across(dict.fromkeys(paid, "") if parts.typing else paid)
    foot = [
        (label("Zj"), Cell(), *zj, parts.corner(phase), *parts.ratio()),
        (label(voice.cost_row()), Cell(), *parts.costs(phase), Cell(), *parts.ratio()),
        *parts.dual_ratios(1, 1),
    ]
    return Grid((*head, *body, *foot), len(head), len(foot), left=2, right=1 + len(parts.ratio()))


def _equations(parts: _Parts) -> Grid:
    voice = parts.voice

    def equation(name: Cell, constant: Cell, terms: Line, ratio: Line) -> Line:
        return name._replace(text=f"{name.text} ="), constant, *(cell._replace(term=True) for cell in terms), *ratio

    names = (Cell(), Cell(), *parts.names, *parts.ratio(heading="ratio"))
    body = [equation(parts.basic(i), parts.rhs(i), parts.entries(i), parts.ratio(i)) for i in voice.tableau.rows]
    costs = [
        equation(label(voice.cost_row(p)), parts.corner(p), parts.costs(p), parts.ratio()) for p in voice.cost_rows
    ]
    head, foot = ([names, *costs], []) if voice.notation.has("objective-first") else ([names], costs)
    foot += parts.dual_ratios(1, 0)
    return Grid((*head, *body, *foot), len(head), len(foot), left=2, right=len(parts.ratio()))
