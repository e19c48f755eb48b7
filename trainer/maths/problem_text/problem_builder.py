"""A problem put together from lines of algebra, one line at a time."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import number, quoted
from trainer.maths.algebra.expressions import LETTER, NAME, Linear, read_linear, total
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Relation, Sense
from trainer.maths.problem_text.bounds import Bounds, free_names
from trainer.maths.problem_text.likely_typos import typo_warnings
from trainer.maths.problem_text.names import check_names, looks_like_a_word, natural_order, read_names
from trainer.maths.problem_text.relations import read_comparisons, split_clauses

_OBJECTIVE_NAME = re.compile(rf"^{NAME}(\s*\([^()]*\))?\s*[=:]")
"""`z =`, `profit:` or `f(x, y) =`."""
_ROW_NAME = re.compile(rf"(?P<name>{LETTER}[\w ]{{0,50}}):(?=.)")
"""`oak wood:` in `oak wood: x <= 4`."""
_LEADING_ROW_NUMBER = re.compile(r"\([0-9]+\) ")
"""`(2) ` in `(2) x + y <= 4`."""
_TRAILING_REMARK = re.compile(rf"(?<=[\w)]) \((?P<inside>[0-9]+(?:\.[0-9]+)?|{LETTER}[\w ]*)\)[.,;]?$")
"""` (2.1)` in `x <= 4 (2.1)`, or ` (labour)` in `x <= 4 (labour)`."""
_INDEX_VALUES = r"(?:\(|for )?[ij] ?= ?1 ?,[0-9nm,. ]*\)?"
"""`(j = 1, 2, 3)` or `for i = 1, ..., n`."""
_INDEX_RANGE = re.compile(rf"(?<=0),? ?(?:{_INDEX_VALUES}|for (?:all|each) [ij]\.?)$")
"""` (j = 1, 2)` in `xj >= 0 (j = 1, 2)`, or ` for all i` in `xi >= 0 for all i`."""
_LETTER_INDEX = re.compile("_?[ij]$")
"""`_j` in `x_j`."""


@dataclass(frozen=True)
class _WrittenRow:
    line: int
    left: Linear
    """The whole row, moved to the left, so that the right side is 0."""
    relation: Relation
    name: str


class _Floor(NamedTuple):
    """A row such as `x >= 2`, which limits one variable from below."""

    line: int
    variable: str
    value: Fraction


class ProblemBuilder:
    """Give it the objective and the rows, then ask for the `problem`. Faults are raised; warnings go to `findings`."""

    def __init__(self, findings: Findings, mentioned: Collection[str], *, in_pack: bool = False) -> None:
        self.findings = findings
        self.mentioned = mentioned
        """Every name in the problem's whole text. How `2e1` or `xj >= 0` is read depends on these."""
        self.in_pack = in_pack
        self.objective = Linear()
        self.rows: list[_WrittenRow] = []
        self.bounds = Bounds(findings)
        self.first_lines: dict[str, int] = {}
        """The line on which each variable first appears."""
        self.sign_lines: dict[str, int] = {}
        """The line of each variable's latest sign restriction."""

    @property
    def used(self) -> list[str]:
        """The names in the objective, the rows and the sign restrictions, each once."""
        in_rows = (name for row in self.rows for name in row.left.terms)
        return list(dict.fromkeys([*self.objective.terms, *in_rows, *self.sign_lines]))

    def read_objective(self, line: int, text: str) -> None:
        formula = _OBJECTIVE_NAME.sub("", plain(text))
        self.set_objective(line, read_linear(formula, self.mentioned))
        self._warn_of_typos(line, formula)

    def set_objective(self, line: int, objective: Linear) -> None:
        self.objective = objective
        self._note_variables(line, objective.terms)

    def read_constraint(self, line: int, text: str, name: str = "") -> None:
        """Read a line of rows and sign restrictions, which may have a name in front, or a book's number after it."""
        text = plain(text)
        if label := _ROW_NAME.match(text):
            name = label["name"].strip()
            text = text[label.end() :]
        if _LEADING_ROW_NUMBER.match(text):
            raise TrainerError(f"{quoted(text)} starts with a label or a factor. Remove it, or close the gap after it.")
        text = _INDEX_RANGE.sub("", text)
        remark = _TRAILING_REMARK.search(text)
        if remark and remark["inside"] not in self.first_lines:
            text = text[: remark.start()]
        for clause in split_clauses(text):
            self._read_clause(line, clause, name)
        self._warn_of_typos(line, text)

    def _read_clause(self, line: int, text: str, row_name: str) -> None:
        if names := free_names(text):
            self.restrict(line, names, "free")
            return
        for left, relation, right in read_comparisons(text):
            names = read_names(left)
            right_side = read_linear(right, self.mentioned)
            is_sign_restriction = bool(names) and right_side == Linear() and relation != "="
            if is_sign_restriction:
                if relation == ">=":
                    names = [name for name in names if not self._stands_for_all(name)]
                self.restrict(line, names, relation)
                continue
            left_sides = names or [left]  # `x, y <= 4` is a row for each name.
            for left_side in left_sides:
                row = total([read_linear(left_side, self.mentioned), right_side.times(-1)])
                if not row.terms:
                    raise TrainerError(f"{quoted(text)} names no variable. Write a row like 2x1 + x2 <= 4.")
                self.add_row(line, row, relation, row_name)

    def _stands_for_all(self, name: str) -> bool:
        """Whether the name is like the x of `x >= 0` or the xj of `xj >= 0`, in a problem over x1, x2 and so on."""
        return name not in self.first_lines and f"{_LETTER_INDEX.sub('', name)}1" in self.mentioned

    def add_row(self, line: int, left: Linear, relation: Relation, name: str = "") -> None:
        """Add the row that compares `left` with 0."""
        if len(self.rows) == limits.ROWS:
            raise Fault(line, f"more than {limits.ROWS} rows, which is the limit. Use a smaller problem.")
        self.rows.append(_WrittenRow(line, left, relation, name))
        self._note_variables(line, left.terms)

    def restrict(self, line: int, names: Sequence[str], sign: str) -> None:
        """Add a sign restriction. The sign is >=, <= or free."""
        self.bounds.restrict(line, names, sign)
        self.sign_lines.update(dict.fromkeys(names, line))
        self._note_variables(line, names)

    def _note_variables(self, line: int, names: Collection[str]) -> None:
        for name in names:
            self.first_lines.setdefault(name, line)

    def is_kept_non_negative(self, name: str) -> bool:
        """Whether a row such as `x >= 2` keeps the variable from being negative."""
        return any(floor.variable == name and floor.value >= 0 for floor in self._floors())

    def _floors(self) -> Iterator[_Floor]:
        for row in self.rows:
            if len(row.left.terms) != 1:
                continue
            [(name, coefficient)] = row.left.terms.items()
            limits_only_from_above = row.relation == ("<=" if coefficient > 0 else ">=")
            if coefficient and not limits_only_from_above:
                yield _Floor(row.line, name, -row.left.constant / coefficient)

    def problem(self, line: int, sense: Sense, order: Sequence[str] = ()) -> Problem:
        """The finished problem. `line` is the objective's, and `order`, if given, lists all the variables."""
        self._note_variables(line, order)
        check_names(line, self.first_lines)
        for name, first_line in self.first_lines.items():
            if order and name not in order:
                raise Fault(first_line, f"{name} is not among 'variables'. Add it there, or correct the name.")
        variables = tuple(order or natural_order(self.first_lines))

        def coefficients(linear: Linear) -> tuple[Fraction, ...]:
            return tuple(linear.terms.get(name, ZERO) for name in variables)

        rows = tuple(
            Constraint(coefficients(row.left), row.relation, -row.left.constant, row.name) for row in self.rows
        )
        bounds = self.bounds.for_variables(variables)
        bounds_by_name = dict(zip(variables, bounds, strict=True))
        self._warn_of_negative_floors(bounds_by_name)
        self._warn_of_stray_names(bounds_by_name)
        return Problem(sense, variables, coefficients(self.objective), rows, bounds, self.objective.constant)

    def _warn_of_typos(self, line: int, text: str) -> None:
        for warning in typo_warnings(text):
            self.findings.warn(line, warning)

    def _warn_of_negative_floors(self, bounds: Mapping[str, Bound]) -> None:
        for line, name, floor in self._floors():
            if floor < 0 and bounds[name].lower == 0:
                if self.in_pack:
                    advice = "If it may go below 0, move the line to 'bounds'."
                else:
                    advice = f"If it may go below 0, add '{name} free'."
                self.findings.warn(
                    line, f"this row lets {name} be {number(floor)}, but {name} is still non-negative. {advice}"
                )

    def _warn_of_stray_names(self, bounds: Mapping[str, Bound]) -> None:
        row_counts = Counter(name for row in self.rows for name in row.left.terms)
        for row in self.rows:
            for name in row.left.terms.keys() - self.objective.terms.keys():
                if looks_like_a_word(name) and row_counts[name] == 1:
                    self.findings.warn(row.line, f"{name} appears only in this row. Is it misspelt, or a unit?")
        for name, bound in bounds.items():
            if name in row_counts or bound.upper is not None or name in self.bounds.lines:
                continue
            if name in self.objective.terms:
                self.findings.warn(self.first_lines[name], f"{name} appears only in the objective. Is it misspelt?")
            else:
                self.findings.warn(self.first_lines[name], f"{name} appears in no row. Is it misspelt?")
