"""A server's data folder: whether it holds a class, and taking it into use."""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from trainer.common.text import listed, quoted
from trainer.storage.class_database import ClassDatabase
from trainer.storage.database import StoreError

LINKS, INSTRUCTOR_LINK = "links.csv", "instructor-link.txt"
_NAME = ClassDatabase.NAME
_WRITE_AHEAD = 18
"""The byte of its header that is 2 where a database keeps a log of its latest changes."""


def usual_folder(course: Path) -> Path:
    return course.with_name(f"{course.stem}-data")


def is_served(folder: Path) -> bool:
    return (folder / _NAME).is_file()


def holds_class(folder: Path) -> bool:
    """Raises `StoreError` if its class has gone astray, so that it does not pass for a folder with no work."""
    file = folder / _NAME
    if file.is_file():
        _check(file)
        return True
    if strays := other_classes(folder):
        raise StoreError(
            f"{folder} has no {_NAME}, but it has {listed(map(quoted, strays))}. To go on with that class, "
            f"rename it to {_NAME}. To start a new one, use an empty folder."
        )
    if (folder / INSTRUCTOR_LINK).is_file():
        raise StoreError(
            f"{folder} has been served from, but its {_NAME} is gone. Put a backup there under that name. "
            "To start a new class, use an empty folder."
        )
    return False


def other_classes(folder: Path) -> list[str]:
    """The names of backups that lie in it, such as `class (1).sqlite3`."""
    files = sorted(folder.iterdir()) if folder.is_dir() else []
    named_so = [file for file in files if "sqlite" in file.name.lower() or file.name.lower().startswith("class")]
    own = [_NAME + ending for ending in ("", "-wal", "-shm", "-journal")]
    return [file.name for file in named_so if file.name not in own and _is_class(file, "?immutable=1")]


def _is_class(file: Path, options: str = "") -> bool | None:
    """Whether the file is a server's database; `None` if it cannot be read as a database at all."""
    try:
        with closing(sqlite3.connect(file.absolute().as_uri() + options, uri=True, timeout=10)) as database:
            if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'seats'").fetchone():
                return False
            return database.execute("SELECT 1 FROM settings WHERE name = 'secret'").fetchone() is not None
    except sqlite3.Error:
        return None


def _check(file: Path) -> None:
    """Refuse a file that is empty or holds no class. Damage is found later, when it is opened."""
    mend = "Put a backup in its place, or use an empty folder for a new class."
    if strays := other_classes(file.parent):
        mend = f"Put a backup in its place: {listed(map(quoted, strays), 'or')} is one."
    try:
        with file.open("rb") as stream:
            header = stream.read(_WRITE_AHEAD + 1)
    except OSError as error:
        raise StoreError(f"{file} cannot be read ({error.strerror}). Run this as its owner.") from error
    if not header:
        raise StoreError(f"{file} is empty, and is left as it is. {mend}")
    log = file.with_name(f"{_NAME}-wal")
    if header[_WRITE_AHEAD:] == b"\1" and log.exists() and log.stat().st_size:
        raise StoreError(f"{log} belongs to another {_NAME}, and would spoil this one. Move it out of the folder.")
    if _is_class(file) is False:
        raise StoreError(f"{file} holds no class, and is left as it is. {mend}")


def taken_into_use(folder: Path) -> sqlite3.Connection:
    """Make the folder if need be, for its owner alone. It is locked for as long as the connection is open."""
    try:
        folder.mkdir(0o700, parents=True, exist_ok=True)
        (folder / "lock").touch(0o600)
        # SQLite's lock works on every system, and ends with the process.
        lock = sqlite3.connect(folder / "lock", timeout=0, isolation_level=None, check_same_thread=False)
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
        if not is_served(folder):
            _create(folder)
        (folder / _NAME).chmod(0o600)
    except OSError as error:
        raise StoreError(f"{folder} cannot be a data folder ({error.strerror}). Choose another with --data.") from error
    except sqlite3.Error as error:
        raise StoreError(
            f"{folder} is in use by another server. Stop that one, or choose another with --data."
        ) from error
    return lock


def _create(folder: Path) -> None:
    """Make the database whole or not at all, so that an empty file always means that something was lost."""
    with TemporaryDirectory(dir=folder) as scratch:
        with closing(ClassDatabase(Path(scratch))) as database:
            database.secret()
        Path(scratch, _NAME).rename(folder / _NAME)
