"""The skills, and how well each is going."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

SKILLS = {
    "entering": "Choosing the entering variable",
    "rule": "Following a pivot rule",
    "ratio-test": "The ratio test",
    "ties": "Ties and zero ratios",
    "optimal": "Seeing that it is optimal",
    "unbounded": "Seeing that it is unbounded",
    "feasible": "Seeing that it is feasible",
    "infeasible": "Seeing that it is infeasible",
    "phase-one": "Phase I",
    "drive-out": "Driving out artificials",
    "arithmetic": "The arithmetic of a pivot",
    "reading": "Reading off the solution",
    "standard-form": "Standard form",
    "bases": "Bases",
    "big-m": "The Big-M method",
    "revised": "The revised method",
    "dual": "The dual method",
}
"""The keys are saved with each answer."""

WINDOW = 10


@dataclass(frozen=True)
class Evidence:
    """One saved answer."""

    skills: Sequence[str]
    code: str
    first_try: bool


@dataclass(frozen=True)
class Mastery:
    skill: str
    results: Sequence[bool]
    """Whether each first try was right, oldest first. A hint is not."""

    @property
    def now(self) -> Fraction | None:
        return _share(self.results[-self._window :])

    @property
    def before(self) -> Fraction | None:
        """Over the tries just before those that `now` covers."""
        return _share(self.results[-2 * self._window : -self._window])

    @property
    def _window(self) -> int:
        """Half of a short record, so that a change can show early."""
        return min(WINDOW, max(3, (len(self.results) + 1) // 2))


def _share(results: Sequence[bool]) -> Fraction | None:
    return Fraction(sum(results), len(results)) if results else None


def masteries(record: Sequence[Evidence]) -> list[Mastery]:
    firsts = [evidence for evidence in record if evidence.first_try]
    return [Mastery(skill, [each.code == "correct" for each in firsts if skill in each.skills]) for skill in SKILLS]
