"""Variables' names: lists of them, their order, and which are allowed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.algebra import latex
from trainer.maths.algebra.expressions import LETTER, NAME
from trainer.maths.algebra.spelling import plain

RESERVED = frozenset(
    ["optimal", "unbounded", "feasible", "infeasible", "redundant", "hint", "undo", "free", "inf", "infinity"]
)
"""Words that already mean something as an answer or in a bound."""

_NAME = re.compile(NAME)
"""`x1`."""
_DOTS = rf" ?,? ?(?:\.\.\.?|{latex.LOW_OR_CENTRED_DOTS}) ?,? ?"
"""`, ..., ` or `..`."""
_ELLIPSIS = re.compile(rf"(?P<stem>{LETTER}{{1,50}})(?P<first>[0-9]{{1,3}}){_DOTS}(?P=stem)(?P<last>[0-9]{{1,3}})")
"""`x1, ..., x4`."""
_MOST_ELLIPSES = 10


def read_name(text: str) -> str:
    name = plain(text)
    if not _NAME.fullmatch(name):
        raise TrainerError(f"{quoted(text)} is not a name. Start with a letter; then use letters, digits or _.")
    return name


def read_names(text: str) -> list[str]:
    """The names in `x1, x2` or `x1, ..., x4`; an empty list if the text is anything else."""
    in_full = _ELLIPSIS.sub(_spell_out, plain(text), count=_MOST_ELLIPSES)
    names = [name.strip() for name in in_full.split(",")]
    return names if all(_NAME.fullmatch(name) for name in names) else []


def _spell_out(ellipsis: re.Match[str]) -> str:
    indices = range(int(ellipsis["first"]), int(ellipsis["last"]) + 1)
    return ",".join(f"{ellipsis['stem']}{index}" for index in indices)


def names_left_out(text: str) -> int:
    """How many names the ellipses in the text add. `x1, ..., x4` adds three to its first."""
    return sum(max(int(ellipsis["last"]) - int(ellipsis["first"]), 0) for ellipsis in _ELLIPSIS.finditer(text))


def stem_of(name: str) -> str:
    """The name without its index: the x of x12."""
    return name.rstrip("0123456789")


def _index_of(name: str) -> int:
    """The 12 of x12. A name with no index gets -1, so that x comes before x0."""
    digits = name.removeprefix(stem_of(name))
    return int(digits) if digits else -1


def natural_order(names: Iterable[str]) -> list[str]:
    """The names as they come, except that those with one stem fill their places by index: x2, y, x1 gives x1, y, x2."""
    stems = []
    families = defaultdict(list)
    for name in names:
        stem = stem_of(name)
        stems.append(stem)
        families[stem].append(name)
    queues = {stem: iter(sorted(family, key=_index_of)) for stem, family in families.items()}
    return [next(queues[stem]) for stem in stems]


def natural_orders(names: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """Every order that `natural_order` can make of these names, whichever appears first."""
    names = natural_order(names)
    if not names:
        yield ()
    lowest_of_each_stem = {stem_of(name): name for name in reversed(names)}
    for first in reversed(lowest_of_each_stem.values()):
        for rest in natural_orders([name for name in names if name != first]):
            yield first, *rest


def check_names(line: int, first_lines: Mapping[str, int]) -> None:
    """`first_lines` has the line on which each name first appears. A fault of no one name is put on `line`."""
    if not first_lines:
        raise Fault(line, "the problem has no variables. Write an objective like 2x1 + x2.")
    if len(first_lines) > limits.VARIABLES:
        raise Fault(line, f"more than {limits.VARIABLES} variables, which is the limit. Use a smaller problem.")
    first_spellings: dict[str, str] = {}
    for name, first_line in first_lines.items():
        if len(name) > limits.NAME_LENGTH:
            raise Fault(first_line, f"{quoted(name)} is longer than {limits.NAME_LENGTH} characters. Shorten it.")
        if name.casefold() in RESERVED:
            raise Fault(first_line, f"'{name}' has a meaning of its own here, so it cannot be a variable. Rename it.")
        earlier = first_spellings.setdefault(name.casefold(), name)
        if earlier != name:
            raise Fault(first_line, f"{name} and {earlier} differ only in case. Spell them alike, or rename one.")


def looks_like_a_word(name: str) -> bool:
    """Whether a name is more like `hours` than like `x1` or `xA`."""
    return len(name) > 2 and name.isalpha()
