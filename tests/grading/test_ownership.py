"""Whose a file is, rule by rule."""

import pytest

from trainer.grading.grades.ownership import Ownership
from trainer.grading.grades.student_directory import Upload
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.replay import ScoredSubmission
from trainer.grading.submissions.uploaders import Uploader

CANVAS_CELLS = ("a", "b", "c", "d")
ROSTER = Roster(
    [
        Member(
            "st01", "Anna One", other_ids=("a1@example.edu",), accounts={"Canvas": "101"}, canvas_cells=CANVAS_CELLS
        ),
        Member("st02", "Bob Two", other_ids=("b2@example.edu",), accounts={"Canvas": "102"}, canvas_cells=CANVAS_CELLS),
        Member("st03", "Cy Three"),
        Member("st04", "Cy Three"),
        Member("st05"),
    ]
)


def canvas(account, name=""):
    return Uploader("Canvas", account, name)


def moodle(account, name):
    return Uploader("Moodle", account, name)


def by_ids(*ids, platform="Gradescope"):
    return Uploader(platform, ids[0], ids=ids)


def credits(*files, roster=ROSTER, aliases=None):
    """For each file, how it is credited and to which id.

    A file is given as its uploader, the id that was typed, and any ids that its problems were made for.
    """
    ownership = Ownership(roster, aliases or {}, [Upload(uploader, typed) for uploader, typed, *_ in files])
    found = []
    for uploader, typed, *made_for in files:
        credit = ownership.credit(uploader, ScoredSubmission(typed, made_for=tuple(made_for)))
        found.append((outcome(credit), credit.member.id if credit.member else None))
    return found


def outcome(credit):
    if credit.held_because:
        return "held"
    if credit.warning:
        return "warning"
    return "note" if credit.note else ""


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ([(None, "ST01")], [("", "st01")]),
        ([(None, "stranger")], [("", "stranger")]),
        ([(canvas("101", "Someone Else"), "st01")], [("", "st01")]),
        ([(canvas("101"), "typo")], [("note", "st01")]),
        ([(canvas("101"), "st02")], [("held", "st01")]),
        ([(canvas("101"), "st01", "st02")], [("held", "st01")]),
        ([(canvas("101"), "st01", "typo")], [("note", "st01")]),
        ([(None, "st01", "a1@example.edu")], [("", "st01")]),
        # Canvas's numbers last, so another account is another person, whatever its name.
        ([(canvas("999", "Anna One"), "st01")], [("held", None)]),
        ([(canvas("999", "Cy Three"), "st03")], [("warning", "st03")]),
        ([(canvas("101"), "st01"), (canvas("999", "Anna One"), "st01")], [("", "st01"), ("held", None)]),
        ([(moodle("1", "Anna One"), "typo")], [("note", "st01")]),
        ([(moodle("1", "Annie"), "st01")], [("warning", "st01")]),
        ([(moodle("1", "Annie"), "st05")], [("", "st05")]),
        ([(moodle("1", "Annie"), "stranger")], [("", "stranger")]),
        ([(moodle("1", "Cy Three"), "st04")], [("warning", "st04")]),
        ([(moodle("1", "Cy Three"), "st04"), (moodle("2", "Cy Three"), "st03")], [("", "st04"), ("", "st03")]),
        ([(Uploader("Brightspace", "1", "Cy Three", ("st04",)), "st04")], [("", "st04")]),
        ([(moodle("1", "Team A-Bob Two"), "st01")], [("held", "st02")]),
        ([(moodle("1", "Cy Three"), "st01")], [("warning", "st01")]),
        ([(moodle("1", "Anna One"), "st01"), (moodle("2", "Eve"), "st01")], [("", "st01"), ("held", None)]),
        ([(moodle("1", "ST-05"), "st05"), (moodle("2", "Eve"), "st05")], [("", "st05"), ("held", None)]),
        ([(moodle("1", "Dee"), "st05"), (moodle("2", "Eve"), "st05")], [("held", None), ("held", None)]),
        ([(moodle("1", "Dee"), "st05"), (canvas("2", "Eve"), "st05")], [("", "st05"), ("", "st05")]),
        ([(by_ids("nobody", "b2@example.edu"), "st02")], [("", "st02")]),
        ([(by_ids("nobody"), "st02")], [("held", None)]),
    ],
)
def test_with_a_roster(files, expected):
    assert credits(*files) == expected


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ([(by_ids("7", "a@x.edu"), "A@x.edu")], [("", "a@x.edu")]),
        ([(by_ids("7", "a@x.edu"), "typo")], [("note", "7")]),
        ([(by_ids("7", "a@x.edu"), "7"), (by_ids("8"), "a@x.edu")], [("", "7"), ("held", "8")]),
        ([(by_ids("7", "3_7", platform="Blackboard"), "7"), (None, "3_7")], [("", "7"), ("", "3_7")]),
        ([(by_ids("7", platform="Brightspace"), "ab")], [("", "ab")]),
        ([(None, "ab", "cd")], [("note", "ab")]),
        ([(None, "ab", "cd"), (None, "cd")], [("held", "ab"), ("", "cd")]),
    ],
)
def test_without_a_roster(files, expected):
    assert credits(*files, roster=None) == expected


def test_an_alias_is_followed():
    assert credits((None, "Old"), roster=None, aliases={"old": "new"}) == [("", "new")]


@pytest.mark.parametrize(
    ("uploader", "who"), [(canvas("101"), "st01 (Anna One)"), (moodle("9", "Eve"), "Moodle user Eve"), (None, "st01")]
)
def test_a_held_file_says_who_handed_it_in(uploader, who):
    ownership = Ownership(ROSTER, aliases={}, uploads=[Upload(uploader, "st01")])
    credit = ownership.credit(uploader, ScoredSubmission("st01", made_for=("st02",)))
    assert credit.held_because.startswith(who)
