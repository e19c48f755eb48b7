"""A text in LaTeX as the text that it prints. This follows its braces; `algebra.latex` has the commands' meanings."""

import re

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.maths.algebra import latex

_SIGN_OF_LATEX = re.compile(r"\\|_\{|\$\$|& ?[-+<>=≤≥&]|(?m:^ ?&)")
r"""`\max`, `x_{1}`, `$$` or `x &<= 4`, but not `x & y`."""
_COMMENT = re.compile(r"(?:^|(?<=[^\\0-9] )|(?<=[0-9]  )|(?<=\\\\))%.*", re.MULTILINE)
"""`% wood` in `x <= y % wood`, but not `40 % of x`."""
_DISPLAY_MATH = re.compile(r"\\\\|\\begin|\\\[|\$\$")
r"""`\\`, `\begin`, `\[` or `$$`."""
_MINUS_STARTING_A_ROW = re.compile(r"((?:\\\\|\\begin\{\w{1,20}\*?\}|\\\[|^ ?\$\$) ?\n? ?)- ", re.MULTILINE)
r"""`\\ - ` in `x <= 4 \\ - x + y <= 1`."""
_END_OF_ROW = r"\\\\(?:\[[-0-9. ]{1,9}[a-z]{2}\])?"
r"""`\\` or `\\[2pt]`."""
_TOKEN = re.compile(rf"{_END_OF_ROW}|\\[a-zA-Z]+\*?|\\.|\$\$|.", re.DOTALL)
r"""`\\`, `\leq`, `\,`, `$$` or `x`: the end of a row, a command, or one character."""
_SIMPLE_SUBSCRIPT = re.compile(r"\w+|\+")
"""`12` or `+`, which need no braces."""


def is_latex(text: str) -> bool:
    return bool(_SIGN_OF_LATEX.search(text))


def typeset(text: str) -> str:
    """The text that LaTeX would print. Every newline is kept, so that line numbers hold."""
    if _DISPLAY_MATH.search(text):
        # There a dash is a minus sign. With no gap after it, it cannot be taken for a bullet.
        text = _MINUS_STARTING_A_ROW.sub(r"\1-", text)
    return _Typesetter(_COMMENT.sub("", text)).read_group(depth=0)


class _Typesetter:
    """Each `read_` method takes tokens, and returns what they print."""

    def __init__(self, text: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(text)[::-1]
        """The tokens still to be read, with the next one last."""

    def take(self, *expected: str) -> bool:
        """Take the next tokens if they are exactly these."""
        if self.tokens[-len(expected) :] != list(reversed(expected)):
            return False
        del self.tokens[-len(expected) :]
        return True

    def next_is(self, token: str) -> bool:
        return bool(self.tokens) and self.tokens[-1] == token

    def read_group(self, depth: int) -> str:
        """Read past the closing brace; or, at depth 0, to the end of the text."""
        in_braces = depth > 0
        parts: list[str] = []
        numerator = None
        while self.tokens:
            if in_braces and self.take("}"):
                break
            if in_braces and numerator is None and self.take(r"\over"):
                numerator = "".join(parts)
                parts = []
            else:
                parts.append(self.read_item(depth))
        text = "".join(parts)
        return text if numerator is None else latex.fraction(numerator, text)

    def read_argument(self, depth: int) -> str:
        while self.next_is(" "):
            self.tokens.pop()
        return self.read_item(depth + 1) if self.tokens else ""

    def read_item(self, depth: int) -> str:
        # An argument in braces goes two levels deeper: one as an argument, and one as a group.
        if depth > 2 * limits.NESTING:
            raise TrainerError(f"braces are nested more than {limits.NESTING} deep. Close each one that is opened.")
        token = self.tokens.pop()
        if token == "{":
            return self.read_group(depth + 1)
        if token == "}":
            return ""
        if token == latex.CELL_SEPARATOR:
            return " "
        if token == "_" and self.next_is("{"):
            return _subscript(self.read_argument(depth))
        if token == "$$" or token.startswith(r"\\"):
            return latex.LINE_BREAK
        if token.startswith("\\"):
            return self.read_command(token[1:].rstrip("*"), depth)
        return token

    def read_command(self, name: str, depth: int) -> str:
        if name in latex.FRACTION_COMMANDS:
            numerator = self.read_argument(depth)
            denominator = self.read_argument(depth)
            return latex.fraction(numerator, denominator)
        if name in latex.TEXT_COMMANDS:
            return f" {self.read_argument(depth)} "
        if name in latex.BRACKET_COMMANDS:
            bracket = self.read_argument(depth)
            return "" if bracket == "." else bracket
        if name == "underset":
            below = self.read_argument(depth)
            operator = self.read_argument(depth).rstrip(" ")
            return f"{operator}{_subscript(below)} "
        if name == "begin":
            return latex.PRINTS[name] + _only_newlines(self.read_environment_head(depth))
        if name in latex.HIDDEN_ARGUMENTS:
            hidden = "".join(self.read_argument(depth) for _ in range(latex.HIDDEN_ARGUMENTS[name]))
            return latex.PRINTS.get(name, " ") + _only_newlines(hidden)
        return latex.PRINTS.get(name, f"\\{name} ")

    def read_environment_head(self, depth: int) -> str:
        r"""Read the `{array}[t]{ll}` after a `\begin`."""
        head = self.read_argument(depth)
        for position in "tbc":
            if self.take("[", position, "]"):
                break
        if head.startswith(latex.ENVIRONMENTS_WITH_COLUMNS) and self.next_is("{"):
            head += self.read_argument(depth)
        return head


def _subscript(text: str) -> str:
    text = text.strip(" ")
    return f"_{text}" if _SIMPLE_SUBSCRIPT.fullmatch(text) else "_{" + text + "}"


def _only_newlines(text: str) -> str:
    return "\n" * text.count("\n")
