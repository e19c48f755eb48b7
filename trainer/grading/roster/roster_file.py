"""A class list: an export of any learning platform, a spreadsheet, or one id on each line."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_with
from trainer.common.student_ids import student_key
from trainer.common.text import listed, quoted
from trainer.grading.roster.column_detection import (
    ID_HEADINGS,
    Column,
    heading_key,
    id_columns,
    looks_like_data,
    name_columns,
    participants,
)
from trainer.grading.roster.members import Member, Remarks, Roster
from trainer.grading.roster.spreadsheet_reader import Row, Table, read_table

_NOT_STUDENTS = ("points possible", "student, test", "test student")


def read_roster(path: Path, id_column: str | None = None) -> Roster:
    return roster_in(read_with(read_table, path), path, id_column)


def roster_in(table: Table, path: Path, id_column: str | None = None) -> Roster:
    wanted = (heading_key(id_column),) if id_column else ID_HEADINGS
    rows = max(table.readings, key=lambda rows: (_headed(rows, wanted) is not None, sum(len(row) for _, row in rows)))
    titles, body = _split(rows, wanted)
    headings = list(map(heading_key, titles))
    canvas = {"id", "sisloginid"} <= set(headings) or {"id", "sisuserid"} <= set(headings)
    body = [(line, row) for line, row in body if not _is_nobody(dict(zip(headings, row, strict=False)), row, canvas)]
    if not body:
        raise TrainerError(f"{path}: lists no students. Put one on each row, under the heading.")
    cells = zip_longest(*(row for _, row in body), fillvalue="")
    columns = [
        Column(heading_key(title or ""), each or [""] * len(body), title or "")
        for title, each in zip_longest(titles, cells)
    ]
    ids = [column for column in columns if id_column and column.heading in wanted] + id_columns(columns)
    ids = ids or list(filter(None, [participants(columns)]))
    if not ids or (id_column and ids[0].heading not in wanted):
        raise TrainerError(
            f"{path}: no column {f'is headed {quoted(id_column)}' if id_column else 'holds ids'}; the first row holds "
            f"{', '.join(map(quoted, rows[0][1][:8]))}. Give the heading of the ids with --id-column."
        )
    members: dict[str, Member] = {}
    for line, member in zip((line for line, _ in body), _members(columns, ids, canvas), strict=True):
        if not member.id and not member.name:
            continue
        if not member.id or re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", member.id):
            raise TrainerError(f"{path}:{line}: the id is missing, or a spreadsheet has rounded it. Enter it as text.")
        if (first := members.setdefault(student_key(member.id), member)).name != member.name:
            names = listed(map(quoted, (first.name, member.name)))
            raise TrainerError(f"{path}:{line}: {names} share the id {quoted(member.id)}. Give each their own.")
    warnings = tuple(f"{path} {each}" for each in table.left_out(rows))
    remarks = Remarks(table.note and f"{path} {table.note}", warnings, _for_moodle(columns, ids, members.values()))
    return Roster(list(members.values()), remarks=remarks)


def _headed(rows: list[Row], wanted: tuple[str, ...]) -> int | None:
    def is_heading(row: list[str]) -> bool:
        known = set(map(heading_key, row)).intersection(wanted)
        return bool(known - {"student"}) or (bool(known) and not any(map(looks_like_data, row[:4])))

    return next((i for i, (_, row) in enumerate(rows[:20]) if is_heading(row)), None)


def _split(rows: list[Row], wanted: tuple[str, ...]) -> tuple[list[str], list[Row]]:
    """The headings, if there are any, and the rows under them. A title above them is narrower than the table."""
    if (start := _headed(rows, wanted)) is None:
        widest = max((len(row) for _, row in rows), default=0)
        start = next((i for i, (_, row) in enumerate(rows) if 2 * len(row) > widest), 0)
        if widest == 1 and all(" " not in row[0] for _, row in rows):
            first, *rest = (row[0] for _, row in rows)
            is_heading = first.istitle() and not looks_like_data(first) and any(map(looks_like_data, rest))
            return ["id"], rows[is_heading:]
        if not rows or any(map(looks_like_data, rows[start][1][:2])):
            return [], rows[start:]
    return rows[start][1], rows[start + 1 :]


def _is_nobody(cells: Mapping[str, str], row: list[str], canvas: bool) -> bool:
    """Canvas adds rows about the assignments, which have no ID, and a Test Student, whose login is a long hash."""
    unnumbered = not any(cells.get(key) for key in ("id", "sisuserid", "sisloginid"))
    hashed = bool(re.fullmatch("[0-9a-f]{40}", cells.get("sisloginid", "")))
    named_so = f"{cells.get('lastname')}, {cells.get('firstname')}".lower() in _NOT_STUDENTS
    return row[0].lower() in _NOT_STUDENTS or (canvas and (unnumbered or hashed or named_so))


def _main(ids: Sequence[Column]) -> Column:
    return next((column for column in ids if 2 * len(column.filled) >= len(column.cells)), ids[0])


def _moodle_column(columns: Sequence[Column], ids: Sequence[Column]) -> Column | None:
    """The column of ids that is fullest, since Moodle refuses a whole file in which one id is of another kind."""
    usable = [column for column in (_main(ids), *ids) if column is not participants(columns)]
    return max(usable, key=lambda column: len(column.filled), default=None)


def _for_moodle(columns: Sequence[Column], ids: Sequence[Column], members: Iterable[Member]) -> str:
    if (column := _moodle_column(columns, ids)) is None:
        return (
            "The roster is a grading worksheet with no emails, and Moodle's import does not know its numbers. "
            "Give a gradebook export as the roster, or have the worksheet show email addresses."
        )
    said = []
    if column is not _main(ids):
        title = quoted(column.title or column.filled[0])
        said.append(f"Not every student has the usual id, so the file for Moodle holds {title}. Map 'student' to that.")
    if lacking := [str(member) for member in members if not member.in_moodle]:
        said.append(
            f"The file for Moodle leaves out {listed(lacking)}, for lack of that id. Enter their grades by hand."
        )
    return " ".join(said)


def _members(columns: Sequence[Column], ids: Sequence[Column], canvas: bool) -> Iterable[Member]:
    """One student without the usual id gets another from their row. That changes nobody else's."""
    main, numbered, in_moodle = _main(ids), participants(columns), _moodle_column(columns, ids)
    names, by_heading = name_columns(columns, main), {column.heading: column for column in columns}
    for i in range(len(main.cells)):
        own = [cell for column in (main, *ids) if (cell := column.cells[i])]
        keys = ("id", "sisuserid", "sisloginid", "section") if canvas else ()
        known = tuple(by_heading[key].cells[i] if key in by_heading else "" for key in keys)
        accounts = {}
        if canvas:
            accounts["Canvas"] = known[0]
        elif numbered:
            accounts["Moodle"] = re.sub(r"\D", "", numbered.cells[i])
        yield Member(
            own[0] if own else "",
            " ".join(filter(None, (column.cells[i] for column in names))),
            tuple(own[1:]),
            accounts,
            canvas=known,
            participant=numbered.cells[i] if numbered else "",
            in_moodle=in_moodle.cells[i] if in_moodle else "",
        )
