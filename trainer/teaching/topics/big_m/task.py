"""The primal method with M as a symbol."""

from dataclasses import replace
from typing import Any

from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting.primal.entering import Enter
from trainer.teaching.pivoting.primal.method import PrimalMethod
from trainer.teaching.pivoting.task import SomeWalk
from trainer.teaching.tableau.big_m_symbols import NUMBERS_WITH_M
from trainer.teaching.tableau.board import Board
from trainer.teaching.topics.big_m import sentences
from trainer.teaching.topics.big_m.entering import BigMEnter
from trainer.teaching.tutor.printed_tableau import PrintedTableau


class BigMMethod(PrimalMethod):
    """A problem that needs no artificial has no M, and is solved as any other."""

    method = "big-m"
    title = sentences.TITLE

    def order(self, **asked: Any) -> Order:
        """A generated problem must need artificials, whether or not the author asks for that."""
        features = asked.pop("features", frozenset()) | {"phase-one"}
        return Order(**asked, features=features)

    @classmethod
    def is_called_for_by(cls, tableau: PrintedTableau) -> bool:
        return tableau.had_m

    def heading(self, walk: Walk) -> str:
        return self.title if walk.tableau.big_m else super().heading(walk)

    def board(self, walk: SomeWalk) -> Board[SomeWalk]:
        board = super().board(walk)
        if not walk.tableau.big_m:
            return board
        letters = {**board.symbols.letters, **NUMBERS_WITH_M.letters}
        return replace(board, symbols=replace(NUMBERS_WITH_M, letters=letters))

    def enter_class(self, walk: PrimalWalk) -> type[Enter]:
        return BigMEnter if walk.tableau.big_m else Enter
