"""YAML as a tree of text. No scalar is ever converted, so `no`, `010` and `1.10` stay as written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import yaml

from trainer.common import limits
from trainer.common.findings import Fault
from trainer.common.text import printable

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SPACES = re.compile("[\u00a0\u2007\u202f]")
_TABLEAU = re.compile(r"^( *(?:- )?)tableau: *\|(?=[-+]?(?: +#.*| *)$)", re.MULTILINE | re.IGNORECASE)
_INVISIBLE = re.compile("[\u200b\ufeff]")


@dataclass(frozen=True)
class Node:
    line: int
    value: "str | list[Node] | dict[int, tuple[Node, Node]]"
    """A mapping is numbered pairs, so that a key given twice can be reported."""
    size: int = field(default=1, compare=False)
    """How many values it stands for once aliases are expanded."""

    @property
    def empty(self) -> bool:
        return isinstance(self.value, str) and self.value.strip() in ("", "~")

    def text(self, what: str) -> str:
        if not isinstance(self.value, str):
            raise Fault(self.line, f"{what} must be text. If it holds a colon or brackets, put it in quotes.")
        return printable(self.value.strip())

    def items(self, what: str) -> "list[Node]":
        if self.empty or self.value == "null":
            return []
        if not isinstance(self.value, list):
            raise Fault(self.line, f"{what} must be a list: write [a, b], or one '- item' on each line.")
        return self.value

    def pairs(self, what: str) -> "list[tuple[Node, Node]]":
        if self.empty:
            return []
        if not isinstance(self.value, dict):
            raise Fault(self.line, f"{what} must be written as 'key: value' lines, with a space after the colon.")
        return list(self.value.values())


def read_yaml(text: str) -> Node:
    text = _INVISIBLE.sub("", _SPACES.sub(" ", text))
    try:
        return _Composer(yaml.parse(text, Loader=_LOADER)).document()
    except yaml.MarkedYAMLError as error:
        # YAML takes a block's margin from its first line, where a tableau has its indented heading. So it is stated.
        if (mended := _TABLEAU.sub(r"\g<0>1", text)) != text:
            return read_yaml(mended)
        raise _syntax_fault(text, error) from error
    except yaml.YAMLError as error:
        lines = (index + 1 for index, line in enumerate(text.split("\n")) if printable(line) != line)
        raise Fault(next(lines, 1), "this line holds a control character. Delete it, or retype the line.") from error


def _syntax_fault(text: str, error: yaml.MarkedYAMLError) -> Fault:
    lines, problem = text.rstrip("\n").split("\n"), error.problem or ""
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    if re.match(r" *\t", lines[index]):
        return Fault(index + 1, "this line is indented with a tab, which YAML forbids. Use spaces.")
    if re.search(r"[:\[,]\s*>=", lines[index]):
        return Fault(index + 1, 'YAML gives a leading > a meaning of its own. Put it in quotes: ">=".')
    if "escape" in problem:
        return Fault(index + 1, "a backslash is special inside double quotes. Use single quotes instead.")
    mend = (
        "Check that each bracket and quote is closed, and each key has a colon."
        if unclosed
        else "Check the indentation, and put text that holds ': ' or starts with a symbol in quotes."
    )
    return Fault(index + 1, f"not valid YAML ({printable(problem)}). {mend}")


class _Composer:
    """Builds the tree from parser events, which lets it stop at the limits before any harm is done."""

    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.anchors: dict[str, Node] = {}
        self.count = 0

    def document(self) -> Node:
        starts = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        first = next(starts, None)
        root = Node(1, "") if first is None else self.node(first, 0)
        for extra in starts:
            if not (second := self.node(extra, 0)).empty:
                raise Fault(second.line, "a second YAML document starts here. Remove the '---' above it.")
        return root

    def node(self, event: yaml.NodeEvent, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 1
        if depth > limits.NESTING:
            raise Fault(line, f"nested more than {limits.NESTING} deep, which is the limit. Check the brackets.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise Fault(line, f"*{event.anchor} names no earlier anchor. Put text that starts with * in quotes.")
            return self.counted(self.anchors[event.anchor], line)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise Fault(line, "YAML tags (a leading !) mean nothing in a pack. Remove it, or use quotes.")

        if isinstance(event, yaml.ScalarEvent):
            # A block of text starts below its `|`. A long scalar weighs more, since each alias reads it again.
            node = self.counted(Node(line + (event.style == "|"), event.value, 1 + len(event.value) // 20), line)
        else:
            children = []
            while isinstance(child := next(self.events), yaml.NodeEvent):
                children.append(self.node(child, depth + 1))
            self.counted(Node(line, ""), line)
            pairs = dict(enumerate(zip(children[::2], children[1::2], strict=False)))
            mapping = isinstance(event, yaml.MappingStartEvent)
            node = Node(line, pairs if mapping else children, 1 + sum(child.size for child in children))
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def counted(self, node: Node, line: int) -> Node:
        self.count += node.size
        if self.count > limits.YAML_VALUES:
            raise Fault(
                line,
                f"more than {limits.YAML_VALUES:,} values, counting what aliases repeat, which is the limit. "
                "Split the pack.",
            )
        return node
