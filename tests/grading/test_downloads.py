"""Bulk downloads and rosters that are easily misread."""

import re
from pathlib import Path

import openpyxl
import pytest

from tests.grading.simulated_students import Machine, csv_rows, download, rows_by_student
from tests.support import CORNER, write_pack
from trainer import TrainerError
from trainer.common import limits
from trainer.grading.roster.roster_file import read_roster

ROSTER = "username,name,ID number\nst01,Student A,1155000001\nst02,Student B,1155000002\n"
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section\nStudent A,101,,st01,1\nStudent B,102,,st02,1\n"
WORKSHEET = "Identifier,Full name,Email address\nParticipant 4,Student A,st01@x.edu\nParticipant 5,Student B,st02@x.edu"
LATE_FILE_NAMES = [
    "Week 3_st01_poging_2027-01-18-21-26-00_w.json",
    "Homework_3_1155000001_attempt_2027-01-18-21-26-00_w.json",
    "team_a_LATE_101_901_w.json",
    "LATE_101_901_w.json",
    "studenta_LATE_101_901_W_st02_attempt_2027-01-15-10-00-00_w.json",
    "team_1_LATE_101_901_w.json",
    "39701-25573 - N0000001 - Student A- 18 January 2027 926 PM - w.json",
    "39701-25573 - N0000001_A_Student_Jan 18, 2027 926 PM_w.json",
    "Student A - Jan 18, 2027 926 PM - w.json",
    "1-2 - Student A - 18 Jan 2027 2126/w.json",
]


@pytest.fixture
def graded(cli):
    def run(uploads, roster=ROSTER, **others):
        """Grades `uploads`, which has the id typed in each file by its name. Returns the scores and the output."""
        pack = write_pack(CORNER, id="p")
        Path("roster.csv").write_text(roster, "utf-8")
        download("all.zip", {name: Machine(typed).play(pack).file(pack) for name, typed in uploads.items()} | others)
        keys = "pack: pack.yaml, submissions: all.zip, due: 2027-01-18 12:00Z, late: 10%"
        Path("c.yaml").write_text(f"kind: course\nroster: roster.csv\nassignments: [{{{keys}}}]")
        out = cli("grade", "c.yaml", "--csv", "g.csv").out
        return [row["p"] for row in rows_by_student("g.csv").values()], out

    return run


@pytest.mark.parametrize("name", [*LATE_FILE_NAMES, "Student A_1_assignsubmission_file/a/b/c/w.json"])
def test_a_file_under_a_classmates_id_does_not_reach_them(graded, name):
    scores, out = graded({name: "st02"}, CANVAS if "_101_" in name else ROSTER)
    assert scores == ["", ""]
    assert out.startswith("Needs you (1)\n! held")
    assert "st01: {accept: true}" in out


@pytest.mark.parametrize("name", LATE_FILE_NAMES)
def test_a_late_file_is_late(graded, name):
    receipt = {"Week 3_st01_poging_2027-01-18-21-26-00.txt": "Naam: Student A"} if "poging" in name else {}
    scores, out = graded({name: "st01"}, CANVAS if "_101_" in name else ROSTER, **receipt)
    assert scores == ["9", ""]
    assert "Needs you" not in out


@pytest.mark.parametrize(
    ("name", "score", "message"),
    [
        ("LATE_anon_aB3xZ_901_w.json", "9", "no uploader is named for 1 of 1 file"),
        ("some other platform/w.json", "10", "no uploader is named for 1 of 1 file, such as w.json"),
        ("1-2 - Student A - Jan 18, 2027 11_30 PM - w.json", "10", "the time of upload cannot be read"),
        ("1-2 - Student A - 18 janv. 2027 21 h 26 - w.json", "10", "the time of upload cannot be read"),
    ],
)
def test_what_cannot_be_checked_is_said_first(graded, name, score, message):
    scores, out = graded({name: "st01"}, CANVAS)
    assert scores == [score, ""]
    assert out.startswith(f"Needs you (1)\n! unchecked: all.zip: {message}")


def test_two_anonymous_uploads_under_one_id_are_held(graded):
    assert graded({"anon_aB3xZ_901_w.json": "st01", "anon_cD4yY_902_w.json": "st01"}, CANVAS)[0] == ["", ""]


@pytest.mark.parametrize(
    "chosen", ["x_st01_attempt_2027-01-01-00-00-00_w.json", "Student A_4_assignsubmission_file_w.json"]
)
def test_a_student_cannot_pass_for_another_by_naming_their_file(graded, chosen):
    uploads = {"studenta_101_901_w.json": "st01", f"studentb_LATE_102_902_{chosen}": "st02"}
    assert graded(uploads, CANVAS)[0] == ["10", "9"]


@pytest.mark.parametrize(
    ("folder", "typed", "scores", "first"),
    [
        ("Student A_4", "typo", ["10", ""], "Student"),
        ("Team A-Student A_4", "typo", ["10", ""], "Student"),
        ("Participant_4", "typo", ["10", ""], "Student"),
        ("Student B_4", "typo", ["", "10"], "Student"),
        ("Team A_4", "typo", ["", "", "10"], "not on the roster"),
        ("Team A_4", "st02@x.edu", ["", ""], "held"),
        ("Team A_4", "st01@x.edu", ["10", ""], "doubt"),
        ("Team A_9", "st02@x.edu", ["", "10"], "doubt"),
    ],
)
def test_moodles_number_counts_only_beside_the_right_name(graded, folder, typed, scores, first):
    found, out = graded({f"{folder}_assignsubmission_file/w.json": typed}, WORKSHEET)
    assert found == scores
    assert out.removeprefix("Needs you (1)\n! ").startswith(first)
    assert ("Moodle's download has no times" in out) == any(scores)


@pytest.mark.parametrize(
    ("uploads", "scores", "message"),
    [
        ({"Robert Ray_2": "cat"}, ["", ""], "held: .*Robert Ray, who may be bob .Bob Ray., handed in as cat"),
        ({"Kit Long_2": "cat", "Jo Short_3": "cat"}, ["", ""], "held: .*no roster tells which of them that is"),
        ({"Robert Ray_2": "bob"}, ["10", ""], "doubt: bob"),
        ({"Katie Ray-Diaz_2": "cat"}, ["", "10"], "doubt: cat"),
        ({"Kit Ray_2": "cat", "Bob Ray_3": "bob"}, ["10", "10"], "doubt: cat"),
        (
            {"Kit Long_2": "cat", "Cat Diaz_3": "cat"},
            ["", "10"],
            "held: .*as cat .Cat Diaz., who has an upload of their",
        ),
    ],
)
def test_an_uploader_whose_name_is_not_on_the_roster(graded, uploads, scores, message):
    files = {f"{folder}_assignsubmission_file/w.json": typed for folder, typed in uploads.items()}
    found, out = graded(files, "id,name\nbob,Bob Ray\ncat,Cat Diaz\n")
    assert found == scores
    assert re.search(f"! {message}", out)


@pytest.fixture
def for_moodle(cli):
    def run(roster, *typed):
        pack = write_pack(CORNER)
        Path("roster.csv").write_text(roster, "utf-8")
        download("in", {f"{n}.json": Machine(student).play(pack).file(pack) for n, student in enumerate(typed)})
        return cli("grade", pack, "in", "--roster", "roster.csv", "--moodle", "m.csv")

    return run


def test_an_import_for_moodle_holds_one_kind_of_id(for_moodle):
    export = "First name,Last name,ID number,Email address\nS,A,001,a@x.edu\nS,B,002,{}\nS,C,,c@x.edu"
    run = for_moodle(export.format("b@x.edu"), "001", "c@x.edu")
    assert csv_rows("m.csv")[1:] == [["a@x.edu", "10"], ["c@x.edu", "10"]]
    assert "holds 'Email address'" in run.err
    run = for_moodle(export.format(""), "001", "c@x.edu")
    assert csv_rows("m.csv")[1:] == [["001", "10"]]
    assert "leaves out c@x.edu (S C)" in run.err


def test_a_worksheet_with_no_emails_gives_no_import(for_moodle):
    run = for_moodle(
        "ID,Vollständiger Name\nTeilnehmer/in501,Student A\nTeilnehmer/in502,Student B", "Teilnehmer/in501"
    )
    assert run.status == 2
    assert "worksheet with no emails" in run.err
    assert not Path("m.csv").exists()


def workbook(**sheets):
    """Writes a workbook with these rows on each sheet. A sheet that is called Old is hidden."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "Old" else "visible"
        for line in lines:
            sheet.append(line)
    book.save("r.xlsx")
    return Path("r.xlsx")


def test_a_workbooks_other_sheets_are_named():
    path = workbook(Old=[["id"], ["zz1"], ["zz2"], ["zz3"]], A=[["id"], ["ab12"], ["cd34"]], B=[["id"], ["ef56"]], C=[])
    roster = read_roster(path)
    assert [member.id for member in roster.members] == ["ab12", "cd34"]
    assert "from its sheet 'A' alone, and not from 'B' or 'Old' (hidden)" in roster.reading_notes.warnings[0]


def test_a_workbook_is_read_to_its_last_row_and_column_or_refused(monkeypatch):
    margin = [None] * 60
    path = workbook(A=[[*margin, "id"], [*margin, "ab12"], *[[]] * 20_000, [*margin, "cd34"]])
    assert [member.id for member in read_roster(path).members] == ["ab12", "cd34"]
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 20_000)
    with pytest.raises(TrainerError, match="limit of 20,000 cells"):
        read_roster(path)
