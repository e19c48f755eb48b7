"""No new class is started where an old one was meant."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.server.serving import give, grades
from trainer.view.exercise import Place

CLASS = Path("course-data/class.sqlite3")


@pytest.fixture
def backup(served):
    give(served.serve().backend(), Place("week", "corner"), "x2 x4 optimal")
    data = served.instructor().get("/class/download", kind="backup").data
    served.stop()
    shutil.rmtree("course-data")
    Path("course-data").mkdir()
    return data


def refusals(cli):
    before = {file: file.read_bytes() for file in CLASS.parent.iterdir()}
    runs = [
        cli("grade", "course.yaml"),
        cli("grade", "week.yaml", "course-data"),
        cli("serve", "course.yaml", "--url", "?"),
    ]
    assert before == {file: file.read_bytes() for file in CLASS.parent.iterdir()}
    assert len({run.err for run in runs}) == 1
    assert {run.status for run in runs} == {2}
    return runs[0].err


@pytest.mark.parametrize("name", ["class (1).sqlite3", "class.sqlite3.bak", "backup.sqlite3", "class"])
def test_a_backup_under_another_name_is_named(cli, backup, name):
    CLASS.with_name(name).write_bytes(backup)
    assert f"it has '{name}'. To go on with that class, rename it" in refusals(cli)
    CLASS.with_name(name).rename(CLASS)
    assert grades(cli, "course.yaml")["ab12"]["week"] == "10"


def test_an_empty_file_is_refused(cli, backup):
    CLASS.touch()
    CLASS.with_name("class (1).sqlite3").write_bytes(backup)
    assert "is empty, and is left as it is. Put a backup in its place: 'class (1).sqlite3' is one" in refusals(cli)


def test_another_database_is_refused(cli, backup):
    with closing(sqlite3.connect(CLASS)) as database:
        database.execute("CREATE TABLE settings (name, value)")
    assert "holds no class" in refusals(cli)


def test_a_folder_that_has_lost_its_file_is_refused(cli, backup):
    CLASS.with_name("instructor-link.txt").write_text("a link")
    assert "its class.sqlite3 is gone" in refusals(cli)


def test_the_log_of_another_file_is_not_played_into_a_backup(cli, backup):
    CLASS.write_bytes(backup)
    CLASS.with_name("class.sqlite3-wal").write_bytes(b"the changes of another")
    assert "belongs to another class.sqlite3" in refusals(cli)


def test_a_backup_beside_the_file_in_use_is_mentioned(served, backup):
    for name in ("class.sqlite3", "class (1).sqlite3"):
        CLASS.with_name(name).write_bytes(backup)
    served.start()
    assert "also holds 'class (1).sqlite3', which is not used" in served.warnings[-1]
