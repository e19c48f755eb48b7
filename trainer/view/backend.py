"""All that a front end can ask for. What goes in and what comes out survives JSON."""

from dataclasses import dataclass
from typing import Protocol

from trainer.common.findings import Finding
from trainer.view.exercise import Note, Page, Place, View
from trainer.view.mastery import Mastery
from trainer.view.menus import Contents, Home, NotationChoices, Timing
from trainer.view.slides import Lesson


class Backend(Protocol):
    """One student's work, here or on a server. A `pack` is an id. What cannot be done raises a `TrainerError`."""

    def home(self) -> Home:
        """The list of packs, and where to go on."""

    def contents(self, pack: str) -> Contents:
        """A pack's exercises, with the student's progress."""

    def start(self, pack: str) -> Contents:
        """Start the pack's clock, if it has one that waits for the student."""

    def timing(self, pack: str) -> Timing:
        """How one pack's clock stands; or, if none is named, just the state of them all."""

    def view(self, place: Place) -> View:
        """An exercise, where its attempt stands."""

    def send(self, place: Place, turn: str, line: str) -> View:
        """Give an answer or a command. It counts only if the attempt still stands at that turn."""

    def preview(self, place: Place, line: str) -> Note:
        """How a written answer would be read. It costs nothing."""

    def restart(self, place: Place) -> View:
        """Begin a new attempt."""

    def earlier(self, place: Place, index: int) -> Page:
        """An earlier page of the attempt, counted from 0."""

    def review(self, place: Place) -> tuple[Page, ...]:
        """Each mistake that may be explained by now: of one exercise or, if none is named, of the pack."""

    def lesson(self, place: Place) -> Lesson:
        """The pack's lesson; but after a mistake in that exercise, the lesson that explains it."""

    def solution(self, place: Place) -> Lesson:
        """The worked solution of a finished exercise, with its hints. It costs nothing."""

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        """The words of the glossary that the text uses, and what they mean."""

    def drill(self) -> Place:
        """The drill that is under way, or else a new one."""

    def mastery(self) -> tuple[Mastery, ...]:
        """How each skill is going."""

    def notations(self, pack: str) -> NotationChoices:
        """The notations to choose from, with the one in use in that pack, or in none, marked."""

    def preference(self, name: str) -> str:
        """What `prefer` last set; empty if it never did."""

    def prefer(self, name: str, value: str, pack: str) -> None:
        """Set `theme`, `numbers` or `notation`, or turn a `touch` on or off; in that pack or in none."""


@dataclass(frozen=True)
class ProblemPreview:
    """What was made of a problem that the student typed."""

    findings: tuple[Finding, ...]
    lines: tuple[str, ...]


class Workspace(Protocol):
    """What only the student's own machine has: their id, their files and their own problems."""

    def identify(self, student: str) -> str:
        """Remember who the student is. Gives the id as it was read."""

    def has_work(self, student: str) -> bool:
        """Whether that is another id, with work saved under it."""

    def take_over(self, student: str) -> None:
        """Move the work that is saved under that id to this student."""

    def open_file(self, path: str) -> str:
        """Add a pack file to the list. Gives the pack's id."""

    def reset(self, pack_id: str) -> None:
        """Erase the student's work in a pack."""

    def usual_file(self, pack_id: str) -> str:
        """The path to suggest for a submission."""

    def hand_in(self, pack_id: str, path: str) -> str:
        """Write a submission. Gives a sentence on what was written."""

    def kept_problem(self) -> str:
        """The text that `keep_problem` last kept."""

    def keep_problem(self, text: str) -> None:
        """Keep the text of the student's own problem for next time."""

    def problem_options(self) -> dict[str, tuple[str, ...]]:
        """What can be chosen for such a problem, the usual choice first. `chosen` below holds one of each."""

    def preview_problem(self, text: str, chosen: dict[str, str]) -> ProblemPreview:
        """How the text is read."""

    def play_problem(self, text: str, chosen: dict[str, str], free_play: bool) -> Place:
        """Make the problem ready to be played."""

    def save_problem(self, text: str, chosen: dict[str, str], path: str) -> str:
        """Write the problem as a pack. Gives a sentence on where."""
