"""The primal method with M as a symbol."""

from dataclasses import replace

from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.big_m import Exact, with_m
from trainer.maths.engine.problem import ZERO
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.board import Board
from trainer.teaching.topics.big_m.entering import BigMEnter
from trainer.teaching.topics.primal.entering import Enter
from trainer.teaching.topics.primal.pivoting import W
from trainer.teaching.topics.primal.task import Primal
from trainer.teaching.tutor.numerals import Numerals
from trainer.teaching.tutor.question import Question


def _value(typed: Linear) -> Exact | None:
    return None if set(typed.terms) - {"M"} else with_m(typed.constant, typed.terms.get("M", ZERO))


WITH_M = Numerals(_value, {"m": "M", "M": "M"}, "3-2M")


class BigM(Primal):
    """A problem that needs no artificial has no M, and is solved as any other."""

    method, features, title = "big-m", frozenset(["phase-one"]), "Big-M"

    def heading(self, walk: Walk) -> str:
        return self.title if walk.tableau.big_m else super().heading(walk)

    def board(self, walk: W, kind: type[Board[W]] = Board) -> Board[W]:
        board = super().board(walk, kind)
        numerals = replace(WITH_M, letters={**board.numerals.letters, **WITH_M.letters})
        return replace(board, numerals=numerals) if walk.tableau.big_m else board

    def arrive(self, walk: PrimalWalk) -> Question:
        return self.enter(walk, BigMEnter if walk.tableau.big_m else Enter)
