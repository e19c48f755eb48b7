"""How an exercise ends, in the author's variables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from trainer.common.text import linear, number
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.records import outcome_record
from trainer.teaching.tutor.question import Ending
from trainer.view.records import Record


@dataclass(frozen=True, eq=False)
class Solved(Ending):
    """An ending that tells scripts how the problem ends."""

    result: Result = field(kw_only=True)
    own: bool = field(default=False, kw_only=True)
    """Whether the student pivoted to it, on the exercise's own problem."""

    @property
    def reached(self) -> Result | None:
        return self.result if self.own else None

    @property
    def facts(self) -> Record:
        return {**super().facts, **outcome_record(self.result)}


def told(result: Result, others: bool = True) -> str:
    if result.ray is not None:
        return _unbounded(result.tableau, result.ray)
    return _optimal(result.tableau, others) if result.farkas is None else _infeasible(result.tableau, result.farkas)


def _optimal(tableau: Tableau, others: bool) -> str:
    best = "maximum" if tableau.form.problem.sense == "maximize" else "minimum"
    text = f"Optimal: the {best} is {number(tableau.value)}, at {assignments(tableau.point)}."
    if not others:
        return text
    if (other := other_optimum(tableau)) is not None:
        return f"{text} Other optima exist, such as {assignments(other)}, and every point between the two."
    return f"{text} This is the only optimum."


def _unbounded(tableau: Tableau, ray: Mapping[str, Fraction]) -> str:
    problem, point = tableau.form.problem, tableau.point
    t = problem.spare_name("tsuk")
    path = ", ".join(f"{name} = {linear([(point[name], ''), (ray[name], t)])}" for name in ray)
    value = dot(problem.objective, point.values()) + problem.constant
    objective = linear([(value, ""), (dot(problem.objective, ray.values()), t)])
    return f"Unbounded: {path} is feasible for every {t} ≥ 0, and the objective there is {objective}."


def _infeasible(tableau: Tableau, farkas: Vector) -> str:
    problem = tableau.form.problem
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
