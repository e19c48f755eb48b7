"""All that a front end can ask for. What goes in and what comes out survives JSON."""

from dataclasses import dataclass
from typing import Protocol

from trainer.common.findings import Finding
from trainer.view.exercise import Note, Page, Place, View
from trainer.view.mastery import Mastery
from trainer.view.menus import Book, Contents, Home, Timing
from trainer.view.slides import Lesson


class Backend(Protocol):
    """One student's judge, here or on a server. What cannot be done raises a `TrainerError`."""

    def home(self) -> Home: ...

    def contents(self, pack: str) -> Contents: ...

    def start(self, pack: str) -> Contents:
        """Start its clock, if it has one that waits for the student."""

    def timing(self, pack: str) -> Timing:
        """How one pack's clock stands; or, if none is named, just the state of them all."""

    def view(self, place: Place) -> View: ...

    def send(self, place: Place, turn: str, line: str) -> View:
        """An answer or a command, given at that turn."""

    def preview(self, place: Place, line: str) -> Note:
        """How a written answer would be read. It costs nothing."""

    def restart(self, place: Place) -> View: ...

    def earlier(self, place: Place, index: int) -> Page: ...

    def review(self, place: Place) -> tuple[Page, ...]:
        """Each mistake that may be explained by now: of one exercise or, if none is named, of the pack."""

    def lesson(self, place: Place) -> Lesson:
        """The pack's; but after a mistake in that exercise, the one that explains it."""

    def solution(self, place: Place) -> Lesson:
        """Of a finished exercise, with its hints. It costs nothing."""

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        """Those that the text uses, and what they mean."""

    def drill(self) -> Place:
        """The one under way, or else a new one."""

    def mastery(self) -> tuple[Mastery, ...]: ...

    def book(self, pack: str) -> Book: ...

    def preference(self, name: str) -> str: ...

    def prefer(self, name: str, value: str, pack: str) -> None:
        """Set `theme`, `numbers` or `notation`, or turn a `touch` on or off; in that pack or in none."""


@dataclass(frozen=True)
class Reading:
    """What was made of a problem that the student typed."""

    findings: tuple[Finding, ...]
    lines: tuple[str, ...]


class Workspace(Protocol):
    """What only the student's own machine can do: their id, their files and their own problems."""

    def notice(self) -> str | None:
        """Something that the student should hear about, once."""

    def identify(self, student: str) -> None: ...

    def has_work(self, student: str) -> bool:
        """Whether that is another id, with work saved under it."""

    def take_over(self, student: str) -> None: ...

    def open_file(self, path: str) -> str:
        """The pack's id."""

    def reset(self, pack: str) -> None:
        """Erase the student's work in it."""

    def usual_file(self, pack: str) -> str: ...

    def hand_in(self, pack: str, path: str) -> str:
        """Says what was written."""

    def homework(self) -> str:
        """The text that was last kept."""

    def keep(self, text: str) -> None: ...

    def options(self) -> dict[str, tuple[str, ...]]:
        """What can be chosen for such a problem, the usual choice first."""

    def read(self, text: str, chosen: dict[str, str]) -> Reading: ...

    def pose(self, text: str, chosen: dict[str, str], explore: bool) -> Place: ...

    def save(self, text: str, chosen: dict[str, str], path: str) -> str:
        """Says where."""
