"""Points of the plane, as a student types them and as they are saved."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from fractions import Fraction

from trainer.common import limits
from trainer.common.text import exact, quoted
from trainer.maths.algebra.expressions import AlgebraError, read_number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import Vector
from trainer.maths.engine.work_budget import tokens_in
from trainer.teaching.topics.graph import sentences
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.typed_numbers import (
    infinite_side,
    rounded_decimal,
    rounding_refusal,
    split_numbers,
    without_names,
)

_POINT = re.compile(r"(?:\b[^\W\d_][0-9]?'? ?[=:]? ?)?\(([^()]*)\)")
"""`(2,3)`, perhaps with a name: `B(2,3)` or `B = (2, 3)`."""
_BETWEEN_POINTS = re.compile(r"[ ,;.{}]|\band\b")
"""`, ` or `and`."""
_TOKENS_IN_A_POINT = 15


def read_points(
    line: str, names: Sequence[str], is_right: Callable[[Vector], bool], known: Collection[Fraction]
) -> str:
    """The points of a line, in the one spelling that is saved.

    A point that would be right but for rounding is turned down. `known` are numbers that it may be rounded from.
    """
    points = set()
    for text in _point_texts(line, names):
        point = _read_point(text)
        points.add(point)
        if is_right(point):
            continue
        if decimal := rounded_decimal(text, known, lambda exact_text: is_right(_read_point(exact_text))):
            raise rounding_refusal(decimal)
    return points_as_line(sorted(points))


def points_as_line(points: Iterable[Vector]) -> str:
    """Such as `(0,0) (5/2,1)`."""
    return " ".join(f"({','.join(map(exact, point))})" for point in points)


def points_in(answer: str) -> list[Vector]:
    """The points of a line that `points_as_line` wrote."""
    return [_read_point(inside.replace(",", ";")) for inside in _POINT.findall(answer)]


def _point_texts(line: str, names: Sequence[str]) -> list[str]:
    """The two numbers of each point, as they are typed, with `;` between."""
    x, y = (re.escape(name) for name in names)
    names_in_front = rf"^\( ?{x} ?, ?{y} ?\) ?= ?"  # As in `(x, y) = (2, 6)`.
    text = re.sub(names_in_front, "", plain(line), flags=re.IGNORECASE)
    if "(" not in text:
        text = text.replace("[", "(").replace("]", ")") if "[" in text else f"({text})"

    insides = _POINT.findall(text)
    left_over = _BETWEEN_POINTS.sub("", _POINT.sub("", text))
    if left_over or not insides:
        raise NotAnAnswer(sentences.NOT_POINTS.format(line=quoted(line)))
    if len(insides) > limits.POINTS or tokens_in(text) > _TOKENS_IN_A_POINT * limits.POINTS:
        raise NotAnAnswer(sentences.TOO_MANY_POINTS.format(limit=limits.POINTS))
    return [
        ";".join(split_numbers(without_names(inside.strip(), names), 2, sentences.HOW_TO_WRITE_POINTS))
        for inside in insides
    ]


def _read_point(text: str) -> Vector:
    coordinates = text.split(";")
    if any(infinite_side(coordinate) for coordinate in coordinates):
        raise NotAnAnswer(sentences.NOT_AT_INFINITY)
    try:
        return tuple(read_number(coordinate) for coordinate in coordinates)
    except AlgebraError as error:
        raise NotAnAnswer(str(error)) from error
