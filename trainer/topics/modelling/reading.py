"""A model that a student types: one line, with `;` between its statements."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from trainer import limits
from trainer.algebra.expressions import NAME, names_in
from trainer.algebra.spelling import plain
from trainer.engine.budget import Budget, OverBudget
from trainer.engine.problem import SENSES, Bound, Problem
from trainer.errors import TrainerError
from trainer.faults import Findings
from trainer.problems.bounds import free_names
from trainer.problems.names import names_left_out, read_names
from trainer.problems.statement import Statement
from trainer.text import printable
from trainer.topics.modelling.strays import refuse_strays
from trainer.tutor.question import NoChoice
from trainer.tutor.typed import infinite_side

_SENSE = re.compile(r"(max|min)(?:imi[sz]e)?(?![^\W\d_]):? ?", re.IGNORECASE)
_HEADING = re.compile(r"(?<![\w.])(?:subject to|such that|s\.t\.?|^st\b):?", re.IGNORECASE)
_WHOLE_NUMBERS = re.compile(r"(?i)(?:^|[\s,(])(?:int|integers?|integral|binary|whole)\b(?![^<>=]*[<>=])|∈ ?[ZN{]")
"""`x, y integer`, but not `whole + x <= 3`."""
_SHARED_RANGE = re.compile(rf"([-+]?[0-9./]+) ?([<>]=) ?({NAME}(?: ?, ?{NAME})+) ?\2 ?([-+]?[0-9./]+)")
"""`0 <= x, y <= 6`."""


def spelling(line: str) -> str:
    statements = plain(printable(line.replace("\n", ";"))).split(";")
    return "; ".join(filter(None, map(str.strip, statements)))


def readings(line: str, named: Sequence[str], budget: Budget, former: bool, loose_floors: bool) -> list[Problem]:
    """Each way in which it can be read, with the named variables first.

    `0 <= x, y <= 6` may limit both variables on both sides, or each on one. With `loose_floors`, `x >= -2` may
    or may not let x below 0.
    """
    objective, rows = _statements(line, named)
    if former:
        return _with_each_floor(*_read(objective, rows, named, budget))
    if any(_WHOLE_NUMBERS.search(row) and not set(names_in(row)) <= set(named) for row in rows):
        raise NoChoice("Whole numbers are not asked for here: a variable may be any fraction. Leave that line out.")
    rows = [each for row in rows for each in _without_infinity(row)]
    models = []
    for way in dict.fromkeys([tuple(map(_with_range_shared, rows)), tuple(rows)]):
        problem, statement = _read(objective, way, named, budget)
        refuse_strays(statement, way, named)
        models += _with_each_floor(problem, statement) if loose_floors else [problem]
    return list(dict.fromkeys(models))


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


def _with_each_floor(problem: Problem, statement: Statement) -> list[Problem]:
    """As it stands, and then with each variable free that a row such as `x >= -2` speaks of."""
    ends = lone_ends(problem)
    bounds = (
        Bound(None) if name not in statement.bounds.signs and min(ends[name], default=0) < 0 else bound
        for name, bound in zip(problem.variables, problem.bounds, strict=True)
    )
    freed = replace(problem, bounds=tuple(bounds))
    return [problem] if freed.bounds == problem.bounds else [problem, freed]


def lone_ends(problem: Problem) -> dict[str, list[Fraction]]:
    """For each variable, what the rows that hold no other compare it with."""
    ends: dict[str, list[Fraction]] = {name: [] for name in problem.variables}
    for row in problem.constraints:
        if len(terms := [(name, a) for name, a in zip(ends, row.coefficients, strict=True) if a]) == 1:
            name, factor = terms[0]
            ends[name].append(row.rhs / factor)
    return ends
