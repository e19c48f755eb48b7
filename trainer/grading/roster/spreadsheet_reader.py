"""The rows of a spreadsheet, however it was saved."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from trainer.common import limits
from trainer.common.files import FileError, check_size, decode
from trainer.common.text import composed, listed, printable, quoted

Row = tuple[int, list[str]]
"""With its line."""

_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœðþý"
_ALPHABETS = {
    "cp1250": ("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1254": ("âçğıîöşûü",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
}
"""The letters beyond ASCII of each language that is written in a code page."""


@dataclass(frozen=True)
class Table:
    readings: list[list[Row]]
    """One for each separator, or each sheet."""
    note: str = ""
    sheets: tuple[str, ...] = ()
    """In a workbook, the name of each reading."""
    hidden: tuple[str, ...] = ()
    """The sheets that are not read."""

    def left_out(self, chosen: list[Row]) -> Iterator[str]:
        """What is passed over if that reading is taken."""
        sheets = dict(zip(self.sheets, self.readings, strict=False))
        others = [quoted(name) for name, rows in sheets.items() if rows and rows is not chosen]
        others += [f"{quoted(name)} (hidden)" for name in self.hidden]
        if others:
            name = next(name for name, rows in sheets.items() if rows is chosen)
            yield (
                f"is read from its sheet {quoted(name)} alone, and not from {listed(others, 'or')}. "
                "Keep the whole class on one sheet, and delete the others."
            )


def read_table(data: bytes) -> Table:
    check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    text, note = _text(data)
    text = re.sub(r"\Asep=.\n", "\n", text)
    return Table([_tidy(_separated(text, separator)) for separator in ",;\t|"], note)


def _text(data: bytes) -> tuple[str, str]:
    """A file that is not Unicode does not say what it is, but names are made of one language's letters."""
    if not _is_legacy(data):
        return decode(data), ""
    fits = {page: text for page, alphabets in _ALPHABETS.items() if (text := _spelt_in(data, page, alphabets))}
    western = _spelt_in(data, "cp1252", (_WESTERN + "šž",))
    if western or not fits:
        decode(data)  # It names the line, if the text is far from Western.
    if western:
        fits = {"cp1252": western}
    if len(set(fits.values())) != 1:
        raise FileError("not UTF-8, and its code page cannot be told from the names in it. Save it as CSV UTF-8.")
    page, text = next(iter(fits.items()))
    note = f"is not UTF-8, and is read as Windows-{page[2:]}. If a name looks wrong, save it as CSV UTF-8."
    return re.sub(r"\r\n?", "\n", text), note


def _is_legacy(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return b"\0" not in data
    return False


def _spelt_in(data: bytes, page: str, alphabets: Iterable[str]) -> str | None:
    text = data.decode(page, "replace")
    words = [word for word in re.split(r"[\s!-@\[-`{-~’‘“”„–—…€°·\xa0]+", text) if not word.isascii()]
    if any(re.search(r"[^\0-\x7f]{4}", word) for word in words):
        return None
    letters = {letter for word in words for letter in word.replace("İ", "i").lower() if not letter.isascii()}
    return text if any(letters <= set(alphabet) for alphabet in alphabets) else None


def _separated(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    try:
        yield from ((reader.line_num, row) for row in reader)
    except csv.Error as error:
        raise FileError(f"line {reader.line_num} is not CSV ({error}). Save it again as CSV.") from error


def _workbook(data: bytes) -> Table:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_size(sum(member.file_size for member in archive.infolist()) // 10)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        hidden = tuple(sheet.title for sheet in book.worksheets if sheet not in shown)
        if not shown:
            raise FileError("all its sheets are hidden. Unhide the one that lists the class.")
        return Table(list(map(_tidy, _sheets(shown))), sheets=tuple(sheet.title for sheet in shown), hidden=hidden)
    except FileError:
        raise
    except Exception as error:  # A damaged workbook can fail anywhere in the parser.
        raise FileError("not a workbook that can be read. Save it as .xlsx or CSV.") from error


def _sheets(sheets: Iterable[Any]) -> Iterator[list[Row]]:
    """Empty cells count towards the limit, since a small file can reach out to billions of them."""
    cells = 0
    for sheet in sheets:
        sheet.reset_dimensions()  # Some programs write them wrongly, and rows past them would be dropped.
        rows = []
        for line, row in enumerate(sheet.iter_rows(), 1):
            cells += len(row) + 1
            if cells > limits.WORKBOOK_CELLS:
                raise FileError(
                    f"past the limit of {limits.WORKBOOK_CELLS:,} cells. Save the class list alone, as CSV."
                )
            if any(cell.value is not None for cell in row):
                rows.append((line, [_shown(cell) for cell in row]))
        yield rows


def _shown(cell: Any) -> str:
    """With the leading zeros that a format such as 000000 shows."""
    if isinstance(value := cell.value, int | float) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format) * (set(cell.number_format) == {"0"}))
    return "" if value is None else str(value)


def _tidy(rows: Iterable[Row]) -> list[Row]:
    """Without empty rows, comments, the # that Brightspace sets before an id, or the ="…" that keeps zeros."""
    tidy = []
    for line, row in rows:
        cells = [composed(printable(" ".join(cell.split()))) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        is_comment = len(cells) == 1 or (cells[-1:] != ["#"] and " " in "".join(cells[:1]))
        if any(map(str.isalnum, "".join(cells))) and not (cells[0].startswith("#") and is_comment):
            tidy.append((line, [re.sub(r'^#|^="(.*)"$', r"\1", cell) for cell in cells]))
    return tidy
