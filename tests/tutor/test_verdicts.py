"""Random legal walks, with every possible answer held against the rules as docs/ states them."""

from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.referee import problems, rules, verify
from tests.support import attempt_record, built_in, posed, some
from trainer.teaching.tutor.attempt import Attempt


def minimal(items, key):
    return [item for item in items if all(key(item) <= key(other) for other in items)]


class Oracle:
    """Works from the JSON alone, with a plain grid of fractions."""

    def __init__(self, record):
        self.record, tableau = record, record["tableau"]
        self.phase, self.columns, self.basis = tableau["phase"], tableau["columns"], tableau["basis"]
        self.real = [name for name in self.columns if name not in tableau["artificials"]]
        self.cost = dict(zip(self.columns, map(Fraction, tableau["reduced_costs"]), strict=True))
        self.value = Fraction(tableau["value"])
        self.rows = {
            name: dict(zip([*self.columns, "rhs"], map(Fraction, [*row, rhs]), strict=True))
            for name, row, rhs in zip(self.basis, tableau["rows"], tableau["rhs"], strict=True)
        }

    def ratios(self, j):
        return {name: row["rhs"] / row[j] for name, row in self.rows.items() if row[j] > 0}

    def codes(self, rule, anchor):
        """The code of each answer that is a choice at all."""
        ask = self.record["ask"]
        return (
            self.enter(rule[0]) if ask == "enter" else self.leave(rule[1], anchor) if ask == "leave" else self.drive()
        )

    def enter(self, rule):
        improving = [j for j in self.real if self.cost[j] < 0]
        endless = [j for j in improving if not self.ratios(j)]
        keys = {
            "any": lambda j: 0,
            "dantzig": self.cost.get,
            "bland": self.columns.index,
            "greatest-improvement": lambda j: self.cost[j] * min(self.ratios(j).values()),
            "steepest-edge": lambda j: -(self.cost[j] ** 2) / (1 + sum(r[j] ** 2 for r in self.rows.values())),
        }
        allowed = endless if endless and rule == "greatest-improvement" else minimal(improving, keys[rule])
        words = {"optimal": not improving, "unbounded": endless}
        if self.phase == 1:
            words = {"feasible": self.value == 0, "infeasible": self.value > 0 and not improving}
        outside = [j for j in self.real if j not in self.basis]
        level = [j for j in outside if self.phase == 2 and not improving and not self.cost[j]]
        lingering = [row for name, row in self.rows.items() if name not in self.real and self.value == 0]
        return {
            **dict.fromkeys(self.real + self.basis, "not-improving"),
            **{j: "correct" if self.ratios(j) else "invalid" for j in level},
            **{j: "invalid" for j in outside if any(row[j] for row in lingering)},
            **dict.fromkeys(improving, "against-rule"),
            **dict.fromkeys(allowed, "correct"),
            **{word: "correct" if true else f"not-{word}" for word, true in words.items()},
        }

    def leave(self, rule, anchor):
        j = self.record["entering"]
        ratios = self.ratios(j)
        tied = minimal(ratios, ratios.get)
        keys = {
            "any": lambda name: 0,
            "bland": self.columns.index,
            "top-row": self.basis.index,
            "lexicographic": lambda name: [self.rows[name][k] / self.rows[name][j] for k in anchor],
        }
        keys["perturbation"] = keys["lexicographic"]
        return {
            **{name: "negative-pivot" if row[j] else "zero-pivot" for name, row in self.rows.items()},
            **dict.fromkeys(ratios, "not-min-ratio"),
            **dict.fromkeys(tied, "against-rule"),
            **dict.fromkeys(minimal(tied, keys[rule]), "correct"),
            "unbounded": "not-unbounded" if ratios else "correct",
        }

    def drive(self):
        assert self.record["artificial"] == next(name for name in self.basis if name not in self.real)
        row = self.rows[self.record["artificial"]]
        codes = {j: "correct" if row[j] else "zero-pivot" for j in self.real}
        return {**codes, "redundant": "not-redundant" if "correct" in codes.values() else "correct"}

    def pivoted(self, leaving):
        j = self.record["entering"]
        pivot = {k: entry / self.rows[leaving][j] for k, entry in self.rows[leaving].items()}
        return [
            (j, pivot) if name == leaving else (name, {k: row[k] - row[j] * pivot[k] for k in row})
            for name, row in self.rows.items()
        ]


def walk(exercise, data):
    attempt, rule = Attempt.begin(exercise), (exercise.task.rule.entering, exercise.task.rule.leaving)
    seen = {}
    while not attempt.finished:
        oracle = Oracle(attempt_record(attempt))
        if oracle.record["ask"] == "enter":
            bases = seen.setdefault(oracle.phase, [])
            rule = ("bland", "bland") if set(oracle.basis) in map(set, bases) else rule
            bases.append(oracle.basis)
        codes = oracle.codes(rule, seen[oracle.phase][0])
        for answer in [*oracle.columns, "optimal", "unbounded", "feasible", "infeasible", "redundant", "x99", ""]:
            after = attempt.answer(answer)
            assert after.feedback.code == codes.get(answer, "invalid")
            assert len(after.mistakes) == (after.feedback.code not in ("correct", "invalid"))
            assert (after.stage is attempt.stage) == (after.feedback.code != "correct")
        assert codes[attempt.answer("hint").answer("hint").answer("hint").feedback.answer] == "correct"
        onward = [
            each for each, code in codes.items() if code == "correct" and not attempt.answer(each).feedback.detour
        ]
        answer = data.draw(st.sampled_from(onward))
        attempt = attempt.answer(answer)
        if oracle.record["ask"] == "leave" and answer != "unbounded":
            assert list(Oracle(attempt_record(attempt)).rows.items()) == oracle.pivoted(answer)
    assert attempt.score == exercise.points
    verify(exercise.problem, attempt.stage.result)


@settings(max_examples=some(200))
@given(problems(), rules, st.sampled_from(["needed", "needed", "all"]), st.data())
def test_every_allowed_answer_is_accepted_and_no_other(problem, rule, artificials, data):
    walk(posed(problem, rule=rule, artificials=artificials), data)


@settings(max_examples=some(25))
@given(st.sampled_from(["cycling/cycling", "cycling/beale"]), rules, st.data())
def test_also_on_problems_that_can_cycle(path, rule, data):
    walk(posed(built_in(path).problem, rule=rule), data)
    walk(built_in(path), data)
