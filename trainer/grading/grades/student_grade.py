"""One student's grade in one assignment. Every list, page, download and export takes its scores from here."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import counted, listed, points
from trainer.grading.course.assignments import Assignment, Ruling
from trainer.grading.course.typed_times import format_time
from trainer.grading.grades.counting_attempt import File, Merged, merged
from trainer.grading.roster.members import Member
from trainer.grading.submissions.lateness import lateness
from trainer.grading.timing.clock import Clock, Event, extra_attempts
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack


def grade_for(
    assignment: Assignment, member: Member, events: Sequence[Event], files: Sequence[File], troubles: Sequence[str] = ()
) -> "Grade":
    """The grade that follows from the course file, the student's starts and grants, and their work."""
    clock = Clock.of(assignment, member.id, events)
    dated = (
        replace(file, late=lateness(assignment, clock, file.source.uploader, file.replayed.written)) for file in files
    )
    return Grade(assignment, member, clock, tuple(dated), tuple(troubles), extra_attempts(events))


@dataclass(frozen=True, eq=False)
class Grade:
    assignment: Assignment
    member: Member
    clock: Clock
    files: tuple[File, ...]
    troubles: tuple[str, ...]
    """Their uploads that are held or rejected."""
    extra_attempts: Mapping[str, int]
    """By exercise: those that they have been given besides the usual ones."""
    sealed: bool = False
    """Whether running scores are left out, as for a student who can still answer an exam: they tell what is left."""

    @property
    def pack(self) -> Pack:
        return self.assignment.pack

    @property
    def ruling(self) -> Ruling:
        return self.assignment.ruling(self.member.id)

    @cached_property
    def _merged(self) -> dict[str, Merged]:
        extra = self.extra_attempts
        return {each.id: merged(each, self.files, extra.get(each.id, 0)) for each in self.pack.exercises}

    @cached_property
    def exercises(self) -> dict[str, Merged]:
        if not self.sealed:
            return self._merged
        return {
            key: replace(own, candidates=tuple(each for each in own.candidates if not each.running))
            for key, own in self._merged.items()
        }

    def earned(self, exercise: Exercise) -> Fraction:
        if self.files and not self.goes_by_answers(exercise.id):
            return self.assignment.points_of(exercise)
        best = self.exercises[exercise.id].counted
        return best.score if best else Fraction(0)

    def goes_by_answers(self, exercise: str) -> bool:
        return self.assignment.remedies.get(exercise) not in ("drop", "full-marks")

    @cached_property
    def total_earned(self) -> Fraction:
        return sum(map(self.earned, self.pack.exercises), Fraction(0))

    @property
    def score(self) -> Fraction | None:
        """`None` for a student who has taken no part."""
        if self.ruling.score is not None:
            return self.ruling.score
        return self.total_earned if self.files else None

    @property
    def finished(self) -> list[str]:
        """The ids of the exercises in which the attempt that counts is finished."""
        return [key for key, each in self.exercises.items() if each.counted and each.counted.mark.finished]

    @property
    def hidden(self) -> set[str]:
        """The exercises in which more may have been earned than it shows."""
        running = (key for key, own in self._merged.items() if any(each.running for each in own.candidates))
        return set(filter(self.goes_by_answers, running)) if self.sealed else set()

    @property
    def counting(self) -> list[File]:
        """The files that the score comes from."""
        used = {each.counted.file for each in self.exercises.values() if each.counted}
        return [file for file in self.files if file in used] or list(self.files[:1])

    @property
    def doubts(self) -> list[str]:
        """What the instructor should look at, unless they have set the score themselves."""
        if self.ruling.score is not None:
            return []
        found = [file.credit.doubt for file in self.files]
        found += [
            f"{file.late.doubt}. Nothing is taken off; if it was late, set their 'score'"
            for file in self.files
            if file.late.doubt
        ]
        found += [each.doubt for key, each in self.exercises.items() if self.goes_by_answers(key)]
        unknown = {key for file in self.files for key in file.replayed.unknown if not self.exercises[key].counted}
        if unknown := set(filter(self.goes_by_answers, unknown)):
            found.append(
                f"{listed(sorted(unknown))}: the answers are to a different problem, so it scores 0. "
                "If you have changed the pack, list the old one under 'earlier' in a course file; "
                "if you have mended its key, say 'regrade' there"
            )
        return list(dict.fromkeys(filter(None, found)))

    @property
    def remarks(self) -> list[str]:
        found = [*self._on_the_files(), *self._on_the_events()] if self.files else []
        if self.ruling.score is not None:
            found.append(f"score set to {points(self.ruling.score)} by the instructor")
        return list(dict.fromkeys(filter(None, [*found, self.ruling.note])))

    def _on_the_files(self) -> Iterator[str]:
        for file in self.files:
            yield from (file.credit.note, *file.replayed.notes)
            if file.late.kept < 1 and file not in self.counting:
                yield f"{file.late.note}, and it adds nothing to their other work"
            else:
                yield file.late.note
        if any(file.late.kept < 1 for file in self.files):
            in_full = (key for key, remedy in self.assignment.remedies.items() if remedy == "full-marks")
            yield from (f"{key}: full marks, with nothing taken off" for key in in_full)
        if len(self.files) > 1 and not all(file.source.served for file in self.files):
            yield f"{len(self.files)} files, merged by exercise: {listed(file.source.name for file in self.files)}"

    def _on_the_events(self) -> Iterator[str]:
        clock, served = self.clock, [file.replayed for file in self.files if file.source.served]
        for exercise, count in self.extra_attempts.items():
            yield f"{exercise}: was given {counted(count, 'attempt')} more"
        if clock.granted:
            yield f"was given time until {format_time(clock.granted, clock.zone)}"
        elif clock.lengthened:
            yield "was given more time"
        last_answer = max((work.written for work in served if work.signature and work.written), default=None)
        if last_answer is None:
            if len(served) == len(self.files):
                yield "started, and answered nothing"
            return
        if clock.released and last_answer > clock.released:
            yield "answered after the solutions had been released"
        if clock.ends and last_answer - clock.ends >= timedelta(seconds=1):  # Times are saved to the second.
            yield "answered after their time was up, as it now stands; those answers count"

    @property
    def missing(self) -> bool:
        return self.score is None and not self.troubles

    @property
    def notes(self) -> list[str]:
        notes = [*self.troubles, *self.doubts, *self.remarks]
        return ["missing", *notes] if self.missing else notes
