"""How an exercise is set: its points, its mode, and for whom."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.maths.engine.problem import Problem
from trainer.maths.generation.format1_search.search import Start
from trainer.maths.generation.requirements import Order

Mode = Literal["practice", "exam"]
ProblemGenerator = Callable[[Order, Start, tuple[str, ...]], Problem]
"""Makes the problem for an order, a way to start, and a seed."""
MakeProblem = Callable[[ProblemGenerator, Order, Start, tuple[str, ...]], Problem]
"""Gives what the generator gives for the other three arguments, but may run it in another process."""


@dataclass(frozen=True)
class Scoring:
    """The share of the points that each mistake and each hint costs."""

    mistake: Fraction = Fraction(1, 5)
    hint: Fraction = Fraction(1, 10)


@dataclass(frozen=True)
class Settings:
    pack: str = ""
    """The id of the exercise's pack."""
    mode: Mode = "practice"
    scoring: Scoring = Scoring()
    points: Fraction = Fraction(10)
    attempts: int | None = None
    """How many attempts practice allows; `None` for any number."""
    format: int = 1
    """The format of the pack."""
    student: str = ""
    attempt: int = 1
    """Which of the student's attempts a generated problem is for."""
    secret: str = ""
    """A server's secret, so that its generated problems cannot be made from the pack."""
    extra: int = 0
    """How many more attempts the instructor has granted."""
    released: bool | None = None
    """Whether a served exam has closed. `None` where each exercise is explained as soon as it is finished."""
    regraded: bool = False
    """Whether work on another version of the same problem is judged by this one too."""
    make_problem: MakeProblem | None = None
    """Where problems are generated, if not here and now."""
    scored: bool = True
    """False in free play, which has no score and no hints, and is not saved."""

    @property
    def exam(self) -> bool:
        return self.mode == "exam"

    @property
    def allowed(self) -> int | None:
        """How many attempts the student has in all; `None` for any number."""
        usual = 1 if self.exam else self.attempts
        return None if usual is None else usual + self.extra

    @property
    def hides_score(self) -> bool:
        """Whether there is no score until the end. A running score would tell how many steps are left."""
        return self.exam and self.format > 1 and not self.released
