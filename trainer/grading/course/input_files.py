"""The files that a course names: where they are, and what they held when it was read."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from trainer.common.files import FileError, read_with

T = TypeVar("T")
Stamp = tuple[int, int, int] | None
"""It changes when a file is saved, made, removed or made readable."""


class Inputs:
    """Reads a course's files and keeps them, so that the same course can be read again whatever becomes of them."""

    def __init__(self, kept: Mapping[str, bytes] | None = None) -> None:
        """Given the `contents` of earlier inputs, it reads those and no file."""
        self._from_disk = kept is None
        self.contents = dict(kept or {})
        """Each file's bytes, by the name under which it was asked for."""
        self.stamps: dict[Path, Stamp] = {}
        """The stamp of every file that was asked for, even in vain."""

    def has(self, name: str, path: Path) -> bool:
        return path.is_file() if self._from_disk else name in self.contents

    def read(self, name: str, path: Path, parse: Callable[[bytes], T]) -> T:
        if self._from_disk and name not in self.contents:
            self.stamps[path] = stamp(path)
            self.contents[name] = read_with(bytes, path)
        if name not in self.contents:
            raise FileError(f"{path} was not part of the course.")
        try:
            return parse(self.contents[name])
        except FileError as error:
            raise FileError(f"{path}: {error}") from error


def stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size


def path_named(name: str, folder: Path) -> Path:
    """The path, with `\\` or `/` between folders and `~` for home. A file that has that very name comes first."""
    if os.path.lexists(folder / name):
        return folder / name
    as_on_windows = folder / os.path.expanduser(name.replace("\\", "/"))  # noqa: PTH111 (Path's raises on ~unknown)
    as_in_a_shell = folder / os.path.expanduser(name.replace("\\ ", " "))  # noqa: PTH111
    return as_in_a_shell if os.path.lexists(as_in_a_shell) else as_on_windows


def matching(pattern: Path) -> list[Path]:
    """The file or folder itself; or else those that fit it as a pattern, such as `in/*.json`."""
    if os.path.exists(pattern):  # noqa: PTH110 (Path's raises on a name that is too long)
        return [pattern]
    folder = next(filter(os.path.isdir, pattern.parents), Path())
    try:
        found = folder.glob(str(pattern.relative_to(folder)))
        # As in a shell, a pattern passes over hidden files.
        return sorted((each for each in found if not each.name.startswith(".")), key=lambda each: each.parts)
    except (ValueError, OSError):
        return []
