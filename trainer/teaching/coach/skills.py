"""What each answer says about a student, and what they add up to."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.teaching.topics.registry import SKILLS
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.part_attempt import SKIP, UNDO
from trainer.view.mastery import Mastery


@dataclass(frozen=True)
class Evidence:
    """One saved answer."""

    skills: Sequence[str]
    code: str
    first_try: bool


def observed(before: Attempt, after: Attempt) -> tuple[list[str], str]:
    """The skills that the line between the two put to the test, and how it went."""
    question, feedback = before.question, after.feedback
    assert question and feedback
    if feedback.code in (UNDO, SKIP):
        return [], feedback.code
    repeated = feedback.correct is False and len(after.mistakes) == len(before.mistakes)
    answer = after.moves[-1].answer if feedback.correct else after.answers[-1].line
    return question.skills(answer), "repeated" if repeated else question.habit(feedback.code)


def masteries(record: Sequence[Evidence]) -> tuple[Mastery, ...]:
    firsts = [evidence for evidence in record if evidence.first_try]
    return tuple(
        Mastery(skill, title, tuple(each.code == "correct" for each in firsts if skill in each.skills))
        for skill, title in SKILLS.items()
    )
