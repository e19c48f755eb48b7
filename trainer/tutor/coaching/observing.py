"""What one answer says about a student."""

from trainer.tutor.attempt import UNDO, Attempt
from trainer.tutor.coaching.skills import SKILLS
from trainer.tutor.question import Feedback, Question
from trainer.tutor.questions.entering import Enter
from trainer.tutor.questions.leaving import Leave

_BY_ASK = {
    **{"ratios": "ratio-test", "drive-out": "drive-out", "tableau": "arithmetic", "solution": "reading"},
    **dict.fromkeys(("prices", "reduced-costs", "direction", "step"), "revised"),
    **dict.fromkeys(("dual-leave", "dual-enter"), "dual"),
    **dict.fromkeys(("basis", "feasibility", "degeneracy", "optimality", "adjacency"), "bases"),
    **dict.fromkeys(
        ("variable", "sense", "shifted-row", "upper-bound", "slack", "negation", "artificial"), "standard-form"
    ),
}


def observed(before: Attempt, after: Attempt) -> tuple[list[str], str]:
    """The skills that the line between the two put to the test, and how it went."""
    question, feedback = before.question, after.feedback
    assert question and feedback
    if feedback.code == UNDO:
        return [], UNDO
    repeated = feedback.correct is False and len(after.mistakes) == len(before.mistakes)
    return _skills(question, after.answers[-1]), "repeated" if repeated else _misconception(question, feedback)


def _skills(question: Question, answer: str) -> list[str]:
    tableau = question.tableau
    skills = [_BY_ASK[question.ask]] if question.ask in _BY_ASK else []
    if verdicts := [word for word in (answer, question.solution) if word in question.words and word in SKILLS]:
        skills.append(verdicts[0])
    elif isinstance(question, Enter):
        skills += ["entering", *(["rule"] if len(question.walk.entering_choices()) < len(tableau.improving) else [])]
    elif isinstance(question, Leave):
        rows = tableau.least_ratio_rows(question.entering)
        skills += ["ratio-test", *(["ties"] if len(rows) > 1 or not tableau.rhs(rows[0]) else [])]
    if isinstance(question, Enter):
        skills += ["phase-one"] if tableau.phase == 1 else ["big-m"] if tableau.big_m else []
    return skills


def _misconception(question: Question, feedback: Feedback) -> str:
    """The verdict's code, made finer where one code covers habits that take different drills."""
    if isinstance(question, Leave) and feedback.code == "not-min-ratio" and 0 in question.ratios.values():
        return "zero-ratio"
    if feedback.code == "against-rule" and isinstance(question, Enter | Leave):
        rule = question.walk.rule
        return f"enter-by-{rule.entering}" if isinstance(question, Enter) else f"leave-by-{rule.leaving}"
    return feedback.code
