"""A server's data folder: a whole class's attempts, in one file."""

import secrets
import sqlite3
from pathlib import Path

from trainer.files import CLASS_FILE
from trainer.packs.loader import read_pack
from trainer.progress.database import Database, StoreError
from trainer.progress.store import Store
from trainer.students import student_key
from trainer.tutor.pack import Pack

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


class ClassDatabase(Database):
    NAME = CLASS_FILE
    STEPS = [[*Database.STEPS[0], *Database.STEPS[1], *_OWN_TABLES], Database.STEPS[2]]

    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self._parsed: dict[int, Pack] = {}

    def _set_aside(self) -> None:
        """Grades are at stake, so nothing starts afresh by itself."""
        self.close()
        raise StoreError(f"{self.path} is damaged, and is left as it is. Put a backup in its place.")

    def _complaint(self, cause: str) -> str:
        return f"{self.path} cannot be used ({cause}). See that its disk has room, and that it may be written to."

    def secret(self, name: str = "secret") -> str:
        """Made when it is first wanted."""
        if not self.setting(name):
            self.remember(name, secrets.token_urlsafe(24))
        return self.setting(name)

    def versions(self, pack: Pack) -> tuple[Pack, ...]:
        """The others that have been served under its id, latest first."""
        rows = self.run("SELECT id, text FROM versions WHERE pack = ? AND text != ? ORDER BY -id", pack.id, pack.text)
        self._parsed |= {key: read_pack(text, pack.id).pack for key, text in rows if key not in self._parsed}
        return tuple(self._parsed[key] for key, _ in rows)

    def grants(self, student: str, pack: str) -> dict[str, int]:
        """Attempts besides the usual ones, by exercise."""
        return dict(self.run("SELECT exercise, attempts FROM grants WHERE student = ? AND pack = ?", student, pack))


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

    def __init__(self, database: ClassDatabase, student: str) -> None:
        self.database, self.student = database, student
        self._settings: dict[str, str] = {}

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
