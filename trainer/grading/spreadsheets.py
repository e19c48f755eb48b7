"""The gradebook as CSV: in full, for Canvas, and for Moodle."""

import csv
import io
from collections.abc import Iterable, Sequence

from trainer.grading.gradebook import Entry, Gradebook
from trainer.text import points, printable


def full_csv(book: Gradebook) -> str:
    ids = [exercise.id for exercise in book.pack.exercises]
    rows = [["student", "name", *ids, "score", "max_score", "notes"]]
    for entry in book.entries:
        graded = entry.counted
        scores = [points(graded.marks[key].score) if graded else "" for key in ids]
        rejections = [f"upload rejected: {each.reason}" for each in book.rejected_uploads(entry)]
        notes = "; ".join([*graded.notes, *rejections] if graded else rejections or ["missing"])
        rows.append([entry.student, entry.name, *scores, _total(entry), points(book.pack.points), notes])
    text = _csv(rows)
    # Excel takes a file for UTF-8 only if it is marked.
    return text if text.isascii() else "\ufeff" + text


def canvas_csv(book: Gradebook) -> str:
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", book.pack.title],
        ["Points Possible", "", "", "", "", points(book.pack.points)],
    ]
    for entry in _importable(book):
        cells = entry.member.cells if entry.member else {}
        if "sisloginid" in cells:
            identity = [cells.get(heading, "") for heading in ("id", "sisuserid", "sisloginid", "section")]
        else:
            identity = [entry.counted.source.canvas_id if entry.counted else "", "", entry.student, ""]
        rows.append([entry.name or entry.student, *identity, _total(entry)])
    return _csv(rows)


def moodle_csv(book: Gradebook) -> str:
    return _csv([["student", book.pack.title], *([entry.student, _total(entry)] for entry in _importable(book))])


def _importable(book: Gradebook) -> list[Entry]:
    """Given a roster, only those on it: one unknown user fails a whole Moodle import."""
    return [entry for entry in book.entries if entry.member or not book.roster]


def _total(entry: Entry) -> str:
    return points(entry.counted.score) if entry.counted else ""


def _csv(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    cell = printable(cell)
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
