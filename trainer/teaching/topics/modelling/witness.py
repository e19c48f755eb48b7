"""A difference between a student's model and the story's, told at one point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from trainer.common.text import exact, listed, number
from trainer.maths.engine.model_equivalence import Difference, points_outside
from trainer.maths.engine.model_projection import Projection, planes_of
from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import Constraint, Problem, Vector, bound_constraints, dot
from trainer.maths.engine.region_search import Plane, Region
from trainer.maths.engine.simplest_point import simplest
from trainer.maths.engine.work_budget import Budget
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.tutor.question import Feedback, wrong

_BOTH_EMPTY = "No plan meets all that the story asks, and none meets your rows, but"


def amounts(named: Sequence[str], point: Vector) -> str:
    """`6 tables and 1 chair`, where the names are words; else `x1 = 6, x2 = 1`."""
    values = dict(zip(named, point, strict=True))
    plural = all(name.isalpha() and len(name) > 2 and name.endswith("s") for name in named)
    # One of `tables`, `boxes` or `pies` cannot be spelt by rule.
    if not plural or any(value == 1 and name[-2] in "aeiosu" for name, value in values.items()):
        return ", ".join(f"{name} = {number(value)}" for name, value in values.items())
    return listed(f"{number(value)} {name[:-1] if value == 1 else name}" for name, value in values.items())


def with_point(feedback: Feedback, named: Sequence[str], point: Vector) -> Feedback:
    return replace(feedback, facts={"point": dict(zip(named, map(exact, point), strict=True))})


def simplest_outside(one: Projection, other: Projection, budget: Budget) -> Vector | None:
    """A point that the one allows and the other does not; in whole numbers, if one of the first few walls has such."""
    found = []
    for point in islice(points_outside(one, other, budget), 3):
        found.append(simplest(point, lambda x: one.allows(x, budget) and not other.allows(x, budget)))
        if all(x.denominator == 1 for x in found[-1]):
            break
    return min(found, key=lambda point: max(x.denominator for x in point), default=None)


@dataclass(frozen=True)
class Comparison:
    theirs: Problem
    their_projection: Projection
    truth: Problem
    our_projection: Projection
    budget: Budget

    @property
    def named(self) -> Sequence[str]:
        return self.truth.named

    def told(self, found: Difference) -> Feedback:
        mine, ours, budget = self.their_projection, self.our_projection, self.budget
        if found.kind == "wrong-objective":
            return self.told_objective(found.point, lambda point: ours.allows(point, budget))
        if found.kind == "too-loose":
            point = simplest_outside(mine, ours, budget) or found.point
            text = f"It allows too much. Yours allows {amounts(self.named, point)}, {self._against_story(point)}."
        else:
            point = simplest_outside(ours, mine, budget) or found.point
            text = f"It allows too little. The story allows {amounts(self.named, point)}, {self._against_own(point)}."
        return with_point(wrong(found.kind, text), self.named, point)

    def _broken(self, problem: Problem, point: Vector) -> list[Constraint]:
        """The first row of the problem that cannot hold at the point, and then any others that it clashes with.

        The rows that hold no helper are tried first, and then the others in their order, each with those before it.
        """
        size, bounds = len(point), list(bound_constraints(problem.bounds))
        plain = [row for row in (*problem.constraints, *bounds) if not any(row.coefficients[size:])]
        helped = [row for row in (*bounds, *problem.constraints) if any(row.coefficients[size:])]
        sources: dict[Plane, Constraint] = {}
        for row in (*plain, *helped):
            self.budget.spend(30 * len(row.coefficients))
            rest = Constraint(row.coefficients[size:], row.relation, row.rhs - dot(row.coefficients[:size], point))
            sources |= {plane: row for plane in planes_of(rest, self.budget) if any(plane[:-1]) or plane[-1] < 0}
            if sources and (conflict := Region(list(sources), len(rest.coefficients), self.budget).conflict):
                return [row, *map(sources.__getitem__, conflict)]
        raise AssertionError("the point is allowed")

    def _against_story(self, point: Vector) -> str:
        """In the story's words, and without giving the row away."""
        row, *others = self._broken(self.truth, point)
        subject, own = row.name.replace("_", " "), row.coefficients[: len(point)]
        if not subject:
            return self._against_unnamed([row, *others])
        if any(row.coefficients[len(point) :]) or min(own) < 0 or row.rhs <= 0:
            return f"which breaks what the story says about {subject}"
        left, limit = number(dot(own, point)), number(row.rhs)
        return {
            "<=": f"which takes {left} {subject}; the limit is {limit}",
            ">=": f"which gives {left} {subject}; it must be at least {limit}",
            "=": f"which makes {left} {subject}; it must be exactly {limit}",
        }[row.relation]

    def _against_unnamed(self, rows: Sequence[Constraint]) -> str:
        names = [name for j, name in enumerate(self.named) if any(row.coefficients[j] for row in rows)]
        if not names or any(rows[0].coefficients[len(self.named) :]):
            return f"which breaks a condition that the story puts on {listed(names or self.named)}"
        if len(names) == 1:
            return f"but the story does not let {names[0]} be that"
        return f"which breaks a condition that the story puts on {listed(names)} together"

    def _against_own(self, point: Vector) -> str:
        row = self._broken(self.theirs, point)[0]
        if any(row.coefficients[len(point) :]):
            return f"but then your {row_line(self.theirs, row)} cannot hold along with your other rows and signs"
        left = number(dot(row.coefficients[: len(point)], point))
        return f"but your {row_line(self.theirs, row)} rules that out: there the left side is {left}"

    def told_objective(self, point: Vector, allowed: Callable[[Vector], bool] | None = None) -> Feedback:
        """`allowed` says which other points may be shown in its place."""
        mine, ours, budget = self.their_projection, self.our_projection, self.budget
        if allowed:
            point = simplest(point, lambda x: allowed(x) and mine.cost(x, budget) != ours.cost(x, budget))
        values = self._values(point)
        if self.theirs.variables[len(point) :] or self.truth.helpers:
            text = f"It values a plan wrongly. {values} Check the objective, and the rows for any variable of your own."
        else:
            text = f"The rows are right, but the objective is not. {values}"
        return with_point(wrong("wrong-objective", text), self.named, point)

    def _values(self, point: Vector) -> str:
        theirs, truth, at = self.theirs, self.truth, amounts(self.named, point)
        mine, right = (each.cost(point, self.budget) for each in (self.their_projection, self.our_projection))
        if mine is None or right is None:
            whose = "yours" if mine is None else "the story's"
            return f"At {at}, the helper variables let {whose} improve for ever."
        their_value, our_value = number(theirs.sign * mine), number(truth.sign * right)
        if theirs.sense == truth.sense:
            return f"At {at} yours comes to {their_value}, and the story's to {our_value}."
        if their_value == our_value:
            return f"At {at} both come to {our_value}. But should that be made large, or small?"
        return f"At {at} yours comes to {their_value}, and the story's to {our_value}, to {truth.sense}."

    def _row_behind(self, problem: Problem, wall: Plane) -> Constraint | None:
        """The one that is that wall, unless the wall comes from rows with helpers."""
        size = len(self.named)
        for row in all_constraints(problem):
            own = replace(row, coefficients=row.coefficients[:size])
            if not any(row.coefficients[size:]) and wall in planes_of(own, self.budget):
                return row
        return None

    def told_missing(self, wall: Plane) -> Feedback:
        """Where neither model allows any plan, and the story's has that wall."""
        row = self._row_behind(self.truth, wall)
        names = [name for name, a in zip(self.named, wall, strict=False) if a] or self.named
        subject = row.name.replace("_", " ") if row and row.name else listed(names)
        return wrong("too-loose", f"{_BOTH_EMPTY} yours leave out something that the story says about {subject}.")

    def told_extra(self, wall: Plane) -> Feedback:
        """Where neither model allows any plan, and the student's has that wall."""
        row = self._row_behind(self.theirs, wall)
        what = f"your {row_line(self.theirs, row)}" if row else "all that yours do"
        return wrong("too-tight", f"{_BOTH_EMPTY} the story does not ask for {what}.")
