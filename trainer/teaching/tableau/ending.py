"""How a problem ends, said in the author's variables."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from trainer.common.text import linear, number
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau import sentences
from trainer.teaching.tableau.json_records import outcome_record
from trainer.teaching.tableau.points import assignments
from trainer.teaching.tutor.question import Ending
from trainer.view.records import Record


@dataclass(frozen=True, eq=False, kw_only=True)
class Solved(Ending):
    """An ending that tells scripts how the problem ends."""

    result: Result
    later_parts_go_on: bool = False
    """Whether later parts go on from the result: the student pivoted to it, on the exercise's own problem."""

    @property
    def reached(self) -> Result | None:
        return self.result if self.later_parts_go_on else None

    @property
    def facts(self) -> Record:
        return {**super().facts, **outcome_record(self.result)}


def describe_ending(result: Result, mention_other_optima: bool = True) -> str:
    if result.ray is not None:
        return _unbounded(result.tableau, result.ray)
    if result.farkas is not None:
        return _infeasible(result.tableau.form.problem, result.farkas)
    return _optimal(result.tableau, mention_other_optima)


def _optimal(tableau: Tableau, mention_other_optima: bool) -> str:
    text = sentences.OPTIMAL.format(
        optimum=optimum_noun(tableau.form.problem), value=number(tableau.value), point=assignments(tableau.point)
    )
    if not mention_other_optima:
        return text
    other = other_optimum(tableau)
    if other is None:
        return f"{text} {sentences.ONLY_OPTIMUM}"
    return f"{text} {sentences.OTHER_OPTIMA.format(point=assignments(other))}"


def _unbounded(tableau: Tableau, ray: Mapping[str, Fraction]) -> str:
    problem = tableau.form.problem
    point = tableau.point
    t = problem.spare_name("tsuk")
    along_ray = ", ".join(f"{name} = {linear([(point[name], ''), (ray[name], t)])}" for name in ray)
    at_start = dot(problem.objective, point.values()) + problem.constant
    slope = dot(problem.objective, ray.values())
    return sentences.UNBOUNDED.format(ray=along_ray, t=t, objective=linear([(at_start, ""), (slope, t)]))


def _infeasible(problem: Problem, farkas: Vector) -> str:
    if not any(farkas):
        return sentences.BOUNDS_CROSS
    rows = linear((weight, f"(row {index})") for index, weight in enumerate(farkas, 1))
    columns = zip(*(constraint.coefficients for constraint in problem.constraints), strict=True)
    left = linear(zip((dot(farkas, column) for column in columns), problem.variables, strict=True))
    right = dot(farkas, (constraint.rhs for constraint in problem.constraints))
    return sentences.INFEASIBLE.format(rows=rows, left=left, right=number(right))


def optimum_noun(problem: Problem) -> str:
    """`maximum` or `minimum`."""
    return sentences.OPTIMUM_NOUNS[problem.sense]
