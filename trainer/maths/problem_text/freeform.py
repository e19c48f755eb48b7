"""A problem as it stands in a book, outside any pack. This runs the stages that the package `printed` describes."""

import re
from collections.abc import Collection

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.engine.problem import Problem
from trainer.maths.problem_text.names import read_names
from trainer.maths.problem_text.printed.bracketed_remarks import without_bracketed_remarks
from trainer.maths.problem_text.printed.bullet_or_minus import DASH, without_dash_bullets
from trainer.maths.problem_text.printed.common_patterns import WORD
from trainer.maths.problem_text.printed.heading_boundaries import split_at_headings
from trainer.maths.problem_text.printed.indices import with_plain_indices
from trainer.maths.problem_text.printed.keywords import language_of
from trainer.maths.problem_text.printed.leading_numbers import without_leading_numbers
from trainer.maths.problem_text.printed.lookalike_names import in_one_alphabet, in_one_case
from trainer.maths.problem_text.printed.markup import printed_lines
from trainer.maths.problem_text.printed.number_separators import with_plain_numbers
from trainer.maths.problem_text.printed.objective import find_objective
from trainer.maths.problem_text.printed.objective_formula import Objective
from trainer.maths.problem_text.printed.quantifiers import with_families_written_out
from trainer.maths.problem_text.printed.relations_in_letters import with_relation_signs
from trainer.maths.problem_text.printed.row_labels import warn_of_doubtful_label, without_labels
from trainer.maths.problem_text.printed.row_remarks import (
    warn_of_units_read_as_variables,
    without_restatement,
    without_trailing_label,
    without_trailing_numbers,
    without_unit,
)
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER_CONDITION, SignReader, looks_like_a_restriction
from trainer.maths.problem_text.printed.statement_boundaries import (
    join_run_on_lines,
    split_statements,
    warn_of_doubtful_chain,
)
from trainer.maths.problem_text.printed.surrounding_prose import before_the_question, is_prose, rows_in_introduction
from trainer.maths.problem_text.printed.text_pieces import Piece, variables_in
from trainer.maths.problem_text.printed.x_or_times_sign import with_x_restored
from trainer.maths.problem_text.problem_builder import ProblemBuilder

_ROUND_BRACKETS = str.maketrans("[]", "()")

_BINARY = re.compile("bin|1", re.IGNORECASE)
"""`binary` or `∈ {0, 1}`, among the integer conditions."""
_ZERO_AT_MOST_A_NAME = re.compile(r"0 ?<= ?\w+")
"""`0 <= x`."""
_RELATION_OR_FREE = re.compile("[<>=]+| free")
"""`<=` or ` free`."""
_SHARED_RANGE = re.compile(
    rf"(?P<before>[^<>=]{{1,50}}[<>]=) ?(?P<names>{WORD}(?: ?, ?{WORD})+) ?(?P<after>[<>]=[^<>=]+)"
)
"""`0 <= x, y <= 4`."""


def read_freeform(text: str) -> tuple[Problem | None, Findings]:
    """The problem, unless there are faults; and the faults and warnings, by line."""
    findings = Findings()
    try:
        return _read(text, findings), findings
    except TrainerError as error:
        findings.fault(error.line if isinstance(error, Fault) else 1, str(error))
        return None, findings


def _read(text: str, findings: Findings) -> Problem | None:
    lines = _plain_lines(text, findings)
    language = language_of(" ".join(line.text for line in lines))
    objective = find_objective(split_at_headings(lines), findings)
    rows = _statements_around(objective, findings)

    formula, *rows = without_trailing_numbers([objective.formula, *rows], findings)
    variables = variables_in(rows, formula.text)
    rows = [without_trailing_label(row, variables, findings) for row in rows]
    rows = [without_unit(row, variables, findings) for row in rows]
    formula, *rows = with_plain_numbers([formula, *rows], language, findings)
    formula, *rows = in_one_case([formula, *rows], findings)
    warn_of_units_read_as_variables(rows, formula.text, findings)

    builder = ProblemBuilder(findings, mentioned={name for piece in (formula, *rows) for name in names_in(piece.text)})
    _read_formula(builder, formula)
    _read_rows(builder, rows, _variables_in_arithmetic(formula, rows))
    _warn_of_objective_as_variable(builder, objective.name)
    return None if findings.failures else builder.problem(formula.line, objective.sense)


def _plain_lines(text: str, findings: Findings) -> list[Piece]:
    """The printed lines, with each relation and each variable spelt the usual way."""
    lines = printed_lines(text)
    lines = with_relation_signs(lines)
    lines = with_x_restored(lines, findings)
    lines = in_one_alphabet(lines, findings)
    lines = with_plain_indices(lines)
    return with_families_written_out(lines)


def _statements_around(objective: Objective, findings: Findings) -> list[Piece]:
    """The rows and sign restrictions, one to a piece, with no label in front."""
    variables = variables_in(objective.after, objective.formula.text)
    pieces = rows_in_introduction(objective.before, variables, findings)
    pieces += before_the_question(objective.after, findings)
    if objective.starts_with_dash and any(piece.text.startswith(DASH) for piece in pieces):
        findings.warn(
            objective.formula.line,
            f"the dash that starts {quoted(objective.formula.text)} was read as a minus sign. "
            "If it is a bullet, remove it.",
        )
    pieces = _refuse_integer_conditions(pieces, findings)
    pieces = [without_restatement(piece, findings) for piece in pieces]
    pieces = [without_bracketed_remarks(piece, variables, findings) for piece in pieces]
    pieces = join_run_on_lines([piece for piece in pieces if piece.text])
    pieces = [statement for piece in pieces for statement in split_statements(piece, variables, findings)]
    pieces = _without_anything_in_front(pieces, variables, findings)
    return [piece for piece in pieces if _is_bounds_heading(piece) or not is_prose(piece, variables, findings)]


def _refuse_integer_conditions(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """Note a fault for each piece that holds an integer condition, and return the other pieces."""
    others = []
    for piece in pieces:
        condition = INTEGER_CONDITION.search(piece.text)
        if not condition:
            others.append(piece)
            continue
        if _BINARY.search(condition[0]):
            advice = "Write 0 <= x <= 1 for each binary variable to solve the relaxation."
        else:
            advice = "Remove it to solve the relaxation."
        findings.fault(
            piece.line,
            f"{quoted(piece.text)} holds an integer condition, which the simplex method cannot keep. {advice}",
        )
    return others


def _without_anything_in_front(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    pieces = without_dash_bullets(pieces, variables, findings)
    for piece in pieces:
        warn_of_doubtful_label(piece, variables, findings)
    pieces = [without_labels(piece, variables) for piece in pieces]
    pieces = without_leading_numbers(pieces, variables, findings)
    # A label may also follow the number, as in `(1) and x <= 4`.
    return [without_labels(piece, variables) for piece in pieces]


def _is_bounds_heading(piece: Piece) -> bool:
    return piece.text.casefold().rstrip(":") == "bounds"


def _variables_in_arithmetic(formula: Piece, rows: list[Piece]) -> set[str]:
    """The names outside the sign restrictions. The x of `x >= 0` may be only the vector of x1, x2 and so on."""
    algebra = [formula]
    for row in rows:
        if not looks_like_a_restriction(row.text) and not _ZERO_AT_MOST_A_NAME.fullmatch(row.text):
            algebra.append(row)
    variables: set[str] = set()
    for piece in algebra:
        if not _is_bounds_heading(piece):
            variables.update(names_in(piece.text))
    return variables


def _read_formula(builder: ProblemBuilder, formula: Piece) -> None:
    with builder.findings.at(formula.line):
        builder.read_objective(formula.line, formula.text)
    if "*" in formula.text and not names_in(formula.text):
        builder.findings.warn(
            formula.line,
            f"the objective {quoted(formula.text)} has no variable, so it was read as a constant. "
            "If each product is a coefficient and a variable, write it like 6x1.",
        )


def _read_rows(builder: ProblemBuilder, rows: list[Piece], variables: Collection[str]) -> None:
    signs = SignReader(builder, variables)
    under_bounds_heading = False
    for row in rows:
        with builder.findings.at(row.line):
            if _is_bounds_heading(row):
                under_bounds_heading = True
            elif under_bounds_heading and _has_a_side_of_names(row.text):
                builder.bounds.read(row.line, row.text)
            elif shared_range := _SHARED_RANGE.fullmatch(row.text):
                _read_shared_range(builder, row, shared_range)
            elif row.text and not signs.read(row):
                builder.read_constraint(row.line, row.text.translate(_ROUND_BRACKETS))
                warn_of_doubtful_chain(row, builder.findings)
    signs.finish()


def _has_a_side_of_names(text: str) -> bool:
    return any(read_names(side) for side in _RELATION_OR_FREE.split(text))


def _read_shared_range(builder: ProblemBuilder, row: Piece, shared_range: re.Match[str]) -> None:
    builder.findings.warn(
        row.line,
        f"both limits of {quoted(row.text)} were given to every variable in it. "
        "If it is two rows, give each a line of its own.",
    )
    for name in read_names(shared_range["names"]):
        builder.read_constraint(row.line, f"{shared_range['before']} {name} {shared_range['after']}")


def _warn_of_objective_as_variable(builder: ProblemBuilder, name: str) -> None:
    if name in builder.first_lines and name not in builder.objective.terms:
        builder.findings.warn(
            builder.first_lines[name],
            f"{quoted(name)} names the objective, but here it was read as a variable of its own. "
            "If the objective is meant, write out its terms.",
        )
