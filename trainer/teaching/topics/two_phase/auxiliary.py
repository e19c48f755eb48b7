"""Phase I with one auxiliary variable: the pivot that makes the first tableau feasible."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from trainer.common.text import listed, number
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.walk import Pivot, PrimalWalk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.pick import Pick
from trainer.teaching.tutor.question import Feedback, WhatIf, right, wrong


@dataclass(frozen=True, eq=False)
class _Opening(Pick[PrimalWalk]):
    then: Callable[[Pivot, str], Feedback]
    """Takes the pivot, and what to say of it."""

    @property
    def column(self) -> Column:
        return self.tableau.form.artificials[0]

    @property
    def name(self) -> str:
        return self.tableau.name(self.column)

    @property
    def working(self) -> str:
        return f"The rows have {listed(map(self.tableau.row_value, self.tableau.rows))}."

    def skills(self, answer: str) -> list[str]:
        return ["phase-one"]


class AuxiliaryEnters(_Opening):
    ask, picks, prompt = "enter", "column", "Which variable enters first?"

    @property
    def words(self) -> tuple[str, ...]:
        return ("optimal", "infeasible") if self.tableau.big_m else ("feasible", "infeasible")

    def judge(self, answer: str) -> Feedback:
        if answer == self.name:
            return right(
                f"{answer} enters: each unit of it lifts every row by 1.", AuxiliaryLeaves(self.board, self.then)
            )
        negative = next(self.tableau.row_value(row) for row in self.tableau.rows if self.tableau.rhs(row) < 0)
        if answer == "infeasible":
            return wrong("not-infeasible", f"Too early to say infeasible. {negative} rules out this point, not all.")
        if answer in self.words:
            return wrong(f"not-{answer}", f"Not {answer} here. {negative}, and no variable may be negative.")
        return wrong(
            "auxiliary-first",
            f"Not {answer}. The costs decide only in a feasible tableau, and here {negative}. "
            "First bring in the variable that was added to lift every row.",
        )

    @property
    def idea(self) -> str:
        return "A row is negative, so the costs do not decide yet. One variable was added to lift all the rows at once."

    @property
    def solution(self) -> str:
        return self.name


class AuxiliaryLeaves(_Opening):
    ask, picks, words = "leave", "row", ()

    @property
    def prompt(self) -> str:
        return f"{self.name} enters. Which variable leaves?"

    def scene(self, working: bool = False) -> Board[PrimalWalk]:
        return replace(self.board, entering=self.column)

    def judge(self, answer: str) -> Feedback:
        row = self.row_named(answer)
        after, level = self.tableau.pivot(row, self.column), number(-self.tableau.rhs(row))
        if row in self.walk.lowest_rows:
            text = (
                f"{answer} leaves and {self.name} rises to {level}. Now no row is negative, and {self.name} is to fall."
            )
            return self.then(Pivot(row, self.column), text)
        negative = listed(after.row_value(i) for i in after.rows if after.rhs(i) < 0)
        return wrong(
            "not-most-negative",
            f"Not {answer}. It reaches 0 at {self.name} = {level}, which leaves {negative}. "
            f"This once there is no ratio test: {self.name} has to lift every row.",
            WhatIf(self.board.at(after, alarm=True), f"Now {negative}, so this tableau is not feasible either."),
        )

    @property
    def idea(self) -> str:
        return f"{self.name} has to rise until no row is negative. The row that reaches 0 last leaves."

    @property
    def solution(self) -> str:
        return self.tableau.row_name(self.walk.lowest_rows[0])
