"""A tableau with the choices made on it so far."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Generic, TypeVar

from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.journey import journey
from trainer.teaching.tableau.layouts import tableau_grid
from trainer.teaching.tableau.records import tableau_record
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.scene import Scene
from trainer.view.grid import Grid
from trainer.view.picture import Picture
from trainer.view.records import Record

W = TypeVar("W", bound=Walk, covariant=True)


@dataclass(frozen=True, eq=False)
class Board(Scene, Generic[W]):
    walk: W
    notation: Notation
    entering: Column | None = None
    row: Row | None = None
    ratios: Mapping[Row, Fraction] | None = None
    dual_ratios: Mapping[Column, Fraction] | None = None
    perturbed: Basis = ()
    """The columns that hold the coefficients of ε₁, ε₂, … in the right-hand side."""
    alarm: bool = False
    """Whether a wrong pivot led here. What has gone wrong is then marked."""
    form: Callable[[], Grid] | None = None
    """A grid to fill in, with this one beside it."""
    result: Result | None = None
    """Once the student has found it."""

    @property
    def tableau(self) -> Tableau:
        return self.walk.tableau

    @property
    def voice(self) -> Voice:
        return Voice(self.notation, self.tableau)

    def at(self, tableau: Tableau, alarm: bool = False) -> "Board[Walk]":
        """Another tableau, with nothing marked on it."""
        walk = replace(self.walk, tableau=tableau)
        return Board(walk, self.notation, alarm=alarm, heading=self.heading, convention=self.convention, rule=self.rule)

    @property
    def grid(self) -> Grid:
        return self.form() if self.form else self._marked

    @property
    def source(self) -> Grid | None:
        return self._marked if self.form else None

    @property
    def _marked(self) -> Grid:
        entering, leaving = self._chosen
        return replace(self.table or tableau_grid(self), column=entering, row=leaving)

    @property
    def _chosen(self) -> tuple[str | None, str | None]:
        return (
            None if self.entering is None else self.tableau.name(self.entering),
            None if self.row is None else self.tableau.row_name(self.row),
        )

    @property
    def facts(self) -> Record:
        entering, leaving = (None, None) if self.result else self._chosen
        return {"entering": entering, "leaving": leaving, "tableau": tableau_record(self.tableau)}

    @property
    def moment(self) -> object:
        return self.tableau

    @property
    def position(self) -> Hashable:
        return self.tableau.phase, self.tableau.basis, self.walk.rule

    def picture(self, trail: Sequence[Scene]) -> Picture | None:
        seen = [each.tableau for each in trail if isinstance(each, Board) and each.tableau.form is self.tableau.form]
        return journey(seen, self.tableau, None) if self.alarm else journey([*seen, self.tableau], None, self.result)


class Still(Board[W]):
    """A tableau to read. No way leads through it, so it has no picture."""

    def picture(self, trail: Sequence[Scene]) -> None:
        return None


class Hidden(Still[W]):
    """A tableau whose numbers are themselves the question."""

    @property
    def grid(self) -> Grid:
        return replace(tableau_grid(self, typing=True), tableau=False)

    @property
    def facts(self) -> Record:
        return {}


def still(tableau: Tableau, notation: Notation, heading: str, kind: type[Still[Walk]] = Still) -> Still[Walk]:
    convention = f"{notation.title}: {Voice(notation, tableau).improving} enters"
    return kind(PrimalWalk(tableau, Rule(), tableau.basis), notation, heading=heading, convention=convention)
