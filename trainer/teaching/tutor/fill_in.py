"""A question that is answered with a number for each blank, each of which has one right value."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.text import listed
from trainer.teaching.tutor.blanks import BlanksQuestion, Values
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.question import Blank
from trainer.teaching.tutor.typed_numbers import refuse_mixed_numbers, rounded_decimal, rounding_refusal


@dataclass(frozen=True)
class Slip:
    """A known way to go wrong, and the numbers that it leads to."""

    code: str
    text: str
    values: Values


@dataclass(frozen=True, eq=False, kw_only=True)
class FillIn(BlanksQuestion):
    cells: Sequence[Blank]
    slips: Sequence[Slip] = ()
    """The likeliest comes first."""
    code_if_no_slip: str
    """The code of a wrong number that no slip explains."""
    if_right: Callable[[], Feedback]
    word_for_none: str | None = None
    """Where there is one blank: a word, such as `unbounded`, that says that it has no number."""

    @property
    def all_blanks(self) -> Sequence[Blank]:
        return self.cells

    @property
    def words(self) -> tuple[str, ...]:
        return (self.word_for_none,) if self.word_for_none else ()

    @property
    def solution(self) -> str:
        if self.word_for_none and self.cells[0].value is None:
            return self.word_for_none
        return super().solution

    def skills(self, answer: str) -> list[str]:
        if self.word_for_none and self.word_for_none == self.solution:
            return [self.card.skill, self.word_for_none]
        return [self.card.skill]

    def _refuse_typing_errors(self, texts: Sequence[str], values: Values) -> None:
        misses = [
            (text, blank) for text, blank in zip(texts, self.blanks, strict=True) if values[blank.key] != blank.value
        ]
        if not misses:
            return
        refuse_mixed_numbers(texts, [blank.on_screen for blank in self.blanks])
        if all(self._is_rounded(text, blank, values) for text, blank in misses):
            first_text, _ = misses[0]
            refusal = rounding_refusal(first_text)
            refusal.cells = {blank.key: values[blank.key] for _, blank in misses}
            raise refusal

    def _is_rounded(self, text: str, blank: Blank, values: Values) -> bool:
        """Whether the text is the blank's right number, rounded."""

        def is_right(exact_text: str) -> bool:
            typed = self._number(exact_text, blank)
            if typed is None:
                return False
            return self.normalise({**values, blank.key: blank.sign * typed})[blank.key] == blank.value

        known = [blank.value] if isinstance(blank.value, Fraction) else []
        return rounded_decimal(text, known, is_right) is not None

    def judge(self, answer: str) -> Feedback:
        typed = self._saved_values(answer.split())
        faulty = [blank for blank in self.cells if typed[blank.key] != blank.value]
        if not faulty:
            return self.if_right()

        wrong_cells = {blank.key: typed[blank.key] for blank in faulty}
        slip = self._slip_behind(typed, wrong_cells) or Slip(self.code_if_no_slip, _how_to_work_out(faulty), {})
        where = listed(blank.label for blank in faulty) if len(faulty) < 3 else f"{len(faulty)} numbers"
        return Feedback(slip.code, f"Check {where}. {slip.text}", correct=False, wrong_cells=wrong_cells)

    def _slip_behind(self, typed: Values, wrong_cells: Values) -> Slip | None:
        """The first slip that gives some wrong number, and all of whose numbers were typed."""
        for slip in self.slips:
            shared = slip.values.keys() & typed.keys()
            if shared & wrong_cells.keys() and all(typed[key] == slip.values[key] for key in shared):
                return slip
        return None


def _how_to_work_out(faulty: Sequence[Blank]) -> str:
    first = faulty[0]
    if len(faulty) == 1:
        return f"Work out {first.working}."
    return f"For {first.label}, work out {first.working}."
