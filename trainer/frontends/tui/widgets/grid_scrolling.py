"""Which rows or columns of a grid fit on the screen, when those at both ends are pinned."""

from collections.abc import Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class ScrollAxis:
    """A grid's columns, or its rows. Each goes by its index."""

    sizes: Sequence[int]
    pinned_at_start: int
    pinned_at_end: int
    room: int
    offset: int = 0
    """How many are scrolled out of sight, after those pinned at the start."""

    @property
    def _movable(self) -> range:
        return range(self.pinned_at_start, len(self.sizes) - self.pinned_at_end)

    def _as_many_as_fit(self, indices: range) -> range:
        """The first of these that fit beside the pinned ones, and never none."""
        pinned_size = sum(self.sizes) - sum(self.sizes[index] for index in self._movable)
        room = self.room - pinned_size
        for count, index in enumerate(indices):
            room -= self.sizes[index]
            if room < 0:
                return indices[: max(count, 1)]
        return indices

    @property
    def window(self) -> range:
        """The movable ones that are in sight."""
        return self._as_many_as_fit(self._movable[self.offset :])

    @property
    def shown(self) -> list[int]:
        return [*range(self.pinned_at_start), *self.window, *range(self._movable.stop, len(self.sizes))]

    @property
    def hidden_after(self) -> int:
        return len(self._movable) - self.offset - len(self.window)

    @property
    def scrolls(self) -> bool:
        return len(self.window) < len(self._movable)

    def scrolled(self, by: int = 0) -> "ScrollAxis":
        """Scrolled by so many, but never past either end."""
        furthest = len(self._movable) - len(self._as_many_as_fit(self._movable[::-1]))
        return replace(self, offset=max(0, min(self.offset + by, furthest)))

    def revealing(self, index: int | None) -> "ScrollAxis":
        """Scrolled no further than it takes to bring that one into sight."""
        if index is None or index not in self._movable or index in self.window:
            return self
        first_in_sight = index
        if index >= self.window.start:
            first_in_sight = self._as_many_as_fit(range(index, self.pinned_at_start - 1, -1))[-1]
        return replace(self, offset=first_in_sight - self.pinned_at_start)
