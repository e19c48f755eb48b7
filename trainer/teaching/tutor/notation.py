"""Textbooks' ways to write a tableau. They change what is shown and said, never what is right."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Literal

from trainer.common.errors import TrainerError
from trainer.common.text import quoted, suggestion

_GAP = re.compile(r"(?:\b(?P<article>[Aa])\s)?\{(?P<name>\w+)\}")
"""`{row}`, or `a {entry}` with the article before it."""


def sign_word(sign: int) -> str:
    return "positive" if sign > 0 else "negative"


@dataclass(frozen=True)
class Notation:
    name: str
    title: str
    cost_sign_in_minimum: int
    """What turns the engine's reduced cost, of which a negative one improves, into the number shown."""
    cost_sign_in_maximum: int
    layout: Literal["cost row", "costs below", "equations"] = "cost row"
    own_sense: bool = True
    """Whether z is the author's objective. If not, a maximum is negated, and the corner holds −z."""
    entry_sign: int = 1
    """What turns an entry of the tableau into the number shown. A dictionary has them on the other side."""
    cost_noun: str = "reduced cost"
    entry_noun: str = "entry"
    rhs_noun: str = "right-hand side"
    costs_last: bool = False
    """Whether the cost row stands at the bottom."""
    touches: frozenset[str] = frozenset()
    """Those of `TOUCHES` that the student has chosen."""

    def has(self, touch: str) -> bool:
        return touch in self.touches

    def cost_sign(self, maximizing: bool) -> int:
        return self.cost_sign_in_maximum if maximizing else self.cost_sign_in_minimum

    @property
    def tableau_noun(self) -> str:
        return "dictionary" if self.layout == "equations" else "tableau"

    @property
    def slack_letter(self) -> str | None:
        """The letter that the slacks are named by, if the student has chosen one."""
        for touch, letter in SLACK_LETTERS.items():
            if self.has(touch):
                return letter
        return None

    def fill_words(self, text: str, maximizing: bool) -> str:
        """An author's text, with `{row}`, `{cost}` and the like replaced by this notation's words."""
        words = self._words(maximizing)

        def fill(gap: re.Match[str]) -> str:
            word = words.get(gap["name"])
            if word is None:
                return gap[0]
            if not gap["article"]:
                return word
            if word.startswith(tuple("aeiou")):
                return f"{gap['article']}n {word}"
            return f"{gap['article']} {word}"

        return _GAP.sub(fill, text)

    def _words(self, maximizing: bool) -> dict[str, str]:
        row = "equation" if self.layout == "equations" else "row"
        objective = "z" if self.own_sense else "−z"
        cost_label = self.cost_noun if self.layout == "costs below" else objective
        return {
            "row": row,
            "rows": f"{row}s",
            "tableau": self.tableau_noun,
            "cost_row": f"{cost_label} {row}",
            "cost": self.cost_noun,
            "entry": self.entry_noun,
            "rhs": self.rhs_noun,
            "improving": sign_word(-self.cost_sign(maximizing)),
            "blocking": sign_word(self.entry_sign),
            "lifting": sign_word(-self.entry_sign),
        }


NOTATIONS = {
    notation.name: notation
    for notation in [
        Notation("min", "minimize form", cost_sign_in_minimum=1, cost_sign_in_maximum=1, own_sense=False),
        Notation("max", "z − cx = 0 form", cost_sign_in_minimum=-1, cost_sign_in_maximum=1),
        Notation(
            "cj-zj",
            "Cj − Zj form",
            cost_sign_in_minimum=1,
            cost_sign_in_maximum=-1,
            layout="costs below",
            cost_noun="Cj − Zj",
        ),
        Notation(
            "dictionary",
            "dictionary form",
            cost_sign_in_minimum=1,
            cost_sign_in_maximum=-1,
            layout="equations",
            entry_sign=-1,
            cost_noun="objective coefficient",
            entry_noun="coefficient",
            rhs_noun="constant",
        ),
        Notation("bottom", "z-row-last form", cost_sign_in_minimum=-1, cost_sign_in_maximum=1, costs_last=True),
    ]
}
TOUCHES = {
    "z-column": "a column for z",
    "rhs-first": "the right-hand side first",
    "objective-first": "a dictionary's objective first",
    "maximize-w": "Phase I maximizes −w",
    "slacks-s": "slacks named s1, s2",
    "slacks-w": "slacks named w1, w2",
    "slacks-x": "slacks numbered on: x3, x4",
}
"""Small ways in which books differ within one notation."""
SLACK_LETTERS = {"slacks-s": "s", "slacks-w": "w", "slacks-x": "x"}
"""The touches that name the slacks. Only one of them can hold."""


def notation_named(name: str) -> Notation:
    """A notation and any touches, such as `bottom+z-column`."""
    base, *touches = name.split("+")
    _check_word(base, NOTATIONS)
    for touch in touches:
        _check_word(touch, TOUCHES)
    return replace(NOTATIONS[base], touches=frozenset(touches))


def _check_word(word: str, known: Collection[str]) -> None:
    if word not in known:
        raise TrainerError(f"{quoted(word)} is no part of a notation. {suggestion(word, known)}")
