"""An artificial is still basic, at zero. Which real variable takes its place?"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.caching import cached_property
from trainer.common.text import listed, number
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk
from trainer.teaching.pivoting.primal import sentences
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.cells import real_nonbasic
from trainer.teaching.tableau.pick_question import PickQuestion
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.view.records import Record


@dataclass(frozen=True, eq=False)
class DriveOut(PickQuestion[PrimalWalk]):
    ask = "drive-out"
    picks = "column"
    words = ("redundant",)

    row: Row
    on_column: Callable[[Column], Feedback]
    on_redundant: Callable[[], Feedback]

    @property
    def artificial(self) -> str:
        return self.tableau.row_name(self.row)

    @property
    def prompt(self) -> str:
        return sentences.WHICH_REPLACES.format(artificial=self.artificial)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        return (*map(self.tableau.name, self.tableau.form.real), *self.words)

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, row=self.row)

    @property
    def facts(self) -> Record:
        return {**self.board.facts, "artificial": self.artificial}

    def objection(self, word: str) -> str | None:
        artificials = (self.tableau.name(column).casefold() for column in self.tableau.form.artificials)
        return sentences.NOT_ANOTHER_ARTIFICIAL if word in artificials else None

    def judge(self, answer: str) -> Feedback:
        replacements = self.walk.replacements(self.row)
        noun = self.notation.entry_noun
        if answer == "redundant":
            if not replacements:
                return self.on_redundant()
            entry = self._entry(replacements[0])
            return wrong(
                "not-redundant", sentences.NOT_REDUNDANT.format(artificial=self.artificial, an_entry=entry, entry=noun)
            )
        column = self.column_named(answer)
        if column in replacements:
            return self.on_column(column)
        text = sentences.ZERO_CANNOT_REPLACE.format(column=answer, entry=noun, artificial=self.artificial)
        return wrong("zero-pivot", text)

    def _entry(self, column: Column) -> str:
        value = number(self.notated.entry(self.row, column))
        return sentences.ENTRY_FOR.format(value=value, column=self.tableau.name(column))

    @property
    def first_hint(self) -> str:
        return sentences.HOW_TO_DRIVE_OUT.format(artificial=self.artificial, entry=self.notation.entry_noun)

    @property
    def second_hint(self) -> str:
        entries = listed(self._entry(column) for column in real_nonbasic(self.tableau))
        return sentences.ENTRIES_OF_ROW.format(artificial=self.artificial, entries=entries)

    @property
    def solution(self) -> str:
        replacements = self.walk.replacements(self.row)
        return self.tableau.name(replacements[0]) if replacements else "redundant"

    def skills(self, answer: str) -> list[str]:
        return ["drive-out"]
