"""The Big-M, revised and dual methods, against the two-phase method."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import trainer
from tests.referee import dot, dual_feasible_problems, problems, rules, verify
from tests.support import built_in, exercise, some
from trainer.maths.engine.big_m import with_m
from trainer.maths.engine.lu_factors import REFACTOR_EVERY, Factors
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.problem_families import klee_minty
from trainer.maths.engine.rules import RULES, step_length
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.engine.solver import finish
from trainer.maths.engine.starting_basis import begin


def assert_ends_as_two_phase_does(problem, result):
    two_phase = trainer.solve(problem)
    assert (result.status, result.value) == (two_phase.status, two_phase.value)
    if result.status == "optimal":
        assert (other_optimum(result.tableau) is None) == (other_optimum(two_phase.tableau) is None)
    verify(problem, result)


@settings(max_examples=some(400))
@given(problems(), rules, st.sampled_from(["needed", "all"]))
def test_big_m_agrees_with_two_phase(problem, rule, artificials):
    assert_ends_as_two_phase_does(problem, finish(begin(problem, rule, "big-m", artificials)))


@given(problems(), rules, st.sampled_from(["needed", "all"]))
def test_the_revised_method_makes_the_very_same_pivots(problem, rule, artificials):
    result = finish(begin(problem, rule, "revised", artificials))
    assert result.pivots == finish(begin(problem, rule, "two-phase", artificials)).pivots
    assert_ends_as_two_phase_does(problem, result)


@settings(max_examples=some(300))
@given(dual_feasible_problems(), st.sampled_from(["any", "dantzig", "bland"]))
def test_the_dual_method_agrees_with_two_phase(problem, rule):
    assert_ends_as_two_phase_does(problem, trainer.solve(problem, rule, method="dual"))


def test_the_dual_method_escapes_a_cycle():
    """The dual of Beale's example."""
    rows = ["y1/4 + y2/2 >= 3/4", "-8y1 - 12y2 >= -20", "-y1 - y2/2 + y3 >= 1/2", "9y1 + 3y2 >= -6"]
    problem = exercise(minimize="y3", variables=["y1", "y2", "y3"], subject_to=rows).problem
    results = [trainer.solve(problem, rule, method="dual") for rule in ("dantzig", "bland")]
    assert [result.cycled for result in results] == [True, False]
    for result in results:
        assert_ends_as_two_phase_does(problem, result)


@pytest.mark.parametrize(
    ("keys", "rule", "message"),
    [
        ({"maximize": "x1", "subject_to": ["x1 <= 1"]}, "any", "dual-feasible start, but x1 improves"),
        ({"minimize": "x1", "subject_to": ["2x1 = 1"]}, "any", "row 1 is an equation"),
        ({"minimize": "x1"}, "steepest-edge", "no rule 'steepest-edge'"),
    ],
)
def test_any_other_dual_start_is_refused_with_the_reason(keys, rule, message):
    with pytest.raises(trainer.TrainerError, match=message):
        trainer.solve(exercise(**keys).problem, rule, method="dual")


def test_revised_prices_and_steps():
    survey = Survey.of(built_in("revised/degenerate").start)
    tableaux = [*(each.tableau for each in survey.steps), survey.result.tableau]
    prices = [" ".join(map(str, tableau.prices(phase=2))) for tableau in tableaux]
    assert prices == ["0 0 0", "0 -5 0", "0 2 -7", "-18/5 -8/5 -8/5"]
    assert [step_length(each.tableau, each.pivot.entering) for each in survey.steps] == [10, 0, 4]


def transposed(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def matrix_product(left, right):
    return [[dot(row, column) for column in transposed(right)] for row in left]


def test_the_factors_are_updated_refactored_and_always_right():
    identity = [[1 if i == j else 0 for j in range(5)] for i in range(5)]
    updates = []
    for each in Survey.of(begin(klee_minty(5), RULES["dantzig"], "revised")).steps:
        factors = each.tableau.factors
        basis_rows = transposed(factors.columns)
        assert matrix_product(factors.lower, factors.upper) == [basis_rows[i] for i in factors.order]
        assert matrix_product(factors.inverse, basis_rows) == identity
        updates.append(factors.updates)
    assert updates == [count % REFACTOR_EVERY for count in range(31)]


def test_an_update_that_needs_a_row_swap_refactors():
    columns = [tuple(map(Fraction, column)) for column in ((1, 1), (1, 0), (0, 1))]
    factors = Factors.of(columns[:2]).with_column(0, columns[2])
    assert factors.order == (1, 0)
    assert factors.updates == 0
    assert factors.solve((Fraction(2), Fraction(3))) == (3, 2)


def test_m_is_a_symbol_and_beats_any_number():
    cost = with_m(Fraction(3), Fraction(-2))
    assert str(cost) == "3 − 2M"
    assert cost < -(10**100)
    assert -cost > 10**100
    assert cost + with_m(Fraction(0), Fraction(2)) == 3
    huge = exercise(minimize="1e50 x1", subject_to=["x1 >= 1", "x1 <= 2"], method="big-m")
    assert huge.result.value == 10**50


@given(problems())
def test_perturbation_chooses_as_the_lexicographic_rule_does(problem):
    assert trainer.solve(problem, "perturbation").pivots == trainer.solve(problem, "lexicographic").pivots
