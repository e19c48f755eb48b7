"""The files of a class: single files, folders, and bulk downloads, which are read without unpacking."""

import io
import os
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NoReturn, cast

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.files import FileError, check_size
from trainer.common.text import counted
from trainer.grading.submissions.file_format import Submission
from trainer.grading.submissions.uploaders import (
    GRADESCOPE_LIST,
    Uploader,
    gradescope_uploaders,
    is_receipt,
    uploaders_in,
)


@dataclass(frozen=True, eq=False)
class Source:
    name: str
    open: Callable[[], IO[bytes]] | Submission
    uploader: Uploader | None = None
    download: Path | None = None
    """The zip or the folder that it came in."""

    @property
    def served(self) -> bool:
        return isinstance(self.open, Submission)

    def closed(self) -> "Source":
        """A copy without the way to open it, which cannot be passed to another process."""
        return self if self.served else replace(self, open=partial(_refuse, "it has been read already."))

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
    sources = [source for file, folder in files_in(paths) for source in _sources_in(file, folder, archives)]
    uploaders: dict[Source, Uploader | None] = {}
    for download in _by_download(sources).values():
        uploaders |= zip(download, uploaders_in([_inner_path(source) for source in download]), strict=True)
    uploaders |= _listed_by_gradescope(sources)
    return [replace(each, uploader=uploaders[each]) for each in sources if not is_receipt(_inner_path(each))]


def files_in(paths: Iterable[Path]) -> list[tuple[Path, Path]]:
    """Each file once, with the folder that was named, or else its own."""
    files: dict[Path, tuple[Path, Path]] = {}
    for path in paths:
        if not path.is_dir():
            files.setdefault(path.resolve(), (path, path.parent))
            continue
        for file in sorted(path.rglob("*"), key=lambda file: file.parts):  # Windows would sort without their case.
            if file.is_file() and not _is_litter(file.relative_to(path).parts):
                files.setdefault(file.resolve(), (file, path))
    return list(files.values())


def unchecked(sources: Sequence[Source]) -> Iterator[str]:
    """Warnings of each download that does not say who uploaded a file, or when."""
    for download, own in _by_download(sources).items():
        nameless = [source for source in own if source.uploader is None or source.uploader.anonymous]
        from_a_platform = download.suffix.lower() == ".zip" or any(source.uploader for source in own)
        if nameless and from_a_platform:
            yield (
                f"unchecked: {download}: no uploader is named for {_some(nameless, own)}. Such a file goes to the id "
                "that was typed in it, even a classmate's. Compare those ids with the platform's own list."
            )
        if timeless := [source for source in own if source.uploader and source.uploader.lost_time]:
            yield (
                f"unchecked: {download}: the time of upload cannot be read for {_some(timeless, own)}. The student's "
                "own clock stands in. Look on the platform for who was late."
            )


def _some(some: Sequence[Source], every: Sequence[Source]) -> str:
    return f"{len(some):,} of {counted(len(every), 'file')}, such as {_inner_path(some[0]).name}"


def _by_download(sources: Iterable[Source]) -> dict[Path, list[Source]]:
    downloads = defaultdict(list)
    for source in sources:
        downloads[source.download or Path()].append(source)
    return downloads


def _path(source: Source) -> PurePosixPath:
    return PurePosixPath(source.name.replace(os.sep, "/"))


def _inner_path(source: Source) -> PurePosixPath:
    """Its path within its download, but with two folders at least: one student's folder may be named by itself."""
    parts = _path(source).parts
    outer = len(source.download.parts) if source.download else 0
    return PurePosixPath(*parts[min(outer, max(len(parts) - 3, 0)) :])


def _listed_by_gradescope(sources: Sequence[Source]) -> dict[Source, Uploader]:
    folders: dict[PurePosixPath, Uploader] = {}
    for source in sources:
        if _path(source).name == GRADESCOPE_LIST and is_receipt(_inner_path(source)):
            with suppress(TrainerError):
                text = cast(bytes, source.read(10 * limits.ZIP_LIST_BYTES)).decode(errors="replace")
                folders |= {_path(source).parent / name: who for name, who in gradescope_uploaders(text).items()}
    # The outermost folder comes last, and so counts: a student may upload a list of their own.
    return {source: folders[each] for source in sources for each in _path(source).parents if each in folders}


def _sources_in(file: Path, folder: Path, archives: ExitStack) -> Iterator[Source]:
    if file.suffix.lower() != ".zip":
        yield Source(str(file), partial(_open, file), download=folder)
        return
    try:
        archive = zipfile.ZipFile(archives.enter_context(_ZipReader(io.FileIO(file))))
        members = _members(archive)
    except FileError as error:
        yield Source(str(file), partial(_refuse, str(error)), download=folder)
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        yield Source(str(file), partial(_refuse, "not a whole zip file. Download it again."), download=folder)
    else:
        for member in members:
            yield Source(f"{file}/{member.filename}", partial(_open_member, archive, member), download=file)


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
