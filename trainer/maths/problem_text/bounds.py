"""The sign restrictions and bounds of a problem's variables, collected as its lines are read."""

import re
from collections.abc import Sequence
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import number, quoted, suggestion
from trainer.maths.algebra.expressions import read_number
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ZERO, Bound, Relation
from trainer.maths.problem_text.names import read_names
from trainer.maths.problem_text.relations import FREE_WORD, INFINITY, read_comparisons

_SAID_TO_BE_FREE = re.compile(rf"(?P<subject>.*) (?:{FREE_WORD}|unrestricted in sign)[.,;]?", re.IGNORECASE)
"""`x1, x2 free` or `y is unrestricted in sign.`."""
_TRAILING_VERB = re.compile(" (is|are)$")
"""` are` in `x1, x2 are`."""


def free_names(text: str) -> list[str]:
    """The names in `x1, x2 free`; an empty list if the text is anything else."""
    match = _SAID_TO_BE_FREE.fullmatch(plain(text))
    if not match:
        return []
    return read_names(_TRAILING_VERB.sub("", match["subject"]))


class Bounds:
    """A sign restriction, such as `x >= 0`, stands among the rows. A bound stands under `bounds`, and overrides it."""

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.signs: dict[str, set[str]] = {}
        """Each variable's sign restrictions: any of >=, <= and free."""
        self.limits: dict[tuple[str, Relation], Fraction | None] = {}
        """The bounds, by variable and side. `None` says that the side has no limit."""
        self.lines: dict[str, int] = {}
        """The line of each variable's latest bound."""

    def restrict(self, line: int, names: Sequence[str], sign: str) -> None:
        for name in names:
            signs = self.signs.setdefault(name, set())
            signs.add(sign)
            if "free" in signs and ">=" in signs:
                raise Fault(line, f"{name} is said to be both free and >= 0. Keep one of them.")

    def read(self, line: int, text: str) -> None:
        """Read a line of bounds, such as `x1 free` or `-2 <= x1 <= 5`."""
        if free := free_names(text):
            for name in free:
                self._set_limit(line, name, ">=", None)
            return
        for left, relation, right in read_comparisons(text):
            names = read_names(left)
            if not names:
                raise TrainerError(
                    f"{quoted(text)} is not a bound. Write one like 'x1 free' or '-2 <= x1 <= 5', "
                    "or move it among the rows."
                )
            sides: tuple[Relation, ...] = ("<=", ">=") if relation == "=" else (relation,)
            for name in names:
                for side in sides:
                    self._set_limit(line, name, side, _read_limit(right, side))

    def _set_limit(self, line: int, name: str, side: Relation, value: Fraction | None) -> None:
        if (name, side) in self.limits and self.limits[name, side] != value:
            self.findings.warn(line, f"this replaces an earlier bound on the same side of {name}. Keep one.")
        self.limits[name, side] = value
        self.lines[name] = line

    def for_variables(self, variables: Sequence[str]) -> tuple[Bound, ...]:
        """The range that each variable ends up with, once every line has been read."""
        for name, line in self.lines.items():
            if name not in variables:
                raise Fault(line, f"{quoted(name)} has a bound but is no variable. {suggestion(name, variables)}")
        return tuple(self._final_bound(name) for name in variables)

    def _final_bound(self, name: str) -> Bound:
        signs = self.signs.get(name, {">="})
        lower = self.limits.get((name, ">="), ZERO if ">=" in signs else None)
        upper = self.limits.get((name, "<="), ZERO if "<=" in signs else None)
        only_upper_given = (name, "<=") in self.limits and (name, ">=") not in self.limits
        if lower is not None and upper is not None and (lower > upper or (lower == upper and only_upper_given)):
            self.findings.warn(
                self.lines[name],
                f"this leaves {number(lower)} <= {name} <= {number(upper)}, since a bound replaces only "
                f"the side that it names. For no lower limit write '-inf <= {name} <= {number(upper)}'.",
            )
        return Bound(lower, upper)


def _read_limit(text: str, side: Relation) -> Fraction | None:
    """A number, or `None` for the infinity that lies on this side."""
    infinity = INFINITY.fullmatch(text)
    if not infinity:
        return read_number(text)
    side_it_limits = ">=" if infinity["sign"] == "-" else "<="
    if side != side_it_limits:
        raise TrainerError(f"no number is {side} {text}. Turn the sign round.")
    return None
