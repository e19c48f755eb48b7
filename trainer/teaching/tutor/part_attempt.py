"""One part of an attempt: its answers so far, and what they earn."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.teaching.tutor.feedback import Feedback, NotAnAnswer
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.moves import Move, worked_path
from trainer.teaching.tutor.question import Ending, Question, Stage
from trainer.teaching.tutor.settings import Scoring

HINT = "hint"
UNDO = "undo"
SKIP = "skip"
HINT_LEVELS = 3


@dataclass(frozen=True)
class Mistake:
    question: Question
    answer: str
    feedback: Feedback


@dataclass(frozen=True)
class PartAttempt:
    number: int
    """The number of the part, from 1."""
    given: Given
    stage: Stage
    points: Fraction
    scoring: Scoring
    fines_guesses: bool
    """Whether a wrong choice costs as much as guessing would gain."""
    moves: tuple[Move, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    charged: frozenset[Hashable] = frozenset()
    """Each wrong answer, or wrong number in a typed one, that has been paid for. To repeat it costs nothing."""
    hint_levels: Mapping[Hashable, int] = field(default_factory=dict)
    """How many hints each question has given, by its `identity`."""
    skipped: bool = False
    feedback: Feedback | None = None
    """The feedback on the part's last line."""

    @property
    def question(self) -> Question | None:
        """The question to answer now; `None` once the part is over."""
        if self.skipped or not isinstance(self.stage, Question):
            return None
        return self.stage

    @property
    def hints(self) -> int:
        return sum(self.hint_levels.values())

    @property
    def hint_level(self) -> int:
        """How many hints the question at hand has given."""
        return self.hint_levels.get(self.question.identity, 0) if self.question else 0

    @property
    def kept(self) -> Fraction:
        """The share of the points that the mistakes and hints leave."""
        lost = self.scoring.mistake * len(self.mistakes) + self.scoring.hint * self.hints
        return max(1 - lost, Fraction(0))

    @property
    def fines(self) -> dict[Hashable, Fraction]:
        """For each question, by its `identity`: what its first wrong choice costs, counted in right answers."""
        if not self.fines_guesses:
            return {}
        fines: dict[Hashable, Fraction] = {}
        for mistake in self.mistakes:
            if fine := mistake.question.fine_for(mistake.answer):
                fines.setdefault(mistake.question.identity, fine)
        return fines

    @property
    def steps_done(self) -> int:
        """How many right answers were steps towards the end."""
        return sum(1 for move in self.moves if not move.feedback.detour)

    @cached_property
    def steps_in_all(self) -> int:
        """The steps done, and those that a worked solution still needs from here."""
        return self.steps_done + len(worked_path(self.stage))

    @property
    def progress(self) -> Fraction:
        """The share of the steps that are done."""
        if isinstance(self.stage, Ending):
            return Fraction(1)
        if not self.steps_done:
            return Fraction(0)
        return Fraction(self.steps_done, self.steps_in_all)

    @property
    def score(self) -> Fraction:
        """The points earned so far. Fines can take them below 0."""
        forfeited = sum(1 for identity in self.fines if self.has_answered(identity))
        return self._score_at(self.progress, forfeited)

    @property
    def worth(self) -> Fraction:
        """The score if the rest goes right."""
        if self.skipped:
            return self.score
        return self._score_at(Fraction(1), forfeited=len(self.fines))

    def has_answered(self, identity: Hashable) -> bool:
        """Whether a right answer to that question stands."""
        return any(move.question.identity == identity for move in self.moves)

    def _score_at(self, progress: Fraction, forfeited: int) -> Fraction:
        """`forfeited` of the right answers earn nothing, since they came after a wrong choice."""
        share = progress * self.kept
        if self.fines:
            lost = sum(self.fines.values(), Fraction(forfeited))
            share = min(share, progress - lost / self.steps_in_all)
        return self.points * share

    def after_answer(self, question: Question, answer: str) -> "PartAttempt":
        """`answer` is what the question has read."""
        feedback = question.verdict(answer)
        if feedback.next_stage is not None:
            moves = (*self.moves, Move(question, answer))
            return replace(self, stage=feedback.next_stage, moves=moves, feedback=feedback)

        errors = {(question.identity, error) for error in feedback.wrong_cells.items() or [answer]}
        if errors <= self.charged:
            return replace(self, feedback=feedback)
        mistakes = (*self.mistakes, Mistake(question, answer, feedback))
        return replace(self, mistakes=mistakes, charged=self.charged | errors, feedback=feedback)

    def after_hint(self, question: Question) -> "PartAttempt":
        level = min(self.hint_level + 1, HINT_LEVELS)
        if level == 1:
            feedback = Feedback(HINT, question.first_hint)
        elif level == 2:
            feedback = Feedback(HINT, question.second_hint)
        else:
            feedback = Feedback(HINT, f"A right answer is {question.solution}.", answer=question.solution)
        return replace(self, hint_levels={**self.hint_levels, question.identity: level}, feedback=feedback)

    def after_undo(self) -> "PartAttempt":
        if not self.moves and self.number > 1:
            raise NotAnAnswer("There is no move to take back in this part.")
        if not self.moves:
            raise NotAnAnswer("There is no move to take back.")
        *moves, last = self.moves
        feedback = Feedback(UNDO, "Your last move is taken back. Mistakes and hints still count.")
        return replace(self, stage=last.question, moves=tuple(moves), feedback=feedback)

    def after_skip(self) -> "PartAttempt":
        return replace(self, skipped=True, feedback=Feedback(SKIP, f"You skipped the rest of part {self.number}."))
