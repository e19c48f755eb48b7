"""In an exam, a guess among choices gains nothing on average."""

from collections import Counter
from fractions import Fraction
from itertools import permutations

import pytest

from tests.support import THOROUGH, attempt_record, built_in, exercise, play, solution, write_pack
from trainer.grading.scoring.attempt_explanation import attempt_lines
from trainer.storage.pack_library import PackLibrary
from trainer.teaching.packs.catalog import open_pack
from trainer.teaching.tutor.guessing import guessing_share

SUM = {"question": "2 + 2?", "answer": 4, "points": 20}
CORNERED = {"maximize": "2x1 + x2", "subject_to": ["x1 + x2 <= 4", "x1 <= 3"]}
"""Its only optimum is (3, 1), with the prices 1 and 1."""


def choice(options, answer="a", points=6):
    return {"question": "Which?", "options": list(options), "answer": list(answer), "points": points}


def until_right(attempt, guesses):
    for guess in guesses:
        if (attempt := attempt.answer(guess)).finished:
            break
    return attempt


@pytest.mark.parametrize(("options", "answer"), [("ab", "a"), ("abc", "a"), ("abcd", "a"), ("abcd", "ab")])
def test_no_way_of_trying_the_options_pays(options, answer):
    before = play(exercise("exam", parts=[SUM, choice(options, answer)]), ["4"])
    orders = list(permutations(options))
    for tries in range(1, len(options) + 1):
        mean = sum(until_right(before, order[:tries]).score - 20 for order in orders) / len(orders)
        assert mean == 0


@pytest.mark.parametrize(
    ("mode", "lines", "score", "worth"),
    [
        ("exam", "4 a", 26, 26),
        ("exam", "4 b", 18, 18),
        ("exam", "4 b b a", 18, 18),
        ("exam", "4 b c d a", 18, 18),
        ("exam", "4 b skip", 18, 18),
        ("exam", "4 skip", 20, 20),
        ("exam", "skip b c d a", 0, 0),
        ("exam", "5 4 a", 22, 22),
        ("practice", "4 b a", Fraction(124, 5), Fraction(124, 5)),
    ],
)
def test_what_a_wrong_choice_costs(mode, lines, score, worth):
    attempt = play(exercise(mode, parts=[SUM, choice("abcd")]), lines)
    assert (attempt.score, attempt.worth) == (score, worth)


@pytest.mark.parametrize(
    ("part", "lines", "score"),
    [
        ("other-optimum", ["none"], 6),
        ("other-optimum", ["0 0", "none"], Fraction(24, 5)),
        ({"certify": [3, 1]}, ["none", "1 2", "improvable", "1 1"], 2),
        ({"certify": [3, 1]}, ["infeasible"], -2),
        ({"certify": [3, 1]}, ["1"], Fraction(-2, 3)),
        ({"change": {"rhs": {1: 5}}}, ["yes"], 3),
        ({"change": {"rhs": {1: 5}}}, ["no", "yes"], -3),
        ({"change": {"rhs": {1: 5}}}, ["no", "yes", "3 2 8"], 0),
        ("pivots", ["x3", "x1", "x4", "x2", "x3", "optimal"], Fraction(24, 5)),
    ],
)
def test_the_fine_is_counted_in_the_parts_own_answers(part, lines, score):
    part = {**({part: None} if isinstance(part, str) else part), "points": 6}
    assert play(exercise("exam", **CORNERED, parts=[SUM, part]), ["4", *lines]).score == 20 + score


def test_one_slip_among_many_choices_costs_a_fifth_as_before():
    own = exercise("exam", **CORNERED, kind="standard-form")
    assert play(own, ["split", *solution(own)]).score == 8


def test_the_risk_is_told_beforehand_and_the_fine_afterwards():
    own = exercise("exam", parts=[SUM, choice("ab")])
    assert "warning" not in attempt_record(play(own)) | attempt_record(play(exercise(parts=[choice("ab")])))
    assert "below 0" in attempt_record(play(own, "4"))["warning"]
    lines = [" ".join(line.split()) for line in attempt_lines(play(own, "skip b a"))]
    assert lines[-4:] == [
        "Wrong choices cost, beyond that −10.8",
        "Score −6",
        "",
        "No exercise scores below 0 6",
    ]


@pytest.mark.parametrize(
    ("parts", "share"),
    [
        ([choice("ab")], Fraction(1, 2)),
        ([choice("abcd", "d")], Fraction(1, 4)),
        ([SUM, choice("ab", points=20)], Fraction(1, 4)),
        ([SUM, {"question": "1 - 1?", "answer": 0, "points": 20}], Fraction(9, 20)),
        ([SUM], 0),
    ],
)
def test_blind_play_reaches_every_part(parts, share):
    """With four options, a quarter of the students are right at once."""
    assert guessing_share(exercise("exam", parts=parts)) == share


def test_blind_play_finds_an_answer_that_is_the_same_for_all(cli):
    keys = {"generate": {"variables": 2, "constraints": 2}, "parts": [{"cost-range": "x1"}, "other-optimum"]}
    assert guessing_share(exercise("exam", format=2, **keys)) >= Fraction(1, 2)
    assert (
        "let what is right differ" in cli("check", write_pack({"id": "e", **keys}, mode="exam", format=2, id="p")).out
    )


@pytest.mark.parametrize("name", ["methods-exam", "course-exam"])
def test_blind_play_earns_at_most_a_tenth_of_a_built_in_exam(name):
    pack = open_pack(name)
    earned = sum(each.points * guessing_share(each, 96 if THOROUGH else 12) for each in pack.exercises)
    assert earned <= pack.points / 10


@pytest.mark.parametrize(("name", "skips"), [("plans", 1), ("what-if", 3), ("proof", 0)])
def test_the_right_choice_differs_between_students(name, skips):
    own = built_in(f"course-exam/{name}")
    answers = Counter(play(own.for_student(f"s{n}"), ["skip"] * skips).question.solution for n in range(30))
    assert len(answers) > 1 and max(answers.values()) <= 20


def test_a_retired_pack_is_listed_only_for_one_who_has_worked_on_it(cli, store):
    def listed():
        ids = [line["id"] for line in cli("list", "--json").records]
        assert ids == list(PackLibrary(store).titles)
        return {"mock-exam", "final-exam", "methods-exam"}.intersection(ids)

    assert listed() == {"methods-exam"}
    cli("play", "final-exam", "proof", "--json", "--student", "ada", lines=["skip"])
    store.identify("ada")
    assert listed() == {"methods-exam", "final-exam"}


def test_submit_says_that_an_unfinished_exam_is_not_in_its_score(cli):
    pack = write_pack({"id": "e", "parts": [SUM, choice("ab")]}, mode="exam", format=2, id="p")
    cli("play", pack, "e", "--json", "--student", "ada", lines=["4"])
    assert "0/26 points. The grade will add what you have earned in 1 unfinished exercise." in cli("submit", pack).out
    cli("play", pack, "e", "--json", lines=["a"])
    assert "26/26 points. Hand in" in cli("submit", pack).out


def test_every_set_of_rows_is_a_guess():
    question = play(exercise("exam", **CORNERED, parts=[{"certify": [3, 1]}])).question
    assert question.guesses == ("none", "infeasible", "1", "2", "1 2")


@pytest.mark.parametrize(
    ("rows", "lines", "fine"),
    [
        (["x1 <= 4"], [], Fraction(1, 3)),
        (["x1 <= 4"], ["keep", "negate"], Fraction(1, 2)),
    ],
)
def test_a_decision_is_fined_by_the_number_of_its_options(rows, lines, fine):
    question = play(exercise("exam", maximize="x1", subject_to=rows, kind="standard-form"), lines).question
    assert question.fine_for("any") == fine


def test_options_that_are_right_too_or_cost_nothing_are_no_wrong_choices():
    def fine(bound):
        return play(exercise("exam", **CORNERED, kind="standard-form", bounds=[bound])).question.fine_for("any")

    assert fine("x1 >= 1") == Fraction(1, 2)  # To keep it works, with an extra row.
    assert fine("-inf <= x1 <= 5") == 2  # To split and to negate are right, and a shift costs nothing.


@pytest.mark.parametrize(("limit", "point"), [(4, "x1 = 3, x2 = 1"), (5, "x1 = 3, x2 = 2"), (6, "x1 = 3, x2 = 0")])
def test_the_point_to_certify_stays_the_same(limit, point):
    """It is the corner before the optimum if the right-hand sides add up to a multiple of 3."""
    own = exercise(maximize="2x1 + x2", subject_to=[f"x1 + x2 <= {limit}", "x1 <= 3"], parts=["certify"])
    assert point in play(own).question.prompt
