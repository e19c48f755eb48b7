"""What each LaTeX command means. Commands are named without their backslash.

Two readers use this. `spelling.plain` rewrites the few commands that turn up in one line of algebra, by the patterns
at the end of this module. `problem_text.printed.latex_typesetter` reads a whole pasted problem, by the tables.
"""

import re

LINE_BREAK = "\x1e"
"""Marks the end of a printed line. It is no newline, since those are counted to tell the line of the source."""
CELL_SEPARATOR = "&"
HORIZONTAL_RULE = r"\hline"

_SPACES = (",", ";", ":", " ", "quad", "qquad")
_AT_MOST = ("le", "leq", "leqslant")
_AT_LEAST = ("ge", "geq", "geqslant")
_OPERATORS = ("max", "min")
_PLAIN_TEXT = ("text", "textrm", "mathrm", "mbox")
_PLAIN_FRACTIONS = ("frac", "dfrac", "tfrac")

PRINTS = {
    # Layout
    **dict.fromkeys(["[", "]", "newline", "cr", "par", "linebreak", "hline", "end", "begin"], LINE_BREAK),
    "item": f"{LINE_BREAK}• ",
    "\n": "\n",
    **dict.fromkeys([*_SPACES, "space", "enspace", "thinspace", "hfill", "(", ")"], " "),
    **dict.fromkeys(["!", "limits", "nolimits", "nonumber", "notag", "noindent"], ""),
    # Sizes, fonts and decoration
    **dict.fromkeys(["big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "large"], ""),
    **dict.fromkeys(["displaystyle", "textstyle", "rm", "bf", "it", "mathit", "mathop"], ""),
    **dict.fromkeys(["mathbf", "boldsymbol", "bm", "vec", "mathbb", "Bbb", "boxed", "underline"], ""),
    # Currency signs, which add nothing to a number
    **dict.fromkeys(["$", "euro", "pounds"], " "),
    # Relations
    **dict.fromkeys([*_AT_MOST, "leqq"], "<="),
    **dict.fromkeys([*_AT_LEAST, "geqq"], ">="),
    **dict.fromkeys(["ne", "neq"], "≠"),
    "lt": "<",
    "gt": ">",
    "in": "∈",
    # Other symbols
    **dict.fromkeys(["cdot", "ast"], "*"),
    **dict.fromkeys(["dots", "ldots", "cdots", "dotsc"], "..."),
    **dict.fromkeys(["to", "rightarrow", "longrightarrow"], "→"),
    **dict.fromkeys(["{", "lbrace"], "{"),
    **dict.fromkeys(["}", "rbrace"], "}"),
    "times": "×",
    "forall": "∀",
    "infty": "inf",
    "mid": "|",
    "colon": ":",
    "%": "%",
    "&": " & ",
    "_": "_",
    # Words and letters
    **{word: f" {word} " for word in [*_OPERATORS, "maximize", "minimize"]},
    **dict.fromkeys(["land", "wedge"], " and "),
    "st": " s.t. ",
    **{number_set: number_set for number_set in "RZN"},
    **dict(zip(["alpha", "beta", "lambda", "mu", "pi", "xi", "zeta", "omega", "theta"], "αβλμπξζωθ", strict=True)),
}
"""The text that each command prints by itself."""

TEXT_COMMANDS = frozenset(
    {*_PLAIN_TEXT, "textbf", "textit", "textsf", "texttt", "textnormal", "mathsf", "mathtt"}
    | {"hbox", "operatorname", "emph", "section", "subsection"}
)
"""These print their one argument as words."""
FRACTION_COMMANDS = (*_PLAIN_FRACTIONS, "cfrac")
BRACKET_COMMANDS = ("left", "right")
"""These only set the size of the bracket that follows."""
HIDDEN_ARGUMENTS = {
    **dict.fromkeys(["label", "tag", "hspace", "vspace", "phantom", "hphantom", "color", "textcolor", "end"], 1),
    "multicolumn": 2,
}
"""How many of a command's arguments print nothing that matters."""
ENVIRONMENTS_WITH_COLUMNS = ("array", "tabular", "alignat", "alignedat")
"""These have one more argument, which lays out their columns."""


def fraction(top: str, bottom: str) -> str:
    """` 1/3 ` for whole numbers, and `((x + 1)/(3))` for anything else."""
    top = top.strip(" ")
    bottom = bottom.strip(" ")
    if top.isdigit() and bottom.isdigit():
        return f" {top}/{bottom} "
    return f"(({top})/({bottom}))"


def _any_command(*names: str) -> str:
    return rf"\\(?:{'|'.join(re.escape(name) for name in names)})"


# In one line of algebra. Each rewrite is a pattern, and what replaces it.

_END_OF_COMMAND = "(?![a-z])"
r"""The place after `\le`, unless a longer command such as \left goes on."""
_FRACTION = rf"{_any_command(*_PLAIN_FRACTIONS)}\s?"
r"""`\frac` or `\dfrac `."""

REWRITE_SPACING = re.compile(_any_command("\\", "!", *_SPACES, *BRACKET_COMMANDS)), " "
r"""`\\`, `\quad` or `\left`."""
REWRITE_AT_MOST = re.compile(_any_command(*_AT_MOST) + _END_OF_COMMAND), PRINTS["le"]
r"""`\leq`."""
REWRITE_AT_LEAST = re.compile(_any_command(*_AT_LEAST) + _END_OF_COMMAND), PRINTS["ge"]
r"""`\geq`."""
REWRITE_PRODUCT = re.compile(rf"\\cdot{_END_OF_COMMAND}|\\times"), PRINTS["cdot"]
r"""`\cdot` or `\times`, but not `\cdots`."""
REWRITE_INFINITY = re.compile(r"\\infty"), PRINTS["infty"]
r"""`\infty`."""
REWRITE_OPERATOR = re.compile(rf"\\({'|'.join(_OPERATORS)}){_END_OF_COMMAND}"), r"\1 "
r"""`\max`."""
REWRITE_SUBSCRIPT = re.compile(r"_\{(\w{1,50})\}"), r"_\1"
"""`_{12}` in `x_{12}`."""
REWRITE_TEXT = re.compile(_any_command(*_PLAIN_TEXT) + r"\{([^{}]{0,100})\}"), r" \1 "
r"""`\text{free}`."""
REWRITE_FRACTION_OF_DIGITS = re.compile(_FRACTION + r"(\d)(\d)"), r" \1/\2 "
r"""`\frac13`."""
REWRITE_FRACTION_OF_NUMBERS = re.compile(_FRACTION + r"\{(\d{1,200})\}\s?\{(\d{1,200})\}"), r" \1/\2 "
r"""`\frac{10}{3}`."""
REWRITE_FRACTION = re.compile(_FRACTION + r"\{([^{}]{1,200})\}\s?\{([^{}]{1,200})\}"), r"((\1)/(\2))"
r"""`\frac{x + 1}{3}`."""

LOW_OR_CENTRED_DOTS = _any_command("dots", "ldots", "cdots")
r"""`\dots` or `\ldots`. They are not rewritten, but a list of names may hold them."""
