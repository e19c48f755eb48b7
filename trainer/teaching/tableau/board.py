"""The scene of a question about a tableau: the tableau, with the choices made on it so far."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Generic, TypeVar

from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.json_records import tableau_record
from trainer.teaching.tableau.layouts import tableau_grid
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.path_picture import path_picture
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.scene import Scene
from trainer.view.grid import Grid
from trainer.view.picture import Picture
from trainer.view.records import Record

AnyWalk = TypeVar("AnyWalk", bound=Walk, covariant=True)


@dataclass(frozen=True, eq=False)
class Board(Scene, Generic[AnyWalk]):
    walk: AnyWalk
    notation: Notation
    entering: Column | None = None
    row: Row | None = None
    ratios: Mapping[Row, Fraction] | None = None
    """The ratio test, if it is shown."""
    dual_ratios: Mapping[Column, Fraction] | None = None
    perturbed: Basis = ()
    """The columns that hold the coefficients of ε₁, ε₂, … in the right-hand side."""
    alarm: bool = False
    """Whether a wrong answer led here. What has gone wrong is then marked."""
    answer_grid: Callable[[], Grid] | None = None
    """Makes a grid to fill in. The tableau then stands beside that."""
    result: Result | None = None
    """How the problem ends, once the student has found that."""

    @property
    def tableau(self) -> Tableau:
        return self.walk.tableau

    @property
    def notated(self) -> NotatedTableau:
        return NotatedTableau(self.notation, self.tableau)

    def at(self, tableau: Tableau, alarm: bool = False) -> "Board[Walk]":
        """The board of another tableau, with nothing marked on it."""
        walk = replace(self.walk, tableau=tableau)
        return Board(walk, self.notation, alarm=alarm, heading=self.heading, convention=self.convention, rule=self.rule)

    @property
    def grid(self) -> Grid:
        return self.answer_grid() if self.answer_grid else self._marked_tableau

    @property
    def source(self) -> Grid | None:
        return self._marked_tableau if self.answer_grid else None

    @property
    def _marked_tableau(self) -> Grid:
        return replace(self.table or tableau_grid(self), column=self._entering_name, row=self._leaving_name)

    @property
    def _entering_name(self) -> str | None:
        return None if self.entering is None else self.tableau.name(self.entering)

    @property
    def _leaving_name(self) -> str | None:
        return None if self.row is None else self.tableau.row_name(self.row)

    @property
    def facts(self) -> Record:
        return {
            "entering": None if self.result else self._entering_name,
            "leaving": None if self.result else self._leaving_name,
            "tableau": tableau_record(self.tableau),
        }

    @property
    def page(self) -> object:
        return self.tableau

    @property
    def position(self) -> Hashable:
        return self.tableau.phase, self.tableau.basis, self.walk.rule

    def picture(self, earlier: Sequence[Scene]) -> Picture | None:
        boards = [scene for scene in earlier if isinstance(scene, Board)]
        seen = [board.tableau for board in boards if board.tableau.form is self.tableau.form]
        if self.alarm:
            return path_picture(seen, stray=self.tableau)
        return path_picture([*seen, self.tableau], result=self.result)


class StaticBoard(Board[AnyWalk]):
    """A tableau to read, and not to pivot on. No path leads through it, so it has no picture."""

    def picture(self, earlier: Sequence[Scene]) -> None:
        return None


class BlankBoard(StaticBoard[AnyWalk]):
    """A tableau whose numbers are themselves the question."""

    @property
    def grid(self) -> Grid:
        return replace(tableau_grid(self, typing=True), tableau=False)

    @property
    def facts(self) -> Record:
        return {}


def static_board(tableau: Tableau, notation: Notation, heading: str) -> Board[Walk]:
    convention = NotatedTableau(notation, tableau).convention
    return StaticBoard(PrimalWalk(tableau, Rule(), tableau.basis), notation, heading=heading, convention=convention)


def blank_board(tableau: Tableau, notation: Notation, heading: str) -> Board[Walk]:
    board = static_board(tableau, notation, heading)
    return BlankBoard(board.walk, notation, heading=heading, convention=board.convention)
