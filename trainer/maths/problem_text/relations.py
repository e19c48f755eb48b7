"""A line such as `-2 <= x <= 5`, cut at its relation signs."""

import re
from collections.abc import Sequence

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import MIRRORED, Relation

INFINITY = re.compile(r"([-+]?)\s*\.?inf(inity)?", re.IGNORECASE)


class NoRelationError(TrainerError):
    """A row without a sign, for which a pack has advice of its own."""


def read_relation(sign: str) -> Relation:
    sign = plain(sign).strip("“”\"'").replace(" ", "")
    if sign in ("<", ">"):
        raise TrainerError(f"a linear program has no strict '{sign}'. Write '{sign}='.")
    if sign not in MIRRORED:
        raise TrainerError(f"{quoted(sign)} is not a relation. Use <=, >= or =.")
    return sign


def clauses(text: str) -> list[str]:
    """`x1, x2 >= 0, x3 free` is two. A comma ends a clause only once that has a relation, and never inside a number."""
    found, complete = [""], False
    for piece in re.split(r"(?<![0-9]),|,(?![0-9])|;| and ", text):
        if complete:
            found.append("")
        complete = bool(re.search(r"[<>=]|\s(free|urs|unrestricted)", piece, re.IGNORECASE))
        found[-1] += f",{piece}" if found[-1] else piece
    return [clause.strip() for clause in found if clause.strip()] or [text]


def comparisons(text: str) -> list[tuple[str, Relation, str]]:
    """One comparison, or two from a range. A lone number always ends up on the right."""
    parts = [part.strip() for part in re.split(r"([<>] =|[<>=!≠]+)", plain(text).rstrip(",;."))]
    sides, relations = parts[::2], [read_relation(sign) for sign in parts[1::2]]
    if not relations:
        raise NoRelationError(f"{quoted(text)} has no <=, >= or =. Add one.")
    if not all(sides):
        raise TrainerError(f"{quoted(text)} has an empty side. Write something on both sides of the sign.")
    if len(relations) > 1 and not _is_range(sides, relations):
        raise TrainerError(f"{quoted(text)} holds more than one constraint. Give each a line of its own.")
    return [
        (right, MIRRORED[relation], left) if _is_number(left) else (left, relation, right)
        for left, relation, right in zip(sides, relations, sides[1:], strict=False)
    ]


def _is_range(sides: Sequence[str], relations: Sequence[Relation]) -> bool:
    """`-y <= x - 3 <= y` is one. `x <= 4 -x + y <= 1` is more likely two rows that have run together."""
    if relations not in (["<="] * 2, [">="] * 2):
        return False
    low, middle, high = sides
    run_together = not _is_number(low) and _is_number(high) and re.match(r"[-+]?[0-9./]+ ", middle)
    return not run_together


def _is_number(text: str) -> bool:
    return not names_in(text) or bool(INFINITY.fullmatch(text))
