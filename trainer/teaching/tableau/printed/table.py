"""Reading a tableau that is printed as a table: a heading that names the columns, and rows of numbers under it."""

import re
from collections.abc import Iterator, Sequence

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import counted, quoted
from trainer.maths.algebra.expressions import NAME, Linear, read_linear
from trainer.maths.engine.problem import ONE, Sense
from trainer.teaching.tableau.printed.printed_rows import COST_LABEL, OBJECTIVE_NAME, RHS, Layout, PrintedRow
from trainer.teaching.tutor.notation import Notation

_SIGN_WITHIN_A_CELL = re.compile(r"(?<=[\w)]) ([-+]) (?=[\w(])")
"""` - ` in `Cj - Zj`, or ` + ` in `3 + 2M`."""
_BETWEEN_CELLS = re.compile(r"[\s|│┃\[\]]+")
"""`  ` or ` | `."""

# In the heading
_COLUMN_NAME = re.compile(rf"-?{NAME}")
"""`x1` or `-z`."""
_RHS_HEADING = re.compile(r"rhs|r\.h\.s\.?|b|xb|sol\w*\.?|values?|constants?|quantity", re.IGNORECASE)
"""`RHS`, `b` or `Solution`."""
_LABELS_HEADING = re.compile(r"basis|basic|b\.?v\.?|base|row|variables?|var\.", re.IGNORECASE)
"""`Basis` or `B.V.`, which stand over the labels of the rows."""
_NOT_A_VARIABLE = re.compile(r"eq|equation|iteration|ratios?|theta|θ|check", re.IGNORECASE)
"""`Ratio` or `θ`."""
_OBJECTIVE_NAME = re.compile(OBJECTIVE_NAME, re.IGNORECASE)
"""`Z` or `-z`."""
_CB_HEADINGS = ("cb", "c_b")


def _cells(text: str) -> list[str]:
    return _BETWEEN_CELLS.split(_SIGN_WITHIN_A_CELL.sub(r"\1", text).strip("|│┃ []"))


class TableReader:
    """Call `read` for each line, and then `layouts`."""

    def __init__(self, notation: Notation, sense: Sense, findings: Findings) -> None:
        self.notation = notation
        self.sense = sense
        self.findings = findings
        self.is_cj_zj_form = notation.layout == "costs below"
        self.heading: list[str] = []
        """The columns that hold entries, with `RHS` among them."""
        self.has_cb_column = False
        """Whether each row also has the cost of its basic variable."""
        self.objective_value: str | None = None
        """The objective's value, if a Zj row gives it."""
        self.rows: list[PrintedRow] = []

    def read(self, line: int, text: str) -> None:
        cells = _cells(text)
        label = cells[0].casefold()
        if self.is_cj_zj_form and label in ("cj", "zj"):
            # These rows follow from the others, except for the objective's value.
            if label == "zj" and self.heading and len(cells) > len(self.heading):
                self.objective_value = cells[1 + self.heading.index(RHS)]
        elif self.heading:
            self._read_row(line, cells)
        else:
            self._read_heading(text, cells)

    def _read_heading(self, text: str, cells: list[str]) -> None:
        self.has_cb_column = any(cell.casefold() in _CB_HEADINGS for cell in cells[:3])
        names = [cell for cell in cells if cell.casefold() not in _CB_HEADINGS and not _LABELS_HEADING.fullmatch(cell)]
        for name in names:
            if _NOT_A_VARIABLE.fullmatch(name):
                raise TrainerError(f"the column {quoted(name)} is no variable. Remove it.")
        if not names or not all(_COLUMN_NAME.fullmatch(name) or _RHS_HEADING.fullmatch(name) for name in names):
            raise TrainerError(f"{quoted(text)} should name the columns, as in: x1 x2 x3 x4 | rhs.")
        self.heading = _with_rhs(names)
        if len(set(self.heading)) < len(self.heading):
            raise TrainerError("a column is named twice. Name each one once.")

    def _read_row(self, line: int, cells: list[str]) -> None:
        width = len(self.heading)
        is_cost_row = bool(COST_LABEL.fullmatch(cells[0]))
        starts_with_label = is_cost_row or cells[0].rstrip(":") in self.heading
        cb_is_blank = is_cost_row and len(cells) <= width + 1
        if self.has_cb_column and len(cells) > 1 and not cb_is_blank:
            place_of_cb = 1 if starts_with_label else 0
            del cells[place_of_cb]
        label = ""
        if starts_with_label or len(cells) > width:
            label = cells.pop(0).rstrip(":")
        if self.is_cj_zj_form and is_cost_row and len(cells) == width - 1:
            cells.insert(self.heading.index(RHS), self.objective_value or "0")
            if self.objective_value is None:
                self.findings.warn(line, "the objective's value is not given, and is taken as 0. End this row with it.")
        if len(cells) != width:
            raise TrainerError(
                f"this row has {counted(len(cells), 'number')}, and the heading asks for {width} with the "
                "right-hand side. Give one for each, zeros too, and no space inside a number."
            )
        entries = {column: read_linear(cell) for column, cell in zip(self.heading, cells, strict=True)}
        self.rows.append(PrintedRow(line, label, entries))

    def layouts(self, line: int) -> Iterator[Layout]:
        """A layout for each row that may be the cost row, the likeliest first. Faults are put on `line`."""
        for costs in self._possible_cost_rows(line):
            rows = [row for row in self.rows if row is not costs]
            z_column = self._objective_column(costs, rows)
            columns = tuple(name for name in self.heading if name not in (RHS, z_column))
            for name in columns:
                if name.startswith("-"):
                    raise Fault(line, f"the column {name} is no variable, and is not 0 in every row but the cost row.")
            if z_column:
                yield Layout(columns, self._in_signs_of_notation(costs, z_column), rows)
                continue
            if self.is_cj_zj_form and self.objective_value is None and costs.entries[RHS] != Linear():
                self.findings.warn(costs.line, "this row's last number is taken for z. If it is −z, turn its sign.")
            yield Layout(columns, costs, rows)

    def _possible_cost_rows(self, line: int) -> list[PrintedRow]:
        named = [row for row in self.rows if COST_LABEL.fullmatch(row.label)]
        unlabelled = [row for row in self.rows if not row.label]
        # A row called z that has 1 under z may be the row of a basic variable z.
        likely = [row for row in named if row.entries.get(row.label) != Linear({}, ONE)]
        if not likely and len(unlabelled) == 1:
            return unlabelled
        if not likely and len(named) > 1:
            likely = self._rows_of_an_outer_column(named)
        candidates = likely or named
        if len(candidates) == 1:
            return candidates
        if not named and len(unlabelled) > 1:
            top, *_, bottom = unlabelled
            return [bottom, top] if self.notation.costs_last or self.is_cj_zj_form else [top, bottom]
        raise Fault(line, f"a tableau needs one cost row, and this has {len(named)}. Start that row with z.")

    def _rows_of_an_outer_column(self, rows: list[PrintedRow]) -> list[PrintedRow]:
        """The rows called like the first column, or else like the last. The objective's column is at an edge."""
        columns = [name for name in self.heading if name != RHS]
        like_the_first = [row for row in rows if row.label == columns[0]]
        like_the_last = [row for row in rows if row.label == columns[-1]]
        return like_the_first or like_the_last

    def _objective_column(self, costs: PrintedRow, rows: Sequence[PrintedRow]) -> str | None:
        """The column of z, if there is one. It is 0 in every row but the cost row, and agrees with that row's label."""
        for name in self.heading:
            if not _OBJECTIVE_NAME.fullmatch(name):
                continue
            if _OBJECTIVE_NAME.fullmatch(costs.label) and _letter_of(costs.label) != _letter_of(name):
                continue
            if all(row.entries[name] == Linear() for row in rows):
                return name
        return None

    def _in_signs_of_notation(self, costs: PrintedRow, z_column: str) -> PrintedRow:
        """With a column for z the cost row is an equation, which settles its signs whatever the notation says."""
        notation = self.notation
        maximizing = self.sense == "maximize"
        z_coefficient = costs.entries[z_column].constant
        if z_column.startswith("-"):
            z_coefficient = -z_coefficient
        z_may_be_negated = maximizing and not notation.own_sense  # It is then the objective, or its negative.
        if not z_coefficient or z_may_be_negated:
            return costs
        sign = notation.cost_sign(self.sense == "maximize")
        factor = (sign if maximizing else -sign) / z_coefficient
        if factor < 0:
            self.findings.warn(
                costs.line,
                f"by its {z_column} column, this row has the opposite signs to the notation '{notation.name}'. "
                "It is read as the equation that it states. Check the notation.",
            )
        entries = {name: entry.times(factor) for name, entry in costs.entries.items()}
        corner_sign = 1 if notation.own_sense else -1
        entries[RHS] = costs.entries[RHS].times(corner_sign / z_coefficient)
        return costs._replace(label="", entries=entries)


def _with_rhs(names: list[str]) -> list[str]:
    """The columns with `RHS` in its place, which is last unless the heading names it first."""
    if _RHS_HEADING.fullmatch(names[-1]):
        columns = names[:-1]
        if columns and columns[0].casefold() == "xb":  # Here xB stands over the labels.
            del columns[0]
        return [*columns, RHS]
    if _RHS_HEADING.fullmatch(names[0]):
        return [RHS, *names[1:]]
    return [*names, RHS]


def _letter_of(objective_name: str) -> str:
    """The z of `-Z`."""
    return objective_name.lstrip("-").casefold()
