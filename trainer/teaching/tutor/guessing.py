"""What an exercise pays a student who only guesses, and reads no number. `check` warns if an exam pays too well."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import product

from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.moves import worked_path
from trainer.teaching.tutor.part_attempt import SKIP, PartAttempt
from trainer.teaching.tutor.question import Question

MOST_ANSWERS = 40
"""Guessing at a part stops after so many answers, even if mistakes cost nothing."""
SAMPLES = 12
"""How many students are simulated. So many go round 2, 3, 4 or 6 choices evenly."""

PartScores = tuple[Fraction, ...]
"""What one way to play a part earns, student by student."""


@dataclass(frozen=True)
class Strategy:
    """An order in which to try the columns and the rows. Names that it has not yet moved come before the others."""

    right_to_left: bool
    bottom_to_top: bool
    words_last: bool
    """Whether it tries the names that it has moved before it says a word such as `optimal`, rather than after."""

    def picks(self, question: Question, part: PartAttempt) -> list[str]:
        words = list(question.words)
        names = [choice for choice in question.choices if choice not in words]
        moved = [move.answer for move in part.moves if move.question.picks]
        if question.picks == "row":
            if self.bottom_to_top:
                names.reverse()
            return sorted(names, key=lambda name: name in moved) + words

        if self.right_to_left:
            names.reverse()
        basic = _row_names(question)
        names = [name for name in names if name not in basic and name not in moved[-1:]]
        fresh = [name for name in names if name not in moved]
        used = [name for name in names if name in moved]
        if self.words_last:
            return fresh + used + words
        return fresh + words[:1] + used + words[1:]


STRATEGIES = tuple(Strategy(*habits) for habits in product((False, True), repeat=3))


@dataclass(frozen=True)
class _Guesser:
    strategy: Strategy
    number: int
    """Which of the students this is. Each starts at another of the choices."""
    hearsay: Counter[tuple[int, str]]
    """How often each guess was right for the classmates, by the number of the answer in the part."""

    def guesses(self, question: Question, part: PartAttempt) -> list[str]:
        """What this student tries at a question, in order."""
        if question.picks and not question.guessable:
            return self.strategy.picks(question, part)
        guesses = question.guesses
        start = self.number % max(len(guesses), 1)
        in_turn = [*guesses[start:], *guesses[:start]]
        if question.picks:  # An author's own options are the same for all, and to be told the right one is no guess.
            return in_turn
        return sorted(in_turn, key=lambda guess: -self.hearsay[part.steps_done, guess])

    def scores(self, attempt: Attempt) -> Iterator[Fraction]:
        """The score of the part at hand after each question, whether that was got right in the end or given up."""
        index = attempt.part_index
        last_answer = len(attempt.answers) + MOST_ANSWERS
        part = attempt.current
        while part.question:
            moves_before = len(part.moves)
            for guess in self.guesses(part.question, part):
                attempt = attempt.answer(guess)
                part = attempt.parts[index]
                if len(part.moves) > moves_before or not part.kept:
                    break
            yield part.score
            if len(part.moves) == moves_before or not part.kept or len(attempt.answers) >= last_answer:
                return


def guessing_share(exercise: Exercise, samples: int = SAMPLES) -> Fraction:
    """The mean share of the points, with each part skipped, or played in the way and for as long as pays best."""
    if not exercise.points or not exercise.settings.scored:
        return Fraction(0)
    attempts = [Attempt.begin(exercise.for_student(f"blind-{number}")) for number in range(max(samples, 1))]
    ways_by_part = [_ways_to_play(attempts)]
    for _ in exercise.parts[1:]:
        attempts = [attempt.answer(SKIP) for attempt in attempts]
        ways_by_part.append(_ways_to_play(attempts))

    # No exercise scores below 0, so the best way through one part depends on the ways through the others.
    chosen = [ways[0] for ways in ways_by_part]
    for _ in range(2):
        for index, ways in enumerate(ways_by_part):
            chosen[index] = max(ways, key=lambda way: _class_total([*chosen[:index], way, *chosen[index + 1 :]]))
    return _class_total(chosen) / len(attempts) / exercise.points


def _class_total(parts: Sequence[PartScores]) -> Fraction:
    total = Fraction(0)
    for student_scores in zip(*parts, strict=True):
        total += max(sum(student_scores), 0)
    return total


def _ways_to_play(attempts: Sequence[Attempt]) -> list[PartScores]:
    """What each strategy earns in the part at hand, if it stops after each question. The first way is to skip it."""
    generated = attempts[0].exercise.generated
    right_guesses = [Counter(_right_guesses(attempt) if generated else ()) for attempt in attempts]
    everyones = sum(right_guesses, Counter())
    ways = [tuple(Fraction(0) for _ in attempts)]
    for strategy in STRATEGIES:
        plays = []
        for number, attempt in enumerate(attempts):
            guesser = _Guesser(strategy, number, hearsay=everyones - right_guesses[number])
            plays.append(list(guesser.scores(attempt)))
        for stop in range(max(len(scores) for scores in plays)):
            ways.append(tuple(scores[min(stop, len(scores) - 1)] for scores in plays))
    return list(dict.fromkeys(ways))


def _right_guesses(attempt: Attempt) -> Iterator[tuple[int, str]]:
    """The guesses that are right for this student, each after the number of its question."""
    for number, question in enumerate(worked_path(attempt.question)):
        if question.picks:
            continue
        for guess in question.guesses:
            try:
                if question.verdict(question.read(guess)).correct:
                    yield number, guess
            except NotAnAnswer:
                continue


@lru_cache(maxsize=256)
def _row_names(question: Question) -> frozenset[str]:
    return frozenset(cell.row for row in question.scene().grid.rows for cell in row if cell.row)
