"""Which of a student's attempts at an exercise counts, when they may be spread over several files."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timezone
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import counted, listed
from trainer.grading.grades.ownership import Credit
from trainer.grading.scoring.attempt_scores import ScoredAttempt
from trainer.grading.scoring.replay import ScoredSubmission
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.lateness import Lateness
from trainer.teaching.tutor.exercise import Exercise

_AFTER_ALL_DATES = datetime.max.replace(tzinfo=timezone.utc)


@dataclass(frozen=True, eq=False)
class CreditedFile:
    """A submission that has been replayed, with where it came from and whose it is."""

    source: Source
    replayed: ScoredSubmission
    credit: Credit
    lateness: Lateness = Lateness()
    """It depends on the student's clock, and so is filled in with their grade."""

    @property
    def notes(self) -> list[str]:
        notes = [self.credit.warning, self.lateness.warning, self.credit.note]
        for exercise_id in self.replayed.unknown_problems:
            notes.append(f"{exercise_id}: the answers are to a different problem, so it scores 0")
        notes += [*self.replayed.notes, self.lateness.note]
        return [note for note in notes if note]


@dataclass(frozen=True, eq=False)
class AttemptCopy:
    """An attempt as one file holds it. A later file may hold a copy of the same attempt that has gone further."""

    file: CreditedFile
    scored: ScoredAttempt

    @property
    def score(self) -> Fraction:
        """What it earned, less the cost of its file's lateness."""
        return self.scored.score * self.file.lateness.share_kept

    @property
    def answer_count(self) -> int:
        return len(self.scored.submitted.answers)

    @property
    def begun(self) -> datetime:
        """When it was begun, as nearly as is known. One with no date at all is taken to be the latest."""
        return self.scored.submitted.begun or self.file.replayed.written or _AFTER_ALL_DATES

    @property
    def is_running(self) -> bool:
        """Whether the attempt is on a server, and can still go on."""
        return self.scored.submitted.server_id is not None and not self.scored.finished

    def leads_to(self, other: "AttemptCopy") -> bool:
        """Whether the other is a copy of the same attempt, which has gone as far or further."""
        mine = self.scored.submitted
        theirs = other.scored.submitted
        if mine.server_id and theirs.server_id and mine.server_id != theirs.server_id:
            return False
        if other.file is self.file or mine.fingerprint != theirs.fingerprint:
            return False
        return theirs.lines[: len(mine.lines)] == mine.lines


_Copies = list[AttemptCopy]
"""All the copies of one attempt. The one that has gone furthest comes first."""


@dataclass(frozen=True)
class ExerciseResult:
    """How one student stands in one exercise."""

    candidates: tuple[AttemptCopy, ...] = ()
    """The attempts that are allowed to count."""
    warning: str = ""
    """For the instructor, if there are more attempts than the exercise allows."""

    @cached_property
    def counted(self) -> AttemptCopy | None:
        """The attempt that counts: the best, and of equal scores one that is finished."""
        return max(self.candidates, key=lambda copy: (copy.score, copy.scored.finished), default=None)


def exercise_result(exercise: Exercise, files: Sequence[CreditedFile], extra_attempts: int) -> ExerciseResult:
    """Merge what one student's files hold for the exercise. They may have `extra_attempts` besides the usual ones."""
    copies = []
    for file in files:
        copies += [
            AttemptCopy(file, scored) for scored in file.replayed.attempts if scored.submitted.exercise == exercise.id
        ]
    if not copies:
        return ExerciseResult()

    attempts = _distinct_attempts(copies)
    limit = replace(exercise.settings, extra=extra_attempts).allowed
    allowed = attempts if limit is None else _within_limit(attempts, limit)
    candidates = [copy for attempt in allowed for copy in attempt]
    if exercise.settings.exam:
        candidates = [copy for copy in candidates if not _is_superseded(copy, candidates)]
    if len(allowed) == len(attempts):
        return ExerciseResult(tuple(candidates))
    return ExerciseResult(tuple(candidates), _too_many_attempts(exercise, attempts, limit, bool(candidates)))


def _distinct_attempts(copies: list[AttemptCopy]) -> list[_Copies]:
    """The copies grouped by attempt, in the order in which the attempts were begun, or else as the files have them."""
    attempts: list[_Copies] = []
    for copy in sorted(copies, key=lambda copy: copy.answer_count, reverse=True):
        for attempt in attempts:
            if copy.leads_to(attempt[0]):
                attempt.append(copy)
                break
        else:
            attempts.append([copy])

    def place_in_order(attempt: _Copies) -> tuple[datetime, int]:
        return min(copy.begun for copy in attempt), min(copies.index(copy) for copy in attempt)

    return sorted(attempts, key=place_in_order)


def _within_limit(attempts: list[_Copies], limit: int) -> list[_Copies]:
    """The first attempts, up to the limit.

    Each old order of the helper variables hid the work done in the others, so each has a limit of its own.
    """
    allowed = []
    used: Counter[str] = Counter()
    for attempt in attempts:
        furthest = attempt[0].scored
        order = furthest.old_order_fingerprint
        # A later attempt has another problem, so it does not become the first by being handed in alone.
        if furthest.submitted.number <= limit and used[order] < limit:
            used[order] += 1
            allowed.append(attempt)
    return allowed


def _is_superseded(copy: AttemptCopy, others: Sequence[AttemptCopy]) -> bool:
    """In an exam, an earlier copy cannot take back the mistakes that followed, unless the later one came late."""
    for other in others:
        has_gone_further = copy.leads_to(other) and other.answer_count > copy.answer_count
        if has_gone_further and other.file.lateness.share_kept >= copy.file.lateness.share_kept:
            return True
    return False


def _too_many_attempts(exercise: Exercise, attempts: list[_Copies], limit: int | None, any_counts: bool) -> str:
    kind = "an exam exercise" if exercise.settings.exam else f"an exercise that allows {limit}"
    file_names = listed(dict.fromkeys(attempt[0].file.source.name for attempt in attempts))
    if not any_counts:
        outcome = "none is the first"
    elif limit == 1:
        outcome = "the earlier counts"
    else:
        outcome = f"the first {limit} count"
    return f"{exercise.id}: {counted(len(attempts), 'different attempt')} at {kind}, in {file_names}; {outcome}"
