"""How typed numbers are read. One rule for rounding, mixed numbers and infinity holds for every question."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from itertools import islice, pairwise, product

from trainer.common import limits
from trainer.common.text import counted, listed
from trainer.maths.algebra.expressions import NAME
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.work_budget import tokens_in
from trainer.teaching.tutor.question import NoChoice

NONE = "none"
_NO_LIMIT = re.compile(r"([-+]?) ?(?:inf(?:inity)?|1(?:\.0*)?e\+?30)", re.IGNORECASE)
"""`inf`, `-infinity`, or `1E+30` as a spreadsheet's solver prints it."""
_DECIMAL = re.compile(r"(?<![\w.])[0-9]*\.[0-9]+(?![0-9.]|[eE][-+]?[0-9])")
"""`0.33`, but not `1.5e3`."""
_MIXED = re.compile(r"(?<![\w./])([-+]?)([0-9]{1,9}) ([0-9]{1,9})/([1-9][0-9]{0,8})(?![\w./])")
"""`1 1/2`."""

_MOST_TOKENS = 25
"""In one number, which may be a sum such as 1/2 + 3/2 e1 - e2."""
_MOST_DECIMALS = 40
_MOST_READINGS = 4
_LARGEST_DENOMINATOR = 99
"""Of a fraction that a decimal may be rounded from, unless it is one of the question's own numbers."""


def infinite_side(text: str) -> int:
    """1 for infinity, −1 for its negative, and 0 for anything else."""
    if match := _NO_LIMIT.fullmatch(text):
        return -1 if match[1] == "-" else 1
    return 0


def is_no_number(text: str) -> bool:
    """Whether it says that there is no ratio, or no end to a range."""
    return text.casefold() in (NONE, "-", "unbounded") or bool(infinite_side(text))


def split_numbers(line: str, count: int, how: str) -> list[str]:
    """The text of each. `how` is the advice to give if the line does not hold that many."""
    line = re.sub(r" ?/ ?", "/", plain(line))
    if tokens_in(line) > _MOST_TOKENS * (count + 1):
        raise NoChoice(f"That is too long for {counted(count, 'number')}. {how}")
    if re.search(r"[0-9],[0-9]", line) and (count == 1 or re.search(r"[^,;] [^,;]", line)):
        raise NoChoice("A comma between digits is ambiguous. Write 0.5 with a point, and 1500 with no comma.")
    ways = [re.split(r"[\s,;|]+", line), line.split(";")]
    if re.search(r"[^\W\d]", line.replace(NONE, "")):
        # A number with a symbol in it may hold spaces, as the screen shows it: 3 - 2M.
        ways[:0] = [re.split(r"[,;|]", line), re.split(r"[\s,;|]+", re.sub(r" ([-+]) ", r"\1", line))]
    for way in ways:
        if len(texts := [text.strip() for text in way if text.strip()]) == count:
            if mixed := next(filter(_MIXED.fullmatch, texts), None):
                raise NoChoice(f"{mixed} is a mixed number. Type it as one fraction: 1 1/2 as 3/2.")
            return texts
    if _MIXED.search(line) and len(line.split()) > count:
        how += " Write a mixed number such as 1 1/2 as 3/2."
    raise NoChoice(f"That is not {counted(count, 'number')}. {how}")


def in_order(line: str, names: Sequence[str]) -> str:
    """`y = 3, x = 2` as `2; 3`, for the names x and y. A line that names nothing is left as it is."""
    pieces = re.split(rf"(?:^|[,; ]| and )\s*({NAME}) ?= ?", line.casefold())
    values = {name: value.strip(" ,;") for name, value in zip(pieces[1::2], pieces[2::2], strict=True)}
    if pieces[0] or not values:
        return line
    if sorted(pieces[1::2]) != sorted(name.casefold() for name in names):
        raise NoChoice(f"Leave the names out, and give just the numbers for {listed(names)}, in that order.")
    return "; ".join(values[name.casefold()] for name in names)


def refuse_mixed(texts: Sequence[str], truths: Sequence[object]) -> None:
    """For a wrong answer: a right mixed number that ran over into the next blank is no mistake."""
    for pair, truth in zip(pairwise(texts), truths, strict=False):
        if mixed := _MIXED.fullmatch(" ".join(pair)):
            whole, part = int(mixed[2]), Fraction(int(mixed[3]), int(mixed[4]))
            sign = -1 if mixed[1] == "-" else 1
            if whole and 0 < part < 1 and truth == sign * (whole + part):
                raise NoChoice(f"{mixed[0]} is read as two numbers. Write a mixed number such as 1 1/2 as 3/2.")


def rounded_decimal(line: str, known: Collection[Fraction], is_right: Callable[[str], object]) -> str | None:
    """For a wrong line: a decimal in it, if the line would be right but for rounding.

    A decimal stands for a fraction if it is that fraction rounded, or cut off, at its last place. `known` holds the
    question's own numbers, which are tried first.
    """
    decimals: list[str] = list(dict.fromkeys(_DECIMAL.findall(line)))
    if not 0 < len(decimals) <= _MOST_DECIMALS or max(map(len, decimals)) > limits.DIGITS:
        return None
    sizes = sorted({abs(value) for value in known})
    for values in islice(product(*(_meanings(decimal, sizes) for decimal in decimals)), _MOST_READINGS):
        exact = {text: value for text, value in zip(decimals, values, strict=True) if value != Fraction(text)}
        if exact and is_right(_with_fractions(line, exact)):
            return next(iter(exact))
    return None


def seemingly_rounded(text: str) -> Iterator[tuple[str, Fraction]]:
    """Each decimal that fits a fraction too simple to do so by chance, as 0.33 fits 1/3; and that fraction."""
    for decimal in _DECIMAL.findall(text):
        places = len(decimal.partition(".")[2])
        if places > 1 and len(decimal) <= limits.DIGITS:
            simple = _meanings(decimal, ())[0]
            if simple != Fraction(decimal) and simple.denominator**2 <= 10**places:
                yield decimal, simple


def rounding_refusal(decimal: str) -> NoChoice:
    return NoChoice(f"{decimal} is a rounded decimal. Type the exact fraction instead.")


def _with_fractions(line: str, exact: dict[str, Fraction]) -> str:
    return _DECIMAL.sub(lambda decimal: str(exact.get(decimal[0], decimal[0])), line)


def _meanings(decimal: str, known: Sequence[Fraction]) -> list[Fraction]:
    """What it may stand for, the likeliest first."""
    typed, scale = Fraction(decimal), 10 ** len(decimal.partition(".")[2])
    digits = int(typed * scale)

    def fits(top: int, bottom: int) -> bool:
        return digits in (top * scale // bottom, (2 * top * scale + bottom) // (2 * bottom))

    def simple() -> Iterator[Fraction]:
        for bottom in range(2, _LARGEST_DENOMINATOR + 1):
            below = digits * bottom // scale
            yield from (Fraction(top, bottom) for top in (below, below + 1) if fits(top, bottom))

    own = sorted((value for value in known if fits(value.numerator, value.denominator)), key=typed.__ne__)
    return list(dict.fromkeys([*own, *islice(simple(), 1), typed]))
