"""Printed lines as statements: joined where one runs on, and cut where several share a line."""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.sign_restrictions import SIGN_WORD
from trainer.maths.problem_text.printed.text_pieces import NUMBER, RELATION, WORD, Piece

_REACH = 200
"""How many characters on each side of a relation are looked at."""
_NOUN = rf"(?: {any_of('filler', 'non_negative')}){{0,3}} {any_of('constraints')}"
_HEADING = re.compile(
    rf"(?<!\.)(?:{any_of('subject_to')}(?:{_NOUN})?|(?i:^(?:st|sa|sc)\b\.?(?! ?[+<>=])|(?<= )st\b[.:]?(?= \w)))[ :,]*"
    rf"|^{any_of('constraints')}(?: ?:|$| (?=[0-9]+[^\W\d]))"
)
_FULL_STOP = re.compile(r"(?<=[\w)])\. (?=[A-ZÀ-Ý][a-zà-ÿ]+ [^\W\d]{2})")
_PREDICATE = re.compile(rf"(?P<relation>{RELATION.pattern})|{SIGN_WORD.pattern}")
_SEPARATOR = re.compile(
    rf";|(?<![0-9]),|,(?![0-9])|(?<!\.)\.(?= )|•|(?<= )(?P<word>{any_of('also', 'where')})(?= [^-+*/]| -\w)"
)
_GAP = re.compile(
    r"(?<=[\w')]) (?=[0-9])(?!0[0-9]{2})|(?:(?<=[^\W\d])|(?<=[^\W\d][0-9])|(?<=[^\W\d][0-9]{2})) (?=[^\W\d])"
)
_SIGN = re.compile(rf">= ?0(?![.,]?[0-9])|{SIGN_WORD.pattern}")
_NUMBER_FIRST = re.compile(rf" ?-? ?{NUMBER}(?:/[0-9]+| 0[0-9]{{2}})*")
# ` 2 x + 1 `, between two relations
_SPACED_COEFFICIENT = re.compile(rf" ?-? ?{NUMBER} {WORD}[^,;]*")
_LABEL_NEXT = re.compile(rf" (?=[(\[]?\w{{1,4}}[)\]] |[^\W\d][\w ]{{0,40}}: |{WORD}, ?{WORD})")


def at_headings(pieces: list[Piece]) -> list[Piece]:
    """A heading such as `subject to` becomes a piece with no text."""
    found = []
    for piece in pieces:
        for index, part in enumerate(_HEADING.split(piece.text)):
            found += [piece.saying("")] if index else []
            found += [piece.saying(each) for each in _sentences(part) if each.strip(" ,;:.{}()•*-")]
    return found


def _sentences(text: str) -> Iterator[str]:
    """Only where algebra comes first, since `1. Wood and glue: ...` is one row."""
    start = 0
    for stop in _FULL_STOP.finditer(text):
        if re.search("[-+=]", text[max(start + 1, stop.start() - 50) : stop.start()]):
            yield text[start : stop.start()]
            start = stop.end()
    yield text[start:]


def joined(pieces: list[Piece]) -> list[Piece]:
    found: list[Piece] = []
    for piece in pieces:
        if found and _runs_on(found[-1].text, piece.text):
            found[-1] = found[-1].saying(f"{found[-1].text} {piece.text}")
        else:
            found.append(piece)
    return found


def _runs_on(first: str, second: str) -> bool:
    if len(first) > 2_000:
        return False
    if _PREDICATE.search(first):
        return first[-1] in "+-=" and not RELATION.search(second)
    is_list = re.fullmatch(r"(?:[^\W\d][0-9]*, ?)+", first)
    return bool(is_list or first[-1] in "+-" or second[0] in "<>=+" or (second[0] == "-" and "+" in first))


def statements(piece: Piece, variables: Collection[str], findings: Findings) -> Iterator[Piece]:
    text = piece.text
    marks = list(_PREDICATE.finditer(text))
    start = 0
    for mark, following in pairwise(marks):
        between = text[mark.end() : following.start()]
        before = text[max(start, mark.start() - _REACH) : mark.start()]
        after = text[following.end() : following.end() + _REACH]
        if not mark["relation"]:
            if ":" in between:
                continue
            cut: int | None = 0
        elif _is_range(before, between, variables):
            continue
        else:
            cut, sure = boundary(between, variables, signed=bool(_SIGN.match(text, following.start())))
            if cut is not None and _could_be_a_chain(before, between, after):
                sure = False
            if cut is not None and not sure:
                findings.warn(
                    piece.line,
                    f"{quoted(between)} was read as the end of one row, {quoted(between[:cut])}, and the start of the "
                    "next. If that is wrong, give each row a line of its own.",
                )
        if cut is not None:
            yield piece.saying(text[start : mark.end() + cut].lstrip(" ,;."))
            start = mark.end() + cut
    if rest := text[start:].lstrip(" ,;") if start == 0 else text[start:].lstrip(" ,;."):
        yield piece.saying(rest)


def _could_be_a_chain(first: str, between: str, rest: str) -> bool:
    """As `y <= 2 x + 1 <= 3y` could, whose ends are alike."""
    last = _PREDICATE.split(rest)[0]
    return bool(_SPACED_COEFFICIENT.fullmatch(between)) and _are_alike(first, last)


def _are_alike(first: str, last: str) -> bool:
    return set(names_in(first)) == set(names_in(last))


def query_chain(row: Piece, findings: Findings) -> None:
    """`x + y <= 4x - y <= 3` is a chain, or else two rows whose line break was lost."""
    sides = RELATION.split(row.text)
    for first, middle, last in zip(sides, sides[1:], sides[2:], strict=False):
        if _could_be_two_rows(first, middle, last):
            findings.warn(
                row.line,
                f"{quoted(row.text)} was read as a chain: two rows that share {quoted(middle)}. "
                "If two rows have run together, give each a line of its own.",
            )


def _could_be_two_rows(first: str, middle: str, last: str) -> bool:
    names = names_in(middle)
    if len(set(names)) < len(names):
        return True
    if not names_in(first) or _are_alike(first, last):
        return False
    return len(names) > 1 or bool(_NUMBER_FIRST.match(middle))


def _is_range(before: str, between: str, variables: Collection[str]) -> bool:
    """As in `0 <= 2 x <= 4` or `0 <= x, y <= 4`."""
    if any(name in variables for name in names_in(before.rpartition(":")[2])) or not re.search("[0-9]|inf", before):
        return False
    is_list = re.fullmatch(rf" ?{WORD}(?: ?, ?{WORD})* ?", between)
    return bool(is_list) or not (_SEPARATOR.search(between) or _GAP.search(between.strip()))


def boundary(text: str, variables: Collection[str], signed: bool = False) -> tuple[int | None, bool]:
    """Where one statement ends and the next starts, and whether the text leaves no doubt of it."""
    first = _NUMBER_FIRST.match(text)
    end = first.end() if first else 0
    if first and text[end:].strip() and (first[0].strip() == "0" or _LABEL_NEXT.match(text, end)) and text[end] == " ":
        return end, True
    gap = _GAP.search(text.rstrip(), max(end, 1))
    for separator in _SEPARATOR.finditer(text):
        if separator["word"] not in variables and text[: separator.start()].strip():
            if gap and gap.start() == end and separator.start() > end + 1:
                break
            return separator.start(), True
    if gap:
        could_be_thousands = re.fullmatch(" ?[0-9]{1,3}", text[:end]) and re.match(r" [0-9]{3} [^\W\d]", text[end:])
        return gap.start(), gap.start() == end and not could_be_thousands
    if first and "," in first[0] and text[end : end + 1].isalpha():
        return text.index(","), False
    if first and (following := re.match(r" ?-| [^\W\d]", text[end:])):
        return end, "-" not in following[0] and (bool(re.search("[-+]", text[end:])) or signed)
    return None, True
