"""A line such as `-2 <= x <= 5`, cut at its relation signs."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import MIRRORED, Relation

INFINITY = re.compile(r"(?P<sign>[-+]?)\s*\.?inf(inity)?", re.IGNORECASE)
"""`-inf`, `Infinity`, or YAML's `.inf`."""
COMMA_OUTSIDE_A_NUMBER = "(?<![0-9]),|,(?![0-9])"
"""`,` in `x1, x2`, but not `1,500`."""
FREE_WORD = "free|urs|unrestricted"
"""`free` or `urs`."""
_CLAUSE_SEPARATOR = re.compile(f"{COMMA_OUTSIDE_A_NUMBER}|;| and ")
"""`, `, `;` or ` and `."""
_RELATION_OR_FREE = re.compile(rf"[<>=]|\s(?:{FREE_WORD})", re.IGNORECASE)
"""`<`, or ` free` in `x3 free`."""
_RELATION_SIGN = re.compile(r"([<>] =|[<>=!≠]+)")
"""`<=` or `< =`, and also `!=`, so that it can be refused by name."""
_LEADING_NUMBER = re.compile(r"[-+]?[0-9./]+ ")
"""`4 ` in `4 -x + y`."""


class NoRelationError(TrainerError):
    """A row without a relation sign. The reader of packs adds advice of its own to this error."""


class Comparison(NamedTuple):
    left: str
    relation: Relation
    right: str


def read_relation(sign: str) -> Relation:
    sign = plain(sign).strip("“”\"'").replace(" ", "")
    if sign in ("<", ">"):
        raise TrainerError(f"a linear program has no strict '{sign}'. Write '{sign}='.")
    if sign not in MIRRORED:
        raise TrainerError(f"{quoted(sign)} is not a relation. Use <=, >= or =.")
    return sign


def split_clauses(text: str) -> list[str]:
    """`x1, x2 >= 0, x3 free` has two clauses: a comma ends a clause only once the clause has a relation."""
    clauses = [""]
    for part in _CLAUSE_SEPARATOR.split(text):
        clauses[-1] += f",{part}" if clauses[-1] else part
        if _RELATION_OR_FREE.search(part):
            clauses.append("")
    return [clause.strip() for clause in clauses if clause.strip()] or [text]


def read_comparisons(text: str) -> list[Comparison]:
    """One comparison, or two from a range. A lone number always ends up on the right."""
    parts = [part.strip() for part in _RELATION_SIGN.split(plain(text).rstrip(",;."))]
    sides = parts[::2]
    relations = [read_relation(sign) for sign in parts[1::2]]
    if not relations:
        raise NoRelationError(f"{quoted(text)} has no <=, >= or =. Add one.")
    if not all(sides):
        raise TrainerError(f"{quoted(text)} has an empty side. Write something on both sides of the sign.")
    if len(relations) > 1 and not _is_range(sides, relations):
        raise TrainerError(f"{quoted(text)} holds more than one constraint. Give each a line of its own.")
    return [
        Comparison(right, MIRRORED[relation], left) if _is_number(left) else Comparison(left, relation, right)
        for left, relation, right in zip(sides, relations, sides[1:], strict=False)
    ]


def _is_range(sides: Sequence[str], relations: Sequence[Relation]) -> bool:
    """`-y <= x - 3 <= y` is a range. `x <= 4 -x + y <= 1` is more likely two rows that have run together."""
    if relations not in (["<=", "<="], [">=", ">="]):
        return False
    first, middle, last = sides
    run_together = not _is_number(first) and _is_number(last) and _LEADING_NUMBER.match(middle)
    return not run_together


def _is_number(text: str) -> bool:
    return not names_in(text) or bool(INFINITY.fullmatch(text))
