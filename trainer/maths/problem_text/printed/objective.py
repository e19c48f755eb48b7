"""The objective, picked out from the sentences around it.

Prose may say `maximize` too, so a candidate is read after every such word, and the one with a real formula is chosen.
"""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from trainer.common.findings import Fault, Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.headings import START_OF_SENSE, sense_of
from trainer.maths.problem_text.printed.objective_formula import Objective, is_formula, read_objective
from trainer.maths.problem_text.printed.objective_sense import SENSE, with_sense_first
from trainer.maths.problem_text.printed.text_pieces import Piece, text_before, variables_in

_MOST_CANDIDATES = 20
_REACH = 40
"""How many characters before the sense are looked at."""

_SUM_OR_TERM = re.compile(rf"\+|[0-9] ?{LETTER}")
"""`x + y` or `3x`."""
_EARLIER_SENSE = re.compile(
    rf"\b(?P<sense>{START_OF_SENSE})\w* ?(?:values? )?(?:\w{{1,3}} |/ ?|\()?(?:the )?$", re.IGNORECASE
)
"""`maximum and the ` or `max/`, just before another sense."""
_LEADING_DASH = re.compile(r"(?<![\w-])-$")
"""`-` or `z = -`, just before the sense, but not `profit-`."""


class _Candidate(NamedTuple):
    sense_word: re.Match[str]
    objective: Objective


def find_objective(pieces: list[Piece], findings: Findings) -> Objective:
    pieces = [part for piece in pieces for part in with_sense_first(piece, findings)]
    likely = _likeliest(list(islice(_candidates(pieces), _MOST_CANDIDATES)), variables_in(pieces))
    if not likely:
        raise Fault(pieces[0].line if pieces else 1, "start with the objective, such as: maximize 3x1 + 2x2")
    _refuse_second_objective([candidate.objective for candidate in likely])
    chosen = likely[-1]  # A text may state its objective more than once. The rows follow the last.
    _check_words_before_sense(chosen, findings)
    for warning in chosen.objective.warnings:
        findings.warn(warning.line, warning.message)
    return chosen.objective


def _candidates(pieces: list[Piece]) -> Iterator[_Candidate]:
    for place, piece in enumerate(pieces):
        for sense_word in SENSE.finditer(piece.text):
            yield _Candidate(sense_word, read_objective(pieces, place, sense_word))


def _likeliest(candidates: list[_Candidate], variables: set[str]) -> list[_Candidate]:
    """All that have a sound formula. Failing that, the one that was most likely meant, so that its fault is shown."""
    if sound := [candidate for candidate in candidates if is_formula(candidate.objective.formula.text, variables)]:
        return sound
    for candidate in candidates:
        if _SUM_OR_TERM.search(candidate.objective.formula.text):
            return [candidate]
    for candidate in candidates:
        if candidate.sense_word.start() == 0:
            return [candidate]
    return []


def _refuse_second_objective(objectives: list[Objective]) -> None:
    first, *others = objectives
    for other in others:
        if other.sense != first.sense or other.formula.text != first.formula.text:
            raise Fault(other.formula.line, f"{quoted(other.formula.text)} is a second objective. Keep one problem.")


def _check_words_before_sense(candidate: _Candidate, findings: Findings) -> None:
    """Refuse `the maximum and minimum of`, and warn of `-max`."""
    sense_word, objective = candidate
    line = objective.formula.line
    before = text_before(sense_word, _REACH)
    earlier = _EARLIER_SENSE.search(before)
    if earlier and sense_of(earlier["sense"]) != objective.sense:
        raise Fault(line, f"{quoted(earlier[0] + sense_word[0])} asks for two things. Keep max or min.")
    if _LEADING_DASH.search(before):
        findings.warn(
            line,
            f"the dash before {quoted(sense_word[0])} was left out. "
            "If it is a minus sign, swap max and min, and change the sign of every term.",
        )
