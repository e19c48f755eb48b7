"""The lines of an MPS file: their sections, and their fields in the fixed and the free format."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.engine.problem import SENSES
from trainer.maths.problem_text.solver_files.file_model import unsupported

DATA_SECTIONS = ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS")
NO_SECTION = ""
"""The section of a line that stands outside the model."""
SENSE_COMMENT = "*SENSE"
"""The section given to the comment in which PuLP states the sense."""

_SETTINGS = {"OBJSENSE": "OBJSENSE", "OBJSENS": "OBJSENSE", "OBJNAME": "OBJNAME"}
"""Sections that hold a single value, by each way to spell their headings."""
_QUADRATIC = ("QSECTION", "QCMATRIX", "QMATRIX", "QUADOBJ")
_UNSUPPORTED = {
    **dict.fromkeys(_QUADRATIC, "quadratic terms"),
    **dict.fromkeys(("SOS", "SETS"), "SOS constraints"),
    **dict.fromkeys(("LAZYCONS", "DELAYEDROWS"), "lazy constraints"),
    **dict.fromkeys(("USERCUTS", "MODELCUTS"), "user cuts"),
    "CSECTION": "cones",
    "INDICATORS": "indicator constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise-linear objectives",
}
_HEADINGS = {*DATA_SECTIONS, *_UNSUPPORTED, "ENDATA"}
_HEADINGS_WITH_ARGUMENTS = (*_QUADRATIC, "CSECTION")

_FIELDS = {1: slice(1, 3), 2: slice(4, 12), 3: slice(14, 22), 4: slice(24, 36), 5: slice(39, 47), 6: slice(49, 61)}
"""The columns of each field in the fixed format, by the number that the format gives the field."""
_FIXED_WIDTH = _FIELDS[6].stop
_FIXED_LINE = re.compile(r" .{2} .{8}  .{8}  .{12}   .{8}  .{12}")
"""`    X ONE     COST              -0.1   MY ROW             1.0`, which is blank between its fields."""
_PULP_SENSE = re.compile(rf"\*\s*SENSE:\s*(?P<sense>{'|'.join(SENSES)})\s*", re.IGNORECASE)
"""`*SENSE:Maximize`."""


class MpsLine(NamedTuple):
    number: int
    section: str
    text: str

    def fields(self, fixed: bool) -> list[str]:
        """The fields that are not blank. Only the fixed format can have a space inside a field."""
        if fixed and self.section in DATA_SECTIONS:
            fields = [self.text[columns].strip() for columns in _FIELDS.values()]
            return [field for field in fields if field]
        return self.text.split()

    @property
    def marker(self) -> str:
        """The INTORG of `m 'MARKER' 'INTORG'`; empty on any other line. Writers put markers in any columns."""
        if self.section != "COLUMNS" or "MARKER" not in self.text.upper():
            return ""
        words = self.text.upper().split()
        if len(words) < 2:
            return ""
        keyword, marker = words[-2:]
        if keyword == "'MARKER'" or (keyword == "MARKER" and marker in ("INTORG", "INTEND")):
            return marker.strip("'")
        return ""

    @property
    def fits_fixed_format(self) -> bool:
        if self.section not in DATA_SECTIONS or self.marker:
            return True
        if "\t" in self.text or not _FIXED_LINE.fullmatch(self.text.ljust(_FIXED_WIDTH)):
            return False
        has_type = bool(self.text[_FIELDS[1]].strip())
        needs_type = self.section in ("ROWS", "BOUNDS")
        has_second_name = bool(self.text[_FIELDS[3]].strip())
        needs_second_name = self.section != "ROWS"
        return has_type == needs_type and has_second_name == needs_second_name


def mps_lines(text: str) -> Iterator[MpsLine]:
    """Each line that holds data. Headings are known by their words, since free files indent anything or nothing."""
    section = NO_SECTION
    seen_rows = False
    seen_end = False
    all_lines = text.split("\n")
    for number, whole_line in enumerate(all_lines, 1):
        comment = None if seen_rows else _PULP_SENSE.fullmatch(whole_line)
        if comment:
            yield MpsLine(number, SENSE_COMMENT, comment["sense"])
        line = _without_comment(whole_line)
        if not line:
            continue
        first, *rest = line.split()
        word = first.upper()
        at_margin = not line[0].isspace()
        if word in _HEADINGS and (not rest or (at_margin and word in _HEADINGS_WITH_ARGUMENTS)):
            seen_end = seen_end or word == "ENDATA"
            seen_rows = seen_rows or word == "ROWS"
            # Some writers put the quadratic terms after ENDATA.
            section = word if word in _UNSUPPORTED or not seen_end else NO_SECTION
        elif section in _UNSUPPORTED:
            raise unsupported(_UNSUPPORTED[section], number)
        elif word in _SETTINGS and len(rest) < 2 and not seen_end and (at_margin or not seen_rows or not rest):
            section = _SETTINGS[word]
            if rest:  # The value is on the heading's own line.
                yield MpsLine(number, section, rest[0])
        elif word == "NAME" and not seen_rows and (at_margin or section != "OBJNAME"):
            section = NO_SECTION
        elif at_margin and not rest and section in DATA_SECTIONS:
            raise Fault(number, f"{quoted(first)} is not a section of an MPS file. Correct it, or remove the section.")
        else:
            yield MpsLine(number, section, line)
    if not seen_rows:
        raise Fault(1, "this is not an MPS file, which has a ROWS section. Check the file.")
    if not seen_end:
        raise Fault(len(all_lines), "the file stops before ENDATA. Check that it is whole, and finish it with ENDATA.")


def _without_comment(line: str) -> str:
    """A comment starts with `*` or `$` at the margin, with `$` in field 3 or 5, or with a `$` that stands alone."""
    if line.startswith(("*", "$")):
        return ""
    for start in (_FIELDS[3].start, _FIELDS[5].start):
        if line.startswith(" $", start - 1):
            return line[:start].rstrip()
    return f"{line} ".partition(" $ ")[0].rstrip()
