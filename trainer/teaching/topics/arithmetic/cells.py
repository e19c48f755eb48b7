"""The cells of a tableau, as numbers to be typed. The column `None` is the right-hand side."""

from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.layouts import Label, cell_key
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.tutor.fill import Values
from trainer.teaching.tutor.question import Blank


def _phase(line: Label) -> Phase:
    return 1 if line[1] == 1 else 2


def every_line(tableau: Tableau) -> list[Label]:
    return [*(("cost", int(phase)) for phase in tableau.cost_rows), *(("row", row) for row in tableau.rows)]


def value_at(tableau: Tableau, line: Label, column: Column | None) -> Exact:
    if line[0] == "row":
        return tableau.rhs(line[1]) if column is None else tableau.entry(line[1], column)
    return -tableau.level(_phase(line)) if column is None else tableau.rate(column, _phase(line))


def sign_at(voice: Voice, line: Label, column: Column | None) -> int:
    if line[0] == "row":
        return 1 if column is None else voice.notation.entry_sign
    return voice.corner_sign(_phase(line)) if column is None else voice.cost_sign(_phase(line))


def line_name(voice: Voice, line: Label) -> str:
    return f"row {voice.tableau.row_name(line[1]) if line[0] == 'row' else voice.cost_row(_phase(line))}"


def blank_at(voice: Voice, line: Label, column: Column | None, working: str) -> Blank:
    in_zj = column is None and line[0] == "cost" and voice.notation.layout == "costs below"
    label = (
        f"{'rhs' if column is None else voice.tableau.name(column)} in {'row Zj' if in_zj else line_name(voice, line)}"
    )
    return Blank(
        cell_key(line, column), label, value_at(voice.tableau, line, column), sign_at(voice, line, column), working
    )


def with_constant(voice: Voice, typed: Values) -> Values:
    """Under CB, Zj is CB·b in many books, without the objective's constant."""
    key, value = cell_key(("cost", 2), None), value_at(voice.tableau, ("cost", 2), None)
    left_out = voice.notation.layout == "costs below" and typed.get(key) == value + voice.tableau.form.constant
    return {**typed, key: value} if left_out else typed
