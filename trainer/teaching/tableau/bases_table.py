"""The table of every set of columns of a small problem: which are bases, and of what sort."""

from collections.abc import Sequence

from trainer.maths.engine.bases import ColumnSet, all_column_sets
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.points import in_brackets
from trainer.teaching.tutor.given import Given
from trainer.view.grid import Cell, Grid, figure, label


def every_column_set(given: Given) -> list[ColumnSet]:
    return list(all_column_sets(given.start.tableau, given.result.value))


def bases_table(sets: Sequence[ColumnSet]) -> Grid:
    rows = [tuple(label(heading) for heading in sentences.BASES_HEADINGS)]
    for columns in sets:
        values = in_brackets(columns.values) if columns.tableau else ""
        objective = columns.tableau.value if columns.tableau else ""
        rows.append((label(str(columns)), Cell(values), figure(objective), Cell(columns.verdict)))
    return Grid(tuple(rows), prose=True)


def bases_tally(sets: Sequence[ColumnSet]) -> str:
    bases = [columns for columns in sets if columns.tableau is not None]
    feasible = [columns for columns in sets if columns.feasible]
    return sentences.BASES_TALLY.format(sets=len(sets), bases=len(bases), feasible=len(feasible))
