"""Finding the files of a class: single files, folders, and bulk downloads, which are read without unpacking."""

import io
import os
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, NoReturn, cast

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
    """Where one submission comes from: a file on disk or in a zip, or a student's work on a server."""

    name: str
    """What messages call it. For a file that is its path, which may lead into a zip."""
    content: Callable[[], IO[bytes]] | Submission
    """A function that opens the file; or, for work on a server, the submission itself."""
    uploader: Uploader | None = None
    download: Path | None = None
    """The zip or the folder that it came in."""

    @property
    def served(self) -> bool:
        return isinstance(self.content, Submission)

    def closed(self) -> "Source":
        """A copy that can be passed to another process, since it lacks the function that opens the file."""
        if self.served:
            return self
        return replace(self, content=partial(_refuse, "it has been read already."))

    def read(self, max_bytes: int = limits.FILE_BYTES + 1) -> bytes | Submission:
        """By default, one byte more is read than a file may have, so that a file which is too large shows as such."""
        if isinstance(self.content, Submission):
            return self.content
        try:
            with self.content() as file:
                return file.read(max_bytes)
        except TrainerError:
            raise
        except Exception as error:  # Each decompressor has errors of its own, and none may stop the class.
            raise FileError(f"cannot be read ({str(error)[:100]}). Download it again.") from error


class FoundFile(NamedTuple):
    path: Path
    folder: Path
    """The folder in which it was searched for; or its own, if the file itself was named."""


def find_sources(paths: Iterable[Path], archives: ExitStack) -> list[Source]:
    """Every upload at those paths, with its uploader where that is known. Zips stay open until `archives` is closed."""
    sources: list[Source] = []
    for file in files_in(paths):
        sources += _sources_in(file, archives)

    uploaders: dict[Source, Uploader | None] = {}
    for download in _by_download(sources).values():
        found = uploaders_in([_path_within_download(source) for source in download])
        uploaders.update(zip(download, found, strict=True))
    uploaders.update(_uploaders_listed_by_gradescope(sources))

    uploads = [source for source in sources if not is_receipt(_path_within_download(source))]
    return [replace(source, uploader=uploaders[source]) for source in uploads]


def files_in(paths: Iterable[Path]) -> list[FoundFile]:
    """The files that are named, and those in the folders that are named, each once."""
    files: dict[Path, FoundFile] = {}
    for path in paths:
        if not path.is_dir():
            files.setdefault(path.resolve(), FoundFile(path, path.parent))
            continue
        for file in sorted(path.rglob("*"), key=lambda file: file.parts):  # Windows would sort without their case.
            if file.is_file() and not _is_system_file(file.relative_to(path).parts):
                files.setdefault(file.resolve(), FoundFile(file, path))
    return list(files.values())


def warnings_of_unchecked_files(sources: Sequence[Source]) -> Iterator[str]:
    """A warning for each download that does not say who uploaded a file, or when."""
    for download, files in _by_download(sources).items():
        is_from_a_platform = download.suffix.lower() == ".zip" or any(file.uploader for file in files)
        nameless = [file for file in files if file.uploader is None or file.uploader.anonymous]
        if nameless and is_from_a_platform:
            yield (
                f"unchecked: {download}: no uploader is named for {_count_with_example(nameless, files)}. "
                "Such a file goes to the id that was typed in it, even a classmate's. "
                "Compare those ids with the platform's own list."
            )
        if undated := [file for file in files if file.uploader and file.uploader.time_is_unreadable]:
            yield (
                f"unchecked: {download}: the time of upload cannot be read for {_count_with_example(undated, files)}. "
                "The student's own clock stands in. Look on the platform for who was late."
            )


def _count_with_example(some: Sequence[Source], among: Sequence[Source]) -> str:
    return f"{len(some):,} of {counted(len(among), 'file')}, such as {_path_within_download(some[0]).name}"


def _by_download(sources: Iterable[Source]) -> dict[Path, list[Source]]:
    downloads = defaultdict(list)
    for source in sources:
        download = source.download or Path()
        downloads[download].append(source)
    return downloads


def _whole_path(source: Source) -> PurePosixPath:
    return PurePosixPath(source.name.replace(os.sep, "/"))


def _path_within_download(source: Source) -> PurePosixPath:
    """The path without that of its download; but with two folders at least, as one student's may be named by itself."""
    parts = _whole_path(source).parts
    depth_of_download = len(source.download.parts) if source.download else 0
    parts_before_two_folders = max(len(parts) - 3, 0)
    return PurePosixPath(*parts[min(depth_of_download, parts_before_two_folders) :])


def _uploaders_listed_by_gradescope(sources: Sequence[Source]) -> dict[Source, Uploader]:
    by_folder: dict[PurePosixPath, Uploader] = {}
    for source in sources:
        path = _whole_path(source)
        if path.name == GRADESCOPE_LIST and is_receipt(_path_within_download(source)):
            with suppress(TrainerError):
                data = cast(bytes, source.read(max_bytes=10 * limits.ZIP_LIST_BYTES))
                for folder_name, uploader in gradescope_uploaders(data.decode(errors="replace")).items():
                    by_folder[path.parent / folder_name] = uploader

    uploaders = {}
    for source in sources:
        listed_folders = [folder for folder in _whole_path(source).parents if folder in by_folder]
        if listed_folders:
            outermost = listed_folders[-1]  # It counts, since a student may upload a list of their own.
            uploaders[source] = by_folder[outermost]
    return uploaders


def _sources_in(file: FoundFile, archives: ExitStack) -> list[Source]:
    """The file itself, or the files in it if it is a zip."""
    path = file.path
    if path.suffix.lower() != ".zip":
        return [Source(str(path), partial(_open_file, path), download=file.folder)]
    try:
        archive = zipfile.ZipFile(archives.enter_context(_LimitedZipReader(io.FileIO(path))))
        members = _files_in_zip(archive)
    except FileError as error:
        return [_unreadable(file, str(error))]
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        return [_unreadable(file, "not a whole zip file. Download it again.")]
    return [
        Source(f"{path}/{member.filename}", partial(_open_in_zip, archive, member), download=path) for member in members
    ]


def _unreadable(file: FoundFile, reason: str) -> Source:
    """A source that fails for that reason when it is read, and so is listed among the rejected files."""
    return Source(str(file.path), partial(_refuse, reason), download=file.folder)


class _LimitedZipReader(io.BufferedReader):
    """Refuses a read that is too large.

    `ZipFile` takes in the whole list of names in one read, and parses it before anyone can count them.
    """

    def read(self, size: int | None = -1, /) -> bytes:
        if size and size > limits.ZIP_LIST_BYTES:
            raise FileError(f"its list of files is past the limit of {limits.ZIP_LIST_BYTES // 10**6} MB. Split it.")
        return super().read(size)


def _files_in_zip(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    members = [
        member
        for member in archive.infolist()
        if not member.is_dir() and not _is_system_file(member.filename.split("/"))
    ]
    # An oversized member is refused by itself, so that one student's video does not stop the rest.
    bytes_to_read = sum(member.file_size for member in members if member.file_size <= limits.FILE_BYTES)
    if len(members) > limits.ZIP_FILES or bytes_to_read > limits.ZIP_BYTES:
        raise FileError(f"past the limit of {limits.ZIP_FILES:,} files and {limits.ZIP_BYTES // 10**6} MB. Split it.")
    return members


def _open_file(path: Path) -> IO[bytes]:
    return path.open("rb")


def _open_in_zip(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if not member.filename.endswith(GRADESCOPE_LIST):  # That list may be larger, as it holds every result of a class.
        check_size(member.file_size)
    # Python inflates the other kinds without regard to how much was asked for.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FileError("packed by an unusual method. Unpack the zip, and grade the folder.")
    return archive.open(member)


def _refuse(reason: str) -> NoReturn:
    """Stands in for the function that opens a file which cannot be read."""
    raise FileError(reason)


def _is_system_file(path_parts: Iterable[str]) -> bool:
    """Whether the file is hidden, or is one that macOS or Windows leaves in folders and zips."""
    for part in path_parts:
        is_hidden = part.startswith(".") and part.strip(".") != ""  # `.` and `..` are not.
        if is_hidden or part in ("__MACOSX", "Thumbs.db"):
            return True
    return False
