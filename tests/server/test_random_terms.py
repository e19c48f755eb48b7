"""Random terms on a real server. After each step every page, the app's list and every export agree with the model."""

import csv
import io
import json
import os
import re
import zipfile
from copy import deepcopy
from datetime import timedelta
from fractions import Fraction
from math import inf
from pathlib import Path
from tempfile import mkdtemp

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from tests.server.conftest import ServedClass
from tests.server.model import DAY, EXERCISES, GRANTS, HandedInFile, Settings, Term, other_key
from tests.server.serving import give, grades
from tests.support import THOROUGH, write_pack
from trainer import TrainerError, load_pack
from trainer.view.exercise import Place

STUDENTS = ("ann", "bob", "cy")
ANYONE = st.sampled_from(STUDENTS)
PACK = st.sampled_from(["exam", "week"])
EXERCISE = st.sampled_from(EXERCISES)
DURATION = st.sampled_from([600, 1, 2999, 3000, 7200, DAY, 3 * DAY])
"""Some fall on a deadline, and some a second beside it."""


def shown(score):
    return "" if score is None else f"{float(score):g}"


def write_assignment(pack, key):
    def exercise(name, first):
        return {"id": name, "parts": [{"question": "First?", "answer": first}, {"question": "Second?", "answer": 7}]}

    mode = "exam" if pack == "exam" else "practice"
    write_pack(exercise("q1", key), exercise("q2", 1), name=f"{pack}.yaml", id=pack, format=2, mode=mode)


class RandomTerm(RuleBasedStateMachine):
    def __init__(self, cli, folder):
        super().__init__()
        os.chdir(mkdtemp(dir=folder))
        self.cli = cli
        self.served = ServedClass()
        self.faulty = False
        self.zero = self.served.time
        Path("in").mkdir()

    def teardown(self):
        self.served.stop()

    def at(self, seconds):
        return (self.zero + timedelta(seconds=seconds)).isoformat()

    @initialize(minutes=st.sampled_from([50, None]), practice_minutes=st.sampled_from([None, 50]))
    def begin(self, minutes, practice_minutes):
        exam = Settings(True, 7200, minutes, rulings={"bob": {"due": 10 * DAY}})
        week = Settings(False, 3000, practice_minutes, Fraction(1, 4))
        self.term = Term({"exam": exam, "week": week}, list(STUDENTS))
        self.write()
        self.served.start()
        self.links = self.served.links
        self.instructor = self.served.instructor("ann")
        self.pages = {student: self.served.browser(student) for student in STUDENTS}
        self.apps = {student: self.served.backend(student) for student in STUDENTS}

    def write(self):
        term = self.term
        keys = {}
        for pack, assignment in term.packs.items():
            write_assignment(pack, assignment.key)
            students = deepcopy(assignment.rulings)
            for student_settings in students.values():
                if "due" in student_settings:
                    student_settings["due"] = self.at(student_settings["due"])
            keys[pack] = {"due": self.at(assignment.due), "late": str(assignment.late), "students": students}
            keys[pack]["exercises"] = dict(assignment.remedies)
            if assignment.minutes:
                keys[pack]["minutes"] = assignment.minutes
        keys["week"]["submissions"] = "in/*.json"
        Path("roster.csv").write_text("id\n" + "".join(f"{student}\n" for student in term.roster))
        self.served.write(**keys, aliases=term.aliases)

    def edited(self):
        self.write()
        self.faulty = False
        self.served.classroom.refresh_course()
        self.served.classroom.refresh_submitted_files()
        assert not self.served.classroom.course_fault

    def owner(self, link):
        student = self.term.aliases.get(link, link)
        return student if student in self.term.roster else None

    def instruct(self, student, pack, deed, **values):
        form = self.instructor.get("/class/student", student=student, pack=pack).text
        fields = re.findall(rf'name="deed" value="{deed}"><input type="hidden" name="had" value="(\d+)"', form)
        had = fields[EXERCISES.index(values["exercise"])] if deed == "attempt" else fields[0]
        for _ in range(2):  # A double click does no more than one.
            assert (
                self.instructor.post("/class/student", student=student, pack=pack, deed=deed, had=had, **values).status
                == 200
            )

    @rule(link=ANYONE, pack=PACK, exercise=EXERCISE, slips=st.lists(st.booleans(), max_size=3), again=st.booleans())
    def work(self, link, pack, exercise, slips, again):
        if not (student := self.owner(link)):
            return
        term = self.term
        app = self.apps[link]
        place = Place(pack, exercise)
        term.start(student, pack)
        app.start(pack)
        if not term.clock(student, pack).shows_exercises:
            with pytest.raises(TrainerError, match="is not open"):
                app.view(place)
            return
        if again and term.can_restart(student, pack, exercise):
            term.restart(student, pack, exercise)
            app.restart(place)
        for slip in slips:
            number = term.answer(student, pack, exercise, right=not slip)
            give(app, place, str(number))

    @rule(link=ANYONE, pack=PACK, exercise=EXERCISE, slip=st.booleans())
    def work_to_the_end(self, link, pack, exercise, slip):
        self.work(link, pack, exercise, [slip, False, False], again=True)

    @rule(pack=PACK, exercise=EXERCISE, slips=st.lists(st.booleans(), min_size=1, max_size=2))
    def work_under_both_ids(self, pack, exercise, slips):
        self.work("cy", pack, exercise, slips, again=False)
        self.work_to_the_end("ann", pack, exercise, slip=False)
        self.change_the_roster(alias=True)

    @rule(link=ANYONE, exercise=EXERCISE, days=st.integers(1, 5))
    def finish_days_later(self, link, exercise, days):
        self.work(link, "week", exercise, [False], again=True)
        self.wait(days * DAY)
        self.work(link, "week", exercise, [False, False], again=False)

    @rule(seconds=DURATION)
    def wait(self, seconds):
        self.term.now += seconds
        self.served.time += timedelta(seconds=seconds)

    @rule(student=ANYONE, pack=PACK, minutes=st.sampled_from([10, 1, 2000]))
    def give_minutes(self, student, pack, minutes):
        if student in self.term.roster:
            self.term.give_minutes(student, pack, minutes)
            self.instruct(student, pack, "time", minutes=minutes)

    @rule(student=ANYONE, pack=PACK, seconds=DURATION)
    def give_time_until(self, student, pack, seconds):
        if student in self.term.roster:
            clock = self.term.clock(student, pack)
            earliest = self.term.now
            if not self.term.has_event(student, pack, "until"):
                earliest = max(earliest, int(clock.deadline))
            self.term.give_time_until(student, pack, earliest + seconds)
            self.instruct(student, pack, "time", until=self.at(earliest + seconds))

    @rule(student=ANYONE, pack=PACK)
    def take_time_back(self, student, pack):
        if student in self.term.roster and self.term.has_event(student, pack, *GRANTS):
            self.term.take_time_back(student, pack)
            self.instruct(student, pack, "no time")

    @rule(student=ANYONE, exercise=EXERCISE)
    def give_an_attempt(self, student, exercise):
        if student in self.term.roster:
            self.term.give_attempt(student, exercise)
            self.instruct(student, "exam", "attempt", exercise=exercise)

    @rule(ticked=st.sets(ANYONE))
    def close(self, ticked):
        asked = re.findall(r'name="also (\w+)"', self.instructor.get("/class/close", pack="exam").text)
        assert asked == self.term.with_own_time()
        self.term.close(ticked)
        self.instructor.post("/class/close", pack="exam", closed="yes", **{f"also {each}": "yes" for each in ticked})

    @rule()
    def reopen(self):
        self.term.reopen()
        self.instructor.post("/class/close", pack="exam", closed="no")

    @rule(student=ANYONE, pack=PACK, key=st.sampled_from(["due", "minutes", "score", None]), seconds=DURATION)
    def rule_on_a_student(self, student, pack, key, seconds):
        rulings = self.term.packs[pack].rulings
        if student in self.term.roster:
            value = {"due": self.term.now + seconds, "minutes": 75, "score": 3, None: None}[key]
            rulings[student] = {**rulings.get(student, {}), key: value} if key else {}
            self.edited()

    @rule(pack=PACK, seconds=DURATION, late=st.sampled_from([Fraction(1, 4), Fraction(1, 2), Fraction(0)]))
    def move_the_due_date(self, pack, seconds, late):
        self.term.packs[pack].due = self.term.now + seconds
        self.term.packs[pack].late = late if pack == "week" else Fraction(0)
        self.edited()

    @rule(pack=PACK, regrade=st.booleans())
    def mend_the_key(self, pack, regrade):
        assignment = self.term.packs[pack]
        assignment.key = other_key(assignment.key)
        if regrade:
            assignment.remedies["q1"] = "regrade"
        self.edited()

    @rule(pack=PACK, exercise=EXERCISE, remedy=st.sampled_from(["regrade", "drop", "full-marks", None]))
    def remedy(self, pack, exercise, remedy):
        remedies = self.term.packs[pack].remedies
        remedies.pop(exercise, None)
        if remedy:
            remedies[exercise] = remedy
        self.edited()

    @rule(alias=st.booleans())
    def change_the_roster(self, alias):
        """The last student leaves, or turns out to be the first under another id; or comes back."""
        term = self.term
        if "cy" not in term.roster:
            term.roster = list(STUDENTS)
            term.aliases = {}
        else:
            term.roster.remove("cy")
            term.aliases = {}
            if alias:
                term.aliases["cy"] = "ann"
                for assignment in term.packs.values():
                    assignment.rulings.pop("cy", None)
        self.edited()

    @rule(student=ANYONE, slip=st.booleans())
    def hand_in_a_file(self, student, slip):
        fingerprint = load_pack("week.yaml").exercise("q2").fingerprint
        work = {"id": "q2", "fingerprint": fingerprint, "attempts": [["5", "1", "7"] if slip else ["1", "7"]]}
        head = {"kind": "simplex-trainer submission", "format": 2, "pack": "week", "student": student}
        text = json.dumps({**head, "written": self.at(self.term.now), "exercises": [work]})
        Path("in", f"{len(self.term.files)}.json").write_text(text)
        self.term.files.append(HandedInFile(student, self.term.now, score=9 if slip else 10))
        self.served.classroom.refresh_submitted_files()

    @rule()
    def make_a_faulty_edit(self):
        Path("course.yaml").write_text("kind: course\nassignments: [")
        self.faulty = True
        self.served.classroom.refresh_course()
        assert "not valid YAML" in self.instructor.get("/class").text

    @rule()
    def restart(self):
        self.served.stop()
        self.served.start()
        assert self.served.links == {student: self.links[student] for student in self.term.roster}

    @invariant()
    def students_see_their_grade(self):
        for link in STUDENTS:
            home = self.pages[link].get("/")
            assert home.status == (200 if self.owner(link) else 403)
            if self.owner(link):
                for pack in self.term.packs:
                    self.check_lists(link, pack, home)

    def check_lists(self, link, pack, home):
        term = self.term
        student = self.owner(link)
        score, pending = term.listed_score(student, pack)
        clock = term.clock(student, pack)
        contents = self.apps[link].contents(pack)
        gate = clock.gate(term.now)
        assert (contents.gate, bool(contents.items)) == (gate, clock.shows_exercises)
        running = clock.ends < inf and gate != "ready"
        assert contents.seconds_left == (max(int(clock.ends - term.now), 0) if running else None)
        assert (contents.summary.score, contents.summary.points) == (score, term.maximum(pack))
        if not pending and term.score(student, pack) is not None:
            assert contents.summary.score == term.score(student, pack)
        if clock.shows_exercises or term.score(student, pack) is not None:
            card = re.search(rf'pack={pack}">.*?</a>', home.text, re.DOTALL)[0]
            on_card = f"{shown(score)}+?" if pending else shown(score)
            assert re.search(rf"[> ]{re.escape(on_card)}/{term.maximum(pack)} points", card)
            assert f" {shown(score)} of {term.maximum(pack)} points" in self.pages[link].get("/pack", pack=pack).words
        for item in contents.items:
            assert item.points == term.points(pack, item.id)
            assert item.pending or (item.score or 0) == term.earned(student, pack, item.id)
        if pack == "exam" and clock.shows_exercises:
            summary = self.apps[link].view(Place(pack, "q2")).summary
            assert bool(summary and summary.solved) == term.released

    @invariant()
    def the_instructor_sees_the_same(self):
        term = self.term
        for pack in term.packs:
            page = self.instructor.get("/class", pack=pack).words.partition(" Student Done Score ")[2]
            for student in term.roster:
                score = term.score(student, pack)
                own_page = self.instructor.get("/class/student", student=student, pack=pack).words
                if score is None:
                    assert f"{student} not started" in page
                    assert "No score yet" in own_page
                else:
                    assert re.search(rf" {student} \d of 2 {shown(score)}/{term.maximum(pack)} ", page)
                    assert f" {shown(score)} of {term.maximum(pack)} points" in own_page

    @invariant()
    def every_export_has_it(self):
        term = self.term
        expected = {(each, pack): shown(term.score(each, pack)) for each in term.roster for pack in term.packs}
        given = {key: score for key, score in expected.items() if score}
        assert self.in_tables("csv", "student") == given
        assert self.in_tables("moodle", "student") == self.in_tables("canvas", "SIS Login ID") == given
        for record in map(json.loads, self.instructor.get("/class/download", kind="json").text.splitlines()):
            assert record["status"] == "graded"
            assert (
                record["student"] not in term.roster
                or shown(record["grade"]) == given[record["student"], record["pack"]]
            )
        feedback = "".join(self.downloaded("feedback"))
        in_feedback = {(each, pack): score for pack, each, score in re.findall(r"(\w+): (\w+)\nScore: (.*)/", feedback)}
        assert {key: score for key, score in in_feedback.items() if key in expected} == given
        if not self.faulty:
            rows = grades(self.cli, "course.yaml")
            Path("grades.csv").unlink()
            assert {(each, pack): rows[each][pack] for each, pack in expected} == expected

    def downloaded(self, kind):
        data = self.instructor.get("/class/download", kind=kind).data
        if not data.startswith(b"PK"):
            return [data.decode("utf-8-sig")]
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return [archive.read(name).decode("utf-8-sig") for name in archive.namelist()]

    def in_tables(self, kind, id_column):
        rows = [row for text in self.downloaded(kind) for row in csv.DictReader(text.splitlines())]
        listed = [row for row in rows if row[id_column] in self.term.roster]
        return {(row[id_column], pack): row[pack] for row in listed for pack in self.term.packs if row.get(pack)}


@pytest.mark.parametrize("steps", [30, 31, 32, 33] if THOROUGH else [25])
def test_a_random_term(cli, tmp_path, monkeypatch, steps):
    monkeypatch.setattr("trainer.server.rate_limit.BURST_SECONDS", inf)
    terms = int(os.environ.get("TERMS", 10 if THOROUGH else 6))
    options = settings(max_examples=terms, stateful_step_count=steps, phases=[Phase.generate])
    run_state_machine_as_test(lambda: RandomTerm(cli, tmp_path), settings=options)
