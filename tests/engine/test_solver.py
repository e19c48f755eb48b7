"""The two-phase method under every rule, against HiGHS."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import trainer
from tests.referee import dot, highs, is_feasible, problems, rules, verify
from tests.support import built_in, exercise, posed, write_pack
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem import Constraint
from trainer.maths.engine.rules import RULES


@pytest.mark.parametrize("rule", RULES)
@given(problem=problems())
def test_every_rule_agrees_with_highs_and_proves_it(problem, rule):
    verify(problem, trainer.solve(problem, rule=rule))


@given(problems(), rules, st.sampled_from(["needed", "all"]))
def test_every_tie_break_agrees_with_highs_from_either_kind_of_start(problem, rule, artificials):
    verify(problem, posed(problem, rule=rule, artificials=artificials).result)


@given(problems(), st.data())
def test_a_given_basis_is_taken_in_row_order(problem, data):
    end = trainer.solve(problem).tableau
    if end.phase == 2 and len(end.basis) == len(end.form.rows):
        basis = tuple(data.draw(st.permutations([end.name(column) for column in end.basis])))
        started = posed(problem, basis=basis)
        assert tuple(map(end.name, started.start.tableau.basis)) == basis
        verify(problem, started.result)


def is_only_point(problem, point):
    """Whether HiGHS finds that no variable can be below or above its value at the point."""
    for name, x in point.items():
        just_this_variable = tuple(1 if other == name else 0 for other in problem.variables)
        for sense in ("minimize", "maximize"):
            status, value = highs(replace(problem, sense=sense, objective=just_this_variable, constant=0))
            if status != "optimal" or abs(value - x) >= 1e-6:
                return False
    return True


@given(problems())
def test_another_optimum_is_found_exactly_when_there_is_one(problem):
    result = trainer.solve(problem)
    if result.status != "optimal":
        return
    face = Constraint(problem.objective, "=", result.value - problem.constant)
    optimal_face = replace(problem, constraints=(*problem.constraints, face))
    other = other_optimum(result.tableau)
    assert (other is None) == is_only_point(optimal_face, result.solution)
    if other:
        assert other != result.solution
        assert is_feasible(problem, other.values())
        assert dot(problem.objective, other.values()) == face.rhs


def test_a_zero_reduced_cost_alone_is_not_another_optimum():
    degenerate = exercise(maximize="x1", subject_to=["x1 <= 1", "x1 + x2 <= 1"], basis=["x1", "x4"])
    split = built_in("two-phase/free-variable")
    for tableau in (degenerate.result.tableau, split.result.tableau):
        assert any(not tableau.rate(j) for j in tableau.columns if j not in tableau.basis)
        assert other_optimum(tableau) is None


def test_crossed_bounds_are_infeasible():
    assert exercise(maximize="x1", bounds=["3 <= x1 <= 2"]).result.status == "infeasible"


def test_a_cycle_is_noticed_and_bland_finishes():
    result = built_in("cycling/beale").result
    assert (result.cycled, len(result.pivots), result.value) == (True, 12, Fraction(-5, 4))
    assert not built_in("cycling/beale-lexicographic").result.cycled


@pytest.mark.parametrize(
    ("keys", "columns", "basis"),
    [
        ({"subject_to": ["x1 + x2 <= 4", "x1 + x2 >= 1"]}, "x1 x2 x3 x4 x5", "x3 x5"),
        ({"subject_to": ["x1 + x2 <= 4"], "artificials": "all"}, "x1 x2 x3 x4", "x4"),
        ({"subject_to": ["x1 + x2 = 4"]}, "x1 x2", "x2"),
        ({"subject_to": ["-x1 - x2 >= -4"]}, "x1 x2 x3", "x3"),
        ({"subject_to": ["2x1 + 2y = 4", "x2 + y + x1 <= 3"]}, "x1 x2 y s2 a1", "a1 s2"),
        ({"subject_to": ["x1 + x2 + s1 <= 4"]}, "x1 x2 s1 s1'", "s1'"),
        ({"bounds": ["x1 free", "1 <= x2 <= 3"]}, "x1' x1'' x2' x3", "x3"),
    ],
)
def test_columns_and_the_first_basis(keys, columns, basis):
    tableau = exercise(maximize="x1 + x2", **keys).start.tableau
    assert " ".join(tableau.form.names) == columns
    assert " ".join(map(tableau.name, tableau.basis)) == basis


def test_the_public_interface():
    pack = trainer.load_pack(write_pack({"id": "a", "maximize": "0.1x", "subject_to": ["x <= 3"]}))
    result = trainer.solve(pack.exercises[0].problem, rule="dantzig")
    assert (result.status, result.value, result.solution) == ("optimal", Fraction(3, 10), {"x": 3})
    with pytest.raises(trainer.TrainerError, match="Did you mean 'bland'"):
        trainer.solve(pack.exercises[0].problem, rule="blnd")
