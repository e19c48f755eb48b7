"""Reading a model that a student types: one line, with `;` between its statements."""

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
from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.maths.problem_text.bounds import free_names
from trainer.maths.problem_text.headings import split_at_typed_subject_to, split_typed_objective, without_typed_sense
from trainer.maths.problem_text.names import names_left_out, read_names
from trainer.maths.problem_text.problem_builder import ProblemBuilder
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.typed_numbers import infinite_side
from trainer.teaching.typed_model import sentences
from trainer.teaching.typed_model.stray_names import refuse_stray_names

_WHOLE_NUMBERS = re.compile(r"(?i)(?:^|[\s,(])(?:int|integers?|integral|binary|whole)\b(?![^<>=]*[<>=])|∈ ?[ZN{]")
"""`x, y integer`, but not `whole + x <= 3`."""
_NOT_LINEAR = re.compile(r"(?i)\|[^|;]+\||\b(?:abs|min|max) ?[({]")
"""`|x - 2|` or `min(x, y)`."""
_SHARED_RANGE = re.compile(rf"([-+]?[0-9./]+) ?([<>]=) ?({NAME}(?: ?, ?{NAME})+) ?\2 ?([-+]?[0-9./]+)")
"""`0 <= x, y <= 6`."""
_INEQUALITY_SIGN = re.compile(r"([<>]=)")
"""`<=`."""
_TURNED_ROUND = {"<=": ">=", ">=": "<="}
_LINE_NUMBER = 1
"""A typed model is one line, so every statement in it has this number."""
_EXTRA_TOKENS_FOR_A_ROW = 8
_STEPS_FOR_A_COEFFICIENT = 10


def tidy_model_line(line: str) -> str:
    """The line in the one spelling that is saved."""
    statements = (statement.strip() for statement in plain(printable(line.replace("\n", ";"))).split(";"))
    return "; ".join(statement for statement in statements if statement)


@dataclass(frozen=True, kw_only=True)
class ModelReader:
    named: Sequence[str]
    """The variables that the student is given."""
    helpers: Sequence[str]
    """The author's own other variables. They are never taken for misspellings."""
    negative_floor_frees: bool
    """Whether `x >= -2` may be taken to let x below 0, where its sign is not stated."""
    old_questions: bool
    """Whether to read as under the first rules, which knew fewer ways to write a model."""

    def readings(self, line: str, budget: Budget) -> list[Problem]:
        """Each way in which the line can be read, with the named variables first. Raises `NotAnAnswer` if it has none.

        `0 <= x, y <= 6` may limit both variables on both sides, or each on one. `-x >= 0` may be the sign of x.
        """
        objective, rows = _statements(line, self.named)
        if self.old_questions:
            problem, builder = _read(objective, rows, self.named, budget)
            return _distinct([problem, _with_free(problem, builder, _with_a_negative_floor(problem))])

        self._refuse_what_is_not_linear(objective, rows)
        rows = [finite for row in rows for finite in _without_infinity(row)]
        with_ranges_shared = [_with_range_shared(row) for row in rows]
        models = []
        for variant in dict.fromkeys([tuple(with_ranges_shared), tuple(rows)]):
            problem, builder = _read(objective, variant, self.named, budget)
            refuse_stray_names(builder, variant, self.named, self.helpers)
            floored = _with_a_negative_floor(problem) if self.negative_floor_frees else set()
            models.append(problem)
            models.append(_with_free(problem, builder, floored))
            models.append(_with_free(problem, builder, floored | _capped_at_zero(problem)))
        return _distinct(models)

    def _refuse_what_is_not_linear(self, objective: str, rows: Sequence[str]) -> None:
        for row in rows:
            if _WHOLE_NUMBERS.search(row) and not set(names_in(row)) <= set(self.named):
                raise NotAnAnswer(sentences.NO_WHOLE_NUMBERS)
        if _NOT_LINEAR.search(";".join([without_typed_sense(objective), *rows])):
            raise NotAnAnswer(sentences.NOT_LINEAR)


def _distinct(models: Sequence[Problem]) -> list[Problem]:
    """The models are compared and not hashed, since to hash a large one takes longer than to read it."""
    return [model for place, model in enumerate(models) if model not in models[:place]]


def _statements(line: str, named: Sequence[str]) -> tuple[str, list[str]]:
    """The objective and the rest, with each variable spelt as it was given."""
    as_given = {name.casefold(): name for name in named}
    text = re.sub(NAME, lambda word: as_given.get(word[0].casefold(), word[0]), tidy_model_line(line))
    pieces = [piece.strip() for statement in text.split(";") for piece in split_at_typed_subject_to(statement.strip())]
    objective, *rows = [piece for piece in pieces if piece] or [""]
    if len(rows) > limits.MODEL_STATEMENTS:
        raise _too_large()
    return objective, rows


def _too_large() -> NotAnAnswer:
    return NotAnAnswer(sentences.TOO_LARGE.format(variables=limits.MODEL_VARIABLES, rows=limits.MODEL_STATEMENTS))


def _read(objective: str, rows: Sequence[str], named: Sequence[str], budget: Budget) -> tuple[Problem, ProblemBuilder]:
    sense_and_formula = split_typed_objective(objective)
    if not sense_and_formula:
        raise NotAnAnswer(sentences.START_WITH_OBJECTIVE.format(variable=named[0]))
    sense, formula = sense_and_formula
    text = ";".join([objective, *rows])
    budget.spend_on_reading(text, more_tokens=names_left_out(text) + _EXTRA_TOKENS_FOR_A_ROW * len(rows))
    builder = ProblemBuilder(Findings(), {*named, *names_in(text)})
    try:
        builder.read_objective(_LINE_NUMBER, formula)
        free = {name for row in rows for name in free_names(row)}
        for row in rows:
            # Beside `y free`, `y >= 0` is a row and not a sign, as it may be in a dual. A coefficient makes it one.
            left_side = row.partition(">=")[0].strip()
            builder.read_constraint(_LINE_NUMBER, f"1 {row}" if left_side in free else row)
        variables = list(dict.fromkeys([*named, *builder.first_lines]))
        if len(variables) > limits.MODEL_VARIABLES:
            raise _too_large()
        budget.spend(_STEPS_FOR_A_COEFFICIENT * len(variables) * len(builder.rows))
        return builder.problem(_LINE_NUMBER, sense, variables), builder
    except OverBudget:
        raise
    except TrainerError as error:
        raise NotAnAnswer(str(error)) from error


def _without_infinity(row: str) -> list[str]:
    """`-inf <= x <= 5` as `x free` and `x <= 5`. A row with no infinite end stays as it is."""
    as_typed = [piece.strip() for piece in _INEQUALITY_SIGN.split(row)]
    pieces = as_typed
    freed = []
    if len(pieces) >= 3:
        end, relation, middle = pieces[:3]
        if _always_holds(end, relation):
            pieces = pieces[2:]
            if relation == "<=":
                freed.append(middle)
    if len(pieces) >= 3:
        middle, relation, end = pieces[-3:]
        if _always_holds(end, _TURNED_ROUND[relation]):
            pieces = pieces[:-2]
            if relation == ">=":
                freed.append(middle)
    if pieces == as_typed:
        return [row]
    statements = [f"{names} free" for names in freed if read_names(names)]
    if len(pieces) > 1:
        statements.append(" ".join(pieces))
    return statements


def _always_holds(left_side: str, relation: str) -> bool:
    """Whether it is `-inf <=` or `inf >=`."""
    return infinite_side(left_side) == (1 if relation == ">=" else -1)


def _with_range_shared(row: str) -> str:
    """`0 <= x, y <= 6` as `0 <= x <= 6; 0 <= y <= 6`."""
    if match := _SHARED_RANGE.fullmatch(row):
        low, sign, names, high = match.groups()
        return "; ".join(f"{low} {sign} {name.strip()} {sign} {high}" for name in names.split(","))
    return row


def _with_free(problem: Problem, builder: ProblemBuilder, names: Collection[str]) -> Problem:
    """The problem with each of those variables free, unless its sign is stated."""
    bounds = (
        Bound(None) if name in names and name not in builder.bounds.signs else bound
        for name, bound in zip(problem.variables, problem.bounds, strict=True)
    )
    return replace(problem, bounds=tuple(bounds))


def _with_a_negative_floor(problem: Problem) -> set[str]:
    """The variables that a row such as `x >= -2` compares with a negative number."""
    return {name for name, values in limits_in_lone_rows(problem).items() if min(values, default=0) < 0}


def _capped_at_zero(problem: Problem) -> set[str]:
    """The variables that a row such as `-x >= 0` or `2x <= 0` keeps from being positive."""
    capped = set()
    for name, factor, row in _lone_rows(problem):
        if row.rhs == 0 and row.relation == ("<=" if factor > 0 else ">="):
            capped.add(name)
    return capped


def limits_in_lone_rows(problem: Problem) -> dict[str, list[Fraction]]:
    """For each variable, the numbers that it is compared with by the rows that hold no other."""
    values: dict[str, list[Fraction]] = {name: [] for name in problem.variables}
    for name, factor, row in _lone_rows(problem):
        values[name].append(row.rhs / factor)
    return values


def _lone_rows(problem: Problem) -> Iterator[tuple[str, Fraction, Constraint]]:
    """Each row that holds just one variable, after that variable and its coefficient."""
    for row in problem.constraints:
        terms = [(name, a) for name, a in zip(problem.variables, row.coefficients, strict=True) if a]
        if len(terms) == 1:
            name, factor = terms[0]
            yield name, factor, row
