"""One student's judge on the server: the local one, behind the clock, and with the scores of the gradebook."""

import pickle
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from functools import partial
from zlib import crc32

from trainer.backend.local import LocalBackend
from trainer.backend.views import Scores, pack_contents
from trainer.common.errors import TrainerError
from trainer.grading.course.assignments import Assignment
from trainer.grading.grades.counting_attempt import File
from trainer.grading.grades.ownership import Credit
from trainer.grading.grades.student_grade import Grade, grade_for
from trainer.grading.scoring.replay import Marker
from trainer.grading.submissions.file_format import Submission
from trainer.grading.submissions.lateness import days_late, kept_after
from trainer.grading.submissions.served_work import served_sources
from trainer.grading.timing.clock import Clock
from trainer.server import messages
from trainer.server.bookkeeping import HandedIn
from trainer.server.editions import Edition
from trainer.server.seats import Seat
from trainer.storage.class_database import SeatStore
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.pack_library import PackLibrary
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.coach import drills
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.view.exercise import Note, Page, Place, View
from trainer.view.menus import Contents, Home, Timing, Upcoming
from trainer.view.slides import Lesson


class _Assigned(PackLibrary):
    """The course's packs, each in the student's own copy."""

    def __init__(self, store: Store, backend: "ServedBackend") -> None:
        super().__init__(store)
        self._backend = backend
        self._own_copies: dict[str, tuple[object, Pack]] = {}

    @property
    def titles(self) -> dict[str, str]:
        return {key: assignment.pack.title for key, assignment in self._backend.edition.assignments.items()}

    @property
    def chapters(self) -> dict[str, str]:
        return {key: assignment.pack.chapter for key, assignment in self._backend.edition.assignments.items()}

    def pack(self, pack_id: str) -> Pack:
        edition, seat, timetable = self._backend.edition, self._backend.seat, self._backend.edition.timetable(pack_id)
        released, grants = timetable.released(self._backend.now), timetable.attempts(seat)
        if pack_id not in self._own_copies or self._own_copies[pack_id][0] != (released, grants):
            pack = edition.pack(timetable.assignment, released).for_student(seat.key)
            own = (each.with_settings(extra=grants.get(each.id, 0)) for each in pack.exercises)
            self._own_copies[pack_id] = (released, grants), replace(pack, exercises=tuple(own))
        return self._own_copies[pack_id][1]


class ServedBackend(LocalBackend):
    """One thread at a time may use it."""

    def __init__(self, edition: Edition, seat: Seat, now: datetime) -> None:
        self.edition, self.seat, self.now = edition, seat, now
        self.handed_in: Mapping[str, bytes] = {}
        """By pack: the student's `HandedIn`, pickled."""
        self._markers: dict[str, Marker] = {}
        store = SeatStore(edition.database, seat.keys, lambda: self.now, self._unexplained)
        super().__init__(store, _Assigned(store, self))

    def grade(self, assignment: Assignment) -> Grade:
        """The student's grade as the gradebook has it, worked out without the rest of the class."""
        pack, seat = self.library.pack(assignment.pack.id), self.seat
        timetable = self.edition.timetable(pack.id)
        if pack.id not in self._markers or self._markers[pack.id].pack is not pack:
            self._markers[pack.id] = self.edition.marker(pack)
        handed_in = pickle.loads(self.handed_in[pack.id]) if pack.id in self.handed_in else HandedIn()
        files = list(handed_in.files)
        for source in served_sources(self.edition.database, pack.id, seat.member, seat.keys, timetable.clock(seat)):
            assert isinstance(source.open, Submission)
            files.append(File(source, self._markers[pack.id].replay(source.open), Credit(seat.member)))
        events = [*handed_in.events, *timetable.events(seat)]
        return grade_for(assignment, seat.member, events, files, handed_in.troubles)

    def home(self) -> Home:
        student, title = str(self.seat.member), self.edition.course.title
        return replace(super().home(), student=student, title=title, timing=self.timing("").state)

    def contents(self, pack: str) -> Contents:
        assignment, clock, timing = self.edition.assignment(pack), self._clock(pack), self.timing(pack)
        contents = pack_contents(self.store, self.library.pack(pack), partial(self._scores, pack))
        if not clock.shows_exercises(self.now):
            summary = replace(contents.summary, mistakes=0, hints=0, kinds=())
            contents = replace(contents, items=(), stopped=None, lesson=(), untaught=False, summary=summary)
        return replace(
            contents,
            lead=f"{contents.lead} {messages.advice(assignment, clock, self.now)}".strip(),
            gate=clock.gate(self.now),
            when=messages.when(clock, self.now),
            seconds_left=timing.seconds_left,
            timing=timing.state,
        )

    def start(self, pack: str) -> Contents:
        self.edition.timetable(pack).start(self.seat, self.now)
        return self.contents(pack)

    def timing(self, pack: str) -> Timing:
        if not pack:
            return Timing(messages.state_of(*(self.timing(each).state for each in self.edition.assignments)))
        if self._is_drill(pack):
            return Timing()
        timetable = self.edition.timetable(pack)
        others = timetable.released(self.now), timetable.attempts(self.seat), crc32(self.handed_in.get(pack, b""))
        return messages.timing(timetable.assignment, self.seat.member.id, self._clock(pack), self.now, *others)

    def send(self, place: Place, turn: str, line: str) -> View:
        session = self._at(place)
        if self._is_over(place.pack) and not session.repeats(line, turn):
            view, note = self._view(place), Note("invalid", "Time is up, so that answer does not count.", False)
            return replace(view, page=replace(view.page, note=note, what_if=None))
        return super().send(place, turn, line)

    def restart(self, place: Place) -> View:
        if self._is_over(place.pack):
            raise TrainerError("Time is up, so there is no new attempt. Your instructor can give you more time.")
        return super().restart(place)

    def review(self, place: Place) -> tuple[Page, ...]:
        self._admit(place.pack)
        return super().review(place)

    def lesson(self, place: Place) -> Lesson:
        self._admit(place.pack)
        return super().lesson(place)

    def solution(self, place: Place) -> Lesson:
        solution = super().solution(place)
        if not self._at(place).attempt.finished:
            self.edition.timetable(place.pack).record_release(self.seat, self.now)
        return solution

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        shown = pack not in self.edition.assignments or self._clock(pack).shows_exercises(self.now)
        return super().glossary(pack if shown else "", text)

    def _upcoming(self, ids: list[str], last: tuple[str, str] | None) -> Upcoming | None:
        """Where all is done, an assignment in which the student has been given another attempt."""
        if upcoming := super()._upcoming(ids, last):
            return upcoming
        for pack in map(self.library.pack, ids):
            progresses = [ExerciseProgress(self.store, exercise) for exercise in pack.exercises]
            if self._clock(pack.id).gate(self.now) == "open" and _with_attempts_to_come(progresses):
                return Upcoming(Place(pack.id), pack.title, True)
        return None

    def _unexplained(self) -> list[str]:
        """The exams whose explanations still wait."""
        exams = (key for key, assignment in self.edition.assignments.items() if assignment.exam)
        return [key for key in exams if not self.edition.timetable(key).released(self.now)]

    def _is_drill(self, pack: str) -> bool:
        return pack == drills.PACK and pack not in self.edition.assignments

    def _clock(self, pack: str) -> Clock:
        return self.edition.timetable(pack).clock(self.seat)

    def _is_over(self, pack: str) -> bool:
        return not self._is_drill(pack) and self._clock(pack).gate(self.now) == "over"

    def _admit(self, pack: str) -> None:
        """Let the student at the pack's exercises, or say why not."""
        if self._is_drill(pack):
            return
        timetable = self.edition.timetable(pack)
        assignment, clock = timetable.assignment, timetable.clock(self.seat)
        if not clock.shows_exercises(self.now):
            waiting = "You have not started it yet. " if clock.gate(self.now) == "ready" else ""
            advice = messages.advice(assignment, clock, self.now)
            raise TrainerError(f"{assignment.pack.title} is not open. {waiting}{advice}")
        if timetable.released(self.now):
            timetable.record_release(self.seat, self.now)

    def _find(self, place: Place) -> tuple[Exercise, str]:
        self._admit(place.pack)
        return super()._find(place)

    def _visible_grade(self, pack: str) -> Grade:
        sealed = any(each.settings.sealed for each in self.library.pack(pack).exercises) and not self._is_over(pack)
        return replace(self.grade(self.edition.assignment(pack)), sealed=sealed)

    def _scores(self, pack: str, progresses: Sequence[ExerciseProgress]) -> Scores:
        grade = self._visible_grade(pack)
        earned: dict[str, Fraction | None] = {}
        for exercise in grade.pack.exercises:
            kept_back = grade.sealed and grade.goes_by_answers(exercise.id) and not grade.exercises[exercise.id].counted
            earned[exercise.id] = None if kept_back else grade.earned(exercise)
        remarks = list(messages.on_a_grade(grade, with_titles=grade.clock.shows_exercises(self.now)))
        if grade.clock.gate(self.now) == "open":
            remarks += messages.on_attempts_to_come(_with_attempts_to_come(progresses))
        return Scores(
            earned,
            {each.id: grade.assignment.points_of(each) for each in grade.pack.exercises},
            grade.hidden,
            total=grade.score or Fraction(0),
            total_pending=bool(grade.hidden) and grade.ruling.score is None,
            remarks=tuple(remarks),
            finished=grade.finished,
            dropped=[key for key, remedy in grade.assignment.remedies.items() if remedy == "drop"],
        )

    def _adjustment(self, place: Place, session: Session) -> Adjustment:
        if self._is_drill(place.pack):
            return Adjustment()
        assignment, clock, exercise = self.edition.assignment(place.pack), self._clock(place.pack), session.exercise
        over = clock.gate(self.now) == "over"
        if messages.remedy_notice(assignment, exercise):
            return Adjustment(fixed=assignment.points_of(exercise), over=over)
        latest = session.saved.latest if session.saved else None
        kept, kept_now = (kept_after(assignment, days_late(clock, time)) for time in (latest or self.now, self.now))
        return Adjustment(kept, kept_now, over=over)

    def _on_the_score(self, place: Place, session: Session, shown: Fraction) -> list[str]:
        if self._is_drill(place.pack) or not session.exercise.task.scored:
            return super()._on_the_score(place, session, shown)
        grade = self._visible_grade(place.pack)
        serial = session.saved.id if session.saved else None
        return list(messages.on_an_attempt(grade, session.exercise, serial, session.attempt.score, shown))

    def _view(self, place: Place) -> View:
        view, timing = super()._view(place), self.timing(place.pack)
        notices = [view.notice]
        if view.form and not self._is_drill(place.pack):
            assignment = self.edition.assignment(place.pack)
            notices += [timing.notice, messages.remedy_notice(assignment, self._find(place)[0])]
        notice = " ".join(filter(None, notices))
        return replace(view, notice=notice, seconds_left=timing.seconds_left, timing=timing.state)


def _with_attempts_to_come(progresses: Sequence[ExerciseProgress]) -> list[Exercise]:
    """The exercises that the student has begun, and at which they have not used an attempt that they were given."""
    granted = (each for each in progresses if each.exercise.settings.extra)
    return [each.exercise for each in granted if 0 < len(each.attempts) < (each.exercise.settings.allowed or 0)]
