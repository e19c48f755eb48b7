"""Whose a file is, rule by rule."""

import pytest

from trainer.grading.grades.ownership import Register
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.replay import Replayed
from trainer.grading.submissions.uploaders import Uploader

ROW = ("a", "b", "c", "d")
ROSTER = Roster(
    [
        Member("st01", "Anna One", ("a1@example.edu",), {"Canvas": "101"}, ROW),
        Member("st02", "Bob Two", ("b2@example.edu",), {"Canvas": "102"}, ROW),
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
    return Uploader(platform, ids[0], "", ids)


def credits(*files, roster=ROSTER, aliases=None):
    """Each file is its uploader, the id that was typed, and any ids that its problems were made for."""
    replays = [(uploader, Replayed(typed, tuple(others), None, (), (), (), b"")) for uploader, typed, *others in files]
    register = Register(roster, aliases or {}, replays)
    found = [register.credit(*each) for each in replays]
    return [
        ("held" if c.held else "doubt" if c.doubt else "note" if c.note else "", c.member and c.member.id)
        for c in found
    ]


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
        ([(canvas("999", "Cy Three"), "st03")], [("doubt", "st03")]),
        ([(canvas("101"), "st01"), (canvas("999", "Anna One"), "st01")], [("", "st01"), ("held", None)]),
        ([(moodle("1", "Anna One"), "typo")], [("note", "st01")]),
        ([(moodle("1", "Annie"), "st01")], [("doubt", "st01")]),
        ([(moodle("1", "Annie"), "st05")], [("", "st05")]),
        ([(moodle("1", "Annie"), "stranger")], [("", "stranger")]),
        ([(moodle("1", "Cy Three"), "st04")], [("doubt", "st04")]),
        ([(moodle("1", "Cy Three"), "st04"), (moodle("2", "Cy Three"), "st03")], [("", "st04"), ("", "st03")]),
        ([(Uploader("Brightspace", "1", "Cy Three", ("st04",)), "st04")], [("", "st04")]),
        ([(moodle("1", "Team A-Bob Two"), "st01")], [("held", "st02")]),
        ([(moodle("1", "Cy Three"), "st01")], [("doubt", "st01")]),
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
    replayed = Replayed("st01", ("st02",), None, (), (), (), b"")
    assert Register(ROSTER, {}, [(uploader, replayed)]).credit(uploader, replayed).held.startswith(who)
