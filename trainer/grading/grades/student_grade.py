"""One student's grade in one assignment. Every list, page, download and export takes its scores from here."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import counted, listed, points
from trainer.grading.course.assignments import Assignment, StudentSettings
from trainer.grading.course.typed_times import format_time
from trainer.grading.grades.counting_attempt import CreditedFile, ExerciseResult, exercise_result
from trainer.grading.roster.members import Member
from trainer.grading.scoring.attempt_scores import ScoredAttempt
from trainer.grading.submissions.lateness import lateness
from trainer.grading.submissions.uploaders import Uploader
from trainer.grading.timing.clock import Clock, Event, extra_attempts
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack


def grade_for(
    assignment: Assignment,
    member: Member,
    events: Sequence[Event],
    files: Sequence[CreditedFile],
    upload_problems: Sequence[str] = (),
) -> "Grade":
    """The grade that follows from the course file, the student's events on a server, and their work."""
    clock = Clock.of(assignment, member.id, events)
    files_with_lateness = tuple(
        replace(file, lateness=lateness(assignment, clock, file.source.uploader, file.replayed.written))
        for file in files
    )
    return Grade(assignment, member, clock, files_with_lateness, tuple(upload_problems), extra_attempts(events))


@dataclass(frozen=True, eq=False)
class Grade:
    assignment: Assignment
    member: Member
    clock: Clock
    files: tuple[CreditedFile, ...]
    """The submissions that are credited to the student. Work on a server comes as such files too."""
    upload_problems: tuple[str, ...]
    """A note on each upload of the student's that is held or rejected."""
    extra_attempts: Mapping[str, int]
    """By the id of the exercise: how many attempts the student has been given besides the usual ones."""
    hides_unfinished: bool = False
    """Whether attempts that are still running are left out. In an exam, their scores would tell what is left to do."""

    @property
    def pack(self) -> Pack:
        return self.assignment.pack

    @property
    def student_settings(self) -> StudentSettings:
        """What the course file says for this student."""
        return self.assignment.student_settings(self.member.id)

    @cached_property
    def _full_results(self) -> dict[str, ExerciseResult]:
        return {
            exercise.id: exercise_result(exercise, self.files, self.extra_attempts.get(exercise.id, 0))
            for exercise in self.pack.exercises
        }

    @cached_property
    def exercises(self) -> dict[str, ExerciseResult]:
        """The result of each exercise, by its id."""
        if not self.hides_unfinished:
            return self._full_results
        results = {}
        for exercise_id, result in self._full_results.items():
            not_running = tuple(copy for copy in result.candidates if not copy.is_running)
            results[exercise_id] = replace(result, candidates=not_running)
        return results

    def goes_by_answers(self, exercise: str) -> bool:
        """Whether the answers decide the score of the exercise with this id, as no remedy has fixed it."""
        return self.assignment.remedies.get(exercise) not in ("drop", "full-marks")

    def earned(self, exercise: Exercise) -> Fraction:
        if self.files and not self.goes_by_answers(exercise.id):
            return self.assignment.points_of(exercise)
        best = self.exercises[exercise.id].counted
        return best.score if best else Fraction(0)

    @cached_property
    def total_earned(self) -> Fraction:
        return sum((self.earned(exercise) for exercise in self.pack.exercises), Fraction(0))

    @property
    def score(self) -> Fraction | None:
        """The score that the instructor has set, or else what was earned. `None` for a student who took no part."""
        if self.student_settings.score is not None:
            return self.student_settings.score
        return self.total_earned if self.files else None

    @property
    def missing(self) -> bool:
        """Whether the student has no score, and has not even tried to hand something in."""
        return self.score is None and not self.upload_problems

    @property
    def finished(self) -> list[str]:
        """The ids of the exercises in which the attempt that counts is finished."""
        return [
            exercise_id
            for exercise_id, result in self.exercises.items()
            if result.counted and result.counted.scored.finished
        ]

    @property
    def hidden(self) -> set[str]:
        """The ids of the exercises in which more may have been earned than is shown."""
        if not self.hides_unfinished:
            return set()
        return {
            exercise_id
            for exercise_id, result in self._full_results.items()
            if self.goes_by_answers(exercise_id) and any(copy.is_running for copy in result.candidates)
        }

    @property
    def counting_files(self) -> list[CreditedFile]:
        """The files that the score comes from. If none has an attempt that counts, the first stands for them all."""
        used = {result.counted.file for result in self.exercises.values() if result.counted}
        return [file for file in self.files if file in used] or list(self.files[:1])

    @property
    def all_attempts(self) -> list[ScoredAttempt]:
        """Every attempt in every file, whether it counts or not."""
        return [attempt for file in self.files for attempt in file.replayed.attempts]

    def uploaders_on(self, platform: str) -> list[Uploader]:
        """The uploader of each of the student's files that came through this platform."""
        uploaders = (file.source.uploader for file in self.files)
        return [uploader for uploader in uploaders if uploader and uploader.platform == platform]

    @property
    def notes(self) -> list[str]:
        """All that the gradebook says beside the score."""
        notes = [*self.upload_problems, *self.warnings, *self.explanations]
        return ["missing", *notes] if self.missing else notes

    @property
    def warnings(self) -> list[str]:
        """What the instructor should look at, unless they have set the score themselves."""
        if self.student_settings.score is not None:
            return []
        warnings = [file.credit.warning for file in self.files]
        for file in self.files:
            if file.lateness.warning:
                warnings.append(f"{file.lateness.warning}. Nothing is taken off; if it was late, set their 'score'")
        for exercise_id, result in self.exercises.items():
            if self.goes_by_answers(exercise_id):
                warnings.append(result.warning)
        if exercise_ids := self._lost_to_unknown_problems():
            warnings.append(
                f"{listed(exercise_ids)}: the answers are to a different problem, so it scores 0. "
                "If you have changed the pack, list the old one under 'earlier' in a course file; "
                "if you have mended its key, say 'regrade' there"
            )
        return _distinct_and_not_empty(warnings)

    def _lost_to_unknown_problems(self) -> list[str]:
        """The ids of the exercises that score 0 because their answers are to a problem that the pack does not have."""
        unknown = {exercise_id for file in self.files for exercise_id in file.replayed.unknown_problems}
        return [
            exercise_id
            for exercise_id in sorted(unknown)
            if self.goes_by_answers(exercise_id) and not self.exercises[exercise_id].counted
        ]

    @property
    def explanations(self) -> list[str]:
        """Notes on how the score came about, which need nothing of the instructor."""
        notes: list[str] = []
        if self.files:
            notes += self._notes_on_files()
            notes += self._notes_on_grants()
            notes += self._notes_on_served_answers()
        if self.student_settings.score is not None:
            notes.append(f"score set to {points(self.student_settings.score)} by the instructor")
        notes.append(self.student_settings.note)
        return _distinct_and_not_empty(notes)

    def _notes_on_files(self) -> Iterator[str]:
        for file in self.files:
            yield file.credit.note
            yield from file.replayed.notes
            if file.lateness.share_kept < 1 and file not in self.counting_files:
                yield f"{file.lateness.note}, and it adds nothing to their other work"
            else:
                yield file.lateness.note
        if any(file.lateness.share_kept < 1 for file in self.files):
            for exercise_id, remedy in self.assignment.remedies.items():
                if remedy == "full-marks":
                    yield f"{exercise_id}: full marks, with nothing taken off"
        if len(self.files) > 1 and not all(file.source.served for file in self.files):
            yield f"{len(self.files)} files, merged by exercise: {listed(file.source.name for file in self.files)}"

    def _notes_on_grants(self) -> Iterator[str]:
        for exercise_id, count in self.extra_attempts.items():
            yield f"{exercise_id}: was given {counted(count, 'attempt')} more"
        if self.clock.granted:
            yield f"was given time until {format_time(self.clock.granted, self.clock.zone)}"
        elif self.clock.lengthened:
            yield "was given more time"

    def _notes_on_served_answers(self) -> Iterator[str]:
        served = [file.replayed for file in self.files if file.source.served]
        # A server dates each of its submissions by the last answer in it.
        times = [replayed.written for replayed in served if replayed.answers_digest and replayed.written]
        if not times:
            if len(served) == len(self.files):
                yield "started, and answered nothing"
            return
        last_answer = max(times)
        if self.clock.released and last_answer > self.clock.released:
            yield "answered after the solutions had been released"
        if self.clock.ends and last_answer - self.clock.ends >= timedelta(seconds=1):  # Times are saved to the second.
            yield "answered after their time was up, as it now stands; those answers count"


def _distinct_and_not_empty(notes: Iterable[str]) -> list[str]:
    return [note for note in dict.fromkeys(notes) if note]
