"""Sets of columns, as tables and as JSON."""

from collections.abc import Sequence

from trainer.common.text import exact, number
from trainer.maths.engine.bases import ColumnSet
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.records import numbers
from trainer.view.grid import Cell, Grid, figure, label
from trainer.view.records import Record


def matrix(columns: ColumnSet) -> Grid:
    form = columns.start.form
    names = (Cell(form.names[j], "chosen" if j in columns.columns else "label") for j in form.real)
    rows = ((label(f"row {i + 1}"), *map(figure, row), figure(form.rhs[i])) for i, row in enumerate(form.rows))
    return Grid(((Cell(), *names, label("b")), *rows), right=1)


def bases_table(sets: Sequence[ColumnSet]) -> Grid:
    def row(each: ColumnSet) -> tuple[Cell, ...]:
        values = f"({', '.join(map(number, each.values))})" if each.tableau else ""
        return label(str(each)), Cell(values), figure(each.tableau.value if each.tableau else ""), Cell(each.verdict)

    return Grid((tuple(map(label, ("columns", "values", "objective", "verdict"))), *map(row, sets)), prose=True)


def tally(sets: Sequence[ColumnSet]) -> str:
    bases, feasible = sum(each.tableau is not None for each in sets), sum(each.feasible for each in sets)
    return f"Sets of columns: {len(sets)}. Bases: {bases}. Feasible bases: {feasible}."


def basis_record(exercise_id: str, basis: ColumnSet, tableau: Tableau) -> Record:
    return {
        "exercise": exercise_id,
        "basis": [tableau.name(column) for column in basis.columns],
        "values": numbers(basis.values),
        "value": exact(tableau.value),
        "feasible": basis.feasible,
        "degenerate": basis.degenerate,
        "optimal": basis.optimal,
    }
