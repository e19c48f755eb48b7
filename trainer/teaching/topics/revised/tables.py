"""What the revised method shows: the problem's own numbers, with those worked out so far around them."""

from collections.abc import Callable, Iterable, Sequence

from trainer.common.text import counted
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.revised_tableau import RevisedTableau
from trainer.maths.engine.rules import step_length
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.board import AnyWalk, Board
from trainer.teaching.tableau.json_records import tableau_record
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.topics.revised import sentences
from trainer.view.exercise import Sheet
from trainer.view.grid import Cell, Grid, figure, label
from trainer.view.records import Record, grid_record

STEP_KEY = "θ"


def price_key(row: Row) -> str:
    return f"p{row}"


def cost_key(column: Column) -> str:
    return f"r{column}"


def direction_key(row: Row) -> str:
    return f"d{row}"


def subtracts_from_cost(notated: NotatedTableau) -> bool:
    """Whether a reduced cost is c − pA in this notation, and not pA − c."""
    return notated.cost_sign() == notated.sense_sign()


def cost_formula(notated: NotatedTableau) -> str:
    return sentences.C_MINUS_PA if subtracts_from_cost(notated) else sentences.PA_MINUS_C


def revised_table(
    notated: NotatedTableau,
    with_costs: bool = True,
    entering: Column | None = None,
    with_step: bool = False,
    pivot_row: Row | None = None,
) -> Grid:
    """A, with c and the reduced costs above it, and p, the basis and d beside it.

    With a `pivot_row`, that row of the tableau stands in place of the reduced costs.
    """
    tableau = notated.tableau
    form = tableau.form
    side = ["p", "basic", "value"]
    if entering is not None:
        side.append("d")
    beside_nothing = [Cell() for _ in side]

    names = [
        Cell(tableau.name(j), "dim" if tableau.is_retired(j) else "label", tableau.name(j)) for j in tableau.columns
    ]
    head = [
        (label(""), *names, *map(label, side)),
        (label("c"), *_across(tableau, notated.unit_costs()), *beside_nothing),
    ]
    if pivot_row is not None:
        entries = _across(tableau, [tableau.entry(pivot_row, j) for j in tableau.columns])
        head.append((label(f"row {tableau.row_name(pivot_row)}"), *entries, *beside_nothing))
    elif with_costs:
        costs = _across(tableau, [notated.cost(j) for j in tableau.columns], cost_key)
        head.append((label(cost_formula(notated)), *costs, *beside_nothing))

    body = []
    for i, price in enumerate(tableau.prices(tableau.phase)):
        entries = _across(tableau, [form.column(j)[i] for j in tableau.columns])
        basic = _basic_cells(tableau, i, entering) if i in tableau.rows else beside_nothing[1:]
        body.append((label(f"row {i + 1}"), *entries, figure(notated.sense_sign() * price, key=price_key(i)), *basic))

    foot = []
    if with_step and entering is not None:
        theta = step_length(tableau, entering)
        value = figure("none" if theta is None else theta, key=STEP_KEY)
        foot.append((label(""), *(Cell() for _ in names), Cell(), label(sentences.STEP_LABEL), value, Cell()))
    return Grid((*head, *body, *foot), len(head), len(foot), right=len(side))


def _across(tableau: Tableau, values: Sequence[Exact], key: Callable[[Column], str] | None = None) -> list[Cell]:
    """A cell for each column. With a `key`, they can be typed."""
    return [
        figure(value, "dim" if tableau.is_retired(j) else "value", tableau.name(j), key=key(j) if key else None)
        for j, value in zip(tableau.columns, values, strict=True)
    ]


def _basic_cells(tableau: Tableau, row: Row, entering: Column | None) -> list[Cell]:
    """A basic variable, its value, and its entry in the direction."""
    name = tableau.row_name(row)
    cells = [label(name, row=name), figure(tableau.rhs(row), row=name)]
    if entering is not None:
        cells.append(figure(tableau.entry(row, entering), row=name, key=direction_key(row)))
    return cells


class RevisedBoard(Board[AnyWalk]):
    """A board that has B, its inverse and its factors to show on request."""

    @property
    def _factored(self) -> RevisedTableau | None:
        tableau = self.tableau
        return tableau if isinstance(tableau, RevisedTableau) and tableau.form.rows else None

    @property
    def sheets(self) -> tuple[Sheet, ...]:
        if not self._factored:
            return ()
        updates = self._factored.factors.updates
        titles = {"L": sentences.FRESH_L}
        if updates:
            titles["L"] = sentences.UPDATED_L.format(updates=counted(updates, sentences.UPDATE))
        grids = {titles.get(name, name): grid for name, grid in _matrices(self._factored).items()}
        return (Sheet("matrices", sentences.MATRICES_LABEL, sentences.MATRICES_TITLE, grids),)

    @property
    def facts(self) -> Record:
        record = tableau_record(self.tableau)
        if self._factored:
            if not self.result:  # These would give away what the student is to work out.
                record |= {"rows": None, "reduced_costs": None}
            record["matrices"] = {name: grid_record(grid) for name, grid in _matrices(self._factored).items()}
        return {**super().facts, "tableau": record}


def _matrices(tableau: RevisedTableau) -> dict[str, Grid]:
    factors = tableau.factors
    size = len(tableau.form.rows)
    held = dict(zip(tableau.positions, map(tableau.name, tableau.basis), strict=True))
    basic = [held.get(k, "dropped") for k in range(size)]
    rows = [f"row {i + 1}" for i in range(size)]
    steps = [str(k + 1) for k in range(size)]
    return {
        "B": _matrix(zip(*factors.columns, strict=True), rows, basic),
        "B⁻¹": _matrix(factors.inverse, basic, rows),
        "L": _matrix(factors.lower, [rows[i] for i in factors.order], steps),
        "U": _matrix(factors.upper, steps, basic),
    }


def _matrix(entries: Iterable[Vector], row_names: Sequence[str], column_names: Sequence[str]) -> Grid:
    rows = ((label(name), *map(figure, row)) for name, row in zip(row_names, entries, strict=True))
    return Grid(((Cell(), *map(label, column_names)), *rows))
