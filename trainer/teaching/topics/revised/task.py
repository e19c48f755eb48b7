"""The revised method: the same choices, but the student works out each number that they rest on."""

from dataclasses import replace
from fractions import Fraction

from trainer.common.text import linear, listed, number, operand
from trainer.maths.engine.problem import Problem, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import step
from trainer.maths.engine.standard_form import Column, Row
from trainer.maths.engine.walk import PrimalWalk, Walk
from trainer.teaching.tableau.board import Board
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.primal.entering import Enter
from trainer.teaching.topics.primal.pivoting import W
from trainer.teaching.topics.revised.tables import RevisedBoard, cost_formula, revised_table
from trainer.teaching.topics.two_phase.drive_out import DriveOut
from trainer.teaching.topics.two_phase.task import TwoPhase
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.fill import Fill, Slip, Values
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.question import Blank, Feedback, Question, right
from trainer.teaching.tutor.task import KeyFault


class RevisedEnter(Enter):
    """The columns are not worked out yet, so nothing is said of their entries."""

    sees_columns = False

    @property
    def endings(self) -> str:
        return super().endings if self.tableau.phase == 1 else "If none improves it is optimal."

    def doubt(self, word: str) -> str | None:
        doubt = super().doubt(word)
        if doubt and word == "unbounded" and self.tableau.improving:
            return "Nothing here shows that. It takes an improving column whose direction d has no positive entry."
        return doubt


class Revised(TwoPhase):
    method, in_exams = "revised", {"arithmetic": frozenset(["solution"])}

    def check(self, problem: Problem | None) -> None:
        if self.arithmetic - {"solution"}:
            raise KeyFault("arithmetic", "the revised method has no tableau to type. Keep only 'solution'.")
        super().check(problem)

    def adapted(self, notation: Notation) -> Notation:
        """With no tableau, only the signs of the costs are left to differ."""
        signs = Notation(notation.name, notation.title, notation.cost_signs, own_sense=notation.own_sense)
        return replace(signs, rhs_noun="value", touches=notation.touches)

    def heading(self, walk: Walk) -> str:
        return f"Revised, {super().heading(walk)}" if walk.tableau.form.artificials else "Revised"

    def board(self, walk: W, kind: type[Board[W]] = RevisedBoard) -> Board[W]:
        return replace(super().board(walk, kind), table=revised_table(Voice(self.notation, walk.tableau)))

    def arrive(self, walk: PrimalWalk) -> Question:
        tableau = walk.tableau
        if tableau.phase == 1 and not walk.outside:
            return self.enter(walk, RevisedEnter)
        return self.prices(walk) if tableau.form.rows else self.reduced_costs(walk)

    def prices(self, walk: PrimalWalk) -> Question:
        tableau, voice = walk.tableau, Voice(self.notation, walk.tableau)
        form, costs, prices = tableau.form, voice.unit_costs(), tableau.prices(tableau.phase)
        names = [f"p{i + 1}" for i in range(len(prices))]
        equations = listed(
            f"{linear(zip(form.column(j), names, strict=True))} = {number(costs[j])}" for j in tableau.basis
        )
        cells = [Blank(f"p{i}", names[i], price, voice.sense_sign(), equations) for i, price in enumerate(prices)]
        keys, basic_costs = [cell.key for cell in cells], [form.phase_costs(tableau.phase)[j] for j in tableau.basis]
        slips = [
            Slip(
                "wrong-sign",
                f"Every sign is turned round. Solve {equations}.",
                {c.key: -p for c, p in zip(cells, prices, strict=True)},
            ),
            Slip(
                "basis-ignored",
                f"Those are the basic costs. Solve {equations}.",
                dict(zip(keys, basic_costs, strict=False)),
            ),
        ]
        card = Card(
            "prices",
            "Find the prices p: solve pB = c for the basic columns.",
            "Each basic column gives one equation: p times that column of A equals its cost.",
            f"Solve {equations}.",
            replace(self.board(walk), table=revised_table(voice, costs=False)),
            "revised",
        )
        text = f"The prices are ({', '.join(number(voice.sense_sign() * price) for price in prices)})."
        if len(tableau.basis) < len(prices):
            text = (
                f"That solves it. With a row dropped, many do, and all give the same reduced costs. Here, t{text[1:]}"
            )

        def respell(typed: Values) -> Values:
            own = [price for price in typed.values() if isinstance(price, Fraction)]
            solves = [dot(own, form.column(j)) for j in tableau.basis] == basic_costs
            return dict(zip(keys, prices, strict=True)) if solves else typed

        return Fill(card, cells, slips, lambda: right(text, self.reduced_costs(walk)), respell)

    def reduced_costs(self, walk: PrimalWalk) -> Question:
        tableau, voice = walk.tableau, Voice(self.notation, walk.tableau)
        form, prices, costs = tableau.form, tableau.prices(tableau.phase), tableau.form.phase_costs(tableau.phase)
        columns = [column for column in form.real if column not in tableau.basis]
        if not columns:
            return self.enter(walk, RevisedEnter)

        def working(column: Column) -> str:
            pairs = zip(prices, form.column(column), strict=True)
            paid = " + ".join(f"{operand(voice.sense_sign() * p)} × {operand(a)}" for p, a in pairs if p and a) or "0"
            cost = operand(voice.sense_sign() * costs[column])
            return f"{cost} − ({paid})" if cost_formula(voice).startswith("c") else f"({paid}) − {cost}"

        cells = [Blank(f"r{j}", tableau.name(j), tableau.rate(j), voice.cost_sign(), working(j)) for j in columns]
        advice = f"Each should be {cost_formula(voice)}: for {cells[0].label}, {cells[0].working}."
        slips = [
            Slip("wrong-sign", f"Every sign is turned round. {advice}", {f"r{j}": -tableau.rate(j) for j in columns}),
            Slip(
                "multiplier-sign",
                f"pA has been added. {advice}",
                {f"r{j}": costs[j] + dot(prices, form.column(j)) for j in columns},
            ),
            Slip("basis-ignored", f"Those are the costs themselves. {advice}", {f"r{j}": costs[j] for j in columns}),
        ]
        card = Card(
            "reduced-costs",
            f"Find the reduced costs, {cost_formula(voice)}.",
            "Multiply p by a column of A to see what that column costs at these prices, and compare that with c.",
            "; ".join(f"{cell.label}: {cell.working}" for cell in cells) + ".",
            self.board(walk),
            "revised",
        )
        text = f"The reduced costs are {listed(f'{number(voice.cost(j))} for {tableau.name(j)}' for j in columns)}."
        return Fill(card, cells, slips, lambda: right(text, self.enter(walk, RevisedEnter)))

    def ratio_test(self, walk: PrimalWalk, column: Column) -> Question:
        """It starts with the direction."""
        tableau, name = walk.tableau, walk.tableau.name(column)
        if not tableau.rows:
            return self.step(walk, column)
        names, own = [f"d{i + 1}" for i in tableau.rows], tableau.form.column(column)
        rows = zip(*map(tableau.form.column, tableau.basis), strict=True)
        equations = listed(
            f"{linear(zip(row, names, strict=True))} = {number(a)}" for row, a in zip(rows, own, strict=True)
        )
        d = [tableau.entry(i, column) for i in tableau.rows]
        cells = [Blank(f"d{i}", names[i], d[i], working=equations) for i in tableau.rows]
        slips = [
            Slip(
                "wrong-sign",
                "Here d is how fast each basic variable falls, so turn every sign round.",
                {f"d{i}": -d[i] for i in tableau.rows},
            ),
            Slip(
                "basis-ignored",
                f"That is the column itself. Solve {equations}.",
                {f"d{i}": own[i] for i in tableau.rows},
            ),
        ]
        card = Card(
            "direction",
            f"{name} enters. Find the direction d: solve Bd = the {name} column.",
            f"B's columns are those of {listed(map(tableau.name, tableau.basis))}, in that order. "
            f"d says how fast each of them falls as {name} grows.",
            f"Solve {equations}.",
            replace(
                self.board(walk), entering=column, table=revised_table(Voice(self.notation, tableau), entering=column)
            ),
            "revised",
        )
        text = f"d is ({', '.join(map(number, d))})."
        return Fill(card, cells, slips, lambda: right(text, self.step(walk, column)))

    def step(self, walk: PrimalWalk, column: Column) -> Question:
        tableau, theta = walk.tableau, step(walk.tableau, column)
        table = revised_table(Voice(self.notation, tableau), entering=column, step=True)
        leave = replace(self.leave(walk, column), board=replace(self.board(walk), table=table))
        slips = []
        for row in tableau.rows:
            if entry := tableau.entry(row, column):
                # The step that this row would give is as wrong as choosing the row, and for the same reason.
                fault, ratio = leave.fault(row), tableau.rhs(row) / entry
                if fault is not None and fault.code != "against-rule":
                    slips += [Slip(fault.code, fault.text, {"θ": guess}) for guess in (ratio, abs(ratio))]
        if theta is not None:
            slips.append(Slip("not-unbounded", leave.verdict("unbounded").text, {"θ": None}))
        cell = Blank("θ", "θ", theta, working="the least of value ÷ d, over the positive entries of d, if any")
        prompt = f"How far can {tableau.name(column)} grow? Type the step θ."
        idea = "θ is the least of value ÷ d, over the rows where d is positive. With no such row, it is unbounded."
        card = Card("step", prompt, idea, leave.working, leave.scene(), "revised")

        def stepped() -> Feedback:
            if isinstance(theta, Fraction):
                return right(f"The step is θ = {number(theta)}.", leave)
            return self.ended(walk, Result("unbounded", tableau, column))

        return Fill(card, [cell], slips, stepped, instead=("unbounded",), gaps=True)

    def drive_out(self, walk: PrimalWalk, row: Row) -> DriveOut:
        table = revised_table(Voice(self.notation, walk.tableau), pivot_row=row)
        return replace(super().drive_out(walk, row), board=replace(self.board(walk), table=table))
