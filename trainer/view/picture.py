"""The picture of a problem as geometry, in the problem's own units. The package `plot` draws it.

Its floats only place the dots, and decide nothing.
"""

from dataclasses import dataclass

Point = tuple[float, ...]


@dataclass(frozen=True)
class Edge:
    start: Point
    end: Point
    own: bool
    """Whether this is an edge of the region itself, and not just where the picture cuts the region off."""


@dataclass(frozen=True)
class Boundary:
    """In the plane, the line on which a constraint holds with equality."""

    name: str
    ends: tuple[Point, ...]
    """The two points at which the line leaves the picture."""


@dataclass(frozen=True)
class Region:
    """The feasible region of a problem in two or three variables, as far as it is in view."""

    box: tuple[Point, ...]
    """For each axis, the least and the greatest value in view."""
    corners: tuple[Point, ...]
    edges: tuple[Edge, ...]
    limits: tuple[tuple[Point, float], ...]
    """The inequalities a·x ≤ b that hold inside the region, each as the pair (a, b)."""
    boundaries: tuple[Boundary, ...]
    uphill: Point
    """The direction in which the objective improves."""


@dataclass(frozen=True)
class Picture:
    axes: tuple[str, ...] = ()
    """The names of the axes. Empty if the numbers are too large or too close together to draw."""
    path: tuple[Point, ...] = ()
    """The points that the pivots have led through. The last is the current one."""
    region: Region | None = None
    """Without a region, the picture is a chart: each point of the path is a number of pivots and a value."""
    stays: int = 0
    """How many of the latest pivots did not move the point."""
    stray: Point | None = None
    """Where a wrong pivot would lead."""
    ray_end: Point | None = None
    """In an unbounded problem: where to end the arrow that runs on from the current point."""
    marks: tuple[tuple[Point, str, str], ...] = ()
    """Other points, each with its symbol and its label."""
    empty: bool = False
    """Whether the region is known to hold no point."""
