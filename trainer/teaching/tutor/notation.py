"""Textbooks' sign conventions. They change what is shown and said, never what is right."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from trainer.common.errors import TrainerError
from trainer.common.text import quoted, suggestion


@dataclass(frozen=True)
class Notation:
    name: str
    title: str
    cost_signs: tuple[int, int]
    """What turns a minimisation-form reduced cost into the number shown, when minimising and when maximising."""
    layout: Literal["cost row", "costs below", "equations"] = "cost row"
    own_sense: bool = True
    """Whether z is the author's objective. If not, a maximum is negated, and the corner holds −z."""
    entry_sign: int = 1
    cost_noun: str = "reduced cost"
    entry_noun: str = "entry"
    rhs_noun: str = "right-hand side"
    costs_last: bool = False
    touches: frozenset[str] = frozenset()
    """The student's own, from `TOUCHES`."""

    def has(self, touch: str) -> bool:
        return touch in self.touches

    def worded(self, text: str, maximizing: bool) -> str:
        """With each of `{row}`, `{cost}` and the like replaced by this notation's word."""
        row, signs = "equation" if self.layout == "equations" else "row", {1: "positive", -1: "negative"}
        named = self.cost_noun if self.layout == "costs below" else "z" if self.own_sense else "−z"
        words = {
            "row": row,
            "rows": f"{row}s",
            "tableau": "dictionary" if self.layout == "equations" else "tableau",
            "cost_row": f"{named} {row}",
            "cost": self.cost_noun,
            "entry": self.entry_noun,
            "rhs": self.rhs_noun,
            "improving": signs[-self.cost_signs[maximizing]],
            "blocking": signs[self.entry_sign],
            "lifting": signs[-self.entry_sign],
        }

        def word(match: re.Match[str]) -> str:
            article = match[1] and f"{match[1]}{'n' * (words[match[2]][0] in 'aeiou')} "
            return (article or "") + words[match[2]]

        return re.sub(rf"(?:\b([Aa])\s)?\{{({'|'.join(words)})\}}", word, text)

    @property
    def slack_letter(self) -> str | None:
        return next((touch[-1] for touch in sorted(self.touches) if touch.startswith("slacks-")), None)


NOTATIONS = {
    notation.name: notation
    for notation in [
        Notation("min", "minimize form", (1, 1), own_sense=False),
        Notation("max", "z − cx = 0 form", (-1, 1)),
        Notation("cj-zj", "Cj − Zj form", (1, -1), "costs below", cost_noun="Cj − Zj"),
        Notation(
            "dictionary",
            "dictionary form",
            (1, -1),
            "equations",
            entry_sign=-1,
            cost_noun="objective coefficient",
            entry_noun="coefficient",
            rhs_noun="constant",
        ),
        Notation("bottom", "z-row-last form", (-1, 1), costs_last=True),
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
"""Ways in which books differ within one notation."""


def notation_named(name: str) -> Notation:
    """A notation and any touches, such as `bottom+z-column`."""
    base, *touches = name.split("+")
    for word, known in ((base, list(NOTATIONS)), *((touch, list(TOUCHES)) for touch in touches)):
        if word not in known:
            raise TrainerError(f"{quoted(word)} is no part of a notation. {suggestion(word, known)}")
    return replace(NOTATIONS[base], touches=frozenset(touches))
