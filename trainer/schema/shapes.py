"""The shapes that a key's value can have."""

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
from trainer.schema.fields import Fields, Keys, Shape
from trainer.schema.nodes import Node

T = TypeVar("T")
Word = TypeVar("Word", bound=str)


def simple(schema: Mapping[str, object], read: Callable[[Node, str], T]) -> Shape[T]:
    """One that can have no more than one fault."""
    return Shape(schema, lambda node, what, _: read(node, what))


def one_of(words: Collection[Word]) -> Shape[Word]:
    def read(node: Node, what: str) -> Word:
        written = node.text(what)
        for word in words:
            if word == re.sub(r"[\s_]+", "-", written.casefold()):
                return word
        raise TrainerError(f"{what} cannot be {quoted(written)}. {suggestion(written, words)}")

    return simple({"enum": list(words)}, read)


def list_of(shape: Shape[T]) -> Shape[tuple[T, ...]]:
    def read(node: Node, what: str, findings: Findings) -> tuple[T, ...]:
        return tuple(shape.read(item, f"an item of {what}", findings) for item in node.items(what))

    return Shape({"type": "array", "items": shape.schema}, read)


def converted(shape: Shape[Any], convert: Callable[[Any], T]) -> Shape[T]:
    return Shape(shape.schema, lambda *where: convert(shape.read(*where)))


def either(scalar: Shape[T], other: Shape[T]) -> Shape[T]:
    def read(node: Node, what: str, findings: Findings) -> T:
        return (scalar if isinstance(node.value, str) else other).read(node, what, findings)

    return Shape({"anyOf": [scalar.schema, other.schema]}, read)


def one_or_more(shape: Shape[T]) -> Shape[tuple[T, ...]]:
    return either(converted(shape, lambda value: (value,)), list_of(shape))


def record(build: Callable[..., T], keys: Keys) -> Shape[T]:
    """A mapping, whose values become the arguments of `build`."""
    return Shape(schema_of(keys), lambda node, what, findings: build(**Fields(node, what, keys, findings).values(keys)))


def mapping_of(shape: Shape[T]) -> Shape[dict[str, T]]:
    """With keys of the author's own."""

    def read(node: Node, what: str, findings: Findings) -> dict[str, T]:
        values: dict[str, T] = {}
        for key, value in node.pairs(what):
            with findings.at(key.line):
                if (name := key.text("a key")) in values:
                    raise TrainerError(f"{quoted(name)} is given twice. Keep one of them.")
                values[name] = shape.read(value, quoted(name), findings)
        return values

    return Shape({"type": "object", "additionalProperties": shape.schema}, read)


def schema_of(keys: Keys) -> dict[str, object]:
    properties = {key: shape.schema for key, shape in keys.items()}
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _title(node: Node, what: str) -> str:
    return " ".join(node.text(what).split())


def _id(node: Node, what: str, findings: Findings) -> str:
    if len(text := _title(node, what)) > limits.NAME_LENGTH:
        raise TrainerError(f"{what} is longer than {limits.NAME_LENGTH} characters. Shorten it.")
    if len(text) > 1 and text[0] in "“‘„«" and text[-1] in "”’“»":
        findings.warn(node.line, f"YAML does not know curly quotes, so they are part of the id {text}. Remove them.")
    return text


def _number(node: Node, what: str) -> Fraction:
    if not isinstance(node.value, str):
        raise TrainerError(f"{what} must be one number, like 3, -0.5 or 2/3.")
    return read_number(node.text(what))


def _amount(node: Node, what: str) -> Fraction:
    if not 0 <= (value := _number(node, what)) <= 1_000_000:
        raise TrainerError(f"{what} is out of range. Write a number from 0 to 1000000.")
    return value


def _whole(node: Node, what: str) -> int:
    if (value := _amount(node, what)).denominator != 1:
        raise TrainerError(f"{what} must be a whole number, like 3.")
    return int(value)


def _count(node: Node, what: str) -> int:
    if not (value := _whole(node, what)):
        raise TrainerError(f"{what} must be at least 1. For no limit, leave it out.")
    return value


def _names(node: Node, what: str, findings: Findings) -> tuple[str, ...]:
    texts = node.value.split(",") if isinstance(node.value, str) else list_of(TEXT).read(node, what, findings)
    names = tuple(map(read_name, texts))
    if len(set(names)) < len(names):
        raise TrainerError(f"{what} names a variable twice. Name each one once.")
    return names


TEXT = simple({"type": ["string", "number", "boolean"]}, Node.text)
TITLE, ID = simple(TEXT.schema, _title), Shape(TEXT.schema, _id)
NUMBER = simple({"type": ["number", "string"], "description": "Exact, such as 3, 0.1 or 2/3."}, _number)
AMOUNT, WHOLE = simple(NUMBER.schema, _amount), simple({"type": "integer", "minimum": 0}, _whole)
COUNT = simple({"type": "integer", "minimum": 1}, _count)
FLAG = Shape({"type": "boolean"}, converted(one_of(["true", "false", "yes", "no"]), ("true", "yes").__contains__).read)
NAMES = Shape({"type": ["array", "string", "null"], "items": {"type": "string"}}, _names)
