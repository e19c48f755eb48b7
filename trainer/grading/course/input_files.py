"""The files that a course names: where they are, and what they held when it was read."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from trainer.common.files import FileError, Stamp, read_with, stamp

T = TypeVar("T")


class InputFiles:
    """Reads a course's files and keeps them, so that the same course can be read again whatever becomes of them."""

    def __init__(self, kept: Mapping[str, bytes] | None = None) -> None:
        """`kept` is the `contents` of an earlier instance. If it is given, nothing is read from disk."""
        self._from_disk = kept is None
        self.contents = dict(kept or {})
        """Each file's bytes, by the name under which it was asked for."""
        self.stamps: dict[Path, Stamp] = {}
        """The stamp of every file that was asked for, even in vain."""

    def has(self, name: str, path: Path) -> bool:
        return path.is_file() if self._from_disk else name in self.contents

    def read(self, name: str, path: Path, parse: Callable[[bytes], T]) -> T:
        """Parse the file that the course calls `name`, and that lies at `path`."""
        if name not in self.contents:
            if not self._from_disk:
                raise FileError(f"{path} was not part of the course.")
            self.stamps[path] = stamp(path)
            self.contents[name] = read_with(bytes, path)
        try:
            return parse(self.contents[name])
        except FileError as error:
            raise FileError(f"{path}: {error}") from error


def path_named(name: str, folder: Path) -> Path:
    """The path that a course file in `folder` means by `name`.

    `\\` or `/` may stand between folders, and `~` for home. But a file that has that very name comes first.
    """
    if os.path.lexists(folder / name):
        return folder / name
    as_on_windows = folder / os.path.expanduser(name.replace("\\", "/"))  # noqa: PTH111 (Path's raises on ~unknown)
    as_in_a_shell = folder / os.path.expanduser(name.replace("\\ ", " "))  # noqa: PTH111
    return as_in_a_shell if os.path.lexists(as_in_a_shell) else as_on_windows


def matching(pattern: Path) -> list[Path]:
    """The file or folder at this path; or else all that fit it as a pattern, such as `in/*.json`."""
    if os.path.exists(pattern):  # noqa: PTH110 (Path's raises on a name that is too long)
        return [pattern]
    folder = _nearest_folder_above(pattern)
    try:
        found = folder.glob(str(pattern.relative_to(folder)))
        visible = [path for path in found if not path.name.startswith(".")]  # As in a shell.
    except (ValueError, OSError):
        return []
    return sorted(visible, key=lambda path: path.parts)


def _nearest_folder_above(path: Path) -> Path:
    for parent in path.parents:
        if os.path.isdir(parent):  # noqa: PTH112 (Path's raises on a name that is too long)
            return parent
    return Path()
