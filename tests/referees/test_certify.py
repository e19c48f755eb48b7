"""The part `certify`: which prices are 0, which dual rows are tight, and then a proof or the reason for none."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import pytest

from tests.referees.lp import dot, random_lp, random_optimal_lp
from tests.referees.point_maths import FREE, broken, column, numbers, optimal_face, problem, proofs, solve, spread
from tests.referees.point_prices import plausible_prices, price_faults
from tests.referees.point_sentences import (
    Setting,
    algebra,
    expect,
    hints,
    is_right,
    limit_text,
    listed,
    point_text,
    read_point,
    shown,
)
from tests.referees.point_typing import check_typing, expect_slip, near_miss, typed
from tests.referees.student import Session

WORKSHOP = problem("maximize 3 5", "1 0 <= 4", "0 2 <= 12", "3 2 <= 18")
BOUNDED = problem("minimize -1 2 1", "1 1 1 >= 2", "1 0 -1 <= 7", bounds={1: (0, 3), 2: (1, None), 3: FREE})
EXAMPLES = {
    "optimal": (WORKSHOP, "2 6"),
    "a worse corner": (WORKSHOP, "4 3"),
    "the origin": (WORKSHOP, "0 0"),
    "too good to be feasible": (WORKSHOP, "4 6"),
    "outside a bound alone": (WORKSHOP, "-1 6"),
    "at bounds that are not 0": (BOUNDED, "3 1 -2"),
    "a fixed variable": (problem("maximize 1 5", "1 1 <= 4", bounds={2: (1, 1)}), "3 1"),
    "degenerate": (problem("maximize 1 2", "1 1 <= 4", "1 0 <= 2", "0 1 <= 2"), "2 2"),
    "between corners": (problem("minimize 1 1", "3 3 >= 6"), "1/2 3/2"),
    "unbounded": (problem("maximize 1 1", "1 -1 <= 1"), "1 0"),
}


@dataclass(frozen=True)
class Claim:
    """That a point is optimal. Rows and variables are counted from 0."""

    setting: Setting
    point: tuple

    @property
    def lp(self):
        return self.setting.lp

    @cached_property
    def optimum(self):
        return solve(self.lp)[1]

    @property
    def status(self):
        if not self.lp.allows(self.point):
            return "infeasible"
        return "optimal" if self.lp.value(self.point) == self.optimum else "improvable"

    @property
    def loose_rows(self):
        return {i for i, (a, _, b) in enumerate(self.lp.rows) if dot(a, self.point) != b}

    @property
    def loose_variables(self):
        return {j for j, value in enumerate(self.point) if value not in self.lp.bounds[j]}

    @property
    def price_names(self):
        return [f"y{i + 1}" for i in range(len(self.lp.rows))]

    @property
    def equations(self):
        def left_side(j):
            return algebra(
                [0 if i in self.loose_rows else a for i, a in enumerate(column(self.lp, j))], self.price_names
            )

        return [f"{left_side(j)} = {self.lp.costs[j]}" for j in sorted(self.loose_variables)]

    def sides(self, i):
        a, _, b = self.lp.rows[i]
        return f"row {i + 1} has {dot(a, self.point)} against {b}"

    def breaches(self, code, opening):
        return {
            (code, f"{opening}: it breaks {limit_text(self.lp, limit)}, where the left side is {left}.")
            for _, limit, left in broken(self.lp, self.point)
        }

    def judge_zero_prices(self, rows):
        def reason(i):
            return "not tight, so its y is 0" if i in self.loose_rows else "tight, so its y need not be 0"

        if wrong := rows ^ self.loose_rows:
            return {
                ("wrong-zero-prices", f"Check y{i + 1}. At the point, {self.sides(i)}: it is {reason(i)}.")
                for i in wrong
            }
        if rows:
            return {("correct", f"{listed([self.price_names[i] for i in sorted(rows)])} must be 0.")}
        return {("correct", "Every row is tight, so no y has to be 0.")}

    def judge_tight_rows(self, variables):
        def reason(j):
            name, value = self.lp.names[j], self.point[j]
            if j in self.loose_variables:
                return f"Check {name}. {name} = {value} is at no bound, so its dual row must be tight."
            return f"Check {name}. {name} = {value} is at its bound, so its dual row need not be tight."

        if wrong := variables ^ self.loose_variables:
            return {("wrong-tight-rows", reason(j)) for j in wrong}
        return {("correct", f"So {listed(self.equations)}." if variables else "No dual row has to be tight.")}

    def judge_infeasible(self):
        rows = "the row" if len(self.lp.rows) == 1 else f"all {len(self.lp.rows)} rows"
        denial = ("wrong-standing", f"Not infeasible. It meets {rows}, and every bound.")
        return self.breaches("correct", "It is infeasible") or {denial}

    def judge_improvable(self):
        value = self.lp.value(self.point)
        if self.status == "infeasible":
            return self.breaches("wrong-standing", "Look again. The point is not even feasible")
        if self.status == "optimal":
            reason = f"No feasible point does better than its {value}, so there are prices that prove it."
            return {("wrong-standing", f"Not improvable. {reason}")}
        better = "the problem is unbounded" if self.optimum is None else "another feasible point does better"
        return {("correct", f"No prices fit: its objective is {value}, and {better}.")}

    def judge_prices(self, prices):
        if self.status == "infeasible":
            return self.breaches("wrong-standing", "No prices can prove it. The point is not feasible")
        if faults := price_faults(self.setting, self.point, prices):
            return faults
        assert self.status == "optimal"
        proof = f"These prices show that no feasible point does better than {self.optimum}, and this one reaches it."
        return {("correct", f"That is a proof. {proof}")}


def check_set(random, claim, student, names, right, judge):
    """Tries the right set and two that are nearly so. Gives the student who has answered rightly."""
    misses = [right ^ {k} for k in random.sample(range(len(names)), min(2, len(names)))]
    for chosen in [*misses, right]:
        by_name = random.random() < 0.3
        words = [names[k] if by_name else str(k + 1) for k in random.sample(sorted(chosen), len(chosen))]
        after = expect(student, random.choice([" ", ", "]).join(words) or "none", judge(chosen))
    if random.random() < 0.4:
        ended = expect(student, "infeasible", claim.judge_infeasible())
        assert (ended.record["ask"] == "done") == (claim.status == "infeasible"), ended
    elif random.random() < 0.4:
        advice = f"The numbers go from 1 to {len(names)}. Type their numbers, like 1 3; or none; or infeasible."
        expect_slip(student, random.choice(["0", str(len(names) + 1)]), re.escape(advice))
    return after


def set_text(indices):
    return " ".join(str(k + 1) for k in sorted(indices)) or "none"


def check_zero_prices(random, claim, student):
    lp = claim.lp
    assert shown(student, "prompt") == f"To prove {point_text(lp, claim.point)} optimal, which y must be 0?", student
    assert shown(student, "table") == [[str(i + 1), f"y{i + 1}", limit_text(lp, row)] for i, row in enumerate(lp.rows)]
    assert hints(student) == (
        "A row that is not tight at the point can have no price.",
        f"At the point, {listed([claim.sides(i) for i in range(len(lp.rows))])}.",
        set_text(claim.loose_rows),
    ), student
    return check_set(random, claim, student, claim.price_names, claim.loose_rows, claim.judge_zero_prices)


def check_tight_rows(random, claim, student):
    lp = claim.lp
    assert shown(student, "prompt") == "Each variable has a row in the dual. Which of those must be tight?", student
    assert shown(student, "table") == [
        [str(j + 1), name, f"{algebra(column(lp, j), claim.price_names)} against {lp.costs[j]}"]
        for j, name in enumerate(lp.names)
    ], student
    assert hints(student) == (
        "The dual row of a variable must be tight unless the variable sits at a bound, such as 0.",
        f"The point has {point_text(lp, claim.point)}. Which of these could move both up and down?",
        set_text(claim.loose_variables),
    ), student
    return check_set(random, claim, student, lp.names, claim.loose_variables, claim.judge_tight_rows)


def check_proof_hints(claim, student):
    first, second, answer = hints(student)
    assert first == (
        "Solve the tight dual rows, with the other y at 0. If the result has the right signs and meets the other dual "
        "rows, it is a proof. If no solution does, the point can be improved."
    )
    solving = f"Solve {listed(claim.equations)}. " if claim.equations else ""
    assert second == f"{solving}Then test each sign, and each of the other dual rows.", student
    if claim.status == "optimal":
        assert is_right(claim.judge_prices(numbers(answer))), student
    else:
        assert answer == claim.status, student


def check_proof(random, claim, student):
    lp = claim.lp
    check_proof_hints(claim, student)
    expect(student, "infeasible", claim.judge_infeasible())
    expect(student, "improvable", claim.judge_improvable())

    tries = [plausible_prices(random, lp, claim.point)]
    if claim.optimum is not None:
        region = proofs(lp, solve(lp)[2])
        right = spread(region)
        tries += [*right[-2:], near_miss(random, right[0])]
        if claim.status == "optimal":
            tries.append(tuple(-y for y in right[0]))
            check_typing(random, student, right[-1], region, claim.judge_prices)
    for prices in dict.fromkeys(tries):
        verdicts = claim.judge_prices(prices)
        expect(student, typed(random, prices, is_right(verdicts)), verdicts)


def check_certify(session, setting, point):
    """Without a point, the product chooses one."""
    student = setting.start(session, {"certify": [str(value) for value in point]} if point else "certify")
    claim = Claim(setting, point or read_point(shown(student, "prompt")))
    student = check_zero_prices(session.random, claim, student)
    student = check_tight_rows(session.random, claim, student)
    check_proof(session.random, claim, student)


def some_point(random, lp):
    """Optimal, feasible, a little off either, or left to the product."""
    status, optimum, _ = solve(lp)
    if status == "infeasible":
        return random.choice([None, tuple(Fraction(random.randint(0, 2)) for _ in lp.names)])
    feasible = random.choice(spread(lp))
    best = random.choice(spread(optimal_face(lp, optimum))) if status == "optimal" else feasible
    return random.choice([best, best, best, feasible, feasible, near_miss(random, best), None, None])


def test_random_claims():
    session = Session("certify", 3400)
    while session:
        lp = (random_optimal_lp if session.random.random() < 0.8 else random_lp)(session.random)
        check_certify(session, Setting.drawn(session.random, lp), some_point(session.random, lp))


@pytest.mark.parametrize("name", EXAMPLES)
def test_rare_claims(name):
    lp, point = EXAMPLES[name]
    check_certify(Session(name, 0), Setting(lp), numbers(point))
