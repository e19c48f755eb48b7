"""Reading text files in whatever encoding an editor or a spreadsheet saved them, and writing files safely."""

import codecs
import os
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import TypeVar
from urllib.parse import unquote

from trainer.common import limits
from trainer.common.errors import TrainerError

T = TypeVar("T")

_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_WESTERN = re.compile(
    rb"""
      [\xa1-\xff]{4}              # four accented letters in a row, as Cyrillic or Chinese would read
    | \x83[\x40-\x96]\x83         # katakana in Shift JIS
    | \xc3[\x80-\xbf]             # an accented letter in UTF-8
    | \xe2[\x80-\x89][\x80-\xbf]  # a dash, a quote or a sign such as <= in UTF-8
    """,
    re.VERBOSE,
)
"""Nearly any bytes pass as Windows-1252, but Western text has no long run of accents and no stray piece of UTF-8."""
_UNSAFE_IN_A_FILE_NAME = re.compile(r"[^\w.@+-]")
"""A character such as a slash, a colon or a space."""
_LONGEST_STEM = 60
_ESCAPED_CHARACTER = re.compile(r"\\(.)")
"""A backslash and the character after it, as the terminals of macOS write the spaces in the name of a dropped file."""


class FileError(TrainerError):
    """A file that cannot be read or written."""


def read_text(path: Path) -> str:
    return read_with(decode, path)


def read_with(read: Callable[[bytes], T], path: Path) -> T:
    """Pass the file's bytes to `read`, and put the path into any error.

    At most one byte past the limit is read, which is enough for `check_size` to tell.
    """
    try:
        with path.open("rb") as file:
            return read(file.read(limits.FILE_BYTES + 1))
    except OSError as error:
        raise FileError(f"{path}: cannot be read ({error.strerror}). Check the path.") from error
    except FileError as error:
        raise FileError(f"{path}: {error}") from error


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise FileError(f"larger than the limit of {limits.FILE_BYTES // 1_000_000} MB. Is it the right file?")


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252, with every kind of line end made a newline."""
    check_size(len(data))
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252":
            _check_is_western(data)
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise FileError("not a text file. Save it as plain text, in UTF-8.")


def _check_is_western(data: bytes) -> None:
    if odd := _NOT_WESTERN.search(data):
        line = data.count(b"\n", 0, odd.start()) + 1
        raise FileError(f"line {line} is in neither UTF-8 nor Windows-1252. Save the file as UTF-8.")


def _likely_encodings(data: bytes) -> list[str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return [encoding]
    if 0 in data[:2]:  # UTF-16 with no mark: one of the two bytes of a plain first character is 0.
        return ["utf-16-le" if data[0] else "utf-16-be"]
    return ["utf-8", "cp1252"]


def write_file(path: Path, content: str | bytes, replace: bool = True, private: bool = False) -> None:
    """Write all or nothing: a failure leaves whatever was there. Only its owner can read a `private` file."""
    data = content.encode() if isinstance(content, str) else content
    draft = path.parent / f".{os.getpid()}.draft"
    try:
        if not replace and path.exists():
            raise FileError(f"{path} already exists. Choose another name, or delete it first.")
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe is written to, not replaced.
        else:
            draft.touch(0o600 if private else 0o666)
            draft.write_bytes(data)
            draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise FileError(f"{path}: cannot be written ({error.strerror}). Choose another place.") from error


def file_stems(names: Iterable[str]) -> list[str]:
    """A safe and distinct file name for each of the names: `a/b` and `A b` give `a_b` and `A_b-2`."""
    stems = []
    taken = set()
    for name in names:
        base = _UNSAFE_IN_A_FILE_NAME.sub("_", name).strip(".-")[:_LONGEST_STEM] or "_"
        stem = base
        suffixes = count(2)
        while stem.casefold() in taken:
            stem = f"{base}-{next(suffixes)}"
        taken.add(stem.casefold())
        stems.append(stem)
    return stems


def typed_path(text: str) -> Path:
    """A path as typed or dropped into the app, where no shell has seen it."""
    text = text.strip()
    is_quoted = len(text) > 1 and text[0] in "'\"" and text[-1] == text[0]
    if text.startswith("file://"):
        text = unquote(text.removeprefix("file://"))
    elif is_quoted:
        text = text[1:-1].replace("'\\''", "'")  # That is how a shell writes a quote within quotes.
    elif os.sep == "/" and not os.path.lexists(text):
        text = _ESCAPED_CHARACTER.sub(r"\1", text)
    return Path(os.path.expanduser(text)).absolute()  # noqa: PTH111 (Path's raises on ~unknown)


Stamp = tuple[int, int, int] | None
"""A value that changes when a file is saved, made, removed or made readable. It is only ever compared."""


def stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size
