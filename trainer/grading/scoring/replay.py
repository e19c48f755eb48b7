"""One submission, replayed against the instructor's own pack. Nothing in it is trusted but the answers."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import lru_cache
from hashlib import sha256
from typing import Literal, NamedTuple

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import composed, quoted
from trainer.grading.scoring.attempt_explanation import attempt_lines
from trainer.grading.submissions.file_format import Submission, SubmissionError, Work, read_submission
from trainer.maths.engine.budget import Budget, OverBudget
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.part_attempt import HINT, UNDO
from trainer.teaching.tutor.replay import best_replay
from trainer.teaching.tutor.versions import is_same_problem, judging_versions, orders_to_try, version_saved

_COPY = re.compile(r"([ _-]*(\([0-9]+\)|\b(copy|kopie|copia|copie|cópia)( [0-9]+)?))+$", re.IGNORECASE)
"""What a browser or a file manager adds to a name."""
_STEPS_FOR_A_FINGERPRINT = 200


class _Dealing(NamedTuple):
    """What a submission's generated problems were made from."""

    pack: str
    student: str
    secret: str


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
    note: str = ""
    regrading: Literal["", "unsure", "refused"] = ""
    """Where its exercise is regraded: whether it was at a version that is not known, or at another problem."""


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


@dataclass(frozen=True, eq=False)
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
        marks: list[Mark] = []
        unknown, notes = [], []
        budget = Budget(limits.FILE_STEPS)
        for exercise in self.pack.exercises:
            own = tuple(work.pop(composed(exercise.id), []))
            found = self._marks_within(budget, exercise, own, submission) if own else []
            marks += found
            if own and not found:
                unknown.append(exercise.id)
            notes += [f"{exercise.id}: {mark.note}" for mark in found if mark.note]
            if exercise.settings.exam and 0 < len(found) < len(own):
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
        )

    def _marks_within(
        self, budget: Budget, exercise: Exercise, own: tuple[Work, ...], submission: Submission
    ) -> Sequence[Mark]:
        """A server has judged each of its answers already, so the limit on a file's work does not hold for them."""
        dealing = _Dealing(submission.pack, submission.student, submission.secret)
        if submission.secret and not self.explain:
            return self._remembered_marks(exercise, own, dealing, None)
        try:
            return self._marks(exercise, own, dealing, None if submission.secret else budget)
        except OverBudget as error:
            raise SubmissionError(
                f"it takes more than the limit of {limits.FILE_STEPS:,} steps to judge, and ran out at "
                f"{exercise.id}. It needs fewer attempts, or simpler models."
            ) from error

    @cached_property
    def _remembered_marks(self) -> Callable[..., Sequence[Mark]]:
        """A server asks for the same grades again and again."""
        return lru_cache(maxsize=20_000)(self._marks)

    def _marks(
        self, exercise: Exercise, own: Sequence[Work], dealing: _Dealing, budget: Budget | None
    ) -> Sequence[Mark]:
        """A mark for each attempt at a version that counts."""
        versions = [
            _as_played(version, exercise, dealing)
            for pack in (self.pack, *self.earlier)
            for version in pack.exercises
            if composed(version.id) == composed(exercise.id)
        ]
        marks = []
        paid: set[Exercise] = set()
        for work in own:
            dealt = [version.dealt(work.made_for or dealing.student, work.number) for version in versions]
            if budget and dealt[0].generated and dealt[0] not in paid:
                paid.add(dealt[0])
                budget.spend(_steps_to_make(dealt[0], work))
            today, played_on = dealt[0], version_saved(dealt, work.fingerprint, work.rules)
            if judges := judging_versions(today, played_on):
                attempt = best_replay(judges, work.answers, work.rules, budget=budget)
                marks.append(self._mark(replace(work, exercise=exercise.id), attempt, played_on, today))
        return marks

    def _mark(self, work: Work, attempt: Attempt, played_on: Exercise | None, today: Exercise) -> Mark:
        return Mark(
            work,
            attempt.score,
            attempt.finished,
            codes=tuple(mistake.feedback.code for mistake in attempt.mistakes),
            lines=tuple(attempt_lines(attempt)) if self.explain else (),
            old_order=work.fingerprint if played_on and played_on.old_order else "",
            note=_oddity(attempt, work, played_on, today),
            regrading=_regrading(played_on, today),
        )

    def _other_pack(self, submission: Submission) -> SubmissionError:
        return SubmissionError(
            f"it is for the pack {quoted(submission.pack)}, not {quoted(self.pack.id)}. Ask for that one."
        )


def _as_played(version: Exercise, current: Exercise, dealing: _Dealing) -> Exercise:
    """On today's terms. A pack without an id takes its file's name, and so do its generated problems."""
    settings = replace(current.settings, pack=version.settings.pack, format=version.settings.format)
    if version.generated:
        settings = replace(settings, pack=dealing.pack, secret=dealing.secret)
    # The same copy shares its verdicts. But one that dealt to a whole class would keep every student's problem.
    deals_to_all = version.generated and not version.settings.student
    return version if settings == version.settings and not deals_to_all else replace(version, settings=settings)


def _steps_to_make(exercise: Exercise, work: Work) -> int:
    """A student's own problem: roughly, and by its size alone."""
    problem = exercise.problem
    steps = min(200 * (len(problem.variables) * len(problem.constraints)) ** 2, limits.ANSWER_STEPS)
    if work.fingerprint != exercise.fingerprint and problem.helpers:
        steps += _STEPS_FOR_A_FINGERPRINT * orders_to_try(problem)
    return steps


def _names(pack_id: str) -> tuple[str, str]:
    return composed(pack_id), _COPY.sub("", composed(pack_id[:200]))


def _is_earlier(played_on: Exercise, today: Exercise) -> bool:
    return played_on is not today and not played_on.old_order


def _regrading(played_on: Exercise | None, today: Exercise) -> Literal["", "unsure", "refused"]:
    if played_on is None:
        return "unsure"
    if today.settings.regraded and _is_earlier(played_on, today) and not is_same_problem(played_on, today):
        return "refused"
    return ""


def _oddity(attempt: Attempt, work: Work, played_on: Exercise | None, today: Exercise) -> str:
    if played_on is None or attempt.exercise is not played_on:
        return "regraded by today's pack"
    if attempt.exam and {HINT, UNDO} & set(attempt.lines):
        return "played with hints or undo, which an exam lacks; they are charged"
    if len(attempt.answers) < len(work.answers):
        return "holds lines that the trainer would not have saved; they are ignored"
    if _regrading(played_on, today):
        return "not regraded, since it was at another problem"
    if not today.settings.regraded and _is_earlier(played_on, today) and is_same_problem(played_on, today):
        return "judged by an earlier version of the same problem; if its key was wrong, say 'regrade'"
    return ""
