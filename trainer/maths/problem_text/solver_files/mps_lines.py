"""The lines of an MPS file: their sections, and their fields in the fixed and the free format."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.problem_text.solver_files.file_model import unsupported

DATA_SECTIONS = ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS")
_SETTINGS = {"OBJSENSE": "OBJSENSE", "OBJSENS": "OBJSENSE", "OBJNAME": "OBJNAME"}
_QUADRATIC = ("QSECTION", "QCMATRIX", "QMATRIX", "QUADOBJ")
_FOREIGN = {
    **dict.fromkeys(_QUADRATIC, "quadratic terms"),
    **dict.fromkeys(("SOS", "SETS"), "SOS constraints"),
    **dict.fromkeys(("LAZYCONS", "DELAYEDROWS"), "lazy constraints"),
    **dict.fromkeys(("USERCUTS", "MODELCUTS"), "user cuts"),
    "CSECTION": "cones",
    "INDICATORS": "indicator constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise-linear objectives",
}
_HEADINGS = {*DATA_SECTIONS, *_FOREIGN, "ENDATA"}
_FIELDS = [slice(1, 3), slice(4, 12), slice(14, 22), slice(24, 36), slice(39, 47), slice(49, 61)]
_FIXED = re.compile(r" .{2} .{8}  .{8}  .{12}   .{8}  .{12}")
_PULP_SENSE = re.compile(r"\*\s*SENSE:\s*(M(?:AX|IN)IMIZE)\s*", re.IGNORECASE)


class Line(NamedTuple):
    number: int
    section: str
    """Empty outside the model, and `*SENSE` for PuLP's comment."""
    text: str

    def fields(self, fixed: bool) -> list[str]:
        """Those that are not blank. Only the fixed format can have a space inside one."""
        if fixed and self.section in DATA_SECTIONS:
            return [text for field in _FIELDS if (text := self.text[field].strip())]
        return self.text.split()

    @property
    def marker(self) -> str:
        """Such as INTORG. Writers put markers in any columns."""
        if self.section != "COLUMNS" or "MARKER" not in self.text.upper():
            return ""
        *others, last = self.text.upper().split()
        unquoted = others[-1:] == ["MARKER"] and last in ("INTORG", "INTEND")
        return last.strip("'") if unquoted or others[-1:] == ["'MARKER'"] else ""

    @property
    def fits_fixed(self) -> bool:
        if self.section not in DATA_SECTIONS or self.marker:
            return True
        if "\t" in self.text or not _FIXED.fullmatch(self.text.ljust(_FIELDS[-1].stop)):
            return False
        kind, third = self.text[_FIELDS[0]].strip(), self.text[_FIELDS[2]].strip()
        return bool(kind) == (self.section in ("ROWS", "BOUNDS")) and bool(third) == (self.section != "ROWS")


def mps_lines(text: str) -> Iterator[Line]:
    """Each line that holds data. Headings are known by their words, since free files indent anything or nothing."""
    section, started, ended, number = "", False, False, 1
    for number, whole in enumerate(text.split("\n"), 1):
        if not started and (sense := _PULP_SENSE.fullmatch(whole)):
            yield Line(number, "*SENSE", sense[1])
        if whole[:1] in ("", "*", "$") or not (line := _uncommented(whole)):
            continue
        first, *rest = line.split()
        word, at_margin = first.upper(), not line[0].isspace()
        if word in _HEADINGS and (not rest or (at_margin and word in (*_QUADRATIC, "CSECTION"))):
            ended = ended or word == "ENDATA"
            started = started or word == "ROWS"
            # Some writers put the quadratic terms after ENDATA.
            section = word if word in _FOREIGN or not ended else ""
        elif section in _FOREIGN:
            raise unsupported(_FOREIGN[section], number)
        elif word in _SETTINGS and len(rest) < 2 and not ended and (at_margin or not started or not rest):
            section = _SETTINGS[word]
            yield from (Line(number, section, value) for value in rest)
        elif word == "NAME" and not started and (at_margin or section != "OBJNAME"):
            section = ""
        elif at_margin and not rest and section in DATA_SECTIONS:
            raise Fault(number, f"{quoted(first)} is not a section of an MPS file. Correct it, or remove the section.")
        else:
            yield Line(number, section, line)
    if not started:
        raise Fault(1, "this is not an MPS file, which has a ROWS section. Check the file.")
    if not ended:
        raise Fault(number, "the file stops before ENDATA. Check that it is whole, and finish it with ENDATA.")


def _uncommented(line: str) -> str:
    """A comment starts with a `$` in field 3 or 5, or with one that stands alone."""
    for start in (_FIELDS[2].start, _FIELDS[4].start):
        if line[start - 1 : start + 1] == " $":
            return line[:start].rstrip()
    return f"{line} ".partition(" $ ")[0].rstrip()
