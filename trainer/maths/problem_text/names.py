"""Variables' names: lists of them, their order, and which are allowed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import NAME
from trainer.maths.algebra.spelling import plain

RESERVED = frozenset(
    ["optimal", "unbounded", "feasible", "infeasible", "redundant", "hint", "undo", "free", "inf", "infinity"]
)
"""Words that already mean something as an answer or in a bound."""

_ELLIPSIS = re.compile(r"([^\W\d]{1,50})([0-9]{1,3}) ?,? ?(?:\.\.\.?|\\[lc]?dots) ?,? ?\1([0-9]{1,3})")


def read_name(text: str) -> str:
    if not re.fullmatch(NAME, name := plain(text)):
        raise TrainerError(f"{quoted(text)} is not a name. Start with a letter; then use letters, digits or _.")
    return name


def read_names(text: str) -> list[str]:
    """The names in `x1, x2` or `x1, ..., x4`; none if the text is anything else."""

    def spelt_out(match: re.Match[str]) -> str:
        return ",".join(f"{match[1]}{index}" for index in range(int(match[2]), int(match[3]) + 1))

    names = [name.strip() for name in _ELLIPSIS.sub(spelt_out, plain(text), count=10).split(",")]
    return names if all(re.fullmatch(NAME, name) for name in names) else []


def names_left_out(text: str) -> int:
    """How many its ellipses stand for."""
    return sum(max(int(match[3]) - int(match[2]), 0) for match in _ELLIPSIS.finditer(text))


def stem_of(name: str) -> str:
    """Without its index."""
    return name.rstrip("0123456789")


def natural_order(names: Iterable[str]) -> list[str]:
    """By first appearance, except that names with one stem take their places by index."""
    names = list(names)
    stems = list(map(stem_of, names))
    families = defaultdict(list)
    for name, stem in zip(names, stems, strict=True):
        families[stem].append(name)
    queues = {
        stem: iter(sorted(family, key=lambda name: int(name[len(stem) :] or -1))) for stem, family in families.items()
    }
    return [next(queues[stem]) for stem in stems]


def natural_orders(names: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """Every order that `natural_order` can make of these names, whichever appears first."""
    names = natural_order(names)
    if not names:
        yield ()
    next_of_each_stem = {stem_of(name): name for name in reversed(names)}
    for first in reversed(next_of_each_stem.values()):
        for rest in natural_orders([name for name in names if name != first]):
            yield first, *rest


def check_names(line: int, first_lines: Mapping[str, int]) -> None:
    if not first_lines:
        raise Fault(line, "the problem has no variables. Write an objective like 2x1 + x2.")
    if len(first_lines) > limits.VARIABLES:
        raise Fault(line, f"more than {limits.VARIABLES} variables, which is the limit. Use a smaller problem.")
    seen: dict[str, str] = {}
    for name, first in first_lines.items():
        if len(name) > limits.NAME_LENGTH:
            raise Fault(first, f"{quoted(name)} is longer than {limits.NAME_LENGTH} characters. Shorten it.")
        if name.casefold() in RESERVED:
            raise Fault(first, f"'{name}' has a meaning of its own here, so it cannot be a variable. Rename it.")
        if (twin := seen.setdefault(name.casefold(), name)) != name:
            raise Fault(first, f"{name} and {twin} differ only in case. Spell them alike, or rename one.")
