"""One submission, replayed against the instructor's own pack. Nothing in it is trusted but the answers."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from fractions import Fraction
from hashlib import sha256

from trainer import limits
from trainer.engine.budget import Budget, OverBudget
from trainer.errors import TrainerError
from trainer.grading.feedback import attempt_lines
from trainer.grading.submission import Submission, SubmissionError, Work, read_submission
from trainer.text import composed, counted, quoted
from trainer.tutor.attempt import Attempt
from trainer.tutor.exercise import Exercise
from trainer.tutor.go import HINT, UNDO
from trainer.tutor.pack import Pack
from trainer.tutor.replay import replay
from trainer.tutor.versions import orders_to_try, version_saved

_COPY = re.compile(r"([ _-]*(\([0-9]+\)|\b(copy|kopie|copia|copie|cópia)( [0-9]+)?))+$", re.IGNORECASE)
"""What a browser or a file manager adds to a name."""
_STEPS_FOR_A_FINGERPRINT = 200


@dataclass(frozen=True)
class Mark:
    """What one attempt earned. It keeps no tableau, so that a large class stays small in memory."""

    work: Work
    score: Fraction
    finished: bool
    codes: tuple[str, ...]
    """Of its mistakes."""
    lines: tuple[str, ...] = ()
    """The feedback, if that was asked for."""
    old_order: str = ""
    """Its fingerprint, if it was played with the helper variables in an old order."""


@dataclass(frozen=True, eq=False)
class Replayed:
    typed: str
    made_for: tuple[str, ...]
    """Any other ids that its problems were made for."""
    written: datetime | None
    marks: tuple[Mark, ...]
    unknown: tuple[str, ...]
    """The exercises whose answers are all to a problem that the instructor does not have."""
    notes: tuple[str, ...]
    signature: bytes
    """Equal for identical answers; empty if there are none."""
    grants: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Marker:
    pack: Pack
    earlier: Sequence[Pack] = ()
    explain: bool = False

    def __call__(self, data: bytes | Submission) -> Replayed | str:
        """Or else why the file is rejected."""
        try:
            return self.replay(data if isinstance(data, Submission) else read_submission(data))
        except TrainerError as error:
            return str(error)

    def replay(self, submission: Submission) -> Replayed:
        renamed = all(composed(pack.id) not in _names(submission.pack) for pack in (self.pack, *self.earlier))
        if renamed and self.pack.named:
            raise self._other_pack(submission)
        work: dict[str, list[Work]] = defaultdict(list)
        for each in filter(lambda each: each.answers, submission.work):
            work[composed(each.exercise)].append(each)
        answers = sorted((key, [each.lines for each in own]) for key, own in work.items())
        marks, unknown, notes = [], [], []
        budget = Budget(limits.FILE_STEPS)
        for exercise in self.pack.exercises:
            own = work.pop(composed(exercise.id), [])
            try:
                found = list(self._marks(exercise, own, submission, budget))
            except OverBudget as error:
                raise SubmissionError(
                    f"it takes more than the limit of {limits.FILE_STEPS:,} steps to judge, and ran out at "
                    f"{exercise.id}. It needs fewer attempts, or simpler models."
                ) from error
            marks += [mark for mark, _ in found]
            unknown += [exercise.id] * bool(own and not found)
            notes += [f"{exercise.id}: {note}" for _, note in found if note]
            if extra := submission.grants.get(exercise.id):
                notes.append(f"{exercise.id}: was given {counted(extra, 'attempt')} more")
            if exercise.terms.exam and 0 < len(found) < len(own):
                notes.append(f"{exercise.id}: also played on another version of the exercise, which does not count")
        if renamed:
            # Only its problems can show that a pack with no id is this one under another name.
            akin = composed(submission.pack).startswith(composed(self.pack.id)) or self.pack.generated
            if unknown or work or not marks or not akin:
                raise self._other_pack(submission)
            notes.append(f"made from a copy of the pack called {quoted(submission.pack)}")
        if work:
            notes.append(f"{', '.join(map(quoted, list(work)[:5]))}: not in this pack, so not counted")
        return Replayed(
            typed=submission.student,
            made_for=tuple(dict.fromkeys(mark.work.made_for for mark in marks if mark.work.made_for)),
            written=submission.written,
            marks=tuple(marks),
            unknown=tuple(unknown),
            notes=tuple(dict.fromkeys(notes)),
            signature=sha256(ascii(answers).encode()).digest() if answers else b"",
            grants=submission.grants,
        )

    def _marks(
        self, exercise: Exercise, own: list[Work], submission: Submission, budget: Budget
    ) -> Iterator[tuple[Mark, str]]:
        """For each attempt at a version that counts: its mark, and what is odd about it."""
        versions = [
            self._as_played(version, exercise, submission)
            for pack in (self.pack, *self.earlier)
            for version in pack.exercises
            if own and composed(version.id) == composed(exercise.id)
        ]
        paid: set[Exercise] = set()
        for work in own:
            dealt = [version.dealt(work.made_for or submission.student, work.number) for version in versions]
            if dealt[0].generated and dealt[0] not in paid:
                paid.add(dealt[0])
                budget.spend(_steps_to_make(dealt[0], work))
            if version := version_saved(dealt, work.fingerprint, work.rules):
                attempt = replay(version, work.answers, work.rules, budget=budget)
                codes = tuple(mistake.feedback.code for mistake in attempt.mistakes)
                lines = tuple(attempt_lines(attempt)) if self.explain else ()
                work = replace(work, exercise=exercise.id)
                old_order = work.fingerprint if version.old_order else ""
                yield Mark(work, attempt.score, attempt.finished, codes, lines, old_order), _oddity(attempt, work)

    def _as_played(self, version: Exercise, current: Exercise, submission: Submission) -> Exercise:
        """On today's terms. A pack without an id takes its file's name, and so do its generated problems."""
        pack, secret = (submission.pack, submission.secret) if version.generated else (version.terms.pack, "")
        terms = replace(current.terms, pack=pack, secret=secret, format=version.terms.format)
        # One copy serves the whole class, and shares its verdicts, unless each has a problem of their own.
        return version if terms == version.terms and not version.generated else replace(version, terms=terms)

    def _other_pack(self, submission: Submission) -> SubmissionError:
        return SubmissionError(
            f"it is for the pack {quoted(submission.pack)}, not {quoted(self.pack.id)}. Ask for that one."
        )


def _steps_to_make(exercise: Exercise, work: Work) -> int:
    """A student's own problem: roughly, and by its size alone."""
    problem = exercise.problem
    steps = min(200 * (len(problem.variables) * len(problem.constraints)) ** 2, limits.ANSWER_STEPS)
    if work.fingerprint != exercise.fingerprint and problem.helpers:
        steps += _STEPS_FOR_A_FINGERPRINT * orders_to_try(problem)
    return steps


def _names(pack_id: str) -> tuple[str, str]:
    return composed(pack_id), _COPY.sub("", composed(pack_id[:200]))


def _oddity(attempt: Attempt, work: Work) -> str:
    if attempt.exam and {HINT, UNDO} & set(attempt.lines):
        return "played with hints or undo, which an exam lacks; they are charged"
    if len(attempt.answers) < len(work.answers):
        return "holds lines that the trainer would not have saved; they are ignored"
    return ""
