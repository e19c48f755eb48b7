"""Which skills an answer shows, and how well each is going."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from trainer.tutor.attempt import UNDO, Attempt
from trainer.tutor.question import Feedback, Question
from trainer.tutor.questions.entering import Enter
from trainer.tutor.questions.leaving import Leave

SKILLS = {
    "entering": "Choosing the entering variable",
    "rule": "Following a pivot rule",
    "ratio-test": "The ratio test",
    "ties": "Ties and zero ratios",
    "optimal": "Seeing that it is optimal",
    "unbounded": "Seeing that it is unbounded",
    "feasible": "Seeing that it is feasible",
    "infeasible": "Seeing that it is infeasible",
    "phase-one": "Phase I",
    "drive-out": "Driving out artificials",
    "arithmetic": "The arithmetic of a pivot",
    "reading": "Reading off the solution",
    "standard-form": "Standard form",
    "bases": "Bases",
    "big-m": "The Big-M method",
    "revised": "The revised method",
    "dual": "The dual method",
}
"""The keys are saved with each answer."""

_BY_ASK = {
    **{"ratios": "ratio-test", "drive-out": "drive-out", "tableau": "arithmetic", "solution": "reading"},
    **dict.fromkeys(("prices", "reduced-costs", "direction", "step"), "revised"),
    **dict.fromkeys(("dual-leave", "dual-enter"), "dual"),
    **dict.fromkeys(("basis", "feasibility", "degeneracy", "optimality", "adjacency"), "bases"),
    **dict.fromkeys(
        ("variable", "sense", "shifted-row", "upper-bound", "slack", "negation", "artificial"), "standard-form"
    ),
}
WINDOW = 10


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


@dataclass(frozen=True)
class Mastery:
    skill: str
    results: Sequence[bool]
    """Whether each first try was right, oldest first. A hint is not."""

    @property
    def now(self) -> Fraction | None:
        return _share(self.results[-self._window :])

    @property
    def before(self) -> Fraction | None:
        """Over the tries just before those that `now` covers."""
        return _share(self.results[-2 * self._window : -self._window])

    @property
    def _window(self) -> int:
        """Half of a short record, so that a change can show early."""
        return min(WINDOW, max(3, (len(self.results) + 1) // 2))


def _share(results: Sequence[bool]) -> Fraction | None:
    return Fraction(sum(results), len(results)) if results else None


def masteries(record: Sequence[Evidence]) -> list[Mastery]:
    firsts = [evidence for evidence in record if evidence.first_try]
    return [Mastery(skill, [each.code == "correct" for each in firsts if skill in each.skills]) for skill in SKILLS]
