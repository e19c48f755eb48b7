"""Replaying one submission against the instructor's own pack. Nothing in the file is trusted but the answers."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, partial
from hashlib import sha256

from trainer.common import limits
from trainer.common.caching import cached_property
from trainer.common.errors import TrainerError
from trainer.common.text import composed, quoted
from trainer.grading.scoring.attempt_scores import ProblemSeed, ScoredAttempt, score_attempts
from trainer.grading.submissions.file_format import Submission, SubmissionError, SubmittedAttempt, read_submission
from trainer.maths.engine.work_budget import Budget, OverBudget
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack

_ENDING_OF_A_COPY = re.compile(r"([ _-]*(\([0-9]+\)|\b(copy|kopie|copia|copie|cópia)( [0-9]+)?))+$", re.IGNORECASE)
"""What a browser or a file manager adds to a name: the end of `week-3 (1)` or `week-3 - Copy 2`."""


@dataclass(frozen=True, eq=False)
class ScoredSubmission:
    """What the replay of one submission has found."""

    typed_id: str
    """The id as the student typed it."""
    made_for: tuple[str, ...]
    """Any other ids that its problems were made for."""
    written: datetime | None = None
    attempts: tuple[ScoredAttempt, ...] = ()
    unknown_problems: tuple[str, ...] = ()
    """The ids of the exercises whose answers are all to a problem that the instructor does not have."""
    notes: tuple[str, ...] = ()
    answers_digest: bytes = b""
    """Equal for submissions with identical answers. Empty if there are no answers."""


@dataclass(frozen=True, eq=False)
class Scorer:
    """Scores the submissions for one pack."""

    pack: Pack
    earlier: Sequence[Pack] = ()
    """The versions of the pack whose problems still count."""
    explain: bool = False
    """Whether each attempt is to come with its lines of feedback."""

    def __call__(self, data: bytes | Submission) -> ScoredSubmission | str:
        """Replay a submission, or the bytes of its file. If it is rejected, the result is the reason."""
        try:
            return self.replay(data if isinstance(data, Submission) else read_submission(data))
        except TrainerError as error:
            return str(error)

    def replay(self, submission: Submission) -> ScoredSubmission:
        """Raises `SubmissionError` if the submission is for another pack, or is too much work to replay."""
        has_another_name = not self._has_the_name(submission.pack)
        if has_another_name and self.pack.named:
            raise self._wrong_pack_error(submission)

        by_exercise = _attempts_by_exercise(submission)
        digest = _digest_of_answers(by_exercise)
        budget = Budget(limits.FILE_STEPS)
        all_scored: list[ScoredAttempt] = []
        unknown_problems = []
        notes = []
        for exercise in self.pack.exercises:
            submitted = tuple(by_exercise.pop(composed(exercise.id), []))
            if not submitted:
                continue
            scored = self._score(exercise, submitted, submission, budget)
            all_scored += scored
            notes += [f"{exercise.id}: {attempt.note}" for attempt in scored if attempt.note]
            if not scored:
                unknown_problems.append(exercise.id)
            elif exercise.settings.exam and len(scored) < len(submitted):
                notes.append(f"{exercise.id}: also played on another version of the exercise, which does not count")
        not_in_pack = list(by_exercise)

        if has_another_name:
            # Only its problems can show that a pack with no id is this one under another name.
            has_only_our_problems = bool(all_scored) and not unknown_problems and not not_in_pack
            starts_with_our_name = composed(submission.pack).startswith(composed(self.pack.id))
            if not (has_only_our_problems and (starts_with_our_name or self.pack.generated)):
                raise self._wrong_pack_error(submission)
            notes.append(f"made from a copy of the pack called {quoted(submission.pack)}")
        if not_in_pack:
            names = ", ".join(quoted(exercise_id) for exercise_id in not_in_pack[:5])
            notes.append(f"{names}: not in this pack, so not counted")

        made_for = [attempt.submitted.made_for for attempt in all_scored if attempt.submitted.made_for]
        return ScoredSubmission(
            typed_id=submission.student,
            made_for=tuple(dict.fromkeys(made_for)),
            written=submission.written,
            attempts=tuple(all_scored),
            unknown_problems=tuple(unknown_problems),
            notes=tuple(dict.fromkeys(notes)),
            answers_digest=digest,
        )

    @property
    def _all_versions(self) -> tuple[Pack, ...]:
        return (self.pack, *self.earlier)

    def _has_the_name(self, pack_id: str) -> bool:
        """Whether the id is that of a version of the pack, or that of a copy of its file."""
        names = (composed(pack_id), _ENDING_OF_A_COPY.sub("", composed(pack_id[:200])))
        return any(composed(pack.id) in names for pack in self._all_versions)

    def _score(
        self, exercise: Exercise, attempts: tuple[SubmittedAttempt, ...], submission: Submission, budget: Budget
    ) -> Sequence[ScoredAttempt]:
        seed = ProblemSeed(submission.pack, submission.student, submission.secret)
        is_from_a_server = bool(submission.secret)
        if is_from_a_server and not self.explain:
            return self._cached_score_attempts(exercise, attempts, seed)
        # A server has judged each of its answers already, so the limit on a file's work does not hold for them.
        limit = None if is_from_a_server else budget
        try:
            return score_attempts(self._all_versions, exercise, attempts, seed, budget=limit, explain=self.explain)
        except OverBudget as error:
            raise SubmissionError(
                f"it takes more than the limit of {limits.FILE_STEPS:,} steps to judge, and ran out at "
                f"{exercise.id}. It needs fewer attempts, or simpler models."
            ) from error

    @cached_property
    def _cached_score_attempts(self) -> Callable[..., Sequence[ScoredAttempt]]:
        """`score_attempts` for these packs, with a cache, since a server asks for the same grades again and again."""
        return lru_cache(maxsize=20_000)(partial(score_attempts, self._all_versions))

    def _wrong_pack_error(self, submission: Submission) -> SubmissionError:
        return SubmissionError(
            f"it is for the pack {quoted(submission.pack)}, not {quoted(self.pack.id)}. Ask for that one."
        )


def _attempts_by_exercise(submission: Submission) -> dict[str, list[SubmittedAttempt]]:
    """The attempts that have any answers, by the id of their exercise."""
    by_exercise = defaultdict(list)
    for attempt in submission.attempts:
        if attempt.answers:
            by_exercise[composed(attempt.exercise)].append(attempt)
    return by_exercise


def _digest_of_answers(by_exercise: Mapping[str, Sequence[SubmittedAttempt]]) -> bytes:
    if not by_exercise:
        return b""
    answers = []
    for exercise_id in sorted(by_exercise):
        answers.append((exercise_id, [attempt.lines for attempt in by_exercise[exercise_id]]))
    return sha256(ascii(answers).encode()).digest()
