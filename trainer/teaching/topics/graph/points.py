"""Points of the plane, as they are typed and told."""

import re
from collections.abc import Iterable, Sequence

from trainer.common import limits
from trainer.common.text import exact, number, quoted
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.work_budget import tokens_in
from trainer.teaching.tutor.question import NoChoice
from trainer.teaching.tutor.typed_numbers import in_order, infinite_side, split_numbers

_POINT = re.compile(r"(?:\b[^\W\d_][0-9]?'? ?[=:]? ?)?\(([^()]*)\)")
"""`(2,3)`, perhaps with a name: `B(2,3)` or `B = (2, 3)`."""
_BETWEEN = re.compile(r"[ ,;.{}]|\band\b")
_TOKENS_IN_A_POINT = 15
_HOW = "Write each point in brackets, like (0,0) (5/2,1)."


def point_texts(line: str, names: Sequence[str]) -> list[str]:
    """The two numbers of each point, as they are typed, with `;` between."""
    text = re.sub(rf"(?i)^\( ?{re.escape(names[0])} ?, ?{re.escape(names[1])} ?\) ?= ?", "", plain(line))
    if "(" not in text:
        text = text.replace("[", "(").replace("]", ")") if "[" in text else f"({text})"
    if _BETWEEN.sub("", _POINT.sub("", text)) or not (insides := _POINT.findall(text)):
        raise NoChoice(f"{quoted(line)} is not a list of points. {_HOW}")
    if len(insides) > limits.POINTS or tokens_in(text) > _TOKENS_IN_A_POINT * limits.POINTS:
        raise NoChoice(f"That is past the limit of {limits.POINTS} points of two plain numbers each.")
    return [";".join(split_numbers(in_order(inside.strip(), names), 2, _HOW)) for inside in insides]


def read_point(text: str) -> Vector:
    if any(map(infinite_side, text.split(";"))):
        raise NoChoice("A corner is not at infinity. Give only points that have two numbers.")
    try:
        return tuple(map(read_number, text.split(";")))
    except AlgebraError as error:
        raise NoChoice(str(error)) from error


def points_in(answer: str) -> list[Vector]:
    """Of an answer as `spelt` has it."""
    return [read_point(inside.replace(",", ";")) for inside in _POINT.findall(answer)]


def spelt(points: Iterable[Vector]) -> str:
    return " ".join(f"({','.join(map(exact, point))})" for point in points)


def shown(point: Vector) -> str:
    return f"({', '.join(map(number, point))})"
