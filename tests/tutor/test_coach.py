from fractions import Fraction

import pytest

from tests.support import built_in, solution
from trainer.storage.current_drill import next_drill
from trainer.storage.session import Session
from trainer.teaching.coach.drills import choose_drill, drill_exercise
from trainer.teaching.coach.skills import Evidence, masteries
from trainer.teaching.registry import DRILLS, MISTAKES
from trainer.view.mastery import Mastery


def leaving(key, counts):
    """A student who takes the row with the least key among those that they think count."""

    def choose(question):
        if question.ask == "leave":
            tableau = question.tableau
            rows = [(tableau.rhs(i), tableau.entry(i, question.entering), tableau.row_name(i)) for i in tableau.rows]
            return min((row for row in rows if counts(*row[:2])), key=lambda row: key(*row[:2]), default=[None])[-1]
        return None

    return choose


def entering(choose):
    return lambda question: choose(question.tableau) if question.ask == "enter" and question.tableau.improving else None


HABITS = {
    "divides by negative entries": leaving(lambda b, a: b / a, lambda b, a: a != 0),
    "ignores the entries' signs": leaving(lambda b, a: b / abs(a), lambda b, a: a != 0),
    "takes the smallest right-hand side": leaving(lambda b, a: b, lambda b, a: a > 0),
    "takes the biggest entry": leaving(lambda b, a: -a, lambda b, a: a > 0),
    "skips a ratio of zero": leaving(lambda b, a: b / a, lambda b, a: a > 0 and b > 0),
    "reads b/0 as 0": leaving(lambda b, a: b / a if a else 0, lambda b, a: a >= 0),
    "takes the largest cost of either sign": entering(lambda t: t.name(max(t.columns, key=lambda j: abs(t.rate(j))))),
    "stops when only slacks improve": entering(
        lambda t: "optimal" if min(t.improving) >= len(t.form.problem.variables) and t.phase == 2 else None
    ),
}


@pytest.mark.parametrize("habit", HABITS)
def test_a_student_with_one_misconception_keeps_meeting_its_trap(store, habit):
    store.database.run("PRAGMA synchronous = OFF")
    caught = []
    for _ in range(25):
        session = Session(store, next_drill(store))
        while question := session.attempt.question:
            if not session.answer(HABITS[habit](question) or question.solution).feedback.correct:
                session.answer(question.solution)
        caught.append(bool(session.attempt.mistakes))
    assert sum(caught[5:]) >= 0.7 * len(caught[5:])


@pytest.mark.parametrize("name", DRILLS)
def test_every_drill_can_be_set(name):
    assert len({drill_exercise(name, "", "", number).problem for number in range(1, 4)}) == 3


def test_every_kind_of_mistake_has_a_trap():
    assert set(MISTAKES) - {code for trap in DRILLS.values() for code in trap.codes} == {"against-rule", "wrong-answer"}


def test_an_old_mistake_fades():
    slip, fine = Evidence(["ratio-test"], "zero-pivot", True), Evidence(["entering"], "correct", True)
    assert choose_drill([slip, fine], 1) == ("zero", "Chosen because you pivoted on a zero, once lately.")
    assert choose_drill([slip, *[fine] * 60], 1)[1].startswith("No weak spot")


def test_mastery_counts_first_tries_by_skill(store):
    session = Session(store, built_in("degeneracy/degenerate"))
    for answer in ["x2", "x1", "x6", "x5", "hint", "x2", "x6"]:
        session.answer(answer)
    results = {each.skill: list(each.results) for each in masteries(store.skill_evidence()) if each.results}
    assert results == {skill: [False, skill in ("ratio-test", "ties")] for skill in results if skill != "rule"} | {
        "rule": [False, False]
    }
    assert set(results) == {"entering", "rule", "ratio-test", "ties"}


def test_mastery_shows_how_it_has_moved():
    mastery = Mastery("ties", "Ties", (False,) * 9 + (True,) * 11)
    assert (mastery.before, mastery.now) == (Fraction(1, 10), 1)


def test_the_commands(cli, store):
    first = cli("drill", "--json", lines=["optimal"]).records[0]
    assert "common pitfall" in first["intro"]
    resumed = cli("drill", "--json", lines=solution(next_drill(store))).records
    assert (resumed[0]["mistakes"], resumed[-1]["ask"]) == (1, "done")
    assert "Chosen because you called it optimal too early" in cli("drill", "--plain").out
    assert {"skill": "optimal", "tries": 2, "mastery": 0.5, "before": None} in cli("coach", "--json").records
    assert "The ratio test" in cli("coach").out
