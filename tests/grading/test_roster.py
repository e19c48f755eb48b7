"""Class lists as platforms and spreadsheets save them."""

from pathlib import Path

import openpyxl
import pytest

from trainer import TrainerError
from trainer.grading.roster.roster_file import read_roster


def roster(text, encoding="utf-8", **options):
    Path("r.csv").write_bytes(text.encode(encoding))
    return read_roster(Path("r.csv"), **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "id,name\n007,Zoë A\n012,Bo B\n",
        "Linear programming, spring;\r\n;\r\nName;Student ID\r\nZoë A; 007 \r\n\r\nBo B;012\r\n",
        "sep=;\nFirst name;Last name;ID number;Email address\nZoë;A;007;z@example.org\nBo;B;012;b@example.org",
        'student_id\tfull name\n"007"\tZoë A\n012\tBo B\n007\tZoë A',
    ],
)
def test_rosters_as_spreadsheets_save_them(text, encoding):
    assert [(member.id, member.name) for member in roster(text, encoding).members] == [
        ("007", "Zoë A"),
        ("012", "Bo B"),
    ]


def test_any_id_in_the_row_finds_the_student():
    found = roster("id,email\n007,Zoe@example.org\n")
    assert found.find("zoe") is found.find(" ZOE@example.org") is found.find("007") is found.members[0]
    assert found.find("7") is None


def test_the_id_column_can_be_named():
    assert roster("Matrikel,id\n55,1\n", id_column="matrikel").members[0].id == "55"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("who,age\nA,3", "--id-column"),
        ("id,name\n", "lists no students"),
        ("id,name\n1,A\n,B", "r.csv:3: the id is missing"),
        ("id,name\n1.23E+11,A", "rounded"),
        ("id,name\n1,A\n1,B", "share the id"),
    ],
)
def test_a_doubtful_roster_is_refused(text, message):
    with pytest.raises(TrainerError, match=message):
        roster(text)


@pytest.mark.parametrize(("name", "encoding"), [("Иванова", "cp1251"), ("李小龙", "gbk"), ("サトウ", "cp932")])
def test_another_code_page_is_not_guessed_at(name, encoding):
    with pytest.raises(TrainerError, match="UTF-8"):
        roster(f"id,name\n1,{name}", encoding)


@pytest.mark.parametrize(
    ("names", "page"),
    [
        (["Słuchacz Początkujący", "Słuchaczka Średnia"], "1250"),
        (["Šťastný Žák", "Pilná Žákyně"], "1250"),
        (["Élève Français", "Schülerin Groß"], "1252"),
    ],
)
def test_a_code_page_is_told_by_its_letters_and_named(names, page):
    found = roster(f"id,name\nab12,{names[0]}\ncd34,{names[1]}", f"cp{page}")
    assert [member.name for member in found.members] == names
    assert f"Windows-{page}" in found.reading_notes.note


BY_LOGIN = [("ab12", "Student A"), ("cd34", "Student B")]
BY_EMAIL = [("ab12@example.edu", "Student A"), ("cd34@example.edu", "Student B")]


@pytest.mark.parametrize(
    ("text", "members"),
    [
        (
            "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
            "#001,#ab12,A,Student,ab12@example.edu,#\n#,#cd34,B,Student,cd34@example.edu,#",
            BY_LOGIN,
        ),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (777)\n    Points Possible,,,,,10.00\n"
            '"A, Student",101,S1,ab12,1,\n"B, Student",102,S2,cd34,1,\n"C, Student",104,,,1,',
            [("ab12", "A, Student"), ("cd34", "B, Student"), ("104", "C, Student")],
        ),
        (
            "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,Week 3 (777)\n    Punkte möglich,,,,,,10.00\n"
            f"A,Student,101,S1,ab12,1,\nB,Student,102,S2,cd34,1,\nKursteilnehmer,Test,199,,{'5f3a' * 10},1,",
            BY_LOGIN,
        ),
        (
            'ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung\n'
            '"Teilnehmer/in501","Student A",ab12@example.edu,Abgegeben,\n'
            '"Teilnehmer/in502","Student B",cd34@example.edu,Abgegeben,',
            BY_EMAIL,
        ),
        (
            "Vorname,Nachname,ID-Nummer,Institution,Abteilung,E-Mail-Adresse\n"
            "Student,A,001,,,ab12@example.edu\nStudent,B,002,,,cd34@example.edu",
            [("001", "Student A"), ("002", "Student B")],
        ),
        ("Kurssi\nRivi;Nimi;Ryhmä;Tunnus\n1;Student A;R1;ab12\n2;Student B;R1;cd34", BY_LOGIN),
        ("氏名,メール\nStudent A,ab12@example.edu\nStudent B,cd34@example.edu", BY_EMAIL),
        ("ab12,Student A\ncd34,Student B", BY_LOGIN),
        ("Matrikelnummer\n0012\n0034", [("0012", ""), ("0034", "")]),
        ("# the evening group\nzoe\nab12", [("zoe", ""), ("ab12", "")]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_ids_are_found_by_what_a_column_holds(text, members):
    assert [(member.id, member.name) for member in roster(text).members] == members


def test_a_workbook_keeps_the_zeros_that_it_shows():
    book = openpyxl.Workbook()
    for row in (["Linear programming"], [], ["Name", "Student ID"], ["Zoë A", 7], ["Bo B", "012"]):
        book.active.append(row)
    book.active["B4"].number_format = "000"
    book.save("r.xlsx")
    assert [(member.id, member.name) for member in read_roster(Path("r.xlsx")).members] == [
        ("007", "Zoë A"),
        ("012", "Bo B"),
    ]
    Path("cut.xlsx").write_bytes(Path("r.xlsx").read_bytes()[:500])
    with pytest.raises(TrainerError, match="not a workbook"):
        read_roster(Path("cut.xlsx"))
