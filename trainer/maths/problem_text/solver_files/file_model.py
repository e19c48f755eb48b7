"""What an LP or MPS file has said so far, and the problem that it makes."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common import limits
from trainer.common.findings import Fault, Findings
from trainer.common.text import printable, quoted
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Relation, Sense, Vector
from trainer.maths.problem_text.solver_files.numbers import Limit

Settings = dict[str, Fraction]


def unsupported(what: str, line: int) -> Fault:
    return Fault(line, f"{what} are not part of a plain linear program. Remove them.")


@dataclass
class Column:
    name: str
    line: int
    lower: Limit | None = None
    upper: Limit | None = None
    """`None` until the file gives one, since the defaults depend on what it leaves unsaid."""
    bound_line: int = 0
    integer_line: int = 0


@dataclass
class Row:
    line: int
    terms: Settings = field(default_factory=dict)
    lower: Limit = -math.inf
    upper: Limit = math.inf

    def limit(self, relation: Relation, value: Limit) -> None:
        if relation != "<=":
            self.lower = value
        if relation != ">=":
            self.upper = value


class Draft:
    def __init__(self) -> None:
        self.sense: Sense = "minimize"
        self.objective: Settings = {}
        self.constant = ZERO
        self.columns: dict[str, Column] = {}
        self.rows: list[Row] = []
        self.findings = Findings()

    def warn(self, line: int, message: str) -> None:
        self.findings.warn(line, message)

    def column(self, name: str, line: int) -> Column:
        """The column of this name, which is added if it is new."""
        if name not in self.columns:
            if len(name) > limits.NAME_LENGTH:
                raise Fault(line, f"{quoted(name)} is past the limit of {limits.NAME_LENGTH} characters. Shorten it.")
            if len(self.columns) == limits.VARIABLES:
                raise Fault(line, f"past the limit of {limits.VARIABLES} variables. Use a smaller model.")
            shown = printable(name).replace(" ", "_")
            if any(column.name == shown for column in self.columns.values()):
                raise Fault(line, f"two variables would both be shown as {quoted(shown)}. Rename one.")
            self.columns[name] = Column(shown, line)
        return self.columns[name]

    def add_row(self, line: int) -> Row:
        if len(self.rows) == limits.ROWS:
            raise Fault(line, f"past the limit of {limits.ROWS} rows. Use a smaller model.")
        self.rows.append(Row(line))
        return self.rows[-1]

    def bound(self, column: Column, relation: Relation, value: Limit, line: int) -> None:
        lower, upper = column.lower, column.upper
        if relation != "<=":
            column.lower = value
        if relation != ">=":
            column.upper = value
        if lower not in (None, column.lower) or upper not in (None, column.upper):
            self.warn(line, f"this replaces an earlier bound on {quoted(column.name)}. Keep only one of them.")
        column.bound_line = line

    def free(self, column: Column, line: int) -> None:
        self.bound(column, ">=", -math.inf, line)
        self.bound(column, "<=", math.inf, line)

    def problem(self) -> Problem:
        if not self.columns:
            raise Fault(1, "the model has no variables. Check the file.")
        names = tuple(column.name for column in self.columns.values())
        constraints = tuple(constraint for row in self.rows for constraint in self._constraints(row))
        bounds = tuple(map(_bound, self.columns.values()))
        return Problem(self.sense, names, self._vector(self.objective), constraints, bounds, self.constant)

    def _vector(self, terms: Settings) -> Vector:
        return tuple(terms.get(name, ZERO) for name in self.columns)

    def _constraints(self, row: Row) -> list[Constraint]:
        lower, upper = _finite(row.lower, row.upper, row.line, "this row")
        if lower is None and upper is None:
            self.warn(row.line, "this row has no finite limit, so it is left out.")
        ends: dict[Relation, Fraction | None] = {"=": lower} if lower == upper else {">=": lower, "<=": upper}
        vector = self._vector(row.terms)
        return [Constraint(vector, relation, end) for relation, end in ends.items() if end is not None]


def _bound(column: Column) -> Bound:
    lower = ZERO if column.lower is None else column.lower
    upper = math.inf if column.upper is None else column.upper
    return Bound(*_finite(lower, upper, column.bound_line, quoted(column.name)))


def _finite(lower: Limit, upper: Limit, line: int, what: str) -> tuple[Fraction | None, Fraction | None]:
    if lower == math.inf or upper == -math.inf:
        raise Fault(line, f"{what} would have to be infinite, as any size from 1e20 is taken to be. Correct its limit.")
    return lower if isinstance(lower, Fraction) else None, upper if isinstance(upper, Fraction) else None
