"""How a student's model differs from the story's, told at one plan and without giving the row away.

Both are compared by their projections: what each says of the named variables, once its helpers are taken out.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from trainer.common.text import listed, number
from trainer.maths.engine.model_equivalence import find_difference, point_valued_differently, unmatched_wall
from trainer.maths.engine.model_projection import Projection, planes_of
from trainer.maths.engine.polytope import all_constraints
from trainer.maths.engine.problem import Constraint, Problem, Vector, bound_constraints, dot
from trainer.maths.engine.region_search import FeasibleRegion, Plane, opposite
from trainer.maths.engine.simplest_point import simplest_point
from trainer.maths.engine.work_budget import Budget
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.topics.modelling import sentences
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.typed_model.projected import ProjectedModel
from trainer.teaching.typed_model.question import Explanation
from trainer.teaching.typed_model.witness import as_amounts, simplest_witness, with_witness


def subject_of(row: Constraint) -> str:
    """What a row is about, in the author's words; empty if it has no name."""
    return row.name.replace("_", " ")


@dataclass(frozen=True)
class ModelComparison:
    typed: ProjectedModel
    story: ProjectedModel
    budget: Budget

    @property
    def _named(self) -> Sequence[str]:
        return self.story.problem.named

    def _has_helper(self, row: Constraint) -> bool:
        return any(row.coefficients[len(self._named) :])

    # Finding a fault.

    def fault_at_a_point(self) -> Explanation | None:
        """A plan that only one of the two allows, or that they value differently; `None` if there is none."""
        found = find_difference(self.typed.projection, self.story.projection, self.budget)
        if found is None:
            return None
        if found.kind == "too-loose":
            return partial(self._allows_too_much, found.point)
        if found.kind == "too-tight":
            return partial(self._allows_too_little, found.point)
        return lambda: self._wrong_objective(self._simplest_valued_differently(found.point))

    def fault_row_by_row(self) -> Explanation | None:
        """Where neither allows any plan, no point tells them apart. So they have to agree row by row."""
        typed = self.typed.projection
        story = self.story.projection
        if wall := unmatched_wall(story, typed, _sign_walls(self.typed), self.budget):
            return partial(self._row_missing, wall)
        if wall := unmatched_wall(typed, story, _sign_walls(self.story), self.budget):
            return partial(self._row_extra, wall)
        point = point_valued_differently(typed, story, _equation_walls(story, self.budget), self.budget)
        return None if point is None else partial(self._wrong_objective, point)

    # Explaining a plan that only one of them allows.

    def _allows_too_much(self, point: Vector) -> Feedback:
        point = simplest_witness(self.typed.projection, self.story.projection, self.budget) or point
        return with_witness(wrong("too-loose", self._what_the_story_says(point)), self._named, point)

    def _what_the_story_says(self, point: Vector) -> str:
        plan = as_amounts(self._named, point)
        rows = self._rows_broken(self.story.problem, point)
        row = rows[0]
        subject = subject_of(row)
        if not subject:
            return self._what_unnamed_rows_say(plan, rows)
        coefficients = row.coefficients[: len(point)]
        is_an_amount = not self._has_helper(row) and min(coefficients) >= 0 and row.rhs > 0
        if not is_an_amount:
            return sentences.BREAKS_SUBJECT.format(plan=plan, subject=subject)
        sentence = {
            "<=": sentences.TAKES_TOO_MUCH,
            ">=": sentences.GIVES_TOO_LITTLE,
            "=": sentences.MAKES_ANOTHER_AMOUNT,
        }[row.relation]
        return sentence.format(plan=plan, left=number(dot(coefficients, point)), subject=subject, limit=number(row.rhs))

    def _what_unnamed_rows_say(self, plan: str, rows: Sequence[Constraint]) -> str:
        names = [name for j, name in enumerate(self._named) if any(row.coefficients[j] for row in rows)]
        if not names or self._has_helper(rows[0]):
            return sentences.BREAKS_CONDITION.format(plan=plan, variables=listed(names or self._named))
        if len(names) == 1:
            return sentences.BREAKS_BOUND.format(plan=plan, variable=names[0])
        return sentences.BREAKS_JOINT_CONDITION.format(plan=plan, variables=listed(names))

    def _allows_too_little(self, point: Vector) -> Feedback:
        point = simplest_witness(self.story.projection, self.typed.projection, self.budget) or point
        plan = as_amounts(self._named, point)
        row = self._rows_broken(self.typed.problem, point)[0]
        line = row_line(self.typed.problem, row)
        if self._has_helper(row):
            text = sentences.ROWS_RULE_OUT.format(plan=plan, row=line)
        else:
            left = number(dot(row.coefficients[: len(point)], point))
            text = sentences.ROW_RULES_OUT.format(plan=plan, row=line, left=left)
        return with_witness(wrong("too-tight", text), self._named, point)

    def _rows_broken(self, problem: Problem, point: Vector) -> list[Constraint]:
        """The first row of the problem that cannot hold at the point, and then any others that it clashes with.

        The rows that hold no helper are tried first, and then the others in their order, each with those before it.
        """
        size = len(point)
        bounds = list(bound_constraints(problem.bounds))
        without_helpers = [row for row in (*problem.constraints, *bounds) if not self._has_helper(row)]
        with_helpers = [row for row in (*bounds, *problem.constraints) if self._has_helper(row)]
        row_of_wall: dict[Plane, Constraint] = {}
        for row in (*without_helpers, *with_helpers):
            self.budget.spend(30 * len(row.coefficients))
            on_helpers = Constraint(
                row.coefficients[size:], row.relation, row.rhs - dot(row.coefficients[:size], point)
            )
            for wall in planes_of(on_helpers, self.budget):
                always_holds = not any(wall[:-1]) and wall[-1] >= 0
                if not always_holds:
                    row_of_wall[wall] = row
            if not row_of_wall:
                continue
            if conflict := FeasibleRegion(list(row_of_wall), len(on_helpers.coefficients), self.budget).conflict:
                return [row, *(row_of_wall[wall] for wall in conflict)]
        raise AssertionError("the point is allowed")

    # Explaining an objective.

    def _simplest_valued_differently(self, point: Vector) -> Vector:
        typed = self.typed.projection
        story = self.story.projection
        budget = self.budget
        return simplest_point(
            point, lambda x: story.allows(x, budget) and typed.cost(x, budget) != story.cost(x, budget)
        )

    def _wrong_objective(self, point: Vector) -> Feedback:
        any_helpers = len(self.typed.problem.variables) > len(point) or self.story.problem.helpers
        sentence = sentences.WRONG_OBJECTIVE_OR_HELPERS if any_helpers else sentences.WRONG_OBJECTIVE
        return with_witness(wrong("wrong-objective", sentence.format(values=self._values(point))), self._named, point)

    def _values(self, point: Vector) -> str:
        plan = as_amounts(self._named, point)
        typed_cost = self.typed.projection.cost(point, self.budget)
        story_cost = self.story.projection.cost(point, self.budget)
        if typed_cost is None:
            return sentences.YOURS_IS_ENDLESS.format(plan=plan)
        if story_cost is None:
            return sentences.STORYS_IS_ENDLESS.format(plan=plan)
        yours = number(self.typed.problem.sign * typed_cost)
        storys = number(self.story.problem.sign * story_cost)
        sense = self.story.problem.sense
        if self.typed.problem.sense == sense:
            return sentences.VALUES_DIFFER.format(plan=plan, yours=yours, storys=storys)
        if yours == storys:
            return sentences.SENSES_DIFFER.format(plan=plan, value=storys)
        return sentences.VALUES_AND_SENSES_DIFFER.format(plan=plan, yours=yours, storys=storys, sense=sense)

    # Explaining a row, where neither allows any plan.

    def _row_missing(self, wall: Plane) -> Feedback:
        row = self._row_behind(self.story.problem, wall)
        names = [name for name, a in zip(self._named, wall, strict=False) if a] or self._named
        subject = subject_of(row) if row and row.name else listed(names)
        return wrong("too-loose", sentences.BOTH_EMPTY_ROW_MISSING.format(subject=subject))

    def _row_extra(self, wall: Plane) -> Feedback:
        if row := self._row_behind(self.typed.problem, wall):
            return wrong("too-tight", sentences.BOTH_EMPTY_ROW_EXTRA.format(row=row_line(self.typed.problem, row)))
        return wrong("too-tight", sentences.BOTH_EMPTY_ROWS_EXTRA)

    def _row_behind(self, problem: Problem, wall: Plane) -> Constraint | None:
        """The row that is that wall, unless the wall comes from rows with helpers."""
        for row in all_constraints(problem):
            on_named = replace(row, coefficients=row.coefficients[: len(self._named)])
            if not self._has_helper(row) and wall in planes_of(on_named, self.budget):
                return row
        return None


def _sign_walls(model: ProjectedModel) -> list[Plane]:
    """The walls that keep a model's named variables non-negative, or non-positive."""
    size = model.projection.size
    walls = []
    for j, bound in enumerate(model.problem.bounds[:size]):
        if 0 in (bound.lower, bound.upper):
            wall = [0] * (size + 1)
            wall[j] = -1 if bound.lower == 0 else 1
            walls.append(tuple(wall))
    return walls


def _equation_walls(model: Projection, budget: Budget) -> list[Plane]:
    """The walls of a model's equations, by which an objective may be rewritten; none if they contradict each other."""
    walls = [wall for wall in model.walls if opposite(wall) in model.walls]
    return [] if FeasibleRegion(walls, model.size, budget).empty else walls
