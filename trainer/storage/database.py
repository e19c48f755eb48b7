"""The SQLite file of a student's progress: where it is, its format, and what happens when it cannot be used."""

import os
import sqlite3
import threading
from collections.abc import Iterator, Sized
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from trainer.common.errors import TrainerError

TO_FORMAT_1 = [
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY,
        student TEXT NOT NULL,
        pack TEXT NOT NULL,
        exercise TEXT NOT NULL,
        fingerprint TEXT NOT NULL
    )""",
    "CREATE INDEX attempts_by_exercise ON attempts (student, pack, exercise)",
    # The answer alone is replayed. `skills` and `code` outlive the pack, for the coach.
    """CREATE TABLE answers (
        id INTEGER PRIMARY KEY,
        attempt INTEGER NOT NULL REFERENCES attempts,
        answer TEXT NOT NULL,
        skills TEXT NOT NULL,
        code TEXT NOT NULL,
        given TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP
    )""",
    "CREATE INDEX answers_by_attempt ON answers (attempt)",
]
TO_FORMAT_2 = [
    # The id that a problem was made for, and the number of the attempt. These stay when the work moves to another id.
    "ALTER TABLE attempts ADD COLUMN made_for TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE attempts ADD COLUMN number INTEGER NOT NULL DEFAULT 1",
    "UPDATE attempts SET made_for = student",
]
TO_FORMAT_3 = [
    # The rules under which an attempt was begun, and the part that an answer belongs to. Older answers have none.
    "ALTER TABLE attempts ADD COLUMN rules INTEGER NOT NULL DEFAULT 1",
    "ALTER TABLE answers ADD COLUMN part INTEGER",
]
_DAMAGED_NAME = "progress.damaged-{number}.sqlite3"


class StoreError(TrainerError):
    """Progress cannot be read or saved."""


def home() -> Path:
    """The folder in which this user's progress is kept."""
    return Path(os.environ.get("SIMPLEX_TRAINER_HOME") or user_data_path("simplex-trainer", appauthor=False))


def placeholders(values: Sized) -> str:
    """A question mark for each value, as SQL's `IN` needs them: `?, ?`."""
    return ", ".join("?" for _ in range(len(values)))


class Database:
    NAME = "progress.sqlite3"
    MIGRATIONS = [TO_FORMAT_1, TO_FORMAT_2, TO_FORMAT_3]
    """For each format in turn, the statements that bring the file to it from the one before."""

    def __init__(self, folder: Path | None) -> None:
        """With no folder, the database is in memory, and nothing is kept."""
        self.path = folder / self.NAME if folder else Path(":memory:")
        self.notice: str | None = None
        """Something that the user should hear about, once."""
        self._lock = threading.RLock()
        """Threads share the connection, so each statement and each transaction has it alone."""
        with self._as_store_errors():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if not self._open():
                self._handle_damage()
                self._open()

    def _open(self) -> bool:
        """Connect, and bring the file to today's format. Returns false if the file is damaged."""
        self.connection = sqlite3.connect(self.path, timeout=10, isolation_level=None, check_same_thread=False)
        try:
            if self._stored_format() > len(self.MIGRATIONS):
                self.close()
                raise StoreError(
                    f"{self.path} was written by a later version and is left untouched. Upgrade simplex-trainer."
                )
            if self.connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                return False
        except sqlite3.OperationalError:
            raise  # Locked or unreadable, which says nothing against the contents.
        except sqlite3.DatabaseError:
            return False
        if self._stored_format() < len(self.MIGRATIONS):
            self._migrate()
        return True

    def _migrate(self) -> None:
        with self.transaction():
            # The format is read again, since another copy of the program may have got here first.
            for migration in self.MIGRATIONS[self._stored_format() :]:
                for statement in migration:
                    self.connection.execute(statement)
            self.connection.execute(f"PRAGMA user_version = {len(self.MIGRATIONS)}")

    def _stored_format(self) -> int:
        return int(self.connection.execute("PRAGMA user_version").fetchone()[0])

    def _handle_damage(self) -> None:
        """Move the damaged file out of the way, under a name that is still free."""
        self.close()
        number = 1
        while self.path.with_name(_DAMAGED_NAME.format(number=number)).exists():
            number += 1
        kept = self.path.rename(self.path.with_name(_DAMAGED_NAME.format(number=number)))
        self.notice = f"Your saved progress was damaged. It is kept as {kept}, and a new record has been started."

    @contextmanager
    def _as_store_errors(self) -> Iterator[None]:
        """Turn an error of SQLite or of the system into one that tells the user what to do."""
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            cause = str(getattr(error, "strerror", error))
            raise StoreError(self._error_message(cause)) from error

    def _error_message(self, cause: str) -> str:
        return f"Progress cannot be saved in {self.path.parent} ({cause}). {_advice_on(cause)}"

    def run(self, statement: str, *values: str | bytes | int | None) -> list[tuple[Any, ...]]:
        with self._lock, self._as_store_errors():
            return self.connection.execute(statement, values).fetchall()

    def insert(self, statement: str, *values: str | int | None) -> int:
        """Run an INSERT, and return the id of the new row."""
        with self._lock, self._as_store_errors():
            return self.connection.execute(statement, values).lastrowid or 0

    def setting(self, name: str) -> str:
        """The value of a setting. Empty if it has none."""
        rows = self.run("SELECT value FROM settings WHERE name = ?", name)
        if not rows:
            return ""
        (value,) = rows[0]
        return str(value)

    def remember(self, name: str, value: str) -> None:
        """Save a setting."""
        self.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Save all of the block's changes or none. Other copies of the program wait, and it is on disk when it ends."""
        with self._lock, self._as_store_errors(), self.connection:
            self.connection.execute("BEGIN IMMEDIATE")
            yield

    def close(self) -> None:
        with self._lock:
            self.connection.close()


def _advice_on(cause: str) -> str:
    cause = cause.lower()
    if "locked" in cause:
        return "Another program holds it: close that, such as a second trainer or a backup, and try again."
    if "full" in cause or "no space" in cause or "quota" in cause:
        return "Free some space, and try again."
    return "Either make the folder writable, or point SIMPLEX_TRAINER_HOME at another one."
