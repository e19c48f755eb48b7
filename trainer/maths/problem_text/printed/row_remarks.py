"""What is printed after a row and is no part of it: the row again, its number, its name, a unit."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER, names_in
from trainer.maths.problem_text.printed.common_patterns import RELATION, WORD
from trainer.maths.problem_text.printed.label_or_qualifier import CONSTRAINT_NOUN, is_plain_label, warn_of_dropped_words
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable, are_consecutive

_MOST_ROWS_IN_PRINT = 20

_IF = re.compile(r"\W*(?:if|si|se|wenn)\b", re.IGNORECASE)
"""`If` in `If x >= 3`."""
_ROW_NUMBER = re.compile(
    r"(?<=[\w)'])(?P<gap>[ ,;.→_-]{0,80})[(\[] ?(?P<number>[0-9]{1,3})(?:\.[0-9]{1,2}|[a-z])? ?[)\]]$"
)
"""` (2)` in `x <= 4 (2)`, or ` ... [2.1]` in `x <= 4 ... [2.1]`."""
_TRAILING_LABEL = re.compile(
    r"(?<=[\w)])[,.]? (?:→ |-{2,9} |\.{2,9} ?)?"  # what leads from the row to its label
    rf"(?P<label>(?:{LETTER}{{2,30}}\.?[ -]){{1,4}}#?[0-9]{{1,2}})$"
)
"""`Constraint 1` in `x <= 4 Constraint 1`, or `raw material #2` in `x <= 4, raw material #2`."""
_UNIT = re.compile(
    r"[<>=] ?-?[0-9][0-9.,/ ]{0,40}(?<=[ ,.])"  # the right-hand side, and a gap
    r"(?:→ ?|-{2,9} ?)?"
    rf"(?P<unit>{LETTER}{{2,30}}[ /.-]?[\w /.-]{{0,80}})$"
)
"""`hours` in `x <= 40 hours`, or `kg/day` in `x <= 4 → kg/day`."""
_MORE_ALGEBRA = re.compile(r" - |\b[0-9]")
"""`ab - y` or `ab/2`, which are no units."""
_OR = re.compile(r"(?:or|ou|oder)\b", re.IGNORECASE)
"""`or` in `or more`."""
_CHANGES_THE_NUMBER = re.compile(
    r"thousand|hundred|dozen|[mb]ill?i|mil\b|mill|lakh|crore|tausend|percent|times|plus|minus", re.IGNORECASE
)
"""`million` or `times`."""
_NAME_ENDING_A_RIGHT_SIDE = re.compile(rf"= ?[0-9.]{{1,30}}(?:(?P<gap> )?|\()(?P<name>{WORD})\)?$")
"""`k` in `x <= 40k`, `h` in `x <= 40 h`, or `T` in `x <= 4(T)`."""


def without_restatement(piece: Piece, findings: Findings) -> Piece:
    """`x >= 3 → -x <= -3` says one thing twice, so what follows the arrow goes."""
    first, _, second = piece.text.partition("→")
    if _IF.match(first) or not (RELATION.search(first) and RELATION.search(second)):
        return piece
    findings.warn(
        piece.line,
        f"{quoted(second)} was taken for the same row again, and left out. If it is another, give it a line.",
    )
    return piece.with_text(first)


def without_trailing_numbers(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """The (2) of `x <= 360 (2)` goes. Only if the rows are numbered in turn is it surely no factor."""
    pieces = [piece.with_text(piece.text.rstrip(" ,;.")) for piece in pieces]
    matches = [_ROW_NUMBER.search(piece.text) for piece in pieces]
    in_turn = are_consecutive([int(match["number"]) for match in matches if match])
    result = []
    for piece, match in zip(pieces, matches, strict=True):
        if not match:
            result.append(piece)
            continue
        if not in_turn:
            _report_if_arithmetic(piece, match, findings)
        result.append(piece.with_text(piece.text[: match.start()]))
    return result


def _report_if_arithmetic(piece: Piece, row_number: re.Match[str], findings: Findings) -> None:
    could_be_subtracted = row_number["gap"].strip() == "-"
    could_multiply = not row_number["gap"] and row_number["number"] != "1"
    if could_be_subtracted or could_multiply:
        findings.fault(
            piece.line,
            f"{quoted(piece.text)} ends in {quoted(row_number[0])}, which could be the row's number or arithmetic. "
            "Remove it, or work it out.",
        )
    elif not 1 <= int(row_number["number"]) <= _MOST_ROWS_IN_PRINT:
        findings.warn(
            piece.line,
            f"{quoted(row_number[0])} was taken for the row's number, and left out. "
            "If it is a factor, put * before it.",
        )


def without_trailing_label(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    """The `Material 2` of `A + 2B >= 80 Material 2` goes, since no algebra ends in a word and a number."""
    match = _TRAILING_LABEL.search(piece.text)
    if not match:
        return piece
    row = piece.text[: match.start()]
    label = match["label"]
    names = [*names_in(label), label.replace(" ", "")]
    if not RELATION.search(row) or any_variable(names, variables) or _CHANGES_THE_NUMBER.match(label):
        return piece
    looks_like_a_name = label[0].isupper() or CONSTRAINT_NOUN.match(label)
    if not (looks_like_a_name and is_plain_label(label, variables)):
        warn_of_dropped_words(label, piece.line, findings)
    return piece.with_text(row)


def without_unit(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    """The `hours` of `x <= 40 hours` goes, but never in silence."""
    match = _UNIT.search(piece.text)
    if not match:
        return piece
    unit = match["unit"]
    if names_in(unit)[0] in variables or _MORE_ALGEBRA.search(unit):
        return piece
    if _OR.match(unit):
        findings.fault(
            piece.line, f"{quoted(piece.text)} offers a choice, which a linear program cannot. Keep one row."
        )
    elif _CHANGES_THE_NUMBER.match(unit):
        findings.fault(piece.line, f"{quoted(unit)} changes the number before it. Write that number out in full.")
    else:
        findings.warn(
            piece.line,
            f"{quoted(unit)} was taken for a unit or a remark, and left out. If it is a variable, put * before it.",
        )
    return piece.with_text(piece.text[: match.start("unit")].rstrip(" ,.→-"))


def warn_of_units_read_as_variables(rows: list[Piece], objective: str, findings: Findings) -> None:
    """The k of `<= 40k` is read as a variable, which it seldom is. So is the last h of `m + 2h <= 40 h`."""
    known_variables = set(names_in(objective))
    for row in rows:
        left_side = RELATION.split(row.text)[0]
        known_variables.update(names_in(left_side))
    for row in rows:
        ending = _NAME_ENDING_A_RIGHT_SIDE.search(row.text)
        if not ending:
            continue
        name = ending["name"]
        is_spaced_and_on_both_sides = ending["gap"] and name in names_in(row.text[: ending.start()])
        if name not in known_variables or is_spaced_and_on_both_sides:
            findings.warn(row.line, f"{quoted(name)} was read as a variable. If it is a unit, remove it.")
