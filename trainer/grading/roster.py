"""A class list: an export of any learning platform, a spreadsheet, or one id on each line."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import zip_longest
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_with
from trainer.common.student_ids import student_key
from trainer.common.text import listed, quoted
from trainer.grading.columns import (
    ID_HEADINGS,
    Column,
    heading_key,
    id_columns,
    looks_like_data,
    name_columns,
    participants,
)
from trainer.grading.tables import Row, Table, read_table

_NOT_STUDENTS = ("points possible", "student, test", "test student")


@dataclass(frozen=True, eq=False)
class Member:
    id: str
    name: str = ""
    others: tuple[str, ...] = ()
    """The other ids in their row."""
    accounts: Mapping[str, str] = field(default_factory=dict)
    """By platform: the number that its downloads know them by."""
    canvas: tuple[str, ...] = ()
    """The four cells by which Canvas knows their row again."""
    participant: str = ""
    """What Moodle's grading worksheet calls them."""
    in_moodle: str = ""
    """Their id in an import for Moodle, which takes one kind for the whole class; empty if they have none of it."""

    @property
    def ids(self) -> set[str]:
        return {student_key(form) for each in (self.id, *self.others) for form in (each, each.partition("@")[0])}

    def resembles(self, typed: str) -> bool:
        """Whether that is one of their ids but for zeros, dashes or a domain; or their name."""
        return _loosely(typed) in map(_loosely, self.ids) or self.is_called(typed)

    def is_called(self, name: str) -> bool:
        """`Zoë Adé` is also `Ade, Zoe`, and Canvas's `adezoe`."""
        run = "".join(_words(name))
        return bool(run) and _letters(name) == _letters(self.name) and all(word in run for word in _words(self.name))

    def shares_a_name(self, name: str) -> bool:
        """As `Bob Ray` does with `Robert Ray`. An initial is not enough."""
        return any(len(word) > 1 and word in _words(name) for word in _words(self.name))

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


def _loosely(student: str) -> str:
    return re.sub(r"(?<![0-9])0+(?=[0-9])|[\W_]", "", student_key(student).partition("@")[0])


def _words(name: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", name.casefold().replace("'", "").replace("’", ""))
    return re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def _letters(name: str) -> str:
    return "".join(sorted("".join(_words(name))))


@dataclass(frozen=True)
class Remarks:
    """What the instructor should know of how a roster was read."""

    note: str = ""
    warnings: tuple[str, ...] = ()
    """Where students may have been left out."""
    for_moodle: str = ""
    """What to know before an import."""


class Roster:
    def __init__(
        self, members: Sequence[Member], aliases: Mapping[str, str] | None = None, remarks: Remarks | None = None
    ) -> None:
        self.members, self.remarks = members, remarks or Remarks()
        owners: dict[str, set[Member]] = defaultdict(set)
        self._by_name: dict[str, list[Member]] = defaultdict(list)
        for member in members:
            self._by_name[_letters(member.name)].append(member)
            for key in member.ids:
                owners[key].add(member)
        self._by_key = {key: found.pop() for key, found in owners.items() if len(found) == 1}
        self._by_id = {student_key(member.id): member for member in members}
        self._by_key |= self._by_id
        by_alias = {student_key(typed): found for typed, own in (aliases or {}).items() if (found := self.find(own))}
        self._by_id |= by_alias
        self._by_key |= by_alias
        self.by_account = {account: member for member in members for account in member.accounts.items()}

    def find(self, student: str) -> Member | None:
        """By their id, an alias, or any other id in their row that is theirs alone."""
        return self._by_key.get(student_key(student))

    def with_id(self, student: str) -> Member | None:
        """By their id or an alias alone."""
        return self._by_id.get(student_key(student))

    def named(self, name: str) -> list[Member]:
        return [member for member in self._by_name.get(_letters(name), []) if member.is_called(name)]

    def near(self, typed: str) -> list[Member]:
        """Who may have been meant. It is for the instructor to say."""
        if alike := [member for member in self.members if member.resembles(typed)]:
            return alike
        close = get_close_matches(student_key(typed), self._by_key, n=3, cutoff=0.74)
        return list(dict.fromkeys(self._by_key[key] for key in close))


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
