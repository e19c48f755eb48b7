"""Decimal commas and thousands separators, decided from all the numbers of the text: `1.200,5` as `1200.5`."""

import re
from functools import partial
from typing import NamedTuple

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.keywords import Language
from trainer.maths.problem_text.printed.text_pieces import Piece

_NUMBER_IN_GROUPS = re.compile(r"(?<![\w.,/])[1-9][0-9]{0,2}(?:[ '][0-9]{3}){1,9}(?![0-9/])")
"""`1 200` or `1'200'000`."""
_NUMBER_WITH_MARKS = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)+")
"""`0,5` or `1,200.5`."""
_AMBIGUOUS_NUMBER = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[.,])[0-9]{3}")
"""`1,500` or `12.000`."""
_WITH_DECIMAL_POINT = re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{2,3}){0,30},[0-9]{3})(?:\.[0-9]+)?")
"""`0.5`, `1,200.5`, or India's `1,20,000`."""
_WITH_DECIMAL_COMMA = re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,30})(?:,[0-9]+)?")
"""`0,5` or `1.200,5`."""
_OTHER_MARK = {".": ",", ",": "."}


class _Guess(NamedTuple):
    decimal_mark: str
    is_sure: bool


def with_plain_numbers(pieces: list[Piece], language: Language, findings: Findings) -> list[Piece]:
    pieces = [piece.with_text(_NUMBER_IN_GROUPS.sub(_join_groups, piece.text)) for piece in pieces]
    reader = _NumberReader(pieces, language, findings)
    return [
        piece.with_text(_NUMBER_WITH_MARKS.sub(partial(reader.replace, line=piece.line), piece.text))
        for piece in pieces
    ]


def _join_groups(number: re.Match[str]) -> str:
    return number[0].replace(" ", "").replace("'", "")


class _NumberReader:
    def __init__(self, pieces: list[Piece], language: Language, findings: Findings) -> None:
        self.language = language
        self.findings = findings
        numbers = [number for piece in pieces for number in _NUMBER_WITH_MARKS.findall(piece.text)]
        self.marks_in_use = {_evident_decimal_mark(number) for number in numbers} - {None}
        """The decimal marks of those numbers that leave no doubt."""
        self.has_warned = False

    def replace(self, match: re.Match[str], line: int) -> str:
        number = match[0]
        if ambiguous := _AMBIGUOUS_NUMBER.fullmatch(number):
            guess = self._guess(number, ambiguous["mark"])
            if not guess.is_sure and not self.has_warned:
                self._warn(number, guess.decimal_mark, line)
            return _plain_number(number, guess.decimal_mark)
        decimal_mark = _evident_decimal_mark(number)
        return _plain_number(number, decimal_mark) if decimal_mark else number

    def _guess(self, number: str, written: str) -> _Guess:
        """How to read `1,500` or `1.500`. If the mark `written` in it is for thousands, the other is for decimals."""
        other = _OTHER_MARK[written]
        is_round = number.endswith("00")
        if self.marks_in_use == {other}:
            return _Guess(other, is_sure=is_round or written == ",")
        if self.marks_in_use == {written}:
            return _Guess(written, is_sure=not is_round or (written == "." and self.language != "other"))
        if self.language == "other" or self.marks_in_use:
            return _Guess(other if number.endswith("0") else written, is_sure=False)
        if written == ",":
            return _Guess(".", is_sure=self.language == "english" or number.endswith("000"))
        return _Guess(".", is_sure=not is_round)

    def _warn(self, number: str, decimal_mark: str, line: int) -> None:
        self.has_warned = True
        chosen = _without_trailing_zeros(_plain_number(number, decimal_mark))
        other = _without_trailing_zeros(_plain_number(number, _OTHER_MARK[decimal_mark]))
        self.findings.warn(
            line,
            f"{quoted(number)} was read as {chosen}, and any like it in the same way, "
            f"though its mark could be for decimals or for thousands. If it is {other}, write that.",
        )


def _evident_decimal_mark(number: str) -> str | None:
    """The decimal mark, if this number alone shows it."""
    fits_point = _WITH_DECIMAL_POINT.fullmatch(number)
    fits_comma = _WITH_DECIMAL_COMMA.fullmatch(number)
    if fits_point and not fits_comma:
        return "."
    if fits_comma and not fits_point:
        return ","
    return None


def _plain_number(number: str, decimal_mark: str) -> str:
    return number.replace(_OTHER_MARK[decimal_mark], "").replace(decimal_mark, ".")


def _without_trailing_zeros(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number
