"""Decimal commas and thousands separators, decided from all the numbers of the text."""

import re

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.text_pieces import Piece

_NUMBER = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)+")
_SPACED = re.compile(r"(?<![\w.,/])[1-9][0-9]{0,2}(?:[ '][0-9]{3}){1,9}(?![0-9/])")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_STYLES = {
    ".": re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{2,3}){0,30},[0-9]{3})(?:\.[0-9]+)?"),
    ",": re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,30})(?:,[0-9]+)?"),
}
"""By decimal mark."""


def with_plain_numbers(pieces: list[Piece], language: str, findings: Findings) -> list[Piece]:
    pieces = [piece.saying(_SPACED.sub(lambda match: re.sub("[ ']", "", match[0]), piece.text)) for piece in pieces]
    shown = {_mark(number) for piece in pieces for number in _NUMBER.findall(piece.text)} - {""}
    queried = False

    def respelt(number: str, line: int) -> str:
        nonlocal queried
        mark = _mark(number)
        if either := _EITHER.fullmatch(number):
            mark, sure = _decided(number, either[1], shown, language)
            if not (sure or queried):
                queried, other = True, _in_style(number, "," if mark == "." else ".")
                findings.warn(
                    line,
                    f"{quoted(number)} was read as {_short(_in_style(number, mark))}, and any like it in the same way, "
                    f"though its mark could be for decimals or for thousands. If it is {_short(other)}, write that.",
                )
        return _in_style(number, mark) if mark else number

    def respelt_in(piece: Piece) -> Piece:
        return piece.saying(_NUMBER.sub(lambda match: respelt(match[0], piece.line), piece.text))

    return list(map(respelt_in, pieces))


def _mark(number: str) -> str:
    """The decimal mark, if this number alone shows it."""
    marks = [mark for mark, style in _STYLES.items() if style.fullmatch(number)]
    return marks[0] if len(marks) == 1 else ""


def _decided(number: str, written: str, shown: set[str], language: str) -> tuple[str, bool]:
    """The decimal mark to read `1,500` or `1.500` by, and whether that is beyond doubt."""
    as_thousands = "." if written == "," else ","
    is_round = number.endswith("00")
    if shown == {as_thousands}:
        return as_thousands, is_round or written == ","
    if shown == {written}:
        return written, not is_round or (written == "." and language != "other")
    if language == "other" or shown:
        return (as_thousands if number.endswith("0") else written), False
    if written == ",":
        return ".", language == "english" or number.endswith("000")
    return ".", not is_round


def _in_style(number: str, mark: str) -> str:
    return number.replace("," if mark == "." else ".", "").replace(",", ".")


def _short(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number
