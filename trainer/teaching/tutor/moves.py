"""Right answers in a row: those that a student gave, and those of a worked solution."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from trainer.common import limits
from trainer.maths.engine.solver import TooManyPivots
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.question import Question, Stage


@dataclass(frozen=True)
class Move:
    """A right answer that has not been undone."""

    question: Question
    answer: str

    @property
    def feedback(self) -> Feedback:
        return self.question.verdict(self.answer)


def moves_by_page(moves: Iterable[Move]) -> list[list[Move]]:
    """The moves, grouped by what they were made on. A column and a row of one tableau are one page."""
    groups = groupby(moves, key=lambda move: id(move.question.scene().page))
    return [list(group) for _, group in groups]


def decisive_move(moves: Sequence[Move]) -> Move:
    """The move that shows a page best: the last one that picked a column or a row, or else the last."""
    for move in reversed(moves):
        if move.question.picks:
            return move
    return moves[-1]


def worked_path(stage: Stage | None) -> list[Question]:
    """The questions that a worked solution meets from this stage on."""
    path: list[Question] = []
    while isinstance(stage, Question):
        if len(path) > 2 * limits.PIVOTS:
            raise TooManyPivots
        path.append(stage)
        stage = stage.feedback_on_solution.next_stage
    return path
