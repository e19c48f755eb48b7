"""An exercise as an instructor sets it: a problem, and what to do with it."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from trainer.common.caching import cached_property
from trainer.common.student_ids import student_key
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.problem_from_tableau import in_original, original_problem, usual_slacks
from trainer.maths.engine.result import Result, Status
from trainer.maths.engine.solver import finish, solve
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.requirements import Order
from trainer.teaching.tutor.fingerprint import Fingerprints
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.problem_source import NoProblem, ProblemSource, generate_problem, seed_for, specimen_of
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.story import Story, StoryNumbers, with_numbers
from trainer.teaching.tutor.task import ExerciseTask, KeyFault, Needs, Task

_AS_THEY_STAND = "This is about the rows as they stand, not the problem that they came from."


@dataclass(frozen=True)
class Expectation:
    """How the author says that the problem ends."""

    status: Status | None = None
    value: Fraction | None = None


@dataclass(frozen=True)
class Part:
    task: Task
    share: Fraction = Fraction(1)
    """Its share of the exercise's points."""


class Opening(NamedTuple):
    """How a part starts."""

    given: Given
    question: Question


@dataclass(frozen=True, eq=False)
class Exercise:
    id: str
    title: str
    source: ProblemSource
    task: ExerciseTask
    intro: str = ""
    notation: str | None = None
    """`None` leaves the notation to the student's habit."""
    expect: Expectation = Expectation()
    settings: Settings = Settings()
    parts: tuple[Part, ...] = ()
    """What is asked, if that is not the task alone."""
    earlier: tuple["Exercise", ...] = ()
    """Older versions of the exercise, on which an attempt that was begun goes on."""
    slacks: tuple[str, ...] | None = None
    """For a given tableau, the slack columns of its original problem, or `()` if they are not known."""
    old_order: tuple[str, ...] = ()
    """The order of the variables, for an attempt that was begun when the helper variables stood otherwise."""

    @property
    def points(self) -> Fraction:
        return self.settings.points

    @property
    def all_parts(self) -> tuple[Part, ...]:
        """The parts; for an exercise that has none, its task as the only one."""
        return self.parts or (Part(self.task),)

    def with_settings(self, **changes: Any) -> "Exercise":
        """If nothing changes this is the very same object, so that a class shares its verdicts."""
        settings = replace(self.settings, **changes)
        if settings == self.settings:
            return self
        earlier = tuple(version.with_settings(**changes) for version in self.earlier)
        return replace(self, settings=settings, earlier=earlier)

    def in_notation(self, notation: str | None) -> "Exercise":
        return replace(self, notation=notation) if notation else self

    # The problem.

    @property
    def has_problem(self) -> bool:
        return not isinstance(self.source, NoProblem)

    @property
    def generated(self) -> bool:
        """Whether each student has a problem of their own."""
        return isinstance(self.source, Order | Story)

    @cached_property
    def problem(self) -> Problem:
        """This student's linear program. Ask `has_problem` first: see `NoProblem`."""
        if isinstance(self.source, Story):
            problem = self.source.problem(self.story_numbers)
        elif isinstance(self.source, Order):
            problem = generate_problem(self.source, self.task, self.id, self.settings)
        else:
            problem = self.specimen
        return problem.in_order(self.old_order) if self.old_order else problem

    @property
    def specimen(self) -> Problem:
        """A problem that depends on no student. If one can be made, every student gets theirs."""
        return specimen_of(self.source, self.task, self.settings)

    @cached_property
    def story_numbers(self) -> StoryNumbers:
        if not isinstance(self.source, Story):
            return {}
        return self.source.draw(seed_for(self.id, self.settings), self.check)

    def for_student(self, student: str, attempt: int = 1) -> "Exercise":
        """The exercise with the problem that this student gets at that attempt."""
        if self.settings.format == 1:  # Every attempt then has the same problem.
            attempt = 1
        key = student_key(student), attempt
        if not self.generated or key == (student_key(self.settings.student), self.settings.attempt):
            return self
        if key not in self._for_students:
            self._for_students[key] = replace(self, settings=replace(self.settings, student=student, attempt=attempt))
        return self._for_students[key]

    @cached_property
    def _for_students(self) -> dict[tuple[str, int], "Exercise"]:
        return {}

    def check(self, problem: Problem | None) -> None:
        """Raise a `KeyFault` if the exercise cannot be set on that problem, or on one that is yet to be generated."""
        self.task.check(problem)
        for part in self.parts:
            if part.task.needs is Needs.OPTIMUM:
                self._check_for_optimum(part.task, problem)
                break
        if problem and isinstance(self.source, Story) and self.expect.status:  # noqa: SIM102 (solving is slow)
            if solve(problem).status != self.expect.status:
                raise KeyFault(
                    "expect",
                    "with the first of its numbers, the story does not end as 'expect' says. Mend one of them.",
                )
        for part in self.parts:
            if not self.is_about_original(part.task):
                part.task.check(problem if self.has_problem else None)

    def _check_for_optimum(self, task: Task, problem: Problem | None) -> None:
        status = finish(self.task.start(problem)).status if problem else "optimal"
        if status != "optimal":
            raise KeyFault("parts", f"'{task.kind}' needs an optimum, and the problem is {status}. Change one of them.")
        if isinstance(self.source, Order) and self.source.ending != "optimal":
            raise KeyFault("parts", f"'{task.kind}' needs an optimum. Generate a problem that has one.")

    @cached_property
    def given(self) -> Given:
        """The problem by itself, whatever the parts ask."""
        return Given(self.task.start(self.problem))

    @property
    def start(self) -> Walk:
        return self.given.start

    @property
    def result(self) -> Result:
        return self.given.result

    # A given tableau, and the problem that it came from.

    @property
    def from_tableau(self) -> bool:
        return self.slacks is not None

    @cached_property
    def original(self) -> Problem | None:
        """The problem that a given tableau came from, if that is known."""
        return original_problem(self.problem, self.slacks) if self.slacks else None

    def is_about_original(self, task: Task) -> bool:
        """A part that names a slack as one of its variables can only be about the rows as they stand."""
        return task.about_original and self.original is not None and _can_be_set(task, self.original)

    def as_original(self, result: Result) -> Result:
        """An optimum of a given tableau, as one of the problem that it came from. Any other result stays as it is."""
        if self.original and self.slacks and result.status == "optimal":
            return Result("optimal", in_original(result.tableau, self.original, self.slacks))
        return result

    # What a student is shown. A notation of `None` is the exercise's own, and `part` is an index from 0.

    def _notation_name(self, notation: str | None) -> str:
        return notation or self.notation or "min"

    def text_in(self, notation: str | None) -> str:
        """The intro, with this student's numbers and that notation's words."""
        text = with_numbers(self.intro, self.story_numbers)
        if "{" not in text:  # Then the problem need not be generated yet.
            return text
        return notation_named(self._notation_name(notation)).fill_words(text, self.problem.sense == "maximize")

    @property
    def text(self) -> str:
        return self.text_in(None)

    def task_in(self, notation: str | None, part: int = 0) -> Task:
        task = self.all_parts[part].task
        return replace(task, notation=task.adapt_notation(notation_named(self._notation_name(notation))))

    def given_in(
        self, notation: str | None, part: int = 0, reached: Result | None = None, old_questions: bool = False
    ) -> Given:
        """What a part is set on, with the slacks named as that notation has them."""
        letter = notation_named(self._notation_name(notation)).slack_letter
        if not (letter or self.parts):
            return self.given
        start = None
        if self.has_problem:
            start = self.start.with_slacks_named(letter) if letter else self.start
        withheld = frozenset(later.task.asks_for for later in self.parts[part:] if later.task.asks_for)
        given = Given(start, self.task, reached, withheld, old_questions)

        task = self.all_parts[part].task
        if not (self.from_tableau and task.about_original):
            return given
        # Under the first rules a part was about the rows as they stand, if it could be.
        if self.original and self.is_about_original(task) and not (old_questions and _can_be_set(task, self.problem)):
            return given.in_terms_of(self.original, self.slacks or ())
        return replace(given, caveat=_AS_THEY_STAND)

    def opening(
        self, notation: str | None = None, part: int = 0, reached: Result | None = None, old_questions: bool = False
    ) -> Opening:
        """How a part starts. That is remembered, so that attempts share their verdicts."""
        key = self._notation_name(notation), part, reached, old_questions
        if key not in self._openings:
            given = self.given_in(notation, part, reached, old_questions)
            self._openings[key] = Opening(given, self.task_in(notation, part).first_question(given))
        return self._openings[key]

    @cached_property
    def _openings(self) -> dict[Hashable, Opening]:
        return {}

    def statement(self, notation: str | None, part: int) -> dict[str, list[str]]:
        key = notation, part
        if key not in self._statements:
            self._statements[key] = self.task_in(notation, part).statement(self.given_in(notation, part))
        return self._statements[key]

    @cached_property
    def _statements(self) -> dict[Hashable, dict[str, list[str]]]:
        return {}

    # What is saved with an attempt.

    @cached_property
    def fingerprints(self) -> Fingerprints:
        tasks = [part.task for part in self.parts]
        named_slacks: Sequence[str] = ()
        if self.slacks and self.slacks != usual_slacks(self.problem) and any(map(self.is_about_original, tasks)):
            named_slacks = self.slacks
        return Fingerprints(self.problem, self.task, tasks, named_slacks)

    @cached_property
    def fingerprint(self) -> str:
        return self.fingerprints.with_order(self.problem.variables)


def _can_be_set(task: Task, problem: Problem) -> bool:
    try:
        task.check(problem)
    except KeyFault:
        return False
    return True
