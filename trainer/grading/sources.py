"""The files of a class: single files, folders, and bulk downloads, which are read without unpacking."""

import io
import os
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NoReturn, cast

from trainer import limits
from trainer.errors import TrainerError
from trainer.files import FileError, check_size
from trainer.grading.submission import Submission
from trainer.grading.uploaders import GRADESCOPE_LIST, Uploader, gradescope_uploaders, is_receipt, uploader_of


@dataclass(frozen=True, eq=False)
class Source:
    name: str
    open: Callable[[], IO[bytes]] | Submission
    uploader: Uploader | None = None

    def read(self, most: int = limits.FILE_BYTES + 1) -> bytes | Submission:
        if isinstance(self.open, Submission):
            return self.open
        try:
            with self.open() as file:
                return file.read(most)
        except TrainerError:
            raise
        except Exception as error:  # Each decompressor has errors of its own, and none may stop the class.
            raise FileError(f"cannot be read ({str(error)[:100]}). Download it again.") from error


def find_sources(paths: Iterable[Path], archives: ExitStack) -> list[Source]:
    """Zips stay open until `archives` is closed."""
    files: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise FileError(f"{path}: no such file or folder. Check the path.")
        found = sorted(path.rglob("*"), key=lambda file: file.parts)  # Windows would sort paths without their case.
        inside = (f for f in found if f.is_file() and not _is_litter(f.relative_to(path).parts))
        for file in inside if path.is_dir() else [path]:
            files.setdefault(file.resolve(), file)
    return _with_uploaders([source for file in files.values() for source in _sources_in(file, archives)])


def _with_uploaders(sources: list[Source]) -> list[Source]:
    paths = [PurePosixPath(source.name.replace(os.sep, "/")) for source in sources]
    listed: dict[PurePosixPath, Uploader] = {}
    for path, source in zip(paths, sources, strict=True):
        if path.name == GRADESCOPE_LIST and not uploader_of(str(path)):
            with suppress(TrainerError):
                text = cast(bytes, source.read(10 * limits.ZIP_LIST_BYTES)).decode(errors="replace")
                listed |= {path.parent / folder: who for folder, who in gradescope_uploaders(text).items()}
    return [
        replace(
            source, uploader=next((listed[p] for p in reversed(path.parents) if p in listed), uploader_of(str(path)))
        )
        for path, source in zip(paths, sources, strict=True)
        if not is_receipt(str(path))
    ]


def _sources_in(file: Path, archives: ExitStack) -> Iterator[Source]:
    if file.suffix.lower() != ".zip":
        yield Source(str(file), partial(_open, file))
        return
    try:
        archive = zipfile.ZipFile(archives.enter_context(_ZipReader(io.FileIO(file))))
        members = _members(archive)
    except FileError as error:
        yield Source(str(file), partial(_refuse, str(error)))
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        yield Source(str(file), partial(_refuse, "not a whole zip file. Download it again."))
    else:
        yield from (Source(f"{file}/{each.filename}", partial(_open_member, archive, each)) for each in members)


class _ZipReader(io.BufferedReader):
    """`ZipFile` takes in the whole list of names in one read, and parses it before anyone can count them."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size and size > limits.ZIP_LIST_BYTES:
            _refuse(f"its list of files is past the limit of {limits.ZIP_LIST_BYTES // 10**6} MB. Split it.")
        return super().read(size)


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    members = [each for each in archive.infolist() if not each.is_dir() and not _is_litter(each.filename.split("/"))]
    # An oversized member is refused by itself, so that one student's video does not stop the rest.
    to_read = sum(member.file_size for member in members if member.file_size <= limits.FILE_BYTES)
    if len(members) > limits.ZIP_FILES or to_read > limits.ZIP_BYTES:
        _refuse(f"past the limit of {limits.ZIP_FILES:,} files and {limits.ZIP_BYTES // 10**6} MB. Split it.")
    return members


def _open(file: Path) -> IO[bytes]:
    return file.open("rb")


def _open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if not member.filename.endswith(GRADESCOPE_LIST):  # It holds every result of a class.
        check_size(member.file_size)
    # Python inflates the other kinds without regard to how much was asked for.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        _refuse("packed by an unusual method. Unpack the zip, and grade the folder.")
    return archive.open(member)


def _refuse(reason: str) -> NoReturn:
    raise FileError(reason)


def _is_litter(parts: Iterable[str]) -> bool:
    return any((part.startswith(".") and part.strip(".")) or part in ("__MACOSX", "Thumbs.db") for part in parts)
