"""On which an exercise is set: its points, its mode, and for whom."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from trainer.maths.engine.problem import Problem
from trainer.maths.generation.format1_search.search import Start
from trainer.maths.generation.requirements import Order

Mode = Literal["practice", "exam"]
Generator = Callable[[Order, Start, tuple[str, ...]], Problem]
MakeProblem = Callable[[Generator, Order, Start, tuple[str, ...]], Problem]
"""It gives what the generator gives for that order, start and seed."""


@dataclass(frozen=True)
class Scoring:
    """The share of the points that each mistake and each hint costs."""

    mistake: Fraction = Fraction(1, 5)
    hint: Fraction = Fraction(1, 10)


@dataclass(frozen=True)
class Settings:
    pack: str = ""
    mode: Mode = "practice"
    scoring: Scoring = Scoring()
    points: Fraction = Fraction(10)
    attempts: int | None = None
    """How many practice allows; `None` for any number."""
    format: int = 1
    """Of the pack."""
    student: str = ""
    attempt: int = 1
    """With `student`: whose problem a generated one is."""
    secret: str = ""
    """A server's, so that its generated problems cannot be made from the pack."""
    extra: int = 0
    """Attempts that the instructor has granted besides."""
    released: bool | None = None
    """Whether a served exam has closed. `None` where each exercise is explained as soon as it is finished."""
    regraded: bool = False
    """Whether work on another version of the same problem is judged by this one too."""
    make_problem: MakeProblem | None = None
    """Where its problems are generated, if not here and now."""

    @property
    def exam(self) -> bool:
        return self.mode == "exam"

    @property
    def allowed(self) -> int | None:
        usual = 1 if self.exam else self.attempts
        return usual and usual + self.extra

    @property
    def sealed(self) -> bool:
        """Whether there is no score until the end. A running one tells how many steps are left."""
        return self.exam and self.format > 1 and not self.released
