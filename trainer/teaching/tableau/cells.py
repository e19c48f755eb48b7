"""The cells of a tableau: the key of each, its value, and the blank into which it is typed.

A cell is a row and a column, and the column `None` is the right-hand side.
"""

from dataclasses import dataclass

from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase, Row
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.notated import NotatedTableau


@dataclass(frozen=True)
class CostRow:
    phase: Phase


@dataclass(frozen=True)
class ConstraintRow:
    index: Row


AnyRow = CostRow | ConstraintRow


def all_rows(tableau: Tableau) -> list[AnyRow]:
    """The cost rows, and then the others."""
    return [*map(CostRow, tableau.cost_rows), *map(ConstraintRow, tableau.rows)]


def cell_key(row: AnyRow, column: Column | None) -> str:
    place = "rhs" if column is None else column
    if isinstance(row, CostRow):
        return f"cost{row.phase}-{place}"
    return f"row{row.index}-{place}"


def ratio_key(index: Row | Column) -> str:
    return f"ratio{index}"


def value_at(tableau: Tableau, row: AnyRow, column: Column | None) -> Exact:
    """A cell's value, with the sign that the engine gives it."""
    if isinstance(row, CostRow):
        return -tableau.phase_objective(row.phase) if column is None else tableau.rate(column, row.phase)
    return tableau.rhs(row.index) if column is None else tableau.entry(row.index, column)


def sign_at(notated: NotatedTableau, row: AnyRow, column: Column | None) -> int:
    """What turns `value_at` into the number on screen."""
    if isinstance(row, CostRow):
        return notated.corner_sign(row.phase) if column is None else notated.cost_sign(row.phase)
    return 1 if column is None else notated.notation.entry_sign


def epsilon_parts(notated: NotatedTableau, row: AnyRow, perturbed: Basis) -> list[Exact]:
    """The coefficients of ε₁, ε₂, … in a row's right-hand side, which the `perturbed` columns hold.

    An ε is added to an equation and not to its variable, so that variable's own cost is no part of it.
    """
    tableau = notated.tableau
    if isinstance(row, ConstraintRow):
        return [tableau.entry(row.index, column) for column in perturbed]
    sign = notated.corner_sign(row.phase)
    return [sign * (tableau.rate(column, row.phase) - tableau.unit_cost(column, row.phase)) for column in perturbed]


def row_label(notated: NotatedTableau, row: AnyRow) -> str:
    """Such as `row x3` or `row −z`."""
    if isinstance(row, CostRow):
        return sentences.ROW.format(name=notated.cost_row_name(row.phase))
    return sentences.ROW.format(name=notated.tableau.row_name(row.index))


def real_nonbasic(tableau: Tableau) -> list[Column]:
    """The columns outside the basis, other than artificials."""
    return [column for column in tableau.form.real if column not in tableau.basis]
