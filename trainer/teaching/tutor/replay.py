"""From saved answers to an attempt. Each answer goes to its own part, so a corrected verdict touches no other part."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tutor.attempt import FIRST_RULES, RULES, Answer, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.part_attempt import PartAttempt
from trainer.teaching.tutor.question import wrong

_STEPS_FOR_A_TYPED_ANSWER = 10_000
_FOLLOWED = "also "
"""Under the first rules, this stood before a `newly` right answer from which the attempt went on."""


def replay(
    exercise: Exercise,
    answers: Sequence[Answer],
    rules: int = RULES,
    notation: str | None = None,
    budget: Budget | None = None,
) -> Attempt:
    """With a budget, it raises `OverBudget` as soon as the answers have taken more work than that."""
    old = list(takewhile(lambda answer: answer.part is None, answers)) if rules == FIRST_RULES else []
    attempt = _carried_over(exercise, old, notation, budget) if old else Attempt.begin(exercise, notation, rules)
    for answer in answers[len(old) :]:
        attempt = _in_its_part(attempt, answer, budget)
    return attempt


def best_replay(
    versions: Sequence[Exercise],
    answers: Sequence[Answer],
    rules: int,
    notation: str | None = None,
    budget: Budget | None = None,
) -> Attempt:
    """The attempt, replayed by whichever version gives the better score; of equals, the first."""
    attempts = [replay(version, answers, rules, notation, budget) for version in versions]
    return max(attempts, key=lambda attempt: attempt.score) if len(attempts) > 1 else attempts[0]


def _in_its_part(attempt: Attempt, answer: Answer, budget: Budget | None) -> Attempt:
    part = answer.part or attempt.current.number
    while attempt.question and attempt.current.number < part:  # What once ended that part no longer does.
        attempt = attempt.with_part(attempt.current.given_up())
    if answer.part and (attempt.finished or attempt.current.number > part):  # An earlier answer now ends this part.
        return replace(attempt, answers=(*attempt.answers, answer))
    return _after(attempt, answer.line, budget)


def _after(attempt: Attempt, line: str, budget: Budget | None) -> Attempt:
    after = attempt.answer(line, saved=True)
    if budget and after.feedback:
        budget.spend_on_reading(line)
        budget.spend(after.feedback.steps)
        # A choice has been judged before, for this student or another. What is typed may be new each time.
        if attempt.question and (attempt.question.blanks or attempt.question.writing):
            budget.spend(_STEPS_FOR_A_TYPED_ANSWER)
    return after


def _carried_over(
    exercise: Exercise, answers: Sequence[Answer], notation: str | None, budget: Budget | None
) -> Attempt:
    """Answers of the first rules say nothing of their part, so they are played on the questions of that time.

    Each part is then judged again by today's, and the better score stands.
    """
    then = Attempt(exercise, notation, FIRST_RULES, former=bool(exercise.parts)).onward()
    lines: list[list[str]] = [[] for _ in exercise.asked]
    kept: list[Answer] = []
    for answer in answers:
        lines[then.part].append(answer.line)
        before, then = then, _after_old(then, answer.line, budget)
        if len(then.answers) > len(before.answers):
            kept.append(answer)
    if not exercise.parts:
        return replace(then, answers=tuple(kept))

    now = Attempt.begin(exercise, notation, FIRST_RULES)
    for old in then.parts:
        new = _judged_again(now, lines[now.part], budget)
        better = max(new, old, key=lambda go: (go.score, go.question is None))
        if better.question and not old.question:
            better = better.given_up()
        if better.feedback:
            now = now.with_part(better)
    return replace(now, answers=tuple(kept))


def _judged_again(attempt: Attempt, lines: Sequence[str], budget: Budget | None) -> PartAttempt:
    """The part at hand, after those lines."""
    part = attempt.part
    for line in lines:
        if attempt.parts[part].question:
            attempt = _after_old(attempt, line, budget)
    return attempt.parts[part]


def _after_old(attempt: Attempt, line: str, budget: Budget | None) -> Attempt:
    question = attempt.question
    if question and line.startswith(_FOLLOWED) and line not in question.choices:
        return _after(attempt, line.removeprefix(_FOLLOWED), budget)
    after = _after(attempt, line, budget)
    if after.feedback and after.feedback.newly:  # It was marked wrong, so the attempt went on without it.
        refund = wrong("invalid", "That was once marked wrong. It is right, and no longer costs anything.")
        return replace(attempt, answers=after.answers, feedback=refund)
    if line.startswith(_FOLLOWED) and len(after.mistakes) > len(attempt.mistakes):
        return replace(attempt, answers=after.answers)  # An option that starts so was never charged in a replay.
    return after
