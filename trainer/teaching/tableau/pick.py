"""A question that is answered by picking a column or a row, or by saying how it ends."""

from dataclasses import dataclass
from typing import Generic

from trainer.common.caching import cached_property
from trainer.maths.engine.standard_form import Row
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.board import Board, W
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.question import Question


@dataclass(frozen=True, eq=False)
class Pick(Question, Generic[W]):
    board: Board[W]

    @property
    def walk(self) -> W:
        return self.board.walk

    @property
    def tableau(self) -> Tableau:
        return self.board.tableau

    @property
    def notation(self) -> Notation:
        return self.board.notation

    @property
    def voice(self) -> Voice:
        return self.board.voice

    def scene(self, working: bool = False) -> Board[W]:
        return self.board

    @cached_property
    def choices(self) -> tuple[str, ...]:
        tableau = self.tableau
        in_play = [column for column in tableau.columns if not tableau.is_retired(column)]
        return (*map(tableau.name, in_play if self.picks == "column" else tableau.basis), *self.words)

    def read(self, line: str, saved: bool = False) -> str:
        form = self.tableau.form
        return super().read(form.names[form.own_names.index(line)] if saved and line in form.own_names else line)

    def spelling(self, answer: str) -> str:
        form = self.tableau.form
        return form.own_names[form.names.index(answer)] if answer in form.names else answer

    def row_named(self, name: str) -> Row:
        return self.tableau.basis.index(self.tableau.form.names.index(name))

    def objection(self, word: str) -> str | None:
        name = next((name for name in map(self.tableau.name, self.tableau.columns) if name.casefold() == word), None)
        if name and self.picks == "row":
            return f"{name} is not in the basis, so it cannot leave."
        return name and f"{name} is an artificial that has left the basis: it never returns."

    def called(self, answer: str) -> list[str]:
        """The ending that was said, or else the one that should have been. Seeing it is a skill."""
        return [word for word in (answer, self.solution) if word in self.words][:1]
