"""A question that is answered by picking a column or a row of a tableau, or by saying how the problem ends."""

from dataclasses import dataclass
from typing import Generic

from trainer.common.caching import cached_property
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.board import AnyWalk, Board
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.question import Question


@dataclass(frozen=True, eq=False)
class PickQuestion(Question, Generic[AnyWalk]):
    board: Board[AnyWalk]

    @property
    def walk(self) -> AnyWalk:
        return self.board.walk

    @property
    def tableau(self) -> Tableau:
        return self.board.tableau

    @property
    def notation(self) -> Notation:
        return self.board.notation

    @property
    def notated(self) -> NotatedTableau:
        return self.board.notated

    def scene(self, working: bool = False) -> Board[AnyWalk]:
        return self.board

    @cached_property
    def choices(self) -> tuple[str, ...]:
        tableau = self.tableau
        if self.picks == "column":
            names = [tableau.name(column) for column in tableau.columns if not tableau.is_retired(column)]
        else:
            names = [tableau.name(column) for column in tableau.basis]
        return (*names, *self.words)

    def read(self, line: str, saved: bool = False) -> str:
        form = self.tableau.form
        if saved and line in form.pack_names:
            line = form.names[form.pack_names.index(line)]
        return super().read(line)

    def saved_form(self, answer: str) -> str:
        """A slack is saved under the problem's own name for it, whatever the student's book calls it."""
        form = self.tableau.form
        return form.pack_names[form.names.index(answer)] if answer in form.names else answer

    def column_named(self, name: str) -> Column:
        return self.tableau.form.names.index(name)

    def row_named(self, name: str) -> Row:
        return self.tableau.basis.index(self.column_named(name))

    def objection(self, word: str) -> str | None:
        for column in self.tableau.columns:
            name = self.tableau.name(column)
            if name.casefold() != word:
                continue
            if self.picks == "row":
                return sentences.NOT_BASIC.format(name=name)
            return sentences.RETIRED_ARTIFICIAL.format(name=name)
        return None

    def ending_at_stake(self, answer: str) -> str | None:
        """The ending that was said, or else the one that should have been. To see each ending is a skill."""
        for word in (answer, self.solution):
            if word in self.words:
                return word
        return None
