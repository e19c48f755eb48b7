"""What each answer says about a student's skills, and what the answers add up to."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.teaching.registry import SKILLS
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.part_attempt import SKIP, UNDO
from trainer.view.mastery import Mastery


@dataclass(frozen=True)
class Evidence:
    """What is known of one saved answer."""

    skills: Sequence[str]
    """The skills that it put to the test."""
    code: str
    """How it went: `correct`, `hint`, or the habit behind a mistake."""
    first_try: bool


def skills_and_code(before: Attempt, after: Attempt) -> tuple[list[str], str]:
    """What is saved for the coach about the line that led from one attempt to the other."""
    question = before.question
    feedback = after.feedback
    assert question and feedback
    if feedback.code in (UNDO, SKIP):
        return [], feedback.code
    answer = after.moves[-1].answer if feedback.correct else after.answers[-1].line
    repeated = feedback.correct is False and len(after.mistakes) == len(before.mistakes)
    return question.skills(answer), "repeated" if repeated else question.habit(feedback.code)


def masteries(record: Sequence[Evidence]) -> tuple[Mastery, ...]:
    first_tries = [evidence for evidence in record if evidence.first_try]
    return tuple(
        Mastery(skill, title, tuple(evidence.code == "correct" for evidence in first_tries if skill in evidence.skills))
        for skill, title in SKILLS.items()
    )
