"""How an exercise ends, in the author's variables."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from trainer.engine.optima import other_optimum
from trainer.engine.problem import Vector, dot
from trainer.engine.result import Result
from trainer.text import linear, number
from trainer.tutor.question import Scene, Stage


@dataclass(frozen=True, eq=False)
class Ending(Stage):
    ask = "done"

    result: Result
    remark: str | None = None
    """Said in place of the result, by an exercise that was not about solving."""

    def scene(self, working: bool = False) -> Scene:
        if self.remark:
            return super().scene()
        return replace(super().scene(), entering=self.result.unbounded_column, row=self.result.infeasible_row)

    @cached_property
    def text(self) -> str:
        if self.remark:
            return self.remark
        if self.result.ray is not None:
            return self._unbounded(self.result.ray)
        if self.result.farkas is not None:
            return self._infeasible(self.result.farkas)
        return self._optimal()

    def _optimal(self) -> str:
        tableau = self.tableau
        best = "maximum" if tableau.form.problem.sense == "maximize" else "minimum"
        text = f"Optimal: the {best} is {number(tableau.value)}, at {assignments(tableau.point)}."
        if (other := other_optimum(tableau)) is not None:
            return f"{text} Other optima exist, such as {assignments(other)}, and every point between the two."
        return f"{text} This is the only optimum."

    def _unbounded(self, ray: Mapping[str, Fraction]) -> str:
        problem, point = self.tableau.form.problem, self.tableau.point
        t = problem.spare_name("tsuk")
        path = ", ".join(f"{name} = {linear([(point[name], ''), (ray[name], t)])}" for name in ray)
        value = dot(problem.objective, point.values()) + problem.constant
        objective = linear([(value, ""), (dot(problem.objective, ray.values()), t)])
        return f"Unbounded: {path} is feasible for every {t} ≥ 0, and the objective there is {objective}."

    def _infeasible(self, farkas: Vector) -> str:
        problem = self.tableau.form.problem
        if not any(farkas):
            return "Infeasible: a variable's lower bound lies above its upper bound."
        rows = linear((weight, f"(row {index + 1})") for index, weight in enumerate(farkas))
        columns = zip(*(constraint.coefficients for constraint in problem.constraints), strict=True)
        left = linear(zip((dot(farkas, column) for column in columns), problem.variables, strict=True))
        right = dot(farkas, (constraint.rhs for constraint in problem.constraints))
        return (
            f"Infeasible: no point meets every constraint. The proof: {rows} gives {left} ≥ {number(right)}, "
            "which the variables' signs and bounds rule out."
        )


def assignments(point: Mapping[str, Fraction]) -> str:
    return ", ".join(f"{name} = {number(value)}" for name, value in point.items())
