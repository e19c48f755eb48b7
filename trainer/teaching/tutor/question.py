"""The parts of the question machine: a stage to show, a question to answer, and feedback."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import groupby
from typing import ClassVar

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import listed, quoted
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.result import Result
from trainer.maths.engine.solver import TooManyPivots
from trainer.teaching.tutor.scene import Scene
from trainer.view.cells import with_blanks
from trainer.view.exercise import Picks, Writing
from trainer.view.grid import Cell, Grid
from trainer.view.records import Record


@dataclass(frozen=True)
class Blank:
    """A number to be typed into the cell with this key."""

    key: str
    label: str
    value: Exact | None
    """In the minimisation form; `None` where the answer is that there is none."""
    sign: int = 1
    """What turns that into the number on screen."""
    working: str = ""
    tail: Mapping[str, Exact] = field(default_factory=dict)
    """Terms that the screen adds to such a number, by symbol. They may be typed, or left out."""


@dataclass(frozen=True)
class WhatIf:
    scene: Scene
    text: str
    title: str = "The tableau that this choice would give. It has not been played."
    offer: str = "the tableau this would give"


@dataclass(frozen=True)
class Feedback:
    code: str
    text: str
    correct: bool | None = None
    """`None` after a hint or an undo."""
    then: "Stage | None" = None
    """Where a right answer leads."""
    answer: str | None = None
    """On the last hint, a line that would be right."""
    what_if: WhatIf | None = None
    wrong_cells: Mapping[str, Exact | None] = field(default_factory=dict)
    """What was typed into each blank that is wrong."""
    facts: Record = field(default_factory=dict)
    """For scripts."""
    newly: bool = False
    """Whether an earlier release marked this answer wrong, so that its saved attempts went on without it."""
    detour: bool = False
    """Whether it is right, and yet no step towards the end."""
    steps: int = 0
    """The work that the verdict took, where that is counted."""


def right(text: str, then: "Stage") -> Feedback:
    return Feedback("correct", text, True, then)


def wrong(code: str, text: str, what_if: WhatIf | None = None) -> Feedback:
    return Feedback(code, text, False, what_if=what_if)


def fine_among(choices: int, right: int = 1) -> Fraction:
    """With this for each wrong choice and 1 for each right one, they add up to 0."""
    return Fraction(right, choices - right) if choices > right else Fraction(0)


class NoChoice(TrainerError):
    """A line that is no answer to the question. It costs nothing."""

    cells: Mapping[str, Exact | None] = {}
    """The blanks to type again, if it is about some."""
    steps = 0
    """The work that it took to find that out, where that is counted."""


class Declined(NoChoice):
    """An answer that is no mistake, but cannot be followed. An earlier release may have saved it."""


class Stage(ABC):
    """A point in an exercise: a question, or the ending."""

    @property
    @abstractmethod
    def ask(self) -> str: ...

    @abstractmethod
    def scene(self, working: bool = False) -> Scene:
        """What to show; with `working`, also what the second hint adds."""

    @property
    def facts(self) -> Record:
        return self.scene().facts

    @property
    def blanks(self) -> Sequence[Blank]:
        """The numbers to type, in reading order."""
        return ()

    def asked(self, scene: Scene) -> Grid:
        """With a question mark wherever a number is to be typed."""
        return with_blanks(scene.grid, {blank.key: Cell("?", "blank") for blank in self.blanks})


@dataclass(frozen=True, eq=False)
class Ending(Stage):
    ask = "done"

    last: Scene
    text: str
    remark: bool = False
    """Whether the text is more than the feedback on the last answer said."""

    def scene(self, working: bool = False) -> Scene:
        return self.last

    @property
    def reached(self) -> Result | None:
        """Where the student's own pivots have taken the exercise's problem, for later parts to go on from."""
        return None


class Question(Stage):
    picks: ClassVar[Picks] = None
    """What can be chosen on the grid itself."""
    writing: ClassVar[Writing] = None
    """If the answer is written out."""

    @property
    @abstractmethod
    def prompt(self) -> str: ...

    @property
    @abstractmethod
    def words(self) -> tuple[str, ...]:
        """The answers that are not on the grid."""

    @property
    def keyed_words(self) -> dict[str, str]:
        return {word[0]: word for word in self.words}

    @abstractmethod
    def judge(self, answer: str) -> Feedback:
        """The verdict on something that `read` returned."""

    @property
    @abstractmethod
    def idea(self) -> str:
        """The first hint."""

    @property
    @abstractmethod
    def working(self) -> str:
        """The second hint."""

    @property
    @abstractmethod
    def solution(self) -> str:
        """The line that a worked solution gives, and the last hint."""

    @cached_property
    def key(self) -> Hashable:
        """Equal for the same question, however it was reached."""
        return self.ask, self.prompt, self.scene().position

    @property
    def choices(self) -> tuple[str, ...]:
        return self.words

    def read(self, line: str, saved: bool = False) -> str:
        """The answer that the line gives, as it was typed or as it was `saved`."""
        if line in self.choices:
            return line
        word = plain(line).casefold()
        for choice in self.choices:
            if plain(choice).casefold() == word:
                return choice
        raise NoChoice(f"{self.objection(word) or f'{quoted(line)} is not a choice here.'} {self.how_to_answer}")

    def preview(self, line: str) -> str:
        """How a written answer is understood. It tells nothing of the verdict."""
        return self.read(line)

    def spelling(self, answer: str) -> str:
        """What is saved. No notation changes it."""
        return answer

    def objection(self, word: str) -> str | None:
        """Why a line that looks like an answer is not one here."""
        return None

    @property
    def how_to_answer(self) -> str:
        return f"Choose {listed(self.choices, 'or')}."

    @cached_property
    def _verdicts(self) -> dict[str, Feedback]:
        return {}

    def verdict(self, answer: str) -> Feedback:
        """`judge`, remembered: undo, scoring and a whole class's replays come by the same questions."""
        if answer not in self._verdicts:
            self._verdicts[answer] = self.judge(answer)
        return self._verdicts[answer]

    @property
    def guessable(self) -> bool:
        """Whether some answers are choices that an exam fines when they are wrong."""
        return any(map(self.fine, self.guesses))

    @property
    def guesses(self) -> tuple[str, ...]:
        """The lines that a student could try without reading a number."""
        return self.choices

    def fine(self, answer: str) -> Fraction:
        """What this answer costs in an exam if it is wrong, counted in right answers, so that a guess gains nothing."""
        return Fraction(0)

    def answered(self, answer: str) -> Grid:
        """With an answer that was picked on it marked."""
        grid = self.scene().grid
        if self.picks is None or answer in self.words:
            return grid
        return replace(grid, column=answer) if self.picks == "column" else replace(grid, row=answer)

    @abstractmethod
    def skills(self, answer: str) -> list[str]:
        """Those that this answer puts to the test."""

    def habit(self, code: str) -> str:
        """A verdict's code, made finer where one code covers habits that take different drills."""
        return code

    @cached_property
    def worked(self) -> Feedback:
        return self.verdict(self.read(self.solution))


@dataclass(frozen=True)
class Move:
    """A right answer that stands."""

    question: Question
    answer: str

    @property
    def feedback(self) -> Feedback:
        return self.question.verdict(self.answer)


def pages(moves: Iterable[Move]) -> list[list[Move]]:
    """Grouped by what they were made on."""
    return [list(group) for _, group in groupby(moves, lambda move: id(move.question.scene().moment))]


def decisive(moves: Sequence[Move]) -> Move:
    """The one that shows a page best: its last pick."""
    return next((move for move in reversed(moves) if move.question.picks), moves[-1])


def worked_path(stage: Stage | None) -> list[Question]:
    """The questions that a worked solution meets from here on."""
    path: list[Question] = []
    while isinstance(stage, Question):
        if len(path) > 2 * limits.PIVOTS:
            raise TooManyPivots
        path.append(stage)
        stage = stage.worked.then
    return path
