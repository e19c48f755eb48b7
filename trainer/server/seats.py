"""Who may come in, and by which link."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256

from trainer.common.errors import TrainerError
from trainer.common.student_ids import student_key
from trainer.grading.roster.members import Member, Roster
from trainer.grading.submissions.served_work import SeatRow, seat_rows
from trainer.storage.class_database import ClassDatabase


@dataclass(eq=False)
class Seat:
    member: Member
    tokens: dict[str, str]
    """By the key that work is filed under. An alias that joins two ids brings a second, and both links work."""

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.tokens)

    @property
    def key(self) -> str:
        """The key for new work. It stays if the roster's id is changed, given an alias."""
        return self.keys[0]

    @property
    def token(self) -> str:
        return self.tokens[self.key]


def _new_token() -> str:
    """128 bits, in letters that can be typed from a slip without mixing them up."""
    return "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(26))


def digest(token: str) -> bytes:
    """Tokens are looked up by this, so that the time it takes tells nothing about them."""
    return sha256(token.encode(errors="replace")).digest()


def admit(database: ClassDatabase, roster: Roster) -> None:
    """Give everyone a link. One who has left the roster keeps theirs, and their work, for when they come back."""
    rows = seat_rows(database, roster)
    for row in (row for own in rows.values() for row in own):
        first, latest = roster.with_id(row.key), roster.with_id(row.id)
        if first and latest and first is not latest:
            raise TrainerError(
                f"{first.id} and {latest.id} would share a link, since the one id was changed into the other. If the "
                f"work is that of {first.id}, take {latest.id} off the roster, save, and add them again. "
                f"If not, give {first.id} another id."
            )
    for member in roster.members:
        main = _main_row(member, rows.get(member, []))
        if (main.id, main.name) != (member.id, member.name):
            database.run(
                "INSERT OR REPLACE INTO seats VALUES (?, ?, ?, ?)", main.key, member.id, member.name, main.token
            )


def _main_row(member: Member, rows: Sequence[SeatRow]) -> SeatRow:
    """The one that is to have the roster's id. Rows that aliases have joined keep their ids, so that they can part."""
    if len(rows) == 1:
        return rows[0]
    key = student_key(member.id)
    return next((row for row in rows if key in (student_key(row.id), row.key)), SeatRow(key, "", "", _new_token()))


class Seats:
    """The seats of those students on a roster who have been admitted."""

    def __init__(self, database: ClassDatabase, roster: Roster) -> None:
        self._database, rows = database, seat_rows(database, roster)
        admitted = (member for member in roster.members if member in rows)
        self.all = [Seat(member, {row.key: row.token for row in rows[member]}) for member in admitted]
        self.by_key = {key: seat for seat in self.all for key in seat.keys}
        self._index()

    def find(self, token: str) -> Seat | None:
        return self._by_token.get(digest(token))

    def replace_link(self, seat: Seat) -> None:
        tokens = {key: _new_token() for key in seat.keys}
        with self._database.transaction():
            for key, token in tokens.items():
                self._database.run("UPDATE seats SET token = ? WHERE student = ?", token, key)
        seat.tokens = tokens
        self._index()

    def _index(self) -> None:
        self._by_token = {digest(token): seat for seat in self.all for token in seat.tokens.values()}
