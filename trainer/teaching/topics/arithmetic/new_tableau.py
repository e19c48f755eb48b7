"""The student does the pivot's arithmetic."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from trainer.common.text import MINUS, number, operand
from trainer.maths.engine.big_m import Exact
from trainer.maths.engine.standard_form import Column, Phase
from trainer.maths.engine.tableau import Basis, Tableau
from trainer.maths.engine.walk import Pivot, Walk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.layouts import Label, cell_key, epsilon_parts, tableau_grid
from trainer.teaching.tableau.perturbation import tail
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic.cells import blank_at, line_name, sign_at, value_at, with_constant
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill import Fill, Slip
from trainer.teaching.tutor.question import Blank, Feedback


@dataclass(frozen=True)
class _Elimination:
    """One pivot, row by row: how it is done, and how it goes wrong."""

    old: Tableau
    voice: Voice
    """Of the new tableau."""
    pivot: Pivot
    whole: bool
    perturbed: Basis

    def in_full(self, line: Label) -> bool:
        """Whether all of that line is asked for, and not just its right-hand side."""
        return self.whole or line in (self.pivot_line, ("cost", self.old.phase))

    @property
    def pivot_line(self) -> Label:
        return "row", self.pivot.row

    def lines(self, phases: tuple[Phase, ...], costs_first: bool = True) -> list[Label]:
        costs, rows = [("cost", int(phase)) for phase in phases], [("row", row) for row in self.old.rows]
        return costs + rows if costs_first else rows + costs

    def multiplier(self, line: Label) -> Exact:
        return value_at(self.old, line, self.pivot.entering)

    def formula(self, line: Label, column: Column | None) -> str:
        """In the numbers on screen."""
        sign, pivot_sign = sign_at(self.voice, line, column), sign_at(self.voice, self.pivot_line, column)
        old = sign * value_at(self.old, line, column)
        if line == self.pivot_line:
            return f"{operand(old)} ÷ {operand(self.multiplier(line))}"
        factor = -sign * pivot_sign * self.multiplier(line)
        new = pivot_sign * value_at(self.voice.tableau, self.pivot_line, column)
        return f"{number(old)} {MINUS if factor < 0 else '+'} {operand(abs(factor))} × {operand(new)}"

    def blank(self, line: Label, column: Column | None) -> Blank:
        epsilons = tail(epsilon_parts(self.voice, line, self.perturbed)) if column is None else {}
        return replace(blank_at(self.voice, line, column, self.formula(line, column)), tail=epsilons)

    def example(self, line: Label) -> str:
        """A cell of that line that the pivot changes, worked."""
        changed = (j for j in self.voice.columns if j != self.pivot.entering and self.old.entry(self.pivot.row, j))
        column = next(changed, None) if self.in_full(line) else None
        return f"for {'the rhs' if column is None else self.old.name(column)}, {self.formula(line, column)}"

    def slips(self) -> Iterator[Slip]:
        divisor = number(self.multiplier(self.pivot_line))
        text = f"The pivot row has not been divided by {divisor}. It should be, {self.example(self.pivot_line)}."
        yield Slip("undivided-row", text, self._with(self.pivot_line, 0))
        others = [line for line in self.lines(self.voice.cost_rows) if line != self.pivot_line]
        for line in others:
            name, example = line_name(self.voice, line), self.example(line)
            text = f"In {name} the multiplier has the wrong sign. It should be, {example}."
            yield Slip("multiplier-sign", text, self._with(line, 1))
            text = f"For {name}, use the pivot row after it is divided by {divisor}. It should be, {example}."
            yield Slip("undivided-row", text, self._with(line, -self.old.entry(*self.pivot)))
            if self.in_full(line):
                yield Slip("row-forgotten", f"You left {name} as it was. It should be, {example}.", self._with(line, 0))
        for line in (self.pivot_line, *others):
            text = f"The {self.voice.notation.rhs_noun} changes with its row. It should be {self.formula(line, None)}."
            yield Slip("rhs-forgotten", text, {cell_key(line, None): value_at(self.old, line, None)})

    def _with(self, line: Label, times: Exact | int) -> dict[str, Exact]:
        """The old line plus `times` its multiplier times the new pivot row; the right one has −1.

        The entering column is left out, since students write its 0s and 1 from memory.
        """
        factor, new = times * self.multiplier(line), self.voice.tableau
        return {
            cell_key(line, j): value_at(self.old, line, j) + factor * value_at(new, self.pivot_line, j)
            for j in (*self.old.columns, None)
            if j != self.pivot.entering and (j in self.voice.columns or j is None)
        }


def new_tableau(board: Board[Walk], after: Tableau, pivot: Pivot, whole: bool, then: Callable[[], Feedback]) -> Fill:
    notation = board.notation
    old, voice = board.tableau, Voice(notation, after)
    work = _Elimination(old, voice, pivot, whole, board.perturbed)
    lines = work.lines(old.cost_rows)
    cells = [work.blank(line, j) for line in lines for j in (*(old.columns if work.in_full(line) else ()), None)]
    down = work.lines(voice.cost_rows, costs_first=notation.layout == "cost row" and not notation.costs_last)
    entering, leaving = old.name(pivot.entering), old.row_name(pivot.row)
    equations = notation.layout == "equations"
    card = Card(
        "tableau",
        f"{entering} enters and {leaving} leaves. Fill in the new {'dictionary' if equations else 'tableau'}.",
        f"Solve row {leaving} for {entering}, and substitute that into every other row."
        if equations
        else f"Divide row {leaving} by the pivot. From every other row, take the multiple of that new row which "
        f"leaves 0 under {entering}. The right-hand side goes along.",
        " ".join(f"In {line_name(voice, line)}: {work.example(line)}." for line in down if work.multiplier(line)),
        replace(board, entering=pivot.entering, row=pivot.row, form=lambda: tableau_grid(board.at(after), typing=True)),
        "arithmetic",
    )
    return Fill(card, cells, list(work.slips()), then, partial(with_constant, voice))
