"""Files as editors and spreadsheets save them."""

import codecs
from pathlib import Path

from trainer import limits
from trainer.errors import TrainerError

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


class FileError(TrainerError):
    """A file that cannot be read or written."""


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(limits.FILE_BYTES + 1))
    except OSError as error:
        raise FileError(f"{path}: cannot be read ({error.strerror}). Check the path.") from error
    except FileError as error:
        raise FileError(f"{path}: {error}") from error


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ends."""
    if len(data) > limits.FILE_BYTES:
        raise FileError(f"larger than the limit of {limits.FILE_BYTES // 1_000_000} MB. Is it the right file?")
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise FileError("not a text file. Save it as plain text, in UTF-8.")


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    if 0 in data[:2]:
        return ["utf-16-le" if data[0] else "utf-16-be"]
    return ["utf-8", "cp1252"]
