"""A CPLEX LP file cut into tokens: numbers, names, signs, and the keywords that open its sections."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.engine.problem import Relation
from trainer.maths.problem_text.headings import SENSE_KEYWORDS, SUBJECT_TO_KEYWORDS
from trainer.maths.problem_text.solver_files.file_model import unsupported

RELATIONS: dict[str, Relation] = {
    **dict.fromkeys(("<", "<=", "=<", "≤"), "<="),
    **dict.fromkeys((">", ">=", "=>", "≥"), ">="),
    **dict.fromkeys(("=", "=="), "="),
}
_KEYWORDS: dict[str, tuple[str, ...]] = {
    "maximize": SENSE_KEYWORDS["maximize"],
    "minimize": SENSE_KEYWORDS["minimize"],
    "rows": SUBJECT_TO_KEYWORDS,
    "bounds": ("bound", "bounds"),
    "general": ("gen", "general", "generals", "integer", "integers"),
    "binary": ("bin", "binary", "binaries"),
    "end": ("end",),
    # The rest are not supported, and go by the names that a fault gives them.
    "semi-continuous variables": ("semi", "semis", "semi - continuous"),
    "SOS constraints": ("sos",),
    "lazy constraints": ("lazy constraints",),
    "user cuts": ("user cuts",),
    "general constraints": ("general constraints",),
    "piecewise-linear objectives": ("pwlobj",),
}
"""The keywords that open each section, with a space between their tokens."""
_SECTION_OPENED_BY = {
    tuple(keyword.split()): section for section, keywords in _KEYWORDS.items() for keyword in keywords
}
_MOST_TOKENS_IN_A_KEYWORD = 3
_UNSUPPORTED = {"[": "quadratic terms", "^": "quadratic terms", "->": "indicator constraints", "::": "SOS constraints"}

_NAME_CHARACTER = r"[^\s+\-*^<>=≤≥:\[\]]"
"""`x`, `.` or `(`: a name takes almost any character."""
_GUROBI_INDEX = r"\[[^\s\[\]*^]+\]"
"""`[1,a]` in `x[1,a]`. Square brackets otherwise hold quadratic terms."""
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?)  # 1,5 too, to be refused whole
    |(?P<empty_quadratic>\[\s*\](?:\s*/\s*2\b)?)
    |(?P<unsupported>->|::|[\[^])
    |(?P<relation>[<>=]=|=[<>]|[<>=≤≥])
    |(?P<sign>[-+−–])
    |(?P<name>(?!/){_NAME_CHARACTER}+(?:{_GUROBI_INDEX}{_NAME_CHARACTER}*)*)
    |(?P<mark>\S)""",
    re.VERBOSE,
)
"""`2.5`, `[ ] / 2`, `->`, `<=`, `+`, `x[1,a]` or `:`, one for each kind in turn."""


class Token(NamedTuple):
    kind: str
    """`keyword`, or the name of a group in `_TOKEN`."""
    text: str
    line: int
    section: str = ""
    """For a keyword, the section that it opens."""


class Tokens:
    """A file's tokens, read on demand, so that a file past a limit is refused without the rest being looked at."""

    def __init__(self, text: str) -> None:
        self._source = _tokens(text)
        self._ahead: deque[Token] = deque()
        self._end_of_file = Token("keyword", "", text.count("\n") + 1, section="end")
        self.line = 0
        """The line of the token last taken."""

    def peek(self, skip: int = 0) -> Token:
        while len(self._ahead) <= skip:
            self._ahead.append(next(self._source, self._end_of_file))
        return self._ahead[skip]

    def take(self) -> Token:
        self.line = self.peek().line
        return self._ahead.popleft()

    def expect(self, kind: str, wanted: str, advice: str) -> Token:
        """Take the next token, which must be of this kind."""
        if self.peek().kind != kind:
            raise self.unexpected(wanted, advice)
        return self.take()

    def unexpected(self, wanted: str, advice: str) -> Fault:
        token = self.peek()
        if token.kind == "unsupported":
            return unsupported(_UNSUPPORTED[token.text], token.line)
        found = quoted(token.text) if token.text else "the end of the file"
        return Fault(token.line, f"expected {wanted}, but found {found}. {advice}")


def without_comment(line: str) -> str:
    return line.partition("\\")[0]


def _tokens(text: str) -> Iterator[Token]:
    opened: set[str] = set()
    for number, whole_line in enumerate(text.split("\n"), 1):
        line = without_comment(whole_line).strip()
        if not line:
            continue
        tokens = (_token(match, number) for match in _TOKEN.finditer(line))
        head = _with_keyword(list(islice(tokens, _MOST_TOKENS_IN_A_KEYWORD + 1)), opened)
        if head[0].section:
            opened.add(head[0].section)
        yield from chain(head, tokens)


def _token(match: re.Match[str], line: int) -> Token:
    if match.lastgroup == "empty_quadratic":
        return Token("number", "0", line)
    return Token(match.lastgroup or "", match[0], line)


def _with_keyword(head: list[Token], opened: set[str]) -> list[Token]:
    """The first tokens of a line, with those that spell a keyword made into one. `opened` has the sections so far."""
    words = tuple(token.text.lower() for token in head)
    size = _keyword_size(words)
    if not size:
        return head
    section = _SECTION_OPENED_BY[words[:size]]
    rest = head[size:]
    if size == 1 and _is_used_as_a_name(section, rest, opened):
        return head
    if section == "rows" and size > 1 and rest and rest[0].text == ":":  # `Subject To:`
        del rest[0]
    keyword = Token("keyword", " ".join(token.text for token in head[:size]), head[0].line, section)
    return [keyword, *rest]


def _keyword_size(words: tuple[str, ...]) -> int:
    """How many of the first words to take as a keyword, or 0 if they start with none."""
    for size in range(_MOST_TOKENS_IN_A_KEYWORD, 0, -1):
        if words[:size] in _SECTION_OPENED_BY:
            return size
    return 0


def _is_used_as_a_name(section: str, following: list[Token], opened: set[str]) -> bool:
    """Whether what follows a section's keyword shows that it names a row or a variable, as in `bin + x <= 3`."""
    if not following or not opened:
        return False
    after = following[0]
    if after.kind == "relation" or after.text == ":":
        return True
    if after.kind == "sign":
        may_open_with_a_sign = section in ("rows", "bounds") and section not in opened
        return not may_open_with_a_sign
    return "bounds" in opened and len(following) == 1 and after.text.lower() == "free"
