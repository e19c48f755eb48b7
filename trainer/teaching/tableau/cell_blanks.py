"""A tableau's cells as blanks for the student to fill in."""

from trainer.maths.engine.standard_form import Column
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.cells import AnyRow, CostRow, cell_key, row_label, sign_at, value_at
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tutor.blanks import Values
from trainer.teaching.tutor.question import Blank


def blank_at(notated: NotatedTableau, row: AnyRow, column: Column | None, working: str) -> Blank:
    if column is not None:
        label = sentences.CELL.format(column=notated.tableau.name(column), row=row_label(notated, row))
    elif isinstance(row, CostRow) and notated.notation.layout == "costs below":
        label = sentences.CELL.format(column="rhs", row=sentences.ROW.format(name="Zj"))
    else:
        label = sentences.CELL.format(column="rhs", row=row_label(notated, row))
    value = value_at(notated.tableau, row, column)
    return Blank(cell_key(row, column), label, value, sign_at(notated, row, column), working)


def with_objective_constant(notated: NotatedTableau, typed: Values) -> Values:
    """Many books have Zj = CB·b under the right-hand side, without the objective's constant. This puts it back."""
    key = cell_key(CostRow(2), None)
    corner = value_at(notated.tableau, CostRow(2), None)
    if notated.notation.layout == "costs below" and typed.get(key) == corner + notated.tableau.form.constant:
        return {**typed, key: corner}
    return typed
