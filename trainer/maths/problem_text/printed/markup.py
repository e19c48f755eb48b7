"""LaTeX, Markdown, HTML and currency taken off, leaving the printed lines."""

import html
import re

from trainer.common.text import printable
from trainer.maths.algebra.spelling import plain
from trainer.maths.problem_text.printed.latex_typesetter import BREAK, typeset
from trainer.maths.problem_text.printed.text_pieces import CROSS, Piece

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
_COMMENT = re.compile(r"^ ?(?:#+|%+|//+)", re.MULTILINE)
_REWRITES = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in [
        (r"^ ?(?:```\w{0,20}|\.\. math::|[-=_*|: ]{3,200})$", ""),
        (r"<u>([<>])</u>", r"\1="),
        (r"<sub>(\w{1,20})</sub>", r"_\1"),
        (r"</?(?:br|p|div|tr|ul|ol|pre|li) ?/?>", BREAK),
        (r"</?(?:b|i|em|strong|code|math|span|td)>", ""),
        (r"(?<![\w)*])(\*{1,3})(?=[^\s*])([^*\n]{1,300})(?<=\S)\1(?![^\W_])", r"\2"),
        (r"^ ?(?:> )+(?![0-9.]+ ?$)|^ ?#{1,9}(?![^\n]*[<>≤≥]) ?", ""),
        (r"/\*[^\n]{0,300}?\*/|(?<=\S )(?://|#(?= ?[^\W\d])).*|^ ?//.*", ""),
        (r"(?:\bR\$|\bUS\$|\bRs\.?|\bUSD|\bEUR) ?(?=[0-9])", ""),
        # A dash outside the mathematics is a bullet; one inside it, or a true minus, is a sign.
        (r"^ ?[-–] (?=\$(?![0-9.,]+ ?[^$]*$)|\\\(|`)", "• "),
        (r"(^ ?(?=−)|[$&] ?|\\[\[(] ?)[-−] ", r"\1-"),
        (r"\$ \$(?!\$)(?<!\$\$ \$)", f"${BREAK}$"),
        (r"\\\) \\\(", BREAK),
        (r"(?<![<-])-{1,9}>(?!=)", "→"),
        # `×₁` is x1 for certain, which `×1` is not.
        (r"×(?=[₁-₉])", "×_"),
    ]
]
_SPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"(?<=\w) _(?=[\w{])", "_"),
        (r"([<>]) =", r"\1="),
        (r":=", "="),
        (r"(?<=\w) \^ (?=[^\W\d]\w{0,9} ?>= ?0)", ", "),
        (r"(?i)(?:is )?(?:less than or equal to|at most)(?= [-0-9])", "<="),
        (r"(?i)(?:is )?(?:greater than or equal to|at least)(?= [-0-9])", ">="),
    ]
]


def printed_lines(text: str) -> list[Piece]:
    text = printable(re.sub(r"\r\n?", "\n", text).replace("\f", " "))
    text = re.sub(r"&(?:[a-zA-Z]{2,8}|#[0-9]{2,5});", lambda entity: _entity(entity[0]), text)
    text = re.sub(r"[^\S\n]+", " ", text)
    if all(_COMMENT.match(line) for line in text.split("\n") if line.strip()):
        text = _COMMENT.sub("", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if re.search(r"\\\\|\\begin|\\\[|\$\$", text):
        text = re.sub(r"(?m)((?:\\\\|\\begin\{\w{1,20}\*?\}|\\\[|^ ?\$\$) ?\n? ?)- ", r"\1-", text)
    is_latex = re.search(r"\\|_\{|\$\$|& ?[-+<>=≤≥&]|(?m:^ ?&)", text)
    text = typeset(text) if is_latex else text.replace("&", " and ")
    return [
        Piece(number, spelt)
        for number, line in enumerate(text.translate(_CHARACTERS).split("\n"), 1)
        for part in line.split(BREAK)
        if (spelt := _spelt(part)).strip(" ,;:.{}|")
    ]


def _entity(entity: str) -> str:
    return printable(html.unescape(entity)).replace("\n", " ")


def _spelt(text: str) -> str:
    text = plain(text.replace(" & ", " and "))
    if text.startswith("|") and text.endswith("|") and " | " in text:
        text = text.replace("|", " ")
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)
    return plain(text)
