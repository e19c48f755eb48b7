"""The front end for scripts (`--json`): a record for each view. Keys may be added; none may change."""

import sys
from collections.abc import Sequence

from trainer.common.streams import emit, warn
from trainer.common.text import ascii_minus
from trainer.view.backend import Backend
from trainer.view.exercise import Note, Place, Slot, View
from trainer.view.records import Record, grid_record

_KEYS_ALWAYS_PRESENT = ("entering", "leaving", "artificial", "tableau")
"""These are null unless the view's facts give them."""


def play_over_json(backend: Backend, place: Place) -> bool:
    """Print the view as a record, and another after each line that is read. True if the exercise was finished."""
    view = backend.view(place)
    if view.notice:
        warn(view.notice)
    emit({**view_record(view), "feedback": None, "intro": view.intro})
    while view.form:
        line = sys.stdin.readline()
        if not line:
            return False
        view = backend.send(place, view.turn, line)
        emit(view_record(view))
    return True


def view_record(view: View) -> Record:
    page = view.page
    form = view.form
    slots = form.slots if form else ()
    record: Record = {"exercise": view.place.exercise, "part": view.part}
    if view.seconds_left is not None:
        record["seconds_left"] = view.seconds_left
    record["ask"] = view.ask
    record["prompt"] = ascii_minus(page.prompt) if form else None
    if page.detail:
        record["warning"] = page.detail
    record["choices"] = form.choices if form else []
    record |= dict.fromkeys(_KEYS_ALWAYS_PRESENT)
    record["blanks"] = [ascii_minus(slot.label) for slot in slots]
    is_under_tableau_key = page.grid.tableau and not page.source
    record["table"] = None if page.grid.empty or is_under_tableau_key else grid_record(page.grid)
    if page.source and not page.source.tableau:
        record["source"] = grid_record(page.source)
    record["feedback"] = _feedback_record(page.note, slots) if page.note else None
    record["mistakes"] = view.mistakes
    record["hints"] = view.hints
    return record | view.facts


def _feedback_record(note: Note, slots: Sequence[Slot]) -> Record:
    """Its text has a plain minus, so that a number in a sentence matches the same number in `tableau`."""
    record: Record = {"correct": note.correct, "code": note.code, "text": ascii_minus(note.text), **note.facts}
    if note.wrong:
        record["wrong"] = [index for index, slot in enumerate(slots) if slot.key in note.wrong]
    if note.answer is not None:
        record["answer"] = ascii_minus(note.answer)
    return record
