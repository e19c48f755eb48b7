"""The part `shadow-prices`: any optimal dual solution, signed as the optimum's rate of change."""

from dataclasses import replace

import pytest

from tests.referees.lp import dot, random_optimal_lp
from tests.referees.point_maths import FREE, StandardForm, numbers, problem, proofs, solve, spread
from tests.referees.point_prices import plausible_prices, price_faults
from tests.referees.point_sentences import METHODS, OPTIMUM, Setting, algebra, expect, hints, is_right, listed, shown
from tests.referees.point_typing import MIXED, check_typing, expect_slip, near_miss, typed
from tests.referees.student import Session

EXAMPLES = {
    "thirds": problem("maximize 1 1", "2 1 <= 4", "1 2 <= 3", "1 0 <= 9"),
    "a diet": problem("minimize 3 2 9", "2 1 1 >= 4", "1 1 1 <= 3"),
    "a maximum held down by a demand": problem("maximize 1 -2", "1 1 <= 5", "0 1 >= 1"),
    "a degenerate maximum": problem("maximize 1 2", "1 1 <= 4", "1 0 <= 2", "0 1 <= 2"),
    "a repeated equation": problem("minimize 1 2", "1 1 = 3", "1 1 = 3"),
    "negative right-hand sides": problem("minimize 2 3", "-1 -1 <= -4", "-1 1 = -1"),
    "held by bounds alone": problem("maximize 1 -1", "1 1 <= 9", bounds={1: (0, 3), 2: (1, None)}),
    "a free variable at 0": problem("minimize 1 2", "1 1 >= 0", bounds={1: FREE}),
}


def through_the_optimum(random, lp):
    """The same problem with one more row that is tight at its optimum, which is then degenerate."""
    coefficients = tuple(random.choice([0, 1, 1, 2, -1]) for _ in lp.names)
    return replace(lp, rows=(*lp.rows, (coefficients, random.choice(["<=", ">="]), dot(coefficients, solve(lp)[2]))))


def as_rates(setting, prices):
    optimum, rows = OPTIMUM[setting.lp.sense], list(zip(setting.row_names, prices, strict=True))
    rates = [f"one more for {name} {'raises' if y > 0 else 'lowers'} it by {abs(y)}" for name, y in rows if y]
    idle = [name for name, y in rows if not y]
    if not rates:
        return f"No row holds the {optimum} back."
    moving = f"While this basis holds, the {optimum} moves at these rates: {listed(rates)}."
    return f"{moving} More for {listed(idle, 'or')} changes nothing." if idle else moving


def as_a_bound(setting, prices):
    bound = "maximum changes by at most" if setting.lp.sense == "maximize" else "minimum changes by at least"
    change = algebra(prices, [f"(change in {name})" for name in setting.row_names])
    return (
        "Those are valid prices. The optimum is degenerate, so others may be too, and they give a bound: "
        f"the {bound} {change}."
    )


def check_hints(setting, student, form, judge):
    first, second, answer = hints(student)
    assert first == (
        "A row's price has the size of the cost under its slack. Its sign says whether the optimum rises or falls."
    )
    owners = [f"{form.slacks[i]} belongs to {name}" for i, name in enumerate(setting.row_names) if i in form.slacks]
    sentences = [f"Of the slacks, {listed(owners)}."] if owners else []
    if len(owners) < len(setting.row_names):
        sentences.append(
            "For an equation, use this: at the prices, each basic variable's column is worth just its cost."
        )
    assert second == " ".join(sentences), student
    assert is_right(judge(numbers(answer))), student


def check_prices(random, setting, student):
    lp, form = setting.lp, StandardForm.of(setting.lp)
    assert shown(student, "prompt") == (
        f"For each row, how much does the {OPTIMUM[lp.sense]} change with each unit more on its right-hand side?"
    )
    assert student.record["blanks"] == setting.row_names, student

    basis = student.record["tableau"]["basis"]
    point = form.point(basis)
    assert lp.allows(point) and lp.value(point) == solve(lp)[1], student
    region = proofs(lp, point)
    right = spread(region)
    degenerate = 0 in form.values(basis) or len(basis) < len(form.rhs)

    def judge(prices):
        """Prices are rates of change, up and down, only where there are no others."""
        praise = [as_rates(setting, prices)] if len(right) == 1 else []
        praise += [as_a_bound(setting, prices)] if degenerate else []
        return price_faults(setting, point, prices) or {("correct", text) for text in praise}

    check_hints(setting, student, form, judge)
    some = random.choice(right)
    misses = [
        tuple(-y for y in some),
        plausible_prices(random, lp, point),
        *(near_miss(random, some) for _ in range(3)),
    ]
    for prices in dict.fromkeys([*right, *misses]):
        verdicts = judge(prices)
        expect(student, typed(random, prices, is_right(verdicts)), verdicts)
    check_typing(random, student, some, region, judge)


def test_random_problems():
    session = Session("shadow-prices", 3000)
    while session:
        lp = random_optimal_lp(session.random)
        if session.random.random() < 0.25:
            lp = through_the_optimum(session.random, lp)
        setting = Setting.drawn(session.random, lp)
        check_prices(session.random, setting, setting.start(session, "shadow-prices"))


@pytest.mark.parametrize(("name", "method"), list(zip(EXAMPLES, METHODS * 3, strict=False)))
def test_rare_problems(name, method):
    session, setting = Session(name, 0), Setting(EXAMPLES[name], method, named=True)
    check_prices(session.random, setting, setting.start(session, "shadow-prices"))


@pytest.mark.parametrize("corner", ["3 1", "1 3"])
def test_at_the_corner_chosen_on_the_graph(corner):
    session, setting = Session(corner, 0), Setting(problem("maximize 2 2", "1 1 <= 4", "1 0 <= 3", "0 1 <= 3"))
    student = setting.start(session, "graph", "shadow-prices").say("(0,0) (3,0) (3,1) (1,3) (0,3)").say(corner)
    assert StandardForm.of(setting.lp).point(student.record["tableau"]["basis"]) == numbers(corner), student
    check_prices(session.random, setting, student)


def test_a_mixed_number_that_passes_for_two():
    setting = Setting(problem("maximize 3", "2 <= 4", "1 <= 9"))
    student = setting.start(Session("mixed", 0), "shadow-prices")
    expect_slip(student, "1 1/2", MIXED)
    expect(student, "2 1/2", price_faults(setting, (2,), numbers("2 1/2")))
