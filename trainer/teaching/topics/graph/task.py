"""The student gives the corners of the region, and then the best one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from trainer.common.caching import cached_property
from trainer.common.text import listed, number
from trainer.maths.engine.multiple_optima import optimum_at
from trainer.maths.engine.polytope import Polytope, all_constraints
from trainer.maths.engine.problem import Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import tableau_without_m
from trainer.maths.engine.solver import solve
from trainer.maths.problem_text.formatting import objective_line, row_line
from trainer.teaching.tableau.ending import describe_ending, optimum_noun
from trainer.teaching.tableau.points import broken_row, in_brackets
from trainer.teaching.topics.graph import sentences
from trainer.teaching.topics.graph.drawing import BEST_POINT, CORNER, WRONG_POINT, Marks, Shown, graph_scene
from trainer.teaching.topics.graph.typed_points import points_as_line, points_in, read_points
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, WhatIf, right, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.open_ended import OpenLine
from trainer.teaching.tutor.question import Ending, Question, right_and_done
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import KeyFault, Task

_MOST_ROWS = 24


class Graph(Task):
    kind = "graph"
    asks_for = "picture"

    def check(self, problem: Problem | None) -> None:
        if problem and (len(problem.variables) != 2 or len(problem.constraints) > _MOST_ROWS):
            raise KeyFault("parts", sentences.NEEDS_A_PLANE.format(limit=_MOST_ROWS))

    def instructions(self, given: Given) -> str:
        return sentences.INSTRUCTIONS

    def first_question(self, given: Given) -> Question:
        return _Graphing(given).corners_question()


@dataclass(frozen=True, eq=False, kw_only=True)
class _BestChosen(Ending):
    """Later parts go on from the optimum that the student named."""

    optimum: Result | None

    @property
    def reached(self) -> Result | None:
        return self.optimum


@dataclass(frozen=True)
class _Graphing:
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

    def _scene(self, shown: Shown, marks: Marks | None = None) -> Scene:
        return graph_scene(self.problem, self.corners, shown, marks or {})

    def _read(self, line: str, is_right: Callable[[Vector], bool]) -> str:
        coordinates = [value for corner in self.corners for value in corner]
        return read_points(line, self.problem.variables, is_right, coordinates)

    def _wrong(self, code: str, text: str, shown: Shown, marks: Marks) -> Feedback:
        """Feedback that offers to show the answer on the graph."""
        what_if = WhatIf(self._scene(shown, marks), text, sentences.WHAT_IF_TITLE, sentences.WHAT_IF_OFFER)
        return wrong(code, text, what_if)

    def _why_outside(self, point: Vector) -> str | None:
        broken = broken_row(self.problem, point)
        if broken is None:
            return None
        if broken.place < len(self.problem.constraints):
            return sentences.BREAKS_ROW.format(
                point=in_brackets(point), number=broken.place + 1, row=broken.line, left=broken.left_side
            )
        return sentences.BREAKS_BOUND.format(point=in_brackets(point), bound=broken.line, left=broken.left_side)

    # The corners.

    def corners_question(self) -> Question:
        card = Card(
            ask="corners",
            prompt=sentences.WHICH_CORNERS,
            first_hint=sentences.WHAT_A_CORNER_IS,
            second_hint=self._hint_on_lines(),
            scene=self._scene("lines"),
            skill="graph",
        )
        empty = self.result.status == "infeasible"
        return OpenLine(
            card,
            read_line=lambda line: self._read(line, lambda point: point in self.corners),
            judge_answer=self._judge_corners,
            right_answer="infeasible" if empty else points_as_line(self.corners) or "none",
            advice=sentences.HOW_TO_TYPE_CORNERS,
            options=("infeasible", "none"),
        )

    def _hint_on_lines(self) -> str:
        lines = []
        for place, row in enumerate(self.problem.constraints, 1):
            terms = zip(self.problem.variables, row.coefficients, strict=True)
            if intercepts := [f"{name} = {number(row.rhs / a)}" for name, a in terms if a]:
                lines.append(sentences.LINE_MEETS_AXES.format(number=place, intercepts=listed(intercepts)))
        if not lines:
            return sentences.SOLVE_IN_PAIRS
        return f"{sentences.LINES_MEET_AXES.format(lines='; '.join(lines))} {sentences.SOLVE_IN_PAIRS}"

    def _judge_corners(self, answer: str) -> Feedback:
        if answer in ("infeasible", "none") and self.result.status == "infeasible":
            return right_and_done(sentences.REGION_IS_EMPTY, self._scene("region"))
        if answer == "infeasible":
            return wrong("region-not-empty", sentences.REGION_IS_NOT_EMPTY)

        points = [] if answer == "none" else points_in(answer)
        marks = {point: CORNER if point in self.corners else WRONG_POINT for point in points}
        for point in points:
            if reason := self._why_outside(point):
                return self._wrong("point-outside", reason, "lines", marks)
            if point not in self.corners:
                return self._wrong("not-a-corner", self._why_no_corner(point), "lines", marks)
        if missed := len(self.corners) - len(points):
            text = sentences.ONE_CORNER_MISSING if missed == 1 else sentences.CORNERS_MISSING.format(count=missed)
            return self._wrong("corner-missed", text, "lines", marks)
        text = sentences.CORNERS_ARE_RIGHT.format(count=len(points)) if points else sentences.NO_CORNER
        return right(text, self._best_question())

    def _why_no_corner(self, point: Vector) -> str:
        for row in all_constraints(self.problem):
            if any(row.coefficients) and dot(row.coefficients, point) == row.rhs:
                return sentences.ON_ONE_LINE.format(point=in_brackets(point), row=row_line(self.problem, row))
        return sentences.ON_NO_LINE.format(point=in_brackets(point))

    # The best of them.

    def _best_question(self) -> Question:
        problem = self.problem
        if self.corners:
            prompt = sentences.WHICH_CORNER_IS_BEST.format(objective=objective_line(problem))
            values = (
                sentences.VALUE_AT.format(value=number(problem.value_at(corner)), point=in_brackets(corner))
                for corner in self.corners
            )
            second_hint = sentences.VALUES_AT_CORNERS.format(values=listed(values))
        else:
            prompt = sentences.WHICH_POINT_IS_BEST.format(objective=objective_line(problem))
            second_hint = sentences.FOLLOW_THE_EDGES
        card = Card(
            ask="best-corner",
            prompt=prompt,
            first_hint=sentences.HOW_TO_FIND_BEST,
            second_hint=second_hint,
            scene=self._scene("region"),
            skill="graph",
        )
        best = next((corner for corner in self.corners if self._is_best(corner)), self.result.tableau.coordinates)
        return OpenLine(
            card,
            read_line=lambda line: self._read(line, self._is_best),
            judge_answer=self._judge_best,
            right_answer="unbounded" if self.result.status == "unbounded" else points_as_line([best]),
            advice=sentences.HOW_TO_TYPE_BEST,
            options=("unbounded",),
        )

    def _is_best(self, point: Vector) -> bool:
        return self.problem.value_at(point) == self.result.value and not broken_row(self.problem, point)

    def _judge_best(self, answer: str) -> Feedback:
        if answer == "unbounded":
            if self.result.status == "unbounded":
                return right_and_done(describe_ending(self.result), self._scene("objective"))
            return wrong("not-unbounded", sentences.NOT_UNBOUNDED)

        points = points_in(answer)
        for point in points:
            if reason := self._why_outside(point):
                return self._wrong("point-outside", reason, "region", {point: WRONG_POINT})
            if not self._is_best(point):
                return self._wrong("not-best", self._why_not_best(point), "region", {point: WRONG_POINT})
        text = sentences.BEST_IS_RIGHT.format(
            optimum=optimum_noun(self.problem),
            value=number(self.problem.value_at(points[0])),
            points=listed(map(in_brackets, points)),
        )
        scene = self._scene("objective", dict.fromkeys(points, BEST_POINT))
        optimum = None if self.given.old_questions else self._optimum_among(points)
        return right(text, _BestChosen(scene, text, optimum=optimum))

    def _why_not_best(self, point: Vector) -> str:
        value = number(self.problem.value_at(point))
        if not self.corners:
            return sentences.A_POINT_DOES_BETTER.format(point=in_brackets(point), value=value)
        if self.result.value is None:
            return sentences.AN_EDGE_DOES_BETTER.format(point=in_brackets(point), value=value)
        return sentences.A_CORNER_DOES_BETTER.format(point=in_brackets(point), value=value)

    def _optimum_among(self, points: Sequence[Vector]) -> Result:
        """The optimum at which the attempt stood, if that is one of the points; or else that at the first."""
        tableau = tableau_without_m(self.given.result)
        point = tableau.coordinates if tableau.coordinates in points else points[0]
        return Result("optimal", optimum_at(tableau, point), chosen=point)
