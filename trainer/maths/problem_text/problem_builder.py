"""A problem put together from lines of algebra."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import number, quoted
from trainer.maths.algebra.expressions import NAME, Linear, read_linear, total
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ZERO, Constraint, Problem, Relation, Sense
from trainer.maths.problem_text.bounds import Bounds, free_names
from trainer.maths.problem_text.likely_typos import doubts
from trainer.maths.problem_text.names import check_names, natural_order, read_names
from trainer.maths.problem_text.relations import clauses, comparisons

_INDEX_RANGE = re.compile(r"(?<=0),? ?(?:(?:\(|for )?[ij] ?= ?1 ?,[0-9nm,. ]*\)?|for (?:all|each) [ij]\.?)$")
"""As in `xj >= 0 (j = 1, 2, 3)`."""


@dataclass(frozen=True)
class _Row:
    line: int
    left: Linear
    """All of it: the other side is 0."""
    relation: Relation
    name: str


class Statement:
    def __init__(self, findings: Findings, mentioned: Collection[str], *, in_pack: bool = False) -> None:
        """`mentioned` is every name in the problem's text, which some readings depend on."""
        self.findings, self.mentioned, self.in_pack = findings, mentioned, in_pack
        self.objective = Linear()
        self.rows: list[_Row] = []
        self.bounds = Bounds(findings)
        self.first_lines: dict[str, int] = {}
        self.sign_lines: dict[str, int] = {}

    @property
    def used(self) -> list[str]:
        """The names that its objective, rows and signs speak of."""
        in_rows = (name for row in self.rows for name in row.left.terms)
        return list(dict.fromkeys([*self.objective.terms, *in_rows, *self.sign_lines]))

    def read_objective(self, line: int, text: str) -> None:
        text = re.sub(rf"^{NAME}(\s*\([^()]*\))?\s*[=:]", "", plain(text))
        self.set_objective(line, read_linear(text, self.mentioned))
        self._query(line, text)

    def set_objective(self, line: int, objective: Linear) -> None:
        self.objective = objective
        self._note(line, objective.terms)

    def read_constraint(self, line: int, text: str, name: str = "") -> None:
        """Rows and sign restrictions, which may have a name in front, or a book's number beside them."""
        label = re.match(r"([^\W\d][\w ]{0,50}):(?=.)", text := plain(text))
        text, name = (text[label.end() :], label[1].strip()) if label else (text, name)
        if re.match(r"\([0-9]+\) ", text):
            raise TrainerError(f"{quoted(text)} starts with a label or a factor. Remove it, or close the gap after it.")
        text = _INDEX_RANGE.sub("", text)
        remark = re.search(r"(?<=[\w)]) \(([0-9]+(?:\.[0-9]+)?|[^\W\d][\w ]*)\)[.,;]?$", text)
        if remark and remark[1] not in self.first_lines:
            text = text[: remark.start()]
        for clause in clauses(text):
            self._read_clause(line, clause, name)
        self._query(line, text)

    def _query(self, line: int, text: str) -> None:
        for doubt in doubts(text):
            self.findings.warn(line, doubt)

    def restrict(self, line: int, names: Sequence[str], sign: str) -> None:
        """The sign is >=, <= or free."""
        self.bounds.restrict(line, names, sign)
        self.sign_lines.update(dict.fromkeys(names, line))
        self._note(line, names)

    def has_floor(self, name: str) -> bool:
        """Whether a row such as `x >= 2` keeps it from being negative."""
        return any(floor >= 0 for _, other, floor in self._floors() if other == name)

    def _floors(self) -> Iterator[tuple[int, str, Fraction]]:
        for row in self.rows:
            if len(row.left.terms) == 1:
                ((name, factor),) = row.left.terms.items()
                if factor and row.relation != ("<=" if factor > 0 else ">="):
                    yield row.line, name, -row.left.constant / factor

    def _read_clause(self, line: int, text: str, title: str) -> None:
        if names := free_names(text):
            self.restrict(line, names, "free")
            return
        for left, relation, right in comparisons(text):
            names, other = read_names(left), read_linear(right, self.mentioned)
            if names and other == Linear() and relation != "=":
                names = [name for name in names if relation == "<=" or not self._stands_for_all(name)]
                self.restrict(line, names, relation)
                continue
            for side in names or [left]:
                row = total([read_linear(side, self.mentioned), other.times(-1)])
                if not row.terms:
                    raise TrainerError(f"{quoted(text)} names no variable. Write a row like 2x1 + x2 <= 4.")
                self.add_row(line, row, relation, title)

    def _stands_for_all(self, name: str) -> bool:
        """`x >= 0` or `xj >= 0`, in a problem over x1, x2 and so on."""
        return name not in self.first_lines and f"{re.sub('_?[ij]$', '', name)}1" in self.mentioned

    def add_row(self, line: int, left: Linear, relation: Relation, name: str = "") -> None:
        if len(self.rows) == limits.ROWS:
            raise Fault(line, f"more than {limits.ROWS} rows, which is the limit. Use a smaller problem.")
        self.rows.append(_Row(line, left, relation, name))
        self._note(line, left.terms)

    def _note(self, line: int, names: Collection[str]) -> None:
        for name in names:
            self.first_lines.setdefault(name, line)

    def problem(self, line: int, sense: Sense, order: Sequence[str] = ()) -> Problem:
        self._note(line, order)
        check_names(line, self.first_lines)
        for name, first in self.first_lines.items():
            if order and name not in order:
                raise Fault(first, f"{name} is not among 'variables'. Add it there, or correct the name.")
        variables = tuple(order or natural_order(self.first_lines))

        def dense(linear: Linear) -> tuple[Fraction, ...]:
            return tuple(linear.terms.get(name, ZERO) for name in variables)

        rows = tuple(Constraint(dense(row.left), row.relation, -row.left.constant, row.name) for row in self.rows)
        bounds = self.bounds.of(variables)
        problem = Problem(sense, variables, dense(self.objective), rows, bounds, self.objective.constant)
        self._warn(problem)
        return problem

    def _warn(self, problem: Problem) -> None:
        bounds = dict(zip(problem.variables, problem.bounds, strict=True))
        for line, name, floor in self._floors():
            if floor < 0 and bounds[name].lower == 0:
                mend = "move the line to 'bounds'" if self.in_pack else f"add '{name} free'"
                self.findings.warn(
                    line,
                    f"this row lets {name} be {number(floor)}, but {name} is still non-negative. "
                    f"If it may go below 0, {mend}.",
                )
        in_rows = Counter(name for row in self.rows for name in row.left.terms)
        for row in self.rows:
            for name in row.left.terms.keys() - self.objective.terms.keys():
                if name.isalpha() and len(name) > 2 and in_rows[name] == 1:
                    self.findings.warn(row.line, f"{name} appears only in this row. Is it misspelt, or a unit?")
        for name, bound in bounds.items():
            if name not in in_rows and bound.upper is None and name not in self.bounds.lines:
                where = "only in the objective" if name in self.objective.terms else "in no row"
                self.findings.warn(self.first_lines[name], f"{name} appears {where}. Is it misspelt?")
