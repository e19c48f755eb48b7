"""The SQLite file in a server's data folder, which holds the attempts, links and events of a whole class."""

import secrets
import sqlite3
from collections.abc import Callable, Collection
from contextlib import suppress
from datetime import datetime
from functools import lru_cache

from trainer.common.student_ids import student_key
from trainer.storage.database import TO_FORMAT_1, TO_FORMAT_2, TO_FORMAT_3, Database, StoreError
from trainer.storage.store import Store
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.pack import Pack

_FIRST_SERVER_TABLES = [
    # Each student's link.
    "CREATE TABLE seats (student TEXT PRIMARY KEY, id TEXT NOT NULL, name TEXT NOT NULL, token TEXT NOT NULL)",
    # Both in seconds: `started` since 1970, and `extra` as the time that was granted besides.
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
_TO_EVENT_LOG = [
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
    MIGRATIONS = [[*TO_FORMAT_1, *TO_FORMAT_2, *_FIRST_SERVER_TABLES], TO_FORMAT_3, _TO_EVENT_LOG]
    """Its formats have numbers of their own. The first is a student's format 2, with a server's tables besides."""
    _keeps_a_log = False

    def _handle_damage(self) -> None:
        """Grades are at stake, so nothing starts afresh by itself."""
        self.close()
        raise StoreError(f"{self.path} is damaged, and is left as it is. Put a backup in its place.")

    def _error_message(self, cause: str) -> str:
        return f"{self.path} cannot be used ({cause}). See that its disk has room, and that it may be written to."

    def use_write_ahead_log(self) -> None:
        """Use a write-ahead log, so that others can read while a server writes. Each commit is on disk when it ends."""
        self.run("PRAGMA journal_mode = WAL")
        self.run("PRAGMA synchronous = FULL")
        self._keeps_a_log = True

    def close(self) -> None:
        """A server leaves everything in the one file, even while another program is reading it."""
        if self._keeps_a_log:
            self._keeps_a_log = False
            with suppress(StoreError):  # The log stays then, and is taken in at the next start.
                self.run("PRAGMA wal_checkpoint(TRUNCATE)")
        super().close()

    def secret(self, name: str = "secret") -> str:
        """The secret of this name, which is made when it is first wanted."""
        if not self.setting(name):
            self.remember(name, secrets.token_urlsafe(24))
        return self.setting(name)

    def versions(self, pack: Pack) -> tuple[Pack, ...]:
        """The other versions that have been served under the pack's id, the latest first."""
        rows = self.run("SELECT text FROM versions WHERE pack = ? AND text != ? ORDER BY -id", pack.id, pack.text)
        return tuple(_parse_version(text, pack.id) for (text,) in rows)


@lru_cache(maxsize=200)
def _parse_version(text: str, pack_id: str) -> Pack:
    return read_pack(text, pack_id).pack


class ReadOnlyClassDatabase(ClassDatabase):
    """For reading a class's work.

    A file of an older format is migrated in memory and left as it is on disk, as its server may still be running.
    """

    def _migrate(self) -> None:
        copy = sqlite3.connect(":memory:", isolation_level=None)
        self.connection.backup(copy)
        self.close()
        self.connection = copy
        super()._migrate()


class ServedStore(Store):
    """One student's share of a class's database."""

    def __init__(
        self,
        database: ClassDatabase,
        student_keys: tuple[str, ...],
        now: Callable[[], datetime],
        unexplained: Callable[[], Collection[str]],
    ) -> None:
        """New work is filed under the first student key. The functions answer for `now` and `unexplained_exams`."""
        self.database = database
        self.student = student_keys[0]
        self._student_keys = student_keys
        self._now = now
        self._unexplained = unexplained
        self._cached_settings: dict[str, str] = {}

    @property
    def student_keys(self) -> tuple[str, ...]:
        return self._student_keys

    def now(self) -> datetime:
        return self._now()

    def unexplained_exams(self) -> Collection[str]:
        return self._unexplained()

    def setting(self, name: str, default: str = "") -> str:
        if name not in self._cached_settings:
            self._cached_settings[name] = self.database.setting(self._stored_name(name))
        return self._cached_settings[name] or default

    def remember(self, name: str, value: str) -> None:
        if self.setting(name) != value:
            self.database.remember(self._stored_name(name), value)
            self._cached_settings[name] = value

    def _stored_name(self, name: str) -> str:
        """The class shares one table of settings, so each name starts with its student, on a line of its own."""
        return f"{student_key(self.student)}\n{name}"
