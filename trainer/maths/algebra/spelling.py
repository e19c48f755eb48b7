"""The many ways to type a symbol, brought down to one."""

import re
import unicodedata
from functools import lru_cache

from trainer.common import limits
from trainer.common.errors import TrainerError

_SYMBOLS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict.fromkeys("·⋅×∗∙", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("≤⩽≦", "<="),
        **dict.fromkeys("≥⩾≧", ">="),
        **dict.fromkeys("′’", "'"),
        **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad$&", ""),
        **{power: f"^{digit}" for digit, power in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
        **{part: f" {unicodedata.normalize('NFKC', part).replace('⁄', '/')} " for part in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"},
        "″": "''",
        "∞": "inf",
        "~": " ",
    }
)
_REWRITABLE = re.compile(r"[\\_]|=[<>=]")
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\\\\|\\[,;:! ]|\\q?quad|\\left|\\right", " "),
        (r"\\le(q(slant)?)?(?![a-z])|=<", "<="),
        (r"\\ge(q(slant)?)?(?![a-z])|=>", ">="),
        (r"==", "="),
        (r"\\cdot(?![a-z])|\\times", "*"),
        (r"\\infty", "inf"),
        (r"\\(max|min)(?![a-z])", r"\1 "),
        (r"_\{(\w{1,50})\}", r"_\1"),
        (r"(?<![^\W\d])(?<!_)([^\W\d_])_(\d{1,50})(?!\w)", r"\1\2"),
        (r"\\(?:text|textrm|mathrm|mbox)\{([^{}]{0,100})\}", r" \1 "),
        (r"\\[dt]?frac\s?(\d)(\d)", r" \1/\2 "),
        (r"\\[dt]?frac\s?\{(\d{1,200})\}\s?\{(\d{1,200})\}", r" \1/\2 "),
        (r"\\[dt]?frac\s?\{([^{}]{1,200})\}\s?\{([^{}]{1,200})\}", r"((\1)/(\2))"),
    ]
]


@lru_cache(maxsize=256)
def plain(text: str) -> str:
    """`2·x₁ ≤ \\frac{1}{3}` as `2*x1 <= 1/3`."""
    if len(text) > limits.LINE_LENGTH:
        raise TrainerError(f"a line of algebra is past the limit of {limits.LINE_LENGTH:,} characters. Shorten it.")
    text = unicodedata.normalize("NFKC", text.translate(_SYMBOLS))
    for pattern, replacement in _REWRITES if _REWRITABLE.search(text) else ():
        text = pattern.sub(replacement, text)
    return " ".join(text.split())
