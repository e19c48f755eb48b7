"""What an exercise pays a student who reads no number."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import product

from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.part_attempt import SKIP, PartAttempt
from trainer.teaching.tutor.question import NoChoice, Question, worked_path

MOST_ANSWERS = 40
"""Blind play of a part stops here, even if mistakes cost nothing."""
SAMPLES = 12
"""Students. So many go round 2, 3, 4 or 6 choices evenly."""

Lean = Callable[[Sequence[str]], list[str]]
_LEANS: tuple[Lean, ...] = (list, lambda names: list(reversed(names)))
Scores = tuple[Fraction, ...]
"""What one way to play a part earns, student by student."""


@dataclass(frozen=True)
class Strategy:
    """An order in which to try the columns and the rows. Names that it has not yet moved come before the others."""

    columns: Lean
    rows: Lean
    patient: bool
    """Whether it tries the names that it has moved before it says a word, rather than after."""

    def picks(self, question: Question, go: PartAttempt) -> list[str]:
        words = list(question.words)
        names = [choice for choice in question.choices if choice not in words]
        moved = [move.answer for move in go.moves if move.question.picks]
        if question.picks == "row":
            return sorted(self.rows(names), key=moved.__contains__) + words
        basic = _row_names(question)
        names = [name for name in self.columns(names) if name not in basic and name not in moved[-1:]]
        fresh, used = ([name for name in names if (name in moved) == was] for was in (False, True))
        return fresh + used + words if self.patient else fresh + words[:1] + used + words[1:]


STRATEGIES = tuple(Strategy(*habits) for habits in product(_LEANS, _LEANS, (False, True)))


@dataclass(frozen=True)
class _Player:
    strategy: Strategy
    seat: int
    """Each student starts at another of the choices."""
    hearsay: Counter[tuple[int, str]]
    """How often each guess was right for the classmates, by the number of the answer in the part."""

    def guesses(self, question: Question, go: PartAttempt) -> list[str]:
        if question.picks and not question.guessable:
            return self.strategy.picks(question, go)
        guesses = question.guesses
        start = self.seat % max(len(guesses), 1)
        in_turn = [*guesses[start:], *guesses[:start]]
        # An author's own options are the same for all, and to be told the right one is no guess.
        return in_turn if question.picks else sorted(in_turn, key=lambda guess: -self.hearsay[go.done, guess])

    def scores(self, attempt: Attempt) -> Iterator[Fraction]:
        """Of the part at hand: after each question, whether that was got right in the end or given up."""
        part, first = attempt.part, len(attempt.answers)
        while question := (before := attempt.parts[part]).question:
            for guess in self.guesses(question, before):
                attempt = attempt.answer(guess)
                if len((go := attempt.parts[part]).moves) > len(before.moves) or not go.kept:
                    break
            yield (go := attempt.parts[part]).score
            if len(go.moves) == len(before.moves) or not go.kept or len(attempt.answers) >= first + MOST_ANSWERS:
                return


def guessing_share(exercise: Exercise, samples: int = SAMPLES) -> Fraction:
    """The mean share of the points, with each part skipped, or played in the way and for as long as pays best."""
    if not exercise.points or not exercise.task.scored:
        return Fraction(0)
    attempts = [Attempt.begin(exercise.dealt(f"blind-{k}")) for k in range(max(samples, 1))]
    ways = [_ways(attempts)]
    for _ in exercise.parts[1:]:
        attempts = [attempt.answer(SKIP) for attempt in attempts]
        ways.append(_ways(attempts))

    def total(chosen: Sequence[Scores]) -> Fraction:
        return sum((max(sum(own, Fraction(0)), Fraction(0)) for own in zip(*chosen, strict=True)), Fraction(0))

    # No exercise scores below 0, so the best way through one part depends on the ways through the others.
    chosen = [each[0] for each in ways]
    for part in [*range(len(ways))] * 2:
        chosen[part] = max(ways[part], key=lambda way: total([*chosen[:part], way, *chosen[part + 1 :]]))
    return total(chosen) / len(attempts) / exercise.points


def _ways(attempts: Sequence[Attempt]) -> list[Scores]:
    """For the part at hand. The first is to skip it."""
    generated = attempts[0].exercise.generated
    heard = [Counter(_right_guesses(attempt) if generated else ()) for attempt in attempts]
    everyone = sum(heard, Counter())
    ways = [(Fraction(0),) * len(attempts)]
    for strategy in STRATEGIES:
        players = (_Player(strategy, seat, everyone - own) for seat, own in enumerate(heard))
        plays = [list(player.scores(attempt)) for player, attempt in zip(players, attempts, strict=True)]
        for stop in range(max(map(len, plays))):
            ways.append(tuple(scores[min(stop, len(scores) - 1)] for scores in plays))
    return list(dict.fromkeys(ways))


def _right_guesses(attempt: Attempt) -> Iterator[tuple[int, str]]:
    for number, question in enumerate(worked_path(attempt.question)):
        for guess in () if question.picks else question.guesses:
            try:
                if question.verdict(question.read(guess)).correct:
                    yield number, guess
            except NoChoice:
                continue


@lru_cache(maxsize=256)
def _row_names(question: Question) -> frozenset[str]:
    return frozenset(cell.row for row in question.scene().grid.rows for cell in row if cell.row)
