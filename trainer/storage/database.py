"""The SQLite file: where it is, its format, and what happens when it cannot be used."""

import os
import sqlite3
import threading
from collections.abc import Iterator, Sized
from contextlib import contextmanager
from itertools import chain, count
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from trainer.common.errors import TrainerError

_FIRST = [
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
_SECOND = [
    # Whose problem it was, and which of theirs. These stay when the work moves to another id.
    "ALTER TABLE attempts ADD COLUMN made_for TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE attempts ADD COLUMN number INTEGER NOT NULL DEFAULT 1",
    "UPDATE attempts SET made_for = student",
]


_THIRD = [
    # The rules under which an attempt was begun, and the part that an answer belongs to. Older answers have none.
    "ALTER TABLE attempts ADD COLUMN rules INTEGER NOT NULL DEFAULT 1",
    "ALTER TABLE answers ADD COLUMN part INTEGER",
]
_MENDS = {
    "locked": "Another program holds it: close that, such as a second trainer or a backup, and try again.",
    **dict.fromkeys(("full", "no space", "quota"), "Free some space, and try again."),
    "readonly": "Either make the folder writable, or point SIMPLEX_TRAINER_HOME at another one.",
}


class StoreError(TrainerError):
    """Progress cannot be read or saved."""


def home() -> Path:
    return Path(os.environ.get("SIMPLEX_TRAINER_HOME") or user_data_path("simplex-trainer", appauthor=False))


def placeholders(values: Sized) -> str:
    """`?, ?`, for SQL's `IN`."""
    return ", ".join("?" for _ in range(len(values)))


class Database:
    NAME = "progress.sqlite3"
    STEPS = [_FIRST, _SECOND, _THIRD]
    """What brings the file to each format from the one before."""

    def __init__(self, folder: Path | None) -> None:
        """With no folder, nothing is kept."""
        self.path = folder / self.NAME if folder else Path(":memory:")
        self.notice: str | None = None
        """Something that the user should hear about, once."""
        self._lock = threading.RLock()
        """Threads share the connection, so each statement and each transaction has it alone."""
        with self._explained():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if not self._open():
                self._set_aside()
                self._open()

    def _open(self) -> bool:
        """False if the file is damaged."""
        self.connection = sqlite3.connect(self.path, timeout=10, isolation_level=None, check_same_thread=False)
        try:
            if self._format() > len(self.STEPS):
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
        if self._format() < len(self.STEPS):
            self._migrate()
        return True

    def _migrate(self) -> None:
        with self.transaction():
            # Another copy may have got here first.
            for statement in chain.from_iterable(self.STEPS[self._format() :]):
                self.connection.execute(statement)
            self.connection.execute(f"PRAGMA user_version = {len(self.STEPS)}")

    def _format(self) -> int:
        return int(self.connection.execute("PRAGMA user_version").fetchone()[0])

    def _set_aside(self) -> None:
        self.close()
        names = (self.path.with_name(f"progress.damaged-{n}.sqlite3") for n in count(1))
        kept = self.path.rename(next(name for name in names if not name.exists()))
        self.notice = f"Your saved progress was damaged. It is kept as {kept}, and a new record has been started."

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            raise StoreError(self._complaint(str(getattr(error, "strerror", error)))) from error

    def _complaint(self, cause: str) -> str:
        mend = next((mend for sign, mend in _MENDS.items() if sign in cause.lower()), _MENDS["readonly"])
        return f"Progress cannot be saved in {self.path.parent} ({cause}). {mend}"

    def run(self, statement: str, *values: str | bytes | int | None) -> list[tuple[Any, ...]]:
        with self._lock, self._explained():
            return self.connection.execute(statement, values).fetchall()

    def insert(self, statement: str, *values: str | int | None) -> int:
        """The new row's id."""
        with self._lock, self._explained():
            return self.connection.execute(statement, values).lastrowid or 0

    def setting(self, name: str) -> str:
        return next((str(value) for (value,) in self.run("SELECT value FROM settings WHERE name = ?", name)), "")

    def remember(self, name: str, value: str) -> None:
        self.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing, with other copies of the program kept waiting. On disk when it ends."""
        with self._lock, self._explained(), self.connection:
            self.connection.execute("BEGIN IMMEDIATE")
            yield

    def close(self) -> None:
        with self._lock:
            self.connection.close()
