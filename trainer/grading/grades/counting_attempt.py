"""One student's files, merged exercise by exercise."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timezone
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import counted, listed
from trainer.grading.grades.ownership import Credit
from trainer.grading.scoring.replay import Mark, Replayed
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.lateness import Lateness
from trainer.teaching.tutor.exercise import Exercise

_UNDATED = datetime.max.replace(tzinfo=timezone.utc)


@dataclass(frozen=True, eq=False)
class File:
    source: Source
    replayed: Replayed
    credit: Credit
    late: Lateness = Lateness()
    """It depends on the student, and is worked out with their grade."""

    @property
    def notes(self) -> list[str]:
        unknown = (f"{key}: the answers are to a different problem, so it scores 0" for key in self.replayed.unknown)
        doubts = self.credit.doubt, self.late.doubt
        return list(filter(None, [*doubts, self.credit.note, *unknown, *self.replayed.notes, self.late.note]))


@dataclass(frozen=True, eq=False)
class Try:
    """An attempt, as one file holds it."""

    file: File
    mark: Mark

    @property
    def score(self) -> Fraction:
        return self.mark.score * self.file.late.kept

    @property
    def time(self) -> datetime:
        return self.mark.work.begun or self.file.replayed.written or _UNDATED

    @property
    def running(self) -> bool:
        """Whether it is a server's, and can still go on."""
        return self.mark.work.serial is not None and not self.mark.finished

    def leads_to(self, other: "Try") -> bool:
        """Whether that is the same attempt, as far or further on."""
        mine, theirs = self.mark.work, other.mark.work
        if mine.serial and theirs.serial and mine.serial != theirs.serial:
            return False
        same = mine.fingerprint == theirs.fingerprint and other.file is not self.file
        return same and theirs.lines[: len(mine.lines)] == mine.lines


@dataclass(frozen=True)
class Merged:
    candidates: tuple[Try, ...] = ()
    """The attempts that are allowed to count."""
    doubt: str = ""

    @cached_property
    def counted(self) -> Try | None:
        return max(self.candidates, key=lambda each: (each.score, each.mark.finished), default=None)


def merged(exercise: Exercise, files: Sequence[File], extra_attempts: int) -> Merged:
    tries = [Try(file, mark) for file in files for mark in file.replayed.marks if mark.work.exercise == exercise.id]
    if not tries:
        return Merged()
    attempts: list[list[Try]] = []
    for each in sorted(tries, key=lambda each: -len(each.mark.work.answers)):
        if same := next((attempt for attempt in attempts if each.leads_to(attempt[0])), None):
            same.append(each)
        else:
            attempts.append([each])
    allowed = replace(exercise.settings, extra=extra_attempts).allowed
    attempts.sort(key=lambda attempt: (min(each.time for each in attempt), min(map(tries.index, attempt))))
    counting = _allowed(attempts, allowed)
    candidates = [each for attempt in counting for each in attempt]
    if exercise.settings.exam:
        # An earlier copy cannot take back the mistakes that followed, unless the later one came late.
        candidates = [each for each in candidates if not any(_overrides(other, each) for other in candidates)]
    if len(counting) == len(attempts):
        return Merged(tuple(candidates))
    names = listed(dict.fromkeys(attempt[0].file.source.name for attempt in attempts))
    which = "the earlier counts" if allowed == 1 else f"the first {allowed} count"
    if not candidates:
        which = "none is the first"
    what = "an exam exercise" if exercise.settings.exam else f"an exercise that allows {allowed}"
    return Merged(
        tuple(candidates),
        f"{exercise.id}: {counted(len(attempts), 'different attempt')} at {what}, in {names}; {which}",
    )


def _allowed(attempts: list[list[Try]], allowed: int | None) -> list[list[Try]]:
    """The first so many. Each old order of the helpers hid the others' work, so each has its own."""
    if allowed is None:
        return attempts
    kept = []
    used: Counter[str] = Counter()
    for attempt in attempts:
        mark = attempt[0].mark
        # A later attempt has another problem, so it does not become the first by being handed in alone.
        if mark.work.number <= allowed and used[mark.old_order] < allowed:
            used[mark.old_order] += 1
            kept.append(attempt)
    return kept


def _overrides(later: Try, each: Try) -> bool:
    further = each.leads_to(later) and len(later.mark.work.answers) > len(each.mark.work.answers)
    return further and later.file.late.kept >= each.file.late.kept
