"""The stages of an exercise: each is a question to answer, or the ending."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import ClassVar

from trainer.common.caching import cached_property
from trainer.common.text import listed, quoted
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.result import Result
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer, right
from trainer.teaching.tutor.scene import Scene
from trainer.view.cells import with_blanks
from trainer.view.exercise import Picks, Writing
from trainer.view.grid import Cell, Grid
from trainer.view.records import Record


@dataclass(frozen=True)
class Blank:
    """A number to be typed into the cell that has this key."""

    key: str
    label: str
    value: Exact | None
    """The right number, as the engine has it, which always minimises; `None` if the answer is that there is none."""
    sign: int = 1
    """What turns that value into the number on screen."""
    working: str = ""
    """How to get the number, to finish the sentence 'Work out ...'."""
    small_terms: Mapping[str, Exact] = field(default_factory=dict)
    """Terms such as 2ε₁ that the screen adds to the number, by symbol. They may be typed, or left out."""

    @property
    def on_screen(self) -> Exact | None:
        return None if self.value is None else self.sign * self.value


class Stage(ABC):
    """A point in an exercise: a question, or the ending."""

    @property
    @abstractmethod
    def ask(self) -> str:
        """What is asked, in a word that scripts rely on, such as `enter`."""

    @abstractmethod
    def scene(self, working: bool = False) -> Scene:
        """What to show; with `working`, also what the second hint adds."""

    @property
    def facts(self) -> Record:
        """More keys for `play --json`."""
        return self.scene().facts

    @property
    def blanks(self) -> Sequence[Blank]:
        """The numbers to type, in reading order."""
        return ()

    def grid_to_fill(self, scene: Scene) -> Grid:
        """The scene's grid, with a question mark wherever a number is to be typed."""
        return with_blanks(scene.grid, {blank.key: Cell("?", "blank") for blank in self.blanks})


@dataclass(frozen=True, eq=False)
class Ending(Stage):
    ask = "done"

    last_scene: Scene
    text: str
    adds_to_feedback: bool = False
    """Whether the text says more than the feedback on the last answer did."""

    def scene(self, working: bool = False) -> Scene:
        return self.last_scene

    @property
    def reached(self) -> Result | None:
        """Where the student's own work has taken the exercise's problem, for later parts to go on from."""
        return None


def right_and_done(text: str, scene: Scene) -> Feedback:
    """The feedback on a right answer that ends the part."""
    return right(text, Ending(scene, text))


class Question(Stage):
    """One question. A line goes through `read`, which gives an answer, and then through `judge`.

    Most topics need no subclass of their own: see `MultipleChoice`, `FillIn`, `OpenNumbers` and `OpenLine`.
    """

    picks: ClassVar[Picks] = None
    """Whether a column or a row can be chosen on the grid itself."""
    writing: ClassVar[Writing] = None
    """What sort of text the answer is, if it is written out."""

    # What is asked.

    @property
    @abstractmethod
    def prompt(self) -> str:
        """The question in words."""

    @property
    @abstractmethod
    def words(self) -> tuple[str, ...]:
        """The answers that are not on the grid, such as `optimal`."""

    @property
    def choices(self) -> tuple[str, ...]:
        """All that can be chosen, on the grid or off it."""
        return self.words

    @property
    def shortcuts(self) -> dict[str, str]:
        """Each of `words`, by the key that a student presses for it."""
        return {word[0]: word for word in self.words}

    @property
    def how_to_answer(self) -> str:
        return f"Choose {listed(self.choices, 'or')}."

    @cached_property
    def identity(self) -> Hashable:
        """A value that is equal for the same question, however it was reached."""
        return self.ask, self.prompt, self.scene().position

    # Reading a line.

    def read(self, line: str, saved: bool = False) -> str:
        """The answer that a line gives. The line is as it was typed or, with `saved`, as `saved_form` wrote it.

        Raises `NotAnAnswer` if it gives none.
        """
        if line in self.choices:
            return line
        word = plain(line).casefold()
        for choice in self.choices:
            if plain(choice).casefold() == word:
                return choice
        reason = self.objection(word) or f"{quoted(line)} is not a choice here."
        raise NotAnAnswer(f"{reason} {self.how_to_answer}")

    def objection(self, word: str) -> str | None:
        """Why a word that looks like an answer is not one here."""
        return None

    def preview(self, line: str) -> str:
        """How a written answer is understood. It tells nothing of the verdict."""
        return self.read(line)

    def saved_form(self, answer: str) -> str:
        """The answer as it is saved. No notation changes that."""
        return answer

    # Judging an answer.

    @abstractmethod
    def judge(self, answer: str) -> Feedback:
        """The verdict on an answer that `read` gave. Callers use `verdict`."""

    def verdict(self, answer: str) -> Feedback:
        """`judge`, remembered: undo, scoring and a whole class's replays come by the same questions."""
        if answer not in self._verdicts:
            self._verdicts[answer] = self.judge(answer)
        return self._verdicts[answer]

    @cached_property
    def _verdicts(self) -> dict[str, Feedback]:
        return {}

    def grid_with(self, answer: str) -> Grid:
        """The scene's grid, with that answer marked on it."""
        grid = self.scene().grid
        if self.picks is None or answer in self.words:
            return grid
        if self.picks == "column":
            return replace(grid, column=answer)
        return replace(grid, row=answer)

    # The three hints.

    @property
    @abstractmethod
    def first_hint(self) -> str:
        """The idea, without this problem's numbers."""

    @property
    @abstractmethod
    def second_hint(self) -> str:
        """The working, without the outcome."""

    @property
    @abstractmethod
    def solution(self) -> str:
        """A line that is right. The last hint gives it, and so does a worked solution."""

    @cached_property
    def feedback_on_solution(self) -> Feedback:
        return self.verdict(self.read(self.solution))

    # Guessing in an exam.

    @property
    def guesses(self) -> tuple[str, ...]:
        """The lines that a student could try without reading a number."""
        return self.choices

    def fine_for(self, answer: str) -> Fraction:
        """What this answer costs in an exam if it is wrong, counted in right answers, so that a guess gains nothing."""
        return Fraction(0)

    @property
    def guessable(self) -> bool:
        """Whether some answers are choices that an exam fines when they are wrong."""
        return any(self.fine_for(guess) for guess in self.guesses)

    # For the coach.

    @abstractmethod
    def skills(self, answer: str) -> list[str]:
        """The skills that this answer puts to the test."""

    def habit(self, code: str) -> str:
        """A verdict's code, made finer where one code covers habits that take different drills."""
        return code


def fine_among(choices: int, right_choices: int = 1) -> Fraction:
    """The fine for a wrong choice at which a guess is worth 0, when a right one earns 1."""
    wrong_choices = choices - right_choices
    if wrong_choices <= 0:
        return Fraction(0)
    return Fraction(right_choices, wrong_choices)
