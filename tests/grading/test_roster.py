from pathlib import Path

import pytest

from trainer import TrainerError
from trainer.grading.roster import read_roster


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
    assert [(m.id, m.name) for m in roster(text, encoding).members] == [("007", "Zoë A"), ("012", "Bo B")]


def test_any_id_in_the_row_finds_the_student():
    found = roster("id,email\n007,Zoe@example.org\n")
    assert found.find("zoe") is found.find(" ZOE@example.org") is found.find("007") is found.members[0]
    assert found.find("7") is None


def test_the_id_column_can_be_named():
    assert roster("Matrikel,id\n55,1\n", id_column="matrikel").members[0].id == "55"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("who,age\nA,3", "--id-column"),
        ("id,name\n", "lists no students"),
        ("id,name\n1,A\n,B", "r.csv:3: the id is missing"),
        ("id,name\n1.23E+11,A", "rounded"),
        ("id,name\n1,A\n1,B", "share the id"),
    ],
)
def test_a_doubtful_roster_is_refused(text, said):
    with pytest.raises(TrainerError, match=said):
        roster(text)


@pytest.mark.parametrize(("name", "encoding"), [("Иванова", "cp1251"), ("李小龙", "gbk"), ("サトウ", "cp932")])
def test_another_code_page_is_not_guessed_at(name, encoding):
    with pytest.raises(TrainerError, match="line 2 is in neither UTF-8 nor Windows-1252"):
        roster(f"id,name\n1,{name}", encoding)
