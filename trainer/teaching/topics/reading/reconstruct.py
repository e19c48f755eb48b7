"""A tableau from the problem and its basis."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from trainer.common.errors import TrainerError
from trainer.common.text import listed, number, operand
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.sensitivity import settled
from trainer.maths.engine.solver import solve
from trainer.maths.engine.standard_form import Column
from trainer.maths.engine.starting_basis import at_basis, named_columns
from trainer.maths.engine.tableau import Tableau
from trainer.schema.shapes import NAMES
from trainer.teaching.tableau.board import Hidden, still
from trainer.teaching.tableau.formulas import standard_lines
from trainer.teaching.tableau.layouts import Label, cell_key
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic.cells import blank_at, every_line, with_constant
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill import Fill, Slip
from trainer.teaching.tutor.open_ended import done
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import Given, KeyFault, PartTask, Task
from trainer.view.grid import Grid


@dataclass(frozen=True, kw_only=True)
class Reconstruct(PartTask):
    kind, spoken, argument = "reconstruct", True, "basis"
    keys = {"basis": NAMES.about("In row order. Without it, the optimal one.")}

    basis: tuple[str, ...] = ()

    def _at_basis(self, start: Tableau) -> Tableau:
        columns = named_columns(start.form, self.basis)
        if len(columns) != len(start.rows) or (tableau := at_basis(replace(start, big_m=False), columns)) is None:
            raise TrainerError(f"{', '.join(self.basis)} is no basis. Name one independent column for each row.")
        return tableau

    def check(self, problem: Problem | None) -> None:
        try:
            if problem and self.basis:
                self._at_basis(self.start(problem).tableau)
            elif problem and solve(problem).status == "infeasible":
                raise TrainerError(
                    "an infeasible problem has no last basis to rebuild. Name one, like {reconstruct: [x1, x4]}."
                )
        except TrainerError as error:
            raise KeyFault("parts", str(error)) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        start = replace(given.start.tableau, big_m=False)
        return {"Standard form": standard_lines(Voice(self.notation, start), artificials=False)}

    def handout(self, given: Given) -> Grid | None:
        return Task.handout(self, given)

    def first(self, given: Given) -> Question:
        tableau = self._at_basis(given.start.tableau) if self.basis else settled(given.result)
        voice, form = Voice(self.notation, tableau), tableau.form
        inverse = all(unit in form.real for unit in form.units)
        outside: list[Column | None] = [*(j for j in form.real if j not in tableau.basis), None]
        places = [
            (line, j)
            for line in every_line(tableau)
            for j in outside
            if line[0] == "cost" or not (inverse and j in form.units)
        ]

        def own(j: Column | None) -> tuple[Fraction, ...]:
            return form.rhs if j is None else form.column(j)

        def working(line: Label, j: Column | None) -> str:
            name = "b" if j is None else f"the {tableau.name(j)} column"
            if line[0] == "cost":
                return (
                    "the objective at this basis's values"
                    if j is None
                    else f"the cost of {tableau.name(j)} against the basic costs times its new column"
                )
            if not inverse:
                return f"the combination of the basic columns that gives {name}, ({', '.join(map(number, own(j)))})"
            terms = ((tableau.entry(line[1], unit), a) for unit, a in zip(form.units, own(j), strict=True))
            total = " + ".join(f"{operand(entry)} × {operand(a)}" for entry, a in terms if entry and a) or "0"
            return f"−({total})" if j is not None and self.notation.entry_sign < 0 else total

        slips = [
            Slip(
                "basis-ignored",
                "That is the problem's own column. Multiply it by B⁻¹.",
                {cell_key(("row", i), j): own(j)[i] for i in tableau.rows},
            )
            for j in outside
        ]
        cells = [blank_at(voice, line, j, working(line, j)) for line, j in places]
        turned = " with their signs turned, and 1 for one that is basic" * (self.notation.entry_sign < 0)
        where = (
            f"The columns of {listed(map(tableau.name, form.units))}{turned}{',' * bool(turned)} hold B⁻¹. " * inverse
        )
        card = Card(
            "tableau",
            f"Rebuild the {'dictionary' if self.notation.layout == 'equations' else 'tableau'} of the basis "
            f"{', '.join(map(tableau.name, tableau.basis)) or 'that has no variable'}.",
            f"{where}Each column, and the right-hand side, is B⁻¹ times the problem's own. "
            "The cost row follows from those.",
            f"For {cells[-1].label}, work out {cells[-1].working}.",
            still(tableau, self.notation, "Rebuild", Hidden),
            "rebuilding",
        )
        text = "That is it: the basis and the problem's own numbers fix all the rest."
        return Fill(
            card,
            cells,
            slips,
            lambda: done(text, still(tableau, self.notation, "Rebuild")),
            partial(with_constant, voice),
        )
