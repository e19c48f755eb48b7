"""How lateness, a remedy or the end of time changes the score that is shown for one attempt."""

from dataclasses import dataclass, replace
from fractions import Fraction


@dataclass(frozen=True)
class Adjustment:
    """The default changes nothing, as where there is no course."""

    kept: Fraction = Fraction(1)
    """The share of the score that lateness leaves, as of the attempt's last answer."""
    kept_now: Fraction = Fraction(1)
    """The share that it would leave after another answer."""
    fixed: Fraction | None = None
    """Both the score and the maximum, where the exercise is dropped or gives full marks."""
    over: bool = False
    """Whether time is up, so that an unfinished attempt will earn no more."""

    def applied(self, score: Fraction, points: Fraction) -> tuple[Fraction, Fraction]:
        """The score and the maximum to show."""
        return (score * self.kept, points) if self.fixed is None else (self.fixed, self.fixed)

    def after_another_answer(self) -> "Adjustment":
        return replace(self, kept=self.kept_now)
