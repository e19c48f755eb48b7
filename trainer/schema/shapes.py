"""The shapes that the value of a YAML key can have, and ways to build larger shapes from smaller ones."""

import re
from collections.abc import Callable, Collection, Mapping
from fractions import Fraction
from typing import Any, TypeVar

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Findings
from trainer.common.text import quoted, suggestion
from trainer.maths.algebra.expressions import read_number
from trainer.maths.problem_text.names import read_name
from trainer.schema.fields import Fields, KeyShapes, Shape
from trainer.schema.nodes import Node

T = TypeVar("T")
Word = TypeVar("Word", bound=str)

_WORD_BREAK = re.compile(r"[\s_]+")
"""What may be written for the hyphen in a word: `two phase` and `two_phase` are both `two-phase`."""
_OPENING_QUOTES = "“‘„«"
_CLOSING_QUOTES = "”’“»"
_LARGEST_AMOUNT = 1_000_000


def simple(schema: Mapping[str, object], read: Callable[[Node, str], T]) -> Shape[T]:
    """A shape whose reader has no findings to note: it gives the value, or raises an error."""
    return Shape(schema, lambda node, what, _: read(node, what))


def one_of(words: Collection[Word]) -> Shape[Word]:
    """One of these words, in any case."""

    def read(node: Node, what: str) -> Word:
        written = node.text(what)
        normalised = _WORD_BREAK.sub("-", written.casefold())
        for word in words:
            if word == normalised:
                return word
        raise TrainerError(f"{what} cannot be {quoted(written)}. {suggestion(written, words)}")

    return simple({"enum": list(words)}, read)


def list_of(shape: Shape[T]) -> Shape[tuple[T, ...]]:
    def read(node: Node, what: str, findings: Findings) -> tuple[T, ...]:
        return tuple(shape.read(item, f"an item of {what}", findings) for item in node.items(what))

    return Shape({"type": "array", "items": shape.schema}, read)


def converted(shape: Shape[Any], convert: Callable[[Any], T]) -> Shape[T]:
    """A shape that reads as `shape` does, and then passes the value through `convert`."""

    def read(node: Node, what: str, findings: Findings) -> T:
        return convert(shape.read(node, what, findings))

    return Shape(shape.schema, read)


def either(scalar: Shape[T], other: Shape[T]) -> Shape[T]:
    """A value with two forms: `scalar` reads plain text, and `other` reads a list or a mapping."""

    def read(node: Node, what: str, findings: Findings) -> T:
        shape = scalar if isinstance(node.value, str) else other
        return shape.read(node, what, findings)

    return Shape({"anyOf": [scalar.schema, other.schema]}, read)


def one_or_more(shape: Shape[T]) -> Shape[tuple[T, ...]]:
    """A list, in which a single item may be written without brackets: `a` reads as `[a]` does."""
    single = converted(shape, lambda value: (value,))
    return either(single, list_of(shape))


def record(build: Callable[..., T], keys: KeyShapes) -> Shape[T]:
    """A mapping with these keys, whose values become the keyword arguments of `build`."""

    def read(node: Node, what: str, findings: Findings) -> T:
        fields = Fields(node, what, keys, findings)
        return build(**fields.values(keys))

    return Shape(schema_of(keys), read)


def mapping_of(shape: Shape[T]) -> Shape[dict[str, T]]:
    """A mapping whose keys the author chooses, and whose values all have this shape."""

    def read(node: Node, what: str, findings: Findings) -> dict[str, T]:
        values: dict[str, T] = {}
        for key, value in node.pairs(what):
            with findings.at(key.line):
                name = key.text("a key")
                if name in values:
                    raise TrainerError(f"{quoted(name)} is given twice. Keep one of them.")
                values[name] = shape.read(value, quoted(name), findings)
        return values

    return Shape({"type": "object", "additionalProperties": shape.schema}, read)


def schema_of(keys: KeyShapes) -> dict[str, object]:
    """The JSON Schema of a mapping that may have these keys and no others."""
    properties = {key: shape.schema for key, shape in keys.items()}
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _read_title(node: Node, what: str) -> str:
    return " ".join(node.text(what).split())


def _read_id(node: Node, what: str, findings: Findings) -> str:
    text = _read_title(node, what)
    if len(text) > limits.NAME_LENGTH:
        raise TrainerError(f"{what} is longer than {limits.NAME_LENGTH} characters. Shorten it.")
    if len(text) > 1 and text[0] in _OPENING_QUOTES and text[-1] in _CLOSING_QUOTES:
        findings.warn(node.line, f"YAML does not know curly quotes, so they are part of the id {text}. Remove them.")
    return text


def _read_number(node: Node, what: str) -> Fraction:
    if not isinstance(node.value, str):
        raise TrainerError(f"{what} must be one number, like 3, -0.5 or 2/3.")
    return read_number(node.text(what))


def _read_amount(node: Node, what: str) -> Fraction:
    amount = _read_number(node, what)
    if not 0 <= amount <= _LARGEST_AMOUNT:
        raise TrainerError(f"{what} is out of range. Write a number from 0 to {_LARGEST_AMOUNT}.")
    return amount


def _read_whole(node: Node, what: str) -> int:
    amount = _read_amount(node, what)
    if amount.denominator != 1:
        raise TrainerError(f"{what} must be a whole number, like 3.")
    return int(amount)


def _read_count(node: Node, what: str) -> int:
    count = _read_whole(node, what)
    if count == 0:
        raise TrainerError(f"{what} must be at least 1. For no limit, leave it out.")
    return count


def _read_flag(node: Node, what: str, findings: Findings) -> bool:
    word = one_of(["true", "false", "yes", "no"]).read(node, what, findings)
    return word in ("true", "yes")


def _read_names(node: Node, what: str, findings: Findings) -> tuple[str, ...]:
    texts = node.value.split(",") if isinstance(node.value, str) else list_of(TEXT).read(node, what, findings)
    names = tuple(read_name(text) for text in texts)
    if len(set(names)) < len(names):
        raise TrainerError(f"{what} names a variable twice. Name each one once.")
    return names


TEXT = simple({"type": ["string", "number", "boolean"]}, Node.text)
"""Any scalar, as it is written."""
TITLE = simple(TEXT.schema, _read_title)
"""Text that is put on one line."""
ID = Shape(TEXT.schema, _read_id)
"""A title of limited length."""
NUMBER = simple({"type": ["number", "string"], "description": "Exact, such as 3, 0.1 or 2/3."}, _read_number)
AMOUNT = simple(NUMBER.schema, _read_amount)
"""A number from 0 to a million."""
WHOLE = simple({"type": "integer", "minimum": 0}, _read_whole)
"""A whole number from 0 to a million."""
COUNT = simple({"type": "integer", "minimum": 1}, _read_count)
"""A whole number from 1 to a million."""
FLAG = Shape({"type": "boolean"}, _read_flag)
NAMES = Shape({"type": ["array", "string", "null"], "items": {"type": "string"}}, _read_names)
"""Names of distinct variables, written as `[x1, x2]` or as `x1, x2`."""
