"""What an LP or MPS file has said so far, and the problem that it makes."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common import limits
from trainer.common.findings import Fault, Findings
from trainer.common.text import printable, quoted
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Relation, Sense, Vector
from trainer.maths.problem_text.solver_files.numbers import Limit

Terms = dict[str, Fraction]
"""Coefficients, by the name that the file gives the variable."""


def unsupported(features: str, line: int) -> Fault:
    """`features` is a plural, such as `quadratic terms`."""
    return Fault(line, f"{features} are not part of a plain linear program. Remove them.")


@dataclass
class ModelColumn:
    name: str
    """The name to show, which has no spaces or control characters."""
    line: int
    lower: Limit | None = None
    upper: Limit | None = None
    """Each bound is `None` until the file gives it, since the defaults depend on what the file leaves unsaid."""
    bound_line: int = 0
    """The line of its latest bound, or 0 if it has none."""
    integer_line: int = 0
    """The line that makes it an integer, or 0 if none does."""

    @property
    def has_only_a_negative_upper_bound(self) -> bool:
        return self.lower is None and self.upper is not None and self.upper < 0


@dataclass
class ModelRow:
    line: int
    terms: Terms = field(default_factory=dict)
    lower: Limit = -math.inf
    upper: Limit = math.inf

    def set_limit(self, relation: Relation, value: Limit) -> None:
        if relation != "<=":
            self.lower = value
        if relation != ">=":
            self.upper = value


class FileModel:
    def __init__(self) -> None:
        self.sense: Sense = "minimize"
        self.objective: Terms = {}
        self.constant = ZERO
        self.columns: dict[str, ModelColumn] = {}
        self.rows: list[ModelRow] = []
        self.findings = Findings()

    def warn(self, line: int, message: str) -> None:
        self.findings.warn(line, message)

    def find_or_add_column(self, name: str, line: int) -> ModelColumn:
        if name not in self.columns:
            if len(name) > limits.NAME_LENGTH:
                raise Fault(line, f"{quoted(name)} is past the limit of {limits.NAME_LENGTH} characters. Shorten it.")
            if len(self.columns) == limits.VARIABLES:
                raise Fault(line, f"past the limit of {limits.VARIABLES} variables. Use a smaller model.")
            shown = printable(name).replace(" ", "_")
            if any(column.name == shown for column in self.columns.values()):
                raise Fault(line, f"two variables would both be shown as {quoted(shown)}. Rename one.")
            self.columns[name] = ModelColumn(shown, line)
        return self.columns[name]

    def add_row(self, line: int) -> ModelRow:
        if len(self.rows) == limits.ROWS:
            raise Fault(line, f"past the limit of {limits.ROWS} rows. Use a smaller model.")
        self.rows.append(ModelRow(line))
        return self.rows[-1]

    def set_bound(self, column: ModelColumn, relation: Relation, value: Limit, line: int) -> None:
        old_lower = column.lower
        old_upper = column.upper
        if relation != "<=":
            column.lower = value
        if relation != ">=":
            column.upper = value
        if old_lower not in (None, column.lower) or old_upper not in (None, column.upper):
            self.warn(line, f"this replaces an earlier bound on {quoted(column.name)}. Keep only one of them.")
        column.bound_line = line

    def set_free(self, column: ModelColumn, line: int) -> None:
        self.set_bound(column, ">=", -math.inf, line)
        self.set_bound(column, "<=", math.inf, line)

    def problem(self) -> Problem:
        if not self.columns:
            raise Fault(1, "the model has no variables. Check the file.")
        names = tuple(column.name for column in self.columns.values())
        constraints = tuple(constraint for row in self.rows for constraint in self._constraints(row))
        bounds = tuple(_final_bound(column) for column in self.columns.values())
        return Problem(self.sense, names, self._vector(self.objective), constraints, bounds, self.constant)

    def _vector(self, terms: Terms) -> Vector:
        return tuple(terms.get(name, ZERO) for name in self.columns)

    def _constraints(self, row: ModelRow) -> list[Constraint]:
        """One constraint for most rows, two for a range, and none for a row with no finite limit."""
        limit = _as_bound(row.lower, row.upper, row.line, subject="this row")
        vector = self._vector(row.terms)
        if limit.lower is not None and limit.lower == limit.upper:
            return [Constraint(vector, "=", limit.lower)]
        constraints = []
        if limit.lower is not None:
            constraints.append(Constraint(vector, ">=", limit.lower))
        if limit.upper is not None:
            constraints.append(Constraint(vector, "<=", limit.upper))
        if not constraints:
            self.warn(row.line, "this row has no finite limit, so it is left out.")
        return constraints


def _final_bound(column: ModelColumn) -> Bound:
    lower = ZERO if column.lower is None else column.lower
    upper = math.inf if column.upper is None else column.upper
    return _as_bound(lower, upper, column.bound_line, subject=quoted(column.name))


def _as_bound(lower: Limit, upper: Limit, line: int, subject: str) -> Bound:
    """The two limits, with `None` in place of an infinity. `subject` is what a fault calls their owner."""
    if lower == math.inf or upper == -math.inf:
        raise Fault(
            line, f"{subject} would have to be infinite, as any size from 1e20 is taken to be. Correct its limit."
        )
    return Bound(lower if isinstance(lower, Fraction) else None, upper if isinstance(upper, Fraction) else None)
