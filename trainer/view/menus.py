"""The packs, and how far the student has got with each."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Literal

from trainer.common.text import out_of
from trainer.view.exercise import Place, Summary
from trainer.view.grid import Grid

State = Literal["new", "started", "done"]
Gate = Literal["early", "ready", "open", "over"]
"""How a served pack stands: not open yet; waiting for the student to start its clock; running; out of time."""


@dataclass(frozen=True)
class Upcoming:
    """The exercise to go on with."""

    place: Place
    title: str
    resumed: bool


@dataclass(frozen=True)
class Home:
    """What the first screen shows."""

    student: str
    titles: dict[str, str]
    """The packs' titles by id, in the order to list them."""
    chapters: dict[str, str]
    upcoming: Upcoming | None
    new: bool
    """Whether the student has neither answered anything nor chosen a notation."""
    title: str = "Simplex Trainer"
    timing: str = ""
    """The `state` of the whole course's `Timing` when this was made."""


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
    """One pack, with the student's progress in it."""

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
    """The titles of the lesson's screens."""
    untaught: bool = False
    """Whether the lesson should come first: it has not been seen, and nothing has been begun."""
    gate: Gate = "open"
    """Until the pack is open there are no items."""
    when: str = ""
    """A few words on the pack's dates."""
    seconds_left: int | None = None
    timing: str = ""
    """The `state` of the pack's `Timing` when this was made."""

    @property
    def has_score(self) -> bool:
        """A student who never opened the pack may still have been given a score."""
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
        if self.gate != "open":
            return None
        first = self.position(start)
        for item in self.items[first:] + self.items[:first]:
            is_being_redone = item.underway and item.id == start
            if not item.dropped and (item.state != "done" or is_being_redone):
                return item
        return None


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
    """The lines of the problem that the samples show."""
    notations: tuple[NotationChoice, ...]
    touches: tuple[NotationChoice, ...]
