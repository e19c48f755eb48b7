"""One part of an attempt: its answers so far, and what they earn."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.teaching.tutor.question import Ending, Feedback, Move, NoChoice, Question, Stage, worked_path
from trainer.teaching.tutor.settings import Scoring
from trainer.teaching.tutor.task import Given

HINT, UNDO, SKIP = "hint", "undo", "skip"
HINT_LEVELS = 3


@dataclass(frozen=True)
class Mistake:
    question: Question
    answer: str
    feedback: Feedback


@dataclass(frozen=True)
class PartAttempt:
    number: int
    """Of the part, from 1."""
    given: Given
    stage: Stage
    points: Fraction
    scoring: Scoring
    fines_guesses: bool
    """Whether a wrong choice costs as much as guessing would gain."""
    moves: tuple[Move, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    charged: frozenset[Hashable] = frozenset()
    """Each wrong answer, or wrong number in a typed one, that has been paid for."""
    hint_levels: Mapping[Hashable, int] = field(default_factory=dict)
    skipped: bool = False
    feedback: Feedback | None = None
    """On its last line."""

    @property
    def question(self) -> Question | None:
        """`None` once the part is over."""
        return self.stage if isinstance(self.stage, Question) and not self.skipped else None

    @property
    def hints(self) -> int:
        return sum(self.hint_levels.values())

    @property
    def hint_level(self) -> int:
        return self.hint_levels.get(self.question.key, 0) if self.question else 0

    @property
    def kept(self) -> Fraction:
        """The share of the points that its mistakes and hints leave."""
        return max(1 - self.scoring.mistake * len(self.mistakes) - self.scoring.hint * self.hints, Fraction(0))

    @property
    def fines(self) -> dict[Hashable, Fraction]:
        """By question: what its first wrong choice costs, counted in right answers."""
        fines: dict[Hashable, Fraction] = {}
        for mistake in self.mistakes if self.fines_guesses else ():
            if fine := mistake.question.fine(mistake.answer):
                fines.setdefault(mistake.question.key, fine)
        return fines

    @property
    def done(self) -> int:
        """The right answers that were steps towards the end."""
        return sum(not move.feedback.detour for move in self.moves)

    @cached_property
    def length(self) -> int:
        """Those, and the answers that a worked solution still needs."""
        return self.done + len(worked_path(self.stage))

    @property
    def progress(self) -> Fraction:
        if isinstance(self.stage, Ending):
            return Fraction(1)
        return Fraction(self.done, self.length) if self.done else Fraction(0)

    @property
    def score(self) -> Fraction:
        """Fines can take it below 0."""
        forfeited = sum(any(move.question.key == key for move in self.moves) for key in self.fines)
        return self._score_at(self.progress, forfeited)

    @property
    def worth(self) -> Fraction:
        """The score if the rest goes right."""
        return self.score if self.skipped else self._score_at(Fraction(1), len(self.fines))

    def _score_at(self, progress: Fraction, forfeited: int) -> Fraction:
        """So many of the right answers earn nothing, since they came after a wrong choice."""
        share = progress * self.kept
        if self.fines:
            lost = sum(self.fines.values(), Fraction(forfeited))
            share = min(share, progress - lost / self.length)
        return self.points * share

    def answered(self, question: Question, answer: str) -> "PartAttempt":
        """After an answer that the question has read."""
        feedback = question.verdict(answer)
        if feedback.then is not None:
            return replace(self, stage=feedback.then, moves=(*self.moves, Move(question, answer)), feedback=feedback)
        slips = {(question.key, slip) for slip in feedback.wrong_cells.items() or [answer]}
        mistakes = self.mistakes if slips <= self.charged else (*self.mistakes, Mistake(question, answer, feedback))
        return replace(self, mistakes=mistakes, charged=self.charged | slips, feedback=feedback)

    def hinted(self, question: Question) -> "PartAttempt":
        level = min(self.hint_level + 1, HINT_LEVELS)
        if level < HINT_LEVELS:
            feedback = Feedback(HINT, question.idea if level == 1 else question.working)
        else:
            feedback = Feedback(HINT, f"A right answer is {question.solution}.", answer=question.solution)
        return replace(self, hint_levels={**self.hint_levels, question.key: level}, feedback=feedback)

    def undone(self) -> "PartAttempt":
        if not self.moves:
            where = " in this part" if self.number > 1 else ""
            raise NoChoice(f"There is no move to take back{where}.")
        *moves, last = self.moves
        feedback = Feedback(UNDO, "Your last move is taken back. Mistakes and hints still count.")
        return replace(self, stage=last.question, moves=tuple(moves), feedback=feedback)

    def given_up(self) -> "PartAttempt":
        return replace(self, skipped=True, feedback=Feedback(SKIP, f"You skipped the rest of part {self.number}."))
