"""An artificial is still basic, at zero. Which real variable takes its place?"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.caching import cached_property
from trainer.common.text import listed, number
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.tutor.question import Feedback, wrong
from trainer.view.records import Record


@dataclass(frozen=True, eq=False)
class DriveOut(Pick[PrimalWalk]):
    ask = "drive-out"
    picks = "column"

    row: Row
    on_column: Callable[[Column], Feedback]
    on_redundant: Callable[[], Feedback]

    @property
    def artificial(self) -> str:
        return self.tableau.row_name(self.row)

    @property
    def prompt(self) -> str:
        return f"Artificial {self.artificial} is still basic. Which variable replaces it?"

    @property
    def words(self) -> tuple[str, ...]:
        return ("redundant",)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        return (*map(self.tableau.name, self.tableau.form.real), *self.words)

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, row=self.row)

    @property
    def facts(self) -> Record:
        return {**self.board.facts, "artificial": self.artificial}

    def skills(self, answer: str) -> list[str]:
        return ["drive-out"]

    def objection(self, word: str) -> str | None:
        artificials = (self.tableau.name(column).casefold() for column in self.tableau.form.artificials)
        return "One artificial cannot replace another." if word in artificials else None

    def judge(self, answer: str) -> Feedback:
        replacements, noun = self.walk.replacements(self.row), self.notation.entry_noun
        if answer == "redundant":
            if not replacements:
                return self.on_redundant()
            return wrong(
                "not-redundant",
                f"Not redundant. Row {self.artificial} has {self._entry(replacements[0])}, so it still says "
                f"something about the real variables. Any non-zero {noun} will do here, of either sign.",
            )
        column = self.tableau.form.names.index(answer)
        if column in replacements:
            return self.on_column(column)
        return wrong(
            "zero-pivot",
            f"Not {answer}. Its {noun} in row {self.artificial} is 0, and nothing can be divided by 0. "
            f"Only that row matters here: it takes a non-zero {noun}, of either sign.",
        )

    def _entry(self, column: Column) -> str:
        return f"{number(self.voice.entry(self.row, column))} for {self.tableau.name(column)}"

    @property
    def idea(self) -> str:
        return (
            f"{self.artificial} is 0, so a pivot in its row moves nothing, and any real column with a non-zero "
            f"{self.notation.entry_noun} there will do, of either sign. If there is none, the row is redundant."
        )

    @property
    def working(self) -> str:
        entries = (self._entry(column) for column in self.tableau.form.real if column not in self.tableau.basis)
        return f"Outside the basis, row {self.artificial} has {listed(entries)}."

    @property
    def solution(self) -> str:
        replacements = self.walk.replacements(self.row)
        return self.tableau.name(replacements[0]) if replacements else "redundant"
