"""Indices, however they are set, as x1; and `xj` for j = 1, 2 as x1, x2."""

import re
from collections import defaultdict

from trainer.common import limits
from trainer.common.findings import Fault, Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.text_pieces import Piece

_STEM = r"(?<![^\W\d])([^\W\d_])"
_BRACKETED = re.compile(rf"{_STEM}(?:_?[(\[]([0-9]{{1,3}}(?:, ?[0-9]{{1,3}})?|[ijk])[)\]])")
_SPACED = re.compile(rf"{_STEM} ([0-9]{{1,2}})(?= ?(?:[-+<>=;]|,(?![0-9])|$))")
_BARE = re.compile(rf"{_STEM}(?= ?[-+<>])")
_SEVERAL = re.compile(rf"{_STEM}(?:_\{{([0-9ijk,. ]{{3,100}})\}}|([0-9](?:,[0-9]){{1,20}})(?= ?>= ?0))")
_NUMBERED = re.compile(rf"{_STEM}([0-9]{{1,3}}(?:_[0-9]{{1,3}})?)(?!\w)")
_GENERAL = re.compile(rf"{_STEM}_?([ijk]{{1,2}})(?!\w)")
_VALUES = r"[0-9]{1,3}(?:(?: ?, ?| ?,? ?\.{2,4} ?,? ?| to |:|-)(?:[0-9]{1,3}|[nmN])(?![\w(])){0,60}"
_ALL = rf"(?:∀|{any_of('for_all')}) ?"
_QUANTIFIER = re.compile(
    rf"[,;]? ?\(?(?:(?:{_ALL})?(?<!\w)(?P<letter>[ijk]) ?(?:=|∈|in) ?[{{\[]? ?(?P<values>{_VALUES}) ?[}}\]]?"
    rf"|(?:{_ALL})?(?P<low>[01]) ?<= ?(?P<between>[ijk]) ?<= ?(?P<high>[0-9]{{1,3}}|[nm])"
    rf"|{_ALL}[ijk](?:, ?[ijk])?(?!\w))\)?:?"
)


def with_plain_indices(pieces: list[Piece]) -> list[Piece]:
    for pattern, least in ((_BRACKETED, 1), (_SPACED, 2)):
        pieces = _closed_up(pieces, pattern, least)
    families = _families(pieces)
    pieces = [piece.saying(_SEVERAL.sub(lambda match: _several(match, families), piece.text)) for piece in pieces]
    families = _families(pieces)
    joined: list[Piece] = []
    for piece in pieces:
        if joined and _QUANTIFIER.fullmatch(piece.text.rstrip(".,")) and _GENERAL.search(joined[-1].text[:200]):
            piece = joined[-1].saying(f"{joined.pop().text} {piece.text}")
        joined.append(piece)
    summed = {match[0] for piece in joined for match in _GENERAL.finditer(piece.text) if _in_arithmetic(match)}
    return [_spelt_out(piece, families, summed) for piece in joined]


def in_one_case(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """X1 beside x1 is spelt as it first was."""
    first: dict[str, str] = {}
    queried = False
    for piece in pieces:
        for match in _NUMBERED.finditer(piece.text):
            if (known := first.setdefault(match[0].lower(), match[0])) != match[0] and not queried:
                queried = True
                findings.warn(
                    piece.line,
                    f"{quoted(match[0])} was read as {known}, and any like it in the same way. "
                    "If they are two variables, rename one.",
                )
    return [piece.saying(_NUMBERED.sub(lambda match: first[match[0].lower()], piece.text)) for piece in pieces]


def _closed_up(pieces: list[Piece], pattern: re.Pattern[str], least: int) -> list[Piece]:
    """`x(1)` is an index only if x never stands alone in a sum."""
    indices = defaultdict(set)
    for piece in pieces:
        for stem, index in pattern.findall(piece.text):
            indices[stem].add(index)
    bare = {stem for piece in pieces for stem in _BARE.findall(re.sub(r"(?<![-+] )\b\w ?>= ?0", "", piece.text))}

    def closed(match: re.Match[str]) -> str:
        stem, index = match.groups()
        return match[0] if stem in bare or len(indices[stem]) < least else stem + re.sub(", ?", "_", index)

    return [piece.saying(pattern.sub(closed, piece.text)) for piece in pieces]


def _families(pieces: list[Piece]) -> dict[str, list[str]]:
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for piece in pieces:
        for stem, index in _NUMBERED.findall(piece.text):
            found[stem][index] = None
    return {stem: list(indices) for stem, indices in found.items()}


def _several(match: re.Match[str], families: dict[str, list[str]]) -> str:
    """`x_{1,2}` is x1 and x2 where those exist, and otherwise one variable."""
    stem, indices = match[1], (match[2] or match[3]).replace(" ", "")
    if re.fullmatch("[ijk],[ijk]", indices):
        return stem + indices.replace(",", "")
    if stem in families and re.fullmatch(_VALUES, indices):
        return ", ".join(stem + index for index in _values(indices, families[stem]))
    return stem + indices.replace(",", "_")


def _values(text: str, family: list[str]) -> list[str]:
    numbers = re.findall("[0-9]+", text)
    if text[-1].isalpha():
        return [index for index in family if int(index) >= int(numbers[0])]
    if re.search(r"\.\.|to|:|-", text):
        return [str(index) for index in range(int(numbers[0]), int(numbers[-1]) + 1)]
    return numbers


def _in_arithmetic(match: re.Match[str]) -> bool:
    before, after = match.string[max(match.start() - 2, 0) : match.start()], match.string[match.end() : match.end() + 2]
    return bool(re.search(r"[+*] ?$|[-0-9]$", before) or re.match(r" ?[-+*/]", after))


def _spelt_out(piece: Piece, families: dict[str, list[str]], summed: set[str]) -> Piece:
    general = [
        match for match in _GENERAL.finditer(piece.text) if match[1].swapcase() in families or match[1] in families
    ]
    if not general:
        idle = _QUANTIFIER.search(piece.text)
        is_idle = idle and not re.fullmatch("[0-9]+", idle["values"] or "") and piece.text[: idle.start()].endswith("0")
        return piece.saying(piece.text.replace(idle[0], " ")) if idle and is_idle else piece
    if not re.search("[<>=∈]|free|urs|unres", piece.text):
        return piece
    quantifiers = list(_QUANTIFIER.finditer(piece.text))
    if len(general) + len(quantifiers) > 20 or (quantifiers and any(map(_in_arithmetic, general))):
        raise Fault(piece.line, f"{quoted(piece.text)} stands for several rows. Write each of them out.")
    text = piece.text
    for match in sorted([*general, *quantifiers], key=lambda match: -match.start()):
        if match.re is _QUANTIFIER:
            text = f"{text[: match.start()]} {text[match.end() :]}"
        elif match[0] not in summed:
            stem = match[1] if match[1] in families else match[1].swapcase()
            own = [each for each in quantifiers if match[2] in (each["letter"], each["between"])]
            indices = families[stem]
            if own:
                nearest = next((each for each in own if each.start() >= match.end()), own[-1])
                indices = _values(nearest["values"] or f"{nearest['low']}..{nearest['high']}", indices)
            names = ", ".join(stem + index for index in indices[: limits.VARIABLES + 1])
            text = text[: match.start()] + (names or match[0]) + text[match.end() :]
    return piece.saying(" ".join(text.split()))
