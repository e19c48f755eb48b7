"""A model that a student types: one line, with `;` between its statements."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Findings
from trainer.common.text import printable
from trainer.maths.algebra.expressions import NAME, names_in
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import SENSES, Bound, Constraint, Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.bounds import free_names
from trainer.maths.problem_text.names import names_left_out, read_names
from trainer.maths.problem_text.problem_builder import Statement
from trainer.teaching.topics.modelling.strays import refuse_strays
from trainer.teaching.tutor.question import NoChoice
from trainer.teaching.tutor.typed_numbers import infinite_side

_SENSE = re.compile(r"(max|min)(?:imi[sz]e)?(?![^\W\d_]):? ?", re.IGNORECASE)
_HEADING = re.compile(r"(?<![\w.])(?:subject to|such that|s\.t\.?|^st\b):?", re.IGNORECASE)
_WHOLE_NUMBERS = re.compile(r"(?i)(?:^|[\s,(])(?:int|integers?|integral|binary|whole)\b(?![^<>=]*[<>=])|∈ ?[ZN{]")
"""`x, y integer`, but not `whole + x <= 3`."""
_NOT_LINEAR = re.compile(r"(?i)\|[^|;]+\||\b(?:abs|min|max) ?[({]")
"""`|x - 2|` or `min(x, y)`."""
_SHARED_RANGE = re.compile(rf"([-+]?[0-9./]+) ?([<>]=) ?({NAME}(?: ?, ?{NAME})+) ?\2 ?([-+]?[0-9./]+)")
"""`0 <= x, y <= 6`."""


def spelling(line: str) -> str:
    statements = plain(printable(line.replace("\n", ";"))).split(";")
    return "; ".join(filter(None, map(str.strip, statements)))


@dataclass(frozen=True, kw_only=True)
class Reader:
    named: Sequence[str]
    helpers: Sequence[str]
    """The author's own. They are never taken for misspellings."""
    loose_floors: bool
    """Whether `x >= -2` may be taken to let x below 0, where its sign is not stated."""
    former: bool

    def readings(self, line: str, budget: Budget) -> list[Problem]:
        """Each way in which it can be read, with the named variables first.

        `0 <= x, y <= 6` may limit both variables on both sides, or each on one. `-x >= 0` may be the sign of x.
        """
        named = self.named
        objective, rows = _statements(line, named)
        if self.former:
            problem, statement = _read(objective, rows, named, budget)
            return _distinct([problem, _freed(problem, statement, _with_a_floor(problem))])
        if any(_WHOLE_NUMBERS.search(row) and not set(names_in(row)) <= set(named) for row in rows):
            raise NoChoice("Whole numbers are not asked for here: a variable may be any fraction. Leave that line out.")
        if _NOT_LINEAR.search(";".join([_SENSE.sub("", objective, 1), *rows])):
            raise NoChoice("|…|, min(…) and max(…) are not linear. Let a variable of your own stand for each.")
        rows = [each for row in rows for each in _without_infinity(row)]
        models = []
        for way in dict.fromkeys([tuple(map(_with_range_shared, rows)), tuple(rows)]):
            problem, statement = _read(objective, way, named, budget)
            refuse_strays(statement, way, named, self.helpers)
            floors = _with_a_floor(problem) if self.loose_floors else set()
            models += [_freed(problem, statement, names) for names in (set(), floors, floors | _capped_at_0(problem))]
        return _distinct(models)


def _distinct(models: Sequence[Problem]) -> list[Problem]:
    """They are compared and not hashed, since to hash a large one takes longer than to read it."""
    return [model for place, model in enumerate(models) if model not in models[:place]]


def _statements(line: str, named: Sequence[str]) -> tuple[str, list[str]]:
    """The objective and the rest, with each variable spelt as it was given."""
    given = {name.casefold(): name for name in named}
    text = re.sub(NAME, lambda word: given.get(word[0].casefold(), word[0]), spelling(line))
    pieces = (part.strip() for piece in text.split(";") for part in _HEADING.split(piece.strip()))
    objective, *rows = list(filter(None, pieces)) or [""]
    if len(rows) > limits.MODEL_STATEMENTS:
        raise _too_large()
    return objective, rows


def _too_large() -> NoChoice:
    return NoChoice(f"That is past the limit of {limits.MODEL_VARIABLES} variables and {limits.MODEL_STATEMENTS} rows.")


def _read(objective: str, rows: Sequence[str], named: Sequence[str], budget: Budget) -> tuple[Problem, Statement]:
    if not (sense := _SENSE.match(objective)):
        raise NoChoice(f"Start with the objective, such as: max 3 {named[0]}")
    text = ";".join([objective, *rows])
    budget.spend_on_reading(text, more_tokens=names_left_out(text) + 8 * len(rows))
    statement = Statement(Findings(), {*named, *names_in(text)})
    try:
        statement.read_objective(1, objective[sense.end() :])
        free = {name for row in rows for name in free_names(row)}
        for row in rows:  # Beside `y free`, `y >= 0` is a row, as it may be in a dual.
            statement.read_constraint(1, f"1 {row}" if row.partition(">=")[0].strip() in free else row)
        variables = list(dict.fromkeys([*named, *statement.first_lines]))
        if len(variables) > limits.MODEL_VARIABLES:
            raise _too_large()
        budget.spend(10 * len(variables) * len(statement.rows))
        return statement.problem(1, SENSES[sense[1].lower() == "min"], variables), statement
    except OverBudget:
        raise
    except TrainerError as error:
        raise NoChoice(str(error)) from error


def _without_infinity(row: str) -> Iterator[str]:
    """`-inf <= x <= 5` as `x free` and `x <= 5`."""
    parts = [part.strip() for part in re.split(r"([<>]=)", row)]
    for end, sign, inner, upwards in ((0, 1, 2, ">="), (-1, -2, -3, "<=")):
        side = infinite_side(parts[end]) if len(parts) > 2 else 0
        if side and (side > 0) == (parts[sign] == upwards):
            if side < 0 and read_names(parts[inner]):
                yield f"{parts[inner]} free"
            parts = parts[2:] if end == 0 else parts[:-2]
            row = " ".join(parts) if len(parts) > 1 else ""
    if row:
        yield row


def _with_range_shared(row: str) -> str:
    if match := _SHARED_RANGE.fullmatch(row):
        low, sign, names, high = match.groups()
        return "; ".join(f"{low} {sign} {name.strip()} {sign} {high}" for name in names.split(","))
    return row


def _freed(problem: Problem, statement: Statement, names: Collection[str]) -> Problem:
    """With each of those variables free, unless its sign is stated."""
    bounds = (
        Bound(None) if name in names and name not in statement.bounds.signs else bound
        for name, bound in zip(problem.variables, problem.bounds, strict=True)
    )
    return replace(problem, bounds=tuple(bounds))


def _with_a_floor(problem: Problem) -> set[str]:
    """The variables that a row such as `x >= -2` compares with a negative number."""
    return {name for name, ends in lone_ends(problem).items() if min(ends, default=0) < 0}


def _capped_at_0(problem: Problem) -> set[str]:
    """The variables that a row such as `-x >= 0` or `2x <= 0` keeps from being positive."""
    return {
        name
        for name, factor, row in _lone_rows(problem)
        if row.rhs == 0 and row.relation == ("<=" if factor > 0 else ">=")
    }


def lone_ends(problem: Problem) -> dict[str, list[Fraction]]:
    """For each variable, what the rows that hold no other compare it with."""
    ends: dict[str, list[Fraction]] = {name: [] for name in problem.variables}
    for name, factor, row in _lone_rows(problem):
        ends[name].append(row.rhs / factor)
    return ends


def _lone_rows(problem: Problem) -> Iterator[tuple[str, Fraction, Constraint]]:
    """Each row that holds just one variable, after that variable and its coefficient."""
    for row in problem.constraints:
        terms = [(name, a) for name, a in zip(problem.variables, row.coefficients, strict=True) if a]
        if len(terms) == 1:
            yield *terms[0], row
