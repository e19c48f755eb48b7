"""The sentences before, after and among a problem's rows. What might be a part of it is never left out in silence."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER, names_in
from trainer.maths.problem_text.names import looks_like_a_word
from trainer.maths.problem_text.printed.common_patterns import INEQUALITY, RELATION, WORD
from trainer.maths.problem_text.printed.keywords import AND, CONSTRAINTS, FILLER, QUESTION, WHERE
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER_CONDITION, SIGN_WORD, is_restriction_in_words
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable
from trainer.maths.problem_text.translations import any_of

_FEWEST_WORDS_IN_A_SENTENCE = 5

# Before the objective
_WORDS_AROUND_A_ROW = re.compile(rf"^(?:{LETTER}{{2,30}},? ){{2,30}}|[ ,]+{any_of(QUESTION)}[^<>=]*$")
"""`Suppose that ` in `Suppose that x <= 4`, or `, find the` in `x <= 4, find the`."""
_ADDED_NAME = re.compile(rf"(?:\+| -) ?[0-9.]{{0,30}} ?({WORD})")
"""`y` in `x + 2y`."""

# After the rows
_START_OF_AN_ITEM = r"^(?:[•*-] )?(?:\(?\w{1,3}[.)] ?)?"
"""`• (a) `, or just the start of the piece."""
_AFTER_A_NUMBER = rf"(?<=[0-9])[.,]? (?!{LETTER}+ of)"
"""`. ` in `x >= 0. Solve it`, but not `4 use of`."""
_REST_OF_A_ROW = r"[\w ]{1,30}:.*[<>]| ?[-+<>=]"
"""` of wood: x <= 4` or ` + x <= 4`, which show that a word such as use starts no question."""
_START_OF_THE_QUESTION = re.compile(rf"(?:{_START_OF_AN_ITEM}|{_AFTER_A_NUMBER}){any_of(QUESTION)}(?!{_REST_OF_A_ROW})")
"""`(a) Draw`, or `. Solve` in `x >= 0. Solve it`, but not `Use of wood: x <= 4`."""

# Among the rows
_ONLY_FILLER = re.compile(rf"(?:(?:{any_of(AND, WHERE, FILLER, CONSTRAINTS)}|(?i:end))[ ,:.]*){{1,6}}")
"""`and`, `with the constraints:` or `END`."""
_LONE_ROW_NUMBER = re.compile(r"[(\[][0-9.]{1,6}[)\]]")
"""`(2.1)`."""
_MEANING = rf"{LETTER}{{2,30}}\.? {LETTER}{{2}}|{LETTER}{{4,30}}[.,;]?$|#"
"""`no. of`, `tables` or `#`: how the words start that say what a variable stands for."""
_DEFINITION = re.compile(rf"(?<![-+] )(?<![\w+-]){WORD} ?[=:] ?(?:{_MEANING})")
"""`x1 = number of tables` or `y: chairs`."""
_SUM_OR_INEQUALITY = re.compile("[+<>]")
"""`x + y` or `x <= 4`."""
_POINT = re.compile(r"\([-0-9./ ]+,")
"""`(4,` in `(4, 0)`."""
_TWO_DIGITS = re.compile("[0-9]{2}")
"""`40`, which is more likely a quantity than the number of a heading."""


def rows_in_introduction(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """The rows and sign restrictions among the pieces that come before the objective. The rest is left out."""
    rows = []
    for piece in pieces:
        if integer := INTEGER_CONDITION.search(piece.text):
            findings.warn(
                piece.line,
                f"{quoted(integer[0])} suggests an integer condition, which the simplex method cannot keep. "
                "The problem was read without it.",
            )
        sign_word = SIGN_WORD.search(piece.text)
        if INEQUALITY.search(piece.text) or _is_equation(piece.text, variables):
            rows.append(piece.with_text(_WORDS_AROUND_A_ROW.sub("", piece.text)))
        elif is_restriction_in_words(piece.text, variables):
            rows.append(piece)
        elif sign_word and not sign_word["non_negative"]:
            _warn_of_dropped_prose(piece, findings)
    return rows


def _is_equation(text: str, variables: Collection[str]) -> bool:
    """Whether the text is like `x1 + x2 = 4`, as against `x1 = tables made in a week`."""
    if "=" not in text:
        return False
    names = names_in(text.rpartition(":")[2])
    if any_variable(_ADDED_NAME.findall(text), variables):
        return True
    return bool(names) and not text.startswith("=") and all(name in variables for name in names)


def before_the_question(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """The pieces up to the question. `Show that x = 2 is optimal`, and all that follows it, are no rows."""
    for index, piece in enumerate(pieces):
        question = _START_OF_THE_QUESTION.search(piece.text)
        if not question:
            continue
        kept = pieces[:index]
        if question.start() > 0:
            kept.append(piece.with_text(piece.text[: question.start()]))
        dropped = [piece.with_text(piece.text[question.start() :].lstrip(" .,")), *pieces[index + 1 :]]
        _warn_of_first_dropped_row(dropped, question[0].lstrip(" .,"), findings)
        return kept
    return pieces


def _warn_of_first_dropped_row(dropped: list[Piece], question_word: str, findings: Findings) -> None:
    for piece in dropped:
        if RELATION.search(piece.text) or SIGN_WORD.search(piece.text) or INTEGER_CONDITION.search(piece.text):
            findings.warn(
                piece.line,
                f"{quoted(piece.text)} was left out with all that follows it, since the problem seems to end "
                f"at {quoted(question_word)}. If it belongs to the problem, move it up.",
            )
            return


def is_prose(piece: Piece, variables: Collection[str], findings: Findings) -> bool:
    """Whether the piece is words and no row. Such words get a warning, unless they say nothing about the problem."""
    text = piece.text
    if not text or _ONLY_FILLER.fullmatch(text) or _LONE_ROW_NUMBER.fullmatch(text):
        return True
    names = names_in(text)
    has_sign_word = SIGN_WORD.search(text)
    if _DEFINITION.search(text) and not _SUM_OR_INEQUALITY.search(text) and not has_sign_word:
        # `tables = chairs` only looks like a definition, if chairs is a variable.
        return not any_variable(names[-1:], variables)
    if _could_be_algebra(text, names, variables):
        return False
    is_heading = text.endswith(":") and not any_variable(names, variables)
    if not is_heading or has_sign_word or _TWO_DIGITS.search(text):
        _warn_of_dropped_prose(piece, findings)
    return True


def _could_be_algebra(text: str, names: list[str], variables: Collection[str]) -> bool:
    """Whether the text is a row or a sign restriction, or a faulty one that had better be refused than left out."""
    if RELATION.search(text) or "+" in text or is_restriction_in_words(text, variables):
        return True
    if SIGN_WORD.search(text) and (len(names) < _FEWEST_WORDS_IN_A_SENTENCE or any_variable(names, variables)):
        return True
    has_words = any(looks_like_a_word(name) and name not in variables for name in names)
    return not has_words and not _POINT.match(text)


def _warn_of_dropped_prose(piece: Piece, findings: Findings) -> None:
    findings.warn(
        piece.line,
        f"{quoted(piece.text)} was taken for a remark, and left out. If it is a row, write it with <=, >= or =.",
    )
