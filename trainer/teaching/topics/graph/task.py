"""The corners, and then the best one. The picture is drawn as the student earns it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from trainer.common.caching import cached_property
from trainer.common.text import counted, listed, number
from trainer.maths.engine.multiple_optima import optimum_at
from trainer.maths.engine.polytope import Polytope, all_constraints, holds
from trainer.maths.engine.problem import Constraint, Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import settled
from trainer.maths.engine.solver import solve
from trainer.maths.problem_text.formatting import objective_line, row_line
from trainer.teaching.tableau.ending import told
from trainer.teaching.tableau.region import box_around, floats, region_in
from trainer.teaching.topics.graph.points import point_texts, points_in, read_point, shown, spelt
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.numerals import Numerals
from trainer.teaching.tutor.open_ended import Written, done
from trainer.teaching.tutor.question import Ending, Feedback, Question, WhatIf, right, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask
from trainer.teaching.tutor.typed_numbers import rounded_decimal, rounding_refusal
from trainer.view.grid import Cell, Grid, figure, label
from trainer.view.picture import Picture

MOST_ROWS = 24
Mark = tuple[Vector, str]


class Graph(PartTask):
    kind, secret = "graph", "picture"

    def check(self, problem: Problem | None) -> None:
        if problem and (len(problem.variables) != 2 or len(problem.constraints) > MOST_ROWS):
            raise KeyFault("parts", f"'graph' takes 2 variables and at most {MOST_ROWS} rows. Change the problem.")

    def instructions(self, given: Given) -> str:
        return "Draw the feasible region, give its corners, and find the best of them."

    def first(self, given: Given) -> Question:
        return _Plane(given).corners_question()


@dataclass(frozen=True, eq=False)
class _Chosen(Ending):
    """Later parts go on from the optimum that the student named."""

    optimum: Result | None = field(kw_only=True)

    @property
    def reached(self) -> Result | None:
        return self.optimum


@dataclass(frozen=True)
class _Plane:
    given: Given

    @property
    def problem(self) -> Problem:
        return self.given.problem

    @cached_property
    def corners(self) -> list[Vector]:
        return sorted(Polytope.of(all_constraints(self.problem), 2).corners)

    @cached_property
    def result(self) -> Result:
        return solve(self.problem)

    def scene(self, earned: int, marks: Sequence[Mark] = ()) -> Scene:
        """At first only the lines; then the region and its corners; at last the objective."""
        problem = self.problem
        if earned and self.corners:
            head = (label("corner"), *[label("objective")] * (earned > 1))
            rows = ((Cell(shown(each)), *[figure(problem.value_at(each))] * (earned > 1)) for each in self.corners)
            table = Grid((head, *rows), left=0)
        else:
            lines = [(label(f"({i})"), Cell(row_line(problem, row))) for i, row in enumerate(problem.constraints, 1)]
            table = Grid(tuple(lines), head=0, prose=True) if lines else Grid(((Cell(),),), head=0)
        convention = f"a point is ({', '.join(problem.variables)})"
        numerals = Numerals(example="(2,6)" if earned else "(0,0) (5/2,1)")
        return Scene(
            heading="Graph", convention=convention, table=table, numerals=numerals, drawing=self.picture(earned, marks)
        )

    def picture(self, earned: int, marks: Sequence[Mark]) -> Picture:
        problem, symbols = self.problem, {**dict.fromkeys(self.corners * bool(earned), "●"), **dict(marks)}
        try:
            names = tuple(f"({i + 1})" for i in range(len(problem.constraints)))
            region = region_in(box_around(problem, list(symbols)), problem, names)
            drawn = tuple((floats(point), symbol, shown(point).replace(" ", "")) for point, symbol in symbols.items())
        except OverflowError:
            return Picture()
        region = region if earned else replace(region, corners=(), edges=(), limits=())
        return Picture(problem.variables, (), region if earned > 1 else replace(region, uphill=(0, 0)), marks=drawn)

    def spell(self, line: str, fits: Callable[[Vector], bool]) -> str:
        """A point that does not fit is turned down if it would but for rounding."""
        known, points = [x for corner in self.corners for x in corner], set()
        for text in point_texts(line, self.problem.variables):
            points.add(point := read_point(text))
            if not fits(point) and (decimal := rounded_decimal(text, known, lambda exact: fits(read_point(exact)))):
                raise rounding_refusal(decimal)
        return spelt(sorted(points))

    def is_best(self, point: Vector) -> bool:
        return self.problem.value_at(point) == self.result.value and not self.outside(point)

    def outside(self, point: Vector) -> str | None:
        for index, row in enumerate(all_constraints(self.problem)):
            if not holds(row, point):
                name = f"({index + 1}), " * (index < len(self.problem.constraints))
                left = number(dot(row.coefficients, point))
                return (
                    f"{shown(point)} is outside. It breaks {name}{row_line(self.problem, row)}: "
                    f"the left side is {left}."
                )
        return None

    def no_corner(self, point: Vector) -> str:
        tight = [
            row
            for row in all_constraints(self.problem)
            if any(row.coefficients) and dot(row.coefficients, point) == row.rhs
        ]
        where = f"only on the line of {row_line(self.problem, tight[0])}" if tight else "on no line at all"
        return f"{shown(point)} is no corner. It is feasible, but lies {where}. A corner is where two lines cross."

    def pointing(self, code: str, text: str, earned: int, marks: Sequence[Mark]) -> Feedback:
        return wrong(
            code, text, WhatIf(self.scene(earned, marks), text, "Your answer, on the graph.", "it on the graph")
        )

    def intercepts(self, row: Constraint) -> list[str]:
        return [
            f"{x} = {number(row.rhs / a)}" for x, a in zip(self.problem.variables, row.coefficients, strict=True) if a
        ]

    def corners_question(self) -> Question:
        empty, rows = self.result.status == "infeasible", self.problem.constraints
        crossings = "; ".join(
            f"({i}) at {listed(self.intercepts(row))}" for i, row in enumerate(rows, 1) if any(row.coefficients)
        )
        lines = f"The lines meet the axes: {crossings}. " if crossings else ""
        card = Card(
            "corners",
            "Which points are the corners of the feasible region?",
            "A corner is where two lines cross, a variable's own bound included, and every other row holds too.",
            f"{lines}Solve them in pairs, and test each crossing against the rest.",
            self.scene(0),
            "graph",
        )
        truth = "infeasible" if empty else spelt(self.corners) or "none"
        how = "Type them like (0,0) (5,0) (2,6); or infeasible; or none, for a region with no corner."
        return Written(
            card,
            partial(self.spell, fits=self.corners.__contains__),
            self.weigh_corners,
            truth,
            how,
            ("infeasible", "none"),
        )

    def weigh_corners(self, answer: str) -> Feedback:
        empty = self.result.status == "infeasible"
        if answer in ("infeasible", "none") and empty:
            return done("No point meets every row, so there is no region, no corner and no optimum.", self.scene(1))
        if answer == "infeasible":
            return wrong(
                "region-not-empty", "Not infeasible. Some point meets every row: shade the allowed side of each line."
            )
        points = [] if answer == "none" else points_in(answer)
        marks = [(point, "●" if point in self.corners else "✗") for point in points]
        for point in (point for point in points if point not in self.corners):
            outside = self.outside(point)
            return self.pointing(
                "point-outside" if outside else "not-a-corner", outside or self.no_corner(point), 0, marks
            )
        if missed := len(self.corners) - len(points):
            text = (
                f"{counted(missed, 'corner')} {'is' if missed == 1 else 'are'} missing. "
                "Follow each edge to both of its ends."
            )
            return self.pointing("corner-missed", text, 0, marks)
        return right(
            f"Those are the corners, {len(points)} in all." if points else "The region has no corner.",
            self.best_question(),
        )

    def best_question(self) -> Question:
        problem, result = self.problem, self.result
        best = next(
            (corner for corner in self.corners if problem.value_at(corner) == result.value), result.tableau.place
        )
        values = listed(f"{number(problem.value_at(each))} at {shown(each)}" for each in self.corners)
        card = Card(
            "best-corner",
            f"Which {'corner' if self.corners else 'point'} is best, to {objective_line(problem)}?",
            "Work out the objective at each corner. "
            "If the region is open, see also what it does along the endless edges.",
            f"The objective is {values}. Is the region open?"
            if self.corners
            else "Follow each edge both ways, and then move away from it. See what the objective does.",
            self.scene(1),
            "graph",
        )
        truth = "unbounded" if result.status == "unbounded" else spelt([best])
        how = "Type it like (2,6), or unbounded."
        return Written(card, partial(self.spell, fits=self.is_best), self.weigh_best, truth, how, ("unbounded",))

    def weigh_best(self, answer: str) -> Feedback:
        problem, result = self.problem, self.result
        if answer == "unbounded":
            if result.status == "unbounded":
                return done(told(result), self.scene(2))
            return wrong("not-unbounded", "Not unbounded. The objective improves along no endless edge of this region.")
        points = points_in(answer)
        for point in points:
            value = problem.value_at(point)
            if outside := self.outside(point):
                return self.pointing("point-outside", outside, 1, [(point, "✗")])
            if value != result.value:
                if not self.corners:
                    better = "another point does better"
                elif result.value is None:
                    better = "along an endless edge it gets better for ever"
                else:
                    better = "another corner does better"
                return self.pointing(
                    "not-best",
                    f"Not {shown(point)}. The objective there is {number(value)}, and {better}.",
                    1,
                    [(point, "✗")],
                )
        text = f"The {problem.sense[:3]}imum is {number(value)}, at {listed(map(shown, points))}."
        scene = self.scene(2, [(point, "★") for point in points])
        return right(text, _Chosen(scene, text, optimum=None if self.given.former else self.optimum_among(points)))

    def optimum_among(self, points: Sequence[Vector]) -> Result:
        """Where the attempt stood, if that is one of them; and else at the first."""
        tableau = settled(self.given.result)
        point = tableau.place if tableau.place in points else points[0]
        return Result("optimal", optimum_at(tableau, point), chosen=point)
