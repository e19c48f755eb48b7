"""The slacks, and then every number of the first tableau."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from trainer.common.text import linear, listed, number
from trainer.maths.engine.problem import ZERO
from trainer.maths.engine.standard_form import Column, Phase, upper_bound_rows
from trainer.maths.engine.tableau import Tableau
from trainer.maths.problem_text.formatting import row_line
from trainer.teaching.tableau.board import Hidden, still
from trainer.teaching.tableau.formulas import replacement
from trainer.teaching.tableau.layouts import Label, cell_key
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.arithmetic.cells import blank_at, every_line, line_name, value_at, with_constant
from trainer.teaching.topics.big_m.task import WITH_M
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill import Fill, Slip
from trainer.teaching.tutor.open_ended import done
from trainer.teaching.tutor.question import Blank, Feedback, Question, right
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, PartTask
from trainer.view.grid import Cell, Grid, figure, label

_IN_AN_EQUATION = "An equation has no gap to fill, so it gets no slack."


class SetUp(PartTask):
    kind, secret, spoken = "set-up", "first-tableau", True

    def instructions(self, given: Given) -> str:
        return f"Write down the first tableau in {self.notation.title}, with its cost rows priced out."

    def statement(self, given: Given) -> dict[str, list[str]]:
        form = given.start.tableau.form
        changes = [
            (name, replacement(form, each))
            for name, each in zip(form.problem.variables, form.substitutions, strict=True)
        ]
        lines = [f"{name} = {formula}" for name, formula in changes if formula != name]
        return {**super().statement(given), **({"Using": lines} if lines else {})}

    def first(self, given: Given) -> Question:
        tableau, problem = given.start.tableau, given.problem
        if tableau.form.auxiliary is not None or not problem.constraints:
            return self.whole(tableau)
        cells, slips, rows = [], [], []
        for i, row in enumerate(problem.constraints):
            sign = Fraction({"<=": 1, ">=": -1, "=": 0}[row.relation])
            cells.append(Blank(f"s{i}", f"row {i + 1}", sign, working="which side of that row can be the larger"))
            rows.append((label(f"row {i + 1}"), Cell(row_line(problem, row)), figure(sign, key=f"s{i}")))
            if sign:
                text = "A ≤ row may fall short, so a slack is added; a ≥ row may overshoot, so one is subtracted."
                slips += [Slip("wrong-slack", text, {f"s{i}": guess}) for guess in (-sign, ZERO)]
            else:
                slips += [Slip("slack-in-equation", _IN_AN_EQUATION, {f"s{i}": Fraction(guess)}) for guess in (1, -1)]
        table = Grid(((Cell(), Cell(), label("slack")), *rows), prose=True)
        card = Card(
            "slacks",
            "For each row as it stands: 1 to add a slack, −1 to subtract one, 0 for none.",
            "A new non-negative variable takes up the gap between the two sides, if there can be one.",
            "In each row, can the left side be less than the right? Can it be more?",
            Scene(heading="Set-up", convention="every row becomes an equation", table=table),
            "set-up",
        )
        return Fill(card, cells, slips, lambda: right("Now every row is an equation.", self.whole(tableau)))

    def whole(self, tableau: Tableau) -> Question:
        voice, board = Voice(self.notation, tableau), still(tableau, self.notation, "Set-up", Hidden)
        board = replace(board, numerals=WITH_M) if tableau.big_m else board
        lines, columns = every_line(tableau), (*tableau.columns, None)
        cells = [blank_at(voice, line, j, _working(voice, line)) for line in lines for j in columns]
        what = "dictionary" if self.notation.layout == "equations" else "tableau"
        artificials = [tableau.name(j) for j in tableau.form.artificials if j in tableau.columns]
        card = Card(
            "tableau",
            f"Fill in the first {what}." + f" Artificial: {', '.join(artificials)}." * bool(artificials),
            "Write each row so that its basic variable has +1 there. "
            "Then take multiples of the rows from each cost row, "
            "until no basic variable has a cost.",
            " ".join(
                f"For {line_name(voice, line)}, work out {_working(voice, line)}."
                for line in lines[: len(tableau.cost_rows) + 1]
                if line[0] == "row" or line[1] in voice.cost_rows
            ),
            board,
            "set-up",
        )

        def then() -> Feedback:
            return done(
                f"That is the first {what}, with every basic variable priced out.",
                still(tableau, self.notation, "Set-up"),
            )

        return Fill(card, cells, list(_slips(voice)), then, partial(with_constant, voice))


def _working(voice: Voice, line: Label) -> str:
    tableau = voice.tableau
    if line[0] == "row":
        form = tableau.form
        given = [*form.problem.constraints, *upper_bound_rows(form.problem.bounds)][form.origins[line[1]]]
        if tableau.basis != form.units:
            return f"{tableau.row_name(line[1])} in terms of the non-basic variables"
        return f"{row_line(form.problem, given)} as an equation with +1 for {tableau.row_name(line[1])}"
    phase: Phase = 1 if line[1] == 1 else 2
    paid = [
        name
        for name, j in zip(map(tableau.name, tableau.basis), tableau.basis, strict=True)
        if tableau.unit_cost(j, phase)
    ]
    sums = linear((1, tableau.name(j)) for j in tableau.form.artificials)
    goal = f"{voice.w} = {sums}" if phase == 1 else "the objective"
    return goal + f", with {listed(paid)} replaced by way of the rows" * bool(paid) + f", in {voice.notation.title}"


def _slips(voice: Voice) -> Iterator[Slip]:
    tableau, form = voice.tableau, voice.tableau.form
    for row in tableau.rows:
        line, name = ("row", row), tableau.row_name(row)
        if form.slack_of(row) is None and tableau.basis == form.units:
            for j in form.slacks:
                yield from (
                    Slip("slack-in-equation", _IN_AN_EQUATION, {cell_key(line, j): Fraction(a)}) for a in (1, -1)
                )
        if tableau.rhs(row) > 0:
            text = f"Row {name} would make a basic variable {number(-tableau.rhs(row))}. Multiply it by −1 first."
            yield Slip("negative-rhs-basic", text, {cell_key(line, None): -tableau.rhs(row)})
    shown: list[Column] = [j for j in voice.columns if j in form.real]
    for phase in voice.cost_rows:
        line = "cost", int(phase)
        text = (
            f"The {voice.cost_row(phase)} row is not priced out. "
            "Take multiples of the rows from it, until no basic variable has a cost."
        )
        yield Slip("not-priced-out", text, {cell_key(line, j): tableau.unit_cost(j, phase) for j in voice.columns})
        text = f"The signs of the {voice.cost_row(phase)} row are turned round. This is {voice.notation.title}."
        yield Slip("cost-row-sign", text, {cell_key(line, j): -value_at(tableau, line, j) for j in shown})
