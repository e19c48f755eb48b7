"""The keys of a course file, and how each value is read."""

import re
from collections.abc import Callable
from datetime import datetime, tzinfo
from fractions import Fraction
from typing import TypeVar, get_args

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import points, quoted
from trainer.grading.course.assignments import Remedy, Ruling
from trainer.grading.course.typed_times import first_moment, last_moment, read_zone
from trainer.schema.fields import Keys, Shape
from trainer.schema.nodes import Node
from trainer.schema.shapes import (
    AMOUNT,
    COUNT,
    FLAG,
    ID,
    TEXT,
    TITLE,
    converted,
    mapping_of,
    one_of,
    one_or_more,
    record,
    schema_of,
    simple,
)

T = TypeVar("T")
FORMATS = (1,)
_OUT_OF = re.compile(r"(?P<got>[0-9.]+) *(?:/|out of|of) *(?P<most>[0-9.]+)")
_PARTS_OF_A_POINT = (2, 3, 4)


def _time(read: Callable[[str, tzinfo | None], datetime], zone: tzinfo | None) -> Shape[datetime]:
    def read_node(node: Node, what: str) -> datetime:
        text = node.text(what)
        try:
            return read(text, zone)
        except TrainerError as error:
            raise TrainerError(f"{what} cannot be {quoted(text)}: {error}") from error

    return simple({"type": "string"}, read_node)


def _with_advice(shape: Shape[T], advice: str) -> Shape[T]:
    """The same shape, with that advice in place of its own errors, which speak of algebra."""

    def read(node: Node, what: str, findings: Findings) -> T:
        text = node.text(what)
        if text.startswith("+"):
            findings.warn(node.line, f"{what} takes the place of what they had, and is not added to it. {advice}")
        try:
            return shape.read(node, what, findings)
        except TrainerError as error:
            raise TrainerError(f"{what} cannot be {quoted(text)}. {advice}") from error

    return Shape(shape.schema, read)


def _minutes(node: Node, what: str, findings: Findings) -> int:
    return COUNT.read(Node(node.line, re.sub(r" ?min(ute)?s?$", "", node.text(what))), what, findings)


def _path(node: Node, what: str) -> str:
    if "\ufffd" in (text := node.text(what)) or "\t" in text or "\n" in text:
        raise TrainerError("a backslash is special inside double quotes. Use single quotes instead.")
    return text


def _share(node: Node, what: str, findings: Findings) -> Fraction:
    """`10%`, `1/10` or `0.1`."""
    if isinstance(node.value, str) and (text := node.value.strip()).endswith("%"):
        return AMOUNT.read(Node(node.line, text.removesuffix("%")), what, findings) / 100
    return AMOUNT.read(node, what, findings)


def _score(maximum: Fraction) -> Shape[Fraction]:
    """`8`, `8/10` or `80%`, as points out of that maximum."""

    def read(node: Node, what: str, findings: Findings) -> Fraction:
        text = node.text(what)
        if text.endswith("%"):
            return _share(node, what, findings) * maximum
        if not (match := _OUT_OF.fullmatch(text)):
            return AMOUNT.read(node, what, findings)
        got, most = (AMOUNT.read(Node(node.line, match[name]), what, findings) for name in ("got", "most"))
        if most == maximum:
            return got
        if not most:
            raise TrainerError(f"{what} cannot be out of 0. Write the points, like 8.")
        # 17/2 and 3/4 are numbers, and 8/10 is a mark.
        score = got / most if got > most or most in _PARTS_OF_A_POINT else got / most * maximum
        findings.warn(
            node.line,
            f"the assignment is out of {points(maximum)}, and {quoted(text)} is taken as {points(score)} points. "
            "Write the points that you mean.",
        )
        return score

    return _with_advice(Shape(AMOUNT.schema, read), "Write points, like 8.5, 8/10 or 80%.")


_PATH = simple(TEXT.schema, _path)
_PATHS = one_or_more(_PATH)
_SHARE = _with_advice(Shape(AMOUNT.schema, _share), "Write a share, like 10%, 1/10 or 0.1.")
_MINUTES = _with_advice(Shape(COUNT.schema, _minutes), "Write a whole number of minutes, like 90.")


def _timing_keys(zone: tzinfo | None) -> Keys:
    return {
        "opens": _time(first_moment, zone).about("When a server first shows it."),
        "due": _time(last_moment, zone).about("To the end of that minute; a date alone, to the end of that day."),
        "minutes": _MINUTES.about("On a server: how long a student has, from when they start."),
    }


def students_shape(zone: tzinfo | None, maximum: Fraction) -> Shape[dict[str, Ruling]]:
    keys: Keys = {
        **_timing_keys(zone),
        "score": _score(maximum),
        "note": TITLE,
        "accept": FLAG.about("Releases a held file."),
    }
    rulings = mapping_of(record(Ruling, keys))

    def read(node: Node, what: str, findings: Findings) -> dict[str, Ruling]:
        for key, value in node.pairs(what):
            if key.value in ASSIGNMENT_KEYS and isinstance(value.value, str) and not value.empty:
                mend = "Indent it further, under an id; or, for the whole class, as far as 'students'."
                raise Fault(key.line, f"'{key.value}' stands where a student's id should. {mend}")
        return rulings.read(node, what, findings)

    return Shape(rulings.schema, read)


def assignment_keys(zone: tzinfo | None) -> Keys:
    """The keys of an assignment but for `students`, whose scores are read once the assignment's maximum is known."""
    return {
        "pack": _PATH,
        "submissions": _PATHS.about("Files, folders, zips or patterns."),
        "earlier": _PATHS.about("Versions of the pack whose problems still count."),
        **_timing_keys(zone),
        "late": _SHARE.about("The share lost for each day begun, such as 10%."),
        "weight": _SHARE,
        "exercises": mapping_of(one_of(get_args(Remedy))).about("What is done about one that was set wrongly."),
    }


_ASSIGNMENT: Keys = {**assignment_keys(None), "students": students_shape(None, Fraction(0))}
ASSIGNMENT_KEYS = tuple(_ASSIGNMENT)
COURSE_KEYS: Keys = {
    "kind": one_of(["course"]),
    "format": Shape({"enum": list(FORMATS)}, TEXT.read),
    "title": TITLE,
    "timezone": converted(TEXT, read_zone).about("For times with no offset, and all that is shown: Europe/Berlin."),
    "roster": _PATH,
    "id_column": TEXT,
    "aliases": mapping_of(ID).about("An id as it was typed: the id on the roster."),
    "assignments": simple({"type": "array", "items": {**schema_of(_ASSIGNMENT), "required": ["pack"]}}, Node.items),
}
SCHEMA = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "title": "A Simplex Trainer course",
    "required": ["kind", "assignments"],
    **schema_of(COURSE_KEYS),
}
