"""The scores of a student's attempts at one exercise, each replayed on the version that it was played on."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from trainer.common import limits
from trainer.common.text import composed
from trainer.grading.scoring.attempt_explanation import attempt_lines
from trainer.grading.submissions.file_format import SubmittedAttempt
from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.part_attempt import HINT, UNDO
from trainer.teaching.tutor.replay import best_replay
from trainer.teaching.tutor.versions import is_same_problem, judging_versions, orders_to_try, version_saved

_STEPS_FOR_A_FINGERPRINT = 200

RegradingObstacle = Literal["unknown version", "other problem"]
"""Why an attempt at a regraded exercise does not simply get the better of its old score and its new one."""


class ProblemSeed(NamedTuple):
    """What a submission's generated problems were made from."""

    pack: str
    student: str
    secret: str


@dataclass(frozen=True)
class ScoredAttempt:
    """What one attempt earned. It keeps no tableau, so that a large class stays small in memory."""

    submitted: SubmittedAttempt
    score: Fraction
    """Before any cost of lateness."""
    finished: bool
    mistake_codes: tuple[str, ...]
    explanation: tuple[str, ...] = ()
    """The lines of feedback, if they were asked for."""
    old_order_fingerprint: str = ""
    """The attempt's fingerprint, if it was played with the helper variables in an old order."""
    note: str = ""
    regrading_obstacle: RegradingObstacle | None = None


def score_attempts(
    packs: Sequence[Pack],
    exercise: Exercise,
    attempts: Sequence[SubmittedAttempt],
    seed: ProblemSeed,
    budget: Budget | None = None,
    explain: bool = False,
) -> list[ScoredAttempt]:
    """Score the attempts at an exercise. Those at a problem that none of the packs has are left out.

    `packs` holds today's pack, which the exercise is from, and then its earlier versions.
    """
    versions = [_with_todays_settings(version, exercise, seed) for version in _versions_of(exercise, packs)]
    scored = []
    problems_paid_for: set[Exercise] = set()
    for submitted in attempts:
        students_versions = [
            version.for_student(submitted.made_for or seed.student, submitted.number) for version in versions
        ]
        today = students_versions[0]
        if budget and today.generated and today not in problems_paid_for:
            problems_paid_for.add(today)
            budget.spend(_steps_to_generate(today, submitted))

        played_on = version_saved(students_versions, submitted.fingerprint, submitted.rules)
        versions_to_replay = judging_versions(today, played_on)
        if not versions_to_replay:
            continue
        attempt = best_replay(versions_to_replay, submitted.answers, submitted.rules, budget=budget)
        scored.append(
            ScoredAttempt(
                replace(submitted, exercise=exercise.id),  # The file may spell the id in another Unicode form.
                score=attempt.score,
                finished=attempt.finished,
                mistake_codes=tuple(mistake.feedback.code for mistake in attempt.mistakes),
                explanation=tuple(attempt_lines(attempt)) if explain else (),
                old_order_fingerprint=submitted.fingerprint if played_on and played_on.old_order else "",
                note=_note_on(attempt, submitted, played_on, today),
                regrading_obstacle=_regrading_obstacle(played_on, today),
            )
        )
    return scored


def _versions_of(exercise: Exercise, packs: Sequence[Pack]) -> list[Exercise]:
    versions = []
    for pack in packs:
        versions += [version for version in pack.exercises if composed(version.id) == composed(exercise.id)]
    return versions


def _with_todays_settings(version: Exercise, today: Exercise, seed: ProblemSeed) -> Exercise:
    """The version with today's points, penalties and mode, and set to generate the problems that the student had."""
    settings = replace(today.settings, pack=version.settings.pack, format=version.settings.format)
    if version.generated:  # A pack without an id takes its file's name, and so do its generated problems.
        settings = replace(settings, pack=seed.pack, secret=seed.secret)
    # Using the same object again shares its verdicts. But one that generates for the whole class would keep every
    # student's problem in memory.
    generates_for_whole_class = version.generated and not version.settings.student
    if settings == version.settings and not generates_for_whole_class:
        return version
    return replace(version, settings=settings)


def _steps_to_generate(exercise: Exercise, submitted: SubmittedAttempt) -> int:
    """The work of making a student's own problem and finding its fingerprint: roughly, and by its size alone."""
    problem = exercise.problem
    size = len(problem.variables) * len(problem.constraints)
    steps = min(200 * size**2, limits.ANSWER_STEPS)
    if submitted.fingerprint != exercise.fingerprint and problem.helpers:
        steps += _STEPS_FOR_A_FINGERPRINT * orders_to_try(problem)
    return steps


def _is_earlier_version(played_on: Exercise, today: Exercise) -> bool:
    return played_on is not today and not played_on.old_order


def _regrading_obstacle(played_on: Exercise | None, today: Exercise) -> RegradingObstacle | None:
    if played_on is None:
        return "unknown version"
    if today.settings.regraded and _is_earlier_version(played_on, today) and not is_same_problem(played_on, today):
        return "other problem"
    return None


def _note_on(attempt: Attempt, submitted: SubmittedAttempt, played_on: Exercise | None, today: Exercise) -> str:
    """The first thing that is unusual about how the attempt was scored. Empty if nothing is."""
    if played_on is None or attempt.exercise is not played_on:
        return "regraded by today's pack"
    if attempt.exam and (HINT in attempt.lines or UNDO in attempt.lines):
        return "played with hints or undo, which an exam lacks; they are charged"
    if len(attempt.answers) < len(submitted.answers):
        return "holds lines that the trainer would not have saved; they are ignored"
    if _regrading_obstacle(played_on, today):
        return "not regraded, since it was at another problem"
    if not today.settings.regraded and _is_earlier_version(played_on, today) and is_same_problem(played_on, today):
        return "judged by an earlier version of the same problem; if its key was wrong, say 'regrade'"
    return ""
