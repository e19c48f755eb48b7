"""Algebra that has a value, but was more likely meant as something else."""

import re
from collections.abc import Iterator

from trainer.common.text import quoted

_FACTOR = re.compile(r"(?<![\w.])([\w.]{1,100}) ?\(([0-9]{1,3})\)")
_LABEL = re.compile(r"([0-9]{1,3})\. (?=[^\W\d]|[-+(])")
_LISTED_RANGE = re.compile(r"[-0-9./ ]{1,30}<= ?([^\W\d]\w{0,100}), ?[^\W\d]\w{0,100} ?<=[-0-9./ ]{1,30}")


def doubts(text: str) -> Iterator[str]:
    """Warnings that say how plain text was read, and how to write either meaning."""
    if factor := _FACTOR.search(text):
        before, inside = factor.groups()
        other = f"an index, write {quoted(before + inside)}" if before[-1].isalpha() else "a label, remove it"
        yield (
            f"{quoted(factor[0])} was read as {before} times {inside}. "
            f"If ({inside}) is {other}; if it is a factor, put * before it."
        )
    if label := _LABEL.match(text):
        yield (
            f"{quoted(label[0])} at the start of {quoted(text)} was read as the number {label[1]}. "
            "If it is a label, remove it; if not, remove the point."
        )
    if both := _LISTED_RANGE.fullmatch(text):
        yield (
            f"{quoted(text)} was read as two constraints, so {both[1]} has no upper limit. "
            "Give each variable a line of its own."
        )
