"""The keys of one YAML mapping, read with every fault noted."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from trainer.common.errors import TrainerError
from trainer.common.findings import Findings
from trainer.common.text import quoted, suggestion
from trainer.schema.nodes import Node

T = TypeVar("T")
Default = TypeVar("Default")


@dataclass(frozen=True)
class Shape(Generic[T]):
    """What the value of a YAML key may be: how to read it, and how to describe it to an editor.

    For example, `list_of(NUMBER)` is the shape that reads `[1, 2/3]` as a tuple of two fractions.
    """

    schema: Mapping[str, object]
    """The JSON Schema of the value."""
    read: Callable[[Node, str, Findings], T]
    """A function of the value, what to call it in a message (such as `'points'`), and where to note findings."""

    def about(self, description: str) -> "Shape[T]":
        """The same shape, with a description that an editor can show."""
        return Shape({**self.schema, "description": description}, self.read)


KeyShapes = Mapping[str, Shape[Any]]
"""The keys that a YAML mapping may have, each with the shape of its value."""

SPELLINGS = {
    "max": "maximize",
    "maximise": "maximize",
    "min": "minimize",
    "minimise": "minimize",
    "s.t.": "subject_to",
    "s.t": "subject_to",
    "st": "subject_to",
    "such_that": "subject_to",
}
"""Other ways to write some keys."""

# Keys that are easily put in the wrong place, by where they belong.
_PACK_KEYS = ("format", "mode", "scoring")
_EXERCISE_KEYS = ("rule", "method", "notation", "points")

_MERGE_KEY = "<<"
"""YAML's way to take in the keys of other mappings, as in `<<: *usual`."""
_WORD_BREAK = re.compile(r"[\s-]+")
"""What may be written for the underscore in a key: `subject to` and `subject-to` are both `subject_to`."""


class Fields:
    """The entries of one YAML mapping, by key. An unknown or repeated key is noted as a fault, and left out.

    For `{Max: 3x, points: 2}`, `"maximize" in fields` is true, and `fields.get("points", AMOUNT, 10)` is 2.
    """

    def __init__(self, node: Node, what: str, keys: Collection[str], findings: Findings) -> None:
        """`what` is what to call the mapping in a message, such as `an exercise`. `keys` are the keys it may have."""
        self.line = node.line
        self.findings = findings
        self.nodes: dict[str, Node] = {}
        """The value of each key, not yet read."""
        self.lines: dict[str, int] = {}
        """The line on which each key stands."""
        merged = []
        for key, value in node.pairs(what):
            with findings.at(key.line):
                if key.value == _MERGE_KEY:
                    parents = value.value if isinstance(value.value, list) else [value]
                    merged += [Fields(parent, what, keys, findings) for parent in parents]
                else:
                    self._add(key, value, what, keys)
        for parent in merged:
            self.inherit(parent)

    def _add(self, key: Node, value: Node, what: str, known_keys: Collection[str]) -> None:
        written = key.text("a key")
        name = _WORD_BREAK.sub("_", written.casefold())
        name = SPELLINGS.get(name, name)
        if name not in known_keys:
            advice = _advice_on_unknown_key(name, known_keys)
            if self._may_be_rest_of_a_value(key, value):
                advice = f"If it follows a comma within a value, put that value in quotes. {advice}"
            raise TrainerError(f"{quoted(written)} is not a key of {what}. {advice}")
        if name in self.nodes:
            raise TrainerError(f"'{name}' is given twice, first on line {self.lines[name]}. Keep one of them.")
        self.nodes[name] = value
        self.lines[name] = key.line

    def _may_be_rest_of_a_value(self, key: Node, value: Node) -> bool:
        """In `{title: Eggs, ham}`, YAML takes `ham` for a key with no value, on the line of the key before it."""
        line_of_last_key = max(self.lines.values(), default=None)
        return value.empty and value.line == key.line == line_of_last_key

    def inherit(self, parent: "Fields", without: Collection[str] = ()) -> None:
        """Take the parent's entries for the keys that are not given here, except for those in `without`."""
        for name, node in parent.nodes.items():
            if name not in self.nodes and name not in without:
                self.nodes[name] = node
                self.lines[name] = parent.lines[name]

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def line_of(self, key: str) -> int:
        """The line of the key; that of the whole mapping if the key is absent."""
        return self.lines.get(key, self.line)

    def get(self, key: str, shape: Shape[T], default: Default) -> T | Default:
        """The key's value; the default if it is absent, empty or faulty."""
        if key in self.nodes and not self.nodes[key].empty:
            with self.findings.at(self.nodes[key].line):
                return shape.read(self.nodes[key], f"'{key}'", self.findings)
        return default

    def values(self, keys: KeyShapes) -> dict[str, Any]:
        """The value of each of these keys that is given and has no fault."""
        values = {}
        for key, shape in keys.items():
            value = self.get(key, shape, default=None)
            if value is not None:
                values[key] = value
        return values


def _advice_on_unknown_key(name: str, known_keys: Collection[str]) -> str:
    if name in _PACK_KEYS:
        return "Move it to the top of the pack."
    if name in _EXERCISE_KEYS:
        return "Move it into an exercise, or under 'defaults'."
    return suggestion(name, known_keys)
