"""A server's data folder: whether it holds a class, and taking it into use."""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from trainer.common.text import listed, quoted
from trainer.storage.class_database import ClassDatabase
from trainer.storage.database import StoreError

LINKS = "links.csv"
INSTRUCTOR_LINK = "instructor-link.txt"
_DATABASE = ClassDatabase.NAME
_WRITE_AHEAD_LOG = f"{_DATABASE}-wal"
_FILES_OF_THE_DATABASE = (_DATABASE, _WRITE_AHEAD_LOG, f"{_DATABASE}-shm", f"{_DATABASE}-journal")
_JOURNAL_MODE_OFFSET = 18
"""The place of the byte in a database's header that is 2 if it keeps a write-ahead log, and 1 if it does not."""


def usual_folder(course: Path) -> Path:
    """The data folder of a course file unless another is named: `course-data`, beside `course.yaml`."""
    return course.with_name(f"{course.stem}-data")


def is_served(folder: Path) -> bool:
    """Whether the folder has a file with the name of a server's database. The file is not looked at."""
    return (folder / _DATABASE).is_file()


def holds_class(folder: Path) -> bool:
    """Whether the folder is a server's data folder.

    Raises `StoreError` if it was one and its database has gone astray, so that it does not pass for one with no work.
    """
    file = folder / _DATABASE
    if file.is_file():
        _check_database(file)
        return True
    if backups := backups_in(folder):
        raise StoreError(
            f"{folder} has no {_DATABASE}, but it has {listed(map(quoted, backups))}. To go on with that class, "
            f"rename it to {_DATABASE}. To start a new one, use an empty folder."
        )
    if (folder / INSTRUCTOR_LINK).is_file():
        raise StoreError(
            f"{folder} has been served from, but its {_DATABASE} is gone. Put a backup there under that name. "
            "To start a new class, use an empty folder."
        )
    return False


def backups_in(folder: Path) -> list[str]:
    """The names of the backups that lie in the folder, such as `class (1).sqlite3`."""
    if not folder.is_dir():
        return []
    backups = []
    for file in sorted(folder.iterdir()):
        name = file.name.lower()
        may_be_a_backup = ("sqlite" in name or name.startswith("class")) and file.name not in _FILES_OF_THE_DATABASE
        if may_be_a_backup and _is_class_database(file, uri_options="?immutable=1"):
            backups.append(file.name)
    return backups


def _is_class_database(file: Path, uri_options: str = "") -> bool | None:
    """Whether the file is a server's database; `None` if it cannot be read as a database at all."""
    try:
        with closing(sqlite3.connect(file.absolute().as_uri() + uri_options, uri=True, timeout=10)) as database:
            if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'seats'").fetchone():
                return False
            return database.execute("SELECT 1 FROM settings WHERE name = 'secret'").fetchone() is not None
    except sqlite3.Error:
        return None


def _check_database(file: Path) -> None:
    """Refuse a file that is empty or holds no class. Damage is found later, when it is opened."""
    advice = "Put a backup in its place, or use an empty folder for a new class."
    if backups := backups_in(file.parent):
        advice = f"Put a backup in its place: {listed(map(quoted, backups), 'or')} is one."
    try:
        with file.open("rb") as stream:
            header = stream.read(_JOURNAL_MODE_OFFSET + 1)
    except OSError as error:
        raise StoreError(f"{file} cannot be read ({error.strerror}). Run this as its owner.") from error
    if not header:
        raise StoreError(f"{file} is empty, and is left as it is. {advice}")
    log = file.with_name(_WRITE_AHEAD_LOG)
    keeps_no_log = header[_JOURNAL_MODE_OFFSET:] == b"\1"
    if keeps_no_log and log.exists() and log.stat().st_size > 0:
        raise StoreError(f"{log} belongs to another {_DATABASE}, and would spoil this one. Move it out of the folder.")
    if _is_class_database(file) is False:
        raise StoreError(f"{file} holds no class, and is left as it is. {advice}")


def lock_for_serving(folder: Path) -> sqlite3.Connection:
    """Lock the folder for one server, and make it and its database if need be, for their owner alone.

    It stays locked for as long as the connection that is returned is open.
    """
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "lock").touch(mode=0o600)
        # SQLite's lock works on every system, and ends with the process.
        lock = sqlite3.connect(folder / "lock", timeout=0, isolation_level=None, check_same_thread=False)
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
        if not is_served(folder):
            _create_database(folder)
        (folder / _DATABASE).chmod(0o600)
    except OSError as error:
        raise StoreError(f"{folder} cannot be a data folder ({error.strerror}). Choose another with --data.") from error
    except sqlite3.Error as error:
        raise StoreError(
            f"{folder} is in use by another server. Stop that one, or choose another with --data."
        ) from error
    return lock


def _create_database(folder: Path) -> None:
    """Make the database whole or not at all, so that an empty file always means that something was lost."""
    with TemporaryDirectory(dir=folder) as scratch:
        with closing(ClassDatabase(Path(scratch))) as database:
            database.secret()
        Path(scratch, _DATABASE).rename(folder / _DATABASE)
