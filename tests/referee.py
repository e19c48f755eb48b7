"""Random problems, and checks of a result that share no code with the engine."""

from dataclasses import replace
from fractions import Fraction

import highspy
import pytest
from hypothesis import strategies as st

from trainer.maths.engine.problem import Bound, Constraint, Problem
from trainer.maths.engine.rules import ENTERING, LEAVING, Rule

# Few values and many zeros, so that ties and degenerate vertices are common.
numbers = st.sampled_from([0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, "1/2"]).map(Fraction)
right_sides = st.sampled_from([0, 0, 1, 2, 2, 4, 4, -1]).map(Fraction)
ranges = st.sampled_from([(0, None)] * 9 + [(None, None), (None, 0), (None, 2), (1, None), (-2, 2), (0, 2), (1, 1)])
bounds = ranges.map(lambda ends: Bound(*(None if end is None else Fraction(end) for end in ends)))
rules = st.builds(Rule, st.sampled_from(list(ENTERING)), st.sampled_from(list(LEAVING)))


@st.composite
def problems(draw, relations=("<=", "<=", "<=", ">=", "="), bounds=bounds):
    n = draw(st.integers(1, 4))
    vectors = st.tuples(*[numbers] * n)
    row = st.builds(Constraint, vectors, st.sampled_from(relations), right_sides)
    rows = draw(st.lists(row, min_size=draw(st.sampled_from([2, 3, 1, 0])), max_size=4))
    if rows and draw(st.integers(0, 5)) == 5:
        rows.append(rows[0])
    sense = draw(st.sampled_from(["minimize", "maximize"]))
    names = tuple(f"x{index + 1}" for index in range(n))
    return Problem(sense, names, draw(vectors), tuple(rows), draw(st.tuples(*[bounds] * n)), draw(numbers))


def highs(problem):
    """Status and optimum. Feasibility is asked first, since HiGHS may say 'unbounded or infeasible'."""

    def run(costs):
        model = highspy.Highs()
        model.silent()
        model.setOptionValue("presolve", "off")
        for cost, bound in zip(costs, problem.bounds, strict=True):
            lower = -model.inf if bound.lower is None else float(bound.lower)
            model.addCol(float(cost), lower, model.inf if bound.upper is None else float(bound.upper), 0, [], [])
        for row in problem.constraints:
            lower = -model.inf if row.relation == "<=" else float(row.rhs)
            upper = model.inf if row.relation == ">=" else float(row.rhs)
            model.addRow(lower, upper, len(costs), list(range(len(costs))), list(map(float, row.coefficients)))
        model.run()
        return model.getObjectiveValue() if model.getModelStatus() == highspy.HighsModelStatus.kOptimal else None

    if run([0] * len(problem.objective)) is None:
        return "infeasible", None
    value = run([problem.sign * cost for cost in problem.objective])
    return ("unbounded", None) if value is None else ("optimal", problem.sign * value + float(problem.constant))


def dot(left, right):
    return sum(a * b for a, b in zip(left, right, strict=True))


def holds(left, relation, right):
    return {"<=": left <= right, ">=": left >= right, "=": left == right}[relation]


def is_feasible(problem, x):
    return all(holds(dot(row.coefficients, x), row.relation, row.rhs) for row in problem.constraints) and all(
        (bound.lower is None or bound.lower <= value) and (bound.upper is None or value <= bound.upper)
        for value, bound in zip(x, problem.bounds, strict=True)
    )


def lagrangian(problem, costs, y):
    """The least of costs·x − y·(Ax − b) within the bounds: a floor under costs·x at any feasible point."""
    rows = problem.constraints
    assert all(row.relation == "=" or holds(weight, row.relation, 0) for weight, row in zip(y, rows, strict=True))
    least = dot(y, [row.rhs for row in rows])
    for j, (cost, bound) in enumerate(zip(costs, problem.bounds, strict=True)):
        if slope := cost - dot(y, [row.coefficients[j] for row in rows]):
            least += slope * (bound.lower if slope > 0 else bound.upper)
    return least


def verify(problem, result):
    """The proof holds exactly, and HiGHS agrees."""
    if result.status == "infeasible":
        assert lagrangian(problem, [0] * len(problem.objective), result.farkas) > 0
    else:
        x = list(result.solution.values())
        assert is_feasible(problem, x)
    if result.status == "optimal":
        sign = problem.sign
        floor = lagrangian(problem, [sign * c for c in problem.objective], [sign * y for y in result.duals])
        assert dot(problem.objective, x) == result.value - problem.constant == sign * floor
    if result.status == "unbounded":
        ray = list(result.ray.values())
        assert problem.sign * dot(problem.objective, ray) < 0
        assert all(holds(dot(row.coefficients, ray), row.relation, 0) for row in problem.constraints)
        for step, bound in zip(ray, problem.bounds, strict=True):
            assert (step >= 0 or bound.lower is None) and (step <= 0 or bound.upper is None)
    status, value = highs(problem)
    assert result.status == status
    assert value is None or float(result.value) == pytest.approx(value, abs=1e-7)


@st.composite
def dual_feasible_problems(draw):
    problem = draw(problems(relations=("<=", ">=", ">="), bounds=bounds.filter(lambda bound: bound.lower is not None)))
    return replace(problem, objective=tuple(problem.sign * abs(cost) for cost in problem.objective))
