"""One student's backend on the server: the local backend, behind their clock, and with the scores of the gradebook."""

import pickle
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from functools import partial
from hashlib import sha256
from zlib import crc32

from trainer.backend.local import ListedExercise, LocalBackend
from trainer.backend.pack_view import Scores, pack_contents
from trainer.common.errors import TrainerError
from trainer.grading.course.assignments import Assignment
from trainer.grading.grades.counting_attempt import CreditedFile
from trainer.grading.grades.ownership import Credit
from trainer.grading.grades.student_grade import Grade, grade_for
from trainer.grading.scoring.replay import Scorer
from trainer.grading.submissions.file_format import Submission
from trainer.grading.submissions.lateness import days_late, share_kept_after
from trainer.grading.submissions.served_work import served_submissions
from trainer.grading.timing.clock import Clock
from trainer.server import clock_messages, score_messages
from trainer.server.assigned_packs import AssignedPacks
from trainer.server.class_grader import PickledWork, SubmittedWork
from trainer.server.course_snapshot import CourseSnapshot
from trainer.server.student_links import Seat
from trainer.storage.class_database import ServedStore
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.session import Session
from trainer.teaching.coach.drills import DRILL_PACK
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.view.exercise import Note, Page, Place, View
from trainer.view.menus import Contents, Home, Timing, Upcoming
from trainer.view.slides import Lesson


class ServedBackend(LocalBackend):
    """One thread at a time may use it."""

    def __init__(self, snapshot: CourseSnapshot, seat: Seat, now: datetime) -> None:
        self.snapshot = snapshot
        self.seat = seat
        self.now = now
        """When the current request arrived. The caller sets it before each request."""
        self.submitted_work: Mapping[str, PickledWork] = {}
        """What the student has handed in as files, by pack id. The caller sets this too."""
        self._scorers: dict[str, Scorer] = {}
        """By pack id."""
        store = ServedStore(snapshot.database, seat.keys, lambda: self.now, self._unreleased_exams)
        super().__init__(store, AssignedPacks(store, snapshot, seat, lambda: self.now))

    # What a front end calls

    def home(self) -> Home:
        return replace(
            super().home(),
            student=str(self.seat.member),
            title=self.snapshot.course.title,
            timing=self.timing("").state,
        )

    def contents(self, pack: str) -> Contents:
        assignment = self.snapshot.assignment(pack)
        clock = self._clock(pack)
        timing = self.timing(pack)
        contents = pack_contents(self.store, self.library.pack(pack), partial(self._visible_scores, pack))
        if not clock.shows_exercises(self.now):
            contents = _without_exercises(contents)
        dates = clock_messages.dates_in_full(assignment, clock, self.now)
        return replace(
            contents,
            lead=f"{contents.lead} {dates}".strip(),
            gate=clock.gate(self.now),
            when=clock_messages.dates_in_brief(clock, self.now),
            seconds_left=timing.seconds_left,
            timing=timing.state,
        )

    def start(self, pack: str) -> Contents:
        self.snapshot.timetable(pack).start_clock(self.seat, self.now)
        return self.contents(pack)

    def timing(self, pack: str) -> Timing:
        if not pack:
            states = [self.timing(pack_id).state for pack_id in self.snapshot.assignments]
            return Timing(_short_hash(*states))
        if self._is_drill(pack):
            return Timing()
        return self._assignment_timing(pack)

    def send(self, place: Place, turn: str, line: str) -> View:
        session = self._session_at(place)
        if self._time_is_up(place.pack) and not session.repeats(line, turn):
            view = self._view(place, session)
            note = Note("invalid", "Time is up, so that answer does not count.", correct=False)
            return replace(view, page=replace(view.page, note=note, what_if=None))
        return super().send(place, turn, line)

    def restart(self, place: Place) -> View:
        if self._time_is_up(place.pack):
            raise TrainerError("Time is up, so there is no new attempt. Your instructor can give you more time.")
        return super().restart(place)

    def review(self, place: Place) -> tuple[Page, ...]:
        self._admit_to(place.pack)
        return super().review(place)

    def lesson(self, place: Place) -> Lesson:
        self._admit_to(place.pack)
        return super().lesson(place)

    def solution(self, place: Place) -> Lesson:
        solution = super().solution(place)
        if not self._session_at(place).attempt.finished:
            self.snapshot.timetable(place.pack).record_release(self.seat, self.now)
        return solution

    def glossary(self, pack: str, text: str) -> dict[str, str]:
        if pack in self.snapshot.assignments and not self._clock(pack).shows_exercises(self.now):
            return super().glossary("", text)  # The pack's own glossary stays hidden with its exercises.
        return super().glossary(pack, text)

    # What `LocalBackend` does otherwise

    def _upcoming(self, packs: list[str], last_played: str | None) -> Upcoming | None:
        """Where all is done, this leads on to an assignment in which the student has been given another attempt."""
        if upcoming := super()._upcoming(packs, last_played):
            return upcoming
        for pack_id in packs:
            pack = self.library.pack(pack_id)
            progresses = [ExerciseProgress(self.store, exercise) for exercise in pack.exercises]
            if self._clock(pack.id).gate(self.now) == "open" and _exercises_with_unused_attempts(progresses):
                return Upcoming(Place(pack.id), pack.title, resumed=True)
        return None

    def _find(self, place: Place) -> ListedExercise:
        self._admit_to(place.pack)
        return super()._find(place)

    def _adjustment(self, place: Place, session: Session) -> Adjustment:
        if self._is_drill(place.pack):
            return Adjustment()
        assignment = self.snapshot.assignment(place.pack)
        clock = self._clock(place.pack)
        over = clock.gate(self.now) == "over"
        if assignment.remedies.get(session.exercise.id) in ("drop", "full-marks"):
            return Adjustment(fixed=assignment.points_of(session.exercise), over=over)
        last_answered = session.saved.latest if session.saved else None
        return Adjustment(
            kept=share_kept_after(assignment, days_late(clock, last_answered or self.now)),
            kept_now=share_kept_after(assignment, days_late(clock, self.now)),
            over=over,
        )

    def _remarks_on_score(self, place: Place, session: Session, shown: Fraction) -> list[str]:
        if self._is_drill(place.pack) or not session.exercise.settings.scored:
            return super()._remarks_on_score(place, session, shown)
        remarks = score_messages.remarks_on_attempt(
            self._visible_grade(place.pack),
            session.exercise,
            attempt_id=session.saved.id if session.saved else None,
            earned=session.attempt.score,
            shown=shown,
        )
        return list(remarks)

    def _view(self, place: Place, session: Session) -> View:
        view = super()._view(place, session)
        timing = self.timing(place.pack)
        notices = [view.notice]
        if view.form and not self._is_drill(place.pack):
            exercise, _ = self._find(place)
            notices.append(timing.notice)
            notices.append(score_messages.remedy_notice(self.snapshot.assignment(place.pack), exercise))
        return replace(
            view,
            notice=" ".join(notice for notice in notices if notice),
            seconds_left=timing.seconds_left,
            timing=timing.state,
        )

    # The clock

    def _is_drill(self, pack_id: str) -> bool:
        """Drills are in no assignment, so they have no clock and no grade."""
        return pack_id == DRILL_PACK and pack_id not in self.snapshot.assignments

    def _clock(self, pack_id: str) -> Clock:
        return self.snapshot.timetable(pack_id).clock(self.seat)

    def _time_is_up(self, pack_id: str) -> bool:
        return not self._is_drill(pack_id) and self._clock(pack_id).gate(self.now) == "over"

    def _admit_to(self, pack_id: str) -> None:
        """Let the student at the pack's exercises, and note it if they can see solutions there; or say why not."""
        if self._is_drill(pack_id):
            return
        timetable = self.snapshot.timetable(pack_id)
        clock = timetable.clock(self.seat)
        if not clock.shows_exercises(self.now):
            title = timetable.assignment.pack.title
            dates = clock_messages.dates_in_full(timetable.assignment, clock, self.now)
            if clock.gate(self.now) == "ready":
                raise TrainerError(f"{title} is not open. You have not started it yet. {dates}")
            raise TrainerError(f"{title} is not open. {dates}")
        if timetable.released(self.now):
            timetable.record_release(self.seat, self.now)

    def _unreleased_exams(self) -> list[str]:
        """The pack ids of the exams whose explanations still wait."""
        exams = (pack_id for pack_id, assignment in self.snapshot.assignments.items() if assignment.exam)
        return [pack_id for pack_id in exams if not self.snapshot.timetable(pack_id).released(self.now)]

    def _assignment_timing(self, pack_id: str) -> Timing:
        """An open screen is drawn again when the `state` changes, so that is a hash of all that the screen follows."""
        timetable = self.snapshot.timetable(pack_id)
        assignment = timetable.assignment
        clock = timetable.clock(self.seat)
        notice = clock_messages.notice_while_working(assignment, clock, self.now)
        dates = [date.timestamp() if date else None for date in (clock.opens, clock.due, clock.ends)]
        rulings = (assignment.remedies, assignment.student_settings(self.seat.member.id).score)
        submitted_checksum = crc32(self.submitted_work.get(pack_id, b""))
        others = (timetable.released(self.now), timetable.granted_attempts(self.seat), submitted_checksum)
        state = _short_hash(clock.gate(self.now), *dates, clock.length, notice, rulings, others)
        return Timing(state, clock.seconds_left(self.now), notice)

    # The grade

    def grade(self, assignment: Assignment) -> Grade:
        """The student's grade as the gradebook has it, worked out without the rest of the class."""
        pack = self.library.pack(assignment.pack.id)
        timetable = self.snapshot.timetable(pack.id)
        member = self.seat.member
        scorer = self._scorer(pack)
        submitted = self._submitted_work_in(pack.id)
        files = list(submitted.files)
        clock = timetable.clock(self.seat)
        for source in served_submissions(self.snapshot.database, pack.id, member, self.seat.keys, clock):
            assert isinstance(source.content, Submission)
            files.append(CreditedFile(source, scorer.replay(source.content), Credit(member)))
        events = [*submitted.events, *timetable.events(self.seat)]
        return grade_for(assignment, member, events, files, submitted.upload_problems)

    def _scorer(self, pack: Pack) -> Scorer:
        """The scorer is kept for as long as the student's copy of the pack is."""
        if pack.id not in self._scorers or self._scorers[pack.id].pack is not pack:
            self._scorers[pack.id] = self.snapshot.scorer(pack)
        return self._scorers[pack.id]

    def _submitted_work_in(self, pack_id: str) -> SubmittedWork:
        if pack_id not in self.submitted_work:
            return SubmittedWork()
        work: SubmittedWork = pickle.loads(self.submitted_work[pack_id])
        return work

    def _visible_grade(self, pack_id: str) -> Grade:
        """The grade; but while an exam can still be answered, it may keep back what unfinished attempts have earned."""
        exercises = self.library.pack(pack_id).exercises
        hides_scores = any(exercise.settings.hides_score for exercise in exercises)
        hides_unfinished = hides_scores and not self._time_is_up(pack_id)
        return replace(self.grade(self.snapshot.assignment(pack_id)), hides_unfinished=hides_unfinished)

    def _visible_scores(self, pack_id: str, progresses: Sequence[ExerciseProgress]) -> Scores:
        grade = self._visible_grade(pack_id)
        exercises = grade.pack.exercises
        remarks = list(score_messages.remarks_on_grade(grade, with_titles=grade.clock.shows_exercises(self.now)))
        if grade.clock.gate(self.now) == "open":
            can_be_restarted = _exercises_with_unused_attempts(progresses)
            if can_be_restarted:
                remarks.append(score_messages.remark_on_unused_attempts(can_be_restarted))
        return Scores(
            earned={exercise.id: _visible_score(grade, exercise) for exercise in exercises},
            points={exercise.id: grade.assignment.points_of(exercise) for exercise in exercises},
            pending=grade.hidden,
            total=grade.score or Fraction(0),
            total_pending=bool(grade.hidden) and grade.student_settings.score is None,
            remarks=tuple(remarks),
            finished=grade.finished,
            dropped=[exercise_id for exercise_id, remedy in grade.assignment.remedies.items() if remedy == "drop"],
        )


def _visible_score(grade: Grade, exercise: Exercise) -> Fraction | None:
    """The exercise's score, or `None` while an exam keeps it back."""
    if grade.hides_unfinished and grade.goes_by_answers(exercise.id) and not grade.exercises[exercise.id].counted:
        return None
    return grade.earned(exercise)


def _without_exercises(contents: Contents) -> Contents:
    """What a student may see of a pack that is not open to them."""
    summary = replace(contents.summary, mistakes=0, hints=0, kinds=())
    return replace(contents, items=(), stopped=None, lesson=(), untaught=False, summary=summary)


def _exercises_with_unused_attempts(progresses: Sequence[ExerciseProgress]) -> list[Exercise]:
    """The exercises that the student has begun, and at which they have not used an attempt that they were given."""
    exercises = []
    for progress in progresses:
        settings = progress.exercise.settings
        if settings.extra and 0 < len(progress.attempts) < (settings.allowed or 0):
            exercises.append(progress.exercise)
    return exercises


def _short_hash(*values: object) -> str:
    return sha256(repr(values).encode()).hexdigest()[:8]
