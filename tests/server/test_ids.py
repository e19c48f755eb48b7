"""Whose link and whose work it is, as the roster and its aliases change."""

from pathlib import Path

import pytest

from tests.server.serving import give, grades
from trainer import TrainerError
from trainer.view.exercise import Place

WEEK = Place("week", "corner")
RIGHT = "x2 x4 optimal"


def edit(served, roster, **aliases):
    Path("roster.csv").write_text(roster.replace(" ", "\n"))
    served.write(aliases=aliases)
    served.classroom.refresh_course()


def score(backend):
    return backend.contents("week").summary.score


def test_a_student_who_leaves_gives_nothing_to_one_whose_email_is_like_their_id(served, cli):
    Path("roster.csv").write_text("id,email\njs,john@x.edu\njs2,js@x.edu")
    john = served.serve().backend("js")
    jane = served.backend("js2")
    give(john, WEEK, RIGHT)
    edit(served, "id,email js2,js@x.edu")
    with pytest.raises(TrainerError, match="needs your own link"):
        john.home()
    assert score(jane) == 0
    assert {student: row["week"] for student, row in grades(cli, "course.yaml").items()} == {"js": "10", "js2": ""}


def test_a_link_follows_to_another_id_in_the_same_row(served, cli):
    backend = served.serve().backend()
    give(backend, WEEK, RIGHT)
    edit(served, "username,id new1,ab12 new2,cd34")
    assert score(backend) == 10
    assert grades(cli, "course.yaml")["new1"]["week"] == "10"


def test_ids_that_were_joined_and_renamed_part_again(served, cli):
    first = served.serve().backend()
    second = served.backend("cd34")
    give(first, WEEK, RIGHT)
    edit(served, "id cd34", ab12="cd34")
    edit(served, "id zz99", ab12="zz99", cd34="zz99")
    assert score(first) == score(second) == score(served.backend("zz99")) == 10
    edit(served, "id ab12 zz99", cd34="zz99")
    assert (score(first), score(second), served.classroom.course_fault) == (10, 0, "")
    assert [row["week"] for row in grades(cli, "course.yaml").values()] == ["10", ""]


def test_an_alias_of_an_alias_is_followed(served, cli):
    backend = served.serve().backend("cd34")
    give(backend, WEEK, RIGHT)
    edit(served, "id ab12", cd34="ab12")
    edit(served, "id zz99", cd34="ab12", ab12="zz99")
    assert score(backend) == score(served.backend("zz99")) == 10
    assert not served.classroom.snapshot.warnings
    assert {student: row["week"] for student, row in grades(cli, "course.yaml").items()} == {"zz99": "10"}


def test_aliases_that_go_in_a_circle_are_warned_of(served):
    served.serve()
    edit(served, "id ab12", a="b", b="a")
    assert "'a' is not on the roster" in " ".join(served.classroom.snapshot.warnings)


def test_the_way_out_of_a_mistaken_change_of_id_works(served):
    backend = served.serve().backend("cd34")
    give(backend, WEEK, RIGHT)
    edit(served, "id zz99", cd34="zz99")
    edit(served, "id cd34 zz99")
    assert (
        "If the work is that of cd34, take zz99 off the roster, save, and add them again"
        in served.classroom.course_fault
    )
    edit(served, "id cd34")
    edit(served, "id cd34 zz99")
    assert (score(backend), score(served.backend("zz99")), served.classroom.course_fault) == (10, 0, "")
