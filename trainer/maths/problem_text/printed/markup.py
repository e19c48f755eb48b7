"""LaTeX, Markdown, HTML, comments and currency signs taken off a text, leaving the lines that it prints."""

import html
import re

from trainer.common.text import printable
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.algebra.latex import LINE_BREAK
from trainer.maths.algebra.spelling import plain
from trainer.maths.problem_text.printed.common_patterns import CROSS
from trainer.maths.problem_text.printed.latex_typesetter import is_latex, typeset
from trainer.maths.problem_text.printed.text_pieces import Piece

_CHARACTERS = str.maketrans(
    {
        **{chr(ord("①") + index): f" ({index + 1}) " for index in range(20)},
        **dict.fromkeys("●○◦▪■‣►➢✓\uf0b7", "•"),
        **dict.fromkeys("⎧⎨⎩⎪⎫⎬⎭│`€£¥₹", " "),
        **dict.fromkeys("⟶⇒", "→"),
        **dict.fromkeys("×✕✖⨉", CROSS),
        "∧": " and ",
        "∊": "∈",
    }
)

_HTML_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#[0-9]{2,5});")
"""`&le;` or `&#8804;`."""
_SPACES = re.compile(r"[^\S\n]+")
"""`  `: any run of white space within a line."""
_COMMENT_MARK = re.compile(r"^ ?(?:#+|%+|//+)", re.MULTILINE)
"""`#`, `%` or `//`, at the start of a line."""

_FENCE_OR_RULE = re.compile(r"^ ?(?:```\w{0,20}|\.\. math::|[-=_*|: ]{3,200})$", re.MULTILINE)
"""`.. math::`, `|---|---|`, or the three backticks around a block of code."""
_UNDERLINED_RELATION = re.compile(r"<u>([<>])</u>")
"""`<u><</u>`, which prints like ≤."""
_HTML_SUBSCRIPT = re.compile(r"<sub>(\w{1,20})</sub>")
"""`<sub>1</sub>`."""
_HTML_BLOCK_TAG = re.compile(r"</?(?:br|p|div|tr|ul|ol|pre|li) ?/?>")
"""`<br/>` or `</p>`."""
_HTML_INLINE_TAG = re.compile(r"</?(?:b|i|em|strong|code|math|span|td)>")
"""`<b>` or `</span>`."""
_EMPHASIS = re.compile(r"(?<![\w)*])(?P<stars>\*{1,3})(?=[^\s*])(?P<words>[^*\n]{1,300})(?<=\S)(?P=stars)(?![^\W_])")
"""`**Maximize**`, but not `2*x + 3*y`."""
_QUOTE_OR_TITLE_MARK = re.compile(r"^ ?(?:> )+(?![0-9.]+ ?$)|^ ?#{1,9}(?![^\n]*[<>≤≥]) ?", re.MULTILINE)
"""`> ` in `> max x`, or `## ` in `## Problem`, but not `> 4` or `# x <= 4`."""
_CODE_COMMENT = re.compile(rf"/\*[^\n]{{0,300}}?\*/|(?<=\S )(?://|#(?= ?{LETTER})).*|^ ?//.*", re.MULTILINE)
"""`/* diet */`, `// diet`, or `# wood` in `x <= 4 # wood`, but not `material #2`."""
_CURRENCY = re.compile(r"(?:\bR\$|\bUS\$|\bRs\.?|\bUSD|\bEUR) ?(?=[0-9])")
"""`Rs. ` in `Rs. 3x`."""
_DASH_BEFORE_MATH = re.compile(r"^ ?[-–] (?=\$(?![0-9.,]+ ?[^$]*$)|\\\(|`)", re.MULTILINE)
"""`- ` in `- $x <= 4$`, which is a bullet, but not `- $3 x`, where the dollar is a currency."""
_SPACED_MINUS = re.compile(r"(^ ?(?=−)|[$&] ?|\\[\[(] ?)[-−] ", re.MULTILINE)
"""`− ` in `− x <= 4`, or `$- ` in `$- x$`. A true minus, or a dash inside the mathematics, is no bullet."""
_GAP_BETWEEN_DOLLARS = re.compile(r"\$ \$(?!\$)(?<!\$\$ \$)")
"""`$ $` in `$x <= 4$ $y <= 3$`."""
_GAP_BETWEEN_FORMULAS = re.compile(r"\\\) \\\(")
r"""`\) \(` in `\(x <= 4\) \(y <= 3\)`."""
_TYPED_ARROW = re.compile(r"(?<![<-])-{1,9}>(?!=)")
"""`->` or `-->`."""
_CROSS_WITH_SUBSCRIPT = re.compile(r"×(?=[₁-₉])")
"""`×` in `×₁`. That is x1 for certain, which `×1` is not."""

_MARKUP_REWRITES = [
    (_FENCE_OR_RULE, ""),
    (_UNDERLINED_RELATION, r"\1="),
    (_HTML_SUBSCRIPT, r"_\1"),
    (_HTML_BLOCK_TAG, LINE_BREAK),
    (_HTML_INLINE_TAG, ""),
    (_EMPHASIS, r"\g<words>"),
    (_QUOTE_OR_TITLE_MARK, ""),
    (_CODE_COMMENT, ""),
    (_CURRENCY, ""),
    (_DASH_BEFORE_MATH, "• "),
    (_SPACED_MINUS, r"\1-"),
    (_GAP_BETWEEN_DOLLARS, f"${LINE_BREAK}$"),
    (_GAP_BETWEEN_FORMULAS, LINE_BREAK),
    (_TYPED_ARROW, "→"),
    (_CROSS_WITH_SUBSCRIPT, "×_"),
]
"""Applied in turn to the whole text, before LaTeX is typeset."""

_DETACHED_SUBSCRIPT = re.compile(r"(?<=\w) _(?=[\w{])")
"""` _` in `x _1`."""
_SPACED_RELATION = re.compile(r"([<>]) =")
"""`< =`."""
_ASSIGNMENT = re.compile(":=")
"""`:=` in `z := 3x`."""
_CARET_FOR_AND = re.compile(rf"(?<=\w) \^ (?={LETTER}\w{{0,9}} ?>= ?0)")
"""` ^ ` in `x ^ y >= 0`."""
_AT_MOST = re.compile(r"(?:is )?(?:less than or equal to|at most)(?= [-0-9])", re.IGNORECASE)
"""`is at most` in `x is at most 4`."""
_AT_LEAST = re.compile(r"(?:is )?(?:greater than or equal to|at least)(?= [-0-9])", re.IGNORECASE)
"""`at least` in `x at least 4`."""

_SYMBOL_REWRITES = [
    (_DETACHED_SUBSCRIPT, "_"),
    (_SPACED_RELATION, r"\1="),
    (_ASSIGNMENT, "="),
    (_CARET_FOR_AND, ", "),
    (_AT_MOST, "<="),
    (_AT_LEAST, ">="),
]
"""Applied in turn to each printed line."""


def printed_lines(text: str) -> list[Piece]:
    """Each printed line that holds more than punctuation, in plain symbols."""
    text = _without_markup(_with_plain_characters(text))
    pieces = []
    for number, source_line in enumerate(text.split("\n"), 1):
        for printed_line in source_line.split(LINE_BREAK):
            line = _with_plain_symbols(printed_line)
            if line.strip(" ,;:.{}|"):
                pieces.append(Piece(number, line))
    return pieces


def _with_plain_characters(text: str) -> str:
    """The text with one kind of newline, single spaces, and no HTML entities."""
    text = printable(text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", " "))
    text = _HTML_ENTITY.sub(_character_of, text)
    return _SPACES.sub(" ", text)


def _character_of(entity: re.Match[str]) -> str:
    return printable(html.unescape(entity[0])).replace("\n", " ")


def _without_markup(text: str) -> str:
    is_all_a_comment = all(_COMMENT_MARK.match(line) for line in text.split("\n") if line.strip())
    if is_all_a_comment:
        text = _COMMENT_MARK.sub("", text)
    for pattern, replacement in _MARKUP_REWRITES:
        text = pattern.sub(replacement, text)
    text = typeset(text) if is_latex(text) else text.replace("&", " and ")
    return text.translate(_CHARACTERS)


def _with_plain_symbols(line: str) -> str:
    line = plain(line.replace(" & ", " and "))
    is_row_of_a_table = line.startswith("|") and line.endswith("|") and " | " in line
    if is_row_of_a_table:
        line = line.replace("|", " ")
    for pattern, replacement in _SYMBOL_REWRITES:
        line = pattern.sub(replacement, line)
    return plain(line)
