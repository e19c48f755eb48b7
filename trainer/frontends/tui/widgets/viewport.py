"""Which rows or columns of a grid fit, when those at both ends are pinned."""

from collections.abc import Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Axis:
    sizes: Sequence[int]
    lead: int
    """How many are pinned at the start."""
    tail: int
    """How many are pinned at the end."""
    room: int
    offset: int = 0
    """How many are scrolled out of sight."""

    @property
    def _movable(self) -> range:
        return range(self.lead, len(self.sizes) - self.tail)

    def _fitting(self, indices: range) -> range:
        """As many of these as fit beside the pinned ones, and never none."""
        room = self.room - sum(self.sizes) + sum(self.sizes[index] for index in self._movable)
        for count, index in enumerate(indices):
            room -= self.sizes[index]
            if room < 0:
                return indices[: max(count, 1)]
        return indices

    @property
    def window(self) -> range:
        return self._fitting(self._movable[self.offset :])

    @property
    def shown(self) -> list[int]:
        return [*range(self.lead), *self.window, *range(self._movable.stop, len(self.sizes))]

    @property
    def hidden_after(self) -> int:
        return len(self._movable) - self.offset - len(self.window)

    @property
    def scrolls(self) -> bool:
        return len(self.window) < len(self._movable)

    def scrolled(self, by: int) -> "Axis":
        furthest = len(self._movable) - len(self._fitting(self._movable[::-1]))
        return replace(self, offset=max(0, min(self.offset + by, furthest)))

    def revealing(self, index: int | None) -> "Axis":
        if index is None or index not in self._movable or index in self.window:
            return self
        if index < self.window.start:
            return replace(self, offset=index - self.lead)
        return replace(self, offset=self._fitting(range(index, self.lead - 1, -1))[-1] - self.lead)
