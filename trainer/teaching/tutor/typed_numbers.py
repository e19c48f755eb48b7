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
from trainer.teaching.tutor.feedback import NotAnAnswer

NONE = "none"

_INFINITY = re.compile(r"([-+]?) ?(?:inf(?:inity)?|1(?:\.0*)?e\+?30)", re.IGNORECASE)
"""`inf`, `-infinity`, or `1E+30` as a spreadsheet's solver prints it."""
_DECIMAL = re.compile(r"(?<![\w.])[0-9]*\.[0-9]+(?![0-9.]|[eE][-+]?[0-9])")
"""`0.33`, but not `1.5e3`."""
_MIXED_NUMBER = re.compile(r"(?<![\w./])([-+]?)([0-9]{1,9}) ([0-9]{1,9})/([1-9][0-9]{0,8})(?![\w./])")
"""`1 1/2`."""
_SPACED_SLASH = re.compile(r" ?/ ?")
"""The middle of `1 / 2`."""
_SPACED_SIGN = re.compile(r" ([-+]) ")
"""The middle of `3 - 2M`."""
_COMMA_IN_DIGITS = re.compile(r"[0-9],[0-9]")
"""The middle of `0,5` or `1,500`."""
_SPACE_AS_SEPARATOR = re.compile(r"[^,;] [^,;]")
"""`1 2`, but not `1, 2`."""
_ANY_SEPARATOR = re.compile(r"[\s,;|]+")
_PUNCTUATION = re.compile(r"[,;|]")
_LETTER = re.compile(r"[^\W\d]")
_NAME_EQUALS = re.compile(rf"(?:^|[,; ]| and )\s*({NAME}) ?= ?")
"""`x = ` or `, y=`."""

_MOST_TOKENS = 25
"""The most in one number, which may be a sum such as 1/2 + 3/2 e1 - e2."""
_MOST_DECIMALS = 40
_MOST_READINGS = 4
_LARGEST_DENOMINATOR = 99
"""A decimal is taken to be rounded from no finer a fraction, unless that is one of the question's own numbers."""


def infinite_side(text: str) -> int:
    """1 for infinity, −1 for its negative, and 0 for anything else."""
    match = _INFINITY.fullmatch(text)
    if not match:
        return 0
    return -1 if match[1] == "-" else 1


def is_no_number(text: str) -> bool:
    """Whether the text says that there is no ratio, or no end to a range."""
    return text.casefold() in (NONE, "-", "unbounded") or infinite_side(text) != 0


def split_numbers(line: str, count: int, advice: str) -> list[str]:
    """The text of each number in the line. Raises `NotAnAnswer`, with the advice, unless there are `count` of them."""
    line = _SPACED_SLASH.sub("/", plain(line))
    if tokens_in(line) > _MOST_TOKENS * (count + 1):
        raise NotAnAnswer(f"That is too long for {counted(count, 'number')}. {advice}")
    if _COMMA_IN_DIGITS.search(line) and (count == 1 or _SPACE_AS_SEPARATOR.search(line)):
        raise NotAnAnswer("A comma between digits is ambiguous. Write 0.5 with a point, and 1500 with no comma.")

    for pieces in _ways_to_split(line):
        texts = [piece.strip() for piece in pieces if piece.strip()]
        if len(texts) == count:
            for text in texts:
                if _MIXED_NUMBER.fullmatch(text):
                    raise NotAnAnswer(f"{text} is a mixed number. Type it as one fraction: 1 1/2 as 3/2.")
            return texts

    if _MIXED_NUMBER.search(line) and len(line.split()) > count:
        advice += " Write a mixed number such as 1 1/2 as 3/2."
    raise NotAnAnswer(f"That is not {counted(count, 'number')}. {advice}")


def _ways_to_split(line: str) -> Iterator[list[str]]:
    if _LETTER.search(line.replace(NONE, "")):
        # A number with a symbol in it may hold spaces, as the screen shows it: 3 - 2M.
        yield _PUNCTUATION.split(line)
        yield _ANY_SEPARATOR.split(_SPACED_SIGN.sub(r"\1", line))
    yield _ANY_SEPARATOR.split(line)
    yield line.split(";")


def without_names(line: str, names: Sequence[str]) -> str:
    """`y = 3, x = 2` as `2; 3`, for the names x and y. A line that names nothing is left as it is."""
    before, *pieces = _NAME_EQUALS.split(line.casefold())
    if before or not pieces:
        return line
    typed_names = pieces[::2]
    if sorted(typed_names) != sorted(name.casefold() for name in names):
        raise NotAnAnswer(f"Leave the names out, and give just the numbers for {listed(names)}, in that order.")
    values = dict(zip(typed_names, pieces[1::2], strict=True))
    return "; ".join(values[name.casefold()].strip(" ,;") for name in names)


def refuse_mixed_numbers(texts: Sequence[str], right_values: Sequence[object]) -> None:
    """Raise `NotAnAnswer` if a right value was typed as a mixed number, and so ran over into the next blank."""
    for pair, right_value in zip(pairwise(texts), right_values, strict=False):
        if mixed := _MIXED_NUMBER.fullmatch(" ".join(pair)):
            sign = -1 if mixed[1] == "-" else 1
            whole = int(mixed[2])
            fraction = Fraction(int(mixed[3]), int(mixed[4]))
            if whole and 0 < fraction < 1 and right_value == sign * (whole + fraction):
                raise NotAnAnswer(f"{mixed[0]} is read as two numbers. Write a mixed number such as 1 1/2 as 3/2.")


def rounded_decimal(line: str, known: Collection[Fraction], is_right: Callable[[str], object]) -> str | None:
    """A decimal in a wrong line, if the line would be right but for rounding.

    A decimal stands for a fraction if it is that fraction rounded, or cut off, at its last place. `known` holds the
    question's own numbers, which are tried first.
    """
    decimals: list[str] = list(dict.fromkeys(_DECIMAL.findall(line)))
    if not 0 < len(decimals) <= _MOST_DECIMALS or max(map(len, decimals)) > limits.DIGITS:
        return None
    sizes = sorted({abs(value) for value in known})
    readings = product(*(_fractions_behind(decimal, sizes) for decimal in decimals))
    for values in islice(readings, _MOST_READINGS):
        rounded = {text: value for text, value in zip(decimals, values, strict=True) if value != Fraction(text)}
        if rounded and is_right(_with_fractions(line, rounded)):
            return next(iter(rounded))
    return None


def seemingly_rounded(text: str) -> Iterator[tuple[str, Fraction]]:
    """Each decimal that fits a fraction too simple to do so by chance, as 0.33 fits 1/3; and that fraction."""
    for decimal in _DECIMAL.findall(text):
        places = _places(decimal)
        if places > 1 and len(decimal) <= limits.DIGITS:
            simplest = _fractions_behind(decimal, ())[0]
            if simplest != Fraction(decimal) and simplest.denominator**2 <= 10**places:
                yield decimal, simplest


def rounding_refusal(decimal: str) -> NotAnAnswer:
    return NotAnAnswer(f"{decimal} is a rounded decimal. Type the exact fraction instead.")


def _places(decimal: str) -> int:
    return len(decimal.partition(".")[2])


def _with_fractions(line: str, fractions: dict[str, Fraction]) -> str:
    return _DECIMAL.sub(lambda decimal: str(fractions.get(decimal[0], decimal[0])), line)


def _fractions_behind(decimal: str, known: Sequence[Fraction]) -> list[Fraction]:
    """What a decimal may stand for, the likeliest first: known numbers, the simplest fraction, and itself."""
    typed = Fraction(decimal)
    scale = 10 ** _places(decimal)
    digits = int(typed * scale)

    def fits(top: int, bottom: int) -> bool:
        cut_off = top * scale // bottom
        rounded = (2 * top * scale + bottom) // (2 * bottom)
        return digits in (cut_off, rounded)

    def simple_fractions() -> Iterator[Fraction]:
        for bottom in range(2, _LARGEST_DENOMINATOR + 1):
            below = digits * bottom // scale
            yield from (Fraction(top, bottom) for top in (below, below + 1) if fits(top, bottom))

    fitting = [value for value in known if fits(value.numerator, value.denominator)]
    fitting.sort(key=lambda value: value != typed)
    return list(dict.fromkeys([*fitting, *islice(simple_fractions(), 1), typed]))
