"""What is printed after a row and is no part of it: a remark, the row's number, a unit."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.problem_text.printed.label_or_qualifier import NAMES_A_ROW, is_plain_label
from trainer.maths.problem_text.printed.sign_restrictions import speaks_of_signs
from trainer.maths.problem_text.printed.text_pieces import BRACKETED, RELATION, WORD, Piece

_NUMBERED = re.compile(
    r"(?<=[\w)'])(?P<gap>[ ,;.→_-]{0,80})[(\[] ?(?P<number>[0-9]{1,3})(?:\.[0-9]{1,2}|[a-z])? ?[)\]]$"
)
_UNIT = re.compile(
    r"[<>=] ?-?[0-9][0-9.,/ ]{0,40}(?<=[ ,.])(?:→ ?|-{2,9} ?)?((?:[^\W\d]{2,30}[ /.-]?){1}[\w /.-]{0,80})$"
)
_SCALE = re.compile(r"(?i)(?:thousand|hundred|dozen|[mb]ill?i|mil\b|mill|lakh|crore|tausend|percent|times|plus|minus)")
# `%`, `'000`, `000s` or `* 1000`, inside brackets
_BARE_SCALE = re.compile(r" ?(?:%|'?000'?s?|10+'?s|\* ?10[0,^]*[0-9]?) ?")
# `iv`
_ROMAN = re.compile("[ivx]+")
# `<= 60 `
_SPACED_RIGHT_SIDE = re.compile(r"= ?[0-9][0-9.,]* $")
# `0.4` or `3x + 5`, but not `x1`
_GLUED_NUMBER = re.compile(r"(?<![\w.])[0-9.]*[0-9]$")
# `3x + 5 `, but not `3x + 5y `
_NUMBER_LAST = re.compile(r"(?<![\w.])[0-9.]*[0-9] $")
# `<= 0.4 ` or `>= 1/3 `, which is likely to be a share of something
_SHARE = re.compile(r"= ?(?:0?[.,][0-9]+|[0-9]+/[0-9]+) $")
# ` Constraint 1` or `, raw material #2`, at the end of a row
_TRAILING_LABEL = re.compile(
    r"(?<=[\w)])[,.]? (?:→ |-{2,9} |\.{2,9} ?)?(?P<label>(?:[^\W\d]{2,30}\.?[ -]){1,4}#?[0-9]{1,2})$"
)
_MOST_ROWS_IN_PRINT = 20


def without_remarks(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    """Words in brackets go, with a warning unless they are a label. A sign restriction comes out of its brackets."""
    text = piece.text

    def replaced(match: re.Match[str]) -> str:
        inside, before, after = match[1], text[: match.start()][-3:], text[match.end() :][:3].lstrip()
        if speaks_of_signs(inside, variables):
            return f"; {inside};"
        if re.search("[<>=]", inside) and not before.strip():
            return f"{inside};"
        if inside in variables and not after and _SPACED_RIGHT_SIDE.search(_lead(match)):
            findings.warn(
                piece.line,
                f"{quoted(match[0])} was read as a factor, since {inside} is a variable. If it is a label, remove it.",
            )
            return f"*{inside}"
        if not _is_remark(inside, before, after, variables):
            return match[0]
        _query_remark(match, piece.line, variables, findings)
        return " " if after.startswith(":") or not before.strip() else ";"

    bare = re.sub(r" ?(?:\.{2,80}|-{2,80}|→) ?(?=;|$)", "", BRACKETED.sub(replaced, text))
    return piece.saying(bare.strip(" ;"))


def _lead(match: re.Match[str]) -> str:
    return match.string[max(match.start() - 200, 0) : match.start()]


def _is_remark(inside: str, before: str, after: str, variables: Collection[str]) -> bool:
    """As against a part of the algebra."""
    names = names_in(inside)
    strange = [name for name in names if name not in variables]
    is_prose = any(len(name) > 2 and name.isalpha() for name in strange)
    is_operand = (
        before.rstrip().endswith(tuple("+*/=")) or before.endswith(("-", " - ")) or after[:1] in tuple("+*/<>=")
    )
    if _BARE_SCALE.fullmatch(inside):
        return not is_operand and not after[:1].isalnum()
    if not is_prose and (re.search("[-*/]|^[0-9]", inside) or re.search("(?<!-)- $", before)):
        return False
    if re.search("[+<>=]", inside) or (is_operand and not before.endswith(("--", "- "))) or not strange:
        return False
    is_glued = before[-1:].isalnum() and not _ROMAN.fullmatch(inside)
    return is_prose or (strange == names and not is_glued)


def _query_remark(match: re.Match[str], line: int, variables: Collection[str], findings: Findings) -> None:
    inside, lead = match[1], _lead(match)
    if _ROMAN.fullmatch(inside):
        return
    ends_a_term = _NUMBER_LAST.search(lead) and not RELATION.search(lead) and "+" in lead
    if _GLUED_NUMBER.search(lead) or _SHARE.search(lead) or ends_a_term:
        findings.warn(
            line,
            f"{quoted(match[0])} stands where a factor could, but was taken for a remark, and left out. "
            "If it is a quantity, write it out in the problem's variables.",
        )
    elif not is_plain_label(inside, variables):
        warn_of_remark(match[0], line, findings)


def warn_of_remark(remark: str, line: int, findings: Findings) -> None:
    findings.warn(
        line,
        f"{quoted(remark)} was left out, and the numbers were read as they stand. "
        "If it changes their meaning, write that into the algebra.",
    )


def without_restatement(piece: Piece, findings: Findings) -> Piece:
    """`x >= 3 → -x <= -3` says one thing twice."""
    first, _, second = piece.text.partition("→")
    if re.match(r"(?i)\W*(?:if|si|se|wenn)\b", first) or not (RELATION.search(first) and RELATION.search(second)):
        return piece
    findings.warn(
        piece.line,
        f"{quoted(second)} was taken for the same row again, and left out. If it is another, give it a line.",
    )
    return piece.saying(first)


def without_numbers(pieces: list[Piece], findings: Findings) -> list[Piece]:
    """`<= 360(2)` is row 2 if the rows are numbered in turn."""
    pieces = [piece.saying(piece.text.rstrip(" ,;.")) for piece in pieces]
    matches = [_NUMBERED.search(piece.text) for piece in pieces]
    numbers = [int(match["number"]) for match in matches if match]
    in_turn = len(numbers) > 1 and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    found = []
    for piece, match in zip(pieces, matches, strict=True):
        if match:
            is_subtracted = match["gap"].strip() == "-"
            if not in_turn and (is_subtracted or not (match["gap"] or match["number"] == "1")):
                findings.fault(
                    piece.line,
                    f"{quoted(piece.text)} ends in {quoted(match[0])}, which could be the row's number or arithmetic. "
                    "Remove it, or work it out.",
                )
            elif not in_turn and not 1 <= int(match["number"]) <= _MOST_ROWS_IN_PRINT:
                findings.warn(
                    piece.line,
                    f"{quoted(match[0])} was taken for the row's number, and left out. "
                    "If it is a factor, put * before it.",
                )
            piece = piece.saying(piece.text[: match.start()])
        found.append(piece)
    return found


def without_trailing_label(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    """The `Material 2` of `A + 2B >= 80 Material 2`. No algebra ends in a word and a number."""
    found = _TRAILING_LABEL.search(piece.text)
    if not found:
        return piece
    row, label = piece.text[: found.start()], found["label"]
    names = [*names_in(label), label.replace(" ", "")]
    if not RELATION.search(row) or any(name in variables for name in names) or _SCALE.match(label):
        return piece
    is_named = label[0].isupper() or NAMES_A_ROW.match(label)
    if not (is_named and is_plain_label(label, variables)):
        warn_of_remark(label, piece.line, findings)
    return piece.saying(row)


def without_unit(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    unit = _UNIT.search(piece.text)
    if not unit or names_in(unit[1])[0] in variables or re.search(r" - |\b[0-9]", unit[1]):
        return piece
    if re.match(r"(?i)(?:or|ou|oder)\b", unit[1]):
        findings.fault(
            piece.line, f"{quoted(piece.text)} offers a choice, which a linear program cannot. Keep one row."
        )
    elif _SCALE.match(unit[1]):
        findings.fault(piece.line, f"{quoted(unit[1])} changes the number before it. Write that number out in full.")
    else:
        findings.warn(
            piece.line,
            f"{quoted(unit[1])} was taken for a unit or a remark, and left out. If it is a variable, put * before it.",
        )
    return piece.saying(piece.text[: unit.start(1)].rstrip(" ,.→-"))


def query_suffixes(pieces: list[Piece], objective: str, findings: Findings) -> None:
    """The k of `<= 40k` is read as a variable, which it seldom is. So is the last h of `m + 2h <= 40 h`."""
    seen = {*names_in(objective), *(name for piece in pieces for name in names_in(RELATION.split(piece.text)[0]))}
    for piece in pieces:
        suffix = re.search(rf"= ?[0-9.]{{1,30}}(?: ?|\()({WORD})\)?$", piece.text)
        if not suffix:
            continue
        on_both_sides = " " in suffix[0][2:] and suffix[1] in names_in(piece.text[: suffix.start()])
        if suffix[1] not in seen or on_both_sides:
            findings.warn(piece.line, f"{quoted(suffix[1])} was read as a variable. If it is a unit, remove it.")
