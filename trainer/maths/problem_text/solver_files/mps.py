"""The MPS format, fixed and free."""

import math
from collections.abc import Iterator
from fractions import Fraction

from trainer.common.findings import Fault
from trainer.common.text import listed, quoted
from trainer.maths.engine.problem import ONE, SENSES, ZERO, Relation
from trainer.maths.problem_text.solver_files.file_model import Column, Draft, Row, Settings, unsupported
from trainer.maths.problem_text.solver_files.mps_lines import Line, mps_lines
from trainer.maths.problem_text.solver_files.numbers import Limit, exact_limit, exact_number

_ROW_KINDS: dict[str, Relation] = {"L": "<=", "G": ">=", "E": "="}
_VALUED_BOUNDS: dict[str, Relation] = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_PLAIN_BOUNDS: dict[str, dict[Relation, Limit]] = {
    "FR": {">=": -math.inf, "<=": math.inf},
    "MI": {">=": -math.inf},
    "PL": {"<=": math.inf},
    "BV": {">=": ZERO, "<=": ONE},
}


def read_mps(text: str) -> Draft:
    lines = list(mps_lines(text))
    if not all(line.fits_fixed for line in lines):
        return _Reader(lines, fixed=False).read()
    try:
        return _Reader(lines, fixed=True).read()
    except Fault as as_fixed:
        # A free file with short names can fall within the fixed columns by chance.
        try:
            return _Reader(lines, fixed=False).read()
        except Fault as as_free:
            raise max(as_fixed, as_free, key=lambda fault: fault.line) from None


class _Reader:
    def __init__(self, lines: list[Line], fixed: bool) -> None:
        self.lines, self.fixed = lines, fixed
        self.draft = Draft()
        self.terms: dict[str, Settings] = {}
        self.rows: dict[str, tuple[Relation, Row]] = {}
        self.free_rows: dict[str, int] = {}
        self.values: dict[str, dict[str, Limit]] = {"RHS": {}, "RANGES": {}}
        self.sets: dict[str, tuple[str, str]] = {}
        """For a section, its first set and its latest."""
        self.objective = ""
        self.column = ""
        self.in_integers = False

    def read(self) -> Draft:
        entries = {
            "COLUMNS": self._entries,
            "RHS": self._values,
            "RANGES": self._values,
            "BOUNDS": self._bound,
            "": self._stray,
        }
        self._sense()
        for line in self._section("ROWS"):
            self._row(line, line.fields(self.fixed))
        self._choose_objective()
        for line in self.lines:
            if line.section in entries:
                entries[line.section](line, line.fields(self.fixed))
        self._settle_rows()
        for column in self.draft.columns.values():
            self._settle_bounds(column)
        return self.draft

    def _section(self, section: str) -> Iterator[Line]:
        return (line for line in self.lines if line.section == section)

    def _setting(self, section: str) -> Line | None:
        lines = self._section(section)
        first = next(lines, None)
        if second := next(lines, None):
            raise Fault(second.number, f"{section} has a second value. Keep only one.")
        return first and first._replace(text=first.text.strip())

    def _stray(self, line: Line, _: list[str]) -> None:
        self.draft.warn(line.number, f"{quoted(line.text)} is outside every section, so it is left out.")

    def _sense(self) -> None:
        comment, stated = next(self._section("*SENSE"), None), self._setting("OBJSENSE")
        if line := stated or comment:
            word = line.text.lower()
            senses = [sense for sense in SENSES if word in (sense, *(sense[:3] + end for end in ("", "imise", "imum")))]
            if not senses:
                raise Fault(line.number, f"{quoted(line.text)} is not a sense. Write MAX or MIN.")
            self.draft.sense = senses[0]
        if comment and comment.text.lower() != self.draft.sense:
            self.draft.warn(comment.number, "OBJSENSE says otherwise than this comment, and is followed.")

    def _row(self, line: Line, fields: list[str]) -> None:
        if len(fields) != 2:
            raise self._misshapen(line, "a type and a name")
        kind, name = fields[0].upper(), fields[1]
        if name in self.terms:
            raise Fault(line.number, f"two rows are called {quoted(name)}. Rename one.")
        if kind == "N":
            self.free_rows[name], self.terms[name] = line.number, {}
        elif kind in _ROW_KINDS:
            row = self.draft.add_row(line.number)
            self.rows[name], self.terms[name] = (_ROW_KINDS[kind], row), row.terms
        else:
            raise Fault(line.number, f"{quoted(fields[0])} is not a type of row. Use N, L, G or E.")

    def _choose_objective(self) -> None:
        if line := self._setting("OBJNAME"):
            if line.text not in self.free_rows:
                raise Fault(line.number, f"OBJNAME names {quoted(line.text)}, which is not an N row. Correct the name.")
            self.objective = line.text
        elif self.free_rows:
            self.objective, *others = self.free_rows
            for name in others:
                self.draft.warn(
                    self.free_rows[name],
                    f"the N row {quoted(name)} is left out, as the first is the objective. OBJNAME can choose another.",
                )
        else:
            self.draft.warn(1, "there is no N row, so the objective is 0.")
        self.draft.objective = self.terms.get(self.objective, {})

    def _entries(self, line: Line, fields: list[str]) -> None:
        if marker := line.marker:
            self._marker(line, marker)
            return
        name, pairs = self._pairs(line, fields)
        if name and name != self.column:
            if name in self.draft.columns:
                first = self.draft.columns[name].line
                raise Fault(line.number, f"{quoted(name)} is also listed on line {first}. Keep its lines together.")
            self.column = name
            self.draft.column(name, line.number).integer_line = line.number if self.in_integers else 0
        if not self.column:
            raise Fault(line.number, "this line names no column. Put the column's name first.")
        for row, text in pairs:
            value, terms = exact_number(text, line.number), self.terms[row]
            if value and terms.get(self.column):
                raise Fault(line.number, f"{quoted(self.column)} is in row {quoted(row)} twice. Keep one value.")
            if value:
                terms[self.column] = value

    def _marker(self, line: Line, marker: str) -> None:
        if marker.startswith("SOS"):
            raise unsupported("SOS constraints", line.number)
        if marker not in ("INTORG", "INTEND"):
            raise Fault(line.number, f"{quoted(marker)} is not a marker. Use 'INTORG' or 'INTEND'.")
        self.in_integers = marker == "INTORG"

    def _values(self, line: Line, fields: list[str]) -> None:
        name, pairs = self._pairs(line, fields)
        if not self._counts(line, name):
            return
        values = self.values[line.section]
        for row, text in pairs:
            if row in values:
                raise Fault(line.number, f"{line.section} gives row {quoted(row)} twice. Keep one value.")
            values[row] = exact_limit(text, line.number)
            if line.section == "RANGES" and row in self.free_rows:
                self.draft.warn(line.number, f"the range is left out, since {quoted(row)} is an N row.")
            elif row == self.objective:
                self.draft.constant = -exact_number(text, line.number)

    def _pairs(self, line: Line, fields: list[str]) -> tuple[str, list[tuple[str, str]]]:
        """The name that may open the line, and each row with its number."""
        if len(fields) < 2:
            raise self._misshapen(line, "a name, a row and a number")
        named = len(fields) % 2
        pairs = list(zip(fields[named::2], fields[named + 1 :: 2], strict=True))
        for row, _ in pairs:
            if row in self.terms:
                continue
            if not named and fields[1] in self.terms:
                raise self._misshapen(line, "a number after each row")
            raise Fault(line.number, f"{line.section} names {quoted(row)}, which is not in ROWS. Correct the name.")
        return fields[0] if named else "", pairs

    def _counts(self, line: Line, name: str) -> bool:
        """Only a section's first set counts. A line that names none stays in the set above it."""
        first, latest = self.sets.get(line.section, (name, name))
        first = first or name
        if name not in ("", first, latest):
            self.draft.warn(
                line.number,
                f"the {line.section} set {quoted(name)} is left out, since only the first counts. "
                f"To use it too, call it {quoted(first)}.",
            )
        self.sets[line.section] = first, name or latest
        return (name or latest) == first

    def _bound(self, line: Line, fields: list[str]) -> None:
        kind, names = fields[0].upper(), fields[1:]
        if kind in ("SC", "SI"):
            raise unsupported("semi-continuous variables", line.number)
        if kind in _VALUED_BOUNDS:
            if len(names) not in (2, 3):
                raise self._misshapen(line, "a type, a set, a column and a number")
            ends = {_VALUED_BOUNDS[kind]: exact_limit(names.pop(), line.number)}
        elif kind in _PLAIN_BOUNDS:
            if len(names) not in (1, 2, 3):
                raise self._misshapen(line, "a type, a set and a column")
            # These types need no number, but many writers give one.
            if len(names) == 3 or (names[0] in self.draft.columns and names[-1] not in self.draft.columns):
                exact_limit(names.pop(), line.number)
            ends = _PLAIN_BOUNDS[kind]
        else:
            known = listed([*_VALUED_BOUNDS, *_PLAIN_BOUNDS], "or")
            raise Fault(line.number, f"{quoted(fields[0])} is not a type of bound. Use {known}.")
        if not (column := self.draft.columns.get(names[-1])):
            raise Fault(line.number, f"BOUNDS names {quoted(names[-1])}, which is not in COLUMNS. Correct the name.")
        if self._counts(line, names[0] if len(names) == 2 else ""):
            for relation, value in ends.items():
                self.draft.bound(column, relation, value, line.number)
            if kind in ("BV", "LI", "UI"):
                column.integer_line = line.number

    def _settle_rows(self) -> None:
        for name, (relation, row) in self.rows.items():
            rhs, width = self.values["RHS"].get(name, ZERO), self.values["RANGES"].get(name)
            row.limit(relation, rhs)
            if width is not None and isinstance(rhs, Fraction):
                size = -width if width < 0 else width
                if relation == "<=" or (relation == "=" and width < 0):
                    row.lower = rhs - size
                else:
                    row.upper = rhs + size
            elif width is not None:
                raise Fault(row.line, f"{quoted(name)} has a range but no finite right-hand side. Give it one.")

    def _settle_bounds(self, column: Column) -> None:
        if column.integer_line and not column.bound_line:
            column.upper = ONE
            self.draft.warn(
                column.line,
                f"the integer {quoted(column.name)} has no bounds, so it is kept between 0 and 1. "
                "Readers differ here: give it a PL or an UP bound.",
            )
        elif column.lower is None and column.upper is not None and column.upper < 0:
            column.lower = -math.inf
            self.draft.warn(
                column.bound_line,
                f"{quoted(column.name)} has a negative upper bound, so its lower bound is taken as -inf, not 0. "
                "Readers differ here: give it an MI or a LO bound.",
            )

    def _misshapen(self, line: Line, wanted: str) -> Fault:
        return Fault(
            line.number,
            f"expected {wanted} in {line.section}, but found {quoted(line.text)}. "
            "Correct it; a name can hold a space only if every line keeps to the fixed columns.",
        )
