"""What a student is to do. A topic extends this: subclass `Task`, name its `kind`, and write `first_question`."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from typing import Any, ClassVar, TypeVar

from trainer.common.errors import TrainerError
from trainer.common.text import exact
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.requirements import Order
from trainer.maths.problem_text.formatting import problem_lines
from trainer.schema.fields import KeyShapes
from trainer.teaching.tutor.given import Given, Secret
from trainer.teaching.tutor.moves import Move, worked_path
from trainer.teaching.tutor.notation import NOTATIONS, Notation
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.question import Ending, Question
from trainer.view.document import Block, Formulas, Paragraph
from trainer.view.grid import Grid
from trainer.view.statement import PROBLEM_TITLE

SomeTask = TypeVar("SomeTask", bound="Task")


class KeyFault(TrainerError):
    """A fault of the author's that lies with one key of an exercise. The loader adds that key's line."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class Needs(Enum):
    """What an exercise must have for a task to be set on it."""

    NOTHING = auto()
    """The task is never shown a linear program, and the exercise need not have one."""
    LETTERED_TABLEAU = auto()
    """A given tableau with letters among its numbers. That is no linear program either."""
    PROBLEM = auto()
    OPTIMUM = auto()
    """A linear program that has an optimum."""


@dataclass(frozen=True, kw_only=True)
class Task(ABC):
    """Something that can stand among an exercise's `parts`. Its fields are its settings in the pack."""

    kind: ClassVar[str]
    """Its name in a pack."""
    pack_keys: ClassVar[KeyShapes] = {}
    """Its keys in a pack. Each sets the field of that name. The first is written under the part's own name, so that
    `{certify: [2, 6]}` sets `point`."""
    needs: ClassVar[Needs] = Needs.PROBLEM
    uses_notation: ClassVar[bool] = False
    """Whether it shows a tableau, so that the student's notation matters."""
    asks_for: ClassVar[Secret | None] = None
    """What the parts before it must not show."""
    about_original: ClassVar[bool] = False
    """Whether, on a given tableau, it is about the problem that the tableau came from."""

    notation: Notation = NOTATIONS["min"]
    """The student's notation. The exercise sets it before any question is asked."""

    @abstractmethod
    def first_question(self, given: Given) -> Question:
        """The question that the task starts with. The feedback on each right answer holds the next, or the `Ending`.

        The same `given` must always give the same questions, since every score is a replay. It may not raise for a
        problem that `check` has passed.
        """

    # Loading a pack.

    def check(self, problem: Problem | None) -> None:  # noqa: B027 (most tasks can be set on any problem)
        """Raise a `KeyFault` if the settings are wrong, or do not suit the problem.

        `problem` is `None` if it is yet to be generated, or if the exercise has none.
        """

    def warnings(self) -> Iterator[str]:
        """Sentences for `check`, on settings that are allowed but may not mean what the author meant."""
        yield from ()

    def with_tableau(self: SomeTask, tableau: PrintedTableau) -> SomeTask:
        """The task as it is set in an exercise that starts from that tableau."""
        return self

    @property
    def deciding_settings(self) -> dict[str, str]:
        """The settings that decide right and wrong, as text. They go into the fingerprint, so they may never change."""
        return {key: setting_text(getattr(self, key)) for key in self.pack_keys}

    # Showing it.

    def adapt_notation(self, notation: Notation) -> Notation:
        """As much of the student's notation as applies to this task."""
        return notation if self.uses_notation else NOTATIONS["min"]

    def statement(self, given: Given) -> dict[str, list[str]]:
        """The lines that stay beside every question, by title. As a rule, that is the problem."""
        if not given.has_problem or "problem" in given.withheld:
            return {}
        return {PROBLEM_TITLE: problem_lines(given.problem, named=True)}

    # On paper.

    def instructions(self, given: Given) -> str:
        """What a worksheet says to do. As a rule, that is each question in turn."""
        return " ".join(question.prompt for question in worked_path(self.first_question(given)))

    def handout(self, given: Given) -> Grid | None:
        """The table that a worksheet prints to work from, if any."""
        return None

    def worked_solution(self, moves: Sequence[Move]) -> Iterator[Block]:
        """The answer key, from the right answer to each question in turn."""
        if source := moves[0].question.scene().source:
            yield source
        for move in moves:
            yield Paragraph(move.question.prompt)
            if move.question.blanks:
                yield move.question.grid_with(move.answer)
            else:
                yield Formulas(_with_printed_signs(move.question.solution))
            yield Paragraph(move.feedback.text)


@dataclass(frozen=True, kw_only=True)
class ExerciseTask(Task):
    """A task that can also be a whole exercise, under `kind`. Its `pack_keys` are keys of the exercise itself.

    Every exercise has one, which says how its problem is generated and solved.
    """

    method: ClassVar[str] = "two-phase"
    """Its name under `method`, where several tasks share a kind."""
    exam_defaults: ClassVar[Mapping[str, object]] = {}
    """The defaults of its keys in an exam of format 2, where choices alone could be guessed."""
    clashing_keys: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    """For `generate` and for `tableau`: those of its keys that cannot stand beside that."""

    rule: Rule = field(default_factory=Rule)
    """The pivot rule by which the problem is solved."""

    def start(self, problem: Problem) -> Walk:
        """The problem at its first tableau. Raises `StartError` if the method cannot start on it."""
        return begin(problem, self.rule)

    def order(self, **asked: Any) -> Order:
        """What to generate, given the keys under `generate`. Raises `OrderError` if they cannot be met."""
        return Order(**asked)

    @classmethod
    def is_called_for_by(cls, tableau: PrintedTableau) -> bool:
        """Whether an exercise that starts from that tableau, and names no method, is to use this one."""
        return False

    def advice_against_guessing(self, pack_format: int) -> str | None:
        """What an author can change in this task, if an exam of it pays too well for guessing."""
        return None

    @property
    def fingerprint_head(self) -> list[str]:
        """The lines that an exercise's fingerprint starts with. They may never change."""
        return [self.kind_and_rule, setting_text(self.deciding_settings)]

    @property
    def kind_and_rule(self) -> str:
        return f"{self.kind} {self.method} {self.rule.entering} {self.rule.leaving}"

    def handout(self, given: Given) -> Grid | None:
        return first_grid(self, given)

    def worked_solution(self, moves: Sequence[Move]) -> Iterator[Block]:
        for move in moves:
            yield Paragraph(f"{move.question.prompt} {move.answer.capitalize()}. {move.feedback.text}")
        ending = moves[-1].feedback.next_stage
        if isinstance(ending, Ending):
            yield ending.scene().grid
            yield Paragraph(ending.text)


def first_grid(task: Task, given: Given) -> Grid:
    """The table of the task's first question, with its blanks still to fill."""
    question = task.first_question(given)
    return question.grid_to_fill(question.scene())


def setting_text(setting: object) -> str:
    """A setting in the one spelling that fingerprints use."""
    if setting is None:
        return ""
    if isinstance(setting, Fraction):
        return exact(setting)
    if isinstance(setting, Mapping):
        return setting_text(sorted(setting.items()))
    if isinstance(setting, list | tuple):
        return f"({' '.join(setting_text(item) for item in setting)})" if setting else ""
    return str(setting)


def _with_printed_signs(typed_line: str) -> list[str]:
    """`x <= 1; y >= 2` as the lines `x ≤ 1` and `y ≥ 2`."""
    return typed_line.replace("<=", "≤").replace(">=", "≥").split("; ")
