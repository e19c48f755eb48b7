"""The reader of MPS files, in the fixed and the free format."""

import math
from fractions import Fraction
from typing import NamedTuple

from trainer.common.findings import Fault
from trainer.common.text import listed, quoted
from trainer.maths.engine.problem import ONE, ZERO, Relation, Sense
from trainer.maths.problem_text.headings import SENSE_KEYWORDS
from trainer.maths.problem_text.solver_files.file_model import FileModel, ModelColumn, ModelRow, Terms, unsupported
from trainer.maths.problem_text.solver_files.mps_lines import NO_SECTION, SENSE_COMMENT, MpsLine, mps_lines
from trainer.maths.problem_text.solver_files.numbers import Limit, exact_limit, exact_number

_ROW_TYPES: dict[str, Relation] = {"L": "<=", "G": ">=", "E": "="}
_BOUNDS_WITH_A_NUMBER: dict[str, Relation] = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_BOUNDS_WITHOUT_A_NUMBER: dict[str, dict[Relation, Limit]] = {
    "FR": {">=": -math.inf, "<=": math.inf},
    "MI": {">=": -math.inf},
    "PL": {"<=": math.inf},
    "BV": {">=": ZERO, "<=": ONE},
}
_INTEGER_BOUNDS = ("BV", "LI", "UI")
_SEMI_CONTINUOUS_BOUNDS = ("SC", "SI")


class _SetNames(NamedTuple):
    """RHS, RANGES and BOUNDS may each hold several named sets of values."""

    first: str
    latest: str


def read_mps(text: str) -> FileModel:
    lines = list(mps_lines(text))
    if not all(line.fits_fixed_format for line in lines):
        return _MpsReader(lines, fixed=False).read()
    try:
        return _MpsReader(lines, fixed=True).read()
    except Fault as as_fixed:
        # A free file with short names can fall within the fixed columns by chance.
        try:
            return _MpsReader(lines, fixed=False).read()
        except Fault as as_free:
            # The reading that got further is more likely the right one.
            raise max(as_fixed, as_free, key=lambda fault: fault.line) from None


class _MpsReader:
    def __init__(self, lines: list[MpsLine], fixed: bool) -> None:
        self.lines = lines
        self.fixed = fixed
        self.model = FileModel()
        self.terms: dict[str, Terms] = {}
        """The terms of every row, by its name."""
        self.constraints: dict[str, tuple[Relation, ModelRow]] = {}
        self.n_row_lines: dict[str, int] = {}
        """The line of each row of type N. Such a row has no limit, and one of them is the objective."""
        self.objective_name = ""
        self.row_values: dict[str, dict[str, Limit]] = {"RHS": {}, "RANGES": {}}
        """By section, then by row."""
        self.set_names: dict[str, _SetNames] = {}
        """By section."""
        self.current_column = ""
        self.among_integers = False

    def read(self) -> FileModel:
        self._read_sense()
        for line in self._lines_of("ROWS"):
            self._read_row(line)
        self._choose_objective()
        for line in self.lines:
            if line.section == "COLUMNS":
                self._read_coefficients(line)
            elif line.section in ("RHS", "RANGES"):
                self._read_row_values(line)
            elif line.section == "BOUNDS":
                self._read_bound(line)
            elif line.section == NO_SECTION:
                self.model.warn(line.number, f"{quoted(line.text)} is outside every section, so it is left out.")
        self._settle_rows()
        for column in self.model.columns.values():
            self._settle_bounds(column)
        return self.model

    def _lines_of(self, section: str) -> list[MpsLine]:
        return [line for line in self.lines if line.section == section]

    def _setting(self, section: str) -> MpsLine | None:
        """The one value of OBJSENSE or OBJNAME, if the file gives it."""
        lines = self._lines_of(section)
        if not lines:
            return None
        if len(lines) > 1:
            raise Fault(lines[1].number, f"{section} has a second value. Keep only one.")
        return lines[0]._replace(text=lines[0].text.strip())

    def _read_sense(self) -> None:
        comments = self._lines_of(SENSE_COMMENT)
        if stated := self._setting("OBJSENSE"):
            self.model.sense = _sense_on(stated)
        elif comments:
            self.model.sense = _sense_on(comments[0])
        if comments and comments[0].text.lower() != self.model.sense:
            self.model.warn(comments[0].number, "OBJSENSE says otherwise than this comment, and is followed.")

    def _read_row(self, line: MpsLine) -> None:
        fields = line.fields(self.fixed)
        if len(fields) != 2:
            raise _wrong_fields(line, "a type and a name")
        row_type = fields[0].upper()
        name = fields[1]
        if name in self.terms:
            raise Fault(line.number, f"two rows are called {quoted(name)}. Rename one.")
        if row_type == "N":
            self.n_row_lines[name] = line.number
            self.terms[name] = {}
        elif row_type in _ROW_TYPES:
            row = self.model.add_row(line.number)
            self.constraints[name] = (_ROW_TYPES[row_type], row)
            self.terms[name] = row.terms
        else:
            raise Fault(line.number, f"{quoted(fields[0])} is not a type of row. Use N, L, G or E.")

    def _choose_objective(self) -> None:
        if line := self._setting("OBJNAME"):
            if line.text not in self.n_row_lines:
                raise Fault(line.number, f"OBJNAME names {quoted(line.text)}, which is not an N row. Correct the name.")
            self.objective_name = line.text
        elif self.n_row_lines:
            self.objective_name, *others = self.n_row_lines
            for name in others:
                self.model.warn(
                    self.n_row_lines[name],
                    f"the N row {quoted(name)} is left out, as the first is the objective. OBJNAME can choose another.",
                )
        else:
            self.model.warn(1, "there is no N row, so the objective is 0.")
        self.model.objective = self.terms.get(self.objective_name, {})

    def _read_coefficients(self, line: MpsLine) -> None:
        if marker := line.marker:
            self._read_marker(line, marker)
            return
        name, pairs = self._name_and_pairs(line)
        if name and name != self.current_column:
            self._start_column(line, name)
        column = self.current_column
        if not column:
            raise Fault(line.number, "this line names no column. Put the column's name first.")
        for row, text in pairs:
            value = exact_number(text, line.number)
            if not value:
                continue
            if column in self.terms[row]:
                raise Fault(line.number, f"{quoted(column)} is in row {quoted(row)} twice. Keep one value.")
            self.terms[row][column] = value

    def _read_marker(self, line: MpsLine, marker: str) -> None:
        if marker.startswith("SOS"):
            raise unsupported("SOS constraints", line.number)
        if marker not in ("INTORG", "INTEND"):
            raise Fault(line.number, f"{quoted(marker)} is not a marker. Use 'INTORG' or 'INTEND'.")
        self.among_integers = marker == "INTORG"

    def _start_column(self, line: MpsLine, name: str) -> None:
        if earlier := self.model.columns.get(name):
            raise Fault(line.number, f"{quoted(name)} is also listed on line {earlier.line}. Keep its lines together.")
        self.current_column = name
        column = self.model.find_or_add_column(name, line.number)
        if self.among_integers:
            column.integer_line = line.number

    def _read_row_values(self, line: MpsLine) -> None:
        """Read a line of RHS or RANGES."""
        set_name, pairs = self._name_and_pairs(line)
        if not self._enter_set(line, set_name):
            return
        values = self.row_values[line.section]
        for row, text in pairs:
            if row in values:
                raise Fault(line.number, f"{line.section} gives row {quoted(row)} twice. Keep one value.")
            values[row] = exact_limit(text, line.number)
            if line.section == "RANGES" and row in self.n_row_lines:
                self.model.warn(line.number, f"the range is left out, since {quoted(row)} is an N row.")
            elif row == self.objective_name:
                self.model.constant = -exact_number(text, line.number)

    def _name_and_pairs(self, line: MpsLine) -> tuple[str, list[tuple[str, str]]]:
        """The name that opens the line, which may be left out, and each row with its number."""
        fields = line.fields(self.fixed)
        if len(fields) < 2:
            raise _wrong_fields(line, "a name, a row and a number")
        has_name = len(fields) % 2 == 1
        name = fields.pop(0) if has_name else ""
        pairs = list(zip(fields[::2], fields[1::2], strict=True))
        for row, _ in pairs:
            if row in self.terms:
                continue
            if not has_name and fields[1] in self.terms:  # It has a name after all, and lacks a number.
                raise _wrong_fields(line, "a number after each row")
            raise Fault(line.number, f"{line.section} names {quoted(row)}, which is not in ROWS. Correct the name.")
        return name, pairs

    def _enter_set(self, line: MpsLine, name: str) -> bool:
        """Note the line's set, and return whether it is its section's first, which alone counts.

        A line that names no set stays in the set above it.
        """
        so_far = self.set_names.get(line.section, _SetNames(first="", latest=""))
        first = so_far.first or name
        if name not in ("", first, so_far.latest):
            self.model.warn(
                line.number,
                f"the {line.section} set {quoted(name)} is left out, since only the first counts. "
                f"To use it too, call it {quoted(first)}.",
            )
        current = name or so_far.latest
        self.set_names[line.section] = _SetNames(first, latest=current)
        return current == first

    def _read_bound(self, line: MpsLine) -> None:
        written_type, *fields = line.fields(self.fixed)
        names, limits = self._names_and_limits(line, written_type, fields)
        set_name = names[0] if len(names) == 2 else ""
        column_name = names[-1]
        column = self.model.columns.get(column_name)
        if not column:
            raise Fault(line.number, f"BOUNDS names {quoted(column_name)}, which is not in COLUMNS. Correct the name.")
        if not self._enter_set(line, set_name):
            return
        for relation, value in limits.items():
            self.model.set_bound(column, relation, value, line.number)
        if written_type.upper() in _INTEGER_BOUNDS:
            column.integer_line = line.number

    def _names_and_limits(
        self, line: MpsLine, written_type: str, fields: list[str]
    ) -> tuple[list[str], dict[Relation, Limit]]:
        """From the fields after a bound's type: the names of its set, if any, and its column; and what it limits."""
        bound_type = written_type.upper()
        if bound_type in _SEMI_CONTINUOUS_BOUNDS:
            raise unsupported("semi-continuous variables", line.number)
        if bound_type in _BOUNDS_WITH_A_NUMBER:
            if len(fields) not in (2, 3):
                raise _wrong_fields(line, "a type, a set, a column and a number")
            *names, number = fields
            return names, {_BOUNDS_WITH_A_NUMBER[bound_type]: exact_limit(number, line.number)}
        if bound_type in _BOUNDS_WITHOUT_A_NUMBER:
            if len(fields) not in (1, 2, 3):
                raise _wrong_fields(line, "a type, a set and a column")
            names = fields
            # These types need no number, but many writers give one. It is checked, and then ignored.
            if len(fields) == 3 or (fields[0] in self.model.columns and fields[-1] not in self.model.columns):
                *names, number = fields
                exact_limit(number, line.number)
            return names, _BOUNDS_WITHOUT_A_NUMBER[bound_type]
        known = listed([*_BOUNDS_WITH_A_NUMBER, *_BOUNDS_WITHOUT_A_NUMBER], "or")
        raise Fault(line.number, f"{quoted(written_type)} is not a type of bound. Use {known}.")

    def _settle_rows(self) -> None:
        """Give each row its right-hand side, and the second limit that a range makes."""
        for name, (relation, row) in self.constraints.items():
            rhs = self.row_values["RHS"].get(name, ZERO)
            row.set_limit(relation, rhs)
            width = self.row_values["RANGES"].get(name)
            if width is None:
                continue
            if not isinstance(rhs, Fraction):
                raise Fault(row.line, f"{quoted(name)} has a range but no finite right-hand side. Give it one.")
            size = -width if width < 0 else width
            if relation == "<=" or (relation == "=" and width < 0):
                row.lower = rhs - size
            else:
                row.upper = rhs + size

    def _settle_bounds(self, column: ModelColumn) -> None:
        if column.integer_line and not column.bound_line:
            column.upper = ONE
            self.model.warn(
                column.line,
                f"the integer {quoted(column.name)} has no bounds, so it is kept between 0 and 1. "
                "Readers differ here: give it a PL or an UP bound.",
            )
        elif column.has_only_a_negative_upper_bound:
            column.lower = -math.inf
            self.model.warn(
                column.bound_line,
                f"{quoted(column.name)} has a negative upper bound, so its lower bound is taken as -inf, not 0. "
                "Readers differ here: give it an MI or a LO bound.",
            )


def _sense_on(line: MpsLine) -> Sense:
    for sense, keywords in SENSE_KEYWORDS.items():
        if line.text.lower() in keywords:
            return sense
    raise Fault(line.number, f"{quoted(line.text)} is not a sense. Write MAX or MIN.")


def _wrong_fields(line: MpsLine, wanted: str) -> Fault:
    return Fault(
        line.number,
        f"expected {wanted} in {line.section}, but found {quoted(line.text)}. "
        "Correct it; a name can hold a space only if every line keeps to the fixed columns.",
    )
