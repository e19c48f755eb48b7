"""LaTeX as the text that it prints."""

import re

from trainer.common import limits
from trainer.common.errors import TrainerError

BREAK = "\x1e"
"""Ends a printed line inside a line of the source."""

_TOKEN = re.compile(r"\\\\(?:\[[-0-9. ]{1,9}[a-z]{2}\])?|\\[a-zA-Z]+\*?|\\.|\$\$|.", re.DOTALL)
_PRINTS = {
    **dict.fromkeys(["[", "]", "newline", "cr", "par", "linebreak", "hline", "end", "begin"], BREAK),
    **dict.fromkeys([*",;: ()$", "quad", "qquad", "space", "enspace", "thinspace", "hfill", "euro", "pounds"], " "),
    **dict.fromkeys(["!", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "limits", "nolimits"], ""),
    **dict.fromkeys(["displaystyle", "textstyle", "nonumber", "notag", "noindent", "rm", "bf", "it", "large"], ""),
    **dict.fromkeys(
        ["mathbf", "boldsymbol", "bm", "vec", "mathbb", "Bbb", "mathit", "mathop", "boxed", "underline"], ""
    ),
    **dict.fromkeys(["le", "leq", "leqslant", "leqq"], "<="),
    **dict.fromkeys(["ge", "geq", "geqslant", "geqq"], ">="),
    **dict.fromkeys(["dots", "ldots", "cdots", "dotsc"], "..."),
    **dict.fromkeys(["to", "rightarrow", "longrightarrow"], "→"),
    **dict.fromkeys(["cdot", "ast"], "*"),
    "times": "×",
    **{word: f" {word} " for word in ["max", "min", "maximize", "minimize"]},
    **{"lt": "<", "gt": ">", "ne": "≠", "neq": "≠", "in": "∈", "forall": "∀", "infty": "inf", "mid": "|", "colon": ":"},
    **{"{": "{", "}": "}", "lbrace": "{", "rbrace": "}", "%": "%", "&": " & ", "_": "_", "\n": "\n"},
    **{"item": f"{BREAK}• ", "st": " s.t. ", "land": " and ", "wedge": " and ", "R": "R", "Z": "Z", "N": "N"},
    **dict(zip(["alpha", "beta", "lambda", "mu", "pi", "xi", "zeta", "omega", "theta"], "αβλμπξζωθ", strict=True)),
}
_WORDS = re.compile(r"text(?:rm|bf|it|sf|tt|normal)?|math(?:rm|sf|tt)|[mh]box|operatorname|emph|(?:sub)?section")
_UNSEEN = {
    **dict.fromkeys(["label", "tag", "hspace", "vspace", "phantom", "hphantom", "color", "textcolor", "end"], 1),
    "multicolumn": 2,
}
"""How many of a command's arguments print nothing that matters."""
_WITH_COLUMNS = re.compile("array|tabular|alignat|alignedat")


def typeset(text: str) -> str:
    """Keeps every newline, so that line numbers hold."""
    return _Typesetter(re.sub(r"(?m)(?:^|(?<=[^\\0-9] )|(?<=[0-9]  )|(?<=\\\\))%.*", "", text)).rest(0)


def _fraction(top: str, bottom: str) -> str:
    top, bottom = top.strip(" "), bottom.strip(" ")
    return f" {top}/{bottom} " if top.isdigit() and bottom.isdigit() else f"(({top})/({bottom}))"


class _Typesetter:
    def __init__(self, text: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(text)[::-1]

    def rest(self, depth: int) -> str:
        """Up to the end of the group."""
        parts: list[str] = []
        top = None
        while self.tokens and not (depth and self.tokens[-1] == "}"):
            if depth and self.tokens[-1] == "\\over" and top is None:
                self.tokens.pop()
                top, parts = "".join(parts), []
            else:
                parts.append(self.item(depth))
        del self.tokens[-1:]
        return "".join(parts) if top is None else _fraction(top, "".join(parts))

    def argument(self, depth: int) -> str:
        while self.tokens[-1:] == [" "]:
            self.tokens.pop()
        return self.item(depth + 1) if self.tokens else ""

    def item(self, depth: int) -> str:
        if depth > 2 * limits.NESTING:
            raise TrainerError(f"braces are nested more than {limits.NESTING} deep. Close each one that is opened.")
        token = self.tokens.pop()
        if token == "{":
            return self.rest(depth + 1)
        if token == "_" and self.tokens[-1:] == ["{"]:
            return _subscript(self.argument(depth))
        if token == "$$" or token.startswith("\\\\"):
            return BREAK
        if token[0] == "\\":
            return self.command(token[1:].rstrip("*"), depth)
        return {"&": " ", "}": ""}.get(token, token)

    def command(self, name: str, depth: int) -> str:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return _fraction(self.argument(depth), self.argument(depth))
        if name == "underset":
            below = self.argument(depth)
            return self.argument(depth).rstrip(" ") + _subscript(below) + " "
        if name in ("left", "right"):
            bracket = self.argument(depth)
            return "" if bracket == "." else bracket
        if _WORDS.fullmatch(name):
            return f" {self.argument(depth)} "
        unseen = "".join(self.argument(depth) for _ in range(_UNSEEN.get(name, 0)))
        if name == "begin":
            unseen = self.argument(depth)
            if self.tokens[-3:] in (["]", place, "["] for place in "tbc"):
                del self.tokens[-3:]
            if _WITH_COLUMNS.match(unseen) and self.tokens[-1:] == ["{"]:
                unseen += self.argument(depth)
        return _PRINTS.get(name, " " if name in _UNSEEN else f"\\{name} ") + "\n" * unseen.count("\n")


def _subscript(text: str) -> str:
    text = text.strip(" ")
    return f"_{text}" if re.fullmatch(r"\w+|\+", text) else f"_{{{text}}}"
