"""A server's data folder: a whole class's attempts, in one file."""

import secrets
import sqlite3
from collections.abc import Callable, Collection
from contextlib import suppress
from datetime import datetime
from functools import lru_cache

from trainer.common.student_ids import student_key
from trainer.storage.database import Database, StoreError
from trainer.storage.store import Store
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.pack import Pack

_OWN_TABLES = [
    "CREATE TABLE seats (student TEXT PRIMARY KEY, id TEXT NOT NULL, name TEXT NOT NULL, token TEXT NOT NULL)",
    # In seconds: since 1970 when the student said start, and granted besides.
    """CREATE TABLE sittings (
        student TEXT NOT NULL, pack TEXT NOT NULL, started INTEGER, extra INTEGER NOT NULL DEFAULT 0,
        PRIMARY KEY (student, pack)
    )""",
    """CREATE TABLE grants (
        student TEXT NOT NULL, pack TEXT NOT NULL, exercise TEXT NOT NULL, attempts INTEGER NOT NULL,
        PRIMARY KEY (student, pack, exercise)
    )""",
    "CREATE TABLE versions (id INTEGER PRIMARY KEY, pack TEXT NOT NULL, text TEXT NOT NULL, UNIQUE (pack, text))",
]
_EVENTS = [
    # What has happened besides answers, in order. An amount is a time in seconds since 1970, a length or a count.
    """CREATE TABLE events (
        id INTEGER PRIMARY KEY, pack TEXT NOT NULL, student TEXT NOT NULL, kind TEXT NOT NULL,
        amount INTEGER NOT NULL, detail TEXT NOT NULL DEFAULT ''
    )""",
    """INSERT INTO events (pack, student, kind, amount)
       SELECT pack, student, 'started', started FROM sittings WHERE started""",
    """INSERT INTO events (pack, student, kind, amount, detail)
       SELECT substr(name, 8), '', 'closed', CAST(value AS INTEGER), '[]' FROM settings
       WHERE name GLOB 'closed *' AND instr(name, char(10)) = 0 AND value != ''""",
    # Extra time ran on past a closing, so it comes after that.
    """INSERT INTO events (pack, student, kind, amount)
       SELECT pack, student, 'lengthened', extra FROM sittings WHERE extra""",
    """INSERT INTO events (pack, student, kind, amount, detail)
       SELECT pack, student, 'attempts', attempts, exercise FROM grants""",
    "DROP TABLE sittings",
    "DROP TABLE grants",
    "DELETE FROM settings WHERE name GLOB 'closed *' AND instr(name, char(10)) = 0",
    # The files of the last course that had no fault.
    "CREATE TABLE course (name TEXT PRIMARY KEY, content BLOB NOT NULL)",
]


class ClassDatabase(Database):
    NAME = "class.sqlite3"
    STEPS = [[*Database.STEPS[0], *Database.STEPS[1], *_OWN_TABLES], Database.STEPS[2], _EVENTS]
    _serving = False

    def _set_aside(self) -> None:
        """Grades are at stake, so nothing starts afresh by itself."""
        self.close()
        raise StoreError(f"{self.path} is damaged, and is left as it is. Put a backup in its place.")

    def _complaint(self, cause: str) -> str:
        return f"{self.path} cannot be used ({cause}). See that its disk has room, and that it may be written to."

    def keep_a_log(self) -> None:
        """For a server: others can read while it writes, and each commit is on disk when it ends."""
        self.run("PRAGMA journal_mode = WAL")
        self.run("PRAGMA synchronous = FULL")
        self._serving = True

    def close(self) -> None:
        """A server leaves everything in the one file, even while another program is reading it."""
        if self._serving:
            self._serving = False
            with suppress(StoreError):  # The log stays then, and is taken in at the next start.
                self.run("PRAGMA wal_checkpoint(TRUNCATE)")
        super().close()

    def secret(self, name: str = "secret") -> str:
        """Made when it is first wanted."""
        if not self.setting(name):
            self.remember(name, secrets.token_urlsafe(24))
        return self.setting(name)

    def versions(self, pack: Pack) -> tuple[Pack, ...]:
        """The others that have been served under its id, latest first."""
        rows = self.run("SELECT text FROM versions WHERE pack = ? AND text != ? ORDER BY -id", pack.id, pack.text)
        return tuple(_version(text, pack.id) for (text,) in rows)


@lru_cache(maxsize=200)
def _version(text: str, pack_id: str) -> Pack:
    return read_pack(text, pack_id).pack


class ClassRecords(ClassDatabase):
    """A data folder that is only read. One of an older format stays so, as its server may still be running."""

    def _migrate(self) -> None:
        copy = sqlite3.connect(":memory:", isolation_level=None)
        self.connection.backup(copy)
        self.close()
        self.connection = copy
        super()._migrate()


class SeatStore(Store):
    """One student's share of it."""

    def __init__(
        self,
        database: ClassDatabase,
        keys: tuple[str, ...],
        now: Callable[[], datetime],
        unexplained: Callable[[], Collection[str]],
    ) -> None:
        """New work is filed under the first key."""
        self.database, self.student, self._keys = database, keys[0], keys
        self._now, self._unexplained = now, unexplained
        self._settings: dict[str, str] = {}

    @property
    def keys(self) -> tuple[str, ...]:
        return self._keys

    def now(self) -> datetime:
        return self._now()

    def unexplained(self) -> Collection[str]:
        return self._unexplained()

    def _own(self, name: str) -> str:
        return f"{student_key(self.student)}\n{name}"

    def setting(self, name: str, default: str = "") -> str:
        if name not in self._settings:
            self._settings[name] = self.database.setting(self._own(name))
        return self._settings[name] or default

    def remember(self, name: str, value: str) -> None:
        if self.setting(name) != value:
            self.database.remember(self._own(name), value)
            self._settings[name] = value
