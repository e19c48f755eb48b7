"""A view as the JSON that scripts rely on. Keys may be added; none may change."""

from trainer.common.text import ascii_minus
from trainer.view.exercise import Note, Slot, View
from trainer.view.grid import Grid

Record = dict[str, object]


def view_record(view: View) -> Record:
    page, form = view.page, view.form
    slots = form.slots if form else ()
    return {
        "exercise": view.place.exercise,
        "part": view.part,
        **({} if view.seconds_left is None else {"seconds_left": view.seconds_left}),
        "ask": view.ask,
        "prompt": form and ascii_minus(page.prompt),
        **({"warning": page.detail} if page.detail else {}),
        "choices": form.choices if form else [],
        **dict.fromkeys(("entering", "leaving", "artificial", "tableau")),
        "blanks": [ascii_minus(slot.label) for slot in slots],
        "table": None if page.grid.empty or (page.grid.tableau and not page.source) else grid_record(page.grid),
        **({"source": grid_record(page.source)} if page.source and not page.source.tableau else {}),
        "feedback": page.note and _feedback(page.note, slots),
        "mistakes": view.mistakes,
        "hints": view.hints,
        **view.facts,
    }


def grid_record(grid: Grid) -> list[list[str]]:
    return [[ascii_minus(c.text).replace(" ", "") if c.numeric else c.text for c in row] for row in grid.rows]


def _feedback(note: Note, slots: tuple[Slot, ...]) -> Record:
    """With a plain minus, so that a number in a sentence matches the same number in `tableau`."""
    record: Record = {"correct": note.correct, "code": note.code, "text": ascii_minus(note.text), **note.facts}
    if note.wrong:
        record["wrong"] = [index for index, slot in enumerate(slots) if slot.key in note.wrong]
    return record if note.answer is None else {**record, "answer": ascii_minus(note.answer)}
