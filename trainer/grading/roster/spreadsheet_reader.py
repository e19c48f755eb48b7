"""The rows of a spreadsheet, whether it was saved as a workbook or as CSV with any separator."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from trainer.common import limits
from trainer.common.files import FileError, check_size
from trainer.common.text import composed, listed, printable, quoted
from trainer.grading.roster.code_pages import decode_class_list

_XLSX_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
_SEPARATORS = (",", ";", "\t", "|")
_SEPARATOR_LINE = re.compile(r"\Asep=.\n")
"""`sep=;`, a first line that is meant for Excel."""
_DECORATION = re.compile(r'^#|^="(.*)"$')
"""The `#` that Brightspace sets before an id, or the `="007"` that keeps leading zeros."""


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Spreadsheet:
    readings: list[list[Row]]
    """The rows that the file may be taken to hold: one reading for each separator, or for each visible sheet."""
    encoding_note: str = ""
    sheet_names: tuple[str, ...] = ()
    """In a workbook, the name of each reading."""
    hidden_sheets: tuple[str, ...] = ()
    """The names of the sheets that are not read."""

    def warning_of_other_sheets(self, chosen: list[Row]) -> str:
        """A warning that names the sheets which are passed over if this reading is chosen. Empty if there are none."""
        sheets = dict(zip(self.sheet_names, self.readings, strict=False))
        others = [quoted(name) for name, rows in sheets.items() if rows and rows is not chosen]
        others += [f"{quoted(name)} (hidden)" for name in self.hidden_sheets]
        if not others:
            return ""
        chosen_name = next(name for name, rows in sheets.items() if rows is chosen)
        return (
            f"is read from its sheet {quoted(chosen_name)} alone, and not from {listed(others, 'or')}. "
            "Keep the whole class on one sheet, and delete the others."
        )


def read_spreadsheet(data: bytes) -> Spreadsheet:
    check_size(len(data))
    if data.startswith(_XLSX_SIGNATURE):
        return _read_workbook(data)
    if data.startswith(_XLS_SIGNATURE):
        raise FileError("an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    text, encoding_note = decode_class_list(data)
    text = _SEPARATOR_LINE.sub("\n", text)
    return Spreadsheet([_tidy(_csv_rows(text, separator)) for separator in _SEPARATORS], encoding_note)


def _csv_rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    try:
        for cells in reader:
            yield Row(reader.line_num, cells)
    except csv.Error as error:
        raise FileError(f"line {reader.line_num} is not CSV ({error}). Save it again as CSV.") from error


def _read_workbook(data: bytes) -> Spreadsheet:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked_size = sum(member.file_size for member in archive.infolist())
        check_size(unpacked_size // 10)
        workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        visible = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
        if not visible:
            raise FileError("all its sheets are hidden. Unhide the one that lists the class.")
        return Spreadsheet(
            readings=[_tidy(rows) for rows in _rows_of_each_sheet(visible)],
            sheet_names=tuple(sheet.title for sheet in visible),
            hidden_sheets=tuple(sheet.title for sheet in workbook.worksheets if sheet not in visible),
        )
    except FileError:
        raise
    except Exception as error:  # A damaged workbook can fail anywhere in the parser.
        raise FileError("not a workbook that can be read. Save it as .xlsx or CSV.") from error


def _rows_of_each_sheet(sheets: Iterable[Any]) -> Iterator[list[Row]]:
    cell_count = 0
    for sheet in sheets:
        sheet.reset_dimensions()  # Some programs write them wrongly, and rows past them would be dropped.
        rows = []
        for line, cells in enumerate(sheet.iter_rows(), 1):
            # Empty cells and rows count too, since a small file can reach out to billions of them.
            cell_count += len(cells) + 1
            if cell_count > limits.WORKBOOK_CELLS:
                raise FileError(
                    f"past the limit of {limits.WORKBOOK_CELLS:,} cells. Save the class list alone, as CSV."
                )
            if any(cell.value is not None for cell in cells):
                rows.append(Row(line, [_cell_text(cell) for cell in cells]))
        yield rows


def _cell_text(cell: Any) -> str:
    """A workbook's cell as it is shown, with the leading zeros of a format such as 000000."""
    value = cell.value
    if value is None:
        return ""
    if not (isinstance(value, int | float) and value == int(value)):
        return str(value)
    digits = str(int(value))
    if set(cell.number_format) == {"0"}:
        return digits.zfill(len(cell.number_format))
    return digits


def _tidy(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold something and are no comment, with their cells cleaned and no empty ones at the end."""
    tidy = []
    for row in rows:
        cells = [composed(printable(" ".join(cell.split()))) for cell in row.cells]
        while cells and not cells[-1]:
            cells.pop()
        holds_something = any(character.isalnum() for character in "".join(cells))
        if holds_something and not _is_comment(cells):
            tidy.append(Row(row.line, [_DECORATION.sub(r"\1", cell) for cell in cells]))
    return tidy


def _is_comment(cells: list[str]) -> bool:
    """A comment starts with `#`. So does a row from Brightspace, but that has no space in its id, or ends with `#`."""
    if not cells[0].startswith("#"):
        return False
    return len(cells) == 1 or (" " in cells[0] and cells[-1] != "#")
