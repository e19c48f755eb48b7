"""What the revised method shows: the problem's own numbers, with those worked out so far around them."""

from collections.abc import Iterable, Sequence

from trainer.common.text import Quantity, counted
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.revised_tableau import RevisedTableau
from trainer.maths.engine.rules import step as least_ratio
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.board import Board, W
from trainer.teaching.tableau.records import tableau_record
from trainer.teaching.tableau.voice import Voice
from trainer.view.exercise import Sheet
from trainer.view.grid import Cell, Grid, figure, label
from trainer.view.records import Record, grid_record


def cost_formula(voice: Voice) -> str:
    return "c − pA" if voice.cost_sign() == voice.sense_sign() else "pA − c"


def revised_table(
    voice: Voice, costs: bool = True, entering: Column | None = None, step: bool = False, pivot_row: Row | None = None
) -> Grid:
    """A, with c and the reduced costs above it, and p, the basis and d beside it."""
    tableau, form = voice.tableau, voice.tableau.form
    prices, unit_costs = tableau.prices(tableau.phase), voice.unit_costs()
    side = ["p", "basic", "value", *(["d"] if entering is not None else [])]

    def across(contents: Iterable[str | Quantity], key: str | None = None) -> list[Cell]:
        return [
            figure(content, "dim" if tableau.is_retired(j) else "value", tableau.name(j), key=key and f"{key}{j}")
            for j, content in zip(tableau.columns, contents, strict=False)
        ]

    def head_row(name: str, cells: Sequence[Cell], *ends: Cell) -> tuple[Cell, ...]:
        return label(name), *cells, *[Cell()] * (len(side) - len(ends)), *ends

    def body_row(i: int) -> tuple[Cell, ...]:
        name = tableau.row_name(i) if i in tableau.rows else None
        beside = [Cell()] * (len(side) - 1)
        if name:
            beside = [label(name, row=name), figure(tableau.rhs(i), row=name)]
            beside += [] if entering is None else [figure(tableau.entry(i, entering), row=name, key=f"d{i}")]
        entries = across(form.column(j)[i] for j in tableau.columns)
        return label(f"row {i + 1}"), *entries, figure(voice.sense_sign() * prices[i], key=f"p{i}"), *beside

    names = [Cell(c.text, "dim" if c.role == "dim" else "label", c.column) for c in across(form.names)]
    head = [head_row("", names, *map(label, side)), head_row("c", across(unit_costs))]
    if costs:
        head.append(head_row(cost_formula(voice), across(map(voice.cost, tableau.columns), "r")))
    if pivot_row is not None:
        row = across(tableau.entry(pivot_row, j) for j in tableau.columns)
        head[-1] = head_row(f"row {tableau.row_name(pivot_row)}", row)
    foot = []
    if step and entering is not None:
        theta = least_ratio(tableau, entering)
        ends = label("step θ"), figure("none" if theta is None else theta, key="θ"), Cell()
        foot.append(head_row("", [Cell()] * len(names), *ends))
    return Grid((*head, *map(body_row, range(len(form.rows))), *foot), len(head), len(foot), right=len(side))


def matrices(tableau: Tableau) -> dict[str, Grid]:
    """B, its factors and its inverse, by title."""
    if not isinstance(tableau, RevisedTableau) or not tableau.form.rows:
        return {}
    factors, size = tableau.factors, len(tableau.form.rows)
    held = dict(zip(tableau.positions, map(tableau.name, tableau.basis), strict=True))
    basic, rows = [held.get(k, "dropped") for k in range(size)], [f"row {i + 1}" for i in range(size)]
    steps = [str(k + 1) for k in range(size)]

    def grid(entries: Iterable[Vector], down: Sequence[str], along: Sequence[str]) -> Grid:
        lines = ((label(name), *map(figure, line)) for name, line in zip(down, entries, strict=True))
        return Grid(((Cell(), *map(label, along)), *lines))

    age = f"{counted(factors.updates, 'rank-one update')} since" if factors.updates else "freshly"
    return {
        "B": grid(zip(*factors.columns, strict=True), rows, basic),
        "B⁻¹": grid(factors.inverse, basic, rows),
        f"L ({age} factored)": grid(factors.lower, [rows[i] for i in factors.order], steps),
        "U": grid(factors.upper, steps, basic),
    }


class RevisedBoard(Board[W]):
    @property
    def sheets(self) -> tuple[Sheet, ...]:
        grids = matrices(self.tableau)
        return (Sheet("matrices", "B, L, U", "The basis: with its rows in L's order, B = LU", grids),) if grids else ()

    @property
    def facts(self) -> Record:
        tableau = tableau_record(self.tableau)
        if grids := matrices(self.tableau):
            tableau |= {} if self.result else {"rows": None, "reduced_costs": None}
            tableau["matrices"] = {title.split()[0]: grid_record(grid) for title, grid in grids.items()}
        return {**super().facts, "tableau": tableau}
