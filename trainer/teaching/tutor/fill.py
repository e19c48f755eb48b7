"""A question that is answered with numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import counted, exact, listed, quoted
from trainer.maths.algebra.expressions import AlgebraError, Linear, read_linear
from trainer.maths.engine.big_m import Exact
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.question import Blank, Feedback, NoChoice
from trainer.teaching.tutor.typed_numbers import (
    NONE,
    infinite_side,
    is_no_number,
    refuse_mixed,
    rounded_decimal,
    rounding_refusal,
    split_numbers,
)

Values = Mapping[str, Exact | None]


@dataclass(frozen=True)
class Slip:
    """A known way to go wrong, and the numbers that it leads to."""

    code: str
    text: str
    values: Values


@dataclass(frozen=True, eq=False)
class Fill(CardQuestion):
    cells: Sequence[Blank]
    """In the order that is saved, which no notation changes."""
    slips: Sequence[Slip]
    """The likeliest first."""
    then: Callable[[], Feedback]
    respell: Callable[[Values], Values] = lambda values: values
    """Brings another book's way of writing the numbers to ours."""
    instead: tuple[str, ...] = ()
    """A word that may stand for the one number, to say that there is none."""
    gaps: bool = False
    """Whether `none` is an answer."""

    @property
    def words(self) -> tuple[str, ...]:
        return self.instead

    @cached_property
    def blanks(self) -> Sequence[Blank]:
        by_key = {cell.key: cell for cell in self.cells}
        return [
            by_key[cell.key] for row in self.card.scene.grid.rows for cell in row if cell.key and cell.key in by_key
        ]

    @property
    def how_to_answer(self) -> str:
        labels = "; ".join(blank.label for blank in self.blanks)
        return f"Type {counted(len(self.blanks), 'number')}, with spaces between, for: {labels}."

    @property
    def solution(self) -> str:
        if self.instead and self.cells[0].value is None:
            return self.instead[0]
        return " ".join(_spelt(blank.value, blank.sign) for blank in self.blanks)

    def skills(self, answer: str) -> list[str]:
        return [self.card.skill, *(word for word in self.instead if word == self.solution)]

    def read(self, line: str, saved: bool = False) -> str:
        if saved:
            return _spelling(self._values(split_numbers(line, len(self.cells), self.how_to_answer), self.cells, saved))
        texts = split_numbers(line, len(self.blanks), self.how_to_answer)
        values = self._values(texts, self.blanks)
        self._refuse_slips_of_the_pen(texts, values)
        return _spelling(values)

    def _values(self, texts: Sequence[str], blanks: Sequence[Blank], saved: bool = False) -> Values:
        """In the minimisation form, as they are saved. A number that is not asked for has its right value."""
        values = {cell.key: cell.value for cell in self.cells}
        for blank, text in zip(blanks, texts, strict=True):
            typed = self._number(text, blank)
            values[blank.key] = typed if saved or typed is None else blank.sign * typed
        return values if saved else self.respell(values)

    def _refuse_slips_of_the_pen(self, texts: Sequence[str], values: Values) -> None:
        misses = [place for place, blank in enumerate(self.blanks) if values[blank.key] != blank.value]
        if not misses:
            return
        refuse_mixed(texts, [blank.value and blank.sign * blank.value for blank in self.blanks])
        if all(self._rounded(texts[place], self.blanks[place], values) for place in misses):
            refusal = rounding_refusal(texts[misses[0]])
            refusal.cells = {self.blanks[place].key: values[self.blanks[place].key] for place in misses}
            raise refusal

    def _rounded(self, text: str, blank: Blank, values: Values) -> bool:
        def is_right(exact: str) -> bool:
            typed = self._number(exact, blank)
            return (
                typed is not None and self.respell({**values, blank.key: blank.sign * typed})[blank.key] == blank.value
            )

        known = [blank.value] if isinstance(blank.value, Fraction) else []
        return bool(rounded_decimal(text, known, is_right))

    def _number(self, text: str, blank: Blank) -> Exact | None:
        if self.gaps and is_no_number(text):
            return None
        if infinite_side(text):
            raise NoChoice(f"{quoted(text)} stands for infinity, and here a number is asked for.")
        numerals = self.card.scene.numerals
        try:
            typed = read_linear(text.translate(str.maketrans(dict(numerals.letters))))
        except AlgebraError as error:
            raise NoChoice(str(error)) from error
        tail = {name: factor for name, factor in typed.terms.items() if name in blank.tail}
        value = numerals.value(Linear({n: f for n, f in typed.terms.items() if n not in tail}, typed.constant))
        if value is None:
            raise NoChoice(f"{quoted(text)} is not a number. Type one like 3, -0.5 or 2/3.")
        if tail and blank.sign * value == blank.value and any(tail.get(n, 0) != f for n, f in blank.tail.items()):
            raise NoChoice(f"Check the small terms of {quoted(text)}, or leave them out.")
        return value

    @property
    def guesses(self) -> tuple[str, ...]:
        return *(" ".join([number] * len(self.blanks)) for number in ("1", "0")), *self.words

    def judge(self, answer: str) -> Feedback:
        typed = {cell.key: self._number(text, cell) for cell, text in zip(self.cells, answer.split(), strict=True)}
        faulty = [cell for cell in self.cells if typed[cell.key] != cell.value]
        if not faulty:
            return self.then()
        wrong_cells = {cell.key: typed[cell.key] for cell in faulty}
        code, text = (
            "arithmetic",
            f"{'Work' if len(faulty) == 1 else f'For {faulty[0].label}, work'} out {faulty[0].working}.",
        )
        for slip in self.slips:
            shared = slip.values.keys() & typed.keys()
            if shared & wrong_cells.keys() and all(typed[key] == slip.values[key] for key in shared):
                code, text = slip.code, slip.text
                break
        where = listed(cell.label for cell in faulty) if len(faulty) < 3 else f"{len(faulty)} numbers"
        return Feedback(code, f"Check {where}. {text}", False, wrong_cells=wrong_cells)


def _spelt(value: Exact | None, sign: int = 1) -> str:
    return NONE if value is None else exact(sign * value)


def _spelling(values: Values) -> str:
    return " ".join(map(_spelt, values.values()))
