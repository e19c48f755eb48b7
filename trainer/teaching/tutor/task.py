"""What a student is to do with a problem. Each topic has its own kinds."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import ClassVar

from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import exact
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.problem_from_tableau import in_original
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.solver import finish
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.requirements import Style
from trainer.maths.problem_text.formatting import problem_lines
from trainer.schema.fields import Keys
from trainer.teaching.tutor.notation import NOTATIONS, Notation
from trainer.teaching.tutor.question import Ending, Move, Question, worked_path
from trainer.view.document import Block, Formulas, Paragraph
from trainer.view.grid import Grid


class KeyFault(TrainerError):
    """A fault that lies with one key of an exercise."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True, eq=False)
class Given:
    """What a task is set on."""

    start: Walk
    solver: "Task | None" = None
    """The exercise's own method, for a part that is something else."""
    reached: Result | None = None
    """Where the student's pivots ended, in an earlier part."""
    withheld: frozenset[str] = frozenset()
    """What this part or a later one asks for, and so may not be shown."""
    former: bool = False
    """Whether to ask and judge as under the first rules, so that answers of that time lose nothing."""
    caveat: str = ""
    """Said with each question, where the student might have another problem in mind."""

    @property
    def problem(self) -> Problem:
        return self.start.tableau.form.problem

    @cached_property
    def result(self) -> Result:
        return self.reached or finish(self.start)

    def about(self, original: Problem, slacks: Sequence[str]) -> "Given":
        """The same tableaux, as those of the problem that a given tableau came from."""
        tableau = in_original(self.start.tableau, original, slacks)
        start, reached = replace(self.start, tableau=tableau, anchor=tableau.basis), None
        if self.result.status == "optimal":
            reached = Result("optimal", in_original(self.result.tableau, original, slacks))
        return replace(self, start=start, reached=reached)


@dataclass(frozen=True, kw_only=True)
class Task(ABC):
    kind: ClassVar[str]
    """Its name under `kind`, or among `parts`."""
    method: ClassVar[str] = "two-phase"
    """Its name under `method`, where several share a kind."""
    keys: ClassVar[Keys] = {}
    """Its keys in a pack. Each sets the field of that name."""
    own_keys: ClassVar[tuple[str, ...]] = ()
    """Those that are a fault in an exercise of another kind. The rest are passed over, as they may be defaults."""
    fixed_keys: ClassVar[tuple[str, ...]] = ()
    """Those that speak of one problem, and so cannot stand beside `generate`."""
    in_exams: ClassVar[Mapping[str, object]] = {}
    """The defaults of its keys in an exam of format 2, where choices alone could be guessed."""
    style: ClassVar[Style] = "primal"
    features: ClassVar[frozenset[str]] = frozenset()
    """What a generated problem needs, asked for or not."""
    argument: ClassVar[str | None] = None
    """As a part: the field that the value after its name sets. `keys` has the shape of that."""
    secret: ClassVar[str | None] = None
    """What earlier parts must withhold: the `problem`, `picture`, `first-tableau` or `other-optimum`."""
    needs_optimum: ClassVar[bool] = False
    needs_problem: ClassVar[bool] = True
    scored: ClassVar[bool] = True
    spoken: ClassVar[bool] = False
    """Whether the student's notation changes anything."""
    takes_letters: ClassVar[bool] = False
    """Whether it can be asked of a tableau with unknowns."""
    about_original: ClassVar[bool] = False
    """Whether, on a given tableau, it is about the problem that the tableau came from."""

    rule: Rule = field(default_factory=Rule)
    """By which the problem is solved."""
    notation: Notation = NOTATIONS["min"]

    @abstractmethod
    def first(self, given: Given) -> Question: ...

    @abstractmethod
    def instructions(self, given: Given) -> str:
        """What to do, for a worksheet."""

    def start(self, problem: Problem) -> Walk:
        return begin(problem, self.rule)

    def check(self, problem: Problem | None) -> None:  # noqa: B027 (most tasks can be set on any problem)
        """Raise a `KeyFault` if the task cannot be set. A generated problem is not known yet."""

    def doubts(self) -> Iterator[str]:
        """What `check` warns of: settings that are allowed, but may not mean what the author meant."""
        return iter(())

    def on(self, printed: object) -> "Task":
        """In an exercise that has that `tableau`."""
        return self

    def handout(self, given: Given) -> Grid | None:
        """What a worksheet prints to work from."""
        return (first := self.first(given)).asked(first.scene())

    def adapted(self, notation: Notation) -> Notation:
        """As much of a notation as applies here."""
        return notation if self.spoken else NOTATIONS["min"]

    @property
    def recipe(self) -> dict[str, str]:
        """The settings that decide right and wrong, for the fingerprint. They are frozen."""
        return {}

    def statement(self, given: Given) -> dict[str, list[str]]:
        if "problem" in given.withheld or not given.problem.variables:
            return {}
        return {"Problem": problem_lines(given.problem, named=True)}

    def worked(self, moves: Sequence[Move]) -> Iterator[Block]:
        """A worked solution, from the right answers."""
        yield from (Paragraph(f"{m.question.prompt} {m.answer.capitalize()}. {m.feedback.text}") for m in moves)
        if isinstance(ending := moves[-1].feedback.then, Ending):
            yield from (ending.scene().grid, Paragraph(ending.text))


@dataclass(frozen=True, kw_only=True)
class PartTask(Task):
    """A task that stands only among `parts`. All its settings decide right and wrong."""

    @property
    def recipe(self) -> dict[str, str]:
        return {key: spelt(getattr(self, key)) for key in self.keys}

    def handout(self, given: Given) -> Grid | None:
        return None

    def instructions(self, given: Given) -> str:
        return worked_path(self.first(given))[-1].prompt

    def worked(self, moves: Sequence[Move]) -> Iterator[Block]:
        scene = moves[0].question.scene()
        if scene.source:
            yield scene.source
        for move in moves:
            yield Paragraph(move.question.prompt)
            if move.question.blanks:
                yield move.question.answered(move.answer)
            else:
                yield Formulas(move.question.solution.replace("<=", "≤").replace(">=", "≥").split("; "))
            yield Paragraph(move.feedback.text)


def spelt(value: object) -> str:
    if isinstance(value, Mapping):
        return spelt(sorted(value.items()))
    if isinstance(value, list | tuple):
        return f"({' '.join(map(spelt, value))})" if value else ""
    return "" if value is None else exact(value) if isinstance(value, Fraction) else str(value)
