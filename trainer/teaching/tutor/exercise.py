"""What an instructor sets."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from trainer.common.caching import cached_property
from trainer.common.student_ids import student_key
from trainer.common.text import composed
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.problem_from_tableau import in_original, original_problem, usual_slacks
from trainer.maths.engine.result import Result, Status
from trainer.maths.engine.solver import finish, solve
from trainer.maths.engine.walk import Walk
from trainer.maths.generation.format1_search.search import generate, specimen
from trainer.maths.generation.format2_builder.builder import build
from trainer.maths.generation.requirements import Order
from trainer.teaching.tutor.fingerprint import Fingerprints
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.settings import Generator, Settings
from trainer.teaching.tutor.story import Numbers, Story, filled
from trainer.teaching.tutor.task import Given, KeyFault, Task

_AS_THEY_STAND = "This is about the rows as they stand, not the problem that they came from."


def _can_be_set(task: Task, problem: Problem) -> bool:
    try:
        task.check(problem)
    except KeyFault:
        return False
    return True


@dataclass(frozen=True)
class Expectation:
    status: Status | None = None
    value: Fraction | None = None


@dataclass(frozen=True)
class Part:
    task: Task
    share: Fraction = Fraction(1)
    """Of the exercise's points."""


@dataclass(frozen=True, eq=False)
class Exercise:
    id: str
    title: str
    source: Problem | Order | Story
    task: Task
    intro: str = ""
    notation: str | None = None
    """`None` leaves it to the student's habit."""
    expect: Expectation = Expectation()
    settings: Settings = Settings()
    parts: tuple[Part, ...] = ()
    """What is asked, if that is not the task alone."""
    earlier: tuple["Exercise", ...] = ()
    """Versions on which an attempt that was begun goes on."""
    slacks: tuple[str, ...] | None = None
    """Of a given tableau: the slack columns of its original problem, or none if they are not known."""
    old_order: tuple[str, ...] = ()
    """Of the variables, for an attempt that was begun when its helpers stood otherwise."""

    @property
    def points(self) -> Fraction:
        return self.settings.points

    @property
    def generated(self) -> bool:
        return not isinstance(self.source, Problem)

    @cached_property
    def problem(self) -> Problem:
        problem = self._drawn()
        return problem.in_order(self.old_order) if self.old_order else problem

    def _drawn(self) -> Problem:
        if isinstance(self.source, Problem):
            return self.source
        if isinstance(self.source, Story):
            return self.source.problem(self.numbers)
        settings = self.settings
        generator: Generator = build
        seed = self._seed
        if settings.format == 1:
            generator = generate
            seed = settings.pack, self.id, student_key(settings.student), *filter(None, [settings.secret])
        if settings.make_problem:
            return settings.make_problem(generator, self.source, self.task.start, seed)
        return generator(self.source, self.task.start, seed)

    @property
    def from_tableau(self) -> bool:
        return self.slacks is not None

    @cached_property
    def original(self) -> Problem | None:
        """The problem that a given tableau came from."""
        return original_problem(self.problem, self.slacks) if self.slacks else None

    def is_about_original(self, task: Task) -> bool:
        """A part that names a slack as one of its variables can only be about the rows as they stand."""
        return bool(task.about_original and self.original and _can_be_set(task, self.original))

    @property
    def _seed(self) -> tuple[str, ...]:
        settings = self.settings
        public = composed(settings.pack), composed(self.id), student_key(settings.student), str(settings.attempt)
        return *public, *filter(None, [settings.secret])

    @cached_property
    def numbers(self) -> Numbers:
        return self.source.draw(self._seed, self.check) if isinstance(self.source, Story) else {}

    @property
    def text(self) -> str:
        return self.text_in(None)

    def text_in(self, notation: str | None) -> str:
        """The intro, with this student's numbers and that notation's words."""
        text = filled(self.intro, self.numbers)
        spoken = notation_named(notation or self.notation or "min")
        return spoken.worded(text, self.problem.sense == "maximize") if "{" in text else text

    @property
    def specimen(self) -> Problem:
        """One that depends on no student. If there is one, every student gets theirs."""
        if isinstance(self.source, Problem):
            return self.source
        if isinstance(self.source, Story):
            return self.source.problem(self.source.usual)
        return (
            specimen(self.source, self.task.start)
            if self.settings.format == 1
            else build(self.source, self.task.start, ())
        )

    def check(self, problem: Problem | None) -> None:
        """Raise a `KeyFault` if it cannot be set on that problem, or on one that is yet to be generated."""
        self.task.check(problem)
        needy = [part.task.kind for part in self.parts if part.task.needs_optimum]
        if needy and problem and (status := finish(self.task.start(problem)).status) != "optimal":
            raise KeyFault("parts", f"'{needy[0]}' needs an optimum, and the problem is {status}. Change one of them.")
        if needy and isinstance(self.source, Order) and self.source.ending != "optimal":
            raise KeyFault("parts", f"'{needy[0]}' needs an optimum. Generate a problem that has one.")
        if (
            problem
            and self.expect.status
            and isinstance(self.source, Story)
            and solve(problem).status != self.expect.status
        ):
            raise KeyFault(
                "expect", "with the first of its numbers, the story does not end as 'expect' says. Mend one of them."
            )
        for part in self.parts:
            if not self.is_about_original(part.task):
                part.task.check(problem)

    @property
    def asked(self) -> tuple[Part, ...]:
        return self.parts or (Part(self.task),)

    @cached_property
    def _deals(self) -> dict[tuple[str, int], "Exercise"]:
        return {}

    def dealt(self, student: str, attempt: int = 1) -> "Exercise":
        """With the problem that this student gets at that attempt."""
        deal = student_key(student), attempt if self.settings.format > 1 else 1
        if not self.generated or deal == (student_key(self.settings.student), self.settings.attempt):
            return self
        if deal not in self._deals:
            self._deals[deal] = replace(self, settings=replace(self.settings, student=student, attempt=deal[1]))
        return self._deals[deal]

    @cached_property
    def given(self) -> Given:
        return Given(self.task.start(self.problem))

    @property
    def start(self) -> Walk:
        return self.given.start

    @property
    def result(self) -> Result:
        return self.given.result

    def with_settings(self, **settings: Any) -> "Exercise":
        """The very same one if nothing changes, so that a class shares its verdicts."""
        if (new := replace(self.settings, **settings)) == self.settings:
            return self
        return replace(self, settings=new, earlier=tuple(each.with_settings(**settings) for each in self.earlier))

    def in_notation(self, notation: str | None) -> "Exercise":
        return replace(self, notation=notation) if notation else self

    def task_in(self, notation: str | None, part: int = 0) -> Task:
        task = self.asked[part].task
        return replace(task, notation=task.adapted(notation_named(notation or self.notation or "min")))

    def given_in(
        self, notation: str | None, part: int = 0, reached: Result | None = None, former: bool = False
    ) -> Given:
        """With the slacks named as that notation has them."""
        letter = notation_named(notation or self.notation or "min").slack_letter
        if not (letter or self.parts):
            return self.given
        start = self.start.with_slacks_named(letter) if letter else self.start
        withheld = frozenset(each.task.secret for each in self.parts[part:] if each.task.secret)
        given, task = Given(start, self.task, reached, withheld, former), self.asked[part].task
        if not (self.from_tableau and task.about_original):
            return given
        if self.original and self.is_about_original(task) and not (former and _can_be_set(task, self.problem)):
            return given.about(self.original, self.slacks or ())
        return replace(given, caveat=_AS_THEY_STAND)

    def as_original(self, result: Result) -> Result:
        """An optimum, as one of the problem whose prices and ranges are asked for."""
        if self.original and self.slacks and result.status == "optimal":
            return Result("optimal", in_original(result.tableau, self.original, self.slacks))
        return result

    @cached_property
    def _openings(self) -> dict[tuple[str | None, int, Result | None, bool], tuple[Given, Question]]:
        return {}

    def opening(
        self, notation: str | None = None, part: int = 0, reached: Result | None = None, former: bool = False
    ) -> tuple[Given, Question]:
        """What a part is set on, and its first question. They are remembered, so that attempts share their verdicts."""
        if (key := (notation or self.notation or "min", part, reached, former)) not in self._openings:
            given = self.given_in(*key)
            self._openings[key] = given, self.task_in(notation, part).first(given)
        return self._openings[key]

    @cached_property
    def _statements(self) -> dict[tuple[str | None, int], dict[str, list[str]]]:
        return {}

    def statement(self, notation: str | None, part: int) -> dict[str, list[str]]:
        if (key := (notation, part)) not in self._statements:
            self._statements[key] = self.task_in(*key).statement(self.given_in(*key))
        return self._statements[key]

    @cached_property
    def fingerprints(self) -> Fingerprints:
        tasks = [part.task for part in self.parts]
        named = self.slacks and self.slacks != usual_slacks(self.problem) and any(map(self.is_about_original, tasks))
        return Fingerprints(self.problem, self.task, tasks, self.slacks if self.slacks and named else ())

    @cached_property
    def fingerprint(self) -> str:
        return self.fingerprints.with_order(self.problem.variables)
