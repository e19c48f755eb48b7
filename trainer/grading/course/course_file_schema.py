"""The YAML keys of a course file, how the value of each is read, and the JSON Schema that describes them."""

import re
from collections.abc import Callable
from datetime import datetime, tzinfo
from fractions import Fraction
from typing import TypeVar, get_args

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import points, quoted
from trainer.grading.course.assignments import Remedy, StudentSettings
from trainer.grading.course.time_zones import read_zone
from trainer.grading.course.typed_times import first_moment, last_moment
from trainer.schema.fields import KeyShapes, Shape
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
_OUT_OF = re.compile(r"(?P<earned>[0-9.]+) *(?:/|out of|of) *(?P<out_of>[0-9.]+)")
"""`8/10` or `7.5 out of 10`"""
_UNIT_OF_MINUTES = re.compile(r" ?min(ute)?s?$")
"""The end of `50 min`."""
_PARTS_OF_A_POINT = (2, 3, 4)
"""A score with one of these denominators is taken for a fraction of a point."""


def _time_shape(read_time: Callable[[str, tzinfo | None], datetime], zone: tzinfo | None) -> Shape[datetime]:
    def read(node: Node, what: str) -> datetime:
        text = node.text(what)
        try:
            return read_time(text, zone)
        except TrainerError as error:
            raise TrainerError(f"{what} cannot be {quoted(text)}: {error}") from error

    return simple({"type": "string"}, read)


def _with_advice(shape: Shape[T], advice: str) -> Shape[T]:
    """The shape of a number, with the advice in place of its own errors, which speak of algebra.

    It also warns of a value such as `+25`, which looks as if it would be added to something.
    """

    def read(node: Node, what: str, findings: Findings) -> T:
        text = node.text(what)
        if text.startswith("+"):
            findings.warn(node.line, f"{what} takes the place of what they had, and is not added to it. {advice}")
        try:
            return shape.read(node, what, findings)
        except TrainerError as error:
            raise TrainerError(f"{what} cannot be {quoted(text)}. {advice}") from error

    return Shape(shape.schema, read)


def _read_minutes(node: Node, what: str, findings: Findings) -> int:
    number = _UNIT_OF_MINUTES.sub("", node.text(what))
    return COUNT.read(Node(node.line, number), what, findings)


def _read_path(node: Node, what: str) -> str:
    text = node.text(what)
    # YAML makes control characters of the backslashes in "in\b", "in\t" and "in\n". Most are replaced by now.
    if any(character in text for character in "\ufffd\t\n"):
        raise TrainerError("a backslash is special inside double quotes. Use single quotes instead.")
    return text


def _read_share(node: Node, what: str, findings: Findings) -> Fraction:
    """Read `10%`, `1/10` or `0.1`."""
    text = node.value.strip() if isinstance(node.value, str) else ""
    if text.endswith("%"):
        return AMOUNT.read(Node(node.line, text.removesuffix("%")), what, findings) / 100
    return AMOUNT.read(node, what, findings)


def _score_shape(maximum: Fraction) -> Shape[Fraction]:
    """Reads `8`, `8/10` or `80%` as points out of the maximum."""

    def read(node: Node, what: str, findings: Findings) -> Fraction:
        text = node.text(what)
        if text.endswith("%"):
            return _read_share(node, what, findings) * maximum
        match = _OUT_OF.fullmatch(text)
        if not match:
            return AMOUNT.read(node, what, findings)

        earned = AMOUNT.read(Node(node.line, match["earned"]), what, findings)
        out_of = AMOUNT.read(Node(node.line, match["out_of"]), what, findings)
        if out_of == maximum:
            return earned
        if out_of == 0:
            raise TrainerError(f"{what} cannot be out of 0. Write the points, like 8.")
        # 17/2 and 3/4 are numbers, and 8/10 is a mark, which is scaled to the maximum.
        is_a_number = earned > out_of or out_of in _PARTS_OF_A_POINT
        score = earned / out_of if is_a_number else earned / out_of * maximum
        findings.warn(
            node.line,
            f"the assignment is out of {points(maximum)}, and {quoted(text)} is taken as {points(score)} points. "
            "Write the points that you mean.",
        )
        return score

    return _with_advice(Shape(AMOUNT.schema, read), "Write points, like 8.5, 8/10 or 80%.")


_PATH = simple(TEXT.schema, _read_path)
_PATHS = one_or_more(_PATH)
_SHARE = _with_advice(Shape(AMOUNT.schema, _read_share), "Write a share, like 10%, 1/10 or 0.1.")
_MINUTES = _with_advice(Shape(COUNT.schema, _read_minutes), "Write a whole number of minutes, like 90.")


def _timing_keys(zone: tzinfo | None) -> KeyShapes:
    """The YAML keys that the class and a single student can both have."""
    return {
        "opens": _time_shape(first_moment, zone).about("When a server first shows it."),
        "due": _time_shape(last_moment, zone).about("To the end of that minute; a date alone, to the end of that day."),
        "minutes": _MINUTES.about("On a server: how long a student has, from when they start."),
    }


def students_shape(zone: tzinfo | None, maximum: Fraction) -> Shape[dict[str, StudentSettings]]:
    """The value of `students`, in an assignment that is worth `maximum` points."""
    settings_keys: KeyShapes = {
        **_timing_keys(zone),
        "score": _score_shape(maximum),
        "note": TITLE,
        "accept": FLAG.about("Releases a held file."),
    }
    settings_by_id = mapping_of(record(StudentSettings, settings_keys))

    def read(node: Node, what: str, findings: Findings) -> dict[str, StudentSettings]:
        for key, value in node.pairs(what):
            if key.value in ASSIGNMENT_KEY_NAMES and isinstance(value.value, str) and not value.empty:
                raise Fault(
                    key.line,
                    f"'{key.value}' stands where a student's id should. "
                    "Indent it further, under an id; or, for the whole class, as far as 'students'.",
                )
        return settings_by_id.read(node, what, findings)

    return Shape(settings_by_id.schema, read)


def assignment_keys(zone: tzinfo | None) -> KeyShapes:
    """The YAML keys of an assignment but for `students`, whose scores are read once its maximum is known."""
    return {
        "pack": _PATH,
        "submissions": _PATHS.about("Files, folders, zips or patterns."),
        "earlier": _PATHS.about("Versions of the pack whose problems still count."),
        **_timing_keys(zone),
        "late": _SHARE.about("The share lost for each day begun, such as 10%."),
        "weight": _SHARE,
        "exercises": mapping_of(one_of(get_args(Remedy))).about("What is done about one that was set wrongly."),
    }


# Only the names and the schemas of these are used, and those depend on no zone or maximum.
_ALL_ASSIGNMENT_KEYS: KeyShapes = {
    **assignment_keys(zone=None),
    "students": students_shape(zone=None, maximum=Fraction(0)),
}
ASSIGNMENT_KEY_NAMES = tuple(_ALL_ASSIGNMENT_KEYS)
_ASSIGNMENT_SCHEMA = {**schema_of(_ALL_ASSIGNMENT_KEYS), "required": ["pack"]}

COURSE_KEYS: KeyShapes = {
    "kind": one_of(["course"]),
    "format": Shape({"enum": list(FORMATS)}, TEXT.read),
    "title": TITLE,
    "timezone": converted(TEXT, read_zone).about("For times with no offset, and all that is shown: Europe/Berlin."),
    "roster": _PATH,
    "id_column": TEXT,
    "aliases": mapping_of(ID).about("An id as it was typed: the id on the roster."),
    "assignments": simple({"type": "array", "items": _ASSIGNMENT_SCHEMA}, Node.items),
}
SCHEMA = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "title": "A Simplex Trainer course",
    "required": ["kind", "assignments"],
    **schema_of(COURSE_KEYS),
}
