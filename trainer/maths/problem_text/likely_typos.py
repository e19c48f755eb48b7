"""Warnings about algebra that can be read as it stands, but was more likely meant as something else."""

import re
from collections.abc import Iterator

from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER

_BRACKETED_FACTOR = re.compile(r"(?<![\w.])([\w.]{1,100}) ?\(([0-9]{1,3})\)")
"""`x(1)`, which may be an index, or `360 (2)`, which may end in the row's number."""
_NUMBER_LIKE_A_LABEL = re.compile(rf"([0-9]{{1,3}})\. (?={LETTER}|[-+(])")
"""`2. ` in `2. x - y <= 3`."""
_LIMIT = "[-0-9./ ]{1,30}"
"""`-1/2 `."""
_NAME = rf"{LETTER}\w{{0,100}}"
"""`x1`."""
_RANGE_OF_TWO_NAMES = re.compile(rf"{_LIMIT}<= ?(?P<first>{_NAME}), ?{_NAME} ?<={_LIMIT}")
"""`0 <= x, y <= 4`."""


def typo_warnings(text: str) -> Iterator[str]:
    """Each warning says how the text was read, and how to write either meaning."""
    if factor := _BRACKETED_FACTOR.search(text):
        before, inside = factor.groups()
        if before[-1].isalpha():
            advice = f"If ({inside}) is an index, write {quoted(before + inside)}; if it is a factor, put * before it."
        else:
            advice = f"If ({inside}) is a label, remove it; if it is a factor, put * before it."
        yield f"{quoted(factor[0])} was read as {before} times {inside}. {advice}"
    if label := _NUMBER_LIKE_A_LABEL.match(text):
        yield (
            f"{quoted(label[0])} at the start of {quoted(text)} was read as the number {label[1]}. "
            "If it is a label, remove it; if not, remove the point."
        )
    if names := _RANGE_OF_TWO_NAMES.fullmatch(text):
        yield (
            f"{quoted(text)} was read as two constraints, so {names['first']} has no upper limit. "
            "Give each variable a line of its own."
        )
