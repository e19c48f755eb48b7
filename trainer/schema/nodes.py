"""YAML as a tree of text. No scalar is ever converted, so `no`, `010` and `1.10` stay as written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import yaml

from trainer.common import limits
from trainer.common.findings import Fault
from trainer.common.text import printable

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = (None, "tag:yaml.org,2002:str")
_CHARACTERS_PER_VALUE = 20
"""A long scalar counts as several values, since each alias of it reads it again."""

_NO_BREAK_SPACE = re.compile("[\u00a0\u2007\u202f]")
"""A space from a word processor or a web page, which YAML does not take for a space."""
_INVISIBLE = re.compile("[\u200b\ufeff]")
"""A zero-width space, or a stray byte-order mark."""
_TABLEAU_BLOCK = re.compile(r"^( *(?:- )?)tableau: *\|(?=[-+]?(?: +#.*| *)$)", re.MULTILINE | re.IGNORECASE)
"""A line such as `  tableau: |` or `- tableau: |-  # final`, up to its `|`, if no margin is stated after that."""
_TAB_INDENT = re.compile(r" *\t")
"""A tab at the start of a line, or after its first spaces."""
_UNQUOTED_AT_LEAST = re.compile(r"[:\[,]\s*>=")
"""A value that starts with >=, as in `op: >=` or `[<=, >=]`."""


@dataclass(frozen=True)
class Node:
    """A value in a YAML file, with its line: a scalar, a list or a mapping.

    `b: [4, 6]` on line 1 is `Node(1, {0: (Node(1, "b"), Node(1, [Node(1, "4"), Node(1, "6")]))})`.
    The methods take `what`, which is what to call the value in a message if it is of the wrong kind.
    """

    line: int
    value: "str | list[Node] | dict[int, tuple[Node, Node]]"
    """A mapping is held as numbered pairs of a key and a value, so that a key given twice can be reported."""
    size: int = field(default=1, compare=False)
    """How many values the node stands for once aliases are expanded."""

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
    text = _NO_BREAK_SPACE.sub(" ", text)
    text = _INVISIBLE.sub("", text)
    try:
        return _Composer(yaml.parse(text, Loader=_LOADER)).document()
    except yaml.MarkedYAMLError as error:
        # YAML takes a block's margin from its first line, but a tableau's heading is indented further than its rows.
        # So try again with the margin stated, as `tableau: |1`.
        with_margins = _TABLEAU_BLOCK.sub(r"\g<0>1", text)
        if with_margins != text:
            return read_yaml(with_margins)
        raise _syntax_fault(text, error) from error
    except yaml.YAMLError as error:
        line = _line_with_control_character(text)
        raise Fault(line, "this line holds a control character. Delete it, or retype the line.") from error


def _line_with_control_character(text: str) -> int:
    for number, line in enumerate(text.split("\n"), start=1):
        if printable(line) != line:
            return number
    return 1


def _syntax_fault(text: str, error: yaml.MarkedYAMLError) -> Fault:
    """The parser's error in words that an author can act on."""
    lines = text.rstrip("\n").split("\n")
    problem = error.problem or ""
    context = error.context or ""
    # If something was left open, the parser notices it only later. The line to mend is the one where it was opened.
    is_unclosed = any(words in context for words in ("flow", "quoted", "simple key"))
    mark = error.context_mark if is_unclosed else error.problem_mark
    line = min(mark.line + 1, len(lines)) if mark else 1

    if _TAB_INDENT.match(lines[line - 1]):
        return Fault(line, "this line is indented with a tab, which YAML forbids. Use spaces.")
    if _UNQUOTED_AT_LEAST.search(lines[line - 1]):
        return Fault(line, 'YAML gives a leading > a meaning of its own. Put it in quotes: ">=".')
    if "escape" in problem:
        return Fault(line, "a backslash is special inside double quotes. Use single quotes instead.")
    if is_unclosed:
        advice = "Check that each bracket and quote is closed, and each key has a colon."
    else:
        advice = "Check the indentation, and put text that holds ': ' or starts with a symbol in quotes."
    return Fault(line, f"not valid YAML ({printable(problem)}). {advice}")


class _Composer:
    """Builds the tree from parser events, which lets it stop at the limits before any harm is done."""

    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.anchors: dict[str, Node] = {}
        self.values_seen = 0

    def document(self) -> Node:
        document_starts = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        first = next(document_starts, None)
        if first is None:
            return Node(1, "")
        root = self._node(first, depth=0)
        for start in document_starts:
            extra = self._node(start, depth=0)
            if not extra.empty:
                raise Fault(extra.line, "a second YAML document starts here. Remove the '---' above it.")
        return root

    def _node(self, event: yaml.NodeEvent, depth: int) -> Node:
        """The node that starts with this event."""
        line = event.start_mark.line + 1 if event.start_mark else 1
        if depth > limits.NESTING:
            raise Fault(line, f"nested more than {limits.NESTING} deep, which is the limit. Check the brackets.")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, line)
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            raise Fault(line, "YAML tags (a leading !) mean nothing in a pack. Remove it, or use quotes.")

        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, line)
        else:
            node = self._collection(event, line, depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _alias(self, event: yaml.AliasEvent, line: int) -> Node:
        if event.anchor not in self.anchors:
            raise Fault(line, f"*{event.anchor} names no earlier anchor. Put text that starts with * in quotes.")
        node = self.anchors[event.anchor]
        self._count_values(node.size, line)
        return node

    def _scalar(self, event: yaml.ScalarEvent, line: int) -> Node:
        size = 1 + len(event.value) // _CHARACTERS_PER_VALUE
        self._count_values(size, line)
        if event.style == "|":
            line += 1  # A block of text starts below its `|`.
        return Node(line, event.value, size)

    def _collection(self, start: yaml.NodeEvent, line: int, depth: int) -> Node:
        """A list or a mapping. The children of a mapping are its keys and values by turns."""
        children = []
        for event in self.events:
            if not isinstance(event, yaml.NodeEvent):  # The collection ends here.
                break
            children.append(self._node(event, depth + 1))
        self._count_values(1, line)
        size = 1 + sum(child.size for child in children)
        if isinstance(start, yaml.MappingStartEvent):
            pairs = zip(children[::2], children[1::2], strict=False)
            return Node(line, dict(enumerate(pairs)), size)
        return Node(line, children, size)

    def _count_values(self, count: int, line: int) -> None:
        self.values_seen += count
        if self.values_seen > limits.YAML_VALUES:
            raise Fault(
                line,
                f"more than {limits.YAML_VALUES:,} values, counting what aliases repeat, which is the limit. "
                "Split the pack.",
            )
