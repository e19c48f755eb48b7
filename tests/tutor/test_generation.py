"""The generator of pack format 1."""

from hashlib import sha256

import pytest

from tests.referee import verify
from tests.support import exercise, play, solution
from trainer import TrainerError
from trainer.maths.engine.multiple_optima import other_optimum
from trainer.maths.engine.solution_survey import Survey
from trainer.maths.generation.seeded_dice import Dice
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.pack import Pack

ORDERS = {
    "plain": {"pivots": 3},
    "small": {"variables": 2, "constraints": 2},
    "detour": {"variables": 2, "constraints": 3, "pivots": 3},
    "large": {"variables": 5, "constraints": 4, "pivots": 4},
    "tie": {"pivots": 2, "features": ["tie"]},
    "degenerate": {"pivots": 3, "features": ["degenerate"]},
    "phase-one": {"pivots": 3, "features": ["phase-one"]},
    "redundant-row": {"pivots": 3, "features": ["redundant-row"]},
    "multiple-optima": {"pivots": 2, "features": ["multiple-optima"]},
    "unbounded": {"pivots": 2, "ending": "unbounded"},
    "infeasible": {"pivots": 2, "ending": "infeasible"},
}
STYLES = {
    **{method: {"method": method} for method in ("big-m", "revised", "dual")},
    **{kind: {"kind": kind} for kind in ("standard-form", "bases")},
}


def for_students(order, students, **keys):
    pack = Pack("pack", "", "practice", (exercise(generate=order, **keys),))
    return [pack.for_student(student).exercises[0] for student in students]


@pytest.mark.parametrize("rule", ["any", "bland"])
@pytest.mark.parametrize("name", ORDERS)
def test_each_student_gets_their_own_problem_as_ordered(name, rule):
    order = ORDERS[name]
    exercises = for_students(order, map(str, range(12)), rule=rule)
    assert len({each.problem for each in exercises}) == 12
    features = set(order.get("features", []))
    for each in exercises:
        problem = each.problem
        survey = Survey.of(each.start)
        verify(problem, survey.result)
        assert len(problem.variables) == order.get("variables", 3)
        assert len(problem.constraints) == order.get("constraints", 3)
        assert survey.result.status == order.get("ending", "optimal")
        assert len(survey.result.pivots) == order.get("pivots", 2)
        assert features <= survey.features
        assert survey.ugliest.denominator <= 10
        for row in problem.constraints:
            assert all(a.denominator == 1 and abs(a) <= 30 for a in (*row.coefficients, row.rhs))
        if not features and survey.result.status == "optimal":
            assert not survey.features
            assert other_optimum(survey.result.tableau) is None


def test_ids_match_regardless_of_case_and_outer_spaces():
    first, second = for_students({}, ["ab12", " AB12 "])
    assert first.problem == second.problem


@pytest.mark.parametrize("name", STYLES)
def test_other_methods_and_kinds_are_generated_too(name):
    for each in for_students({}, map(str, range(8)), **STYLES[name]):
        assert play(each, solution(each)).score == 10
        if each.task.kind == "pivots":
            assert len(each.result.pivots) == 3
        assert each.start.tableau.big_m == (name == "big-m")


# Grades depend on the three tests below. If one fails, mend the code and leave the expectation.


def test_golden_dice():
    dice = Dice(["week-3", "yours", "ada"])
    defined = [int(sha256(b'["week-3", "yours", "ada"]%d' % k).hexdigest()[:8], 16) for k in range(3)]
    assert [dice.roll() for _ in range(3)] == defined


def test_golden_problem():
    (dealt,) = for_students(ORDERS["degenerate"], ["ada"])
    assert (
        "; ".join(problem_lines(dealt.problem))
        == "maximize 4x1 + 5x2 + 6x3; 2x1 + x2 ≤ 9; x1 + x3 ≤ 7; 2x2 + 2x3 ≤ 14; x1, x2, x3 ≥ 0"
    )


GOLDEN = {
    "plain": "f25eb5cbfcd0",
    "small": "c40041e691cb",
    "detour": "687339465622",
    "large": "4c190d337ed5",
    "tie": "973a1d0094b7",
    "degenerate": "6767115076f2",
    "phase-one": "1843242c4e54",
    "redundant-row": "682e36e755f9",
    "multiple-optima": "c7c84e6f6c3f",
    "unbounded": "de0dc466d728",
    "infeasible": "06933bf88b60",
    "big-m": "18f9b9ce5e61",
    "revised": "19032150ef4a",
    "dual": "a8a6b2bb8ad9",
    "standard-form": "7999fc039e1f",
    "bases": "13412017ed1f",
}


def digest(name):
    exercises = for_students(ORDERS.get(name, {}), [*map(str, range(20)), "Zoë"], **STYLES.get(name, {}))
    return sha256("".join(each.fingerprint for each in exercises).encode()).hexdigest()[:12]


@pytest.mark.parametrize("name", [*ORDERS, *STYLES])
def test_golden_fingerprints(name):
    assert digest(name) == GOLDEN[name]


@pytest.mark.parametrize(
    ("order", "message"),
    [
        ("ending: unbounded, features: [multiple-optima]", "has no optimum"),
        ("ending: infeasible, features: [redundant-row]", "only after a feasible Phase I"),
        ("constraints: 1, features: [tie]", "at least 2 constraints"),
        ("pivots: 0, features: [degenerate]", "at least 1 pivot"),
        ("variables: 2, constraints: 2, pivots: 40", "at most 6 bases"),
        ("variables: 99", "from 1 to 10"),
    ],
)
def test_a_contradictory_order_is_a_fault(order, message):
    (fault,) = read_pack(f"exercises:\n- id: a\n  generate: {{{order}}}", "p").findings.faults
    assert fault.line == 3
    assert message in fault.message


def test_an_order_that_the_search_cannot_meet_says_so():
    with pytest.raises(TrainerError, match=r"no problem of 2 variables .* after 5 pivots"):
        _ = exercise(generate={"variables": 2, "constraints": 2, "pivots": 5}).problem
