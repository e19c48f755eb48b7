"""From saved answers to an attempt. Each answer goes to its own part, so a corrected verdict touches no other part."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from trainer.maths.engine.work_budget import Budget
from trainer.teaching.tutor.attempt import FIRST_RULES, RULES, Answer, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.feedback import wrong
from trainer.teaching.tutor.part_attempt import PartAttempt

_STEPS_FOR_A_TYPED_ANSWER = 10_000
_FOLLOWED = "also "
"""Under the first rules, this stood before a `once_wrong` answer from which the attempt did go on."""


def replay(
    exercise: Exercise,
    answers: Sequence[Answer],
    rules: int = RULES,
    notation: str | None = None,
    budget: Budget | None = None,
) -> Attempt:
    """With a budget, it raises `OverBudget` as soon as the answers have taken more work than that."""
    old_answers = list(takewhile(lambda answer: answer.part is None, answers)) if rules == FIRST_RULES else []
    if old_answers:
        attempt = _replay_under_first_rules(exercise, old_answers, notation, budget)
    else:
        attempt = Attempt.begin(exercise, notation, rules)
    for answer in answers[len(old_answers) :]:
        attempt = _play_in_its_part(attempt, answer, budget)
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
    if len(attempts) == 1:  # Its score is not needed yet, and may take a whole solution to work out.
        return attempts[0]
    return max(attempts, key=lambda attempt: attempt.score)


def _play_in_its_part(attempt: Attempt, answer: Answer, budget: Budget | None) -> Attempt:
    part = answer.part or attempt.current.number
    while attempt.question and attempt.current.number < part:  # What once ended that part no longer does.
        attempt = attempt.with_part(attempt.current.after_skip())
    if answer.part and (attempt.finished or attempt.current.number > part):  # An earlier answer now ends this part.
        return replace(attempt, answers=(*attempt.answers, answer))
    return _play(attempt, answer.line, budget)


def _play(attempt: Attempt, line: str, budget: Budget | None) -> Attempt:
    after = attempt.answer(line, saved=True)
    if budget and after.feedback:
        budget.spend_on_reading(line)
        budget.spend(after.feedback.steps)
        # A choice has been judged before, for this student or another. What is typed may be new each time.
        if attempt.question and (attempt.question.blanks or attempt.question.writing):
            budget.spend(_STEPS_FOR_A_TYPED_ANSWER)
    return after


def _replay_under_first_rules(
    exercise: Exercise, answers: Sequence[Answer], notation: str | None, budget: Budget | None
) -> Attempt:
    """Answers of the first rules say nothing of their part, so they are played on the questions of that time.

    Each part is then judged again by today's questions, and the better score stands.
    """
    old = Attempt(exercise, notation, FIRST_RULES, old_questions=bool(exercise.parts)).at_next_part()
    lines_by_part: list[list[str]] = [[] for _ in exercise.all_parts]
    kept: list[Answer] = []
    for answer in answers:
        lines_by_part[old.part_index].append(answer.line)
        count = len(old.answers)
        old = _play_old_line(old, answer.line, budget)
        if len(old.answers) > count:
            kept.append(answer)
    if not exercise.parts:
        return replace(old, answers=tuple(kept))

    new = Attempt.begin(exercise, notation, FIRST_RULES)
    for old_part in old.parts:
        new_part = _part_after(new, lines_by_part[new.part_index], budget)
        better = max(new_part, old_part, key=lambda part: (part.score, part.question is None))
        if better.question and not old_part.question:
            better = better.after_skip()
        if better.feedback:
            new = new.with_part(better)
    return replace(new, answers=tuple(kept))


def _part_after(attempt: Attempt, lines: Sequence[str], budget: Budget | None) -> PartAttempt:
    """The part at hand, after those lines. Any that come after its end are left out."""
    index = attempt.part_index
    for line in lines:
        if attempt.parts[index].question:
            attempt = _play_old_line(attempt, line, budget)
    return attempt.parts[index]


def _play_old_line(attempt: Attempt, line: str, budget: Budget | None) -> Attempt:
    question = attempt.question
    if question and line.startswith(_FOLLOWED) and line not in question.choices:
        return _play(attempt, line.removeprefix(_FOLLOWED), budget)
    after = _play(attempt, line, budget)
    if after.feedback and after.feedback.once_wrong:  # The attempt went on without it.
        refund = wrong("invalid", "That was once marked wrong. It is right, and no longer costs anything.")
        return replace(attempt, answers=after.answers, feedback=refund)
    if line.startswith(_FOLLOWED) and len(after.mistakes) > len(attempt.mistakes):
        return replace(attempt, answers=after.answers)  # An option that starts so was never charged in a replay.
    return after
