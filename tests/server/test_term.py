"""What happens in a term, one case at a time, and what is said of it."""

import json
import re
from pathlib import Path

import pytest

from tests.grading.simulated_students import Machine, download
from tests.server.serving import Browser, give, grades
from tests.support import CORNER, generated, write_pack
from tests.tui.conftest import Student
from trainer import TrainerError
from trainer.frontends.tui.app import TrainerApp
from trainer.server.class_grader import ClassGrader
from trainer.server.course_snapshot import CoursePaths
from trainer.storage.database import StoreError
from trainer.view.exercise import Place
from trainer.view.menus import Timing

WEEK = Place("week", "corner")
EXAM = Place("exam", "corner")
RIGHT = "x2 x4 optimal"
RELEASED = "answered after the solutions had been released"


def give_time(served, student="ab12", pack="exam", **how):
    return served.instructor().post("/class/student", student=student, pack=pack, deed="time", had=0, **how)


def test_a_late_student_is_told_before_and_after(served, cli):
    backend = served.serve(week={"due": served.at(-30), "late": "10%"}).backend()
    page = served.browser()
    before = page.get("/play", pack="week", exercise="corner").words
    assert "now is 1 day late, and loses 10% of its score" in before
    assert "late, worth 9/10" in before
    view = give(backend, WEEK, RIGHT)
    assert (view.page.prompt, view.summary.score) == ("Finished, with 9/10 points.", 9)
    assert view.summary.remarks == ("Your answers earned 10, and lateness takes off 1.",)
    served.wait(5000)
    assert "9 of 10 points" in page.get("/play", pack="week", exercise="corner").words
    assert cli("join", served.links["ab12"], "week", "corner", "--json").records[0]["score"] == 9
    assert "lateness takes off 1" in cli("join", "week", "corner", "--plain").out


def test_what_an_attempt_had_on_time_stays(served, cli):
    backend = served.serve(week={"due": served.at(30), "late": "50%"}).backend()
    give(backend, WEEK, "x2 x4")
    served.wait(60)
    summary = give(backend, WEEK, "optimal").summary
    assert summary.score == 5
    assert "It was worth 6.67 before it was this late, and that counts." in summary.remarks
    assert "taken off, and it adds nothing to their other work" in grades(cli, "course.yaml")["ab12"]["notes"]


def test_five_minutes_two_days_on_are_five_minutes(served):
    backend = served.serve(exam={"minutes": 50}).backend()
    other = served.backend("cd34")
    for each in (backend, other):
        each.start("exam")
    give(other, EXAM, f"x3 {RIGHT}")
    served.wait(2880)
    before = backend.timing("exam")
    assert "can answer until Sun 17 Jan 09:05 UTC: 5 min left" in give_time(served, minutes=5).words
    assert json.loads(served.browser().get("/timing", pack="exam").text)["seconds_left"] == 300
    assert backend.timing("exam").state != before.state
    assert "until Sun 17 Jan 09:05" in backend.view(EXAM).notice
    served.wait(6)
    served.instructor().post("/class/close", pack="exam", closed="yes")
    assert other.review(EXAM)


def test_time_for_overdue_practice_runs_from_now(served, cli):
    backend = served.serve(week={"due": served.at(-2880), "late": "10%"}).backend()
    give_time(served, pack="week", minutes=10)
    served.wait(9)
    assert give(backend, WEEK, RIGHT).summary.score == 10
    assert (
        grades(cli, "course.yaml")["ab12"]["notes"] == "week: was given time until Fri 15 Jan 09:10 UTC; exam: missing"
    )


@pytest.mark.parametrize(
    ("until", "said"),
    [
        ("2027-01-15T12:30", "until Fri 15 Jan 12:30 CET"),
        ("2027-01-15T09:30", "has passed"),
        ("2027-01-15T10:05", "already"),
        ("soon", "cannot be"),
    ],
)
def test_a_time_is_named_in_the_courses_zone(served, until, said):
    served.serve(exam={"due": served.at(10)}, timezone="Europe/Berlin")
    assert said in give_time(served, until=until).words


async def shows(pilot, text):
    for _ in range(200):
        await pilot.pause(0.02)
        if text in Student(pilot).screen:
            return True
    return False


async def test_the_apps_open_lists_follow_the_date_and_the_rulings(served, monkeypatch):
    monkeypatch.setattr(Timing, "SECONDS_BETWEEN_LOOKS", 0.05)
    backend = served.serve(exam={"opens": served.at(3000)}).backend()
    give(backend, WEEK, RIGHT)
    async with TrainerApp(backend, None, None).run_test(size=(80, 24)) as pilot:
        assert await shows(pilot, "opens Sun 17 Jan 11:00 UTC")
        served.wait(3000)
        assert await shows(pilot, "0/20")
        await pilot.press("down", "down", "enter")
        assert await shows(pilot, "0/20 points")
        served.write(exam={"students": {"ab12": {"score": 7}}})
        served.classroom.refresh_course()
        assert await shows(pilot, "7/20 points")


def test_nobody_is_led_on_to_a_dropped_exercise(served):
    backend = served.serve(exam={"exercises": {"corner": "drop"}}).backend()
    give(backend, WEEK, RIGHT)
    assert backend.home().upcoming.place == Place("exam", "own")


def test_minutes_given_before_the_start_are_noted(served, cli):
    backend = served.serve(exam={"minutes": 50}).backend()
    give_time(served, minutes=10)
    assert backend.start("exam").seconds_left == 3600
    assert "exam: was given more time" in grades(cli, "course.yaml")["ab12"]["notes"]


async def test_an_open_app_learns_of_more_time_and_of_the_closing(served, monkeypatch):
    monkeypatch.setattr(Timing, "SECONDS_BETWEEN_LOOKS", 0.05)
    backend = served.serve(exam={"minutes": 50}).backend()
    backend.start("exam")
    give(backend, EXAM, "x2")
    served.wait(60)
    async with TrainerApp(backend, None, EXAM).run_test(size=(80, 24)) as pilot:
        assert await shows(pilot, "Time is up")
        give_time(served, minutes=10)
        assert await shows(pilot, "given time until")
        assert await shows(pilot, " min left")
        served.instructor().post("/class/close", pack="exam", closed="yes", **{"also ab12": "yes"})
        assert await shows(pilot, "summary")
        await pilot.press("enter")
        assert await shows(pilot, "Time was up before you finished.")
        assert await shows(pilot, "solution")


def test_closing_names_whom_it_would_touch_and_spares_a_make_up_exam(served):
    later = {"opens": served.at(3000), "due": served.at(3060)}
    served.serve(exam={"due": served.at(60), "students": {"cd34": later}})
    backend = served.backend()
    instructor = served.instructor()
    give(backend, EXAM, f"x3 {RIGHT}")
    asked = instructor.get("/class/close", pack="exam").words
    assert "at once for 1 student: ab12" in asked
    assert "cd34 (<b>Student B</b>) It opens for them on Sun 17 Jan" in asked
    assert "It is closed, but not for cd34" in instructor.post("/class/close", pack="exam", closed="yes").words
    served.wait(3001)
    assert give(served.backend("cd34"), EXAM, "x2").page.note.correct
    assert not backend.review(EXAM)
    closed = instructor.post("/class/close", pack="exam", closed="yes", **{"also cd34": "yes"}).words
    assert "The closing has ended the exam for cd34" in closed
    assert backend.review(EXAM)


def test_those_who_ran_out_of_time_get_the_solution_at_closing(served, cli):
    backend = served.serve(exam={"minutes": 50}).backend()
    idle = served.backend("cd34")
    for each in (backend, idle):
        each.start("exam")
    give(backend, EXAM, "x2")
    served.wait(60)
    with pytest.raises(TrainerError, match="any exam has closed"):
        backend.solution(EXAM)
    served.instructor().post("/class/close", pack="exam", closed="yes")
    assert backend.solution(EXAM).slides
    assert idle.solution(Place("exam", "own")).slides
    shown = served.browser().get("/play", pack="exam", exercise="corner").words
    assert "3.33 of 10 points" in shown
    assert "Watch the solution" in shown
    assert "Check" not in shown
    row = grades(cli, "course.yaml")["cd34"]
    assert row["exam"] == "0"
    assert "exam: started, and answered nothing" in row["notes"]


def test_an_alias_joins_generated_work_under_two_ids(served, cli):
    write_pack(generated(), {**generated(), "id": "more"}, name="week.yaml", id="week", format=2)
    backends = {"own": served.serve().backend(), "more": served.backend("cd34")}
    for exercise, backend in backends.items():
        place = Place("week", exercise)
        give(backend, place, "hint hint hint")
        give(backend, place, backend.view(place).page.note.answer)
    scores = [item.score for backend in backends.values() for item in backend.contents("week").items if item.score]
    Path("roster.csv").write_text("id\nab12\n")
    served.write(aliases={"cd34": "ab12"})
    served.classroom.refresh_course()
    assert len(scores) == 2
    assert all([i.score for i in j.contents("week").items] == scores for j in backends.values())
    run = cli("grade", "course.yaml", "--json")
    assert run.status == 0
    assert run.records[0]["grade"] == round(float(sum(scores)), 2)


def test_a_student_with_an_extension_can_be_taken_off_the_roster(served):
    backend = served.serve(exam={"students": {"cd34": {"minutes": 75}}}).backend("cd34")
    Path("roster.csv").write_text("id\nab12\n")
    served.classroom.refresh_course()
    with pytest.raises(TrainerError, match="needs your own link"):
        backend.home()
    assert "'cd34' is not on the roster" in served.instructor().first.words


@pytest.mark.parametrize("file", ["course.yaml", "week.yaml", "roster.csv"])
def test_the_last_good_course_survives_a_restart(served, file):
    backend = served.serve().backend()
    good = Path(file).read_text()
    Path(file).write_text("")
    served.stop()
    served.start()
    assert "the version before it is served" in served.warnings[-1]
    assert give(backend, WEEK, "x2").page.note.correct
    Path(file).write_text(good)
    served.classroom.refresh_course()
    assert not served.classroom.course_fault


def test_a_faulty_course_is_read_once_for_each_change(served, monkeypatch):
    served.serve()
    readings = []
    load = CoursePaths.load
    monkeypatch.setattr(CoursePaths, "load", lambda *arguments: readings.append(1) or load(*arguments))
    served.write(week={"pack": "new.yaml"})
    for _ in range(3):
        served.classroom.refresh_course()
    assert len(readings) == 1
    assert "new.yaml: cannot be read" in served.classroom.course_fault
    write_pack(CORNER, name="new.yaml")
    served.classroom.refresh_course()
    assert list(served.backend().home().titles) == ["new", "exam"]


def test_an_edit_is_taken_up_even_if_the_links_cannot_be_written(served):
    backend = served.serve().backend("cd34")
    links = Path("course-data/links.csv")
    links.unlink()
    links.mkdir()
    Path("roster.csv").write_text("id\nab12\n")
    for _ in range(2):
        served.classroom.refresh_course()
    assert served.warnings[0] == "The edit has been taken up."
    assert len(served.warnings) == 2
    assert "links.csv cannot be written" in served.warnings[1]
    assert not served.classroom.course_fault
    with pytest.raises(TrainerError, match="needs your own link"):
        backend.home()
    links.rmdir()
    served.classroom.refresh_course()
    assert list(served.links) == ["ab12"]
    assert not served.classroom.links_fault


def test_signing_out_leaves_the_other_role_signed_in(served):
    page = served.serve().browser()
    instructor = served.instructor()
    both = {"Cookie": f"{page.cookie}; {instructor.cookie}"}
    for browser, role in ((page, "student"), (instructor, "instructor")):
        action = re.search(r'action="(\S*leave)"', browser.first.text)[1]
        (cookie,) = browser.ask("POST", action, **both).headers.get_all("Set-Cookie")
        assert cookie.startswith(role)


def test_a_slash_at_the_end_sends_no_link_elsewhere(served):
    first = Browser(served.serve().links["ab12"] + "/").first
    assert first.status == 200
    assert "Your assignments" in first.text


def test_an_attempt_that_does_not_count_is_shown_to_the_instructor_and_adds_nothing_to_the_list(served):
    first = served.serve().backend("cd34")
    second = served.backend()
    give(first, EXAM, "x2")
    give(second, EXAM, RIGHT)
    Path("roster.csv").write_text("id\nab12\n")
    served.write(aliases={"cd34": "ab12"})
    served.classroom.refresh_course()
    assert second.contents("exam").shown_score == "0+?/20"
    instructor = served.instructor()
    shown = instructor.get("/class/student", student="ab12", pack="exam").words
    assert "2: 10/10 , as ab12; past the limit, so it does not count" in shown
    instructor.post("/class/student", student="ab12", pack="exam", deed="attempt", had=0, exercise="corner")
    assert second.contents("exam").shown_score == "10+?/20"


def test_a_student_is_told_of_another_attempt(served):
    backend = served.serve().backend()
    give(backend, EXAM, RIGHT)
    before = backend.timing("").state
    served.instructor().post("/class/student", student="ab12", pack="exam", deed="attempt", had=0, exercise="corner")
    assert "another attempt at corner" in backend.contents("exam").summary.remarks[0]
    assert backend.timing("").state != before
    backend.restart(EXAM)
    assert not backend.contents("exam").summary.remarks


@pytest.mark.parametrize("how", ["more time", "the closing undone", "a later due"])
def test_answers_after_the_solutions_are_noted_however_that_came_about(served, cli, how):
    backend = served.serve(exam={"due": served.at(60)}).backend()
    other = served.backend("cd34")
    instructor = served.instructor()
    for each in (backend, other):
        give(each, EXAM, "x2")
    if how == "the closing undone":
        assert "solutions have been released" in instructor.post("/class/close", pack="exam", closed="yes").words
    else:
        served.wait(70)
    assert other.solution(EXAM).slides
    assert "solutions have been released" in instructor.get("/class/student", student="ab12", pack="exam").words
    if how == "more time":
        give_time(served, minutes=5)
    elif how == "a later due":
        served.write(exam={"due": served.at(60)})
        served.classroom.refresh_course()
    else:
        instructor.post("/class/close", pack="exam", closed="no")
    served.wait(1)
    give(backend, EXAM, "x4")
    rows = grades(cli, "course.yaml")
    assert RELEASED in rows["ab12"]["notes"]
    assert RELEASED not in rows["cd34"]["notes"]


def test_practice_that_goes_on_after_its_solution_is_noted(served, cli):
    backend = served.serve(week={"minutes": 5}).backend()
    other = served.backend("cd34")
    for each in (backend, other):
        each.start("week")
    served.wait(6)
    assert backend.solution(WEEK).slides
    assert "restart" not in backend.view(WEEK).commands
    for student in ("ab12", "cd34"):
        give_time(served, student, "week", minutes=5)
    served.wait(1)
    for each in (backend, other):
        give(each, WEEK, RIGHT)
    rows = grades(cli, "course.yaml")
    assert RELEASED in rows["ab12"]["notes"]
    assert RELEASED not in rows["cd34"]["notes"]


def test_solutions_that_nobody_could_see_are_not_noted(served, cli):
    backend = served.serve(exam={"due": served.at(-60), "minutes": 50}).backend()
    assert backend.contents("exam").gate == "over"
    served.write(exam={"due": served.at(60), "minutes": 50})
    served.classroom.refresh_course()
    served.wait(1)
    backend.start("exam")
    give(backend, EXAM, RIGHT)
    assert grades(cli, "course.yaml")["ab12"]["notes"] == "week: missing"


def test_no_note_is_promised_where_nobody_has_opened_the_solutions(served):
    give(served.serve(exam={"due": served.at(10)}).backend(), EXAM, "x2")
    served.wait(20)
    assert "is noted as such" not in served.instructor().get("/class/student", student="ab12", pack="exam").words


def test_answers_in_time_that_was_taken_back_are_noted(served, cli):
    backend = served.serve(exam={"minutes": 5}).backend()
    other = served.backend("cd34")
    for each in (backend, other):
        each.start("exam")
    served.wait(5)
    give(other, EXAM, RIGHT)
    give_time(served, minutes=10)
    served.wait(1 / 60)
    give(backend, EXAM, RIGHT)
    served.instructor().post("/class/student", student="ab12", pack="exam", deed="no time", had=1)
    rows = grades(cli, "course.yaml")
    assert rows["ab12"]["exam"] == "10"
    assert "answered after their time was up" in rows["ab12"]["notes"]
    assert rows["cd34"]["notes"] == "week: missing"


def test_a_second_attempt_waits_on_the_first_screen(served):
    write_pack({**CORNER, "arithmetic": []}, name="exam.yaml", id="exam", mode="exam", format=2)
    backend = served.serve().backend()
    for place in (WEEK, EXAM):
        give(backend, place, RIGHT)
    assert backend.home().upcoming is None
    served.instructor().post("/class/student", student="ab12", pack="exam", deed="attempt", had=0, exercise="corner")
    assert backend.home().upcoming.place == Place("exam")


def test_work_under_a_packs_old_id_is_not_dropped_in_silence(served, cli):
    give(served.serve().backend(), WEEK, RIGHT)
    write_pack(CORNER, name="week.yaml", id="week-1")
    served.classroom.refresh_course()
    for said in (served.warnings[0], served.instructor().first.words, cli("grade", "course.yaml").out):
        assert "holds work of 1 student in 'week', which the course no longer has" in said


def test_the_page_after_an_answer_says_once_why_it_was_turned_down(served):
    page = served.serve().browser()
    where = {"pack": "week", "exercise": "corner"}
    turn = served.backend().view(WEEK).turn
    turned_down = served.backend("cd34").send(WEEK, turn, "nonsense").page.note.text
    assert turned_down in page.post("/play", **where, turn=turn, line="nonsense").words
    assert turned_down not in page.get("/play", **where).words


def test_mastery_tells_nothing_of_an_exam_until_it_is_explained(served):
    """The skill that an answer counts for can depend on how the problem ends."""
    backend = served.serve().backend()
    before = backend.mastery()
    give(backend, EXAM, "x3 x2")
    assert backend.mastery() == before
    served.instructor().post("/class/close", pack="exam", closed="yes")
    assert backend.mastery() != before


def fail(*arguments):
    raise StoreError("The disk is full.")


def test_a_file_that_could_not_be_graded_is_tried_again(served, monkeypatch):
    backend = served.serve(week={"submissions": "in"}).backend()
    download("in", {"a.json": Machine("ab12").play("week.yaml").file("week.yaml")})
    with monkeypatch.context() as patch:
        patch.setattr(ClassGrader, "credit_files", fail)
        for _ in range(2):
            served.classroom.refresh_submitted_files()
    served.classroom.refresh_submitted_files()
    assert backend.contents("week").summary.score == 10
    assert len(served.warnings) == 1


def test_an_edit_that_found_no_room_at_the_start_is_taken_up_later(served, monkeypatch):
    backend = served.serve().backend()
    served.stop()
    served.write(week={"students": {"ab12": {"score": 7}}})
    failures = [fail]
    monkeypatch.setattr("trainer.server.course_snapshot.store_seats", lambda *_: failures and failures.pop()())
    served.start()
    assert backend.contents("week").summary.score == 0
    served.classroom.refresh_course()
    assert backend.contents("week").summary.score == 7


def test_another_attempt_counts_for_files_too(served, cli):
    write_pack(CORNER, name="exam.yaml", id="exam", mode="exam")
    played = {"1.json": Machine("ab12").play("exam.yaml", slips=["x3"]), "2.json": Machine("ab12").play("exam.yaml")}
    download("in", {name: machine.file("exam.yaml") for name, machine in played.items()})
    backend = served.serve(exam={"submissions": "in"}).backend()
    assert backend.contents("exam").summary.score == 8
    served.instructor().post("/class/student", student="ab12", pack="exam", deed="attempt", had=0, exercise="corner")
    row = grades(cli, "course.yaml")["ab12"]
    assert backend.contents("exam").summary.score == 10
    assert row["exam"] == "10"
    assert "corner: was given 1 attempt more" in row["notes"]


def test_a_form_that_is_out_of_date_says_that_it_changed_nothing(served):
    backend = served.serve(exam={"due": served.at(10)}).backend()
    said = ["changed nothing" in give_time(served, minutes=minutes).words for minutes in (5, 30)]
    assert said == [False, True]
    assert backend.timing("exam").seconds_left == 15 * 60
