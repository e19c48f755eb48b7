"""Values for the letters of a tableau."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.caching import cached_property
from trainer.common.text import MINUS, linear, listed
from trainer.maths.algebra.expressions import Linear
from trainer.maths.engine.problem import Problem, Vector
from trainer.schema.shapes import one_of
from trainer.teaching.tableau.board import still
from trainer.teaching.tableau.layouts import cell_key
from trainer.teaching.tableau.printed.parsed_tableau import Printed
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.reading.conditions import PROPERTIES, Puzzle
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import Numbers, done, numbers, sheet
from trainer.teaching.tutor.question import Declined, Feedback, Question, WhatIf, wrong
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, PartTask, Task, spelt
from trainer.view.grid import Cell, Grid

_WANTED = {
    "optimal": ("is optimal", "no {rhs} is negative, and no column has a {improving}"),
    "unbounded": (
        "shows that the problem is unbounded",
        "no {rhs} is negative, and a column has a {improving} and no {blocking}",
    ),
    "degenerate": ("is feasible and degenerate", "no {rhs} is negative, and one is 0"),
    "other-optima": (
        "is optimal, but not the only optimum",
        "it is optimal, and a non-basic variable of cost 0 can rise above 0",
    ),
    "infeasible": ("shows that the problem is infeasible", "a row has a negative {rhs} and no {lifting}"),
}


@dataclass(frozen=True, eq=False, kw_only=True)
class _Lettered(Scene):
    letters: Grid

    @property
    def source(self) -> Grid:
        return self.letters


@dataclass(frozen=True, eq=False)
class _Values(Numbers):
    puzzle: Puzzle = field(kw_only=True)

    def read(self, line: str, saved: bool = False) -> str:
        values = tuple(map(Fraction, (answer := super().read(line, saved)).split()))
        if not self.puzzle.is_shown(values) and self.puzzle.is_true_unseen(values):
            raise Declined(
                "That is true with these values, but only more pivots would show it. Let this tableau show it."
            )
        return answer


@dataclass(frozen=True, kw_only=True)
class Unknowns(PartTask):
    kind, spoken, argument, takes_letters = "unknowns", True, "wanted", True
    keys = {"wanted": one_of(PROPERTIES)}

    wanted: str = "optimal"
    printed: Printed | None = None

    def on(self, printed: object) -> Task:
        return replace(self, printed=printed) if isinstance(printed, Printed) else self

    @cached_property
    def puzzle(self) -> Puzzle:
        if not (self.printed and self.printed.letters):
            raise KeyFault("parts", "'unknowns' needs a 'tableau' with letters in it. Give one.")
        return Puzzle(self.printed, self.wanted)

    @property
    def recipe(self) -> dict[str, str]:
        printed = self.puzzle.printed
        entries = [(each.terms, each.constant) for row in (printed.costs, *printed.rows) for each in row]
        return {**super().recipe, "tableau": spelt([printed.notation.name, printed.basis, entries])}

    def check(self, problem: Problem | None) -> None:
        if self.puzzle.solution() is None:
            raise KeyFault(
                "parts",
                f"no values of {listed(self.puzzle.printed.letters)} make this tableau {self.wanted}. Change it.",
            )

    def statement(self, given: Given) -> dict[str, list[str]]:
        return {}

    def handout(self, given: Given) -> Grid:
        return self.grid()

    def grid(self) -> Grid:
        """In the student's notation. Cj and Zj would hold letters too, so that layout keeps only its last row."""
        printed, notation = self.puzzle.printed, self.notation
        notation = (
            replace(notation, layout="cost row", costs_last=True) if notation.layout == "costs below" else notation
        )
        tableau = self.puzzle.tableau((Fraction(0),) * len(printed.letters))
        voice, theirs = Voice(notation, tableau), Voice(printed.notation, tableau)
        entries: dict[str, Linear] = {}
        for j, column in enumerate([*range(len(printed.columns)), None]):
            signs = (
                voice.corner_sign(2) * theirs.corner_sign(2)
                if column is None
                else voice.cost_sign() * theirs.cost_sign()
            )
            entries[cell_key(("cost", 2), column)] = printed.costs[j].times(signs)
            for i, row in enumerate(printed.rows):
                entries[cell_key(("row", i), column)] = row[j].times(1 if column is None else notation.entry_sign)

        def lettered(cell: Cell) -> Cell:
            if (entry := entries.get(cell.key or "")) and entry.terms:
                return cell._replace(
                    text=linear([*((a, name) for name, a in entry.terms.items()), (entry.constant, "")]), numeric=False
                )
            return (
                cell._replace(text=f"Cj{MINUS}Zj")
                if cell.text == voice.z and self.notation.layout == "costs below"
                else cell
            )

        return replace(still(tableau, notation, "").grid.map(lettered), tableau=False)

    def first(self, given: Given) -> Question:
        puzzle, letters = self.puzzle, self.puzzle.printed.letters
        voice = Voice(self.notation, puzzle.tableau(truth := puzzle.solution() or ()))
        aim, needs = _WANTED[self.wanted]
        needs = needs.format(
            rhs=self.notation.rhs_noun,
            improving=voice.improving_cost,
            blocking=voice.blocking_entry,
            lifting=voice.lifting_entry,
        )

        def weigh(values: Vector) -> Feedback:
            board = still(tableau := puzzle.tableau(values), self.notation, "Unknowns")
            if puzzle.is_shown(values):
                return done(f"With those values it {aim}: {needs}.", board)
            found = [tableau.row_value(i) for i in tableau.rows if tableau.rhs(i) < 0] * (self.wanted != "infeasible")
            found += [board.voice.cost_of(j) for j in tableau.improving] * self.wanted.startswith("o")
            text = f"Not with those. {f'With them, {found[0]}. ' if found else ''}It takes this: {needs}."
            return wrong(
                "wrong-values",
                text,
                WhatIf(replace(board, alarm=True), text, "The tableau with your values.", "your values in the tableau"),
            )

        convention = f"{puzzle.printed.sense}, in {self.notation.title}: {voice.improving} enters"
        card = Card(
            "values",
            f"Give values to {listed(letters)} so that this tableau {aim}.",
            f"It takes this: {needs}.",
            "Go through the letters one by one: is each a cost, a right-hand side, or an entry? "
            "Any that does not matter can be 0.",
            _Lettered(heading="Unknowns", convention=convention, table=sheet("value", letters), letters=self.grid()),
            "unknowns",
        )
        plain = numbers(card, letters, truth, weigh)
        return _Values(card, plain.cells, (), plain.then, weigh=weigh, said={}, word=None, puzzle=puzzle)
