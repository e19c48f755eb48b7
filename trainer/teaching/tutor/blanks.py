"""Reading a line of numbers, one for each blank in a table. `FillIn` and `OpenNumbers` judge what is read."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from trainer.common.caching import cached_property
from trainer.common.text import counted, exact, quoted
from trainer.maths.algebra.expressions import AlgebraError, Linear, read_linear
from trainer.maths.engine.big_m import Exact
from trainer.teaching.tutor.card_question import CardQuestion
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.question import Blank
from trainer.teaching.tutor.typed_numbers import NONE, infinite_side, is_no_number, split_numbers

Values = Mapping[str, Exact | None]
"""Numbers by the keys of their blanks, with the signs that the engine gives them."""


@dataclass(frozen=True, eq=False, kw_only=True)
class BlanksQuestion(CardQuestion):
    """The card's grid has a cell with the key of each blank. A blank that has no cell on screen is not asked for."""

    normalise: Callable[[Values], Values] = lambda values: values
    """Brings another book's way of writing the numbers to ours."""
    allows_none: bool = False
    """Whether `none` may be typed in a blank."""

    @property
    @abstractmethod
    def all_blanks(self) -> Sequence[Blank]:
        """Every blank, in the order in which answers are saved, which no notation changes."""

    @cached_property
    def blanks(self) -> Sequence[Blank]:
        by_key = {blank.key: blank for blank in self.all_blanks}
        on_screen = (cell.key for row in self.card.scene.grid.rows for cell in row)
        return [by_key[key] for key in on_screen if key and key in by_key]

    @property
    def how_to_answer(self) -> str:
        labels = "; ".join(blank.label for blank in self.blanks)
        return f"Type {counted(len(self.blanks), 'number')}, with spaces between, for: {labels}."

    @property
    def solution(self) -> str:
        return _as_line(blank.on_screen for blank in self.blanks)

    @property
    def guesses(self) -> tuple[str, ...]:
        all_ones = " ".join("1" for _ in self.blanks)
        all_zeros = " ".join("0" for _ in self.blanks)
        return all_ones, all_zeros, *self.words

    def read(self, line: str, saved: bool = False) -> str:
        """The answer holds a number for each of `all_blanks`, with the engine's signs."""
        if saved:
            texts = split_numbers(line, len(self.all_blanks), self.how_to_answer)
            return _as_line(self._saved_values(texts).values())
        texts = split_numbers(line, len(self.blanks), self.how_to_answer)
        values = self._typed_values(texts)
        self._refuse_typing_errors(texts, values)
        return _as_line(values.values())

    def _saved_values(self, texts: Sequence[str]) -> Values:
        return {blank.key: self._number(text, blank) for blank, text in zip(self.all_blanks, texts, strict=True)}

    def _typed_values(self, texts: Sequence[str]) -> Values:
        """A number that is not asked for is given its right value."""
        values = {blank.key: blank.value for blank in self.all_blanks}
        for blank, text in zip(self.blanks, texts, strict=True):
            typed = self._number(text, blank)
            values[blank.key] = None if typed is None else blank.sign * typed
        return self.normalise(values)

    @abstractmethod
    def _refuse_typing_errors(self, texts: Sequence[str], values: Values) -> None:
        """Raise `NotAnAnswer` for a line that is wrong only by a mixed number or by rounding."""

    def _number(self, text: str, blank: Blank) -> Exact | None:
        """What was typed into one blank; `None` for a word that says that there is no number."""
        if self.allows_none and is_no_number(text):
            return None
        if infinite_side(text):
            raise NotAnAnswer(f"{quoted(text)} stands for infinity, and here a number is asked for.")
        symbols = self.card.scene.symbols
        try:
            typed = read_linear(text.translate(str.maketrans(dict(symbols.letters))))
        except AlgebraError as error:
            raise NotAnAnswer(str(error)) from error

        small_terms = {name: factor for name, factor in typed.terms.items() if name in blank.small_terms}
        other_terms = {name: factor for name, factor in typed.terms.items() if name not in small_terms}
        value = symbols.value(Linear(other_terms, typed.constant))
        if value is None:
            raise NotAnAnswer(f"{quoted(text)} is not a number. Type one like 3, -0.5 or 2/3.")
        if small_terms and blank.sign * value == blank.value:
            for name, factor in blank.small_terms.items():
                if small_terms.get(name, 0) != factor:
                    raise NotAnAnswer(f"Check the small terms of {quoted(text)}, or leave them out.")
        return value


def _as_line(values: Iterable[Exact | None]) -> str:
    return " ".join(NONE if value is None else exact(value) for value in values)
