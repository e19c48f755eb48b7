"""What is wrong with a dual, told from the sign convention under which the least is wrong."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from trainer.common.caching import cached_property
from trainer.maths.engine.duality import FREE
from trainer.maths.engine.model_projection import Projection, planes_of, project
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Vector, bound_constraints
from trainer.maths.engine.region_search import Plane, lowest_terms, opposite, plane_of
from trainer.maths.engine.standard_form import NON_POSITIVE
from trainer.maths.engine.work_budget import Budget
from trainer.maths.problem_text.formatting import SIGNS, bound_line, row_line
from trainer.teaching.topics.duality.matching import Dual, Signs
from trainer.teaching.topics.modelling.witness import amounts, simplest_outside, with_point
from trainer.teaching.tutor.question import Feedback, wrong

_EXTREME = {"maximize": "maximum", "minimize": "minimum"}


class Slip(NamedTuple):
    code: str
    text: str
    walls: Collection[Plane] = ()
    """Those of either model that it is about, if it is about one row or sign."""


def explained(dual: Dual, theirs: Problem, mine: Projection, budget: Budget) -> Feedback:
    reading = _nearest(_Reading(dual, theirs, mine, (1,) * mine.size, budget))
    code, text, walls = next(reading.slips())
    # Under another convention, "the dual allows" would be true only of the dual as the student signs it.
    if code in ("dual-sense", "dual-objective") or -1 in reading.signs:
        return wrong(code, text)
    ours = dual.projection
    if (point := simplest_outside(mine, _with_only(walls, ours), budget)) is not None:
        text += f" Yours allows {amounts(dual.named, point)}, which the dual rules out."
    elif (point := simplest_outside(ours, _with_only(walls, mine), budget)) is not None:
        text += f" Yours rules out {amounts(dual.named, point)}, which the dual allows."
    return wrong(code, text) if point is None else with_point(wrong(code, text), dual.named, point)


def _with_only(walls: Collection[Plane], model: Projection) -> Projection:
    """Those of a slip, if it names any. A point past some other wall would show another slip."""
    return replace(model, walls=tuple(wall for wall in model.walls if wall in walls)) if walls else model


def _is_sign(wall: Plane) -> bool:
    """Whether it only says that one y is non-negative, or non-positive."""
    return wall[-1] == 0 and wall.count(0) == len(wall) - 1


def _nearest(usual: "_Reading") -> "_Reading":
    """From the usual convention and from those that the costs and the signs suggest, by turning one y at a time."""
    theirs, truth, size = usual.theirs, usual.dual.problem, usual.mine.size
    by_cost = tuple(-1 if theirs.objective[i] * truth.objective[i] < 0 else 1 for i in range(size))
    by_negated_cost = tuple(-1 if theirs.objective[i] * truth.objective[i] > 0 else 1 for i in range(size))
    by_bound = tuple(-1 if FREE != theirs.bounds[i] != truth.bounds[i] != FREE else 1 for i in range(size))
    ends = []
    for signs in dict.fromkeys([usual.signs, by_cost, by_negated_cost, by_bound]):
        reading = replace(usual, signs=signs)
        while (nearer := min(reading.neighbours(), key=lambda each: each.distance)).distance < reading.distance:
            reading = nearer
        ends.append(reading)
    return min(ends, key=lambda each: each.distance)


@dataclass(frozen=True)
class _Reading:
    """A student's dual, taken to follow one convention."""

    dual: Dual
    theirs: Problem
    mine: Projection
    signs: Signs
    budget: Budget

    def neighbours(self) -> Iterator["_Reading"]:
        for i, sign in enumerate(self.signs):
            yield replace(self, signs=(*self.signs[:i], -sign, *self.signs[i + 1 :]))

    def _turned(self, wall: Plane) -> Plane:
        return tuple(map(int.__mul__, wall, (*self.signs, 1)))

    @cached_property
    def walls(self) -> list[Plane]:
        """The dual's own."""
        self.budget.spend(3 * (len(self.dual.projection.walls) + len(self.mine.walls)) * (self.mine.size + 8))
        return list(map(self._turned, self.dual.projection.walls))

    @cached_property
    def missing(self) -> list[Plane]:
        stated = set(self.mine.walls)
        return [wall for wall in self.walls if wall not in stated]

    @cached_property
    def extra(self) -> list[Plane]:
        ours = set(self.walls)
        return [wall for wall in self.mine.walls if wall not in ours]

    @cached_property
    def costs(self) -> Vector:
        """The dual's own."""
        self.budget.spend(60 * self.mine.size)
        return tuple(sign * cost for sign, cost in zip(self.signs, self.dual.problem.objective, strict=False))

    @property
    def keeps_the_sense(self) -> bool:
        """Whether the objective is the dual's but for its sense."""
        same_costs = self.theirs.objective[: len(self.costs)] == self.costs
        return self.theirs.sense == self.dual.primal.sense and same_costs and any(self.costs)

    @cached_property
    def distance(self) -> int:
        """About how many slips of the pen lie between the two."""
        turn = self.theirs.sign * self.dual.problem.sign
        costs = sum(turn * theirs != ours for theirs, ours in zip(self.theirs.objective, self.costs, strict=False))
        rows = sum(self._gap(wall, self.extra) for wall in self.missing)
        rows += sum(self._gap(wall, self.missing) for wall in self.extra)
        return rows + 2 * (1 if self.keeps_the_sense else costs)

    def _gap(self, wall: Plane, others: list[Plane]) -> int:
        """1 if one slip, a turned relation or a turned sign, would make it one of the others; else 2."""
        self.budget.spend(2 * len(others) * (len(wall) + 4))
        turned = (sum(a * b < 0 for a, b in zip(wall, other, strict=True)) for other in others)
        return 1 if opposite(wall) in others or min(turned, default=0) < 2 else 2

    def slips(self) -> Iterator[Slip]:
        """The deepest first. Each is true of this model, and the last of any model that is wrong."""
        theirs, primal = self.theirs, self.dual.primal
        if any(not _is_sign(wall) for wall in self.missing) and self._has_the_problems_rows():
            yield Slip(
                "not-transposed", "The matrix is not transposed. Each row of the dual is a column of the problem."
            )
        size = len(primal.objective)
        has_c = theirs.objective[:size] == primal.objective and not any(theirs.objective[size:])
        has_b = theirs.objective[: self.mine.size] == self.costs or self._has_objective
        if has_c and any(primal.objective) and not has_b:
            yield Slip("not-swapped", "b and c are not swapped. The dual's costs are the problem's right-hand sides.")
        if self.keeps_the_sense and self._is_right_but_for_its_sense():
            lead = (
                "The sense is not turned." if self.missing or self.extra else "The rows are right, but not the sense."
            )
            turned = _EXTREME[self.dual.problem.sense]
            yield Slip("dual-sense", f"{lead} The dual of a {_EXTREME[primal.sense]} is a {turned}.")
        for row, bound in zip(self.dual.problem.constraints, primal.bounds, strict=True):
            yield from self._in_row(row, bound)
        for i in range(self.mine.size):
            yield from self._in_sign(i)
        for stray in filter(None, map(self._their_row, self.extra)):
            line, walls = row_line(theirs, stray), self._walls_of(stray)
            if any(stray.coefficients[self.mine.size :]):
                yield Slip("dual-row", f"Check {line}, and the sign of each variable of your own in it.", walls)
            else:
                yield Slip("dual-row", f"Your {line} is no row of the dual, which has one for each variable.", walls)
        if self.missing or self.extra:
            yield Slip(
                "dual-row", "That is not the dual. It has a row for each variable, and a y for each row or bound."
            )
        elif any((*theirs.objective[self.mine.size :], *self.dual.problem.objective[self.mine.size :])):
            yield Slip(
                "dual-row",
                "That is not the dual. Check the objective, the signs, and each row with a variable besides the y.",
            )
        else:
            yield Slip("dual-objective", "The objective is wrong. It weighs each y by the right-hand side of its row.")

    @property
    def _has_objective(self) -> bool:
        return self.dual.has_objective(self.theirs, self.mine, self.signs, self.budget)

    def _is_right_but_for_its_sense(self) -> bool:
        """Of the objective, where the variables of bounds have costs too."""
        size = self.mine.size
        if not any((*self.theirs.objective[size:], *self.dual.problem.objective[size:])):
            return True
        turned = replace(self.theirs, sense=self.dual.problem.sense)
        return self.dual.has_objective(turned, project(turned, size, self.budget), self.signs, self.budget)

    def _has_the_problems_rows(self) -> bool:
        """Whether its left sides are the problem's own, and those are not the dual's too."""
        size = len(self.dual.primal.variables)
        own = self._left_sides(self.dual.primal, size)
        return own <= self._left_sides(self.theirs, size) and not own <= self._left_sides(self.dual.problem, size)

    def _left_sides(self, problem: Problem, size: int) -> set[Plane]:
        """At any scale, of those rows that hold no more than its first `size` variables."""
        padding = (ZERO,) * size
        rows = [row.coefficients for row in problem.constraints if not any(row.coefficients[size:])]
        sides = [plane_of((*row, *padding)[:size], self.budget) for row in rows]
        return {*sides, *map(opposite, sides)}

    def _planes(self, row: Constraint) -> list[Plane]:
        """Over the y alone."""
        return planes_of(replace(row, coefficients=row.coefficients[: self.mine.size]), self.budget)

    def _walls_of(self, row: Constraint) -> list[Plane]:
        """Of a row of the student's. With a helper in it, the helper's sign says which side is a wall."""
        helped = any(row.coefficients[self.mine.size :])
        return [wall for wall in self._planes(replace(row, relation="=") if helped else row) if wall in self.mine.walls]

    def _their_row(self, wall: Plane) -> Constraint | None:
        """The one that gave that wall. If several may have, one with no helper surely did."""
        rows = [*self.theirs.constraints, *bound_constraints(self.theirs.bounds)]
        rows.sort(key=lambda row: any(row.coefficients[self.mine.size :]))
        return next((row for row in rows if wall in self._walls_of(row)), None)

    @cached_property
    def _plain_rows(self) -> list[Constraint]:
        """The student's, but for those that hold the variable of a bound: unlike a slack, that has a cost."""
        size = self.mine.size
        priced = [j for j, cost in enumerate(self.theirs.objective) if j >= size and cost]
        return [row for row in self.theirs.constraints if not any(row.coefficients[j] for j in priced)]

    def _in_row(self, row: Constraint, bound: Bound) -> Iterator[Slip]:
        """That of one variable of the problem."""
        both = list(map(self._turned, self._planes(replace(row, relation="="))))
        if any(row.coefficients[self.mine.size :]):
            # Less its bound's variable, the row is as for a sign on that side. With two bounds it is no wall at all.
            if bound.lower is None or bound.upper is None:
                usual = (bound.upper is None) == (self.dual.primal.sense == "maximize")
                if self._turned(self._planes(replace(row, relation=">=" if usual else "<="))[0]) in self.missing:
                    yield Slip("dual-row", f"Check the row of {row.name}, and the sign of its bound's variable.", both)
            return
        needed = list(map(self._turned, self._planes(row)))
        lacking = [wall for wall in needed if wall in self.missing]
        for own in self._plain_rows:
            said = [wall for wall in self._walls_of(own) if wall in both]
            half_an_equation = lacking and row.relation == "=" and said
            if half_an_equation or any(wall in self.extra for wall in said):
                yield Slip("dual-relation", self._relation(row, bound, own), both)
        if lacking:
            yield self._lacking(row, lacking)

    def _relation(self, row: Constraint, bound: Bound, written: Constraint) -> str:
        needs = "an equation" if row.relation == "=" else f"a {SIGNS[row.relation]} row"
        rule = f"In a {_EXTREME[self.dual.primal.sense]}, {bound_line(row.name, bound)} gives {needs} in the dual"
        if written.relation != "=" or not any(written.coefficients[self.mine.size :]):
            return f"A relation is wrong. {rule}."
        if row.relation == "=":
            return f"The row of {row.name} takes no slack or surplus. {rule}."
        used, wanted = ("slack", "surplus") if row.relation == ">=" else ("surplus", "slack")
        return f"The row of {row.name} has a {used} where a {wanted} belongs. {rule}."

    def _lacking(self, row: Constraint, walls: list[Plane]) -> Slip:
        theirs, direction = self.theirs, lowest_terms(walls[0][:-1])
        strays = [(each, self._their_row(each)) for each in self.extra]
        rows = [(each, own) for each, own in strays if own and own in self._plain_rows]
        for each, own in rows:
            if lowest_terms(each[:-1]) in (direction, opposite(direction)):
                text = f"Check {row_line(theirs, own)}. The row of {row.name} has its cost on the right."
                return Slip("dual-row", text, [*walls, *self._walls_of(own)])
        if any(own in theirs.constraints for _, own in strays):
            text = f"No row of yours is that of {row.name}, which sets its column against its cost."
            return Slip("dual-row", text, [*walls, *(each for each, own in strays if own in theirs.constraints)])
        text = f"The row of {row.name} is missing. Each variable gives a row, even one that others imply."
        return Slip("dual-row", text, walls)

    def _in_sign(self, i: int) -> Iterator[Slip]:
        bound, primal = self.dual.problem.bounds[i], self.dual.primal
        if self.signs[i] < 0:
            bound = Bound(bound.upper, bound.lower)
        walls = [wall for wall in (*self.missing, *self.extra) if _is_sign(wall) and wall[i]]
        if self.theirs.bounds[i] == bound or not walls:
            return
        relation = primal.constraints[i].relation
        owner = "an equation" if relation == "=" else f"a {SIGNS[relation]} row of a {_EXTREME[primal.sense]}"
        needs = {FREE: "free", NON_POSITIVE: "≤ 0", Bound(): "≥ 0"}[bound]
        name = self.dual.named[i]
        text = f"A sign is wrong. {name} belongs to {owner}, so as you have written it, it must be {needs}."
        yield Slip("dual-sign", text, walls)
