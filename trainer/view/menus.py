"""The packs, and how far the student has got with each."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Literal, NamedTuple

from trainer.common.text import out_of
from trainer.view.exercise import Place, Summary
from trainer.view.grid import Grid

State = Literal["new", "started", "done"]
Gate = Literal["early", "ready", "open", "over"]
"""Of a served pack: before it opens; waiting for the student to start its clock; running; out of time."""


@dataclass(frozen=True)
class Upcoming:
    place: Place
    title: str
    resumed: bool


@dataclass(frozen=True)
class Home:
    student: str
    titles: dict[str, str]
    """By pack id, in the order to list them."""
    chapters: dict[str, str]
    upcoming: Upcoming | None
    new: bool
    """Whether the student has neither answered anything nor chosen a notation."""
    title: str = "Simplex Trainer"
    timing: str = ""
    """The `state` of the whole course's `Timing` when this was made."""


class Glimpse(NamedTuple):
    """What can be painted before the judge is there."""

    titles: dict[str, str]
    chapters: dict[str, str]
    theme: str


@dataclass(frozen=True)
class Item:
    """One exercise in a pack's list."""

    id: str
    title: str
    state: State
    underway: bool
    """Whether its latest attempt is unfinished."""
    personal: bool
    """Whether the problem depends on who the student is."""
    score: Fraction | None
    """None while an exam keeps it back."""
    points: Fraction
    pending: bool = False
    """Whether an attempt under way may add to the score unseen."""
    dropped: bool = False
    """Whether the instructor has taken it out of the score."""

    @property
    def shown_score(self) -> str:
        return out_of(self.score, self.points, self.pending)


@dataclass(frozen=True)
class Timing:
    """How a served pack's clock stands. A screen that stays open asks for it now and then."""

    SECONDS_BETWEEN_LOOKS: ClassVar[float] = 5

    state: str = ""
    """It changes when anything does but the countdown, such as at a grant or a ruling. Empty with no server."""
    seconds_left: int | None = None
    notice: str = ""


@dataclass(frozen=True)
class Contents:
    id: str
    title: str
    mode: str
    lead: str
    student: str
    items: tuple[Item, ...]
    stopped: str | None
    """The exercise that was answered last."""
    summary: Summary
    lesson: tuple[str, ...] = ()
    """The titles of its screens."""
    untaught: bool = False
    """Whether the lesson should come first: it has not been seen, and nothing has been begun."""
    gate: Gate = "open"
    """Until it is open there are no items."""
    when: str = ""
    """A few words on its dates."""
    seconds_left: int | None = None
    timing: str = ""
    """The `state` of its `Timing` when this was made."""

    @property
    def has_score(self) -> bool:
        """One who never opened it may still have been given one."""
        return bool(self.items or self.summary.score or self.summary.remarks)

    @property
    def shown_score(self) -> str:
        return out_of(self.summary.score, self.summary.points, self.summary.pending)

    @property
    def done(self) -> int:
        return sum(item.state == "done" for item in self.items)

    def position(self, exercise: str | None) -> int:
        return next((index for index, item in enumerate(self.items) if item.id == exercise), 0)

    def upcoming(self, start: str | None = None) -> Item | None:
        """The first exercise with work left in it, looking from `start` onwards and then round again."""
        first = self.position(start)
        turn = (*self.items[first:], *self.items[:first]) if self.gate == "open" else ()
        wanted = (item for item in turn if not item.dropped)
        return next((item for item in wanted if item.state != "done" or (item.underway and item.id == start)), None)


@dataclass(frozen=True)
class NotationChoice:
    """One way to print a tableau."""

    name: str
    title: str
    chosen: bool
    sample: Grid | None = None
    convention: str = ""


@dataclass(frozen=True)
class NotationChoices:
    """What the student can choose, to make the screen look like their book."""

    problem: tuple[str, ...]
    """Of the samples."""
    notations: tuple[NotationChoice, ...]
    touches: tuple[NotationChoice, ...]
