"""Reading a class list: an export of any learning platform, a spreadsheet, or one id on each line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_with
from trainer.common.student_ids import student_key
from trainer.common.text import listed, quoted
from trainer.grading.roster.column_detection import (
    ID_HEADINGS,
    Column,
    id_columns,
    looks_like_data,
    name_columns,
    participant_column,
    plain_heading,
)
from trainer.grading.roster.members import Member, ReadingNotes, Roster
from trainer.grading.roster.spreadsheet_reader import Row, Spreadsheet, read_spreadsheet

_NOT_STUDENTS = ("points possible", "student, test", "test student")
_CANVAS_ID_HEADINGS = ("id", "sisuserid", "sisloginid")
_CANVAS_HEADINGS = (*_CANVAS_ID_HEADINGS, "section")
"""The columns by which Canvas knows a row again. The first holds the number of the student's account."""
_CANVAS_TEST_LOGIN = re.compile("[0-9a-f]{40}")
"""The login of Canvas's Test Student, which is a long hash."""
_ROUNDED_NUMBER = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
"""`1.23E+11`, which a spreadsheet makes of a long student number."""
_NOT_A_DIGIT = re.compile(r"\D")
_ROWS_SEARCHED_FOR_HEADINGS = 20


def read_roster(path: Path, id_column: str | None = None) -> Roster:
    return roster_in(read_with(read_spreadsheet, path), path, id_column)


def roster_in(spreadsheet: Spreadsheet, path: Path, id_column: str | None = None) -> Roster:
    """`id_column` is the heading of the ids, if the instructor has named one. `path` is only for messages."""
    id_headings = (plain_heading(id_column),) if id_column else ID_HEADINGS
    rows = _likeliest_reading(spreadsheet, id_headings)
    written_headings, body = _headings_and_body(rows, id_headings)
    headings = [plain_heading(heading) for heading in written_headings]
    from_canvas = "id" in headings and ("sisloginid" in headings or "sisuserid" in headings)
    body = [row for row in body if _is_a_student(row, headings, from_canvas)]
    if not body:
        raise TrainerError(f"{path}: lists no students. Put one on each row, under the heading.")

    columns = _columns(written_headings, body)
    ids = _columns_to_take_ids_from(columns, id_column)
    if not ids:
        fault = f"no column is headed {quoted(id_column)}" if id_column else "no column holds ids"
        first_row = ", ".join(quoted(cell) for cell in rows[0].cells[:8])
        raise TrainerError(
            f"{path}: {fault}; the first row holds {first_row}. Give the heading of the ids with --id-column."
        )
    members = _checked_members(path, body, _members(columns, ids, from_canvas))

    other_sheets = spreadsheet.warning_of_other_sheets(rows)
    notes = ReadingNotes(
        note=f"{path} {spreadsheet.encoding_note}" if spreadsheet.encoding_note else "",
        warnings=(f"{path} {other_sheets}",) if other_sheets else (),
        for_moodle=_advice_for_moodle(columns, ids, members),
    )
    return Roster(members, reading_notes=notes)


def _likeliest_reading(spreadsheet: Spreadsheet, id_headings: Sequence[str]) -> list[Row]:
    """Of the readings that have a heading of ids, or else of all, the one with the most cells."""

    def merit(rows: list[Row]) -> tuple[bool, int]:
        has_headings = _index_of_headings(rows, id_headings) is not None
        return has_headings, sum(len(row.cells) for row in rows)

    return max(spreadsheet.readings, key=merit)


def _index_of_headings(rows: list[Row], id_headings: Sequence[str]) -> int | None:
    """The index of the first row that has a heading of ids."""
    for index, row in enumerate(rows[:_ROWS_SEARCHED_FOR_HEADINGS]):
        found = {plain_heading(cell) for cell in row.cells}.intersection(id_headings)
        if found == {"student"} and any(looks_like_data(cell) for cell in row.cells[:4]):
            continue  # That word is a student's role or name here.
        if found:
            return index
    return None


def _headings_and_body(rows: list[Row], id_headings: Sequence[str]) -> tuple[list[str], list[Row]]:
    """The headings as they are written, if there are any, and the rows under them."""
    start = _index_of_headings(rows, id_headings)
    if start is not None:
        return rows[start].cells, rows[start + 1 :]
    if not rows:
        return [], []

    widest = max(len(row.cells) for row in rows)
    if widest == 1 and all(" " not in row.cells[0] for row in rows):
        return ["id"], _without_unknown_heading(rows)
    # A title above the table is narrower than the table.
    start = next(index for index, row in enumerate(rows) if 2 * len(row.cells) > widest)
    if any(looks_like_data(cell) for cell in rows[start].cells[:2]):
        return [], rows[start:]
    return rows[start].cells, rows[start + 1 :]


def _without_unknown_heading(rows: list[Row]) -> list[Row]:
    """The rows of a list with one id on each line, without a first line such as `Matrikelnummer`."""
    first, *others = (row.cells[0] for row in rows)
    if first.istitle() and not looks_like_data(first) and any(looks_like_data(cell) for cell in others):
        return rows[1:]
    return rows


def _is_a_student(row: Row, headings: Sequence[str], from_canvas: bool) -> bool:
    """Canvas adds rows about the assignments, which have no id, and a Test Student."""
    if row.cells[0].lower() in _NOT_STUDENTS:
        return False
    if not from_canvas:
        return True
    cells = dict(zip(headings, row.cells, strict=False))
    has_an_id = any(cells.get(heading) for heading in _CANVAS_ID_HEADINGS)
    has_the_test_login = _CANVAS_TEST_LOGIN.fullmatch(cells.get("sisloginid", ""))
    has_the_test_name = f"{cells.get('lastname')}, {cells.get('firstname')}".lower() in _NOT_STUDENTS
    return has_an_id and not has_the_test_login and not has_the_test_name


def _columns(written_headings: Sequence[str], body: Sequence[Row]) -> list[Column]:
    """The table by columns. Headings and cells that are missing at the end of a row are empty."""
    columns = []
    for heading, *cells in zip_longest(written_headings, *(row.cells for row in body), fillvalue=""):
        columns.append(Column(plain_heading(heading), cells, written_heading=heading))
    return columns


def _columns_to_take_ids_from(columns: Sequence[Column], id_column: str | None) -> list[Column]:
    """The columns of ids, the likeliest first. Empty if there are none, or the one that is asked for is not there."""
    if id_column:
        asked_for = [column for column in columns if column.heading == plain_heading(id_column)]
        return asked_for + id_columns(columns) if asked_for else []
    if detected := id_columns(columns):
        return detected
    participants = participant_column(columns)
    return [participants] if participants else []


def _main_id_column(ids: Sequence[Column]) -> Column:
    """The likeliest column that has an id for at least half of the students."""
    for column in ids:
        if 2 * len(column.filled_cells) >= len(column.cells):
            return column
    return ids[0]


def _moodle_id_column(columns: Sequence[Column], ids: Sequence[Column]) -> Column | None:
    """The column of ids that is fullest, since Moodle refuses a whole file in which one id is of another kind."""
    participants = participant_column(columns)
    usable = [column for column in (_main_id_column(ids), *ids) if column is not participants]
    return max(usable, key=lambda column: len(column.filled_cells), default=None)


def _members(columns: Sequence[Column], ids: Sequence[Column], from_canvas: bool) -> Iterator[Member]:
    """A member for each row. A student without the usual id gets another from their row, and nobody else's changes."""
    main_ids = _main_id_column(ids)
    moodle_ids = _moodle_id_column(columns, ids)
    participants = participant_column(columns)
    names = name_columns(columns, main_ids)
    by_heading = {column.heading: column for column in columns}

    for index in range(len(main_ids.cells)):
        own_ids = _filled_cells_at(index, (main_ids, *ids))
        accounts = {}
        canvas_cells: tuple[str, ...] = ()
        if from_canvas:
            canvas_cells = tuple(_cell_at(index, by_heading.get(heading)) for heading in _CANVAS_HEADINGS)
            accounts["Canvas"] = canvas_cells[0]
        elif participants:
            accounts["Moodle"] = _NOT_A_DIGIT.sub("", participants.cells[index])
        yield Member(
            id=own_ids[0] if own_ids else "",
            name=" ".join(_filled_cells_at(index, names)),
            other_ids=tuple(own_ids[1:]),
            accounts=accounts,
            canvas_cells=canvas_cells,
            moodle_participant=_cell_at(index, participants),
            moodle_id=_cell_at(index, moodle_ids),
        )


def _cell_at(index: int, column: Column | None) -> str:
    return column.cells[index] if column else ""


def _filled_cells_at(index: int, columns: Iterable[Column]) -> list[str]:
    return [column.cells[index] for column in columns if column.cells[index]]


def _checked_members(path: Path, rows: Sequence[Row], members: Iterable[Member]) -> list[Member]:
    """Each student once. An id that is missing, rounded, or shared by two names is refused."""
    by_id: dict[str, Member] = {}
    for row, member in zip(rows, members, strict=True):
        if not member.id and not member.name:
            continue
        if not member.id or _ROUNDED_NUMBER.fullmatch(member.id):
            raise TrainerError(
                f"{path}:{row.line}: the id is missing, or a spreadsheet has rounded it. Enter it as text."
            )
        first = by_id.setdefault(student_key(member.id), member)
        if first.name != member.name:
            raise TrainerError(
                f"{path}:{row.line}: {quoted(first.name)} and {quoted(member.name)} share the id {quoted(member.id)}. "
                "Give each their own."
            )
    return list(by_id.values())


def _advice_for_moodle(columns: Sequence[Column], ids: Sequence[Column], members: Sequence[Member]) -> str:
    column = _moodle_id_column(columns, ids)
    if column is None:
        return (
            "The roster is a grading worksheet with no emails, and Moodle's import does not know its numbers. "
            "Give a gradebook export as the roster, or have the worksheet show email addresses."
        )
    sentences = []
    if column is not _main_id_column(ids):
        heading = quoted(column.written_heading or column.filled_cells[0])
        sentences.append(
            f"Not every student has the usual id, so the file for Moodle holds {heading}. Map 'student' to that."
        )
    if left_out := [str(member) for member in members if not member.moodle_id]:
        sentences.append(
            f"The file for Moodle leaves out {listed(left_out)}, for lack of that id. Enter their grades by hand."
        )
    return " ".join(sentences)
