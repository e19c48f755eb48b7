"""The word that says whether to maximize or minimize: finding it, and bringing it to the front of `3x + y → max`."""

import re

from trainer.common.findings import Fault, Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER, names_in
from trainer.maths.problem_text.headings import (
    ABBREVIATIONS,
    MAX_OR_MIN,
    OBJECTIVE_LETTER,
    SHORT_OR_LONG_SENSE,
    sense_of,
)
from trainer.maths.problem_text.printed.common_patterns import INEQUALITY, SENSE_WORD
from trainer.maths.problem_text.printed.keywords import AND, CONSTRAINTS, FILLER, WHERE
from trainer.maths.problem_text.printed.label_or_qualifier import SCALE, warn_of_dropped_words
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER_CONDITION, SIGN_WORD
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable
from trainer.maths.problem_text.translations import any_of

_GLUED_SENSE = (
    rf"(?i:(?<!\w)(?:{OBJECTIVE_LETTER}_?)?{SHORT_OR_LONG_SENSE}"
    rf"(?={OBJECTIVE_LETTER} ?[=(]|_[\w{{](?!{LETTER})|_\{{|[0-9]|\b))"  # what may follow with no space
)
"""`max`, `Z_max`, `Max` in `MaxZ=3x`, or `min` in `min3x`, but not `minutes`."""
_SUBSCRIPT = r"_\{(?P<below>(?:[^{}]|\{[^{}]{0,20}\}){0,100})\}|_\w{1,3}"
"""`_{x >= 0}` or `_x`: what is printed below a max."""
SENSE = re.compile(rf"(?:{SENSE_WORD}|{_GLUED_SENSE})(?:\.(?![0-9]))?(?:{_SUBSCRIPT})?")
"""`Maximize`, `Min.` or `max_{x >= 0}`."""

# A sense after its formula
_ANY_SENSE = rf"{SENSE_WORD}|(?i:{MAX_OR_MIN})\b"
"""`minimum` or `max`."""
_SENSE_AT_THE_END = re.compile(
    rf" ?(?:→|=|[(\[,]|to be) ?(?P<sense>{MAX_OR_MIN}\w{{0,8}})[)\]!.,; ]{{0,5}}$", re.IGNORECASE
)
"""` → max`, ` = min!` or ` to be maximized`, at the end of the line."""
_SENSE_BEFORE_MORE = re.compile(
    rf" ?(?:→ ?|[=(\[] ?(?=\w+[)\]!]?[,;]))(?P<sense>{_ANY_SENSE})[)\]!.]?[,;:،、。 ]+(?=[^ ,;.])"
)
"""` → max, ` in `3x → max, x <= 4`, or ` (max); ` in `3x (max); x <= 4`."""
_SECOND_SENSE = re.compile(rf"(?:\(|/ ?|\w{{1,4}} )?(?:{_ANY_SENSE})")
"""`(min)` or `or min`, after a first sense."""
_OPERATOR = re.compile("[-+=]")
"""`+` or `=`."""

# The words that lead from there to the rows, in whatever language
_LINK_TO_A_COLON = r"[^<>=+:]{1,200}:"
"""`где:`."""
_LINK_TO_THE_END = r"[^0-9<>=+:]{1,200}$"
"""`其中`."""
_LINK_TO_A_ROW = rf"(?:[^-0-9<>=+: ]{{2,40}} ){{1,12}}(?=[-0-9({{]|{LETTER}[0-9]* ?[-+<>=,])"
"""`při omezeních ` in `při omezeních x + y <= 4`."""
_LINK = re.compile(f"{_LINK_TO_A_COLON}|{_LINK_TO_THE_END}|{_LINK_TO_A_ROW}")
"""`gdzie:` in `gdzie: x <= 4`."""
_KNOWN_LINK = re.compile(rf"(?:{any_of(AND, WHERE, FILLER, CONSTRAINTS)}[ ,.]*){{1,6}}")
"""`where` or `with the constraints`."""


def with_sense_first(piece: Piece, findings: Findings) -> list[Piece]:
    """`z = 3x + y → max` becomes `max z = 3x + y`. Rows that follow on its line become a piece after a heading."""
    late_sense = _SENSE_BEFORE_MORE.search(piece.text) or _SENSE_AT_THE_END.search(piece.text)
    if not late_sense:
        return [piece]
    formula = piece.text[: late_sense.start()]
    rest = piece.text[late_sense.end() :]
    if INEQUALITY.search(formula) or not _OPERATOR.search(formula):
        return [piece]
    formula_is_still_to_come = "+" in rest and "+" not in formula and not INEQUALITY.search(rest)
    if formula_is_still_to_come:
        return [piece]
    if _SECOND_SENSE.match(rest):
        raise Fault(piece.line, f"{quoted(piece.text)} asks for two things. Keep max or min.")
    sense = sense_of(late_sense["sense"])
    objective = piece.with_text(f"{ABBREVIATIONS[sense]} {SENSE.sub('', formula)}")
    rows = _without_link(piece.with_text(rest), names_in(formula), findings)
    if not rows.text:
        return [objective]
    heading = piece.with_text("")
    return [objective, heading, rows]


def _without_link(piece: Piece, variables: list[str], findings: Findings) -> Piece:
    """The piece without the words that lead from the objective to the rows, such as `where:`."""
    match = _LINK.match(piece.text)
    if not match:
        return piece
    link = match[0]
    if INTEGER_CONDITION.search(link) or SIGN_WORD.search(link) or any_variable(names_in(link), variables):
        return piece
    is_a_heading = link.rstrip().endswith(":") or _KNOWN_LINK.fullmatch(link.strip())
    if SCALE.search(link) or not is_a_heading:
        warn_of_dropped_words(link, piece.line, findings)
    return piece.with_text(piece.text[match.end() :])
