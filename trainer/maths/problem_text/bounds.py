"""Sign restrictions and bounds."""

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
from trainer.maths.problem_text.relations import INFINITY, comparisons

_FREE = re.compile(r"(.*) (?:free|urs|unrestricted(?: in sign)?)[.,;]?", re.IGNORECASE)


def free_names(text: str) -> list[str]:
    """The names in `x1, x2 free`; none if the text is anything else."""
    match = _FREE.fullmatch(plain(text))
    return read_names(re.sub(" (is|are)$", "", match[1])) if match else []


class Bounds:
    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.signs: dict[str, set[str]] = {}
        """From `subject_to`: any of >=, <= and free."""
        self.sides: dict[tuple[str, Relation], Fraction | None] = {}
        """From `bounds`, which has the last word."""
        self.lines: dict[str, int] = {}

    def restrict(self, line: int, names: Sequence[str], sign: str) -> None:
        for name in names:
            signs = self.signs.setdefault(name, set())
            signs.add(sign)
            if {"free", ">="} <= signs:
                raise Fault(line, f"{name} is said to be both free and >= 0. Keep one of them.")

    def read(self, line: int, text: str) -> None:
        for name in (free := free_names(text)):
            self._set(line, name, ">=", None)
        for left, relation, right in [] if free else comparisons(text):
            if not (names := read_names(left)):
                raise TrainerError(
                    f"{quoted(text)} is not a bound. Write one like 'x1 free' or '-2 <= x1 <= 5', "
                    "or move it among the rows."
                )
            sides: tuple[Relation, ...] = ("<=", ">=") if relation == "=" else (relation,)
            for name in names:
                for side in sides:
                    self._set(line, name, side, _limit(right, side))

    def _set(self, line: int, name: str, side: Relation, value: Fraction | None) -> None:
        if self.sides.get((name, side), value) != value:
            self.findings.warn(line, f"this replaces an earlier bound on the same side of {name}. Keep one.")
        self.sides[name, side], self.lines[name] = value, line

    def of(self, variables: Sequence[str]) -> tuple[Bound, ...]:
        for name, line in self.lines.items():
            if name not in variables:
                raise Fault(line, f"{quoted(name)} has a bound but is no variable. {suggestion(name, variables)}")
        return tuple(map(self._bound, variables))

    def _bound(self, name: str) -> Bound:
        signs = self.signs.get(name, {">="})
        lower = self.sides.get((name, ">="), ZERO if ">=" in signs else None)
        upper = self.sides.get((name, "<="), ZERO if "<=" in signs else None)
        squeezed = (name, "<=") in self.sides and (name, ">=") not in self.sides
        if lower is not None and upper is not None and (lower > upper or (lower == upper and squeezed)):
            self.findings.warn(
                self.lines[name],
                f"this leaves {number(lower)} <= {name} <= {number(upper)}, since a bound replaces only "
                f"the side that it names. For no lower limit write '-inf <= {name} <= {number(upper)}'.",
            )
        return Bound(lower, upper)


def _limit(text: str, side: Relation) -> Fraction | None:
    if not (infinity := INFINITY.fullmatch(text)):
        return read_number(text)
    if (infinity[1] == "-") != (side == ">="):
        raise TrainerError(f"no number is {side} {text}. Turn the sign round.")
    return None
