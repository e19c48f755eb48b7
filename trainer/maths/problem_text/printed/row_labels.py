"""What is printed before a row and is no part of it: a bullet, a number, a letter, a name."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.label_or_qualifier import SCALE
from trainer.maths.problem_text.printed.row_remarks import warn_of_remark
from trainer.maths.problem_text.printed.sign_restrictions import is_restriction
from trainer.maths.problem_text.printed.text_pieces import RELATION, WORD, Piece

_PLAINLY_A_LABEL = re.compile(
    r"[•*{] ?|[^<>=+:]{1,80}: ?(?=.)|(?:\w{1,6}\.?\)|\[\w{1,9}\]|[0-9]{1,2}\.-(?= )) ?"
    r"|(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})\. |\([0-9]{1,2}\.[0-9]{1,2}\) (?=[0-9])"
)
_JOINING = re.compile(rf"({any_of('also', 'where')}),? (?=[\w(]|-\w)")
# The 2 of `2 x + 3y`
_LOOSE_NUMBER = re.compile(r"([0-9]{1,2}) [^\W\d]")
# `+ 3 y`
_SPACED_TERM = re.compile(r"[-+] ?[0-9./]+ [^\W\d]")
_SHORTEST_NAME = 4
"""Anything shorter, such as `k)`, only counts the rows."""
_NUMBERED = [
    re.compile(pattern)
    for pattern in (
        r"\(([0-9]{1,3})\)( ?)",
        r"([0-9]{1,3})\.( |(?![0-9]))",
        r"([0-9]{1,2}) ?-( )",
        r"([0-9]{1,2})( )(?=\w)",
    )
]
_IN_BRACKETS, _WITH_A_POINT, _WITH_A_DASH, _BARE = _NUMBERED


def without_labels(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    pieces = _without_dashes(pieces, variables, findings)
    for piece in pieces:
        _query_name(piece, variables, findings)
    pieces = [_unlabelled(piece, variables) for piece in pieces]
    for style in _NUMBERED:
        pieces = _without_numbers(pieces, style, variables, findings)
    _query_decimals(pieces, findings)
    return [_unlabelled(piece, variables) for piece in pieces]


def _query_name(piece: Piece, variables: Collection[str], findings: Findings) -> None:
    """A row's name may hold a scale, as `Budget in thousands:` does, or own the number after it, as in `Plant 2 x`."""
    row = _unlabelled(piece, variables).text
    name = piece.text[: piece.text.rfind(row)].strip()
    if not RELATION.search(row) or len(name) < _SHORTEST_NAME:
        return
    if SCALE.search(name):
        warn_of_remark(name, piece.line, findings)
    number = _LOOSE_NUMBER.match(row)
    if number and name[-1].isalpha() and not _SPACED_TERM.search(row) and not _JOINING.match(piece.text):
        findings.warn(
            piece.line,
            f"the {number[1]} after {quoted(name)} was read as a coefficient. "
            "If it belongs to the label, put a colon after it; if not, close the gap after it.",
        )


def _unlabelled(piece: Piece, variables: Collection[str]) -> Piece:
    text = piece.text
    for _ in range(4):
        label = _PLAINLY_A_LABEL.match(text) or _JOINING.match(text)
        if not label and (word := re.match(r"([^\W\d]{3,30} ){1,4}(?=[0-9]+ ?[^\W\d].*[<>=])", text[:500])):
            label = None if any(name in variables for name in word[0].split()) else word
        if not label or (label.re is _JOINING and label[1] in variables):
            break
        text = text[label.end() :]
    return piece.saying(text.rstrip(" }") if "{" not in text else text)


def _without_dashes(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """A dash and a space are a bullet if every row has them, and a minus if only some do."""
    dashed = [piece for piece in pieces if piece.text.startswith("- ")]
    bullets = {piece for piece in dashed if _cannot_be_minus(piece.text[2:], variables)}
    rows = [
        piece
        for piece in pieces
        if RELATION.search(piece.text) and not is_restriction(_unlabelled(piece, variables).text.removeprefix("- "))
    ]
    doubtful = [piece for piece in dashed if piece not in bullets]
    everywhere = all(piece.text.startswith("- ") for piece in rows)
    if doubtful:
        line, text = doubtful[0]
        if everywhere and (bullets or any(is_restriction(piece.text[2:]) for piece in dashed)) and len(dashed) > 1:
            bullets.update(doubtful)
        elif everywhere and len(doubtful) > 1 and not all(re.search("= ?-", piece.text) for piece in doubtful):
            bullets.update(doubtful)
            findings.warn(
                line,
                f"every row starts with a dash, as {quoted(text)} does, so they were taken for bullets. "
                "If they are minus signs, close the gap after each.",
            )
        elif everywhere or bullets or len(doubtful) > 1:
            findings.warn(
                line,
                f"the dash that starts {quoted(text)} was read as a minus sign, as was any like it. "
                "If it is a bullet, remove it.",
            )
    return [piece.saying(piece.text[2:]) if piece in bullets else piece for piece in pieces]


def _cannot_be_minus(text: str, variables: Collection[str]) -> bool:
    if not RELATION.search(text) or _unlabelled(Piece(0, text), variables).text != text:
        return True
    return bool(re.match(rf"[-+]|0 ?<|{WORD} ?,", text))


def _without_numbers(
    pieces: list[Piece], style: re.Pattern[str], variables: Collection[str], findings: Findings
) -> list[Piece]:
    matches = {index: match for index, piece in enumerate(pieces) if (match := style.match(piece.text))}
    numbers = [int(match[1]) for match in matches.values()]
    rests = [match.string[match.end() :] for match in matches.values()]
    in_turn = len(numbers) > 1 and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    if style in (_WITH_A_DASH, _BARE):
        rows = sum(1 for piece in pieces if RELATION.search(piece.text) and not is_restriction(piece.text))
        if not in_turn or numbers[0] != 1 or len(numbers) < rows:
            return pieces
        if style is _WITH_A_DASH and any(" -" in match[0] for match in matches.values()):
            _query(pieces[min(matches)], findings)
            return pieces
        if style is _BARE and not any(re.match(r"[1-9]", rest) for rest in rests):
            if not any(re.search(r"[-+] ?[0-9.]+ [^\W\d]", rest) for rest in rests):
                _query(pieces[min(matches)], findings)
            return pieces
    # Where later terms are written the same way, it is how this text sets a coefficient.
    alike = r"[-+] ?\([0-9]+\)" if style is _IN_BRACKETS else r"[-+] ?[0-9]+\. ?[^\W\d]"
    are_factors = style in (_IN_BRACKETS, _WITH_A_POINT) and any(re.search(alike, rest) for rest in rests)
    found = list(pieces)
    for (index, match), rest in zip(matches.items(), rests, strict=True):
        piece = pieces[index]
        is_row = RELATION.search(rest) and not re.match(rf"[0-9]|{WORD} ?,", rest)
        if re.match(r" ?[<>=*/]", rest):
            continue
        if are_factors and is_row:
            found[index] = piece.saying(match[0].rstrip() + rest)
        elif not is_row or match[1] == "1" or (in_turn and (match[2] or numbers[0] <= 1)):
            found[index] = piece.saying(rest)
        elif match[2] and _unlabelled(piece.saying(rest), variables).text == rest:
            findings.fault(
                piece.line,
                f"{quoted(piece.text)} starts with {quoted(match[0])}, which could be a label or a factor. "
                f"Remove it, or write {quoted(f'{match[1]}*{rest}')}.",
            )
            found[index] = piece.saying(rest)
        elif match[2]:
            found[index] = piece.saying(rest)
    return found


def _query_decimals(pieces: list[Piece], findings: Findings) -> None:
    """`1.2x` over `2.3x` may be rows 1 and 2."""
    starts = [(piece, match[1]) for piece in pieces if (match := re.match(r"([0-9]+)\.[0-9]", piece.text))]
    if len(starts) > 1 and all(start == str(place) for place, (_, start) in enumerate(starts, 1)):
        others = sum(len(re.findall(r"[0-9]\.[0-9]", piece.text)) for piece in pieces) - len(starts)
        if not others:
            _query(starts[0][0], findings)


def _query(piece: Piece, findings: Findings) -> None:
    findings.warn(
        piece.line,
        f"from {quoted(piece.text)} on, the rows start with 1, 2 and so on, which were read as a part of each row. "
        "If they number the rows, remove them.",
    )
