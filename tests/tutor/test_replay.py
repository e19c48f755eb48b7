"""Saved answers, replayed after a correction or an upgrade."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

from tests.grading.simulated_students import Machine
from tests.support import CORNER, built_in, carried_over, exercise, generated, play, replayed, write_pack
from tests.tutor.test_hard_cases import EDGE, EDGE_CORNERS, EMPTY, FREE, HOURS, ONE_ROW, ZERO_ROW, dual, on_last
from trainer import load_pack
from trainer.grading.scoring.replay import Scorer
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.session import Session
from trainer.teaching.tutor.attempt import FIRST_RULES, RULES, Answer
from trainer.teaching.tutor.replay import replay
from trainer.teaching.tutor.versions import version_saved

YES = {"question": "So?", "options": ["yes", "no"], "answer": "yes"}


def quiz(*answers):
    return exercise(parts=[{"question": "Which?", "options": ["a", "b", "c"], "answer": each} for each in answers])


def test_an_answer_is_saved_with_its_part():
    attempt = play(quiz("a", "b", "c"), "b a skip hint 3")
    assert attempt.answers == (("b", 1), ("a", 1), ("skip", 2), ("hint", 3), ("c", 3))


@pytest.mark.parametrize(
    ("keys", "scores"),
    [("abc", [4, 5, 5]), ("bbc", [5, 5, 5]), ("cbc", [0, 5, 5]), ("aac", [4, 0, 5]), ("abb", [4, 5, 0])],
)
def test_a_corrected_key_changes_that_part_alone(keys, scores):
    saved = play(quiz(*"abc"), "b a b c").answers
    attempt = replay(quiz(*keys).with_settings(points=Fraction(15)), saved)
    assert [part.score for part in attempt.parts] == scores and attempt.answers == saved


def test_no_mark_hides_in_an_answers_text():
    own = exercise(parts=[{"question": "And?", "options": ["optimal", "also optimal"], "answer": "also optimal"}, YES])
    attempt = play(own, ["also optimal", "yes"])
    assert attempt.score == replayed(attempt).score == carried_over(own, attempt.lines).score == 10
    level = play(exercise(maximize="x1 + x2", subject_to=["x1 + x2 <= 4"]), "x1 x3 x2 x1 optimal")
    assert level.lines == ("x1", "x3", "x2", "x1", "optimal") and replayed(level).stage.result.solution["x2"] == 4


def then_a_question(keys):
    return exercise(**{**keys, "parts": [*keys["parts"], YES]}, points=10 * len(keys["parts"]) + 10)


@pytest.mark.parametrize(
    ("keys", "lines", "then", "now"),
    [
        # What passed then keeps its points.
        (ONE_ROW, ["min 4y1; y1 >= 2"], 10, 10),
        (ONE_ROW, ["min -4y1; y1 <= -2; y1 <= 0"], 10, 10),
        (ONE_ROW, ["min 4y1; y1 >= 1", "min 4y1; y1 >= 2"], 8, 8),
        ({**ONE_ROW, "maximize": "2x1 + x2 + 7"}, ["min 4y1; y1 >= 2"], 10, 10),
        (
            {**ONE_ROW, "subject_to": ["x1 - x2 <= 1"]},
            ["min y1; y1 >= 2; y1 <= -3", "min y1; y1 >= 2; y1 <= -1; y1 >= 0"],
            8,
            8,
        ),
        (EMPTY, ["min x; x <= -1"], 10, 10),
        (HOURS, ["max 3x + 2y; x + y + junk <= 10; x <= 6; y <= 6"], 10, 10),
        (on_last("shadow-prices"), ["0 0"], 10, 10),
        (on_last({"rhs-range": 1}), ["0 inf"], 10, 10),
        (EDGE, [EDGE_CORNERS, "(0,4)", "0 4"], 20, 20),
        ({**CORNER, "parts": [{"change": {"costs": {"x1": 0}}}]}, ["no", "yes"], 8, 8),
        # What was charged then, and is right or a slip of the pen, is refunded.
        (on_last("shadow-prices"), ["2 1", "0 0"], 8, 10),
        (on_last("shadow-prices"), ["2 1", "skip"], 0, 10),
        ({**FREE, "parts": [{"rhs-range": 1}]}, ["-inf inf", "0 inf"], 8, 10),
        (EDGE, [EDGE_CORNERS, "(0,4)", "3 1", "0 4"], 18, 20),
        (HOURS, ["max 3x + 2y; x + y <= 10 hours; x <= 6; y <= 6", "max 3x + 2y; x + y <= 10; x, y <= 6"], 8, 10),
        (HOURS, ["max 3x + 2y; x + y <= 10; 0 <= x, y <= 6", "max 3x + 2y; x + y <= 10; x, y <= 6"], 8, 10),
    ],
)
def test_an_attempt_of_the_first_rules_loses_nothing_and_keeps_its_place(keys, lines, then, now):
    attempt = carried_over(then_a_question({key: keys[key] for key in keys if key != "id"}), [*lines, "no", "yes"])
    assert attempt.finished and attempt.lines == (*lines, "no", "yes")
    assert attempt.score - 8 == now >= then


def test_a_move_that_was_once_wrong_is_refunded_and_not_followed():
    lines = ["keep", "keep", "negate", "surplus", "yes", "no", "slack", "no", "yes", "no"]
    assert carried_over(exercise(**ZERO_ROW), lines).score == 10


def test_an_old_attempt_goes_on_with_todays_verdicts_and_without_fines():
    own = exercise("exam", **{**ONE_ROW, "parts": [YES, "write-dual", YES]}, points=15)
    attempt = carried_over(own, ["yes"])
    for line in ("min 4y1; y1 >= 2", "min 4y1; y1 >= 2; y1 >= 1", "no", "yes"):
        attempt = attempt.answer(line)
    assert [answer.part for answer in attempt.answers] == [None, 2, 2, 3, 3]
    assert attempt.score == replayed(attempt).score == 5 + 4 + 4


HELPED = {
    "id": "e",
    "variables": {"x": "km"},
    "minimize": "3u + 5v + w",
    "subject_to": ["x <= 12", "u >= x - 2", "v >= 7 - x", "w >= 2x - 9"],
    "arithmetic": ["solution"],
    "parts": ["pivots"],
}
OLD_ORDERS = {
    "bfe320f08a940ba3": "9/2 5/2 5/2 0 20",
    "c5e4b44f74fb0142": "9/2 0 5/2 5/2 20",
    "cb350be8702741f7": "9/2 5/2 0 5/2 20",
}
"""As they were saved under three hash seeds: each fingerprint, and the solution in its order of the helpers."""


def old_work(fingerprint, steps=None):
    lines = ["x", "s2", "u", "s4", "optimal", OLD_ORDERS[fingerprint]]
    return SubmittedAttempt("e", fingerprint, tuple(map(Answer, lines[:steps])), rules=FIRST_RULES)


@pytest.mark.parametrize("fingerprint", OLD_ORDERS)
def test_work_counts_under_any_old_order_of_the_helpers(fingerprint):
    pack = load_pack(write_pack(HELPED, id="p", format=2))
    (mark,) = Scorer(pack).replay(Submission("p", "ada", (old_work(fingerprint),))).attempts
    assert mark.score == 10
    assert version_saved(pack.exercises, "0" * 16, FIRST_RULES) is None


@pytest.mark.parametrize(("helpers", "found"), [("abcdefg", False), ("abcdefghi", True)])
def test_where_the_orders_are_too_many_to_try_old_work_is_played_in_todays(helpers, found):
    own = exercise(variables={"x": "km"}, minimize=" + ".join(["x", *helpers]), subject_to=["x <= 12"])
    assert bool(version_saved([own], "0" * 16, FIRST_RULES)) == found
    assert version_saved([own], "0" * 16, RULES) is None


def test_a_storys_work_counts_under_either_old_order():
    well = built_in("modelling/well").for_student("ada")
    versions = [version_saved([well], each, FIRST_RULES) for each in ("5b4143ef57de4d09", "ba2f91ce22bb8a2f")]
    assert [each.problem.variables for each in versions] == [("x", "u", "v"), ("x", "v", "u")]


def test_an_exam_that_was_begun_again_because_its_work_had_vanished_counts_at_its_best(cli):
    (own,) = load_pack(pack := write_pack(HELPED, id="p", format=2, mode="exam")).exercises
    machine, (first, second, _) = Machine("ada"), OLD_ORDERS
    for work in (old_work(first, 2), old_work(second), old_work(second, 1)):
        saved = machine.store.begin_attempt(own, 1)
        query = "UPDATE attempts SET fingerprint = ?, rules = 1 WHERE id = ?"
        machine.store.database.run(query, work.fingerprint, saved.id)
        for answer in work.answers:
            machine.store.append_answer(saved, answer, [], "correct")
    session = Session(machine.store, own)
    assert ExerciseProgress(machine.store, own).score == session.attempt.score == 10 and not session.repeatable
    Path("ada.json").write_text(machine.file(pack))
    assert cli("grade", pack, "ada.json", "--json").records[0]["score"] == 10


LEVEL = {"id": "e", "maximize": "x1 + x2", "subject_to": ["x1 + x2 <= 4"]}


@pytest.mark.parametrize(
    ("keys", "mode", "lines", "version"),
    [
        (LEVEL, "practice", "x3 hint x1 x3 optimal", 1),
        (LEVEL, "exam", "x3 x1 x3 optimal", 1),
        (LEVEL, "practice", "x1 x3 x2 x1 optimal", 2),
        (LEVEL, "practice", "x1 x3 x2 undo optimal", 2),
        ({**LEVEL, "parts": ["pivots"]}, "practice", "x1", 2),
        ({**LEVEL, "kind": "bases"}, "practice", "no", 1),
        ({**LEVEL, "kind": "bases"}, "exam", "no", 2),
        ({key: value for key, value in HELPED.items() if key != "parts"}, "practice", "x", 2),
        ({**on_last("pivots"), "id": "e", "parts": []}, "practice", "optimal", 2),
    ],
)
def test_a_file_that_an_earlier_release_would_score_otherwise_has_a_new_format(keys, mode, lines, version):
    machine, pack = Machine("ada"), write_pack(keys, mode=mode)
    session = Session(machine.store, load_pack(pack).exercises[0])
    for line in lines.split():
        session.answer(line)
    text = machine.file(pack)
    assert json.loads(text)["format"] == version
    assert Scorer(load_pack(pack))(text.encode()).attempts[0].score == session.attempt.score


def test_so_has_one_whose_problems_were_made_for_another_id():
    pack = write_pack(generated())
    assert json.loads(Machine("ada").play(pack).correct_id("bob").file(pack))["format"] == 2


@pytest.mark.parametrize(
    ("details", "said"), [({"rules": 3}, "Upgrade"), ({"parts": [0]}, "'parts'"), ({"parts": [True]}, "'parts'")]
)
def test_a_file_with_strange_details_is_rejected(details, said):
    record = json.loads(Machine("ada").play(pack := write_pack(CORNER)).file(pack))
    record["exercises"][0]["details"][0] |= details
    assert said in Scorer(load_pack(pack))(json.dumps(record).encode())


def test_without_details_the_format_tells_the_rules():
    pack = load_pack(write_pack({"id": "e", **ONE_ROW}))
    entry = {"id": "e", "fingerprint": pack.exercises[0].fingerprint, "attempts": [["min 4y1; y1 >= 2"]]}
    file = {"kind": "simplex-trainer submission", "pack": "pack", "student": "ada", "exercises": [entry]}
    scores = [Scorer(pack)(json.dumps({**file, "format": each}).encode()).attempts[0].score for each in (1, 2)]
    assert scores == [10, 0]


UNPRICED = dual("2x1 + x2", "x1 + x2 <= 4", "x1 - x2 <= 0")
"""The cost of y2 is 0, so it does not tell the convention."""


@pytest.mark.parametrize(
    ("line", "score"),
    [
        ("min 4y1; y1 + y2 >= 2; y1 - y2 >= 1; y1 >= 1", 10),
        ("min 4y1; y1 - y2 >= 2; y1 + y2 >= 1; y1 >= 1; y2 <= 0", 10),
        ("min 4y1; y1 - y2 >= 2; y1 + y2 >= 1; y1 >= 1; y2 free; 2y2 <= 0", 10),
        ("max 4y1; -y1 + y2 >= 2; -y1 - y2 >= 1; y1 <= -1; y1 <= 0", 10),
        ("min 4y1; y1 + 2y2 >= 2; y1 - 2y2 >= 1; y1 >= 1", 0),
        ("min 4y1; y1 - 2y2 >= 2; y1 + 2y2 >= 1; y1 >= 1; y2 <= 0", 0),
    ],
)
def test_an_old_dual_with_the_right_region_keeps_its_points_in_any_convention(line, score):
    own = exercise(**UNPRICED)
    assert carried_over(own, [line]).score == score and play(own, [line]).feedback.correct is False


def test_an_old_line_that_is_no_answer_is_not_kept():
    assert carried_over(quiz("a", "b"), ["junk", "a"]).lines == ("a",)


@pytest.mark.parametrize(
    ("mode", "fingerprints", "noted"),
    [("exam", "own old", True), ("exam", "own", False), ("exam", "old", False), ("practice", "own old", False)],
)
def test_an_exam_that_was_also_played_on_another_version_is_noted(mode, fingerprints, noted):
    pack = load_pack(write_pack(CORNER, mode=mode))
    known = {"own": pack.exercises[0].fingerprint, "old": "0" * 16}
    work = tuple(SubmittedAttempt("corner", known[each], (Answer("x2", 1),)) for each in fingerprints.split())
    notes = Scorer(pack)(Submission("pack", "ada", work)).notes
    assert notes == (("corner: also played on another version of the exercise, which does not count",) if noted else ())


@pytest.mark.parametrize(
    ("others", "accepted"), [([], True), ([("second", "0" * 16)], False), ([("stranger", "0" * 16)], False)]
)
def test_a_renamed_pack_is_known_only_if_all_its_work_fits(others, accepted):
    pack = load_pack(write_pack(CORNER, {**CORNER, "id": "second"}))
    played = [("corner", pack.exercises[0].fingerprint), *others]
    work = tuple(SubmittedAttempt(key, fingerprint, (Answer("x2", 1),)) for key, fingerprint in played)
    assert isinstance(Scorer(pack)(Submission("pack-mine", "ada", work)), str) != accepted


def test_the_first_five_strange_exercises_are_named():
    work = tuple(SubmittedAttempt(key, "", (Answer("x2", 1),)) for key in "abcdef")
    (note,) = Scorer(load_pack(write_pack(CORNER)))(Submission("pack", "ada", work)).notes
    assert note == "'a', 'b', 'c', 'd', 'e': not in this pack, so not counted"


def test_the_earlier_pages_are_those_of_every_part_that_is_over():
    assert len(play(quiz(*"abc"), "a b").history) == 2
