"""Remarks in brackets, such as `(labour)`, told from the brackets of algebra and taken out."""

import re
from collections.abc import Collection
from functools import partial

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in
from trainer.maths.problem_text.names import looks_like_a_word
from trainer.maths.problem_text.printed.common_patterns import BRACKETED, RELATION
from trainer.maths.problem_text.printed.label_or_qualifier import is_plain_label, warn_of_dropped_words
from trainer.maths.problem_text.printed.sign_restrictions import is_restriction_in_words
from trainer.maths.problem_text.printed.text_pieces import Piece, text_after, text_before

_NEAR = 3
"""How many characters on each side of the brackets show whether they are an operand."""
_REACH = 200
"""How many characters before the brackets are looked at for a number that they could multiply."""

# Inside the brackets
_RELATION_SIGN = re.compile("[<>=]")
"""`x >= 0`."""
_SUM_OR_RELATION = re.compile("[+<>=]")
"""`a + b` or `a = 2`."""
_ARITHMETIC = re.compile("[-*/]|^[0-9]")
"""`a - b`, `a/b` or `2a`."""
_BARE_SCALE = re.compile(r" ?(?:%|'?000'?s?|10+'?s|\* ?10[0,^]*[0-9]?) ?")
"""`%`, `'000`, `000s` or `* 1000`."""
_ROMAN_NUMERAL = re.compile("[ivx]+")
"""`iv`."""

# Before the brackets
_SINGLE_DASH = re.compile("(?<!-)- $")
"""`x - `, but not `4 -- `."""
_SPACED_RIGHT_SIDE = re.compile(r"= ?[0-9][0-9.,]* $")
"""`<= 60 `."""
_GLUED_NUMBER = re.compile(r"(?<![\w.])[0-9.]*[0-9]$")
"""`0.4` or `3x + 5`, but not `x1`."""
_SPACED_NUMBER = re.compile(r"(?<![\w.])[0-9.]*[0-9] $")
"""`3x + 5 `, but not `3x + 5y `."""
_SHARE = re.compile(r"= ?(?:0?[.,][0-9]+|[0-9]+/[0-9]+) $")
"""`<= 0.4 ` or `>= 1/3 `, which is likely to be a share of something."""
_LEADER = re.compile(r" ?(?:\.{2,80}|-{2,80}|→) ?(?=;|$)")
"""` ....` in `x <= 4 ....;`: the dots, dashes or arrow that led to a remark which is now gone."""


def without_bracketed_remarks(piece: Piece, variables: Collection[str], findings: Findings) -> Piece:
    """Words in brackets go, with a warning unless they are a label. A sign restriction comes out of its brackets."""
    replace = partial(_replace_brackets, line=piece.line, variables=variables, findings=findings)
    text = _LEADER.sub("", BRACKETED.sub(replace, piece.text))
    return piece.with_text(text.strip(" ;"))


def _replace_brackets(brackets: re.Match[str], line: int, variables: Collection[str], findings: Findings) -> str:
    inside = brackets["inside"]
    before = text_before(brackets, _NEAR)
    after = text_after(brackets, _NEAR).lstrip()
    starts_the_piece = not before.strip()
    if is_restriction_in_words(inside, variables):
        return f"; {inside};"
    if starts_the_piece and _RELATION_SIGN.search(inside):
        return f"{inside};"
    if inside in variables and not after and _SPACED_RIGHT_SIDE.search(text_before(brackets, _REACH)):
        findings.warn(
            line,
            f"{quoted(brackets[0])} was read as a factor, since {inside} is a variable. If it is a label, remove it.",
        )
        return f"*{inside}"
    if not _is_remark(inside, before, after, variables):
        return brackets[0]
    _warn_unless_a_label(brackets, line, variables, findings)
    # A remark after a row shows where the row ends.
    return " " if starts_the_piece or after.startswith(":") else ";"


def _is_remark(inside: str, before: str, after: str, variables: Collection[str]) -> bool:
    """Whether the brackets hold a remark, as against a part of the algebra."""
    names = names_in(inside)
    unknown_names = [name for name in names if name not in variables]
    has_words = any(looks_like_a_word(name) for name in unknown_names)
    is_operand = (
        before.rstrip().endswith(("+", "*", "/", "="))
        or before.endswith(("-", " - "))
        or after.startswith(("+", "*", "/", "<", ">", "="))
    )
    if _BARE_SCALE.fullmatch(inside):
        return not is_operand and not after[:1].isalnum()
    if not has_words and (_ARITHMETIC.search(inside) or _SINGLE_DASH.search(before)):
        return False
    follows_a_leader = before.endswith(("--", "- "))
    if _SUM_OR_RELATION.search(inside) or (is_operand and not follows_a_leader) or not unknown_names:
        return False
    is_glued = before[-1:].isalnum() and not _ROMAN_NUMERAL.fullmatch(inside)
    return has_words or (unknown_names == names and not is_glued)


def _warn_unless_a_label(remark: re.Match[str], line: int, variables: Collection[str], findings: Findings) -> None:
    if _ROMAN_NUMERAL.fullmatch(remark["inside"]):
        return
    before = text_before(remark, _REACH)
    ends_a_term = _SPACED_NUMBER.search(before) and not RELATION.search(before) and "+" in before
    if _GLUED_NUMBER.search(before) or _SHARE.search(before) or ends_a_term:
        findings.warn(
            line,
            f"{quoted(remark[0])} stands where a factor could, but was taken for a remark, and left out. "
            "If it is a quantity, write it out in the problem's variables.",
        )
    elif not is_plain_label(remark["inside"], variables):
        warn_of_dropped_words(remark[0], line, findings)
