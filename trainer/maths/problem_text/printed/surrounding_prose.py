"""The sentences around a problem. What might have been a part of it is never left out in silence."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER, SIGN_WORD, speaks_of_signs
from trainer.maths.problem_text.printed.text_pieces import INEQUALITY, RELATION, WORD, Piece

_TASK = re.compile(
    rf"(?:^(?:[•*-] )?(?:\(?\w{{1,3}}[.)] ?)?|(?<=[0-9])[.,]? (?![^\W\d]+ of))"
    rf"{any_of('task')}(?![\w ]{{1,30}}:.*[<>]| ?[-+<>=])"
)
_IDLE = re.compile(rf"(?:(?:{any_of('also', 'where', 'filler', 'constraints')}|(?i:end))[ ,:.]*){{1,6}}")
_DEFINITION = re.compile(
    rf"(?<![-+] )(?<![\w+-]){WORD} ?(?:=|:) ?(?:[^\W\d]{{2,30}}\.? [^\W\d]{{2}}|[^\W\d]{{4,30}}[.,;]?$|#)"
)


def rows_in_lead(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """What comes before the objective is an introduction, unless it holds rows."""
    rows = []
    for piece in pieces:
        if integer := INTEGER.search(piece.text):
            findings.warn(
                piece.line,
                f"{quoted(integer[0])} suggests an integer condition, which the simplex method cannot keep. "
                "The problem was read without it.",
            )
        if INEQUALITY.search(piece.text) or _is_equation(piece.text, variables):
            rows.append(
                piece.saying(re.sub(rf"^(?:[^\W\d]{{2,30}},? ){{2,30}}|[ ,]+{any_of('task')}[^<>=]*$", "", piece.text))
            )
        elif speaks_of_signs(piece.text, variables):
            rows.append(piece)
        elif (word := SIGN_WORD.search(piece.text)) and not word["non_negative"]:
            _left_out(piece, findings)
    return rows


def _is_equation(text: str, variables: Collection[str]) -> bool:
    """As against `x1 = tables made in a week`."""
    if "=" not in text:
        return False
    names = names_in(text.rpartition(":")[2])
    is_sum = any(name in variables for name in re.findall(rf"(?:\+| -) ?[0-9.]{{0,30}} ?({WORD})", text))
    return is_sum or (bool(names) and not text.startswith("=") and all(name in variables for name in names))


def before_the_question(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """`Show that x = 2 is optimal` and what follows it are no rows."""
    for index, piece in enumerate(pieces):
        if task := _TASK.search(piece.text):
            for later in [piece.saying(piece.text[task.start() :].lstrip(" .,")), *pieces[index + 1 :]]:
                if any(pattern.search(later.text) for pattern in (RELATION, SIGN_WORD, INTEGER)):
                    findings.warn(
                        later.line,
                        f"{quoted(later.text)} was left out with all that follows it, since the problem seems to end "
                        f"at {quoted(task[0].lstrip(' .,'))}. If it belongs to the problem, move it up.",
                    )
                    break
            return [*pieces[:index], *([piece.saying(piece.text[: task.start()])] if task.start() else [])]
    return pieces


def is_prose(piece: Piece, variables: Collection[str], findings: Findings) -> bool:
    """Whether it is words and no row; with a warning, unless the words say nothing about the problem."""
    text = piece.text
    if not text or _IDLE.fullmatch(text) or re.fullmatch(r"[(\[][0-9.]{1,6}[)\]]", text):
        return True
    if _DEFINITION.search(text) and not re.search("[+<>]", text) and not SIGN_WORD.search(text):
        return not any(name in variables for name in names_in(text)[-1:])
    names = names_in(text)
    is_about_variables = len(names) < 5 or any(name in variables for name in names)
    if RELATION.search(text) or speaks_of_signs(text, variables) or (SIGN_WORD.search(text) and is_about_variables):
        return False
    has_words = any(len(name) > 2 and name.isalpha() and name not in variables for name in names)
    if "+" in text or not (has_words or re.match(r"\([-0-9./ ]+,", text)):
        return False
    is_heading = text.endswith(":") and not any(name in variables for name in names)
    if not is_heading or SIGN_WORD.search(text) or re.search("[0-9]{2}", text):
        _left_out(piece, findings)
    return True


def _left_out(piece: Piece, findings: Findings) -> None:
    findings.warn(
        piece.line,
        f"{quoted(piece.text)} was taken for a remark, and left out. If it is a row, write it with <=, >= or =.",
    )
