"""The words and signs of a CPLEX LP file."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.engine.problem import Relation
from trainer.maths.problem_text.solver_files.file_model import unsupported

RELATIONS: dict[str, Relation] = {
    **dict.fromkeys(("<", "<=", "=<", "≤"), "<="),
    **dict.fromkeys((">", ">=", "=>", "≥"), ">="),
    **dict.fromkeys(("=", "=="), "="),
}
_SPELLINGS = {
    "maximize": "max, maximize, maximise, maximum",
    "minimize": "min, minimize, minimise, minimum",
    "rows": "subject to, such that, st, st., s.t., s.t",
    "bounds": "bound, bounds",
    "general": "gen, general, generals, integer, integers",
    "binary": "bin, binary, binaries",
    "end": "end",
    "semi-continuous variables": "semi, semis, semi - continuous",
    "SOS constraints": "sos",
    "lazy constraints": "lazy constraints",
    "user cuts": "user cuts",
    "general constraints": "general constraints",
    "piecewise-linear objectives": "pwlobj",
}
_SECTIONS = {tuple(words.split()): section for section, text in _SPELLINGS.items() for words in text.split(",")}
_FOREIGN = {"[": "quadratic terms", "^": "quadratic terms", "->": "indicator constraints", "::": "SOS constraints"}

_LETTER = r"[^\s+\-*^<>=≤≥:\[\]]"
# A name takes almost any character. Gurobi adds indices in square brackets, which otherwise hold quadratic terms.
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?)
    |(?P<nothing>\[\s*\](?:\s*/\s*2\b)?)
    |(?P<foreign>->|::|[\[^])
    |(?P<relation>[<>=]=|=[<>]|[<>=≤≥])
    |(?P<sign>[-+−–])
    |(?P<name>(?!/){_LETTER}+(?:\[[^\s\[\]*^]+\]{_LETTER}*)*)
    |(?P<mark>\S)""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    section: str = ""
    """The one that a keyword opens."""


class Tokens:
    """Read on demand, so that a file past a limit is refused without the rest being looked at."""

    def __init__(self, text: str) -> None:
        self._source = _tokens(text)
        self._ahead: deque[Token] = deque()
        self._last = Token("keyword", "", text.count("\n") + 1, "end")
        self.line = 0
        """Of the token last taken."""

    def peek(self, skip: int = 0) -> Token:
        while len(self._ahead) <= skip:
            self._ahead.append(next(self._source, self._last))
        return self._ahead[skip]

    def take(self) -> Token:
        self.line = self.peek().line
        return self._ahead.popleft()

    def expect(self, kind: str, what: str, mend: str) -> Token:
        if self.peek().kind != kind:
            raise self.unexpected(what, mend)
        return self.take()

    def unexpected(self, what: str, mend: str) -> Fault:
        token = self.peek()
        if token.kind == "foreign":
            return unsupported(_FOREIGN[token.text], token.line)
        found = quoted(token.text) if token.text else "the end of the file"
        return Fault(token.line, f"expected {what}, but found {found}. {mend}")


def _tokens(text: str) -> Iterator[Token]:
    opened: set[str] = set()
    for number, line in enumerate(text.split("\n"), 1):
        if not (line := line.partition("\\")[0].strip()):
            continue
        tokens = (
            Token("number", "0", number)
            if match.lastgroup == "nothing"
            else Token(match.lastgroup or "", match[0], number)
            for match in _TOKEN.finditer(line)
        )
        head = _with_keyword(list(islice(tokens, 4)), opened)
        if head[0].section:
            opened.add(head[0].section)
        yield from chain(head, tokens)


def _with_keyword(head: list[Token], opened: set[str]) -> list[Token]:
    """A keyword starts its line. The same word may name a row or a variable, which what follows it shows."""
    words = tuple(token.text.lower() for token in head)
    size = next((size for size in (3, 2, 1) if words[:size] in _SECTIONS), 0)
    if not size:
        return head
    section, rest = _SECTIONS[words[:size]], head[size:]
    if section == "rows" and size > 1 and words[size : size + 1] == (":",):
        rest = rest[1:]
    if rest and opened and size == 1:
        may_open_with_sign = section in ("rows", "bounds") and section not in opened
        if rest[0].kind == "relation" or words[1] == ":" or (rest[0].kind == "sign" and not may_open_with_sign):
            return head
        if words[1:] == ("free",) and "bounds" in opened:
            return head
    return [Token("keyword", " ".join(token.text for token in head[:size]), head[0].line, section), *rest]
