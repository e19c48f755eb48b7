"""How well one skill is going."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

WINDOW = 10
"""The most tries over which a share is taken."""
_RESULTS_SHOWN = 14


@dataclass(frozen=True)
class Mastery:
    skill: str
    title: str
    results: tuple[bool, ...]
    """Whether each first try was right, oldest first. A try that began with a hint is not."""

    @property
    def now(self) -> Fraction | None:
        """The share that was right among the latest tries."""
        return _share(self.results[-self._window :])

    @property
    def before(self) -> Fraction | None:
        """The share that was right among the tries just before those that `now` covers."""
        return _share(self.results[-2 * self._window : -self._window])

    @property
    def _window(self) -> int:
        """How many tries `now` covers: half of a short record, so that a change can show early."""
        return min(WINDOW, max(3, (len(self.results) + 1) // 2))

    @property
    def change(self) -> int | None:
        """From `before` to `now`, in percentage points."""
        if self.now is None or self.before is None:
            return None
        return round(100 * self.now) - round(100 * self.before)

    @property
    def movement(self) -> str:
        if self.change is None:
            return ""
        if self.change == 0:
            return "steady"
        return f"▲ up {self.change}" if self.change > 0 else f"▼ down {-self.change}"

    @property
    def recent_results(self) -> tuple[bool, ...]:
        return self.results[-_RESULTS_SHOWN:]


def _share(results: Sequence[bool]) -> Fraction | None:
    return Fraction(sum(results), len(results)) if results else None


def percent(share: Fraction) -> str:
    return f"{round(100 * share)}%"
