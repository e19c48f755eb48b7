"""The many ways to type a symbol, brought down to one.

What `plain` returns is saved with students' answers, so the spelling that it gives must not change.
"""

import re
import unicodedata
from functools import lru_cache

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.maths.algebra import latex

_INVISIBLE = "\u200b\u200c\u200d\u2060\ufeff\u00ad"
_SYMBOLS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict.fromkeys("·⋅×∗∙", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("≤⩽≦", "<="),
        **dict.fromkeys("≥⩾≧", ">="),
        **dict.fromkeys("′’", "'"),
        **dict.fromkeys([*_INVISIBLE, "$", latex.CELL_SEPARATOR], ""),
        **{power: f"^{digit}" for digit, power in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
        **{part: f" {unicodedata.normalize('NFKC', part).replace('⁄', '/')} " for part in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"},
        "″": "''",
        "∞": "inf",
        "~": " ",
    }
)

_REWRITABLE = re.compile(r"[\\_]|=[<>=]")
r"""`\`, `_` or `=<`. Most lines hold none of these, and skip the rewrites."""
_REVERSED_AT_MOST = re.compile("=<")
"""`=<`."""
_REVERSED_AT_LEAST = re.compile("=>")
"""`=>`."""
_DOUBLED_EQUALS = re.compile("==")
"""`==`."""
_UNDERSCORED_INDEX = re.compile(r"(?<![^\W\d])(?<!_)([^\W\d_])_(\d{1,50})(?!\w)")
"""`x_1`, but not `plant_1` or `x_1a`."""

# The order matters: each rewrite works on what the earlier ones have left.
_REWRITES = [
    latex.REWRITE_SPACING,
    (_REVERSED_AT_MOST, "<="),
    latex.REWRITE_AT_MOST,
    (_REVERSED_AT_LEAST, ">="),
    latex.REWRITE_AT_LEAST,
    (_DOUBLED_EQUALS, "="),
    latex.REWRITE_PRODUCT,
    latex.REWRITE_INFINITY,
    latex.REWRITE_OPERATOR,
    latex.REWRITE_SUBSCRIPT,
    (_UNDERSCORED_INDEX, r"\1\2"),
    latex.REWRITE_TEXT,
    latex.REWRITE_FRACTION_OF_DIGITS,
    latex.REWRITE_FRACTION_OF_NUMBERS,
    latex.REWRITE_FRACTION,
]


@lru_cache(maxsize=256)
def plain(text: str) -> str:
    r"""`2·x₁ ≤ \frac{1}{3}` as `2*x1 <= 1/3`."""
    if len(text) > limits.LINE_LENGTH:
        raise TrainerError(f"a line of algebra is past the limit of {limits.LINE_LENGTH:,} characters. Shorten it.")
    text = unicodedata.normalize("NFKC", text.translate(_SYMBOLS))
    if _REWRITABLE.search(text):
        for pattern, replacement in _REWRITES:
            text = pattern.sub(replacement, text)
    return " ".join(text.split())
