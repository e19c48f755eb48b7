"""Each student's seat in the class: the secret token in their link, and the key that their work is filed under."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256

from trainer.common.errors import TrainerError
from trainer.common.student_ids import student_key
from trainer.grading.roster.members import Member, Roster
from trainer.grading.submissions.served_work import StudentLink, links_by_student
from trainer.storage.class_database import ClassDatabase

_TOKEN_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"
"""Letters that can be typed from a printed slip without mixing them up."""
_TOKEN_LENGTH = 26
"""Enough of those letters for 128 bits."""


@dataclass(eq=False)
class Seat:
    """A student on the roster who has been given a link."""

    member: Member
    tokens: dict[str, str]
    """Their link's token, by the key that their work is filed under.

    An alias that joins two ids brings a second key and token, and both links work.
    """

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.tokens)

    @property
    def key(self) -> str:
        """The key for new work. It stays if the student's id on the roster is changed, given an alias."""
        return self.keys[0]

    @property
    def token(self) -> str:
        return self.tokens[self.key]


class Seats:
    """The seats of a roster's students, as the database has them."""

    def __init__(self, database: ClassDatabase, roster: Roster) -> None:
        self._database = database
        rows = links_by_student(database, roster)
        self.all: list[Seat] = []
        for member in roster.members:
            if member in rows:
                self.all.append(Seat(member, {row.key: row.token for row in rows[member]}))
        self.by_key = {key: seat for seat in self.all for key in seat.keys}
        self._index_tokens()

    def with_token(self, token: str) -> Seat | None:
        return self._by_token_digest.get(token_digest(token))

    def replace_link(self, seat: Seat) -> None:
        """Give the student new tokens. The old ones stop working at once."""
        tokens = {key: _new_token() for key in seat.keys}
        with self._database.transaction():
            for key, token in tokens.items():
                self._database.run("UPDATE seats SET token = ? WHERE student = ?", token, key)
        seat.tokens = tokens
        self._index_tokens()

    def _index_tokens(self) -> None:
        self._by_token_digest = {token_digest(token): seat for seat in self.all for token in seat.tokens.values()}


def token_digest(token: str) -> bytes:
    """Tokens are looked up by their digest, so that the time which that takes tells nothing about them."""
    return sha256(token.encode(errors="replace")).digest()


def store_seats(database: ClassDatabase, roster: Roster) -> None:
    """Give everyone on the roster a link. A student who has left keeps theirs, and their work, in case they return."""
    rows = links_by_student(database, roster)
    for students_rows in rows.values():
        for row in students_rows:
            _refuse_a_shared_link(row, roster)
    for member in roster.members:
        row = _main_row(member, rows.get(member, []))
        if (row.id, row.name) != (member.id, member.name):
            database.run("INSERT OR REPLACE INTO seats VALUES (?, ?, ?, ?)", row.key, member.id, member.name, row.token)


def _refuse_a_shared_link(row: StudentLink, roster: Roster) -> None:
    """The id that a link was first made for, and the id that it has now, must not belong to two students."""
    first = roster.with_id(row.key)
    latest = roster.with_id(row.id)
    if first and latest and first is not latest:
        raise TrainerError(
            f"{first.id} and {latest.id} would share a link, since the one id was changed into the other. If the "
            f"work is that of {first.id}, take {latest.id} off the roster, save, and add them again. "
            f"If not, give {first.id} another id."
        )


def _main_row(member: Member, rows: Sequence[StudentLink]) -> StudentLink:
    """The student's row that is to have their id on the roster, or else a new row with a new token.

    Other rows, which aliases have joined to it, keep their own ids, so that they can be parted again.
    """
    if len(rows) == 1:
        return rows[0]
    key = student_key(member.id)
    for row in rows:
        if key in (student_key(row.id), row.key):
            return row
    return StudentLink(key, id="", name="", token=_new_token())


def _new_token() -> str:
    return "".join(secrets.choice(_TOKEN_LETTERS) for _ in range(_TOKEN_LENGTH))
