"""What a server promises: the clock, the saved answers, and the course's edits."""

import io
import json
import re
import zipfile
from pathlib import Path

import pytest

import trainer
from tests.server.serving import give, grades
from tests.support import CORNER, write_pack
from trainer import TrainerError
from trainer.maths.problem_text.formatting import problem_lines
from trainer.view.exercise import Place

WEEK = Place("week", "corner")
EXAM = Place("exam", "corner")
OWN = Place("exam", "own")
RIGHT = "x2 x4 optimal"


def test_an_exam_is_not_sent_before_it_opens_or_before_the_student_starts(served):
    backend = served.serve(exam={"opens": served.at(10), "minutes": 50}).backend()
    for gate, minutes in (("early", 11), ("ready", 600)):
        assert (backend.contents("exam").gate, backend.contents("exam").items) == (gate, ())
        for call in (
            backend.view,
            backend.restart,
            backend.review,
            lambda p: backend.earlier(p, 0),
            lambda p: backend.send(p, "", "x1"),
        ):
            with pytest.raises(TrainerError, match="is not open"):
                call(EXAM)
        assert "x1" not in served.browser().get("/play", pack="exam", exercise="corner").text
        assert gate == "ready" or backend.start("exam").gate == "early"
        served.wait(minutes)
    assert backend.start("exam").seconds_left == 3000
    assert backend.view(EXAM).form


def test_the_clock_runs_on_through_a_restart_and_a_second_start(served):
    backend = served.serve(exam={"minutes": 50}).backend()
    backend.start("exam")
    links = served.links
    served.wait(20)
    served.stop()
    assert served.start().links == links
    assert backend.start("exam").seconds_left == 1800
    assert give(backend, EXAM, "x2").step == 1
    served.wait(31)
    late = give(backend, EXAM, "x4")
    assert (late.step, late.page.note.code, late.seconds_left) == (1, "invalid", 0)


def test_an_exam_ends_when_it_is_due_and_practice_is_only_late(served, cli):
    dates = {"due": served.at(-30), "students": {"cd34": {"due": served.at(30)}}}
    served.serve(exam=dates, week={**dates, "late": "1/10"})
    assert give(served.backend(), EXAM, "x2").page.note.code == "invalid"
    assert give(served.backend("cd34"), EXAM, "x2").page.note.correct
    assert all(give(served.backend(student), WEEK, RIGHT).summary for student in served.links)
    rows = grades(cli, "course.yaml")
    assert (rows["ab12"]["week"], rows["cd34"]["week"]) == ("9", "10")
    assert "by the server's clock" in rows["ab12"]["notes"]


def test_work_done_in_time_is_not_charged_for_later_work(served, cli):
    backend = served.serve(week={"due": served.at(30), "late": "1/2"}).backend()
    give(backend, WEEK, f"x3 {RIGHT}")
    served.wait(60)
    backend.restart(WEEK)
    summary = give(backend, WEEK, RIGHT).summary
    assert (summary.score, summary.remarks[-1]) == (5, "Your best attempt scored 8, and that one counts.")
    assert grades(cli, "course.yaml")["ab12"]["week"] == "8"


def test_explanations_wait_until_the_exam_has_closed_for_everyone(served):
    backend = served.serve(exam={"due": served.at(30), "students": {"cd34": {"due": served.at(60)}}}).backend()
    give(backend, EXAM, f"x3 {RIGHT}")
    for minutes, shown in ((0, False), (40, False), (30, True)):
        served.wait(minutes)
        view = backend.view(EXAM)
        hidden = [backend.review(EXAM), backend.review(Place("exam")), view.summary.kinds, view.page.picture]
        assert [bool(each) for each in hidden] == [shown] * 4


@pytest.mark.parametrize("pack_format", [1, 2])
def test_a_generated_problem_cannot_be_made_from_the_pack(served, cli, pack_format):
    write_pack(
        {"id": "own", "generate": {"variables": 3, "constraints": 3}}, name="exam.yaml", id="exam", format=pack_format
    )
    backend = served.serve().backend()
    rehearsed = trainer.load_pack("exam.yaml", student="ab12").exercises[0].problem
    view = backend.view(OWN)
    assert view.statement["Problem"] != problem_lines(rehearsed)
    while view.form:
        view = give(backend, OWN, give(backend, OWN, "hint hint hint").page.note.answer)
    (record,) = cli("grade", "exam.yaml", "course-data", "--json").records
    assert (record["student"], record["score"], record["reason"]) == ("ab12", float(view.summary.score), None)


def test_a_retry_or_a_second_tab_neither_charges_twice_nor_forks(served):
    backend = served.serve().backend()
    turn = backend.view(WEEK).turn
    first = backend.send(WEEK, turn, "hint")
    served.stop()
    served.start()
    assert backend.send(WEEK, turn, "hint") == first
    assert first.hints == 1
    stale = served.backend().send(WEEK, turn, "x2")
    assert (stale.page.note.code, stale.step) == ("invalid", 0)
    page = served.browser()
    for _ in range(2):
        assert "x2 enters" in page.post("/play", pack="week", exercise="corner", turn=first.turn, line="x2").text
    assert served.classroom.database.run("SELECT attempt, answer FROM answers") == [(1, "hint"), (1, "x2")]


def test_a_full_disk_is_said_and_the_answer_can_be_given_again(served):
    backend = served.serve().backend()
    give(backend, WEEK, "x2")
    run = served.classroom.worker_for(served.classroom.snapshot.seats.by_key["ab12"]).service._database.run
    run(
        "CREATE TRIGGER filling BEFORE INSERT ON answers BEGIN INSERT INTO settings VALUES (random(), "
        "zeroblob(99999)); END"
    )
    run("PRAGMA max_page_count = 1")
    with pytest.raises(TrainerError, match="disk may be full"):
        give(backend, WEEK, "x4")
    assert "disk is full" in served.warnings[-1]
    run("PRAGMA max_page_count = 100000")
    assert give(backend, WEEK, "x4 optimal").summary.score == 10


def test_an_edited_problem_goes_on_for_those_who_had_begun_it(served, cli):
    begun = served.serve().backend()
    fresh = served.backend("cd34")
    give(begun, EXAM, "x3 x2")
    write_pack({**CORNER, "maximize": "7x1 + x2", "arithmetic": []}, name="exam.yaml", id="exam", mode="exam", format=2)
    served.classroom.refresh_course()
    assert "7x1" in fresh.view(EXAM).statement["Problem"][0]
    assert "7x1" not in begun.view(EXAM).statement["Problem"][0]
    assert give(begun, EXAM, "x4 optimal").summary.score == 8
    assert grades(cli, "exam.yaml", "course-data")["ab12"]["score"] == "8"


def test_a_faulty_edit_is_reported_once_and_the_old_version_goes_on(served):
    backend = served.serve().backend()
    good = Path("week.yaml").read_text()
    Path("week.yaml").write_text(good.replace("<=", "<<"))
    served.classroom.refresh_course()
    served.classroom.refresh_course()
    assert len(served.warnings) == 1
    assert "week.yaml:" in served.warnings[0]
    assert "week.yaml:" in served.instructor().first.text
    assert give(backend, WEEK, "x2").page.note.correct
    Path("week.yaml").write_text(good)
    served.classroom.refresh_course()
    assert not served.classroom.course_fault
    assert backend.view(WEEK).step == 1


def test_the_roster_may_change(served, cli):
    backend = served.serve().backend()
    links = served.links
    dropped = served.backend("cd34")
    give(backend, WEEK, RIGHT)
    Path("roster.csv").write_text("id,name\nab012,Student A\nef56,Student C\n")
    served.write(aliases={"ab12": "ab012"})
    served.classroom.refresh_course()
    assert list(served.links) == ["ab012", "ef56"]
    assert served.links["ab012"] == links["ab12"]
    assert backend.view(WEEK).summary
    assert grades(cli, "course.yaml")["ab012"]["week"] == "10"
    with pytest.raises(TrainerError, match="needs your own link"):
        dropped.home()


def test_the_instructor_gives_time_and_an_attempt_once_however_often_they_click(served, cli):
    backend = served.serve(exam={"minutes": 50}).backend()
    backend.start("exam")
    give(backend, EXAM, f"x3 optimal {RIGHT}")
    with pytest.raises(TrainerError, match="one attempt"):
        backend.restart(EXAM)
    served.wait(120)
    instructor = served.instructor()
    for _ in range(2):
        instructor.post("/class/student", student="ab12", pack="exam", deed="time", had=0, minutes=10)
        instructor.post("/class/student", student="ab12", pack="exam", deed="attempt", had=0, exercise="corner")
    assert backend.restart(EXAM).seconds_left == 600
    assert "restart" not in give(backend, EXAM, RIGHT).commands
    assert grades(cli, "course.yaml")["ab12"]["exam"] == "10"
    assert "x3" in instructor.get("/class/attempt", student="ab12", pack="exam", exercise="corner", attempt=1).text


def test_the_instructor_sees_the_class_closes_the_exam_and_downloads_what_grade_writes(served, cli):
    backend = served.serve().backend()
    give(backend, EXAM, f"x3 {RIGHT}")
    instructor = served.instructor()
    shown = re.sub("<[^>]*>", " ", instructor.get("/class", pack="exam").text)
    assert "1 of 2 students started" in shown
    assert "8/20" in shown
    assert "1 chose a column that does not improve" in shown
    instructor.post("/class/close", pack="exam", closed="yes")
    served.wait(1)
    assert backend.review(EXAM)
    assert give(served.backend("cd34"), EXAM, "x2").page.note.code == "invalid"
    cli("grade", "course.yaml", "--csv", "csv", "--canvas", "canvas", "--moodle", "moodle", "--report", "report")
    for kind in ("csv", "canvas", "moodle", "report"):
        assert instructor.get("/class/download", kind=kind).data == Path(kind).read_bytes()
    assert zipfile.ZipFile(io.BytesIO(instructor.get("/class/download", kind="feedback").data)).namelist() == [
        "feedback/ab12.txt"
    ]
    assert json.loads(instructor.get("/class/download", kind="json", pack="exam").text)["score"] == 8
    assert all(link in instructor.get("/class/slips").text for link in served.links.values())
    Path("restored").mkdir()
    Path("restored/class.sqlite3").write_bytes(instructor.get("/class/download", kind="backup").data)
    assert grades(cli, "exam.yaml", "restored")["ab12"]["score"] == "8"


def test_a_data_folder_among_uploads_is_not_believed(served, cli):
    give(served.serve().backend(), WEEK, RIGHT)
    served.stop()
    Path("uploads").mkdir()
    Path("course-data").rename("uploads/mine")
    assert {record["status"] for record in cli("grade", "week.yaml", "uploads", "--json").records} == {"rejected"}
    Path("uploads/mine/cd34.json").write_text("{}")
    assert "Move one or the other out" in cli("grade", "week.yaml", "uploads/mine").err
