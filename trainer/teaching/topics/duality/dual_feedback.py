"""What is wrong with a student's dual, told under the sign convention that they seem to follow."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from trainer.common.caching import cached_property
from trainer.maths.engine.duality import FREE
from trainer.maths.engine.model_projection import Projection, planes_of
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, bound_constraints
from trainer.maths.engine.region_search import Plane, lowest_terms, opposite, plane_of
from trainer.maths.engine.standard_form import NON_POSITIVE
from trainer.maths.engine.work_budget import Budget
from trainer.maths.problem_text.formatting import RELATION_SYMBOLS, bound_line, row_line
from trainer.teaching.tableau.ending import optimum_noun
from trainer.teaching.topics.duality import sentences
from trainer.teaching.topics.duality.dual_verdict import TrueDual, has_dual_objective
from trainer.teaching.topics.duality.nearest_convention import DualComparison, nearest_comparison
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.typed_model.projected import ProjectedModel
from trainer.teaching.typed_model.witness import as_amounts, simplest_witness, with_witness

_SIGN_WORDS = {FREE: "free", NON_POSITIVE: "≤ 0", Bound(): "≥ 0"}


class _DualFault(NamedTuple):
    code: str
    text: str
    walls: Collection[Plane] = ()
    """The walls of either model that it is about, if it is about one row or sign."""


def explain_wrong_dual(typed: ProjectedModel, dual: TrueDual, budget: Budget) -> Feedback:
    """The deepest fault, with a point that shows it where there is one."""
    comparison = nearest_comparison(typed, dual, budget)
    code, text, walls = next(_FaultFinder(comparison).faults())
    # Under another convention, "the dual allows" would be true only of the dual as the student signs it.
    if code in ("dual-sense", "dual-objective") or -1 in comparison.convention:
        return wrong(code, text)

    witness = sentences.YOURS_ALLOWS.format
    point = simplest_witness(typed.projection, _with_only(walls, dual.projection), budget)
    if point is None:
        witness = sentences.YOURS_RULES_OUT.format
        point = simplest_witness(dual.projection, _with_only(walls, typed.projection), budget)
    if point is None:
        return wrong(code, text)
    return with_witness(wrong(code, f"{text} {witness(point=as_amounts(dual.named, point))}"), dual.named, point)


def _with_only(walls: Collection[Plane], model: Projection) -> Projection:
    """The model with only a fault's walls, if it names any. A point past some other wall would show another fault."""
    if not walls:
        return model
    return replace(model, walls=tuple(wall for wall in model.walls if wall in walls))


def _is_sign(wall: Plane) -> bool:
    """Whether a wall only says that one y is non-negative, or non-positive."""
    return wall[-1] == 0 and wall.count(0) == len(wall) - 1


class _FaultFinder:
    def __init__(self, comparison: DualComparison) -> None:
        self.comparison = comparison
        self.typed = comparison.typed.problem
        self.true = comparison.dual.problem
        self.primal = comparison.dual.primal
        self.size = comparison.size
        self.missing = comparison.missing
        self.extra = comparison.extra
        self.budget = comparison.budget

    def faults(self) -> Iterator[_DualFault]:
        """The deepest first. Each is true of this model, and the last is true of any model that is wrong."""
        if any(not _is_sign(wall) for wall in self.missing) and self._has_the_primals_rows():
            yield _DualFault("not-transposed", sentences.NOT_TRANSPOSED)
        if self._has_the_primals_costs():
            yield _DualFault("not-swapped", sentences.NOT_SWAPPED)
        if self.comparison.keeps_the_sense and self._objective_is_right_but_for_its_sense():
            sentence = sentences.SENSE_NOT_TURNED if self.missing or self.extra else sentences.ONLY_SENSE_IS_WRONG
            text = sentence.format(optimum=optimum_noun(self.primal), other=optimum_noun(self.true))
            yield _DualFault("dual-sense", text)

        for row, bound in zip(self.true.constraints, self.primal.bounds, strict=True):
            yield from self._faults_in_row(row, bound)
        for i in range(self.size):
            yield from self._fault_in_sign(i)
        yield from self._extra_rows()

        if self.missing or self.extra:
            yield _DualFault("dual-row", sentences.OTHER_ROWS)
        elif self._helpers_have_costs:
            yield _DualFault("dual-row", sentences.CHECK_BOUND_VARIABLES)
        else:
            yield _DualFault("dual-objective", sentences.WRONG_OBJECTIVE)

    # The model as a whole.

    def _has_the_primals_rows(self) -> bool:
        """Whether the typed left sides are the primal's own, and those are not the dual's too."""
        primals = self._left_sides(self.primal)
        return primals <= self._left_sides(self.typed) and not primals <= self._left_sides(self.true)

    def _left_sides(self, problem: Problem) -> set[Plane]:
        """The left sides, at any scale, of the rows that hold no more variables than the primal has."""
        width = len(self.primal.variables)
        padding = (ZERO,) * width
        rows = [row.coefficients for row in problem.constraints if not any(row.coefficients[width:])]
        sides = [plane_of((*row, *padding)[:width], self.budget) for row in rows]
        return {*sides, *map(opposite, sides)}

    def _has_the_primals_costs(self) -> bool:
        """Whether the typed costs are c, and not also the b that they should be."""
        costs = self.typed.objective
        width = len(self.primal.objective)
        are_c = costs[:width] == self.primal.objective and not any(costs[width:])
        are_b = costs[: self.size] == self.comparison.true_costs or self._has_dual_objective(self.comparison.typed)
        return are_c and any(self.primal.objective) and not are_b

    def _has_dual_objective(self, model: ProjectedModel) -> bool:
        return has_dual_objective(model, self.comparison.dual, self.comparison.convention, self.budget)

    @property
    def _helpers_have_costs(self) -> bool:
        """Whether either model has a cost on a variable besides the y, as the variable of a bound has."""
        return any(self.typed.objective[self.size :]) or any(self.true.objective[self.size :])

    def _objective_is_right_but_for_its_sense(self) -> bool:
        """The costs of the y are known to be right."""
        if not self._helpers_have_costs:
            return True
        turned = replace(self.typed, sense=self.true.sense)
        return self._has_dual_objective(ProjectedModel.of(turned, self.size, self.budget))

    # Rows and their walls.

    def _has_helper(self, row: Constraint) -> bool:
        return any(row.coefficients[self.size :])

    def _planes(self, row: Constraint) -> list[Plane]:
        """A row's planes, over the y alone."""
        return planes_of(replace(row, coefficients=row.coefficients[: self.size]), self.budget)

    def _true_walls_of(self, row: Constraint) -> list[Plane]:
        return [self.comparison.in_convention(plane) for plane in self._planes(row)]

    def _typed_walls_of(self, row: Constraint) -> list[Plane]:
        """The walls that a row of the student's gives. With a helper in it, the helper's sign says which side."""
        planes = self._planes(replace(row, relation="=") if self._has_helper(row) else row)
        return [plane for plane in planes if plane in self.comparison.typed.projection.walls]

    def _typed_row_behind(self, wall: Plane) -> Constraint | None:
        """The student's row or bound that gave that wall. If several may have, one with no helper surely did."""
        rows = [*self.typed.constraints, *bound_constraints(self.typed.bounds)]
        rows.sort(key=self._has_helper)
        return next((row for row in rows if wall in self._typed_walls_of(row)), None)

    @cached_property
    def _typed_rows_without_bounds(self) -> list[Constraint]:
        """The student's rows, but for those that hold the variable of a bound: unlike a slack, that has a cost."""
        priced = [j for j, cost in enumerate(self.typed.objective) if j >= self.size and cost]
        return [row for row in self.typed.constraints if not any(row.coefficients[j] for j in priced)]

    # One row or sign.

    def _faults_in_row(self, row: Constraint, bound: Bound) -> Iterator[_DualFault]:
        """`row` is the true row of one variable of the primal, and `bound` is that variable's."""
        both_sides = self._true_walls_of(replace(row, relation="="))
        if self._has_helper(row):
            if self._lacks_row_with_bound(row, bound):
                yield _DualFault("dual-row", sentences.CHECK_ROW_WITH_BOUND.format(variable=row.name), both_sides)
            return

        lacking = [wall for wall in self._true_walls_of(row) if wall in self.missing]
        for typed_row in self._typed_rows_without_bounds:
            sides = [wall for wall in self._typed_walls_of(typed_row) if wall in both_sides]
            is_half_an_equation = lacking and row.relation == "=" and sides
            if is_half_an_equation or any(wall in self.extra for wall in sides):
                yield _DualFault("dual-relation", self._why_wrong_relation(row, bound, typed_row), both_sides)
        if lacking:
            yield self._row_lacking(row, lacking)

    def _lacks_row_with_bound(self, row: Constraint, bound: Bound) -> bool:
        """Less its bound's variable, the row is as for a sign on that side. With two bounds it is no wall at all."""
        if bound.lower is not None and bound.upper is not None:
            return False
        is_at_least = (bound.upper is None) == (self.primal.sense == "maximize")
        return self._true_walls_of(replace(row, relation=">=" if is_at_least else "<="))[0] in self.missing

    def _why_wrong_relation(self, row: Constraint, bound: Bound, typed_row: Constraint) -> str:
        optimum = optimum_noun(self.primal)
        sign = bound_line(row.name, bound)
        if row.relation == "=":
            rule = sentences.GIVES_AN_EQUATION.format(optimum=optimum, bound=sign)
        else:
            rule = sentences.GIVES_AN_INEQUALITY.format(
                optimum=optimum, bound=sign, relation=RELATION_SYMBOLS[row.relation]
            )

        has_slack = typed_row.relation == "=" and self._has_helper(typed_row)
        if not has_slack:
            return sentences.WRONG_RELATION.format(rule=rule)
        if row.relation == "=":
            return sentences.NO_SLACK_BELONGS.format(variable=row.name, rule=rule)
        if row.relation == ">=":
            return sentences.SURPLUS_BELONGS.format(variable=row.name, rule=rule)
        return sentences.SLACK_BELONGS.format(variable=row.name, rule=rule)

    def _row_lacking(self, row: Constraint, walls: list[Plane]) -> _DualFault:
        """A true row that the student does not have: with another right side, miswritten, or left out."""
        direction = lowest_terms(walls[0][:-1])
        extra_rows = {wall: self._typed_row_behind(wall) for wall in self.extra}
        for wall, typed_row in extra_rows.items():
            parallel = lowest_terms(wall[:-1]) in (direction, opposite(direction))
            if typed_row and typed_row in self._typed_rows_without_bounds and parallel:
                text = sentences.WRONG_RIGHT_SIDE.format(row=row_line(self.typed, typed_row), variable=row.name)
                return _DualFault("dual-row", text, [*walls, *self._typed_walls_of(typed_row)])
        if from_rows := [wall for wall, typed_row in extra_rows.items() if typed_row in self.typed.constraints]:
            return _DualFault("dual-row", sentences.ROW_MISWRITTEN.format(variable=row.name), [*walls, *from_rows])
        return _DualFault("dual-row", sentences.ROW_MISSING.format(variable=row.name), walls)

    def _fault_in_sign(self, i: int) -> Iterator[_DualFault]:
        bound = self.true.bounds[i]
        if self.comparison.convention[i] < 0:
            bound = Bound(bound.upper, bound.lower)
        walls = [wall for wall in (*self.missing, *self.extra) if _is_sign(wall) and wall[i]]
        if self.typed.bounds[i] == bound or not walls:
            return
        name = self.true.variables[i]
        relation = self.primal.constraints[i].relation
        if relation == "=":
            text = sentences.SIGN_FOR_EQUATION.format(name=name, sign=_SIGN_WORDS[bound])
        else:
            text = sentences.SIGN_FOR_INEQUALITY.format(
                name=name,
                relation=RELATION_SYMBOLS[relation],
                optimum=optimum_noun(self.primal),
                sign=_SIGN_WORDS[bound],
            )
        yield _DualFault("dual-sign", text, walls)

    def _extra_rows(self) -> Iterator[_DualFault]:
        for wall in self.extra:
            if row := self._typed_row_behind(wall):
                sentence = sentences.CHECK_ROW_WITH_HELPER if self._has_helper(row) else sentences.ROW_EXTRA
                yield _DualFault("dual-row", sentence.format(row=row_line(self.typed, row)), self._typed_walls_of(row))
