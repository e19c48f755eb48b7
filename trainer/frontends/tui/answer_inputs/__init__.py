"""An answer on its way: a cursor on a few words or on the tableau, or numbers being typed.

No cursor starts on a choice or skips one, so that it gives nothing away.
"""

from trainer.frontends.tui.answer_inputs.cells import CellsInput
from trainer.frontends.tui.answer_inputs.line import LineInput
from trainer.frontends.tui.answer_inputs.row_or_column import RowOrColumnInput
from trainer.frontends.tui.answer_inputs.word import WordInput
from trainer.view.exercise import Form


def input_for(form: Form) -> WordInput:
    """Lines of text are written in the `ModelEditor`, which leaves only the question's words to its input."""
    if form.writing == "numbers":
        return LineInput(form)
    if form.writing == "lines":
        return WordInput(form)
    if form.slots:
        return CellsInput(form)
    if form.picks:
        return RowOrColumnInput(form)
    return WordInput(form)
