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
    """What a value may be: how to read it, and how to tell an editor."""

    schema: Mapping[str, object]
    read: Callable[[Node, str, Findings], T]
    """Takes the value and what to call it in a message."""

    def about(self, description: str) -> "Shape[T]":
        return Shape({**self.schema, "description": description}, self.read)


Keys = Mapping[str, Shape[Any]]

SPELLINGS = {
    **dict.fromkeys(("max", "maximise"), "maximize"),
    **dict.fromkeys(("min", "minimise"), "minimize"),
    **dict.fromkeys(("s.t.", "s.t", "st", "such_that"), "subject_to"),
}
_HOMES = {
    **dict.fromkeys(("format", "mode", "scoring"), "Move it to the top of the pack."),
    **dict.fromkeys(("rule", "method", "notation", "points"), "Move it into an exercise, or under 'defaults'."),
}
"""For keys that are easily put in the wrong place."""


class Fields:
    def __init__(self, node: Node, what: str, keys: Collection[str], findings: Findings) -> None:
        self.line, self.findings = node.line, findings
        self.nodes: dict[str, Node] = {}
        self.lines: dict[str, int] = {}
        """Where each key stands."""
        merged = []
        for key, value in node.pairs(what):
            with findings.at(key.line):
                if key.value == "<<":
                    parents = value.value if isinstance(value.value, list) else [value]
                    merged += [Fields(parent, what, keys, findings) for parent in parents]
                else:
                    self._add(key, value, what, keys)
        for parent in merged:
            self.inherit(parent)

    def _add(self, key: Node, value: Node, what: str, keys: Collection[str]) -> None:
        written = key.text("a key")
        name = re.sub(r"[\s-]+", "_", written.casefold())
        name = SPELLINGS.get(name, name)
        if name not in keys:
            mend = _HOMES.get(name) or suggestion(name, keys)
            if value.empty and value.line == key.line and self.lines and key.line == max(self.lines.values()):
                mend = f"If it follows a comma within a value, put that value in quotes. {mend}"
            raise TrainerError(f"{quoted(written)} is not a key of {what}. {mend}")
        if name in self.nodes:
            raise TrainerError(f"'{name}' is given twice, first on line {self.lines[name]}. Keep one of them.")
        self.nodes[name], self.lines[name] = value, key.line

    def inherit(self, parent: "Fields", without: Collection[str] = ()) -> None:
        for name, node in parent.nodes.items():
            if name not in self.nodes and name not in without:
                self.nodes[name], self.lines[name] = node, parent.lines[name]

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def line_of(self, key: str) -> int:
        return self.lines.get(key, self.line)

    def get(self, key: str, shape: Shape[T], default: Default) -> T | Default:
        """The key's value; the default if it is absent, empty or faulty."""
        if key in self.nodes and not self.nodes[key].empty:
            with self.findings.at(self.nodes[key].line):
                return shape.read(self.nodes[key], f"'{key}'", self.findings)
        return default

    def values(self, keys: Keys) -> dict[str, Any]:
        """Those that are given, and sound."""
        return {key: value for key, shape in keys.items() if (value := self.get(key, shape, None)) is not None}
