"""A problem as it stands in a book, outside any pack."""

import re
from collections.abc import Collection

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.engine.problem import Problem
from trainer.maths.problem_text.names import read_names
from trainer.maths.problem_text.printed.indices import in_one_case, with_plain_indices
from trainer.maths.problem_text.printed.keywords import language_of
from trainer.maths.problem_text.printed.markup import printed_lines
from trainer.maths.problem_text.printed.number_separators import with_plain_numbers
from trainer.maths.problem_text.printed.objective import Objective, find_objective
from trainer.maths.problem_text.printed.relations_in_letters import with_relation_signs
from trainer.maths.problem_text.printed.row_labels import without_labels
from trainer.maths.problem_text.printed.row_remarks import (
    query_suffixes,
    without_numbers,
    without_remarks,
    without_restatement,
    without_trailing_label,
    without_unit,
)
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER, Signs, is_restriction
from trainer.maths.problem_text.printed.statement_boundaries import at_headings, joined, query_chain, statements
from trainer.maths.problem_text.printed.surrounding_prose import before_the_question, is_prose, rows_in_lead
from trainer.maths.problem_text.printed.text_pieces import WORD, Piece, variables_in
from trainer.maths.problem_text.printed.x_or_times_sign import with_x_restored
from trainer.maths.problem_text.problem_builder import Statement

_LISTED_RANGE = re.compile(rf"([^<>=]{{1,50}}[<>]=) ?({WORD}(?: ?, ?{WORD})+) ?([<>]=[^<>=]+)")


def read_freeform(text: str) -> tuple[Problem | None, Findings]:
    """The problem, unless there are faults; and the faults and warnings, by line."""
    findings = Findings()
    try:
        return _read(text, findings), findings
    except TrainerError as error:
        findings.fault(error.line if isinstance(error, Fault) else 1, str(error))
        return None, findings


def _read(text: str, findings: Findings) -> Problem | None:
    lines = with_relation_signs(printed_lines(text))
    lines = with_x_restored(lines, findings)
    lines = with_plain_indices(lines)
    objective = find_objective(at_headings(lines), findings)
    formula, *rows = without_numbers([objective.formula, *_rows(objective, findings)], findings)
    variables = variables_in(formula.text, rows)
    rows = [without_trailing_label(row, variables, findings) for row in rows]
    rows = [without_unit(row, variables, findings) for row in rows]
    formula, *rows = with_plain_numbers([formula, *rows], language_of(" ".join(line.text for line in lines)), findings)
    formula, *rows = in_one_case([formula, *rows], findings)
    query_suffixes(rows, formula.text, findings)

    statement = Statement(findings, {name for piece in (formula, *rows) for name in names_in(piece.text)})
    with findings.at(formula.line):
        statement.read_objective(formula.line, formula.text)
    if "*" in formula.text and not names_in(formula.text):
        findings.warn(
            formula.line,
            f"the objective {quoted(formula.text)} has no variable, so it was read as a constant. "
            "If each product is a coefficient and a variable, write it like 6x1.",
        )
    _read_rows(statement, rows, _in_arithmetic(formula, rows))
    if objective.name in statement.first_lines and objective.name not in statement.objective.terms:
        findings.warn(
            statement.first_lines[objective.name],
            f"{quoted(objective.name)} names the objective, but here it was read as a variable of its own. "
            "If the objective is meant, write out its terms.",
        )
    return None if findings.failures else statement.problem(formula.line, objective.sense)


def _rows(objective: Objective, findings: Findings) -> list[Piece]:
    """One statement to a piece, with nothing before it."""
    variables = variables_in(objective.formula.text, objective.after)
    pieces = [*rows_in_lead(objective.before, variables, findings), *before_the_question(objective.after, findings)]
    if objective.has_dash and any(piece.text.startswith("- ") for piece in pieces):
        findings.warn(
            objective.formula.line,
            f"the dash that starts {quoted(objective.formula.text)} was read as a minus sign. "
            "If it is a bullet, remove it.",
        )
    continuous = []
    for piece in pieces:
        if integer := INTEGER.search(piece.text):
            findings.fault(
                piece.line,
                f"{quoted(piece.text)} holds an integer condition, which the simplex method cannot keep. "
                + ("Write 0 <= x <= 1 for each binary variable" if re.search("(?i)bin|1", integer[0]) else "Remove it")
                + " to solve the relaxation.",
            )
        else:
            row = without_restatement(piece, findings)
            row = without_remarks(row, variables, findings)
            if row.text:
                continuous.append(row)
    cut = [each for piece in joined(continuous) for each in statements(piece, variables, findings)]
    return [
        piece
        for piece in without_labels(cut, variables, findings)
        if _heads_bounds(piece) or not is_prose(piece, variables, findings)
    ]


def _heads_bounds(piece: Piece) -> bool:
    return piece.text.casefold().rstrip(":") == "bounds"


def _in_arithmetic(formula: Piece, rows: list[Piece]) -> set[str]:
    """The variables, without the vector of `x >= 0`."""
    algebra = [
        formula,
        *(row for row in rows if not is_restriction(row.text) and not re.fullmatch(r"0 ?<= ?\w+", row.text)),
    ]
    return {name for piece in algebra if not _heads_bounds(piece) for name in names_in(piece.text)}


def _read_rows(statement: Statement, rows: list[Piece], variables: Collection[str]) -> None:
    signs, in_bounds = Signs(statement, variables), False
    for row in rows:
        with statement.findings.at(row.line):
            if _heads_bounds(row):
                in_bounds = True
            elif in_bounds and any(map(read_names, re.split("[<>=]+| free", row.text))):
                statement.bounds.read(row.line, row.text)
            elif both := _LISTED_RANGE.fullmatch(row.text):
                statement.findings.warn(
                    row.line,
                    f"both limits of {quoted(row.text)} were given to every variable in it. "
                    "If it is two rows, give each a line of its own.",
                )
                for name in read_names(both[2]):
                    statement.read_constraint(row.line, f"{both[1]} {name} {both[3]}")
            elif row.text and not signs.read(row):
                statement.read_constraint(row.line, row.text.translate(str.maketrans("[]", "()")))
                query_chain(row, statement.findings)
    signs.finish()
