"""One exercise, as far as the student may see it."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from trainer.view.grid import Cell, Grid
from trainer.view.picture import Picture

Picks = Literal["column", "row"] | None
Writing = Literal["numbers", "lines"] | None
"""One line of numbers and brackets; or lines of any text, which are sent with `;` between."""


TITLE_SEPARATOR = " › "


def joined_titles(outer: str, inner: str) -> str:
    """A title with what it stands under, as in `First pivots › One step`."""
    return f"{outer}{TITLE_SEPARATOR}{inner}"


@dataclass(frozen=True)
class Place:
    """Names a pack, or an exercise in one."""

    pack: str
    exercise: str = ""
    notation: str = ""
    """Empty for the student's usual notation."""
    scripted: bool = False
    """A script gets `facts` too, and the pack's notation whatever the student usually has."""


@dataclass(frozen=True)
class Note:
    """What the tutor says."""

    code: str
    text: str
    correct: bool | None = None
    lead: str = ""
    """What stands before the text, such as `Hint 1 of 3.`"""
    remark: str = ""
    """What stands after the text, once the exercise is finished."""
    wrong: tuple[str, ...] = ()
    """The keys of the blanks that are wrong."""
    answer: str | None = None
    """On the last hint, a line that would be right."""
    facts: dict[str, Any] = field(default_factory=dict)
    """More keys for the JSON record of the feedback."""
    taught: bool = False
    """Whether a screen of a lesson explains this mistake."""


@dataclass(frozen=True)
class Sheet:
    """More tables, which are shown on request."""

    name: str
    """The word to type for them in the dialogue."""
    label: str
    title: str
    grids: dict[str, Grid]

    @property
    def key(self) -> str:
        """The key that shows them in the app and on the page."""
        return self.name[0]


@dataclass(frozen=True)
class Page:
    """Something to look at: the question now, an earlier tableau, a what-if, or a mistake under review."""

    title: str
    status: str
    heading: str
    convention: str
    grid: Grid
    source: Grid | None = None
    """A second grid to work from, while the first is filled in."""
    picture: Picture | None = None
    sheets: tuple[Sheet, ...] = ()
    prompt: str = ""
    detail: str = ""
    """A warning or an explanation that follows the prompt."""
    note: Note | None = None
    what_if: "Page | None" = None
    """Where the wrong answer would lead."""
    offer: str = ""
    """On a what-if page, the words that follow 'see' on the button that leads to it."""

    @property
    def words(self) -> str:
        """All the text of the page, the most urgent first, for the glossary to explain."""
        labels = (cell.text for row in self.grid.rows[:1] for cell in row)
        return " ".join([self.prompt, self.note.text if self.note else "", self.convention, self.status, *labels])


@dataclass(frozen=True)
class Slot:
    """A cell of the grid to type into."""

    key: str
    label: str
    sign: int
    """1 or −1. Where it differs between two notations, the number is typed with opposite signs in them."""


@dataclass(frozen=True)
class Form:
    """How to answer."""

    how: str
    choices: tuple[str, ...]
    """All that can be chosen, on the grid or off it."""
    words: dict[str, str]
    """The answers that are not on the grid, by the key that gives each."""
    picks: Picks
    slots: tuple[Slot, ...]
    """The cells to type into, in the order in which they are sent."""
    letters: dict[str, str]
    """The letters that may be typed in a number, and the symbol that each stands for."""
    example: str
    writing: Writing = None

    def choice_at(self, cell: Cell) -> str:
        """The answer that choosing this cell of the grid gives. It is empty if the cell cannot be chosen."""
        if self.picks == "column":
            return cell.column or ""
        if self.picks == "row":
            return cell.row or ""
        return ""


@dataclass(frozen=True)
class Summary:
    """How an exercise or a pack went."""

    score: Fraction
    points: Fraction
    mistakes: int
    hints: int
    kinds: tuple[tuple[str, int], ...]
    """Each kind of mistake that may be explained by now, with its count, commonest first."""
    ending: str = ""
    remarks: tuple[str, ...] = ()
    solved: bool = False
    """Whether the worked solution may be watched."""
    pending: bool = False
    """Whether an exam keeps a part of the score back."""


@dataclass(frozen=True)
class View:
    """All that a front end needs to show an attempt as it stands."""

    place: Place
    turn: str
    """Where the attempt stands. An answer is sent with it, and counts only if the attempt still stands there."""
    step: int
    """How many right answers stand."""
    part: int
    """The number of the part that is being asked, from 1."""
    title: str
    intro: str
    statement: dict[str, list[str]]
    """The problem and its other forms, by title."""
    ask: str
    page: Page
    form: Form | None
    """`None` once the exercise is finished."""
    commands: tuple[str, ...]
    """Those of `hint`, `undo`, `skip` and `restart` that the exercise has."""
    next_notation: str | None
    earlier: int
    """How many earlier pages there are."""
    exam: bool
    begun: bool
    mistakes: int
    hints: int
    restart: str
    """The question to ask before a restart."""
    summary: Summary | None = None
    """Given once the exercise is finished, or its time is up and it may be explained. The form is then of no use."""
    lesson: bool = False
    """Whether there is a lesson to turn to."""
    listed: bool = True
    """Whether the exercise is in a pack, unlike a drill."""
    notice: str = ""
    seconds_left: int | None = None
    """The time left by a server's clock, where one runs."""
    timing: str = ""
    """The `state` of its pack's `Timing` when this was made."""
    facts: dict[str, Any] = field(default_factory=dict)
    """For a script: the page again, and the running score, which takes the rest of the solution to work out."""

    @property
    def words(self) -> str:
        """The text whose words the glossary may explain. An exam has none."""
        offered = self.form.words.values() if self.form else ()
        return "" if self.exam else " ".join([self.page.words, *offered, self.intro, *self.statement])
