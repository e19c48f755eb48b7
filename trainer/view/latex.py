"""Writes a document as LaTeX. Nothing that an author or a student wrote reaches TeX as a command."""

import re
import string
from collections.abc import Iterable, Iterator

from markdown_it import MarkdownIt
from markdown_it.token import Token

from trainer.view.cells import cell_text, is_chosen
from trainer.view.document import Block, Formulas, Heading, Intro, Paragraph
from trainer.view.grid import Cell, Grid

_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx,iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\else\usepackage{fontspec}\fi
\setlength{\parindent}{0pt}\setlength{\parskip}{6pt}\renewcommand{\arraystretch}{1.4}
\newsavebox{\wide}
\newcommand{\fit}[1]{\sbox{\wide}{#1}\ifdim\wd\wide>\linewidth
  \resizebox{\linewidth}{!}{\usebox{\wide}}\else\usebox{\wide}\fi}
% pdfLaTeX shows a letter that it has no font for by its number. LuaLaTeX and XeLaTeX need no help.
\newcommand{\spare}[2]{\ifPDFTeX\ifcsname u8:\detokenize{#1}\endcsname\else
  \DeclareUnicodeCharacter{#2}{[U+#2]}\fi\fi}"""

_HEADING_COMMANDS = {1: r"\section*", 2: r"\subsection*", 3: r"\subsubsection*"}

_MATH_SYMBOLS = {
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "≫": r"\gg",
    "×": r"\times",
    "÷": r"\div",
    "·": r"\cdot",
    "→": r"\to",
    "∞": r"\infty",
    "ε": r"\varepsilon",
    "θ": r"\theta",
    "⁻": "{}^{-}",
    "¹": "{}^1",
    "²": "{}^2",
    "′": "{}'",
    "″": "{}''",
    **{subscript: "{}_" + str(digit) for digit, subscript in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
"""What to write in math mode for each symbol."""

_SAFE_IN_MATH = frozenset(string.ascii_letters + string.digits + "-+=<>(),./' ")
"""The characters that stand for themselves in math mode."""

_TEXT_ESCAPES = str.maketrans(
    {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "\n": " ",
        **{special: "\\" + special for special in "#$%&_{}"},
        # In braces, these cannot be taken for an argument of the command before them, or form a ligature.
        **{character: "{" + character + "}" for character in "[]*<>"},
        **{symbol: f"${command}$" for symbol, command in _MATH_SYMBOLS.items()},
    }
)

_MARKDOWN_TOKENS = {
    "em_open": r"\emph{",
    "em_close": "}",
    "strong_open": r"\textbf{",
    "strong_close": "}",
    "list_item_open": r"\textbullet{} ",
    "paragraph_close": "\n\n",
    "heading_close": "\n\n",
    "hardbreak": "\n\n",
    "softbreak": " ",
}
"""What to write for each type of markdown-it's tokens. Of any other token, only the text is kept."""

_FORMULA_PIECE = re.compile(
    r"""
      (?P<bracket>\()? (?P<top>[0-9]+) / (?P<bottom>[0-9]+) (?(bracket)\))  # a fraction: 1/2 or (1/2)
    | (?P<letter>[A-Za-z]) (?P<index>[0-9]+) (?![0-9A-Za-z_])               # a variable with an index: x12
    | [ ]? [A-Za-z][A-Za-z_]\w* [ ]?                                        # a word, with its spaces: oak_desks
    | .                                                                     # any other character
    """,
    re.VERBOSE,
)


def as_latex(blocks: Iterable[Block]) -> Iterator[str]:
    body = "\n\n".join(_block(block) for block in blocks)
    yield _PREAMBLE
    for character in sorted(set(body)):
        if not character.isascii():
            yield _command(r"\spare", character, f"{ord(character):04X}")
    yield r"\begin{document}"
    yield body
    yield r"\end{document}"


def _command(name: str, *arguments: str) -> str:
    """The command with each of its arguments in braces."""
    return name + "".join("{" + argument + "}" for argument in arguments)


def _block(block: Block) -> str:
    match block:
        case Heading(text, level):
            return _command(_HEADING_COMMANDS[level], _escaped(text))
        case Intro(markdown):
            return _from_markdown(MarkdownIt().parse(markdown))
        case Paragraph(text):
            return _escaped(text)
        case Formulas(lines):
            formulas = " \\\\\n".join(_math(line) for line in lines)
            return "\n".join([r"\begin{quote}\raggedright", formulas, r"\end{quote}"])
        case Grid():
            return _table(block)


def _escaped(text: str) -> str:
    return text.translate(_TEXT_ESCAPES)


def _from_markdown(tokens: Iterable[Token]) -> str:
    pieces = []
    for token in tokens:
        if token.children:
            pieces.append(_from_markdown(token.children))
        elif token.type in _MARKDOWN_TOKENS:
            pieces.append(_MARKDOWN_TOKENS[token.type])
        else:
            pieces.append(_escaped(token.content))
    return "".join(pieces)


def _math(formula: str) -> str:
    """A formula as the screen shows it, such as `(1/2)x1 ≤ 4`, in math mode."""
    if not formula:
        return ""
    return f"${_FORMULA_PIECE.sub(_math_piece, formula)}$"


def _math_piece(match: re.Match[str]) -> str:
    if match["top"]:
        return _command(r"\tfrac", match["top"], match["bottom"])
    if match["letter"]:
        return match["letter"] + _command("_", match["index"])
    piece = match[0]
    if piece in _MATH_SYMBOLS:
        return f"{_MATH_SYMBOLS[piece]} "  # The space ends a command's name.
    if piece in _SAFE_IN_MATH:
        return piece
    return _command(r"\text", _escaped(piece))


def _table(grid: Grid) -> str:
    """A `tabular`, which the preamble's `fit` shrinks if it is wider than the page."""
    rows_under_a_rule = {grid.head, len(grid.rows) - grid.foot}
    lines = [r"\fit{" + _command(r"\begin", "tabular", _column_specification(grid))]
    for index, row in enumerate(grid.rows):
        if index in rows_under_a_rule:
            lines.append(r"\hline")
        lines.append(" & ".join(_table_cell(grid, cell) for cell in row) + r" \\")
    lines.append(r"\end{tabular}}")
    return "\n".join(lines)


def _column_specification(grid: Grid) -> str:
    """Such as `r|rrrr|r`."""
    alignment = "l" if grid.prose else "r"
    middle = len(grid.rows[0]) - grid.left - grid.right
    return "|".join(alignment * count for count in (grid.left, middle, grid.right) if count > 0)


def _table_cell(grid: Grid, cell: Cell) -> str:
    math = _math(cell_text(cell))
    return _command(r"\fbox", math) if is_chosen(grid, cell) else math
