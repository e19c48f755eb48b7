"""Whether the dash of `- x + y <= 4` is a bullet or a minus sign."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.common_patterns import RELATION, WORD
from trainer.maths.problem_text.printed.row_labels import without_labels
from trainer.maths.problem_text.printed.sign_restrictions import looks_like_a_restriction
from trainer.maths.problem_text.printed.text_pieces import Piece

DASH = "- "

_NEVER_NEGATED = re.compile(rf"[-+]|0 ?<|{WORD} ?,")
"""`-x <= 4`, `0 <= x` or `x, y >= 0`: starts before which nobody writes a minus sign."""
_NEGATIVE_RIGHT_SIDE = re.compile("= ?-")
"""`= -` in `x <= -3`."""


def without_dash_bullets(pieces: list[Piece], variables: Collection[str], findings: Findings) -> list[Piece]:
    """A dash and a space are a bullet if every row has them, and a minus sign if only some rows do."""
    dashed = [piece for piece in pieces if piece.text.startswith(DASH)]
    bullets = {piece for piece in dashed if _cannot_be_minus(piece, variables)}
    doubtful = [piece for piece in dashed if piece not in bullets]
    on_every_row = all(piece.text.startswith(DASH) for piece in pieces if _is_row(piece, variables))
    if doubtful:
        first = doubtful[0]
        has_a_sure_bullet = bool(bullets) or any(looks_like_a_restriction(_after_dash(piece)) for piece in dashed)
        all_look_negated = all(_NEGATIVE_RIGHT_SIDE.search(piece.text) for piece in doubtful)
        if on_every_row and len(dashed) > 1 and has_a_sure_bullet:
            bullets.update(doubtful)
        elif on_every_row and len(doubtful) > 1 and not all_look_negated:
            bullets.update(doubtful)
            findings.warn(
                first.line,
                f"every row starts with a dash, as {quoted(first.text)} does, so they were taken for bullets. "
                "If they are minus signs, close the gap after each.",
            )
        elif on_every_row or len(dashed) > 1:
            findings.warn(
                first.line,
                f"the dash that starts {quoted(first.text)} was read as a minus sign, as was any like it. "
                "If it is a bullet, remove it.",
            )
    return [piece.with_text(_after_dash(piece)) if piece in bullets else piece for piece in pieces]


def _after_dash(piece: Piece) -> str:
    return piece.text.removeprefix(DASH)


def _is_row(piece: Piece, variables: Collection[str]) -> bool:
    if not RELATION.search(piece.text):
        return False
    return not looks_like_a_restriction(_after_dash(without_labels(piece, variables)))


def _cannot_be_minus(piece: Piece, variables: Collection[str]) -> bool:
    text = _after_dash(piece)
    if not RELATION.search(text):
        return True
    has_label = without_labels(Piece(piece.line, text), variables).text != text
    return has_label or bool(_NEVER_NEGATED.match(text))
